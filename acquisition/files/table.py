"""Manual mode's tables: CSV, TSV, XLS and XLSX, starting at any stage."""

import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from pathlib import Path

import numpy as np

from acquisition.files.batches import Batch, sheet_batches, split_line, text_batch
from acquisition.files.chunks import MAX_LINE_BYTES, Chunk, endless, text_chunks
from acquisition.files.clashes import refuse_clashes
from acquisition.files.layout import HEAD_ROWS, Grid, Layout, find_header, layout_of
from acquisition.files.numbers import (
    LOAD_UNITS,
    logger_codes,
    not_a_number,
    plausible,
    settle_mark,
    to_numbers,
)
from acquisition.files.reading import NO_TIME, Doubt, FileReport, Micros, Readings, ReadOptions
from acquisition.files.times import TimeReader, settle_date_order
from acquisition.workbook import workbook_sheets
from riser import tags
from riser.config import Riser
from riser.errors import Progress, Refusal
from riser.samples import Flags, Floats, Missing
from riser.words import say

MAX_UNPACKED_MB = 2000
_SAMPLE_ROWS = 2000
_DELIMITERS = {",": say("commas"), ";": say("semicolons"), "\t": say("tabs"), "|": say("bars")}
Batches = Callable[[FileReport], Iterator[Batch]]  # from the top, each time that it is called


def read_text_table(
    path: Path, head: Chunk, riser: Riser, options: ReadOptions, report: FileReport, progress: Progress
) -> Iterator[Readings]:
    lines = head.texts()[:_SAMPLE_ROWS]
    if long := [number for number, line in enumerate(lines, start=1) if len(line) > MAX_LINE_BYTES]:
        raise endless(report.name, long[0])
    delimiter, top = _delimiter(lines, options, report.name)
    rows = [split_line(line.lstrip("#") if i == top else line, delimiter) for i, line in enumerate(lines)]
    layout = layout_of(rows, top, riser, options, report)
    mark = _mark(rows, layout, delimiter, options, report)
    report.note(say("Cells are separated by {}.", _DELIMITERS.get(delimiter, delimiter)))

    def batches(into: FileReport) -> Iterator[Batch]:
        for chunk in text_chunks(path):
            body = chunk.after(layout.first_row) if chunk.first_line == 1 else chunk
            yield text_batch(body, layout, delimiter, mark, into)

    yield from _readings(batches, layout, mark, riser, options, report, progress, "")


def read_workbook(
    path: Path, riser: Riser, options: ReadOptions, report: FileReport, progress: Progress
) -> Iterator[Readings]:
    doubts, sheets = [], dict[str, list[Readings]]()
    for title, height, rows in workbook_sheets(path, MAX_UNPACKED_MB):
        if options.sheet and title.strip().lower() != options.sheet.strip().lower():
            report.note(say("The sheet '{}' was left out.", title))
            continue
        head = list(islice(rows, _SAMPLE_ROWS))
        found = find_header(head, options)
        try:
            layout = layout_of(head, found[1], riser, options, report) if found else None
        except Doubt as doubt:
            if found and found[0][0] and doubt.option != "from_riser":
                raise
            layout = None
            doubts.append(doubt)
        if layout is None:
            report.note(say("The sheet '{}' has no table of this riser, and was left out.", title))
            continue
        mark = _mark(head, layout, "", options, report)
        held = list(sheet_batches(chain(head, rows), height, layout, mark, report))
        sheets[title] = list(_readings(_again(held), layout, mark, riser, options, report, progress, title))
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
        if (header := find_header([split_line(line, delimiter) for line in lines[:HEAD_ROWS]], options))
    ]
    if not found:
        raise _no_header(name)
    (_, top), delimiter = max(found)
    return delimiter, top


def _mark(rows: Grid, layout: Layout, delimiter: str, options: ReadOptions, report: FileReport) -> str:
    cells = [row[i] for row in rows[layout.first_row :] for i in layout.values if i < len(row)]
    loads = any(tags.TAGS[tag].unit in LOAD_UNITS for tag, _, _ in layout.values.values())
    mark = {"point": ".", "comma": ","}.get(options.decimal) or settle_mark(
        cells, delimiter, report.name, loads
    )
    if mark == ",":
        report.note(say("Numbers have a decimal comma."))
    return mark or ("," if delimiter == ";" else ".")


def _readings(
    batches: Batches,
    layout: Layout,
    mark: str,
    riser: Riser,
    options: ReadOptions,
    report: FileReport,
    progress: Progress,
    sheet: str,
) -> Iterator[Readings]:
    ahead = (batch.time_cells(layout) for batch in batches(FileReport(report.name)))
    clock = TimeReader(
        options.date_order or layout.date_order or settle_date_order(ahead, report.name), layout.zone
    )
    empty = [tag for tag, _, _ in layout.values.values()]
    for batch in batches(report):
        progress(batch.share)
        report.rows_read += len(batch.rows)
        cells = batch.time_cells(layout)
        times_us = clock.read(cells)
        bad = np.flatnonzero(times_us == NO_TIME).tolist()
        listed = ((batch.rows[i], say("'{}' is not a date and time", (cells[i] or "")[:40])) for i in bad)
        report.reject_all(len(bad), listed, sheet)
        refuse_coarse_times(clock, times_us, report)
        columns = {
            tag: _values(batch, index, times_us != NO_TIME, layout, mark, riser, options, report, sheet)
            for index, (tag, _, _) in layout.values.items()
        }
        empty = [tag for tag in empty if np.isnan(columns[tag]).all()]
        yield Readings(times_us, columns).timed()
    note_times(clock, report)
    if empty:
        report.note(say("These columns hold no value: {}.", ", ".join(empty)))


def refuse_coarse_times(clock: TimeReader, times_us: Micros, report: FileReport) -> None:
    """Excel drops the seconds when it saves a CSV; sixty rows must not pass for one."""
    if clock.coarse and len(np.unique(known := times_us[times_us != NO_TIME])) < len(known):
        raise Refusal(
            say(
                "{}: times such as '{}' do not tell seconds apart, and several rows share one. "
                "Save the file again with seconds shown.",
                report.name,
                clock.coarse,
            )
        )


def note_times(clock: TimeReader, report: FileReport) -> None:
    orders = {"dmy": say("day first"), "mdy": say("month first"), "ymd": say("year first")}
    if clock.date_order:
        report.note(say("Dates were read {}.", orders[clock.date_order]))
    if clock.zoneless:
        report.note(say("Times that state no zone were taken as {}.", clock.zone or "UTC"))


def _values(
    batch: Batch,
    index: int,
    timed: Flags,
    layout: Layout,
    mark: str,
    riser: Riser,
    options: ReadOptions,
    report: FileReport,
    sheet: str,
) -> Floats:
    tag, scale, offset = layout.values[index]
    cells = batch.cells[index]
    values, unreadable = to_numbers(cells, mark, bool(options.decimal))
    marked = logger_codes(values, in_microstrain=tags.TAGS[tag].unit == "µε" and scale == 1)
    values = values if (scale, offset) == (1, 0) else values * scale + offset
    low, high = plausible(tag, riser)
    if tags.TAGS[tag].unit == "nm" and (values == 0).any():
        values = np.where(values == 0, Missing.NO_PEAK.nan, values)  # as interrogators log a missing peak
    outside = (values < low) | (values > high) | marked
    if (wrong := (unreadable | outside) & timed).any():
        bounds = f"{low:g} … {high:g} {tags.TAGS[tag].unit}"
        listed = (
            (
                batch.rows[i],
                not_a_number(tag, str(cells[i]))
                if unreadable[i]
                else say("{}: {} is a logger's mark for no reading", tag, cells[i])
                if marked[i] and (low <= values[i] <= high or tags.TAGS[tag].unit != "deg")
                else say("{}: {:g} is outside {}", tag, values[i], bounds),
            )
            for i in np.flatnonzero(wrong).tolist()
        )
        report.reject_all(int(wrong.sum()), listed, sheet)
        values = np.where(
            unreadable, Missing.INVALID.nan, np.where(outside, Missing.OUT_OF_RANGE.nan, values)
        )
    if (
        tags.TAGS[tag].unit == "µε"
        and scale == 1
        and len(values) > 2
        and 0 < np.fmax.reduce(np.abs(values)) < 0.01
    ):
        raise Doubt(
            say(
                "{}: {} stays below 0.01, so it looks like strain rather than µε. "
                'State its unit (--map "{}={} [strain]").',
                report.name,
                tag,
                layout.header[index],
                tag,
            ),
            "mapping",
        )
    return np.where((values < 0) | (values == 360), values % 360, values) if tag == "GYRO_HEADING" else values
