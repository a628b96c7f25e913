"""Recorded and reference streams, through real ports into online mode."""

import itertools
import math
from collections import defaultdict
from contextlib import closing

import numpy as np
import pytest
from pytest import approx

from app.usecases import configuration, history, imports, limits, online
from riser import tags
from riser.samples import TimeSource
from riser.times import parse_time
from simulator import wire
from simulator.ports import open_port
from tests.harness import REFERENCE, T0, Lockstep, active, assert_matches, read_csv, reference_site, stored
from tests.streams import FREE, configure, replayed, replayed_cruise

CRUISE = parse_time("2014-08-01T00:00:00Z")


def test_the_cruise_is_stored_in_gps_time_and_exports_its_angles(admin, field_data, tmp_path):
    with replayed_cruise(admin, field_data):
        assert online.live(admin).time_source is TimeSource.GPS
    history.export(admin, tmp_path / "out.csv", 1)
    expected = read_csv(field_data / "nbp1406.expected.csv")
    found = read_csv(tmp_path / "out.csv").between(CRUISE, expected.seconds[-1] + 1)
    assert found.seconds.tolist() == expected.seconds.tolist()
    for tag in ("IMU_ROLL", "IMU_PITCH", "TOP_PITCH", "TOP_ROLL", "TOP_ANGLE"):
        assert found[tag] == approx(expected[tag], abs=0.001)
    # GPS time lags the logger's by a tenth of a second, so the last heading may be the next reading.
    headings = defaultdict(list)
    for line in (field_data / "nbp1406_gyro.log").read_text().splitlines():
        headings[math.floor(parse_time(line.split()[0]) - 0.2)].append(float(line.split(",")[1]))
    assert all(
        value in headings[second][-2:]
        for second, value in zip(found.seconds, found["GYRO_HEADING"], strict=True)
    )
    assert found["TOP_YAW"] + found["GYRO_HEADING"] == approx(
        expected["TOP_YAW"] + expected["GYRO_HEADING"], abs=0.01
    )
    assert not [event for event in limits.log(admin) if event.event == "raised"]


def test_reference_readings_through_the_wire_give_the_reference_answers_in_all_three_modes(
    admin, office, tmp_path
):
    raw, row, counter = read_csv(REFERENCE / "raw.csv"), {}, itertools.count()

    def peaks():
        return [nm for tag, nm in reversed(row.items()) if "WAVELENGTH" in tag and nm == nm] + [1300.0]

    interrogator = open_port(FREE, wire.hyperion(lambda: (next(counter), {1: peaks(), 2: peaks()})))
    dump = b""
    with closing(interrogator), closing(open_port(FREE)) as nmea:
        configure(admin, nmea, nmea, nmea, fbg=interrogator)
        run = Lockstep(admin)
        for index in range(len(raw)):
            row = raw.row(index)
            run.go_to(index + 0.1)
            bodies = [
                f"PSXN,23,{row['IMU_ROLL']!r},{row['IMU_PITCH']!r},0,0",
                f"HEHDT,{row['GYRO_HEADING']!r},T",
            ]
            data = wire.gps_sentences(T0 + index + 0.1) + b"".join(
                wire.sentence(b.replace("nan", "")) for b in bodies
            )
            run.send(nmea, data)
            run.go_to(index + 0.6)
            dump += data + wire.sentence(",".join([f"PRRMF,{index},1,", *map(repr, peaks())]))
        run.go_to(len(raw) + 0.05)
        online.stop(admin)
    live = stored(admin)
    assert_matches(live, read_csv(REFERENCE / "raw.expected.csv"))
    (tmp_path / "rdct.log").write_bytes(dump)
    configuration.save(office, reference_site())
    for path in (tmp_path / "rdct.log", REFERENCE / "raw.csv"):
        report = imports.import_files(office, [path], 1)
        assert_matches(stored(office), live, 1e-9)
        imports.undo(office, report.id)


def test_a_week_rollover_lands_in_2014_with_a_notice(admin, field_data):
    admin.station.clock.start_s = CRUISE + 3600
    with replayed(admin, field_data / "nbp1406_pcode_week_rollover.log", 40, extra="PRDID,1,2,3"):
        assert online.live(admin).time_source is TimeSource.GPS
    assert stored(admin).seconds[[0, -1]] == approx([CRUISE, CRUISE + 38], abs=1.1)
    assert set(np.diff(stored(admin).seconds)) == {1}
    assert [e.level for e in limits.log(admin) if e.tag == "GPS"] == ["rollover"]


def test_a_feed_without_checksums_gives_time_and_its_zone_is_not_applied(admin, field_data):
    with replayed(admin, field_data / "nbp1406_gp02_no_checksum.log", 20):
        live = online.live(admin)
    assert (live.time_source, live.second) == (TimeSource.GPS, approx(CRUISE + 18, abs=1.1))


def test_a_feed_without_attitude_says_what_is_arriving(admin, field_data):
    with replayed(admin, field_data / "r2r_nav03_csv_prefix.log", 100, squeeze=10):
        message = active(admin)["RIG_1_IMU:timeout"].message
    assert "nothing matches the mask" in message and "$GPGLL" in message


def test_a_bad_number_under_a_good_checksum_is_rejected_and_counted(admin, field_data):
    with replayed(admin, field_data / "signalk_merrimac_bad_xdr.log", imu="XDR") as link:
        assert link.status().dropped["bad number"] == 33
    assert not stored(admin).has_any(["IMU_PITCH", "IMU_ROLL", "TOP_ANGLE"]).any()


def test_pashr_at_25_hz_gives_each_seconds_last_reading(admin, field_data):
    path = field_data / "gpsd_oxts_pashr.log"
    with replayed(admin, path, imu="PASHR", gyro="PASHR"):
        pass
    last = {
        f[1][:6]: float(f[4])
        for line in path.read_text().splitlines()
        if (f := line.split(","))[0] == "$PASHR"
    }
    found = stored(admin).between(parse_time("2014-02-19T20:41:32Z"), parse_time("2014-02-19T20:41:36Z"))
    assert found["IMU_ROLL"] == approx([last[f"20413{s}"] for s in range(2, 6)], abs=0.05)


def test_an_empty_heading_is_missing_never_zero(admin, field_data):
    with replayed(admin, field_data / "gpsd_hemisphere_hdt.log") as link:
        assert link.status().dropped["empty field"] == 211
    assert len(stored(admin)) and stored(admin)["GYRO_HEADING"] == approx(274, abs=2)


def test_pitch_and_roll_in_separate_sentences(admin, field_data):
    with replayed(admin, field_data / "gpsd_pypilot_xdr.log", imu="XDR", squeeze=0.25):
        pass
    found = stored(admin)
    assert (found["IMU_PITCH"][0], found["IMU_ROLL"][0]) == approx((0.135, 3.861), abs=0.01)
    assert set(found[tags.TIME_SOURCE]) == {TimeSource.COMPUTER}


@pytest.mark.parametrize(
    ("mask", "pitch"), [("XDR", None), ("$HCXDR,{pitch*0.1@PITCH},{roll*0.1@ROLL}", 17.1)]
)
def test_scaled_integers_are_out_of_range_until_the_mask_has_a_scale(admin, field_data, mask, pitch):
    with replayed(admin, field_data / "gpsd_tnt_revolution.log", imu=mask) as link:
        assert ("out of range" in link.status().dropped) == (pitch is None)
    assert stored(admin)["IMU_PITCH"][:1].tolist() == [pitch] * bool(pitch)
