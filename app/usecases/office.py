"""The office's database: reaching it, moving a station onto it, and files to and from the vessels."""

import math
import time
from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path

from app.access import Session, before_login, common, privileged
from app.imports import campaign
from app.imports.watched_folder import Outcome, WatchedFolder
from app.login import saved_secrets
from app.office import places, relocation
from app.office.places import Server
from app.office.relocation import Moved
from app.usecases import archive
from riser.errors import Progress, Refusal, unwatched
from riser.words import say
from storage.database import Database
from storage.errors import NoData

_ROUND_S = 0.5


@before_login
def reach(server: Server, keep_password: bool = False) -> None:
    """Refuse a database that this seat could not use. An empty one is left empty."""
    try:
        with closing(Database(places.with_kept_password(server), create=False)):
            pass
    except NoData:
        pass
    if keep_password and server.has_password:
        saved_secrets.save_database_password(server)


@privileged
def move_station(session: Session, server: Server, progress: Progress = unwatched) -> Moved:
    """Copy this SQLite station, accounts and all, into an empty database, and verify every row."""
    station = session.station
    if station.database.server:
        raise Refusal(say("{} is on a server already. Use PostgreSQL's own tools to move it.", station.place))
    moved = relocation.move(session, server, progress, say("station moved here"), str(station.folder))
    with station.database.write() as connection:
        session.audit(connection, say("station copied to a server"), str(server))
    return moved


@common
def write_trip(session: Session, path: Path, numbers: Sequence[int], progress: Progress = unwatched) -> None:
    """A campaign file for the next trip: these risers' configuration and whole ledger, and no samples."""
    session.station.sync()
    if not numbers:
        raise Refusal(say("Choose at least one riser."))
    for number in numbers:
        session.station.site[number]
    campaign.write(session.station, path, list(dict.fromkeys(numbers)), 0, 0, progress, trip=True)


@common
def watch_folder(
    session: Session,
    folder: Path,
    seconds: float | None = math.inf,
    tell: Callable[[Outcome], object] = lambda _: None,
    progress: Progress = unwatched,
) -> None:
    """Merge the campaign files that arrive, until `progress` cancels. With no `seconds`, those now there."""
    watched = WatchedFolder(
        session, folder, lambda path, progress: archive.merge_campaign(session, path, progress=progress)
    )
    started_s = time.monotonic()
    while True:
        for outcome in watched.look(progress):
            tell(outcome)
        if seconds is None and not watched.untried:
            return
        if seconds is not None and time.monotonic() - started_s >= seconds:
            return
        progress(0.0)
        time.sleep(_ROUND_S)
