"""Min, max, sum and count by time step: what a plot needs so that no spike and no gap is lost."""

from dataclasses import dataclass

import numpy as np

from riser import fast
from riser.samples import Block, Floats, Seconds


@dataclass(frozen=True)
class Envelope:
    """A step without data has NaN for its low and high."""

    start_s: int
    step_s: int
    table: Floats  # a row a step: min, max, sum, count
    readings: tuple[Floats, Floats] | None = None  # in a short window of fast data: times and values

    @property
    def seconds(self) -> Seconds:
        return self.start_s + self.step_s * np.arange(len(self.table), dtype=np.int64)

    @property
    def low(self) -> Floats:
        return self.table[:, 0]

    @property
    def high(self) -> Floats:
        return self.table[:, 1]


def as_summaries(values: Floats) -> Floats:
    return np.column_stack([values, values, np.nan_to_num(values), ~np.isnan(values)])


def summaries_of(block: Block, tag: str) -> Floats:
    """A row a second, whose min and max are those of its fast readings."""
    table = as_summaries(block[tag])
    table[:, 0], table[:, 1] = fast.extremes(block, tag)
    return table


def combine(seconds: Seconds, summaries: Floats, start_s: int, step_s: int, steps: int) -> Floats:
    """Gather finer summaries, in any order, into these steps. Those outside them are left out."""
    index = (seconds - start_s) // step_s
    inside = np.flatnonzero((index >= 0) & (index < steps))
    order = inside[np.argsort(index[inside], kind="stable")]
    index = index[order]
    summaries = summaries[order]
    table = np.tile([np.nan, np.nan, 0.0, 0.0], (steps, 1))
    if len(index):
        firsts = np.flatnonzero(np.diff(index, prepend=-1))
        for column, reduction in enumerate((np.fmin, np.fmax, np.add, np.add)):
            table[index[firsts], column] = reduction.reduceat(summaries[:, column], firsts)
    return table
