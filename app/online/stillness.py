"""Notice a reading that has stopped changing."""

import math
from collections.abc import Hashable


class Stillness:
    """Counts how long each reading has kept exactly one value. A live sensor always has some noise."""

    def __init__(self) -> None:
        self._runs: dict[Hashable, tuple[tuple[float, ...], int]] = {}

    def samples(self, key: Hashable, *values: float) -> int:
        """Note this second's reading. A missing one leaves the count as it is."""
        last, count = self._runs.get(key, ((), 0))
        if not any(map(math.isnan, values)):
            count = count + 1 if values == last else 1
            self._runs[key] = (values, count)
        return count
