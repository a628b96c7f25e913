"""The least, the greatest, the mean and the count of a tag over equal intervals."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from riser import fast, tags
from riser.angles import phasor
from riser.samples import Block, Floats


@dataclass(frozen=True)
class Intervals:
    """From `start_s`, included, towards `end_s`, left out. A negative step runs backwards."""

    start_s: float
    end_s: float
    step_s: float

    @property
    def count(self) -> int:
        return max(1, math.ceil((self.end_s - self.start_s) / self.step_s - 1e-9))

    @property
    def last_is_short(self) -> bool:
        return abs(self.count * self.step_s) > abs(self.end_s - self.start_s) + 1e-6

    def start_of(self, index: int) -> float:
        return self.start_s + index * self.step_s


@dataclass(frozen=True)
class Summary:
    """An entry for each interval. One with no good reading has a count of zero."""

    good: Floats
    bad: Floats
    minimum: Floats
    maximum: Floats
    mean: Floats


def summarise(blocks: Iterable[Block], tag: str, intervals: Intervals) -> Summary:
    """The extremes take in faster readings. Directions are averaged round the circle."""
    count = intervals.count
    circular = tags.TAGS[tag].circular
    good = np.zeros(count)
    bad = np.zeros(count)
    minimum = np.full(count, np.inf)
    maximum = np.full(count, -np.inf)
    total = np.zeros(count, np.complex128)
    for block in blocks:
        times_s = block.seconds
        values = block[tag]
        lows, highs = fast.extremes(block, tag)
        inside = (intervals.end_s - times_s) * intervals.step_s > 0
        index = np.floor((times_s - intervals.start_s) / intervals.step_s + 1e-6).astype(np.int64)
        inside &= (index >= 0) & (index < count)
        np.add.at(bad, index[inside & np.isnan(values)], 1)
        inside &= ~np.isnan(values)
        index = index[inside]
        values = values[inside]
        np.add.at(good, index, 1)
        np.minimum.at(minimum, index, lows[inside])
        np.maximum.at(maximum, index, highs[inside])
        np.add.at(total, index, phasor(np.radians(values)) if circular else values + 0j)
    if circular:
        mean = np.degrees(np.angle(total))
        mean = np.where(maximum > 180, mean % 360, mean)  # in the tag's own range
    else:
        mean = total.real / np.maximum(good, 1)
    return Summary(good, bad, minimum, maximum, mean)
