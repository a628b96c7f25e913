"""Spectral statistics (I-ET-3010.00-1500-960-PPC-006 Annex A; I-ET-3000.00-1519-29B-PZ9-004 Appendix B)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from analysis.pace import GAP, SLOWEST_S
from riser.samples import US, Flags, Floats, Seconds

WINDOWS_S = (64, 256, 1024)
STORM_S = 3 * 3600
_GROUP = 64  # readings whose median step tells their rate
_OTHER_RATE = 1.4  # as a factor, from one group to the next
_SAME_STEP = 0.005  # steps this close share a spectrum, so periods are out by no more


@dataclass(frozen=True)
class Motion:
    window_s: int
    covered_s: int
    frequency_hz: Floats
    density: Floats  # unit² per Hz

    def moment(self, order: int) -> float:
        """In angular frequency."""
        return float((self.density * (2 * np.pi * self.frequency_hz) ** order).sum() * self.frequency_hz[1])

    @property
    def significant_amplitude(self) -> float:
        return 2 * math.sqrt(self.moment(0))

    @property
    def tz_s(self) -> float | None:
        """None for a series that does not move."""
        return 2 * math.pi * math.sqrt(self.moment(0) / self.moment(2)) if self.moment(2) else None

    @property
    def most_probable_maximum(self) -> float:
        """The amplitude about the mean, in three hours."""
        if not self.tz_s:
            return 0.0
        return math.sqrt(2 * math.log(STORM_S / self.tz_s)) * self.significant_amplitude / 2


def _pooled(motions: Sequence[Motion]) -> Motion | None:
    if len(motions) < 2:
        return motions[0] if motions else None
    return _mean_of(motions)


def _mean_of(motions: Sequence[Motion]) -> Motion:
    """Each is weighed by its time, on the finest and widest of their axes."""
    width_hz = min(each.frequency_hz[1] for each in motions)
    top_hz = max(_edges_hz(each.frequency_hz)[-1] for each in motions)
    frequency_hz = np.arange(round(top_hz / width_hz + 0.5)) * width_hz
    covered_s = sum(each.covered_s for each in motions)
    variances = np.zeros(len(frequency_hz))
    for each in motions:
        # Rebinned through the running sum, which keeps the variance.
        running = np.concatenate([[0], each.density.cumsum() * each.frequency_hz[1]])
        rebinned = np.diff(np.interp(_edges_hz(frequency_hz), _edges_hz(each.frequency_hz), running))
        variances += rebinned.clip(0) * each.covered_s / covered_s
    commonest = max(motions, key=lambda each: each.covered_s)
    return Motion(commonest.window_s, covered_s, frequency_hz, variances / width_hz)


def _edges_hz(frequency_hz: Floats) -> Floats:
    return np.concatenate([[0], frequency_hz + frequency_hz[1] / 2])


class _Welch:
    """It counts in steps of the series, which need not be seconds."""

    def __init__(self, window_s: int, circular: bool) -> None:
        self.window_s = window_s
        self._circular = circular
        self._taper = np.hanning(window_s + 1)[:-1]
        self.restart()

    def restart(self) -> None:
        self._carried: Floats = np.empty(0)
        self.power = np.zeros(self.window_s // 2 + 1)
        self.windows = 0

    @property
    def covered_s(self) -> int:
        return (self.windows + 1) * (self.window_s // 2) if self.windows else 0

    def feed(self, values: Floats) -> None:
        half = self.window_s // 2
        values = np.concatenate([self._carried, values])
        self._carried = values
        if len(values) < self.window_s:
            return
        windows = np.lib.stride_tricks.sliding_window_view(values, self.window_s)[::half]
        self._carried = values[len(windows) * half :]
        if self._circular:
            windows = np.unwrap(windows, period=360)
        windows = windows - windows[:, :1]  # so that a still series is exactly zero
        spectra = np.fft.rfft((windows - windows.mean(axis=1, keepdims=True)) * self._taper)
        self.power += (np.abs(spectra) ** 2).sum(axis=0) / (self._taper**2).sum()
        self.windows += len(windows)


class Spectrum:
    """Welch's method with half-overlapping Hann windows, none of which spans a gap.

    Each stretch has its own length of window, so that a short visit counts beside a long one.
    """

    def __init__(self, circular: bool = False, step_s: float = 1.0) -> None:
        """With another step than a second, `feed` takes times that count such steps."""
        lengths = (2 * max(4, round(window_s / step_s / 2)) for window_s in WINDOWS_S)
        self._estimates = [_Welch(length, circular) for length in lengths]
        self._step_s = step_s
        self._last_s = -2
        self._by_window: dict[int, Motion] = {}  # the stretches that have ended
        self._in_stretch = 0
        self._in_long_stretches = 0
        self.samples = 0

    def cut(self) -> None:
        """What comes next does not follow on, whatever its time."""
        if found := self._of_this_stretch():
            earlier = self._by_window.get(found.window_s)
            self._by_window[found.window_s] = _mean_of([earlier, found]) if earlier else found
            self._in_long_stretches += self._in_stretch
        for estimate in self._estimates:
            estimate.restart()
        self._in_stretch = 0

    def feed(self, seconds: Seconds, values: Floats) -> None:
        seconds = seconds[~np.isnan(values)]
        values = values[~np.isnan(values)]
        if len(seconds):
            pieces = np.split(values, np.flatnonzero(np.diff(seconds, prepend=self._last_s) != 1))
            for index, piece in enumerate(pieces):
                if index:
                    self.cut()
                self.extend(piece)
            self._last_s = int(seconds[-1])

    def extend(self, values: Floats) -> None:
        """They follow on, a step apart."""
        self.samples += len(values)
        self._in_stretch += len(values)
        for estimate in self._estimates:
            estimate.feed(values)

    @property
    def data_s(self) -> float:
        return self.samples * self._step_s

    @property
    def usable_s(self) -> float:
        """The time in stretches that fill a window."""
        current = self._in_stretch if self._estimates[0].windows else 0
        return (self._in_long_stretches + current) * self._step_s

    def result(self) -> Motion | None:
        """None if no stretch fills the shortest window."""
        return _pooled([each for each in (*self._by_window.values(), self._of_this_stretch()) if each])

    def _of_this_stretch(self) -> Motion | None:
        """From the longest window that uses most of it."""
        most_s = self._estimates[0].covered_s
        best = next(
            (e for e in reversed(self._estimates) if e.windows >= 4 and e.covered_s >= 0.8 * most_s),
            self._estimates[0],
        )
        if not best.windows:
            return None
        density = best.power * self._step_s / best.windows
        density[1:-1] *= 2
        window_s = best.window_s * self._step_s
        frequency_hz = np.arange(len(density)) / window_s
        return Motion(round(window_s), round(best.covered_s * self._step_s), frequency_hz, density)


class OwnRateSpectrum:
    """For readings at any rates, at even or uneven times. Each rate counts for the time that it covers."""

    def __init__(self, circular: bool = False) -> None:
        self._circular = circular
        self._by_step_us: dict[float, Spectrum] = {}
        self._current: Spectrum | None = None
        self._last_us: int | None = None
        self._last_epoch = 0.0
        self._lone = 0  # readings too far apart to have a rate: a second each
        self.samples = 0

    def feed(self, times_us: Seconds, values: Floats, epochs: Floats) -> None:
        """None of the values is missing."""
        self.samples += len(values)
        if not len(values):
            return
        before_us = times_us[0] - 2 * SLOWEST_S * US if self._last_us is None else self._last_us
        steps_us = np.diff(times_us, prepend=before_us).clip(1)
        epochs = np.nan_to_num(epochs)
        changed = np.diff(epochs, prepend=self._last_epoch) != 0
        self._last_us = int(times_us[-1])
        self._last_epoch = float(epochs[-1])
        for run in _runs_of_one_rate(steps_us):
            self._feed_run(steps_us[run], values[run], changed[run])

    def _feed_run(self, steps_us: Seconds, values: Floats, changed: Flags) -> None:
        """Each step is the one that led to its reading."""
        usual_us = float(np.sort(steps_us)[(len(steps_us) - 1) // 2])
        if usual_us > SLOWEST_S * US:
            self._lone += len(values)
            self._current = None
            return
        breaks = changed | (steps_us > min(SLOWEST_S * US, max(US, GAP * usual_us)))
        # The mean, since jitter cancels in it.
        step_us = float(steps_us[np.abs(steps_us / usual_us - 1) < GAP - 1].mean())
        spectrum = self._spectrum_for(step_us)
        if spectrum is not self._current:
            spectrum.cut()
        self._current = spectrum
        for first, end in pairwise([0, *(np.flatnonzero(breaks[1:]) + 1).tolist(), len(values)]):
            if breaks[first]:
                spectrum.cut()
            spectrum.extend(self._evenly(steps_us[first + 1 : end] / step_us, values[first:end]))

    def _spectrum_for(self, step_us: float) -> Spectrum:
        for known_us, spectrum in self._by_step_us.items():
            if abs(known_us / step_us - 1) < _SAME_STEP:
                return spectrum
        rounded_us = float(f"{step_us:.4g}")
        self._by_step_us[rounded_us] = Spectrum(self._circular, rounded_us / US)
        return self._by_step_us[rounded_us]

    def _evenly(self, steps: Floats, values: Floats) -> Floats:
        """Each reading is a whole number of steps after the last, and a step that has none is filled in."""
        whole = np.rint(steps).astype(np.int64)
        if (whole == 1).all():
            return values
        places, firsts = np.unique(np.concatenate([[0], whole.cumsum()]), return_index=True)
        kept = np.unwrap(values[firsts], period=360) if self._circular else values[firsts]
        return np.interp(np.arange(places[-1] + 1), places, kept)

    @property
    def left_out(self) -> float:
        """The share of the time with data that is in stretches too short for a window."""
        data_s = self._lone + sum(each.data_s for each in self._by_step_us.values())
        usable_s = sum(each.usable_s for each in self._by_step_us.values())
        return 1 - usable_s / data_s if data_s else 0.0

    def result(self) -> Motion | None:
        return _pooled([motion for spectrum in self._by_step_us.values() if (motion := spectrum.result())])


def _runs_of_one_rate(steps_us: Seconds) -> Iterator[slice]:
    groups = len(steps_us) // _GROUP  # the readings left over go with the last
    medians_us = np.median(steps_us[: groups * _GROUP].reshape(groups, _GROUP), axis=1)
    changes = np.flatnonzero(np.abs(np.diff(np.log(medians_us))) > math.log(_OTHER_RATE)) + 1
    for first, end in pairwise([0, *(changes * _GROUP).tolist(), len(steps_us)]):
        yield slice(first, end)
