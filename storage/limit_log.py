"""The limit log, and the active limits that it has led to."""

import json
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import Any

from sqlalchemy import Connection, RowMapping, delete, insert, select

from riser.events import LimitEvent, LimitState, LogFilter
from riser.words import local, packed, unpacked
from storage.schema import limit_event, limit_state


def _row(item: LimitEvent | LimitState) -> dict[str, Any]:
    return vars(item) | {"words": json.dumps(packed(item.message), ensure_ascii=False)}


def _fields(row: RowMapping) -> dict[str, Any]:
    fields = {key: value for key, value in row.items() if key not in ("id", "words", "import_id")}
    return fields | {"message": unpacked(json.loads(row["words"]))}


def active(connection: Connection) -> dict[str, LimitState]:
    states = (LimitState(**_fields(row)) for row in connection.execute(select(limit_state)).mappings())
    return {state.id: state for state in states}


def add(connection: Connection, events: Sequence[LimitEvent], import_id: int | None = None) -> None:
    if events:
        connection.execute(insert(limit_event), [_row(event) | {"import_id": import_id} for event in events])


def set_active(connection: Connection, states: Iterable[LimitState]) -> None:
    connection.execute(delete(limit_state))
    if rows := [_row(state) for state in states]:
        connection.execute(insert(limit_state), rows)


def read(connection: Connection, wanted: LogFilter) -> list[LimitEvent]:
    """Oldest first."""
    log = limit_event.c
    query = select(limit_event).order_by(log.time_s.desc(), log.id.desc())
    if wanted.start_s is not None:
        query = query.where(log.time_s >= wanted.start_s)
    if wanted.end_s is not None:
        query = query.where(log.time_s < wanted.end_s)
    if wanted.riser is not None:
        query = query.where(log.tag.startswith(f"RIG_{wanted.riser}_", autoescape=True))
    if wanted.severity:
        query = query.where(log.severity == wanted.severity)
    with connection.execute(query) as found:
        events = (LimitEvent(**_fields(row)) for row in found.mappings())
        return list(islice((e for e in events if _mentions(e, wanted.text)), wanted.newest))[::-1]


def _mentions(event: LimitEvent, text: str) -> bool:
    if not text:
        return True
    searched = (event.id, event.event, event.message, local(event.message), event.user, event.comment)
    return text.casefold() in "\n".join(searched).casefold()
