"""Seats at work together, seats that die, and a server that restarts."""

import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from app.ledger import upkeep
from app.site.site_file import document_of
from app.station import Station
from app.usecases import accounts, archive, configuration, exclusions, history, imports, ledger, limits
from riser.errors import Cancelled, Refusal
from storage import staging
from storage.errors import StorageError, Unreachable
from tests.harness import ROOT, T0, active, edit_riser, stored, until, watching, write_csv
from tests.seats import bring, findings, logger_file, sql, start, tension_kn

_LOOSE_PAGES = "SELECT id FROM page" + "".join(
    f" EXCEPT SELECT page FROM {t}" for t in ("hour", "undo", "offer")
)


def test_two_campaigns_and_a_loggers_files_at_once_one_killed_equal_a_sqlite_station(
    fleet, new_vessel, tmp_path
):
    first, second, twin = (new_vessel(name) for name in ("first", "second", "twin"))
    bring(first, tmp_path, 0, 4000)
    bring(first, tmp_path, 0, 500, riser=2)
    bring(second, tmp_path, 3500, 4000)
    for vessel, risers in ((first, [1, 2]), (second, [1])):
        archive.export_campaign(vessel, tmp_path / f"{vessel.station.folder.name}.campaign", risers)
    campaigns = sorted(tmp_path.glob("*.campaign"))
    logs = [logger_file(tmp_path, 7000, 600), logger_file(tmp_path, 90_000, 600)]
    dying = start("campaign", "merge", campaigns[0], dying_at="INSERT INTO import_record")
    others = [start("campaign", "merge", campaigns[1]), start("import", *logs, "--riser", 1)]
    assert dying.wait() in (-9, 9)
    again = start("campaign", "merge", campaigns[0])
    for path in campaigns:
        archive.merge_campaign(twin, path)
    imports.import_files(twin, logs, 1)
    assert [process.wait() for process in (*others, again)] == [0, 0, 0]
    for riser in (1, 2):
        assert findings(fleet, tmp_path, riser) == findings(twin, tmp_path, riser)
    assert (stored(fleet).seconds - T0).tolist() == [*range(7600), *range(90_000, 90_600)]
    assert findings(fleet, tmp_path)[1][0]["measured_damage"] > 0 and len(imports.reports(fleet)) == 3
    counted = "SELECT sum(count) FROM rrms_statistics WHERE tag = 'RIG_1_AXIAL_TENSION'"
    assert sql(fleet.station.place, counted) == [(8200,)] and not sql(fleet.station.place, _LOOSE_PAGES)


def test_imports_and_an_undo_on_one_riser_neither_lose_nor_double_a_row(fleet, new_seat, tmp_path):
    undone = bring(fleet, tmp_path, 3000, 900).id
    seats = [new_seat() for _ in range(5)]
    with ThreadPoolExecutor(5) as pool:
        jobs = [pool.submit(bring, seats[i], tmp_path, 3300 + 200 * i, 300) for i in range(4)]
        pool.submit(imports.undo, seats[4], undone).result()
    assert sorted(job.result().id for job in jobs) == [2, 3, 4, 5]
    found = stored(fleet)
    assert (found.seconds - T0).tolist() == list(range(3300, 4200))
    np.testing.assert_allclose(found["AXIAL_TENSION"], tension_kn(found.seconds), atol=0.01)
    assert ledger.ledger(fleet, 1).data["hot_spots"][0]["covered_s"] == pytest.approx(900, abs=1)


def test_another_riser_does_not_wait_and_a_wait_can_be_cancelled(fleet, new_seat, tmp_path):
    other, waits = new_seat(), []
    other.station.database.on_wait = lambda: waits.append(1)

    def give_up(_):
        raise Cancelled("Cancelled.")

    def meanwhile(share):
        if share == 1 and not waits:  # its pages are written, and not yet history
            assert bring(other, tmp_path, 0, 20, riser=2).id == 2 and not waits
            with pytest.raises(Cancelled):
                imports.import_files(other, [logger_file(tmp_path, 0, 20)], 1, progress=give_up)

    assert imports.import_files(fleet, [logger_file(tmp_path, 0, 30)], 1, progress=meanwhile).id == 1
    assert (waits, len(stored(fleet, 1)), len(stored(fleet, 2))) == ([1], 30, 20)


def test_two_seats_that_merge_the_same_new_riser_add_it_once(admin, new_seat, new_vessel, tmp_path):
    bring(vessel := new_vessel(), tmp_path, 0, 60)
    archive.export_campaign(vessel, tmp_path / "a", [1])
    seats, waiting = [new_seat(), new_seat()], threading.Semaphore(0)
    with ThreadPoolExecutor(2) as pool, staging.alone(admin.station.database):
        for seat in seats:
            seat.station.database.on_wait = waiting.release
        jobs = [pool.submit(archive.merge_campaign, seat, tmp_path / "a") for seat in seats]
        assert waiting.acquire(timeout=30) and waiting.acquire(timeout=30)
    assert sorted(job.result().seconds for job in jobs) == [0, 60]
    assert [riser.name for riser in seats[0].station.site.riser] == ["PO-01"]


def test_a_count_that_another_seat_overtakes_starts_again(fleet, new_seat, new_vessel, tmp_path, monkeypatch):
    other, twin = new_seat(), new_vessel()
    with monkeypatch.context() as patch:
        patch.setattr(upkeep, "after_change", lambda *_, **__: True)
        bring(fleet, tmp_path, 3400, 400)

    def overtake(_):
        if not exclusions.listed(other):
            exclusions.add(other, 1, T0 + 3500, T0 + 3700, "A diver at work.")

    found = ledger.ledger(fleet, 1, progress=overtake).data["hot_spots"]
    bring(twin, tmp_path, 3400, 400)
    exclusions.add(twin, 1, T0 + 3500, T0 + 3700, "A diver at work.")
    assert found == ledger.ledger(twin, 1).data["hot_spots"]


def test_a_save_from_a_stale_screen_is_refused_with_what_changed(fleet, new_seat):
    other = new_seat()
    site = other.station.site
    edit_riser(fleet, azimuth_deg=210.5)
    with pytest.raises(Refusal, match=r"azimuth_deg: 200.0 → 210.5.* by chief"):
        configuration.save_riser(other, document_of(site[1]) | {"position": "Aft"}, site[1])
    configuration.save_sections(other, {"gps": {"source": "tcp://127.0.0.1:1"}}, site)
    with pytest.raises(Refusal, match=r"gps.source: tcp://127.0.0.1:10110 → tcp://127.0.0.1:1\b"):
        configuration.save_sections(fleet, {"gps": None}, site)
    assert other.station.site[1].azimuth_deg == 210.5


def test_acknowledgments_and_new_data_reach_another_seat_at_its_next_refresh(fleet, new_seat, tmp_path):
    other = new_seat()
    before = other.station.last_change
    imports.import_files(fleet, [write_csv(tmp_path / "a.csv", AXIAL_TENSION=[4600.0] * 5)], 1)
    other.station.sync()
    assert other.station.last_change > before and history.spans(other) == {1: (T0, T0 + 4)}
    limits.acknowledge(other, ["RIG_1_AXIAL_TENSION:H:imported"], "Seen.")
    fleet.station.sync()
    assert active(fleet)["RIG_1_AXIAL_TENSION:H:imported"].comment == "Seen."


def test_a_seat_that_dies_leaves_no_lock(fleet, tmp_path):
    script = (
        "import os, time; from app.station import Station; from storage.staging import alone\n"
        "s = Station(os.environ['RRMS_DATA'])\n"
        "with s.acquiring(), alone(s.database), s.database.write(): print(flush=True); time.sleep(600)"
    )
    with subprocess.Popen([sys.executable, "-c", script], cwd=ROOT, stdout=subprocess.PIPE) as seat:
        try:
            assert seat.stdout.readline()
            with pytest.raises(Refusal, match="already acquiring"), fleet.station.acquiring():
                pass
        finally:
            seat.kill()
    assert bring(fleet, tmp_path, 0, 10).seconds == 10
    held = "SELECT 1 FROM pg_locks WHERE locktype = 'advisory'"
    until(lambda: not sql(fleet.station.place, held))


def test_a_restart_mid_import_loses_nothing_confirmed_and_seats_reconnect(fleet, new_seat, cluster, tmp_path):
    other = new_seat()
    bring(fleet, tmp_path, 0, 100)

    def crash(share):
        if share == 1:  # its pages are written, and not yet history
            cluster.stop()
            try:
                with pytest.raises(Unreachable, match="cannot be reached"):
                    other.station.sync()
                assert other.station.trouble
            finally:
                cluster.start()
            staging.sweep_if_idle(other.station.database)  # which takes those pages for abandoned

    with pytest.raises(Unreachable):
        imports.import_files(fleet, [logger_file(tmp_path, 50, 100)], 1, progress=crash)
    other.station.sync()
    assert len(stored(other)) == 100 and not other.station.trouble
    bring(fleet, tmp_path, 50, 100)
    assert len(stored(other)) == 150 and not history.check(other)


def test_acquisition_into_the_server_outlasts_a_restart(session, cluster):
    with watching(session) as watch:
        watch.engine.recorder.flush()
        cluster.stop()
        try:
            watch.run(3)
        finally:
            cluster.start()
        watch.run(2)
    assert len(stored(session)) >= 9 and (np.diff(stored(session).seconds) == 1).all()
    counted = sql(
        session.station.place, "SELECT sum(count) FROM rrms_statistics WHERE tag = 'RIG_1_TOP_ANGLE'"
    )
    assert counted == [(np.isfinite(stored(session)["TOP_ANGLE"]).sum(),)]


def test_one_seat_migrates_and_an_older_one_is_refused(new_database):
    server = new_database(empty=True)
    seats = [start("init", "--data", server) for _ in range(2)]
    assert sorted(seat.wait() for seat in seats) == [0, 1]
    with Station(server) as station:
        assert not accounts.needs_setup(station)
        sql(server, "UPDATE alembic_version SET version_num = '9999'")
        for attempt in (station.sync, lambda: station.sync(lambda *_: []), lambda: Station(server)):
            with pytest.raises(StorageError, match="newer release"):
                attempt()
