"""Find a table's header among its first rows, and settle what each column holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from acquisition.files.columns import (
    QUALITY,
    TAG,
    TIME,
    VALUE,
    Heading,
    conversion,
    heading,
    is_unit,
    is_unit_of,
    key_of,
    split_unit,
)
from acquisition.files.numbers import BLANKS
from acquisition.files.quality import quality_columns
from acquisition.files.reading import Doubt, FileReport, ReadOptions
from acquisition.files.time_columns import time_columns
from acquisition.files.zones import stated_zone
from acquisition.tables.workbook import UNWORKED_FORMULA, Cell
from riser import tags
from riser.config import Riser
from riser.errors import Refusal
from riser.words import joined, message_of, say

MAX_COLUMNS = 2000
HEAD_ROWS = 200
Grid = Sequence[Sequence[Cell]]
_QUALIFIERS = {
    **dict.fromkeys(("UNIT", "UNITS", "UNIDADE", "UOM", "ENGUNITS", "ENG_UNITS"), "unit"),
    **dict.fromkeys(("ZONE", "TZ", "TIMEZONE", "TIME_ZONE", "UTC_OFFSET", "FUSO", "FUSO_HORARIO"), "zone"),
    **dict.fromkeys(("RISER", "RISER_ID", "RISER_NAME"), "riser"),
}
_LONG_NAMES = {
    TAG: "TAG TAGNAME TAG_NAME TAG_ID NAME POINT POINT_NAME ITEM ITEM_ID NODE_ID NODEID SIGNAL VARIABLE "
    "VARIAVEL CHANNEL CANAL SENSOR PARAMETER NOME PONTO TAGPATH TAG_PATH FIELD",
    VALUE: "VALUE VAL VALOR READING LEITURA FLOATVALUE",
}
Values = dict[int, tuple[str, float, float]]  # by column: tag, scale and offset


@dataclass(frozen=True)
class Long:
    """The columns of a table that has a row for each value."""

    tag: int
    value: int
    unit: int | None


@dataclass(frozen=True)
class Layout:
    header: list[str]
    first_row: int  # of the data, from 0
    times: list[int]  # one column, the date's and the time's, or one for each part of them
    values: Values
    date_order: str  # as far as the headings say
    zone: str
    time_heading: str = ""  # with its unit
    qualities: dict[int, list[int]] = field(default_factory=dict)  # by column: the columns that it judges
    long: Long | None = None

    @property
    def numbers(self) -> list[int]:
        return [self.long.value] if self.long else list(self.values)

    @property
    def texts(self) -> list[int]:
        named = [self.long.tag, self.long.unit] if self.long else []
        return [*self.times, *self.qualities, *(index for index in named if index is not None)]


def _is_text(cell: Cell) -> bool:
    if not isinstance(cell, str) or cell.lower() in BLANKS or cell == UNWORKED_FORMULA:
        return False
    return not re.match(r"'?[+−-]?[.,]?[0-9]", cell)


def find_header(rows: Grid, options: ReadOptions) -> tuple[tuple[int, ...], int] | None:
    """Return the likeliest header row's score, which begins with how many tags it names, and its index."""
    scores = []
    for index, row in enumerate(rows[:HEAD_ROWS]):
        texts = [str(cell) for cell in row[:MAX_COLUMNS] if _is_text(cell)]
        if len(texts) >= 2 or (texts and len(row) > 1 and row[0] == ""):
            meanings = [heading(text, options.mapping).meaning for text in texts]
            known = sum(meaning in tags.TAGS for meaning in meanings)
            if not known and _names_long_columns(texts, meanings):
                known = 2  # more than the rows below it, which each name a tag
            width = len(texts) + 1 if TIME in meanings else len(texts)
            scores.append(((known, width, -index), index))
    return max(scores, default=None)


def _names_long_columns(texts: list[str], meanings: list[str]) -> bool:
    keys = {key_of(split_unit(text)[0]) for text in texts}
    return len(texts) > 2 and all(
        role in meanings or keys & set(_LONG_NAMES[role].split()) for role in _LONG_NAMES
    )


def layout_of(
    rows: Grid,
    top: int,
    riser: Riser,
    options: ReadOptions,
    report: FileReport,
    has_units: bool | None = None,
) -> Layout:
    """`has_units` is for a format that knows whether a row of units follows the header."""
    header = [str(cell) for cell in rows[top]]
    while not header[-1]:
        header.pop()
    if len(header) > MAX_COLUMNS:
        raise Refusal(
            say("{} has {} columns; a table may have {} at most.", report.name, len(header), MAX_COLUMNS)
        )
    headings = [heading(text, options.mapping) for text in header]
    report.columns |= {h.text: report.columns.get(h.text, "") for h in headings if h.text}
    below = [
        (i, [*row, *[""] * len(header)])
        for i, row in enumerate(rows)
        if i > top and any(c != "" for c in row)
    ]
    units: list[str] = [""] * len(header)
    first_row = top + 1
    if has_units is None:
        has_units = bool(below) and _is_units_row(below[0][1], headings)
    if below and has_units:
        units_index, units_row = below.pop(0)
        first_row = units_index + 1
        units = [str(cell) for cell in units_row]
    elif top and _states_a_unit(rows[top - 1], headings):
        units = [str(cell) for cell in rows[top - 1]] + units
    said = _qualifiers(headings, [row for _, row in below])
    if len(said["riser"]) > 1:
        raise Refusal(
            say(
                "{} holds several risers ({}). Give each its own file.",
                report.name,
                ", ".join(said["riser"][:5]),
            )
        )
    long = _long_columns(headings, report)
    values = {}
    if not long:
        if said["unit"]:
            units = _with_unit_column(units, headings, said["unit"], report.name)
        values = value_columns(headings, units, riser, options, report)
    times = time_columns(headings, [row for _, row in below[:20]], report)
    qualities = quality_columns(headings, [long.value] if long else list(values))
    report.columns |= {header[i]: QUALITY for i in qualities}
    stated = " ".join(f"{header[i]} {units[i]}" for i in times)
    order = _stated_date_order(stated)
    zone = options.zone or stated_zone(
        " ".join([stated, *said["zone"]]),
        [" ".join(map(str, row)) for row in rows[:top]],
        str(below[0][1][times[-1]]) if below else "",
        report.name,
    )
    chosen = [headings[i].unit for i in times if headings[i].unit_is_chosen]
    return Layout(header, first_row, times, values, order, zone, " ".join([stated, *chosen]), qualities, long)


def _states_a_unit(row: Sequence[Cell], headings: list[Heading]) -> bool:
    return any(is_unit_of(each.meaning, str(cell)) for each, cell in zip(headings, row, strict=False))


def _stated_date_order(time_heading: str) -> str:
    if re.search("DD.MM.[YA]", time_heading.upper()):
        return "dmy"
    return "mdy" if re.search("MM.DD.[YA]", time_heading.upper()) else ""


def _long_columns(headings: list[Heading], report: FileReport) -> Long | None:
    def column(role: str) -> int | None:
        chosen = [i for i, each in enumerate(headings) if each.meaning == role]
        keys = ["" if each.mapped else key_of(split_unit(each.text)[0]) for each in headings]
        named = [keys.index(name) for name in _LONG_NAMES[role].split() if name in keys]
        return next(iter(chosen + named), None)

    tag = column(TAG)
    value = column(VALUE)
    if tag is None or value is None or any(each.is_tag for each in headings):
        return None
    report.columns |= {headings[tag].text: TAG, headings[value].text: VALUE}
    units = (i for i, h in enumerate(headings) if not h.mapped and _QUALIFIERS.get(key_of(h.text)) == "unit")
    return Long(tag, value, next(units, None))


def _qualifiers(headings: list[Heading], rows: Grid) -> dict[str, list[str]]:
    """The different entries of the columns that say what the other cells mean."""
    said: dict[str, list[str]] = {kind: [] for kind in _QUALIFIERS.values()}
    for index, each in enumerate(headings):
        if not each.mapped and (kind := _QUALIFIERS.get(key_of(each.text))):
            said[kind] = sorted({str(row[index]) for row in rows} - {"", each.text})
    return said


def _with_unit_column(units: list[str], headings: list[Heading], said: list[str], name: str) -> list[str]:
    tagged = [i for i, each in enumerate(headings) if each.is_tag]
    if len(said) == 1 and len(tagged) <= 1:
        return [said[0] if i in tagged else unit for i, unit in enumerate(units)]
    column = next(each.text for each in headings if _QUALIFIERS.get(key_of(each.text)) == "unit")
    raise Doubt(
        say(
            "{}: its column '{}' gives units that cannot be matched to the values. State each value's unit, "
            'and leave that column out (--map "{}=").',
            name,
            column,
            column,
        ),
        "mapping",
    )


def _is_units_row(row: Sequence[Cell], headings: list[Heading]) -> bool:
    cells = [cell for cell, each in zip(row, headings, strict=False) if each.is_tag]
    dated = any(re.search("[0-9]{4}|[0-9]:[0-9]{2}:", str(cell)) for cell in row)
    return any(map(_is_text, cells)) and not dated


def value_columns(
    headings: list[Heading], units: list[str], riser: Riser, options: ReadOptions, report: FileReport
) -> Values:
    """Which of these are the riser's tags. `units` are those that the file states apart from the headings."""
    tagged = {i: each for i, each in enumerate(headings) if each.is_tag}
    own = {i: h for i, h in tagged.items() if h.riser in (None, options.from_riser or riser.number)}
    if tagged and not own:
        number = next(iter(tagged.values())).riser
        raise Doubt(
            say(
                "{} holds riser {}, not riser {}. Import it there, "
                "or confirm that it belongs here (--from-riser {}).",
                report.name,
                number,
                options.from_riser or riser.number,
                number,
            ),
            "from_riser",
        )
    values: Values = {}
    for index, each in own.items():
        if each.meaning not in riser.tag_names:
            report.note(say("{} has no sensor or pipe configured for some columns.", riser.title))
            continue
        if each.meaning in (tag for tag, _, _ in values.values()):
            raise two_columns(report.name, each.meaning, each.text)
        scale, offset = scale_of(each, units[index], report)
        values[index] = (each.meaning, scale, offset)
        report.columns[each.text] = each.meaning
    if not values:
        found = ", ".join(h.text for h in headings[:12] if h.text)
        why = say("none of its columns is a tag of {}", riser.title)
        raise Doubt(
            say(
                '{}: {}. It has {}. Say which column is which (--map "COLUMN=TAG").', report.name, why, found
            ),
            "mapping",
        )
    return values


def two_columns(name: str, tag: str, column: str) -> Doubt:
    return Doubt(say('{} has two columns for {}. Leave one out (--map "{}=").', name, tag, column), "mapping")


def scale_of(column: Heading, unit_beside: str, report: FileReport) -> tuple[float, float]:
    """The scale and offset to the tag's unit."""
    stated = [unit for unit in (column.unit, unit_beside) if unit.lower() not in BLANKS]
    if column.unit_is_chosen:
        stated = [column.unit]
    elif len(stated) == 2 and not is_unit(column.unit):  # "Excitation (Trigger)" is a name
        stated = [unit_beside]
    ours = tags.TAGS[column.meaning].unit
    where = f"{report.name}: {column.text}"
    try:
        factors = {conversion(ours, unit, where) for unit in stated}
    except Refusal as refusal:
        advice = say(
            'If that is not its unit, state the right one (--map "{}={} [{}]").',
            column.text,
            column.meaning,
            ours,
        )
        raise Doubt(joined(" ", [message_of(refusal), advice]), "mapping") from None
    if len(factors) > 1:
        raise Refusal(say("{} has two units, '{}' and '{}'.", where, *stated))
    scale, offset = factors.pop() if factors else (1.0, 0.0)
    if (scale, offset) != (1, 0):
        report.note(say("Values in {} were converted to {}.", stated[0], ours))
    return scale, offset
