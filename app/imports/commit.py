"""Take merged hours into history: all of them or none, with the record that lets them be undone."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress

import numpy as np
from sqlalchemy import Connection

from app.access import Session
from app.imports.merge import Merged
from app.imports.report import ImportReport, to_document
from app.ledger import upkeep
from limits.states import States
from riser import tags
from riser.errors import Progress, Refusal
from riser.events import LimitEvent
from riser.samples import Block
from riser.times import readable
from riser.words import say
from storage import buffer, imports
from storage.errors import StorageError
from storage.pages import HOUR_S
from storage.staging import Edit, Key, Staging

Merge = Callable[[Key, Block], Sequence[Merged]]  # the steps from an hour as it is, the last being the result


def store(
    session: Session,
    stage: Staging,
    report: ImportReport,
    keys: Sequence[Key],
    merge: Merge,
    progress: Progress,
    finish: Callable[[Connection, States], list[LimitEvent]],
) -> None:
    """`finish` runs in the last transaction, and returns the limit events."""
    station = session.station
    counts: dict[Key, Counter[str]] = {}
    offers: dict[Key, Block] = {}

    def edit_of(key: Key) -> Edit:
        def edit(old: Block) -> tuple[Block, Block] | None:
            steps = merge(key, old)
            new = steps[-1].block
            own = new[tags.IMPORT] == report.id
            counts[key] = sum((step.counts for step in steps), Counter(seconds=int(own.sum())))
            offers[key] = steps[-1].offered
            replaced = ~np.isin(old.seconds, new.seconds[~own])  # or moved away
            return (new, old.where(replaced)) if own.any() or replaced.any() else None

        return edit

    stage.expect(keys)
    for done, key in enumerate(keys):
        progress(done / len(keys))
        stage.edit(key, edit_of(key))
        if (offer := offers.pop(key)) and not report.moved_by_s:
            stage.keep_offer(report.id, key, offer)
    sizes = stage.finish()
    progress(1.0)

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
    upkeep.after_change(station, report.risers)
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
