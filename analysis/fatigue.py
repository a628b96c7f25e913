"""Miner damage round the circumference, from blocks of any length."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from analysis.pace import EPOCH, HELD, Pace, bridged
from analysis.rainflow import Cycles, Rainflow, Rows
from analysis.sn_curves import Curve
from riser import tags
from riser.errors import Refusal
from riser.fast import at_own_rate
from riser.life import HotSpot
from riser.samples import US, Block, Flags, Floats, Seconds
from riser.words import say

YEAR_S = 365.25 * 86_400
RANGE_EDGES_MPA = np.concatenate([[0], 10 ** np.arange(-1, 3.55, 0.1)])
NEEDS = ("AXIAL_STRESS", "MAX_BENDING_STRESS", "BENDING_DIR", *(tag.name for tag in tags.LONG_STRAINS))
PIECE_S = 24 * 3600  # the length of block to feed: shorter ones spend their time on overhead
FEWEST_READINGS_PER_CYCLE = 6.5  # with fewer, about a fifth of the damage is lost with the peaks
_TRACE_POINTS = 500
_TRACED_PAUSES = 8  # the longest of a block
_PAUSE_S = 600
_EXCURSIONS = 10
_LARGE_SHARE = 0.05
SHORT_STRETCH_S = 200  # each gap cuts a wave short; with gaps this far apart, that costs a few per cent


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
            and (not self.thickness_mm or 0 < self.thickness_mm <= 500)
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


@dataclass(frozen=True)
class Harm:
    """The damage of each of some cycles, and when they came."""

    times_s: Floats
    damages: Floats

    def by(self, marks_s: Floats) -> Floats:
        """The damage done up to each of these times. The last is later than any cycle."""
        places = np.searchsorted(marks_s[:-1], self.times_s)
        return np.bincount(places, self.damages, len(marks_s)).cumsum()


def is_broken_up(covered_s: float, stretches: float) -> bool:
    """So many cycles are lost in the gaps that the damage is only a lower bound."""
    return stretches > 1 and covered_s < SHORT_STRETCH_S * stretches


class Channel:
    """One stress series."""

    def __init__(self, curve: Curve, thickness_mm: float) -> None:
        self._rainflow = Rainflow()
        self._curve = curve
        self._thickness_mm = thickness_mm
        self.samples = 0
        self.covered_s = 0.0
        self.damage = 0.0
        self.largest_mpa = 0.0
        self.histogram = np.zeros(len(RANGE_EDGES_MPA))  # cycles from each edge up to the next
        self.stretches = 0
        self.excursions: list[Excursion] = []  # the largest few, largest first
        self._lone = 0  # samples between two gaps: they can hold no damage, so they add no time either
        self._last_present = np.zeros(2, bool)

    def feed(self, stress_mpa: Floats, times_s: Floats | None = None, covers_s: Floats | None = None) -> Harm:
        """NaN is a gap. Each reading covers a second, unless told otherwise."""
        if times_s is None:
            times_s = np.zeros(len(stress_mpa))
        if covers_s is None:
            covers_s = np.ones(len(stress_mpa))
        self._add_time(~np.isnan(stress_mpa), covers_s)
        fulls, halves = self._rainflow.feed_timed(stress_mpa, times_s)
        damages = [self._count(fulls, 1.0), self._count(halves, 0.5)]
        return Harm(np.concatenate([fulls.times_s, halves.times_s]), np.concatenate(damages))

    def _add_time(self, present: Flags, covers_s: Floats) -> None:
        self.samples += int(np.count_nonzero(present & (covers_s > 0)))
        self.covered_s += float(covers_s.sum() if present.all() else covers_s[present].sum())
        known = np.concatenate([self._last_present, present])
        previous = known[1:-1]
        before_that = known[:-2]
        self.stretches += int(np.count_nonzero(present & ~previous))
        self._lone += int(np.count_nonzero(previous & ~present & ~before_that))
        self._last_present = known[-2:].copy()

    def _count(self, cycles: Cycles, weight: float) -> Floats:
        """Return the damage of each."""
        if not len(cycles.ranges):
            return cycles.ranges
        damages = weight * self._curve.damage_of_each(cycles.ranges, self._thickness_mm)
        ordered_mpa = np.sort(cycles.ranges)
        self.damage += float(damages.sum())
        self.largest_mpa = max(self.largest_mpa, float(ordered_mpa[-1]))
        self.histogram += weight * np.diff(np.searchsorted(ordered_mpa, RANGE_EDGES_MPA), append=len(damages))
        least_mpa = ordered_mpa[-2 * _EXCURSIONS :][0]  # two halves may make one excursion
        rows = np.flatnonzero(cycles.ranges >= least_mpa)
        rows = rows[np.argsort(cycles.ranges[rows])[-2 * _EXCURSIONS :]]
        found = np.column_stack([cycles.times_s[rows], cycles.ranges[rows], damages[rows]])
        self._remember(Excursion(*row) for row in found.tolist())
        return damages

    def _remember(self, new: Iterable[Excursion]) -> None:
        by_time = {each.time_s: each for each in self.excursions}
        for each in new:
            if known := by_time.get(each.time_s):
                each = Excursion(
                    each.time_s, max(each.range_mpa, known.range_mpa), each.damage + known.damage
                )
            by_time[each.time_s] = each
        self.excursions = sorted(by_time.values(), key=lambda each: -each.range_mpa)[:_EXCURSIONS]

    @property
    def cycles(self) -> float:
        return float(self.histogram.sum())

    @property
    def status(self) -> str:
        if not self.samples:
            return say("no data")
        return "OK" if self.cycles else say("no cycles")

    @property
    def life_years(self) -> float:
        return (self.covered_s - self._lone) / YEAR_S / self.damage if self.damage else math.inf

    @property
    def broken_up(self) -> bool:
        return is_broken_up(self.covered_s, self.stretches)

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
        present = _without_nan(values)
        if len(present):
            steps = np.diff(values)
            self._variation += float(present.var()) * len(present)
            self._first += float(np.square(_without_nan(steps)).sum())
            self._second += float(np.square(_without_nan(np.diff(steps))).sum())

    @property
    def readings_per_cycle(self) -> float:
        # Where each step is small beside the whole, the quick part is only noise on a well-sampled wave.
        if not self._second or self._first < 0.25 * self._variation:
            return math.inf
        return 2 * math.pi / math.acos(max(-1.0, 1 - self._second / (2 * self._first)))


def _without_nan(values: Floats) -> Floats:
    missing = np.isnan(values)
    return values[~missing] if missing.any() else values


def with_gaps(values: Floats, starts: Rows, filler: float = math.nan) -> Floats:
    """With one more value before each reading that starts a stretch."""
    return np.insert(values, starts, filler) if len(starts) else values


def _marks_s(times_us: Seconds, starts: Rows, parts: int) -> Floats:
    """Times of readings: evenly spread among them, and the last before each long pause."""
    spread = np.linspace(0, len(times_us) - 1, parts + 1)[1:].round().astype(int)
    ends = starts[starts > 0] - 1
    pauses_us = times_us[ends + 1] - times_us[ends]
    longest = np.argsort(pauses_us)[-_TRACED_PAUSES:]
    before_pauses = ends[longest[pauses_us[longest] > _PAUSE_S * US]]
    return times_us[np.union1d(spread, before_pauses)] / US


class Fatigue:
    """The points round the circumference, and each longitudinal gauge by itself."""

    def __init__(self, method: Method, wall_mm: float, youngs_modulus_gpa: float) -> None:
        self._method = method
        self._mpa_per_ue = youngs_modulus_gpa / 1000
        self.thickness_mm = method.thickness_mm or wall_mm
        self.angles_deg = np.arange(method.angles) * 360 / method.angles
        self.points = [Channel(method.curve, self.thickness_mm) for _ in self.angles_deg]
        self.gauges = [Channel(method.curve, self.thickness_mm) for _ in tags.PAIRS]
        self.resolution = Resolution()
        self.trace: list[tuple[int, list[float]]] = []  # a second, and the damage by then at each angle
        self._pace = Pace()
        self._last_s: int | None = None
        self._marks = 0
        self._stride = 1  # marks to a point of the trace

    def feed(self, block: Block, parts: int = 1) -> None:
        """Blocks come in order, and are counted at their own rate. `parts` adds points to the trace.

        No cycle is counted across a gap, or where the block's EPOCH changes.
        """
        rows = at_own_rate(bridged(block, NEEDS), [*NEEDS, EPOCH, HELD])
        if not len(rows):
            return
        breaks, covers_s = self._pace.feed(rows.seconds, rows[EPOCH])
        covers_s[rows[HELD] > 0] = 0
        starts = np.flatnonzero(breaks)
        times_s = with_gaps(rows.seconds / US, starts)
        covers_s = with_gaps(covers_s, starts, 0)
        axial, bending, direction, *strains = (with_gaps(rows[name], starts) for name in NEEDS)
        along = bending * np.cos(np.radians(direction))
        across = bending * np.sin(np.radians(direction))
        for component in (axial, along, across):
            self.resolution.feed(component)
        if not self.trace:
            self.trace.append((int(rows.seconds[0] // US), [0.0] * len(self.points)))
        marks_s = _marks_s(rows.seconds, starts, parts)
        growth = []
        for phi, point in zip(np.radians(self.angles_deg), self.points, strict=True):
            before = point.damage
            stress_mpa = axial + along * math.cos(phi) + across * math.sin(phi)
            harm = point.feed(self._method.scf * stress_mpa, times_s, covers_s)
            growth.append(before + harm.by(marks_s))
        for mark_s, damages in zip(marks_s.tolist(), np.transpose(growth).tolist(), strict=True):
            self._extend_trace(int(mark_s), damages)
        for strain_ue, gauge in zip(strains, self.gauges, strict=True):
            gauge.feed(self._method.scf * self._mpa_per_ue * strain_ue, times_s, covers_s)

    def _extend_trace(self, second: int, damages: list[float]) -> None:
        self._last_s = second
        self._marks += 1
        if self._marks % self._stride == 0:
            self.trace.append((second, damages))
        if len(self.trace) > _TRACE_POINTS:
            self.trace = self.trace[::2]
            self._stride *= 2

    def finish(self) -> int:
        """Count what is left as half cycles. Return the index of the worst angle."""
        for channel in (*self.points, *self.gauges):
            channel.feed(np.array([np.nan]))
        if self._last_s is not None:
            self.trace.append((self._last_s, [point.damage for point in self.points]))
        return int(np.argmax([point.damage for point in self.points]))
