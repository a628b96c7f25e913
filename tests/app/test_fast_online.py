"""Interrogators polled faster than once a second, and IMUs that send faster."""

import time

import numpy as np
import pytest
from pydantic import ValidationError
from pytest import approx

from riser import fast
from riser.samples import US
from simulator.faults import Fault
from tests.app.test_live_timing import attitude, one_feed
from tests.harness import active, edited, reference_site, stored, until, watching


def polled_at(poll_hz, **fbg):
    return edited(reference_site(), lambda d: d["riser"][0]["fbg"].update(poll_hz=poll_hz, **fbg))


@pytest.mark.parametrize(("poll_hz", "caught"), [(1, False), (10, True)])
def test_a_brief_overload_raises_its_limit_at_ten_polls_a_second(admin, clock, poll_hz, caught):
    with watching(admin, polled_at(poll_hz)) as watch:
        link = watch.links[str(admin.station.site[1].fbg.link)]
        watch.faults.append(Fault("snatch", 1, start_s=5.4, duration_s=0.3))
        for tenth in range(41, 71):
            polls = link.polls
            watch.go_to(tenth / 10 + 0.05)
            until(lambda: poll_hz == 1 or link.polls > polls)
            if tenth == 41:  # a poll left over from the start must not pass for a later step's
                time.sleep(0.5)
        assert ("RIG_1_AXIAL_TENSION:HH" in active(admin)) == caught
        second = stored(admin).between(clock.start_s + 5, clock.start_s + 6)
    if caught:
        rows = second.fast[fast.LOADS]
        assert rows.seconds % US == approx(np.arange(50_000, US, 100_000), abs=2)
        assert np.flatnonzero(rows["AXIAL_TENSION"] > second["AXIAL_TENSION"] + 2000).tolist() == [4, 5, 6]
        assert second["AXIAL_TENSION"][0] == rows["AXIAL_TENSION"][-1]
    else:
        assert not second.fast


@pytest.mark.parametrize(("rate_hz", "in_a_packet", "kept"), [(10, 1, 10), (20, 5, 20), (400, 4, 100)])
def test_a_fast_imu_is_kept_beside_its_samples(admin, rate_hz, in_a_packet, kept):
    with one_feed(admin) as (run, port):
        for first in range(0, rate_hz, in_a_packet):
            run.go_to((first + 0.5) / rate_hz)
            run.send(port, b"".join(attitude(first + i) for i in range(in_a_packet)))
    found = stored(admin)
    rows = found.fast[fast.ANGLES]
    assert found["IMU_ROLL"].tolist() == [(rate_hz - 1) / 10]
    assert rows["IMU_ROLL"] * 10 == approx(np.arange(rate_hz)[rate_hz // kept - 1 :: rate_hz // kept])
    assert np.isfinite(rows["TOP_ANGLE"]).all()


def test_an_optical_switch_allows_no_faster_poll():
    with pytest.raises(ValidationError, match="poll_hz must be 1"):
        polled_at(10, switch={"source": "COM5"})
