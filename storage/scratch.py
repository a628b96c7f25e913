"""Working folders inside the data folder. One whose process was killed goes at the next start."""

import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

_PREFIX = ".rrms-scratch-"


@contextmanager
def scratch_folder(folder: Path) -> Iterator[Path]:
    scratch = folder / f"{_PREFIX}{secrets.token_hex(4)}"
    try:
        with FileLock(_lock_of(scratch)):  # before the folder exists, so that no sweep finds it unclaimed
            scratch.mkdir()
            yield scratch
    finally:
        _remove(scratch)


def sweep(folder: Path) -> None:
    for name in {path.name.removesuffix(".lock") for path in folder.glob(f"{_PREFIX}*")}:
        with suppress(Timeout, OSError):
            with FileLock(_lock_of(folder / name), timeout=0):
                pass
            _remove(folder / name)


def _lock_of(scratch: Path) -> Path:
    return scratch.with_name(scratch.name + ".lock")


def _remove(scratch: Path) -> None:
    shutil.rmtree(scratch, ignore_errors=True)
    with suppress(OSError):
        _lock_of(scratch).unlink()
