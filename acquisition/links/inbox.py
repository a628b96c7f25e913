"""Where links leave their readings for the sampler."""

import math
import threading
from collections.abc import Mapping
from dataclasses import dataclass, field

from riser.samples import Row
from riser.times import Clock

Branch = tuple[str, str]  # loop, and "A" or "B"
_MOST_EARLY_S = 0.5
_ROUNDING_S = 0.001


@dataclass(frozen=True, slots=True)
class Reading:
    """What one unit of one riser just said."""

    riser: int
    unit: str  # IMU, GYRO, INTERROGATOR, SWITCH or IMU_SUPPLY and its like
    values: Row = field(default_factory=dict)
    problem: str = ""
    peaks_nm: Mapping[Branch, tuple[float, ...]] = field(default_factory=dict)
    serial: str = ""  # of the interrogator that gave the peaks, where it tells it
    not_before_utc_s: float = -math.inf  # the last GPS time that came with it, or before it, on its link


Timed = tuple[float, Reading]  # with its UTC


class Inbox:
    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._lock = threading.Lock()
        self._waiting: list[tuple[float, Reading]] = []

    def put(self, reading: Reading) -> None:
        # Stamped under the lock, so that none can slip in behind a second that was just closed.
        with self._lock:
            self._waiting.append((self._clock.monotonic(), reading))

    def oldest_s(self) -> float:
        with self._lock:
            return self._waiting[0][0] if self._waiting else math.inf

    def take(self, before_s: float) -> list[Reading]:
        """Remove and return, oldest first, what arrived before this monotonic time."""
        return [reading for _, reading in self.take_timed(before_s, math.inf)]

    def take_timed(self, before_s: float, before_utc_s: float) -> list[Timed]:
        """The same, each with its UTC. `before_utc_s` is the same moment as `before_s`.

        The clock follows the GPS sentences' arrival, so a packet that is quicker than usual seems to come
        before the time that it states. Its readings take that time.
        """
        taken = []
        left = []
        with self._lock:
            for at_s, reading in self._waiting:
                utc_s = before_utc_s - (before_s - at_s)
                early = -_ROUNDING_S < reading.not_before_utc_s - utc_s < _MOST_EARLY_S
                if at_s >= before_s or (early and reading.not_before_utc_s >= before_utc_s):
                    left.append((at_s, reading))
                else:
                    taken.append((reading.not_before_utc_s if early else utc_s, reading))
            self._waiting = left
        return taken


def last_valid(readings: list[Reading]) -> Row:
    """The sample rule: each tag's last valid reading or, where it had none, the last reason why."""
    row: Row = {}
    for reading in readings:
        for tag, value in reading.values.items():
            if not math.isnan(value) or math.isnan(row.get(tag, math.nan)):
                row[tag] = value
    return row
