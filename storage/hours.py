"""Samples stored an hour at a time: a blob for each tag, and its summaries."""

from collections.abc import Sequence

import numpy as np
from sqlalchemy import Connection, delete, insert, select

from riser.envelope import summarise
from riser.samples import Block, Floats, Seconds
from riser.tags import TAGS
from storage.rows import FLOAT
from storage.schema import chunk, hour, summary

HOUR_S = 3600
SUMMARY_STEPS_S = (60, HOUR_S)


def hour_of(second: float) -> int:
    return int(second // HOUR_S * HOUR_S)


def seconds_in(connection: Connection, riser: int, start_s: int) -> Seconds:
    bits = connection.scalar(select(hour.c.present).where(hour.c.riser == riser, hour.c.start_s == start_s))
    return start_s + np.flatnonzero(np.unpackbits(np.frombuffer(bits or b"", np.uint8))).astype(np.int64)


def read(connection: Connection, riser: int, start_s: int, tags: Sequence[str] | None = None) -> Block:
    seconds = seconds_in(connection, riser, start_s)
    query = select(chunk.c.tag, chunk.c.data).where(chunk.c.riser == riser, chunk.c.start_s == start_s)
    rows = connection.execute(query if tags is None else query.where(chunk.c.tag.in_(tags)))
    return Block(seconds, {t: np.broadcast_to(np.frombuffer(data, FLOAT), len(seconds)) for t, data in rows})


def write(connection: Connection, riser: int, start_s: int, block: Block) -> None:
    """Replace the hour by this block, which lies within it."""
    key = {"riser": riser, "start_s": start_s}
    present = np.zeros(HOUR_S, bool)
    present[block.seconds - start_s] = True
    connection.execute(
        insert(hour).prefix_with("OR REPLACE"), key | {"present": np.packbits(present).tobytes()}
    )
    connection.execute(delete(chunk).where(chunk.c.riser == riser, chunk.c.start_s == start_s))
    connection.execute(insert(chunk), [key | {"tag": t, "data": _blob(c)} for t, c in block.columns.items()])
    summaries = [
        key | {"tag": tag, "step_s": step_s, "data": table.astype(FLOAT).tobytes()}
        for tag in block.columns.keys() & TAGS.keys()
        for step_s in SUMMARY_STEPS_S
        for table in [summarise(block.seconds, block[tag], start_s, step_s, HOUR_S // step_s)]
    ]
    if summaries:
        connection.execute(insert(summary).prefix_with("OR REPLACE"), summaries)


def read_summaries(
    connection: Connection, riser: int, tag: str, step_s: int, start_s: float, end_s: float
) -> tuple[Seconds, Floats]:
    """Return each step's first second and its min, max, sum and count, for the hours in the interval."""
    query = select(summary.c.start_s, summary.c.data).where(
        summary.c.riser == riser,
        summary.c.tag == tag,
        summary.c.step_s == step_s,
        summary.c.start_s >= hour_of(start_s),
        summary.c.start_s < end_s,
    )
    rows = connection.execute(query.order_by(summary.c.start_s)).all()
    starts = np.array([row[0] for row in rows], np.int64)[:, None] + np.arange(0, HOUR_S, step_s)
    return starts.ravel(), np.frombuffer(b"".join(row[1] for row in rows), FLOAT).reshape(-1, 4)


def _blob(values: Floats) -> bytes:
    """A column that never changes, such as a dead gauge's, is stored as one value."""
    stored = np.ascontiguousarray(values, FLOAT)
    bits = stored.view(np.uint64)
    return stored[:1].tobytes() if (bits == bits[0]).all() else stored.tobytes()
