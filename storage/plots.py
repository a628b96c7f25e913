"""Envelopes for plots, from samples or from the summaries, whichever the step allows."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby
from operator import itemgetter

import numpy as np
from sqlalchemy import Connection, select

from riser import fast
from riser.envelope import Envelope, combine, summaries_of
from riser.samples import US, Block, Floats, Seconds, overlay
from storage import bundles, damage, history, pages, rows, summaries
from storage.bounds import within
from storage.damage import BadChecksum, checked_part
from storage.pages import HOUR_S, MINUTE_S, hour_of
from storage.rows import FLOAT
from storage.schema import chunk, hour, layout, page, tail

_EVERY_READING_S = 300  # in a window up to this long, each fast reading is drawn
_HOURS_AT_ONCE = 200
_STEPS_S = (1, 2, 5, 10, 30, 60, 120, 300, 600, 1800)
Summaries = dict[str, tuple[Seconds, Floats]]  # by tag: each step's first second; its min, max, sum and count


def envelopes(
    connection: Connection,
    riser: int,
    tags: Sequence[str],
    interval_s: tuple[float, float],
    points: int,
    unsaved: Block,
) -> dict[str, Envelope]:
    """Return at most about `points` steps a tag."""
    start_s, end_s = interval_s
    shortest_s = (end_s - start_s) / points
    step_s = next((s for s in _STEPS_S if s >= shortest_s), math.ceil(shortest_s / HOUR_S) * HOUR_S)
    first_s = int(start_s // step_s * step_s)
    steps = math.ceil((end_s - first_s) / step_s)
    end_s = first_s + steps * step_s
    coarse: Summaries = {}
    if step_s < MINUTE_S:
        fine = history.read(connection, riser, first_s, end_s, tags, fast=True)
    else:
        fine = rows.decode(connection, rows.fetch(connection, tail, riser, first_s, end_s), tags, fast=True)
        coarse = (_minutes if step_s < HOUR_S else _hours)(connection, riser, tags, first_s, end_s)
    fine = overlay([unsaved, fine])
    result = {}
    for tag in tags:
        seconds = fine.seconds
        table = summaries_of(fine, tag)
        if tag in coarse:
            seconds = np.concatenate([coarse[tag][0], seconds])
            table = np.concatenate([coarse[tag][1], table])
        readings = _readings(fine, tag) if end_s - first_s <= _EVERY_READING_S and step_s == 1 else None
        result[tag] = Envelope(first_s, step_s, combine(seconds, table, first_s, step_s, steps), readings)
    return result


def _readings(block: Block, tag: str) -> tuple[Floats, Floats] | None:
    if fast.chain_of(tag) not in block.fast:
        return None
    own = fast.at_own_rate(block, [tag])
    gaps = np.flatnonzero(np.diff(fast.seconds_of(own)) > 1) + 1
    times_s = own.seconds / US
    return np.insert(times_s, gaps, times_s[gaps - 1]), np.insert(own[tag], gaps, np.nan)


def _minutes(connection: Connection, riser: int, tags: Sequence[str], start_s: int, end_s: int) -> Summaries:
    starts: dict[str, list[int]] = {tag: [] for tag in tags}
    parts: dict[str, list[bytes]] = {tag: [] for tag in tags}
    wanted = bundles.grouped(starts)
    query = (
        select(hour.c.start_s, layout.c.tags, chunk.c.tag, chunk.c.minutes)
        .join(page, page.c.id == hour.c.page)
        .outerjoin(layout, layout.c.id == page.c.layout)
        .join(chunk, chunk.c.page == hour.c.page)
        .where(
            hour.c.riser == riser, within(hour.c.start_s, hour_of(start_s), end_s), chunk.c.tag.in_(wanted)
        )
        .order_by(hour.c.start_s)
    )
    groups_in = cache(lambda text: bundles.grouped(text.split(",")))
    for first_s, text, name, blob in connection.execute(query):
        if text is None:
            damage.note(connection, riser, first_s)
            continue
        stored = groups_in(text).get(name, [])
        for tag in (tag for tag in wanted[name] if tag in stored):
            try:
                parts[tag].append(checked_part(blob, stored.index(tag), f"{first_s} {tag}"))
                starts[tag].append(first_s)
            except BadChecksum:
                damage.note(connection, riser, first_s)
    offsets_s = np.arange(0, HOUR_S, MINUTE_S)
    return {
        tag: (np.add.outer(np.array(starts[tag], np.int64), offsets_s).ravel(), summaries.decode(parts[tag]))
        for tag in tags
    }


def _hours(connection: Connection, riser: int, tags: Sequence[str], start_s: int, end_s: int) -> Summaries:
    starts: list[int] = []
    tables = [np.empty((0, len(tags), 4))]
    for names, hours, totals in _totals(connection, riser, start_s, end_s):
        stored = np.frombuffer(totals, FLOAT).reshape(len(hours), -1, 4)
        table = np.tile(summaries.NOTHING, (len(hours), len(tags), 1))
        present = [i for i, tag in enumerate(tags) if tag in names]
        table[:, present] = stored[:, [names.index(tags[i]) for i in present]]
        starts += hours
        tables.append(table)
    starts_s = np.array(starts, np.int64)
    table = np.concatenate(tables)
    return {tag: (starts_s, table[:, i]) for i, tag in enumerate(tags)}


def _totals(
    connection: Connection, riser: int, start_s: int, end_s: int
) -> Iterator[tuple[list[str], list[int], bytes]]:
    """Some tags, the whole hours that have just those, and their totals. A few at a time stay in cache."""
    query = (
        select(hour.c.start_s, page.c.layout, page.c.present, page.c.totals, page.c.bundles, page.c.checksum)
        .join(page, page.c.id == hour.c.page)
        .where(hour.c.riser == riser, within(hour.c.start_s, start_s, end_s))
        .order_by(hour.c.start_s)
    )
    texts: dict[int, str] = {}  # apart from the rows that use them, which would each repeat a long text
    for found in connection.execute(query).partitions(_HOURS_AT_ONCE):
        for number, group in groupby(found, itemgetter(1)):
            if number not in texts:
                texts[number] = connection.scalar(select(layout.c.tags).where(layout.c.id == number)) or ""
            text = texts[number]
            whole = {}
            for first_s, _, present, totals, names, crc in group:
                if pages.head_checksum(first_s, text, names, present, totals) == crc:
                    whole[first_s] = totals
                else:
                    damage.note(connection, riser, first_s)
            if whole:
                yield text.split(","), list(whole), b"".join(whole.values())
