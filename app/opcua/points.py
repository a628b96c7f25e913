"""What the server offers: the OPC I/O list (8.1.4), and each point's value now."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from app.live import Live
from limits import checks
from limits.changes import switches
from riser import tags
from riser.config import Site
from riser.events import LimitState
from riser.samples import Missing, TimeSource, why_missing

NAMESPACE = "urn:rrms"
_BAD = {
    Missing.NO_DATA: "BadNoCommunication",
    Missing.DISABLED: "BadOutOfService",
    Missing.OUT_OF_RANGE: "BadOutOfRange",
}
Value = tuple[float | str | bool | int | None, str]  # with the name of its status code


@dataclass(frozen=True)
class Point:
    name: str  # its NodeId
    folder: str
    kind: str  # Double, String, Boolean or Int32
    description: str
    unit: str = ""


def points_of(site: Site) -> Iterator[Point]:
    """In English, whatever the language in use: clients rely on it."""
    yield Point("TIME_SOURCE", "System", "String", "GPS, HOLDOVER or COMPUTER")
    yield Point("LIMITS_ACTIVE", "System", "Int32", "Active limits")
    yield Point("LIMITS_UNACKNOWLEDGED", "System", "Int32", "Active limits that await acknowledgment")
    for source in checks.behind_links(site, site.in_service):
        yield Point(f"LINK_{source}", "Links", "Boolean", f"Data is arriving on {source}")
    for riser in site.in_service:
        folder = f"RIG_{riser.number}"
        for tag in map(tags.TAGS.__getitem__, riser.tag_names):
            yield Point(f"{folder}_{tag.name}", folder, "Double", f"{riser.name}: {tag.label}", tag.unit)
        for unit in checks.units(riser):
            yield Point(
                f"{folder}_{unit}_OK",
                folder,
                "Boolean",
                f"{riser.name}: {checks.unit_label(unit)} is healthy",
            )
    for switch in switches(site, site.in_service):
        yield Point(
            switch.id, "Limits", "String", "normal, unacknowledged, acknowledged, returned or disabled"
        )


def sample_value(value: float) -> Value:
    if not math.isnan(value):
        return value, "Good"
    return None, _BAD.get(why_missing(value) or Missing.NO_DATA, "BadSensorFailure")


def live_values(live: Live) -> dict[str, Value]:
    """Points that are left out have no value."""
    values: dict[str, Value] = {"TIME_SOURCE": (TimeSource(live.time_source).name, "Good")}
    values |= {f"LINK_{link.source}": (link.health.ok, "Good") for link in live.links}
    for number, riser in live.risers.items():
        values |= {
            tags.full_tag(number, tag): sample_value(v) for tag, v in riser.values.items() if tag in tags.TAGS
        }
        values |= {
            tags.full_tag(number, f"{unit}_OK"): (health.ok, "Good") for unit, health in riser.units.items()
        }
    return values


def resting_words(site: Site) -> dict[str, str]:
    """What each limit reads while it is not active."""
    return {s.id: "normal" if s.enabled else "disabled" for s in switches(site, site.in_service)}


def limit_values(resting: Mapping[str, str], active: Mapping[str, LimitState]) -> dict[str, Value]:
    words = dict(resting)
    for key, state in active.items():
        if state.acknowledged:
            words[key] = "acknowledged"
        else:
            words[key] = "unacknowledged" if state.in_condition else "returned"
    counts = {
        "LIMITS_ACTIVE": len(active),
        "LIMITS_UNACKNOWLEDGED": len([state for state in active.values() if not state.acknowledged]),
    }
    return {key: (value, "Good") for group in (words, counts) for key, value in group.items()}
