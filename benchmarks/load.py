"""24 full risers online, with the dashboard open while imports and exports run."""

import subprocess
import sys
import time
from contextlib import contextmanager

import numpy as np
from PySide6.QtCore import QTimer

from app.host.apart import apart
from app.site.site_file import document_of, read_site, write_site
from app.usecases import history, imports, online
from benchmarks.common import days_of_readings, new_session, tell, write_table
from riser.config import Site
from riser.errors import Cancelled
from simulator.simulation import demo_site
from tests.harness import stored
from ui.desktop import application

RISERS, SECONDS = 24, 120


def crowded_site(risers):
    def riser(n):
        document = document_of(demo_site()[1]) | {"number": n, "name": f"R-{n}"}
        for offset, device in enumerate((document["imu"], document["gyro"], *document["supply"])):
            device["source"] = f"tcp://127.0.0.1:{1000 * (1 + min(offset, 2)) + n}"
        document["fbg"]["port"] = 5000 + n
        return document

    return Site.model_validate(
        {"gps": {"source": "tcp://127.0.0.1:1"}, "riser": [riser(n) for n in range(1, risers + 1)]}
    )


@contextmanager
def simulated(folder, risers):
    """A session whose risers are served by the simulator, in a process of its own."""
    write_site(folder / "wanted.toml", crowded_site(risers))
    files = ["--config", folder / "wanted.toml", "--write-config", folder / "site.toml"]
    serve = [sys.executable, "-m", "benchmarks.devices", "simulate", "--free-ports", *files]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as simulator:
        try:
            any("running" in line for line in simulator.stdout)
            with new_session(folder / "data", read_site(folder / "site.toml")) as session:
                yield session
        finally:
            simulator.kill()


def missed(session, risers, start_s, end_s):
    blocks = [stored(session, n).between(start_s, end_s) for n in range(1, risers + 1)]
    whole = sum(
        int((~np.isnan(block.matrix(["TOP_YAW", "AXIAL_TENSION"]))).all(axis=1).sum()) for block in blocks
    )
    expected = risers * (end_s - start_s)
    return f"{risers} risers: {expected - whole} of {expected} samples missed"


def run_crowd(folder, risers=100, seconds=60):
    """With no window."""
    with simulated(folder, risers) as session:
        online.start(session)
        time.sleep(15)
        start_s = int(session.station.now())
        cpu_s = time.process_time()
        time.sleep(seconds)
        share = (time.process_time() - cpu_s) / seconds
        time.sleep(3)
        online.stop(session)
        tell(f"{missed(session, risers, start_s, start_s + seconds)}; {share:.0%} of a core")


def run(folder):
    table = write_table(folder / "table.csv", 3)
    with simulated(folder, RISERS) as session:
        for block in days_of_readings(3):
            history.store_raw(session, 1, block)
        watch(session, folder, table)


def watch(session, folder, table):
    qt, ticks_s, rounds, marks = application.make_application(), [], {"import": 0, "export": 0}, {}

    def repeat(name, work):
        def progress(_):
            if "end" in marks:
                raise Cancelled

        while True:
            work(progress)
            rounds[name] += 1

    def begin():
        (window,) = (widget for widget in qt.topLevelWidgets() if hasattr(widget, "worker"))
        marks["start"] = int(session.station.now())
        jobs = {
            "import": lambda progress: apart(
                imports.import_files, session, [table], 2 + rounds["import"] % 23
            )(progress),
            "export": apart(history.export, session, folder / "out.csv", 1),
        }
        for name, work in jobs.items():
            window.worker.run(
                window,
                lambda name=name, work=work: repeat(name, work),
                print,
                lambda refusal: isinstance(refusal, Cancelled) or tell(refusal),
            )
        heartbeat.start(10)
        QTimer.singleShot(500 * SECONDS, lambda: window.page.open("riser"))

    def end():
        marks["end"] = int(session.station.now())
        heartbeat.stop()

    heartbeat = QTimer()
    heartbeat.timeout.connect(lambda: ticks_s.append(time.perf_counter()))
    QTimer.singleShot(10_000, begin)
    QTimer.singleShot(10_000 + 1000 * SECONDS, end)
    online.start(session)
    application.run(session.station, session, " ", 1.06 * (10 + SECONDS))
    stalls_ms = 1000 * np.diff(ticks_s)
    tell(
        f"{missed(session, RISERS, marks['start'], marks['end'])}, "
        f"during {rounds['import']} imports and {rounds['export']} exports of 3 days"
    )
    tell(
        f"window: longest stall {stalls_ms.max():.0f} ms, "
        f"at {ticks_s[stalls_ms.argmax()] - ticks_s[0]:.0f} s; "
        f"99th percentile {np.percentile(stalls_ms, 99):.0f} ms"
    )
