"""Days of online mode on a fast clock, with the buffer full.

Alone, for other than seven: `python -m benchmarks.endurance DAYS`.
"""

import sys
import tempfile
from pathlib import Path

import psutil

from acquisition.links.inbox import Reading
from app.online.engine import running
from app.usecases import archive, online
from benchmarks.common import days_of_readings, new_session, tell
from tests.harness import T0, FakeClock, edited, reference_site

UNITS = {"IMU": "IMU_", "GYRO": "GYRO_", "INTERROGATOR": "MAIN_"}


def run(folder, days=7):
    """Readings go straight to the sampler's inbox; the links are left looking for their devices."""
    clock, site = FakeClock(T0), edited(reference_site(), lambda document: document.pop("gps"))
    with new_session(folder, site, clock) as session:
        archive.set_capacity(session, 0.02)
        online.start(session)
        engine = running(session.station)
        for day, block in enumerate(days_of_readings(days), start=1):
            wal_mb = 0
            for index in range(len(block)):
                row = block.row(index)
                peaks = dict.fromkeys(
                    site[1].fbg.branches, tuple(nm for tag, nm in row.items() if tag.startswith("MAIN_"))
                )
                with session.station.lock:
                    for unit, prefix in UNITS.items():
                        values = {tag: value for tag, value in row.items() if tag.startswith(prefix)}
                        engine._inbox.put(
                            Reading(1, unit, values, peaks_nm=peaks if prefix == "MAIN_" else {})
                        )
                    clock.elapsed_s += 1
                    engine.tick()
                if index % 60 == 0:
                    engine.recorder.flush()
                    wal_mb = max(wal_mb, (folder / "rrms.sqlite-wal").stat().st_size / 1e6)
            file_mb, memory_mb = (
                session.station.database.path.stat().st_size / 1e6,
                psutil.Process().memory_info().rss / 1e6,
            )
            tell(
                f"day {day}: memory {memory_mb:.0f} MB, WAL at most {wal_mb:.1f} MB, "
                f"file {file_mb:.1f} MB, {engine.recorder.lost} lost"
            )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        run(Path(scratch), int(sys.argv[1]))
