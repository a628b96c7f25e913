"""The record of each import, and the rows that it replaced."""

import json
from collections.abc import Iterator
from typing import Any

from sqlalchemy import Connection, Table, delete, func, insert, select, update

from riser.samples import EMPTY, Block
from storage import pages
from storage.engines import number_or_zero
from storage.schema import import_record, offer, undo


def next_id(connection: Connection) -> int:
    return number_or_zero(connection, func.max(import_record.c.id)) + 1


def add(connection: Connection, number: int, time_s: float, user: str, report: object) -> None:
    row = {"id": number, "time_s": time_s, "user": user, "undone_by": "", "report": json.dumps(report)}
    connection.execute(insert(import_record), row)


def every(connection: Connection) -> Iterator[tuple[int, float, str, str, Any]]:
    """Oldest first: id, time, user, who undid it, and the report."""
    for row in connection.execute(select(import_record).order_by(import_record.c.id)).all():
        yield row.id, row.time_s, row.user, row.undone_by, json.loads(row.report)


def hours_of(connection: Connection, number: int) -> list[tuple[int, int]]:
    query = select(undo.c.riser, undo.c.start_s).where(undo.c.import_id == number)
    return [(row[0], row[1]) for row in connection.execute(query)]


def replaced_rows(connection: Connection, riser: int, start_s: int, since: int) -> dict[int, Block]:
    """By import, from `since` on: the rows of this hour as they were before it."""
    return _kept_rows(connection, undo, riser, start_s, since)


def offered_rows(connection: Connection, riser: int, start_s: int, since: int) -> dict[int, Block]:
    """Likewise, what each brought for seconds that an earlier import had filled."""
    return _kept_rows(connection, offer, riser, start_s, since)


def _kept_rows(
    connection: Connection, table: Table, riser: int, start_s: int, since: int
) -> dict[int, Block]:
    query = select(table.c.import_id, table.c.page).where(
        table.c.import_id >= since, table.c.riser == riser, table.c.start_s == start_s
    )
    found = connection.execute(query).all()
    return {
        number: EMPTY if page is None else pages.read(connection, page, start_s) for number, page in found
    }


def mark_undone(connection: Connection, number: int, user: str) -> None:
    connection.execute(update(import_record).where(import_record.c.id == number).values(undone_by=user))
    for table in (undo, offer):
        connection.execute(delete(table).where(table.c.import_id == number))
