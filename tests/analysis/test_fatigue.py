import tracemalloc
from collections import Counter

import numpy as np
import pytest
import rainflow
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from analysis.fatigue import Fatigue, Method
from analysis.motion import Spectrum
from analysis.pace import Pace
from analysis.rainflow import Rainflow, count
from analysis.sn_curves import DNV, dnv_curve, own_curve
from riser.samples import Block

ASTM = np.array([-2, 1, -3, 5, -1, 3, -4, 4, -2.0])
D_AIR = Method(dnv_curve("D", "air"))


def tally(*pairs):
    found = Counter()
    for fulls, halves in pairs:
        for ranges, weight in ((fulls, 1), (halves, 0.5)):
            for size in ranges.tolist():
                found[size] += weight
    return sorted(found.items())


def assessed(method=D_AIR, wall_mm=25, seconds=None, **columns):
    length = len(next(iter(columns.values())))
    fatigue = Fatigue(method, wall_mm, 207)
    still = dict.fromkeys(("AXIAL_STRESS", "MAX_BENDING_STRESS", "BENDING_DIR"), np.zeros(length))
    fatigue.feed(Block(np.arange(length) + 5 if seconds is None else seconds, still | columns))
    return fatigue, fatigue.points[fatigue.finish()]


def test_the_standards_example():
    assert tally(count(ASTM)) == [(3, 0.5), (4, 1.5), (6, 0.5), (8, 1), (9, 0.5)]


@pytest.mark.parametrize(
    ("environment", "damage"), [("air", 7.1593e-7), ("cp", 1.5768e-6), ("free", 2.2491e-6)]
)
def test_its_damage_on_curve_d(environment, damage):
    _, worst = assessed(Method(dnv_curve("d", environment)), AXIAL_STRESS=10 * ASTM)
    assert (worst.damage, worst.life_years) == approx((damage, 9 / 31_557_600 / damage), rel=1e-4)


@given(
    st.integers(0, 10**6),
    st.integers(3, 3000),
    st.sampled_from([0, 1, 8]),
    st.lists(st.integers(0, 3000), max_size=6),
)
def test_it_equals_the_rainflow_package_wherever_the_blocks_end(seed, length, decimals, cuts):
    series = np.random.default_rng(seed).normal(0, 2, length).round(decimals)
    counter = Rainflow()
    found = tally(*(counter.feed(piece) for piece in (*np.split(series, sorted(cuts)), np.array([np.nan]))))
    assert found == [(size, n) for size, n in rainflow.count_cycles(series.tolist()) if size]


@pytest.mark.parametrize("name", DNV)
@pytest.mark.parametrize(("environment", "knee"), [("air", 7), ("cp", 6)])
def test_both_slopes_of_each_curve_meet_at_the_knee(name, environment, knee):
    """A mistyped digit in the table would part them."""
    curve = dnv_curve(name, environment)
    assert (curve.log_a - knee) / curve.m == approx((curve.log_a2 - knee) / 5, abs=5e-4)


def test_scf_thickness_and_a_users_curve():
    _, worst = assessed(Method(own_curve(3, 12, 0.25), scf=1.5), 40, AXIAL_STRESS=np.array([0, 100, 0.0]))
    assert worst.damage == approx((150 * (40 / 25) ** 0.25) ** 3 / 1e12)
    assert own_curve(3, 12.164, 0.2, 5, 1e7).log_a2 == approx(15.606, abs=0.001)


def test_the_worst_point_is_where_bending_adds_to_tension():
    wave = np.tile([0, 50.0], 10)
    fatigue, worst = assessed(AXIAL_STRESS=wave, MAX_BENDING_STRESS=wave, BENDING_DIR=np.full(20, 135.0))
    assert (fatigue.angles_deg[fatigue.points.index(worst)], worst.largest_mpa) == (135, approx(100))


def test_no_cycle_is_counted_across_a_gap():
    for options in (
        {"seconds": np.array([1, 2, 9, 10]), "AXIAL_STRESS": np.array([0, 1, 100, 101.0])},
        {"AXIAL_STRESS": np.array([0, 1, np.nan, 100, 101])},
    ):
        assert assessed(**options)[1].largest_mpa == 1


def test_a_stuck_gauge_and_a_missing_one_do_not_stop_the_others():
    fatigue, worst = assessed(AXIAL_STRESS=ASTM, LONG_STRAIN_1=np.full(9, 500.0), LONG_STRAIN_3=50 * ASTM)
    assert [gauge.status for gauge in fatigue.gauges[:3]] == [
        "no cycles",
        "no data",
        "OK",
    ] and worst.damage > 0


def test_memory_does_not_grow_with_the_series():
    fatigue, random, held = Fatigue(Method(D_AIR.curve, angles=8), 25, 207), np.random.default_rng(1), []
    for hour in range(240):
        if hour in (0, 216):
            tracemalloc.start()
        fatigue.feed(
            Block(
                3600 * hour + np.arange(3600),
                dict.fromkeys(
                    ("AXIAL_STRESS", "MAX_BENDING_STRESS", "BENDING_DIR"), random.normal(0, 9, 3600)
                ),
            )
        )
        if hour in (23, 239):
            held.append(tracemalloc.get_traced_memory()[1])
            tracemalloc.stop()
    assert held[1] < 1.2 * held[0] and all(len(point._rainflow._residue) < 60 for point in fatigue.points)


@pytest.mark.parametrize(("mean", "circular"), [(2500, False), (359.5, True)])
def test_motion_of_a_sine_in_any_blocks_and_across_gaps(mean, circular):
    seconds = np.delete(np.arange(20_000), np.arange(7000, 7013))
    values = mean + 2 * np.sin(2 * np.pi * seconds / 10)
    results = []
    for pieces in (1, 37):
        spectrum = Spectrum(circular)
        for rows in np.array_split(np.arange(len(seconds)), pieces):
            spectrum.feed(seconds[rows], values[rows] % 360 if circular else values[rows])
        results.append(spectrum.result())
    assert results[0].density == approx(results[1].density)
    found = (results[0].significant_amplitude, results[0].tz_s, results[0].most_probable_maximum)
    assert found == approx((2 * 2**0.5, 10, (2 * np.log(1080)) ** 0.5 * 2**0.5), rel=1e-3)


def test_steady_readings_break_only_at_their_start_a_gap_and_a_new_epoch():
    pace = Pace()
    found = []
    for first_s, epoch in ((0, 1.0), (20, 1.0), (40, 2.0), (70, 2.0), (90, 2.0)):
        breaks, covers_s = pace.feed((first_s + np.arange(20)) * 1_000_000, np.full(20, epoch))
        found += (first_s + np.flatnonzero(breaks)).tolist()
        assert covers_s.tolist() == [1] * 20
    assert found == [0, 40, 70]
