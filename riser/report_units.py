"""A report's loads in tf and tf·m, for a reader who asked for them.

A number changes only together with the heading that gives its unit. Where that heading is not beyond
doubt, as in a row that also holds periods, both stay in kN.
"""

import re
from dataclasses import replace

from riser import habits
from riser.report import Plot, Report, Table, Value
from riser.words import local

_IN_KN = re.compile(r"(^|, | )kN(·m)?$")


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
        return _by_column(item) if item.header else _by_row(item)
    return item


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
    for name, *values in table.rows:
        if isinstance(name, str) and _IN_KN.search(name) and not any(map(_is_text, values)):
            rows.append([_retitled(name), *map(_tonnes, values)])
        else:
            rows.append([name, *values])
    return replace(table, rows=rows)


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
