"""How the reader writes numbers and dates, and the units and local time that they asked for.

Only what is shown follows these habits. What is stored or exported never does.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta, timezone
from string import Formatter

KN_PER_TF = 9.80665
TONNE_UNITS = {"kN": "tf", "kN·m": "tf·m"}
COMPUTERS_ZONE = "computer"

_MOMENT = re.compile(r"([0-9]{4})-([0-9]{2})-([0-9]{2})((?:[ T][0-9]{2}:[0-9]{2}[0-9:.]*)?)(Z| UTC)?")
_FIGURE = re.compile(r"[+−-]?[0-9]+(\.[0-9]+)?(e[+-]?[0-9]+)?[%°]?,?")
_BESIDE_FIGURES = re.compile(r"([±×<>*…]|LL?|HH?|kN|kN·m|MPa|µε|°C|deg|nm|Hz|min|[VAmshd]),?")
_LOAD_UNIT = re.compile(r" (kN·m|kN)(?![\w/·²])")
_LONGEST_FIGURES = 80


@dataclass(frozen=True)
class Habits:
    brazilian: bool = False  # a decimal comma, and the day first
    tonnes: bool = False  # tf and tf·m
    zone: str = ""  # of the local time beside UTC: none, COMPUTERS_ZONE, or an offset such as -03:00


class Finished(str):
    """Text that already follows the habits."""


_NONE = Habits()
_habits = _NONE


def in_use() -> Habits:
    return _habits


def use(habits: Habits) -> None:
    global _habits
    _habits = habits


def use_brazilian(brazilian: bool) -> None:
    use(replace(_habits, brazilian=brazilian))


def decimal(number: str) -> str:
    return number.replace(".", ",") if _habits.brazilian else number


def date_form(form: str) -> str:
    """A `strftime` form that is written year first, in the reader's order."""
    if not _habits.brazilian:
        return form
    return form.replace("%Y-%m-%d", "%d/%m/%Y").replace("%Y-%m", "%m/%Y").replace("%m-%d", "%d/%m")


def dated(text: str) -> str:
    """A date that is written year first, in the reader's order. Any other text stays."""
    match = _MOMENT.fullmatch(text)
    if not (match and _habits.brazilian):
        return text
    year, month, day, time, zone = match.groups()
    return f"{day}/{month}/{year}{time.replace('T', ' ')}{' UTC' if zone else ''}"


def plain(text: str) -> str:
    """A text with no template changes only if it is nothing but times, or figures with their units."""
    if _habits == _NONE or len(text) > _LONGEST_FIGURES:
        return text
    moments = text.split(" – ")
    if all(_MOMENT.fullmatch(each) and not each.endswith("Z") for each in moments):
        return " – ".join(dated(each) + _local_time(each) for each in moments)
    return _figures(text)


def filled(template: str, values: Sequence[str | float]) -> str:
    """`template.format(*values)`, by these habits."""
    if _habits == _NONE:
        return template.format(*values)
    pieces = list(Formatter().parse(template))
    fields = [
        (values[int(name or place)], spec or "", conversion)
        for place, (_, name, spec, conversion) in enumerate(piece for piece in pieces if piece[1] is not None)
    ]
    literals = _between_fields(pieces)
    # In "from {} to {} kN", one number would be left in kN beside the other in tf.
    tonnes = _habits.tonnes and all(
        _LOAD_UNIT.match(after) or spec.endswith("%")
        for (value, spec, _), after in zip(fields, literals[1:], strict=True)
        if isinstance(value, float)
    )
    text = literals[0]
    for (value, spec, conversion), after in zip(fields, literals[1:], strict=True):
        if conversion or text.endswith("'") or isinstance(value, Finished):  # a quotation stays as typed
            text += format(Formatter().convert_field(value, conversion), spec) + after
        elif isinstance(value, str):
            text += _with_text(format(value, spec), after)
        elif tonnes and isinstance(value, float) and _LOAD_UNIT.match(after):
            text += _in_tonnes(format(value, spec), 1) + after.replace("kN", "tf", 1)
        else:
            text += decimal(format(value, spec)) + after
    return text


def _between_fields(pieces: Sequence[tuple[str, str | None, str | None, str | None]]) -> list[str]:
    """The text before the first field, and after each."""
    literals = [""]
    for literal, name, _, _ in pieces:
        literals[-1] += literal
        if name is not None:
            literals.append("")
    return literals


def _with_text(value: str, after: str) -> str:
    if not _MOMENT.fullmatch(value):
        return _figures(value) + after
    if after.startswith(" UTC"):
        return f"{dated(value)} UTC{_local_time(value)}{after.removeprefix(' UTC')}"
    return dated(value) + _local_time(value) + after


def _figures(text: str) -> str:
    """Such as "HH 5000 kN" or "12.5 ± 0.3". A bare number may be a name or a version, and stays."""
    words = text.split(" ") if len(text) <= _LONGEST_FIGURES else []
    numbers = [word for word in words if _FIGURE.fullmatch(word)]
    others = [word for word in words if word not in numbers]
    marked = others or any(word[0] == "+" or word[-1] in "%°" for word in numbers)
    if not (numbers and marked and all(map(_BESIDE_FIGURES.fullmatch, others))):
        return text
    if _habits.tonnes and len(numbers) == 1 and words[-1] in TONNE_UNITS and words[-2][-1].isdigit():
        *before, load, unit = words
        return " ".join([*before, _in_tonnes(load, 2), TONNE_UNITS[unit]])
    return decimal(text.replace(", ", "; ").replace(" deg", " graus")) if _habits.brazilian else text


def _in_tonnes(kilonewtons: str, more_decimals: int) -> str:
    decimals = len(kilonewtons.partition(".")[2].partition("e")[0]) + more_decimals
    sign = "+" if kilonewtons.startswith("+") else ""
    return decimal(f"{float(kilonewtons.replace('−', '-')) / KN_PER_TF:{sign}z.{decimals}f}")


def _local_time(moment: str) -> str:
    """Such as " (05:00 UTC-3)". It is nothing for a date alone, or where no zone is chosen."""
    if not _habits.zone or len(moment) < len("2026-03-14 08:00"):
        return ""
    try:
        utc = datetime.fromisoformat(moment[:16]).replace(tzinfo=UTC)
        there = utc.astimezone(None if _habits.zone == COMPUTERS_ZONE else fixed_zone(_habits.zone))
    except (ValueError, OverflowError, OSError):  # no such day, or beyond what Windows converts
        return ""
    hours = (there.utcoffset() or timedelta()) / timedelta(hours=1)
    return f" ({there:%H:%M} UTC{decimal(f'{hours:+g}')})"


def fixed_zone(offset: str) -> timezone:
    """From -03:00. Raise ValueError for any other form."""
    if not re.fullmatch("[+-](0[0-9]|1[0-4]):[0-5][0-9]", offset):
        raise ValueError(offset)
    ahead = timedelta(hours=int(offset[1:3]), minutes=int(offset[4:]))
    return timezone(-ahead if offset[0] == "-" else ahead)
