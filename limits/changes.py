"""What a change of configuration means for limits."""

from collections.abc import Collection, Mapping

from limits import checks, ranges
from limits.states import release
from riser import tags
from riser.config import Riser, Site
from riser.events import LimitEvent, LimitState, Severity, limit_id


def watched_ids(site: Site, connected: list[Riser]) -> set[str]:
    """A disconnected riser's range limits stay as they are: its values are missing, not normal."""
    in_range = {key for riser in site.in_service for key in ranges.watched(riser)}
    return in_range | (checks.catalogue(site, connected).keys() - set(site.housekeeping.disabled))


def orphans(states: Mapping[str, LimitState], watched: Collection[str], time_s: float) -> list[LimitEvent]:
    return [
        release(state, time_s, "no longer watched.")
        for key, state in states.items()
        if state.in_condition and key not in watched
    ]


def switch_events(old: Site, new: Site, time_s: float, user: str) -> list[LimitEvent]:
    """An event for each limit that was disabled or enabled."""
    before, events = _switches(old), []
    for (tag, level, severity), enabled in _switches(new).items():
        if enabled != before.get((tag, level, severity), True):
            word = "enabled" if enabled else "disabled"
            message = f"{limit_id(tag, level)} was {word} by {user}."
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
