"""Moving a station across, backups, files for a trip, and the watched folder."""

import shutil

import pytest

from app.access import NotAllowed
from app.imports import watched_folder
from app.imports.watched_folder import WatchedFolder
from app.office import places
from app.site.dating import Dating
from app.station import Station
from app.usecases import accounts, archive, configuration, history, imports, ledger, limits, office
from riser.errors import Cancelled, Refusal, unwatched
from riser.events import LimitEvent
from tests.campaigns import re_zeroed
from tests.harness import PASSWORD, ROOT, T0, edit_riser, edited, stored
from tests.seats import bring, findings, sql


def test_a_released_station_moves_across_whole_with_one_command(
    run, new_database, clock, tmp_path, monkeypatch
):
    (folder := tmp_path / "old").mkdir()
    shutil.copyfile(ROOT / "tests" / "databases" / "0001.sqlite", folder / "rrms.sqlite")
    (folder / "dumps").mkdir()
    (folder / "dumps" / "a.nmea").write_text("$HEHDT,1.0,T")
    server = new_database(empty=True)
    assert "read back" in run(f"office move {server} --data @old")
    with Station(folder, clock) as old, Station(server, clock) as new:
        there, here = (accounts.log_in(each, "chief", PASSWORD) for each in (old, new))
        assert findings(here, tmp_path) == findings(there, tmp_path) and len(stored(here)) == 69
        assert limits.log(here) == limits.log(there) and new.limits == old.limits and new.site == old.site
        assert (archive.buffer_state(there).capacity_bytes, archive.buffer_state(here).capacity_bytes) == (
            7e9,
            0,
        )
        assert sql(server, "SELECT sum(count) FROM rrms_statistics WHERE tag = 'RIG_1_IMU_ROLL'") == [(69,)]
        assert (places.folder_of(server) / "dumps" / "a.nmea").exists()
        assert bring(here, tmp_path, 5000, 10).id == 2  # and every table numbers on from where it was
        imports.undo(here, 1)
        assert len(stored(here)) == 19
        with pytest.raises(Refusal, match="in use already"):
            office.move_station(there, server)


def test_a_move_that_is_cancelled_or_that_differs_leaves_the_server_empty(new_vessel, new_database, tmp_path):
    bring(vessel := new_vessel(), tmp_path, 0, 20)
    server = new_database()

    def cancel(share):
        if share > 0.6:
            raise Cancelled("Cancelled.")

    with pytest.raises(Cancelled):
        office.move_station(vessel, server, cancel)
    sql(server, "ALTER TABLE audit ALTER subject TYPE char(200)")  # which pads them
    with pytest.raises(Refusal, match="audit differs"):
        office.move_station(vessel, server)
    assert sql(server, "SELECT (SELECT count(*) FROM account), (SELECT count(*) FROM chunk)") == [(0, 0)]


def test_the_offices_backup_restores_into_a_folder_or_an_empty_database(fleet, new_database, clock, tmp_path):
    bring(fleet, tmp_path, 3500, 200)
    archive.back_up(fleet, backup := tmp_path / "backup")
    with pytest.raises(Refusal, match="empty database"):
        archive.restore(fleet, backup)
    for place in (tmp_path / "folder", new_database(empty=True)):
        archive.restore_lost(place, backup, "chief", PASSWORD)
        with Station(place, clock) as station:
            assert findings(accounts.log_in(station, "chief", PASSWORD), tmp_path) == findings(
                fleet, tmp_path
            )


def test_a_flipped_bit_on_the_server_is_reported(fleet, tmp_path):
    bring(fleet, tmp_path, 0, 200)
    sql(
        fleet.station.place,
        "UPDATE chunk SET data = set_byte(data, 200, get_byte(data, 200) # 1) WHERE tag = 'loads'",
    )
    assert "2026-03-14T00:00:00Z is damaged" in history.check(fleet)[0]


def test_the_offices_configuration_and_ledger_go_out_and_the_trip_comes_back(
    fleet, run, new_vessel, tmp_path
):
    bring(fleet, tmp_path, 0, 900)
    configuration.save(fleet, re_zeroed(fleet.station.site), Dating(T0 + 5000))
    edit_riser(fleet, limit=[{"tag": "AXIAL_TENSION", "hh": 4800.0}])
    run("campaign trip @trip")
    vessel = new_vessel()
    configuration.save(vessel, edited(vessel.station.site, lambda d: d["riser"].pop()))
    edit_riser(vessel, imu={"source": "tcp://127.0.0.1:4001", "mask": "$PSXN,23,{roll},{pitch}"})
    accounts.add_account(vessel, "watch", "common", PASSWORD)
    with pytest.raises(NotAllowed):
        archive.merge_campaign(
            accounts.log_in(vessel.station, "watch", PASSWORD), tmp_path / "trip", take_configuration=True
        )
    assert "--take-configuration" in archive.merge_campaign(vessel, tmp_path / "trip").notes[-1]
    assert vessel.station.site[1].limit[0].hh == 5000
    run("campaign merge @trip --take-configuration --data @vessel")
    vessel.station.sync()
    riser = vessel.station.site[1]
    assert (riser.limit[0].hh, riser.fbg, riser.imu.source) == (
        4800,
        fleet.station.site[1].fbg,
        "tcp://127.0.0.1:4001",
    )
    assert vessel.station.site[2].name == "PO-02" and not history.spans(vessel)
    assert [era.until_s for era in configuration.timeline(vessel, 1)][:-1] == [T0 + 5000]

    def sums(session):
        spot = ledger.ledger(session, 1).data["hot_spots"][0]
        return spot["measured_damage"], spot["covered_s"]

    assert sums(vessel) == pytest.approx(sums(fleet)) and sums(fleet)[0] > 0
    bring(vessel, tmp_path, 7200, 600)
    archive.export_campaign(vessel, tmp_path / "back", [1])
    archive.merge_campaign(fleet, tmp_path / "back")
    assert sums(fleet) == pytest.approx(sums(vessel)) and sums(fleet)[1] == pytest.approx(1500, abs=2)


def test_a_trip_does_not_overwrite_a_re_zero_that_the_office_has_not_heard_of(fleet, new_vessel, tmp_path):
    office.write_trip(fleet, tmp_path / "trip", [1])
    vessel = new_vessel()
    site = configuration.save(vessel, re_zeroed(vessel.station.site), Dating(T0))
    with pytest.raises(Refusal, match="changes at 2026-03-14T00:00:00Z"):
        archive.merge_campaign(vessel, tmp_path / "trip", take_configuration=True)
    assert vessel.station.site == site


@pytest.fixture
def inbox(tmp_path, monkeypatch):
    for name in ("SETTLED_S", "_RETRY_S"):
        monkeypatch.setattr(watched_folder, name, 0)
    (tmp_path / "inbox").mkdir()
    return tmp_path / "inbox"


def test_a_watched_folder_takes_in_whole_files_once_and_sets_others_aside(
    fleet, new_vessel, inbox, tmp_path, monkeypatch
):
    bring(vessel := new_vessel(), tmp_path, 0, 300)
    archive.export_campaign(vessel, whole := tmp_path / "a.campaign", [1])
    edit_riser(vessel, name="Another")
    archive.export_campaign(vessel, inbox / "misnamed", [1])
    watched = WatchedFolder(fleet, inbox, lambda path, _: archive.merge_campaign(fleet, path))

    def look():
        return {outcome.name: outcome.state for outcome in watched.look(unwatched)}

    (inbox / whole.name).write_bytes(whole.read_bytes()[:-20_000])
    (inbox / "notes.txt").write_text("Not a campaign.")
    assert look() == {"a.campaign": "waiting", "misnamed": "refused", "notes.txt": "waiting"}
    assert not look() and not history.spans(fleet)
    assert "Say which number" in (inbox / "refused" / "misnamed.txt").read_text()
    shutil.copy(whole, inbox)
    assert look() == {"a.campaign": "merged"}
    shutil.copy(whole, inbox)
    monkeypatch.setattr(watched_folder, "ABANDONED_S", 0)
    assert look() == {"a.campaign": "merged", "notes.txt": "refused"}
    assert len(imports.reports(fleet)) == 1 and len(stored(fleet)) == 300
    assert sorted(path.name for path in inbox.iterdir()) == ["merged", "refused"]
    assert {"a.campaign", "a (2).campaign"} < {path.name for path in (inbox / "merged").iterdir()}


def test_a_watch_outlasts_the_server_being_away(fleet, run, new_vessel, cluster, inbox, tmp_path):
    bring(vessel := new_vessel(), tmp_path, 0, 30)
    archive.export_campaign(vessel, inbox / "a", [1])
    outcomes = []
    cluster.stop()
    try:
        office.watch_folder(fleet, inbox, None, outcomes.append)
    finally:
        cluster.start()
    assert [outcome.state for outcome in outcomes] == ["waiting"]
    assert "a, merged: Import 1." in run("campaign watch @inbox --once")
    assert archive.verify(fleet, inbox / "merged" / "a")


def test_a_server_whose_limit_peaked_at_minus_zero_is_backed_up(new_database, tmp_path):
    with Station(new_database()) as station:
        session, _ = accounts.set_up(station, "chief", PASSWORD)
        station.record([LimitEvent(T0, "RIG_1_TOP_ROLL", "L", "medium", "raised", "Low", peak=-0.0)])
        station.sync()
        archive.back_up(session, tmp_path / "office.sqlite")
        assert archive.verify(session, tmp_path / "office.sqlite")
