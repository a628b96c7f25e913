"""A design report's riser-top results: PPC-006 Table 14, PZ9-004 Table 16, or a plain table like them."""

import re
from pathlib import Path
from typing import Any

from acquisition.files.columns import conversion, key_of
from acquisition.sheets import Sheet, sheets_and_delimiter
from acquisition.small_tables import numbers_of
from acquisition.workbook import UNWORKED_FORMULA, Cell
from riser.errors import Refusal
from riser.words import say

_QUANTITIES = {
    ("tension", "kN", "kn"): {"TENSION", "F", "TRACAO"},
    ("angle", "deg", "deg"): {"ANGLE", "TA", "ANGULO"},
    ("moment", "kN·m", "knm"): {"MOMENT", "BM", "MOMENTO"},
}
_CONDITIONS = {
    "NORMAL": "normal",
    "EXTREM": "extreme",
    "ABNORM": "abnormal",
    "ANORM": "abnormal",
    "TEMPOR": "",
    "INSTAL": "",
}
# By the case's letter, from each document's Table 1. The letters left out are temporary conditions.
_BY_LETTER = {
    "PPC-006": {"A": "normal"} | dict.fromkeys("BCDEF", "extreme") | dict.fromkeys("GH", "abnormal"),
    "PZ9-004": {"A": "normal"} | dict.fromkeys("BCD", "abnormal"),
}
Columns = dict[str, tuple[int, float]]  # by key: the column, and its scale to our unit


def read_load_cases(path: Path) -> tuple[list[dict[str, Any]], list[str]]:
    """Return the cases in service, as configuration, and notes on how the file was read."""
    cases: list[dict[str, Any]] = []
    notes: list[str] = []
    sheets, delimiter = sheets_and_delimiter(path)
    for sheet in sheets.values():
        found = (
            (r, c)
            for r, row in enumerate(sheet)
            for c, cell in enumerate(row)
            if sum(x != "" for x in row) > 1
            and re.fullmatch("(LOAD_)?CASE|CASO(_DE_CARGA)?|NAME", key_of(str(cell)))
        )
        if place := next(found, None):
            width = max(map(len, sheet))
            padded: Sheet = [[*row, *[""] * (width - len(row))] for row in sheet]
            cases += _cases(path.name, padded, *place, delimiter, notes)
    if not cases:
        raise Refusal(say("{} has no load cases in service under a 'Load case' heading.", path.name))
    return cases, notes


def _cases(
    file: str, sheet: Sheet, top: int, names: int, delimiter: str, notes: list[str]
) -> list[dict[str, Any]]:
    def filled(row: list[Cell]) -> bool:
        return row[names] != "" and any(
            c == UNWORKED_FORMULA or re.match("'?[+−-]?[.,]?[0-9]", str(c))
            for i, c in enumerate(row)
            if i != names
        )

    body = {number: row for number, row in enumerate(sheet[top + 1 :], start=top + 2) if filled(row)}
    header = sheet[top : min(body, default=top + 2) - 1]
    columns = _columns(file, header)
    keys = [key_of(" ".join(map(str, cells))) for cells in zip(*header, strict=True)]
    stated = next((i for i, key in enumerate(keys) if re.search("CONDITION|CONDICAO", key)), None)
    document = "PZ9-004" if any(re.search("(^|_)(F|TA)_?M(AX|IN)", key) for key in keys) else "PPC-006"
    cases, written = [], {}
    for number, row in body.items():
        name = f"{row[names]:g}" if isinstance(row[names], float) else str(row[names])
        where = say("{}, row {}", file, number)
        if not (condition := _condition(name, "" if stated is None else str(row[stated]), document, where)):
            notes.append(say("{} is a temporary condition, and was left out.", name))
            continue
        cases.append({"name": name, "condition": condition})
        written[where] = {key: row[index] for key, (index, _) in columns.items()}
    scaled = [
        case | {key: value * columns[key][1] for key, value in numbers.items()}
        for case, numbers in zip(cases, numbers_of(written, delimiter, loads=True), strict=True)
    ]
    if stated is None:
        notes.append(say("Conditions follow each case's letter, by Table 1 of {}.", document))
    return scaled


def _columns(file: str, header: Sheet) -> Columns:
    """A column is named by its lowest heading, with those above it where that says only 'Min' or 'Max'."""
    columns: Columns = {}
    spanning = [""] * len(header)
    for index, cells in enumerate(zip(*header, strict=True)):
        for level, cell in enumerate(cells):  # a merged heading spans the empty cells to its right
            if cell != "":
                spanning[level:] = [str(cell), *[""] * (len(header) - level - 1)]
        text = ""
        for label in reversed(spanning) if any(cell != "" for cell in cells) else ():
            text = f"{label} {text}"
            words = set(
                re.sub("(MAX|MIN)[A-Z]*", r"_\1_", key_of(re.sub(r"\(.*?\)|\[.*?\]", " ", text))).split("_")
            )
            units = [u for u in re.findall(r"[(\[]([^)\]]*)", text) if not u.isdigit()]
            named = [q for q, names in _QUANTITIES.items() if words & names]
            if units and key_of(units[-1]) in ("KN_M", "KNM") and not words & {"SHF", "BR"}:
                named = [q for q in _QUANTITIES if q[0] == "moment"]
            if named or words & {"SHF", "BR", "SHEAR"}:
                ends = words & {"MAX", "MIN"}
                if len(named) == 1 and len(ends) == 1:
                    (quantity, ours, suffix), end = named[0], ends.pop().lower()
                    key = f"{quantity}_{end}_{suffix}"
                    if key in columns:
                        raise Refusal(say("{} has a column twice: {}.", file, text.strip()))
                    bare = [w for w in words if w in ("TF", "KGF", "KIP", "KIPS", "MN", "N", "RAD", "LBF")]
                    columns[key] = (
                        index,
                        conversion(ours, (units or bare or [""])[-1], f"{file}: {text.strip()}")[0],
                    )
                break
    columns.pop("moment_min_knm", None)
    if not columns:
        raise Refusal(say("{} has no column such as 'Top tension max (kN)' or 'Top angle min (deg)'.", file))
    return columns


def _condition(name: str, stated: str, document: str, where: str) -> str:
    if stated and (
        found := [value for start, value in _CONDITIONS.items() if key_of(stated).startswith(start)]
    ):
        return found[0]
    if not stated and (match := re.match(r"G([A-M])[-–_ ]?[0-9]", name.upper())):
        return _BY_LETTER[document].get(match[1], "")
    raise Refusal(
        say(
            "{}: give {} a condition: normal, extreme, abnormal or temporary, in a 'Condition' column.",
            where,
            name,
        )
    )
