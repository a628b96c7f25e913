"""Date one sensor's readings by the GPS seconds between which they stand in a log that has no prefixes.

Readings between two consecutive seconds are spread evenly over the first. Where GPS skips seconds, they are
dated only if they are exactly as many as the sensor's steady rate gives.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from acquisition.files.reading import NO_TIME, Micros
from riser.samples import Floats

Rows = NDArray[np.int64]
_STEADY_SHARE = 0.8
_LONGEST_CADENCE_S = 60


@dataclass(frozen=True)
class Ticks:
    """Where the stream's time changes: the row, and the second that begins there, or NaN if none is known."""

    rows: Rows
    seconds: Floats


@dataclass(frozen=True)
class Dated:
    rows: Rows
    times_us: Micros  # NO_TIME where it cannot be told
    table: Floats  # a row a reading
    has_gps: NDArray[np.bool_]  # whether a trusted time precedes it
    counted: int  # how many were dated by the sensor's rate


@dataclass(frozen=True)
class _Habit:
    cadence_s: float = 1.0  # of the GPS sentences
    rate_hz: float = 0.0  # of the sensor, if it is steady
    most_in_a_second: int = 1
    evidence: int = 0


class StreamDater:
    """Fed a chunk at a time. Readings after the last tick wait for the next."""

    def __init__(self, width: int) -> None:
        self._rows = np.empty(0, np.int64)
        self._table = np.empty((0, width))
        self._habit = _Habit()

    def feed(self, rows: Rows, table: Floats, ticks: Ticks, *, last: bool) -> Dated:
        """`ticks` begins with the last of the chunk before."""
        rows = np.concatenate([self._rows, rows])
        table = np.concatenate([self._table, table])
        waits = not last and not np.isnan(ticks.seconds[-1])
        ready = int(np.searchsorted(rows, ticks.rows[-1])) if waits else len(rows)
        self._rows = rows[ready:]
        self._table = table[ready:]
        rows = rows[:ready]
        table = table[:ready]

        tick = np.searchsorted(ticks.rows, rows, side="right") - 1
        counts = np.bincount(tick, minlength=len(ticks.rows))
        place = np.arange(len(rows)) - (np.cumsum(counts) - counts)[tick]
        gaps_s = np.append(np.diff(ticks.seconds), np.nan)
        self._habit = max(_habit_of(counts, gaps_s), self._habit, key=lambda habit: min(habit.evidence, 30))
        habit = self._habit

        # Where GPS is always slow, a fast sensor's count may be one out from jitter alone.
        leeway = np.where(gaps_s == habit.cadence_s, habit.rate_hz / 4, 0)
        by_rate = (
            (gaps_s > 1) & (habit.rate_hz > 0) & (np.abs(counts - habit.rate_hz * gaps_s) <= leeway + 1e-6)
        )
        spread = (gaps_s == 1) | by_rate
        step_s = np.where(spread, gaps_s / np.maximum(counts, 1), 1 / habit.most_in_a_second)
        in_its_second = place < habit.most_in_a_second
        # With too many before a gap, any of them may be from after it. The log's end has nothing after it.
        too_many = (counts > habit.most_in_a_second) & (np.arange(len(counts)) < len(counts) - 1)
        has_gps = ~np.isnan(ticks.seconds)[tick]
        known = has_gps & (spread[tick] | (in_its_second & ~too_many[tick]))
        times_us = np.nan_to_num(ticks.seconds).astype(np.int64)[tick] * 1_000_000
        times_us += np.round(place * step_s[tick] * 1e6).astype(np.int64)
        counted = int((by_rate[tick] & ~in_its_second).sum())
        return Dated(rows, np.where(known, times_us, NO_TIME), table, has_gps, counted)


def _habit_of(counts: Rows, gaps_s: Floats) -> _Habit:
    regular = (gaps_s >= 1) & (gaps_s <= _LONGEST_CADENCE_S)
    if not regular.any():
        return _Habit()
    cadence_s = int(np.bincount(gaps_s[regular].astype(np.int64)).argmax())
    usual_counts = counts[gaps_s == cadence_s]
    usual = int(np.median(usual_counts))
    alike = np.abs(usual_counts - usual) <= usual / cadence_s / 4
    steady = len(usual_counts) >= 2 and alike.mean() >= _STEADY_SHARE
    most = np.ceil(np.percentile(usual_counts, 95) / cadence_s) if steady or cadence_s == 1 else 1
    return _Habit(cadence_s, usual / cadence_s if steady else 0.0, max(1, int(most)), len(usual_counts))
