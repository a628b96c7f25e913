"""Give a change of calibration its date, and tell where one lacks it."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from sqlalchemy import Connection

from app.site.calibrations import Aspect, Calibrations, last_change
from riser.config import Riser, Site
from riser.errors import Refusal
from riser.timeline import Period, calibration_of
from riser.times import readable
from riser.words import say
from storage import periods


@dataclass(frozen=True)
class Dating:
    from_s: float
    risers: Collection[int] = ()  # by default, those whose calibration changes


def dated_periods(
    connection: Connection, old: Site, old_version: int, new: Site, version: int, dating: Dating
) -> dict[int, list[Period]]:
    """By riser, its periods once `new` is in force from that time on. Only those that change are given."""
    from_s = math.ceil(dating.from_s)
    known = [new[number] for number in dating.risers] or list(new.riser)
    known = [riser for riser in known if old.find(riser.number)]
    changed = [riser for riser in known if calibration_of(riser) != calibration_of(old[riser.number])]
    found = {}
    dated = changed if changed and not dating.risers else known
    for riser in dated:
        earlier = periods.read(connection, riser.number)
        before = _version_before(connection, riser, riser in changed, earlier, from_s, old_version)
        if before is not None:
            kept = [period for period in earlier if period.until_s < from_s]
            found[riser.number] = [*kept, Period(from_s, before, version)]
    if len(found) > 1 and not changed and not dating.risers:
        raise Refusal(
            say(
                "No calibration changes, and the date would apply to risers {}. Name them (--riser N).",
                ", ".join(map(str, found)),
            )
        )
    return found


def _version_before(
    connection: Connection, riser: Riser, changed: bool, earlier: Sequence[Period], from_s: int, version: int
) -> int | None:
    """The version that stays in force just before the date. None if the date changes nothing."""
    cut_short = next((period for period in earlier if period.until_s >= from_s), None)
    if cut_short:
        return cut_short.version if changed or earlier[-1].until_s > from_s else None
    if changed:
        return version
    # The same calibration again, now with a date: the change that brought it in is dated after the fact.
    change = last_change(connection, riser.number, version)
    if change and not (earlier and earlier[-1].dated_by >= change.saved.version):
        return change.version_before
    return None


def undated_warnings(
    connection: Connection, calibrations: Calibrations, aspect: Aspect, first_s: int, last_s: int
) -> list[str]:
    """For data that is older than the calibration that it gets, where nobody said that it applies."""
    warnings = []
    start_s = -math.inf
    dated_by = 0
    for period in (*calibrations.earlier, Period(last_s + 1, calibrations.version, 0)):
        if start_s <= last_s and first_s < period.until_s:
            change = last_change(connection, calibrations.riser.number, period.version, aspect)
            if change and dated_by < change.saved.version and max(first_s, start_s) < change.saved.time_s:
                warnings.append(
                    say(
                        "Warning: this data is older than the change of calibration saved at {} UTC "
                        "(version {}), which has no date and was applied to it. If the earlier calibration "
                        "held then, date the change and reprocess.",
                        readable(change.saved.time_s),
                        change.saved.version,
                    )
                )
        start_s = period.until_s
        dated_by = period.dated_by
    return list(dict.fromkeys(warnings))
