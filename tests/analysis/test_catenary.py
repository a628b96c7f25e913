"""Expected values are from Huang, Hu and Yin (2018), Tables 3, 4 and 6."""

import math

import numpy as np
import pytest
from pytest import approx

from analysis.catenary import solve
from analysis.touchdown import as_installed, explanations, mean_direction_deg
from riser.angles import top_angles_deg
from riser.config import Design
from riser.errors import Refusal

SCR = Design(height_m=2400.3, top_angle_deg=12, wet_weight_kg_m=168, box_length_m=40, box_width_m=40)
WAVE = SCR.model_copy(update={"buoyant_weight_kg_m": -261, "upper_length_m": 2500, "buoyant_length_m": 600})
TABLE_4 = [
    (SCR, [1592.46, 1554.91, 1518.9, 1484.35, 1451.19, 1419.36, 1388.81, 1359.46, 1331.28, 1304.22, 1278.22]),
    (
        WAVE,
        [2434.08, 2421.54, 2409.90, 2399.24, 2389.40, 2380.28, 2371.82, 2363.96, 2356.65, 2349.83, 2343.49],
    ),
]


@pytest.mark.parametrize(
    ("design", "length_m", "distance_m"), [(SCR, 2964.12, 1419.36), (WAVE, 3816.9, 2380.28)]
)
def test_table_3(design, length_m, distance_m):
    assert (solve(design).suspended_length_m, solve(design).tdp_distance_m) == approx(
        (length_m, distance_m), abs=0.1
    )


def test_top_tension_is_weight_times_height_over_one_less_the_sine():
    assert solve(SCR).top_tension_kn == approx(168 * 9.80665e-3 * 2400.3 / (1 - math.sin(math.radians(12))))


@pytest.mark.parametrize(("design", "distances_m"), TABLE_4)
def test_table_4(design, distances_m):
    assert [solve(design, 24.384 * percent).tdp_distance_m for percent in range(-5, 6)] == approx(
        distances_m, abs=0.1
    )


def test_table_6():
    found = [solve(SCR.model_copy(update={"slope_deg": slope})).tdp_distance_m for slope in range(-4, 5)]
    assert found == approx(
        [1377.33, 1387.55, 1398.00, 1408.68, 1419.56, 1430.66, 1441.94, 1452.41, 1464.05], abs=1.2
    )


@pytest.mark.parametrize(
    ("design", "change", "offset_m", "words"),
    [
        (WAVE, {"upper_length_m": 5000}, 0, "seabed"),
        (WAVE, {"buoyant_length_m": 6000}, 0, "seabed|above the hang-off"),
        (SCR, {}, 2000, "slack"),
        (SCR, {}, -1600, "taut"),
        (SCR, {"top_angle_deg": 80, "slope_deg": -20}, 0, "steeper"),
    ],
)
def test_impossible_geometry(design, change, offset_m, words):
    with pytest.raises(Refusal, match=words):
        solve(design.model_copy(update=change), offset_m)


def test_the_touchdown_point_its_uncertainty_and_its_box():
    def reach_m(angle_deg):  # the textbook catenary
        sine = math.sin(math.radians(angle_deg))
        return 2400.3 * sine / (1 - sine) * math.acosh(1 / sine)

    found = as_installed(SCR, 12.1, 0.0)
    assert (found.along_m, found.along_error_m) == approx(
        (reach_m(12.1) - reach_m(12), (reach_m(12.15) - reach_m(12.05)) / 2)
    )
    verdicts = [
        as_installed(SCR, angle, turn).verdict(SCR)
        for angle, turn in ((12.1, 0), (12.22, 0), (12.5, 0), (12, 2))
    ]
    assert verdicts == ["inside", "uncertain", "outside", "outside"]


def test_a_riser_whose_plane_is_turned_left():
    """Heading 190 is 10° to the left of azimuth 200."""
    angles = top_angles_deg(np.zeros(1), np.array([12.0]), np.array([190.0]), 200, None)
    assert mean_direction_deg(angles["TOP_PITCH"][0], angles["TOP_ROLL"][0]) == approx((12, 10))


def test_explanations_find_the_papers_causes():
    found = explanations(SCR, 1451.19)
    assert (found["offset_m"][0], found["slope_deg"][0], found["weight_percent"]) == (
        approx(-24.38, abs=0.1),
        approx(2.87, abs=0.05),
        None,
    )
    lighter = solve(WAVE.model_copy(update={"buoyant_weight_kg_m": -261 * 0.95})).tdp_distance_m
    assert explanations(WAVE, lighter)["buoyancy_percent"][0] == approx(-5, abs=0.01)
