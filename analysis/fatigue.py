"""Miner damage round the circumference, from blocks of any length."""

import math
from dataclasses import dataclass

import numpy as np

from analysis.rainflow import Rainflow
from analysis.sn_curves import Curve
from riser import tags
from riser.errors import Refusal
from riser.samples import Block, Floats
from riser.words import say

YEAR_S = 365.25 * 86_400
RANGE_EDGES_MPA = np.concatenate([[0], 10 ** np.arange(-1, 3.55, 0.1)])
NEEDS = ("AXIAL_STRESS", "MAX_BENDING_STRESS", "BENDING_DIR", *(tag.name for tag in tags.LONG_STRAINS))
PIECE_S = 6 * 3600  # the length of block to feed: shorter ones spend their time on overhead
_TRACE_POINTS = 500
_SHORT_STRETCH_S = 200  # each gap cuts a wave short; with gaps this far apart, that costs a few per cent


@dataclass(frozen=True)
class Method:
    curve: Curve
    scf: float = 1.0
    thickness_mm: float | None = None  # the pipe's wall, unless given
    dff: float = 1.0  # design fatigue factor
    angles: int = 16

    def __post_init__(self) -> None:
        if not (
            0 < self.scf <= 100
            and 1 <= self.dff <= 100
            and 0 < (self.thickness_mm or 1) <= 500
            and 8 <= self.angles <= 360
        ):
            raise Refusal(
                say(
                    "The SCF must be above 0 and the design factor at least 1, both up to 100; "
                    "the thickness up to 500 mm; the angles from 8 to 360."
                )
            )


class Channel:
    """One stress series."""

    def __init__(self, curve: Curve, thickness_mm: float) -> None:
        self._rainflow, self._curve, self._thickness_mm = Rainflow(), curve, thickness_mm
        self.samples, self.damage, self.largest_mpa = 0, 0.0, 0.0
        self.histogram = np.zeros(len(RANGE_EDGES_MPA))  # cycles from each edge up to the next
        self.stretches = 0
        self._lone = 0  # samples between two gaps: they can hold no damage, so they add no time either
        self._last_present = np.zeros(2, bool)

    def feed(self, stress_mpa: Floats) -> None:
        present = np.concatenate([self._last_present, ~np.isnan(stress_mpa)])
        self.samples += int(np.count_nonzero(present[2:]))
        self.stretches += int(np.count_nonzero(present[2:] & ~present[1:-1]))
        self._lone += int(np.count_nonzero(present[1:-1] & ~present[2:] & ~present[:-2]))
        self._last_present = present[-2:].copy()
        for ranges_mpa, weight in zip(self._rainflow.feed(stress_mpa), (1.0, 0.5), strict=True):
            if len(ranges_mpa):
                self.damage += weight * self._curve.damage(ranges_mpa, self._thickness_mm)
                self.largest_mpa = max(self.largest_mpa, float(ranges_mpa.max()))
                bins = np.searchsorted(RANGE_EDGES_MPA, ranges_mpa, side="right") - 1
                self.histogram += weight * np.bincount(bins, minlength=len(RANGE_EDGES_MPA))

    @property
    def cycles(self) -> float:
        return float(self.histogram.sum())

    @property
    def status(self) -> str:
        return say("no data") if not self.samples else say("no cycles") if not self.cycles else "OK"

    @property
    def life_years(self) -> float:
        return (self.samples - self._lone) / YEAR_S / self.damage if self.damage else math.inf

    @property
    def broken_up(self) -> bool:
        return self.stretches > 1 and self.samples < _SHORT_STRETCH_S * self.stretches


class Fatigue:
    def __init__(self, method: Method, wall_mm: float, youngs_modulus_gpa: float) -> None:
        self._method, self._mpa_per_ue = method, youngs_modulus_gpa / 1000
        self.thickness_mm = method.thickness_mm or wall_mm
        self.angles_deg = np.arange(method.angles) * 360 / method.angles
        self.points = [Channel(method.curve, self.thickness_mm) for _ in self.angles_deg]
        self.gauges = [Channel(method.curve, self.thickness_mm) for _ in tags.PAIRS]
        self.trace: list[tuple[int, list[float]]] = []  # a second, and the damage by then at each angle
        self._last_s: int | None = None
        self._fed, self._stride = 0, 1

    def feed(self, block: Block) -> None:
        """Blocks come in order. No cycle is counted across a missing second."""
        if not len(block):
            return
        gaps = np.flatnonzero(np.diff(block.seconds, prepend=self._last_s or 0) != 1)
        axial, bending, direction, *strains = (np.insert(block[name], gaps, np.nan) for name in NEEDS)
        along, across = bending * np.cos(np.radians(direction)), bending * np.sin(np.radians(direction))
        for phi, point in zip(np.radians(self.angles_deg), self.points, strict=True):
            point.feed(self._method.scf * (axial + along * math.cos(phi) + across * math.sin(phi)))
        for strain_ue, gauge in zip(strains, self.gauges, strict=True):
            gauge.feed(self._method.scf * self._mpa_per_ue * strain_ue)
        if not self.trace:
            self.trace.append((int(block.seconds[0]), [0.0] * len(self.points)))
        self._last_s, self._fed = int(block.seconds[-1]), self._fed + 1
        if self._fed % self._stride == 0:
            self.trace.append((self._last_s, [point.damage for point in self.points]))
        if len(self.trace) > _TRACE_POINTS:
            self.trace, self._stride = self.trace[::2], 2 * self._stride

    def finish(self) -> int:
        """Count what is left as half cycles. Return the index of the worst angle."""
        for channel in (*self.points, *self.gauges):
            channel.feed(np.array([np.nan]))
        if self._last_s is not None:
            self.trace.append((self._last_s, [point.damage for point in self.points]))
        return int(np.argmax([point.damage for point in self.points]))
