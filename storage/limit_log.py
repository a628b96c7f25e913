"""The limit log, and the active limits that it has led to."""

import json
import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any

from sqlalchemy import (
    BigInteger,
    ColumnElement,
    Connection,
    RowMapping,
    cast,
    delete,
    func,
    insert,
    select,
    update,
)

from riser.events import LimitEvent, LimitState, LogFilter, limit_id
from riser.words import local, packed, unpacked
from storage.engines import number_or_zero
from storage.schema import limit_event, limit_state

_IDS_AT_ONCE = 5000


def _row(item: LimitEvent | LimitState) -> dict[str, Any]:
    row = vars(item) | {"words": json.dumps(packed(item.message), ensure_ascii=False)}
    row.pop("duration_s", None)  # it follows from the times, which a move can change
    return row


def _fields(row: RowMapping) -> dict[str, Any]:
    fields = {key: value for key, value in row.items() if key not in ("id", "words", "import_id")}
    return fields | {"message": unpacked(json.loads(row["words"]))}


def active(connection: Connection) -> dict[str, LimitState]:
    states = (LimitState(**_fields(row)) for row in connection.execute(select(limit_state)).mappings())
    return {state.id: state for state in states}


def add(connection: Connection, events: Sequence[LimitEvent], import_id: int | None = None) -> None:
    """A live limit's new peaks only update its state, until the event that ends it brings the last one."""
    kept = [event for event in events if event.event != "peaked" or event.imported]
    if kept:
        connection.execute(
            insert(limit_event), [_row(e) | {"import_id": import_id} for e in _with_peaks(connection, kept)]
        )


def _with_peaks(connection: Connection, events: Sequence[LimitEvent]) -> list[LimitEvent]:
    """Disabling ends a condition without knowing its peak, which the limit's state has."""
    states = active(connection) if any(event.event == "disabled" for event in events) else {}
    return [
        replace(event, peak=states[event.id].peak)
        if event.event == "disabled" and event.id in states
        else event
        for event in events
    ]


def imported_events(connection: Connection, but_of: Collection[int]) -> list[LimitEvent]:
    """In the order in which they were logged, leaving out those of these imports."""
    log = limit_event.c
    query = select(limit_event).where(log.imported, func.coalesce(log.import_id, 0).not_in(but_of))
    return [LimitEvent(**_fields(row)) for row in connection.execute(query.order_by(log.id)).mappings()]


def remove_imported(connection: Connection, import_id: int) -> set[str]:
    """Return the ids of the limits whose events went."""
    own = limit_event.c.import_id == import_id
    limits = connection.execute(select(limit_event.c.tag, limit_event.c.level).where(own).distinct()).all()
    connection.execute(delete(limit_event).where(own))
    return {limit_id(tag, level, imported=True) for tag, level in limits}


def hand_over(
    connection: Connection, import_id: int, heir: int, riser: int, seconds: Collection[int]
) -> None:
    log = limit_event.c
    own = (
        log.import_id == import_id,
        _of_riser(riser),
        cast(func.floor(log.time_s), BigInteger).in_(seconds),
    )
    connection.execute(update(limit_event).where(*own).values(import_id=heir))


def ids_of_riser(connection: Connection, riser: int, start_s: float, end_s: float) -> list[int]:
    """Of the events that carry the time of a sample."""
    log = limit_event.c
    inside = (log.time_s >= start_s, log.time_s < end_s, log.event.in_(("raised", "cleared", "peaked")))
    return list(connection.scalars(select(log.id).where(_of_riser(riser), *inside)))


def shift(connection: Connection, ids: Sequence[int], by_s: float, states: dict[str, LimitState]) -> None:
    """Move these events in time, and with them the active limits that they raised."""
    log = limit_event.c
    unmoved = dict(states)
    for first in range(0, len(ids), _IDS_AT_ONCE):
        chosen = log.id.in_(ids[first : first + _IDS_AT_ONCE])
        for row in connection.execute(select(log.tag, log.level, log.imported, log.time_s).where(chosen)):
            state = unmoved.get(limit_id(row.tag, row.level, row.imported))
            if state and state.raised_s == row.time_s:
                states[state.id] = replace(states[state.id], raised_s=state.raised_s + by_s)
            elif state and state.cleared_s == row.time_s:
                states[state.id] = replace(states[state.id], cleared_s=row.time_s + by_s)
        connection.execute(update(limit_event).where(chosen).values(time_s=log.time_s + by_s))


def _of_riser(riser: int) -> ColumnElement[bool]:
    return limit_event.c.tag.startswith(f"RIG_{riser}_", autoescape=True)


def set_active(connection: Connection, states: Iterable[LimitState]) -> None:
    connection.execute(delete(limit_state))
    if rows := [_row(state) for state in states]:
        connection.execute(insert(limit_state), rows)


def read(connection: Connection, wanted: LogFilter) -> list[LimitEvent]:
    """Oldest first. A raised event comes with the peak and the duration of its whole condition."""
    log = limit_event.c
    query = select(limit_event).where(log.event.in_(wanted.kinds) if wanted.kinds else log.event != "peaked")
    if wanted.start_s is not None and math.isfinite(wanted.start_s):
        query = query.where(log.time_s >= wanted.start_s)
    if wanted.end_s is not None and math.isfinite(wanted.end_s):
        query = query.where(log.time_s < wanted.end_s)
    if wanted.riser is not None:
        query = query.where(_of_riser(wanted.riser))
    if wanted.severity:
        query = query.where(log.severity == wanted.severity)
    if not wanted.text:
        query = query.limit(wanted.newest)  # a server sends all that it is asked for
    with connection.execute(query.order_by(log.time_s.desc(), log.id.desc())) as found:
        events = ((row["id"], LimitEvent(**_fields(row))) for row in found.mappings())
        chosen = dict(islice((each for each in events if _mentions(each[1], wanted.text)), wanted.newest))
    return _completed(connection, chosen)[::-1]


def unreviewed(connection: Connection, states: Iterable[LimitState], newest: int) -> list[LimitEvent]:
    """What imports have raised on these limits since each was last acknowledged, newest first."""
    log = limit_event.c
    found: dict[int, LimitEvent] = {}
    for state in states:
        own = (log.imported, log.tag == state.tag, log.level == state.level)
        reviewed = number_or_zero(connection, func.max(log.id), *own, log.event == "acknowledged")
        query = select(limit_event).where(*own, log.event == "raised", log.id > reviewed)
        rows = connection.execute(query.order_by(log.time_s.desc()).limit(newest)).mappings()
        found |= {row["id"]: LimitEvent(**_fields(row)) for row in rows}
    return sorted(_completed(connection, found), key=lambda event: -event.time_s)[:newest]


def _completed(connection: Connection, events: dict[int, LimitEvent]) -> list[LimitEvent]:
    """Follow each raised event, by its row's id, to the end of its condition.

    It is done on reading, so that it stays true when an import is undone or its samples are moved.
    """
    waiting = {number for number, event in events.items() if event.event == "raised"}
    if not waiting:
        return list(events.values())
    log = limit_event.c
    done = dict(events)
    query = select(log.id, log.tag, log.level, log.imported, log.event, log.time_s, log.peak).where(
        log.tag.in_({events[number].tag for number in waiting}),
        log.event.in_(("raised", "peaked", "cleared", "disabled")),
        log.time_s >= min(events[number].time_s for number in waiting),
    )
    lasting: dict[str, int] = {}  # by the limit's id
    with connection.execute(query.order_by(log.time_s, log.id)) as rows:
        for row in rows:
            key = limit_id(row.tag, row.level, row.imported)
            if key in lasting:
                done[lasting[key]] = _followed_by(done[lasting[key]], row)
                if row.event != "peaked":
                    waiting.remove(lasting.pop(key))
            if row.id in waiting:
                lasting[key] = row.id
            if not waiting:
                break
    states = active(connection) if lasting else {}
    for key, number in lasting.items():
        done[number] = _with_peak_so_far(done[number], states.get(key))
    return list(done.values())


def _followed_by(raised: LimitEvent, later: Any) -> LimitEvent:
    """With what a later row of its limit's log tells of its condition."""
    if later.event != "raised" and later.peak is not None:
        raised = replace(raised, peak=later.peak)
    if later.event in ("cleared", "disabled"):
        raised = replace(raised, duration_s=later.time_s - raised.time_s)
    return raised


def _with_peak_so_far(raised: LimitEvent, state: LimitState | None) -> LimitEvent:
    """While a condition lasts, only its limit's state has the peak."""
    if state and state.raised_s == raised.time_s and state.peak is not None:
        return replace(raised, peak=state.peak)
    return raised


def _mentions(event: LimitEvent, text: str) -> bool:
    if not text:
        return True
    searched = (event.id, event.event, event.message, local(event.message), event.user, event.comment)
    return text.casefold() in "\n".join(searched).casefold()
