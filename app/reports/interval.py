"""The stretch of one riser's history that a report is about."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from app.access import Session
from app.imports.campaign import versions_in
from riser import tags
from riser.config import Riser
from riser.errors import Progress, Refusal, unwatched
from riser.report import Report, Section, Table
from riser.samples import Block
from riser.times import iso, readable
from riser.words import say
from storage import history


@dataclass
class Interval:
    session: Session
    riser: Riser
    start_s: int
    end_s: int
    progress: Progress = unwatched
    versions: set[int] = field(default_factory=set)  # of the samples read so far

    @property
    def seconds(self) -> int:
        return self.end_s - self.start_s

    def blocks(self, names: Sequence[str]) -> Iterator[Block]:
        wanted = [*names, tags.CONFIG_VERSION, tags.ANGLES_VERSION]
        for block in history.blocks(
            self.session.station.database, self.riser.number, self.start_s, self.end_s, wanted
        ):
            self.progress((int(block.seconds[0]) - self.start_s) / self.seconds)
            self.versions |= versions_in(block)
            yield block

    def covered(self, samples: int) -> str:
        return say("{} of {} s ({:.1%})", samples, self.seconds, samples / self.seconds)

    def report(
        self, title: str, sections: Sequence[Section], data: dict[str, object] | None = None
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
        return Report(title, Table((), rows), sections, about | (sections[0].data if data is None else data))


def interval_of(session: Session, number: int, start_s: float, end_s: float, progress: Progress) -> Interval:
    """An open end is the first or the last sample."""
    riser = session.station.site[number]
    with session.station.database.read() as connection:
        span = history.span(connection, number)
    if span is None:
        raise Refusal(say("{} has no data yet. Acquire or import some first.", riser.title))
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
    return Interval(session, riser, first_s, last_s, progress)
