"""Open the database and hand out short transactions."""

import sqlite3
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from functools import partial
from importlib.resources import as_file, files
from pathlib import Path

from filelock import FileLock
from sqlalchemy import URL, Connection, create_engine, event, exc

from riser.errors import Refusal
from riser.words import say
from storage import damage
from storage.uri import sqlite_uri

REVISIONS = (
    "0001",
    "0002",
)  # every schema that this release knows; a test checks it against Alembic
_WAL_LIMIT_BYTES = 16 << 20


class StorageError(Refusal):
    """The database is full, locked or damaged."""

    @property
    def damaged(self) -> bool:
        cause = getattr(self.__cause__, "orig", self.__cause__)
        return getattr(cause, "sqlite_errorcode", 0) & 0xFF in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)


class Database:
    def __init__(
        self, path: Path, busy_timeout_s: float = 5.0, shared: bool = True, sealed: bool = False
    ) -> None:
        """A sealed file, a backup or campaign file of today's schema, is read as it is and never written."""
        self.path, self._shared = path, shared
        self.damage: damage.Damage = set()  # the hours that have failed a checksum since it was opened
        self._engine = create_engine(
            URL.create("sqlite", database=str(path)),
            creator=partial(_connect, path, busy_timeout_s, sealed),
            max_overflow=-1,
            execution_options={damage.OPTION: self.damage},
        )
        event.listen(self._engine, "connect", _prepare)
        try:
            if not sealed:
                self._upgrade()
        except BaseException:
            self.close()
            raise

    def read(self) -> AbstractContextManager[Connection]:
        """One consistent view. Keep it short: an open reader stops the WAL from being recycled."""
        return self._transaction("BEGIN")

    def write(self) -> AbstractContextManager[Connection]:
        # Taking the lock first: a reader that later writes fails at once instead of waiting.
        return self._transaction("BEGIN IMMEDIATE")

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def _transaction(self, begin: str | None) -> Iterator[Connection]:
        try:
            with self._engine.begin() as connection:
                if begin:
                    with self._turn() if begin != "BEGIN" else nullcontext():
                        connection.exec_driver_sql(begin)
                yield connection
        except exc.DBAPIError as error:
            raise StorageError(say("The database {} cannot be used: {}.", self.path, error.orig)) from error
        except sqlite3.Error as error:
            raise StorageError(say("The database {} cannot be used: {}.", self.path, error)) from error

    @contextmanager
    def _turn(self) -> Iterator[None]:
        """SQLite's writers do not queue. This turnstile keeps an import from starving the live samples."""
        turnstile = FileLock(self.path.with_name("write.lock"))
        with suppress(OSError):
            if self._shared:
                turnstile.acquire(timeout=1, poll_interval=0.002)
        try:
            yield
        finally:
            turnstile.release()

    def _upgrade(self) -> None:
        with self.read() as connection:
            names = connection.exec_driver_sql("SELECT name FROM sqlite_master").scalars().all()
            revision = None
            if "alembic_version" in names:
                revision = connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
        if names and revision is None:
            raise StorageError(say("{} is not an RRMS database. It was left untouched.", self.path))
        if revision is not None and revision not in REVISIONS:
            raise StorageError(
                say("{} is from a newer release of RRMS. Install that one to open it.", self.path)
            )
        with self._transaction(None) as connection:
            if not names:
                # These can only be chosen now. The second lets the circular buffer hand space back.
                connection.exec_driver_sql("PRAGMA page_size = 16384")
                connection.exec_driver_sql("PRAGMA auto_vacuum = INCREMENTAL")
            connection.exec_driver_sql("PRAGMA journal_mode = WAL")
        if revision != REVISIONS[-1]:
            self._migrate()

    def _migrate(self) -> None:
        from alembic import command
        from alembic.config import Config

        with as_file(files("storage.migrations")) as folder, self.write() as connection:
            config = Config(attributes={"connection": connection})
            config.set_main_option("script_location", str(folder).replace("%", "%%"))
            command.upgrade(config, "head")


def _connect(path: Path, busy_timeout_s: float, sealed: bool) -> sqlite3.Connection:
    name = f"{sqlite_uri(path.resolve())}?immutable=1" if sealed else str(path)
    return sqlite3.connect(name, timeout=busy_timeout_s, check_same_thread=False, uri=sealed)


def _prepare(connection: sqlite3.Connection, _: object) -> None:
    connection.isolation_level = None  # we send BEGIN ourselves, so that migrations are atomic too
    connection.execute("PRAGMA synchronous = FULL")  # a ship's notebook loses power
    connection.execute("PRAGMA secure_delete = FAST")  # evicting an hour must not rewrite it
    connection.execute("PRAGMA wal_autocheckpoint = 500")
    connection.execute(f"PRAGMA journal_size_limit = {_WAL_LIMIT_BYTES}")
