"""History as CSV, Parquet, XLSX or Excel 2003's XLS (6.10.13, 6.10.25)."""

import json
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO

import numpy as np

from riser.errors import Refusal
from riser.samples import US, Floats, Seconds
from riser.words import say
from storage.workbooks import workbook

if TYPE_CHECKING:
    import polars as pl

SUFFIXES = (".csv", ".xlsx", ".xls", ".parquet")
XLS_ROWS = 65_536
XLS_COLUMNS = 256
XLSX_ROWS = 1_048_576
MAX_XLS_CELLS = 60_000_000  # the format ends at 2 GB, and its writer holds the file in memory
_DATE_FORMAT = "yyyy-mm-dd hh:mm:ss"
_CSV_ROWS = 20_000
_DECIMALS = 7
Column = Floats | list[str | None]
Rows = tuple[Seconds, list[Column]]  # the times, and each further column


def write_rows(
    file: BinaryIO,
    path: Path,
    header: Sequence[str],
    parts: Iterable[Rows],
    brazilian: bool,
    per_second: int = 1,
) -> None:
    """The rows' times count `per_second` to a second."""
    suffix = path.suffix.lower()
    date_format = _DATE_FORMAT if per_second == 1 else _DATE_FORMAT + ".000"
    if suffix == ".csv":
        _csv(file, header, _frames(parts, per_second), brazilian, "%S" if per_second == 1 else "%S%.6f")
    elif suffix == ".parquet":
        _parquet(file, header, _frames(parts, per_second))
    elif suffix == ".xlsx":
        _xlsx(file, header, _cells(parts, per_second), date_format)
    else:
        with ExitStack() as scratch_files:
            _xls(file, header, _cells(parts, per_second), date_format, scratch_files)


def _frames(parts: Iterable[Rows], per_second: int) -> Iterator["pl.DataFrame"]:
    """Of some thousands of rows each, with the columns named by their place."""
    import polars as pl

    frames: list[pl.DataFrame] = []
    for times, columns in parts:
        series = [
            pl.Series(str(i), c, pl.String)
            if isinstance(c, list)
            else pl.Series(str(i), np.ascontiguousarray(c), nan_to_null=True)
            for i, c in enumerate(columns)
        ]
        times_us = (times * (US // per_second)).astype("datetime64[us]")
        frames.append(pl.DataFrame([pl.Series("time", times_us), *series]))
        if sum(map(len, frames)) >= _CSV_ROWS:
            yield pl.concat(frames)
            frames.clear()
    if frames:
        yield pl.concat(frames)


def _csv(
    file: BinaryIO, header: Sequence[str], frames: Iterable["pl.DataFrame"], brazilian: bool, seconds: str
) -> None:
    separator, line_end = (";", "\r\n") if brazilian else (",", "\n")
    # The mark tells Excel that it is UTF-8.
    file.write((separator.join(header) + line_end).encode("utf-8-sig" if brazilian else "utf-8"))

    def write(frame: "pl.DataFrame") -> None:
        _in_decimals(frame).write_csv(
            file,
            include_header=False,
            separator=separator,
            line_terminator=line_end,
            float_precision=_DECIMALS,
            decimal_comma=brazilian,
            datetime_format=f"%Y-%m-%d %H:%M:{seconds}" if brazilian else f"%Y-%m-%dT%H:%M:{seconds}Z",
        )

    # Polars writes one frame, outside the interpreter lock, while the next is read.
    with ThreadPoolExecutor(1, "export writer") as writer:
        writing: Future[None] | None = None
        for frame in frames:
            if writing:
                writing.result()
            writing = writer.submit(write, frame)
        if writing:
            writing.result()


def _in_decimals(frame: "pl.DataFrame") -> "pl.DataFrame":
    """Polars prints decimals twice as fast as it rounds floats."""
    import polars as pl

    try:
        return frame.cast({pl.Float64: pl.Decimal(38, _DECIMALS)})
    except pl.exceptions.PolarsError:  # a number too large for them
        return frame


def _parquet(file: BinaryIO, header: Sequence[str], frames: Iterable["pl.DataFrame"]) -> None:
    """By way of files, since polars streams into Parquet only what it can scan."""
    import polars as pl

    units = {heading: heading[:-1].partition(" [")[2] for heading in header if heading.endswith("]")}
    with tempfile.TemporaryDirectory(prefix="rrms-") as folder:
        paths = []
        for index, frame in enumerate(frames):
            frame.columns = list(header)
            paths.append(Path(folder) / f"{index}.arrow")
            frame.write_ipc(paths[-1], compression="lz4")
        nothing = {header[0]: pl.Datetime("us")} | dict.fromkeys(header[1:], pl.Float64())
        table = pl.scan_ipc(paths, glob=False) if paths else pl.LazyFrame(schema=nothing)
        try:
            table.with_columns(pl.col(header[0]).dt.replace_time_zone("UTC")).sink_parquet(
                file, metadata={"units": json.dumps(units)}
            )
        except pl.exceptions.PolarsError as error:  # such as a full disk
            raise OSError(str(error)) from None


def _cells(parts: Iterable[Rows], per_second: int) -> Iterator[tuple[Any, ...]]:
    """Rows, each led by Excel's serial date. A missing value is NaN or None."""
    for times, columns in parts:
        lists = (column if isinstance(column, list) else column.tolist() for column in columns)
        yield from zip((times / per_second / 86_400 + 25_569).tolist(), *lists, strict=True)


def _xlsx(file: BinaryIO, header: Sequence[str], rows: Iterator[tuple[Any, ...]], date_format: str) -> None:
    with workbook(file, constant_memory=True, use_zip64=True) as book:
        date = book.add_format({"num_format": date_format})
        heading = book.add_format({"bold": True, "text_wrap": True})

        def new_sheet() -> Any:
            sheet = book.add_worksheet(f"Data {len(book.worksheets()) + 1}")
            sheet.set_column(0, len(header) - 1, 20)
            sheet.freeze_panes(1, 1)
            for column, text in enumerate(header):
                sheet.write_string(0, column, text, heading)
            return sheet

        sheet = new_sheet()
        r = 0
        for row in rows:
            sheet, r = (new_sheet(), 1) if r == XLSX_ROWS - 1 else (sheet, r + 1)
            sheet.write_number(r, 0, row[0], date)
            for c, cell in enumerate(row[1:], start=1):
                if cell is not None and cell == cell:
                    (sheet.write_string if isinstance(cell, str) else sheet.write_number)(r, c, cell)


def _xls(
    file: BinaryIO,
    header: Sequence[str],
    rows: Iterator[tuple[Any, ...]],
    date_format: str,
    scratch_files: ExitStack,
) -> None:
    """Sheets end at 65,536 rows and 256 columns. Each further sheet has the header and the time again."""
    import xlwt

    book = xlwt.Workbook(encoding="utf-8")
    date = xlwt.easyxf(num_format_str=date_format)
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
