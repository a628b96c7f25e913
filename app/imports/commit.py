"""Take merged hours into history: all of them or none, with the record that lets them be undone."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Protocol

from sqlalchemy import Connection

from app.access import Session
from app.host.helper import Helper
from app.imports.hours import Merge as Merge
from app.imports.hours import Preparation
from app.imports.news import News
from app.imports.report import ImportReport, to_document
from app.ledger import upkeep
from limits.states import States
from riser.errors import Progress, Refusal
from riser.events import LimitEvent
from riser.samples import Block
from riser.times import readable
from riser.words import say
from storage import buffer, imports
from storage.errors import StorageError
from storage.pages import HOUR_S
from storage.staging import Edit, Key, Staging


class Witness(Protocol):
    """Takes up each hour's news, in order of time."""

    def notice(self, key: Key, news: News) -> None: ...

    def counted(self, stage: Staging) -> upkeep.Ahead: ...


def store(
    session: Session,
    stage: Staging,
    report: ImportReport,
    keys: Sequence[Key],
    merge: Merge,
    progress: Progress,
    finish: Callable[[Connection, States], list[LimitEvent]],
    witness: Witness | None = None,
    helper: Helper | None = None,
) -> None:
    """`finish` runs in the last transaction, and returns the limit events. A `helper` is sent `merge`."""
    station = session.station
    preparation = Preparation(merge, report.id, for_server=bool(station.database.server))
    counts: dict[Key, Counter[str]] = {}
    stage.expect(keys)
    progress(0.0)
    each_of = helper.results if helper else map
    for ready in each_of(preparation.ready, map(stage.held, keys)):
        counts[ready.key] = ready.counts
        if ready.packed:
            stage.put(ready.key, ready.mark, ready.packed)
        if ready.offered and not report.moved_by_s:
            stage.keep_offer(report.id, ready.key, ready.offered)
        if witness and ready.news:
            witness.notice(ready.key, ready.news)
        progress(len(counts) / (len(keys) + 1))
    sizes = stage.finish()
    progress(1.0)

    def edit_of(key: Key) -> Edit:
        """For an hour that live samples have changed meanwhile."""

        def edit(old: Block) -> tuple[Block, Block] | None:
            change, counts[key] = preparation.change(old, merge(key, old))
            return change

        return edit

    def change(connection: Connection, states: States) -> list[LimitEvent]:
        arriving = {key: size for key, size in sizes.items() if counts[key]["seconds"]}
        report.notes += check_room(connection, arriving)
        stage.commit(connection, edit_of, report.id)
        for name, count in sum(counts.values(), Counter[str]()).items():
            setattr(report, name, count)
        events = finish(connection, states)
        report.time_s = station.now()
        report.user = session.user
        imports.add(connection, report.id, report.time_s, report.user, to_document(report))
        files = ", ".join(f"{file.name} (SHA-256 {file.sha256})" for file in report.files)
        session.audit(
            connection, say("import {}", report.id), files or report.summary()[0], after=str(report.stored)
        )
        return events

    station.sync(change, report.id)
    upkeep.after_change(station, report.risers, ahead=witness.counted(stage) if witness else {})
    with suppress(StorageError):  # it is stored, and must not be reported as failed
        while upkeep.trim(station):
            pass


def check_room(connection: Connection, sizes: Mapping[Key, int]) -> list[str]:
    """Refuse data that the circular buffer would evict at once.

    Return a note if older data must make room.
    """
    horizon_s = buffer.horizon_s(connection, sizes) if sizes else None
    if horizon_s is None:
        return []
    until = readable(horizon_s + HOUR_S)
    if horizon_s >= min(start_s for _, start_s in sizes):
        raise Refusal(
            say(
                "This data does not fit: at {:g} GB, history can keep nothing before {} UTC. "
                "Nothing was stored. Raise the capacity, or import into another data folder.",
                buffer.capacity_bytes(connection) / 1e9,
                until,
            )
        )
    return [say("History is full: samples before {} UTC make room for these.", until)]
