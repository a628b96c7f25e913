import pytest
from pytest import approx

from acquisition.sentences.gps import ROLLOVER_S, GpsClock, read_fix
from acquisition.sentences.nmea import parse_line
from app.online.seconds import Seconds
from riser.samples import TimeSource
from simulator.wire import gps_sentences, sentence
from tests.harness import T0


def feed(gps, clock, *times_s):
    for utc_s in times_s:
        clock.elapsed_s += 1
        for line in gps_sentences(utc_s).split():
            gps.observe(read_fix(parse_line(line)))


@pytest.fixture
def gps(clock):
    gps = GpsClock(clock)
    feed(gps, clock, T0 - 3, T0 - 2, T0 - 1)
    return gps


def test_gps_wins_over_the_computer(gps, clock):
    clock.start_s += 5000
    assert gps.now() == approx(T0 - 1)


@pytest.mark.parametrize(
    "wrong_s",
    [[T0 + 5000], [T0 - 86_400 + i for i in range(10)]],
    ids=["one glitch", "yesterday at midnight"],
)
def test_wrong_times_under_a_good_checksum_do_not_move_the_clock(gps, clock, wrong_s):
    feed(gps, clock, *wrong_s)
    assert gps.now() == approx(T0 - 1 + len(wrong_s))


def test_a_jump_is_taken_once_several_sentences_agree(gps, clock):
    feed(gps, clock, T0 + 500, T0 + 501, T0 + 502)
    assert gps.now() == approx(T0 + 502)


def test_without_gps_the_offset_is_held_and_marked(gps, clock):
    assert gps.source(clock.monotonic(), 3) is TimeSource.GPS
    clock.elapsed_s += 100
    assert (gps.now(), gps.source(clock.monotonic(), 3)) == (approx(T0 + 99), TimeSource.HOLDOVER)
    assert GpsClock(clock).source(clock.monotonic(), 3) is TimeSource.COMPUTER


@pytest.mark.parametrize(
    ("early_s", "corrected_s"), [(ROLLOVER_S, ROLLOVER_S), (ROLLOVER_S - 90 * 86_400, 0)]
)
def test_a_rollover_is_corrected_only_near_the_computers_date(clock, early_s, corrected_s):
    gps = GpsClock(clock)
    feed(gps, clock, *(T0 - early_s + i for i in range(3)))
    assert gps.now() == approx(T0 - early_s + 2 + corrected_s)


@pytest.mark.parametrize(
    "body",
    [
        "GPRMC,120000,V,,,,,,,140326,,",
        "GPZDA,235960,31,12,2016,,",
        "GPGGA,120000,,,,,0,,,,,,,,",
        "GPZDA,120000,31,02,2026,,",
        "GPZDA,,,,,,",
        *(f"GPGGA,120000,,,,,{quality},,,,,,,," for quality in "78"),
        *(f"GPRMC,120000,A,,,,,,,140326,,,{mode}" for mode in "MSN"),
    ],
)
def test_invalid_fixes_give_no_time(body):
    assert read_fix(parse_line(sentence(body).strip())) is None


def test_seconds_do_not_drift_however_late_the_sampler_wakes(gps, clock):
    seconds, closed = Seconds(gps, clock.monotonic()), []
    for step_s in [0.37, 2.9, 0.011] * 1000:
        clock.elapsed_s += step_s
        while second := seconds.close(clock.monotonic(), float("inf")):
            closed.append(second.utc)
    assert closed == list(range(T0 - 1, T0 - 1 + len(closed)))
    assert len(closed) in (3280, 3281)
