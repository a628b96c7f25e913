"""How a series' spectrum changes with time."""

import math

import numpy as np

from riser.samples import Floats

_COLUMNS = 400
_ROWS = 512
_WINDOWS_S = (256, 128, 64, 32)
_LEAST_SAMPLES = 8


class Spectrogram:
    """Hann windows of one length in seconds, so that data at any rate shares the rows. None spans a gap."""

    def __init__(self, start_s: float, end_s: float, circular: bool = False) -> None:
        span_s = end_s - start_s
        self.window_s = next((each for each in _WINDOWS_S if 12 * each <= span_s), _WINDOWS_S[-1])
        self.start_s = start_s
        self.column_s = max(self.window_s / 16, span_s / _COLUMNS)
        self._hop_s = self.column_s / math.ceil(2 * self.column_s / self.window_s)
        self._circular = circular
        self._power = np.zeros((math.ceil(span_s / self.column_s), 0))
        self._windows = np.zeros_like(self._power)
        self._carried = np.empty((2, 0))

    def feed(self, times_s: Floats, values: Floats) -> None:
        """Readings that follow the earlier ones, with the missing ones left out."""
        both = np.hstack([self._carried, [times_s, values]])
        if both.shape[1] < _LEAST_SAMPLES:
            self._carried = both
            return
        self._carried = both[:, both[0] > both[0, -1] - self.window_s]
        steps_s = np.diff(both[0])
        step_s = float(np.median(steps_s))
        for run in np.split(both, np.flatnonzero(steps_s > 1.5 * step_s) + 1, axis=1):
            if run[0, -1] - run[0, 0] >= self.window_s:
                self._add_run(run[0], run[1], step_s)

    def _add_run(self, times_s: Floats, values: Floats, step_s: float) -> None:
        length = round(self.window_s / step_s)
        first = math.ceil((times_s[0] + self.window_s / 2 - self.start_s) / self._hop_s - 0.5)
        last = math.floor((times_s[-1] - self.window_s / 2 - self.start_s) / self._hop_s - 0.5)
        centres_s = self.start_s + self._hop_s * (np.arange(first, last + 1) + 0.5)
        if length < _LEAST_SAMPLES or not len(centres_s):
            return
        values = np.unwrap(values, period=360) if self._circular else values
        # Whole readings, since interpolating would damp the highest frequencies.
        starts = np.minimum(np.searchsorted(times_s, centres_s - self.window_s / 2), len(values) - length)
        if starts[0] < 0:
            return
        windows = values[starts[:, None] + np.arange(length)]
        taper = np.hanning(length)
        spectra = np.fft.rfft((windows - windows.mean(axis=1, keepdims=True)) * taper)
        density = 2 * step_s * np.abs(spectra) ** 2 / (taper**2).sum()
        more_rows = ((0, 0), (0, max(0, density.shape[1] - self._power.shape[1])))
        self._power = np.pad(self._power, more_rows)
        self._windows = np.pad(self._windows, more_rows)
        columns = np.clip(((centres_s - self.start_s) // self.column_s).astype(int), 0, len(self._power) - 1)
        np.add.at(self._power[:, : density.shape[1]], columns, density)
        np.add.at(self._windows[:, : density.shape[1]], columns, 1)

    def result(self) -> tuple[Floats, float] | None:
        """The density in unit²/Hz by column and row, NaN where there is none; and a row's height in Hz.

        Row 0 starts half a step of frequency above zero. Rows that must be joined keep their highest, so
        that a narrow line stays visible.
        """
        if not self._windows.any():
            return None
        density = (self._power / np.where(self._windows > 0, self._windows, np.nan))[:, 1:]
        joined = math.ceil(density.shape[1] / _ROWS)
        rows = np.fmax.reduceat(density, np.arange(0, density.shape[1], joined), axis=1)
        return rows, joined / self.window_s
