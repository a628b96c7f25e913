"""Batch and manual modes (6.10.2): preview, import and undo."""

from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from acquisition.files.columns import check_mapping
from acquisition.files.detect import read_file
from acquisition.files.reading import Doubt, FileReport, Readings, ReadOptions
from acquisition.memory.dump_note import read_note
from app.access import Session, common, privileged
from app.equipment import dump_ownership
from app.imports import files
from app.imports.report import ImportReport, from_document
from app.imports.undo import Undoing
from app.ledger import upkeep
from riser.errors import Cancelled, Progress, Refusal, unwatched
from riser.words import message_of, say
from storage import imports, records
from storage.staging import staging

_MAPPING = "column_mapping"


@dataclass(frozen=True)
class Preview:
    """A file's first readings, and its report. With a doubt, `report.columns` still lists the headings."""

    report: FileReport
    readings: Readings | None = None
    trouble: str = ""
    option: str = ""  # the one that would settle the trouble


@common
def kept_mapping(session: Session) -> dict[str, str]:
    with session.station.database.read() as connection:
        return dict(records.get_setting(connection, _MAPPING, {}))


@common
def keep_mapping(session: Session, mapping: Mapping[str, str]) -> None:
    """Replace the column names that every import knows."""
    check_mapping(mapping)
    old = kept_mapping(session)
    if old != mapping:
        with session.station.database.write() as connection:
            records.put_setting(connection, _MAPPING, dict(mapping))
            before, after = (
                "; ".join(f"{key}={value}" for key, value in each.items()) for each in (old, mapping)
            )
            session.audit(connection, say("column mapping"), "", before, after)


@common
def preview(
    session: Session, path: Path, number: int, options: ReadOptions, progress: Progress = unwatched
) -> Preview:
    """Of the start of the file."""
    return _preview(session, path, number, options, progress, whole=False)


@common
def preview_whole(
    session: Session, path: Path, number: int, options: ReadOptions, progress: Progress = unwatched
) -> Preview:
    """Read to the end, so that the report has the first and last times, and no doubt is left for later."""
    return _preview(session, path, number, options, progress, whole=True)


def _preview(
    session: Session, path: Path, number: int, options: ReadOptions, progress: Progress, whole: bool
) -> Preview:
    report = FileReport(path.name)
    station = session.station
    try:
        parts = read_file(
            path, station.site[number], _with_kept(session, options), report, progress, station.now()
        )
        first = next((part for part in parts if len(part.times_us)), None)
        if whole:
            deque(parts, maxlen=0)
        if first and (note := read_note(path)):
            first = replace(first, times_us=note.corrected(first.times_us))
        return Preview(report, first)
    except Cancelled:
        raise
    except Refusal as refusal:
        return Preview(
            report, None, message_of(refusal), refusal.option if isinstance(refusal, Doubt) else ""
        )


@common
def import_files(
    session: Session,
    paths: Sequence[Path],
    number: int,
    options: ReadOptions | None = None,
    progress: Progress = unwatched,
    *,
    second_core: bool = False,
) -> ImportReport:
    """Values that history already holds are kept. With `second_core`, a long import may start a process."""
    with dump_ownership.guarding(session, paths, number):
        return files.import_files(
            session,
            paths,
            number,
            _with_kept(session, options),
            replacing=False,
            progress=progress,
            second_core=second_core,
        )


@privileged
def import_replacing(
    session: Session,
    paths: Sequence[Path],
    number: int,
    options: ReadOptions | None = None,
    progress: Progress = unwatched,
    *,
    second_core: bool = False,
) -> ImportReport:
    with dump_ownership.guarding(session, paths, number):
        return files.import_files(
            session,
            paths,
            number,
            _with_kept(session, options),
            replacing=True,
            progress=progress,
            second_core=second_core,
        )


@common
def reports(session: Session) -> list[ImportReport]:
    """Oldest first."""
    with session.station.database.read() as connection:
        return [replace(from_document(report), undone_by=by) for *_, by, report in imports.every(connection)]


@privileged
def undo(session: Session, number: int, progress: Progress = unwatched) -> None:
    """Put every second that the import changed back as it was."""
    with staging(session.station.database, None, progress) as stage:
        known = {report.id: report for report in reports(session)}
        if number not in known or known[number].undone_by:
            raise Refusal(say("There is no import {} to undo.", number))
        Undoing(session, stage, known, number).run(progress)
    upkeep.after_change(session.station, known[number].risers)


def _with_kept(session: Session, options: ReadOptions | None) -> ReadOptions:
    options = options or ReadOptions()
    return replace(options, mapping=kept_mapping(session) | dict(options.mapping))
