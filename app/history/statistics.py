"""Lowest, mean and highest over an interval of any length, exactly."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from sqlalchemy import Connection

from riser import tags
from riser.envelope import summaries_of
from riser.samples import EMPTY, Floats
from storage import history, plots
from storage.pages import HOUR_S, hour_of


@dataclass(frozen=True)
class Statistics:
    low: float
    mean: float  # NaN for a direction that crosses the ends of its scale
    high: float
    count: int


def statistics_of(
    connection: Connection, riser: int, names: Sequence[str], start_s: int, end_s: int
) -> dict[str, Statistics]:
    """Whole hours come from their summaries, and the two ends from samples."""
    first_s = min(end_s, hour_of(start_s + HOUR_S - 1))
    last_s = max(first_s, hour_of(end_s))
    ends = [
        history.read(connection, riser, *each, names, fast=True)
        for each in ((start_s, first_s), (last_s, end_s))
    ]
    hours = (last_s - first_s) // HOUR_S
    middle = plots.envelopes(connection, riser, names, (first_s, last_s), hours, EMPTY) if hours else {}
    found = {}
    for name in names:
        tables = [summaries_of(end, name) for end in ends]
        if hours:
            tables.append(middle[name].table)
        found[name] = _summed_up(np.concatenate(tables), name)
    return found


def _summed_up(summaries: Floats, name: str) -> Statistics:
    lows, highs, sums, counts = summaries.T
    low = float(np.fmin.reduce(lows, initial=np.nan))
    high = float(np.fmax.reduce(highs, initial=np.nan))
    count = int(counts.sum())
    wraps = tags.TAGS[name].circular and high - low > 180
    mean = float(sums.sum()) / count if count and not wraps else math.nan
    return Statistics(low, mean, high, count)
