"""How much data an interval has, and which limits were raised in it."""

from collections import Counter

import numpy as np

from app.reports.interval import Interval
from riser import tags
from riser.events import SEVERITIES, LogFilter
from riser.report import Section, Table, Value
from riser.samples import Origin
from riser.times import iso, readable
from riser.words import say
from storage import limit_log

ORIGINS = {Origin.ONLINE: say("online"), Origin.BATCH: say("batch"), Origin.MANUAL: say("manual")}
_LISTED_EVENTS = 200


def coverage_section(interval: Interval) -> Section:
    names = [name for name in ("TOP_ANGLE", "TOP_YAW", "AXIAL_TENSION") if name in interval.riser.tag_names]
    counts, origins, last_s, longest_s = Counter[str](), Counter[Origin](), interval.start_s - 1, 0
    for block in interval.blocks([*names, tags.ORIGIN]):
        counts.update({name: int(block.has_any([name]).sum()) for name in names})
        origins.update(
            {o: int(np.count_nonzero(np.nan_to_num(block[tags.ORIGIN]).astype(int) & o)) for o in Origin}
        )
        longest_s, last_s = (
            max(longest_s, int(np.diff(block.seconds, prepend=last_s).max()) - 1),
            int(block.seconds[-1]),
        )
    longest_s = max(longest_s, interval.end_s - last_s - 1)
    rows: list[tuple[str, Value]] = [
        (tags.TAGS[name].label, interval.covered(counts[name])) for name in names
    ]
    rows += [
        (say("Mode: {}", ORIGINS[origin]), interval.covered(count))
        for origin, count in origins.items()
        if count
    ]
    data = {"tags": {name: counts[name] / interval.seconds for name in names}, "longest_gap_s": longest_s}
    return Section(say("Data coverage"), [Table((), [*rows, (say("Longest gap, s"), longest_s)])], data)


def events_section(interval: Interval) -> Section:
    with interval.session.station.database.read() as connection:
        events = limit_log.read(
            connection, LogFilter(interval.start_s, interval.end_s, interval.riser.number)
        )
    raised = [event for event in events if event.event == "raised"]
    counts = Counter(event.id for event in raised).most_common()
    listed = Table(
        ("UTC", say("Severity"), say("Message")),
        [(readable(e.time_s), SEVERITIES[e.severity], e.message) for e in raised[:_LISTED_EVENTS]],
    )
    more = [say("{} more are in the limit log.", len(raised) - _LISTED_EVENTS)] * (
        len(raised) > _LISTED_EVENTS
    )
    items: list[Table | str] = (
        [Table((say("Limit"), say("Times raised")), counts), listed, *more]
        if raised
        else [say("No limit was raised.")]
    )
    data = {
        "raised": [
            {"time_utc": iso(e.time_s), "id": e.id, "severity": e.severity, "message": e.message}
            for e in raised
        ]
    }
    return Section(say("Limit events"), items, data)
