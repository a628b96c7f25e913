"""Seas, and the harmonics that drive a run: the hang-off's motion, and the water's."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from analysis.design.line import GRAVITY_M_S2
from analysis.motion import STORM_S
from riser.angles import phasor
from riser.samples import Floats
from riser.sea import Complexes

OMEGAS = np.linspace(0.1, 4.0, 1561)  # rad/s, on which spectra are summed


@dataclass(frozen=True)
class Harmonic:
    """Each quantity is the real part of its amplitude times exp(iωt)."""

    omega: float
    motion: tuple[complex, ...]  # along x, y and z in m, then about them in rad
    wave_m: complex = 0j  # the surface at the hang-off


def jonswap(omegas: Floats, hs_m: float, tp_s: float, gamma: float) -> Floats:
    """In m²·s/rad, scaled so that four times the root of its area is Hs."""
    peak = 2 * math.pi / tp_s
    return _jonswap_shape(omegas / peak, gamma) * (hs_m / 4) ** 2 / (peak * _jonswap_area(gamma))


def _jonswap_shape(ratios: Floats, gamma: float) -> Floats:
    """By the frequency over that of the peak."""
    width = np.where(ratios <= 1, 0.07, 0.09)
    sharpening = gamma ** np.exp(-(((ratios - 1) / width) ** 2) / 2)
    return np.asarray(ratios**-5 * np.exp(-1.25 / ratios**4) * sharpening)


@lru_cache(maxsize=256)
def _jonswap_area(gamma: float) -> float:
    ratios = np.linspace(0.3, 20, 4000)
    return float(np.trapezoid(_jonswap_shape(ratios, gamma), ratios))


def zero_crossing_s(density: Floats) -> float:
    """Of a spectrum on OMEGAS that is not zero throughout."""
    return 2 * math.pi * math.sqrt(density.sum() / (density * OMEGAS**2).sum())


def most_probable_maximum(density: Floats) -> float:
    """The amplitude in three hours (PPC-006 Annex A, steps 3 and 4)."""
    variance = float(np.trapezoid(density, OMEGAS))
    if variance <= 0:
        return 0.0
    return math.sqrt(2 * variance * math.log(STORM_S / zero_crossing_s(density)))


def wave_numbers(omegas: Floats, depth_m: float) -> Floats:
    """In rad/m, from ω² = g·k·tanh(k·depth)."""
    deep = omegas**2 / GRAVITY_M_S2
    numbers = deep / np.sqrt(np.tanh(deep * depth_m))
    for _ in range(20):
        numbers = (numbers + deep / np.tanh(numbers * depth_m)) / 2
    return np.asarray(numbers)


def orbital_velocities(
    harmonics: tuple[Harmonic, ...], towards_deg: float, points_m: Floats, depth_m: float
) -> Complexes:
    """Airy's, by harmonic, point and axis. Points are measured sideways from the hang-off."""
    omegas = np.array([harmonic.omega for harmonic in harmonics])[:, None]
    heights = np.array([harmonic.wave_m for harmonic in harmonics])[:, None]
    numbers = wave_numbers(omegas, depth_m)
    along = np.array([math.cos(math.radians(towards_deg)), math.sin(math.radians(towards_deg))])
    z = np.minimum(points_m[:, 2], 0)
    from_above = np.exp(numbers * z)
    from_below = np.exp(-numbers * (z + 2 * depth_m))
    travelling = phasor(-numbers * (points_m[:, :2] @ along))
    surface = omegas * heights * travelling / (1 - np.exp(-2 * numbers * depth_m))
    level = surface * (from_above + from_below)
    return np.stack([level * along[0], level * along[1], 1j * surface * (from_above - from_below)], axis=-1)
