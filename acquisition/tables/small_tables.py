"""The numbers of a design or calibration table, read by the rules of every other table."""

import math
from collections.abc import Mapping

from acquisition.files.numbers import not_a_number, settle_mark, to_numbers, to_series
from acquisition.files.reading import Doubt
from acquisition.tables.sheets import decimal_marks
from acquisition.tables.workbook import UNWORKED_FORMULA, Cell
from riser.errors import Refusal
from riser.words import say

Rows = Mapping[str, Mapping[str, Cell]]  # by where the row is, in words; then by column


def numbers_of(rows: Rows, delimiter: str, loads: bool = False) -> list[dict[str, float]]:
    """Each row's numbers by column. Blank cells are left out, and any other is refused."""
    cells = [cell for row in rows.values() for cell in row.values()]
    try:
        mark = settle_mark(cells, delimiter, "", loads=loads) or "."
    except Doubt:
        where, cell = next(
            (where, cell) for where, row in rows.items() for cell in row.values() if _reads_two_ways(cell)
        )
        raise _refusal(where, "", cell) from None
    numbers: dict[str, dict[str, float]] = {where: {} for where in rows}
    for column in dict.fromkeys(column for row in rows.values() for column in row):
        own = [row.get(column, "") for row in rows.values()]
        values, unreadable = to_numbers(to_series(own, mark), mark, mark_is_stated=False)
        for where, cell, value, wrong in zip(rows, own, values.tolist(), unreadable, strict=True):
            if wrong:
                raise _refusal(where, column, cell)
            if not math.isnan(value):
                numbers[where][column] = value
    return list(numbers.values())


def _reads_two_ways(cell: Cell) -> bool:
    digits = str(cell).lstrip("+−-").replace(".", "").replace(",", "")
    has_mark = isinstance(cell, str) and ("." in cell or "," in cell)
    return has_mark and digits.isdigit() and str(cell)[-4:-3] in (".", ",") and not decimal_marks([cell])


def _refusal(where: str, column: str, cell: Cell) -> Refusal:
    text = str(cell)
    if text == UNWORKED_FORMULA:
        return Refusal(say("{}: {}.", where, not_a_number(column, text)))
    if _reads_two_ways(text):
        return Refusal(
            say(
                "{}: '{}' may hold a decimal mark or a thousands separator. Write it as {} or as {}.",
                where,
                text,
                text.replace(".", "").replace(",", ""),
                text + "0",
            )
        )
    return Refusal(say("{}: {}.", where, say("'{}' is not a number", text)))
