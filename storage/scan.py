"""Read all of history against its checksums."""

import math

from sqlalchemy import select

from riser.errors import Progress, unwatched
from storage import damage, history, pages, rows
from storage.database import Database
from storage.schema import displaced, hour, tail


def damaged_hours(database: Database, progress: Progress = unwatched) -> list[tuple[int, int]]:
    """Each one's riser and first second."""
    with database.read() as connection:
        keys = connection.execute(select(hour.c.riser, hour.c.start_s)).all()
        for table in (tail, displaced):
            for riser in connection.scalars(select(table.c.riser).distinct()).all():
                rows.fetch(connection, table, riser, -math.inf, math.inf)
    for done, (riser, start_s) in enumerate(keys):
        progress(done / len(keys))
        with database.read() as connection:
            number = history.page_of(connection, riser, start_s)
            try:
                if number is not None:  # else it was evicted meanwhile
                    pages.check(connection, number, start_s)
            except pages.DamagedPage:
                damage.note(connection, riser, start_s)
    return sorted(database.damage.copy())
