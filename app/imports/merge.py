"""Merge new samples into an hour of history, value by value."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from app import pipeline
from riser import tags
from riser.angles import wrap_deg
from riser.config import Riser
from riser.samples import Block, Flags, Floats, Origin, TimeSource

_STAGE_OF = {tag: stage for stage in pipeline.STAGES for tag in stage.outputs}
_ALIKE = 1.5e-7  # an export has seven decimals


@dataclass(frozen=True, eq=False)
class Chain:
    """Tags that are computed together, and the stamps that say how."""

    tags: tuple[str, ...]
    stamps: tuple[str, ...]  # the configuration's version first


CHAINS = (
    Chain(pipeline.ANGLES.inputs + pipeline.ANGLES.outputs, (tags.ANGLES_VERSION,)),
    Chain(pipeline.LOADS.inputs + pipeline.LOADS.outputs, (tags.CONFIG_VERSION, tags.REDUNDANT_GRATINGS)),
    Chain(tuple(tag.name for pair in tags.SUPPLY_READINGS.values() for tag in pair), ()),
)


@dataclass(frozen=True)
class Merged:
    block: Block
    changed: Mapping[Chain, Flags]  # by row of the block
    counts: Counter[str]  # of values: stored, already_there, conflicts, replaced


def _alike(tag: str, first: Floats, second: Floats) -> Flags:
    apart = first - second
    return np.asarray(np.abs(wrap_deg(apart) if tags.TAGS[tag].circular else apart) <= _ALIKE)


def _aligned(old: Block, new: Block) -> tuple[Block, Block, Flags]:
    seconds = np.union1d(old.seconds, new.seconds) if len(old) else new.seconds
    return old.on(seconds), new.on(seconds), ~np.isin(seconds, old.seconds)


def merge_readings(
    old: Block, new: Block, riser: Riser, version: int, origin: Origin, number: int, replace: bool
) -> Merged:
    """Store the readings that are new, and compute their seconds' results. `number` is the import's."""
    if not (filled := new.has_any(new.columns)).all():
        new = new.where(filled)
    old, new, fresh = _aligned(old, new)
    fed_old, fed_new = pipeline.fed_rows(old), pipeline.fed_rows(new)
    given = {stage: old.has_any(stage.outputs) & ~fed_old[stage] for stage in pipeline.STAGES}
    columns, counts = dict(old.columns), Counter[str]()
    changed = {chain: np.zeros(len(old), bool) for chain in CHAINS}
    for chain in CHAINS:
        for tag in (tag for tag in new.columns if tag in chain.tags):
            stage = _STAGE_OF.get(tag)
            # A result that comes with its inputs is computed afresh, not taken.
            take = ~np.isnan(new[tag]) & (~fed_new[stage] if stage else True)
            if old.columns:
                held, same = ~np.isnan(old[tag]), take & _alike(tag, old[tag], new[tag])
                # A result never overrides the readings that it should follow from.
                kept = fed_old[stage].copy() if stage else np.zeros(len(old), bool)
                for rows in () if replace else (held, *(given[s] for s in given if tag in s.inputs)):
                    kept |= rows
                counts.update(already_there=int(same.sum()), conflicts=int((take & ~same & kept).sum()))
                take = take & ~same & ~kept
                counts["replaced"] += int((take & held).sum())
            counts["stored"] += int(np.count_nonzero(take))
            columns[tag] = np.where(take | fresh, new[tag], old[tag]) if old.columns else new[tag]
            changed[chain] |= take
    block = recomputed(Block(old.seconds, columns), riser, version, changed)
    stamps = {tags.TIME_SOURCE: np.where(fresh, float(TimeSource.FILE), block[tags.TIME_SOURCE])}
    return Merged(_stamped(block, stamps, changed, np.full(len(block), origin), number), changed, counts)


def recomputed(block: Block, riser: Riser, version: int, rows: Mapping[Chain, Flags]) -> Block:
    """Only these rows of each chain: the others keep the results of their own calibration."""
    columns, computed = dict(block.columns), pipeline.process(block, riser).columns
    for chain, own in rows.items():
        if chain.stamps and own.any():
            values = {t: computed[t] for t in (*chain.tags, *chain.stamps[1:]) if t in computed}
            values[chain.stamps[0]] = np.full(len(block), float(version))
            columns |= values if own.all() else {t: np.where(own, v, block[t]) for t, v in values.items()}
    return Block(block.seconds, columns)


def merge_finished(old: Block, new: Block, number: int, replace: bool) -> Merged:
    """For another station's samples. A chain is taken whole, with its results, or not at all."""
    old, new, fresh = _aligned(old, new)
    fed = pipeline.fed_rows(old)
    columns, counts, changed = dict(old.columns), Counter[str](), dict[Chain, Flags]()
    for chain in CHAINS:
        if not (names := [tag for tag in chain.tags if tag in old.columns or tag in new.columns]):
            continue
        held, offered = ~np.isnan(old.matrix(names)), ~np.isnan(new.matrix(names))
        same = np.column_stack([_alike(tag, old[tag], new[tag]) for tag in names])
        reading = np.column_stack(
            [~fed[_STAGE_OF[t]] if t in _STAGE_OF else np.ones(len(old), bool) for t in names]
        )
        adds, loses = ((mask & reading).any(axis=1) for mask in (offered & ~held, held & ~same))
        take = changed[chain] = np.asarray((offered & ~same).any(axis=1) if replace else adds & ~loses)
        news = offered & ~same
        counts.update(
            stored=int(news[take].sum()),
            already_there=int(same.sum()),
            conflicts=int(news[~take].sum()),
            replaced=int((news & held)[take].sum()),
        )
        for tag in (*names, *(stamp for stamp in chain.stamps if stamp in new.columns)):
            columns[tag] = np.where(take | fresh, new[tag], old[tag])
    stamps = {tags.TIME_SOURCE: np.where(fresh, new[tags.TIME_SOURCE], old[tags.TIME_SOURCE])}
    return Merged(
        _stamped(Block(old.seconds, columns), stamps, changed, new[tags.ORIGIN], number), changed, counts
    )


def _stamped(
    block: Block, stamps: dict[str, Floats], changed: Mapping[Chain, Flags], origin: Floats, number: int
) -> Block:
    rows = np.logical_or.reduce([np.zeros(len(block), bool), *changed.values()])
    origins = np.nan_to_num(block[tags.ORIGIN]).astype(int) | np.nan_to_num(origin).astype(int) * rows
    stamps |= {tags.ORIGIN: origins.astype(float), tags.IMPORT: np.where(rows, number, block[tags.IMPORT])}
    return Block(block.seconds, {**block.columns, **stamps})
