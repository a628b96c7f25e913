"""Which readings screening left out, and when, over any number of blocks."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from riser import fast, tags
from riser.samples import Block, Floats, Seconds
from riser.screening import marks
from riser.screening.marks import GAUGES, Fault
from riser.times import iso
from riser.words import joined, say

SILENT = "silent"
_WORDS = {fault.name.lower(): fault.words for fault in Fault} | {SILENT: say("no reading")}
_EPISODE_GAP_S = 60
_LISTED_EPISODES = 50
Marked = tuple[tuple[str, str], Seconds]  # a gauge and a reason, and the seconds in which it held


@dataclass
class Finding:
    """One reason why gauges were left out."""

    gauges: list[str]
    reason: str  # a Fault's name in lower case, or SILENT
    seconds: int = 0
    last_s: int = 0
    episode_count: int = 0
    episodes: list[list[int]] = field(default_factory=list)  # the first few: their first and last second

    @property
    def what(self) -> str:
        if len(self.gauges) > 3:
            return ", ".join(tags.GRATINGS[GAUGES.index(gauge)] for gauge in self.gauges)
        return joined(", ", [tags.TAGS[gauge].label for gauge in self.gauges])

    @property
    def why(self) -> str:
        return _WORDS[self.reason]

    @property
    def sentence(self) -> str:
        first = iso(self.episodes[0][0])
        last = iso(self.last_s)
        if self.seconds == 1:
            return say("Left out of the results at {}: {} ({}).", first, self.what, self.why)
        return say(
            "Left out of the results for {} s, between {} and {}: {} ({}).",
            self.seconds,
            first,
            last,
            self.what,
            self.why,
        )

    def data(self) -> dict[str, Any]:
        return {
            "tags": self.gauges,
            "reason": self.reason,
            "seconds": self.seconds,
            "first_utc": iso(self.episodes[0][0]),
            "last_utc": iso(self.last_s),
            "episode_count": self.episode_count,
            "episodes": [{"first_utc": iso(first), "last_utc": iso(last)} for first, last in self.episodes],
        }

    def add(self, seconds: Seconds) -> None:
        breaks = np.flatnonzero(np.diff(seconds) > _EPISODE_GAP_S)
        firsts = seconds[np.append(0, breaks + 1)].tolist()
        lasts = seconds[np.append(breaks, -1)].tolist()
        spans = [list(span) for span in zip(firsts, lasts, strict=True)]
        if self.seconds and firsts[0] - self.last_s <= _EPISODE_GAP_S:
            continued = spans.pop(0)
            if self.episode_count == len(self.episodes):
                self.episodes[-1][1] = continued[1]
        self.episodes += spans[: _LISTED_EPISODES - len(self.episodes)]
        self.episode_count += len(spans)
        self.seconds += len(seconds)
        self.last_s = lasts[-1]


class Tally:
    """Fed blocks in order of time, with their screening stamps."""

    def __init__(self) -> None:
        self._found: dict[tuple[str, str], Finding] = {}
        self.unchecked_s = 0

    def feed(self, block: Block) -> None:
        seconds: dict[tuple[str, str], list[Seconds]] = {}
        parts = [(block, block.seconds)]
        if rows := block.fast.get(fast.LOADS):
            parts.append((rows, fast.seconds_of(rows)))
        for part, times_s in parts:
            for key, own in _marked(part, times_s):
                seconds.setdefault(key, []).append(own)
        for (gauge, reason), each in seconds.items():
            finding = self._found.setdefault((gauge, reason), Finding([gauge], reason))
            finding.add(np.unique(np.concatenate(each)))
        self.unchecked_s += int(np.count_nonzero(block[tags.UNCHECKED] > 0))

    @property
    def findings(self) -> list[Finding]:
        """Oldest first. Gauges that failed alike, as under a logger's code, share one."""
        grouped: dict[str, Finding] = {}
        for gauge, reason in sorted(self._found, key=lambda key: GAUGES.index(key[0])):
            own = self._found[gauge, reason]
            story = repr((reason, own.seconds, own.last_s, own.episodes))
            grouped.setdefault(story, replace(own, gauges=[])).gauges.append(gauge)
        return sorted(grouped.values(), key=lambda finding: finding.episodes[0][0])


def _marked(block: Block, seconds: Seconds) -> Iterator[Marked]:
    yield from _faulty(block[tags.SCREENED], seconds)
    yield from _silent(block[tags.SILENT_GAUGES], seconds)


def _faulty(stamps: Floats, seconds: Seconds) -> Iterator[Marked]:
    rows = np.flatnonzero(stamps > 0)
    if not len(rows):
        return
    for gauge in GAUGES:
        codes = marks.faults(stamps[rows], gauge)
        for code in np.unique(codes[codes > 0]).tolist():
            yield (gauge, Fault(code).name.lower()), seconds[rows[codes == code]]


def _silent(stamps: Floats, seconds: Seconds) -> Iterator[Marked]:
    rows = np.flatnonzero(stamps > 0)
    if not len(rows):
        return
    for gauge in GAUGES:
        silent = marks.is_silent(stamps[rows], gauge)
        if silent.any():
            yield (gauge, SILENT), seconds[rows[silent]]
