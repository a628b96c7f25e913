"""Start, stop and watch online mode."""

from collections.abc import Collection

from sqlalchemy import Connection

from acquisition.link import Traffic
from app.access import Session, before_login, common
from app.online.engine import Online, running
from app.online.live import Live
from app.station import DISCONNECTED, Station
from limits.states import States, notice
from riser import tags
from riser.events import LimitEvent
from riser.sources import Source
from storage import records


@common
def start(session: Session, only: Collection[int] | None = None) -> None:
    """Acquire the connected risers, or `only` these. It goes on after the session ends."""
    for number in only or ():
        session.station.site[number]
    if not running(session.station):
        Online(session.station, session.user, only).start()


@common
def stop(session: Session) -> None:
    if online := running(session.station):
        online.stop(session.user)


@common
def live(session: Session) -> Live | None:
    """The last second closed; None unless this process is acquiring."""
    online = running(session.station)
    return online.live if online else None


@before_login
def refresh(station: Station) -> None:
    """Pick up what other processes changed. It shows nothing, and the horn needs it on a locked screen."""
    if not running(station):
        station.sync()


@common
def traffic(session: Session, source: Source) -> list[Traffic]:
    online = running(session.station)
    link = online.links.by_source().get(source) if online else None
    return link.traffic() if link else []


@common
def set_connected(session: Session, number: int, connected: bool) -> None:
    """Say whether the RDCT is plugged into this riser. One that is not is neither read nor timed out."""
    station = session.station
    riser, word = station.site[number], "connected" if connected else "disconnected"

    def change(connection: Connection, _: States) -> list[LimitEvent]:
        disconnected = set(records.get_setting(connection, DISCONNECTED, ()))
        if connected == (number not in disconnected):
            return []
        records.put_setting(connection, DISCONNECTED, sorted(disconnected ^ {number}))
        session.audit(connection, f"riser {word}", riser.title)
        message = f"{riser.title} was {word} by {session.user}."
        return [notice(station.now(), tags.full_tag(number, "SDU"), "mode", message, session.user)]

    station.sync(change)
