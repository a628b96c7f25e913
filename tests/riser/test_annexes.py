import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from acquisition.files.peak_lists import wavelength_columns
from acquisition.links.fbg_link import wavelengths_nm
from app.pipeline import process
from riser import tags
from riser.angles import top_angles_deg, wrap_deg
from riser.peaks import assign_peaks
from riser.samples import Block, Missing, why_missing
from riser.zeroing import KnownLoad, zero_wavelengths_nm
from simulator.sensors import attitude_deg
from simulator.simulation import demo_site
from tests.harness import REFERENCE, assert_matches, edited, read_csv, reference_site

RISER = reference_site()[1]


def angles(roll, pitch, heading, azimuth=200.0, beta=None):
    found = top_angles_deg(*(np.array([v], float) for v in (roll, pitch, heading)), azimuth, beta)
    return {tag: float(values[0]) for tag, values in found.items()}


@pytest.mark.parametrize(
    ("given_file", "disabled", "expected"),
    [("raw", [], "raw"), ("strains", [], "strains"), ("strains", [2, 3], "strains.pairs-2-3-disabled")],
)
def test_reference_answers(given_file, disabled, expected):
    riser = edited(reference_site(), lambda d: d["riser"][0]["fbg"].update(disabled_pairs=disabled))[1]
    found = process(read_csv(REFERENCE / f"{given_file}.csv"), riser)
    assert_matches(found, read_csv(REFERENCE / f"{expected}.expected.csv"))


def test_one_row_at_a_time_gives_the_same_as_a_block():
    raw = read_csv(REFERENCE / "raw.csv")
    rows = {int(s): process(raw.between(s, s + 1), RISER).row(0) for s in raw.seconds}
    assert_matches(Block.of_rows(rows), process(raw, RISER), 1e-9)


@pytest.mark.parametrize(
    ("imu", "psi"), [((0, 12, 200), 0), ((12, 0, 290), -90), ((-6.06652, 10.37307, 169.44883), 30)]
)
def test_the_same_hang_whichever_way_the_clamp_is_turned(imu, psi):
    expected = {"MISALIGNMENT": psi, "TOP_YAW": 0, "TOP_PITCH": -12, "TOP_ROLL": 0, "TOP_ANGLE": 12}
    assert angles(*imu) == approx(expected, abs=1e-4)


@given(st.floats(-40, 40), st.floats(-40, 40), st.floats(-179, 179), st.floats(0, 360))
def test_angles_survive_the_round_trip_through_rotation_matrices(roll, pitch, psi, azimuth):
    sensed = attitude_deg(np.array([roll]), np.array([pitch]), np.array([psi]), azimuth)
    found = angles(*(v[0] for v in sensed), azimuth)
    assert (found["TOP_ROLL"], found["TOP_PITCH"], found["MISALIGNMENT"]) == approx(
        (roll, pitch, psi), abs=1e-7
    )


def test_with_beta_stored_a_lost_gyro_loses_only_yaw_and_misalignment():
    found = angles(12, 0, np.nan, beta=-90.0)
    assert [tag for tag, value in found.items() if np.isnan(value)] == ["MISALIGNMENT", "TOP_YAW"]
    assert found["TOP_PITCH"] == approx(-12)


def test_directions_wrap_to_plus_180():
    assert wrap_deg(np.array([-180.0, 180, 540, -181])).tolist() == [180, 180, 180, 179]


def free_pipe_nm(temperature_c):
    """Steel's expansion and the grating's own response, worked by hand."""
    warming = temperature_c - 20
    return {
        g.name: g.zero_nm + warming / 35.7
        if g.polynomial_c
        else g.zero_nm * (1 + 0.796 * (11.7 + 7.03) * warming * 1e-6)
        for g in RISER.fbg.main.gratings
    }


def loads_of(wavelengths):
    return process(
        Block.of_rows({0: {f"MAIN_WAVELENGTH_{name}": nm for name, nm in wavelengths.items()}}), RISER
    ).row(0)


def test_a_free_pipe_that_warms_up_carries_no_tension():
    found = loads_of(free_pipe_nm(60))
    assert (found["AXIAL_TENSION"], found["TEMPERATURE_1"]) == approx((0, 60), abs=0.01)


@pytest.mark.parametrize(
    ("dead", "reason"),
    [
        ("L1 L2 L3 H4 H5 H6", Missing.TOO_FEW_PAIRS),
        ("T1 T2 T3 T4", Missing.NO_TEMPERATURE),
        ("L1 L2 L3 H4 H5 T1", None),
    ],
)
def test_a_missing_result_says_why(dead, reason):
    assert (
        why_missing(loads_of(free_pipe_nm(30) | dict.fromkeys(dead.split(), np.nan))["AXIAL_TENSION"])
        is reason
    )


def test_zeroing_under_a_known_load_makes_the_gauges_read_that_load():
    measured = {name: nm + 0.3 for name, nm in free_pipe_nm(25).items()}
    zeros = zero_wavelengths_nm(measured, RISER.fbg.main, RISER.pipe, KnownLoad(31, 2100, 0, 40, 75))
    site = edited(
        reference_site(),
        lambda d: [g.update(zero_nm=zeros[g["name"]]) for g in d["riser"][0]["fbg"]["main"]["gratings"]],
    )
    found = process(
        Block.of_rows({0: {f"MAIN_WAVELENGTH_{n}": nm for n, nm in measured.items()}}), site[1]
    ).row(0)
    assert [found[t] for t in ("TEMPERATURE_2", "AXIAL_TENSION", "BENDING_MOMENT", "BENDING_DIR")] == approx(
        [31, 2100, 40, 75]
    )


def test_peaks_go_by_window_not_by_position():
    found = assign_peaks([1588.2, 1300.0, 1476.1, 1468.4, 1475.0], RISER.fbg.main)
    assert (found["T1"], found["L1"]) == (1588.2, 1468.4)
    assert (why_missing(found["L2"]), why_missing(found["L3"])) == (Missing.AMBIGUOUS, Missing.NO_PEAK)


@given(
    st.lists(st.lists(st.integers(14640, 14850).map(lambda n: n / 10), max_size=5), min_size=4, max_size=4)
)
def test_files_assign_peaks_exactly_as_live_sweeps_do(lists):
    fbg = demo_site()[1].fbg
    peaks = dict(zip(fbg.branches, lists, strict=True))
    columns = wavelength_columns(
        1, {b: (np.zeros(len(nm), np.intp), np.array(nm, float)) for b, nm in peaks.items()}, fbg
    )
    live = wavelengths_nm(peaks, fbg)
    assert len(live) == 2 * len(tags.GRATINGS)
    assert {t: c.tobytes() for t, c in columns.items()} == {
        t: np.float64(v).tobytes() for t, v in live.items()
    }
