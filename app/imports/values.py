"""Which of a file's readings history takes: those that it lacks or, if told to, those that differ."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from app import pipeline
from riser import fast, tags
from riser.angles import wrap_deg
from riser.samples import US, Block, Flags, Floats, Missing, Seconds, reasons

STAGE_OF = {tag: stage for stage in pipeline.STAGES for tag in stage.outputs}
_ALIKE = 1.5e-7  # an export has seven decimals


@dataclass(frozen=True, eq=False)
class Chain:
    """Tags that are computed together, and the stamps that say how."""

    tags: tuple[str, ...]
    stamps: tuple[str, ...]  # the configuration's version first
    name: str = ""  # of its fast rows


ANGLES = Chain(pipeline.ANGLES.inputs + pipeline.ANGLES.outputs, (tags.ANGLES_VERSION,), fast.ANGLES)
LOADS = Chain(
    pipeline.LOADS.inputs + pipeline.LOADS.outputs,
    (tags.CONFIG_VERSION, tags.REDUNDANT_GRATINGS, *tags.SCREENING_STAMPS),
    fast.LOADS,
)
CHAINS = (ANGLES, LOADS, Chain(tuple(t.name for pair in tags.SUPPLY_READINGS.values() for t in pair), ()))


@dataclass(frozen=True)
class Taken:
    block: Block  # with the readings in it, and their results not yet computed
    changed: dict[Chain, Flags]
    differing: dict[Chain, Flags]  # the rows in which the file and history disagree
    counts: Counter[str]


def alike(tag: str, first: Floats, second: Floats) -> Flags:
    apart = first - second
    return np.asarray(np.abs(wrap_deg(apart) if tags.TAGS[tag].circular else apart) <= _ALIKE)


def impossible_rows(block: Block) -> Flags:
    """Where a gauge gave a logger's code or the like. It is stored even alone, so that reports name it."""
    found = np.zeros(len(block), bool)
    for tag in block.columns.keys() & pipeline.LOADS.inputs:
        if np.isnan(block[tag]).any():
            why = reasons(block[tag])
            found |= (why == Missing.LOGGER_CODE) | (why == Missing.OUT_OF_RANGE)
    return found


def take(old: Block, new: Block, fresh: Flags, replace: bool) -> Taken:
    """Both blocks have the same seconds. `fresh` marks the file's rows that history lacked."""
    taken = _take_values(old, new, fresh, replace)
    chains = dict(old.fast)
    for chain in (ANGLES, LOADS):
        if chain.name not in old.fast and chain.name not in new.fast:
            continue
        rows, gained_s, count = _take_fast(old, new, chain, old.seconds[taken.differing[chain]], replace)
        taken.changed[chain] |= np.isin(old.seconds, gained_s)
        taken.counts["kept_fast"] += count
        chains[chain.name] = rows
    block = Block(
        old.seconds, taken.block.columns, {name: rows for name, rows in chains.items() if len(rows)}
    )
    return Taken(block, taken.changed, taken.differing, taken.counts)


def _take_values(old: Block, new: Block, fresh: Flags, replace: bool) -> Taken:
    fed_old = pipeline.fed_rows(old)
    fed_new = pipeline.fed_rows(new)
    given = {stage: old.has_any(stage.outputs) & ~fed_old[stage] for stage in pipeline.STAGES}
    columns = dict(old.columns)
    counts = Counter[str]()
    changed = {chain: np.zeros(len(old), bool) for chain in CHAINS}
    differing = {chain: np.zeros(len(old), bool) for chain in CHAINS}
    for chain in CHAINS:
        for tag in (tag for tag in new.columns if tag in chain.tags):
            stage = STAGE_OF.get(tag)
            wanted = ~np.isnan(new[tag])
            if stage:  # a result that comes with its inputs is computed afresh, not taken
                wanted &= ~fed_new[stage]
            if old.columns:
                held = ~np.isnan(old[tag])
                same = wanted & alike(tag, old[tag], new[tag])
                # A result never overrides the readings that it should follow from.
                kept = fed_old[stage].copy() if stage else np.zeros(len(old), bool)
                if not replace:
                    kept |= held
                    for rows in (given[each] for each in given if tag in each.inputs):
                        kept |= rows
                wanted &= ~same
                differing[chain] |= wanted & (kept | held)
                counts.update(already_there=int(same.sum()), conflicts=int((wanted & kept).sum()))
                wanted &= ~kept
                counts["replaced"] += int((wanted & held).sum())
                columns[tag] = np.where(wanted | (fresh & ~held), new[tag], old[tag])
            else:
                columns[tag] = new[tag]
            counts["stored"] += int(np.count_nonzero(wanted))
            changed[chain] |= wanted
    if (fresh & ~changed[LOADS]).any():
        changed[LOADS] |= fresh & impossible_rows(new)
    return Taken(Block(old.seconds, columns), changed, differing, counts)


def _take_fast(
    old: Block, new: Block, chain: Chain, differing_s: Seconds, replace: bool
) -> tuple[Block, Seconds, int]:
    """Return the chain's fast rows, the seconds in which they changed, and the number of rows gained.

    Two sources' readings never share a second: mixed, their difference would count as stress cycles.
    """
    nothing = Block(np.empty(0, np.int64), {})
    held = old.fast.get(chain.name, nothing)
    offered = new.fast.get(chain.name, nothing)
    held_s = fast.seconds_of(held)
    offered_s = fast.seconds_of(offered)
    foreign_s = np.union1d(
        offered_s[_falls_between(offered.seconds, held.seconds)],
        np.setdiff1d(differing_s, np.intersect1d(held_s, offered_s) if len(differing_s) else differing_s),
    )
    if replace:
        held = held.where(~np.isin(held_s, foreign_s))
    else:
        offered = offered.where(~np.isin(offered_s, foreign_s))
    times_us = np.union1d(held.seconds, offered.seconds) if len(held) else offered.seconds
    fresh = ~np.isin(times_us, held.seconds)
    taken = _take_values(
        held.on(times_us) if len(held) else Block(times_us, {}), offered.on(times_us), fresh, replace
    )
    gained_s = times_us[taken.changed[chain]] // US
    return taken.block, np.append(gained_s, foreign_s) if replace else gained_s, len(gained_s)


def _falls_between(times_us: Seconds, held_us: Seconds) -> Flags:
    """Which times lie strictly between two held ones of their own second."""
    if not len(held_us):
        return np.zeros(len(times_us), bool)
    after = np.searchsorted(held_us, times_us).clip(max=len(held_us) - 1)
    earlier_us = held_us[(after - 1).clip(min=0)]
    later_us = held_us[after]
    return np.asarray((earlier_us < times_us) & (times_us < later_us) & (earlier_us // US == later_us // US))
