import json

import numpy as np
import pypdf
import pytest
from pytest import approx
from python_calamine import CalamineWorkbook

from analysis.fatigue import Method
from analysis.sn_curves import dnv_curve
from app.usecases import analysis, history
from app.usecases.analysis import Scope
from riser.errors import Refusal
from riser.samples import Block
from tests.harness import T0, at_sea, edit_riser

METHOD = Method(dnv_curve("D", "cp"))
TABLE_14 = """Results for the riser top
Id;Load Case;Top Angle (deg.);;Top Tension (kN);;Shear Force (1);Bending Moment (1);Curvat. 1/m
;;Min;Max;Min;Max;(kN) Max;(kN.m) Max;Max
1;GA-1;9,5;14,5;1500;3000;80;100;0,01
2;GA-2;9,0;14,0;1600;3100;85;90;0,01
3;GB-1;7,5;16,5;1200;3600;99;140;0,02
4;GH-1;8,0;17,0;1550;3300;99;95;0,02
5;GI-1;0,5;3,0;100;9000;99;900;0,02
"""
TABLE_16 = """Load Case,BSR Region (1),,,,,,,,,,,,,
,FMax with assoc. BR and TA,,,FMin with assoc. BR and TA,,,\
TAMax with assoc. F,,TAMin with assoc. F,,Max ShF & assoc. BM,,Max BM & assoc. ShF,
,FMax (kN),BR (m),TA (deg.),FMin (kN),BR (m),TA (deg.),\
TAMax (deg.),F (kN),TAMin (deg.),F (kN),ShFMax (kN),BM (kN.m),BMMax (kN.m),ShF (kN)
GA-01,3100,9,1,1500,9,1,14.5,1,9,1,80,1,100,1
GB-01,3600,9,1,1200,9,1,17,1,7.5,1,80,1,140,1
GE-01,9000,9,1,10,9,1,3,1,0.5,1,80,1,900,1
"""
PLAIN = """case,condition,tension_min_kn,Tension max (MN),angle_min_deg,angle_max_deg,moment_max_knm
calm,Normal operation,1500,3.1,9,14.5,100
storm,extreme,1200,3.6,7.5,17,140
"""


def test_a_sound_riser_passes_commissioning_once_beta_is_stored(admin, tmp_path):
    at_sea(admin)
    edit_riser(admin, misalignment_deg=None, name="<b>A&B</b>")
    assert analysis.commissioning(admin, Scope(1)).data["open_items"] == ["Misalignment stored"]
    assert (
        analysis.store_misalignment(admin, Scope(1))
        == admin.station.site[1].misalignment_deg
        == approx(-18, abs=0.05)
    )
    analysis.save_report(admin, analysis.commissioning(admin, Scope(1)), tmp_path / "a.pdf")
    text = " ".join(
        " ".join(page.extract_text() for page in pypdf.PdfReader(tmp_path / "a.pdf").pages).split()
    )
    assert all(
        part in text
        for part in (
            "PASSED",
            "<b>A&B</b>",
            "version 3",
            "chief, at 2026-03-15 00:00:00 UTC",
            "Residuals of the plane fit",
        )
    )


@pytest.mark.parametrize(
    ("tag", "change", "item", "words"),
    [
        ("MAIN_WAVELENGTH_L6", lambda v: v + 0.1, "Plane fit", "pair 6"),
        ("REDT_WAVELENGTH_H2", lambda v: v * np.nan, "Alive: redundant loop", "H2"),
        (
            "IMU_ROLL",
            lambda v: v + np.random.default_rng(1).normal(0, 0.2, len(v)),
            "Noise: IMU",
            "deg on IMU_ROLL",
        ),
        ("IMU_PITCH", lambda v: -v, "Plausible: Top angle", "negative pitch"),
        ("GYRO_HEADING", lambda v: v * 0 + 218, "Noise: Gyro", "never changes"),
    ],
)
def test_commissioning_exposes_a_bad_sensor(admin, tag, change, item, words):
    at_sea(admin, 300, lambda columns: columns.update({tag: change(columns[tag])}))
    data = analysis.commissioning(admin, Scope(1)).data
    assert item in data["open_items"] and words in next(
        c["detail"] for c in data["checks"] if c["name"] == item
    )


@pytest.mark.parametrize(
    "table",
    [TABLE_14, TABLE_16, PLAIN, "\n".join(",".join(line.split(",")[::-1]) for line in PLAIN.splitlines())],
    ids=["PPC-006", "PZ9-004", "plain", "reversed"],
)
def test_limits_are_proposed_from_a_design_report(session, tmp_path, table):
    (tmp_path / "design.csv").write_text(table)
    analysis.import_load_cases(session, 1, tmp_path / "design.csv")
    analysis.accept_limits(session, 1, analysis.propose_limits(session, 1))
    assert {limit.tag: list(limit.thresholds.values()) for limit in session.station.site[1].limit} == {
        "AXIAL_TENSION": [500, 1000, 4500, 5000],
        "EFFECTIVE_TENSION": [1200, 1500, 3100, 3600],
        "TOP_ANGLE": [7.5, 9, 14.5, 17],
        "BENDING_MOMENT": [100, 140],
    }


def test_a_case_whose_condition_is_unknown_is_refused(session, tmp_path):
    (tmp_path / "design.csv").write_text(TABLE_14.replace("GB-1", "storm"))
    with pytest.raises(Refusal, match="row 6: give storm a condition"):
        analysis.import_load_cases(session, 1, tmp_path / "design.csv")


def test_each_extreme_comes_with_the_loads_of_its_second_and_its_share(session):
    edit_riser(session, load_case=[{"name": "GA-1", "condition": "normal", "tension_max_kn": 2500.0}])
    loads = {"EFFECTIVE_TENSION": [2000, 3000, 1000], "TOP_ANGLE": [15, 12, 11], "BENDING_MOMENT": [1, 2, 3]}
    history.store_raw(
        session,
        1,
        Block(T0 + np.array([0, 5000, 9999]), {tag: np.array(v, float) for tag, v in loads.items()}),
    )
    data = analysis.extremes(session, Scope(1)).data
    assert data["extremes"][0] == {
        "extreme": "tension_max_kn",
        "value": 3000,
        "time_utc": "2026-03-14T01:23:20Z",
        "design": 2500,
        "load_case": "GA-1",
        "share": 1.2,
        "beyond_design": True,
        "at_that_second": {"EFFECTIVE_TENSION": 3000, "TOP_ANGLE": 12, "BENDING_MOMENT": 2},
    }
    assert data["coverage"]["TOP_ANGLE"] == 3 / 10_000


def test_the_demos_integrity_report_is_true_to_its_sea(admin, tmp_path):
    at_sea(admin, 7300)
    report = analysis.integrity(admin, Scope(1, T0, T0 + 14_600), METHOD)
    data = json.loads(json.dumps(report.data, allow_nan=False))
    assert (
        data["touchdown"]["as_installed"]["top_angle_deg"] == approx(12, abs=0.02)
        and data["touchdown"]["box"] == "inside"
    )
    assert data["touchdown"]["tension_difference_percent"] == approx(0, abs=0.5)
    assert data["fatigue"]["coverage"] == data["coverage"]["tags"]["AXIAL_TENSION"] == 0.5
    assert data["motion"]["tags"]["TOP_ROLL"]["significant_amplitude"] == approx(
        2 * (0.4**2 + 0.2**2 / 2) ** 0.5, rel=0.1
    )
    analysis.save_report(admin, report, tmp_path / "a.pdf")
    analysis.save_report(admin, report, tmp_path / "a.xlsx")
    titles = [
        "Data coverage",
        "Design envelope",
        "Touchdown point",
        "Fatigue",
        "Fatigue ledger",
        "Motion",
        "Limit events",
    ]
    assert all(
        title in "".join(p.extract_text() for p in pypdf.PdfReader(tmp_path / "a.pdf").pages)
        for title in titles
    )
    book = CalamineWorkbook.from_path(tmp_path / "a.xlsx")
    assert book.sheet_names[:7] == titles
    assert {row[0]: row[1] for row in book.get_sheet_by_name("Fatigue").to_python()}[
        "Damage at the worst point"
    ] == approx(data["fatigue"]["damage"], rel=0.01)


def test_a_part_that_does_not_apply_says_why(admin):
    at_sea(admin, 100)
    assert "no strain gauges" in analysis.integrity(admin, Scope(3), METHOD).data["fatigue"]["unavailable"]
    with pytest.raises(Refusal, match="It has data from 2026-03-14"):
        analysis.fatigue(admin, Scope(1, T0 + 500), METHOD)


def test_a_record_full_of_gaps_is_called_unreliable_and_lone_samples_add_no_life(session):
    def store(day, keep):
        seconds = np.arange(3600)[keep]
        wave = 50 * np.sin(seconds * np.pi / 6)
        columns = {
            "AXIAL_STRESS": wave,
            "MAX_BENDING_STRESS": 0 * wave,
            "BENDING_DIR": 0 * wave,
            "TOP_ROLL": wave / 50,
        }
        history.store_raw(session, 1, Block(T0 + day * 86_400 + seconds, columns))

    def fatigue(first, end):
        return analysis.fatigue(session, Scope(1, T0 + first * 86_400, T0 + end * 86_400), METHOD).data

    store(0, slice(None))
    store(1, slice(None, None, 40))
    store(2, np.arange(3600) % 10 > 0)
    # 100 MPa every 12 s, with log a = 11.764.
    assert fatigue(0, 2)["life_years"] == approx(10**11.764 / 100**3 * 12 / (365.25 * 86_400), rel=0.01)
    assert not fatigue(0, 1)["broken_up"] and "360 stretches, of 9 s" in fatigue(2, 3)["warnings"][0]
    motion = analysis.motion(session, Scope(1, T0 + 86_400), []).data
    assert motion["tags"]["TOP_ROLL"]["status"] == "no stretch is long enough"
    assert "leave out 100% of the data" in motion["warnings"][0]
