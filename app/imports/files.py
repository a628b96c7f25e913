"""An import of files for one riser."""

import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, closing, nullcontext
from dataclasses import replace
from pathlib import Path

import numpy as np
from sqlalchemy import Connection

from acquisition.files.detect import read_file
from acquisition.files.reading import FileReport, ReadOptions
from acquisition.memory.dump_note import read_note
from app.access import Session
from app.host.helper import Helper
from app.imports import commit, doubles
from app.imports.file_hours import FileHours
from app.imports.news import News
from app.imports.report import ImportReport, rejection_lines
from app.imports.spool import SharedFile, Spool
from app.imports.values import ANGLES, LOADS
from app.imports.watch import MAX_EVENTS, Watch
from app.ledger import upkeep
from app.ledger.counting import Counter, HourCount
from app.site.calibrations import Calibrations, calibrations_of
from app.site.dating import undated_warnings
from app.station import Station
from limits import changes
from limits.states import States, apply
from riser.config import Riser
from riser.errors import Progress, Refusal, part_of
from riser.events import LimitEvent
from riser.fast import MAX_RATE_HZ
from riser.samples import Origin
from riser.screening.tally import SILENT, Tally
from riser.timeline import gauges_of, mounting_of
from riser.times import readable
from riser.words import joined, say
from storage import history
from storage.files import sha256_of
from storage.scratch import scratch_folder
from storage.staging import Key, Staging, staging

_READING_SHARE = 0.4
_WORTH_A_PROCESS_BYTES = 50_000_000  # starting one takes about a second


def _helper_for(paths: Sequence[Path], second_core: bool) -> AbstractContextManager[Helper | None]:
    size = sum(path.stat().st_size for path in paths if path.is_file())
    if second_core and size >= _WORTH_A_PROCESS_BYTES and os.cpu_count() != 1:
        return closing(Helper(FileHours.__module__))
    return nullcontext()


def import_files(
    session: Session,
    paths: Sequence[Path],
    number: int,
    options: ReadOptions,
    replacing: bool,
    progress: Progress,
    *,
    second_core: bool = False,
) -> ImportReport:
    station = session.station
    report = ImportReport([number], [FileReport(path.name) for path in paths], replacing=replacing)
    with (
        staging(station.database, [number], progress) as stage,
        scratch_folder(station.folder) as scratch,
        SharedFile(scratch / "readings") as file,
        _helper_for(paths, second_core) as helper,
    ):
        station.sync()  # another seat may have gone first
        calibrations = calibrations_of(station, number)
        spools = [Spool(file) for _ in paths]
        share = _READING_SHARE / len(paths)
        for index, (path, spool, found) in enumerate(zip(paths, spools, report.files, strict=True)):
            own_progress = part_of(progress, index * share, (index + 1) * share)
            _read(path, calibrations.riser, options, spool, found, own_progress, station.now())
        report.id = stage.claim_id()
        counter = upkeep.counter_of(station, number, calibrations)
        origins = [Origin.MANUAL if found.kind == "table" else Origin.BATCH for found in report.files]
        hours = FileHours(
            list(zip(spools, origins, strict=True)), calibrations, counter, report.id, replacing
        )
        arrival = _Arrival(station, calibrations, counter, report, spools)
        storing = part_of(progress, _READING_SHARE, 1)
        commit.store(
            session, stage, report, hours.keys, hours.merge, storing, arrival.finish, arrival, helper
        )
    return report


class _Arrival:
    """What is noticed of the files' readings on their way into history."""

    def __init__(
        self,
        station: Station,
        calibrations: Calibrations,
        counter: Counter,
        report: ImportReport,
        spools: Sequence[Spool],
    ) -> None:
        self._station = station
        self._calibrations = calibrations
        self._counter = counter
        self._riser = calibrations.riser
        self._report = report
        self._thinned = any(spool.thinned for spool in spools)
        self._watch = Watch(self._riser, station.limits, station.site.housekeeping.disabled)
        self._tally = Tally()
        self._computed: set[str] = set()
        self._unkept: set[str] = set()
        self._counts: dict[Key, HourCount] = {}
        ends_s = [second for spool in spools for second in spool.span_s or ()]
        self._first_s = min(ends_s)
        self._last_s = max(ends_s)
        self._tell_of_span()

    def notice(self, key: Key, news: News) -> None:
        self._watch.feed(news.watched)
        self._tally.feed(news.screening)
        self._computed |= news.computed
        self._report.reduced += news.reduced
        self._unkept |= news.unkept
        if news.count:
            self._counts[key] = news.count

    def counted(self, stage: Staging) -> upkeep.Ahead:
        """Each count is stamped with the page that it was made from, and is used only if that is history."""
        return {
            (key[1], self._counter.stamp(key[1], str(page))): count
            for key, count in self._counts.items()
            if (page := stage.page_of(key))
        }

    def finish(self, connection: Connection, states: States) -> list[LimitEvent]:
        report = self._report
        events = self._watch.events
        _tell_of_rates(report, self._thinned, self._unkept)
        _tell_of_screening(report, self._tally)
        self._tell_of_undated_changes(connection)
        if report.seconds:
            report.notes += doubles.of_redated_files(connection, report)
        report.limits_raised = sum(event.event == "raised" for event in events)
        report.notes += [
            say("{} changed so often that only its first {} events were logged.", key, MAX_EVENTS)
            for key in self._watch.capped
        ]
        if report.replacing and report.conflicts:
            report.notes.append(
                say("A result is never replaced where history holds the readings that it follows from.")
            )
        return events + self._ended_by_later_data(connection, apply(states, events))

    def _tell_of_span(self) -> None:
        self._report.first_s = self._first_s
        self._report.last_s = self._last_s
        if self._last_s > self._station.now() + 86_400:
            self._report.notes.append(
                say("Some times lie in the future, up to {} UTC. Check them.", readable(self._last_s))
            )

    def _tell_of_undated_changes(self, connection: Connection) -> None:
        notes = self._report.notes
        for chain, aspect in ((ANGLES, mounting_of), (LOADS, gauges_of)):
            if chain.name in self._computed:
                found = undated_warnings(connection, self._calibrations, aspect, self._first_s, self._last_s)
                notes += [warning for warning in found if warning not in notes]

    def _ended_by_later_data(self, connection: Connection, states: States) -> list[LimitEvent]:
        number = self._riser.number
        span_s = history.span(connection, number)
        if span_s is None or span_s[1] <= self._last_s:
            return []
        newest = history.read(connection, number, span_s[1], span_s[1] + 1)
        return changes.superseded(states, number, newest.row(0) if newest else {}, self._last_s + 1)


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


def _tell_of_rates(report: ImportReport, thinned: bool, unkept: set[str]) -> None:
    if thinned:
        report.notes.append(
            say(
                "Faster than {} Hz: reduced to that rate, by the last valid reading of each step.",
                MAX_RATE_HZ,
            )
        )
    if unkept:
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
