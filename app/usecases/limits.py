"""Active limits, their acknowledgment and shelving, the horn and the log."""

from collections.abc import Collection
from pathlib import Path

from app import shelving
from app.access import NotAllowed, Session, before_login, common
from app.station import Station
from limits import changes
from limits.changes import LimitSwitch
from limits.states import acknowledgment, worst_first
from riser.errors import Refusal
from riser.events import LimitEvent, LimitState, LogFilter, Shelf
from riser.times import iso
from riser.words import local, say
from storage import limit_log
from storage.database import StorageError
from storage.files import write_table

MAX_COMMENT = 500
SHIFT_S = 12 * 3600  # the longest that a common account may shelve a limit for


@common
def active(session: Session) -> list[LimitState]:
    """Worst first, and those that are shelved or imported last."""
    station = session.station
    shelving.expire(station)
    shelves = shelving.in_force(station)
    return sorted(
        worst_first(station.limits.values()), key=lambda state: (state.imported, state.id in shelves)
    )


@common
def past(session: Session, newest: int = 1000) -> list[LimitEvent]:
    """What imported data raised, and nobody has reviewed. Acknowledging a limit reviews all its events."""
    waiting = [
        state for state in session.station.limits.values() if state.imported and not state.acknowledged
    ]
    with session.station.database.read() as connection:
        return limit_log.unreviewed(connection, waiting, newest)


@common
def shelved(session: Session) -> list[Shelf]:
    """The first to expire comes first."""
    return sorted(shelving.in_force(session.station).values(), key=lambda shelf: shelf.until_s)


@common
def disabled(session: Session) -> list[LimitSwitch]:
    site = session.station.site
    return changes.disabled(site, site.in_service)


@common
def shelve(session: Session, ids: Collection[str], reason: str, seconds: float) -> list[Shelf]:
    """Keep all of these, or none, off the banner and the horn. They are still judged and logged."""
    station = session.station
    reason = reason.strip()
    if not 0 < len(reason) <= MAX_COMMENT:
        raise Refusal(say("Give the reason, in at most {} characters. Reports will list it.", MAX_COMMENT))
    if not 1 <= seconds <= shelving.LONGEST_S:
        raise Refusal(
            say(
                "Shelve a limit for a second to {} days. For longer, disable it.",
                shelving.LONGEST_S // 86_400,
            )
        )
    if seconds > SHIFT_S and not session.privileged:
        raise NotAllowed(
            say(
                "A common account shelves for {} h at most. Choose less, or ask a privileged user.",
                SHIFT_S // 3600,
            )
        )
    known = {switch.id: switch for switch in changes.switches(station.site, station.site.riser)}
    for key in ids:
        if key not in known:
            raise Refusal(
                say("'{}' is not a live limit of this site, so nothing was shelved. Check its id.", key)
            )
        if not known[key].enabled:
            raise Refusal(say("{} is disabled, so nothing was shelved. Enable it first.", key))
    now_s = station.now()
    chosen = [known[key] for key in dict.fromkeys(ids)]
    shelves = [
        Shelf(each.tag, each.level, each.severity, reason, session.user, now_s, now_s + seconds)
        for each in chosen
    ]
    shelving.shelve(station, shelves)
    return shelves


@common
def unshelve(session: Session, ids: Collection[str]) -> None:
    if unknown := [key for key in ids if key not in shelving.in_force(session.station)]:
        raise Refusal(say("{} is not shelved, so nothing changed. Check its id.", ", ".join(unknown)))
    shelving.unshelve(session.station, ids, session.user)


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
    shelving.expire(session.station)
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
    shelves = shelving.in_force(station)
    return {(s.id, s.raised_s) for s in waiting if s.severity != "low" and s.id not in shelves}
