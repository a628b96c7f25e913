"""UTC as seconds since 1970, and the injectable clock."""

import re
import time
from datetime import UTC, datetime, timedelta

from riser import habits
from riser.errors import Refusal
from riser.words import joined, say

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
    """Year first. `riser.words.local` puts it in the reader's order."""
    return to_datetime(utc_s).strftime("%Y-%m-%d %H:%M:%S")


def length_words(seconds: float) -> str:
    """Such as "2 min 5 s": its two largest units."""
    left = round(seconds)
    parts: list[str] = []
    for unit, size_s in (("d", 86_400), ("h", 3600), ("min", 60), ("s", 1)):
        count, left = divmod(left, size_s)
        if count or parts:
            parts.append(f"{count} {unit}" if count else "")
    return joined(" ", parts[:2]) or "0 s"


def year_first(written: str) -> str:
    """From dd/mm/yyyy, with or without a time, for a reader who writes dates so. Any other text stays."""
    day_first = re.fullmatch(r"([0-9]{1,2})/([0-9]{1,2})/([0-9]{4})( .*)?", written)
    if not (day_first and habits.in_use().brazilian):
        return written
    day, month, year, rest = day_first.groups("")
    return f"{year}-{month:0>2}-{day:0>2}{rest}"


def parse_time(text: str) -> float:
    """Read an ISO 8601 time or, for a reader who writes them so, one that starts with its day.

    With no zone it is UTC.
    """
    written = year_first(text.strip().upper().removesuffix("UTC").strip())
    try:
        moment = datetime.fromisoformat(written)
    except ValueError:
        raise Refusal(say("'{}' is not a time. Write it as 2026-03-14T08:00:00Z.", text)) from None
    return (moment if moment.tzinfo else moment.replace(tzinfo=UTC)).timestamp()


def refuse_if_empty(start_s: float, end_s: float) -> None:
    if start_s >= end_s:
        raise Refusal(say("The interval is empty: {} is not before {}.", iso(start_s), iso(end_s)))
