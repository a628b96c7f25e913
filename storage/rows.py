"""Samples stored a row a second: the live tail, and those displaced by a clock step."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

import numpy as np
from sqlalchemy import Connection, Table, bindparam, insert, select

from riser.samples import Block, Row, overlay
from storage.schema import layout

FLOAT = np.dtype("<f8")
_LAYOUT_NUMBER = select(layout.c.id).where(layout.c.tags == bindparam("tags"))


def layout_number(connection: Connection, tags: Iterable[str]) -> int:
    names = ",".join(tags)
    number = connection.scalar(_LAYOUT_NUMBER, {"tags": names})
    return int(number or connection.execute(insert(layout).values(tags=names)).lastrowid)


def layout_tags(connection: Connection, number: int) -> list[str]:
    return str(connection.execute(select(layout.c.tags).where(layout.c.id == number)).scalar_one()).split(",")


def encode(connection: Connection, riser: int, second: int, row: Row) -> dict[str, object]:
    number = layout_number(connection, row)
    data = np.array(list(row.values()), FLOAT).tobytes()
    return {"riser": riser, "second": second, "layout": number, "data": data}


def fetch(connection: Connection, table: Table, riser: int, start_s: float, end_s: float) -> Sequence[Any]:
    query = select(table.c.second, table.c.layout, table.c.data).order_by(table.c.second)
    query = query.where(table.c.riser == riser, table.c.second >= start_s, table.c.second < end_s)
    return connection.execute(query).all()


def decode(connection: Connection, stored: Sequence[Any], tags: Sequence[str] | None = None) -> Block:
    """Turn fetched rows, no two of the same second, into a block."""
    blocks = []
    for number, group in groupby(sorted(stored, key=lambda row: row[1]), key=lambda row: row[1]):
        seconds, _, blobs = zip(*group, strict=True)
        names = layout_tags(connection, number)
        matrix = np.frombuffer(b"".join(blobs), FLOAT).reshape(len(seconds), len(names))
        columns = {name: matrix[:, i] for i, name in enumerate(names) if tags is None or name in tags}
        blocks.append(Block(np.array(seconds, np.int64), columns))
    return overlay(blocks)
