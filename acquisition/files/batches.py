"""A table's body as batches of columns, from delimited text or from a sheet."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np
import polars as pl
from numpy.typing import NDArray

from acquisition.files.chunks import MAX_LINE_BYTES, Chunk, endless
from acquisition.files.layout import Layout
from acquisition.files.numbers import to_series
from acquisition.files.reading import FileReport
from acquisition.tables.workbook import Cell
from riser import tags
from riser.errors import Refusal
from riser.words import say

_SHEET_ROWS = 20_000


@dataclass(frozen=True)
class Batch:
    rows: NDArray[np.int64]  # their numbers in the file
    cells: dict[int, pl.Series]  # by column: text, or numbers already
    share: float

    def time_cells(self, layout: Layout) -> pl.Series:
        date, *clock = (self.cells[index] for index in layout.times)
        if not clock:
            return date
        if len(clock) > 1:
            return _from_parts(date, *clock)
        # Excel gives a date the time of midnight.
        day = date.cast(pl.String).str.replace(r"[T ]00:00:00(\.0+)?$", "")
        return day + " " + clock[0].cast(pl.String).str.strip_chars()


def _from_parts(*columns: pl.Series) -> pl.Series:
    """A column each for the year, month, day, hour, minute and second."""
    parts = (column.cast(pl.String).str.strip_chars().str.replace(r"[.,]0*$", "") for column in columns)
    year, month, day, hour, minute, second = (part.str.replace(r"^[0-9]\b", "0$0") for part in parts)
    year = year.str.replace("^[0-9]{2}$", "20$0")
    return year + "-" + month + "-" + day + " " + hour + ":" + minute + ":" + second


def split_line(line: str, delimiter: str) -> list[Cell]:
    """A line at a time, so that a stray quote cannot swallow the rows after it."""
    if '"' not in line:
        return [cell.strip() for cell in line.split(delimiter)]
    return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))]


def text_batch(chunk: Chunk, layout: Layout, delimiter: str, mark: str, report: FileReport) -> Batch:
    if chunk.unended and _ends_mid_number(chunk, layout, delimiter):
        report.rows_read += 1
        report.reject(chunk.first_line + chunk.lines - 1, say("the file ends in the middle of this row"))
        whole_lines = chunk.data[: chunk.data.rfind(b"\n", 0, -1) + 1]
        chunk = Chunk(whole_lines, chunk.first_line, chunk.lines - 1, chunk.share)
    if regular := _regular(chunk, layout, delimiter, mark):
        return regular
    numbered = []
    for number, line in enumerate(chunk.texts(), start=chunk.first_line):
        if len(line) > MAX_LINE_BYTES:
            raise endless(report.name, number)
        cells = split_line(line, delimiter)
        width = len(layout.header)
        if line.startswith("#") or not any(cells):
            continue
        if len(cells) < width or any(cells[width:]):
            report.rows_read += 1
            report.reject(number, say("it has {} {cell|cells} and the header {}", len(cells), width))
        else:
            numbered.append((number, cells))
    return _batch(numbered, layout, mark, chunk.share, report)


def _ends_mid_number(chunk: Chunk, layout: Layout, delimiter: str) -> bool:
    """With no line end, a last number with fewer decimals than all before it was cut short."""
    lines = chunk.data[-20_000:].decode(errors="replace").split("\n")[1:-1]
    lasts = [re.search(r"(?:[.,]([0-9]*))?$", line.rpartition(delimiter)[2]) for line in lines]
    decimals = [len(match[1] or "") if match else 0 for match in lasts]
    usual = len(set(decimals[:-1])) == 1 and len(decimals) > 3
    ends_in_number = bool(lines) and bool(re.search("[0-9.,-]$", lines[-1].rpartition(delimiter)[2]))
    return (
        usual and ends_in_number and decimals[-1] < decimals[0] and len(layout.header) - 1 in layout.numbers
    )


def _regular(chunk: Chunk, layout: Layout, delimiter: str, mark: str) -> Batch | None:
    """The quick way, for lines that all have the same cells and nothing odd in them."""
    data = chunk.data
    width = len(layout.header)
    if not chunk.lines or b"#" in data or (mark == "," and b"." in data):
        return None
    if b'"' in data:  # the count of delimiters, below, shows whether any stood between quotes
        data = data.replace(b'"', b"")
    if np.count_nonzero(np.frombuffer(data, np.uint8) == ord(delimiter)) != chunk.lines * (width - 1):
        return None
    schema: dict[str, type[pl.DataType]] = {str(i): pl.String for i in range(width)}
    schema |= {str(i): pl.Float64 for i in layout.numbers}
    try:
        frame = pl.read_csv(
            data,
            has_header=False,
            separator=delimiter,
            schema=schema,
            quote_char=None,
            decimal_comma=mark == ",",
        )
    except pl.exceptions.PolarsError:
        return None
    if len(frame) != chunk.lines or any(frame[str(i)].has_nulls() for i in layout.times):
        return None
    cells = {i: frame[str(i)] for i in (*layout.texts, *layout.numbers)}
    return Batch(chunk.first_line + np.arange(chunk.lines), cells, chunk.share)


def sheet_batches(
    rows: Iterator[list[Cell]], height: int, layout: Layout, mark: str, report: FileReport
) -> Iterator[Batch]:
    body = islice(enumerate(rows, start=1), layout.first_row, None)
    while numbered := list(islice(body, _SHEET_ROWS)):
        filled = [(number, row) for number, row in numbered if any(cell != "" for cell in row)]
        yield _batch(filled, layout, mark, numbered[-1][0] / height, report)


def _batch(
    numbered: Sequence[tuple[int, list[Cell]]], layout: Layout, mark: str, share: float, report: FileReport
) -> Batch:
    kept = []
    for number, row in numbered:
        if not _is_header(row, layout):
            kept.append((number, row))
        elif row[: len(layout.header)] != layout.header:
            raise Refusal(
                say("{}, row {}: a second, different header. Split the file there.", report.name, number)
            )
    cells = {i: to_series([row[i] for _, row in kept], mark) for i in layout.numbers}
    cells |= {i: pl.Series([str(row[i]) for _, row in kept], dtype=pl.String) for i in layout.texts}
    return Batch(np.array([number for number, _ in kept], np.int64), cells, share)


def _is_header(row: list[Cell], layout: Layout) -> bool:
    """As where two files were joined."""
    time = row[layout.times[0]]
    value = row[layout.numbers[0]]
    if time != "" and time == layout.header[layout.times[0]]:
        return True
    return isinstance(value, str) and "_" in value and any(name in value.upper() for name in tags.TAGS)
