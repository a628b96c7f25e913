"""Gather what the fleet's table says of each riser: its ledger, last visit, TID and limits."""

import numpy as np
from sqlalchemy import Connection

from app.access import Session
from app.equipment import identities
from app.history import provenance
from app.ledger import reading
from app.reports.fleet import Entry
from app.reports.interval import Interval
from app.reports.ledger import worst_of
from app.reports.visits import MEANS, mean_angle_deg, means_in
from limits.states import worst_first
from riser import tags
from riser.config import Riser
from riser.errors import Progress, part_of
from riser.events import LimitState
from riser.records import Battery
from riser.samples import Block, Origin
from riser.screening.marks import GAUGES, trusted
from storage import history, records
from storage.pages import HOUR_S, hour_of

_ENOUGH_S = 600  # to judge angle and sensors by the last hour with data, without the one before
_UNITS = {"IMU": ("IMU_PITCH", "TOP_PITCH", "TOP_ANGLE"), "GYRO": ("GYRO_HEADING", "TOP_YAW")}
_RAW = (*(tag.name for tag in tags.ATTITUDE), *GAUGES)


def entries(session: Session, progress: Progress) -> list[Entry]:
    risers = session.station.site.in_service
    now_s = session.station.now()
    return [
        _entry(session, riser, now_s, part_of(progress, done / len(risers), (done + 1) / len(risers)))
        for done, riser in enumerate(risers)
    ]


def _entry(session: Session, riser: Riser, now_s: float, progress: Progress) -> Entry:
    station = session.station
    # Online, every riser's newest hour changes each second. It joins the ledger when it is whole.
    accounts = reading.accounts(station, riser.number, now_s, progress, live_too=station.acquisition is None)
    with station.database.read() as connection:
        span = history.span(connection, riser.number)
        tid = _tid_of(connection, riser.number)
        simulated = riser.number in provenance.simulated(connection)
    last_s = span[1] if span else None
    blocks = [] if last_s is None else _last_blocks(session, riser, last_s)
    return Entry(
        riser,
        now_s,
        last_s,
        sensors=_sensors(riser, blocks),
        angle_deg=mean_angle_deg(means_in(blocks)),
        tid=tid,
        limit=_worst_limit(session, riser.number),
        account=worst_of(accounts),
        simulated=simulated,
    )


def _last_blocks(session: Session, riser: Riser, last_s: int) -> list[Block]:
    names = [*MEANS, *(tag for own in _UNITS.values() for tag in own), *_RAW, tags.SCREENED, tags.ORIGIN]
    hour_s = hour_of(last_s)
    names = list(dict.fromkeys(names))
    blocks = list(Interval(session, riser, hour_s, last_s + 1).blocks(names))
    if sum(map(len, blocks)) < _ENOUGH_S:
        blocks += Interval(session, riser, hour_s - HOUR_S, hour_s).blocks(names)
    return blocks


def _sensors(riser: Riser, blocks: list[Block]) -> dict[str, bool]:
    """Alive is a usable reading in at least half as many seconds as the best sensor gave."""
    if all(map(_has_only_imported_results, blocks)):
        return {}
    sensors: dict[str, tuple[str, ...]] = dict(_UNITS)
    if riser.pipe:
        sensors |= {gauge: (gauge,) for gauge in GAUGES}
    usable = [trusted(block) for block in blocks]
    counts = {
        name: sum(int(np.count_nonzero(b.has_any(own))) for b in usable) for name, own in sensors.items()
    }
    best = max(1, *counts.values())
    return {name: 2 * count >= best for name, count in counts.items()}


def _has_only_imported_results(block: Block) -> bool:
    """Such a table tells nothing of the sensors, for good or ill."""
    imported = bool((block[tags.ORIGIN] == Origin.MANUAL).all())
    return imported and not block.has_any(_RAW).any() and not (block[tags.SCREENED] > 0).any()


def _tid_of(connection: Connection, number: int) -> tuple[str, Battery] | None:
    """Of those that belong to the riser, the one last seen."""
    serials = [
        each.serial for each in identities.load(connection) if each.kind == "TID" and each.riser == number
    ]
    seen = [
        (serial, battery)
        for serial in serials
        for battery in records.battery_history(connection, serial)[-1:]
    ]
    return max(seen, key=lambda each: each[1].time_s, default=None)


def _worst_limit(session: Session, number: int) -> LimitState | None:
    own = [
        s
        for s in session.station.limits.values()
        if tags.split_tag(s.tag)[0] == number and s.severity != "low"
    ]
    return min(
        worst_first(own), key=lambda state: (not state.in_condition, state.severity != "high"), default=None
    )
