"""The circular buffer, plots, backups and campaign files."""

import itertools
import math

import numpy as np
import pytest
from pytest import approx

from acquisition.files.reading import ReadOptions
from app.station import Station
from app.usecases import accounts, archive, configuration, exclusions, history, imports, limits
from riser import tags
from riser.errors import Refusal
from riser.samples import Block
from simulator.simulation import demo_site
from tests.harness import (
    PASSWORD,
    REFERENCE,
    T0,
    assert_matches,
    edit_riser,
    fill,
    read_csv,
    stored,
    watching,
    write_csv,
)

DAY = 86_400


def file_bytes(session):
    with session.station.database.read() as connection:
        return math.prod(
            connection.exec_driver_sql(f"PRAGMA {p}").scalar() for p in ("page_size", "page_count")
        )


def test_halving_a_full_buffer_while_acquiring_loses_no_second_and_the_file_levels_off(admin, clock):
    clock.start_s += 3590
    with watching(admin) as watch:
        archive.set_capacity(admin, 0.03)
        fill(admin, T0 - 100 * 3600, 100)
        log = limits.log(admin)
        watch.run(2)
        archive.set_capacity(admin, 0.015)
        sizes = []
        for step in range(4):
            watch.run(3)
            fill(admin, T0 + step * 5 * 3600, 5)
            archive.set_capacity(admin, 0.015)
            sizes.append(file_bytes(admin))
        found = stored(admin)
    assert (found.between(clock.start_s, math.inf).seconds - clock.start_s).tolist() == list(range(18))
    old = found.between(0, T0 + 20 * 3600).seconds
    assert T0 - 40 * 3600 < old[0] < T0 and len(old) == old[-1] - old[0] + 1
    assert max(sizes) < 1.2 * 15e6 and sizes[-1] <= 1.02 * sizes[0]
    assert (
        limits.log(admin)[: len(log)] == log and configuration.versions(admin) and accounts.audit_trail(admin)
    )


def test_an_import_too_old_to_fit_says_so_and_a_far_future_date_evicts_nothing(session, tmp_path):
    fill(session, T0 - 8 * 3600, 32)
    archive.set_capacity(session, 0.01)
    future = write_csv(tmp_path / "a.csv", T0 + 50 * 365 * DAY, IMU_ROLL=[1])
    report = imports.import_files(session, [future], 1, ReadOptions(odd_dates="keep"))
    assert len(stored(session)) == 32 * 3600 + 1 and "future" in " ".join(report.notes)
    roll, pitch = np.random.default_rng(0).uniform(0, 9, (2, 40_000))
    big = {"step_s": 2, "IMU_ROLL": roll, "IMU_PITCH": pitch}
    with pytest.raises(Refusal, match="does not fit"):
        imports.import_files(session, [write_csv(tmp_path / "a.csv", T0 - 9 * DAY, **big)], 1)
    assert len(stored(session)) == 32 * 3600 + 1
    report = imports.import_files(session, [write_csv(tmp_path / "a.csv", T0 + DAY, **big)], 1)
    assert "make room" in report.notes[-1] and history.spans(session)[1][0] > T0 - 8 * 3600
    assert archive.buffer_state(session).used_bytes <= 1e7


def test_a_stalled_export_does_not_let_the_wal_grow(session, tmp_path):
    fill(session, T0, 2)
    sizes = []

    def stall(_):
        if not sizes:
            fill(session, T0 + DAY, 150)
            sizes.append((session.station.folder / "rrms.sqlite-wal").stat().st_size)

    assert history.export(session, tmp_path / "a.csv", 1, end_s=T0 + 7200, progress=stall) == 7200
    assert sizes[0] < 12e6 < file_bytes(session) / 3


def test_a_spike_beside_a_gap_shows_at_every_zoom(session):
    seconds = np.delete(T0 + np.arange(30 * DAY), 15 * DAY + 1235 + np.arange(3 * 3600))
    spike_s = T0 + 15 * DAY + 1234
    history.store_raw(
        session, 1, Block(seconds, {"AXIAL_TENSION": np.where(seconds == spike_s, 9000.0, 2000.0)})
    )
    for span in (30 * DAY, 7 * DAY, DAY, 3600, 600, 10):
        envelope = history.trend(session, 1, ["AXIAL_TENSION"], spike_s - span / 2, spike_s + span / 2)[
            "AXIAL_TENSION"
        ]
        at = int(np.nanargmax(envelope.high))
        assert envelope.high[at] == 9000 and 0 <= spike_s - envelope.seconds[at] < envelope.step_s
        assert np.isnan(envelope.high[at + 1]) and len(envelope.high) <= 1001
    assert envelope.step_s == 1


def test_no_hole_opens_between_folded_stored_and_unsaved_samples(admin, clock):
    clock.start_s += 3594
    with watching(admin) as watch:
        watch.run(4)
        for _ in range(2):
            watch.engine.recorder.flush()
        with watch.engine.recorder._flush_lock:
            watch.run(3)
            for span in (20, 200_000, 9_000_000):
                envelope = history.trend(admin, 1, ["TOP_ANGLE"], clock.wall() - span, clock.wall())[
                    "TOP_ANGLE"
                ]
                assert envelope.table[:, 3].sum() == 11


@pytest.mark.parametrize(("start", "end"), [(100, 200), (3599, 3601), (17, 5 * 3600 - 9), (3600, 7200)])
def test_statistics_are_of_exactly_the_interval(session, start, end):
    history.store_raw(session, 1, Block(T0 + np.arange(20_000), {"AXIAL_TENSION": np.arange(20_000.0)}))
    found = history.statistics(session, 1, ["AXIAL_TENSION"], T0 + start, T0 + end)["AXIAL_TENSION"]
    assert tuple(vars(found).values()) == (start, approx((start + end - 1) / 2), end - 1, end - start)


def test_back_up_while_acquiring_verify_and_restore(admin, tmp_path):
    path, ticks = tmp_path / "back up é.rrms", itertools.count()
    with watching(admin) as watch:
        fill(admin, T0 - DAY, 30)
        before = stored(admin)
        archive.back_up(
            admin, path, lambda _: next(ticks) < 3 and (watch.run(1), watch.engine.recorder.flush())
        )
        with pytest.raises(Refusal, match="Stop online mode"):
            archive.restore(admin, path)
    edit_riser(admin, name="changed")
    assert archive.verify(admin, path) and len(stored(admin)) > len(before)
    kept = archive.restore(admin, path)
    again = accounts.log_in(admin.station, "chief", PASSWORD)
    assert_matches(stored(again), before, 0)
    assert configuration.current(again)[1].name == "PO-01" and archive.verify(again, kept)
    data = bytearray(path.read_bytes())
    data[len(data) // 2] ^= 1
    path.write_bytes(data)
    with pytest.raises(Refusal, match="damaged"):
        archive.restore(again, path)


def test_a_lost_database_is_restored_with_an_account_of_the_backup(session, operator, tmp_path):
    imports.import_files(session, [REFERENCE / "raw.csv"], 1)
    archive.back_up(session, path := tmp_path / "backup")
    (folder := tmp_path / "broken").mkdir()
    (folder / "rrms.sqlite").write_bytes(b"ruined" * 1000)
    with pytest.raises(Refusal, match="privileged"):
        archive.restore_lost(folder, path, "watch", PASSWORD)
    archive.restore_lost(folder, path, "chief", PASSWORD)
    with Station(folder) as station:
        assert len(stored(accounts.log_in(station, "watch", PASSWORD))) == 60
    assert [kept.read_bytes()[:6] for kept in folder.glob("replaced-*.sqlite")] == [b"ruined"]
    with pytest.raises(Refusal, match="working database"):
        archive.restore_lost(folder, path, "chief", PASSWORD)


def test_a_campaign_carries_samples_calibration_and_limits_and_merges_without_duplicates(
    session, office, tmp_path
):
    imports.import_files(
        session,
        [REFERENCE / "raw.csv", write_csv(tmp_path / "a.csv", T0 + 70, AXIAL_TENSION=[6000, 3000])],
        1,
    )
    assert archive.export_campaign(session, tmp_path / "part", [1], T0, T0 + 30) == 30
    archive.export_campaign(session, tmp_path / "whole", [1])
    assert b"argon2" not in (tmp_path / "whole").read_bytes()
    configuration.save(office, demo_site())
    edit_riser(office, azimuth_deg=10.0)
    counts = [archive.merge_campaign(office, tmp_path / name).seconds for name in ("part", "whole", "whole")]
    assert counts == [30, 32, 0]
    assert_matches(stored(office).between(0, T0 + 60), read_csv(REFERENCE / "raw.expected.csv"))
    (version,) = set(stored(office)[tags.CONFIG_VERSION])
    assert (
        configuration.site_at(office, int(version))[1].azimuth_deg,
        configuration.current(office)[1].azimuth_deg,
    ) == (200, 10)
    assert limits.log(office) == limits.log(session) != [] and not limits.active(office)


def test_a_campaign_brings_unknown_risers_and_never_lands_on_the_wrong_one(session, office, tmp_path):
    imports.import_files(session, [REFERENCE / "raw.csv"], 1)
    archive.export_campaign(session, path := tmp_path / "campaign", [1])
    configuration.save(office, session.station.site)
    edit_riser(office, name="XX-99")
    with pytest.raises(Refusal, match=r"here that is Riser 1 \(XX-99\)"):
        archive.merge_campaign(office, path)
    archive.merge_campaign(office, path, {1: 5})
    assert (
        configuration.current(office)[5].name,
        list(history.spans(office)),
        office.station.disconnected,
    ) == ("PO-01", [5], {5})


@pytest.mark.parametrize("order", [(0, 1, 2), (1, 0, 2), (2, 0, 1)])
def test_an_exclusion_stays_while_any_campaign_that_had_it_stands(session, office, tmp_path, order):
    imports.import_files(session, [write_csv(tmp_path / "a.csv", AXIAL_TENSION=[3000] * 9)], 1)
    exclusions.add(session, 1, T0 + 2, T0 + 5, "ROV contact")
    path = tmp_path / "a.rrms-campaign"
    archive.export_campaign(session, path, [1])
    merges = [archive.merge_campaign(office, path).id for _ in order]
    for place in order:
        assert len(stored(office)) == 9
        assert [each.reason for each in exclusions.listed(office)] == ["ROV contact"]
        imports.undo(office, merges[place])
    assert not exclusions.listed(office, removed_too=True)


def test_a_backup_from_before_any_configuration_is_restored(tmp_path):
    with Station(tmp_path / "vessel", create=True) as station:
        session, _ = accounts.set_up(station, "chief", PASSWORD)
        archive.back_up(session, tmp_path / "first.sqlite")
        configuration.import_file(session, REFERENCE / "site.toml")
        archive.restore(session, tmp_path / "first.sqlite")
        assert station.site.riser == ()
