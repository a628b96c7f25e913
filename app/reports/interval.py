"""The stretch of one riser's history that a report is about."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from analysis.pace import EPOCH
from app import provenance
from app.access import Session
from app.calibrations import Calibrations, calibrations_of
from app.imports.campaign import versions_in
from app.reports import quality
from app.reports.quality import Quality
from riser import tags
from riser.config import Riser
from riser.errors import Progress, Refusal, unwatched
from riser.fast import ANGLES, chain_of
from riser.records import Exclusion
from riser.report import Basis, Report, Section, Table, Verdict
from riser.samples import Block
from riser.timeline import gauges_of, mounting_of
from riser.times import iso, readable
from riser.words import say
from storage import damage, exclusions, history
from storage.pages import HOUR_S

_OPEN_BEYOND_S = 20 * 365 * 86_400  # an end this far from the data means "all of it"


@dataclass
class Interval:
    session: Session
    riser: Riser
    start_s: int
    end_s: int
    progress: Progress = unwatched
    versions: set[int] = field(default_factory=set)  # of the samples read so far
    mark: str = ""  # of its data, taken before any was read
    notes: list[str] = field(default_factory=list)  # on how it was chosen
    _assessed: list[Quality] = field(default_factory=list)  # once, for all the copies of this interval

    @property
    def seconds(self) -> int:
        return self.end_s - self.start_s

    @cached_property
    def calibrations(self) -> Calibrations:
        return calibrations_of(self.session.station, self.riser.number)

    @cached_property
    def excluded(self) -> list[Exclusion]:
        with self.session.station.database.read() as connection:
            return exclusions.standing(connection, self.riser.number, self.start_s, self.end_s)

    def blocks(self, names: Sequence[str], fast: bool = False, hours: Sequence[int] = ()) -> Iterator[Block]:
        """An hour at a time, without the excluded seconds. `hours` picks some, by their starts."""
        for block in self._blocks(names, fast, hours):
            self.progress((int(block.seconds[0]) - self.start_s) / self.seconds)
            self.versions |= versions_in(block)
            yield block

    def _blocks(self, names: Sequence[str], fast: bool, hours: Sequence[int] = ()) -> Iterator[Block]:
        wanted = [*names, tags.CONFIG_VERSION, tags.ANGLES_VERSION]
        database, number = self.session.station.database, self.riser.number
        spans = [(max(s, self.start_s), min(s + HOUR_S, self.end_s)) for s in hours] or [
            (self.start_s, self.end_s)
        ]
        for block in (
            each for span in spans for each in history.blocks(database, number, *span, wanted, fast)
        ):
            kept = np.ones(len(block), bool)
            for each in self.excluded:
                kept[slice(*np.searchsorted(block.seconds, [each.start_s, each.end_s]))] = False
            if kept.any():
                yield block if kept.all() else block.where(kept)

    def with_epochs(self, block: Block, tag: str) -> Block:
        """Add EPOCH, which changes at each exclusion and with the calibration that this tag depends on."""
        angle = chain_of(tag) == ANGLES
        stamp, aspect = (tags.ANGLES_VERSION, mounting_of) if angle else (tags.CONFIG_VERSION, gauges_of)
        passed = np.searchsorted([each.start_s for each in self.excluded], block.seconds, side="right")
        kinds = self.calibrations.kinds(aspect, block[stamp])
        return block.with_columns({EPOCH: kinds * (len(self.excluded) + 1) + passed})

    def quality(self) -> Quality:
        if not self._assessed:
            self._assessed.append(Quality(self.calibrations, self.excluded))
            for block in self._blocks(quality.NEEDS, fast=True):
                self._assessed[0].feed(block)
        self._assessed[0].damage = [
            damage.words(number, hour_s)
            for number, hour_s in sorted(self.session.station.database.damage.copy())
            if number == self.riser.number and self.start_s - HOUR_S < hour_s < self.end_s
        ]
        return self._assessed[0]

    def covered(self, samples: int) -> str:
        return say("{} of {} s ({:.1%})", samples, self.seconds, samples / self.seconds)

    def report(
        self,
        title: str,
        sections: Sequence[Section],
        data: dict[str, object] | None = None,
        verdict: Verdict | None = None,
    ) -> Report:
        station = self.session.station
        rows = [
            (say("Riser"), self.riser.title),
            (say("Interval, UTC"), say("{} to {}", readable(self.start_s), readable(self.end_s))),
            (
                say("Configuration"),
                say(
                    "version {}; the samples were made with {}",
                    station.version,
                    ", ".join(map(str, sorted(self.versions))) or "–",
                ),
            ),
            (say("Made by"), say("{}, at {} UTC", self.session.user, readable(station.now()))),
        ]
        about = {
            "riser": self.riser.number,
            "from_utc": iso(self.start_s),
            "to_utc": iso(self.end_s),
            "config_version": station.version,
        }
        assessed = self.quality().section()
        data = about | assessed.data | (sections[0].data if data is None else data)
        if verdict:
            open_items = dict.fromkeys([*verdict.open_items, *self.quality().warnings, *self.notes])
            verdict = replace(verdict, open_items=list(open_items))
        basis = Basis(self.riser.number, self.start_s, self.end_s, self.mark)
        report = Report(title, Table((), rows), [*sections, assessed], data, verdict, basis=basis)
        return provenance.signed(station, report, [self.riser.number])


def interval_of(session: Session, number: int, start_s: float, end_s: float, progress: Progress) -> Interval:
    """An open end is the first or the last sample."""
    riser = session.station.site[number]
    with session.station.database.read() as connection:
        span = history.span(connection, number)
    if span is None:
        raise Refusal(say("{} has no data yet. Acquire or import some first.", riser.title))
    first_s = math.ceil(start_s) if start_s > span[0] - _OPEN_BEYOND_S else span[0]
    last_s = math.ceil(end_s) if end_s < span[1] + _OPEN_BEYOND_S else span[1] + 1
    if first_s >= last_s or last_s <= span[0] or first_s > span[1]:
        raise Refusal(
            say(
                "{} has no data in that interval. It has data from {} to {} UTC.",
                riser.title,
                *map(readable, span),
            )
        )
    mark = provenance.mark_of(session.station, number, first_s, last_s)
    return Interval(session, riser, first_s, last_s, progress, mark=mark)
