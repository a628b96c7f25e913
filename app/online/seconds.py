"""Cut time into UTC seconds: without drift, and across steps of the clock."""

import math
from dataclasses import dataclass

from acquisition.sentences.gps import GpsClock

_WAIT_FOR_GPS_S = 3.5
_WAIT_FOR_AGREEMENT_S = 10.0
_STEP_S = 2.0
_LONGEST_CATCH_UP_S = 60


@dataclass(frozen=True)
class Second:
    utc: int
    end_s: float  # monotonic
    step_s: float = 0.0  # how far the clock stepped just before it


class Seconds:
    """Each boundary is computed from the clock, never added up from sleeps."""

    def __init__(self, gps: GpsClock, started_s: float) -> None:
        self._gps = gps
        self._closed_s = started_s
        self._next: int | None = None
        self._offset_s = 0.0
        self._step_s = 0.0

    def waiting_for_gps(self, now_s: float) -> bool:
        """At the start, readings wait a little, so that even the first ones get GPS time."""
        patience_s = _WAIT_FOR_AGREEMENT_S if self._gps.settling else _WAIT_FOR_GPS_S
        return self._next is None and not self._gps.locked and now_s - self._closed_s < patience_s

    def close(self, now_s: float, oldest_reading_s: float) -> Second | None:
        """Return the next second, if it is over."""
        offset_s = self._gps.offset_s()
        if self._next is None or abs(offset_s - self._offset_s) > _STEP_S:
            if self._next is not None:
                self._step_s += offset_s - self._offset_s
            self._next = math.floor(self._closed_s + offset_s)
        self._offset_s = offset_s
        resume = math.floor(min(now_s, oldest_reading_s) + offset_s)
        if resume - self._next > _LONGEST_CATCH_UP_S:  # the computer slept
            self._next = resume
        second = Second(self._next, self._next + 1 - offset_s, self._step_s)
        if second.end_s > now_s:
            return None
        self._next = second.utc + 1
        self._closed_s = second.end_s
        self._step_s = 0.0
        return second
