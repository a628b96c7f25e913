"""Open the database, a SQLite file or a PostgreSQL server's, and hand out short transactions."""

import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from importlib.resources import as_file, files
from pathlib import Path

from sqlalchemy import Connection

from riser.errors import Progress
from riser.words import say
from storage import damage
from storage.address import Server
from storage.engines import Engine, Locks, T
from storage.engines.sqlite import Sqlite
from storage.errors import Busy, NoData
from storage.errors import StorageError as StorageError

REVISIONS = (
    "0001",
    "0002",
)  # every schema that this release knows; a test checks it against Alembic
LONGEST_WAIT_S = 3600.0  # for another seat's long job
_POLL_S = 0.1


class Database:
    def __init__(
        self,
        path: Path | Server,
        busy_timeout_s: float = 5.0,
        shared: bool = True,
        sealed: bool = False,
        create: bool = True,
    ) -> None:
        """A sealed file, a backup or campaign file of today's schema, is read as it is and never written."""
        self.place = path
        self.server = path if isinstance(path, Server) else None
        self.damage: damage.Damage = set()  # the hours that have failed a checksum since it was opened
        self.on_wait: Callable[[], object] = lambda: None  # told when a job starts to wait for another seat's
        self._engine: Engine
        if isinstance(path, Server):
            from storage.engines.postgres import Postgres  # its driver is slow to import

            self._engine = Postgres(path, REVISIONS[-1])
        else:
            self._engine = Sqlite(path, busy_timeout_s, shared, sealed)
        self._engine.pool.update_execution_options(**{damage.OPTION: self.damage})
        try:
            if not sealed:
                self._upgrade(create)
        except BaseException:
            self.close()
            raise

    @property
    def path(self) -> Path:
        """Of a SQLite database."""
        assert isinstance(self.place, Path)
        return self.place

    def read(self) -> AbstractContextManager[Connection]:
        """One consistent view. Keep it short: an open reader stops SQLite's WAL from being recycled."""
        return self._engine.read()

    def write(self) -> AbstractContextManager[Connection]:
        """Writers take turns, so nothing that it reads changes before it ends. Keep it short too."""
        return self._engine.write()

    def look_up(self, find: Callable[[Connection], T]) -> T:
        """For a single query. With no transaction around it, it is one round trip to a server, not three."""
        return self._engine.look_up(find)

    def locks(self) -> AbstractContextManager[Locks]:
        return closing(self._engine.locks())

    @contextmanager
    def exclusive(self, name: str, refusal: str) -> Iterator[None]:
        with self.locks() as locks:
            if not locks.take(name):
                raise Busy(refusal)
            yield

    def wait_for(self, locks: Locks, name: str, progress: Progress, shared: bool = False) -> None:
        """Take a lock as soon as it is free. `progress` can cancel the wait."""
        if locks.take(name, shared):
            return
        self.on_wait()
        until_s = time.monotonic() + LONGEST_WAIT_S
        while not locks.take(name, shared):
            if time.monotonic() > until_s:
                raise Busy(say("Another seat is still at work on this history. Try again later."))
            progress(0.0)
            time.sleep(_POLL_S)

    def size_bytes(self, connection: Connection) -> int:
        return self._engine.size_bytes(connection)

    def close(self) -> None:
        self._engine.close()

    def _upgrade(self, create: bool) -> None:
        filled, revision = self._engine.survey()
        if filled and revision is None:
            raise StorageError(say("{} is not an RRMS database. It was left untouched.", self.place))
        if revision is not None and revision not in REVISIONS:
            raise StorageError(
                say("{} is from a newer release of RRMS. Install that one to open it.", self.place)
            )
        if not (filled or create):
            raise NoData(
                say("There is no RRMS data in {}. Run 'rrms init', or name it with --data.", self.place)
            )
        self._engine.adopt(empty=not filled)
        if revision != REVISIONS[-1]:
            self._migrate()

    def _migrate(self) -> None:
        """Of several that start at once, the first migrates, and the others find nothing left to do."""
        from alembic import command
        from alembic.config import Config

        with as_file(files("storage.migrations")) as folder, self._engine.migrating() as connection:
            config = Config(attributes={"connection": connection})
            config.set_main_option("script_location", str(folder).replace("%", "%%"))
            command.upgrade(config, "head")
