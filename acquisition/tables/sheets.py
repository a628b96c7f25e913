"""Small tables from CSV or Excel files, as people really save them."""

import csv
import io
import re
from collections.abc import Iterable
from pathlib import Path

from acquisition.tables.text import decode_text, read_bytes
from acquisition.tables.workbook import Cell, is_workbook, workbook_sheets
from riser.errors import Refusal
from riser.words import say

Sheet = list[list[Cell]]
_MAX_MB = 5
_MAX_UNPACKED_MB = 50


def read_sheets(path: Path) -> dict[str, Sheet]:
    """The format is told from the content. Text has one sheet, with no name."""
    return sheets_and_delimiter(path)[0]


def sheets_and_delimiter(path: Path) -> tuple[dict[str, Sheet], str]:
    """A workbook's delimiter is ""."""
    data = read_bytes(path, _MAX_MB)
    if is_workbook(data):
        return {title: list(rows) for title, _, rows in workbook_sheets(path, _MAX_UNPACKED_MB)}, ""
    text = decode_text(data, path.name)
    stated = re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE)
    # Semicolons win over the decimal commas that come with them.
    lines = sum(bool(line.strip()) for line in text.splitlines())
    delimiter = stated[1] if stated else next((d for d in "\t;|" if text.count(d) >= lines), ",")
    try:
        rows = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        return {"": [[cell.strip() for cell in row] for row in rows]}, delimiter
    except csv.Error as error:
        raise Refusal(say("{} is not a table: {}.", path.name, error)) from None


def decimal_marks(cells: Iterable[Cell]) -> list[str]:
    """The mark of each cell in which it cannot be a thousands separator."""
    marks = []
    for cell in cells:
        if isinstance(cell, str) and not re.fullmatch(r"[+−-]?[1-9][0-9]{0,2}([.,][0-9]{3})+", cell):
            marks.extend(re.findall(r"([.,])[0-9]+(?:[eE][+-]?[0-9]+)?$", cell))
    return marks


def decimal_mark(cells: Iterable[Cell]) -> str:
    marks = set(decimal_marks(cells))
    if len(marks) > 1:
        raise Refusal(say("Some numbers have a decimal point and others a decimal comma. Use one of them."))
    return marks.pop() if marks else "."


def to_number(cell: Cell, mark: str) -> float:
    if not isinstance(cell, str):
        return cell
    text = cell.replace("−", "-").lstrip("'")
    group = rf"[{',' if mark == '.' else '.'}'’\s]"
    whole = rf"[0-9]*|[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+"
    if not re.fullmatch(rf"[+-]?(?=.?[0-9])(?:{whole})(?:[{mark}][0-9]*)?(?:[eE][+-]?[0-9]+)?", text):
        raise ValueError(say("'{}' is not a number", cell))
    return float(re.sub(group, "", text).replace(mark, "."))
