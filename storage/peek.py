"""A look at an account before SQLAlchemy has loaded. It takes no lock, and may be out of date."""

import sqlite3
from contextlib import closing
from pathlib import Path

from storage.guard import DATABASE_NAME
from storage.uri import unlocked


def password_hash(folder: Path, name: str) -> str | None:
    query = "SELECT password_hash FROM account WHERE key = ?"
    try:
        with closing(unlocked(folder / DATABASE_NAME)) as connection:
            row = connection.execute(query, [name.casefold()]).fetchone()
    except (sqlite3.Error, OSError, ValueError):
        return None
    return str(row[0]) if row else None
