"""Import, export and plots at campaign scale."""

import shutil
import time
from itertools import cycle

import numpy as np
import pynmea2

from app.usecases import history, imports
from benchmarks.common import DAY, days_of_readings, measured, median_s, new_session, tell, write_table
from riser.times import iso
from simulator import wire
from tests.harness import T0

PLOTTED = ["TOP_PITCH", "TOP_ROLL", "TOP_ANGLE", "AXIAL_TENSION", "BENDING_MOMENT", "HOOP_STRESS"]
WINDOWS_S = (600, 3600, 8 * 3600, *(days * DAY for days in (1, 9, 20, 90, 365)))


def run(folder, repeats=3):
    """RRMS and pandas take turns, to meet the same machine. The pandas export is slow, and runs once."""
    for name, (seconds, peak_mb) in import_and_export(folder, write_table(folder / "3.csv", 3)).items():
        tell(f"{name} 3 days: {seconds:.1f} s, {peak_mb:.0f} MB")
    table, rows = write_table(folder / "30.csv", 30), folder / "rows.sqlite"
    ours = []
    theirs = {"import": [], "export": []}
    for _ in range(repeats):
        ours.append(import_and_export(folder, table))
        rows.unlink(missing_ok=True)
        theirs["import"].append(measured("benchmarks.baselines", "import", table, rows))
    theirs["export"].append(measured("benchmarks.baselines", "export", rows, folder / "out.csv"))
    for name, baseline in theirs.items():
        own = [each[name] for each in ours]
        ratios = ", ".join(f"{other[0] / one[0]:.1f}" for one, other in zip(own, cycle(baseline)))
        tell(f"{name} 30 days: {spread(own)}; pandas {spread(baseline)}; {ratios} times as fast")


def spread(runs):
    seconds, peaks_mb = np.transpose(runs)
    return f"{np.median(seconds):.1f} s ({seconds.min():.1f} to {seconds.max():.1f}), {peaks_mb.max():.0f} MB"


def import_and_export(folder, table):
    with new_session(folder / "data"):
        pass
    found = {
        name: measured("ui.cli", name, file, "--riser", 1, "--data", folder / "data")
        for name, file in (("import", table), ("export", folder / "out.csv"))
    }
    shutil.rmtree(folder / "data")
    (folder / "out.csv").unlink()
    return found


def plots(session, days):
    middle_s = T0 + days * DAY / 2
    for span_s in WINDOWS_S:
        if span_s <= days * DAY:
            start_s = middle_s - span_s / 2
            seconds = median_s(lambda: history.trend(session, 1, PLOTTED, start_s, start_s + span_s), 9)
            tell(f"plot {span_s / 3600:g} h of {days} days: {1000 * seconds:.0f} ms")


def run_start(folder, repeats=15):
    with new_session(folder):
        pass
    commands = {
        "rrms limits active": ("ui.cli", "--data", folder, "limits", "active"),
        "its libraries alone": ("benchmarks.libraries",),
    }
    runs = [[measured(*command)[0] for command in commands.values()] for _ in range(repeats)]
    for name, seconds in zip(commands, np.transpose(runs), strict=True):
        tell(f"{name}: {np.median(seconds):.2f} s ({seconds.min():.2f} to {seconds.max():.2f})")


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
