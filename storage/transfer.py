"""Copy a whole database between the engines, table by table, and prove the copy by reading it back."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from sqlalchemy import Connection, Table, delete, func, insert, select

from riser.errors import Progress, Refusal, part_of
from riser.words import say
from storage import history, ten_minutes
from storage.engines import number_or_zero, on_server
from storage.pages import HOUR_S
from storage.schema import hour, login_failure, metadata

_ROWS_AT_ONCE = 64  # a row can hold a megabyte or more
_NUL_AND_STAND_IN = ("\0", "\uffff")  # see storage.engines.postgres


def copy_all(source: Connection, target: Connection, progress: Progress) -> int:
    """Into empty tables, within the caller's two transactions. Return the number of rows."""
    tables = metadata.sorted_tables
    total = sum(source.execute(select(func.count()).select_from(table)).scalar_one() for table in tables)
    done = 0

    def advance(rows: int) -> None:
        nonlocal done
        done += rows
        progress(done / (2 * total))

    for table in tables:
        sent = 0
        for rows in _batches(source, table, advance):
            target.execute(insert(table), [row._asdict() for row in rows])
            sent += _digest(rows)
        if sum(_digest(rows) for rows in _batches(target, table, advance)) != sent:
            raise Refusal(say("The copy of the table {} differs from it. Nothing was kept.", table.name))
        _continue_numbering(source, target, table)
    return int(total)


def to_server(source: Connection, target: Connection, progress: Progress) -> int:
    """The same, and then what the server's views need."""
    target.execute(delete(login_failure))  # all that a database without accounts can hold
    rows = copy_all(source, target, part_of(progress, 0, 0.7))
    hours = target.execute(select(hour.c.riser, hour.c.start_s, hour.c.page)).all()
    for done, (riser, start_s, page) in enumerate(hours):
        progress(0.7 + 0.3 * done / len(hours))
        if block := history.read(source, riser, start_s, start_s + HOUR_S):
            ten_minutes.write(target, {page: ten_minutes.steps_of(riser, block)})
    history.fold_all(target)
    return rows


def _batches(connection: Connection, table: Table, advance: Callable[[int], None]) -> Iterator[Sequence[Any]]:
    with connection.execute(select(table), execution_options={"yield_per": _ROWS_AT_ONCE}) as found:
        for rows in found.partitions():
            yield rows
            advance(len(rows))


def _digest(rows: Sequence[Any]) -> int:
    """A sum of the rows' SHA-256, since each engine gives them in an order of its own."""
    total = 0
    for row in rows:
        digest = hashlib.sha256()
        for value in row:
            data = _comparable(value)
            digest.update(len(data).to_bytes(8))
            digest.update(data)
        total += int.from_bytes(digest.digest())
    return total


def _comparable(value: object) -> bytes:
    """The same on both engines: PostgreSQL's text has no NUL, and SQLite drops the sign of a zero."""
    if isinstance(value, bytes):
        return value
    if isinstance(value, str):
        value = value.replace(*_NUL_AND_STAND_IN)
    elif isinstance(value, float) and value == 0:
        value = 0.0
    return repr(value).encode()


def _continue_numbering(source: Connection, target: Connection, table: Table) -> None:
    """From the highest id that was ever given, not the highest that is left: a page's is never used again."""
    if table.autoincrement_column is None:
        return
    highest = number_or_zero(source, func.max(table.autoincrement_column))
    if last := max(highest, _engine_of(source).last_number(source, table)):
        _engine_of(target).continue_numbering(target, table, last)


def _engine_of(connection: Connection) -> Any:
    from storage.engines import postgres, sqlite

    return postgres if on_server(connection) else sqlite
