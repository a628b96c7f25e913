"""A page: up to an hour of one riser's samples, as a blob for each tag, with summaries for plots."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
from sqlalchemy import Connection, delete, insert, select

from riser.samples import Block, Floats, Seconds
from storage.rows import FLOAT, layout_number
from storage.schema import chunk, page

HOUR_S = 3600
MINUTE_S = 60
_DISK_PAGE = 16384


@dataclass(frozen=True)
class Encoded:
    """Made outside the transaction, so that the write lock is held for the writing alone."""

    present: bytes
    totals: bytes
    chunks: list[tuple[str, bytes, bytes]]  # tag, minutes, data

    @property
    def size(self) -> int:
        """Bytes on disk, near enough: a long row ends in a disk page that it seldom shares."""
        sizes = (len(minutes) + len(data) + 60 for _, minutes, data in self.chunks)
        rounded = sum(-(-size // _DISK_PAGE) * _DISK_PAGE if size > 24_576 else size for size in sizes)
        return rounded + len(self.present) + len(self.totals)


def hour_of(second: float) -> int:
    return int(second // HOUR_S * HOUR_S)


def encode(block: Block) -> Encoded:
    """The block lies within one hour, and is not empty."""
    offsets = block.seconds - hour_of(block.seconds[0])
    present = np.zeros(HOUR_S, bool)
    present[offsets] = True
    values = np.array(list(block.columns.values()), FLOAT)
    minutes = _by_minute(offsets, values)
    totals = [
        reduce.reduce(minutes[:, :, i], axis=1) for i, reduce in enumerate((np.fmin, np.fmax, np.add, np.add))
    ]
    bits = values.view(np.uint64)
    constant = (bits == bits[:, :1]).all(axis=1)  # such as a dead gauge: stored as one value
    chunks = [
        (tag, minutes[i].tobytes(), values[i, : 1 if constant[i] else None].tobytes())
        for i, tag in enumerate(block.columns)
    ]
    return Encoded(np.packbits(present).tobytes(), np.column_stack(totals).astype(FLOAT).tobytes(), chunks)


def _by_minute(offsets: Seconds, values: Floats) -> Floats:
    """By tag and minute: min, max, sum and count."""
    minute = offsets // MINUTE_S
    firsts = np.flatnonzero(np.diff(minute, prepend=-1))
    table = np.tile(np.array([np.nan, np.nan, 0, 0], FLOAT), (len(values), HOUR_S // MINUTE_S, 1))
    missing = np.isnan(values)
    parts = ((np.fmin, values), (np.fmax, values), (np.add, np.where(missing, 0, values)), (np.add, ~missing))
    for i, (reduction, cells) in enumerate(parts):
        table[:, minute[firsts], i] = reduction.reduceat(cells, firsts, axis=1)
    return table


def write(connection: Connection, encoded: Encoded) -> int:
    """Return the new page's number. It is not history until `hour` names it."""
    layout = layout_number(connection, (tag for tag, _, _ in encoded.chunks))
    row = {"size": encoded.size, "layout": layout, "present": encoded.present, "totals": encoded.totals}
    number = connection.execute(insert(page), row).lastrowid
    rows = [(number, *each) for each in encoded.chunks]
    connection.exec_driver_sql("INSERT INTO chunk (page, tag, minutes, data) VALUES (?, ?, ?, ?)", rows)
    return number


def seconds_in(connection: Connection, number: int, start_s: int) -> Seconds:
    bits = connection.execute(select(page.c.present).where(page.c.id == number)).scalar_one()
    return start_s + np.flatnonzero(np.unpackbits(np.frombuffer(bits, np.uint8))).astype(np.int64)


def read(connection: Connection, number: int, start_s: int, tags: Sequence[str] | None = None) -> Block:
    seconds = seconds_in(connection, number, start_s)
    query = select(chunk.c.tag, chunk.c.data).where(chunk.c.page == number)
    columns = {}
    for tag, data in connection.execute(query if tags is None else query.where(chunk.c.tag.in_(tags))):
        values = np.frombuffer(data, FLOAT)
        columns[tag] = values if len(values) == len(seconds) else np.broadcast_to(values, len(seconds))
    return Block(seconds, columns)


def remove(connection: Connection, numbers: Collection[int]) -> None:
    connection.execute(delete(chunk).where(chunk.c.page.in_(numbers)))
    connection.execute(delete(page).where(page.c.id.in_(numbers)))
