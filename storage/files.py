"""Write files whole or not at all, with users' text kept as text."""

import csv
import os
import secrets
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from riser.errors import Refusal


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that becomes `path` only if the block ends well."""
    if not path.parent.is_dir():
        raise Refusal(f"Cannot write {path}: the folder {path.parent} does not exist.")
    if path.is_dir():
        raise Refusal(f"Cannot write {path}: it is a folder.")
    scratch = path.with_name(f".rrms-{secrets.token_hex(4)}.part")
    try:
        yield scratch
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        scratch.replace(path)
    except PermissionError:
        raise Refusal(f"Cannot write {path}: it is read-only, or open in a program such as Excel.") from None
    except OSError as error:
        raise Refusal(f"Cannot write {path}: {error.strerror or error}.") from None
    finally:
        if scratch.exists():
            scratch.unlink()


def write_table(path: Path, header: Sequence[str], rows: Iterable[Sequence[str | float | None]]) -> None:
    """Write a small table as .csv or .xlsx."""
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise Refusal(f"Cannot write {path.name}: name the file .csv or .xlsx.")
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
    import xlsxwriter

    with path.open("wb") as file, xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for r, row in enumerate(rows):
            for c, cell in enumerate(row):
                if cell is not None:
                    (sheet.write_string if isinstance(cell, str) else sheet.write_number)(r, c, cell)
        sheet.freeze_panes(1, 0)
        sheet.autofit()
