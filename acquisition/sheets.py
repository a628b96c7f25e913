"""Small tables from CSV or Excel files, as people really save them."""

import csv
import io
import re
import zipfile
from collections.abc import Iterable
from pathlib import Path

from acquisition.text import decode_text, read_bytes
from riser.errors import Refusal

Cell = str | float
Sheet = list[list[Cell]]
_MAX_MB = 5
_MAX_UNPACKED_MB = 50
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read_sheets(path: Path) -> dict[str, Sheet]:
    """The format is told from the content. Text has one sheet, with no name."""
    data = read_bytes(path, _MAX_MB)
    if data.startswith((_ZIP, _OLE)):
        return _workbook(data, path.name)
    text = decode_text(data, path.name)
    stated = re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE)
    # Semicolons win over the decimal commas that come with them.
    delimiter = stated[1] if stated else next((d for d in "\t;|" if text.count(d) > text.count("\n")), ",")
    try:
        rows = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        return {"": [[cell.strip() for cell in row] for row in rows]}
    except csv.Error as error:
        raise Refusal(f"{path.name} is not a table: {error}.") from None


def _workbook(data: bytes, name: str) -> dict[str, Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        if data.startswith(_ZIP):
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                if sum(entry.file_size for entry in archive.infolist()) > _MAX_UNPACKED_MB << 20:
                    raise Refusal(f"{name} unpacks to more than {_MAX_UNPACKED_MB} MB.")
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = {s: book.get_sheet_by_name(s).to_python(skip_empty_area=False) for s in book.sheet_names}
    except (CalamineError, zipfile.BadZipFile) as error:
        raise Refusal(f"{name} is not a readable workbook: {error}.") from None
    return {title: [[_cell(value) for value in row] for row in rows] for title, rows in sheets.items()}


def _cell(value: object) -> Cell:
    return (
        float(value) if isinstance(value, int | float) and not isinstance(value, bool) else str(value).strip()
    )


def decimal_mark(cells: Iterable[Cell]) -> str:
    """Tell it from the cells in which the mark cannot be a thousands separator."""
    marks = set()
    for cell in cells:
        if isinstance(cell, str) and not re.fullmatch(r"[+−-]?[1-9][0-9]{0,2}([.,][0-9]{3})+", cell):
            marks.update(re.findall(r"([.,])[0-9]+(?:[eE][+-]?[0-9]+)?$", cell))
    if len(marks) > 1:
        raise Refusal("Some numbers have a decimal point and others a decimal comma. Use one of them.")
    return marks.pop() if marks else "."


def to_number(cell: Cell, mark: str) -> float:
    if not isinstance(cell, str):
        return cell
    text = cell.replace("−", "-").lstrip("'")
    group = rf"[{',' if mark == '.' else '.'}'’\s]"
    whole = rf"[0-9]*|[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+"
    if not re.fullmatch(rf"[+-]?(?=.?[0-9])(?:{whole})(?:[{mark}][0-9]*)?(?:[eE][+-]?[0-9]+)?", text):
        raise ValueError(f"'{cell}' is not a number")
    return float(re.sub(group, "", text).replace(mark, "."))
