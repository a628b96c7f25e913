"""Set an interval aside from the analyses, with a reason. Exports and plots keep it."""

import math
from dataclasses import replace

from app.access import Session, common, privileged
from app.ledger import upkeep
from riser.errors import Refusal
from riser.records import Exclusion
from riser.times import iso, refuse_if_empty
from riser.words import say
from storage import exclusions

MAX_REASON = 200


@common
def listed(session: Session, number: int | None = None, removed_too: bool = False) -> list[Exclusion]:
    with session.station.database.read() as connection:
        return [each for each in exclusions.every(connection, number) if removed_too or not each.removed_by]


@privileged
def add(session: Session, number: int, start_s: float, end_s: float, reason: str) -> Exclusion:
    station = session.station
    reason = reason.strip()
    title = station.site[number].title
    if not math.isfinite(end_s - start_s):
        raise Refusal(say("An exclusion needs both its start and its end."))
    refuse_if_empty(start_s, end_s)
    if not 0 < len(reason) <= MAX_REASON:
        raise Refusal(say("Give the reason, in at most {} characters. Reports will list it.", MAX_REASON))
    new = Exclusion(0, number, math.floor(start_s), math.ceil(end_s), reason, session.user, station.now())
    with station.database.write() as connection:
        new = replace(new, id=exclusions.add(connection, new))
        session.audit(connection, say("interval excluded"), title, after=_described(new))
    upkeep.after_change(station, [number], upkeep.BRIEFLY_S)
    return new


@privileged
def remove(session: Session, exclusion_id: int, number: int | None = None) -> Exclusion:
    """With `number`, it must be that riser's."""
    with session.station.database.write() as connection:
        found = next((each for each in exclusions.every(connection, number) if each.id == exclusion_id), None)
        if found is None or found.removed_by:
            raise Refusal(say("There is no exclusion {} in force.", exclusion_id))
        exclusions.remove(connection, exclusion_id, session.user)
        session.audit(
            connection, say("exclusion removed"), say("Riser {}", found.riser), before=_described(found)
        )
    upkeep.after_change(session.station, [found.riser], upkeep.BRIEFLY_S)
    return found


def _described(exclusion: Exclusion) -> str:
    return f"#{exclusion.id} {iso(exclusion.start_s)} … {iso(exclusion.end_s)}: {exclusion.reason}"
