"""A sine of amplitude a has a significant amplitude of a√2, and its period for Tz."""

import numpy as np
import pytest
from pytest import approx

from analysis.motion import OwnRateSpectrum

MARCH = 1_772_611_200
SEPTEMBER = MARCH + 200 * 86_400


def spectrum_of(*visits):
    """Each is its times and its amplitude. They are fed by the hour, as history gives them."""
    times_s = np.concatenate([times for times, _ in visits])
    values = np.concatenate([size * np.sin(2 * np.pi * times / 9) for times, size in visits])
    spectrum = OwnRateSpectrum()
    for hour in np.unique(times_s // 3600):
        own = times_s // 3600 == hour
        spectrum.feed(np.rint(times_s[own] * 1e6).astype(np.int64), values[own], np.zeros(own.sum()))
    return spectrum


@pytest.mark.parametrize(
    ("start_s", "step_s", "seconds"), [(SEPTEMBER, 0.1, 1800), (MARCH + 5400, 0.1, 1500), (SEPTEMBER, 1, 600)]
)
def test_a_rough_visit_counts_whatever_its_rate_and_length(start_s, step_s, seconds):
    spectrum = spectrum_of((MARCH + np.arange(5400.0), 1), (start_s + np.arange(0, seconds, step_s), 3))
    variance = (5400 * 1 / 2 + seconds * 9 / 2) / (5400 + seconds)
    assert spectrum.result().significant_amplitude == approx(2 * variance**0.5, rel=0.04)
    assert spectrum.result().tz_s == approx(9, rel=0.02)
    assert spectrum.left_out < 0.01


@pytest.mark.parametrize(
    ("step_s", "jitter_s"), [(1, 0.003), (1.01, 0), (1.004, 0.002), (0.99, 0), (2, 0.01)]
)
def test_uneven_times_near_a_second_lose_nothing(step_s, jitter_s):
    times_s = MARCH + np.arange(0, 7200, step_s)
    motion = spectrum_of((times_s + np.random.default_rng(1).normal(0, jitter_s, len(times_s)), 1)).result()
    assert (motion.significant_amplitude, motion.tz_s) == approx((2**0.5, 9), rel=0.005)
    assert motion.covered_s > 6500


def test_it_knows_the_share_that_it_cannot_use():
    broken = np.flatnonzero(np.arange(4000) % 40 < 30)
    spectrum = spectrum_of((MARCH + np.arange(1000.0), 1), (SEPTEMBER + broken, 3))
    assert spectrum.left_out == approx(3000 / 4000)
