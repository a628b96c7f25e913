"""How much data an interval has, and which limits were raised in it, and what the logbook leaves open."""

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
from storage import limit_log, notes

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
        logbook = notes.read(connection, risers=[interval.riser.number])
    entries = [
        {
            "time_utc": iso(each.time_s),
            "id": each.id,
            "severity": each.severity,
            "message": each.message,
            "excluded": _is_excluded(interval, each),
        }
        for each in raised
    ]
    # Whenever it was written: what is open today bears on the riser today.
    still_open = [
        say("Logbook: {} ({}, {} UTC)", note.text, note.user, readable(note.time_s))
        for note in logbook
        if note.follow_up and note.closed_s is None
    ]
    data = {"raised": entries, "open_logbook_items": still_open}
    return Section(say("Limit events"), _event_items(interval, raised), data)


def _is_excluded(interval: Interval, event: LimitEvent) -> bool:
    return any(each.start_s <= event.time_s < each.end_s for each in interval.excluded)


def _message(interval: Interval, event: LimitEvent) -> str:
    return say("In excluded time: {}", event.message) if _is_excluded(interval, event) else event.message


def _event_items(interval: Interval, raised: Sequence[LimitEvent]) -> list[Table | str]:
    if not raised:
        return [say("No limit was raised.")]
    listed = [
        (readable(each.time_s), SEVERITIES[each.severity], _message(interval, each))
        for each in raised[:_LISTED_EVENTS]
    ]
    items: list[Table | str] = [
        Table((say("Limit"), say("Times raised")), Counter(event.id for event in raised).most_common()),
        Table(("UTC", say("Severity"), say("Message")), listed),
    ]
    if len(raised) > _LISTED_EVENTS:
        items.append(say("{} more {is|are} in the limit log.", len(raised) - _LISTED_EVENTS))
    return items
