"""The command line's saved log-in, kept in the system's keyring for one data folder."""

import json
from pathlib import Path

import keyring
from keyring.errors import KeyringError, PasswordDeleteError

from riser.errors import Refusal

_SERVICE = "rrms"
_NO_KEYRING = "This computer has no usable keyring. Set RRMS_PASSWORD, or type the password when asked."


def save(folder: Path, user: str, password: str) -> None:
    try:
        keyring.set_password(_SERVICE, str(folder.resolve()), json.dumps([user, password]))
    except KeyringError:
        raise Refusal(_NO_KEYRING) from None


def load(folder: Path) -> tuple[str, str] | None:
    """The user and the password."""
    try:
        user, password = json.loads(keyring.get_password(_SERVICE, str(folder.resolve())) or "")
    except (KeyringError, ValueError):
        return None
    return user, password


def forget(folder: Path) -> bool:
    try:
        keyring.delete_password(_SERVICE, str(folder.resolve()))
    except PasswordDeleteError:
        return False
    except KeyringError:
        raise Refusal(_NO_KEYRING) from None
    return True
