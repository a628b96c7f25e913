"""Write files whole or not at all, with users' text kept as text."""

import csv
import hashlib
import os
import secrets
import threading
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from filelock import FileLock, Timeout

from riser.errors import Refusal
from riser.words import say
from storage.guard import Kind, refuse_to_replace
from storage.workbooks import workbook

_SYNC_EVERY_S = 0.5


@contextmanager
def replacing(path: Path, kind: Kind = Kind.ORDINARY) -> Iterator[Path]:
    """Yield a scratch path that becomes `path` only if the block ends well."""
    if not path.parent.is_dir():
        raise Refusal(say("Cannot write {}: the folder {} does not exist.", path, path.parent))
    if path.is_dir():
        raise Refusal(say("Cannot write {}: it is a folder.", path))
    scratch = path.with_name(f".rrms-{secrets.token_hex(4)}.part")
    try:
        refuse_to_replace(path, kind)
        yield scratch
        put_in_place(scratch, path)
    except PermissionError:
        raise Refusal(
            say("Cannot write {}: it is read-only, or open in a program such as Excel.", path)
        ) from None
    except OSError as error:
        raise Refusal(say("Cannot write {}: {}.", path, error.strerror or error)) from None
    finally:
        if scratch.exists():
            scratch.unlink()


@contextmanager
def written_through(path: Path) -> Iterator[BinaryIO]:
    """A long file goes to the disk while it is being made, so that `put_in_place` has little to wait for."""
    ended = threading.Event()

    def keep_syncing() -> None:
        while not ended.wait(_SYNC_EVERY_S):
            os.fsync(file.fileno())

    with path.open("wb") as file, ThreadPoolExecutor(1, "sync") as pool:
        syncing = pool.submit(keep_syncing)
        try:
            yield file
        finally:
            ended.set()
        syncing.result()  # the system tells of a failed write only once


def put_in_place(scratch: Path, path: Path) -> None:
    with scratch.open("rb+") as file:
        os.fsync(file.fileno())
    scratch.replace(path)


def write_table(path: Path, header: Sequence[str], rows: Iterable[Sequence[str | float | None]]) -> None:
    """Write a small table as .csv or .xlsx."""
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise Refusal(say("Cannot write {}: name the file .csv or .xlsx.", path.name))
    with replacing(path) as scratch:
        if path.suffix.lower() == ".xlsx":
            _write_workbook(scratch, [header, *rows])
            return
        # Excel needs the byte-order mark to read accents.
        with scratch.open("w", encoding="utf-8-sig", newline="") as file:
            csv.writer(file).writerows([header, *([_defused(cell) for cell in row] for row in rows)])


def _defused(cell: str | float | None) -> str | float | None:
    """A spreadsheet runs a CSV cell that starts like a formula, unless an apostrophe comes first."""
    return "'" + cell if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def _write_workbook(path: Path, rows: Sequence[Sequence[str | float | None]]) -> None:
    with path.open("wb") as file, workbook(file, in_memory=True) as book:
        sheet = book.add_worksheet()
        for r, row in enumerate(rows):
            for c, cell in enumerate(row):
                if cell is not None:
                    (sheet.write_string if isinstance(cell, str) else sheet.write_number)(r, c, cell)
        sheet.freeze_panes(1, 0)
        sheet.autofit()


@contextmanager
def exclusive(path: Path, refusal: str) -> Iterator[None]:
    """A lock among processes, which the system frees if its holder dies."""
    lock = FileLock(path, thread_local=False)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise Refusal(refusal) from None
    try:
        yield
    finally:
        lock.release()


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
