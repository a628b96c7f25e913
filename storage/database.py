"""Open the database and hand out short transactions."""

import sqlite3
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from importlib.resources import as_file, files
from pathlib import Path

from sqlalchemy import URL, Connection, create_engine, event, exc

from riser.errors import Refusal

REVISIONS = ("0001",)  # every schema this release knows, oldest first; a test checks it against Alembic
_WAL_LIMIT_BYTES = 16 << 20


class StorageError(Refusal):
    """The database is full, locked or damaged."""


class Database:
    def __init__(self, path: Path, busy_timeout_s: float = 5.0) -> None:
        self.path = path
        self._engine = create_engine(
            URL.create("sqlite", database=str(path)),
            connect_args={"timeout": busy_timeout_s},
            max_overflow=-1,
        )
        event.listen(self._engine, "connect", _prepare)
        try:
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
                    connection.exec_driver_sql(begin)
                yield connection
        except exc.DBAPIError as error:
            raise StorageError(f"The database {self.path} cannot be used: {error.orig}.") from error

    def _upgrade(self) -> None:
        with self.read() as connection:
            names = connection.exec_driver_sql("SELECT name FROM sqlite_master").scalars().all()
            revision = None
            if "alembic_version" in names:
                revision = connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
        if names and revision is None:
            raise StorageError(f"{self.path} is not an RRMS database. It was left untouched.")
        if revision is not None and revision not in REVISIONS:
            raise StorageError(f"{self.path} is from a newer release of RRMS. Install that one to open it.")
        with self._transaction(None) as connection:
            if not names:
                # Can only be chosen now; it lets a circular buffer hand space back.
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


def _prepare(connection: sqlite3.Connection, _: object) -> None:
    connection.isolation_level = None  # we send BEGIN ourselves, so that migrations are atomic too
    connection.execute("PRAGMA synchronous = FULL")  # a ship's notebook loses power
    connection.execute(f"PRAGMA journal_size_limit = {_WAL_LIMIT_BYTES}")
