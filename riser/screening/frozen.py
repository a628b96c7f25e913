"""A gauge is frozen if it repeats itself exactly while its neighbours say that it should move."""

from dataclasses import dataclass

import numpy as np

from riser.samples import Flags, Floats
from riser.screening.vote import Jury, Rows, by_voters, predictor, vote

_REMEMBERED_S = 120


@dataclass(frozen=True)
class Series:
    """A row an instant and a column a gauge."""

    times_s: Floats
    sources: Floats  # as they were read: a frozen wavelength still gives a strain that follows temperature
    values: Floats

    def where(self, rows: Flags | slice) -> "Series":
        return Series(self.times_s[rows], self.sources[rows], self.values[rows])


@dataclass(frozen=True)
class Rule:
    jury: Jury
    least_s: int  # and as many readings
    movement: float
    outvote_floor: float
    outvote_factor: float


def frozen(series: Series, rule: Rule) -> Flags:
    """Every repeat of a frozen value, from the first on."""
    found = np.zeros(series.values.shape, bool)
    runs = _long_runs(series, rule.least_s)
    if not runs:
        return found
    moving = series.values.copy()
    for gauge, rows in runs:
        moving[rows, gauge] = np.nan
    expected = _expected(moving, rule)
    for gauge, rows in runs:
        known = np.sort(expected[rows, gauge][~np.isnan(expected[rows, gauge])])
        if len(known) >= rule.least_s:
            outliers = len(known) // 10
            found[rows[1:], gauge] = known[-1 - outliers] - known[outliers] > rule.movement
    return found


def _long_runs(series: Series, least_s: int) -> list[tuple[int, Rows]]:
    """Each gauge and its rows, where it kept one value for long. A missing reading ends no run."""
    sources = series.sources
    unchanged = (sources[1:] == sources[:-1]) | (np.isnan(sources[1:]) & ~np.isnan(sources[:-1]))
    if np.count_nonzero(unchanged) < least_s - 1:
        return []
    runs = []
    for gauge in np.flatnonzero(unchanged.sum(axis=0) >= least_s - 1).tolist():
        rows = np.flatnonzero(~np.isnan(series.values[:, gauge]))
        firsts = np.flatnonzero(np.diff(sources[rows, gauge], prepend=np.nan) != 0)
        ends = np.append(firsts[1:], len(rows))[: len(firsts)]
        lasted_s = series.times_s[rows[ends - 1]] - series.times_s[rows[firsts]]
        long = (ends - firsts >= least_s) & (lasted_s >= least_s - 1)
        runs += [(gauge, rows[first:end]) for first, end in zip(firsts[long], ends[long], strict=True)]
    return runs


def _expected(moving: Floats, rule: Rule) -> Floats:
    """What the gauges that move, and agree, expect of all. NaN where they are too few."""
    outvoted, _ = vote(moving, rule.jury, rule.outvote_floor, rule.outvote_factor)
    expected = np.full(moving.shape, np.nan)
    for voters, rows in by_voters(~np.isnan(moving) & ~outvoted):
        if len(voters) >= max(3, rule.jury.unknowns + 1):
            expected[rows] = moving[rows][:, voters] @ predictor(rule.jury, voters)
    return expected


class Recent:
    """Live readings come a few at a time. This remembers enough of them to apply the same rule."""

    def __init__(self) -> None:
        self._series: dict[str, Series] = {}
        self._frozen_at: dict[str, Floats] = {}

    def frozen(self, name: str, new: Series, rule: Rule) -> Flags:
        old = self._series.get(name, new)
        forgotten = np.count_nonzero(old.times_s <= new.times_s[0] - _REMEMBERED_S)
        old = old.where(slice(forgotten, np.count_nonzero(old.times_s < new.times_s[0])))
        self._series[name] = both = Series(
            np.concatenate([old.times_s, new.times_s]),
            np.concatenate([old.sources, new.sources]),
            np.concatenate([old.values, new.values]),
        )
        # Once found, a gauge stays frozen through a calm, until it gives another value.
        frozen_at = self._frozen_at.get(name, np.full(rule.jury.size, np.nan))
        found: Flags = frozen(both, rule)[len(old.times_s) :] | (new.sources == frozen_at)
        last = new.sources[-1]
        self._frozen_at[name] = np.where(found[-1], last, np.where(np.isnan(last), frozen_at, np.nan))
        return found
