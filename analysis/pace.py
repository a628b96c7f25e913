"""Where a series breaks, judged by its own rate, and how much time each reading stands for."""

from collections.abc import Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from riser import tags
from riser.fast import chain_of, seconds_of
from riser.samples import US, Block, Flags, Floats, Seconds

SLOWEST_S = 30  # readings further apart than this tell nothing of the waves between them
EPOCH = "EPOCH"  # a column that changes where nothing may be joined: a new calibration, an exclusion
HELD = "HELD"  # a column that is 1 where `bridged` repeated the sample before
_HOUR_S = 3600
_NEIGHBOURS = 8
GAP = 1.5  # times the usual step


def bridged(block: Block, names: Sequence[str]) -> Block:
    """One screened sample between two good ones is no gap, since the logger kept its rate.

    Cutting there would split the largest waves in halves. So it repeats the sample before, which adds no
    cycle, and is marked HELD, so that it adds no time. No bridge spans two hours, since the ledger counts
    each by itself.
    """
    missing = np.isnan(block[names[0]])
    lone = missing[1:-1] & ~missing[:-2] & ~missing[2:] & (block[tags.SCREENED][1:-1] > 0)
    if not lone.any():
        return block
    rows = np.flatnonzero(lone) + 1
    epochs = np.nan_to_num(block[EPOCH])
    before_s, after_s = (abs(block.seconds[rows + side] - block.seconds[rows]) for side in (-1, 1))
    hours = block.seconds // _HOUR_S
    alike = (epochs[rows - 1] == epochs[rows + 1]) & (hours[rows - 1] == hours[rows + 1])
    rows = rows[(before_s == after_s) & alike]
    if fast := block.fast.get(chain_of(names[0])):  # its second may have good readings besides
        rows = rows[~np.isin(block.seconds[rows], seconds_of(fast)[~np.isnan(fast[names[0]])])]
    sources = np.arange(len(block))
    sources[rows] -= 1
    held = {name: block[name][sources] for name in (*names, EPOCH)}
    return block.with_columns(held | {HELD: (sources != np.arange(len(block))).astype(float)})


class Pace:
    """Fed a series in order, piece after piece. Less than a whole second without readings is no gap."""

    def __init__(self) -> None:
        self._last_us: int | None = None
        self._last_epoch = 0.0
        self._last_steps_s: Floats = np.ones(_NEIGHBOURS)

    def feed(self, times_us: Seconds, epochs: Floats) -> tuple[Flags, Floats]:
        """Return the readings that start a stretch, and the seconds that each reading covers."""
        if self._is_steady(times_us, epochs):
            return self._steadily(times_us, float(epochs[0]))
        all_seconds = times_us // US
        firsts = np.flatnonzero(np.diff(all_seconds, prepend=all_seconds[0] - 1))
        counts = np.diff(firsts, append=len(times_us))
        steps_s, paces_s = self._steps_s(times_us, firsts, counts)
        own_breaks, own_covers_s = self._by_second(steps_s, paces_s, np.nan_to_num(epochs[firsts]))
        if len(firsts) == len(times_us):
            return own_breaks, own_covers_s
        breaks = np.zeros(len(times_us), bool)
        breaks[firsts] = own_breaks
        return breaks, np.repeat(own_covers_s / counts, counts)

    def _is_steady(self, times_us: Seconds, epochs: Floats) -> bool:
        """Nearly always: a reading on each second, in one epoch, with no doubt about the first."""
        follows = self._last_us is None or times_us[0] - self._last_us == US
        if not follows or len(times_us) <= _NEIGHBOURS:
            return False
        return bool((times_us[1:] - times_us[:-1] == US).all() and (epochs == epochs[0]).all())

    def _steadily(self, times_us: Seconds, epoch: float) -> tuple[Flags, Floats]:
        breaks = np.zeros(len(times_us), bool)
        breaks[0] = self._last_us is None or epoch != self._last_epoch
        self._last_us = int(times_us[-1])
        self._last_epoch = epoch
        self._last_steps_s = np.ones(_NEIGHBOURS)
        return breaks, np.ones(len(times_us))

    def _steps_s(self, times_us: Seconds, firsts: Seconds, counts: Seconds) -> tuple[Floats, Floats]:
        """To each second with readings: the step in whole seconds, and the one that tells a gap.

        They differ for a slow logger whose clock wanders: from 0.99 s to 2.01 s, it has missed nothing.
        """
        before_us = np.append(-np.inf if self._last_us is None else self._last_us, times_us[firsts[1:] - 1])
        self._last_us = int(times_us[-1])
        steps_s = times_us[firsts] // US - np.floor(before_us / US)
        true_s = np.maximum((times_us[firsts] - before_us) / US, 1)
        return steps_s, np.where(counts <= 2, true_s, steps_s)

    def _by_second(self, steps_s: Floats, paces_s: Floats, epochs: Floats) -> tuple[Flags, Floats]:
        breaks = (np.diff(epochs, prepend=self._last_epoch) != 0) | (steps_s > SLOWEST_S)
        known_s = np.concatenate([self._last_steps_s, paces_s, np.ones(_NEIGHBOURS)])
        doubtful = np.flatnonzero((steps_s > 1) & ~breaks)
        if len(doubtful):
            windows = sliding_window_view(known_s, _NEIGHBOURS)
            earlier_s = np.median(windows[doubtful], axis=1)
            later_s = np.median(windows[doubtful + _NEIGHBOURS + 1], axis=1)
            usual_s = np.maximum(*(np.where(each > SLOWEST_S, 1, each) for each in (earlier_s, later_s)))
            breaks[doubtful] = paces_s[doubtful] > GAP * usual_s
        self._last_epoch = float(epochs[-1])
        self._last_steps_s = known_s[-2 * _NEIGHBOURS : -_NEIGHBOURS]
        # The first reading of a stretch stands for as long as the next one does.
        covers_s = np.where(breaks, 1.0, steps_s)
        return breaks, np.where(breaks, np.append(covers_s[1:], 1.0), covers_s)
