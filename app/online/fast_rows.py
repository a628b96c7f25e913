"""One second's readings as a raw block: its sample, and beside it the readings that came faster."""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from acquisition.links.inbox import Timed, last_valid
from app import sampling
from riser.fast import MAX_RATE_HZ
from riser.samples import US, Block, Seconds

_CHAINS = (("IMU", "GYRO"), ("INTERROGATOR",))  # the units of each; the first sets its rate


def raw_block(second: int, timed: Sequence[Timed]) -> Block:
    """`timed` is oldest first."""
    sample = Block.of_rows({second: last_valid([reading for _, reading in timed])})
    counts = Counter(reading.unit for _, reading in timed if reading.values)
    chains: dict[str, Block] = {}
    for units in _CHAINS:
        if counts[units[0]] > 1:
            own = [(utc_s, reading) for utc_s, reading in timed if reading.unit in units and reading.values]
            rows = _table(second, own)
            if counts[units[0]] > 2 * MAX_RATE_HZ:  # with room for roll and pitch in separate sentences
                rows = _thinned(rows)
            chains |= sampling.sampled(rows).fast
    return Block(sample.seconds, sample.columns, chains)


def _table(second: int, timed: Sequence[Timed]) -> Block:
    names = dict.fromkeys(tag for _, reading in timed for tag in reading.values)
    columns = {tag: np.array([reading.values.get(tag, math.nan) for _, reading in timed]) for tag in names}
    return Block(second * US + _offsets_us([utc_s - second for utc_s, _ in timed]), columns)


def _offsets_us(offsets_s: Sequence[float]) -> Seconds:
    """Inside the second, and no two alike: a packet or a coarse clock gives several readings one time."""
    order = np.arange(len(offsets_s))
    wanted_us = np.rint(np.array(offsets_s) * US).astype(np.int64)
    return np.maximum.accumulate(np.clip(wanted_us - order, 0, US - len(order))) + order


def _thinned(rows: Block) -> Block:
    slot_us = US // MAX_RATE_HZ
    slots = sampling.last_valid(rows, slot_us)
    return Block(slots.seconds * slot_us, slots.columns)
