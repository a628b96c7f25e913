"""A riser's range levels, and how severe each is."""

from riser import tags
from riser.config import Level, RangeLimit, Riser
from riser.events import Severity, limit_id

SEVERITY: dict[Level, Severity] = {"LL": "high", "L": "medium", "H": "medium", "HH": "high"}


def watched(riser: Riser) -> dict[str, tuple[RangeLimit, Level]]:
    """The enabled levels, by limit id."""
    return {
        limit_id(tags.full_tag(riser.number, limit.tag_name), level): (limit, level)
        for limit in riser.limit
        for level in limit.thresholds
        if level not in limit.disabled
    }
