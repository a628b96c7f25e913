"""SQLite: a vessel's station, a backup or a campaign file."""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from functools import cache, partial
from pathlib import Path

from filelock import FileLock, Timeout
from sqlalchemy import URL, Connection, Insert, Table, create_engine, event, exc, insert

from riser.words import say
from storage.engines import T
from storage.errors import StorageError
from storage.uri import sqlite_uri

_WAL_LIMIT_BYTES = 16 << 20
# Taking the lock first: a reader that later writes fails at once instead of waiting.
_WRITE = "BEGIN IMMEDIATE"


class Sqlite:
    def __init__(self, path: Path, busy_timeout_s: float, shared: bool, sealed: bool) -> None:
        self._path = path
        self._shared = shared
        self.pool = create_engine(
            URL.create("sqlite", database=str(path)),
            creator=partial(_connect, path, busy_timeout_s, sealed),
            max_overflow=-1,
        )
        event.listen(self.pool, "connect", _prepare)

    def read(self) -> AbstractContextManager[Connection]:
        return self._transaction("BEGIN")

    def write(self) -> AbstractContextManager[Connection]:
        return self._transaction(_WRITE)

    def look_up(self, find: Callable[[Connection], T]) -> T:
        with self.read() as connection:
            return find(connection)

    def migrating(self) -> AbstractContextManager[Connection]:
        return self.write()

    def locks(self) -> "FileLocks":
        return FileLocks(self._path.parent)

    def survey(self) -> tuple[bool, str | None]:
        with self.read() as connection:
            names = connection.exec_driver_sql("SELECT name FROM sqlite_master").scalars().all()
            if "alembic_version" not in names:
                return bool(names), None
            return True, connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()

    def adopt(self, empty: bool) -> None:
        with self._transaction(None) as connection:
            if empty:
                # These can only be chosen now. The second lets the circular buffer hand space back.
                connection.exec_driver_sql("PRAGMA page_size = 16384")
                connection.exec_driver_sql("PRAGMA auto_vacuum = INCREMENTAL")
            connection.exec_driver_sql("PRAGMA journal_mode = WAL")

    def size_bytes(self, connection: Connection) -> int:
        return self._path.stat().st_size

    def close(self) -> None:
        self.pool.dispose()

    @contextmanager
    def _transaction(self, begin: str | None) -> Iterator[Connection]:
        try:
            with self.pool.begin() as connection:
                if begin == _WRITE:
                    with self._turn():
                        connection.exec_driver_sql(begin)
                elif begin:
                    connection.exec_driver_sql(begin)
                yield connection
        except exc.DBAPIError as error:
            if not isinstance(error.orig, sqlite3.Error):
                raise  # a server's, inside this transaction
            raise StorageError(say("The database {} cannot be used: {}.", self._path, error.orig)) from error
        except sqlite3.Error as error:
            raise StorageError(say("The database {} cannot be used: {}.", self._path, error)) from error

    @contextmanager
    def _turn(self) -> Iterator[None]:
        """SQLite's writers do not queue. This turnstile keeps an import from starving the live samples."""
        turnstile = FileLock(self._path.with_name("write.lock"))
        with suppress(OSError):
            if self._shared:
                turnstile.acquire(timeout=1, poll_interval=0.002)
        try:
            yield
        finally:
            turnstile.release()


class FileLocks:
    """Beside the database. None is shared: one computer runs one such job at a time."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._held = ExitStack()

    def take(self, name: str, shared: bool = False) -> bool:
        lock = FileLock(self._folder / f"{name}.lock", thread_local=False)
        try:
            lock.acquire(blocking=False)
        except Timeout:
            return False
        self._held.callback(lock.release)
        return True

    def check(self) -> None:
        """They are lost only with the process."""

    def close(self) -> None:
        self._held.close()


@cache
def upsert_into(table: Table) -> Insert:
    return insert(table).prefix_with("OR REPLACE")


def last_number(connection: Connection, table: Table) -> int:
    """The highest id that the table has ever given, or 0 if it keeps no count."""
    query = "SELECT coalesce(max(seq), 0) FROM sqlite_sequence WHERE name = ?"
    return int(connection.exec_driver_sql(query, (table.name,)).scalar_one())


def continue_numbering(connection: Connection, table: Table, last: int) -> None:
    """After rows have come with their own ids."""
    if table.dialect_options["sqlite"]["autoincrement"]:
        connection.exec_driver_sql("DELETE FROM sqlite_sequence WHERE name = ?", (table.name,))
        connection.exec_driver_sql("INSERT INTO sqlite_sequence VALUES (?, ?)", (table.name, last))


def _connect(path: Path, busy_timeout_s: float, sealed: bool) -> sqlite3.Connection:
    name = f"{sqlite_uri(path.resolve())}?immutable=1" if sealed else str(path)
    return sqlite3.connect(name, timeout=busy_timeout_s, check_same_thread=False, uri=sealed)


def _prepare(connection: sqlite3.Connection, _: object) -> None:
    connection.isolation_level = None  # we send BEGIN ourselves, so that migrations are atomic too
    connection.execute("PRAGMA synchronous = FULL")  # a ship's notebook loses power
    connection.execute("PRAGMA secure_delete = FAST")  # evicting an hour must not rewrite it
    connection.execute("PRAGMA wal_autocheckpoint = 500")
    connection.execute(f"PRAGMA journal_size_limit = {_WAL_LIMIT_BYTES}")
