"""Start, stop and watch online mode."""

from collections.abc import Collection
from contextlib import AbstractContextManager

from sqlalchemy import Connection

from acquisition.links.link import Traffic
from app import shelving
from app.access import NotAllowed, Session, before_login, common
from app.live import Live
from app.online.engine import Online, running
from app.opcua.gateway import Gateway, standing_by
from app.site.site_checks import checked_site
from app.station import DISCONNECTED, Station
from limits.states import States, notice
from riser import tags
from riser.config import OpcUa
from riser.errors import Refusal
from riser.events import LimitEvent
from riser.sources import Source
from riser.words import say
from storage import records


@common
def start(session: Session, only: Collection[int] | None = None, opcua_url: str | None = None) -> None:
    """Acquire the connected risers, or `only` these. It goes on after the session ends."""
    opcua = _opcua_at(session, opcua_url)
    for number in only or ():
        session.station.site[number]
    if not running(session.station):
        Online(session.station, session.user, only, opcua).start()


@common
def serve_history(session: Session, opcua_url: str | None = None) -> AbstractContextManager[Gateway]:
    """Run the OPC UA server without acquiring, for as long as the context lasts."""
    opcua = _opcua_at(session, opcua_url)
    if not (opcua or session.station.site.opcua.enabled):
        raise Refusal(say("OPC UA is turned off. Turn it on under Setup, or give an address (--url)."))
    return standing_by(session.station, opcua)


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
        shelving.expire(station)


@common
def traffic(session: Session, source: Source) -> list[Traffic]:
    online = running(session.station)
    link = online.links.by_source().get(source) if online else None
    return link.traffic() if link else []


@common
def set_connected(session: Session, number: int, connected: bool) -> None:
    """Say whether the RDCT is plugged into this riser. One that is not is neither read nor timed out."""
    station = session.station
    riser = station.site[number]
    word = say("connected") if connected else say("disconnected")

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


def _opcua_at(session: Session, url: str | None) -> OpcUa | None:
    if url is None:
        return None
    opcua = checked_site({"opcua": {"enabled": True, "url": url}}).opcua
    if not (opcua.on_loopback or session.privileged or opcua == session.station.site.opcua):
        raise NotAllowed(say("Only a privileged account may open the OPC UA server to other computers."))
    return opcua
