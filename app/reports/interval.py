"""The stretch of one riser's history that a report is about."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from analysis.fatigue import PIECE_S
from analysis.pace import EPOCH
from app.access import Session
from app.history import provenance
from app.reports import quality
from app.reports.quality import Quality
from app.site.calibrations import Calibrations, calibrations_of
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
from storage import damage, exclusions, history, long_reads
from storage.pages import HOUR_S

_OPEN_BEYOND_S = 20 * 365 * 86_400  # an end this far from the data means "all of it"
_VERSIONS = (tags.CONFIG_VERSION, tags.ANGLES_VERSION)


@dataclass
class Interval:
    session: Session
    riser: Riser
    start_s: int
    end_s: int
    progress: Progress = unwatched
    versions: set[int] = field(default_factory=set)  # of the samples read so far
    basis: Basis | None = None  # taken before any sample was read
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
        for block in self._blocks(names, fast=fast, hours=hours):
            self._note(block)
            yield block

    def pieces(self, names: Sequence[str]) -> Iterator[Block]:
        """All of it, with its fast readings, in longer blocks. Its quality is assessed on the way."""
        assessed = Quality(self.calibrations, self.excluded)
        database = self.session.station.database
        wanted = [*names, *quality.NEEDS, *_VERSIONS]
        for whole in long_reads.blocks(
            database, self.riser.number, self.start_s, self.end_s, wanted, PIECE_S
        ):
            block = self._without_exclusions(whole)
            if len(block):
                self._note(block)
                assessed.feed(block)
                yield block
        self._assessed[:] = [assessed]

    def _note(self, block: Block) -> None:
        self.progress((int(block.seconds[0]) - self.start_s) / self.seconds)
        self.versions |= _versions_in(block)

    def _blocks(self, names: Sequence[str], *, fast: bool, hours: Sequence[int] = ()) -> Iterator[Block]:
        database = self.session.station.database
        spans = [(max(hour_s, self.start_s), min(hour_s + HOUR_S, self.end_s)) for hour_s in hours]
        for start_s, end_s in spans or [(self.start_s, self.end_s)]:
            for block in history.blocks(
                database, self.riser.number, start_s, end_s, [*names, *_VERSIONS], fast
            ):
                kept = self._without_exclusions(block)
                if len(kept):
                    yield kept

    def _without_exclusions(self, block: Block) -> Block:
        kept = np.ones(len(block), bool)
        for each in self.excluded:
            first, end = np.searchsorted(block.seconds, [each.start_s, each.end_s])
            kept[first:end] = False
        return block if kept.all() else block.where(kept)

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
            made_by(self.session),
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
        report = Report(title, Table((), rows), [*sections, assessed], data, verdict, basis=self.basis)
        return provenance.signed(station, report, [self.riser.number])


def _versions_in(block: Block) -> set[int]:
    stamps = np.concatenate([block[name] for name in _VERSIONS])
    changed = np.diff(stamps, prepend=np.nan) != 0
    return {int(version) for version in stamps[changed & ~np.isnan(stamps)].tolist()}


def interval_of(session: Session, number: int, start_s: float, end_s: float, progress: Progress) -> Interval:
    """An open end is the first or the last sample."""
    riser = session.station.site[number]
    with session.station.database.read() as connection:
        span = history.span(connection, number)
    if span is None:
        raise Refusal(say("{} has no data yet. Acquire or import some first.", riser.title))
    if start_s <= span[0] - _OPEN_BEYOND_S:
        start_s = -math.inf
    if end_s >= span[1] + _OPEN_BEYOND_S:
        end_s = math.inf
    first_s = math.ceil(start_s) if math.isfinite(start_s) else span[0]
    last_s = math.ceil(end_s) if math.isfinite(end_s) else span[1] + 1
    if first_s >= last_s or last_s <= span[0] or first_s > span[1]:
        raise Refusal(
            say(
                "{} has no data in that interval. It has data from {} to {} UTC.",
                riser.title,
                *map(readable, span),
            )
        )
    return Interval(
        session, riser, first_s, last_s, progress, basis=basis_of(session, number, start_s, end_s)
    )


def basis_of(session: Session, number: int, start_s: float = -math.inf, end_s: float = math.inf) -> Basis:
    """An open end stays open, so that data which arrives there outdates the report."""
    return Basis(number, start_s, end_s, provenance.mark_of(session.station, number, start_s, end_s))


def made_by(session: Session) -> tuple[str, str]:
    return say("Made by"), say("{}, at {} UTC", session.user, readable(session.station.now()))
