"""Limits on the monitoring system itself (6.10.22)."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from riser.events import LimitEvent, LimitState, Severity, limit_id
from riser.words import say

TIMEOUT_SAMPLES = 3  # 6.10.8


@dataclass(frozen=True)
class Check:
    tag: str
    level: str
    subject: str  # what it watches, in an operator's words
    severity: Severity = "high"
    raise_after: int = TIMEOUT_SAMPLES  # findings in a row; with clear_after, its hysteresis
    clear_after: int = TIMEOUT_SAMPLES

    @cached_property
    def id(self) -> str:
        return limit_id(self.tag, self.level)


@dataclass(frozen=True)
class Finding:
    """One look at one check. A check that cannot be judged this second has no finding, and holds."""

    check: Check
    trouble: str = ""  # what is wrong and what to check; empty when all is well


def evaluate(
    findings: Iterable[Finding],
    time_s: float,
    states: Mapping[str, LimitState],
    runs: Mapping[str, int],
    disabled: Collection[str],
) -> tuple[list[LimitEvent], dict[str, int]]:
    """Return this second's events, and how long each check has disagreed with its state."""
    events = []
    next_runs = {}
    for finding in findings:
        check = finding.check
        key = finding.check.id
        in_condition = key in states and states[key].in_condition
        if key in disabled or bool(finding.trouble) == in_condition:
            continue
        run = runs.get(key, 0) + 1
        if run < (check.clear_after if in_condition else check.raise_after):
            next_runs[key] = run
            continue
        message = say("{}: {}", check.subject, finding.trouble or say("back to normal."))
        events.append(
            LimitEvent(
                time_s,
                check.tag,
                check.level,
                check.severity,
                "cleared" if in_condition else "raised",
                message,
            )
        )
    return events, next_runs
