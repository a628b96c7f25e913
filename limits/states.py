"""The ISA-18.2 states. A limit's state follows from its events alone."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from riser.config import LEVELS
from riser.events import LimitEvent, LimitState
from riser.words import say

States = dict[str, LimitState]  # the active limits, by id; a normal limit has no entry
_RANK = {"high": 0, "medium": 1, "low": 2}


def apply(states: Mapping[str, LimitState], events: Iterable[LimitEvent]) -> States:
    result = dict(states)
    for event in events:
        state = _after(result.get(event.id), event)
        if state and (state.in_condition or not state.acknowledged):
            result[event.id] = state
        else:
            result.pop(event.id, None)
    return result


def _after(state: LimitState | None, event: LimitEvent) -> LimitState | None:
    if event.event in ("raised", "notice"):
        lasting = event.event == "raised"
        return LimitState(
            event.tag,
            event.level,
            event.severity,
            event.message,
            event.time_s,
            lasting,
            imported=event.imported,
            peak=event.peak,
        )
    if state is None:
        return None
    if event.event == "acknowledged":
        return replace(state, acknowledged_by=event.user, acknowledged_s=event.time_s, comment=event.comment)
    if not state.in_condition:
        return state
    if event.event in ("cleared", "disabled"):
        # Disabling ends the condition but is no acknowledgment (6.10.19).
        peak = state.peak if event.peak is None else event.peak
        return replace(state, in_condition=False, cleared_s=event.time_s, peak=peak)
    if event.event == "peaked":
        return replace(state, peak=event.peak)
    if event.event == "unshelved":  # it has been out of sight, so it calls for attention again
        return replace(state, acknowledged_by="", acknowledged_s=None, comment="")
    return state


def acknowledgment(state: LimitState, time_s: float, user: str, comment: str) -> LimitEvent:
    return LimitEvent(
        time_s,
        state.tag,
        state.level,
        state.severity,
        "acknowledged",
        state.message,
        user,
        comment,
        state.imported,
    )


def release(state: LimitState, time_s: float, why: str) -> LimitEvent:
    """End the condition of a limit that nothing watches any more."""
    return LimitEvent(
        time_s,
        state.tag,
        state.level,
        state.severity,
        "cleared",
        say("{}: {}", state.id, why),
        imported=state.imported,
        peak=state.peak,
    )


def worst_first(states: Iterable[LimitState]) -> list[LimitState]:
    """What matters now: live before past, and what is still in its condition before what has returned."""
    return sorted(states, key=urgency)


def urgency(state: LimitState) -> tuple[bool, bool, bool, int, bool, float, str]:
    """Of two equally severe, that which tells of the riser comes before that of an instrument."""
    return (
        state.imported,
        state.acknowledged,
        not state.in_condition,
        _RANK[state.severity],
        state.level not in LEVELS,
        -state.raised_s,
        state.id,
    )


def notice(time_s: float, tag: str, level: str, message: str, user: str = "") -> LimitEvent:
    """A change of operating mode, which is of low severity (6.10.23)."""
    return LimitEvent(time_s, tag, level, "low", "notice", message, user)
