"""Rainflow counting by ASTM E1049, on a series that arrives in pieces."""

from itertools import pairwise

import numpy as np

from riser.samples import Floats

_NONE = np.empty(0)
_FEW = 24  # points: below this a plain loop is quicker than another pass


def reversals(values: Floats) -> Floats:
    """The peaks and valleys, with both end points."""
    steps = values[1:] - values[:-1]
    if not steps.all():
        values, steps = values[np.concatenate([[True], steps != 0])], steps[steps != 0]
    rising = steps > 0
    return values if len(values) < 3 else values[np.concatenate([[True], rising[1:] != rising[:-1], [True]])]


def closed_cycles(points: Floats) -> tuple[Floats, Floats]:
    """Return the ranges of the full cycles, and the residue.

    A range no larger than both its neighbours closes a cycle. Each pass takes all of those at once. With
    the residue as half cycles, this gives the standard's three-point result.
    """
    found = []
    while len(points) > _FEW:
        ranges = np.abs(points[1:] - points[:-1])
        closing = (ranges[1:-1] <= np.minimum(ranges[:-2], ranges[2:])).nonzero()[0] + 1
        if np.count_nonzero(closing[1:] - closing[:-1] == 1):  # equal neighbours share a point
            apart = np.diff(closing, prepend=-2) > 1
            closing = closing[(closing - np.maximum.accumulate(np.where(apart, closing, 0))) % 2 == 0]
        if 100 * len(closing) < len(points):
            break  # a spiral gives up one cycle a pass
        found.append(ranges[closing])
        keep = np.ones(len(points), bool)
        keep[closing] = keep[closing + 1] = False
        points = points[keep]
    stack: list[float] = []
    last = []
    for point in points.tolist():
        while len(stack) > 2 and abs(stack[-3] - stack[-2]) >= (size := abs(stack[-2] - stack[-1])) <= abs(
            stack[-1] - point
        ):
            last.append(size)
            del stack[-2:]
        stack.append(point)
    return np.concatenate([*found, last]), np.array(stack)


class Rainflow:
    """Holds only the residue, so memory does not grow with the series."""

    def __init__(self) -> None:
        self._residue: Floats = _NONE

    def feed(self, values: Floats) -> tuple[Floats, Floats]:
        """Return the ranges of the full and of the half cycles that these values end. NaN is a gap."""
        fulls, halves = [_NONE], [_NONE]
        missing = np.isnan(values)
        for first, end in (
            pairwise([0, *(np.flatnonzero(missing[1:] != missing[:-1]) + 1).tolist(), len(values)])
            if len(values)
            else ()
        ):
            piece = values[first:end]
            if np.isnan(piece[0]):
                halves.append(np.abs(np.diff(self._residue)))
                self._residue = _NONE
            else:
                full, self._residue = closed_cycles(reversals(np.concatenate([self._residue, piece])))
                fulls.append(full)
        return np.concatenate(fulls), np.concatenate(halves)


def count(values: Floats) -> tuple[Floats, Floats]:
    """The full and the half cycles of a whole series."""
    return Rainflow().feed(np.append(values, np.nan))
