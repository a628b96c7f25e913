"""PostgreSQL beside SQLite: import, export, and plots on ten seats while two import.

`python -m benchmarks.office FOLDER DAYS SECONDS` runs it with DAYS and ten times DAYS of history, and with
the seats reading for SECONDS.
"""

import itertools
import multiprocessing
import os
import random
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from app.station import Station
from app.usecases import accounts, configuration, history, online
from benchmarks.bulk import PLOTTED
from benchmarks.common import DAY, measured, median_s, tell, write_table
from benchmarks.delay import delayed
from storage.cluster import Cluster
from tests.harness import PASSWORD, T0, command, edited, reference_site
from tests.seats import sql

SEATS = 10
IMPORTERS = 2
SPARE_RISERS = 80  # each import of the importers goes into a new one, so that it has all to write
ROUND_TRIP_S = 0.020
WINDOWS_S = (600, 3600, 8 * 3600, DAY, 9 * DAY, 30 * DAY)
FLEET_RISER_DAYS = 100 * 25 * 365.25


def run(folder, days=3, reading_s=20):
    os.environ["RRMS_SEAT_FOLDER"] = str(folder / "seat")
    small = write_table(folder / "small.csv", days)
    with Cluster() as cluster:
        os.environ["PGPASSWORD"] = cluster.password
        tell(f"PostgreSQL {sql(cluster.new_database('probe'), 'SHOW server_version')[0][0]}, with fsync on")
        for size, table in ((days, small), (10 * days, write_table(folder / "large.csv", 10 * days))):
            server, local = cluster.new_database(f"days_{size}"), folder / f"days_{size}"
            bulk(size, table, local, server, folder / "out.csv")
            disk(size, server)
            risers = {place: itertools.count(2) for place in (local, server)}
            seats(f"{size} days, SQLite", local, size, small, risers[local], reading_s)
            seats(f"{size} days, PostgreSQL", server, size, small, risers[server], reading_s)
            with delayed(cluster.port, ROUND_TRIP_S) as port:
                far = server.with_options(port=str(port))
                seats(f"{size} days, PostgreSQL 20 ms away", far, size, small, risers[server], reading_s)


def bulk(days, table, local, server, out):
    for place in (local, server):
        set_up(place, reference_site())
    for name, file in (("import", table), ("export", out)):
        ours, theirs = (measured("ui.cli", name, file, "--riser", 1, "--data", p)[0] for p in (local, server))
        tell(f"{name} {days} days: SQLite {ours:.1f} s, PostgreSQL {theirs:.1f} s, {theirs / ours:.2f} times")
    out.unlink()


def set_up(place, site):
    with Station(place, create=True) as station:
        if accounts.needs_setup(station):
            accounts.set_up(station, "chief", PASSWORD)
        configuration.save(accounts.log_in(station, "chief", PASSWORD), site)


def with_spares(document):
    """Each with ports of its own on loopback, which are never opened."""
    first = document["riser"][0]
    for number in range(2, 2 + SPARE_RISERS):
        riser = first | {
            "number": number,
            "name": f"PO-{number}",
            "fbg": first["fbg"] | {"port": 30_000 + number},
        }
        for base, sensor in ((31_000, "imu"), (32_000, "gyro")):
            riser[sensor] = first[sensor] | {"source": f"tcp://127.0.0.1:{base + number}"}
        document["riser"].append(riser)


def disk(days, server):
    def size_mb(which):
        query = f"SELECT sum(pg_total_relation_size(relid))::float8 FROM pg_stat_user_tables WHERE {which}"
        return sql(server, query)[0][0] / 1e6 / days

    sql(server, "ANALYZE")  # as autovacuum does within a minute
    whole_mb, view_mb = size_mb("true"), size_mb("relname = 'statistic'")
    tell(
        f"disk, {days} days: {whole_mb:.1f} MB a riser-day, of which {view_mb:.1f} for the statistics; "
        f"100 risers over 25 years without a break, {whole_mb * FLEET_RISER_DAYS / 1e6:.1f} TB"
    )
    query = (
        "SELECT * FROM rrms_statistics WHERE tag = 'RIG_1_AXIAL_TENSION' "
        f"AND time_utc >= to_timestamp({T0}) AND time_utc < to_timestamp({T0 + DAY})"
    )
    query_s = median_s(lambda: sql(server, query))
    tell(f"a day of one tag from rrms_statistics, log-in included: {1000 * query_s:.0f} ms")


def seats(title, place, days, table, risers, reading_s):
    set_up(place, edited(reference_site(), with_spares))
    ready, results = multiprocessing.Barrier(SEATS + 1), multiprocessing.Queue()
    readers = [
        multiprocessing.Process(target=seat, args=(place, days, seed, reading_s, ready, results))
        for seed in range(SEATS)
    ]
    for reader in readers:
        reader.start()
    ready.wait(120)
    with importing(place, table, risers) as imported:
        time.sleep(2)  # for the imports to be past their start-up
        ready.wait(120)
        times_ms = 1000 * np.concatenate([results.get(timeout=reading_s + 120) for _ in readers])
    for reader in readers:
        reader.join()
    median, high, worst = np.percentile(times_ms, [50, 95, 100])
    tell(
        f"plots, {title}: median {median:.0f} ms, 95th percentile {high:.0f} ms, longest {worst:.0f} ms "
        f"({len(times_ms)} windows; {len(imported)} imports ended meanwhile)"
    )


def seat(place, days, seed, reading_s, ready, results):
    """Once a second it refreshes, as a window does, and plots six tags over another interval."""
    choose, times_s = random.Random(seed), []
    with Station(place) as station:
        session = accounts.log_in(station, "chief", PASSWORD)
        history.trend(session, 1, PLOTTED, T0, T0 + 600)
        for _ in range(2):
            ready.wait(120)
        first_s = time.monotonic() + choose.random()
        for count in range(reading_s):
            time.sleep(max(0, first_s + count - time.monotonic()))
            span_s = min(WINDOWS_S[(seed + count) % len(WINDOWS_S)], days * DAY)
            start_s = T0 + choose.uniform(0, days * DAY - span_s)
            started_s = time.perf_counter()
            drawn = history.trend(session, 1, PLOTTED, start_s, start_s + span_s)
            times_s.append(time.perf_counter() - started_s)
            assert drawn["AXIAL_TENSION"].table[:, 3].sum() >= span_s - 1
            online.refresh(station)
    results.put(times_s)


@contextmanager
def importing(place, table, risers):
    """Back to back, at the low priority that the desktop gives them. SQLite takes one at a time."""
    stop, imported, running = threading.Event(), [], []
    environment = os.environ | {"RRMS_USER": "chief", "RRMS_PASSWORD": PASSWORD}
    turn = threading.Semaphore(1 if isinstance(place, Path) else IMPORTERS)
    starting = threading.Lock()

    def importer():
        while not stop.is_set():
            with turn:
                with starting:
                    if stop.is_set():
                        return
                    line = ["nice", *command("import", table, "--riser", next(risers), "--data", place)]
                    running.append(
                        process := subprocess.Popen(line, env=environment, stdout=subprocess.DEVNULL)
                    )
                code = process.wait()
                if not stop.is_set():
                    imported.append(code)

    threads = [threading.Thread(target=importer) for _ in range(IMPORTERS)]
    for thread in threads:
        thread.start()
    try:
        yield imported
    finally:
        with starting:
            stop.set()
        for process in running:
            process.kill()
        for thread in threads:
            thread.join()
    assert not any(imported), "an import failed"


if __name__ == "__main__":
    (folder := Path(sys.argv[1])).mkdir(parents=True)
    run(folder, *map(int, sys.argv[2:]))
