"""A measured interval in the manner of I-ET-3000.00-1519-29B-PZ9-004, Table 18."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analysis.design_envelope import EXTREMES, TAGS, Extreme, keep_extremes
from app.reports.interval import Interval
from riser import tags
from riser.envelope import combine, summaries_of
from riser.report import Fact, Plot, Section, Series, Table, Value, facts_table, finite, rounded
from riser.samples import Block, Row
from riser.times import iso, readable
from riser.words import say

_STEPS = 400


@dataclass(frozen=True)
class _Measured:
    """One extreme, with the loads of its second and the design's value."""

    extreme: Extreme
    second: int
    loads: Row
    design: float | None
    load_case: str | None

    @property
    def value(self) -> float:
        return self.loads[self.extreme.tag]

    @property
    def share_of_design(self) -> float | None:
        return self.value / self.design if self.design is not None and self.design > 0 else None

    @property
    def beyond_design(self) -> bool:
        return self.design is not None and self.extreme.is_beyond(self.value, self.design)


class _Outline:
    """A tag's lowest and highest value in each step of the interval."""

    def __init__(self, interval: Interval, tag: str) -> None:
        self.tag = tag
        self.start_s = interval.start_s
        self.step_s = math.ceil(interval.seconds / _STEPS)
        self.lowest = np.full(_STEPS, np.nan)
        self.highest = np.full(_STEPS, np.nan)
        self.samples = 0

    def feed(self, block: Block) -> None:
        steps = combine(block.seconds, summaries_of(block, self.tag), self.start_s, self.step_s, _STEPS)
        self.lowest = np.fmin(self.lowest, steps[:, 0])
        self.highest = np.fmax(self.highest, steps[:, 1])
        self.samples += int(steps[:, 3].sum())


def extremes_section(interval: Interval) -> Section:
    found, outlines = _measure(interval)
    assumption = say(
        "No design results have been imported for this riser, so there is nothing to compare with."
    )
    if interval.riser.load_case:
        assumption = say(
            "Tensions are effective tensions, and angles are from the vertical. "
            "Design values are those of normal operation. For a lowest value, "
            "more than 100% of design is on the safe side."
        )
    coverage = [
        Fact(say("Data: {}", tags.TAGS[each.tag].label), interval.covered(each.samples))
        for each in outlines
        if each.tag in interval.riser.tag_names
    ]
    plots = [_plot(interval, each) for each in outlines if each.samples]
    data = {
        "extremes": [_data(each) for each in found],
        "coverage": {each.tag: each.samples / interval.seconds for each in outlines},
        "assumptions": [assumption],
    }
    return Section(say("Design envelope"), [_table(found), *plots, facts_table(coverage), assumption], data)


def _measure(interval: Interval) -> tuple[list[_Measured], list[_Outline]]:
    kept: dict[Extreme, tuple[int, Row]] = {}
    outlines = [_Outline(interval, tag) for tag in TAGS]
    for block in interval.blocks(TAGS, fast=True):
        keep_extremes(kept, block)
        for outline in outlines:
            outline.feed(block)
    cases = interval.riser.load_case
    found = []
    for extreme in (each for each in EXTREMES if each in kept):
        design, load_case = extreme.of(cases, normal=True) or extreme.of(cases) or (None, None)
        second, loads = kept[extreme]
        found.append(_Measured(extreme, second, loads, design, load_case))
    return found, outlines


def _table(found: Sequence[_Measured]) -> Table:
    header = (
        say("Extreme"),
        "UTC",
        say("Tension, kN"),
        say("Angle, deg"),
        say("Moment, kN·m"),
        say("Design"),
        say("Load case"),
        say("Measured, as % of design"),
    )
    rows: list[list[Value]] = [
        [
            say("{}, {}", each.extreme.label, tags.TAGS[each.extreme.tag].unit),
            readable(each.second),
            *(rounded(each.loads[tag], tags.TAGS[tag].decimals) for tag in TAGS),
            each.design,
            each.load_case,
            _share_text(each),
        ]
        for each in found
    ]
    return Table(header, rows, [row for row, each in enumerate(found) if each.beyond_design])


def _share_text(measured: _Measured) -> str | None:
    share = measured.share_of_design
    if share is None:
        return None
    return say("{:.0%}, beyond it", share) if measured.beyond_design else f"{share:.0%}"


def _data(measured: _Measured) -> dict[str, object]:
    return {
        "extreme": measured.extreme.key,
        "value": measured.value,
        "time_utc": iso(measured.second),
        "at_that_second": {tag: finite(value) for tag, value in measured.loads.items()},
        "design": measured.design,
        "load_case": measured.load_case,
        "share": measured.share_of_design,
        "beyond_design": measured.beyond_design,
    }


def _plot(interval: Interval, outline: _Outline) -> Plot:
    times_s = outline.start_s + outline.step_s * np.arange(_STEPS, dtype=float)
    zigzag = np.column_stack([outline.lowest, outline.highest]).ravel()
    series = [Series(say("Measured"), np.repeat(times_s, 2), zigzag)]
    designs = [each.of(interval.riser.load_case, normal=True) for each in EXTREMES if each.tag == outline.tag]
    bounds = [design[0] for design in designs if design]
    if bounds:
        x = np.tile([interval.start_s, interval.end_s, np.nan], len(bounds))
        series.append(Series(say("Design"), x, np.repeat(np.array(bounds, float), 3), "dashed"))
    tag = tags.TAGS[outline.tag]
    return Plot(tag.label, "", tag.unit, series)
