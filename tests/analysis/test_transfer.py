import numpy as np
import pytest
from pytest import approx

from analysis.transfer import inferred_stress_mpa


@pytest.mark.parametrize(("period_s", "gain"), [(11, 20), (4, 30), (40, 10)])
def test_a_sine_is_scaled_by_the_gain_at_its_period_with_no_shift(period_s, gain):
    wave = np.sin(2 * np.pi * np.arange(3600) / period_s)
    stress_mpa = inferred_stress_mpa(wave - 12, 1, [(6, 30), (16, 10)])
    assert stress_mpa[100:-100] == approx(gain * wave[100:-100], abs=0.05)
