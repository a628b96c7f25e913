import numpy as np
import pytest

from riser import habits
from riser.errors import Refusal
from riser.habits import Habits
from riser.report import Plot, Report, Section, Series, Table, shown
from riser.report_units import in_readers_units
from riser.times import iso, length_words, parse_time, readable
from riser.words import local, packed, say, unpacked
from tests.harness import T0

EVERY_HABIT = Habits(brazilian=True, tonnes=True, zone="-03:00")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (say("{:.2f} V. See 1.5.", 23.456), "23,46 V. See 1.5."),
        (say("{:.1%} of {}", 0.125, 1200), "12,5% of 1200"),
        (say("mean {:.0f} kN, within {:.0%}", 980.665, 0.15), "mean 100,0 tf, within 15%"),
        (say("{:.1f} kN·m", 98.0665), "10,00 tf·m"),
        (say("from {:.0f} to {:.0f} kN", 1000.0, 2000.0), "from 1000 to 2000 kN"),  # never half of them
        (say("{:.1f} kN/m", 9.5), "9,5 kN/m"),
        (say("{} is above {}", "5100 kN", "HH 4903.325 kN"), "520,06 tf is above HH 500,00000 tf"),
        (say("at {} UTC.", readable(T0 + 60)), "at 14/03/2026 00:01:00 UTC (21:01 UTC-3)."),
        (say("at {}", iso(T0)), "at 14/03/2026 00:00:00 UTC (21:00 UTC-3)"),
        (readable(T0)[:10], "14/03/2026"),
        ("-18.00 ± 0.18", "-18,00 ± 0,18"),
        (say("'{}' is not a number", "1.5 m"), "'1.5 m' is not a number"),
    ],
)
def test_a_brazilian_reader(text, expected):
    habits.use(EVERY_HABIT)
    assert local(unpacked(packed(text))) == expected


@pytest.mark.parametrize(
    "name", ["1.2", "GA-1.1", "127.0.0.1", "dump-2026-03-14.log", "PO 1.5", "$PSXN,23,3.141", "", "  "]
)
def test_names_and_users_text_stay_as_they_are(name):
    habits.use(EVERY_HABIT)
    assert local(name) == local(say("{}", name)) == name


def test_what_is_stored_follows_no_habit():
    habits.use(EVERY_HABIT)
    assert say("{:.1f} kN at {} UTC", 12.5, readable(T0)) == "12.5 kN at 2026-03-14 00:00:00 UTC"


@pytest.mark.parametrize(
    ("template", "values", "expected"),
    [
        ("{} {limit|limits}", (1,), "1 limit"),
        ("{} {limit|limits}", (0,), "0 limits"),
        ("{} {row|rows} of {}, in {} {file|files}", (2, "a|b", 1), "2 rows of a|b, in 1 file"),
        ("{Veio|Vieram} {} {intervalo|intervalos}", (1,), "Veio 1 intervalo"),
        ("{1} {year|years} {{a|b}} {0}", (5, 1.0), "1.0 year {a|b} 5"),
    ],
)
def test_plurals(template, values, expected):
    assert say(template, *values) == local(say(template, *values)) == expected


def test_a_day_comes_first_only_for_a_reader_who_writes_it_so():
    with pytest.raises(Refusal):
        parse_time("03/04/2026 08:00")
    habits.use(EVERY_HABIT)
    assert iso(parse_time("3/4/2026 08:00")) == iso(parse_time("2026-04-03 08:00")) == "2026-04-03T08:00:00Z"
    with pytest.raises(Refusal):
        parse_time("03/14/2026 08:00")


def test_lengths_of_time():
    assert [length_words(s) for s in (0, 59, 125, 3600, 3605, 90_061)] == [
        *("0 s", "59 s", "2 min 5 s", "1 h", "1 h", "1 d 1 h")
    ]


def test_a_reports_number_becomes_tonnes_only_together_with_its_heading():
    items = [
        Table((), [("Top tension, kN", 980.7), ("Length, m", 980.7)]),
        Table(("Case", "Max kN", "EI, kN·m²"), [("a", 1961, 50.0)]),
        Table(("Variable", "Mean", "Tz, s"), [("Tension, kN", 980.7, 8.0)]),
        Table(("Variable", "Mean", "Ratio"), [("Tension, kN", 980.7, 1.1)]),
        Table(("Moment, kN·m", "Allowed"), [(98.1, 100.0)]),
        Plot("Moment", "", "kN·m", [Series("", np.zeros(1), np.array([9.80665]))]),
    ]
    habits.use(EVERY_HABIT)
    report = in_readers_units(Report("", Table((), []), [Section("", items)], {}))
    named, columns, periods, mixed, bare, plot = report.sections[0].items
    assert [list(map(shown, row)) for row in named.rows] == [
        ["Top tension, tf", "100"],
        ["Length, m", "980,7"],
    ]
    assert (columns.header, columns.rows) == (["Case", "Max tf", "EI, kN·m²"], [["a", 200.0, 50.0]])
    assert (list(mixed.rows[0]), plot.y_label, plot.series[0].y[0]) == (
        ["Tension, kN", 980.7, 1.1],
        "tf·m",
        1,
    )
    assert periods.rows == [["Tension, tf", 100.0, 8.0]]
    assert (list(bare.header), bare.rows) == (["Moment, kN·m", "Allowed"], [[98.1, 100.0]])
