"""What any report must own up to: limits that were shelved or disabled, and use of the redundant loop."""

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np
from sqlalchemy import Connection

from app import shelving
from app.station import Station
from limits import changes
from riser import tags
from riser.events import LimitEvent, LogFilter
from riser.report import Basis, Report
from riser.samples import EMPTY
from riser.times import readable
from riser.words import joined, say
from storage import history, limit_log, plots

_LISTED = 20


@dataclass(frozen=True)
class Unwatched:
    """A limit that did not call for attention."""

    id: str
    shelved: bool  # else disabled
    words: str


def noted(station: Station, report: Report, numbers: Collection[int]) -> Report:
    """Add them to its heading and its data. A report with no interval tells how things stand now."""
    now_s = station.now()
    basis = report.basis
    with station.database.read() as connection:
        interval_s = (basis.start_s, basis.end_s) if basis else (now_s, now_s)
        found = unwatched(station, connection, numbers, *interval_s)
        spare = redundant_use(connection, basis) if basis else ""
    rows = [(say("Shelved limit") if each.shelved else say("Disabled limit"), each.words) for each in found]
    if len(rows) > _LISTED:
        rows[_LISTED:] = [
            (say("Shelved or disabled"), say("{} more {is|are} in the limit log.", len(rows) - _LISTED))
        ]
    if spare:
        rows.append((say("Redundant loop"), spare))
    data = {
        "shelved_limits": sorted({each.id for each in found if each.shelved}),
        "disabled_limits": sorted({each.id for each in found if not each.shelved}),
        "redundant_loop_served": bool(spare),
    }
    heading = replace(report.heading, rows=[*report.heading.rows, *rows])
    return replace(report, heading=heading, data=report.data | data)


def unwatched(
    station: Station, connection: Connection, numbers: Collection[int], start_s: float, end_s: float
) -> list[Unwatched]:
    """Of the site and of these risers: now, or at some time in the interval."""
    risers = [riser for riser in station.site.riser if riser.number in numbers]
    off_now = changes.disabled(station.site, risers)
    found = [
        Unwatched(each.id, shelved=False, words=say("{} ({})", each.subject, each.id)) for each in off_now
    ]
    log = limit_log.read(connection, LogFilter(kinds=("shelved", "unshelved", "disabled", "enabled")))
    shelves = shelving.in_force(station)
    for began, ended_s in _spells([e for e in log if tags.split_tag(e.tag)[0] in (None, *numbers)]):
        key = f"{began.tag}:{began.level}"
        if began.event == "disabled" and ended_s is None:
            continue  # it is disabled now, or is no longer configured
        lasts = ended_s is None and not began.imported and key in shelves
        until_s = began.time_s + shelving.LONGEST_S if ended_s is None else ended_s
        if lasts or (began.time_s < end_s and until_s > start_s):
            found.append(Unwatched(key, began.event == "shelved", _spell_words(began, ended_s)))
    return found


def _spells(log: list[LimitEvent]) -> list[tuple[LimitEvent, float | None]]:
    """Each shelving or disabling, and when it ended."""
    lasting: dict[tuple[str, bool], LimitEvent] = {}
    spells: list[tuple[LimitEvent, float | None]] = []
    for event in log:
        key = event.id, event.event in ("shelved", "unshelved")
        if key in lasting:
            spells.append((lasting.pop(key), event.time_s))
        if event.event in ("shelved", "disabled"):
            lasting[key] = event
    return spells + [(event, None) for event in lasting.values()]


def _spell_words(began: LimitEvent, ended_s: float | None) -> str:
    if ended_s is None:
        span = say("Since {} UTC.", readable(began.time_s))
    else:
        span = say("From {} to {} UTC.", readable(began.time_s), readable(ended_s))
    return joined(" ", [began.message, span, say("Reason: {}", began.comment) if began.comment else ""])


def redundant_use(connection: Connection, basis: Basis) -> str:
    """When it served any value of the interval, to the nearest step of a plot. Empty if it never did."""
    span = history.span(connection, basis.riser)
    if span is None:
        return ""
    start_s = max(basis.start_s, span[0])
    end_s = min(basis.end_s, span[1] + 1)
    if start_s >= end_s:
        return ""
    stamp = tags.REDUNDANT_GRATINGS
    bits = plots.envelopes(connection, basis.riser, [stamp], (start_s, end_s), 1000, EMPTY)[stamp]
    served_s = bits.seconds[np.flatnonzero(bits.high > 0)]
    if not len(served_s):
        return ""
    return say(
        "It served strains or temperatures, and so the loads, between {} and {} UTC.",
        readable(max(start_s, served_s[0])),
        readable(min(end_s, served_s[-1] + bits.step_s)),
    )
