"""A short command loads no library that it has no use for."""

import os
import subprocess
import sys

from tests.harness import PASSWORD, ROOT


def test_listing_limits_loads_no_heavy_library(session):
    variables = os.environ | {"RRMS_USER": "chief", "RRMS_PASSWORD": PASSWORD}
    command = [sys.executable, "-X", "importtime", "-m", "ui.cli", "limits", "active"]
    done = subprocess.run(command, cwd=ROOT, env=variables, capture_output=True, text=True, check=True)
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "sqlalchemy" in loaded
    assert loaded & {"alembic", "asyncua", "numpy", "polars", "psycopg", "PySide6", "reportlab"} == set()


def test_the_collector_resumes_after_start_up_unless_the_window_has_taken_it_over():
    script = (
        "import gc, threading; from app.host import tuning; usual = gc.get_threshold(); "
        "tuning._START_UP_S = 0.2; tuning.for_a_command(); gc.disable(); "
        "[each.join() for each in threading.enumerate() if isinstance(each, threading.Timer)]; "
        "print(gc.isenabled(), gc.get_threshold() == usual)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT).split() == [b"False", b"True"]
