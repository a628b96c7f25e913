"""Miner damage round the circumference, from blocks of any length."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from analysis.pace import EPOCH, HELD, Pace, bridged
from analysis.rainflow import Cycles, Rainflow
from analysis.sn_curves import Curve
from riser import tags
from riser.errors import Refusal
from riser.fast import at_own_rate
from riser.life import HotSpot
from riser.samples import US, Block, Floats
from riser.words import say

YEAR_S = 365.25 * 86_400
RANGE_EDGES_MPA = np.concatenate([[0], 10 ** np.arange(-1, 3.55, 0.1)])
NEEDS = ("AXIAL_STRESS", "MAX_BENDING_STRESS", "BENDING_DIR", *(tag.name for tag in tags.LONG_STRAINS))
PIECE_S = 6 * 3600  # the length of block to feed: shorter ones spend their time on overhead
FEWEST_READINGS_PER_CYCLE = 6.5  # with fewer, about a fifth of the damage is lost with the peaks
_TRACE_POINTS = 500
_EXCURSIONS = 10
_LARGE_SHARE = 0.05
_SHORT_STRETCH_S = 200  # each gap cuts a wave short; with gaps this far apart, that costs a few per cent


@dataclass(frozen=True)
class Method:
    curve: Curve
    scf: float = 1.0
    thickness_mm: float | None = None  # the pipe's wall, unless given
    dff: float = 1.0  # design fatigue factor
    angles: int = 16
    hot_spot: HotSpot | None = None  # with a transfer table, it gives the stress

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


@dataclass(frozen=True)
class Excursion:
    """The cycles that one extreme gave: a lone overload is counted as two halves."""

    time_s: float
    range_mpa: float
    damage: float


class Channel:
    """One stress series."""

    def __init__(self, curve: Curve, thickness_mm: float) -> None:
        self._rainflow, self._curve, self._thickness_mm = Rainflow(), curve, thickness_mm
        self.samples = 0
        self.covered_s = 0.0
        self.damage = 0.0
        self.largest_mpa = 0.0
        self.histogram = np.zeros(len(RANGE_EDGES_MPA))  # cycles from each edge up to the next
        self.stretches = 0
        self.excursions: list[Excursion] = []  # the largest few, largest first
        self._lone = 0  # samples between two gaps: they can hold no damage, so they add no time either
        self._last_present = np.zeros(2, bool)

    def feed(self, stress_mpa: Floats, times_s: Floats | None = None, covers_s: Floats | None = None) -> None:
        """NaN is a gap. Each reading covers a second, unless told otherwise."""
        present = np.concatenate([self._last_present, ~np.isnan(stress_mpa)])
        count = int(np.count_nonzero(present[2:]))
        self.samples += count
        self.covered_s += count if covers_s is None else float(covers_s @ present[2:])
        self.stretches += int(np.count_nonzero(present[2:] & ~present[1:-1]))
        self._lone += int(np.count_nonzero(present[1:-1] & ~present[2:] & ~present[:-2]))
        self._last_present = present[-2:].copy()
        counted = self._rainflow.feed_timed(
            stress_mpa, np.zeros(len(stress_mpa)) if times_s is None else times_s
        )
        for cycles, weight in zip(counted, (1.0, 0.5), strict=True):
            if len(cycles.ranges):
                self._count(cycles, weight)

    def _count(self, cycles: Cycles, weight: float) -> None:
        self.damage += weight * self._curve.damage(cycles.ranges, self._thickness_mm)
        self.largest_mpa = max(self.largest_mpa, float(cycles.ranges.max()))
        bins = np.searchsorted(RANGE_EDGES_MPA, cycles.ranges, side="right") - 1
        self.histogram += weight * np.bincount(bins, minlength=len(RANGE_EDGES_MPA))
        least_mpa = self.excursions[-1].range_mpa if len(self.excursions) == _EXCURSIONS else 0
        large = np.flatnonzero(cycles.ranges > least_mpa)
        by_time = {each.time_s: each for each in self.excursions}
        for row in large[np.argsort(cycles.ranges[large])[-2 * _EXCURSIONS :]].tolist():
            time_s, range_mpa = float(cycles.times_s[row]), float(cycles.ranges[row])
            damage = weight * self._curve.damage(cycles.ranges[row : row + 1], self._thickness_mm)
            known = by_time.get(time_s, Excursion(time_s, 0, 0))
            by_time[time_s] = Excursion(time_s, max(range_mpa, known.range_mpa), damage + known.damage)
        self.excursions = sorted(by_time.values(), key=lambda each: -each.range_mpa)[:_EXCURSIONS]

    @property
    def cycles(self) -> float:
        return float(self.histogram.sum())

    @property
    def status(self) -> str:
        return say("no data") if not self.samples else say("no cycles") if not self.cycles else "OK"

    @property
    def life_years(self) -> float:
        return (self.covered_s - self._lone) / YEAR_S / self.damage if self.damage else math.inf

    @property
    def broken_up(self) -> bool:
        return self.stretches > 1 and self.covered_s < _SHORT_STRETCH_S * self.stretches

    @property
    def dominant(self) -> list[Excursion]:
        """Those that hold much of the damage. In a short record the largest wave always holds some."""
        if not self.damage:
            return []
        ordinary_mpa = self.excursions[-1].range_mpa if len(self.excursions) == _EXCURSIONS else math.inf
        return [
            each
            for each in self.excursions
            if each.damage > self.damage * (_LARGE_SHARE if each.range_mpa > 2 * ordinary_mpa else 0.5)
        ]


class Resolution:
    """How many readings fall in a cycle. For a sine, its second differences over its first tell that."""

    def __init__(self) -> None:
        self._variation = 0.0
        self._first = 0.0
        self._second = 0.0

    def feed(self, values: Floats) -> None:
        if len(present := values[~np.isnan(values)]):
            self._variation += float(present.var()) * len(present)
            self._first += float(np.nansum(np.diff(values) ** 2))
            self._second += float(np.nansum(np.diff(values, 2) ** 2))

    @property
    def readings_per_cycle(self) -> float:
        # Where each step is small beside the whole, the quick part is only noise on a well-sampled wave.
        if not self._second or self._first < 0.25 * self._variation:
            return math.inf
        return 2 * math.pi / math.acos(max(-1.0, 1 - self._second / (2 * self._first)))


class Fatigue:
    def __init__(self, method: Method, wall_mm: float, youngs_modulus_gpa: float) -> None:
        self._method, self._mpa_per_ue = method, youngs_modulus_gpa / 1000
        self.thickness_mm = method.thickness_mm or wall_mm
        self.angles_deg = np.arange(method.angles) * 360 / method.angles
        self.points = [Channel(method.curve, self.thickness_mm) for _ in self.angles_deg]
        self.gauges = [Channel(method.curve, self.thickness_mm) for _ in tags.PAIRS]
        self.resolution = Resolution()
        self.trace: list[tuple[int, list[float]]] = []  # a second, and the damage by then at each angle
        self._pace = Pace()
        self._last_s: int | None = None
        self._fed, self._stride = 0, 1

    def feed(self, block: Block, parts: int = 1) -> None:
        """Blocks come in order, and are counted at their own rate. `parts` adds points to the trace.

        No cycle is counted across a gap, or where the block's EPOCH changes.
        """
        rows = at_own_rate(bridged(block, NEEDS), [*NEEDS, EPOCH, HELD])
        if not len(rows):
            return
        breaks, covers_s = self._pace.feed(rows.seconds, rows[EPOCH])
        covers_s[rows[HELD] > 0] = 0
        gaps = np.flatnonzero(breaks)
        times_s = np.insert(rows.seconds / US, gaps, rows.seconds[gaps] / US)
        covers_s = np.insert(covers_s, gaps, 0)
        axial, bending, direction, *strains = (np.insert(rows[name], gaps, np.nan) for name in NEEDS)
        along, across = bending * np.cos(np.radians(direction)), bending * np.sin(np.radians(direction))
        for component in (axial, along, across):
            self.resolution.feed(component)
        if not self.trace:
            self.trace.append((int(times_s[0]), [0.0] * len(self.points)))
        for first, end in pairwise(np.unique(np.linspace(0, len(times_s), parts + 1).astype(int)).tolist()):
            own = slice(first, end)
            for phi, point in zip(np.radians(self.angles_deg), self.points, strict=True):
                stress_mpa = axial[own] + along[own] * math.cos(phi) + across[own] * math.sin(phi)
                point.feed(self._method.scf * stress_mpa, times_s[own], covers_s[own])
            self._extend_trace(int(times_s[end - 1]))
        for strain_ue, gauge in zip(strains, self.gauges, strict=True):
            gauge.feed(self._method.scf * self._mpa_per_ue * strain_ue, times_s, covers_s)

    def _extend_trace(self, second: int) -> None:
        self._last_s, self._fed = second, self._fed + 1
        if self._fed % self._stride == 0:
            self.trace.append((second, [point.damage for point in self.points]))
        if len(self.trace) > _TRACE_POINTS:
            self.trace, self._stride = self.trace[::2], 2 * self._stride

    def finish(self) -> int:
        """Count what is left as half cycles. Return the index of the worst angle."""
        for channel in (*self.points, *self.gauges):
            channel.feed(np.array([np.nan]))
        if self._last_s is not None:
            self.trace.append((self._last_s, [point.damage for point in self.points]))
        return int(np.argmax([point.damage for point in self.points]))
