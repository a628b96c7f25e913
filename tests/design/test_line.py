"""The line's statics and dynamics, against closed forms and values computed apart from RRMS."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from analysis.design import dynamics
from analysis.design.mesh import COUPLING_S
from analysis.design.results import analyse
from analysis.design.solver import Unstable, opened
from analysis.design.statics import Piece, at_rest, displaced, even_pieces
from analysis.design.waves import Harmonic
from app.design.files import read_model
from riser.errors import Refusal
from tests.design.models import (
    DEEP,
    FLOATS,
    GRAVITY,
    LAZY,
    PIPE,
    SHALLOW,
    WET_KN_M,
    heaving,
    line_of,
    write_toml,
)


def top_range_kn(result):
    return result.peaks["top.tension_min"].tension_kn, result.peaks["top.tension_max"].tension_kn


def test_the_deep_riser_hangs_with_its_known_tension():
    assert at_rest(line_of(DEEP)).top_tension_kn == approx(4989, abs=1)


@pytest.mark.parametrize(("period_s", "amplitude_m", "right_kn"), [(10, 1, 381), (15, 3, 457), (20, 1, 76.7)])
def test_the_deep_riser_has_its_known_tension_amplitudes(period_s, amplitude_m, right_kn):
    result = analyse(heaving(line_of(DEEP), period_s, amplitude_m, segment_m=30))
    low_kn, high_kn = top_range_kn(result)
    assert (high_kn - low_kn) / 2 == approx(right_kn, rel=0.04)
    assert result.settled and not result.slack


def test_a_line_that_hardly_moves_stays_on_the_catenary():
    top_kn = WET_KN_M * 200 / (1 - math.sin(math.radians(20)))
    bottom_kn = top_kn * math.sin(math.radians(20))
    result = analyse(heaving(line_of(SHALLOW), 5, 0.001, segment_m=8))
    assert top_range_kn(result) == approx((top_kn, top_kn), rel=0.005)
    assert result.peaks["top.angle_max"].angle_deg == approx(20, abs=0.1)
    assert result.peaks["anchor.tension_max"].tension_kn == approx(bottom_kn, rel=0.01)
    assert result.peaks["tdp.tension_min"].arc_m < result.suspended_max_m + 51
    assert result.radius_min_m == approx(bottom_kn / WET_KN_M, rel=0.05)
    assert result.suspended_max_m == approx(top_kn * math.cos(math.radians(20)) / WET_KN_M, abs=8)


def test_a_lazy_wave_bends_by_each_sections_weight():
    """Wherever a catenary is level, its radius is the horizontal tension over the weight of a metre."""
    result = analyse(heaving(line_of(LAZY), 5, 0.001, segment_m=5))
    level_kn = result.static_tension_kn * math.sin(math.radians(10))
    uplift_kn_m = (1025 * math.pi * 0.09 - FLOATS["mass_kg_m"]) * GRAVITY / 1000
    assert result.peaks["sag.radius_min"].radius_m == approx(level_kn / WET_KN_M, rel=0.05)
    assert result.peaks["hog.radius_min"].radius_m == approx(level_kn / uplift_kn_m, rel=0.05)
    assert result.peaks["hog.height_min"].height_m > result.peaks["sag.height_max"].height_m > 0


def test_with_too_little_buoyancy_the_sag_lies_on_the_seabed_and_an_arch_stands_beyond_it():
    laid = line_of(LAZY)
    upper, floats, lower = LAZY["section"]
    sections = [upper | {"length_m": 430.0}, floats | {"length_m": 40.0}, lower | {"length_m": 150.0}]
    job = replace(heaving(line_of(LAZY, section=sections), 5, 0.001, segment_m=5), laid=laid)
    result = analyse(job)
    level_kn = result.peaks["anchor.tension_max"].tension_kn
    assert top_range_kn(result) == approx((level_kn + 300 * WET_KN_M,) * 2, rel=0.01)
    # Along a catenary the tension changes by the weight of a metre for each metre of height.
    uplift_kn_m = (1025 * math.pi * 0.09 - FLOATS["mass_kg_m"]) * GRAVITY / 1000
    gained_kn = math.hypot(level_kn, 20 * uplift_kn_m) - level_kn
    arch_m = gained_kn / WET_KN_M + gained_kn / uplift_kn_m
    assert result.peaks["hog.height_max"].height_m == approx(arch_m, rel=0.05)
    assert result.peaks["sag.height_min"].height_m == 0


def test_a_free_vertical_rod_driven_at_its_top():
    line = line_of(DEEP, section=[DEEP["section"][0] | {"length_m": 2000.0, "drag": 0.0}])
    section, omega, amplitude_m = line.section[0], 2 * math.pi / 5, 0.2
    ea_n, weight_n_m = 1000 * section.ea_kn, section.wet_kg_m * GRAVITY
    arc_m = np.linspace(0, 2000, 21)
    nodes_m = np.zeros((21, 3))
    nodes_m[:, 2] = -10 - arc_m - weight_n_m * (2000 * arc_m - arc_m**2 / 2) / ea_n
    times_s = np.arange(0, 40, COUPLING_S)
    share = np.minimum(times_s / 25, 1)
    path_m = np.tile(nodes_m[0], (len(times_s), 1))
    path_m[:, 2] += amplitude_m * (share - np.sin(2 * np.pi * share) / (2 * np.pi)) * np.sin(omega * times_s)
    with opened(line, [Piece(section, 2000, 20)], nodes_m, 0.005, anchored=False) as solver:
        pulls_n = [solver.follow(path_m[at : at + 6], times_s[at])[2] for at in range(0, len(times_s) - 6, 5)]
    k = omega * math.sqrt(section.mass_kg_m / ea_n)
    assert np.ptp(pulls_n[-200:]) / 2 == approx(ea_n * k * amplitude_m * math.tan(k * 2000), rel=0.03)


@pytest.mark.parametrize("hang_off_depth_m", [10.0, -20.0])
def test_the_solver_agrees_with_the_statics_under_offset_and_current(hang_off_depth_m):
    line = line_of(SHALLOW, hang_off_depth_m=hang_off_depth_m)
    flow = ((0.0, 0.6, 1.0), (200.0, 0.2, 0.3))
    job = heaving(line, 5, 0.001, segment_m=10, offset_m=(-10.0, 5.0, 0.0), current=flow)
    history = dynamics.simulate(job)
    assert history.static.top_force_n[1] > 2000  # the current pushes it sideways
    assert history.top_force_n.mean(axis=0) == approx(history.static.top_force_n, abs=2500)


def test_a_near_offset_slackens_and_a_far_one_tightens():
    line = line_of(SHALLOW)
    rest = at_rest(line)
    for offset_m in (-15.0, 15.0):
        shape = displaced(line, even_pieces(line, 400), (offset_m, 0.0, -10.0), (), rest)
        scale_m = shape.top_force_n[0] / 1000 / WET_KN_M
        hanging_m = math.sqrt(200**2 + 400 * scale_m)
        reach_m = scale_m * math.asinh(hanging_m / scale_m) + 420 - hanging_m
        assert offset_m + reach_m == approx(rest.nodes_m[-1, 0], abs=0.5)


def test_waves_load_a_line_whose_top_is_still():
    line = line_of(SHALLOW)
    job = replace(heaving(line, 6, 0, segment_m=15), harmonics=(Harmonic(math.pi / 3, (0j,) * 6, 3 + 0j),))
    along = np.ptp(dynamics.simulate(job).top_force_n, axis=0)
    across = np.ptp(dynamics.simulate(replace(job, wave_towards_deg=90)).top_force_n, axis=0)
    assert along[0] > 500 and along[1] < 1
    assert across[1] > 500


def test_a_line_driven_faster_than_it_can_sink_is_flagged_slack():
    result = analyse(heaving(line_of(SHALLOW), 5, 2.5, segment_m=15))
    assert result.slack and result.lower("tension_min").tension_kn == 0


@pytest.mark.parametrize("step_s", [0.002, 0.004])
def test_too_long_a_step_is_never_a_result(step_s, monkeypatch):
    """At the first, MoorDyn raises nothing and its numbers stay finite."""
    monkeypatch.setattr(dynamics, "_MOST_PERIODS", 3)
    line = line_of(SHALLOW, top_angle_deg=5.0, section=[PIPE | {"length_m": 340.0}])
    job = heaving(line, 5, 1.5, segment_m=4)
    pieces, static, chosen_s = dynamics.prepared(job)
    assert chosen_s < step_s
    with pytest.raises(Unstable):
        dynamics.integrate(job, pieces, static, step_s)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"mass_kg_m": 60.0}, "The line floats"),
        ({"length_m": 2500.0}, "too short"),
        ({"length_m": 3.6}, "too short"),
        ({"mass_kg_m": 0.24}, "density"),
        ({"diameter_m": 300.0}, "diameter_m"),
        ({"ea_kn": 4e9}, "wave speed"),
        ({"ea_kn": 4000.0}, "wave speed"),
        ({"ei_knm2": 3.1e7}, "ei_knm2"),
        ({"mass": 240.0}, "mass"),
    ],
)
def test_a_bad_model_is_refused_plainly(tmp_path, change, message):
    path = write_toml(tmp_path / "bad.toml", DEEP | {"section": [DEEP["section"][0] | change]})
    with pytest.raises(Refusal, match=message):
        read_model(path)


@pytest.mark.parametrize(
    ("upper_m", "buoyant_m", "message"), [(150.0, 400.0, "reaches the surface"), (500.0, 30.0, "seabed")]
)
def test_buoyancy_that_surfaces_or_lets_the_sag_ground_is_refused(upper_m, buoyant_m, message):
    sections = [PIPE | {"length_m": upper_m}, FLOATS | {"length_m": buoyant_m}, PIPE | {"length_m": 700.0}]
    with pytest.raises(Refusal, match=message):
        at_rest(line_of(LAZY, section=sections))


def test_only_what_changes_a_result_changes_its_key():
    def key(**change):
        line = line_of(SHALLOW, section=[PIPE | change])
        return heaving(line, 8, 1).key

    assert key() == key(name="Top", allowable_tension_kn=900.0)
    assert key() != key(drag=1.1)
