"""Manual mode's tables: CSV, TSV, XLS and XLSX, starting at any stage."""

import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from pathlib import Path

import polars as pl

from acquisition.files.batches import Batch, sheet_batches, split_line, text_batch
from acquisition.files.chunks import MAX_LINE_BYTES, Chunk, endless
from acquisition.files.clashes import refuse_clashes
from acquisition.files.formats import Format, Job
from acquisition.files.layout import HEAD_ROWS, Grid, Layout, find_header, layout_of
from acquisition.files.long_table import LongReader
from acquisition.files.numbers import LOAD_UNITS, settle_mark
from acquisition.files.quality import Judge, bad_values
from acquisition.files.reading import NO_TIME, Doubt, FileReport, Readings, ReadOptions
from acquisition.files.times import TimeReader, timed_rows
from acquisition.files.times import note_times as note_times
from acquisition.files.times import refuse_coarse_times as refuse_coarse_times
from acquisition.files.values import Column, ValueReader
from acquisition.tables.workbook import is_workbook, workbook_sheets
from acquisition.tables.workbook_survey import counts_from_1904
from riser import tags
from riser.config import Riser
from riser.errors import Progress, Refusal
from riser.words import say

MAX_UNPACKED_MB = 2000
SAMPLE_ROWS = 2000
_DELIMITERS = {",": say("commas"), ";": say("semicolons"), "\t": say("tabs"), "|": say("bars")}
Batches = Callable[[FileReport], Iterator[Batch]]  # from the top, each time that it is called


def read_text_table(
    path: Path, head: Chunk, riser: Riser, options: ReadOptions, report: FileReport, progress: Progress
) -> Iterator[Readings]:
    return _read_text(Job(path, riser, options, report, progress))


def read_workbook(
    path: Path, riser: Riser, options: ReadOptions, report: FileReport, progress: Progress
) -> Iterator[Readings]:
    return _read_workbook(Job(path, riser, options, report, progress))


def _read_text(job: Job) -> Iterator[Readings]:
    options = job.options
    report = job.report
    lines = job.head.texts()[:SAMPLE_ROWS]
    if long := [number for number, line in enumerate(lines, start=1) if len(line) > MAX_LINE_BYTES]:
        raise endless(report.name, long[0])
    delimiter, top = _delimiter(lines, options, report.name)
    rows = [split_line(line.lstrip("#") if i == top else line, delimiter) for i, line in enumerate(lines)]
    yield from delimited_readings(job, rows, layout_of(rows, top, job.riser, options, report), delimiter)


def delimited_readings(job: Job, first_rows: Grid, layout: Layout, delimiter: str) -> Iterator[Readings]:
    mark = decimal_mark_of(job, first_rows, layout, delimiter)
    job.report.note(say("Cells are separated by {}.", _DELIMITERS.get(delimiter, delimiter)))

    def batches(into: FileReport) -> Iterator[Batch]:
        return (text_batch(chunk, layout, delimiter, mark, into) for chunk in job.chunks(layout.first_row))

    return table_readings(job, batches, layout, mark)


def _read_workbook(job: Job) -> Iterator[Readings]:
    options = job.options
    report = job.report
    doubts = []
    sheets = dict[str, list[Readings]]()
    for title, height, rows in workbook_sheets(job.path, MAX_UNPACKED_MB):
        if options.sheet and title.strip().lower() != options.sheet.strip().lower():
            report.note(say("The sheet '{}' was left out.", title))
            continue
        head = list(islice(rows, SAMPLE_ROWS))
        found = find_header(head, options)
        try:
            layout = layout_of(head, found[1], job.riser, options, report) if found else None
        except Doubt as doubt:
            assert found
            (tags_named, *_), _ = found
            if tags_named and doubt.option != "from_riser":
                raise
            layout = None
            doubts.append(doubt)
        if layout is None:
            report.note(say("The sheet '{}' has no table of this riser, and was left out.", title))
            continue
        mark = decimal_mark_of(job, head, layout, "")
        held = list(sheet_batches(chain(head, rows), height, layout, mark, report))
        excel = "excel1904" if counts_from_1904(job.path) else "excel"
        sheets[title] = list(table_readings(job, _again(held), layout, mark, title, excel))
    if not sheets and options.sheet and not doubts:
        raise Refusal(say("{} has no sheet '{}' with a table.", report.name, options.sheet))
    if not sheets:
        raise doubts[0] if doubts else _no_header(report.name)
    if len(sheets) > 1:
        report.note(say("These sheets were read: {}.", ", ".join(sheets)))
    refuse_clashes({title: parts for title, parts in sheets.items() if parts}, report.name)
    yield from chain.from_iterable(sheets.values())


def _again(held: list[Batch]) -> Batches:
    return lambda _: iter(held)


def _no_header(name: str) -> Refusal:
    return Refusal(say("{} is not a table with a header row, an NMEA dump or an ENLIGHT peak file.", name))


def _delimiter(lines: list[str], options: ReadOptions, name: str) -> tuple[str, int]:
    stated = re.fullmatch(r'"?sep=([ -~\t])"?', lines[0], re.IGNORECASE)
    found = [
        (header, delimiter)
        for delimiter in ([stated[1]] if stated else _DELIMITERS)
        if any(delimiter in line for line in lines[:HEAD_ROWS])
        and (header := find_header([split_line(line, delimiter) for line in lines[:HEAD_ROWS]], options))
    ]
    if not found:
        raise _no_header(name)
    (_, top), delimiter = max(found)
    return delimiter, top


def decimal_mark_of(job: Job, rows: Grid, layout: Layout, delimiter: str) -> str:
    mark = {"point": ".", "comma": ","}.get(job.options.decimal)
    if not mark:
        loads = any(tags.TAGS[tag].unit in LOAD_UNITS for tag, _, _ in layout.values.values())
        cells = [row[i] for row in rows[layout.first_row :] for i in layout.numbers if i < len(row)]
        mark = settle_mark(cells, delimiter, job.report.name, loads=loads or bool(layout.long))
    if mark == ",":
        job.report.note(say("Numbers have a decimal comma."))
    return mark or ("," if delimiter == ";" else ".")


def table_readings(
    job: Job, batches: Batches, layout: Layout, mark: str, sheet: str = "", excel: str = "excel"
) -> Iterator[Readings]:
    """The rows of any table, wide or long. `excel` is the epoch of times that are a spreadsheet's days."""
    report = job.report

    def ahead() -> Iterator[pl.Series]:
        return (batch.time_cells(layout) for batch in batches(FileReport(report.name)))

    clock = TimeReader.of(ahead, job.options, report.name, layout.date_order, layout.zone)
    clock.heading = layout.time_heading
    clock.excel = excel
    values = ValueReader(job, mark, sheet)
    long = LongReader(job, layout, layout.long, values) if layout.long else None
    judges = {i: Judge(layout.header[i], job.options.good, report.name) for i in layout.qualities}
    columns = {index: Column(layout.header[index], *taken) for index, taken in layout.values.items()}
    for batch in batches(report):
        job.progress(batch.share)
        report.rows_read += len(batch.rows)
        times_us = timed_rows(clock, batch.time_cells(layout), batch.rows, report, sheet, shared=bool(long))
        bad = bad_values(judges, layout.qualities, batch.cells)
        if long:
            yield long.read(batch, times_us, bad.get(layout.numbers[0]), clock)
            continue
        timed = times_us != NO_TIME
        found = {
            c.tag: values.read(c, batch.cells[i], batch.rows, timed, bad.get(i)) for i, c in columns.items()
        }
        yield Readings(times_us, found).timed()
    if long:
        long.finish()
    note_times(clock, report)
    values.note_empty_columns()


WORKBOOK = Format("workbook", "table", say("a workbook"), lambda job: is_workbook(job.magic), _read_workbook)
TEXT = Format("text", "table", say("a table"), lambda _: True, _read_text)
