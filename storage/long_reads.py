"""History in blocks of many hours, for analyses that read all of it."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from sqlalchemy import Connection, select

from riser.samples import Block
from storage import bundles, history
from storage.bounds import within
from storage.database import Database
from storage.pages import HOUR_S
from storage.schema import hour, page


def blocks(
    database: Database,
    riser: int,
    start_s: float,
    end_s: float,
    tags: Sequence[str],
    longest_s: int,
    fast: bool = True,
) -> Iterator[Block]:
    """An hour with fast rows is long enough, and comes by itself if those are wanted."""
    with database.read() as connection:
        starts = history.hours_with_data(connection, riser, start_s, end_s)
        lone = _fast_hours(connection, riser, start_s, end_s) if fast else set()

    def block_of(hour_s: int) -> tuple[int, int]:
        length_s = HOUR_S if hour_s in lone else longest_s
        return length_s, hour_s // length_s

    for _, group in groupby(starts, block_of):
        hours = list(group)
        span_s = max(hours[0], start_s), min(hours[-1] + HOUR_S, end_s)
        with database.read() as connection:
            block = history.read(connection, riser, *span_s, tags, fast)
        if len(block):
            yield block


def _fast_hours(connection: Connection, riser: int, start_s: float, end_s: float) -> set[int]:
    query = (
        select(hour.c.start_s)
        .join(page, page.c.id == hour.c.page)
        .where(hour.c.riser == riser, within(hour.c.start_s, start_s - HOUR_S + 1, end_s))
        .where(page.c.bundles.contains(bundles.fast_name("")))
    )
    return set(connection.scalars(query))
