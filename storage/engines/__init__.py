"""All that differs between SQLite and PostgreSQL: `sqlite` and `postgres` each offer the `Engine` below."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager
from typing import Protocol, TypeVar

import sqlalchemy
from sqlalchemy import ColumnElement, Connection, Table, func, insert, select

T = TypeVar("T")


class Locks(Protocol):
    """Locks among processes and seats that outlast transactions. Those of a holder that dies are freed."""

    def take(self, name: str, shared: bool = False) -> bool:
        """Return whether it was free."""

    def check(self) -> None:
        """Refuse if they have been lost since."""

    def close(self) -> None: ...


class Engine(Protocol):
    pool: sqlalchemy.Engine

    def read(self) -> AbstractContextManager[Connection]: ...

    def write(self) -> AbstractContextManager[Connection]: ...

    def look_up(self, find: Callable[[Connection], T]) -> T: ...

    def locks(self) -> Locks: ...

    def survey(self) -> tuple[bool, str | None]:
        """Whether the database holds anything, and its schema's revision."""

    def adopt(self, empty: bool) -> None:
        """It has been found to be ours, or empty. Make it ready for `write`."""

    def migrating(self) -> AbstractContextManager[Connection]: ...

    def size_bytes(self, connection: Connection) -> int: ...

    def close(self) -> None: ...


def on_server(connection: Connection) -> bool:
    return connection.dialect.name == "postgresql"


def upsert(connection: Connection, table: Table, rows: Sequence[Mapping[str, object]]) -> None:
    """Insert rows, each in place of any with its primary key."""
    if on_server(connection):
        from storage.engines.postgres import upsert_into
    else:
        from storage.engines.sqlite import upsert_into
    if rows:
        connection.execute(upsert_into(table), rows)


def inserted_id(connection: Connection, table: Table, row: Mapping[str, object]) -> int:
    """Insert a row, and return the id that it was given."""
    key = connection.execute(insert(table), row).inserted_primary_key
    assert key is not None
    return int(key[0])


def number_or_zero(connection: Connection, aggregate: ColumnElement[int], *where: ColumnElement[bool]) -> int:
    """A sum or a maximum, which SQL makes null where there are no rows."""
    return int(connection.execute(select(func.coalesce(aggregate, 0)).where(*where)).scalar_one())
