"""An open data folder, with what this process knows of it."""

import sys
import threading
from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Protocol

import platformdirs
from sqlalchemy import Connection

from limits.states import States, apply
from riser.config import Site
from riser.errors import Refusal
from riser.events import LimitEvent
from riser.times import Clock
from riser.words import say
from storage import limit_log, records
from storage.database import Database
from storage.files import exclusive

DATABASE_NAME = "rrms.sqlite"
DISCONNECTED = "disconnected_risers"


def default_folder() -> Path:
    # On Windows, ProgramData: the notebook's users share one history.
    shared = sys.platform == "win32"
    return (platformdirs.site_data_path if shared else platformdirs.user_data_path)("RRMS", appauthor=False)


class Acquisition(Protocol):
    def now(self) -> float: ...

    def stop(self) -> None: ...


class Station:
    """The database is the truth, shared with other processes; `sync` trades changes with it.

    Limits keep running on the copy here while the database cannot be written.
    """

    def __init__(self, folder: Path, clock: Clock | None = None, create: bool = False) -> None:
        self.folder, self.clock = folder, clock or Clock()
        try:
            if create:
                folder.mkdir(parents=True, exist_ok=True)
            elif not (folder / DATABASE_NAME).exists():
                raise Refusal(
                    say("There is no RRMS data in {}. Run 'rrms init', or name it with --data.", folder)
                )
        except OSError as error:
            raise Refusal(say("Cannot use {} as the data folder: {}.", folder, error.strerror)) from None
        self.database = Database(folder / DATABASE_NAME)
        self.lock = threading.RLock()  # for the fields below; never held over disk or network
        self.site, self.version = Site(), 0
        self.disconnected: frozenset[int] = frozenset()
        self.limits: States = {}
        self.silenced: set[tuple[str, float]] = set()
        self.acquisition: Acquisition | None = None
        self._unsaved: list[LimitEvent] = []
        self._sync_lock = threading.Lock()
        self.sync()

    def __enter__(self) -> "Station":
        return self

    def __exit__(self, *_: object) -> None:
        try:
            if self.acquisition:
                self.acquisition.stop()
        finally:
            self.database.close()

    def acquiring(self) -> AbstractContextManager[None]:
        """Held by the one process that acquires into this folder."""
        return exclusive(
            self.folder / "acquire.lock",
            say("Another RRMS is already acquiring into {}. Stop its online mode first.", self.folder),
        )

    def now(self) -> float:
        """UTC: the sampler's while acquiring, else the computer's."""
        acquisition = self.acquisition
        return acquisition.now() if acquisition else self.clock.wall()

    def record(self, events: Iterable[LimitEvent]) -> None:
        """Take effect now; be written by the next `sync`."""
        with self.lock:
            if events := list(events):
                self._unsaved += events
                self.limits = apply(self.limits, events)

    def sync(self, change: Callable[[Connection, States], list[LimitEvent]] | None = None) -> None:
        """Write unsaved events and read what others changed, in one transaction.

        `change` runs inside it, given the active limits, and returns further events.
        """
        with self._sync_lock:
            unsaved = list(self._unsaved)
            with self.database.write() if unsaved or change else self.database.read() as connection:
                limits = apply(limit_log.active(connection), unsaved)
                further = change(connection, limits) if change else []
                if unsaved or further:
                    limits = apply(limits, further)
                    limit_log.add(connection, unsaved + further)
                    limit_log.set_active(connection, limits.values())
                site, version = self.latest_site(connection)
                disconnected = frozenset(records.get_setting(connection, DISCONNECTED, ()))
            with self.lock:
                del self._unsaved[: len(unsaved)]
                self.limits = apply(limits, self._unsaved)
                self.site, self.version, self.disconnected = site, version, disconnected

    def latest_site(self, connection: Connection) -> tuple[Site, int]:
        version = records.latest_version(connection)
        if version == self.version:
            return self.site, version
        return Site.model_validate(records.config_document(connection, version)), version
