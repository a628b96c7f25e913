"""A transfer table from CSV or Excel: a column of periods or frequencies, and one of gains."""

import math
import re
from itertools import zip_longest
from pathlib import Path

from acquisition.files.numbers import settle_mark
from acquisition.tables.sheets import Sheet, decimal_mark, sheets_and_delimiter, to_number
from acquisition.tables.workbook import Cell
from riser.errors import Refusal
from riser.words import say

_PERIOD = re.compile(r"per[ií]od|^t\b", re.IGNORECASE)
_FREQUENCY = re.compile(r"freq|\bhz\b|_hz|rad/s|omega", re.IGNORECASE)
_GAIN = re.compile(r"[kmg]pa|gain|ganho|rao|stress|tens[ãa]o|amplitude", re.IGNORECASE)
_COMMENT = re.compile(r"sep=|#(?![A-Z/0]+[!?]|N/[AD])")  # but no spreadsheet's error, such as #DIV/0!
_UNIT = re.compile(r"[(\[]?(s|sec|seconds?|hz|rad/s)[)\]]?", re.IGNORECASE)
_MPA = {"pa": 1e-6, "kpa": 1e-3, "mpa": 1.0, "gpa": 1e3}


def read_transfer(path: Path) -> list[list[float]]:
    """Rows of period in s, and MPa for each unit of the tag."""
    found, delimiter = sheets_and_delimiter(path)
    sheets = [rows for sheet in found.values() if (rows := _filled(sheet))]
    if len(sheets) != 1:
        raise Refusal(say("{} must hold one table, with a column of periods and one of gains.", path.name))
    rows = sheets[0]
    top = next((i for i, row in enumerate(rows) if _columns(row)), None)
    if top is None and any(len(row) != 2 for row in rows):
        raise Refusal(say("{} must hold one table, with a column of periods and one of gains.", path.name))
    header = ["period", "gain"] if top is None else [str(cell).lower() for cell in rows[top]]
    columns = _columns(header) or (0, 1)
    body = rows if top is None else rows[top + 1 :]
    if body and any(_UNIT.fullmatch(str(cell).strip()) for cell in body[0]):  # a row of units
        header = [f"{name} {unit}".lower() for name, unit in zip_longest(header, body[0], fillvalue="")]
        body = body[1:]
    pairs = [[row[c] if c < len(row) else "" for c in columns] for row in body]
    cells = [cell for pair in pairs for cell in pair]
    settle_mark(cells, delimiter, path.name)  # which refuses 2,980 where nothing tells what it is
    mark = decimal_mark(cells)
    table = []
    for pair in pairs:
        try:
            along, gain = (to_number(cell, mark) for cell in pair)
        except ValueError as error:
            raise Refusal(say("{}: {}.", path.name, error)) from None
        if not (0 < along < math.inf and 0 <= gain < math.inf):
            raise Refusal(say("{}: periods must be above 0, and gains at least 0.", path.name))
        table.append([_period_s(along, header[columns[0]], path), gain * _to_mpa(header[columns[1]])])
    if not table:
        raise Refusal(say("{} must hold one table, with a column of periods and one of gains.", path.name))
    return sorted(table)


def _filled(sheet: Sheet) -> Sheet:
    """Without blank rows, trailing blank cells, comments, or a spreadsheet's note of its separator."""
    rows = []
    for row in sheet:
        while row and row[-1] == "":
            row = row[:-1]
        if row and (_columns(row) or not _COMMENT.match(str(row[0]))):
            rows.append(row)
    return rows


def _columns(header: list[Cell] | list[str]) -> tuple[int, int] | None:
    texts = [str(cell) for cell in header]
    along = [i for form in (_PERIOD, _FREQUENCY) for i, text in enumerate(texts) if form.search(text)]
    gains = [i for i, text in enumerate(texts) if i not in along and _GAIN.search(text)]
    return (along[0], gains[0]) if along and len(gains) == 1 else None


def _period_s(value: float, heading: str, path: Path) -> float:
    if _PERIOD.search(heading):
        return value
    if "hz" not in heading and "rad" not in heading:
        raise Refusal(say("{}: say in the heading whether the frequency is in Hz or rad/s.", path.name))
    return (1 if "hz" in heading else 2 * math.pi) / value


def _to_mpa(heading: str) -> float:
    """A gain for each radian becomes one for each degree."""
    unit = re.search(r"(?<![a-z])[kmg]?pa(?![a-z])", heading)
    per_radian = re.search(r"(/|per.)\s*rad", heading)
    return _MPA[unit[0] if unit else "mpa"] * (math.pi / 180 if per_radian else 1)
