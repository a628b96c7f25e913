"""What goes wrong with a database, on either engine."""

import sqlite3

from riser.errors import Refusal


class StorageError(Refusal):
    """The database is full, locked, damaged or out of reach."""

    @property
    def damaged(self) -> bool:
        cause = getattr(self.__cause__, "orig", self.__cause__)
        return getattr(cause, "sqlite_errorcode", 0) & 0xFF in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)


class Unreachable(StorageError):
    """The server is away, or will not let this seat in. The same request may work later."""


class NoData(Refusal):
    """The database is there, and empty."""


class Busy(Refusal):
    """Another process or seat holds a lock. The same request may work later."""
