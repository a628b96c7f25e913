"""The hour that clocks show twice when summer time ends. The order of the rows tells which is which."""

import numpy as np
import polars as pl
from numpy.typing import NDArray

from acquisition.files.reading import Micros

UNKNOWN = 0
FIRST = 1
SECOND = 2
_JITTER_US = 2_000_000
_NEAR_STEPS = 5
_HOUR_US = 3_600_000_000
_SATURDAY_NIGHT = range(71, 76)  # hours of a week that starts on Thursday, as 1970 did


def both_meanings(wall_us: pl.Series, zone: str) -> tuple[pl.Series, pl.Series]:
    """In UTC. They differ in a repeated hour, and are null in one that the zone skipped."""
    wall = wall_us.cast(pl.Datetime("us")).dt
    first = wall.replace_time_zone(zone, ambiguous="earliest", non_existent="null")
    second = wall.replace_time_zone(zone, ambiguous="latest", non_existent="null")
    return first.dt.epoch("us"), second.dt.epoch("us")


def passes(wall_us: Micros, repeated: NDArray[np.bool_]) -> NDArray[np.int64]:
    """Given a whole file's times, say of each that lies in a repeated hour which pass it is in."""
    steps = np.diff(wall_us)
    if (steps < 0).sum() > (steps > 0).sum():  # newest first
        return passes(wall_us[::-1], repeated[::-1])[::-1]
    near_us = _NEAR_STEPS * float(np.median(steps[steps > 0])) if (steps > 0).any() else 0
    found = np.full(len(wall_us), UNKNOWN)
    edges = np.flatnonzero(np.diff(repeated, prepend=False, append=False))
    for start, end in edges.reshape(-1, 2).tolist():
        inner = steps[start : end - 1]
        turns = np.flatnonzero(inner < -_JITTER_US)
        led_in = start > 0 and 0 < steps[start - 1] <= near_us
        led_out = end < len(wall_us) and 0 < steps[end - 1] <= near_us
        if inner.tolist() == [0] and (steps != 0).sum() == len(steps) - 1:  # a row an hour
            turns = np.array([0])
        if len(turns) == 1:
            found[start:end] = np.where(np.arange(end - start) <= turns[0], FIRST, SECOND)
        elif not len(turns) and led_in != led_out:
            found[start:end] = FIRST if led_in else SECOND
    return found[repeated]


def looks_repeated(wall_us: Micros) -> int | None:
    """Where rows that rise go back by just an hour, on the hour, in a Saturday's night: that hour."""
    steps = np.diff(wall_us)
    for back in np.flatnonzero((steps < 0) & (steps >= -_HOUR_US))[:100].tolist():
        if not back or steps[back - 1] <= 0:
            continue
        hour_us = int(wall_us[back + 1]) // _HOUR_US * _HOUR_US
        near_us = 1.5 * steps[back - 1]
        whole = wall_us[back + 1] - hour_us <= near_us and 0 < hour_us + _HOUR_US - wall_us[back] <= near_us
        steady = (steps < 0).sum() * 4 < len(steps)
        if whole and steady and hour_us // _HOUR_US % 168 in _SATURDAY_NIGHT:
            return hour_us
    return None
