"""Gauges that should agree outvote one that does not. Arrays have a row an instant and a column a gauge."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from riser.samples import Flags, Floats

Members = tuple[int, ...]
Rows = NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class Jury:
    """Gauges whose true values are a linear sum of a few unknowns."""

    design: Floats  # a row a gauge, a column an unknown

    @property
    def size(self) -> int:
        return len(self.design)

    @property
    def unknowns(self) -> int:
        return int(self.design.shape[1])


_PHI = 2 * np.pi * np.arange(8) / 8
PLANE = Jury(np.column_stack([np.ones(8), np.cos(_PHI), np.sin(_PHI)]))
LEVEL = Jury(np.ones((4, 1)))


@cache
def predictor(jury: Jury, voters: Members) -> Floats:
    """The voters' readings times this matrix are what they expect of every gauge."""
    return np.asarray(jury.design @ np.linalg.pinv(jury.design[list(voters)])).T


@cache
def _surprise(jury: Jury, voters: Members) -> Floats:
    """Readings times this are each one's distance from what the others expect, as if the jury were full."""
    residual = np.eye(len(voters)) - predictor(jury, voters)[:, voters]
    return np.asarray(residual / np.sqrt(np.diag(residual) * (1 - jury.unknowns / jury.size)))


def by_voters(present: Flags) -> Iterator[tuple[Members, Rows]]:
    """Each set of gauges that are present together, with its rows."""
    gauges = range(present.shape[1])
    if present.all():
        yield tuple(gauges), np.arange(len(present))
        return
    patterns = present @ (1 << np.array(gauges))
    for pattern in np.unique(patterns).tolist():
        yield tuple(i for i in gauges if pattern >> i & 1), np.flatnonzero(patterns == pattern)


def vote(values: Floats, jury: Jury, floor: float, factor: float) -> tuple[Flags, Flags]:
    """Return the readings that are outvoted, and the rows that could not be checked.

    A reading is outvoted if it lies further from what the others expect than `floor`, and than `factor`
    times their scatter.
    """
    outvoted = np.zeros(values.shape, bool)
    unchecked = np.zeros(len(values), bool)
    for voters, rows in by_voters(~np.isnan(values)):
        if len(voters) < jury.unknowns + 2:  # one spare gauge shows a dispute, but not who is wrong
            unchecked[rows] = True
            continue
        readings = values if (len(rows), len(voters)) == values.shape else values[rows][:, voters]
        far = np.abs(readings @ _surprise(jury, voters)) > floor
        if not far.any():
            continue
        disputed = rows[far.any(axis=1)]
        losers = _losers(values[disputed], jury, voters, floor, factor)
        settled = losers.any(axis=1)
        unchecked[disputed[~settled]] = True
        # A gross fault can hide a lesser one, so the rest vote again.
        rest = np.where(losers, np.nan, values[disputed])[settled]
        more, unchecked[disputed[settled]] = vote(rest, jury, floor, factor)
        outvoted[disputed[settled]] = losers[settled] | more
    return outvoted, unchecked


def _losers(values: Floats, jury: Jury, voters: Members, floor: float, factor: float) -> Flags:
    """In each row, the fewest gauges that the others outvote. Two that fail together shield each other."""
    losers = np.zeros(values.shape, bool)
    most = max(1, min((len(voters) - 1) // 2, len(voters) - jury.unknowns - 2))
    for count in range(1, most + 1):
        rows = np.flatnonzero(~losers.any(axis=1))
        if not len(rows):
            break
        readings = values[rows]
        least_scatter = np.full(len(rows), np.inf)
        for accused in combinations(voters, count):
            scatter, guilty = _trial(readings, jury, voters, accused, floor, factor)
            likelier = scatter < least_scatter
            least_scatter[likelier] = scatter[likelier]
            losers[rows[likelier]] = guilty[likelier, None] & np.isin(np.arange(jury.size), accused)
    return losers


def _trial(
    values: Floats, jury: Jury, voters: Members, accused: Members, floor: float, factor: float
) -> tuple[Floats, Flags]:
    """Return the others' scatter, and whether they outvote all of the accused."""
    others = tuple(i for i in voters if i not in accused)
    weights = predictor(jury, others)
    errors = values - values[:, others] @ weights
    scatter = np.sqrt((errors[:, others] ** 2).sum(axis=1) / (len(others) - jury.unknowns))
    # What few or one-sided gauges expect is itself uncertain.
    doubt = np.sqrt(1 + (weights[:, accused] ** 2).sum(axis=0))
    bound = np.maximum(floor * np.sqrt(1 - jury.unknowns / jury.size), factor * scatter)
    return scatter, np.asarray((np.abs(errors[:, accused]) > bound[:, None] * doubt).all(axis=1))
