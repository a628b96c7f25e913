"""Password and recovery-code hashing, and the slowing of repeated failures."""

from __future__ import annotations

import math
import secrets
import unicodedata
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import TYPE_CHECKING

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from riser.errors import Refusal
from riser.words import say
from storage import peek

if TYPE_CHECKING:
    from app.station import Station

MIN_LENGTH = 8
FREE_TRIES = 3
LONGEST_WAIT_S = 60
_CODE_ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"  # nothing that reads two ways on paper

hasher = PasswordHasher()
_under_way: dict[tuple[str | None, str], Future[bool]] = {}  # by hash and secret


def _bytes(secret: str) -> bytes:
    # An accent is the same accent on any keyboard.
    return unicodedata.normalize("NFC", secret).encode(errors="surrogatepass")


def hash_password(password: str) -> str:
    if len(password) < MIN_LENGTH:
        raise Refusal(say("A password needs at least {} characters.", MIN_LENGTH))
    return hasher.hash(_bytes(password))


def new_recovery_code() -> str:
    return "-".join("".join(secrets.choice(_CODE_ALPHABET) for _ in range(5)) for _ in range(4))


def plain_code(code: str) -> str:
    return "".join(character for character in code.upper() if character.isalnum())


def check_ahead(folder: Path, name: str, secret: str) -> None:
    """Hash on other cores while the program loads. `attempt` uses the answer only for the very same hash."""
    _under_way.clear()
    if hashed := peek.password_hash(folder, name):
        pool = ThreadPoolExecutor(1, "password")
        _under_way[hashed, secret] = pool.submit(_matches, hashed, secret)
        pool.shutdown(wait=False)


def attempt(station: Station, name: str, hashed: str | None, secret: str) -> bool:
    """Check a secret, refusing to look while this name has to wait. Unknown names wait and cost alike."""
    from storage import accounts  # with SQLAlchemy, which `check_ahead` must not wait for

    now_s = station.clock.wall()
    with station.database.read() as connection:
        failures, last_s = accounts.failures(connection, name)
    wait_s = min(2 ** min(failures - FREE_TRIES + 1, 10), LONGEST_WAIT_S) if failures >= FREE_TRIES else 0
    if last_s <= now_s < last_s + wait_s:  # a clock set back must not lock anyone out
        raise Refusal(say("Too many failed attempts. Try again in {} s.", math.ceil(last_s + wait_s - now_s)))
    ahead = _under_way.pop((hashed, secret), None)
    right = ahead.result() if ahead else _matches(hashed, secret)
    if failures or not right:
        with station.database.write() as connection:
            if right:
                accounts.forget_failures(connection, name)
            else:
                accounts.count_failure(connection, name, station.clock.wall())
    return right


def _matches(hashed: str | None, secret: str) -> bool:
    if hashed is None:
        hasher.hash(_bytes(secret))
        return False
    try:
        return hasher.verify(hashed, _bytes(secret))
    except (VerificationError, InvalidHashError):
        return False
