"""An open data folder or office database, with what this process knows of it."""

import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from sqlalchemy import Connection

from app.office import places
from app.office.places import Place, Server
from app.office.places import default_folder as default_folder
from limits.states import States, apply
from riser import tags
from riser.config import Riser, Site
from riser.errors import Refusal
from riser.events import LimitEvent, Shelf
from riser.timeline import Period, with_calibration
from riser.times import Clock
from riser.words import message_of, say
from storage import damage, limit_log, periods, records, scratch, shelves
from storage.database import Database
from storage.errors import StorageError
from storage.guard import DATABASE_NAME as DATABASE_NAME

if TYPE_CHECKING:
    from app.live import Live

DISCONNECTED = "disconnected_risers"
_COMINGS_AND_GOINGS = ("logged in", "logged out", "log-in failed")
_CLOCK_DOUBT_S = 86_400  # how far the computer may be ahead of GPS time


class Acquisition(Protocol):
    live: "Live"

    def now(self) -> float: ...

    def stop(self) -> None: ...


class Station:
    """The database is the truth, shared with other processes; `sync` trades changes with it.

    Limits keep running on the copy here while the database cannot be written.
    """

    def __init__(self, folder: Place | str, clock: Clock | None = None, create: bool = False) -> None:
        """Given a server, `self.folder` is this seat's own."""
        place = places.place_of(folder)
        self.place = places.with_kept_password(place) if isinstance(place, Server) else place
        self.folder = places.folder_of(place)
        self.clock = clock or Clock()
        self.database = _opened(self.place, self.folder, create)
        self.last_change = 0  # on a server, it grows when any seat changes history or the configuration
        self.trouble = ""  # why the last `sync` failed, and so why what this process knows may be old
        self.lock = threading.RLock()  # for the fields below; never held over disk or network
        self.site = Site()
        self.version = 0
        self.disconnected: frozenset[int] = frozenset()
        self.limits: States = {}
        self.shelves: dict[str, Shelf] = {}
        self.silenced: set[tuple[str, float]] = set()
        self.acquisition: Acquisition | None = None
        self._unsaved: list[LimitEvent] = []
        self._sync_lock = threading.Lock()
        self._ending: list[tuple[int, Period]] = []  # each with its riser's number
        self._outgoing: list[tuple[Period, Riser]] = []  # calibrations that a later date will end
        self._damage_raised: set[tuple[int, int]] = set()
        try:
            self.sync()
        except BaseException:
            self.database.close()
            raise

    def __enter__(self) -> "Station":
        return self

    def __exit__(self, *_: object) -> None:
        try:
            if self.acquisition:
                self.acquisition.stop()
        finally:
            self.database.close()

    @contextmanager
    def acquiring(self) -> Iterator[None]:
        """Held by the one process that acquires into this station."""
        busy = say("Another RRMS is already acquiring into {}. Stop its online mode first.", self.place)
        with self.database.exclusive("acquire", busy):
            yield
            if self.database.server:
                from storage import history  # with NumPy, which short commands do without

                with suppress(StorageError), self.database.write() as connection:
                    history.fold_all(connection)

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

    def sync(
        self,
        change: Callable[[Connection, States], list[LimitEvent]] | None = None,
        import_id: int | None = None,
    ) -> None:
        """Write unsaved events and read what others changed, in one transaction.

        `change` runs inside it, given the active limits, and returns further events, which belong to
        `import_id`. It may also alter the active limits in place.
        """
        try:
            self._sync(change, import_id)
        except StorageError as error:
            self.trouble = message_of(error)
            raise
        self.trouble = ""

    def _sync(
        self, change: Callable[[Connection, States], list[LimitEvent]] | None, import_id: int | None
    ) -> None:
        with self._sync_lock:
            self._raise_damage()
            unsaved = list(self._unsaved)
            writing = bool(unsaved or change)
            transaction = self.database.write() if writing else self.database.read()
            with transaction as connection:
                limits = apply(limit_log.active(connection), unsaved)
                limit_log.add(connection, unsaved)
                further = change(connection, limits) if change else []
                if writing:
                    limits = apply(limits, further)
                    limit_log.add(connection, further, import_id)
                    limit_log.set_active(connection, limits.values())
                site, version = self.latest_site(connection)
                # A merge can bring dates without a new version.
                ending = list(periods.ending_after(connection, self.now() - _CLOCK_DOUBT_S))
                known = version == self.version and ending == self._ending
                outgoing = self._outgoing if known else _outgoing_of(connection, site, ending)
                disconnected = frozenset(records.get_setting(connection, DISCONNECTED, ()))
                shelved = shelves.read(connection)
                last_change = (
                    records.last_audited(connection, _COMINGS_AND_GOINGS) if self.database.server else 0
                )
            with self.lock:
                self.last_change = last_change
                del self._unsaved[: len(unsaved)]
                self.limits = apply(limits, self._unsaved)
                self.site = site
                self.version = version
                self.disconnected = disconnected
                self._ending = ending
                self._outgoing = outgoing
                self.shelves = shelved

    def latest_site(self, connection: Connection) -> tuple[Site, int]:
        version = records.latest_version(connection)
        if version == self.version:
            return self.site, version
        document = records.config_document(connection, version)
        return (Site() if document is None else Site.model_validate(document)), version

    def in_force(self, riser: Riser, second: int) -> tuple[Riser, int]:
        """The riser as it is calibrated for a live second, and that calibration's version."""
        for period, then in self._outgoing:
            if then.number == riser.number and second < period.until_s:
                return then, period.version
        return riser, self.version

    def damage_warnings(self) -> list[str]:
        """A sentence for each hour that has failed a checksum since the folder was opened."""
        return [damage.words(*key) for key in sorted(self.database.damage.copy() | self._damage_raised)]

    def _raise_damage(self) -> None:
        for riser, start_s in sorted(self.database.damage.copy() - self._damage_raised):
            self._damage_raised.add((riser, start_s))
            tag = tags.full_tag(riser, "HISTORY")
            message = damage.words(riser, start_s)
            self.record([LimitEvent(self.now(), tag, "damaged", "high", "notice", message)])


def _outgoing_of(
    connection: Connection, site: Site, ending: Iterable[tuple[int, Period]]
) -> list[tuple[Period, Riser]]:
    found = []
    for number, period in ending:
        riser = site.find(number)
        then = records.riser_in(connection, period.version, number)
        if riser and then:
            found.append((period, with_calibration(riser, then)))
    return found


def _opened(place: Place, folder: Path, create: bool) -> Database:
    if isinstance(place, Path):
        _prepare(folder, create)
        return Database(folder / DATABASE_NAME)
    _prepare(folder, create=True)
    return Database(place, create=create)


def _prepare(folder: Path, create: bool) -> None:
    try:
        scratch.sweep(folder)
        if create:
            folder.mkdir(parents=True, exist_ok=True)
        elif not (folder / DATABASE_NAME).exists():
            raise Refusal(
                say("There is no RRMS data in {}. Run 'rrms init', or name it with --data.", folder)
            )
    except OSError as error:
        raise Refusal(say("Cannot use {} as the data folder: {}.", folder, error.strerror)) from None
