"""A riser's history: live seconds go to the tail, which is folded into hours. See docs/storage.md."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from sqlalchemy import ColumnElement, Connection, bindparam, delete, func, insert, select, union

from riser.samples import EMPTY, Block, Row, Seconds, overlay
from riser.tags import TIME_SOURCE
from storage import damage, pages, rows
from storage.database import Database
from storage.pages import HOUR_S, DamagedPage, hour_of
from storage.schema import displaced, hour, layout, page, tail

# Built once, since they run for each riser each second.
_ALREADY_THERE = select(
    select(hour.c.page)
    .where(hour.c.riser == bindparam("riser"), hour.c.start_s == bindparam("start_s"))
    .scalar_subquery(),
    select(1).where(tail.c.riser == bindparam("riser"), tail.c.second == bindparam("second")).exists(),
)
_PUT_IN_TAIL = insert(tail).prefix_with("OR REPLACE")


def page_of(connection: Connection, riser: int, start_s: int) -> int | None:
    found = connection.scalar(select(hour.c.page).where(hour.c.riser == riser, hour.c.start_s == start_s))
    return None if found is None else int(found)


def append(
    connection: Connection, riser: int, second: int, row: Row, fast: Mapping[str, Block] | None = None
) -> bool:
    """Store a live sample, and return whether its second was free.

    Where it was not, the sample with the better clock stays (the first, if equal) and the other is displaced.
    """
    where = {"riser": riser, "second": second, "start_s": hour_of(second)}
    number, in_tail = connection.execute(_ALREADY_THERE, where).one()
    taken = bool(in_tail) or (number is not None and second in _seconds(connection, riser, hour_of(second)))
    live = rows.encode(connection, riser, second, row, fast)
    if taken:
        old = read(connection, riser, second, second + 1)
        if not row[TIME_SOURCE] < old[TIME_SOURCE].min(initial=math.inf):
            connection.execute(insert(displaced), live)
            return False
        if len(old):
            connection.execute(
                insert(displaced), rows.encode(connection, riser, second, old.row(0), old.fast)
            )
    connection.execute(_PUT_IN_TAIL, live)
    return not taken


def _seconds(connection: Connection, riser: int, start_s: int) -> Seconds:
    """Those of the hour's page."""
    try:
        return pages.seconds_in(connection, page_of(connection, riser, start_s) or 0, start_s)
    except DamagedPage:
        damage.note(connection, riser, start_s)
        return EMPTY.seconds


def link(connection: Connection, riser: int, start_s: int, number: int | None, size: int = 0) -> None:
    """Make this page, or none, the whole hour. The page that it replaces is left for the caller to remove."""
    damage.forget(connection, riser, start_s)
    connection.execute(delete(hour).where(hour.c.riser == riser, hour.c.start_s == start_s))
    connection.execute(
        delete(tail).where(tail.c.riser == riser, tail.c.second.between(start_s, start_s + HOUR_S - 1))
    )
    if number is not None:
        connection.execute(insert(hour), {"riser": riser, "start_s": start_s, "page": number, "size": size})


def replace_hour(connection: Connection, riser: int, start_s: int, block: Block) -> None:
    if (old := page_of(connection, riser, start_s)) is not None:
        pages.remove(connection, [old])
    if not len(block):
        link(connection, riser, start_s, None)
        return
    encoded = pages.encode(block)
    link(connection, riser, start_s, pages.write(connection, encoded), encoded.size)


def fold_one(connection: Connection, live_second: int) -> bool:
    """Fold one riser's hour of tail, other than the hour being written. Return whether there was one."""
    live_s, riser = hour_of(live_second), -1
    # By the index, a riser at a time: this runs every second.
    while (riser := connection.scalar(select(func.min(tail.c.riser)).where(tail.c.riser > riser)) or 0) > 0:
        for second in _ends(connection, tail.c.second, tail.c.riser == riser):
            if (start_s := hour_of(second)) != live_s:
                replace_hour(connection, riser, start_s, read(connection, riser, start_s, start_s + HOUR_S))
                return True
    return False


def _ends(connection: Connection, column: ColumnElement[int], where: ColumnElement[bool]) -> list[int]:
    found = (connection.scalar(select(extreme(column)).where(where)) for extreme in (func.min, func.max))
    return [value for value in found if value is not None]


def read(
    connection: Connection,
    riser: int,
    start_s: float,
    end_s: float,
    tags: Sequence[str] | None = None,
    fast: bool = False,
) -> Block:
    """Return start ≤ t < end. For long intervals use `blocks`.

    With no `tags` it reads all, the fast rows included. What fails its checksum is missing, and noted.
    """
    query = select(hour.c.page, hour.c.start_s).where(
        hour.c.riser == riser, hour.c.start_s > start_s - HOUR_S, hour.c.start_s < end_s
    )
    folded = []
    for number, first_s in connection.execute(query).all():
        try:
            folded.append(pages.read(connection, number, first_s, tags, fast))
        except DamagedPage as damaged:
            damage.note(connection, riser, first_s)
            folded.append(damaged.whole)
    live = rows.decode(connection, rows.fetch(connection, tail, riser, start_s, end_s), tags, fast)
    return overlay([*folded, live] if len(live) else folded).between(start_s, end_s)


def hours_with_data(connection: Connection, riser: int, start_s: float, end_s: float) -> list[int]:
    folded = select(hour.c.start_s).where(
        hour.c.riser == riser, hour.c.start_s > start_s - HOUR_S, hour.c.start_s < end_s
    )
    live = select(tail.c.second // HOUR_S * HOUR_S).where(tail.c.riser == riser)
    return sorted(s for s in connection.scalars(union(folded, live)) if start_s - HOUR_S < s < end_s)


def blocks(
    database: Database,
    riser: int,
    start_s: float,
    end_s: float,
    tags: Sequence[str] | None = None,
    fast: bool = False,
) -> Iterator[Block]:
    """Yield an hour at a time, with no transaction open in between, however slow the consumer."""
    with database.read() as connection:
        starts = hours_with_data(connection, riser, start_s, end_s)
    for first_s in starts:
        with database.read() as connection:
            block = read(connection, riser, max(first_s, start_s), min(first_s + HOUR_S, end_s), tags, fast)
        if len(block):
            yield block


def displaced_blocks(database: Database, riser: int, start_s: float, end_s: float) -> Iterator[Block]:
    """A second may have been displaced more than once, so each repeat comes in a further block."""
    with database.read() as connection:
        seen: Counter[int] = Counter()
        layers: dict[int, list[object]] = {}
        for row in rows.fetch(connection, displaced, riser, start_s, end_s):
            seen[row[0]] += 1
            layers.setdefault(seen[row[0]], []).append(row)
        found = [rows.decode(connection, layer) for layer in layers.values()]
    yield from found


def span(connection: Connection, riser: int) -> tuple[int, int] | None:
    """The first and the last second that hold data."""
    ends = _ends(connection, tail.c.second, tail.c.riser == riser)
    for start_s in _ends(connection, hour.c.start_s, hour.c.riser == riser):
        seconds = _seconds(connection, riser, start_s).tolist() or [start_s, start_s + HOUR_S - 1]
        ends += [seconds[0], seconds[-1]]
    return (min(ends), max(ends)) if ends else None


def stored_tags(connection: Connection, riser: int) -> set[str]:
    folded = select(page.c.layout).join(hour, hour.c.page == page.c.id).where(hour.c.riser == riser)
    used = union(folded, select(tail.c.layout).where(tail.c.riser == riser))
    texts = connection.scalars(select(layout.c.tags).where(layout.c.id.in_(used)))
    return {name for text in texts for name in text.split(",")}


def risers(connection: Connection) -> set[int]:
    """The numbers that have history."""
    return set(connection.scalars(union(select(hour.c.riser), select(tail.c.riser))))
