"""The circular buffer's capacity, backups and campaign files."""

import math
import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path

from sqlalchemy import Connection

from app.access import NotAllowed, Session, before_login, common, privileged
from app.imports import campaign, trip
from app.imports.report import ImportReport
from app.ledger import upkeep
from app.office import places, relocation
from app.office.places import Place, Server
from app.site import site_change
from app.site.site_file import document_of
from app.station import DATABASE_NAME, DISCONNECTED, Station
from app.usecases import accounts
from limits.states import States
from riser.config import Site
from riser.errors import Progress, Refusal, part_of, unwatched
from riser.events import LimitEvent
from riser.records import BufferState
from riser.times import refuse_if_empty, to_datetime
from riser.words import say
from storage import backup, buffer, dumps, records, scan
from storage.errors import NoData, StorageError
from storage.files import put_in_place
from storage.guard import DUMPS
from storage.pages import HOUR_S
from storage.scratch import scratch_folder
from storage.staging import alone

MIN_CAPACITY_GB = 0.01
_BYTES_PER_TAG_DAY = 24 * 11_000


@common
def buffer_state(session: Session) -> BufferState:
    tags = sum(len(riser.tag_names) for riser in session.station.site.in_service)
    return buffer.state(session.station.database, tags * _BYTES_PER_TAG_DAY)


@common
def evicted_before_s(session: Session, capacity_gb: float) -> int | None:
    """What this capacity would cost: samples before the time returned."""
    with session.station.database.read() as connection:
        horizon_s = buffer.horizon_s(connection, {}, int(_checked(capacity_gb) * 1e9))
    return None if horizon_s is None else horizon_s + HOUR_S


@privileged
def set_capacity(session: Session, capacity_gb: float | None) -> None:
    """A server may have none, and then evicts nothing."""
    station = session.station
    if capacity_gb is None and not station.database.server:
        raise Refusal(say("Only a server can do without a capacity."))
    with station.database.write() as connection:
        before = buffer.capacity_bytes(connection) / 1e9
        if capacity_gb is None:
            records.remove_setting(connection, buffer.CAPACITY)
        else:
            records.put_setting(connection, buffer.CAPACITY, _checked(capacity_gb))
        shown = (f"{gb:g}" if gb else "" for gb in (before, capacity_gb))
        session.audit(connection, say("history capacity"), "GB", *shown)
    while upkeep.trim(station):
        pass


@privileged
def back_up(session: Session, path: Path, progress: Progress = unwatched) -> None:
    """Copy everything, accounts included, while acquisition goes on.

    The device dumps go too. The copy is checked; one of damaged data is kept, but refused as not whole.
    """
    station = session.station
    _refuse_the_database(station, path)
    if station.database.server:
        relocation.back_up(station, path, progress)
    else:
        backup.write(station.database.path, path, progress)
    with station.database.write() as connection:
        session.audit(connection, say("backup"), str(path))
    try:
        backup.check(path)
    except Refusal as refusal:
        raise Refusal(
            say("{} It was kept all the same, since it holds all that can be read.", refusal)
        ) from None


@common
def verify(session: Session, path: Path) -> bool:
    """Refuse a damaged backup or campaign file. Return whether its checksum file was there to be compared."""
    _refuse_the_database(session.station, path)
    return backup.check(path)


@privileged
def restore(session: Session, path: Path, progress: Progress = unwatched) -> Path:
    """Replace everything by the backup, and end the session. Return where the replaced database was kept."""
    station = session.station
    _refuse_the_database(station, path)
    _check_backup(path)
    if station.database.server:
        raise Refusal(
            say("A server's data is never replaced under its seats. Restore into an empty database instead.")
        )
    if station.acquisition:
        raise Refusal(say("Stop online mode before restoring."))
    kept = _aside(station.folder, station.now())
    with station.acquiring(), alone(station.database), campaign.opened(path, station.folder) as source:
        scratch = source.path.parent
        backup.copy(station.database.path, scratch / "replaced", part_of(progress, 0, 0.5))
        backup.seal(scratch / "replaced")
        put_in_place(scratch / "replaced", kept)
        backup.write_checksum(kept, scratch)
        with source.write() as connection:
            session.audit(connection, say("restored"), str(path), kept.name)
            dumps.take_out(connection, station.folder / DUMPS, scratch)
        damaged = scan.damaged_hours(source)
        backup.copy(source.path, station.database.path, part_of(progress, 0.5, 1))
    station.database.damage.clear()
    station.database.damage.update(damaged)
    session.ended = True
    station.version = -1  # so that the configuration is read again
    station.sync()
    return kept


@before_login
def restore_lost(folder: Place, path: Path, name: str, password: str) -> None:
    """For a folder whose database is gone or damaged, or an empty server.

    It takes a privileged account of the backup.
    """
    _check_backup(path)
    if not is_lost(folder):
        raise Refusal(say("{} has a working database. Log in to restore over it.", folder))
    if isinstance(folder, Server):
        _restore_to_server(folder, path, name, password)
        return
    folder.mkdir(parents=True, exist_ok=True)
    with scratch_folder(folder) as scratch:
        copy = shutil.copyfile(path, scratch / DATABASE_NAME)
        with Station(scratch) as station:
            session = _privileged_session(station, name, password)
            kept = _aside(folder, station.now())
            with station.database.write() as connection:
                session.audit(connection, say("restored"), str(path), kept.name)
                dumps.take_out(connection, folder / DUMPS, scratch)
            scan.damaged_hours(station.database)
            station.sync()  # which raises a limit for each
        for suffix in ("-wal", "-shm", ""):
            old = folder / (DATABASE_NAME + suffix)
            if old.exists():
                old.rename(kept.with_name(kept.name + suffix))
        copy.rename(folder / DATABASE_NAME)


@before_login
def is_lost(folder: Place) -> bool:
    """Whether the folder has no database with accounts that this release can read."""
    if isinstance(folder, Path) and not (folder / DATABASE_NAME).exists():
        return True
    try:
        with Station(folder) as station:
            return accounts.needs_setup(station)
    except NoData:
        return True
    except StorageError as error:
        if not error.damaged:
            raise
        return True


@common
def export_campaign(
    session: Session,
    path: Path,
    numbers: Sequence[int],
    start_s: float = -math.inf,
    end_s: float = math.inf,
    progress: Progress = unwatched,
    whole_ledger: bool = False,
) -> int:
    """Return the number of samples. `whole_ledger` adds the ledger of the hours outside the interval."""
    refuse_if_empty(start_s, end_s)
    _refuse_the_database(session.station, path)
    return campaign.write(
        session.station, path, list(dict.fromkeys(numbers)), start_s, end_s, progress, whole_ledger
    )


@common
def merge_campaign(
    session: Session,
    path: Path,
    numbers: Mapping[int, int] | None = None,
    replace: bool = False,
    progress: Progress = unwatched,
    take_configuration: bool = False,
) -> ImportReport:
    """`numbers` renumbers risers. Replacing values, or adding a riser, takes a privileged account.

    So does `take_configuration`, which puts the file's in use for its risers, but for their ports.
    """
    station = session.station
    chosen = numbers or {}
    _refuse_the_database(station, path)
    if take_configuration and not session.privileged:
        raise NotAllowed(say("Only a privileged account may do this, and {} is a common one.", session.user))
    station.sync()
    with campaign.opened_to_read(path, station.folder) as source:
        theirs = campaign.risers_in(source)
        if not theirs:
            raise Refusal(say("{} holds no samples.", path.name))
        here = {riser.number: chosen.get(riser.number, riser.number) for riser in theirs}
        if len(set(here.values())) < len(here):
            raise Refusal(say("Two of the file's risers would get the same number."))
        new = campaign.unknown_risers(station.site, theirs, here, chosen)
        if (new or replace) and not session.privileged:
            raise NotAllowed(
                say(
                    "Only a privileged account may add risers or replace values, and {} is a common one.",
                    session.user,
                )
            )
        offered = {here[riser.number]: campaign.renumber(riser, here[riser.number]) for riser in theirs}
        notes = []
        if take_configuration:
            with station.database.read() as connection:
                trip.refuse_to_lose_dates(connection, source, here)
        if take_configuration or campaign.is_for_a_trip(source):
            notes = trip.notes(station.site, offered, take_configuration)

        def edit(connection: Connection, site: Site) -> site_change.Document:
            new = campaign.unknown_risers(
                site, theirs, here, chosen
            )  # again: another seat may have added some
            # They come disconnected: an office computer has no RDCT, and a vessel has yet to plug it in.
            idle = {*records.get_setting(connection, DISCONNECTED, ()), *(riser["number"] for riser in new)}
            records.put_setting(connection, DISCONNECTED, sorted(idle))
            known = document_of(site)["riser"]
            if take_configuration:
                known = [trip.with_own_links(offered.get(riser["number"], riser), riser) for riser in known]
            return site_change.without_stale_switches(document_of(site) | {"riser": [*known, *new]})

        def add_risers(connection: Connection, states: States) -> list[LimitEvent]:
            return site_change.apply(session, connection, states, edit)

        return campaign.merge_into(
            session, source, path, here, replace, progress, add_risers, take_configuration, notes
        )


def _restore_to_server(server: Server, path: Path, name: str, password: str) -> None:
    folder = places.folder_of(server)
    folder.mkdir(parents=True, exist_ok=True)
    with scratch_folder(folder) as scratch:
        shutil.copyfile(path, scratch / DATABASE_NAME)
        with Station(scratch) as station:
            session = _privileged_session(station, name, password)
            with station.database.write() as connection:
                dumps.take_out(connection, scratch / DUMPS, scratch)
            scan.damaged_hours(station.database)
            relocation.move(session, server, unwatched, say("restored"), str(path))


def _privileged_session(station: Station, name: str, password: str) -> Session:
    session = accounts.log_in(station, name, password)
    if not session.privileged:
        raise NotAllowed(say("Only a privileged account may do this, and {} is a common one.", session.user))
    return session


def _checked(capacity_gb: float) -> float:
    if not MIN_CAPACITY_GB <= capacity_gb <= 100_000:
        raise Refusal(say("The capacity must be between {} and {} GB.", MIN_CAPACITY_GB, 100_000))
    return capacity_gb


def _check_backup(path: Path) -> None:
    backup.check_structure(path)
    if not backup.has_accounts(path):
        raise Refusal(say("{} is a campaign file, not a backup. Merge it instead.", path.name))


def _refuse_the_database(station: Station, path: Path) -> None:
    if not station.database.server and path.resolve() == station.database.path.resolve():
        raise Refusal(say("{} is the database in use. Choose another file.", path))


def _aside(folder: Path, now_s: float) -> Path:
    return folder / f"replaced-{to_datetime(now_s):%Y%m%d-%H%M%S-%f}.sqlite"
