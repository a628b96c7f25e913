"""Start, stop and watch online mode."""

from collections.abc import Collection

from sqlalchemy import Connection

from acquisition.link import Traffic
from app.access import NotAllowed, Session, before_login, common
from app.online.engine import Online, running
from app.online.live import Live
from app.site_checks import checked_site
from app.station import DISCONNECTED, Station
from limits.states import States, notice
from riser import tags
from riser.events import LimitEvent
from riser.sources import Source
from riser.words import say
from storage import records


@common
def start(session: Session, only: Collection[int] | None = None, opcua_url: str | None = None) -> None:
    """Acquire the connected risers, or `only` these. It goes on after the session ends."""
    opcua = None if opcua_url is None else checked_site({"opcua": {"enabled": True, "url": opcua_url}}).opcua
    if opcua and not (opcua.on_loopback or session.privileged or opcua == session.station.site.opcua):
        raise NotAllowed(say("Only a privileged account may open the OPC UA server to other computers."))
    for number in only or ():
        session.station.site[number]
    if not running(session.station):
        Online(session.station, session.user, only, opcua).start()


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
    riser, word = station.site[number], say("connected") if connected else say("disconnected")

    def change(connection: Connection, _: States) -> list[LimitEvent]:
        disconnected = set(records.get_setting(connection, DISCONNECTED, ()))
        if connected == (number not in disconnected):
            return []
        records.put_setting(connection, DISCONNECTED, sorted(disconnected ^ {number}))
        session.audit(
            connection, say("riser connected") if connected else say("riser disconnected"), riser.title
        )
        message = say("{} was {} by {}.", riser.title, word, session.user)
        return [notice(station.now(), tags.full_tag(number, "SDU"), "mode", message, session.user)]

    station.sync(change)
