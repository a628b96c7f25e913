"""Samples that wait in memory until somebody says whose SDU they came from."""

import math
from collections import deque
from dataclasses import dataclass, replace

import numpy as np

from app.live import RiserLive
from riser import tags
from riser.samples import Floats, Row
from riser.words import say

MOST_SECONDS = 4 * 3600  # of each riser: about 30 MB
_RELEASED_AT_ONCE = 200


@dataclass(frozen=True, slots=True)
class _Sample:
    second: int
    names: tuple[str, ...]
    values: Floats


class HeldBack:
    def __init__(self) -> None:
        self._samples: dict[int, deque[_Sample]] = {}
        self._serials: dict[int, str] = {}

    def __len__(self) -> int:
        return sum(map(len, self._samples.values()))

    def keep(self, riser: int, serial: str, second: int, row: Row) -> None:
        if self._serials.get(riser) != serial:
            self._serials[riser] = serial
            self._samples[riser] = deque(maxlen=MOST_SECONDS)
        self._samples[riser].append(_Sample(second, tuple(row), np.array(list(row.values()))))

    def release(self, riser: int, serial: str) -> list[tuple[int, Row]]:
        """Some of the samples of this interrogator, now that it is known to be the riser's."""
        released: list[tuple[int, Row]] = []
        samples = self._samples[riser] if self._serials.get(riser) == serial else deque()
        while samples and len(released) < _RELEASED_AT_ONCE:
            sample = samples.popleft()
            released.append((sample.second, dict(zip(sample.names, sample.values.tolist(), strict=True))))
        return released


def withheld(live: RiserLive) -> RiserLive:
    """What screens and OPC UA get of a riser whose values may be another's."""
    values = {tag: math.nan if tag in tags.TAGS else value for tag, value in live.values.items()}
    interrogator = replace(live.units["INTERROGATOR"], ok=False, word=say("another SDU"))
    return replace(live, values=values, units={**live.units, "INTERROGATOR": interrogator})
