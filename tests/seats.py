"""What the office's tests share: a small fleet, its loggers' files, and plain SQL."""

import os
import subprocess
import sys
from contextlib import closing

import numpy as np

from app.usecases import history, imports, ledger
from storage.engines.postgres import connect
from tests.campaigns import strains, write_rows
from tests.harness import PASSWORD, ROOT, T0, edited, reference_site

BASIS = {"installed": "2024-06-01", "design_life_years": 30, "dff": 10}
WELD = {"name": "Top weld", "curve": "D", "environment": "cp"}


def fleet_site():
    def two_risers(document):
        first = document["riser"][0] | {"fatigue": BASIS, "hot_spot": [WELD]}
        second = first | {"number": 2, "name": "PO-02", "fbg": first["fbg"] | {"port": 51972}}
        for port, sensor in enumerate(("imu", "gyro"), start=10121):
            second[sensor] = first[sensor] | {"source": f"tcp://127.0.0.1:{port}"}
        document["riser"] = [first, second]

    return edited(reference_site(), two_risers)


def tension_kn(times_s):
    """A function of time alone, so that files which overlap agree."""
    return 3000 + 400 * np.sin(times_s / 1.7) + 300 * np.sin(times_s / 2.3)


def logger_file(folder, first_s, seconds):
    times_s = T0 + first_s + np.arange(seconds)
    return write_rows(folder / f"{first_s}-{seconds}.csv", times_s, strains(tension_kn(times_s)))


def bring(session, folder, first_s, seconds, riser=1):
    return imports.import_files(session, [logger_file(folder, first_s, seconds)], riser)


def findings(session, folder, riser=1):
    """The riser's whole export, and its ledger."""
    history.export(session, path := folder / "findings.csv", riser)
    return path.read_bytes(), ledger.ledger(session, riser).data["hot_spots"]


def sql(server, query):
    with closing(connect(server)) as connection:
        cursor = connection.execute(query)
        return cursor.fetchall() if cursor.description else None


def start(*arguments, dying_at=None):
    """The real command, in the background. It may be killed as it starts its nth SQL statement."""
    program = ["ui.cli"] if dying_at is None else ["tests.die", str(dying_at)]
    return subprocess.Popen(
        [sys.executable, "-m", *program, *map(str, arguments)],
        env=os.environ | {"RRMS_USER": "chief", "RRMS_PASSWORD": PASSWORD},
        cwd=ROOT,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
    )
