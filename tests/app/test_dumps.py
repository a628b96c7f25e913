import numpy as np
import pytest
from pytest import approx

from app.usecases import imports
from riser.errors import Refusal
from riser.times import iso, parse_time
from simulator.wire import gps_sentences, sentence
from tests.harness import T0, assert_matches, edit_riser, read_csv, stored


def with_masks(session, imu, gyro="HDT"):
    edit_riser(session, imu={"source": "COM1", "mask": imu}, gyro={"source": "COM2", "mask": gyro})


def rolls(session, tmp_path, data):
    (tmp_path / "dump").write_bytes(data)
    report = imports.import_files(session, [tmp_path / "dump"], 1)
    found = stored(session)
    return dict(zip((found.seconds - T0).tolist(), found["IMU_ROLL"].tolist(), strict=True)), [
        r[1:] for r in report.files[0].rejections
    ]


def imu(roll):
    return sentence(f"PSXN,23,{roll},1,0,0")


@pytest.mark.parametrize(
    "groups", [[[0, 1]], [[0], [1]], [[1], [0]]], ids=["together", "apart", "gyro first"]
)
def test_the_cruises_files_merge_by_second(session, field_data, groups):
    paths = [field_data / "nbp1406_seapath330.log", field_data / "nbp1406_gyro.log"]
    for group in groups:
        assert imports.import_files(session, [paths[i] for i in group], 1).rejected == 0
    expected = read_csv(field_data / "nbp1406.expected.csv")
    assert_matches(stored(session).between(0, expected.seconds[-1] + 1), expected)


def test_the_expected_file_itself_imports(session, field_data):
    imports.import_files(session, [field_data / "nbp1406.expected.csv"], 1)
    assert_matches(stored(session), read_csv(field_data / "nbp1406.expected.csv"))


def test_time_comes_from_the_stream_where_there_is_no_prefix(session, field_data):
    with_masks(session, "PASHR", "PASHR")
    imports.import_files(session, [field_data / "gpsd_oxts_pashr.log"], 1)
    expected, time = {}, None
    for fields in (line.split(",") for line in (field_data / "gpsd_oxts_pashr.log").read_text().splitlines()):
        time = fields[1][:6] if fields[0][3:] in ("ZDA", "RMC", "GGA") else time
        expected |= (
            {parse_time(f"20140219T{time}"): float(fields[4])} if time and fields[0] == "$PASHR" else {}
        )
    assert dict(zip(stored(session).seconds, stored(session)["IMU_ROLL"], strict=True)) == expected


def test_empty_headings_are_missing(session, field_data):
    with_masks(session, "PRDID")
    report = imports.import_files(session, [field_data / "gpsd_hemisphere_hdt.log"], 1)
    assert sum("heading field is empty" in reason for *_, reason in report.files[0].rejections) == 211
    assert stored(session)["GYRO_HEADING"] == approx(274, abs=2) and iso(
        stored(session).seconds[0]
    ).startswith("2018-09-07")


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("r2r_nav03_csv_prefix", r"It holds: \$GPGLL \(1009\), \$GPVTG \(76\)"),
        ("nbp1406_gp02_no_checksum", r"no usable sentence .*\$GPZDA"),
        ("nbp1406_pcode_week_rollover", r"no usable sentence .*\$GPRMC"),
        ("gpsd_pypilot_xdr", "has no date and time"),
        ("gpsd_tnt_revolution", "has no date and time"),
        ("signalk_merrimac_bad_xdr", r"(?s)no usable value.*'-1.-3' is not a number"),
    ],
)
def test_logs_that_cannot_be_imported_say_why(session, field_data, name, words):
    with_masks(session, "XDR", "THS")
    with pytest.raises(Refusal, match=words):
        imports.import_files(session, [field_data / f"{name}.log"], 1)


def test_a_rollover_without_prefixes_lands_in_2014(session, field_data, tmp_path, clock):
    clock.start_s = start_s = parse_time("2014-08-01")
    lines = (field_data / "nbp1406_pcode_week_rollover.log").read_bytes().splitlines(True)
    found, _ = rolls(session, tmp_path, b"".join(line[28:] + imu(1) for line in lines))
    assert (np.array(list(found)) + T0 - start_s).tolist() == list(range(len(found))) and len(found) > 230


def test_bad_lines_are_rejected_with_their_rows(session, tmp_path):
    lines = [
        imu(9),
        gps_sentences(T0),
        imu(1),
        imu(2).replace(b",2,", b",3,"),
        b"$PSXN,23,4,1\r\n",
        b"\xff\x00\r\n",
        imu(91),
        imu(5)[:12],
    ]
    found, rejections = rolls(session, tmp_path, b"".join(lines))
    assert found == {0: 1}
    assert sorted(rejections) == [
        (1, "no trusted GPS time precedes it"),
        (5, "wrong checksum"),
        (6, "cut line, or no checksum"),
        (7, "garbled line"),
        (8, "roll 91 is outside -90 to 90 deg"),
        (9, "cut line, or no checksum"),
    ]


def test_glitches_of_the_gps_do_not_scatter_samples_and_real_jumps_are_followed(session, tmp_path):
    times = [*range(-40, 0), -86_400, -86_399, *range(2, 6), 5000, *range(7, 11), *range(9000, 9004)]
    found, rejections = rolls(session, tmp_path, b"".join(gps_sentences(T0 + t) + imu(1) for t in times))
    assert list(found) == [*range(-40, 6), *range(7, 11), *range(9000, 9004)] and len(rejections) == 1


def test_the_streams_own_date_settles_the_order_of_a_prefix(session, tmp_path):
    lines = (gps_sentences(parse_time("2026-03-04T10:00")) + imu(1)).splitlines(True)
    found, _ = rolls(session, tmp_path, b"".join(b"03/04/2026,10:00:00.250," + line for line in lines))
    assert list(found) == [parse_time("2026-03-04T10:00") - T0]


def tenths(session):
    """Roll, times ten, by second: these logs put each reading's true second there."""
    found = stored(session).where(~np.isnan(stored(session)["IMU_ROLL"]))
    return dict(zip((found.seconds - T0).tolist(), np.round(found["IMU_ROLL"] * 10).tolist(), strict=True))


@pytest.mark.parametrize(
    ("seconds", "gps", "kept"),
    [
        (range(40), lambda s: None if 8 <= s < 20 else T0 + s, range(40)),
        (
            [*range(12), *range(15, 40)],
            lambda s: None if 8 <= s < 20 else T0 + s,
            [*range(7), *range(20, 40)],
        ),
        (range(40), lambda s: T0 + s if s < 30 else None, range(30)),
        (range(90), lambda s: T0 + s if s >= 50 else 315_964_800 + s, range(50, 90)),
        (range(90), lambda s: 315_964_770 + s if 30 <= s < 70 else T0 + s, [*range(29), *range(70, 90)]),
        (range(90), lambda s: T0 + s - (1024 * 604_800 if s >= 40 else 0), range(90)),
    ],
    ids=["outage", "lines lost too", "outage to the end", "cold start", "restart", "rollover"],
)
@pytest.mark.parametrize("rate_hz", [1, 5])
def test_a_reading_is_on_its_own_second_or_is_counted_as_undated(
    session, tmp_path, seconds, gps, kept, rate_hz
):
    lines = [(gps_sentences(gps(s)) if gps(s) else b"") + imu(s / 10) * rate_hz for s in seconds]
    (tmp_path / "log").write_bytes(b"".join(lines))
    (report,) = imports.import_files(session, [tmp_path / "log"], 1).files
    found = tenths(session)
    assert all(second == truth for second, truth in found.items()) and set(found) >= set(kept)
    assert report.undated == (len(seconds) - len(found)) * rate_hz


@pytest.mark.parametrize(
    "prefix",
    [
        "[2026-03-14 10:20:3#.250] ",
        "2026031410203# ",
        "20260314_10203#.250 ",
        "14/03/2026 10:20:3#,250 ",
        "2026-073 10:20:3#.250 ",
        "2026:073:10:20:3#.25 ",
        "14-Mar-26 10:20:3#.5 ",
        "14 março 2026 10:20:3# ",
        "Sat Mar 14 10:20:3# 2026 ",
        "gyr1 2026-03-14T07:20:3#-03:00 COM3: ",
        "\\c:177348363#*5A\\",
    ],
)
def test_prefixes_are_recognised_by_their_parts(session, tmp_path, prefix):
    found, _ = rolls(
        session, tmp_path, b"".join(prefix.replace("#", str(i)).encode() + imu(i) for i in range(4))
    )
    assert found == {37_230 + i: i for i in range(4)}


@pytest.mark.parametrize("prefix", ["Mar 14 10:20:3# logger: ", "14/03/26 10:20:3# ", "260314 10203# "])
def test_gps_settles_a_prefix_with_no_year_or_a_short_one(session, tmp_path, prefix):
    lines = [
        prefix.replace("#", str(i)).encode() + line
        for i in range(4)
        for line in (gps_sentences(T0 + 37_230 + i) + imu(i)).splitlines(True)
    ]
    assert rolls(session, tmp_path, b"".join(lines))[0] == {37_230 + i: i for i in range(4)}
