"""Find a table's header among its first rows, and settle what each column holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from acquisition.files.columns import TIME, Heading, conversion, heading, is_unit_of, key_of
from acquisition.files.numbers import BLANKS
from acquisition.files.reading import Doubt, FileReport, ReadOptions
from acquisition.files.zones import stated_zone
from acquisition.workbook import UNWORKED_FORMULA, Cell
from riser import tags
from riser.config import Riser
from riser.errors import Refusal
from riser.words import say

MAX_COLUMNS = 2000
HEAD_ROWS = 200
Grid = Sequence[Sequence[Cell]]
_QUALIFIERS = {
    **dict.fromkeys(("UNIT", "UNITS", "UNIDADE"), "unit"),
    **dict.fromkeys(("ZONE", "TZ", "TIMEZONE", "TIME_ZONE", "UTC_OFFSET", "FUSO", "FUSO_HORARIO"), "zone"),
    **dict.fromkeys(("RISER", "RISER_ID", "RISER_NAME"), "riser"),
}


@dataclass(frozen=True)
class Layout:
    header: list[str]
    first_row: int  # of the data, from 0
    times: list[int]  # one column, or the date's and the time's
    values: dict[int, tuple[str, float, float]]  # by column: tag, scale and offset
    date_order: str  # as far as the headings say
    zone: str


def _is_text(cell: Cell) -> bool:
    if not isinstance(cell, str) or cell.lower() in BLANKS or cell == UNWORKED_FORMULA:
        return False
    return not re.match(r"'?[+−-]?[.,]?[0-9]", cell)


def find_header(rows: Grid, options: ReadOptions) -> tuple[tuple[int, ...], int] | None:
    """Return the likeliest header row's score and index."""
    scores = []
    for index, row in enumerate(rows[:HEAD_ROWS]):
        texts = [str(cell) for cell in row[:MAX_COLUMNS] if _is_text(cell)]
        if len(texts) >= 2 or (texts and len(row) > 1 and row[0] == ""):
            meanings = [heading(text, options.mapping).meaning for text in texts]
            scores.append(
                ((sum(m not in ("", TIME) for m in meanings), len(texts) + (TIME in meanings), -index), index)
            )
    return max(scores, default=None)


def layout_of(rows: Grid, top: int, riser: Riser, options: ReadOptions, report: FileReport) -> Layout:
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
    if below and _is_units_row(below[0][1], headings):
        first_row, units = below[0][0] + 1, [str(cell) for cell in below.pop(0)[1]]
    elif top and any(
        is_unit_of(h.meaning, str(cell)) for h, cell in zip(headings, rows[top - 1], strict=False)
    ):
        units = [*map(str, rows[top - 1]), *units]
    said = _qualifiers(headings, [row for _, row in below])
    if len(said["riser"]) > 1:
        raise Refusal(
            say(
                "{} holds several risers ({}). Give each its own file.",
                report.name,
                ", ".join(said["riser"][:5]),
            )
        )
    if said["unit"]:
        units = _with_unit_column(units, headings, said["unit"], report.name)
    values = _value_columns(headings, units, riser, options, report)
    times = _time_columns(headings, [row for _, row in below[:20]], report)
    stated = " ".join(f"{header[i]} {units[i]}" for i in times)
    order = next(
        (o for o, p in (("dmy", "DD.MM.[YA]"), ("mdy", "MM.DD.[YA]")) if re.search(p, stated.upper())), ""
    )
    zone = options.zone or stated_zone(
        " ".join([stated, *said["zone"]]),
        [" ".join(map(str, row)) for row in rows[:top]],
        str(below[0][1][times[-1]]) if below else "",
        report.name,
    )
    return Layout(header, first_row, times, values, order, zone)


def _qualifiers(headings: list[Heading], rows: Grid) -> dict[str, list[str]]:
    """The different entries of the columns that say what the other cells mean."""
    said: dict[str, list[str]] = {kind: [] for kind in _QUALIFIERS.values()}
    for index, each in enumerate(headings):
        if not each.mapped and (kind := _QUALIFIERS.get(key_of(each.text))):
            said[kind] = sorted({str(row[index]) for row in rows} - {"", each.text})
    return said


def _with_unit_column(units: list[str], headings: list[Heading], said: list[str], name: str) -> list[str]:
    tagged = [i for i, each in enumerate(headings) if each.meaning not in ("", TIME)]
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
    cells = [cell for cell, each in zip(row, headings, strict=False) if each.meaning not in ("", TIME)]
    dated = any(re.search("[0-9]{4}|[0-9]:[0-9]{2}:", str(cell)) for cell in row)
    return any(map(_is_text, cells)) and not dated


def _value_columns(
    headings: list[Heading], units: list[str], riser: Riser, options: ReadOptions, report: FileReport
) -> dict[int, tuple[str, float, float]]:
    tagged = {i: each for i, each in enumerate(headings) if each.meaning not in ("", TIME)}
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
    values: dict[int, tuple[str, float, float]] = {}
    for index, each in own.items():
        if each.meaning not in riser.tag_names:
            report.note(say("{} has no sensor or pipe configured for some columns.", riser.title))
            continue
        if each.meaning in (tag for tag, _, _ in values.values()):
            raise Doubt(
                say(
                    '{} has two columns for {}. Leave one out (--map "{}=").',
                    report.name,
                    each.meaning,
                    each.text,
                ),
                "mapping",
            )
        ours, where = tags.TAGS[each.meaning].unit, f"{report.name}: {each.text}"
        factors = {
            conversion(ours, unit, where) for unit in (each.unit, units[index]) if unit.lower() not in BLANKS
        }
        if len(factors) > 1:
            raise Refusal(say("{} has two units, '{}' and '{}'.", where, each.unit, units[index]))
        scale, offset = factors.pop() if factors else (1.0, 0.0)
        if (scale, offset) != (1, 0):
            report.note(say("Values in {} were converted to {}.", each.unit or units[index], ours))
        values[index], report.columns[each.text] = (each.meaning, scale, offset), each.meaning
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


def _time_columns(headings: list[Heading], rows: Grid, report: FileReport) -> list[int]:
    def mostly(index: int, pattern: str) -> bool:
        return sum(bool(re.match(pattern, str(row[index]))) for row in rows) > len(rows) / 2

    named = [i for i, h in enumerate(headings) if h.meaning == TIME]
    named = [i for i in named if headings[i].mapped] or named
    if not named:  # a column of plain dates needs no name
        named = [
            i
            for i, h in enumerate(headings)
            if not h.meaning and mostly(i, r"[0-9]+[-/.][0-9]+[-/.][0-9]+.*:")
        ]
    if len(utc := [i for i in named if "UTC" in key_of(headings[i].text)]) and len(named) > 1:
        whole = [i for i in utc if mostly(i, r".*[0-9][-/.][0-9]+[-/.][0-9].*:")]
        named = whole or (utc if len(named) > 2 else named)
    clocks = [i for i in named if mostly(i, r"[0-9]{1,2}:[0-9]{2}")]
    if len(named) == 2 and len(clocks) == 1:
        named.sort(key=clocks.__contains__)
    elif len(named) != 1 or clocks:
        raise Doubt(
            say(
                '{}: which column holds the date and time cannot be told. Name it (--map "COLUMN=time").',
                report.name,
            ),
            "mapping",
        )
    report.columns |= {headings[i].text: TIME for i in named}
    return named
