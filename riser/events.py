"""Limit events and states, as plain data."""

from dataclasses import dataclass, field
from typing import Literal

from riser.words import say

Severity = Literal["high", "medium", "low"]
# A notice is a limit with no lasting condition: raised and returned at once.
# "peaked" only brings a limit's peak up to date, and is never listed.
EventKind = Literal[
    "raised", "cleared", "acknowledged", "notice", "disabled", "enabled", "shelved", "unshelved", "peaked"
]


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
    # These two grow while the condition lasts, and it is the same event all the while.
    peak: float | None = field(default=None, compare=False)  # in the tag's unit
    duration_s: float | None = field(default=None, compare=False)  # known once it has ended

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
    peak: float | None = field(default=None, compare=False)
    cleared_s: float | None = None

    @property
    def id(self) -> str:
        return limit_id(self.tag, self.level, self.imported)

    def duration_s(self, now_s: float) -> float | None:
        """So far. Imported data may end within a condition, whose length is then unknown."""
        if self.cleared_s is not None:
            return max(0.0, self.cleared_s - self.raised_s)
        return max(0.0, now_s - self.raised_s) if self.in_condition and not self.imported else None

    @property
    def acknowledged(self) -> bool:
        return self.acknowledged_s is not None

    @property
    def words(self) -> str:
        if self.acknowledged:
            return say("acknowledged")
        return say("unacknowledged") if self.in_condition else say("returned, unacknowledged")


@dataclass(frozen=True)
class Shelf:
    """A limit that is kept off the banner and the horn for a while. It is still judged and logged."""

    tag: str
    level: str
    severity: Severity
    reason: str
    user: str
    start_s: float
    until_s: float

    @property
    def id(self) -> str:
        return limit_id(self.tag, self.level)


@dataclass(frozen=True)
class LogFilter:
    start_s: float | None = None
    end_s: float | None = None
    riser: int | None = None
    severity: str = ""
    text: str = ""
    newest: int | None = None  # at most this many
    kinds: tuple[EventKind, ...] = ()  # none: all
