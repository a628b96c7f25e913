"""The examples of docs/python.md run, on a real data folder, and give the values that were put in."""

import re
from datetime import UTC, datetime

import numpy as np
import pytest
from pytest import approx

from app.usecases import imports, notebook
from riser.errors import Refusal
from tests.harness import PASSWORD, ROOT, T0, edit_riser, write_csv
from tests.ledgers import BASIS, WELD

SECONDS, PERIOD_S = 1200, 12
MEAN_MPA, AMPLITUDE_MPA, ANGLE_DEG = 100, 20, 12
NO_PITCH_AT = 5


def import_a_swell(session, folder):
    """Pure tension, for which Hooke's law gives the strains."""
    pipe = session.station.site[1].pipe
    stress_mpa = MEAN_MPA + AMPLITUDE_MPA * np.cos(2 * np.pi * np.arange(SECONDS) / PERIOD_S)
    strain_ue = 1000 * stress_mpa / pipe.youngs_modulus_gpa
    columns = {f"LONG_STRAIN_{pair}": strain_ue for pair in range(1, 9)}
    columns |= {f"HOOP_STRAIN_{pair}": -pipe.poisson * strain_ue for pair in range(1, 9)}
    steady = {"TEMPERATURE_1": pipe.reference_temperature_c, "IMU_ROLL": 0, "GYRO_HEADING": 200}
    columns |= {tag: np.full(SECONDS, value) for tag, value in steady.items()}
    columns["IMU_PITCH"] = np.where(np.arange(SECONDS) == NO_PITCH_AT, np.nan, ANGLE_DEG)
    imports.import_files(session, [write_csv(folder / "swell.csv", **columns)], 1)
    return stress_mpa


def test_the_page_runs_and_its_values_are_right(session, operator, tmp_path, monkeypatch):
    edit_riser(session, fatigue=BASIS, hot_spot=[WELD | {"thickness_mm": 25}])
    stress_mpa = import_a_swell(session, tmp_path)
    monkeypatch.setenv("RRMS_USER", operator.user)
    monkeypatch.setenv("RRMS_PASSWORD", PASSWORD)

    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    names = {}
    for example in re.findall(r"```python\n(.*?)```", page, re.DOTALL):
        exec(example, names)

    assert (names["first_s"], names["last_s"]) == (T0, T0 + SECONDS - 1)
    assert names["units"]["AXIAL_STRESS"] == "MPa"
    assert names["table"]["time_utc"][0] == datetime(2026, 3, 14, tzinfo=UTC)
    assert names["table"]["TOP_ANGLE"].is_null().arg_true().to_list() == [NO_PITCH_AT]
    assert names["stress_mpa"] == approx(stress_mpa, abs=0.001)
    assert names["by_minute"]["mean_angle_deg"].to_list() == approx([ANGLE_DEG] * 20)
    assert names["by_minute"]["stress_range_mpa"].to_list() == approx([2 * AMPLITUDE_MPA] * 20, abs=0.001)
    assert (names["angle"].mean, names["angle"].count) == (approx(ANGLE_DEG), SECONDS - 1)

    # DNV-RP-C203 curve D with cathodic protection, beyond its knee: log N = 15.606 − 5 log S.
    damage = SECONDS / PERIOD_S * (2 * AMPLITUDE_MPA) ** 5 / 10**15.606
    [spot] = names["spots"].to_dicts()
    assert (spot["name"], spot["verdict"], spot["covered_s"]) == ("Top weld", "too little data", SECONDS)
    assert spot["measured_damage"] == approx(damage, rel=0.01)
    assert names["visits"]["duration_s"].to_list() == [SECONDS]
    [riser] = names["fleet"].to_dicts()
    assert (riser["name"], riser["last_visit_utc"]) == ("PO-01", "2026-03-14T00:20:00Z")
    assert riser["top_angle_deg"] == approx(ANGLE_DEG)


def test_the_full_rate_has_every_reading_at_its_own_time(session, tmp_path):
    pitches_deg = [10 + step / 100 for step in range(40)]
    lines = [f"2026-03-14T00:00:{step / 4:06.3f}Z,0,{pitch}" for step, pitch in enumerate(pitches_deg)]
    (tmp_path / "fast.csv").write_text(
        "\n".join(["time_utc,IMU_ROLL,IMU_PITCH", *lines, ""]), encoding="utf-8"
    )
    imports.import_files(session, [tmp_path / "fast.csv"], 1)

    table = notebook.samples(session, 1, "RIG_1_IMU_PITCH", full_rate=True)

    assert table["IMU_PITCH"].to_list() == approx(pitches_deg)
    assert table["time_utc"].dt.epoch("ms").to_list() == [1000 * T0 + 250 * step for step in range(40)]
    assert len(notebook.samples(session, 1, ["IMU_PITCH"])) == 10


def test_no_data_gives_the_columns_and_a_wrong_tag_is_refused(session):
    table = notebook.samples(session, 1, ["TOP_ANGLE", "top_angle"])
    assert (table.columns, len(table)) == (["time_utc", "TOP_ANGLE"], 0)
    assert "AXIAL_STRESS" in notebook.samples(session, 1).columns
    with pytest.raises(Refusal, match="Did you mean TOP_ANGLE"):
        notebook.samples(session, 1, ["TOP_ANGEL"])
