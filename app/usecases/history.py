"""Stored samples: trends and export."""

import math
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np

from app.access import Session, common, privileged
from app.online.engine import running
from app.pipeline import process
from riser import tags
from riser.envelope import Envelope
from riser.errors import Refusal
from riser.samples import Block, TimeSource
from riser.times import iso
from storage import history
from storage.export import write_csv


@common
def spans(session: Session) -> dict[int, tuple[int, int]]:
    """The first and last stored second of each riser that has any, configured or not."""
    with session.station.database.read() as connection:
        return {n: span for n in sorted(history.risers(connection)) if (span := history.span(connection, n))}


@common
def available_tags(session: Session, number: int) -> list[str]:
    with session.station.database.read() as connection:
        names = history.stored_tags(connection, number)
    if not names or session.station.site.find(number):
        names.update(session.station.site[number].tag_names)
    return [name for name in tags.TAGS if name in names]


@common
def trend(
    session: Session, number: int, names: Sequence[str], start_s: float, end_s: float, points: int = 1000
) -> dict[str, Envelope]:
    online = running(session.station)
    # Taken first: a sample that is written meanwhile is then in both, rather than in neither.
    unsaved = online.recorder.unsaved(number) if online else Block.of_rows({})
    with session.station.database.read() as connection:
        return history.envelopes(connection, number, names, (start_s, end_s), points, unsaved)


@common
def export(
    session: Session,
    path: Path,
    number: int,
    start_s: float = -math.inf,
    end_s: float = math.inf,
    names: Sequence[str] | None = None,
    quality: bool = False,
    displaced: bool = False,
    progress: Callable[[int], None] | None = None,
) -> int:
    """Write start ≤ t < end and return the number of rows. `progress` gets each second reached, and may raise."""
    if path.suffix.lower() != ".csv":
        raise Refusal(f"Cannot write {path.name}: history is exported as .csv.")
    if start_s >= end_s:
        raise Refusal(f"The interval is empty: {iso(start_s)} is not before {iso(end_s)}.")
    available = available_tags(session, number)
    wanted = list(dict.fromkeys(tags.tag_of(number, name).name for name in names or available))
    if absent := [name for name in wanted if name not in available]:
        raise Refusal(f"Riser {number} has no {', '.join(absent)}.")
    database = session.station.database
    if displaced:
        blocks = history.displaced_blocks(database, number, start_s, end_s)
    else:
        needed = [*wanted, tags.TIME_SOURCE, tags.CONFIG_VERSION, tags.REDUNDANT_GRATINGS]
        blocks = history.blocks(database, number, start_s, end_s, needed)

    def reported() -> Iterator[Block]:
        for block in blocks:
            if progress and len(block):
                progress(int(block.seconds[-1]))
            yield block

    return write_csv(path, number, wanted, reported(), quality)


@privileged
def store_raw(session: Session, number: int, raw: Block) -> None:
    """Process readings with GPS times into seconds that history does not hold yet."""
    station = session.station
    stamps = {tags.TIME_SOURCE: float(TimeSource.GPS), tags.CONFIG_VERSION: float(station.version)}
    columns = {
        **process(raw, station.site[number]).columns,
        **{t: np.full(len(raw), v) for t, v in stamps.items()},
    }
    with station.database.write() as connection:
        held = history.read(connection, number, raw.seconds[0], raw.seconds[-1] + 1, ())
        if len(shared := np.intersect1d(held.seconds, raw.seconds)):
            raise Refusal(f"Riser {number} already has a sample at {iso(shared[0])}. Nothing was stored.")
        history.store(connection, number, Block(raw.seconds, columns))
