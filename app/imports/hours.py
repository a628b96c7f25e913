"""An hour of an import, made ready to be stored. It needs no database, so a second process can do it."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from app.imports.merge import Merged
from app.imports.news import News
from riser import tags
from riser.samples import Block
from storage.staging import Held, Key, Mark, Packed, packed

Merge = Callable[[Key, Block], Sequence[Merged]]  # the steps from an hour as it is, the last being the result


@dataclass(frozen=True)
class Ready:
    key: Key
    mark: Mark
    packed: Packed | None  # None if the hour stays as it is
    counts: Counter[str]
    offered: Block
    news: News | None


@dataclass(frozen=True)
class Preparation:
    merge: Merge
    number: int  # the import's
    for_server: bool

    def ready(self, held: Held) -> Ready:
        steps = self.merge(held.key, held.block)
        change, counts = self.change(held.block, steps)
        pages = packed(held.key, *change, for_server=self.for_server) if change else None
        return Ready(held.key, held.mark, pages, counts, steps[-1].offered, steps[-1].news)

    def change(self, old: Block, steps: Sequence[Merged]) -> tuple[tuple[Block, Block] | None, Counter[str]]:
        """Return the new hour with the rows that it replaces, or None if nothing changes; and the counts."""
        new = steps[-1].block
        own = new[tags.IMPORT] == self.number
        counts = sum((step.counts for step in steps), Counter(seconds=int(own.sum())))
        replaced = ~np.isin(old.seconds, new.seconds[~own])  # or moved away
        changes = own.any() or replaced.any()
        return (new, old.where(replaced)) if changes else None, counts
