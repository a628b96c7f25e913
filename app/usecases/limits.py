"""Active limits, their acknowledgment, the horn and the log."""

from collections.abc import Collection
from pathlib import Path

from app.access import Session, before_login, common
from app.station import Station
from limits.states import acknowledgment, worst_first
from riser.errors import Refusal
from riser.events import LimitEvent, LimitState, LogFilter
from riser.times import iso
from riser.words import local, say
from storage import limit_log
from storage.database import StorageError
from storage.files import write_table

MAX_COMMENT = 500


@common
def active(session: Session) -> list[LimitState]:
    return worst_first(session.station.limits.values())


@common
def acknowledge(session: Session, ids: Collection[str], comment: str = "") -> int:
    """Acknowledge all of these or, if one is not active, none. Return how many were waiting."""
    station = session.station
    if len(comment) > MAX_COMMENT:
        raise Refusal(say("A comment may have {} characters at most.", MAX_COMMENT))
    with station.lock:
        if unknown := [key for key in ids if key not in station.limits]:
            raise Refusal(say("No active limit has the id {}. Nothing was acknowledged.", ", ".join(unknown)))
        waiting = [s for key, s in station.limits.items() if key in ids and not s.acknowledged]
        station.record(
            acknowledgment(state, station.now(), session.user, comment.strip()) for state in waiting
        )
    try:
        station.sync()
    except StorageError:
        if station.acquisition is None:  # otherwise the recorder keeps trying, and has raised its limit
            raise
    return len(waiting)


@before_login
def horn_is_due(station: Station) -> bool:
    """It sounds on a locked screen too."""
    return bool(_audible(station) - station.silenced)


@common
def silence(session: Session) -> None:
    """Quiet the horn until another limit is raised. Nothing is acknowledged."""
    session.station.silenced = _audible(session.station)


@common
def log(session: Session, wanted: LogFilter | None = None) -> list[LimitEvent]:
    with session.station.database.read() as connection:
        return limit_log.read(connection, wanted or LogFilter())


@common
def export_log(session: Session, path: Path, wanted: LogFilter | None = None) -> int:
    events = log(session, wanted)
    rows = [
        [
            iso(e.time_s),
            e.tag,
            e.level,
            e.severity,
            e.event,
            local(e.message),
            e.user,
            e.comment,
            "imported" if e.imported else "live",
        ]
        for e in events
    ]
    write_table(
        path, ["time_utc", "tag", "level", "severity", "event", "message", "user", "comment", "origin"], rows
    )
    return len(rows)


def _audible(station: Station) -> set[tuple[str, float]]:
    waiting = (s for s in station.limits.values() if not s.acknowledged and not s.imported)
    return {(state.id, state.raised_s) for state in waiting if state.severity != "low"}
