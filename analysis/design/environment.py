"""A load case's directions, and the metocean data that go with them (PPC-006 4.3.1, general notes).

Every direction here is where something goes or points, clockwise from north.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from analysis.design.matrices import Row
from analysis.design.model import Unit
from analysis.design.statics import Current
from riser.errors import Refusal
from riser.sea import Contour, Metocean, Profile
from riser.words import say

_FROM_THE_RISER_DEG = {"near": (0,), "far": (180,), "cross": (45, -45, 135, -135), "transverse": (90, -90)}
_CROSSING_DEG = 22.5
_Data = TypeVar("_Data", Contour, Profile)


@dataclass(frozen=True)
class Directions:
    offset_deg: float
    wave_deg: float
    current_deg: float
    bow_deg: float

    @property
    def rao_heading_deg(self) -> float:
        return (self.bow_deg - self.wave_deg) % 360


def apart_deg(first_deg: float, second_deg: float) -> float:
    return abs((first_deg - second_deg + 180) % 360 - 180)


def directions_of(row: Row, unit: Unit, azimuth_deg: float) -> list[Directions]:
    """Every combination that the row stands for."""
    if row.wave_off_bow_deg is not None:
        # Laying, the vessel moves away from the touchdown point. In a transfer it lies as the unit does.
        bow_deg = azimuth_deg + 180
        if row.environment == "transfer" and unit.heading_deg is not None:
            bow_deg = unit.heading_deg
        wave_deg = bow_deg + 180 + row.wave_off_bow_deg
        current_deg = azimuth_deg if row.environment == "transfer" else wave_deg
        return [Directions(azimuth_deg, wave_deg, current_deg, bow_deg)]
    found = []
    for turn_deg in _FROM_THE_RISER_DEG[row.position]:
        found += _around(row, unit, azimuth_deg + turn_deg)
    return found


def _around(row: Row, unit: Unit, offset_deg: float) -> list[Directions]:
    # A turret-moored unit heads into the line of its offset: into the waves, 22.5° off them, or the current.
    bow_deg = unit.bow_deg(offset_deg + 180)
    if row.environment == "collinear":
        return [Directions(offset_deg, offset_deg, offset_deg, bow_deg)]
    if row.environment == "crossed":
        turns_deg = (_CROSSING_DEG, -_CROSSING_DEG)
        return [Directions(offset_deg, offset_deg + turn, offset_deg - turn, bow_deg) for turn in turns_deg]
    beams_deg = [beam for beam in (bow_deg + 90, bow_deg - 90) if apart_deg(beam, offset_deg) < 90.001]
    return [Directions(offset_deg, beam_deg, offset_deg, bow_deg) for beam_deg in beams_deg]


def contour_for(metocean: Metocean, return_years: float, wave_deg: float) -> Contour:
    found = _nearest(metocean.contours, return_years, wave_deg + 180, lambda c: max(s.hs_m for s in c.seas))
    if found is None:
        raise Refusal(
            say("the metocean table has no waves with a return period of {:g} {year|years}", return_years)
        )
    return found


def profile_for(metocean: Metocean, return_years: float, current_deg: float | None) -> Profile:
    """With no direction, the strongest."""
    found = _nearest(metocean.profiles, return_years, current_deg, lambda profile: profile.speeds_m_s[0])
    if found is None:
        raise Refusal(
            say("the metocean table has no current with a return period of {:g} {year|years}", return_years)
        )
    return found


def _nearest(
    data: Sequence[_Data], return_years: float, direction_deg: float | None, size: Callable[[_Data], float]
) -> _Data | None:
    """Of two that are equally near, the larger. Data for every direction serve where none is within 22.5°."""

    def distance_deg(each: _Data) -> float:
        if direction_deg is None:
            return 0.0
        return 22.6 if each.direction_deg is None else round(apart_deg(each.direction_deg, direction_deg), 3)

    own = [each for each in data if each.return_years == return_years]
    return min(own, key=lambda each: (distance_deg(each), -size(each)), default=None)


def along_and_across(size: float, direction_deg: float, azimuth_deg: float) -> tuple[float, float]:
    """In the riser's axes."""
    angle = math.radians(azimuth_deg - direction_deg)
    # Adding 0.0 turns −0.0 into 0.0, so that like jobs have like keys.
    return round(size * math.cos(angle), 9) + 0.0, round(size * math.sin(angle), 9) + 0.0


def current_of(profile: Profile, current_deg: float, azimuth_deg: float) -> Current:
    """The whole profile is turned until its surface flows that way."""
    levels = zip(profile.depths_m, profile.speeds_m_s, profile.turns_deg, strict=True)
    return tuple(
        (depth_m, *along_and_across(speed, current_deg + turn_deg, azimuth_deg))
        for depth_m, speed, turn_deg in levels
    )
