"""Data and measurement that the benchmarks share."""

import os
import subprocess
import sys
import time
from contextlib import contextmanager

import numpy as np
import polars as pl

from app.station import Station
from app.usecases import accounts, configuration
from riser.samples import Block
from simulator.sea import Sea
from simulator.sensors import readings
from tests.harness import PASSWORD, T0, reference_site

DAY = 86_400


@contextmanager
def new_session(folder, site=None, clock=None):
    with Station(folder, clock, create=True) as station:
        session = accounts.set_up(station, "chief", PASSWORD)[0]
        configuration.save(session, site or reference_site())
        yield session


def days_of_readings(days):
    """One simulated day of a full riser, repeated with fresh noise."""
    day = readings(reference_site()[1], Sea().truth(1, T0 + np.arange(DAY, dtype=float)))
    for index in range(days):
        noise = np.random.default_rng(index).normal(0, 0.0005, (len(day), DAY))
        yield Block(
            T0 + index * DAY + np.arange(DAY),
            dict(zip(day, np.array(list(day.values())) + noise, strict=True)),
        )


def write_table(path, days):
    with path.open("wb") as file:
        for index, block in enumerate(days_of_readings(days)):
            frame = pl.DataFrame(
                {"time_utc": (block.seconds * 1000).astype("datetime64[ms]"), **block.columns}
            )
            frame.write_csv(
                file, include_header=not index, float_precision=6, datetime_format="%Y-%m-%dT%H:%M:%SZ"
            )
    return path


def measured(module, *arguments):
    """Run a whole process. Return its seconds, and its peak memory in MB."""
    environment = os.environ | {"RRMS_USER": "chief", "RRMS_PASSWORD": PASSWORD}
    # Started by a small process, since a child's peak begins at its parent's.
    script = (
        "import resource as r, subprocess as s, sys, time; start = time.perf_counter(); "
        "s.run(sys.argv[1:], check=True, stdout=s.DEVNULL); "
        "print(time.perf_counter() - start, r.getrusage(r.RUSAGE_CHILDREN).ru_maxrss)"
    )
    seconds, peak_kb = subprocess.check_output(
        [sys.executable, "-c", script, sys.executable, "-m", module, *map(str, arguments)], env=environment
    ).split()
    return float(seconds), int(peak_kb) / 1000


def median_s(work, repeats=5):
    def once():
        started_s = time.perf_counter()
        work()
        return time.perf_counter() - started_s

    return float(np.median([once() for _ in range(repeats)]))


def tell(text):
    print(text, flush=True)
