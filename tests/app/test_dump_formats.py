"""Dumps are read by the same masks as live links."""

import math

import pytest
from pytest import approx

from app.usecases import imports
from simulator.wire import sentence
from tests.harness import edit_riser, stored


@pytest.mark.parametrize(
    ("mask", "lines"),
    [
        ("TSS1", [f":0A2EE0 -0135{status}-0300  1000\r\n".encode() for status in "UuH"]),
        (
            "PSXN10",
            [sentence(f"PSXN,10,019,{roll},1.7453e-1,0,0,,") for roll in ("-5.236e-2", "", "-52.36E-3")],
        ),
    ],
)
def test_fixed_width_lines_and_radians(session, tmp_path, mask, lines):
    edit_riser(session, imu={"source": "COM3", "mask": mask})
    (tmp_path / "log").write_bytes(b"".join(b"2026-03-14T00:00:0%dZ %s" % each for each in enumerate(lines)))
    imports.import_files(session, [tmp_path / "log"], 1)
    found = stored(session)
    good = [i for i, roll in enumerate(found["IMU_ROLL"]) if not math.isnan(roll)]
    assert (found.seconds[good] % 60).tolist() == [0, 2]
    assert found.matrix(["IMU_ROLL", "IMU_PITCH"])[good].ravel() == approx([-3, 10, -3, 10], abs=0.001)
