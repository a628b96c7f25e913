"""Talk to one device outside online mode, and find GPS time to set it by."""

import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager

from acquisition.links.inbox import Inbox
from acquisition.links.link import describe
from acquisition.links.nmea_link import NmeaLink
from acquisition.links.transport import Conversation, open_transport
from acquisition.sentences.gps import GpsClock
from app.online.engine import running
from app.station import Station
from riser.errors import Refusal
from riser.samples import TimeSource
from riser.sources import Source
from riser.words import say

_WAIT_FOR_GPS_S = 4.5


@contextmanager
def talking(source: Source, timeout_s: float = 1.5) -> Iterator[Conversation]:
    try:
        with closing(open_transport(source)) as transport:
            yield Conversation(transport, timeout_s)
    except OSError as error:
        raise Refusal(say("{}: {}.", source, describe(error))) from None


def refuse_if_in_use(station: Station, source: Source) -> None:
    """A second asker on a bus would garble acquisition's exchanges."""
    online = running(station)
    if online and any(str(link.source) == str(source) for link in online.live.links):
        raise Refusal(say("Acquisition is using {}. The System screen shows how it answers.", source))


def gps_time(station: Station) -> Callable[[], float] | None:
    """A clock that tells GPS UTC: acquisition's, or else from listening to the feed for a moment."""
    if online := running(station):
        return online.now if online.live.time_source is TimeSource.GPS else None
    settings = station.site.gps
    if not settings:
        return None
    gps = GpsClock(station.clock)
    link = NmeaLink(settings.link, station.clock, Inbox(station.clock), gps)
    link.assign([], settings.checksum)
    link.start()
    started_s = time.monotonic()
    while not gps.locked:
        patience_s = _WAIT_FOR_GPS_S if link.status().open else 1
        if time.monotonic() >= started_s + patience_s:
            break
        time.sleep(0.02)
    link.stop()
    link.join(3)
    return gps.now if gps.locked else None
