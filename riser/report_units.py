"""A report's loads in tf and tf·m, for a reader who asked for them.

A number changes only together with the heading that gives its unit. Where that heading is not beyond
doubt, as in a row that also holds a ratio, both stay in kN.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from riser import habits
from riser.report import Plot, Report, Table, Value
from riser.words import local

_IN_KN = re.compile(r"(^|, | )kN(·m)?$")
_OWN_UNIT = re.compile(r"(^|, | )(s|m|mm|%|deg|MPa|kN|kN·m|kN·m²|tf|tf·m)$")
_IN_THE_ROWS_UNIT = ("Mean", "Measured", "Design", "Significant amplitude", "3-hour most probable maximum")


def in_readers_units(report: Report) -> Report:
    if not habits.in_use().tonnes:
        return report
    sections = [replace(each, items=[_item(item) for item in each.items]) for each in report.sections]
    return replace(report, sections=sections)


def _item(item: Table | Plot | str) -> Table | Plot | str:
    if isinstance(item, Plot) and item.y_label in habits.TONNE_UNITS:
        series = [replace(each, y=each.y / habits.KN_PER_TF) for each in item.series]
        return replace(item, y_label=habits.TONNE_UNITS[item.y_label], series=series)
    if isinstance(item, Table):
        return _by_row(item if _has_bare_numbers(item) else _by_column(item))
    return item


def _has_bare_numbers(table: Table) -> bool:
    """Such as under "Allowed", which a reader takes in the unit of the column beside it."""
    for index, title in enumerate(table.header):
        if _OWN_UNIT.search(title):
            continue
        for row in table.rows:
            named_unit = title in _IN_THE_ROWS_UNIT and _OWN_UNIT.search(str(row[0]))
            if index < len(row) and isinstance(row[index], int | float) and not named_unit:
                return True
    return False


def _by_column(table: Table) -> Table:
    loads = {
        index
        for index, title in enumerate(table.header)
        if _IN_KN.search(title) and not any(_is_text(row[index]) for row in table.rows if index < len(row))
    }
    header = [_retitled(title) if index in loads else title for index, title in enumerate(table.header)]
    rows = [[_tonnes(cell) if i in loads else cell for i, cell in enumerate(row)] for row in table.rows]
    return replace(table, header=header, rows=rows)


def _by_row(table: Table) -> Table:
    rows = []
    for cells in table.rows:
        name = cells[0]
        loads = _loads_in(table, cells) if isinstance(name, str) and _IN_KN.search(name) else None
        if isinstance(name, str) and loads:
            values = [_tonnes(cell) if index in loads else cell for index, cell in enumerate(cells)]
            values[0] = _retitled(name)
            rows.append(values)
        else:
            rows.append(list(cells))
    return replace(table, rows=rows)


def _loads_in(table: Table, cells: Sequence[Value]) -> list[int] | None:
    """The columns that are in the unit of this row. None if any is in doubt."""
    columns = range(1, len(cells))
    if not table.header or not table.header[0]:  # a row is a quantity, and a column a case
        return None if any(_is_text(cells[index]) for index in columns) else list(columns)
    loads = [index for index in columns if table.header[index] in _IN_THE_ROWS_UNIT]
    others = [index for index in columns if index not in loads and not _OWN_UNIT.search(table.header[index])]
    if any(_is_text(cells[index]) for index in loads) or any(
        isinstance(cells[i], int | float) for i in others
    ):
        return None
    return loads


def _is_text(cell: Value) -> bool:
    return isinstance(cell, str) and cell != ""


def _retitled(title: str) -> str:
    return local(title).replace("kN", "tf")


def _tonnes(cell: Value) -> Value:
    """A tonne is nearly ten kN, so it takes one more decimal."""
    if cell is None or isinstance(cell, str):
        return cell
    decimals = len(f"{cell:f}".rstrip("0").partition(".")[2]) + 1
    return round(cell / habits.KN_PER_TF, decimals)
