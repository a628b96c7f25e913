"""What tests share: a clock that they advance, reference files, and online mode driven a second at a time."""

import csv
import math
import os
import subprocess
import sys
import time
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

import numpy as np
from keyring.backend import KeyringBackend

from acquisition.links.link import PolledLink
from app.online.engine import running
from app.site.site_file import document_of, read_site
from app.usecases import configuration, limits, online
from app.usecases.history import store_raw
from riser import tags
from riser.config import Site
from riser.samples import Block, overlay
from riser.times import Clock, iso
from simulator.simulation import Simulation, demo_site
from storage import history

ROOT = Path(__file__).parent.parent
REFERENCE = ROOT / "tests" / "reference"
CASES = ROOT / "tests" / "cases"
PASSWORD = "correct horse"
T0 = 1_773_446_400  # 2026-03-14T00:00:00Z, where the reference files start


class FakeClock(Clock):
    def __init__(self, wall_s=T0 + 86_400.0):
        self.elapsed_s, self.start_s = 0.0, wall_s

    def monotonic(self):
        return 1000 + self.elapsed_s

    def wall(self):
        return self.start_s + self.elapsed_s


class MemoryKeyring(KeyringBackend):
    priority = 1

    def __init__(self):
        super().__init__()
        self.entries = {}

    def get_password(self, service, username):
        return self.entries.get((service, username))

    def set_password(self, service, username, password):
        self.entries[service, username] = password

    def delete_password(self, service, username):
        del self.entries[service, username]


def until(condition, seconds=20):
    """Wait for another thread. The limit is only there to end a test that has failed."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.0005)
    return result


def read_csv(path):
    """With the standard library, not with the code under test."""
    with path.open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    seconds = np.array([datetime.fromisoformat(row[0]).timestamp() for row in rows], np.int64)
    names = {
        i: name.split(" ")[0].split("_", 2)[2] for i, name in enumerate(header) if name.startswith("RIG_")
    }
    return Block(
        seconds, {name: np.array([float(row[i] or "nan") for row in rows]) for i, name in names.items()}
    )


def write_csv(path, start_s=T0, step_s=1, **columns):
    rows = zip(*columns.values(), strict=True)
    lines = [
        ",".join([iso(start_s + i * step_s), *("" if v != v else repr(float(v)) for v in row)])
        for i, row in enumerate(rows)
    ]
    path.write_text("\n".join([",".join(["time_utc", *columns]), *lines, ""]), encoding="utf-8")
    return path


def assert_matches(found, expected, tolerance=0.001):
    assert found.seconds.tolist() == expected.seconds.tolist()
    assert len(expected) and expected.columns
    for tag in expected.columns.keys() & tags.TAGS.keys():
        np.testing.assert_allclose(found[tag], expected[tag], rtol=0, atol=tolerance, err_msg=tag)


def stored(session, number=1):
    if engine := running(session.station):
        engine.recorder.flush()
    return overlay(list(history.blocks(session.station.database, number, -math.inf, math.inf)))


def reference_site():
    return read_site(REFERENCE / "site.toml")


def edited(site, change):
    document = document_of(site)
    change(document)
    return Site.model_validate(document)


def edit_riser(session, number=1, **keys):
    riser = session.station.site[number]
    configuration.save_riser(session, document_of(riser) | keys, riser)


def active(session):
    """The active limits, but for notices."""
    return {state.id: state for state in limits.active(session) if state.severity != "low"}


def command(*arguments):
    return [sys.executable, "-m", "ui.cli", *map(str, arguments)]


def rrms(*arguments, **variables):
    """The real command, as the account `chief`."""
    environment = (
        os.environ
        | {"RRMS_USER": "chief", "RRMS_PASSWORD": PASSWORD, "PYTHONIOENCODING": "utf-8"}
        | variables
    )
    return subprocess.run(
        command(*arguments),
        capture_output=True,
        encoding="utf-8",
        env=environment,
        cwd=ROOT,
        stdin=subprocess.DEVNULL,
    )


class Lockstep:
    """Online mode on real sockets, with a clock that moves only when everything sent has been read."""

    def __init__(self, session):
        online.start(session)
        self.session, self.clock, self.engine = session, session.station.clock, running(session.station)
        self.engine.tick()
        until(lambda: all(link.status().open for link in self.links.values()))
        self._polled(dict.fromkeys(self.links.values(), 0))

    @property
    def links(self):
        return {str(source): link for source, link in self.engine.links.by_source().items()}

    def send(self, port, data):
        link = self.links[port.source]
        until(lambda: port.ready)
        expected = link.status().received + data.count(b"\n")
        port.send(data)
        until(lambda: link.status().received >= expected)

    def go_to(self, elapsed_s):
        """Move the clock, and let the polls that fall due finish."""
        with self.session.station.lock:
            self.engine.tick()
            polled = {link: link.polls for link in self.links.values() if isinstance(link, PolledLink)}
            before_s, self.clock.elapsed_s = self.engine.now(), elapsed_s
            self.engine.tick()
        self._polled(
            {
                k: n
                for k, n in polled.items()
                if (before_s - k.phase_s) // 1 != (self.engine.now() - k.phase_s) // 1
            }
        )

    def _polled(self, counts):
        for link, count in counts.items():
            if isinstance(link, PolledLink):
                failures = sum(link.status().dropped.values())
                until(
                    lambda: (
                        link.polls > count
                        or link.status().error
                        or sum(link.status().dropped.values()) > failures
                    )
                )


class Watch(Lockstep):
    """The same, against the simulator."""

    def __init__(self, session, simulation, configure=True):
        self.simulation, self.faults = simulation, simulation.faults
        if configure:
            configuration.save(session, simulation.site)
        super().__init__(session)
        self.run(4)  # for GPS to lock

    def run(self, seconds):
        for _ in range(seconds):
            whole_s = math.floor(self.clock.elapsed_s)
            self.go_to(whole_s + 0.25)
            streams = {
                s: (link, link.status().received)
                for s, link in self.links.items()
                if not isinstance(link, PolledLink)
            }
            until(lambda: all(p.ready for p in self.simulation.ports.values() if p.source in streams))
            for source, lines in self.simulation.send().items():
                if source in streams:
                    link, before = streams[source]
                    until(lambda: link.status().received >= before + lines)
            self.go_to(whole_s + 0.75)
            self.go_to(whole_s + 1.015)
        return self.engine.live


@contextmanager
def watching(session, site=None, placement="free"):
    with Simulation(site or reference_site(), placement, clock=session.station.clock) as simulation:
        try:
            yield Watch(session, simulation)
        finally:
            if session.station.acquisition:
                session.station.acquisition.stop()


def fill(session, start_s, hours):
    """About a third of a megabyte an hour."""
    names = ["IMU_ROLL", "IMU_PITCH", "GYRO_HEADING", *(name for name in tags.TAGS if "SUPPLY" in name)][:8]
    noise = np.random.default_rng(start_s).normal(5, 1, (len(names), hours * 3600))
    store_raw(session, 1, Block(start_s + np.arange(hours * 3600), dict(zip(names, noise, strict=True))))


def at_sea(session, seconds=1200, spoil=lambda columns: None, start_s=T0):
    configuration.save(session, demo_site())
    with Simulation(demo_site()) as simulation:
        for riser in demo_site().riser:
            raw = simulation.history(riser, start_s, start_s + seconds)
            if riser.number == 1:
                spoil(raw.columns)
            store_raw(session, riser.number, raw)
