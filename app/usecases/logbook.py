"""Timed notes, and the report of a shift or a dive."""

import math
from collections.abc import Collection

from app.access import Session, common
from app.reports import shift
from riser.errors import Refusal
from riser.logbook import Note
from riser.report import Report
from riser.times import readable, refuse_if_empty
from riser.words import say
from storage import notes

MAX_NOTE = 2000
SHIFT_S = 12 * 3600
_CLOCK_DOUBT_S = 300


@common
def add(
    session: Session,
    text: str,
    number: int | None = None,
    time_s: float | None = None,
    follow_up: bool = False,
) -> Note:
    """On one riser or the whole site, about now or an earlier time. It cannot be changed afterwards."""
    station = session.station
    text = text.strip()
    if not 0 < len(text) <= MAX_NOTE:
        raise Refusal(say("Write the note, in at most {} characters.", MAX_NOTE))
    if number is not None:
        station.site[number]  # which refuses an unknown riser
    now_s = station.now()
    if time_s is not None and time_s > now_s + _CLOCK_DOUBT_S:
        raise Refusal(
            say("{} UTC is still to come. Check the date, and give the time in UTC.", readable(time_s))
        )
    storable = text.encode(errors="replace").decode().replace("\0", " ")
    note = Note(now_s if time_s is None else time_s, number, storable, session.user, now_s, follow_up)
    with station.database.write() as connection:
        return notes.add(connection, note)


@common
def listed(
    session: Session,
    start_s: float = -math.inf,
    end_s: float = math.inf,
    numbers: Collection[int] | None = None,
) -> list[Note]:
    """Oldest first. Notes on the whole site come with those of any riser."""
    with session.station.database.read() as connection:
        return notes.read(connection, start_s, end_s, numbers)


@common
def close(session: Session, note_id: int) -> None:
    """Say that an open item has been dealt with."""
    with session.station.database.write() as connection:
        if not any(n.id == note_id and n.follow_up and n.closed_s is None for n in notes.read(connection)):
            raise Refusal(say("Note {} is not an open item. Choose one that is.", note_id))
        notes.close(connection, note_id, session.user, session.station.now())


@common
def report(
    session: Session, start_s: float = -math.inf, end_s: float = math.inf, number: int | None = None
) -> Report:
    """A shift's, or with `number` a dive's on that riser. By default, of the last twelve hours."""
    end_s = end_s if math.isfinite(end_s) else math.floor(session.station.now()) + 1
    start_s = start_s if math.isfinite(start_s) else end_s - SHIFT_S
    refuse_if_empty(start_s, end_s)
    return shift.report_of(session, start_s, end_s, number)
