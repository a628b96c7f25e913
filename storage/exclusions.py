"""Intervals set aside from analyses. One that is removed stays on record."""

import math
from dataclasses import asdict

from sqlalchemy import Connection, delete, select, update

from riser.records import Exclusion
from storage.engines import inserted_id
from storage.schema import exclusion as table

_ALL = select(*(column for column in table.c if column.name != "import_id")).order_by(
    table.c.start_s, table.c.id
)


def every(connection: Connection, riser: int | None = None) -> list[Exclusion]:
    """By their start."""
    query = _ALL if riser is None else _ALL.where(table.c.riser == riser)
    return [Exclusion(*row) for row in connection.execute(query)]


def standing(
    connection: Connection, riser: int, start_s: float = -math.inf, end_s: float = math.inf
) -> list[Exclusion]:
    """Those in force that touch this interval."""
    return [
        e for e in every(connection, riser) if not e.removed_by and e.start_s < end_s and e.end_s > start_s
    ]


def add(connection: Connection, new: Exclusion, import_id: int | None = None) -> int:
    """Return the id that it gets."""
    row = {key: value for key, value in asdict(new).items() if key != "id"} | {"import_id": import_id}
    return inserted_id(connection, table, row)


def remove(connection: Connection, number: int, user: str) -> None:
    connection.execute(update(table).where(table.c.id == number).values(removed_by=user))


def remove_merged(connection: Connection, import_id: int) -> None:
    """Without trace, so that merging the file again brings them again."""
    connection.execute(delete(table).where(table.c.import_id == import_id))
