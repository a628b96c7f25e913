"""Readings faster than one a second, kept beside the samples.

`Block.fast` holds them by chain, since an IMU and an interrogator have clocks of their own. Each is a block
whose `seconds` count microseconds. It has a row for each reading of the seconds that had several, with that
reading's results. Selecting and joining samples carries their fast rows along, and storage keeps both.

`app.sampling.sampled` makes raw samples with their fast rows, `app.pipeline.process` computes both, and
`storage.history.append` takes a live second's. Range limits see each second's extremes.
"""

from collections.abc import Sequence

import numpy as np

from riser import tags
from riser.samples import US, Block, Flags, Floats, Seconds

ANGLES = "angles"
LOADS = "loads"
MAX_RATE_HZ = 100
_ANGLE_TAGS = frozenset(tag.name for tag in (*tags.ATTITUDE, *tags.ANGLES))


def chain_of(tag: str) -> str:
    return ANGLES if tag in _ANGLE_TAGS else LOADS


def seconds_of(rows: Block) -> Seconds:
    return rows.seconds // US


def extremes(block: Block, tag: str) -> tuple[Floats, Floats]:
    """Each second's lowest and highest reading."""
    low = high = block[tag]
    rows = block.fast.get(chain_of(tag))
    if rows and tag in rows.columns:
        if len(block) == 1:  # a live second
            return np.fmin(low, np.fmin.reduce(rows[tag])), np.fmax(high, np.fmax.reduce(rows[tag]))
        seconds = seconds_of(rows)
        firsts = np.flatnonzero(np.diff(seconds, prepend=seconds[0] - 1))
        at = np.searchsorted(block.seconds, seconds[firsts])
        low = low.copy()
        high = high.copy()
        low[at] = np.fmin(low[at], np.fmin.reduceat(rows[tag], firsts))
        high[at] = np.fmax(high[at], np.fmax.reduceat(rows[tag], firsts))
    return low, high


def at_own_rate(block: Block, names: Sequence[str]) -> Block:
    """The rows that have the first of these tags, which share a chain, by their microsecond.

    A second's fast rows stand in for its sample. What they lack, such as a stamp, comes from the sample.
    """
    lead = names[0]
    present = ~np.isnan(block[lead])
    rows = block.fast.get(chain_of(lead))
    if rows is None or lead not in rows.columns:
        samples = Block(block.seconds * US, {name: block[name] for name in names})
        return samples if present.all() else samples.where(present)
    usable = ~np.isnan(rows[lead])
    at = np.searchsorted(block.seconds, seconds_of(rows)[usable])
    present[at] = False
    columns = {name: rows[name][usable] if name in rows.columns else block[name][at] for name in names}
    return _with_samples(Block(rows.seconds[usable], columns), block, present)


def _with_samples(rows: Block, block: Block, chosen: Flags) -> Block:
    if not chosen.any():
        return rows
    times_us = np.concatenate([rows.seconds, block.seconds[chosen] * US])
    order = np.argsort(times_us, kind="stable")
    columns = {name: np.concatenate([rows[name], block[name][chosen]])[order] for name in rows.columns}
    return Block(times_us[order], columns)
