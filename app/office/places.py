"""Where the data is, and what a seat of the office keeps on its own computer."""

import hashlib
import os
import re
import sys
from pathlib import Path

import platformdirs

from riser.errors import Refusal
from riser.words import say
from storage.address import Place as Place
from storage.address import Server as Server
from storage.address import place_of as place_of
from storage.address import server_of as server_of

_CHOICE = "office.txt"  # in the default folder: the address chosen in the log-in window


def default_folder() -> Path:
    # On Windows, ProgramData: the notebook's users share one history.
    shared = sys.platform == "win32"
    return (platformdirs.site_data_path if shared else platformdirs.user_data_path)("RRMS", appauthor=False)


def usual_place() -> Place:
    """For when neither --data nor RRMS_DATA names one."""
    choice = default_folder() / _CHOICE
    return server_of(choice.read_text(encoding="utf-8").strip()) if choice.is_file() else default_folder()


def make_usual(place: Place) -> None:
    choice = default_folder() / _CHOICE
    try:
        if isinstance(place, Server):
            choice.parent.mkdir(parents=True, exist_ok=True)
            choice.write_text(f"{place}\n", encoding="utf-8")
        else:
            choice.unlink(missing_ok=True)
    except OSError as error:
        raise Refusal(say("Cannot write {}: {}.", choice, error.strerror)) from None


def folder_of(place: Place) -> Path:
    """A seat has a folder too: for its log, its preferences, device dumps and working files."""
    if isinstance(place, Path):
        return place
    if named := os.environ.get("RRMS_SEAT_FOLDER"):
        return Path(named).expanduser()
    name = re.sub(r"\W", "_", dict(place.options).get("dbname", ""))[:40]
    return default_folder() / "seats" / f"{name}-{hashlib.sha256(str(place).encode()).hexdigest()[:8]}"


def with_kept_password(server: Server) -> Server:
    """The keyring's comes after PGPASSWORD. With neither, libpq looks in its password file."""
    if server.has_password or os.environ.get("PGPASSWORD"):
        return server
    from app.login import saved_secrets

    password = saved_secrets.database_password(server)
    return server.with_password(password) if password else server
