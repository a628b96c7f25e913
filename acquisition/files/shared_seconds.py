"""Fast readings from a logger that stamps only whole seconds: those of a second are spread evenly over it."""

from collections.abc import Iterable, Iterator

import numpy as np

from acquisition.files.reading import FileReport, Micros, Readings
from riser.samples import US
from riser.words import say

_FEWEST_A_SECOND = 4  # fewer are more likely rows that were written twice


def spread(parts: Iterable[Readings], report: FileReport) -> Iterator[Readings]:
    held: dict[
        tuple[str, ...], Readings
    ] = {}  # by its tags: a last second, which the next part may go on with
    usual: dict[tuple[str, ...], int] = {}  # likewise: rows a second
    for part in parts:
        names = tuple(part.columns)
        if names in held:
            part = _joined(held.pop(names), part)
        count = max(_usual_count(part.times_us), usual.get(names, 0))
        if count < _FEWEST_A_SECOND or not len(part.times_us) or (part.times_us % US).any():
            yield part
            continue
        usual[names] = count
        report.note(say("Several rows share each second. They were spread evenly over it, in their order."))
        last = int(_firsts(part.times_us)[-1])
        held[names] = _rows(part, slice(last, None))
        yield _spread(_rows(part, slice(last)), count)
    for names, part in held.items():
        yield _spread(part, usual[names])


def _firsts(times_us: Micros) -> Micros:
    """Where each run of one time begins."""
    return np.flatnonzero(np.diff(times_us, prepend=times_us[:1] - 1))


def _usual_count(times_us: Micros) -> int:
    firsts = _firsts(times_us[:2000])
    return int(np.median(np.diff(firsts))) if len(firsts) > 2 else 0


def _spread(part: Readings, usual: int) -> Readings:
    firsts = _firsts(part.times_us)
    counts = np.diff(firsts, append=len(part.times_us))
    places = np.arange(len(part.times_us)) - np.repeat(firsts, counts)
    return Readings(part.times_us + places * US // np.repeat(np.maximum(counts, usual), counts), part.columns)


def _rows(part: Readings, which: slice) -> Readings:
    return Readings(part.times_us[which], {tag: values[which] for tag, values in part.columns.items()})


def _joined(first: Readings, second: Readings) -> Readings:
    columns = {tag: np.concatenate([values, second.columns[tag]]) for tag, values in first.columns.items()}
    return Readings(np.concatenate([first.times_us, second.times_us]), columns)
