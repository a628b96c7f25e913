"""Rainflow counting against the `rainflow` package."""

import numpy as np
import rainflow

from analysis.fatigue import PIECE_S
from analysis.rainflow import Rainflow, count
from benchmarks.common import median_s, tell
from simulator.sea import Sea


def run(folder):
    sea = np.concatenate([Sea().truth(1, start + np.arange(1e5)).moment_knm for start in np.arange(10) * 1e5])
    for name, series in (("sea", sea), ("white noise", np.random.default_rng(1).normal(size=10**6))):
        listed, counter = series.tolist(), Rainflow()
        theirs_s = median_s(lambda: list(rainflow.extract_cycles(listed)), 3)
        whole_s = median_s(lambda: count(series))
        pieces = np.split(series, range(PIECE_S, len(series), PIECE_S))
        streamed_s = median_s(lambda: [counter.feed(piece) for piece in pieces])
        tell(
            f"a million samples of {name}: package {theirs_s:.2f} s; "
            f"whole {theirs_s / whole_s:.0f} times as fast, streamed {theirs_s / streamed_s:.0f}"
        )
