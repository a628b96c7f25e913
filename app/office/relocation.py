"""A whole station onto an empty server, and a server's data into a backup file."""

import shutil
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import Connection

from app.access import Session
from app.office import places
from app.office.places import Server
from app.station import Station
from riser.errors import Progress, Refusal
from riser.words import say
from storage import accounts, backup, buffer, dumps, records, transfer
from storage.database import Database
from storage.files import replacing
from storage.guard import DUMPS, Kind
from storage.staging import alone


@dataclass(frozen=True)
class Moved:
    rows: int  # each was read back and compared
    warnings: list[str]


def move(session: Session, server: Server, progress: Progress, action: str, subject: str) -> Moved:
    """In one transaction, which is audited as `action`. The station itself is left as it is."""
    station = session.station
    station.sync()
    with (
        station.acquiring(),
        alone(station.database),
        closing(Database(places.with_kept_password(server))) as target,
        station.database.read() as source,
        target.write() as connection,
    ):
        if accounts.all_accounts(connection):
            raise Refusal(
                say(
                    "{} is in use already. Give an empty database, on which 'rrms init' has not been run, "
                    "or merge a campaign file of this station into that one.",
                    server,
                )
            )
        rows = transfer.to_server(source, connection, progress)
        records.remove_setting(connection, buffer.CAPACITY)  # the office evicts nothing unless told to
        session.audit(connection, action, subject)
    _copy_dumps(station.folder / DUMPS, places.folder_of(server) / DUMPS)
    return Moved(rows, station.damage_warnings())


def back_up(station: Station, path: Path, progress: Progress) -> None:
    """The server at one moment, as the same SQLite file that a vessel's backup is."""
    with replacing(path, Kind.BACKUP) as scratch:
        with (
            closing(Database(scratch, shared=False)) as target,
            station.database.read() as source,
            target.write() as connection,
        ):
            transfer.copy_all(source, connection, progress)
            dumps.store(connection, station.folder / DUMPS)
            if not buffer.capacity_bytes(source):
                _make_room(connection)
        backup.seal(scratch)
        backup.check_structure(scratch)
    backup.write_checksum(path)


def _make_room(connection: Connection) -> None:
    """A SQLite station always has a capacity. One that is restored from this must not start evicting."""
    needed_gb = 2 * buffer.used_bytes(connection) // 10**9
    records.put_setting(connection, buffer.CAPACITY, max(buffer.DEFAULT_CAPACITY_GB, needed_gb))


def _copy_dumps(source: Path, target: Path) -> None:
    for dump in source.glob("*"):
        if dump.is_file() and not (target / dump.name).exists():
            target.mkdir(parents=True, exist_ok=True)
            shutil.copy2(dump, target)
