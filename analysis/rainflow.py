"""Rainflow counting by ASTM E1049, on a series that arrives in pieces."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from riser.samples import Flags, Floats

Rows = NDArray[np.intp]
_NONE = np.empty(0)
_FEW = 24  # points: below this a plain loop is quicker than another pass
_WORTH_A_PASS = 0.01  # cycles for each point; a spiral gives up only one cycle a pass


@dataclass(frozen=True)
class Cycles:
    ranges: Floats
    times_s: Floats  # of each one's end that lies further from the series' mean


@dataclass(frozen=True)
class _Closed:
    """The rows of each full cycle's two ends, and of the residue."""

    starts: Rows
    ends: Rows
    residue: Rows


def reversals(values: Floats) -> Floats:
    """The peaks and valleys, with both end points."""
    return values[_reversal_rows(values)]


def _reversal_rows(values: Floats) -> Rows:
    moves = values[1:] != values[:-1]
    if not moves.all():  # a level run counts as its first value
        firsts = np.flatnonzero(np.concatenate([[True], moves]))
        return firsts[_reversal_rows(values[firsts])]
    rising = values[1:] > values[:-1]
    turning = np.ones(len(values), bool)
    turning[1:-1] = rising[1:] != rising[:-1]
    return np.flatnonzero(turning)


def closed_cycles(points: Floats) -> tuple[Floats, Floats]:
    """Return the ranges of the full cycles, and the residue."""
    closed = _close(points)
    return np.abs(points[closed.ends] - points[closed.starts]), points[closed.residue]


def _close(points: Floats) -> _Closed:
    """A range no larger than both its neighbours closes a cycle. Each pass takes all of those at once.

    With the residue as half cycles, this gives the standard's three-point result.
    """
    rows = np.arange(len(points))
    starts = []
    ends = []
    while len(rows) > _FEW:
        closing = closing_rows(points)
        if len(closing) < _WORTH_A_PASS * len(rows):
            break
        starts.append(rows[closing])
        ends.append(rows[closing + 1])
        left = rows_left(len(rows), closing)
        rows = rows[left]
        points = points[left]
    last = _close_in_turn(points.tolist())
    starts.append(rows[last.starts])
    ends.append(rows[last.ends])
    return _Closed(np.concatenate(starts), np.concatenate(ends), rows[last.residue])


def closing_rows(points: Floats | NDArray[np.float32]) -> Rows:
    """The first point of each range that closes a cycle."""
    ranges = np.abs(points[1:] - points[:-1])
    closes = (ranges[1:-1] <= ranges[:-2]) & (ranges[1:-1] <= ranges[2:])
    rows = closes.nonzero()[0] + 1
    if (closes[1:] & closes[:-1]).any():  # equal neighbours share a point, so only every other one closes
        return _every_other_of_each_run(rows)
    return rows


def _every_other_of_each_run(rows: Rows) -> Rows:
    begins_a_run = np.diff(rows, prepend=-2) > 1
    run_starts = np.maximum.accumulate(np.where(begins_a_run, rows, 0))
    return rows.compress((rows - run_starts) % 2 == 0)


def rows_left(length: int, closing: Rows) -> Rows:
    """Of that many points, those that remain once these cycles are taken out."""
    kept = np.ones(length, bool)
    kept[closing] = False
    kept[closing + 1] = False
    return kept.nonzero()[0]


def _close_in_turn(points: list[float]) -> _Closed:
    starts: list[int] = []
    ends: list[int] = []
    stack: list[int] = []
    for row, point in enumerate(points):
        while len(stack) > 2 and _closes_a_cycle(
            points[stack[-3]], points[stack[-2]], points[stack[-1]], point
        ):
            ends.append(stack.pop())
            starts.append(stack.pop())
        stack.append(row)
    return _Closed(np.array(starts, np.intp), np.array(ends, np.intp), np.array(stack, np.intp))


def _closes_a_cycle(before: float, start: float, end: float, after: float) -> bool:
    return abs(end - start) <= min(abs(start - before), abs(after - end))


class Rainflow:
    """Holds only the residue, so memory does not grow with the series."""

    def __init__(self) -> None:
        self._residue: Floats = _NONE
        self._residue_s: Floats = _NONE
        self._mean = 0.0

    def feed(self, values: Floats) -> tuple[Floats, Floats]:
        """Return the ranges of the full and of the half cycles that these values end. NaN is a gap."""
        fulls, halves = self.feed_timed(values, np.zeros(len(values)))
        return fulls.ranges, halves.ranges

    def feed_timed(self, values: Floats, times_s: Floats) -> tuple[Cycles, Cycles]:
        """The same, with the time of each cycle."""
        fulls: list[Cycles] = []
        halves: list[Cycles] = []
        for run in _runs(np.isnan(values)):
            if np.isnan(values[run.start]):
                halves.append(self._end_stretch())
            else:
                fulls.append(self._extend_stretch(values[run], times_s[run]))
        return _joined(fulls), _joined(halves)

    def _extend_stretch(self, values: Floats, times_s: Floats) -> Cycles:
        rows = _reversal_rows(values)
        self._mean = float(values.mean())
        points = np.concatenate([self._residue, values[rows]])
        points_s = np.concatenate([self._residue_s, times_s[rows]])
        rows = _reversal_rows(points)  # the residue's last point and the first new one may be no reversals
        closed = _close(points[rows])
        self._residue = points[rows[closed.residue]]
        self._residue_s = points_s[rows[closed.residue]]
        return self._cycles(points, points_s, rows[closed.starts], rows[closed.ends])

    def _end_stretch(self) -> Cycles:
        rows = np.arange(len(self._residue))
        halves = self._cycles(self._residue, self._residue_s, rows[:-1], rows[1:])
        self._residue = _NONE
        self._residue_s = _NONE
        return halves

    def _cycles(self, values: Floats, times_s: Floats, starts: Rows, ends: Rows) -> Cycles:
        first = values[starts]
        second = values[ends]
        first_is_further = np.abs(first - self._mean) > np.abs(second - self._mean)
        return Cycles(np.abs(second - first), times_s[np.where(first_is_further, starts, ends)])


def _runs(flags: Flags) -> list[slice]:
    """Each run of equal flags."""
    if not len(flags):
        return []
    changes = np.flatnonzero(flags[1:] != flags[:-1]) + 1
    return [slice(first, end) for first, end in pairwise([0, *changes.tolist(), len(flags)])]


def _joined(parts: list[Cycles]) -> Cycles:
    if len(parts) == 1:
        return parts[0]
    ranges = np.concatenate([_NONE, *(part.ranges for part in parts)])
    return Cycles(ranges, np.concatenate([_NONE, *(part.times_s for part in parts)]))


def count(values: Floats) -> tuple[Floats, Floats]:
    """The full and the half cycles of a whole series."""
    return Rainflow().feed(np.append(values, np.nan))
