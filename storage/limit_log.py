"""The limit log, and the active limits that it has led to."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict

from sqlalchemy import Connection, delete, func, insert, or_, select

from riser.events import LimitEvent, LimitState, LogFilter
from storage.schema import limit_event, limit_state


def active(connection: Connection) -> dict[str, LimitState]:
    states = (LimitState(*row) for row in connection.execute(select(limit_state)))
    return {state.id: state for state in states}


def append(connection: Connection, events: Sequence[LimitEvent], now_active: Iterable[LimitState]) -> None:
    connection.execute(insert(limit_event), [asdict(event) for event in events])
    connection.execute(delete(limit_state))
    if rows := [asdict(state) for state in now_active]:
        connection.execute(insert(limit_state), rows)


def read(connection: Connection, wanted: LogFilter) -> list[LimitEvent]:
    """Oldest first."""
    log = limit_event.c
    query = select(*list(log)[1:]).order_by(log.time_s.desc(), log.id.desc()).limit(wanted.newest)
    if wanted.start_s is not None:
        query = query.where(log.time_s >= wanted.start_s)
    if wanted.end_s is not None:
        query = query.where(log.time_s < wanted.end_s)
    if wanted.riser is not None:
        query = query.where(log.tag.startswith(f"RIG_{wanted.riser}_", autoescape=True))
    if wanted.severity:
        query = query.where(log.severity == wanted.severity)
    if wanted.text:
        searched = (log.tag, log.level, log.event, log.message, log.user, log.comment)
        query = query.where(or_(*(func.instr(func.lower(c), func.lower(wanted.text)) > 0 for c in searched)))
    return [LimitEvent(*row) for row in connection.execute(query)][::-1]
