"""A file's name as SQLite wants it in a URI."""

import sqlite3
from pathlib import Path, PurePath
from urllib.parse import quote


def sqlite_uri(path: PurePath) -> str:
    """For an absolute path.

    `Path.as_uri` makes a share's server the URI's authority, which SQLite refuses. So the authority stays
    empty, and `//server/share` is the path.
    """
    text = path.as_posix()
    if text.upper().startswith("//?/UNC/"):  # Windows' long-path forms
        text = "//" + text[len("//?/UNC/") :]
    text = text.removeprefix("//?/")
    if not text.startswith("/"):
        text = "/" + text  # before a drive letter
    return "file://" + quote(text, safe="/:", errors="surrogateescape")


def unlocked(path: Path) -> sqlite3.Connection:
    """To read the file as it lies, with no lock and without its WAL."""
    return sqlite3.connect(f"{sqlite_uri(path.resolve())}?immutable=1", uri=True)
