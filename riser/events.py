"""Limit events and states, as plain data."""

from dataclasses import dataclass
from typing import Literal

from riser.words import say

Severity = Literal["high", "medium", "low"]
# A notice is a limit with no lasting condition: raised and returned at once.
EventKind = Literal["raised", "cleared", "acknowledged", "notice", "disabled", "enabled"]


SEVERITIES: dict[str, str] = {"high": say("high"), "medium": say("medium"), "low": say("low")}


def limit_id(tag: str, level: str, imported: bool = False) -> str:
    """Imported data has limits of its own, so that it cannot disturb the live ones."""
    return f"{tag}:{level}" + (":imported" if imported else "")


@dataclass(frozen=True)
class LimitEvent:
    time_s: float
    tag: str
    level: str
    severity: Severity
    event: EventKind
    message: str
    user: str = ""
    comment: str = ""
    imported: bool = False

    @property
    def id(self) -> str:
        return limit_id(self.tag, self.level, self.imported)


@dataclass(frozen=True)
class LimitState:
    """An active limit: in its condition, or not yet acknowledged, or both."""

    tag: str
    level: str
    severity: Severity
    message: str
    raised_s: float
    in_condition: bool
    acknowledged_by: str = ""
    acknowledged_s: float | None = None
    comment: str = ""
    imported: bool = False

    @property
    def id(self) -> str:
        return limit_id(self.tag, self.level, self.imported)

    @property
    def acknowledged(self) -> bool:
        return self.acknowledged_s is not None

    @property
    def words(self) -> str:
        if self.acknowledged:
            return say("acknowledged")
        return say("unacknowledged") if self.in_condition else say("returned, unacknowledged")


@dataclass(frozen=True)
class LogFilter:
    start_s: float | None = None
    end_s: float | None = None
    riser: int | None = None
    severity: str = ""
    text: str = ""
    newest: int | None = None  # at most this many
