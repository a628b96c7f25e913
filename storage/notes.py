"""The logbook's notes."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import asdict, replace

from sqlalchemy import Connection, select, update

from riser.logbook import Note
from storage import merged_rows
from storage.engines import inserted_id
from storage.schema import note as table


def read(
    connection: Connection,
    start_s: float = -math.inf,
    end_s: float = math.inf,
    risers: Collection[int] | None = None,
) -> list[Note]:
    """Oldest first. Notes on the whole site come with those of any riser."""
    query = select(*(column for column in table.c if column.name != "import_id"))
    if math.isfinite(start_s):
        query = query.where(table.c.time_s >= start_s)
    if math.isfinite(end_s):
        query = query.where(table.c.time_s < end_s)
    if risers is not None:
        query = query.where(table.c.riser.is_(None) | table.c.riser.in_(list(risers)))
    rows = connection.execute(query.order_by(table.c.time_s, table.c.id)).mappings()
    return [Note(**row) for row in rows]


def add(connection: Connection, note: Note, import_id: int | None = None) -> Note:
    """Return it with the id that it gets."""
    row = asdict(note) | {"import_id": import_id}
    del row["id"]
    return replace(note, id=inserted_id(connection, table, row))


def close(connection: Connection, note_id: int, user: str, time_s: float) -> None:
    connection.execute(update(table).where(table.c.id == note_id).values(closed_by=user, closed_s=time_s))


def merge(
    connection: Connection, notes: Sequence[Note], numbers: Mapping[int, int], import_id: int | None = None
) -> None:
    """Add those that are new here. `numbers` gives each of their risers its number here."""
    known = {note: note for note in read(connection)}
    found = []
    for note in notes:
        here = note if note.riser is None else replace(note, riser=numbers[note.riser])
        if here not in known:
            add(connection, here, import_id)
            continue
        found.append(known[here].id)
        if here.closed_s is not None and known[here].closed_s is None:
            close(connection, known[here].id, here.closed_by, here.closed_s)
    if import_id is not None:
        merged_rows.claim(connection, table, found, import_id)


def remove_merged(connection: Connection, import_id: int) -> None:
    merged_rows.remove(connection, table, import_id)
