"""The device dumps, carried inside a backup."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from sqlalchemy import Connection, delete, insert, select

from riser.errors import Refusal
from riser.words import say
from storage.damage import checksum
from storage.schema import dump_piece as table

_PIECE_BYTES = 4 << 20


def store(connection: Connection, folder: Path) -> None:
    """All but downloads that are not finished."""
    for path in sorted(folder.glob("*")):
        if path.is_file() and path.suffix != ".part":
            with path.open("rb") as file:
                for piece, data in enumerate(iter(partial(file.read, _PIECE_BYTES), b"")):
                    crc = checksum(f"{path.name} {piece}", data)
                    connection.execute(
                        insert(table).values(name=path.name, piece=piece, checksum=crc, data=data)
                    )


def damaged(connection: Connection) -> list[str]:
    found = []
    for name in _names(connection):
        try:
            for _ in _pieces(connection, name):
                pass
        except Refusal:
            found.append(name)
    return found


def take_out(connection: Connection, folder: Path, scratch: Path) -> None:
    """Write those that are whole and that the folder lacks, and empty the table."""
    for name in set(_names(connection)) - set(damaged(connection)):
        target = folder / Path(name).name
        if not target.exists():
            with (scratch / "dump").open("wb") as file:
                file.writelines(_pieces(connection, name))
            folder.mkdir(exist_ok=True)
            (scratch / "dump").replace(target)
    connection.execute(delete(table))


def _names(connection: Connection) -> list[str]:
    return list(connection.scalars(select(table.c.name).distinct().order_by(table.c.name)))


def _pieces(connection: Connection, name: str) -> Iterator[bytes]:
    query = select(table.c.data, table.c.checksum).where(table.c.name == name).order_by(table.c.piece)
    with connection.execute(query) as rows:
        for piece, (data, expected) in enumerate(rows):
            if not isinstance(data, bytes) or checksum(f"{name} {piece}", data) != expected:
                raise Refusal(say("The dump {} is damaged.", name))
            yield data
