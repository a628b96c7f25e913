"""The limits that are on the shelf now. The limit log has the earlier ones."""

from collections.abc import Iterable
from dataclasses import asdict

from sqlalchemy import Connection

from riser.events import Shelf
from storage import records

_SETTING = "shelved_limits"


def read(connection: Connection) -> dict[str, Shelf]:
    """By the limit's id."""
    shelves = (Shelf(**fields) for fields in records.get_setting(connection, _SETTING, []))
    return {shelf.id: shelf for shelf in shelves}


def write(connection: Connection, shelves: Iterable[Shelf]) -> None:
    records.put_setting(connection, _SETTING, [asdict(shelf) for shelf in shelves])
