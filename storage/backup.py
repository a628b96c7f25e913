"""Whole copies of the database, taken while it is in use."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from riser.errors import Progress, Refusal, unwatched
from riser.times import iso
from riser.words import joined, say
from storage import dumps, scan
from storage.database import REVISIONS, Database
from storage.files import replacing, sha256_of
from storage.guard import DUMPS, Kind
from storage.uri import sqlite_uri


def checksum_path(path: Path) -> Path:
    return path.with_name(path.name + ".sha256")


@contextmanager
def _opened(path: Path, flags: str) -> Iterator[sqlite3.Connection]:
    try:
        with closing(
            sqlite3.connect(f"{sqlite_uri(path.resolve())}?{flags}", uri=True, isolation_level=None)
        ) as connection:
            yield connection
    except sqlite3.Error as error:
        raise Refusal(say("The database {} cannot be used: {}.", path, error)) from None


def copy(source: Path, target: Path, progress: Progress = unwatched, in_use: bool = True) -> None:
    """The target gets the source as it was at the start, in one transaction."""
    with (
        _opened(source, "mode=rw" if in_use else "immutable=1") as reader,
        _opened(target, "mode=rwc") as writer,
    ):
        # An open snapshot keeps live writes from restarting the copy.
        reader.execute("BEGIN")
        reader.execute("SELECT count(*) FROM sqlite_master").fetchall()
        reader.backup(writer, pages=512, progress=lambda _, left, total: progress(1 - left / max(total, 1)))


def seal(path: Path) -> None:
    """Make it one file, which opens on read-only media too."""
    with _opened(path, "mode=rw") as connection:
        connection.execute("PRAGMA journal_mode = DELETE")


def write(source: Path, target: Path, progress: Progress) -> None:
    """With the device dumps that lie beside the source."""
    with replacing(target, Kind.BACKUP) as scratch:
        copy(source, scratch, progress)
        with closing(Database(scratch, shared=False)) as database, database.write() as connection:
            dumps.store(connection, source.with_name(DUMPS))
        seal(scratch)
        check_structure(scratch)
    write_checksum(target)


def write_checksum(path: Path, scratch_folder: Path | None = None) -> None:
    """With a scratch folder, being killed leaves no part file beside `path`."""
    written = scratch_folder / "sha256" if scratch_folder else checksum_path(path)
    with replacing(written, Kind.CHECKSUM) as scratch:
        scratch.write_text(f"{sha256_of(path)}  {path.name}\n", encoding="utf-8")
    written.replace(checksum_path(path))


def check(path: Path) -> bool:
    """Refuse a damaged or foreign file. Return whether it had a checksum file to be checked against."""
    summed = check_structure(path)
    if found := damaged_parts(path):
        raise Refusal(
            say("{} is not whole. These parts of it are damaged: {}.", path.name, joined("; ", found[:20]))
        )
    return summed


def damaged_parts(path: Path) -> list[str]:
    """By their own checksums, which the first schema did not have."""
    if not is_current(path):
        return []
    with closing(Database(path, sealed=True)) as database:
        hours = [
            say("riser {}, the hour from {}", riser, iso(s)) for riser, s in scan.damaged_hours(database)
        ]
        with database.read() as connection:
            return hours + dumps.damaged(connection)


def is_current(path: Path) -> bool:
    with _opened(path, "immutable=1") as connection:
        return bool(
            connection.execute("SELECT version_num FROM alembic_version").fetchone()[0] == REVISIONS[-1]
        )


def check_structure(path: Path) -> bool:
    """The same, but for single hours and dumps: the rest of such a file can still be used."""
    if not path.is_file():
        raise Refusal(say("Cannot read {}: {}.", path, say("there is no such file")))
    summed = checksum_path(path).is_file()
    if summed and not _matches_its_checksum(path):
        raise Refusal(
            say(
                "{} differs from its checksum in {}: it is damaged or incomplete.",
                path.name,
                checksum_path(path).name,
            )
        )
    with _opened(path, "immutable=1") as connection:
        if not connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'alembic_version'").fetchall():
            raise Refusal(say("{} is not an RRMS database. It was left untouched.", path))
        if connection.execute("SELECT max(version_num) FROM alembic_version").fetchone()[0] not in REVISIONS:
            raise Refusal(say("{} is from a newer release of RRMS. Install that one to open it.", path))
        verdict = connection.execute("PRAGMA integrity_check(1)").fetchone()[0]
        if verdict != "ok":
            raise Refusal(say("{} is damaged: {}", path.name, verdict))
    return summed


def _matches_its_checksum(path: Path) -> bool:
    listed = checksum_path(path).read_text(encoding="utf-8", errors="replace")
    return sha256_of(path) in listed.lower()


def has_accounts(path: Path) -> bool:
    """A backup has; a campaign file has not."""
    with _opened(path, "immutable=1") as connection:
        return bool(connection.execute("SELECT 1 FROM account").fetchall())
