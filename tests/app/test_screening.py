"""False readings stay out of the results, true ones stay in, and the operator is told."""

import csv
import shutil

import numpy as np
import pytest
from pytest import approx

from app.usecases import limits
from riser import tags
from riser.screening import marks
from riser.times import iso
from simulator.faults import Fault
from tests import campaigns
from tests.campaigns import strains
from tests.harness import CASES, T0, active, edit_riser, read_csv, stored, watching, write_csv

FATIGUE = "fatigue --riser 1 --curve D --environment cp --json"
WAVE_KN = 2500 + 200 * np.sin(np.arange(300) / 2)


@pytest.fixture
def load(session, run, tmp_path):
    def load(columns, **where):
        write_csv(tmp_path / "a.csv", **where, **columns)
        return run("import @a.csv --riser 1 --json")

    return load


def findings(report):
    return {(tag, each["reason"]) for each in report["screened"] for tag in each["tags"]}


@pytest.mark.parametrize(
    ("name", "screened", "unjudged"),
    [
        ("sea", set(), 0),
        ("gauge_spike", {"outvoted"}, 0),
        ("stray_peak", {"outvoted"}, 0),
        ("logger_code", {"impossible"}, 1),
        ("wild_thermometer", {"outvoted"}, 0),
        ("frozen_gauge", {"frozen"}, 0),
    ],
)
def test_one_sea_gives_the_same_loads_and_damage_through_each_fault(
    session, run, tmp_path, name, screened, unjudged
):
    shutil.copy(CASES / f"{name}.csv", tmp_path / "a.csv")
    report = run("import @a.csv --riser 1 --json")
    assert {reason for _, reason in findings(report)} == screened
    expected = read_csv(CASES / "sea.expected.csv")
    found = stored(session).on(expected.seconds)
    known = ~np.isnan(found["AXIAL_TENSION"])
    assert (~known).sum() == unjudged
    for tag in ("AXIAL_TENSION", "BENDING_MOMENT"):
        assert found[tag][known] == approx(expected[tag][known], abs=0.05)
    assert run(FATIGUE)["damage"] == approx(3.576e-8, rel=0.02)


def test_a_screened_reading_is_kept_and_named_in_exports_and_reports(load, run, tmp_path):
    columns = strains(WAVE_KN)
    columns["LONG_STRAIN_3"][40] = 3500
    assert findings(load(columns)) == {("LONG_STRAIN_3", "outvoted")}
    run("export @b.csv --riser 1 --quality")
    with (tmp_path / "b.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert float(rows[40]["RIG_1_LONG_STRAIN_3 [µε]"]) == 3500
    assert float(rows[40]["RIG_1_AXIAL_TENSION [kN]"]) == approx(WAVE_KN[40], abs=0.001)
    assert [i for i, row in enumerate(rows) if "outvoted" in row["screened"]] == [40]
    for command in ("fatigue --curve D --environment cp", "envelope summary"):
        assert "2026-03-14 00:00:40" in run(f"{command} --riser 1")


@pytest.mark.parametrize("seed", range(3))
def test_noisy_gauges_with_offsets_all_stay(session, load, seed):
    columns = strains(np.full(3000, 2500), noise_ue=15, seed=seed)
    for pair, offset_ue in zip(range(1, 9), np.random.default_rng(seed).uniform(-40, 40, 8), strict=True):
        columns[f"LONG_STRAIN_{pair}"] += offset_ue
    assert not load(columns)["screened"]
    # With all eight pairs, Annex B's plane has their mean as its axial part.
    long_ue, hoop_ue = (
        np.mean([columns[f"{kind}_STRAIN_{i}"] for i in range(1, 9)], 0) for kind in ("LONG", "HOOP")
    )
    assert stored(session)["AXIAL_STRESS"] == approx(0.207 / 0.91 * (long_ue + 0.3 * hoop_ue), abs=1e-6)


@pytest.mark.parametrize("pairs", [(1, 2), (3, 7), (2, 5)])
def test_two_false_gauges_at_once_are_both_outvoted(session, load, pairs):
    columns = strains(WAVE_KN, noise_ue=2)
    for pair in pairs:
        columns[f"LONG_STRAIN_{pair}"][100] += 1500
    assert findings(load(columns)) == {(f"LONG_STRAIN_{pair}", "outvoted") for pair in pairs}
    assert stored(session)["AXIAL_TENSION"] == approx(WAVE_KN, abs=20)


def test_too_few_gauges_to_vote_are_kept_and_marked(session, load):
    columns = {k: v for k, v in strains(WAVE_KN).items() if k[-1] in "147" or k.startswith("TEMP")}
    assert load(columns)["unchecked"] == 300
    assert stored(session)["AXIAL_TENSION"] == approx(WAVE_KN, abs=0.001)


@pytest.mark.parametrize(("peak_kn", "limit"), [(6000, "AXIAL_TENSION:HH"), (12_000, "STRAIN:past_yield")])
def test_a_true_overload_stays_raises_its_limit_and_fatigue_names_its_time(
    session, load, run, peak_kn, limit
):
    tension_kn = WAVE_KN.copy()
    tension_kn[150] = peak_kn
    assert not load(strains(tension_kn))["screened"]
    assert stored(session)["AXIAL_TENSION"][150] == approx(peak_kn)
    assert f"RIG_1_{limit}:imported" in active(session)
    assert any(iso(T0 + 150) in warning for warning in run(FATIGUE)["warnings"])


def test_thresholds_are_settings_and_screening_that_lasts_is_a_limit(session, load):
    columns = strains(WAVE_KN)
    columns["LONG_STRAIN_3"][40:70] += 100
    assert not load(columns)["screened"]
    edit_riser(session, screening={"outvote_ue": 60})
    assert findings(load(columns, start_s=T0 + 1000)) == {("LONG_STRAIN_3", "outvoted")}
    assert "RIG_1_LONG_STRAIN_3:screened:imported" in active(session)


def test_online_a_stray_peak_in_a_dead_gratings_window_is_outvoted(admin):
    with watching(admin) as watch:
        watch.faults += [Fault("dead-grating", 1, "L5"), Fault("stray-peak", 1, "L5")]
        values = watch.run(12).risers[1].values
        assert [gauge for gauge, _ in marks.faults_in(values[tags.SCREENED])] == ["LONG_STRAIN_5"]
        assert "RIG_1_LONG_STRAIN_5:screened" in active(admin)
        assert np.ptp(stored(admin)["HOOP_STRESS"]) < 5
        assert not [event for event in limits.log(admin) if event.level in ("H", "HH", "L", "LL")]


def test_an_exclusion_is_audited_listed_in_reports_and_reversible(session, load, run, tmp_path):
    tension_kn = WAVE_KN.copy()
    tension_kn[150] = 4400
    load(strains(tension_kn))
    whole = run(FATIGUE)["damage"]
    run(f"exclude add --riser 1 --from {iso(T0 + 149)} --to {iso(T0 + 152)} --reason '=ROV contact'")
    report = run(FATIGUE)
    assert report["damage"] < whole / 20 and report["excluded"][0]["reason"] == "=ROV contact"
    run("export @b.csv --riser 1")
    assert read_csv(tmp_path / "b.csv")["AXIAL_TENSION"][150] == approx(4400)
    run(f"exclude remove {run('exclude list --riser 1 --json')[0]['id']}")
    assert run(FATIGUE)["damage"] == whole
    assert run("audit").count("=ROV contact") == 2


def test_a_dirty_campaign_has_its_clean_twins_damage_and_its_report_names_each_fault(session, run, tmp_path):
    """The `dirty` benchmark does the same with 30 days."""
    re_zero_s = campaigns.write_twins(tmp_path, hours=5)
    run("import @clean.csv --riser 1")
    clean = run(FATIGUE)
    run("imports undo 1")
    run(f"config import @re-zeroed.toml --from {iso(re_zero_s)}")
    run("import @dirty.csv --riser 1")
    dirty = run(FATIGUE)
    assert dirty["damage"] == approx(clean["damage"], rel=0.02)
    assert not clean["screened"] and findings(dirty) >= campaigns.FAULTS
    assert dirty["calibration_changes_utc"] == [iso(re_zero_s)]
    assert ["LONG_STRAIN_7"] in [each["tags"] for each in dirty["silent_gauges"]]
    assert ("LONG_STRAIN_1", "impossible") in findings(dirty)  # the logger's codes
