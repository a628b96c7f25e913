"""Batch and manual modes (6.10.2): preview, import and undo."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from sqlalchemy import Connection

from acquisition.files.columns import check_mapping
from acquisition.files.detect import read_file
from acquisition.files.reading import Doubt, FileReport, Readings, ReadOptions
from app.access import Session, common, privileged
from app.imports import files
from app.imports.report import ImportReport, from_document
from limits.states import States, notice, release
from riser import tags
from riser.errors import Progress, Refusal, unwatched
from riser.events import LimitEvent
from riser.samples import EMPTY, Block, overlay, reasons
from riser.words import message_of, say
from storage import imports, records
from storage.staging import Edit, Key, staging

_MAPPING = "column_mapping"


@dataclass(frozen=True)
class Preview:
    """What the start of a file gives. With a doubt, `report.columns` still lists the headings."""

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
    if (old := kept_mapping(session)) != mapping:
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
    report, station = FileReport(path.name), session.station
    try:
        parts = read_file(
            path, station.site[number], _with_kept(session, options), report, progress, station.now()
        )
        return Preview(report, next((part for part in parts if len(part.times_us)), None))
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
) -> ImportReport:
    """Values that history already holds are kept."""
    return files.import_files(session, paths, number, _with_kept(session, options), False, progress)


@privileged
def import_replacing(
    session: Session,
    paths: Sequence[Path],
    number: int,
    options: ReadOptions | None = None,
    progress: Progress = unwatched,
) -> ImportReport:
    return files.import_files(session, paths, number, _with_kept(session, options), True, progress)


@common
def reports(session: Session) -> list[ImportReport]:
    """Oldest first."""
    with session.station.database.read() as connection:
        return [replace(from_document(report), undone_by=by) for *_, by, report in imports.every(connection)]


@privileged
def undo(session: Session, number: int, progress: Progress = unwatched) -> None:
    """Put every second that the import changed back as it was."""
    station = session.station
    with staging(station.database) as stage:
        report = next((report for report in reports(session) if report.id == number), None)
        if report is None or report.undone_by:
            raise Refusal(say("There is no import {} to undo.", number))
        with station.database.read() as connection:
            keys = imports.hours_of(connection, number)

        def edit_of(key: Key) -> Edit:
            with station.database.read() as connection:
                before = imports.replaced_rows(connection, *key, since=number)
            if later := [n for n, rows in before.items() if (rows[tags.IMPORT] == number).any()]:
                raise Refusal(
                    say("Import {} has since changed the same seconds. Undo that one first.", max(later))
                )

            def edit(old: Block) -> tuple[Block, Block] | None:
                own, rows = old[tags.IMPORT] == number, before.get(number, EMPTY)
                restored = overlay([old.where(~own), rows.where(np.isin(rows.seconds, old.seconds[own]))])
                used = {
                    tag: values
                    for tag, values in restored.columns.items()
                    if tag in rows.columns or restored.has_any([tag]).any() or reasons(values).any()
                }
                return Block(restored.seconds, used), EMPTY

            return edit

        for done, key in enumerate(keys):
            progress(done / len(keys))
            stage.edit(key, edit_of(key))
        stage.finish()

        def change(connection: Connection, states: States) -> list[LimitEvent]:
            stage.commit(connection, edit_of, None)
            imports.mark_undone(connection, number, session.user)
            session.audit(connection, say("import undone"), str(number))
            why, now_s = say("Import {} was undone by {}.", number, session.user), station.now()
            raised = [
                state
                for state in states.values()
                if state.imported
                and state.in_condition
                and tags.split_tag(state.tag)[0] in report.risers
                and (report.first_s or 0) <= state.raised_s <= (report.last_s or 0)
            ]
            return [
                *(release(state, now_s, why) for state in raised),
                notice(now_s, "IMPORT", "mode", why, session.user),
            ]

        station.sync(change)


def _with_kept(session: Session, options: ReadOptions | None) -> ReadOptions:
    options = options or ReadOptions()
    return replace(options, mapping=kept_mapping(session) | dict(options.mapping))
