"""What the system's keyring keeps for us: a saved log-in, a database's password, the OPC UA key's passphrase.

Back ends raise what they like: Windows its own errors in a remote or service session, Linux those of D-Bus.
So any exception means that there is no usable keyring.
"""

import json
import logging
import secrets
from contextlib import suppress
from pathlib import Path

import keyring
from keyring.errors import PasswordDeleteError

from riser.errors import Refusal
from riser.words import say
from storage.address import Server

log = logging.getLogger(__name__)

_SERVICE = "rrms"
_DATABASE_SERVICE = "rrms-database"
_NO_KEYRING = say("This computer has no usable keyring. Set RRMS_PASSWORD, or type the password when asked.")


def save(folder: Path, user: str, password: str) -> None:
    try:
        keyring.set_password(_SERVICE, str(folder.resolve()), json.dumps([user, password]))
    except Exception as error:
        log.info("The keyring failed: %s", type(error).__name__)
        raise Refusal(_NO_KEYRING) from None


def load(folder: Path) -> tuple[str, str] | None:
    """The user and the password."""
    try:
        user, password = json.loads(keyring.get_password(_SERVICE, str(folder.resolve())) or "")
    except Exception:
        return None
    return user, password


def forget(folder: Path) -> bool:
    return _delete(_SERVICE, str(folder.resolve()))


def save_database_password(server: Server) -> None:
    try:
        keyring.set_password(_DATABASE_SERVICE, str(server), dict(server.secrets)["password"])
    except Exception as error:
        log.info("The keyring failed: %s", type(error).__name__)
        raise Refusal(
            say("This computer has no usable keyring. Use PGPASSWORD, or PostgreSQL's password file.")
        ) from None


def database_password(server: Server) -> str | None:
    try:
        return keyring.get_password(_DATABASE_SERVICE, str(server))
    except Exception:
        return None


def forget_database_password(server: Server) -> bool:
    return _delete(_DATABASE_SERVICE, str(server))


def _delete(service: str, name: str) -> bool:
    try:
        keyring.delete_password(service, name)
    except PasswordDeleteError:
        return False
    except Exception:
        raise Refusal(_NO_KEYRING) from None
    return True


def passphrase(folder: Path) -> str | None:
    """Made on first use. None where there is no keyring."""
    entry = _passphrase_entry(folder)
    try:
        if keyring.get_password(*entry) is None:
            keyring.set_password(*entry, secrets.token_urlsafe(32))
        return keyring.get_password(*entry)
    except Exception:
        return None


def backend() -> str | None:
    try:
        found = keyring.get_keyring()
        return found.name if found.priority > 0 else None
    except Exception:
        return None


def forget_passphrase(folder: Path) -> None:
    with suppress(Exception):
        keyring.delete_password(*_passphrase_entry(folder))


def _passphrase_entry(folder: Path) -> tuple[str, str]:
    return f"{_SERVICE}-opcua", str(folder.resolve())
