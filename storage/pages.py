"""A page: up to an hour of one riser's samples, packed and checksummed, with summaries for plots."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from sqlalchemy import Connection, bindparam, delete, insert, select

from riser.errors import Refusal
from riser.samples import EMPTY, Block, Floats, Seconds
from riser.times import readable
from riser.words import say
from storage import bundles, summaries, ten_minutes
from storage.damage import BadChecksum, checked_part, checksum, joined_parts
from storage.engines import inserted_id
from storage.rows import FLOAT, layout_number
from storage.schema import chunk, layout, page
from storage.summaries import HOUR_S as HOUR_S
from storage.summaries import MINUTE_S as MINUTE_S

_ROW_OVERHEAD = 2500  # a row's end shares a disk page, but seldom fills it
Chunks = dict[str, bytes | None]  # by bundle; None for one whose row is lost
HEAD = (page.c.present, page.c.totals, page.c.bundles, page.c.checksum, layout.c.tags)
_READ_HEAD = select(*HEAD).join(layout, layout.c.id == page.c.layout).where(page.c.id == bindparam("page"))
_READ_CHUNKS = select(chunk.c.page, chunk.c.tag, chunk.c.data).where(
    chunk.c.page.in_(bindparam("pages", expanding=True)), chunk.c.tag.in_(bindparam("names", expanding=True))
)


class DamagedPage(Refusal):
    """`whole` is what passed its checksums."""

    def __init__(self, start_s: int, whole: Block = EMPTY) -> None:
        super().__init__(say("The stored hour from {} UTC is damaged.", readable(start_s)))
        self.whole = whole


@dataclass(frozen=True)
class Encoded:
    """Made outside the transaction, so that the write lock is held for the writing alone."""

    present: bytes
    totals: bytes
    chunks: list[tuple[str, bytes, bytes]]  # a bundle's name, minutes and data
    tags: tuple[str, ...] = ()
    start_s: int = 0

    @property
    def size(self) -> int:
        """Bytes on disk, near enough."""
        sizes = (len(minutes) + len(data) for _, minutes, data in self.chunks)
        return sum(size + min(size, _ROW_OVERHEAD) for size in sizes) + len(self.present) + len(self.totals)


def hour_of(second: float) -> int:
    return int(second // HOUR_S * HOUR_S)


def encode(block: Block) -> Encoded:
    """The block lies within one hour, and is not empty."""
    start_s = hour_of(block.seconds[0])
    present = np.zeros(HOUR_S, bool)
    present[block.seconds - start_s] = True
    minutes = summaries.by_minute(block, start_s)
    minutes_of = dict(zip(block.columns, summaries.encode(minutes), strict=True))
    chunks = [
        (
            name,
            joined_parts({f"{start_s} {tag}": minutes_of[tag] for tag in tags}),
            bundles.encode({tag: block[tag] for tag in tags}, start_s),
        )
        for name, tags in bundles.grouped(block.columns).items()
    ]
    for rows in block.fast.values():
        for name, tags in bundles.grouped(rows.columns).items():
            own = Block(rows.seconds, {tag: rows[tag] for tag in tags})
            chunks.append((bundles.fast_name(name), b"", bundles.encode_fast(own, start_s)))
    totals = summaries.totals(minutes).astype(FLOAT).tobytes()
    return Encoded(np.packbits(present).tobytes(), totals, chunks, tuple(block.columns), start_s)


def head_row(connection: Connection, encoded: Encoded) -> dict[str, object]:
    names = ",".join(name for name, _, _ in encoded.chunks)
    return {
        "size": encoded.size,
        "layout": layout_number(connection, encoded.tags),
        "present": encoded.present,
        "totals": encoded.totals,
        "bundles": names,
        "checksum": head_checksum(
            encoded.start_s, ",".join(encoded.tags), names, encoded.present, encoded.totals
        ),
    }


def write(connection: Connection, encoded: Encoded) -> int:
    """Return the new page's number. It is not history until `hour` names it."""
    number = inserted_id(connection, page, head_row(connection, encoded))
    write_chunks(connection, number, encoded)
    return number


def write_chunks(connection: Connection, number: int, encoded: Encoded) -> None:
    rows = [
        {"page": number, "tag": name, "minutes": minutes, "data": data}
        for name, minutes, data in encoded.chunks
    ]
    if rows:
        connection.execute(insert(chunk), rows)


def head_checksum(start_s: int, tags: str, names: str, present: object, totals: object) -> int:
    """−1, which is no checksum, for a row that damage has left with other types."""
    if not (isinstance(present, bytes) and isinstance(totals, bytes)):
        return -1
    return checksum(f"{start_s} {tags} {names}", present, totals)


def is_whole(head: Any, start_s: int) -> bool:
    """`head` is a row with the columns of `HEAD`, or None."""
    if head is None:
        return False
    return bool(head_checksum(start_s, head.tags, head.bundles, head.present, head.totals) == head.checksum)


def _head(connection: Connection, number: int, start_s: int) -> Any:
    head = connection.execute(_READ_HEAD, {"page": number}).first()
    if not is_whole(head, start_s):
        raise DamagedPage(start_s)
    return head


def _seconds(head: Any, start_s: int) -> Seconds:
    return start_s + np.flatnonzero(np.unpackbits(np.frombuffer(head.present, np.uint8))).astype(np.int64)


def seconds_in(connection: Connection, number: int, start_s: int) -> Seconds:
    return _seconds(_head(connection, number, start_s), start_s)


def read(
    connection: Connection, number: int, start_s: int, tags: Sequence[str] | None = None, fast: bool = False
) -> Block:
    """With no `tags` it reads all, the fast rows included."""
    head = _head(connection, number, start_s)
    return unpack(head, start_s, fetch_chunks(connection, {number: head}, tags, fast)[number], tags)


def fetch_chunks(
    connection: Connection, heads: Mapping[int, Any], tags: Sequence[str] | None, fast: bool
) -> dict[int, Chunks]:
    """What these pages hold of these tags, in one query, since each is a round trip to a server."""
    names = {bundles.bundle_of(tag) for tag in tags or ()}
    if fast:
        names |= {bundles.fast_name(name) for name in names}
    found: dict[int, Chunks] = {
        number: {name: None for name in head.bundles.split(",") if name in names or (name and tags is None)}
        for number, head in heads.items()
    }
    if stored := sorted({name for own in found.values() for name in own}):
        for number, name, data in connection.execute(_READ_CHUNKS, {"pages": list(heads), "names": stored}):
            if name in found[number]:
                found[number][name] = data
    return found


def unpack(head: Any, start_s: int, chunks: Chunks, tags: Sequence[str] | None) -> Block:
    """`head` is whole."""
    seconds = _seconds(head, start_s)
    groups = bundles.grouped(head.tags.split(",") if head.tags else ())
    reader = bundles.Reader(start_s, None if tags is None else set(tags))
    columns: dict[str, Floats] = {}
    chains: dict[str, Block] = {}
    for name, blob in chunks.items():
        if name in groups:
            columns |= reader.columns(blob, groups[name], len(seconds))
        elif rows := reader.fast_rows(blob):
            known = chains.get(bundles.chain_of(name), EMPTY).columns
            chains[bundles.chain_of(name)] = Block(rows.seconds, {**known, **rows.columns})
    block = Block(seconds, columns, chains)
    if reader.damaged:
        raise DamagedPage(start_s, block)
    return block


def check(connection: Connection, number: int, start_s: int) -> None:
    """Read every byte of the page, its summaries too."""
    read(connection, number, start_s)
    query = select(chunk.c.tag, chunk.c.minutes).where(chunk.c.page == number)
    minutes = {row[0]: row[1] for row in connection.execute(query)}
    try:
        for name, tags in bundles.grouped(_head(connection, number, start_s).tags.split(",")).items():
            for index, tag in enumerate(tags):
                checked_part(minutes.get(name), index, f"{start_s} {tag}")
    except BadChecksum:
        raise DamagedPage(start_s) from None


def remove(connection: Connection, numbers: Collection[int]) -> None:
    ten_minutes.remove(connection, numbers)
    connection.execute(delete(chunk).where(chunk.c.page.in_(numbers)))
    connection.execute(delete(page).where(page.c.id.in_(numbers)))
