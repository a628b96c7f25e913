"""From readings at any rate to samples a second, with the faster readings beside them.

Readings come as blocks whose `seconds` count microseconds, as fast rows do.
"""

from collections.abc import Sequence

import numpy as np

from riser import fast, tags
from riser.samples import US, Block, Flags, Floats, Seconds, reasons
from riser.stress import MIN_PAIRS

_TILTS = ("IMU_ROLL", "IMU_PITCH")
_SUPPLIES = {tag.name for pair in tags.SUPPLY_READINGS.values() for tag in pair}
# A reading of the gauges is a row with enough of one of these. A row with fewer could give no result.
_GAUGE_SETS = (
    *([tags.wavelength_tag(loop, f"L{i}") for i in tags.PAIRS] for loop in tags.LOOPS),
    [tag.name for tag in tags.LONG_STRAINS],
    *([tag.name] for tag in tags.LOADS),
)


def in_order(tables: Sequence[Block]) -> Block:
    """One table of them all, by time. Rows of the same time keep their order."""
    times_us = np.concatenate([np.empty(0, np.int64), *(table.seconds for table in tables)])
    if len(tables) == 1:
        rows = tables[0]
    else:
        names = dict.fromkeys(name for table in tables for name in table.columns)
        rows = Block(times_us, {name: np.concatenate([table[name] for table in tables]) for name in names})
    return rows.where(np.argsort(times_us, kind="stable")) if (np.diff(times_us) < 0).any() else rows


def last_valid(rows: Block, slot_us: int) -> Block:
    """By slot: each tag's last valid reading or, where it has none, the last reason why."""
    slots = rows.seconds // slot_us
    lasts = np.flatnonzero(np.diff(slots, append=slots[-1:] + 1))
    if len(lasts) == len(rows):
        return Block(slots, rows.columns)
    firsts = np.append(0, lasts[:-1] + 1)
    columns = {}
    for tag, values in rows.columns.items():
        chosen = lasts
        if np.isnan(values[lasts]).any():
            for wanted in (reasons(values) > 0, ~np.isnan(values)):
                latest = _latest(wanted)[lasts]
                chosen = np.where(latest >= firsts, latest, chosen)
        columns[tag] = values[chosen]
    return Block(slots[lasts], columns)


def _latest(wanted: Flags) -> Seconds:
    """For each row, the last wanted one up to it; −1 before the first."""
    return np.maximum.accumulate(np.where(wanted, np.arange(len(wanted)), -1))


def sampled(rows: Block) -> Block:
    """`rows` are in order of time."""
    samples = last_valid(rows, US)
    if len(samples) == len(rows) and not _skips_seconds(rows.seconds):
        return samples
    chains = {}
    for chain, whole_readings in ((fast.ANGLES, _attitudes), (fast.LOADS, _sweeps)):
        names = [tag for tag in rows.columns if fast.chain_of(tag) == chain and tag not in _SUPPLIES]
        if names:
            own = whole_readings(last_valid(Block(rows.seconds, {tag: rows[tag] for tag in names}), 1))
            if kept := own.where(_is_fast(own.seconds)):
                chains[chain] = kept
    return Block(samples.seconds, samples.columns, chains)


def _attitudes(rows: Block) -> Block:
    """Roll, pitch and heading may come in sentences of their own, so each is held within its second."""
    moments = rows.has_any(_TILTS)
    held = rows.with_columns({t.name: _held(rows, t.name) for t in tags.ATTITUDE if t.name in rows.columns})
    whole = moments & ~np.isnan(held["IMU_ROLL"] + held["IMU_PITCH"])
    return held.where(whole | rows.has_any(tag.name for tag in tags.ANGLES))


def _held(rows: Block, tag: str) -> Floats:
    latest = _latest(~np.isnan(rows[tag]))
    seconds = fast.seconds_of(rows)
    return np.where((latest >= 0) & (seconds[latest] == seconds), rows[tag][latest], rows[tag])


def _sweeps(rows: Block) -> Block:
    """Of one loop only: where two are read in turn, their difference would count as stress cycles."""
    best = np.zeros(len(rows), bool)
    for names in _GAUGE_SETS:
        if present := [name for name in names if name in rows.columns]:
            enough = sum(~np.isnan(rows[name]) for name in present) >= min(MIN_PAIRS, len(present))
            if np.count_nonzero(enough) > np.count_nonzero(best):
                best = np.asarray(enough)
    return rows if best.all() else rows.where(best)


def _is_fast(times_us: Seconds) -> Flags:
    """All of a fast or uneven series; of another, just the seconds into which two readings fell."""
    if len(times_us) < 2:
        return np.zeros(len(times_us), bool)
    if np.median(np.diff(times_us)) < 0.9 * US or _skips_seconds(times_us):
        return np.ones(len(times_us), bool)
    shared = np.diff(times_us // US) == 0
    return np.asarray(np.append(shared, False) | np.append(False, shared))


def _skips_seconds(times_us: Seconds) -> bool:
    """Whether whole seconds would show a gap that is not there, as from 0.99 s to 2.01 s."""
    whole_steps_s = np.diff(times_us // US)
    return bool(((whole_steps_s > 1) & (whole_steps_s * US > 1.25 * np.diff(times_us))).any())
