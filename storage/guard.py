"""No output replaces a database, a backup or a device's dump. Every file that RRMS writes passes here."""

import sqlite3
from contextlib import closing
from enum import Enum
from pathlib import Path

from riser.errors import Refusal
from riser.words import say
from storage.uri import unlocked

DATABASE_NAME = "rrms.sqlite"
DUMPS = "dumps"
_HEADER_BYTES = 100
_COMPANIONS = ("-wal", "-shm", "-journal", ".sha256")


class Kind(Enum):
    """What is being written. A file may replace an older one of its own kind."""

    ORDINARY = 0
    CAMPAIGN = 1
    BACKUP = 2
    CHECKSUM = 3


def refuse_to_replace(path: Path, kind: Kind = Kind.ORDINARY) -> None:
    real = path.resolve()
    if kind is Kind.CHECKSUM:
        return
    if _is_part_of_a_station(real) or _is_companion(real):
        raise _protected(path)
    if not real.is_file() or not (_is_sqlite(real) or real.with_name(real.name + ".sha256").exists()):
        return
    held = _kind_of(real)
    if held is None or not (kind is held or kind is Kind.BACKUP):
        raise _protected(path)


def _protected(path: Path) -> Refusal:
    return Refusal(
        say(
            "Cannot write {}: that would replace a database, a backup or a part of one. Choose another name.",
            path,
        )
    )


def _is_part_of_a_station(path: Path) -> bool:
    name = path.name.casefold()
    if name == DATABASE_NAME:
        return path.exists()
    if path.parent.name == DUMPS and (path.parent.parent / DATABASE_NAME).exists():
        return path.exists() and path.suffix in (".nmea", ".part")
    return name.endswith(".lock") and path.with_name(DATABASE_NAME).exists()


def _is_companion(path: Path) -> bool:
    for suffix in _COMPANIONS:
        owner = path.name[: -len(suffix)]
        if owner and path.name.casefold().endswith(suffix) and _is_sqlite(path.with_name(owner)):
            return True
    return False


def _is_sqlite(path: Path) -> bool:
    """Asked of SQLite itself: on POSIX, closing a file that we opened would drop our locks on it."""
    if not path.is_file() or path.stat().st_size < _HEADER_BYTES:
        return False
    try:
        with closing(unlocked(path)) as connection:
            connection.execute("PRAGMA schema_version")
    except sqlite3.Error as error:
        return error.sqlite_errorcode not in (sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_CANTOPEN)
    return True


def _kind_of(path: Path) -> Kind | None:
    """None for another program's database, and for one of ours that cannot be read."""
    try:
        with closing(unlocked(path)) as connection:
            has_accounts = connection.execute("SELECT 1 FROM account, alembic_version LIMIT 1").fetchall()
    except sqlite3.Error:
        return None
    return Kind.BACKUP if has_accounts else Kind.CAMPAIGN
