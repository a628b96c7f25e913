"""Envelopes for plots, from samples or from the summaries, whichever the step allows."""

import math
from collections.abc import Sequence

import numpy as np
from sqlalchemy import Connection, select

from riser.envelope import Envelope, as_summaries, combine
from riser.samples import Block, Floats, Seconds, overlay
from storage import history, rows
from storage.pages import HOUR_S, MINUTE_S, hour_of
from storage.rows import FLOAT
from storage.schema import chunk, hour, page, tail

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
        fine = history.read(connection, riser, first_s, end_s, tags)
    else:
        fine = rows.decode(connection, rows.fetch(connection, tail, riser, first_s, end_s), tags)
        coarse = (_minutes if step_s < HOUR_S else _hours)(connection, riser, tags, first_s, end_s)
    fine = overlay([unsaved, fine])
    result = {}
    for tag in tags:
        seconds, table = fine.seconds, as_summaries(fine[tag])
        if tag in coarse:
            seconds, table = (
                np.concatenate([coarse[tag][0], seconds]),
                np.concatenate([coarse[tag][1], table]),
            )
        result[tag] = Envelope(first_s, step_s, combine(seconds, table, first_s, step_s, steps))
    return result


def _minutes(connection: Connection, riser: int, tags: Sequence[str], start_s: int, end_s: int) -> Summaries:
    query = select(hour.c.start_s, chunk.c.minutes).join(chunk, chunk.c.page == hour.c.page)
    query = query.where(hour.c.riser == riser, hour.c.start_s.between(hour_of(start_s), end_s - 1))
    summaries = {}
    for tag in tags:
        found = connection.execute(query.where(chunk.c.tag == tag)).all()
        starts = np.array([row[0] for row in found], np.int64)[:, None] + np.arange(0, HOUR_S, MINUTE_S)
        summaries[tag] = (
            starts.ravel(),
            np.frombuffer(b"".join(row[1] for row in found), FLOAT).reshape(-1, 4),
        )
    return summaries


def _hours(connection: Connection, riser: int, tags: Sequence[str], start_s: int, end_s: int) -> Summaries:
    query = select(page.c.layout, hour.c.start_s, page.c.totals).join(page, page.c.id == hour.c.page)
    found = connection.execute(
        query.where(hour.c.riser == riser, hour.c.start_s.between(start_s, end_s - 1))
    ).all()
    if not found:
        return {}
    layouts, starts, totals = (list(column) for column in zip(*found, strict=True))
    table = np.tile([np.nan, np.nan, 0.0, 0.0], (len(tags), len(found), 1))
    for number in set(layouts):
        names, mine = rows.layout_tags(connection, number), np.flatnonzero(np.array(layouts) == number)
        stored = np.frombuffer(b"".join([totals[i] for i in mine.tolist()]), FLOAT).reshape(len(mine), -1, 4)
        for i, tag in enumerate(tags):
            if tag in names:
                table[i, mine] = stored[:, names.index(tag)]
    return {tag: (np.array(starts, np.int64), table[i]) for i, tag in enumerate(tags)}
