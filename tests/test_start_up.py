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
