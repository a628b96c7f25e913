"""A measured interval in the manner of I-ET-3000.00-1519-29B-PZ9-004, Table 18."""

import numpy as np

from analysis.design_envelope import EXTREMES, TAGS, Extreme, keep_extremes
from app.reports.interval import Interval
from riser import tags
from riser.envelope import combine, summaries_of
from riser.report import Plot, Section, Series, Table, Value, finite, rounded
from riser.samples import Floats, Row
from riser.times import iso, readable
from riser.words import say

_STEPS = 400


def extremes_section(interval: Interval) -> Section:
    found: dict[Extreme, tuple[int, Row]] = {}
    step_s = -(-interval.seconds // _STEPS)
    outline = {tag: np.tile([np.nan, np.nan, 0, 0], (_STEPS, 1)) for tag in TAGS}
    for block in interval.blocks(TAGS, fast=True):
        keep_extremes(found, block)
        for tag, table in outline.items():
            more = combine(block.seconds, summaries_of(block, tag), interval.start_s, step_s, _STEPS)
            table[:, 0], table[:, 1] = np.fmin(table[:, 0], more[:, 0]), np.fmax(table[:, 1], more[:, 1])
            table[:, 3] += more[:, 3]
    cases = interval.riser.load_case
    rows: list[list[Value]] = []
    entries, flagged = [], []
    for extreme in (each for each in EXTREMES if each in found):
        (second, loads), normal = found[extreme], extreme.of(cases, normal=True)
        design, value = normal or extreme.of(cases), loads[extreme.tag]
        share = value / design[0] if design and design[0] > 0 else None
        beyond = bool(design and (value > design[0] if extreme.highest else value < design[0]))
        flagged += [len(rows)] * beyond
        label = say(
            "{}, {}", tags.TAGS[extreme.tag].label, say("highest") if extreme.highest else say("lowest")
        )
        rows.append(
            [
                label,
                readable(second),
                *(rounded(loads[tag], tags.TAGS[tag].decimals) for tag in TAGS),
                *(design or (None, None)),
                None if share is None else say("{:.0%}, beyond it", share) if beyond else f"{share:.0%}",
            ]
        )
        entries.append(
            {
                "extreme": extreme.key,
                "label": say("{}, {}", label, tags.TAGS[extreme.tag].unit),
                "value": value,
                "time_utc": iso(second),
                "at_that_second": {t: finite(v) for t, v in loads.items()},
                "design": design and design[0],
                "load_case": design and design[1],
                "share": share,
                "beyond_design": beyond,
            }
        )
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
    counts = {tag: int(table[:, 3].sum()) for tag, table in outline.items()}
    assumptions = [
        say(
            "Tensions are effective tensions, and angles are from the vertical. "
            "Design values are those of normal operation. For a lowest value, "
            "more than 100% of design is on the safe side."
        )
        if cases
        else say("No design results have been imported for this riser, so there is nothing to compare with.")
    ]
    coverage = Table(
        (),
        [
            (say("Data: {}", tags.TAGS[t].label), interval.covered(n))
            for t, n in counts.items()
            if t in interval.riser.tag_names
        ],
    )
    plots = [_plot(interval, tag, table, step_s) for tag, table in outline.items() if counts[tag]]
    data = {
        "extremes": entries,
        "coverage": {t: n / interval.seconds for t, n in counts.items()},
        "assumptions": assumptions,
    }
    return Section(
        say("Design envelope"), [Table(header, rows, flagged), *plots, coverage, *assumptions], data
    )


def _plot(interval: Interval, tag: str, table: Floats, step_s: int) -> Plot:
    times_s = interval.start_s + step_s * np.arange(len(table), dtype=float)
    series = [Series(say("Measured"), np.repeat(times_s, 2), table[:, :2].ravel())]
    bounds = [d[0] for e in EXTREMES if e.tag == tag and (d := e.of(interval.riser.load_case, normal=True))]
    if bounds:
        x = np.tile([interval.start_s, interval.end_s, np.nan], len(bounds))
        series.append(Series(say("Design"), x, np.repeat(np.array(bounds, float), 3), "dashed"))
    return Plot(tags.TAGS[tag].label, "", tags.TAGS[tag].unit, series)
