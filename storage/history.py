"""A riser's history: live seconds go to the tail, which is folded into hours. See docs/storage.md."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from sqlalchemy import ColumnElement, Connection, Table, bindparam, delete, func, insert, select, union

from riser.samples import EMPTY, Block, Row, Seconds, overlay
from riser.tags import TIME_SOURCE
from storage import damage, pages, rows, ten_minutes
from storage.bounds import within
from storage.database import Database
from storage.engines import on_server, upsert
from storage.pages import HOUR_S, DamagedPage, hour_of
from storage.schema import displaced, hour, layout, page, tail

# Built once, since they run for each riser each second.
_ALREADY_THERE = select(
    select(hour.c.page)
    .where(hour.c.riser == bindparam("riser"), hour.c.start_s == bindparam("start_s"))
    .scalar_subquery(),
    select(1).where(tail.c.riser == bindparam("riser"), tail.c.second == bindparam("second")).exists(),
)
_HEADS = (
    select(hour.c.page, hour.c.start_s, *pages.HEAD)
    .outerjoin(page, page.c.id == hour.c.page)
    .outerjoin(layout, layout.c.id == page.c.layout)
    .order_by(hour.c.start_s)
)
_HOURS_AT_ONCE = 24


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
    upsert(connection, tail, [live])
    return not taken


def _seconds(connection: Connection, riser: int, start_s: int) -> Seconds:
    """Those of the hour's page."""
    number = page_of(connection, riser, start_s)
    if number is None:
        return EMPTY.seconds
    try:
        return pages.seconds_in(connection, number, start_s)
    except DamagedPage:
        damage.note(connection, riser, start_s)
        return EMPTY.seconds


def link(connection: Connection, riser: int, start_s: int, number: int | None, size: int = 0) -> None:
    """Make this page, or none, the whole hour. The page that it replaces is left for the caller to remove."""
    link_all(connection, {(riser, start_s): (number, size)})


def link_all(connection: Connection, linked: Mapping[tuple[int, int], tuple[int | None, int]]) -> None:
    """The same for many hours, given by riser and start, in three statements."""
    if not linked:
        return
    keys = [
        {"number": riser, "first_s": start_s, "last_s": start_s + HOUR_S - 1} for riser, start_s in linked
    ]
    for table, column in ((hour, hour.c.start_s), (tail, tail.c.second)):
        inside = column.between(bindparam("first_s"), bindparam("last_s"))
        connection.execute(delete(table).where(table.c.riser == bindparam("number"), inside), keys)
    new = []
    for (riser, start_s), (number, size) in linked.items():
        damage.forget(connection, riser, start_s)
        if number is not None:
            new.append({"riser": riser, "start_s": start_s, "page": number, "size": size})
    if new:
        connection.execute(insert(hour), new)


def replace_hour(connection: Connection, riser: int, start_s: int, block: Block) -> None:
    old = page_of(connection, riser, start_s)
    if old is not None:
        pages.remove(connection, [old])
    if not len(block):
        link(connection, riser, start_s, None)
        return
    encoded = pages.encode(block)
    number = pages.write(connection, encoded)
    if on_server(connection):
        ten_minutes.write(connection, {number: ten_minutes.steps_of(riser, block)})
    link(connection, riser, start_s, number, encoded.size)


def fold_one(connection: Connection, live_second: int) -> bool:
    """Fold one riser's hour of tail, other than the hour being written. Return whether there was one."""
    live_s = hour_of(live_second)
    for riser in _risers_in_tail(connection):
        for second in _ends(connection, tail.c.second, tail.c.riser == riser):
            start_s = hour_of(second)
            if start_s != live_s:
                replace_hour(connection, riser, start_s, read(connection, riser, start_s, start_s + HOUR_S))
                return True
    return False


def _risers_in_tail(connection: Connection) -> Iterator[int]:
    """By the index, a riser at a time: DISTINCT would read every row."""
    lowest = select(func.min(tail.c.riser))
    riser = connection.scalar(lowest)
    while riser is not None:
        yield riser
        riser = connection.scalar(lowest.where(tail.c.riser > riser))


def fold_all(connection: Connection) -> None:
    """For when nothing more is being written: the server's views show only folded hours."""
    while fold_one(connection, -HOUR_S):
        pass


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
    heads = {}
    for head in connection.execute(_HEADS.where(*_touching(riser, start_s, end_s))):
        if pages.is_whole(head, head.start_s):
            heads[head.page] = head
        else:
            damage.note(connection, riser, head.start_s)
    folded = []
    numbers = list(heads)
    for first in range(0, len(numbers), _HOURS_AT_ONCE):
        some = {number: heads[number] for number in numbers[first : first + _HOURS_AT_ONCE]}
        for number, chunks in pages.fetch_chunks(connection, some, tags, fast).items():
            try:
                folded.append(pages.unpack(heads[number], heads[number].start_s, chunks, tags))
            except DamagedPage as damaged:
                damage.note(connection, riser, heads[number].start_s)
                folded.append(damaged.whole)
    live = rows.decode(connection, rows.fetch(connection, tail, riser, start_s, end_s), tags, fast)
    return overlay([*folded, live] if len(live) else folded).between(start_s, end_s)


def _touching(riser: int, start_s: float, end_s: float) -> tuple[ColumnElement[bool], ...]:
    first_s = hour_of(start_s) if math.isfinite(start_s) else start_s
    return hour.c.riser == riser, within(hour.c.start_s, first_s, end_s)


def live_writes(connection: Connection, riser: int, start_s: float, end_s: float) -> dict[int, int]:
    """For each hour with a tail, a count that grows with each live sample, even one that replaces another."""

    def by_hour(table: Table) -> dict[int, int]:
        hours = (
            select((table.c.second // HOUR_S).label("number"))
            .where(table.c.riser == riser, within(table.c.second, start_s, end_s))
            .subquery()
        )
        counts = connection.execute(select(hours.c.number, func.count()).group_by(hours.c.number))
        return {number * HOUR_S: count for number, count in counts}

    live = by_hour(tail)
    replaced = by_hour(displaced) if live else {}
    return {hour_s: count + replaced.get(hour_s, 0) for hour_s, count in live.items()}


def hours_with_data(connection: Connection, riser: int, start_s: float, end_s: float) -> list[int]:
    folded = select(hour.c.start_s).where(*_touching(riser, start_s, end_s))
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
