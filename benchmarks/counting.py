"""Rainflow counting against the `rainflow` package, and `rrms fatigue` against polars and pyLife."""

import numpy as np
import rainflow

from analysis.fatigue import PIECE_S
from analysis.rainflow import Rainflow, count
from app.usecases import history
from benchmarks.common import days_of_readings, measured, median_s, new_session, tell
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
    whole_command(folder)


def whole_command(folder, days=10, repeats=5):
    """Each is a process of its own, start-up included. They take turns, to meet the same machine."""
    data, table = folder / "fatigue", folder / "fatigue.csv"
    with new_session(data) as session:
        for block in days_of_readings(days):
            history.store_raw(session, 1, block)
        history.export(session, table, 1)
        wall_mm = session.station.site[1].pipe.wall_mm
    commands = {
        "rrms fatigue": ("ui.cli", "fatigue", "--riser", 1, "--json", "--data", data),
        "polars and pyLife": ("benchmarks.fatigue_peer", table, wall_mm),
    }
    runs = [[measured(*command) for command in commands.values()] for _ in range(repeats)]
    for name, (seconds, peaks_mb) in zip(commands, np.transpose(runs, (1, 2, 0)), strict=True):
        spread = f"{seconds.min():.2f} to {seconds.max():.2f}"
        tell(
            f"fatigue of {days} days, {name}: {np.median(seconds):.2f} s ({spread}), {peaks_mb.max():.0f} MB"
        )
    table.unlink()
