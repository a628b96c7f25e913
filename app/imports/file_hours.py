"""Merge the readings that files brought into an hour of history. See `app.imports.hours`."""

from collections.abc import Sequence
from dataclasses import replace

from app.imports.merge import Merged, merge_sources
from app.imports.news import News
from app.imports.spool import Spool
from app.imports.values import LOADS
from app.imports.watch import news_in
from app.ledger.counting import Counter
from app.site.calibrations import Calibrations
from riser import tags
from riser.samples import Block, Origin
from storage.staging import Key


class FileHours:
    def __init__(
        self,
        spools: Sequence[tuple[Spool, Origin]],
        calibrations: Calibrations,
        counter: Counter,
        number: int,
        replacing: bool,
    ) -> None:
        self._calibrations = calibrations
        self._counter = counter
        self._number = number
        self._replacing = replacing
        self._by_hour: dict[int, list[tuple[Spool, Origin]]] = {}
        for spool, origin in spools:
            for start_s in spool.hours:
                self._by_hour.setdefault(start_s, []).append((spool, origin))
        self.keys = [(calibrations.riser.number, start_s) for start_s in sorted(self._by_hour)]

    def merge(self, key: Key, old: Block) -> list[Merged]:
        _, start_s = key
        sources = [(spool.block(start_s), origin) for spool, origin in self._by_hour[start_s]]
        merged = merge_sources(old, sources, self._calibrations, self._number, self._replacing)
        spools = [spool for spool, _ in self._by_hour[start_s]]
        computed = frozenset(chain.name for chain, rows in merged.changed.items() if rows.any())
        news = News(
            watched=news_in(merged, old, self._calibrations.riser),
            screening=merged.block.only(tags.SCREENING_STAMPS).where(merged.changed[LOADS]),
            computed=computed,
            reduced=sum(spool.reduced[start_s] for spool in spools),
            unkept=frozenset(tag for spool in spools for tag in spool.unkept[start_s]),
            count=self._counter.count_block(merged.block, start_s) if computed else None,
        )
        return [replace(merged, news=news)]
