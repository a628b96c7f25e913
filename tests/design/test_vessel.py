"""RAOs in each form, the maxima at a point, and the wave procedures."""

import cmath
import math

import numpy as np
import pytest
import xlsxwriter
from pytest import approx

from acquisition.design.raos import RaoOptions, read_raos
from analysis.design import procedures, vessel
from riser.errors import Refusal
from riser.sea import MOTIONS, Raos, Sea
from tests.design.models import write_raft

SEA = Sea(6, 12, 2)
KEYS = ("vertical_max_m", "vertical_acceleration_max_m_s2", "roll_max_deg", "pitch_max_deg", "period_s")
# Heading, period, and six complex motions in m and rad, with leading phases.
ROWS = [
    (
        heading,
        period,
        [cmath.rect(0.5 if m < 3 else 0.01, 0.3 * m + period / 9 + heading / 70) for m in range(6)],
    )
    for heading in (0, 90, 180)
    for period in (5, 10, 20)
]


def polar(values, lag=False):
    return [
        number
        for motion, value in enumerate(values)
        for number in (
            abs(value) if motion < 3 else math.degrees(abs(value)),
            math.degrees(cmath.phase(value.conjugate() if lag else value)),
        )
    ]


def table(lag=False):
    phase = "lag" if lag else "phase"
    units = ["m/m"] * 3 + ["deg/m"] * 3
    names = [
        name for m, unit in zip(MOTIONS, units, strict=True) for name in (f"{m} ({unit})", f"{m} {phase}")
    ]
    return [["Heading", "Period (s)", *names], *([h, t, *polar(values, lag)] for h, t, values in ROWS)]


def as_text(rows, separator):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def wamit():
    rows = [
        (t, h, mode, abs(v), math.degrees(cmath.phase(v)), v.real, v.imag)
        for h, t, values in ROWS
        for mode, v in enumerate(values, start=1)
    ]
    return as_text(rows, "  ")


def orcaflex(draught="Full"):
    lines = ["*** OrcaFlex Displacement RAO Start ***", f"Draught {draught}"]
    for heading, period, values in ROWS:
        if period == 5:
            lines += [f"Direction {heading}", "WP XA XP YA YP ZA ZP RXA RXP RYA RYP RZA RZP"]
        lines.append(" ".join(map(str, [period, *polar(values, lag=True)])))
    return "\n".join([*lines, "*** OrcaFlex Displacement RAO End ***", ""])


def read(tmp_path, text, **options):
    (tmp_path / "raos.txt").write_text(text)
    return read_raos(tmp_path / "raos.txt", RaoOptions(**options))


def assert_is_the_vessel(raos):
    for heading, period, values in ROWS:
        found = raos.values[raos.headings_deg.tolist().index(heading), (20, 10, 5).index(period)]
        assert found == approx(values, abs=1e-6)
    assert raos.conventions


@pytest.mark.parametrize(
    ("sea", "right"),
    [
        ("--heading 150 --hs 7.8 --tp 14 --gamma 1.7", (6.160, 1.468, 11.52, 5.498, 12.87)),
        ("--heading 90 --hs 4.5 --tp 10 --gamma 2.0", (4.298, 1.383, 7.139, 0.452, 11.08)),
    ],
)
def test_a_real_units_maxima(run, field_data, sea, right):
    found = run(f"design motion '{field_data / 'mss_fpso.4'}' --at 30,24,0 {sea} --json")
    assert [found[key] for key in KEYS] == approx(right, rel=0.005)
    assert found["warnings"] == []


@pytest.mark.parametrize(
    "text",
    [
        wamit(),
        orcaflex(),
        as_text(table(), ","),
        as_text(table(lag=True), "\t"),
        "RAOs da unidade\n" + as_text(table(), ";").replace(".", ","),
    ],
    ids=["WAMIT", "OrcaFlex", "CSV", "lagging", "Brazilian"],
)
def test_every_form_gives_the_same_vessel(tmp_path, text):
    assert_is_the_vessel(read(tmp_path, text))


def test_units_in_a_row_of_their_own_are_heeded(tmp_path):
    names = ["heading", "period", *(name for motion in MOTIONS for name in (motion, f"{motion} phase"))]
    units = ["[deg]", "[s]", *["[m/m]", "[rad]"] * 3, *["[rad/m]", "[rad]"] * 3]
    rows = [[h, t, *(number for value in values for number in cmath.polar(value))] for h, t, values in ROWS]
    assert_is_the_vessel(read(tmp_path, as_text([names, units, *rows], ",")))


def test_one_of_several_draughts_must_be_chosen(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "raos.xlsx") as book:
        for name in ("Full", "Ballast"):
            sheet = book.add_worksheet(name)
            for number, row in enumerate(table(lag=name == "Ballast")):
                sheet.write_row(number, 0, row)
    with pytest.raises(Refusal, match="Full, Ballast"):
        read_raos(tmp_path / "raos.xlsx", RaoOptions())
    assert_is_the_vessel(read_raos(tmp_path / "raos.xlsx", RaoOptions("Ballast")))
    with pytest.raises(Refusal, match="Full, Ballast"):
        read(tmp_path, orcaflex() + orcaflex("Ballast"))
    assert_is_the_vessel(read(tmp_path, orcaflex() + orcaflex("Ballast"), draught="Ballast"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a,b\n1,2\n", "is not a WAMIT"),
        (wamit()[:-30], "row 54"),
        (as_text(table()[:-1], ","), "lacks surge at heading 180"),
        (as_text(table(), ",").replace("deg/m", "rad/m").replace("0.57", "5.7"), "over a radian"),
        (as_text(table(), ",").replace("m/m", "ft"), "in metres"),
        ("RAOWaveUnit = steepness\n" + orcaflex(), "RAOWaveUnit"),
    ],
    ids=range(6),
)
def test_bad_raos_are_refused(tmp_path, text, message):
    with pytest.raises(Refusal, match=message):
        read(tmp_path, text)


def test_a_wrong_convention_is_doubted(tmp_path):
    path = write_raft(tmp_path / "raft.csv")
    assert vessel.doubts(read_raos(path, RaoOptions())) == []
    for options in (RaoOptions(phase="lag"), RaoOptions(heading_zero="head")):
        assert "pitch does not follow" in vessel.doubts(read_raos(path, options))[0]


def steady(*motions):
    """The same at every period, for waves that go to port."""
    return Raos(np.array([0.1, 1, 4]), np.array([90.0]), np.tile(np.array(motions, complex), (1, 3, 1)))


def test_a_point_moves_by_heave_roll_and_pitch_and_the_other_side_mirrors():
    raos = steady(0, 0, 1, 0.01, 0.02, 0)
    assert vessel.transfer_to(raos, (10, 30, 0), 90).amplitudes[0, 2] == approx(1 + 0.3 - 0.2)
    assert vessel.transfer_to(raos, (10, 30, 0), 270).amplitudes[0, 2] == approx(1 - 0.3 - 0.2)
    with pytest.raises(Refusal, match="no headings near 180"):
        vessel.transfer_to(raos, (0, 0, 0), 180)


def test_a_cork_has_the_maxima_of_the_sea():
    """With gamma 1, Tz is 0.71 Tp."""
    found = vessel.maxima(vessel.transfer_to(steady(0, 0, 1, 0, 0, 0), (0, 0, 0), 90), Sea(6, 14, 1))
    assert found.motion[2] == approx(6 / 4 * math.sqrt(2 * math.log(10_800 / (0.71 * 14))), rel=0.005)
    assert found.wave_height_m == approx(2 * found.motion[2])


def test_each_procedure_reproduces_what_it_should(tmp_path):
    raos = read_raos(write_raft(tmp_path / "raft.csv"), RaoOptions())
    transfer = vessel.transfer_to(raos, (20, 10, 0), 135)
    found = vessel.maxima(transfer, SEA)

    (response,) = procedures.maximum_response(transfer, SEA).harmonics
    assert np.abs(response.motion) == approx(found.motion)
    assert abs(response.motion[2]) * response.omega**2 == approx(found.acceleration[2])
    assert 2 * abs(response.wave_m) == approx(1.86 * 6, rel=0.02)

    (harmonic,) = procedures.equivalent_harmonic(transfer, SEA).harmonics
    assert np.abs(harmonic.motion) == approx(found.motion)
    assert (2 * math.pi / harmonic.omega, harmonic.wave_m) == (approx(found.vertical_tz_s), 0)

    moved, accelerated, *turned = (wave.harmonics[0] for wave in procedures.design_waves(transfer, SEA))
    assert abs(moved.motion[2]) == approx(found.motion[2], rel=0.01)
    assert abs(accelerated.motion[2]) * accelerated.omega**2 == approx(found.acceleration[2], rel=0.01)
    assert abs(turned[0].motion[3]) == approx(found.motion[3], rel=0.01)

    sea = procedures.irregular(transfer, SEA, 1800, seed=1)
    omegas, waves_m = (
        np.array([getattr(each, key) for each in sea.harmonics]) for key in ("omega", "wave_m")
    )
    surface_m = (np.exp(1j * np.outer(np.arange(10_800), omegas)) @ waves_m).real
    assert len(omegas) >= 100 and 4 * surface_m.std() == approx(6, rel=0.03)
    assert sea == procedures.irregular(transfer, SEA, 1800, 1) != procedures.irregular(transfer, SEA, 1800, 2)
