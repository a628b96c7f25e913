"""A report as plain data, which screens, PDF, XLSX and the command line each show in their own way."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from riser.samples import Floats
from riser.words import local

Value = str | float | None


@dataclass(frozen=True)
class Table:
    """With no header, it is a list of names and values."""

    header: Sequence[str]
    rows: Sequence[Sequence[Value]]
    flagged: Sequence[int] = ()  # the rows that need attention


@dataclass(frozen=True)
class Series:
    name: str
    x: Floats
    y: Floats
    style: Literal["line", "dashed", "bars", "points"] = "line"


@dataclass(frozen=True)
class Plot:
    title: str
    x_label: str  # empty for UTC
    y_label: str
    series: Sequence[Series]


@dataclass(frozen=True)
class Section:
    title: str
    items: Sequence[Table | Plot | str]
    data: dict[str, Any] = field(default_factory=dict)  # the same results, for programs


@dataclass(frozen=True)
class Report:
    title: str
    heading: Table  # riser, interval, configuration, operator and time
    sections: Sequence[Section]
    data: dict[str, Any]


def finite(value: float | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


def rounded(value: float | None, decimals: int) -> float | None:
    known = finite(value)
    return None if known is None else round(known, decimals) + 0.0


def significant(value: float | None, digits: int = 3) -> float | None:
    return None if finite(value) is None else float(f"{value:.{digits}g}")


def shown(value: Value) -> str:
    return "–" if value is None else local(value) if isinstance(value, str) else f"{value:.10g}"
