"""The time of lines that have no logger prefix: the last GPS time in the stream."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from acquisition.files.reading import NO_TIME, Micros
from acquisition.files.stream_dating import Ticks
from acquisition.sentences.gps import DAY_S, ROLLOVER_S, read_fix, rollovers_missed
from acquisition.sentences.nmea import Sentence
from riser.samples import Floats

_LATE_S, _GAP_S = 2.0, 60.0  # a step between these two continues a run of times
_TRUSTED_RUN, _TRUSTED_DATE_RUN = 3, 30  # as for the live clock
_YEAR_S = 365 * DAY_S
_END_OF_1980_S = 347_155_200
_START_OF_2080_S = 3_471_292_800  # which some receivers make of the year 80
_COLD_START_S = 3600  # how long a receiver may count from its maker's midnight before it has a fix


@lru_cache(maxsize=64)
def _date_of(fields: tuple[str, ...]) -> float | None:
    """Midnight, NaN for a sentence without a date, None for an invalid one."""
    fix = read_fix(Sentence(fields, checksummed=True, text=""))
    if fix is None:
        return None
    return np.nan if fix.midnight_s is None else fix.midnight_s


def _date_and_status(kind: str, rest: list[str]) -> list[str]:
    """The fields after a sentence's time, with those that keep changing left blank."""
    if kind == "ZDA":
        return rest[:3]
    if kind == "RMC":
        status = rest[0]
        date = rest[7]
        variation_and_mode = rest[8].split(",")[:3]
        return [status, "", "", "", "", "", "", date, *variation_and_mode]
    quality = rest[4]
    return ["", "", "", "", quality]


def _fix(body: str) -> tuple[float, float] | None:
    """Its midnight, and the seconds since."""
    # Only the date and the status go to the parser, and they seldom change.
    address, time, *rest = (body + ",,,,,,,,,").split(",", 10)
    midnight_s = _date_of((address, "000000", *_date_and_status(address[2:], rest)))
    if midnight_s is None or len(time) < 6 or not time[:6].isdigit() or time[6:7] not in ("", "."):
        return None
    hours = int(time[:2])
    minutes = int(time[2:4])
    seconds = int(time[4:6])
    if hours >= 24 or minutes >= 60 or seconds >= 60:
        return None
    return midnight_s, hours * 3600 + minutes * 60 + seconds


class StreamClock:
    def __init__(self, computer_s: float) -> None:
        self._computer_s = computer_s
        self.last_s = np.nan  # carried from one chunk to the next
        self.rollovers = 0
        self._last_row = 0  # where `last_s` began

    def times_us(self, sentences: Iterable[tuple[int, str]], rows: NDArray[np.int64]) -> Micros:
        """Given a chunk's time sentences by row, return the time of these rows."""
        ticks = self.ticks(sentences)
        found_s = ticks.seconds[np.maximum(np.searchsorted(ticks.rows, rows, side="right") - 1, 0)]
        return np.where(np.isnan(found_s), NO_TIME, np.nan_to_num(found_s).astype(np.int64) * 1_000_000)

    def ticks(self, sentences: Iterable[tuple[int, str]]) -> Ticks:
        """Given a chunk's time sentences by row, return where the time changes, from its last change on."""
        found = [(row, *fix) for row, body in sentences if (fix := _fix(body))]
        fixes = np.array(found, np.float64).reshape(-1, 3)
        times_s = self._dated(fixes[:, 1], fixes[:, 2])
        known = ~np.isnan(times_s)
        times_s[known] = _without_glitches(times_s[known], self.last_s)
        times_s = np.concatenate([[self.last_s], times_s])
        rows = np.concatenate([[self._last_row], fixes[:, 0]]).astype(np.int64)
        changes = np.concatenate([[True], np.diff(np.nan_to_num(times_s)) != 0])
        self.last_s = float(times_s[-1])
        self._last_row = int(rows[changes][-1])
        return Ticks(rows[changes], times_s[changes])

    def _dated(self, midnights_s: Floats, of_day_s: Floats) -> Floats:
        """NaN where the receiver has no date yet."""
        utc_s = midnights_s + of_day_s
        dated = np.flatnonzero(~np.isnan(utc_s))
        if len(dated):
            utc_s[dated] = _without_cold_starts(self._in_one_era(utc_s[dated]), self._computer_s)
            last_dated = np.maximum(np.searchsorted(dated, np.arange(len(utc_s)), side="right") - 1, 0)
            near_s = utc_s[dated[last_dated]]
        else:
            near_s = np.full(len(utc_s), self.last_s)
        return np.asarray(of_day_s + DAY_S * np.round((near_s - of_day_s) / DAY_S))

    def _in_one_era(self, utc_s: Floats) -> Floats:
        """Add 1024 weeks where that brings a date within days of the computer's, or of the log's others."""
        days, counts = np.unique(utc_s // DAY_S, return_counts=True)
        held_s = days[counts >= _TRUSTED_RUN] * DAY_S
        latest_s = held_s[held_s <= self._computer_s + DAY_S].max(initial=0)
        anchors_s = [float(np.nan_to_num(self.last_s)), float(latest_s), self._computer_s]
        mended_s = utc_s.copy()
        for day in days.tolist():
            missed = max(rollovers_missed(day * DAY_S, anchor_s) for anchor_s in anchors_s)
            if missed and day * DAY_S >= _END_OF_1980_S:
                mended_s[utc_s // DAY_S == day] += missed * ROLLOVER_S
                anchors_s.append(day * DAY_S + missed * ROLLOVER_S)
                self.rollovers = missed
        return mended_s


def _without_cold_starts(utc_s: Floats, computer_s: float) -> Floats:
    """Before its first fix a receiver counts from 1980, or from some midnight, and then jumps by years."""
    cold = (utc_s < _END_OF_1980_S) | (np.abs(utc_s - _START_OF_2080_S) < _YEAR_S)
    edges = [0, *(np.flatnonzero(np.abs(np.diff(utc_s)) > _YEAR_S) + 1).tolist()]
    for first, end in pairwise(edges):
        since_midnight_s = (utc_s[first:end] + _GAP_S) % DAY_S  # it may start its leap seconds early
        brief = np.ptp(utc_s[first:end]) < _COLD_START_S
        earlier = utc_s[first] < utc_s[end] <= computer_s + DAY_S
        if brief and earlier and since_midnight_s.max() < _COLD_START_S:
            cold[first:end] = True
    return np.where(cold, np.nan, utc_s)


def _without_glitches(times_s: Floats, before_s: float) -> Floats:
    """A short run that fits neither neighbour takes their date, if that is all it lacks, or becomes NaN."""
    if not len(times_s):
        return times_s
    steps = np.diff(times_s)
    runs = np.split(times_s.copy(), np.flatnonzero((steps < -_LATE_S) | (steps > _GAP_S)) + 1)
    lengths = [len(np.unique(run)) for run in runs]
    # The start of the next trusted run, for each run.
    nexts: list[tuple[float, int]] = [(np.nan, 0)]
    for run, length in zip(runs[:0:-1], lengths[:0:-1], strict=True):
        nexts.append((run[0], length) if length >= _TRUSTED_RUN else nexts[-1])
    before_length = _TRUSTED_DATE_RUN
    for run, length, (after_s, after_length) in zip(runs, lengths, reversed(nexts), strict=False):
        fits = -_LATE_S <= run[0] - before_s <= _GAP_S
        for apart_s, other in ((run[0] - before_s, before_length), (run[-1] - after_s, after_length)):
            days = np.round(apart_s / DAY_S)
            if (
                not fits
                and days
                and abs(apart_s - days * DAY_S) <= _LATE_S
                and length < min(other, _TRUSTED_DATE_RUN)
            ):
                run -= days * DAY_S
                fits = True
        in_order = not run[0] < before_s and run[-1] <= after_s and not np.isnan(before_s)
        if fits or in_order or length >= _TRUSTED_RUN or max(lengths) < _TRUSTED_RUN:
            run[:] = np.maximum.accumulate(run)  # a late sentence does not turn the clock back
            before_s = run[-1]
            before_length = before_length + length if fits else length
        else:
            run[:] = np.nan
    return np.concatenate(runs)
