"""The fatigue ledger's rows. What the counts in them mean is for `analysis.pieces` and `app.ledger`."""

import math
import zlib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from sqlalchemy import ColumnElement, Connection, Table, bindparam, delete, func, insert, select

from riser.samples import Flags
from storage import history
from storage.bounds import within
from storage.damage import checksum
from storage.engines import number_or_zero
from storage.pages import HOUR_S
from storage.schema import (
    displaced,
    hour,
    import_record,
    ledger_day,
    ledger_end,
    ledger_hour,
    ledger_mark,
    ledger_piece,
    ledger_total,
    offer,
    tail,
    undo,
)

DAY_S = 86_400
_PIECES = (
    select(*(column for column in ledger_piece.c if column.name != "riser"))
    .where(
        ledger_piece.c.riser == bindparam("riser"),
        ledger_piece.c.start_s >= bindparam("first_s"),
        ledger_piece.c.start_s < bindparam("end_s"),
    )
    .order_by(*ledger_piece.primary_key)
)


@dataclass(frozen=True)
class StoredPiece:
    start_s: int
    source: str
    about: str
    present: bytes
    counted: bytes
    data: bytes
    kept: int = 0
    import_id: int = 0
    whole: bool = True  # it passed its checksum

    @property
    def checksum(self) -> int:
        return checksum(f"{self.start_s} {self.source} {self.about}", self.present, self.counted, self.data)


@dataclass(frozen=True)
class Mark:
    pages: str
    tail: str


def packed_seconds(flags: Flags) -> bytes:
    return zlib.compress(np.packbits(flags).tobytes(), 1)


def seconds_in(data: bytes) -> Flags:
    return np.unpackbits(np.frombuffer(zlib.decompress(data), np.uint8)).astype(bool)


def history_mark(
    connection: Connection, riser: int, start_s: float = -math.inf, end_s: float = math.inf
) -> Mark:
    """It changes with any sample of these hours, since a changed hour has a page with a new, higher id."""
    pages = select(func.count(), func.sum(hour.c.page), func.max(hour.c.page)).where(
        hour.c.riser == riser, within(hour.c.start_s, start_s - HOUR_S + 1, end_s)
    )
    live = select(func.count(), func.max(tail.c.second)).where(
        tail.c.riser == riser, within(tail.c.second, start_s, end_s)
    )
    # A live second that a better clock replaces leaves the tail as long as it was.
    replaced = select(func.count()).where(
        displaced.c.riser == riser, within(displaced.c.second, start_s, end_s)
    )
    live = live.add_columns(replaced.scalar_subquery())
    return Mark(*(" ".join(map(str, connection.execute(query).one())) for query in (pages, live)))


def hour_versions(
    connection: Connection, riser: int, start_s: float = -math.inf, end_s: float = math.inf
) -> dict[int, str]:
    """For each hour with samples, a text that changes with them."""
    folded = select(hour.c.start_s, hour.c.page).where(
        hour.c.riser == riser, within(hour.c.start_s, start_s, end_s)
    )
    found = {row[0]: str(row[1]) for row in connection.execute(folded)}
    for hour_s, writes in history.live_writes(connection, riser, start_s, end_s).items():
        found[hour_s] = f"{found.get(hour_s, '')}+{writes}"
    return found


def hour_stamps(
    connection: Connection, riser: int, start_s: float = -math.inf, end_s: float = math.inf
) -> dict[int, str]:
    query = select(ledger_hour.c.start_s, ledger_hour.c.stamp).where(
        ledger_hour.c.riser == riser, within(ledger_hour.c.start_s, start_s, end_s)
    )
    return {row[0]: row[1] for row in connection.execute(query)}


def forget_hours(connection: Connection, riser: int, starts: Collection[int]) -> None:
    """Drop what can be counted again of these hours, and their days."""
    own = ledger_piece.c
    connection.execute(delete(ledger_piece).where(own.riser == riser, own.start_s.in_(starts), own.kept == 0))
    connection.execute(
        delete(ledger_hour).where(ledger_hour.c.riser == riser, ledger_hour.c.start_s.in_(starts))
    )
    forget_days(connection, riser, {start_s // DAY_S * DAY_S for start_s in starts})


def forget_days(connection: Connection, riser: int, starts: Collection[int]) -> None:
    for table in (ledger_day, ledger_end):
        connection.execute(delete(table).where(table.c.riser == riser, table.c.start_s.in_(starts)))
    set_mark(connection, riser, None)


def add_hours(
    connection: Connection, riser: int, stamps: Mapping[int, tuple[str, int]], new: Sequence[StoredPiece]
) -> None:
    """`stamps` gives each hour's stamp, and the import that brought all of it."""
    rows = [
        {"riser": riser, "start_s": start_s, "stamp": stamp, "import_id": import_id}
        for start_s, (stamp, import_id) in stamps.items()
    ]
    if rows:
        connection.execute(insert(ledger_hour), rows)
    _add_pieces(connection, riser, new)


def _add_pieces(connection: Connection, riser: int, new: Sequence[StoredPiece]) -> None:
    rows = [
        {key: value for key, value in vars(piece).items() if key != "whole"}
        | {"riser": riser, "checksum": piece.checksum}
        for piece in new
    ]
    if rows:
        connection.execute(insert(ledger_piece), rows)


def pieces(connection: Connection, riser: int, start_s: int, end_s: int) -> list[StoredPiece]:
    """Of the hours that start in this interval, in order."""
    found = []
    for row in connection.execute(_PIECES, {"riser": riser, "first_s": start_s, "end_s": end_s}):
        present, counted, data = (bytes(blob) for blob in (row.present, row.counted, row.data))
        piece = StoredPiece(
            row.start_s, row.source, row.about, present, counted, data, row.kept, row.import_id
        )
        found.append(piece if piece.checksum == row.checksum else replace(piece, whole=False))
    return found


def days_with_pieces(
    connection: Connection, riser: int, start_s: float = -math.inf, end_s: float = math.inf
) -> list[int]:
    own = ledger_piece.c
    query = (
        select(own.start_s // DAY_S).where(own.riser == riser, within(own.start_s, start_s, end_s)).distinct()
    )
    return sorted(number * DAY_S for number in connection.scalars(query))


def kept_risers(connection: Connection) -> dict[int, tuple[int, int]]:
    """By riser, the first and the last hour that outlived its samples."""
    own = ledger_piece.c
    query = select(own.riser, func.min(own.start_s), func.max(own.start_s)).where(own.kept != 0)
    return {row[0]: (row[1], row[2]) for row in connection.execute(query.group_by(own.riser))}


def keep(connection: Connection, riser: int, new: Sequence[StoredPiece], import_id: int) -> int:
    """Take in pieces without their samples. Return how many hours gained one."""
    starts = {piece.start_s for piece in new}
    own = ledger_piece.c
    query = select(own.start_s, own.source, own.kept, own.import_id).where(
        own.riser == riser, own.start_s.in_(starts)
    )
    owners: dict[tuple[int, str, int], set[int]] = {}
    for start_s, source, kept, owner in connection.execute(query):
        owners.setdefault((start_s, source, kept), set()).add(owner)
    rows = []
    gained = set()
    for piece in (each for each in new if each.whole and each.data):
        kept = piece.checksum + 1  # never 0, which marks a piece that has its samples
        key = (piece.start_s, piece.source, kept)
        if key not in owners:
            gained.add(piece.start_s)
        # A second copy stands in if the import that brought the first is undone.
        if owners.setdefault(key, set()).isdisjoint({0, import_id}):
            owners[key].add(import_id)
            rows.append(replace(piece, kept=kept, import_id=import_id))
    if rows:
        forget_hours(connection, riser, {piece.start_s for piece in rows})
        _add_pieces(connection, riser, rows)
    return len(gained)


def keep_hour(connection: Connection, riser: int, start_s: int) -> None:
    """Its samples are about to be evicted."""

    def there(table: Table) -> ColumnElement[bool]:
        return (table.c.riser == riser) & (table.c.start_s == start_s)

    owner = number_or_zero(connection, func.max(ledger_hour.c.import_id), there(ledger_hour))
    for table in (undo, offer):
        if connection.scalar(select(func.count(table.c.page)).where(there(table))):
            owner = 0  # undoing would have put other samples in its place
    stored = [piece for piece in pieces(connection, riser, start_s, start_s + 1) if piece.whole]
    own = [piece for piece in stored if not piece.kept]
    for old in (piece for piece in stored if piece.kept):
        if any(_supersedes(new, old) for new in own):
            which = (ledger_piece.c.source == old.source, ledger_piece.c.kept == old.kept)
            connection.execute(delete(ledger_piece).where(there(ledger_piece), *which))
            owner = 0
    forget_hours(connection, riser, [start_s])
    keep(connection, riser, own, owner)


def _supersedes(new: StoredPiece, old: StoredPiece) -> bool:
    """Whether all of an evicted count's seconds came again, and were counted otherwise."""
    if new.source.split()[0] != old.source.split()[0] or new.checksum == old.checksum:
        return False
    return not (seconds_in(old.counted) & ~seconds_in(new.present)).any()


def undone_imports(connection: Connection) -> list[int]:
    query = select(import_record.c.id).where(import_record.c.undone_by != "")
    return list(connection.scalars(query.order_by(import_record.c.id)))


def drop_undone(connection: Connection, riser: int) -> None:
    undone = select(import_record.c.id).where(import_record.c.undone_by != "")
    # The + 0 keeps the planner off the riser's index, and on the import's.
    theirs = (ledger_piece.c.riser + 0 == riser, ledger_piece.c.import_id.in_(undone))
    starts = connection.scalars(select(ledger_piece.c.start_s).where(*theirs)).all()
    for first in range(0, len(starts), 1000):
        forget_hours(connection, riser, starts[first : first + 1000])
    if starts:
        connection.execute(delete(ledger_piece).where(*theirs))


def _of_spot(table: Table, riser: int, hot_spot: str) -> ColumnElement[bool]:
    return (table.c.riser == riser) & (table.c.hot_spot == hot_spot)


def day_stamps(connection: Connection, riser: int, hot_spot: str) -> dict[int, tuple[str, int]]:
    """Each day's own stamp, and that of the end that it leaves open."""
    own = ledger_day.c
    query = select(own.start_s, own.stamp, own.end_stamp).where(_of_spot(ledger_day, riser, hot_spot))
    return {row[0]: (row[1], row[2]) for row in connection.execute(query)}


def days(connection: Connection, riser: int, hot_spot: str) -> dict[int, bytes | None]:
    """Oldest first. None for one that fails its checksum."""
    own = ledger_day.c
    query = select(own.start_s, own.checksum, own.data).where(_of_spot(ledger_day, riser, hot_spot))
    return {
        start_s: bytes(data) if checksum(str(start_s), data) == expected else None
        for start_s, expected, data in connection.execute(query.order_by(own.start_s)).all()
    }


def open_end(connection: Connection, riser: int, hot_spot: str, start_s: int) -> bytes:
    """Empty if the day has none, or if it fails its checksum."""

    def of_the_day(table: Table) -> ColumnElement[bool]:
        return _of_spot(table, riser, hot_spot) & (table.c.start_s == start_s)

    data = connection.scalar(select(ledger_end.c.open_end).where(of_the_day(ledger_end)))
    expected = connection.scalar(select(ledger_day.c.end_stamp).where(of_the_day(ledger_day)))
    return bytes(data) if data and zlib.crc32(data) == expected else b""


def put_day(
    connection: Connection, riser: int, hot_spot: str, start_s: int, stamp: str, data: bytes, end: bytes
) -> int:
    """Return the stamp of its open end."""
    key = {"riser": riser, "hot_spot": hot_spot, "start_s": start_s}
    for table in (ledger_day, ledger_end):
        connection.execute(delete(table).where(_of_spot(table, riser, hot_spot), table.c.start_s == start_s))
    row = {"stamp": stamp, "end_stamp": zlib.crc32(end), "checksum": checksum(str(start_s), data)}
    connection.execute(insert(ledger_day), key | row | {"data": data})
    connection.execute(insert(ledger_end), key | {"open_end": end})
    return zlib.crc32(end)


def put_totals(connection: Connection, riser: int, totals: Sequence[Mapping[str, object]]) -> None:
    """These are all of the riser's hot spots: the days of any other go."""
    names = [total["hot_spot"] for total in totals]
    for table in (ledger_day, ledger_end):
        connection.execute(delete(table).where(table.c.riser == riser, table.c.hot_spot.not_in(names)))
    connection.execute(delete(ledger_total).where(ledger_total.c.riser == riser))
    if totals:
        connection.execute(insert(ledger_total), [{**total, "riser": riser} for total in totals])


def verdicts(connection: Connection, riser: int) -> dict[str, str]:
    own = ledger_total.c
    query = select(own.hot_spot, own.verdict).where(own.riser == riser)
    return dict(sorted((row[0], row[1]) for row in connection.execute(query)))


def mark(connection: Connection, riser: int) -> Mark | None:
    query = select(ledger_mark.c.pages, ledger_mark.c.tail).where(ledger_mark.c.riser == riser)
    row = connection.execute(query).first()
    return Mark(*row) if row else None


def set_mark(connection: Connection, riser: int, new: Mark | None) -> None:
    connection.execute(delete(ledger_mark).where(ledger_mark.c.riser == riser))
    if new:
        connection.execute(insert(ledger_mark), {"riser": riser, "pages": new.pages, "tail": new.tail})


def kept_hours(connection: Connection, riser: int) -> int:
    """Of the hours that have outlived their samples."""
    own = ledger_piece.c
    query = select(func.count(own.start_s.distinct())).where(own.riser == riser, own.kept != 0)
    return int(connection.execute(query).scalar_one())
