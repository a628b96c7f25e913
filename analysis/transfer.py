"""Stress at a place without gauges, from a measured tag and a table of gain against period."""

from collections.abc import Sequence

import numpy as np

from riser.samples import Floats

Table = Sequence[tuple[float, float]]  # by rising period in s: MPa for each unit of the tag


def gain_at(table: Table, periods_s: Floats) -> Floats:
    """Linear in period between the points, with the end values held beyond them."""
    known_s, gains = zip(*table, strict=True)
    return np.asarray(np.interp(periods_s, known_s, gains))


def inferred_stress_mpa(values: Floats, step_s: float, table: Table) -> Floats:
    """Filter one unbroken, evenly spaced stretch with zero phase. The result is about the stretch's mean."""
    if len(values) < 2:
        return np.zeros(len(values))
    # Mirrored, so that the transform sees no jump from the last value to the first.
    mirrored = np.concatenate([values, values[-2:0:-1]]) - values.mean()
    with np.errstate(divide="ignore"):
        periods_s = 1 / np.fft.rfftfreq(len(mirrored), step_s)
    spectrum = np.fft.rfft(mirrored) * gain_at(table, periods_s)
    return np.fft.irfft(spectrum, len(mirrored))[: len(values)]
