"""What a design analysis is told of the unit and its site: RAOs, seas and currents."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from riser.samples import Floats

Complexes = NDArray[np.complex128]
MOTIONS = ("surge", "sway", "heave", "roll", "pitch", "yaw")
COMPASS = ("N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW")


@dataclass(frozen=True)
class Raos:
    """Motion for each metre of wave amplitude, in m and rad, with phases that lead the crest.

    Axes are x forward, y to port and z up. A heading is where the waves go, from the bow towards port:
    0 is a following sea and 180 a head sea.
    """

    omegas: Floats  # rad/s, rising
    headings_deg: Floats  # rising, from 0 to below 360
    values: Complexes  # by heading, frequency and motion
    conventions: tuple[str, ...] = ()  # how the file was read


@dataclass(frozen=True)
class Sea:
    hs_m: float
    tp_s: float
    gamma: float


@dataclass(frozen=True)
class Contour:
    return_years: float
    direction_deg: float | None  # where the waves come from; None for every direction
    seas: tuple[Sea, ...]


@dataclass(frozen=True)
class Profile:
    return_years: float
    direction_deg: float | None  # where the surface current goes; None for every direction
    depths_m: tuple[float, ...]  # rising
    speeds_m_s: tuple[float, ...]
    turns_deg: tuple[float, ...]  # clockwise from the direction at the surface


@dataclass(frozen=True)
class Occurrence:
    """A cell of the scatter diagram."""

    sea: Sea
    direction_deg: float  # where the waves come from
    share: float  # of the year


@dataclass(frozen=True)
class Metocean:
    contours: tuple[Contour, ...] = ()
    profiles: tuple[Profile, ...] = ()
    scatter: tuple[Occurrence, ...] = ()


def compass_point(direction_deg: float) -> str:
    return COMPASS[round(direction_deg / 22.5) % 16]
