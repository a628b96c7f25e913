"""Readings faster and slower than one a second."""

import shutil

import numpy as np
import polars as pl
import pytest
from pytest import approx

from app.usecases import history
from tests.campaigns import AREA_MM2, strains, write_rows
from tests.harness import CASES, T0, active, read_csv, stored

FATIGUE = "fatigue --riser 1 --curve D --environment cp --json"


@pytest.fixture
def load_case(session, run, tmp_path):
    def load_case(name):
        shutil.copy(CASES / f"{name}.csv", tmp_path / "a.csv")
        run("import @a.csv --riser 1")

    return load_case


def damage_of(cycles, range_kn):
    """Curve D with cathodic protection, on its slope of 5."""
    return cycles * (1000 * range_kn / AREA_MM2) ** 5 / 10**15.606


@pytest.mark.parametrize(
    ("name", "damage", "clips"), [("vibration_10hz", 4.501e-8, False), ("every_2_s", 2.446e-8, True)]
)
def test_damage_is_counted_at_the_rate_sampled(load_case, run, name, damage, clips):
    load_case(name)
    report = run(FATIGUE)
    assert report["damage"] == approx(damage, rel=0.02)
    assert any("too low" in warning for warning in report["warnings"]) == clips


def test_a_brief_overload_raises_its_limit_and_shows_at_every_zoom(session, load_case, run, tmp_path):
    load_case("overload_10hz")
    assert "RIG_1_AXIAL_TENSION:HH:imported" in active(session)
    for span_s in (10, 3000, 86_400, 365 * 86_400):
        envelope = history.trend(session, 1, ["AXIAL_TENSION"], T0, T0 + span_s)["AXIAL_TENSION"]
        assert np.nanmax(envelope.high) == approx(5400, abs=1)
    run("export @b.csv --riser 1")
    assert (
        len(read_csv(tmp_path / "b.csv")) == 5 and read_csv(tmp_path / "b.csv")["AXIAL_TENSION"].max() < 5000
    )
    extremes = run("envelope summary --riser 1 --json")["extremes"]
    assert max(each["value"] for each in extremes) > 4500  # effective tension; the samples stay below 3000


@pytest.mark.parametrize("suffix", ["csv", "parquet"])
def test_a_full_rate_export_imports_again_with_the_same_damage(load_case, run, tmp_path, suffix):
    load_case("vibration_10hz")
    damage = run(FATIGUE)["damage"]
    run(f"export @b.{suffix} --riser 1 --full-rate")
    assert len((pl.read_csv if suffix == "csv" else pl.read_parquet)(tmp_path / f"b.{suffix}")) == 600
    run("imports undo 1")
    run(f"import @b.{suffix} --riser 1")
    assert run(FATIGUE)["damage"] == approx(damage, rel=1e-4)


def test_bursts_count_their_own_cycles_and_their_own_time(session, run, tmp_path):
    burst_s = np.arange(0, 1200, 0.5)
    times_s = np.concatenate([T0 + 10_800 * burst + burst_s for burst in range(3)])
    means_kn = np.repeat([2000, 3500, 2500], len(burst_s))
    write_rows(tmp_path / "a.csv", times_s, strains(means_kn + 200 * np.cos(2 * np.pi * times_s / 10)))
    run("import @a.csv --riser 1")
    report = run(FATIGUE)
    assert report["damage"] == approx(damage_of(360, 400), rel=0.01)
    assert report["life_years"] == approx(3600 / report["damage"] / (365.25 * 86_400), rel=0.01)


def test_above_100_hz_readings_are_reduced_and_the_import_says_so(session, run, tmp_path):
    times_s = np.arange(0, 4, 0.002)
    write_rows(tmp_path / "a.csv", T0 + times_s, strains(2500 + 200 * np.cos(2 * np.pi * times_s)))
    assert "Faster than 100 Hz" in run("import @a.csv --riser 1")
    assert len(stored(session)) == 4 and history.export(session, tmp_path / "b.csv", 1) == 4
    run("export @c.csv --riser 1 --full-rate")
    assert len(pl.read_csv(tmp_path / "c.csv")) == 400


def test_a_spectrum_finds_a_vibration_above_half_a_hertz(session, run, tmp_path):
    times_s = np.arange(0, 1300, 0.1)
    columns = {"IMU_ROLL": np.sin(2 * np.pi * 1.25 * times_s), "IMU_PITCH": 12 + 0 * times_s}
    write_rows(tmp_path / "a.csv", T0 + times_s, columns | {"GYRO_HEADING": 218 + 0 * times_s})
    run("import @a.csv --riser 1")
    report = run("motion --riser 1 --json")
    assert report["tags"]["TOP_ROLL"]["tz_s"] == approx(0.8, rel=0.02)


@pytest.mark.parametrize(("step_s", "jitter_s"), [(1, 0.002), (1.01, 0), (1, 0.2), (1.5, 0), (2, 0.05)])
def test_a_wandering_clock_makes_no_gaps(session, run, tmp_path, step_s, jitter_s):
    """Twenty readings a cycle, across an hour's end, with one true gap."""
    index = np.delete(np.arange(2011), np.s_[1001:1010])
    times_s = T0 + 3000 + step_s * index + np.random.default_rng(1).uniform(-jitter_s, jitter_s, len(index))
    write_rows(tmp_path / "a.csv", times_s, strains(2500 + 200 * np.cos(index * np.pi / 10)))
    run("import @a.csv --riser 1")
    report = run(FATIGUE)
    assert report["damage"] == approx(damage_of(100, 400), rel=0.001)
    assert report["covered_s"] == approx(2002 * step_s, rel=0.005)
    (spot,) = run("ledger --riser 1 --json")["hot_spots"]
    assert spot["measured_damage"] == approx(damage_of(100, 400), rel=0.01)
