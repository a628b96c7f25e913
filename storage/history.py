"""A riser's history: live seconds go to the tail, which is folded into hours. See docs/storage.md."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np
from sqlalchemy import Connection, delete, func, insert, select, union

from riser.envelope import Envelope, as_summaries, combine
from riser.samples import Block, Row, overlay
from riser.tags import TIME_SOURCE
from storage import hours, rows
from storage.database import Database
from storage.hours import HOUR_S, hour_of
from storage.schema import chunk, displaced, hour, layout, tail

_STEPS_S = (1, 2, 5, 10, 30, 60, 120, 300, 600, 1800)


def append(connection: Connection, riser: int, second: int, row: Row) -> bool:
    """Store a live sample, and return whether its second was free.

    Where it was not, the sample with the better clock stays (the first, if equal) and the other is displaced.
    """
    folded = second in hours.seconds_in(connection, riser, hour_of(second))
    taken = folded or bool(rows.fetch(connection, tail, riser, second, second + 1))
    if taken:
        old = read(connection, riser, second, second + 1).row(0)
        row, loser = (row, old) if row[TIME_SOURCE] < old.get(TIME_SOURCE, math.nan) else (old, row)
        connection.execute(insert(displaced), rows.encode(connection, riser, second, loser))
    connection.execute(insert(tail).prefix_with("OR REPLACE"), rows.encode(connection, riser, second, row))
    return not taken


def store(connection: Connection, riser: int, block: Block) -> None:
    """Store a block straight into its hours, replacing the seconds that it shares with them."""
    for start_s in np.unique(block.seconds // HOUR_S * HOUR_S).tolist():
        end_s = start_s + HOUR_S
        merged = overlay([read(connection, riser, start_s, end_s), block.between(start_s, end_s)])
        hours.write(connection, riser, start_s, merged)
        connection.execute(
            delete(tail).where(tail.c.riser == riser, tail.c.second.between(start_s, end_s - 1))
        )


def fold_one(connection: Connection, live_second: int) -> bool:
    """Fold one riser's hour of tail, other than the hour being written. Return whether there was one."""
    live_s = hour_of(live_second)
    elsewhere = ~tail.c.second.between(live_s, live_s + HOUR_S - 1)
    found = connection.execute(select(tail.c.riser, tail.c.second).where(elsewhere).limit(1)).first()
    if found:
        riser, start_s = found[0], hour_of(found[1])
        store(connection, riser, read(connection, riser, start_s, start_s + HOUR_S))
    return found is not None


def read(
    connection: Connection, riser: int, start_s: float, end_s: float, tags: Sequence[str] | None = None
) -> Block:
    """Return start ≤ t < end. For long intervals use `blocks`."""
    query = select(hour.c.start_s).where(
        hour.c.riser == riser, hour.c.start_s > start_s - HOUR_S, hour.c.start_s < end_s
    )
    folded = [hours.read(connection, riser, first_s, tags) for first_s in connection.scalars(query).all()]
    live = rows.decode(connection, rows.fetch(connection, tail, riser, start_s, end_s), tags)
    return overlay([*folded, live] if len(live) else folded).between(start_s, end_s)


def hours_with_data(connection: Connection, riser: int, start_s: float, end_s: float) -> list[int]:
    folded = select(hour.c.start_s).where(hour.c.riser == riser)
    live = select(tail.c.second // HOUR_S * HOUR_S).where(tail.c.riser == riser)
    return sorted(s for s in connection.scalars(union(folded, live)) if start_s - HOUR_S < s < end_s)


def blocks(
    database: Database, riser: int, start_s: float, end_s: float, tags: Sequence[str] | None = None
) -> Iterator[Block]:
    """Yield an hour at a time, with no transaction open in between, however slow the consumer."""
    with database.read() as connection:
        starts = hours_with_data(connection, riser, start_s, end_s)
    for first_s in starts:
        with database.read() as connection:
            block = read(connection, riser, max(first_s, start_s), min(first_s + HOUR_S, end_s), tags)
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
    ends = []
    for extreme in (func.min, func.max):
        if (
            second := connection.scalar(select(extreme(tail.c.second)).where(tail.c.riser == riser))
        ) is not None:
            ends.append(second)
        if (
            start := connection.scalar(select(extreme(hour.c.start_s)).where(hour.c.riser == riser))
        ) is not None:
            ends += hours.seconds_in(connection, riser, start)[[0, -1]].tolist()
    return (min(ends), max(ends)) if ends else None


def stored_tags(connection: Connection, riser: int) -> set[str]:
    names = set(connection.scalars(select(chunk.c.tag).where(chunk.c.riser == riser).distinct()))
    used = select(tail.c.layout).where(tail.c.riser == riser)
    for text in connection.scalars(select(layout.c.tags).where(layout.c.id.in_(used))):
        names.update(text.split(","))
    return names


def envelopes(
    connection: Connection,
    riser: int,
    tags: Sequence[str],
    interval_s: tuple[float, float],
    points: int,
    unsaved: Block,
) -> dict[str, Envelope]:
    """Return at most about `points` steps a tag, from summaries where the steps are long enough."""
    start_s, end_s = interval_s
    shortest_s = (end_s - start_s) / points
    step_s = next((s for s in _STEPS_S if s >= shortest_s), math.ceil(shortest_s / HOUR_S) * HOUR_S)
    first_s = int(start_s // step_s * step_s)
    steps = math.ceil((end_s - first_s) / step_s)
    end_s = first_s + steps * step_s
    stored_step_s = max((s for s in hours.SUMMARY_STEPS_S if s <= step_s), default=None)
    if stored_step_s is None:
        fine = read(connection, riser, first_s, end_s, tags)
    else:
        fine = rows.decode(connection, rows.fetch(connection, tail, riser, first_s, end_s), tags)
    fine = overlay([unsaved, fine])
    result = {}
    for tag in tags:
        seconds, table = fine.seconds, as_summaries(fine[tag])
        if stored_step_s is not None:
            coarse = hours.read_summaries(connection, riser, tag, stored_step_s, first_s, end_s)
            seconds, table = np.concatenate([coarse[0], seconds]), np.concatenate([coarse[1], table])
        result[tag] = Envelope(first_s, step_s, combine(seconds, table, first_s, step_s, steps))
    return result


def risers(connection: Connection) -> set[int]:
    """The numbers that have history."""
    return set(connection.scalars(union(select(hour.c.riser), select(tail.c.riser))))
