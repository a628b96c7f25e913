"""What an operator on watch relies on: order, peaks, shelves, floods, notes and the shift report."""

import re

import numpy as np
import pytest
from click.testing import CliRunner
from pytest import approx

from app.access import NotAllowed
from app.station import Station
from app.usecases import accounts, analysis, archive, configuration, history, imports, limits, logbook
from limits.board import board_of
from riser.errors import Refusal
from riser.events import LimitEvent, LogFilter
from simulator.faults import TARGETS, Fault
from simulator.simulation import demo_site
from tests.harness import PASSWORD, T0, active, edit_riser, stored, watching, write_csv

H, HH = "RIG_1_AXIAL_TENSION:H", "RIG_1_AXIAL_TENSION:HH"


def board(session):
    shelved = {shelf.id for shelf in limits.shelved(session)}
    return board_of(limits.active(session), shelved, session.station.site)


def raised(session):
    log = limits.log(session, LogFilter(kinds=("raised",)))
    return [(event.level, event.time_s - T0, event.peak, event.duration_s) for event in log]


def happen(session, *events):
    for key, kind in events:
        severity = "medium" if key == H else "high"
        session.station.record([LimitEvent(session.station.now(), *key.split(":"), severity, kind, key)])


def test_live_limits_come_before_past_ones_and_lasting_before_returned(session, tmp_path):
    imports.import_files(session, [write_csv(tmp_path / "a.csv", AXIAL_TENSION=[5100])], 1)
    happen(session, (H, "raised"), (HH, "raised"), (HH, "cleared"))
    assert [state.id for state in limits.active(session)] == [H, HH, f"{HH}:imported", f"{H}:imported"]
    found = board(session)
    assert ([entry.ids for entry in found.entries], found.in_condition, found.returned) == ([[H], [HH]], 1, 1)
    assert found.past == 2


def test_each_event_keeps_its_peak_and_duration_across_hours_imports_undoing_and_moving(session, tmp_path):
    tension = np.full(7300, 3000.0)
    tension[[10, 11, 12]] = 4600, 4900, 4460  # within the hysteresis, it has not returned
    tension[20:22] = 900, 700
    tension[3590:] = 4600
    tension[3700], tension[7250] = 4800, np.nan
    imports.import_files(session, [write_csv(tmp_path / "a.csv", AXIAL_TENSION=tension)], 1)
    alone = [("H", 10, 4900, 3), ("L", 20, 700, 2), ("H", 3590, 4800, None)]
    assert raised(session) == alone
    later = imports.import_files(
        session, [write_csv(tmp_path / "b.csv", T0 + 7300, AXIAL_TENSION=[4950, 3000])], 1
    )
    assert raised(session)[2] == ("H", 3590, 4950, 3711)
    imports.undo(session, later.id)
    assert raised(session) == alone
    history.move(session, 1, T0, T0 + 7300, 100)
    assert raised(session) == [(level, time_s + 100, *rest) for level, time_s, *rest in alone]
    assert len(limits.past(session)) == 3
    limits.acknowledge(session, [f"{H}:imported"])
    assert [event.level for event in limits.past(session)] == ["L"]


def test_the_peak_of_a_direction_is_the_furthest_round_the_circle(session, tmp_path):
    edit_riser(session, limit=[{"tag": "GYRO_HEADING", "l": 340.0, "h": 355.0}])
    imports.import_files(session, [write_csv(tmp_path / "a.csv", GYRO_HEADING=[350, 358, 4, 359, 350])], 1)
    assert raised(session) == [("H", 1, 4, 3)]


def test_a_live_peak_survives_a_restart_and_disabling(admin, clock):
    with watching(admin) as watch:
        watch.faults[:] = [Fault("overload", 1, start_s=watch.simulation.elapsed_s())]
        watch.run(12)
        highest = stored(admin)["AXIAL_TENSION"].max()
    with Station(admin.station.place, clock) as again:
        assert again.limits[H].peak == approx(highest)
    configuration.set_limit_enabled(admin, H, False)
    _, _, peak, duration_s = next(each for each in raised(admin) if each[0] == "H")
    assert peak == approx(highest) and 5 < duration_s < 12


def test_a_shelved_limit_is_quiet_but_logged_and_calls_again_when_its_time_is_up(session, operator, clock):
    happen(session, (HH, "raised"))
    limits.silence(operator)
    limits.acknowledge(operator, [HH])
    limits.shelve(operator, [HH, H], "Pull test", 600)
    happen(session, (H, "raised"), (H, "cleared"))
    assert not limits.horn_is_due(session.station) and not board(session).entries
    session.station.sync()
    clock.elapsed_s += 5000  # with no program running
    with Station(session.station.place, clock) as again:
        returned = accounts.log_in(again, "watch", PASSWORD)
        assert [(e.head.id, e.head.words) for e in board(returned).entries] == [
            (HH, "unacknowledged"),
            (H, "returned, unacknowledged"),
        ]
        assert limits.horn_is_due(again)
    ends = limits.log(session, LogFilter(kinds=("unshelved",)))  # this one notices later, and logs nothing
    assert [(event.time_s - clock.start_s, event.comment) for event in ends] == [(600, "Pull test")] * 2


@pytest.mark.parametrize(
    ("ids", "reason", "seconds", "words"),
    [
        ([H], " ", 60, "Give the reason"),
        ([H], "a", 0, "a second to 30 days"),
        ([H], "a", float("nan"), "a second to 30 days"),
        ([H], "a", 13 * 3600, "ask a privileged user"),
        ([H, "RIG_9_IMU:timeout"], "a", 60, "not a live limit"),
    ],
)
def test_shelving_is_refused_whole(session, operator, ids, reason, seconds, words):
    with pytest.raises((Refusal, NotAllowed), match=words):
        limits.shelve(operator, ids, reason, seconds)
    assert not limits.shelved(session) and not limits.log(session)


def test_reports_name_what_was_shelved_in_their_interval_and_what_is_disabled(session, clock, tmp_path):
    start_s = int(clock.wall())
    imports.import_files(session, [write_csv(tmp_path / "a.csv", start_s, AXIAL_TENSION=[3000] * 200)], 1)
    limits.shelve(session, [HH], "Pull test", 50)
    clock.elapsed_s += 300
    configuration.set_limit_enabled(session, "GPS:timeout", False)
    limits.active(session)
    during, after = (
        analysis.extremes(session, analysis.Scope(1, start_s + s, start_s + s + 60)) for s in (10, 100)
    )
    assert (during.data["shelved_limits"], after.data["shelved_limits"]) == ([HH], [])
    assert after.data["disabled_limits"] == ["GPS:timeout"]
    assert "Pull test" in dict(during.heading.rows)["Shelved limit"]


def test_a_pulled_cable_is_one_entry_and_hides_no_other_limit(admin):
    with watching(admin, demo_site()) as watch:
        watch.faults[:] = [Fault("snatch", 2), Fault("silence", 1)]
        watch.run(4)
        entries = [entry for entry in board(admin).entries if entry.head.severity == "high"]
        assert [entry.head.level for entry in entries] == ["HH", "timeout"]
        assert len(entries[1].limits) == 4 and "Check what they share" in entries[1].head.message
        watch.faults[:] = [Fault("loop-lost", 2)]
        watch.run(4)
        dark = next(entry for entry in board(admin).entries if entry.head.level != "HH")
        assert (
            dark.ids == ["RIG_2_MAIN_LOOP:lost", "RIG_2_STRAIN:no_temperature"]
            and "jumper" in dark.head.message
        )
        assert sum(len(entry.limits) for entry in board(admin).entries) == len(limits.active(admin))


def test_every_fault_of_the_simulator_gives_a_message_with_a_next_step(admin):
    """Not the frozen sensors or a noisy link, which take minutes or chance to raise a limit."""
    site = demo_site().model_copy(update={"riser": demo_site().riser[:1]})
    with watching(admin, site) as watch:
        for kind in sorted(TARGETS.keys() - {"frozen", "noise", "overload"}):
            watch.faults[:] = [Fault(kind, None, TARGETS[kind][0] if TARGETS[kind] else "")]
            watch.run(5)
            messages = [state.message for state in active(admin).values() if state.in_condition]
            assert messages and all(re.search(r"\. (Check|Inspect) ", text) for text in messages), kind


def test_notes_travel_once_in_a_campaign_and_leave_with_its_undoing(session, office, tmp_path):
    imports.import_files(session, [write_csv(tmp_path / "a.csv", AXIAL_TENSION=[3000] * 9)], 1)
    kept = [
        logbook.add(session, "=ROV <b>toque", 1, T0 + 3, follow_up=True),
        logbook.add(session, "Mar 3", None, T0 + 4),
    ]
    logbook.add(session, "Outside the campaign")
    archive.export_campaign(session, path := tmp_path / "a.rrms-campaign", [1], T0, T0 + 9)
    first = archive.merge_campaign(office, path, {1: 7})
    second = archive.merge_campaign(office, path, {1: 7})
    assert [(note.riser, note.text, note.user) for note in logbook.listed(office)] == [
        (7, kept[0].text, "chief"),
        (None, "Mar 3", "chief"),
    ]
    imports.undo(office, first.id)
    assert len(logbook.listed(office)) == 2  # the second merge had them too
    imports.undo(office, second.id)
    assert not logbook.listed(office)


def test_an_open_item_stays_in_every_shift_report_until_it_is_closed(session, run, clock):
    note = logbook.add(session, "Change the jumper", 1, follow_up=True)
    clock.elapsed_s += 3 * 86_400
    report = logbook.report(session)
    assert report.data["notes"] == [] and "Change the jumper" in report.data["open_items"][0]
    run(f"logbook close {note.id}")
    assert run("logbook report --riser 1 --json")["verdict"]["headline"] == "Nothing is left open"
    with pytest.raises(Refusal, match="still to come"):
        logbook.add(session, "Local time by mistake", time_s=clock.wall() + 3 * 3600)


def test_the_commands_of_a_watch(session, run):
    run(f"limits shelve {HH} --for 1,5h --reason 'Pull test'")
    run(f"limits set {H} --disable")
    listed = run("limits shelved --json")
    assert [(row["id"], row["state"]) for row in listed] == [(HH, "shelved"), (H, "disabled")]
    (shelf,) = session.station.shelves.values()
    assert shelf.until_s - shelf.start_s == approx(5400)
    assert "2 limits are shelved or disabled" in run("limits active")
    run(f"limits unshelve {HH}")
    run("logbook add 'Sea rising' --riser 1 --open-item")
    assert [(row["text"], row["open_item"]) for row in run("logbook list --json")] == [("Sea rising", True)]
    assert [row["action"] for row in run("logbook report --json")["changes"]][::2] == ["shelved", "unshelved"]


def test_the_command_line_takes_a_decimal_comma_unless_it_may_be_thousands(run):
    from ui.cli.main import rrms

    plain = run("catenary --height 2400.3 --top-angle 12.5 --wet-weight 168 --slope -0.125 --json")
    assert run("catenary --height 2400,3 --top-angle 12,5 --wet-weight 168 --slope -0,125 --json") == plain
    for typed, words in (("2,400", "Type 2400 or 2.400"), ("2.400,3", "no thousands separator")):
        result = CliRunner().invoke(
            rrms, ["catenary", "--height", typed, "--top-angle", "12", "--wet-weight", "168"]
        )
        assert result.exit_code == 2 and words in result.stderr
    tonnes = run("catenary --height 2400,3 --top-angle 12,5 --wet-weight 168 --slope -0,125 --units tf")
    assert "Top tension, tf" in tonnes and f"{plain['top_tension_kn'] / 9.80665:.0f}"[:2] in tonnes
