"""Merge new samples into an hour of history, and compute the results that this makes possible."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from app import pipeline
from app.imports import values
from app.imports.news import News
from app.imports.values import CHAINS as CHAINS
from app.imports.values import STAGE_OF, alike
from app.imports.values import Chain as Chain
from app.site.calibrations import Calibrations
from riser import fast, tags
from riser.config import Riser
from riser.samples import EMPTY, Block, Flags, Floats, Origin, TimeSource, overlay
from riser.screening.screen import without_codes

Source = tuple[Block, Origin]


@dataclass(frozen=True)
class Merged:
    block: Block
    changed: Mapping[Chain, Flags]  # by row of the block
    counts: Counter[str]  # named after the fields of ImportReport
    offered: Block = EMPTY  # what was brought for the seconds of earlier imports
    news: News | None = None


def merge_readings(
    old: Block, new: Block, riser: Riser, version: int, origin: Origin, number: int, replace: bool
) -> Merged:
    """For one file and one calibration."""
    return merge_sources(old, [(new, origin)], Calibrations(riser, version), number, replace)


def merge_sources(
    old: Block, sources: Sequence[Source], calibrations: Calibrations, number: int, replace: bool
) -> Merged:
    """Store the readings that are new, and compute their seconds' results. `number` is the import's."""
    sources = [(_filled(without_codes(block)), origin) for block, origin in sources]
    taken = _gathered(old, sources, number, replace)
    before = old.on(taken.block.seconds)
    block = taken.block
    versions = {chain: calibrations.versions_at(block.seconds) for chain in CHAINS if chain.stamps}
    if len(old) and not replace:
        # A second that has results goes on with the calibration that made them.
        for chain, dated in versions.items():
            own = before[chain.stamps[0]]
            versions[chain] = np.where(_has_results(before, chain) & ~np.isnan(own), own, dated)
    block = computed_with(block, calibrations, versions, taken.changed)
    if len(old) and not replace:
        block, taken.counts["results_kept"] = _with_results_kept(before, block)
    earlier_s = old.seconds[old[tags.IMPORT] > 0]
    overlaps = [(new.where(np.isin(new.seconds, earlier_s)), origin) for new, origin in sources]
    offered = _gathered(EMPTY, overlaps, number, replace).block if any(len(b) for b, _ in overlaps) else EMPTY
    return Merged(block, taken.changed, taken.counts, offered)


def _filled(block: Block) -> Block:
    filled = block.has_any(block.columns)
    if not filled.all():
        filled |= values.impossible_rows(block)
    return block if filled.all() else block.where(filled)


def _gathered(old: Block, sources: Sequence[Source], number: int, replace: bool) -> Merged:
    """All the files' readings come before any result, so that several files can feed one second."""
    parts = [each.seconds for each in (old, *(new for new, _ in sources)) if len(each)] or [old.seconds]
    seconds = parts[0] if len(parts) == 1 else np.unique(np.concatenate(parts))
    block = old.on(seconds)
    fresh = ~np.isin(seconds, old.seconds)
    changed = {chain: np.zeros(len(seconds), bool) for chain in CHAINS}
    counts = Counter[str]()
    for new, origin in sources:
        own = fresh if len(new) == len(seconds) else fresh & np.isin(seconds, new.seconds)
        taken = values.take(block, new.on(seconds), own, replace)
        block = stamped(taken.block, taken.changed, np.full(len(seconds), origin), number)
        changed = {chain: rows | taken.changed[chain] for chain, rows in changed.items()}
        counts.update(taken.counts)
    clock = np.where(fresh, float(TimeSource.FILE), block[tags.TIME_SOURCE])
    return Merged(block.with_columns({tags.TIME_SOURCE: clock}), changed, counts)


def _has_results(block: Block, chain: Chain) -> Flags:
    found = np.zeros(len(block), bool)
    for stage, fed in pipeline.fed_rows(block).items():
        if stage.outputs[0] in chain.tags:
            found |= fed & block.has_any(stage.outputs)
    return found


def _with_results_kept(before: Block, after: Block) -> tuple[Block, int]:
    """Put back each result that was there. Return also in how many rows one would have changed."""
    columns = {}
    differs = np.zeros(len(after), bool)
    for tag in before.columns.keys() & STAGE_OF.keys():
        held = ~np.isnan(before[tag])
        differs |= held & ~alike(tag, before[tag], after[tag])
        columns[tag] = np.where(held, before[tag], after[tag])
    solved = ~np.isnan(before["AXIAL_STRESS"])
    for stamp in after.columns.keys() & values.LOADS.stamps[1:]:
        columns[stamp] = np.where(solved, before[stamp], after[stamp])
    chains = dict(after.fast)
    for name, rows in before.fast.items():
        chains[name] = _with_results_kept(rows.on(chains[name].seconds), chains[name])[0]
    return Block(after.seconds, {**after.columns, **columns}, chains), int(differs.sum())


def computed_with(
    block: Block, calibrations: Calibrations, versions: Mapping[Chain, Floats], rows: Mapping[Chain, Flags]
) -> Block:
    """Compute these rows of each chain, each with the calibration of the version given for it."""
    chains = [chain for chain in versions if chain in rows]
    for version in np.unique(np.concatenate([versions[chain][rows[chain]] for chain in chains])).tolist():
        own = {chain: rows[chain] & (versions[chain] == version) for chain in chains}
        block = recomputed(block, calibrations.riser_of(version), int(version), own)
    return block


def recomputed(block: Block, riser: Riser, version: int, rows: Mapping[Chain, Flags]) -> Block:
    """Only these rows of each chain: the others keep the results of their own calibration."""
    computed = pipeline.process(block, riser)
    columns = dict(block.columns)
    chains = dict(block.fast)
    for chain, own in rows.items():
        if not (chain.stamps and own.any()):
            continue
        columns |= _chosen(chain, own, computed, block)
        columns[chain.stamps[0]] = np.where(own, float(version), block[chain.stamps[0]])
        if held := block.fast.get(chain.name):
            own_rows = np.isin(fast.seconds_of(held), block.seconds[own])
            chains[chain.name] = held.with_columns(_chosen(chain, own_rows, computed.fast[chain.name], held))
    return Block(block.seconds, columns, chains)


def _chosen(chain: Chain, rows: Flags, new: Block, old: Block) -> dict[str, Floats]:
    names = [name for name in (*chain.tags, *chain.stamps[1:]) if name in new.columns]
    if rows.all():
        return {name: new[name] for name in names}
    return {name: np.where(rows, new[name], old[name]) for name in names}


def merge_finished(old: Block, new: Block, number: int, replace: bool) -> Merged:
    """For another station's samples. A chain is taken whole, with its results, or not at all."""
    offered = new.where(np.isin(new.seconds, old.seconds[old[tags.IMPORT] > 0]))
    seconds = np.union1d(old.seconds, new.seconds)
    fresh = ~np.isin(seconds, old.seconds)
    old = old.on(seconds)
    new = new.on(seconds)
    columns = dict(old.columns)
    chains = dict[str, Block]()
    counts = Counter[str]()
    changed = dict[Chain, Flags]()
    for chain in CHAINS:
        if not (names := [tag for tag in chain.tags if tag in old.columns or tag in new.columns]):
            continue
        take = changed[chain] = _rows_to_take(old, new, chain, names, replace, counts)
        for tag in (*names, *(s for s in chain.stamps if s in new.columns or s in old.columns)):
            columns[tag] = np.where(take | fresh, new[tag], old[tag])
        if rows := _finished_fast(old, new, chain, take, replace):
            chains[chain.name] = rows
    columns[tags.TIME_SOURCE] = np.where(fresh, new[tags.TIME_SOURCE], old[tags.TIME_SOURCE])
    block = stamped(Block(seconds, columns, chains), changed, new[tags.ORIGIN], number)
    block = block.with_columns({tags.IMPORT: np.where(fresh, number, block[tags.IMPORT])})
    return Merged(block, changed, counts, offered)


def _rows_to_take(
    old: Block, new: Block, chain: Chain, names: Sequence[str], replace: bool, counts: Counter[str]
) -> Flags:
    held = ~np.isnan(old.matrix(names))
    offered = ~np.isnan(new.matrix(names))
    same = np.column_stack([alike(tag, old[tag], new[tag]) for tag in names])
    news = offered & ~same
    faster = _fast_counts(new, chain) > _fast_counts(old, chain)
    take = news.any(axis=1) | faster
    if not replace:
        take &= ~(held & ~same).any(axis=1)
    counts.update(
        stored=int(news[take].sum()),
        already_there=int(same.sum()),
        conflicts=int(news[~take].sum()),
        replaced=int((news & held)[take].sum()),
    )
    return np.asarray(take)


def _fast_counts(block: Block, chain: Chain) -> Floats:
    seconds = fast.seconds_of(block.fast.get(chain.name, EMPTY))
    return np.bincount(np.searchsorted(block.seconds, seconds), minlength=len(block)).astype(float)


def _finished_fast(old: Block, new: Block, chain: Chain, take: Flags, replace: bool) -> Block:
    """Samples that agree lose none of their fast rows to a slower copy."""
    theirs_s = old.seconds[take if replace else take & (_fast_counts(new, chain) > _fast_counts(old, chain))]
    held = old.fast.get(chain.name, EMPTY)
    offered = new.fast.get(chain.name, EMPTY)
    parts = [
        held.where(~np.isin(fast.seconds_of(held), theirs_s)),
        offered.where(np.isin(fast.seconds_of(offered), theirs_s)),
    ]
    return overlay([part for part in parts if len(part)])


def stamped(block: Block, changed: Mapping[Chain, Flags], origin: Floats, number: int) -> Block:
    """Name the mode and the import in each row that changed."""
    rows = np.logical_or.reduce([np.zeros(len(block), bool), *changed.values()])
    added = np.where(rows, np.fmax(origin, 0), 0).astype(int)
    origins = np.fmax(block[tags.ORIGIN], 0).astype(int) | added
    return block.with_columns(
        {tags.ORIGIN: origins.astype(float), tags.IMPORT: np.where(rows, number, block[tags.IMPORT])}
    )
