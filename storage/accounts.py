"""Accounts and failed log-ins. Names are matched in any letter case."""

import unicodedata
from dataclasses import asdict

from sqlalchemy import Connection, delete, insert, select, update

from riser.records import Account
from storage.engines import upsert
from storage.schema import account, login_failure

_ACCOUNTS = select(account.c.name, account.c.role, account.c.enabled)


def _key(name: str) -> str:
    return unicodedata.normalize("NFKC", name).strip().casefold()


def all_accounts(connection: Connection) -> list[Account]:
    """Sorted here, since a server sorts by its own language."""
    return sorted((Account(*row) for row in connection.execute(_ACCOUNTS)), key=lambda each: _key(each.name))


def find(connection: Connection, name: str) -> Account | None:
    row = connection.execute(_ACCOUNTS.where(account.c.key == _key(name))).first()
    return Account(*row) if row else None


def password_hash(connection: Connection, name: str) -> str | None:
    found = connection.scalar(select(account.c.password_hash).where(account.c.key == _key(name)))
    return None if found is None else str(found)


def add(connection: Connection, new: Account, hashed: str) -> None:
    connection.execute(insert(account).values(key=_key(new.name), password_hash=hashed, **asdict(new)))


def change(connection: Connection, name: str, **columns: object) -> None:
    connection.execute(update(account).where(account.c.key == _key(name)).values(**columns))


def failures(connection: Connection, name: str) -> tuple[int, float]:
    """How many log-ins in a row failed under this name, and when the last did."""
    query = select(login_failure.c.failures, login_failure.c.last_s).where(login_failure.c.key == _key(name))
    row = connection.execute(query).first()
    return (row[0], row[1]) if row else (0, 0.0)


def count_failure(connection: Connection, name: str, time_s: float) -> None:
    values = {"key": _key(name), "failures": failures(connection, name)[0] + 1, "last_s": time_s}
    upsert(connection, login_failure, [values])


def forget_failures(connection: Connection, name: str) -> None:
    connection.execute(delete(login_failure).where(login_failure.c.key == _key(name)))
