"""Min, max, sum and count by minute and by hour, kept beside each page for plots."""

import numpy as np

from riser import fast
from riser.samples import Block, Floats, Seconds

HOUR_S = 3600
MINUTE_S = 60
_MINUTES = HOUR_S // MINUTE_S
_STORED = np.dtype([("values", "<f8", 3), ("count", "u1")])
NOTHING = (np.nan, np.nan, 0.0, 0.0)


def by_minute(block: Block, start_s: int) -> Floats:
    """By tag and minute. The extremes include the fast readings; the sums are of the samples."""
    values = np.array(list(block.columns.values()), float).reshape(len(block.columns), len(block))
    minutes, firsts = _minutes(block.seconds, start_s)
    table = np.tile(NOTHING, (len(values), _MINUTES, 1))
    missing = np.isnan(values)
    table[:, minutes, 0] = np.fmin.reduceat(values, firsts, axis=1)
    table[:, minutes, 1] = np.fmax.reduceat(values, firsts, axis=1)
    table[:, minutes, 3] = np.diff(firsts, append=len(block))
    if missing.any():
        values[missing] = 0
        table[:, minutes, 3] -= np.add.reduceat(missing, firsts, axis=1)
    table[:, minutes, 2] = np.add.reduceat(values, firsts, axis=1)
    for rows in block.fast.values():
        minutes, firsts = _minutes(fast.seconds_of(rows), start_s)
        for own, tag in zip(table, block.columns, strict=True):
            if tag in rows.columns:
                own[minutes, 0] = np.fmin(own[minutes, 0], np.fmin.reduceat(rows[tag], firsts))
                own[minutes, 1] = np.fmax(own[minutes, 1], np.fmax.reduceat(rows[tag], firsts))
    return table


def _minutes(seconds: Seconds, start_s: int) -> tuple[Seconds, Seconds]:
    """The minutes that have rows, and the first row of each."""
    minute = (seconds - start_s) // MINUTE_S
    firsts = np.flatnonzero(np.diff(minute, prepend=-1))
    return minute[firsts], firsts


def totals(minutes: Floats) -> Floats:
    reductions = (np.fmin, np.fmax, np.add, np.add)
    return np.column_stack([each.reduce(minutes[:, :, i], axis=1) for i, each in enumerate(reductions)])


def encode(minutes: Floats) -> list[bytes]:
    """A part for each tag."""
    stored = np.empty(minutes.shape[:2], _STORED)
    stored["values"] = minutes[:, :, :3]
    stored["count"] = minutes[:, :, 3]
    return [row.tobytes() for row in stored]


def decode(parts: list[bytes]) -> Floats:
    """One tag's parts of several hours, as a row a minute."""
    stored = np.frombuffer(b"".join(parts), _STORED)
    return np.column_stack([stored["values"], stored["count"]])
