"""A report as plain data, which screens, PDF, XLSX and the command line each show in their own way."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from riser.samples import Floats
from riser.words import figure, local, say

Value = str | float | None
SIMULATED = say("SIMULATED DATA – not measured on a riser")


@dataclass(frozen=True)
class Table:
    """With no header, it is a list of names and values."""

    header: Sequence[str]
    rows: Sequence[Sequence[Value]]
    flagged: Sequence[int] = ()  # the rows that need attention


@dataclass(frozen=True)
class Fact:
    name: str
    value: Value
    abnormal: bool = False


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
class Verdict:
    """What a report opens with."""

    headline: str
    tone: Literal["good", "doubtful", "bad"]
    reasons: Sequence[str] = ()
    open_items: Sequence[str] = ()


@dataclass(frozen=True)
class Basis:
    """The data that a report was made from, and a mark that changes with it."""

    riser: int
    start_s: float
    end_s: float
    mark: str


@dataclass(frozen=True)
class Report:
    title: str
    heading: Table  # riser, interval, configuration, operator and time
    sections: Sequence[Section]
    data: dict[str, Any]
    verdict: Verdict | None = None
    simulated: bool = False
    basis: Basis | None = None


def facts_table(facts: Sequence[Fact]) -> Table:
    flagged = [row for row, fact in enumerate(facts) if fact.abnormal]
    return Table((), [(fact.name, fact.value) for fact in facts], flagged)


def verdict_table(verdict: Verdict) -> Table:
    facts = [Fact(say("Verdict"), verdict.headline, abnormal=verdict.tone == "bad")]
    facts += [Fact(say("Reason"), reason) for reason in verdict.reasons]
    facts += [Fact(say("Open item"), item) for item in verdict.open_items]
    return facts_table(facts)


def finite(value: float | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


def rounded(value: float | None, decimals: int) -> float | None:
    known = finite(value)
    return None if known is None else round(known, decimals) + 0.0


def significant(value: float | None, digits: int = 3) -> float | None:
    return None if finite(value) is None else float(f"{value:.{digits}g}")


def percent_text(share: float | None) -> str:
    if share is None:
        return "–"
    if 0 < share < 1e-5:
        return "< 0.001%"
    return f"{100 * share:.0f}%" if share >= 0.1 else f"{100 * share:.2g}%"


def shown(value: Value) -> str:
    if value is None:
        return "–"
    return local(value if isinstance(value, str) else figure(value, ".10g"))
