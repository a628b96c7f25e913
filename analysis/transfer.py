"""Stress at a place without gauges, from a measured tag and a table of gain against period."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from riser.samples import Floats

Table = Sequence[tuple[float, float]]  # by rising period in s: MPa for each unit of the tag
_BAND_EDGES_S = np.geomspace(0.5, 200, 65)  # spectra are stored by these: never change them
_BAND_PERIODS_S = np.concatenate([[0.5], np.sqrt(_BAND_EDGES_S[1:] * _BAND_EDGES_S[:-1]), [200]])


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


def stress_of_stretch(values: Floats, times_s: Floats, table: Table, circular: bool = False) -> Floats:
    """The same for readings at any times. The mean is kept, so that each hour meets the next."""
    mean_mpa = 0.0 if circular else values.mean() * table[-1][1]
    if len(values) < 2:
        return np.full(len(values), mean_mpa)
    if circular:
        values = np.unwrap(values, period=360)
    steps_s = np.diff(times_s)
    if np.ptp(steps_s) < 1e-3:
        return inferred_stress_mpa(values, float(steps_s.mean()), table) + mean_mpa
    step_s = max(float(np.median(steps_s)), 0.01)
    even_s = np.linspace(times_s[0], times_s[-1], round((times_s[-1] - times_s[0]) / step_s) + 2)
    # Only what varies with the period is taken from the even grid, since interpolating clips peaks.
    even = np.interp(even_s, times_s, values)
    filtered = inferred_stress_mpa(even, float(even_s[1] - even_s[0]), table)
    usual = filtered.std() / even.std() if even.std() else 0.0
    rest = np.interp(times_s, even_s, filtered - usual * (even - even.mean()))
    return np.asarray(rest + usual * (values - values.mean()) + mean_mpa)


def band_powers(values: Floats, step_s: float) -> NDArray[np.float32]:
    """A coarse spectrum, by which another table can be applied once the samples are gone."""
    powers = np.abs(np.fft.rfft(values - values.mean())[1:]) ** 2
    bands = np.searchsorted(_BAND_EDGES_S, 1 / np.fft.rfftfreq(len(values), step_s)[1:])
    return np.bincount(bands, powers, len(_BAND_PERIODS_S)).astype(np.float32)


def rescaling(powers: NDArray[np.float32], old: Table, new: Table) -> float | None:
    """The ratio of the two tables' standard deviations of stress. None if the old one gave no stress."""
    before, after = (float(powers @ gain_at(table, _BAND_PERIODS_S) ** 2) for table in (old, new))
    return math.sqrt(after / before) if before else None
