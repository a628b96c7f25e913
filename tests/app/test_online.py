"""Online mode against the simulator: faults, redundancy, and changes while it runs."""

import sys

import numpy as np
import pytest
from pytest import approx

from app.station import Station
from app.usecases import accounts, configuration, limits, online, trials
from riser import tags
from riser.errors import Refusal
from riser.samples import Missing, TimeSource, why_missing
from riser.zeroing import KnownLoad
from simulator.faults import Fault
from simulator.sea import Sea
from simulator.simulation import demo_site
from tests.harness import PASSWORD, active, edit_riser, edited, reference_site, stored, watching

HH = "RIG_1_AXIAL_TENSION:HH"


def redundant_site(**fbg):
    def change(document):
        del document["riser"][1:]
        document["riser"][0]["fbg"].update(fbg)

    return edited(demo_site(), change)


def assert_true_loads(session, number=1, last=3):
    found = stored(session, number)
    found = found.where(slice(-last, None))
    truth = [Sea().truth(number, found.seconds + late).effective_tension_kn for late in (0.25, 0.75)]
    assert np.abs(found["EFFECTIVE_TENSION"] - truth).min(axis=0) == approx(0, abs=8)


@pytest.mark.parametrize("placement", ["free", *["pty"] * (sys.platform != "win32")])
def test_three_risers_read_the_simulated_truth(admin, placement):
    with watching(admin, demo_site(), placement) as watch:
        live = watch.run(5)
        assert not active(admin) and live.time_source is TimeSource.GPS
        for number in (1, 2, 3):
            found = stored(admin, number)
            assert len(found) == 9
            assert found["TOP_PITCH"] == approx(
                Sea().truth(number, found.seconds + 0.25).top_pitch_deg, abs=0.05
            )
        assert_true_loads(admin, 1)
        assert_true_loads(admin, 2)
        assert live.risers[1].values["STR_SUPPLY_VOLTAGE"] == approx(23.85, abs=0.02)


def test_the_sm125(admin):
    with watching(admin, redundant_site(protocol="sm125")):
        assert_true_loads(admin)


def test_a_timeout_is_three_samples_missed_in_a_row_and_a_gap_stays_a_gap(admin):
    with watching(admin) as watch:
        watch.faults.append(Fault("silence", 1, "IMU"))
        assert np.isnan(watch.run(2).risers[1].values["TOP_ANGLE"]) and not active(admin)
        watch.run(1)
        assert list(active(admin)) == ["RIG_1_IMU:timeout"]
        assert np.isnan(stored(admin)["IMU_ROLL"]).tolist() == [False] * 4 + [True] * 3


def test_a_dead_link_raises_one_limit_for_all_behind_it(admin):
    with watching(admin, demo_site()) as watch:
        watch.faults.append(Fault("silence", 3))
        watch.run(6)
        (state,) = active(admin).values()
    assert state.tag.startswith("LINK_") and "GE-03 IMU, GE-03 gyro" in state.message


def test_a_hung_interrogator_delays_nothing_else(admin):
    with watching(admin) as watch:
        watch.faults.append(Fault("silence", 1, "INTERROGATOR"))
        watch._polled = lambda _: None  # the clock now runs on while the poll hangs
        watch.run(5)
        assert list(active(admin)) == ["RIG_1_INTERROGATOR:timeout"]
        found = stored(admin)
    assert len(found) == 9 and not np.isnan(found["TOP_ANGLE"]).any()
    assert why_missing(found["AXIAL_TENSION"][-1]) is Missing.NO_DATA


@pytest.mark.parametrize(
    ("faults", "expected", "words"),
    [
        ([Fault("dead-grating", 1, "L3")], "RIG_1_MAIN_WAVELENGTH_L3:faulty", "missing"),
        ([Fault("stray-peak", 1, "H2")], "RIG_1_MAIN_WAVELENGTH_H2:faulty", "ambiguous"),
        ([Fault("fibre-break", 1, "L4")], "RIG_1_MAIN_LOOP:broken", "between L4 and L5"),
        ([Fault("loop-lost", 1, "MAIN")], "RIG_1_MAIN_LOOP:lost", "channel 1, 2"),
        ([Fault("low-voltage", 1, "GYRO")], "RIG_1_GYRO_SUPPLY:out_of_range", "V is outside 21.6 to 26.4 V"),
        ([Fault("silence", 1, "STR_SUPPLY")], "RIG_1_STR_SUPPLY:timeout", "Check"),
        ([Fault("gps-loss")], "GPS:timeout", "offset is held"),
    ],
)
def test_each_fault_raises_its_own_high_limit_and_the_loads_stay_right(admin, faults, expected, words):
    with watching(admin, redundant_site()) as watch:
        watch.faults += faults
        watch.run(4)
        assert list(active(admin)) == [expected]
        assert words in active(admin)[expected].message and active(admin)[expected].severity == "high"
        assert_true_loads(admin)
        watch.faults.clear()
        watch.run(4)
        assert active(admin)[expected].words == "returned, unacknowledged"


def test_failing_over_is_by_grating_and_is_recorded(admin):
    with watching(admin, redundant_site()) as watch:
        watch.faults += [Fault("fibre-break", 1, "L2"), Fault("fibre-break", 1, "L4")]
        watch.run(3)
        assert tags.redundant_gratings(stored(admin)[tags.REDUNDANT_GRATINGS][-1]) == ["L3", "L4"]
        assert_true_loads(admin)


@pytest.mark.parametrize(
    ("dead", "level"), [("L1 L2 L3 L4 L5 L6", "too_few_pairs"), ("T1 T2 T3 T4", "no_temperature")]
)
def test_no_result_is_a_high_limit(admin, dead, level):
    with watching(admin) as watch:
        watch.faults += [Fault("dead-grating", 1, name) for name in dead.split()]
        assert np.isnan(watch.run(3).risers[1].values["AXIAL_TENSION"])
        assert active(admin)[f"RIG_1_STRAIN:{level}"].severity == "high"


@pytest.mark.parametrize("unit", ["IMU", "INTERROGATOR"])
def test_frozen_units(admin, unit):
    with watching(
        admin, edited(reference_site(), lambda d: d["riser"][0]["imu"].update(frozen_s=3))
    ) as watch:
        watch.faults.append(Fault("frozen", 1, unit))
        watch.run(4)
        assert list(active(admin)) == [f"RIG_1_{unit}:frozen"]


def test_noise_is_dropped_and_counted(admin):
    with watching(admin) as watch:
        port = watch.simulation.ports["tcp://127.0.0.1:10111"]
        watch.send(port, b"\xfe\xff\r\n$PSXN,23,1,1,1,1*00\r\n$PSXN,23,1\r\n" + b"x" * 2000 + b"\r\n")
        watch.run(1)
        assert watch.links[port.source].status().dropped == dict.fromkeys(
            ("garbled line", "wrong checksum", "no checksum", "endless line"), 1
        )
        assert not active(admin) and not np.isnan(stored(admin)["TOP_ANGLE"]).any()


def test_the_optical_switch_moves_only_when_it_must(admin):
    site = redundant_site(switch={"source": "tcp://127.0.0.1:1", "settle_s": 0.0, "survey_s": 3600})
    site = edited(
        site, lambda d: [d["riser"][0]["fbg"][loop].update(channels=[1, 1]) for loop in ("main", "redundant")]
    )
    with watching(admin, site) as watch:
        watch.run(2)
        switch = watch.simulation.rigs[1].switch
        moves = switch.moves
        watch.run(3)
        assert switch.moves == moves and not active(admin)
        watch.faults.append(Fault("loop-lost", 1, "MAIN"))
        watch.run(4)
        assert switch.position == 3 and list(active(admin)) == ["RIG_1_MAIN_LOOP:lost"]
        assert_true_loads(admin, last=5)


def test_a_change_applies_at_once_costs_others_no_sample_and_is_traceable(admin):
    with watching(admin, demo_site()) as watch:
        edit_riser(admin, 3, azimuth_deg=50.0)
        configuration.set_pair_enabled(admin, 1, 2, False)
        live = watch.run(2)
        assert why_missing(live.risers[1].values["LONG_STRAIN_2"]) is Missing.DISABLED
        assert live.risers[3].values["TOP_YAW"] == approx(10, abs=1)
        configuration.set_retired(admin, 3, True)
        assert list(watch.run(2).risers) == [1, 2]
        assert stored(admin, 2)[tags.CONFIG_VERSION].tolist() == [1] * 4 + [3] * 2 + [4] * 2
        assert not np.isnan(stored(admin, 2).matrix(["TOP_YAW", "AXIAL_TENSION"])).any()
        assert len(stored(admin, 3)) == 6
    assert configuration.site_at(admin, 1)[3].azimuth_deg == 40


def test_a_disconnected_riser_is_neither_read_nor_timed_out(admin):
    with watching(admin, demo_site()) as watch:
        online.set_connected(admin, 3, False)
        watch.faults.append(Fault("silence", 3))
        assert 3 not in watch.run(5).risers and not active(admin)


def test_one_process_acquires_and_readers_work_beside_it(admin):
    with watching(admin), Station(admin.station.folder) as second:
        reader = accounts.log_in(second, "chief", PASSWORD)
        assert len(stored(admin)) == len(stored(reader)) == 4
        with pytest.raises(Refusal, match="already acquiring"):
            online.start(reader)


def test_logging_out_stops_neither_acquisition_nor_the_horn(admin, operator):
    with watching(admin) as watch:
        accounts.log_out(admin)
        watch.session = operator
        watch.faults.append(Fault("overload", 1))
        watch.run(5)
        assert limits.horn_is_due(admin.station)
        limits.silence(operator)
        assert not limits.horn_is_due(admin.station) and not active(operator)[HH].acknowledged
        watch.faults.append(Fault("silence", 1, "GYRO"))
        watch.run(3)
        assert limits.horn_is_due(admin.station)


def test_a_spike_that_returned_still_awaits_acknowledgment_after_an_edit(admin):
    with watching(admin) as watch:
        watch.faults.append(Fault("overload", 1))
        watch.run(5)
        watch.faults.clear()
        watch.run(1)
        edit_riser(admin, limit=[{"tag": "AXIAL_TENSION", "hh": 9000.0, "advice": "Call the bridge."}])
        watch.run(1)
        assert {state.words for state in active(admin).values()} == {
            "returned, unacknowledged"
        } and HH in active(admin)


def test_acknowledging_a_timeout_or_h_leaves_hh_unacknowledged(admin):
    with watching(admin) as watch:
        watch.faults += [
            Fault("overload", 1),
            silence := Fault("frozen", 1, "INTERROGATOR"),
            mute := Fault("silence", 1, "IMU"),
        ]
        watch.run(5)
        watch.faults.remove(silence)
        watch.faults.remove(mute)
        watch.run(1)
        limits.acknowledge(admin, ["RIG_1_IMU:timeout", "RIG_1_INTERROGATOR:frozen", "RIG_1_AXIAL_TENSION:H"])
        assert active(admin)[HH].words == "unacknowledged" and "RIG_1_IMU:timeout" not in active(admin)


def test_a_timeout_disabled_before_its_third_sample_is_not_raised_and_the_disabling_is_logged(admin):
    with watching(admin) as watch:
        watch.faults.append(Fault("silence", 1, "IMU"))
        watch.run(2)
        configuration.set_limit_enabled(admin, "RIG_1_IMU:timeout", False)
        watch.run(3)
    assert [(e.event, e.user) for e in limits.log(admin) if e.tag == "RIG_1_IMU"] == [("disabled", "chief")]


def test_a_value_in_hh_that_goes_missing_does_not_clear(admin):
    with watching(admin) as watch:
        watch.faults.append(Fault("overload", 1))
        watch.run(5)
        watch.faults[:] = [Fault("loop-lost", 1, "MAIN")]
        assert np.isnan(watch.run(5).risers[1].values["AXIAL_TENSION"])
        assert active(admin)[HH].in_condition


def test_low_disk_space_is_a_medium_limit(admin):
    with watching(
        admin, edited(reference_site(), lambda d: d["housekeeping"].update(disk_low_gb=1e9))
    ) as watch:
        watch.engine.recorder.flush()
        watch.run(1)
        assert active(admin)["DISK:low"].severity == "medium"
    assert {e.severity for e in limits.log(admin) if e.tag == "ONLINE"} == {"low"}


def test_zeros_are_proposed_from_live_wavelengths(admin):
    with watching(admin) as watch:
        riser, found = admin.station.site[1], stored(admin)
        zeros = trials.propose_zeros(admin, 1, "MAIN", riser.fbg.main, riser.pipe, KnownLoad(20), 60)
        assert zeros["L5"].zero_nm == approx(found["MAIN_WAVELENGTH_L5"].mean()) and zeros["L5"].samples == 4
        assert (
            len(trials.try_interrogator(admin, "hyperion", watch.simulation.site[1].fbg.link, [2])[2]) == 20
        )
