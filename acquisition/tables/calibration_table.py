"""A loop's calibration as a table: a row a grating, in their order along the fibre."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from acquisition.tables.sheets import Sheet, decimal_mark, sheets_and_delimiter
from acquisition.tables.small_tables import numbers_of
from acquisition.tables.workbook import Cell
from riser.errors import Refusal
from riser.tags import GRATINGS
from riser.words import say

FIXED_COLUMNS = ("name", "zero_nm", "window_low_nm", "window_high_nm", "gauge_factor", "thermal_ue_per_c")
COEFFICIENTS = tuple(f"c{power}" for power in range(8))
TableRow = list[str | float | None]
_EMPTY = ("", "-", "n/a", "#n/a", "na", "nan", "null")


def to_table(gratings: Sequence[Mapping[str, Any]]) -> tuple[list[str], list[TableRow]]:
    terms = max([4, *(len(grating.get("polynomial_c") or ()) for grating in gratings)])
    rows: list[TableRow] = []
    for grating in gratings:
        polynomial = list(grating.get("polynomial_c") or ())
        polynomial += [None] * (terms - len(polynomial))
        strain = [grating.get("gauge_factor"), grating.get("thermal_ue_per_c")]
        window = grating.get("window_nm") or (None, None)
        rows.append([grating["name"], grating.get("zero_nm"), *window, *strain, *polynomial])
    return [*FIXED_COLUMNS, *COEFFICIENTS[:terms]], rows


def to_grating(row: Mapping[str, Any]) -> dict[str, Any]:
    """From a table's row, by column, to the configuration's keys. Validation comes later."""
    polynomial = [row.get(column) for column in COEFFICIENTS]
    while polynomial and polynomial[-1] is None:
        polynomial.pop()
    grating = {key: row.get(key) for key in ("name", "zero_nm", "gauge_factor", "thermal_ue_per_c")}
    grating["window_nm"] = [row.get("window_low_nm"), row.get("window_high_nm")]
    grating["polynomial_c"] = polynomial or None
    return {key: value for key, value in grating.items() if value is not None}


def read_gratings(path: Path) -> list[dict[str, Any]]:
    sheets, delimiter = sheets_and_delimiter(path)
    tables = {}
    for title, sheet in sheets.items():
        tops = [index for index, row in enumerate(sheet) if "zero_nm" in map(_column, row)]
        if tops:
            tables[title] = sheet, tops[0]
    if not tables:
        raise Refusal(say("{} has no header row with {}, c0, c1.", path.name, ", ".join(FIXED_COLUMNS)))
    if len(tables) > 1:
        raise Refusal(
            say("{} has a calibration on each of {}. Keep one sheet a file.", path.name, ", ".join(tables))
        )
    [(sheet, top)] = tables.values()
    return _gratings(path.name, sheet, top, delimiter)


def _column(cell: Cell) -> str:
    return re.sub("[^a-z0-9]+", "_", str(cell).lower()).strip("_")


def _gratings(file: str, sheet: Sheet, top: int, delimiter: str) -> list[dict[str, Any]]:
    header = [_column(cell) for cell in sheet[top]]
    known = [column for column in header if column in FIXED_COLUMNS + COEFFICIENTS]
    if lacking := [column for column in (*FIXED_COLUMNS, "c0", "c1") if column not in known]:
        raise Refusal(say("{} has no column {}.", file, ", ".join(lacking)))
    if len(set(known)) < len(known):
        raise Refusal(say("{} has a column twice: {}.", file, max(known, key=known.count)))
    rows = {}
    for number, cells in enumerate(sheet[top + 1 :], start=top + 2):
        row = {
            c: v for c, v in zip(header, cells, strict=False) if c in known and str(v).lower() not in _EMPTY
        }
        if str(row.get("name", "")).upper() in GRATINGS:
            if any(cells[len(header) :]):
                raise Refusal(
                    say("{}, row {}: more cells than the header has. Check its separators.", file, number)
                )
            rows[number] = row
        elif re.match("[0-9]{4}", str(row.get("zero_nm", ""))) and _column(row.get("name", "")) != "total":
            raise Refusal(
                say("{}, row {}: '{}' is not L1-L8, H1-H8 or T1-T4.", file, number, row.get("name", ""))
            )
    if not rows:
        raise Refusal(say("{} has no row for a grating under its header.", file))
    decimal_mark(cell for row in rows.values() for cell in row.values())  # refuses a mixture
    names = {number: str(row.pop("name")).upper() for number, row in rows.items()}
    written = {say("{}, row {} ({})", file, number, names[number]): row for number, row in rows.items()}
    return [
        to_grating({"name": name, **numbers})
        for name, numbers in zip(names.values(), numbers_of(written, delimiter), strict=True)
    ]
