"""What a change of configuration means for limits."""

import math
from collections.abc import Collection, Mapping

from limits import checks, ranges
from limits.states import release
from riser import tags
from riser.config import Riser, Site
from riser.events import LimitEvent, LimitState, Severity, limit_id
from riser.samples import Row
from riser.words import say


def watched_ids(site: Site, connected: list[Riser]) -> set[str]:
    """A disconnected riser's range limits stay as they are: its values are missing, not normal."""
    in_range = {key for riser in site.in_service for key in ranges.watched(riser)}
    return in_range | (checks.catalogue(site, connected).keys() - set(site.housekeeping.disabled))


def orphans(states: Mapping[str, LimitState], watched: Collection[str], time_s: float) -> list[LimitEvent]:
    return [
        release(state, time_s, say("no longer watched."))
        for state in states.values()
        if state.in_condition and limit_id(state.tag, state.level) not in watched
    ]


def switch_events(old: Site, new: Site, time_s: float, user: str) -> list[LimitEvent]:
    """An event for each limit that was disabled or enabled."""
    before, events = _switches(old), []
    for (tag, level, severity), enabled in _switches(new).items():
        if enabled != before.get((tag, level, severity), True):
            word = say("enabled") if enabled else say("disabled")
            message = say("{} was {} by {}.", limit_id(tag, level), word, user)
            events.append(
                LimitEvent(time_s, tag, level, severity, "enabled" if enabled else "disabled", message, user)
            )
    return events


def _switches(site: Site) -> dict[tuple[str, str, Severity], bool]:
    switches = {
        (check.tag, check.level, check.severity): key not in site.housekeeping.disabled
        for key, check in checks.catalogue(site, list(site.riser)).items()
    }
    for riser in site.riser:
        for limit in riser.limit:
            tag = tags.full_tag(riser.number, limit.tag_name)
            switches |= {(tag, v, ranges.SEVERITY[v]): v not in limit.disabled for v in limit.thresholds}
    return switches


def superseded(states: Mapping[str, LimitState], riser: int, row: Row, time_s: float) -> list[LimitEvent]:
    """An imported limit is in its condition only until a later value of its tag is known."""
    return [
        release(state, time_s, say("later data is known."))
        for state in states.values()
        if state.imported and state.in_condition and state.raised_s < time_s
        for number, name in [tags.split_tag(state.tag)]
        if number == riser
        and not math.isnan(row.get("AXIAL_TENSION" if name == "STRAIN" else name, math.nan))
    ]
