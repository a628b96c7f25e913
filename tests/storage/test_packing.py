"""Packing gives back every bit."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from riser.samples import Block, Missing
from storage import packing, pages
from tests.harness import T0

NOISE = np.random.default_rng(0).normal(1500, 0.1, 500)
ODD = [Missing.FROZEN.nan, Missing.NO_PEAK.nan, -0.0, np.inf, -1e300, 5e-324, 1 / 3]


@given(
    st.lists(st.floats() | st.sampled_from(ODD) | st.integers(-999, 999).map(lambda n: n / 100), min_size=1)
)
def test_any_floats_come_back(values):
    values = np.array(values)
    assert packing.unpack(packing.pack(values)[0], len(values))[0].tobytes() == values.tobytes()


@pytest.mark.parametrize("wavelengths", [NOISE, NOISE.round(4), NOISE.astype(np.float32).astype(float)])
def test_a_page_with_predicted_columns_odd_values_and_fast_rows_comes_back(station, wavelengths):
    columns = {
        "LONG_STRAIN_1": (800 * (wavelengths - 1500)).round(7),
        "MAIN_WAVELENGTH_L1": wavelengths.copy(),
        "TEMPERATURE_2": NOISE[::-1].round(2),
    }
    for first, values in enumerate(columns.values()):
        values[first + 11 :: 70] = ODD
    rows = Block(T0 * 10**6 + np.arange(500) * 100_003, columns)
    block = Block(T0 + 7 * np.arange(500), columns, {"loads": rows})
    with station.database.write() as connection:
        found = pages.read(connection, pages.write(connection, pages.encode(block)), T0)
    for ours, theirs in ((block, found), (rows, found.fast["loads"])):
        assert theirs.seconds.tolist() == ours.seconds.tolist()
        assert all(theirs[tag].tobytes() == ours[tag].tobytes() for tag in columns)
