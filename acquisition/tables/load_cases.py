"""A design report's riser-top results: PPC-006 Table 14, PZ9-004 Table 16, or a plain table like them."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from acquisition.files.columns import conversion, key_of
from acquisition.tables.sheets import Sheet, sheets_and_delimiter
from acquisition.tables.small_tables import numbers_of
from acquisition.tables.workbook import UNWORKED_FORMULA, Cell
from riser.errors import Refusal
from riser.words import say


@dataclass(frozen=True)
class _Quantity:
    name: str
    unit: str
    suffix: str  # the unit, as a configuration's key spells it
    words: set[str]  # that name it in a heading


_MOMENT = _Quantity("moment", "kN·m", "knm", {"MOMENT", "BM", "MOMENTO"})
_QUANTITIES = (
    _Quantity("tension", "kN", "kn", {"TENSION", "F", "TRACAO"}),
    _Quantity("angle", "deg", "deg", {"ANGLE", "TA", "ANGULO"}),
    _MOMENT,
)
_BARE_UNITS = ("TF", "KGF", "KIP", "KIPS", "MN", "N", "RAD", "LBF")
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
    cases = []
    written = {}
    for number, row in body.items():
        name = f"{row[names]:g}" if isinstance(row[names], float) else str(row[names])
        where = say("{}, row {}", file, number)
        condition = _condition(name, "" if stated is None else str(row[stated]), document, where)
        if not condition:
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
    columns: Columns = {}
    spanning = [""] * len(header)
    for index, cells in enumerate(zip(*header, strict=True)):
        for level, cell in enumerate(cells):  # a merged heading spans the empty cells to its right
            if cell != "":
                spanning[level:] = [str(cell), *[""] * (len(header) - level - 1)]
        if all(cell == "" for cell in cells):
            continue
        text, named = _naming(spanning)
        words = _words(text)
        ends = words & {"MAX", "MIN"}
        if len(named) != 1 or len(ends) != 1:
            continue
        [quantity] = named
        key = f"{quantity.name}_{ends.pop().lower()}_{quantity.suffix}"
        if key in columns:
            raise Refusal(say("{} has a column twice: {}.", file, text.strip()))
        units = _bracketed(text) or [word for word in words if word in _BARE_UNITS]
        scale, _ = conversion(quantity.unit, units[-1] if units else "", f"{file}: {text.strip()}")
        columns[key] = index, scale
    columns.pop("moment_min_knm", None)
    if not columns:
        raise Refusal(say("{} has no column such as 'Top tension max (kN)' or 'Top angle min (deg)'.", file))
    return columns


def _naming(labels: list[str]) -> tuple[str, list[_Quantity]]:
    """A column is named by its lowest heading, with those above it where that says only 'Min' or 'Max'."""
    text = ""
    for label in reversed(labels):
        text = f"{label} {text}"
        words = _words(text)
        units = _bracketed(text)
        if units and key_of(units[-1]) in ("KN_M", "KNM") and not words & {"SHF", "BR"}:
            return text, [_MOMENT]
        named = [quantity for quantity in _QUANTITIES if words & quantity.words]
        if named or words & {"SHF", "BR", "SHEAR"}:
            return text, named
    return text, []


def _words(heading: str) -> set[str]:
    """Outside its brackets. Fmax is two words."""
    outside = re.sub(r"\(.*?\)|\[.*?\]", " ", heading)
    return set(re.sub("(MAX|MIN)[A-Z]*", r"_\1_", key_of(outside)).split("_"))


def _bracketed(heading: str) -> list[str]:
    """Its units: what stands in brackets, and is no footnote's number."""
    return [text for text in re.findall(r"[(\[]([^)\]]*)", heading) if not text.isdigit()]


def _condition(name: str, stated: str, document: str, where: str) -> str:
    if stated:
        for start, condition in _CONDITIONS.items():
            if key_of(stated).startswith(start):
                return condition
    elif match := re.match(r"G([A-M])[-–_ ]?[0-9]", name.upper()):
        return _BY_LETTER[document].get(match[1], "")
    raise Refusal(
        say(
            "{}: give {} a condition: normal, extreme, abnormal or temporary, in a 'Condition' column.",
            where,
            name,
        )
    )
