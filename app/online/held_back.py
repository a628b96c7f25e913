"""Samples that wait in memory until somebody says whose SDU they came from."""

from collections import deque
from dataclasses import dataclass

import numpy as np

from riser.samples import Floats, Row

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

    def keep(self, riser: int, serial: str, second: int, row: Row) -> None:
        if self._serials.get(riser) != serial:
            self._serials[riser], self._samples[riser] = serial, deque(maxlen=MOST_SECONDS)
        self._samples[riser].append(_Sample(second, tuple(row), np.array(list(row.values()))))

    def release(self, riser: int, serial: str) -> list[tuple[int, Row]]:
        """Some of the samples of this interrogator, now that it is known to be the riser's."""
        released: list[tuple[int, Row]] = []
        samples = self._samples[riser] if self._serials.get(riser) == serial else deque()
        while samples and len(released) < _RELEASED_AT_ONCE:
            sample = samples.popleft()
            released.append((sample.second, dict(zip(sample.names, sample.values.tolist(), strict=True))))
        return released
