"""How much data an interval has, and which limits were raised in it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from app.reports.interval import Interval
from riser import tags
from riser.events import SEVERITIES, LimitEvent, LogFilter
from riser.report import Fact, Section, Table, facts_table
from riser.samples import Origin
from riser.times import iso, readable
from riser.words import say
from storage import limit_log

ORIGINS = {Origin.ONLINE: say("online"), Origin.BATCH: say("batch"), Origin.MANUAL: say("manual")}
_LISTED_EVENTS = 200


@dataclass(frozen=True)
class _Coverage:
    """In seconds."""

    by_tag: Counter[str]
    by_origin: Counter[Origin]
    longest_gap_s: int


def coverage_section(interval: Interval) -> Section:
    names = [name for name in ("TOP_ANGLE", "TOP_YAW", "AXIAL_TENSION") if name in interval.riser.tag_names]
    found = _coverage(interval, names)
    facts = [Fact(tags.TAGS[name].label, interval.covered(found.by_tag[name])) for name in names]
    facts += [
        Fact(say("Mode: {}", ORIGINS[origin]), interval.covered(seconds))
        for origin, seconds in found.by_origin.items()
        if seconds
    ]
    facts.append(Fact(say("Longest gap, s"), found.longest_gap_s))
    data = {
        "tags": {name: found.by_tag[name] / interval.seconds for name in names},
        "longest_gap_s": found.longest_gap_s,
    }
    return Section(say("Data coverage"), [facts_table(facts)], data)


def _coverage(interval: Interval, names: Sequence[str]) -> _Coverage:
    by_tag = Counter[str]()
    by_origin = Counter[Origin]()
    last_s = interval.start_s - 1
    longest_step_s = 0
    for block in interval.blocks([*names, tags.ORIGIN]):
        by_tag.update({name: int(block.has_any([name]).sum()) for name in names})
        origins = np.nan_to_num(block[tags.ORIGIN]).astype(int)
        by_origin.update({origin: int(np.count_nonzero(origins & origin)) for origin in Origin})
        longest_step_s = max(longest_step_s, int(np.diff(block.seconds, prepend=last_s).max()))
        last_s = int(block.seconds[-1])
    return _Coverage(by_tag, by_origin, max(longest_step_s, interval.end_s - last_s) - 1)


def events_section(interval: Interval) -> Section:
    wanted = LogFilter(interval.start_s, interval.end_s, interval.riser.number)
    with interval.session.station.database.read() as connection:
        raised = [event for event in limit_log.read(connection, wanted) if event.event == "raised"]
    entries = [
        {"time_utc": iso(each.time_s), "id": each.id, "severity": each.severity, "message": each.message}
        for each in raised
    ]
    return Section(say("Limit events"), _event_items(raised), {"raised": entries})


def _event_items(raised: Sequence[LimitEvent]) -> list[Table | str]:
    if not raised:
        return [say("No limit was raised.")]
    listed = [
        (readable(each.time_s), SEVERITIES[each.severity], each.message) for each in raised[:_LISTED_EVENTS]
    ]
    items: list[Table | str] = [
        Table((say("Limit"), say("Times raised")), Counter(event.id for event in raised).most_common()),
        Table(("UTC", say("Severity"), say("Message")), listed),
    ]
    if len(raised) > _LISTED_EVENTS:
        items.append(say("{} more {is|are} in the limit log.", len(raised) - _LISTED_EVENTS))
    return items
