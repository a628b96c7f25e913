"""Spectral statistics (I-ET-3010.00-1500-960-PPC-006 Annex A; I-ET-3000.00-1519-29B-PZ9-004 Appendix B)."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from analysis.pace import Pace
from riser.samples import US, Floats, Seconds

WINDOWS_S = (64, 256, 1024)
STORM_S = 3 * 3600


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


class _Welch:
    """It counts in steps of the series, which need not be seconds."""

    def __init__(self, window_s: int, circular: bool) -> None:
        self.window_s = window_s
        self._circular = circular
        self._taper = np.hanning(window_s + 1)[:-1]
        self._carried: Floats = np.empty(0)
        self._continues = False
        self.power = np.zeros(window_s // 2 + 1)
        self.windows = 0
        self.covered_s = 0

    def feed(self, values: Floats, after_gap: bool) -> None:
        half = self.window_s // 2
        if after_gap:
            self._continues = False
        else:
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
        self.covered_s += half * len(windows)
        if not self._continues:
            self.covered_s += half  # a stretch's first window overlaps no other
        self._continues = True


class Spectrum:
    """Welch's method with half-overlapping Hann windows, none of which spans a gap."""

    def __init__(self, circular: bool = False, step_s: float = 1.0) -> None:
        """With another step than a second, `feed` takes times that count such steps."""
        lengths = (2 * max(4, round(window_s / step_s / 2)) for window_s in WINDOWS_S)
        self._estimates = [_Welch(length, circular) for length in lengths]
        self._step_s = step_s
        self._last_s = -2
        self.samples = 0

    def cut(self) -> None:
        """What comes next does not follow on, whatever its time."""
        self._last_s = -2

    def feed(self, seconds: Seconds, values: Floats) -> None:
        seconds = seconds[~np.isnan(values)]
        values = values[~np.isnan(values)]
        self.samples += len(seconds)
        if len(seconds):
            pieces = np.split(values, np.flatnonzero(np.diff(seconds, prepend=self._last_s) != 1))
            for index, piece in enumerate(pieces):
                for estimate in self._estimates:
                    estimate.feed(piece, after_gap=index > 0)
            self._last_s = int(seconds[-1])

    def result(self) -> Motion | None:
        """From the longest window that uses most of the data. None if no stretch fills the shortest."""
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
    """For readings at any rate. Where the rate differs from stretch to stretch, the commonest one counts."""

    def __init__(self, circular: bool = False) -> None:
        self._circular = circular
        self._pace = Pace()
        self._by_step_us: dict[int, Spectrum] = {}
        self.samples = 0

    def feed(self, times_us: Seconds, values: Floats, epochs: Floats) -> None:
        """None of the values is missing."""
        self.samples += len(values)
        if not len(values):
            return
        breaks, _ = self._pace.feed(times_us, epochs)
        steps_us = np.diff(times_us)[~breaks[1:]]
        if not len(steps_us):
            return
        step_us = self._known_step_us(float(np.median(steps_us)))
        spectrum = self._by_step_us[step_us]
        restarts = (np.flatnonzero(breaks[1:]) + 1).tolist()
        for first, end in pairwise([0, *restarts, len(values)]):
            if breaks[first]:
                spectrum.cut()
            spectrum.feed(*self._evenly(times_us[first:end], values[first:end], step_us))

    def _known_step_us(self, step_us: float) -> int:
        known_us = next((each for each in self._by_step_us if abs(each / step_us - 1) < 0.05), None)
        if known_us is None:
            known_us = round(float(f"{step_us:.3g}"))
            self._by_step_us[known_us] = Spectrum(self._circular, known_us / US)
        return known_us

    def _evenly(self, times_us: Seconds, values: Floats, step_us: int) -> tuple[Seconds, Floats]:
        """Each reading goes to its nearest step, and a step that has none is filled in."""
        steps = times_us[0] // step_us + np.rint((times_us - times_us[0]) / step_us).astype(np.int64)
        if (np.diff(steps) == 1).all():
            return steps, values
        steps, firsts = np.unique(steps, return_index=True)
        kept = np.unwrap(values[firsts], period=360) if self._circular else values[firsts]
        every = np.arange(steps[0], steps[-1] + 1)
        return every, np.interp(every, steps, kept)

    def result(self) -> Motion | None:
        found = [motion for spectrum in self._by_step_us.values() if (motion := spectrum.result())]
        return max(found, key=lambda motion: motion.covered_s, default=None)
