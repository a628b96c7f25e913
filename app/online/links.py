"""Keep one link running for each source that the configuration names."""

import math
import time
from collections.abc import Callable, Hashable
from typing import TypeVar, cast

from acquisition.links.fbg_link import FbgLink
from acquisition.links.inbox import Inbox
from acquisition.links.link import Link, PolledLink
from acquisition.links.nmea_link import Listener, NmeaLink
from acquisition.links.supply_link import SupplyLink
from acquisition.links.switched_link import SwitchedFbgLink
from acquisition.sentences.gps import GpsClock
from riser.config import Fbg, Riser, Site, Supply
from riser.sources import Source
from riser.times import Clock

L = TypeVar("L", bound=Link)
_IDENTIFY = True
_OVERDUE = 0.05  # of the shortest period


class Links:
    def __init__(self, clock: Clock, inbox: Inbox, gps: GpsClock) -> None:
        self._clock = clock
        self._inbox = inbox
        self._gps = gps
        self._links: dict[Hashable, Link] = {}
        self._to_poll: list[PolledLink] = []
        self._polled: dict[Link, int] = {}
        self._polled_s = -math.inf
        self._fastest_hz = 1

    @property
    def fastest_hz(self) -> int:
        return max((link.rate_hz for link in self._to_poll), default=1)

    def by_source(self) -> dict[Source, Link]:
        return {link.source: link for link in self._links.values()}

    def configure(self, site: Site, risers: list[Riser]) -> None:
        """Links that are still wanted stay open, so a change costs other risers no sample."""
        old = self._links
        wanted = {}

        def link(kind: Callable[..., L], source: Source, *arguments: object, apart: Hashable = None) -> L:
            key = (kind, source, arguments, apart)
            wanted[key] = old.get(key) or kind(source, self._clock, self._inbox, *arguments)
            return cast(L, wanted[key])

        for source, each in _listeners(site, risers).items():
            gps_checksum = site.gps.checksum if site.gps and site.gps.link == source else None
            link(NmeaLink, source, self._gps).assign(each, gps_checksum)
        for (source, protocol, behind), served in _interrogators(risers).items():
            kind = SwitchedFbgLink if behind else FbgLink
            link(kind, source, protocol, _IDENTIFY, apart=behind).assign(served)
        for source, supplies in _buses(risers).items():
            link(SupplyLink, source).assign(supplies)

        self._links = cast(dict[Hashable, Link], wanted)
        self._to_poll = [each for each in self._links.values() if isinstance(each, PolledLink)]
        for key in old.keys() - self._links.keys():
            old[key].stop()
            self._polled.pop(old[key], None)
        for key in self._links.keys() - old.keys():
            self._links[key].start()

    def poll_if_overdue(self, utc_s: float) -> None:
        """For a caller that comes too often to look at every link each time."""
        if abs(utc_s - self._polled_s) >= _OVERDUE / self._fastest_hz:
            self.poll(utc_s)

    def poll(self, utc_s: float) -> None:
        self._polled_s = utc_s
        self._fastest_hz = self.fastest_hz
        for link in self._to_poll:
            slot = math.floor((utc_s - link.phase_s) * link.rate_hz)
            if self._polled.get(link) != slot:
                self._polled[link] = slot
                link.trigger()

    def stop(self) -> None:
        for link in self._links.values():
            link.stop()
        deadline_s = time.monotonic() + 3
        for link in self._links.values():
            link.join(max(0, deadline_s - time.monotonic()))


def _listeners(site: Site, risers: list[Riser]) -> dict[Source, list[Listener]]:
    listeners: dict[Source, list[Listener]] = {site.gps.link: []} if site.gps else {}
    for riser in risers:
        for unit, sensor in (("IMU", riser.imu), ("GYRO", riser.gyro)):
            listener = Listener(riser.number, unit, sensor.mask, sensor.checksum)
            listeners.setdefault(sensor.link, []).append(listener)
    return listeners


def _interrogators(risers: list[Riser]) -> dict[tuple[Source, str, Hashable], dict[int, Fbg]]:
    """By source, protocol and switch: risers share a link, unless they are behind a switch."""
    interrogators: dict[tuple[Source, str, Hashable], dict[int, Fbg]] = {}
    for riser in risers:
        if fbg := riser.fbg:
            switch = (riser.number, fbg.switch.link) if fbg.switch else None
            interrogators.setdefault((fbg.link, fbg.protocol, switch), {})[riser.number] = fbg
    return interrogators


def _buses(risers: list[Riser]) -> dict[Source, list[tuple[int, Supply]]]:
    buses: dict[Source, list[tuple[int, Supply]]] = {}
    for riser in risers:
        for supply in riser.supply:
            buses.setdefault(supply.link, []).append((riser.number, supply))
    return buses
