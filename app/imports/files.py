"""An import of files for one riser."""

import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import numpy as np
from sqlalchemy import Connection

from acquisition.files.detect import read_file
from acquisition.files.reading import FileReport, ReadOptions
from acquisition.memory.dump_note import read_note
from app.access import Session
from app.imports import commit
from app.imports.merge import CHAINS, Merged, merge_readings
from app.imports.report import ImportReport, rejection_lines
from app.imports.spool import Spool
from app.imports.watch import MAX_EVENTS, Watch
from limits import changes
from limits.states import States, apply
from riser.config import Riser
from riser.errors import Progress, Refusal, part_of
from riser.events import LimitEvent
from riser.samples import Block, Origin
from riser.times import readable
from riser.words import joined, say
from storage import history, imports
from storage.files import sha256_of
from storage.staging import Key, staging

_READING_SHARE = 0.4


def import_files(
    session: Session,
    paths: Sequence[Path],
    number: int,
    options: ReadOptions,
    replacing: bool,
    progress: Progress,
) -> ImportReport:
    station = session.station
    with station.lock:
        riser, version = station.site[number], station.version
    report = ImportReport([number], [FileReport(path.name) for path in paths])
    watch = Watch(riser, station.limits, station.site.housekeeping.disabled)
    with staging(station.database) as stage, tempfile.TemporaryFile(dir=station.folder) as file:
        spools = [Spool(file) for _ in paths]
        for i, (path, spool, found) in enumerate(zip(paths, spools, report.files, strict=True)):
            share = _READING_SHARE / len(paths)
            _read(
                path,
                riser,
                options,
                spool,
                found,
                part_of(progress, i * share, (i + 1) * share),
                station.now(),
            )
        ends_s = [second for spool in spools for second in spool.span_s or ()]
        report.first_s, report.last_s = min(ends_s), max(ends_s)
        if report.last_s > station.now() + 86_400:
            report.notes.append(
                say("Some times lie in the future, up to {} UTC. Check them.", readable(report.last_s))
            )
        keys = [(number, start_s) for start_s in sorted(set().union(*(spool.hours for spool in spools)))]
        with station.database.read() as connection:
            report.id = imports.next_id(connection)
        watched: set[Key] = set()

        def merge(key: Key, old: Block) -> list[Merged]:
            steps: list[Merged] = []
            for spool, found in zip(spools, report.files, strict=True):
                origin = Origin.MANUAL if found.kind == "table" else Origin.BATCH
                before = steps[-1].block if steps else old
                steps.append(
                    merge_readings(before, spool.block(key[1]), riser, version, origin, report.id, replacing)
                )
            if key not in watched and len(news := _news(steps, old, riser)):
                watch.feed(news)
            watched.add(key)
            return steps

        def finish(connection: Connection, states: States) -> list[LimitEvent]:
            events = watch.events
            report.reduced = sum(sum(spool.reduced.values()) for spool in spools)
            report.limits_raised = sum(event.event == "raised" for event in events)
            report.notes += [
                say("{} changed so often that only its first {} events were logged.", key, MAX_EVENTS)
                for key in watch.capped
            ]
            if replacing and report.conflicts:
                report.notes.append(
                    say("A result is never replaced where history holds the readings that it follows from.")
                )
            _, newest_s = history.span(connection, number) or (0, 0)
            if newest_s > max(ends_s):
                newest = history.read(connection, number, newest_s, newest_s + 1).row(0)
                events += changes.superseded(apply(states, events), number, newest, max(ends_s) + 1)
            return events

        commit.store(session, stage, report, keys, merge, part_of(progress, _READING_SHARE, 1), finish)
    return report


def _read(
    path: Path,
    riser: Riser,
    options: ReadOptions,
    spool: Spool,
    report: FileReport,
    progress: Progress,
    now_s: float,
) -> None:
    usable = False
    with ThreadPoolExecutor(1, "checksum") as pool:
        checksum, note = pool.submit(sha256_of, path), read_note(path)
        for readings in read_file(path, riser, options, report, progress, now_s):
            spool.add(replace(readings, times_us=note.corrected(readings.times_us)) if note else readings)
            usable = usable or any((~np.isnan(values)).any() for values in readings.columns.values())
        report.sha256 = checksum.result()
    if note:
        if note.sha256 != report.sha256:
            raise Refusal(say("{} has changed since it was downloaded. Download it again.", path.name))
        report.note(note.words)
    if not usable:
        raise Refusal(
            joined(
                "\n",
                [say("{} has no usable value. Nothing was stored.", path.name), *rejection_lines(report, 5)],
            )
        )


def _news(steps: Sequence[Merged], old: Block, riser: Riser) -> Block:
    """The watched values that this import brought. Those that history held were judged when they came."""
    block, columns = steps[-1].block, {}
    old, any_changed = old.on(block.seconds), np.zeros(len(block), bool)
    for chain in CHAINS:
        changed = np.isin(block.seconds, np.concatenate([s.block.seconds[s.changed[chain]] for s in steps]))
        any_changed |= changed
        for tag in {"AXIAL_STRESS", *(limit.tag_name for limit in riser.limit)} & set(chain.tags):
            columns[tag] = np.where(changed & (block[tag] != old[tag]), block[tag], np.nan)
    return Block(block.seconds, columns).where(any_changed)
