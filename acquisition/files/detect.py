"""Tell a file's format from its content, and read it."""

from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from acquisition.files import dump, enlight, table
from acquisition.files.chunks import text_chunks
from acquisition.files.columns import check_mapping
from acquisition.files.reading import FileReport, Readings, ReadOptions
from acquisition.files.times import check_zone
from acquisition.workbook import is_workbook
from riser.config import Riser
from riser.errors import Progress, Refusal
from riser.words import say


def read_file(
    path: Path, riser: Riser, options: ReadOptions, report: FileReport, progress: Progress, computer_s: float
) -> Iterator[Readings]:
    check_zone(options.zone)
    check_mapping(options.mapping)
    try:
        with path.open("rb") as file:
            start = file.read(16)
        report.kind = "table"
        if is_workbook(start):
            yield from table.read_workbook(path, riser, options, report, progress)
            return
        if start == b"SQLite format 3\0":
            raise Refusal(
                say(
                    "{} is a database. If it is a campaign file, merge it ('rrms campaign merge').", path.name
                )
            )
        with closing(text_chunks(path)) as chunks:
            head = next(chunks, None)
        if head is None or not head.data.strip():
            raise Refusal(say("{} is empty.", path.name))
        if enlight.is_enlight(head):
            report.kind = "enlight"
            yield from enlight.read_enlight(path, head, riser, options, report, progress)
        elif dump.is_dump(head):
            report.kind = "dump"
            yield from dump.read_dump(path, riser, options, report, progress, computer_s)
        else:
            yield from table.read_text_table(path, head, riser, options, report, progress)
    except OSError as error:
        raise Refusal(say("Cannot read {}: {}.", path, error.strerror or error)) from None
