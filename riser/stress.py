"""Annex B: stresses and loads from strains. Arrays have a row a second and a column a gauge pair."""

from functools import cache

import numpy as np

from riser.angles import wrap_deg
from riser.config import Pipe
from riser.samples import Floats, Missing, mean_of_present
from riser.tags import PAIRS

MIN_PAIRS = 3
_PAIR_BITS = 1 << np.arange(len(PAIRS))


def gauge_stresses_mpa(
    long_ue: Floats, hoop_ue: Floats, temperature_c: Floats, pipe: Pipe
) -> tuple[Floats, Floats]:
    """Return longitudinal and hoop stress at each pair (steps 3 to 5)."""
    nu = pipe.poisson
    thermal = pipe.thermal_expansion_per_c * (temperature_c[:, None] - pipe.reference_temperature_c)
    long = long_ue * 1e-6 - thermal
    hoop = hoop_ue * 1e-6 - thermal
    radial = nu / (nu - 1) * (long + hoop)
    stiffness_mpa = pipe.youngs_modulus_gpa * 1000 / ((1 + nu) * (1 - 2 * nu))
    return (
        stiffness_mpa * ((1 - nu) * long + nu * (hoop + radial)),
        stiffness_mpa * ((1 - nu) * hoop + nu * (long + radial)),
    )


@cache
def _pseudoinverse(pattern: int) -> Floats:
    """For the pairs whose bits are set; the others keep their place, with zero weight."""
    healthy = (pattern & _PAIR_BITS) != 0
    phi = 2 * np.pi * np.flatnonzero(healthy) / len(PAIRS)
    weights = np.zeros((3, len(PAIRS)))
    weights[:, healthy] = np.linalg.pinv(np.column_stack([np.ones_like(phi), np.cos(phi), np.sin(phi)]))
    return weights


def plane_fit_mpa(long_stress_mpa: Floats) -> Floats:
    """Return a, R·b and R·c of step 6 as columns. Fitting on the unit circle folds R in."""
    present = ~np.isnan(long_stress_mpa)
    if present.all():
        return long_stress_mpa @ _pseudoinverse(int(_PAIR_BITS.sum())).T
    patterns = present @ _PAIR_BITS
    stress = np.nan_to_num(long_stress_mpa)
    fit = np.full((len(stress), 3), np.nan)
    for pattern in np.unique(patterns).tolist():
        if pattern.bit_count() >= MIN_PAIRS:
            rows = patterns == pattern
            fit[rows] = stress[rows] @ _pseudoinverse(pattern).T
    return fit


def loads(long_ue: Floats, hoop_ue: Floats, temperature_c: Floats, pipe: Pipe) -> dict[str, Floats]:
    """Return the results of steps 7 to 10, and the effective tension."""
    long_mpa, hoop_mpa = gauge_stresses_mpa(long_ue, hoop_ue, temperature_c, pipe)
    axial_mpa, b, c = plane_fit_mpa(long_mpa).T
    bending_mpa = np.hypot(b, c)
    mean_hoop_mpa = mean_of_present(hoop_mpa)
    results = {
        "AXIAL_STRESS": axial_mpa,
        "MAX_BENDING_STRESS": bending_mpa,
        "HOOP_STRESS": mean_hoop_mpa,
        "BENDING_DIR": wrap_deg(np.degrees(np.arctan2(c, b))),
        "AXIAL_TENSION": axial_mpa * pipe.steel_area_mm2 / 1000,
        "EFFECTIVE_TENSION": (axial_mpa - mean_hoop_mpa / 2) * pipe.steel_area_mm2 / 1000,
        "BENDING_MOMENT": bending_mpa * pipe.section_modulus_mm3 / 1e6,
    }
    if not np.isnan(axial_mpa).any():
        return results
    reason = np.where(np.isnan(temperature_c), Missing.NO_TEMPERATURE.nan, Missing.TOO_FEW_PAIRS.nan)
    return {tag: np.where(np.isnan(axial_mpa), reason, values) for tag, values in results.items()}


def strains_ue(
    tension_kn: Floats,
    moment_knm: Floats,
    direction_deg: Floats,
    pressure_mpa: Floats,
    temperature_c: Floats,
    pipe: Pipe,
) -> tuple[Floats, Floats]:
    """Return the longitudinal and hoop strains that a known wall tension, moment and pressure cause."""
    phi = 2 * np.pi * np.arange(len(PAIRS)) / len(PAIRS) - np.radians(direction_deg)[:, None]
    axial_mpa = tension_kn * 1000 / pipe.steel_area_mm2
    bending_mpa = moment_knm * 1e6 / pipe.section_modulus_mm3
    long_mpa = axial_mpa[:, None] + bending_mpa[:, None] * np.cos(phi)
    # Lamé's hoop stress on the outer face, where the gauges are.
    hoop_mpa = (2 * pressure_mpa * pipe.bore_mm**2 / (pipe.outer_diameter_mm**2 - pipe.bore_mm**2))[:, None]
    thermal_ue = 1e6 * pipe.thermal_expansion_per_c * (temperature_c - pipe.reference_temperature_c)[:, None]
    ue_per_mpa = 1000 / pipe.youngs_modulus_gpa
    return (
        (long_mpa - pipe.poisson * hoop_mpa) * ue_per_mpa + thermal_ue,
        (hoop_mpa - pipe.poisson * long_mpa) * ue_per_mpa + thermal_ue,
    )
