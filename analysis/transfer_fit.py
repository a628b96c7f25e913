"""Fit a transfer table from a tag and the stress measured with it, and try it on data left out."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analysis.rainflow import count
from analysis.transfer import inferred_stress_mpa
from riser.errors import Refusal
from riser.samples import Floats
from riser.words import say

WINDOW_S = 200
LEAST_WINDOWS = 9  # half an hour
LEAST_COHERENCE = 0.6
MOST_ERROR = 0.15  # in the equivalent range: up to twice or half the damage, at slope 5
_PERIOD_EDGES_S = np.geomspace(0.2, 100, 41)
_LEAST_LINES = 2  # of the spectrum, in a band
_LEAST_ENERGY = 0.005  # of the stress, for a band to be in the table
_SLOPE = 4


@dataclass(frozen=True)
class Fit:
    table: tuple[tuple[float, float], ...]
    coherences: tuple[float, ...]  # at the table's periods
    coherence: float  # over all periods, weighted by the stress in each
    error: float  # on the windows left out: the equivalent range inferred, over that measured, less 1
    fitted_s: int
    tested_s: int

    @property
    def objection(self) -> str:
        if self.coherence < LEAST_COHERENCE:
            return say(
                "The coherence is {:.2f}, and a fit needs {:g}: this tag does not explain the stress.",
                self.coherence,
                LEAST_COHERENCE,
            )
        if abs(self.error) > MOST_ERROR:
            return say(
                "On the data left out, the stress range is off by {:+.0%}, and a fit may be off by {:.0%}.",
                self.error,
                MOST_ERROR,
            )
        return ""


def fit(inputs: Sequence[Floats], stresses_mpa: Sequence[Floats], step_s: float) -> Fit:
    """Each window is WINDOW_S of unbroken readings, in order of time. The last third is left out.

    The gain is the ratio of the two spectra's roots. Least squares would drop the stress that the tag does
    not explain, and so understate the damage.
    """
    if len(inputs) < LEAST_WINDOWS:
        raise Refusal(
            say(
                "A fit needs {} minutes of angles and stress together, in stretches of {} s or more.",
                LEAST_WINDOWS * WINDOW_S // 60,
                WINDOW_S,
            )
        )
    cut = len(inputs) * 2 // 3
    x, y = (_spectra(np.array(each[:cut])) for each in (inputs, stresses_mpa))
    periods_s = 1 / np.fft.rfftfreq(len(inputs[0]), step_s)[1:]
    xx, yy, xy = (each.mean(axis=0) for each in (np.abs(x) ** 2, np.abs(y) ** 2, x.conj() * y))
    bands = [rows for rows in _bands(periods_s) if xx[rows].sum() > 1e-12 * xx.sum() and yy[rows].any()]
    if not bands or not np.ptp(inputs[:cut], axis=1).any():
        raise Refusal(say("The tag or the stress does not vary, so there is nothing to fit."))
    shares = np.array([yy[rows].sum() for rows in bands]) / yy.sum()
    coherences = np.array([abs(xy[r].sum()) ** 2 / (xx[r].sum() * yy[r].sum()) for r in bands])
    used = np.flatnonzero(shares >= min(_LEAST_ENERGY, shares.max()))
    points = []
    for index in used:
        rows = bands[index]
        period_s = np.average(periods_s[rows], weights=xx[rows])
        gain = np.sqrt(yy[rows].sum() / xx[rows].sum())
        points.append((float(f"{period_s:.3g}"), float(f"{gain:.4g}")))
    table = tuple(points)
    measured = _equivalent_mpa(stresses_mpa[cut:])
    inferred = _equivalent_mpa([inferred_stress_mpa(each, step_s, table) for each in inputs[cut:]])
    if not measured:
        raise Refusal(say("The tag or the stress does not vary, so there is nothing to fit."))
    return Fit(
        table,
        coherences=tuple(coherences[used].tolist()),
        coherence=float(shares @ coherences),
        error=inferred / measured - 1,
        fitted_s=cut * WINDOW_S,
        tested_s=(len(inputs) - cut) * WINDOW_S,
    )


def _spectra(windows: Floats) -> np.ndarray:
    about_mean = windows - windows.mean(axis=1)[:, None]
    return np.fft.rfft(about_mean * np.hanning(windows.shape[1]))[:, 1:]


def _bands(periods_s: Floats) -> list[list[int]]:
    """The spectrum's lines, by rising period."""
    numbers = np.searchsorted(_PERIOD_EDGES_S, periods_s)
    bands: list[list[int]] = []
    for number in np.unique(numbers):
        if not bands or len(bands[-1]) >= _LEAST_LINES:
            bands.append([])
        bands[-1] += np.flatnonzero(numbers == number).tolist()
    return bands


def _equivalent_mpa(windows: Sequence[Floats]) -> float:
    """In proportion to the constant range that would do the same damage."""
    total = sum(float((full**_SLOPE).sum() + (half**_SLOPE).sum() / 2) for full, half in map(count, windows))
    return float(total ** (1 / _SLOPE))
