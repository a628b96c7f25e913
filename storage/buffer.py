"""The circular buffer (6.10.12): past its capacity, the oldest hours go. Nothing else does."""

from collections.abc import Callable, Mapping

from sqlalchemy import ColumnElement, Connection, Table, delete, func, select

from riser.records import BufferState
from storage import ledger, pages, records
from storage.database import Database
from storage.engines import number_or_zero, on_server
from storage.pages import HOUR_S
from storage.schema import displaced, hour, offer, page, tail, undo

CAPACITY = "capacity_gb"
DEFAULT_CAPACITY_GB = 50.0
_RELEASED_PAGES = 256  # of the file, at a time
Count = Callable[[Connection, int, int], None]  # brings the ledger's count of a riser's hour up to date


def capacity_bytes(connection: Connection) -> int:
    """Zero for no limit, which a server has until it is given one."""
    default_gb = 0 if on_server(connection) else DEFAULT_CAPACITY_GB
    capacity_gb = records.get_setting(connection, CAPACITY, default_gb)
    return max(1, int(capacity_gb * 1e9)) if capacity_gb else 0


def _row_size(table: Table) -> ColumnElement[int]:
    return func.length(table.c.data) + func.coalesce(func.length(table.c.fast), 0)


def used_bytes(connection: Connection) -> int:
    sizes = (hour.c.size, undo.c.size, offer.c.size, _row_size(tail), _row_size(displaced))
    return sum(number_or_zero(connection, func.sum(size)) for size in sizes)


def state(database: Database, bytes_per_day: float) -> BufferState:
    with database.read() as connection:
        oldest = [connection.scalar(select(func.min(column))) for column in (hour.c.start_s, tail.c.second)]
        oldest_s = min((second for second in oldest if second is not None), default=None)
        return BufferState(
            capacity_bytes(connection),
            used_bytes(connection),
            database.size_bytes(connection),
            bytes_per_day,
            oldest_s,
        )


def horizon_s(
    connection: Connection, changed: Mapping[tuple[int, int], int], capacity: int | None = None
) -> int | None:
    """The newest hour that would be evicted, were these (riser, hour) to have these sizes."""
    room = capacity or capacity_bytes(connection)
    if not room or used_bytes(connection) + sum(changed.values()) <= room:
        return None
    stored = connection.execute(select(hour.c.riser, hour.c.start_s, hour.c.size))
    sizes = {(row.riser, row.start_s): row.size for row in stored}
    sizes.update(changed)
    for table in (undo, offer):
        for riser, start_s, size in connection.execute(select(table.c.riser, table.c.start_s, table.c.size)):
            sizes[riser, start_s] = sizes.get((riser, start_s), 0) + size
    room -= number_or_zero(connection, func.sum(_row_size(tail)))
    for (_, start_s), size in sorted(sizes.items(), key=lambda item: -item[0][1]):
        room -= size
        if room < 0:
            return int(start_s)
    return None


def trim(database: Database, count: Count | None = None) -> bool:
    """Take one short step towards the capacity. Return whether there was anything to do."""
    with database.read() as connection:
        if not _overfull(connection) and not _oversized(connection):
            return False
    with database.write() as connection:
        if _overfull(connection) and _evict_oldest(connection, count):
            return True
        if not _oversized(connection):
            return False
        for _ in range(_RELEASED_PAGES):  # the driver runs one step of a pragma, and a step is one page
            connection.exec_driver_sql("PRAGMA incremental_vacuum(1)").close()
        return True


def _overfull(connection: Connection) -> bool:
    capacity = capacity_bytes(connection)
    return capacity > 0 and used_bytes(connection) > capacity


def _evict_oldest(connection: Connection, count: Count | None) -> bool:
    oldest = connection.execute(
        select(hour.c.riser, hour.c.start_s).order_by(hour.c.start_s, hour.c.riser).limit(1)
    ).first()
    if oldest is None:
        return False
    riser, start_s = oldest
    if count:
        count(connection, riser, start_s)
    ledger.keep_hour(connection, riser, start_s)
    for table in (hour, undo, offer):
        there = (table.c.riser == riser, table.c.start_s <= start_s)
        pages.remove(
            connection,
            connection.scalars(select(page.c.id).join(table, table.c.page == page.c.id).where(*there)).all(),
        )
        connection.execute(delete(table).where(*there))
    connection.execute(
        delete(displaced).where(displaced.c.riser == riser, displaced.c.second < start_s + HOUR_S)
    )
    return True


def _oversized(connection: Connection) -> bool:
    """Freed space is reused, so the file shrinks only after its capacity was lowered."""
    if on_server(connection):
        return False  # it looks after its own files
    size, count, free = (
        connection.exec_driver_sql(f"PRAGMA {name}").scalar_one()
        for name in ("page_size", "page_count", "freelist_count")
    )
    return bool(free > _RELEASED_PAGES and size * count > 1.1 * capacity_bytes(connection))
