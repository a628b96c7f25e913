"""What a change of configuration means for limits."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from limits import checks, levels
from limits.states import release
from riser import tags
from riser.config import Riser, Site
from riser.events import EventKind, LimitEvent, LimitState, Severity, limit_id
from riser.words import say


def watched_ids(site: Site, connected: list[Riser]) -> set[str]:
    """A disconnected riser's range limits stay as they are: its values are missing, not normal."""
    in_range = {key for riser in site.in_service for key in levels.watched(riser)}
    ageing = {checks.ageing(riser).id for riser in site.in_service if riser.fatigue}
    return in_range | ((checks.catalogue(site, connected).keys() | ageing) - set(site.housekeeping.disabled))


def orphans(states: Mapping[str, LimitState], watched: Collection[str], time_s: float) -> list[LimitEvent]:
    return [
        release(state, time_s, say("no longer watched."))
        for state in states.values()
        if state.in_condition and limit_id(state.tag, state.level) not in watched
    ]


@dataclass(frozen=True)
class LimitSwitch:
    tag: str
    level: str
    severity: Severity
    subject: str
    enabled: bool

    @property
    def id(self) -> str:
        return limit_id(self.tag, self.level)


def switches(site: Site, risers: Sequence[Riser]) -> list[LimitSwitch]:
    """Every limit of the site itself, and of these risers."""
    found = [switch for riser in risers for switch in _range_switches(riser)]
    for key, check in checks.catalogue(site, list(risers)).items():
        subject = say("{}: {}", check.subject, checks.level_words(check.level))
        enabled = key not in site.housekeeping.disabled
        found.append(LimitSwitch(check.tag, check.level, check.severity, subject, enabled))
    return found


def _range_switches(riser: Riser) -> Iterator[LimitSwitch]:
    for limit in riser.limit:
        tag = tags.TAGS[limit.tag_name]
        name = tags.full_tag(riser.number, tag.name)
        for level, threshold in limit.thresholds.items():
            subject = say("{}: {} {}", riser.title, tag.label, f"{level} {threshold:.10g} {tag.unit}")
            yield LimitSwitch(name, level, levels.SEVERITY[level], subject, level not in limit.disabled)


def disabled(site: Site, risers: Sequence[Riser]) -> list[LimitSwitch]:
    """Those of the site itself, and of these risers."""
    if not site.housekeeping.disabled and not any(each.disabled for r in risers for each in r.limit):
        return []  # which spares the whole catalogue
    return [switch for switch in switches(site, risers) if not switch.enabled]


def switch_events(old: Site, new: Site, time_s: float, user: str) -> list[LimitEvent]:
    """An event for each limit that was disabled or enabled."""
    before = {switch.id: switch.enabled for switch in switches(old, old.riser)}
    events = []
    for switch in switches(new, new.riser):
        if switch.enabled != before.get(switch.id, True):
            message = say(
                "{} was {} by {}.", switch.id, say("enabled") if switch.enabled else say("disabled"), user
            )
            kind: EventKind = "enabled" if switch.enabled else "disabled"
            events.append(LimitEvent(time_s, switch.tag, switch.level, switch.severity, kind, message, user))
    return events


def superseded(
    states: Mapping[str, LimitState], riser: int, row: Mapping[str, float], time_s: float
) -> list[LimitEvent]:
    """An imported limit is in its condition only until a later value of its tag is known."""
    events = []
    for state in states.values():
        if not (state.imported and state.in_condition and state.raised_s < time_s):
            continue
        number, name = tags.split_tag(state.tag)
        later = row.get("AXIAL_TENSION" if name == "STRAIN" else name, math.nan)
        if number == riser and not math.isnan(later):
            events.append(release(state, time_s, say("later data is known.")))
    return events
