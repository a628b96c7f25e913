"""Samples stored a row a second: the live tail, and those displaced by a clock step."""

import json
from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from typing import Any

import numpy as np
from sqlalchemy import Connection, Table, bindparam, select

from riser.samples import Block, Floats, Missing, Row, overlay
from storage import damage
from storage.bounds import within
from storage.engines import inserted_id
from storage.schema import layout
from storage.summaries import HOUR_S

FLOAT = np.dtype("<f8")
_LAYOUT_NUMBER = select(layout.c.id).where(layout.c.tags == bindparam("tags"))


def layout_number(connection: Connection, tags: Iterable[str]) -> int:
    names = ",".join(tags)
    number = connection.scalar(_LAYOUT_NUMBER, {"tags": names})
    return int(number or inserted_id(connection, layout, {"tags": names}))


def layout_tags(connection: Connection, number: int) -> list[str]:
    return str(connection.execute(select(layout.c.tags).where(layout.c.id == number)).scalar_one()).split(",")


def encode(
    connection: Connection, riser: int, second: int, row: Row, fast: Mapping[str, Block] | None = None
) -> dict[str, object]:
    number = layout_number(connection, row)
    data = np.array(list(row.values()), FLOAT).tobytes()
    readings = _encoded_fast(fast) if fast else None
    return {
        "riser": riser,
        "second": second,
        "layout": number,
        "data": data,
        "fast": readings,
        "checksum": row_checksum(riser, second, ",".join(row), data, readings),
    }


def row_checksum(riser: int, second: int, names: str, data: bytes, fast: bytes | None) -> int:
    return damage.checksum(f"{riser} {second} {names}", data, fast or b"")


def fetch(connection: Connection, table: Table, riser: int, start_s: float, end_s: float) -> Sequence[Any]:
    """Each row's second, layout, values and fast rows. A damaged one has only missing values."""
    query = select(table.c.second, table.c.layout, table.c.data, table.c.fast, table.c.checksum)
    query = query.where(table.c.riser == riser, within(table.c.second, start_s, end_s))
    stored = connection.execute(query.order_by(table.c.second, *table.primary_key)).all()
    known = select(layout.c.id, layout.c.tags).where(layout.c.id.in_({row.layout for row in stored}))
    names = {row[0]: row[1] for row in connection.execute(known)} if stored else {}
    found = []
    for second, number, data, fast, expected in stored:
        intact = isinstance(data, bytes) and isinstance(fast, bytes | None)
        if intact and row_checksum(riser, second, names.get(number, ""), data, fast) == expected:
            found.append((second, number, data, fast))
            continue
        damage.note(connection, riser, second // HOUR_S * HOUR_S)
        if number in names:
            lost = np.full(names[number].count(",") + 1, Missing.DAMAGED.nan, FLOAT)
            found.append((second, number, lost.tobytes(), None))
    return found


def decode(
    connection: Connection, stored: Sequence[Any], tags: Sequence[str] | None = None, fast: bool = False
) -> Block:
    """Turn fetched rows, no two of the same second, into a block. With no `tags`, fast rows come too."""
    blocks = []
    for number, group in groupby(sorted(stored, key=lambda row: row[1]), key=lambda row: row[1]):
        own = list(group)
        columns = _columns(layout_tags(connection, number), [row[2] for row in own], tags)
        blocks.append(Block(np.array([row[0] for row in own], np.int64), columns))
    block = overlay(blocks)
    if not (fast or tags is None):
        return block
    return Block(block.seconds, block.columns, _decoded_fast([row[3] for row in stored if row[3]], tags))


def _columns(names: Sequence[str], blobs: Sequence[bytes], tags: Sequence[str] | None) -> dict[str, Floats]:
    matrix = np.frombuffer(b"".join(blobs), FLOAT).reshape(-1, len(names))
    return {name: matrix[:, i] for i, name in enumerate(names) if tags is None or name in tags}


def _encoded_fast(fast: Mapping[str, Block]) -> bytes:
    """A line of JSON with each chain's name, rows and tags; then each chain's matrix, its times first."""
    head = [(chain, len(rows), ",".join(rows.columns)) for chain, rows in fast.items()]
    matrices = (np.column_stack([rows.seconds, *rows.columns.values()]) for rows in fast.values())
    return json.dumps(head).encode() + b"\n" + b"".join(each.astype(FLOAT).tobytes() for each in matrices)


def _decoded_fast(blobs: Sequence[bytes], tags: Sequence[str] | None) -> dict[str, Block]:
    matrices: dict[tuple[str, str], list[bytes]] = {}
    for blob in blobs:
        head, _, body = blob.partition(b"\n")
        for chain, count, names in json.loads(head):
            size = FLOAT.itemsize * count * (names.count(",") + 2)
            matrices.setdefault((chain, names), []).append(body[:size])
            body = body[size:]
    chains: dict[str, list[Block]] = {}
    for (chain, names), own in matrices.items():
        columns = _columns(["", *names.split(",")], own, None if tags is None else ["", *tags])
        chains.setdefault(chain, []).append(Block(columns.pop("").astype(np.int64), columns))
    return {chain: overlay(parts) for chain, parts in chains.items()}
