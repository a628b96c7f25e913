"""The rows under a heading row, wherever on its sheet that row is."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from acquisition.files.columns import key_of
from acquisition.files.numbers import BLANKS, settle_mark
from acquisition.tables.sheets import Sheet, to_number
from acquisition.tables.workbook import Cell
from riser.errors import Refusal
from riser.words import say

Naming = Callable[[set[str]], str | None]  # from the words of a heading to its column's key


@dataclass(frozen=True)
class Record:
    where: str  # the file and the row
    cells: dict[str, Cell]  # those that are filled
    mark: str

    def number(self, key: str, low: float = -math.inf, high: float = math.inf) -> float:
        if key not in self.cells:
            raise self.refusal(say("{} is missing", key))
        try:
            value = to_number(self.cells[key], self.mark)
        except ValueError as error:
            raise self.refusal(error) from None
        if not (math.isfinite(value) and low <= value <= high):
            raise self.refusal(say("{} is {:g}, outside {:g} to {:g}", key, value, low, high))
        return value

    def refusal(self, reason: object) -> Refusal:
        return Refusal(say("{}: {}.", self.where, reason))


@dataclass(frozen=True)
class Records:
    words: dict[str, set[str]]  # of each column's heading
    rows: list[Record]


def records_of(sheet: Sheet, file: str, naming: Naming, delimiter: str = "") -> Records | None:
    """None if no row names three columns."""
    for top, cells in enumerate(sheet):
        words = [set(key_of(str(cell)).split("_")) for cell in cells]
        named = [(key, index) for index, each in enumerate(words) if (key := naming(each))]
        if len(dict(named)) >= 3:
            columns = dict(named)
            if twice := [key for key, index in named if columns[key] != index]:
                raise Refusal(say("{} has a column twice: {}.", file, twice[0]))
            units = _units(sheet[top + 1]) if top + 1 < len(sheet) else {}
            headings = {key: words[index] | units.get(index, set()) for key, index in columns.items()}
            first = top + 2 if units else top + 1
            return Records(headings, _rows(sheet, top, columns, file, first, delimiter))
    return None


def _units(row: Sequence[Cell]) -> dict[int, set[str]]:
    """By column, if this is a row of units: one of words, with no number in it."""
    texts = {index: str(cell) for index, cell in enumerate(row) if cell != ""}
    if any(re.search(r"\d", text) for text in texts.values()):
        return {}
    return {index: set(key_of(text).split("_")) for index, text in texts.items()}


def _rows(
    sheet: Sheet, top: int, columns: dict[str, int], file: str, first: int, delimiter: str
) -> list[Record]:
    filled = {}
    for number, row in enumerate(sheet[first:], start=first + 1):
        where = say("{}, row {}", file, number)
        if row == sheet[top] or (row and str(row[0]).startswith("#")):
            continue
        if any(cell != "" for cell in row[len(sheet[top]) :]):
            raise Refusal(say("{}: {}.", where, say("it has more cells than there are headings")))
        own = {key: row[index] for key, index in columns.items() if index < len(row)}
        own = {key: cell for key, cell in own.items() if str(cell).lower() not in BLANKS}
        if own:
            filled[where] = own
    mark = settle_mark([cell for own in filled.values() for cell in own.values()], delimiter, file) or "."
    return [Record(where, own, mark) for where, own in filled.items()]
