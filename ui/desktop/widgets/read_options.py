"""The import wizard's answers to what a file cannot settle: a control for each of the command's flags."""

from collections.abc import Mapping
from typing import Any

from acquisition.files.reading import ReadOptions
from riser.words import say
from ui.desktop.widgets.basics import Choice
from ui.desktop.widgets.forms import Editor, NumberField, TextField

Field = tuple[str, str, Editor]
_WIDTH = 200


def time_fields() -> list[Field]:
    told = say("As the file shows")
    orders = {None: told, "dmy": say("Day first"), "mdy": say("Month first"), "ymd": say("Year first")}
    epochs = {
        None: told,
        "unix": say("Seconds since 1970"),
        "1904": say("Seconds since 1904 (LabVIEW)"),
        "gps": say("Seconds since 1980 (GPS)"),
        "excel": say("Days since 1900 (Excel)"),
        "excel1904": say("Days since 1904 (Excel)"),
    }
    odd_dates = {
        None: say("Ask"),
        "keep": say("Keep them"),
        "skip": say("Leave them out"),
        "rollover": say("Correct a GPS week rollover"),
    }
    return [
        ("date_order", say("Dates"), Choice(orders)),
        ("zone", say("Time zone"), TextField(say("UTC, or -03:00, or GPS"), width=_WIDTH)),
        ("start", say("Elapsed time starts at"), TextField(say("yyyy-mm-dd hh:mm:ss"), width=_WIDTH)),
        ("epoch", say("Times that are numbers"), Choice(epochs)),
        ("odd_dates", say("Unlikely dates"), Choice(odd_dates)),
    ]


def value_fields() -> list[Field]:
    marks = {None: say("As the file shows"), "point": say("Point"), "comma": say("Comma")}
    return [
        ("decimal", say("Decimal mark"), Choice(marks)),
        ("good", say("Good quality is"), TextField(say("As the file shows"), width=_WIDTH)),
        ("from_riser", say("Take the columns of riser"), NumberField(say("its own"))),
        ("sheet", say("Sheet or group"), TextField(say("all of them"), width=_WIDTH)),
    ]


def read_options(chosen: Mapping[str, Any], mapping: Mapping[str, str]) -> ReadOptions:
    """`chosen` is what the fields above hold."""
    answers = dict(chosen)
    if not isinstance(answers.get("from_riser"), int):
        answers["from_riser"] = None
    return ReadOptions(mapping=dict(mapping), **answers)
