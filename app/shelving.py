"""Put limits on the shelf, and take them off it. Each step is an event in the limit log."""

from collections.abc import Collection, Sequence
from contextlib import suppress

from sqlalchemy import Connection

from app.station import Station
from limits.states import States
from riser.events import EventKind, LimitEvent, Shelf
from riser.times import readable
from riser.words import say
from storage import shelves
from storage.database import StorageError

LONGEST_S = 30 * 86_400


def in_force(station: Station) -> dict[str, Shelf]:
    """By the clock, so that a shelf ends on time even while the database cannot be written."""
    now_s = station.now()
    return {key: shelf for key, shelf in station.shelves.items() if now_s < shelf.until_s}


def shelve(station: Station, new: Sequence[Shelf]) -> None:
    """A limit that is already shelved takes the new reason and expiry."""

    def change(connection: Connection, _: States) -> list[LimitEvent]:
        shelves.write(connection, (shelves.read(connection) | {shelf.id: shelf for shelf in new}).values())
        return [_shelved(shelf) for shelf in new]

    expire(station)
    station.sync(change)


def unshelve(station: Station, ids: Collection[str], user: str) -> None:
    def change(connection: Connection, _: States) -> list[LimitEvent]:
        return [
            _event(shelf, station.now(), "unshelved", say("{} was unshelved by {}.", shelf.id, user), user)
            for shelf in _take_off(station, connection, ids)
        ]

    station.sync(change)


def expire(station: Station) -> None:
    """Log the end of those whose time is up, at that time. Any process may be the first to notice."""

    def change(connection: Connection, _: States) -> list[LimitEvent]:
        due = [key for key, shelf in shelves.read(connection).items() if shelf.until_s <= station.now()]
        return [
            _event(shelf, shelf.until_s, "unshelved", say("The shelving of {} has expired.", shelf.id), "")
            for shelf in _take_off(station, connection, due)
        ]

    if len(in_force(station)) < len(station.shelves):
        with suppress(StorageError):  # it is tried again, and the failure has a limit of its own
            station.sync(change)


def _take_off(station: Station, connection: Connection, ids: Collection[str]) -> list[Shelf]:
    held = shelves.read(connection)
    shelves.write(connection, [shelf for key, shelf in held.items() if key not in ids])
    station.silenced = {each for each in station.silenced if each[0] not in ids}
    return [shelf for key, shelf in held.items() if key in ids]


def _shelved(shelf: Shelf) -> LimitEvent:
    message = say("{} was shelved by {} until {} UTC.", shelf.id, shelf.user, readable(shelf.until_s))
    return _event(shelf, shelf.start_s, "shelved", message, shelf.user)


def _event(shelf: Shelf, time_s: float, kind: EventKind, message: str, user: str) -> LimitEvent:
    return LimitEvent(time_s, shelf.tag, shelf.level, shelf.severity, kind, message, user, shelf.reason)
