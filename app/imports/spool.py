"""A file's readings, set aside on disk by the hour, so that any order and size needs little memory."""

from collections import defaultdict
from itertools import pairwise
from typing import IO

import numpy as np

from acquisition.files.reading import Micros, Readings
from riser.samples import Block, Floats, Seconds
from storage.pages import HOUR_S

_US = 1_000_000


class Spool:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._pieces: dict[int, list[tuple[int, int, tuple[str, ...]]]] = defaultdict(
            list
        )  # offset, rows, tags
        self.span_s: tuple[int, int] | None = None
        self.reduced: dict[int, int] = {}  # by hour: readings that a later one in their second displaced

    @property
    def hours(self) -> set[int]:
        return set(self._pieces)

    def add(self, readings: Readings) -> None:
        if not len(times_us := readings.times_us):
            return
        columns = list(readings.columns.values())
        if (np.diff(times_us) < 0).any():
            order = np.argsort(times_us, kind="stable")
            times_us, columns = times_us[order], [values[order] for values in columns]
        ends_s = [int(times_us[0] // _US), int(times_us[-1] // _US), *(self.span_s or ())]
        self.span_s = min(ends_s), max(ends_s)
        hours = times_us // (HOUR_S * _US)
        edges = [0, *(np.flatnonzero(np.diff(hours)) + 1).tolist(), len(hours)]
        for first, end in pairwise(edges):
            self._pieces[int(hours[first]) * HOUR_S].append(
                (self._file.seek(0, 2), end - first, tuple(readings.columns))
            )
            for values in (times_us, *columns):
                self._file.write(np.ascontiguousarray(values[first:end]).data)

    def block(self, start_s: int) -> Block:
        """The hour's samples: for each second and tag, the last valid reading."""
        groups: dict[tuple[str, ...], list[Floats]] = defaultdict(list)
        for offset, rows, names in self._pieces.get(start_s, ()):
            self._file.seek(offset)
            groups[names].append(
                np.frombuffer(self._file.read(8 * rows * (len(names) + 1))).reshape(-1, rows)
            )
        tables = {names: np.concatenate(pieces, axis=1) for names, pieces in groups.items()}
        self.reduced[start_s] = 0
        if len(tables) == 1:
            ((names, table),) = tables.items()
            if (np.diff(seconds := table[0].view(np.int64) // _US) > 0).all():
                return Block(seconds, dict(zip(names, table[1:], strict=True)))
        seconds = np.unique(
            np.concatenate([np.empty(0, np.int64), *(t[0].view(np.int64) // _US for t in tables.values())])
        )
        columns = {}
        for name in dict.fromkeys(name for names in tables for name in names):
            own = np.concatenate(
                [t[[0, names.index(name) + 1]] for names, t in tables.items() if name in names], axis=1
            )
            columns[name] = _last_valid(seconds, own[0].view(np.int64), own[1])
            surplus = int(np.count_nonzero(~np.isnan(own[1])) - np.count_nonzero(~np.isnan(columns[name])))
            self.reduced[start_s] += surplus
        return Block(seconds, columns)


def _last_valid(seconds: Seconds, times_us: Micros, values: Floats) -> Floats:
    """Where a second has no valid reading, it keeps the last reason why."""
    order = np.lexsort((times_us, ~np.isnan(values), times_us // _US))
    ordered_s = times_us[order] // _US
    last = np.flatnonzero(np.diff(ordered_s, append=ordered_s[-1] + 1))
    column = np.full(len(seconds), np.nan)
    column[np.searchsorted(seconds, ordered_s[last])] = values[order[last]]
    return column
