"""Figures that show whether a riser's sensors can be trusted."""

import math

import numpy as np

from riser import tags
from riser.angles import wrap_deg
from riser.calibration import pipe_temperature_c
from riser.config import Pipe
from riser.samples import Block, Floats, mean_of_present
from riser.stress import MIN_PAIRS, gauge_stresses_mpa, plane_fit_mpa

_ORDER = 6


def noise(block: Block, tag: str) -> float:
    """The standard deviation apart from wave motion: sixth differences all but remove periods above 5 s."""
    steps = np.where(np.diff(block.seconds) == 1, np.diff(block[tag]), np.nan)
    rough = np.diff(wrap_deg(steps) if tags.TAGS[tag].circular else steps, _ORDER - 1)
    rough = rough[~np.isnan(rough)]
    return math.sqrt(np.mean(rough**2) / math.comb(2 * _ORDER, _ORDER)) if len(rough) else math.nan


def circular_mean_deg(angles_deg: Floats) -> tuple[float, float]:
    """Return the mean, and the standard deviation about it."""
    present = angles_deg[~np.isnan(angles_deg)]
    if not len(present):
        return math.nan, math.nan
    mean_deg = math.degrees(math.atan2(np.sin(np.radians(present)).sum(), np.cos(np.radians(present)).sum()))
    return mean_deg, math.sqrt(np.mean(wrap_deg(present - mean_deg) ** 2))


def fit_residuals_mpa(block: Block, pipe: Pipe) -> Floats:
    """Each pair's RMS distance from the plane of Annex B.

    Three pairs always fit, so they tell nothing: NaN.
    """
    long_ue, hoop_ue = (
        block.matrix(tag.name for tag in group) for group in (tags.LONG_STRAINS, tags.HOOP_STRAINS)
    )
    stress_mpa, _ = gauge_stresses_mpa(long_ue, hoop_ue, pipe_temperature_c(block), pipe)
    phi = 2 * np.pi * np.arange(len(tags.PAIRS)) / len(tags.PAIRS)
    plane_terms = np.array([np.ones_like(phi), np.cos(phi), np.sin(phi)])
    residuals = stress_mpa - plane_fit_mpa(stress_mpa) @ plane_terms
    residuals[np.count_nonzero(~np.isnan(stress_mpa), axis=1) <= MIN_PAIRS] = np.nan
    return np.sqrt(mean_of_present(residuals.T**2))
