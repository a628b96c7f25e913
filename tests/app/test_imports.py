"""Merging, undoing, and the limits of imported data."""

import hashlib

import numpy as np
import pytest

from app.host.apart import apart
from app.usecases import configuration, history, imports, limits
from riser import tags
from riser.errors import Cancelled, Refusal, unwatched
from riser.samples import Origin, TimeSource
from simulator.faults import Fault
from storage.history import append as append_sample
from storage.schema import page
from tests.harness import (
    REFERENCE,
    T0,
    active,
    assert_matches,
    edit_riser,
    read_csv,
    stored,
    watching,
    write_csv,
)

RAW = REFERENCE / "raw.csv"
HH = "RIG_1_AXIAL_TENSION:HH"


def bits(block):
    return block.seconds.tolist(), {
        tag: values.tobytes() for tag, values in block.columns.items() if not np.isnan(values).all()
    }


def test_the_same_file_twice_changes_nothing(session):
    first = imports.import_files(session, [RAW], 1)
    before, log = bits(stored(session)), limits.log(session)
    again = imports.import_files(session, [RAW], 1)
    assert (again.stored, again.conflicts, again.already_there) == (0, 0, first.stored)
    assert (bits(stored(session)), limits.log(session)) == (before, log)
    assert (first.user, first.files[0].sha256) == ("chief", hashlib.sha256(RAW.read_bytes()).hexdigest())


def test_existing_values_are_kept_unless_replaced_and_undo_puts_back_every_bit(session, tmp_path):
    imports.import_files(
        session, [write_csv(tmp_path / "a.csv", IMU_ROLL=[0, 0, np.nan], IMU_PITCH=[5, 5, 5])], 1
    )
    original = bits(stored(session))
    other = write_csv(tmp_path / "b.csv", IMU_ROLL=[0, 0, 0, 0], IMU_PITCH=[5, 7, 7, 7])
    kept = imports.import_files(session, [other], 1)
    assert (kept.stored, kept.already_there, kept.conflicts) == (3, 3, 2)
    assert stored(session)["TOP_ANGLE"] == pytest.approx([5, 5, 5, 7])
    replaced = imports.import_replacing(session, [other], 1)
    assert replaced.replaced == 2 and stored(session)["TOP_ANGLE"] == pytest.approx([5, 7, 7, 7])
    with pytest.raises(Refusal, match="Undo that one first"):
        imports.undo(session, kept.id)
    imports.undo(session, replaced.id)
    imports.undo(session, kept.id)
    assert bits(stored(session)) == original
    assert [report.undone_by for report in imports.reports(session)] == ["", "chief", "chief"]


def test_adding_one_sensor_leaves_the_others_results_under_their_own_calibration(session, tmp_path):
    imports.import_files(session, [REFERENCE / "strains.csv"], 1)
    configuration.set_pair_enabled(session, 1, 2, False)
    imports.import_files(session, [write_csv(tmp_path / "a.csv", IMU_ROLL=[0] * 60, IMU_PITCH=[5] * 60)], 1)
    assert_matches(stored(session), read_csv(REFERENCE / "strains.expected.csv"))
    assert stored(session).matrix([tags.CONFIG_VERSION, tags.ANGLES_VERSION])[0].tolist() == [1, 2]


def test_a_result_never_overrides_the_readings_that_it_follows_from(session, tmp_path):
    imports.import_files(session, [RAW], 1)
    assert (
        imports.import_replacing(session, [write_csv(tmp_path / "a.csv", AXIAL_TENSION=[1, 2])], 1).conflicts
        == 2
    )
    assert_matches(stored(session), read_csv(REFERENCE / "raw.expected.csv"))


@pytest.mark.parametrize("share", [0.1, 0.7, 0.999])
def test_a_cancelled_import_leaves_nothing(session, tmp_path, share):
    def progress(done):
        if done > share:
            raise Cancelled

    with pytest.raises(Cancelled):
        imports.import_files(
            session,
            [write_csv(tmp_path / "a.csv", step_s=600, AXIAL_TENSION=[6000] * 100)],
            1,
            None,
            progress,
        )
    assert not (len(stored(session)) or imports.reports(session) or limits.log(session))
    with session.station.database.read() as connection:
        assert not connection.execute(page.select()).all()


def test_one_bad_file_stops_them_all(session, tmp_path):
    with pytest.raises(Refusal, match="Cannot read"):
        imports.import_files(session, [RAW, tmp_path / "absent.csv"], 1)
    assert not len(stored(session))


def test_limits_are_logged_at_the_datas_time_latch_and_leave_live_ones_alone(admin, tmp_path):
    with watching(admin) as watch:
        watch.faults.append(Fault("overload", 1))
        watch.run(5)
        limits.silence(admin)
        live = active(admin)[HH]
        imports.import_files(
            admin, [write_csv(tmp_path / "a.csv", AXIAL_TENSION=[3000, 5100, 3000, 5100])], 1
        )
        assert active(admin)[HH] == live and not limits.horn_is_due(admin.station)
        assert active(admin)[f"{HH}:imported"].words == "returned, unacknowledged"
    events = [(e.time_s - T0, e.event) for e in limits.log(admin) if e.imported and e.level == "HH"]
    assert events[:3] == [(1, "raised"), (2, "cleared"), (3, "raised")]


def test_an_import_goes_on_from_the_state_that_the_last_one_left(session, tmp_path):
    for start, values in ((0, [5100]), (1, [np.nan, 4990]), (3, [4000])):
        imports.import_files(
            session,
            [write_csv(tmp_path / "a.csv", T0 + start, AXIAL_TENSION=values, IMU_ROLL=[0] * len(values))],
            1,
        )
    assert [(e.time_s - T0, e.event) for e in limits.log(session) if e.level == "HH"] == [
        (0, "raised"),
        (3, "cleared"),
    ]


def test_too_few_pairs_in_a_file_is_a_high_limit(session, tmp_path):
    imports.import_files(
        session,
        [write_csv(tmp_path / "a.csv", LONG_STRAIN_1=[500], HOOP_STRAIN_1=[90], TEMPERATURE_1=[20])],
        1,
    )
    assert active(session)["RIG_1_STRAIN:too_few_pairs:imported"].severity == "high"


def test_live_samples_that_arrive_during_an_import_of_the_same_hour_survive_it(admin, tmp_path, clock):
    clock.start_s += 100
    with watching(admin) as watch:

        def progress(done):
            if done == 1:
                watch.run(2)
                watch.engine.recorder.flush()

        imports.import_files(
            admin, [write_csv(tmp_path / "a.csv", clock.start_s - 10, IMU_ROLL=[1] * 10)], 1, None, progress
        )
        watch.run(1)
        assert stored(admin)[tags.ORIGIN].tolist() == [Origin.MANUAL] * 10 + [Origin.ONLINE] * 7


def test_reprocessing_follows_a_corrected_configuration_and_can_be_interrupted(session, tmp_path):
    imports.import_files(
        session,
        [REFERENCE / "strains.csv", write_csv(tmp_path / "a.csv", T0 + 7200, IMU_ROLL=[12], IMU_PITCH=[0])],
        1,
    )
    for pair in (2, 3):
        configuration.set_pair_enabled(session, 1, pair, False)
    edit_riser(session, misalignment_deg=-90.0)

    def stop_halfway(done):
        if done:
            raise Cancelled

    with pytest.raises(Cancelled):
        history.reprocess(session, 1, T0, T0 + 9000, stop_halfway)
    assert_matches(
        stored(session).between(0, T0 + 60), read_csv(REFERENCE / "strains.pairs-2-3-disabled.expected.csv")
    )
    assert stored(session)[tags.ANGLES_VERSION][-1] == 1
    assert history.reprocess(session, 1, T0, T0 + 9000) == 61
    assert stored(session)["TOP_PITCH"][-1] == pytest.approx(-12)


def test_in_a_process_apart_an_import_reports_refuses_and_cancels_alike(session, operator, tmp_path):
    def cancel(_):
        raise Cancelled

    with pytest.raises(Cancelled):
        apart(imports.import_files, session, [RAW], 1)(cancel)
    with pytest.raises(Refusal, match="Only a privileged account"):
        apart(imports.import_replacing, operator, [RAW], 1)(unwatched)
    report = apart(imports.import_files, operator, [write_csv(tmp_path / "a.csv", AXIAL_TENSION=[5100])], 1)(
        unwatched
    )
    assert (report.id, report.user, len(stored(session))) == (1, "watch", 1) and f"{HH}:imported" in active(
        session
    )


def test_a_live_second_that_is_replaced_during_an_import_stays_replaced(session, tmp_path):
    def append(tension_kn, clock):
        with session.station.database.write() as connection:
            append_sample(connection, 1, T0, {"AXIAL_TENSION": tension_kn, tags.TIME_SOURCE: float(clock)})

    def replace_at_the_end(share):
        if share == 1:
            append(2100.0, TimeSource.GPS)

    append(2000.0, TimeSource.COMPUTER)
    path = write_csv(tmp_path / "a.csv", T0 + 1, AXIAL_TENSION=[2200])
    imports.import_files(session, [path], 1, progress=replace_at_the_end)
    assert stored(session)["AXIAL_TENSION"].tolist() == [2100, 2200]
