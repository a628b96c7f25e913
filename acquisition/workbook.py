"""The rows of an Excel workbook, .xls or .xlsx, as text and numbers."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import Any

from riser.errors import Refusal
from riser.words import say

Cell = str | float
MAX_CELLS = 60_000_000  # a sheet's rows times its columns: the reader holds them all, empty or not
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(head: bytes) -> bool:
    return head.startswith((_ZIP, _OLE))


def workbook_sheets(path: Path, max_unpacked_mb: int) -> Iterator[tuple[str, int, Iterator[list[Cell]]]]:
    """Yield each sheet's title, height and rows, from row 1."""
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        with path.open("rb") as file:
            if file.read(4) == _ZIP:
                _refuse_if_huge(path, max_unpacked_mb)
            file.seek(0)
            book = CalamineWorkbook.from_filelike(file)  # by content: the name may lie
        for title in book.sheet_names:
            sheet = book.get_sheet_by_name(title)
            if sheet.end:
                yield title, sheet.end[0] + 1, ([_cell(value) for value in row] for row in sheet.iter_rows())
    except (
        CalamineError,
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        NotImplementedError,
        RuntimeError,
    ) as error:
        raise Refusal(say("{} is not a readable workbook: {}.", path.name, error)) from None


def _refuse_if_huge(path: Path, max_unpacked_mb: int) -> None:
    with zipfile.ZipFile(path) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > max_unpacked_mb << 20:
            raise Refusal(say("{} unpacks to more than {} MB. Save it as CSV.", path.name, max_unpacked_mb))
        if "xl/workbook.xml" not in archive.namelist():
            raise Refusal(
                say("{} is an archive, but not an .xlsx workbook. Unpack it, or save it as .xlsx.", path.name)
            )
        for name in archive.namelist():
            if name.startswith("xl/worksheets/") and name.endswith(".xml"):
                with archive.open(name) as sheet:
                    rows, columns = _extent(iter(lambda: sheet.read(1 << 22), b""))
                if rows * columns > MAX_CELLS:
                    raise Refusal(
                        say(
                            "{} has a sheet of {} rows by {} columns, which is too large. "
                            "Delete stray cells, or save it as CSV.",
                            path.name,
                            rows,
                            columns,
                        )
                    )


def _extent(pieces: Iterator[bytes]) -> tuple[int, int]:
    rows, letters, carried = 1, {b"Z"}, b""
    for piece in pieces:
        text, carried = carried + piece, piece[-24:]
        letters.update(re.findall(rb' r="([A-Z]{2,3})[0-9]', text))
        rows = max([rows, *map(int, re.findall(rb'row r="([0-9]+)"', text))])
    widest = max(letters, key=lambda name: (len(name), name))
    return rows, sum((letter - 64) * 26**power for power, letter in enumerate(reversed(widest)))


def _cell(value: Any) -> Cell:
    kind = type(value)
    if kind is float or kind is int:
        return float(value)
    if kind is timedelta and value < timedelta(days=1):
        return str(value)
    if kind is datetime:
        # A day's fraction cannot hold a whole second exactly.
        return str((value + timedelta(microseconds=500)).isoformat(timespec="milliseconds"))
    return str(value.isoformat() if kind in (date, time) else value).strip()
