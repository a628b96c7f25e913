"""Each live reading lands on its own second, whatever the packets and the computer do."""

from contextlib import closing, contextmanager

import numpy as np
import pytest

from app.usecases import online
from riser import tags
from riser.samples import TimeSource
from riser.times import to_datetime
from simulator.ports import open_port
from simulator.wire import gps_sentences, sentence
from tests.harness import Lockstep, stored, watching
from tests.streams import FREE, configure


@contextmanager
def one_feed(session):
    with closing(open_port(FREE)) as port:
        configure(session, port, port, port)
        run = Lockstep(session)
        yield run, port
        run.go_to(run.clock.elapsed_s + 2)
        online.stop(session)


def attitude(second):
    return sentence(f"PSXN,23,{second / 10},12,218,0")


@pytest.mark.parametrize("gps_first", [True, False])
def test_gps_and_attitude_in_one_packet(admin, clock, gps_first):
    start_s, delays_s = int(clock.start_s) + 500, np.random.default_rng(1).uniform(0.3, 0.5, 60)
    with one_feed(admin) as (run, port):
        for second, delay_s in enumerate(delays_s):
            parts = [gps_sentences(start_s + second).splitlines(True)[0], attitude(second)]
            run.go_to(second + delay_s)
            run.send(port, b"".join(parts if gps_first else parts[::-1]))
    found = stored(admin)
    assert (found.seconds - start_s).tolist() == np.round(found["IMU_ROLL"] * 10).tolist() == list(range(60))


@pytest.mark.parametrize(
    "untrue",
    [
        lambda s: sentence(f"GPZDA,0000{s:02d}.00,06,01,1980,,"),
        lambda s: sentence(f"GPZDA,0000{s:02d}.00,22,08,1999,,"),
        lambda s: sentence(f"GPGGA,1200{s:02d},,,,,8,,,,,,,,") + sentence(f"GPZDA,1200{s:02d},01,06,2024,,"),
        lambda s: sentence(f"GPRMC,1200{s:02d},A,,,,,,,010624,,,M"),
    ],
    ids=["1980", "the second era's week 0", "simulator", "manual"],
)
def test_a_receiver_with_no_true_time_dates_nothing(admin, clock, untrue):
    start_s = int(clock.start_s)
    with one_feed(admin) as (run, port):
        for second in range(20):
            run.go_to(second + 0.1)
            time = untrue(second) if second < 12 else gps_sentences(start_s + second + 0.1)
            run.send(port, time + attitude(second))
    found = stored(admin)
    assert (found.seconds - start_s).tolist() == list(range(20)), to_datetime(found.seconds[0])
    assert found[tags.TIME_SOURCE][[0, 11, -1]].tolist() == [TimeSource.COMPUTER] * 2 + [TimeSource.GPS]


def test_a_program_stalled_over_the_end_of_a_second_misses_no_tension(admin, clock):
    with watching(admin) as watch:
        for second in range(4, 8):
            watch.go_to(second + 0.25)
            watch.go_to(second + 1.05)  # nothing ran in between
        assert np.isfinite(stored(admin)["AXIAL_TENSION"]).tolist() == [True] * 8
