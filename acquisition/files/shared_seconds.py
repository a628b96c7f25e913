"""Fast readings from a logger that stamps only whole seconds: those of a second are spread evenly over it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from acquisition.files.reading import FileReport, Micros, Readings
from riser.samples import US
from riser.words import say

_SAMPLE_ROWS = 2000


@dataclass(frozen=True)
class _Habit:
    rows_a_second: int
    newest_first: bool


def spread(parts: Iterable[Readings], report: FileReport) -> Iterator[Readings]:
    # Both by the tags of a part. A last second is held, since the next part may go on with it.
    held: dict[tuple[str, ...], Readings] = {}
    habits: dict[tuple[str, ...], _Habit] = {}
    for part in parts:
        names = tuple(part.columns)
        if names in held:
            part = _joined(held.pop(names), part)
        in_whole_seconds = len(part.times_us) > 0 and not (part.times_us % US).any()
        habit = (_habit_of(part) or habits.get(names)) if in_whole_seconds else None
        if habit is None:
            yield part
            continue
        habits[names] = habit
        report.note(say("Several rows share each second. They were spread evenly over it, in their order."))
        last = int(_firsts(part.times_us)[-1])
        held[names] = _rows(part, slice(last, None))
        yield _spread(_rows(part, slice(last)), habit)
    for names, part in held.items():
        yield _spread(part, habits[names])


def _firsts(times_us: Micros) -> Micros:
    """Where each run of one time begins."""
    return np.flatnonzero(np.diff(times_us, prepend=times_us[:1] - 1))


def _habit_of(part: Readings) -> _Habit | None:
    """None unless most seconds have several readings of one tag, in rows that are in order."""
    sample = _rows(part, slice(_SAMPLE_ROWS))
    firsts = _firsts(sample.times_us)
    if not part.columns or len(firsts) < 3:
        return None
    rows_a_second = int(np.median(np.diff(firsts)))
    steps_us = np.diff(sample.times_us[firsts])
    share_back = np.mean(steps_us < 0)
    if rows_a_second < 2 or 0.1 < share_back < 0.9:
        return None
    # Rows that were written twice, or that each hold another tag, are no faster readings.
    for values in sample.columns.values():
        valid = ~np.isnan(values)
        changes = (np.diff(sample.times_us[valid]) == 0) & (np.diff(values[valid]) != 0)
        if 2 * np.count_nonzero(changes) >= len(firsts):
            return _Habit(rows_a_second, newest_first=bool(share_back > 0.5))
    return None


def _spread(part: Readings, habit: _Habit) -> Readings:
    if habit.newest_first:
        part = _rows(part, slice(None, None, -1))
    firsts = _firsts(part.times_us)
    counts = np.diff(firsts, append=len(part.times_us))
    places = np.arange(len(part.times_us)) - np.repeat(firsts, counts)
    slots = np.repeat(np.maximum(counts, habit.rows_a_second), counts)
    return Readings(part.times_us + places * US // slots, part.columns)


def _rows(part: Readings, which: slice) -> Readings:
    return Readings(part.times_us[which], {tag: values[which] for tag, values in part.columns.items()})


def _joined(first: Readings, second: Readings) -> Readings:
    columns = {tag: np.concatenate([values, second.columns[tag]]) for tag, values in first.columns.items()}
    return Readings(np.concatenate([first.times_us, second.times_us]), columns)
