"""Aids for the configuration forms: try a connection, and work on a calibration. Nothing here saves."""

import math
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from pydantic import ValidationError

from acquisition.interrogators import DRIVERS
from acquisition.links import switch
from acquisition.links.inbox import Inbox
from acquisition.links.link import Link, Traffic
from acquisition.links.nmea_link import NmeaLink
from acquisition.links.supply_link import read_supply
from acquisition.links.transport import serial_ports
from acquisition.sentences.gps import GpsClock
from acquisition.tables import calibration_table
from app.access import Session, common, privileged
from app.equipment.devices import refuse_if_in_use, talking
from app.online.engine import running
from app.site.site_checks import listed, problems_of
from riser import tags
from riser.config import Loop, Pipe, Supply, Switch
from riser.errors import Refusal
from riser.sources import Source
from riser.words import say
from riser.zeroing import KnownLoad, zero_wavelengths_nm
from storage import history
from storage.files import write_table


@dataclass(frozen=True)
class Zero:
    zero_nm: float
    samples: int
    spread_pm: float  # the readings' standard deviation


@common
def ports(session: Session) -> dict[str, str]:
    return serial_ports()


@privileged
def listen(session: Session, source: Source, seconds: float = 2.2) -> list[Traffic]:
    """Return the lines that arrive on an NMEA source, through acquisition's link if it holds the port."""
    held = _held(session, source)
    clock = session.station.clock
    link = held or NmeaLink(source, clock, Inbox(clock), GpsClock(clock))
    first = max((line.number for line in link.traffic()), default=-1) + 1
    if not held:
        link.start()
    time.sleep(seconds)
    lines = [line for line in link.traffic() if line.number >= first]
    status = link.status()
    if not held:
        link.stop()
        link.join(3)
    if not lines and not status.open:
        raise Refusal(say("Cannot open {}: {}.", source, status.error or say("no answer")))
    return lines


@privileged
def try_interrogator(
    session: Session, protocol: str, source: Source, channels: Sequence[int]
) -> dict[int, tuple[float, ...]]:
    """Return one sweep's peaks by channel."""
    with talking(source) as talk:
        DRIVERS[protocol].greet(talk)
        peaks_nm = DRIVERS[protocol].sweep(talk, channels).peaks_nm
    return {channel: peaks_nm.get(channel, ()) for channel in channels}


@privileged
def try_supply(session: Session, supply: Supply) -> tuple[float, float]:
    refuse_if_in_use(session.station, supply.link)
    with talking(supply.link) as talk:
        return read_supply(talk, supply)


@privileged
def try_switch(session: Session, settings: Switch) -> int:
    """Return its position, without moving it."""
    refuse_if_in_use(session.station, settings.link)
    with talking(settings.link) as talk:
        for position in settings.positions:
            if switch.is_at(talk, settings, position):
                return position
        raise Refusal(
            say("The switch answers {!r}, which is none of the configured positions.", talk.received)
        )


@privileged
def read_calibration(session: Session, path: Path) -> list[dict[str, Any]]:
    gratings = calibration_table.read_gratings(path)
    document = {"channels": [1], "gratings": gratings}
    try:
        Loop.model_validate(document)
    except ValidationError as error:
        problems = listed(problems_of(error), document)
        raise Refusal(say("{} is not a whole calibration:\n{}", path.name, problems)) from None
    return gratings


@common
def write_calibration(session: Session, path: Path, gratings: Sequence[Mapping[str, Any]]) -> None:
    write_table(path, *calibration_table.to_table(gratings))


@privileged
def propose_zeros(
    session: Session, number: int, key: str, loop: Loop, pipe: Pipe, load: KnownLoad, seconds: int
) -> dict[str, Zero]:
    """From the mean wavelengths of the last seconds. A grating that was not seen is left out."""
    station = session.station
    end_s = math.floor(station.now())
    with station.database.read() as connection:
        block = history.read(connection, number, end_s - seconds, end_s)
    seen = {}
    for name in tags.GRATINGS:
        wavelengths_nm = block[tags.wavelength_tag(key, name)]
        read = ~np.isnan(wavelengths_nm)
        if read.any():
            seen[name] = wavelengths_nm[read]
    if not seen:
        raise Refusal(
            say(
                "The {} loop gave no wavelengths in the last {} s. Save the riser with windows that "
                "hold its peaks, and let it acquire first.",
                tags.LOOPS[key],
                seconds,
            )
        )
    zeros_nm = zero_wavelengths_nm({name: float(nm.mean()) for name, nm in seen.items()}, loop, pipe, load)
    return {name: Zero(zeros_nm[name], len(nm), 1000 * float(nm.std())) for name, nm in seen.items()}


def _held(session: Session, source: Source) -> Link | None:
    online = running(session.station)
    return online.links.by_source().get(source) if online else None
