"""Intervals set aside from analyses. One that is removed stays on record."""

import math
from collections.abc import Sequence
from dataclasses import asdict, replace

from sqlalchemy import Connection, select, update

from riser.records import Exclusion
from storage import merged_rows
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


def merge(connection: Connection, offered: Sequence[Exclusion], import_id: int) -> int:
    """Add those that are new here, and return how many. One that was removed here stays removed."""
    known = {replace(each, id=0, removed_by=""): each.id for each in every(connection)}
    found = []
    for each in offered:
        number = known.get(replace(each, id=0))
        if number is None:
            add(connection, each, import_id)
        else:
            found.append(number)
    merged_rows.claim(connection, table, found, import_id)
    return len(offered) - len(found)


def remove_merged(connection: Connection, import_id: int) -> None:
    """Without trace, so that merging the file again brings them again."""
    merged_rows.remove(connection, table, import_id)
