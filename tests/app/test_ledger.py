"""The ledger against `rrms fatigue`, which counts the samples from scratch, and against known answers."""

import csv
import re
import shutil
import sqlite3
from contextlib import closing

import numpy as np
import pypdf
import pytest
from pytest import approx
from python_calamine import CalamineWorkbook

from app.history import provenance
from app.ledger.spots import method_of
from app.reports.fleet import COLUMNS
from app.site.site_file import document_of
from app.station import Station
from app.usecases import (
    accounts,
    analysis,
    archive,
    configuration,
    exclusions,
    history,
    imports,
    ledger,
    logbook,
)
from app.usecases.analysis import Scope
from riser import tags
from riser.errors import Refusal
from riser.samples import Block, TimeSource
from riser.times import readable
from storage.history import append as append_sample
from tests.harness import PASSWORD, ROOT, T0, active, at_sea, edit_riser, stored, write_csv
from tests.ledgers import BASIS, DAY, MIDNIGHT, TOUCHDOWN, WELD, bring, evict, sea_file, spots, sums


@pytest.fixture
def session(session):
    edit_riser(session, fatigue=BASIS, hot_spot=[WELD, TOUCHDOWN])
    return session


def assert_agrees(session, end_s=np.inf):
    for spot in spots(session, min(end_s, T0 + DAY)):
        method = method_of(session.station.site[1], spot["name"], {})
        try:
            scratch = analysis.fatigue(session, Scope(1, end_s=end_s), method).data
        except Refusal:
            scratch = {"damage": 0, "covered_s": 0}
        assert spot["measured_damage"] == approx(scratch["damage"] or 0, rel=2e-3, abs=0)
        assert spot["covered_s"] == approx(scratch["covered_s"], abs=0.5)


@pytest.mark.parametrize(
    "case", ["sea", "every_2_s", "vibration_10hz", "overload_10hz", "gauge_spike", "logger_code"]
)
def test_it_agrees_with_the_fatigue_analysis(session, clock, case):
    bring(session, ROOT / "tests" / "cases" / f"{case}.csv")
    spot = spots(session, 4e9)[0]
    scratch = analysis.fatigue(session, Scope(1), method_of(session.station.site[1], None, {})).data
    assert spot["measured_damage"] == approx(scratch["damage"], rel=1e-3, abs=0)
    assert spot["covered_s"] == approx(scratch["covered_s"], abs=0.5)


@pytest.mark.parametrize("step_s", [1, 2])
def test_cycles_join_across_hours_and_days_and_stop_at_any_time(session, tmp_path, step_s):
    bring(session, sea_file(tmp_path, MIDNIGHT - 200, 4000, step_s))
    for end_s in (np.inf, MIDNIGHT + 3700, MIDNIGHT + 100, MIDNIGHT, MIDNIGHT - 500):
        assert_agrees(session, end_s)


def test_a_transfer_table_gives_the_known_answer(session, tmp_path):
    edit_riser(session, misalignment_deg=0, hot_spot=[TOUCHDOWN | {"thickness_mm": 25}])
    t = np.arange(7200)
    pitch = 12 + np.sin(2 * np.pi * t / 11)
    bring(
        session,
        write_csv(tmp_path / "a.csv", MIDNIGHT, IMU_PITCH=pitch, IMU_ROLL=0 * t, GYRO_HEADING=200 + 0 * t),
    )
    (spot,) = spots(session, MIDNIGHT + DAY)
    sampled_mpa = 40 * np.sin(2 * np.pi * 3 / 11)  # 20 MPa of amplitude, between samples
    assert spot["basis"] == "inferred"
    assert spot["measured_damage"] == approx(7200 / 11 * sampled_mpa**5 / 10**15.606, rel=0.02)
    rate = spot["measured_damage"] / 7200
    assert spot["total_damage"] == approx(rate * (MIDNIGHT + DAY - 1_717_200_000))
    assert spot["remaining_life_years"] == approx((0.1 - spot["total_damage"]) / rate / 365.25 / DAY)


def test_it_outlives_eviction_and_counts_no_second_twice(session, office, tmp_path):
    whole, part = sea_file(tmp_path, MIDNIGHT - 300, 900), sea_file(tmp_path, MIDNIGHT + 400, 500)
    configuration.save(office, session.station.site)
    bring(office, part, whole)
    first = bring(session, whole)
    before = sums(session)
    evict(session)
    assert not history.spans(session)
    again = bring(session, whole)
    assert sums(session) == approx(before, rel=1e-9)
    imports.undo(session, again)
    assert sums(session) == approx(before, rel=1e-9)
    more = bring(session, part)
    assert sums(session) == approx(sums(office), rel=0.01) and sums(session)[1] == 1200
    imports.undo(session, more)
    # A new curve and SCF apply to evicted hours exactly, and a new table by their spectra.
    for each in (session, office):
        new_table = {"transfer": [[6, 45], [16, 20]]}
        edit_riser(each, hot_spot=[WELD | {"curve": "F1", "scf": 1.4}, TOUCHDOWN | new_table])
    expected = spots(office, MIDNIGHT + 600)
    assert spots(session)[0]["measured_damage"] == approx(expected[0]["measured_damage"], rel=1e-6)
    assert spots(session)[1]["measured_damage"] == approx(expected[1]["measured_damage"], rel=0.2)
    assert "rescaled" in " ".join(spots(session)[1]["warnings"])
    exclusions.add(session, 1, MIDNIGHT - 3600, MIDNIGHT + 10, "pressure test")
    assert sums(session)[1] == 600 and "exclusions have changed" in " ".join(spots(session)[0]["warnings"])
    imports.undo(session, first)
    assert sums(session) == [0, 0, 0, 0]


def test_it_travels_in_campaigns_and_backups(session, office, tmp_path):
    bring(session, old := sea_file(tmp_path, MIDNIGHT - DAY, 400))
    evict(session)
    bring(session, sea_file(tmp_path, MIDNIGHT, 300))
    before = sums(session)
    archive.export_campaign(session, tmp_path / "all.rrms", [1])
    assert not archive.export_campaign(session, tmp_path / "out.rrms", [1], T0, T0 + 1, whole_ledger=True)
    merges = []
    for name in ("out.rrms", "all.rrms", "all.rrms"):
        merges.append(archive.merge_campaign(office, tmp_path / name).id)
        assert sums(office) == approx(before, rel=1e-9)
    imports.undo(office, merges[0])
    assert sums(office) == approx(before, rel=1e-9)
    bring(office, old)
    assert sums(office) == approx(before, rel=1e-9)
    archive.back_up(session, tmp_path / "b.rrms")
    archive.restore(office, tmp_path / "b.rrms")
    assert sums(accounts.log_in(office.station, "chief", PASSWORD)) == before


def test_flipped_bits_are_counted_again_or_reported(session, tmp_path):
    def spoil(*tables):
        with closing(sqlite3.connect(session.station.database.path)) as connection, connection:
            for table in tables:
                connection.execute(f"UPDATE {table} SET data = zeroblob(length(data))")

    bring(session, sea_file(tmp_path, MIDNIGHT, 300))
    before = sums(session)
    spoil("ledger_day", "ledger_piece")
    assert sums(session) == before
    evict(session)
    spoil("ledger_day", "ledger_piece")
    assert sums(session)[0] == 0 and "damaged" in " ".join(spots(session)[0]["warnings"])


def test_a_history_of_schema_0001_gets_a_ledger(tmp_path):
    shutil.copyfile(ROOT / "tests" / "databases" / "0001.sqlite", tmp_path / "rrms.sqlite")
    with Station(tmp_path) as station:
        session = accounts.log_in(station, "chief", PASSWORD)
        scratch = analysis.fatigue(session, Scope(1), method_of(station.site[1], None, {})).data
        assert spots(session, 4e9)[0]["measured_damage"] == approx(scratch["damage"], rel=2e-3, abs=0)


def test_the_limit_follows_the_ledger(session, tmp_path, monkeypatch):
    monkeypatch.setattr("analysis.life.LEAST_HOURS", 0.5)
    files = [sea_file(tmp_path, MIDNIGHT - day * DAY, 700) for day in range(3)]
    bring(session, *files[:2])
    assert "RIG_1_FATIGUE:ageing" not in active(session)
    last = bring(session, files[2])
    edit_riser(session, name="renamed")
    assert active(session)["RIG_1_FATIGUE:ageing"].in_condition
    assert ledger.ledger(session, 1).verdict.tone == "bad"
    imports.undo(session, last)
    assert not active(session)["RIG_1_FATIGUE:ageing"].in_condition


def test_visits_are_more_than_six_hours_apart_and_analyses_take_the_last(session, run, tmp_path):
    starts = [MIDNIGHT + 10, MIDNIGHT + 309 + 6 * 3600, MIDNIGHT + 609 + 12 * 3600]
    bring(
        session, *(sea_file(tmp_path, s, 300, size=size) for s, size in zip(starts, (1, 1, 2), strict=True))
    )
    found = [(each.start_s, each.end_s) for each in ledger.visit_times(session, 1)]
    assert found == [(starts[0], starts[1] + 300), (starts[2], starts[2] + 300)]
    assert "times as much" in " ".join(ledger.compare_visits(session, 1, 1, 2).verdict.reasons)
    covered = [run(f"fatigue --riser 1 --json {more}") for more in ("--last-visit", "")]
    assert [(each["covered_s"], each["dff"]) for each in covered] == [(300, 10), (900, 10)]
    listed = run("visits --riser 1 --json")
    assert [each["mean_angle_deg"] for each in listed] == approx([12, 12], abs=0.9)
    (entry,) = [e for e in run("fleet --json --out @f.xlsx") if e["riser"] == 1]
    assert entry["last_visit_utc"] == listed[1]["to_utc"] and len(entry["dead_sensors"]) == 3
    assert CalamineWorkbook.from_path(tmp_path / "f.xlsx").get_sheet_by_index(0).to_python()[1][0] == 1


def test_the_touchdown_point_is_not_a_mean_of_visits(admin, tmp_path):
    at_sea(admin, 300)
    alone = analysis.touchdown(admin, Scope(1)).data
    ones = np.ones(300)
    bring(
        admin,
        write_csv(tmp_path / "a.csv", MIDNIGHT, IMU_PITCH=7 * ones, IMU_ROLL=ones, GYRO_HEADING=218 * ones),
    )
    both = analysis.touchdown(admin, Scope(1))
    assert both.data["along_m"] == alone["along_m"] and "2 visits" in both.verdict.open_items[0]


def test_a_fitted_table_serves_a_sister_riser(admin):
    at_sea(admin, 3600, start_s=MIDNIGHT)
    found = ledger.fit_transfer(admin, Scope(1)).data
    for number in (1, 3):
        ledger.set_transfer(admin, number, "Top", found["tag"], found["transfer"])
    edit_riser(admin, hot_spot=[WELD, *document_of(admin.station.site[1])["hot_spot"]])
    measured, inferred = (spot["measured_damage"] for spot in spots(admin))
    assert inferred == approx(measured, rel=0.5)
    assert ledger.ledger(admin, 3).data["hot_spots"][0]["basis"] == "inferred"
    with pytest.raises(Refusal, match="does not support"):
        ledger.fit_transfer(admin, Scope(1), "TEMPERATURE_1")


@pytest.mark.parametrize(
    "text",
    [
        "6,30\n16,10\n",
        "Period,Gain\ns,kPa/deg\n6,30000\n16,10000\n",
        "# from the design report\n# Frequency (Hz),MPa/deg\n0.0625,10\n0.16666667,30\n",
        "Período (s);Ganho (MPa/grau)\n16;10,0\n6;30,0\n",
        "kPa/deg,Hz\n10000,0.0625\n30000,0.16666667\n",
    ],
)
def test_a_transfer_table_is_read_as_people_save_it(admin, tmp_path, text):
    (tmp_path / "t.csv").write_text(text, encoding="utf-8")
    assert np.array(ledger.read_transfer_table(admin, tmp_path / "t.csv")) == approx(
        np.array([[6, 30], [16, 10]])
    )


def test_a_spreadsheets_error_in_a_transfer_table_is_no_comment(admin, tmp_path):
    (tmp_path / "t.csv").write_text("period,gain\n#DIV/0!,30\n16,10\n")
    with pytest.raises(Refusal, match="DIV/0"):
        ledger.read_transfer_table(admin, tmp_path / "t.csv")


def test_stress_files_hold_the_ledgers_cycles(session, tmp_path):
    bring(session, sea_file(tmp_path, MIDNIGHT - 100, 400), sea_file(tmp_path, MIDNIGHT + 900, 50))
    ledger.export_histogram(session, 1, tmp_path / "h.csv")
    rows = list(csv.DictReader((tmp_path / "h.csv").read_text("utf-8-sig").splitlines()))
    for spot in spots(session):
        own = sum(float(row["damage"]) for row in rows if row["hot_spot"] == spot["name"])
        assert own == approx(spot["measured_damage"], rel=1e-6)
    for name in ("s.csv", "s.txt"):
        analysis.export_stress(session, Scope(1), tmp_path / name)
    dated = np.loadtxt(tmp_path / "s.csv", delimiter=",", skiprows=1, usecols=range(1, 17))
    even = np.loadtxt(tmp_path / "s.txt", skiprows=1)
    assert (
        len(dated) == 450 and even[:, 0].tolist() == list(range(400)) and even[:, 1:] == approx(dated[:400])
    )


def test_a_report_knows_when_its_data_changes_and_marks_simulated_pages(session, tmp_path):
    bring(session, sea_file(tmp_path, MIDNIGHT, 300))
    edit_riser(session, hot_spot=[WELD | {"name": "a/b: [c]"}, TOUCHDOWN])
    with session.station.database.write() as connection:
        provenance.mark_simulated(connection, [1])
    report = ledger.ledger(session, 1)
    for name in ("a.xlsx", "a.pdf"):
        analysis.save_report(session, report, tmp_path / name)
    pages = [page.extract_text() for page in pypdf.PdfReader(tmp_path / "a.pdf").pages]
    assert len(pages) > 1 and all("SIMULATED" in page for page in pages)
    assert pages[0].index("too little data") < pages[0].index("Open items")
    assert not analysis.has_changed(session, report.basis)
    exclusions.add(session, 1, MIDNIGHT, MIDNIGHT + 5, "ROV")
    assert analysis.has_changed(session, report.basis)


def test_an_unknown_curve_is_refused(session):
    with pytest.raises(Refusal, match="curve must be one of"):
        edit_riser(session, hot_spot=[WELD | {"curve": "Z"}])


@pytest.mark.parametrize("last_visit", [False, True])
def test_a_later_visit_outdates_a_report_with_an_open_end(session, tmp_path, last_visit):
    bring(session, *(sea_file(tmp_path, MIDNIGHT + day * DAY, 60) for day in (0, 1)))
    open_ended = analysis.extremes(session, Scope(1, last_visit=last_visit))
    closed = analysis.extremes(session, Scope(1, MIDNIGHT, MIDNIGHT + 60))
    compared = ledger.compare_visits(session, 1, 1, 2)
    bring(session, sea_file(tmp_path, MIDNIGHT + 5 * DAY, 60))
    changed = [analysis.has_changed(session, each.basis) for each in (open_ended, closed, compared)]
    assert changed == [True, False, False]
    exclusions.add(session, 1, MIDNIGHT, MIDNIGHT + 5, "ROV")
    assert analysis.has_changed(session, compared.basis)


def test_a_screened_sample_is_bridged_but_adds_no_time_and_is_not_exported(session, run, tmp_path):
    bring(session, ROOT / "tests" / "cases" / "logger_code.csv")
    with_stress = int(np.isfinite(stored(session)["AXIAL_STRESS"]).sum())
    found = run("ledger --riser 1 --at 2100-01-01 --json")["hot_spots"][0]
    assert found["measured_damage"] == approx(3.576e-8, rel=0.02)  # that of the same sea without the fault
    assert found["covered_s"] == with_stress == len(stored(session)) - 1
    assert f"Wrote {with_stress} rows" in run("stress @s.csv --riser 1")


def test_the_commands_give_an_angle_only_riser_a_table_and_a_histogram(admin, run, tmp_path):
    at_sea(admin, 300, start_s=MIDNIGHT)
    assert "no hot spot" in run("ledger --riser 3").lower()
    (tmp_path / "t.csv").write_text("period,gain\n6,30\n16,10\n")
    run("transfer import @t.csv --riser 3 --name Sag --tag TOP_PITCH")
    (spot,) = run("ledger --riser 3 --json --histogram @h.xlsx")["hot_spots"]
    counted = run("fatigue --riser 3 --json")
    assert spot["basis"] == counted["basis"] == "inferred"
    assert spot["measured_damage"] == approx(counted["damage"], rel=1e-3, abs=0)
    assert CalamineWorkbook.from_path(tmp_path / "h.xlsx").get_sheet_by_index(0).to_python()[1][:2] == [
        "Sag",
        "inferred",
    ]


@pytest.mark.parametrize(
    ("mpa", "run_s", "verdict"), [(1, 7500, "within design"), (1, 50, "too many gaps"), (9, 50, "too fast")]
)
def test_gaps_let_the_ledger_warn_but_not_reassure(session, mpa, run_s, verdict):
    """On curve D, ranges of 2 MPa every 12 s do 2e-8 a year, and of 18 MPa 1.2e-3. The design's is 3.3e-4."""
    edit_riser(session, hot_spot=[WELD], fatigue=BASIS | {"design_life_years": 100, "dff": 30})
    t = np.arange(7500)
    seconds = t + t // run_s * 5
    wave = mpa * np.sin(seconds * np.pi / 6)
    for day in range(3):
        columns = {"AXIAL_STRESS": wave, "MAX_BENDING_STRESS": 0 * wave, "BENDING_DIR": 0 * wave}
        history.store_raw(session, 1, Block(MIDNIGHT + day * DAY + seconds, columns))
    assert spots(session)[0]["verdict"] == verdict
    entry = ledger.fleet(session)[0]
    cells = [column.text(entry) for column in COLUMNS]
    assert verdict in cells[1] and (cells[2:4] == ["–", "–"]) == (verdict == "too many gaps")
    assert (ledger.ledger(session, 1).verdict.tone == "good") == (verdict == "within design")


def test_a_table_of_loads_alone_says_what_fatigue_needs_and_nothing_of_sensors(session, tmp_path):
    t = np.arange(100.0)
    loads = {"AXIAL_TENSION": 3000 + t, "BENDING_MOMENT": 30 + 0 * t, "BENDING_DIR": 45 + 0 * t}
    bring(session, write_csv(tmp_path / "a.csv", MIDNIGHT, **loads))
    fatigue = analysis.fatigue(session, Scope(1), method_of(session.station.site[1], None, {}))
    for report in (fatigue, ledger.ledger(session, 1)):
        assert "AXIAL_STRESS, MAX_BENDING_STRESS and BENDING_DIR" in " ".join(report.verdict.open_items)
    assert "inferred from TOP_PITCH, which has no" in spots(session)[1]["warnings"][0]
    assert ledger.fleet(session)[0].sensors == {}


def test_the_integrity_report_dates_its_life_and_owns_up(session, tmp_path):
    bring(session, sea_file(tmp_path, MIDNIGHT - 100 * DAY, 300), sea_file(tmp_path, MIDNIGHT, 300))
    logbook.add(session, "Clamp is loose", 1, follow_up=True)
    logbook.close(session, logbook.add(session, "Lamp is out", 1, follow_up=True).id)
    report = analysis.integrity(session, Scope(1), method_of(session.station.site[1], None, {}))
    items = " ".join(report.verdict.open_items)
    assert "Clamp is loose" in items and "Lamp is out" not in items
    sections = {section.title: section.items for section in report.sections}
    table, when = sections["Fatigue ledger"]
    assert table.rows[0][2:] == ["too little data", "–", "–"] and readable(MIDNIGHT + 300) in when
    (growth,) = next(
        i for i in sections["Fatigue"] if getattr(i, "title", "") == "Damage accumulating"
    ).series
    early, late = np.interp([MIDNIGHT - 99 * DAY, MIDNIGHT - DAY], growth.x, growth.y)
    assert 0 < early == late < growth.y[-1]


def test_limits_raised_in_excluded_time_are_said_to_be(session, tmp_path):
    edit_riser(session, limit=[{"tag": "AXIAL_TENSION", "hh": 5000}])
    tension = np.where(np.arange(200) // 20 == 3, 9000, 3000)
    bring(session, write_csv(tmp_path / "a.csv", MIDNIGHT, AXIAL_TENSION=tension))
    exclusions.add(session, 1, MIDNIGHT + 55, MIDNIGHT + 85, "ROV bump")
    report = analysis.integrity(session, Scope(1), method_of(session.station.site[1], None, {}))
    assert "raised: 1, of which 1 in excluded time" in " ".join(report.verdict.reasons)


def test_a_small_change_of_period_is_not_denied(session, run, tmp_path):
    t = np.arange(900)
    for day, (period_s, size_deg) in enumerate([(11, 0.2), (12.5, 0.8)]):
        pitch = 12 + size_deg * np.sin(2 * np.pi * t / period_s)
        columns = {"IMU_PITCH": pitch, "IMU_ROLL": 0 * t, "GYRO_HEADING": 200 + 0 * t}
        bring(session, write_csv(tmp_path / f"{day}.csv", MIDNIGHT + day * DAY, **columns))
    said = re.search(r"The period, (\S+) and then (\S+) s", run("visits --riser 1 --compare 1 2"))
    assert [float(each) for each in said.groups()] == approx([11, 12.5], rel=0.025)  # half a spectral line


def test_a_live_second_that_a_better_clock_replaces_is_counted_again(session):
    def append(second, stress_mpa, clock):
        row = {"AXIAL_STRESS": stress_mpa, "MAX_BENDING_STRESS": 0.0, "BENDING_DIR": 0.0}
        with session.station.database.write() as connection:
            append_sample(connection, 1, MIDNIGHT + second, row | {tags.TIME_SOURCE: float(clock)})

    edit_riser(session, fatigue=BASIS, hot_spot=[WELD | {"thickness_mm": 25}])
    for second, stress_mpa in enumerate([0.0, 100.0, 0.0]):
        append(second, stress_mpa, TimeSource.COMPUTER)
    assert sums(session)[0] == approx(100**3 / 10**11.764)
    append(1, 200.0, TimeSource.GPS)
    assert sums(session)[0] == approx(200**3 / 10**11.764)
