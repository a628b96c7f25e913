"""The unit's motion at a point, and its three-hour maxima (PPC-006 Annex A; PZ9-004 Appendices A and B)."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from analysis.design.line import GRAVITY_M_S2
from analysis.design.statics import Vector
from analysis.design.waves import OMEGAS, jonswap, most_probable_maximum, zero_crossing_s
from riser.angles import phasor
from riser.errors import Refusal
from riser.samples import Floats
from riser.sea import Complexes, Raos, Sea
from riser.words import say

_MIRROR = np.array([1, -1, 1, -1, 1, -1])  # sway, roll and yaw change sign on the other side
_WIDEST_GAP_DEG = 45.1
_MOST_UNCOVERED = 0.1  # of a sea's energy, outside the RAOs' periods


@dataclass(frozen=True)
class Transfer:
    """RAOs at one point, for one heading. Amplitudes are interpolated alone, so that no peak is cut."""

    omegas: Floats
    amplitudes: Floats  # by frequency and motion
    phasors: Complexes

    def at(self, omegas: Floats) -> Complexes:
        """Longer waves than the table's act as its longest; shorter ones move nothing."""
        columns = [
            np.interp(omegas, self.omegas, amplitudes, right=0)
            * phasor(np.interp(omegas, self.omegas, np.unwrap(np.angle(phasors))))
            for amplitudes, phasors in zip(self.amplitudes.T, self.phasors.T, strict=True)
        ]
        return np.column_stack(columns)

    @cached_property
    def gains(self) -> Floats:
        """By motion, on OMEGAS."""
        return np.array([np.interp(OMEGAS, self.omegas, column, right=0) for column in self.amplitudes.T])


@dataclass(frozen=True)
class Maxima:
    """Most probable amplitudes in three hours."""

    motion: Floats  # m and rad
    acceleration: Floats  # m/s² and rad/s²
    vertical_tz_s: float
    wave_height_m: float

    @property
    def angular_rad(self) -> float:
        return math.hypot(self.motion[3], self.motion[4])

    @property
    def period_s(self) -> float:
        """Annex A, step 6."""
        return 2 * math.pi * math.sqrt(self.motion[2] / self.acceleration[2])


def transfer_to(raos: Raos, point_m: Vector, heading_deg: float) -> Transfer:
    """The complex RAOs are moved to the point before anything is interpolated."""
    known = {
        round(-h % 360, 4): values * _MIRROR for h, values in zip(raos.headings_deg, raos.values, strict=True)
    }
    known |= dict(zip(raos.headings_deg.tolist(), raos.values, strict=True))
    heading_deg = round(heading_deg % 360, 4)
    below = min(known, key=lambda each: (heading_deg - each) % 360)
    above = min(known, key=lambda each: (each - heading_deg) % 360)
    gap_deg = (above - below) % 360
    if gap_deg > _WIDEST_GAP_DEG or (gap_deg == 0 and (heading_deg - below) % 360):
        raise Refusal(
            say(
                "The RAOs have no headings near {:g}°: the nearest are {:g}° and {:g}°.",
                heading_deg,
                below,
                above,
            )
        )
    share = (heading_deg - below) % 360 / gap_deg if gap_deg else 0.0
    first = _moved(known[below], point_m)
    second = _moved(known[above], point_m)
    amplitudes = (1 - share) * np.abs(first) + share * np.abs(second)
    return Transfer(raos.omegas, amplitudes, (1 - share) * first + share * second)


def _moved(values: Complexes, point_m: Vector) -> Complexes:
    return np.hstack([values[:, :3] + np.cross(values[:, 3:], point_m), values[:, 3:]])


def maxima(transfer: Transfer, sea: Sea) -> Maxima:
    waves = jonswap(OMEGAS, sea.hs_m, sea.tp_s, sea.gamma)
    # Waves shorter than 5 s hardly move a unit, so a table may leave them out.
    shortest = transfer.omegas[-1] if transfer.omegas[-1] < 1.25 else math.inf
    uncovered = waves[(transfer.omegas[0] > OMEGAS) | (shortest < OMEGAS)].sum() / waves.sum()
    responses = transfer.gains**2 * waves
    if uncovered > _MOST_UNCOVERED or not responses[2].any():
        periods_s = 2 * np.pi / transfer.omegas[[-1, 0]]
        raise Refusal(
            say(
                "The RAOs, from {:.3g} to {:.3g} s, do not give the heave in a sea of Tp {:g} s.",
                *periods_s,
                sea.tp_s,
            )
        )
    return Maxima(
        np.array([most_probable_maximum(response) for response in responses]),
        np.array([most_probable_maximum(response * OMEGAS**4) for response in responses]),
        zero_crossing_s(responses[2]),
        2 * most_probable_maximum(waves),
    )


def roll_period_s(raos: Raos) -> float:
    """Where roll in beam seas is greatest for the waves' slope."""
    roll = transfer_to(raos, (0, 0, 0), 90).amplitudes[:, 3]
    return float(2 * np.pi / raos.omegas[np.argmax(roll / raos.omegas**2)])


def doubts(raos: Raos) -> list[str]:
    """In the longest waves a unit follows the surface, which shows up a wrong convention."""
    omega = float(raos.omegas[0])
    if omega > 2 * math.pi / 18:
        return [say("The RAOs end below 18 s, so their conventions could not be checked on long waves.")]
    found = []
    longest = raos.values[:, 0]
    if not 0.6 < np.median(longest[:, 2].real) < 1.6:
        found.append(
            say("In the longest waves, heave does not follow the surface. Check its unit and phase.")
        )
    along = np.cos(np.radians(raos.headings_deg))
    if np.abs(along).max() > 0.5:
        slope = omega**2 / GRAVITY_M_S2 * along
        if not 0.3 < (longest[:, 4].imag @ slope) / (slope @ slope) < 3:
            found.append(
                say(
                    "In the longest waves, pitch does not follow the slope. "
                    "Check its unit, lead or lag, and heading 0."
                )
            )
    return found
