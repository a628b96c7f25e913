"""What a workbook tells, and its reader does not: stray cells, the date system, unworked formulas."""

import posixpath
import re
import struct
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO
from xml.etree import ElementTree

from riser.errors import Refusal
from riser.words import say

ZIP = b"PK\x03\x04"
OLE = b"\xd0\xcf\x11\xe0"
# The reader holds a sheet's rows times its columns, empty or not.
_ALWAYS_READ_CELLS = 1_000_000
_MOST_CELLS_FOR_ONE_FILLED = 50

_FILLED = rb' r="([A-Z]{%s})([0-9]+)"[^>/]*>'
_FORMULA = rb' r="([A-Z]{1,3})([0-9]+)"[^>/]*>\s*<f\b[^>]*?(?:/>|>[^<]*</f>)\s*(?:%s)'
_NO_RESULT = rb"</c>|<v ?/>|<v></v>"
# Records of [MS-XLS]: Dimensions (2.4.90) and Date1904 (2.4.77).
_XLS_DIMENSIONS = re.compile(rb"\x00\x02\x0e\x00(.{12})\x00\x00", re.DOTALL)
_XLS_1904 = b"\x22\x00\x02\x00\x01\x00"
_XLS_SMALLEST_CELL_BYTES = 6

Unworked = dict[int, list[int]]  # by row, the columns of formulas that have no stored result; both from 0


@dataclass
class _Sheet:
    rows: int = 1
    columns: int = 26  # only two letters or more are looked for
    filled: int = 0
    unworked: Unworked = field(default_factory=dict)


def counts_from_1904(path: Path) -> bool:
    with path.open("rb") as file:
        if file.read(4) == OLE:
            return _XLS_1904 in file.read()
    with zipfile.ZipFile(path) as archive:
        return bool(re.search(rb'date1904="(1|true)"', archive.read("xl/workbook.xml")))


def check_xls(path: Path, max_cells: int) -> None:
    data = path.read_bytes()
    for record in _XLS_DIMENSIONS.findall(data):
        first_row, rows, first_column, columns = struct.unpack("<IIHH", record)
        if first_row < rows <= 65_536 and first_column < columns <= 256:
            sheet = _Sheet(rows, columns, filled=len(data) // _XLS_SMALLEST_CELL_BYTES)
            _refuse_if_vast(sheet, path.name, max_cells)


def check_xlsx(path: Path, max_unpacked_mb: int, max_cells: int) -> dict[str, Unworked]:
    """Refuse what would be slow to read. Return each sheet's formulas that have no result."""
    with zipfile.ZipFile(path) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > max_unpacked_mb << 20:
            raise Refusal(say("{} unpacks to more than {} MB. Save it as CSV.", path.name, max_unpacked_mb))
        if "xl/workbook.xml" not in archive.namelist():
            raise Refusal(
                say("{} is an archive, but not an .xlsx workbook. Unpack it, or save it as .xlsx.", path.name)
            )
        # Programs that cannot calculate store 0 for every formula, and ask Excel to work them out.
        uncalculated = bool(re.search(rb'fullCalcOnLoad="(1|true)"', archive.read("xl/workbook.xml")))
        no_result = _NO_RESULT + rb"|<v>0</v>" if uncalculated else _NO_RESULT
        unworked = {}
        for title, member in _sheet_members(archive).items():
            with archive.open(member) as xml:
                sheet = _survey(xml, re.compile(_FORMULA % no_result))
            _refuse_if_vast(sheet, path.name, max_cells)
            unworked[title] = sheet.unworked
    return unworked


def _sheet_members(archive: zipfile.ZipFile) -> dict[str, str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")) for link in links}
    members = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        link = next((value for key, value in sheet.items() if key.endswith("}id")), None)
        members[sheet.get("name", "")] = posixpath.normpath(targets[link]).lstrip("/")
    return members


def _survey(xml: IO[bytes], unworked_formula: re.Pattern[bytes]) -> _Sheet:
    sheet = _Sheet()
    for piece in _whole_rows(xml):
        sheet.filled += (piece.count(b"v>") + piece.count(b"is>")) // 2
        wide = {letters for letters, _ in re.findall(_FILLED % b"2,3", piece)}
        sheet.columns = max([sheet.columns, *map(_column_number, wide)])
        # Rows are stored in order, so the piece's last value is in its lowest filled row.
        end = max(piece.rfind(b"v>"), piece.rfind(b"is>"), 0)
        last_cells = re.findall(_FILLED % b"1,3", piece[max(0, end - 100_000) : end])
        if last_cells:
            _, last_row = last_cells[-1]
            sheet.rows = max(sheet.rows, int(last_row))
        if b"<f" in piece:
            for letters, row in unworked_formula.findall(piece):
                sheet.unworked.setdefault(int(row) - 1, []).append(_column_number(letters) - 1)
    return sheet


def _whole_rows(xml: IO[bytes]) -> Iterator[bytes]:
    carried = b""
    while more := xml.read(1 << 22):
        piece, ending, carried = (carried + more).rpartition(b"row>")
        if ending:
            yield piece
        else:
            yield carried
            carried = b""


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def _refuse_if_vast(sheet: _Sheet, name: str, max_cells: int) -> None:
    cells = sheet.rows * sheet.columns
    if cells > max_cells:
        raise Refusal(
            say(
                "{} has a sheet of {} rows by {} columns, which is too large. "
                "Delete stray cells, or save it as CSV.",
                name,
                sheet.rows,
                sheet.columns,
            )
        )
    if cells > max(_ALWAYS_READ_CELLS, _MOST_CELLS_FOR_ONE_FILLED * sheet.filled):
        raise Refusal(
            say(
                "{} has a sheet that is nearly empty, yet reaches row {}: a stray cell lies far out. "
                "Delete it (Ctrl+End finds the sheet's end), or save the table as CSV.",
                name,
                sheet.rows,
            )
        )
