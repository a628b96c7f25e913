"""The rows of an Excel workbook, .xls or .xlsx, as text and numbers."""

import zipfile
import zlib
from collections.abc import Iterable, Iterator
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import ParseError

from acquisition.tables.workbook_survey import OLE, ZIP, Unworked, check_xls, check_xlsx
from riser.errors import Refusal
from riser.words import say

Cell = str | float
MAX_CELLS = 60_000_000  # a sheet's rows times its columns: the reader holds them all, empty or not
UNWORKED_FORMULA = "=?"  # the cell of a formula that has no stored result
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, KeyError, ParseError)


def is_workbook(head: bytes) -> bool:
    return head.startswith((ZIP, OLE))


def workbook_sheets(path: Path, max_unpacked_mb: int) -> Iterator[tuple[str, int, Iterator[list[Cell]]]]:
    """Yield each sheet's title, height and rows, from row 1."""
    from python_calamine import CalamineError, CalamineWorkbook

    unworked: dict[str, Unworked] = {}
    try:
        with path.open("rb") as file:
            if file.read(4) == ZIP:
                unworked = check_xlsx(path, max_unpacked_mb, MAX_CELLS)
            else:
                check_xls(path, MAX_CELLS)
            file.seek(0)
            book = CalamineWorkbook.from_filelike(file)  # by content: the name may lie
        for title in book.sheet_names:
            sheet = book.get_sheet_by_name(title)
            if sheet.start and sheet.end:
                yield title, sheet.end[0] + 1, _rows(sheet.iter_rows(), sheet.end[1], unworked.get(title, {}))
    except (CalamineError, *_DAMAGE) as error:
        raise Refusal(say("{} is not a readable workbook: {}.", path.name, error)) from None


def _rows(rows: Iterable[list[Any]], last_column: int, unworked: Unworked) -> Iterator[list[Cell]]:
    for number, values in enumerate(rows):
        if values.count("") == len(values):
            cells: list[Cell] = [""] * len(values)
        else:
            cells = [_cell(value) for value in values]
        first_column = last_column + 1 - len(cells)  # the reader leaves out empty columns on the left
        for column in unworked.get(number, ()):
            if first_column <= column <= last_column:
                cells[column - first_column] = UNWORKED_FORMULA
        yield cells


def _cell(value: Any) -> Cell:
    kind = type(value)
    if kind is float or kind is int:
        return float(value)
    if kind is timedelta:
        minutes, milliseconds = divmod(round(value.total_seconds() * 1000), 60_000)
        return f"{minutes // 60}:{minutes % 60:02d}:{milliseconds / 1000:06.3f}"
    if kind is datetime:
        # A day's fraction cannot hold a whole second exactly.
        return str((value + timedelta(microseconds=500)).isoformat(timespec="milliseconds"))
    return str(value.isoformat() if kind in (date, time) else value).strip()
