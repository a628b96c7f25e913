"""Import, export and plots at campaign scale."""

import contextlib
import sqlite3
import time

import numpy as np
import pynmea2

from app.usecases import history, imports
from benchmarks.common import DAY, days_of_readings, measured, median_s, new_session, tell, write_table
from riser.times import iso
from simulator import wire
from tests.harness import T0

PLOTTED = ["TOP_PITCH", "TOP_ROLL", "TOP_ANGLE", "AXIAL_TENSION", "BENDING_MOMENT", "HOOP_STRESS"]


def run(folder):
    ours = {}
    for days in (3, 30):
        table, data = write_table(folder / f"{days}.csv", days), folder / str(days)
        with new_session(data):
            pass
        ours["import"] = measured("ui.cli", "import", table, "--riser", 1, "--data", data)
        ours["export"] = measured("ui.cli", "export", folder / "out.csv", "--riser", 1, "--data", data)
        for name, (seconds, peak_mb) in ours.items():
            tell(f"{name} {days} days: {seconds:.1f} s, {peak_mb:.0f} MB")
        (folder / "out.csv").unlink()
    rows = folder / "rows.sqlite"
    for name, arguments in (("import", (table, rows)), ("export", (rows, folder / "out.csv"))):
        seconds, peak_mb = measured("benchmarks.baselines", name, *arguments)
        tell(
            f"{name} 30 days, pandas: {seconds:.1f} s, {peak_mb:.0f} MB; "
            f"RRMS is {seconds / ours[name][0]:.1f} times as fast"
        )
    (folder / "out.csv").unlink()
    plots(folder, rows)


def plots(folder, rows):
    whole_s = {}
    for days in (9, 90):
        with new_session(folder / f"plot{days}") as session:
            for block in days_of_readings(days):
                history.store_raw(session, 1, block)
            middle_s = T0 + days * DAY / 2
            for span_s in (600, 3600, 8 * 3600, DAY, 9 * DAY, 20 * DAY, 90 * DAY)[: 5 if days == 9 else 7]:
                whole_s[days] = median_s(
                    lambda: history.trend(session, 1, PLOTTED, middle_s - span_s / 2, middle_s + span_s / 2),
                    9,
                )
                tell(f"plot {span_s / 3600:g} h of {days} days: {1000 * whole_s[days]:.0f} ms")
    with contextlib.closing(sqlite3.connect(rows)) as connection:
        names = ", ".join(row[1] for row in connection.execute("PRAGMA table_info(samples)").fetchall()[1:])
        for shift_s in (30 * DAY, 60 * DAY):
            connection.execute(
                f"INSERT INTO samples SELECT second + {shift_s}, "
                f"{names} FROM samples WHERE second < {T0 + 30 * DAY}"
            )
        connection.commit()
        query = (
            f"SELECT {', '.join(f'min({n}), max({n})' for n in PLOTTED)} FROM samples GROUP BY second / 10800"
        )
        seconds = median_s(lambda: connection.execute(query).fetchall(), 1)
    tell(f"plot 90 days, GROUP BY: {seconds:.1f} s; RRMS is {seconds / whole_s[90]:.0f} times as fast")


def run_nmea(folder):
    """A day of what a Seapath and a 5 Hz gyro send, with and without a logger's prefixes."""
    block = next(days_of_readings(1))
    lines = [
        (second, line)
        for second, *attitude in zip(
            block.seconds.tolist(),
            *(block[t].tolist() for t in ("IMU_ROLL", "IMU_PITCH", "GYRO_HEADING")),
            strict=True,
        )
        for bodies in [
            wire.ATTITUDE_SENTENCES["PSXN"](*attitude)
            + [f"HEHDT,{attitude[2] + i / 100:.2f},T" for i in range(5)]
        ]
        for line in (*wire.gps_sentences(second).splitlines(True), *map(wire.sentence, bodies))
    ]
    texts = [line.decode() for _, line in lines]
    bare_s = median_s(lambda: [None for text in texts if pynmea2.parse(text) is None], 3)
    tell(f"{len(lines)} lines, pynmea2.parse alone: {bare_s:.2f} s")
    for name in ("prefixed", "bare"):
        (path := folder / f"{name}.log").write_bytes(
            b"".join(iso(s).encode() + b" " + line if name == "prefixed" else line for s, line in lines)
        )
        times_s = []
        for attempt in range(3):
            with new_session(folder / f"{name}{attempt}") as session:
                started_s = time.perf_counter()
                assert imports.import_files(session, [path], 1).seconds == DAY
                times_s.append(time.perf_counter() - started_s)
        tell(f"import, {name}: {np.median(times_s):.2f} s, {bare_s / np.median(times_s):.1f} times as fast")
