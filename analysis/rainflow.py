"""Rainflow counting by ASTM E1049, on a series that arrives in pieces."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from riser.samples import Floats

Rows = NDArray[np.intp]
_NONE = np.empty(0)
_FEW = 24  # points: below this a plain loop is quicker than another pass


@dataclass(frozen=True)
class Cycles:
    ranges: Floats
    times_s: Floats  # of each one's end that lies further from the series' mean


def reversals(values: Floats) -> Floats:
    """The peaks and valleys, with both end points."""
    return values[_reversal_rows(values)]


def _reversal_rows(values: Floats) -> Rows:
    steps = values[1:] - values[:-1]
    if not steps.all():
        moved = np.flatnonzero(np.concatenate([[True], steps != 0]))
        return moved[_reversal_rows(values[moved])]
    if len(values) < 3:
        return np.arange(len(values))
    rising = steps > 0
    return np.flatnonzero(np.concatenate([[True], rising[1:] != rising[:-1], [True]]))


def closed_cycles(points: Floats) -> tuple[Floats, Floats]:
    """Return the ranges of the full cycles, and the residue."""
    starts, ends, residue = _closed_rows(points, np.arange(len(points)))
    return np.abs(points[ends] - points[starts]), points[residue]


def _closed_rows(values: Floats, rows: Rows) -> tuple[Rows, Rows, Rows]:
    """Given the rows of the reversals, return those of each full cycle's two ends, and of the residue.

    A range no larger than both its neighbours closes a cycle. Each pass takes all of those at once. With
    the residue as half cycles, this gives the standard's three-point result.
    """
    starts, ends = [], []
    while len(rows) > _FEW:
        closing = closing_rows(values[rows])
        if 100 * len(closing) < len(rows):
            break  # a spiral gives up one cycle a pass
        starts.append(rows[closing])
        ends.append(rows[closing + 1])
        keep = np.ones(len(rows), bool)
        keep[closing] = keep[closing + 1] = False
        rows = rows[keep]
    last, residue = _closed_in_turn(values[rows].tolist())
    return (
        np.concatenate([*starts, rows[last[::2]]]),
        np.concatenate([*ends, rows[last[1::2]]]),
        rows[residue],
    )


def closing_rows(points: Floats | NDArray[np.float32]) -> Rows:
    """The first point of each range that closes a cycle."""
    ranges = np.abs(points[1:] - points[:-1])
    closing = (ranges[1:-1] <= np.minimum(ranges[:-2], ranges[2:])).nonzero()[0] + 1
    if np.count_nonzero(closing[1:] - closing[:-1] == 1):  # equal neighbours share a point
        apart = np.diff(closing, prepend=-2) > 1
        closing = closing[(closing - np.maximum.accumulate(np.where(apart, closing, 0))) % 2 == 0]
    return closing


def _closed_in_turn(points: list[float]) -> tuple[list[int], list[int]]:
    """Return the places of the cycles' ends, pair after pair, and of the residue."""
    closed: list[int] = []
    stack: list[int] = []
    for place, point in enumerate(points):
        while len(stack) > 2 and _closes_a_cycle(
            points[stack[-3]], points[stack[-2]], points[stack[-1]], point
        ):
            closed += stack[-2:]
            del stack[-2:]
        stack.append(place)
    return closed, stack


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
        fulls: list[Cycles] = []
        halves: list[Cycles] = []
        missing = np.isnan(values)
        edges = [0, *(np.flatnonzero(missing[1:] != missing[:-1]) + 1).tolist(), len(values)]
        for first, end in pairwise(edges if len(values) else ()):
            if missing[first]:
                halves.append(self._end_stretch())
            else:
                fulls.append(self._extend_stretch(values[first:end], times_s[first:end]))
        return _joined(fulls), _joined(halves)

    def _extend_stretch(self, piece: Floats, piece_s: Floats) -> Cycles:
        self._mean = float(piece.mean())
        values = np.concatenate([self._residue, piece])
        times_s = np.concatenate([self._residue_s, piece_s])
        starts, ends, residue = _closed_rows(values, _reversal_rows(values))
        self._residue, self._residue_s = values[residue], times_s[residue]
        return self._cycles(values, times_s, starts, ends)

    def _end_stretch(self) -> Cycles:
        rows = np.arange(len(self._residue))
        halves = self._cycles(self._residue, self._residue_s, rows[:-1], rows[1:])
        self._residue = self._residue_s = _NONE
        return halves

    def _cycles(self, values: Floats, times_s: Floats, starts: Rows, ends: Rows) -> Cycles:
        first, second = values[starts], values[ends]
        further = np.where(np.abs(first - self._mean) > np.abs(second - self._mean), starts, ends)
        return Cycles(np.abs(second - first), times_s[further])


def _joined(parts: list[Cycles]) -> Cycles:
    if len(parts) == 1:
        return parts[0]
    ranges = np.concatenate([_NONE, *(part.ranges for part in parts)])
    return Cycles(ranges, np.concatenate([_NONE, *(part.times_s for part in parts)]))


def count(values: Floats) -> tuple[Floats, Floats]:
    """The full and the half cycles of a whole series."""
    return Rainflow().feed(np.append(values, np.nan))
