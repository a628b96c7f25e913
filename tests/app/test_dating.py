"""Calibrations in time, samples on a wrong date, and undoing one import among others."""

import shutil

import numpy as np
import pytest
from pytest import approx

from app.site.site_file import write_site
from app.usecases import archive, configuration, history, imports, limits
from riser.errors import Refusal
from riser.timeline import Period
from riser.times import iso
from storage import periods
from tests.campaigns import RE_ZERO_NM, re_zeroed, strains
from tests.harness import (
    CASES,
    T0,
    active,
    assert_matches,
    edit_riser,
    read_csv,
    reference_site,
    stored,
    write_csv,
)

FATIGUE = "fatigue --riser 1 --curve D --environment cp --json"
SEA = read_csv(CASES / "sea.csv")
TENSION_KN = read_csv(CASES / "sea.expected.csv")["AXIAL_TENSION"]


@pytest.fixture
def files(session, tmp_path):
    """One sea, whose gauges are re-zeroed after 120 s: before.csv, after.csv and new.toml."""
    write_site(tmp_path / "new.toml", re_zeroed(reference_site()))
    write_csv(tmp_path / "before.csv", **{tag: values[:120] for tag, values in SEA.columns.items()})
    after = {tag: values[120:] + RE_ZERO_NM * ("WAVELENGTH_L" in tag) for tag, values in SEA.columns.items()}
    write_csv(tmp_path / "after.csv", T0 + 120, **after)


@pytest.mark.parametrize("order", ["config before after", "before config after", "config after before"])
def test_each_sample_has_the_calibration_of_its_own_time(session, files, run, order):
    for step in order.split():
        line = (
            f"config import @new.toml --from {iso(T0 + 120)}"
            if step == "config"
            else f"import @{step}.csv --riser 1"
        )
        assert "Warning" not in run(line)
    assert stored(session)["AXIAL_TENSION"] == approx(TENSION_KN, abs=1)
    run("history reprocess --riser 1")
    assert stored(session)["AXIAL_TENSION"] == approx(TENSION_KN, abs=1)
    assert [era["from_utc"] for era in run("config timeline --riser 1 --json")] == [None, iso(T0 + 120)]


def test_without_a_date_older_data_is_warned_of_and_the_change_can_be_dated_later(session, files, run):
    run("config import @new.toml")
    assert "older than the change of calibration" in run("import @before.csv @after.csv --riser 1")
    assert (stored(session)["AXIAL_TENSION"][:120] < TENSION_KN[:120] - 1000).all()
    assert "until you reprocess" in run(f"config import @new.toml --from {iso(T0 + 120)}")
    assert any("Reprocess" in warning for warning in run(FATIGUE)["warnings"])
    run("history reprocess --riser 1")
    assert stored(session)["AXIAL_TENSION"] == approx(TENSION_KN, abs=1)


def test_filling_a_gap_changes_no_stored_result(session, files, run, tmp_path):
    write_csv(tmp_path / "some.csv", step_s=2, **{tag: values[:120:2] for tag, values in SEA.columns.items()})
    run("import @some.csv --riser 1")
    before = stored(session)
    run("config import @new.toml")
    run("import @before.csv --riser 1")
    assert_matches(stored(session).where(np.arange(120) % 2 == 0), before, 0)


def test_a_change_of_calibration_is_not_a_stress_cycle(session, files, run, tmp_path):
    shutil.copy(CASES / "sea.csv", tmp_path)
    run(f"config import @new.toml --from {iso(T0 + 120)}")
    run("import @sea.csv --riser 1")
    assert np.ptp(stored(session)["AXIAL_TENSION"]) > 1500
    assert run(FATIGUE)["damage"] == approx(3.576e-8, rel=0.1)


def test_dates_and_exclusions_travel_in_a_campaign_file(session, office, files, run, tmp_path):
    run(f"config import @new.toml --from {iso(T0 + 120)}")
    run("import @before.csv @after.csv --riser 1")
    run(f"exclude add --riser 1 --from {iso(T0 + 9)} --to {iso(T0 + 20)} --reason test")
    run("campaign export @trip --riser 1")
    archive.merge_campaign(office, tmp_path / "trip")
    history.reprocess(office, 1, -np.inf, np.inf)
    assert stored(office)["AXIAL_TENSION"] == approx(TENSION_KN, abs=1)
    assert configuration.timeline(office, 1)[-1].from_s == T0 + 120
    assert run(f"{FATIGUE} --data @office", RRMS_USER="engineer")["damage"] == run(FATIGUE)["damage"]


@pytest.mark.parametrize("by_s", [-86_400 * 400, -7, 3599])
def test_a_move_takes_samples_and_their_limits_along_and_is_undone(session, run, tmp_path, by_s):
    write_csv(tmp_path / "a.csv", **strains([3000, 5100, *np.linspace(3000, 3500, 28)]))
    run("import @a.csv --riser 1")
    before, log = stored(session), limits.log(session)
    run(f"history move --riser 1 --from {iso(T0)} --to {iso(T0 + 30)} --by {by_s}")
    after = stored(session)
    assert (after.seconds - before.seconds).tolist() == [by_s] * 30
    assert after["AXIAL_TENSION"].tolist() == before["AXIAL_TENSION"].tolist()
    assert {e.time_s for e in limits.log(session) if e.level == "HH"} == {T0 + by_s + 1, T0 + by_s + 2}
    run("imports undo 2")
    assert_matches(stored(session), before, 0)
    assert [e.time_s for e in limits.log(session) if e.severity != "low"] == [e.time_s for e in log]


def test_a_move_onto_other_values_is_refused_and_loses_nothing(session, tmp_path):
    imports.import_files(session, [write_csv(tmp_path / "a.csv", **strains(np.linspace(2000, 3000, 30)))], 1)
    before = stored(session)
    with pytest.raises(Refusal, match="already holds other values"):
        history.move(session, 1, T0, T0 + 10, 15)
    assert_matches(stored(session), before, 0)


def test_undoing_an_older_import_keeps_a_later_ones_rows_and_takes_its_own_limits(session, tmp_path):
    tension_kn = [3000, 5100, 3000, 3001, 3002, 400, 3004, 3005]
    for first, end in ((0, 7), (3, 8)):
        path = write_csv(tmp_path / "a.csv", T0 + first, **strains(tension_kn[first:end]))
        imports.import_files(session, [path], 1)
    imports.undo(session, 1)
    assert stored(session)["AXIAL_TENSION"] == approx(tension_kn[3:])
    assert {state.level for state in active(session).values()} == {"L", "LL"}
    imports.undo(session, 2)
    assert not (len(stored(session)) or active(session))


def test_the_office_is_told_of_what_the_vessel_has_taken_back(session, office, run, tmp_path):
    def merged(name):
        run(f"campaign export @{name} --riser 1")
        notes = archive.merge_campaign(office, tmp_path / name).notes
        return [note for note in notes if note.startswith("Warning")]

    write_csv(tmp_path / "a.csv", **strains(np.linspace(3000, 3500, 30)))
    run("import @a.csv --riser 1")
    run(f"exclude add --riser 1 --from {iso(T0 + 9)} --to {iso(T0 + 20)} --reason test")
    assert merged("first") == []
    run(f"history move --riser 1 --from {iso(T0)} --to {iso(T0 + 30)} --by 10800")
    run("exclude remove 1")
    moved, removed = merged("second")
    assert "Import 1 brought them" in moved and "as exclusion 1" in removed
    run("imports undo 1 --data @office", RRMS_USER="engineer")
    assert merged("third") == [] and stored(office).seconds.tolist() == stored(session).seconds.tolist()


def test_a_file_imported_again_in_another_zone_is_warned_of(session, run, tmp_path):
    (tmp_path / "a.csv").write_text("time,IMU_ROLL\n2026-03-14 00:00:00,1\n2026-03-14 00:00:01,2\n")
    assert "twice" not in run("import @a.csv --riser 1") + run("import @a.csv --riser 1")
    assert "import 1 stored a.csv" in run("import @a.csv --riser 1 --zone America/Sao_Paulo")


def test_dates_that_come_without_a_new_version_reach_a_running_station(session):
    station = session.station
    first = station.version
    edit_riser(session, azimuth_deg=77.0)
    now_s = int(station.now())
    assert station.in_force(station.site[1], now_s)[1] == station.version
    with station.database.write() as connection:  # as a merge that takes the file's configuration does
        periods.replace(connection, 1, [Period(now_s + 60, first, station.version)])
    station.sync()
    riser, version = station.in_force(station.site[1], now_s)
    assert (version, riser.azimuth_deg) == (first, reference_site()[1].azimuth_deg)
