"""Sheets of one workbook that tell different stories of the same seconds, as two risers' would."""

from collections.abc import Mapping, Sequence
from itertools import combinations

import numpy as np

from acquisition.files.reading import Doubt, Micros, Readings
from riser.samples import Floats
from riser.times import readable
from riser.words import say

_US = 1_000_000


def refuse_clashes(sheets: Mapping[str, Sequence[Readings]], name: str) -> None:
    for (first, ours), (second, theirs) in combinations(sheets.items(), 2):
        for tag in (tag for tag in _tags(ours) if tag in _tags(theirs)):
            time_s = _clash_s(*_valid(ours, tag), *_valid(theirs, tag))
            if time_s is not None:
                raise Doubt(
                    say(
                        "{}: the sheets '{}' and '{}' differ on {} at {} UTC. "
                        'Choose one sheet (--sheet "{}").',
                        name,
                        first,
                        second,
                        tag,
                        readable(time_s),
                        first,
                    ),
                    "sheet",
                )


def _tags(parts: Sequence[Readings]) -> list[str]:
    return list(dict.fromkeys(tag for part in parts for tag in part.columns))


def _valid(parts: Sequence[Readings], tag: str) -> tuple[Micros, Floats]:
    parts = [part for part in parts if tag in part.columns]
    values = np.concatenate([part.columns[tag] for part in parts])
    times_us = np.concatenate([part.times_us for part in parts])
    valid = ~np.isnan(values)
    return times_us[valid], values[valid]


def _clash_s(ours_us: Micros, ours: Floats, theirs_us: Micros, theirs: Floats) -> int | None:
    if not len(ours) or not len(theirs) or ours_us.max() < theirs_us.min() or theirs_us.max() < ours_us.min():
        return None  # one goes on where the other ends, perhaps within a second
    seconds, i, j = np.intersect1d(ours_us // _US, theirs_us // _US, return_indices=True)
    differing = seconds[ours[i] != theirs[j]]
    return int(differing[0]) if len(differing) else None
