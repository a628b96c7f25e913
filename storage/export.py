"""History as CSV, XLSX or Excel 2003's XLS (6.10.13, 6.10.25)."""

import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from riser.errors import Refusal
from riser.samples import Floats, Seconds
from riser.words import say

SUFFIXES = (".csv", ".xlsx", ".xls")
XLS_ROWS, XLS_COLUMNS, XLSX_ROWS = 65_536, 256, 1_048_576
MAX_XLS_CELLS = 60_000_000  # the format ends at 2 GB, and its writer holds the file in memory
_DATE_FORMAT = "yyyy-mm-dd hh:mm:ss"
_CSV_ROWS = 20_000
Rows = tuple[Seconds, list[Floats | list[str | None]]]  # the times, and each further column


def write_rows(
    file: BinaryIO, path: Path, header: Sequence[str], parts: Iterable[Rows], brazilian: bool
) -> None:
    suffix = path.suffix.lower()
    if suffix == ".csv":
        _csv(file, header, parts, brazilian)
    elif suffix == ".xlsx":
        _xlsx(file, header, _cells(parts))
    else:
        with ExitStack() as scratch_files:
            _xls(file, header, _cells(parts), scratch_files)


def _csv(file: BinaryIO, header: Sequence[str], parts: Iterable[Rows], brazilian: bool) -> None:
    import polars as pl

    separator, line_end = (";", "\r\n") if brazilian else (",", "\n")
    # The mark tells Excel that it is UTF-8.
    file.write((separator.join(header) + line_end).encode("utf-8-sig" if brazilian else "utf-8"))
    frames: list[pl.DataFrame] = []

    def flush() -> None:
        pl.concat(frames).write_csv(
            file,
            include_header=False,
            separator=separator,
            line_terminator=line_end,
            float_precision=7,
            decimal_comma=brazilian,
            datetime_format="%Y-%m-%d %H:%M:%S" if brazilian else "%Y-%m-%dT%H:%M:%SZ",
        )
        frames.clear()

    for seconds, columns in parts:
        series = [
            pl.Series(str(i), c, pl.String)
            if isinstance(c, list)
            else pl.Series(str(i), np.ascontiguousarray(c), nan_to_null=True)
            for i, c in enumerate(columns)
        ]
        frames.append(pl.DataFrame([pl.Series("time", (seconds * 1000).astype("datetime64[ms]")), *series]))
        if sum(map(len, frames)) >= _CSV_ROWS:
            flush()
    if frames:
        flush()


def _cells(parts: Iterable[Rows]) -> Iterator[tuple[Any, ...]]:
    """Rows, each led by Excel's serial date. A missing value is NaN or None."""
    for seconds, columns in parts:
        lists = (column if isinstance(column, list) else column.tolist() for column in columns)
        yield from zip((seconds / 86_400 + 25_569).tolist(), *lists, strict=True)


def _xlsx(file: BinaryIO, header: Sequence[str], rows: Iterator[tuple[Any, ...]]) -> None:
    import xlsxwriter

    with xlsxwriter.Workbook(file, {"constant_memory": True, "use_zip64": True}) as book:
        date, heading = (
            book.add_format({"num_format": _DATE_FORMAT}),
            book.add_format({"bold": True, "text_wrap": True}),
        )

        def new_sheet() -> Any:
            sheet = book.add_worksheet(f"Data {len(book.worksheets()) + 1}")
            sheet.set_column(0, len(header) - 1, 20)
            sheet.freeze_panes(1, 1)
            for column, text in enumerate(header):
                sheet.write_string(0, column, text, heading)
            return sheet

        sheet, r = new_sheet(), 0
        for row in rows:
            sheet, r = (new_sheet(), 1) if r == XLSX_ROWS - 1 else (sheet, r + 1)
            sheet.write_number(r, 0, row[0], date)
            for c, cell in enumerate(row[1:], start=1):
                if cell is not None and cell == cell:
                    (sheet.write_string if isinstance(cell, str) else sheet.write_number)(r, c, cell)


def _xls(
    file: BinaryIO, header: Sequence[str], rows: Iterator[tuple[Any, ...]], scratch_files: ExitStack
) -> None:
    """Sheets end at 65,536 rows and 256 columns. Each further sheet has the header and the time again."""
    import xlwt

    book, date = xlwt.Workbook(encoding="utf-8"), xlwt.easyxf(num_format_str=_DATE_FORMAT)
    bands = [
        range(first, min(first + XLS_COLUMNS - 1, len(header)))
        for first in range(1, len(header), XLS_COLUMNS - 1)
    ]

    def new_sheets(number: int) -> list[Any]:
        sheets = [
            book.add_sheet(f"Data {number}" + ("abcdef"[i] if len(bands) > 1 else ""))
            for i in range(len(bands))
        ]
        for sheet, band in zip(sheets, bands, strict=True):
            sheet.row_tempfile = scratch_files.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
            for c, index in enumerate([0, *band]):
                sheet.write(0, c, header[index])
                sheet.col(c).width = 256 * max(20, len(header[index]) + 2)
        return sheets

    sheets = new_sheets(1)
    for count, row in enumerate(rows):
        if count * len(header) > MAX_XLS_CELLS:
            raise Refusal(
                say(
                    "An .xls file can hold {} rows of these tags at most. Choose less, or .csv or .xlsx.",
                    count,
                )
            )
        full, r = divmod(count, XLS_ROWS - 1)
        sheets = new_sheets(full + 1) if full and not r else sheets
        for sheet, band in zip(sheets, bands, strict=True):
            line = sheet.row(r + 1)
            line.set_cell_number(0, row[0], date)
            for c, cell in enumerate(row[band.start : band.stop], start=1):
                if cell is not None and cell == cell:
                    (line.set_cell_text if isinstance(cell, str) else line.set_cell_number)(c, cell)
            if r % 1000 == 999:
                sheet.flush_row_data()
    book.save(file)


def about_path(path: Path) -> Path:
    return path.with_name(path.name + ".about.txt")
