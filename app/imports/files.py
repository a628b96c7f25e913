"""An import of files for one riser."""

import os
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from pathlib import Path

import numpy as np
from sqlalchemy import Connection

from acquisition.files.detect import read_file
from acquisition.files.reading import FileReport, ReadOptions
from acquisition.memory.dump_note import read_note
from app.access import Session
from app.imports import commit
from app.imports.merge import Merged, merge_sources
from app.imports.report import ImportReport, rejection_lines
from app.imports.spool import Spool
from app.imports.values import ANGLES, LOADS, Chain
from app.imports.watch import MAX_EVENTS, Watch, news_in
from app.site.calibrations import calibrations_of
from app.site.dating import undated_warnings
from limits import changes
from limits.states import States, apply
from riser.config import Riser
from riser.errors import Progress, Refusal, part_of
from riser.events import LimitEvent
from riser.fast import MAX_RATE_HZ
from riser.samples import Block, Origin
from riser.screening.tally import SILENT, Tally
from riser.timeline import gauges_of, mounting_of
from riser.times import readable
from riser.words import joined, say
from storage import history
from storage.files import sha256_of
from storage.packer import Packer, helped_packer
from storage.staging import Key, staging

_READING_SHARE = 0.4
_WORTH_A_PROCESS_BYTES = 50_000_000  # starting one takes about a second


def packer_for(paths: Sequence[Path], second_core: bool) -> AbstractContextManager[Packer]:
    size = sum(path.stat().st_size for path in paths if path.is_file())
    if second_core and size >= _WORTH_A_PROCESS_BYTES and os.cpu_count() != 1:
        return helped_packer()
    return nullcontext(Packer())


def import_files(
    session: Session,
    paths: Sequence[Path],
    number: int,
    options: ReadOptions,
    replacing: bool,
    progress: Progress,
    packer: Packer | None = None,
) -> ImportReport:
    station = session.station
    calibrations = calibrations_of(station, number)
    riser = calibrations.riser
    report = ImportReport([number], [FileReport(path.name) for path in paths], replacing=replacing)
    with (
        staging(station.database, [number], progress) as stage,
        tempfile.TemporaryFile(dir=station.folder) as file,
    ):
        station.sync()  # another seat's import may have gone first
        watch = Watch(riser, station.limits, station.site.housekeeping.disabled)
        tally = Tally()
        if packer:
            stage.packer = packer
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
        report.first_s = min(ends_s)
        report.last_s = max(ends_s)
        if report.last_s > station.now() + 86_400:
            report.notes.append(
                say("Some times lie in the future, up to {} UTC. Check them.", readable(report.last_s))
            )
        by_hour: dict[int, list[tuple[Spool, Origin]]] = {}
        for spool, found in zip(spools, report.files, strict=True):
            for start_s in spool.hours:
                origin = Origin.MANUAL if found.kind == "table" else Origin.BATCH
                by_hour.setdefault(start_s, []).append((spool, origin))
        keys = [(number, start_s) for start_s in sorted(by_hour)]
        report.id = stage.claim_id()
        watched: set[Key] = set()
        computed: set[Chain] = set()

        def merge(key: Key, old: Block) -> list[Merged]:
            sources = [(spool.block(key[1]), origin) for spool, origin in by_hour[key[1]]]
            merged = merge_sources(old, sources, calibrations, report.id, replacing)
            if key not in watched:
                watch.feed(news_in(merged, old, riser))
                tally.feed(merged.block.where(merged.changed[LOADS]))
                computed.update(chain for chain, rows in merged.changed.items() if rows.any())
            watched.add(key)
            return [merged]

        def finish(connection: Connection, states: States) -> list[LimitEvent]:
            events = watch.events
            _tell_of_rates(report, spools)
            _tell_of_screening(report, tally)
            for chain, aspect in ((ANGLES, mounting_of), (LOADS, gauges_of)):
                if chain in computed:
                    warnings = undated_warnings(connection, calibrations, aspect, min(ends_s), max(ends_s))
                    report.notes += [warning for warning in warnings if warning not in report.notes]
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
                newest = history.read(connection, number, newest_s, newest_s + 1)
                row = newest.row(0) if newest else {}
                events += changes.superseded(apply(states, events), number, row, max(ends_s) + 1)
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
        checksum = pool.submit(sha256_of, path)
        note = read_note(path)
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


def _tell_of_rates(report: ImportReport, spools: Sequence[Spool]) -> None:
    report.reduced = sum(sum(spool.reduced.values()) for spool in spools)
    if any(spool.thinned for spool in spools):
        report.notes.append(
            say(
                "Faster than {} Hz: reduced to that rate, by the last valid reading of each step.",
                MAX_RATE_HZ,
            )
        )
    if unkept := {tag for spool in spools for names in spool.unkept.values() for tag in names}:
        report.notes.append(
            say(
                "Faster than 1 Hz, and reduced to the last valid reading of each second: {}.",
                ", ".join(sorted(unkept)),
            )
        )


def _tell_of_screening(report: ImportReport, tally: Tally) -> None:
    findings = tally.findings
    report.screened = [finding.data() for finding in findings if finding.reason != SILENT]
    report.unchecked = tally.unchecked_s
    report.notes += [finding.sentence for finding in findings]
