"""UTC as seconds since 1970, and the injectable clock."""

import time
from datetime import UTC, datetime, timedelta

from riser.errors import Refusal
from riser.words import say

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


class Clock:
    """The computer's clocks. Tests pass a subclass that they advance themselves."""

    def monotonic(self) -> float:
        return time.monotonic()

    def wall(self) -> float:
        return time.time()


def to_datetime(utc_s: float) -> datetime:
    # fromtimestamp() refuses dates before 1970 on Windows.
    return _EPOCH + timedelta(seconds=float(utc_s))


def iso(utc_s: float) -> str:
    return to_datetime(utc_s).strftime("%Y-%m-%dT%H:%M:%SZ")


def readable(utc_s: float) -> str:
    return to_datetime(utc_s).strftime("%Y-%m-%d %H:%M:%S")


def parse_time(text: str) -> float:
    """Read an ISO 8601 time. With no zone it is UTC."""
    try:
        moment = datetime.fromisoformat(text.strip().upper().removesuffix("UTC").strip())
    except ValueError:
        raise Refusal(say("'{}' is not a time. Write it as 2026-03-14T08:00:00Z.", text)) from None
    return (moment if moment.tzinfo else moment.replace(tzinfo=UTC)).timestamp()


def refuse_if_empty(start_s: float, end_s: float) -> None:
    if start_s >= end_s:
        raise Refusal(say("The interval is empty: {} is not before {}.", iso(start_s), iso(end_s)))
