"""Envelopes for plots, from samples or from the summaries, whichever the step allows."""

import math
from collections.abc import Sequence
from functools import cache
from typing import Any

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


def _layouts(connection: Connection, found: Sequence[Any]) -> dict[int, str]:
    """Apart from the rows that use them, which would each repeat a long text."""
    query = select(layout.c.id, layout.c.tags).where(layout.c.id.in_({row.layout for row in found}))
    return {row[0]: row[1] for row in connection.execute(query)} if found else {}


def _hours(connection: Connection, riser: int, tags: Sequence[str], start_s: int, end_s: int) -> Summaries:
    query = (
        select(hour.c.start_s, page.c.layout, page.c.present, page.c.totals, page.c.bundles, page.c.checksum)
        .join(page, page.c.id == hour.c.page)
        .where(hour.c.riser == riser, within(hour.c.start_s, start_s, end_s))
        .order_by(hour.c.start_s)
    )
    by_layout: dict[str, list[tuple[int, bytes]]] = {}
    found = connection.execute(query).all()
    texts = _layouts(connection, found)
    for first_s, number, present, totals, names, crc in found:
        head = pages.Head(present, totals, names, crc, texts.get(number, ""))
        if pages.is_whole(head, first_s):
            by_layout.setdefault(head.tags, []).append((first_s, head.totals))
        else:
            damage.note(connection, riser, first_s)
    starts = np.array([first_s for heads in by_layout.values() for first_s, _ in heads], np.int64)
    table = np.tile(summaries.NOTHING, (len(tags), len(starts), 1))
    first = 0
    for text, heads in by_layout.items():
        names = text.split(",")
        stored = np.frombuffer(b"".join([totals for _, totals in heads]), FLOAT).reshape(len(heads), -1, 4)
        for i, tag in enumerate(tags):
            if tag in names:
                table[i, first : first + len(heads)] = stored[:, names.index(tag)]
        first += len(heads)
    return {tag: (starts, table[i]) for i, tag in enumerate(tags)}
