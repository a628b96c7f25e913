"""Loggers' own formats, their clocks and their marks of quality."""

from datetime import datetime, timedelta

import numpy as np
import polars as pl
import pytest
import xlsxwriter
from nptdms import ChannelObject, TdmsWriter
from pytest import approx

from acquisition.files import chunks, detect
from acquisition.files.detect import read_file
from acquisition.files.formats import Format
from acquisition.files.reading import Doubt, FileReport, Readings, ReadOptions
from acquisition.memory.dump_note import DumpNote, note_path
from acquisition.tables.calibration_table import read_gratings
from acquisition.tables.load_cases import read_load_cases
from app.history.export_rows import ExportOptions
from app.usecases import configuration, history, imports
from riser.errors import Refusal, unwatched
from riser.samples import Missing, why_missing
from simulator.simulation import demo_site
from simulator.wire import sentence
from storage.files import sha256_of
from tests.harness import REFERENCE, T0, reference_site, stored

CASES = REFERENCE.parent / "cases"
RISER = reference_site()[1]
START = datetime.fromisoformat("2026-03-14")
NAN = float("nan")
GRATING_HEADER = "name;zero_nm;window_low_nm;window_high_nm;gauge_factor;thermal_ue_per_c;c0;c1"


@pytest.fixture
def read(tmp_path):
    """Of text or a path: one tag's seconds after T0, and its values."""

    def read(content, tag="AXIAL_TENSION", **options):
        path = content
        if isinstance(content, str):
            (path := tmp_path / "data").write_text(content, "utf-8")
        parts = read_file(path, RISER, ReadOptions(**options), FileReport(path.name), unwatched, T0 + 86_400)
        own = [part for part in parts if tag in part.columns]
        times_s = np.concatenate([part.times_us - T0 * 10**6 for part in own]) / 1e6
        return times_s.tolist(), np.concatenate([part.columns[tag] for part in own]).tolist()

    return read


def tensions(heading, times):
    return f"{heading},AXIAL_TENSION\n" + "".join(f"{t},{2500 + i}\n" for i, t in enumerate(times))


@pytest.mark.parametrize(
    ("heading", "times"),
    [
        ("Time", [0, 0.25]),
        ("Test time (ms)", [0, 250]),
        ("Elapsed", ["00:00:00", "00:00:00.25"]),
        ("Time", ["0 days 00:00:00", "0 days 00:00:00.250000"]),
    ],
)
def test_elapsed_time_needs_its_start(read, heading, times):
    with pytest.raises(Doubt, match="--start"):
        read(tensions(heading, times))
    assert read(tensions(heading, times), start="2026-03-13 21:00:00", zone="-03:00")[0] == [0, 0.25]


def test_a_peak_file_may_have_elapsed_time(read):
    peaks = (REFERENCE / "raw.csv").read_text().splitlines()[1].split(",")[4:]
    rows = "".join("\t".join([t, "7", "13", *peaks]) + "\n" for t in ("0.0", "0.1"))
    text = "Timestamp\t# CH 1\t# CH 2\n" + rows
    with pytest.raises(Doubt, match="--start"):
        read(text)
    assert read(text, "MAIN_WAVELENGTH_L1", start="2026-03-14T00:00:00Z")[0] == [0, 0.1]


@pytest.mark.parametrize(
    ("heading", "times", "options"),
    [
        ("LabVIEW time", [3_856_291_200, 3_856_291_200.5], {}),
        ("GPS seconds", [1_457_481_618, 1_457_481_618.5], {}),
        ("Time", [1_457_481_618, 1_457_481_618.5], {"epoch": "gps"}),
        ("GPS_Week,GPS_TOW", ["2409,518418", "2409,518418.5"], {}),
        ("GPST", ["2409 518418.000", "2409 518418.500"], {}),
        ("Time", ["2026-03-14 00:00:18", "2026-03-14 00:00:18.5"], {"zone": "GPS"}),
        ("Time (TAI)", ["2026-03-14 00:00:37", "2026-03-14 00:00:37.5"], {}),
        ("Year,Month,Day,Hour,Minute,Second", ["2026,3,14,0,0,0", "2026,3,14,0,0,0.5"], {}),
    ],
)
def test_other_epochs_and_gps_time(read, heading, times, options):
    assert read(tensions(heading, times), **options)[0] == [0, 0.5]


def test_gps_time_has_the_leap_seconds_of_its_day(read):
    assert read(tensions("GPST", ["2014-08-01 00:00:16"]))[0] == [1_406_851_200 - T0]


@pytest.mark.parametrize("date", ["1970-01-01", "2000-01-01", "2062-01-01"])
def test_a_date_that_no_campaign_could_have_is_asked_about(read, date):
    text = tensions(
        "Time", [f"{date} 00:00:01", f"{date} 00:00:02", f"{date} 00:00:03", "2026-03-14 00:00:00"]
    )
    with pytest.raises(Doubt, match=f"{date}.*--odd-dates"):
        read(text)
    assert read(text, odd_dates="skip") == ([0], [2503])
    assert len(read(text, odd_dates="keep")[0]) == 4


def test_a_download_from_a_clock_that_was_never_set_is_corrected_and_not_questioned(session, tmp_path):
    (path := tmp_path / "tid.nmea").write_bytes(b"2000-01-01T00:00:05.000Z " + sentence("PSXN,23,1,1,0,0"))
    note = DumpNote(
        kind="TID",
        serial="1",
        riser="1",
        length=0,
        crc32=0,
        sha256=sha256_of(path),
        clock_s=946_684_900,
        clock_set_s=None,
        clock_error_s=946_684_800 - T0,
    )
    note_path(path).write_text(note.model_dump_json())
    assert imports.preview_whole(session, path, 1, ReadOptions()).report.first_us == (T0 + 5) * 10**6
    imports.import_files(session, [path], 1)
    assert stored(session).seconds.tolist() == [T0 + 5]


def test_the_repeated_hour_comes_out_in_order_wherever_the_file_is_cut(read, monkeypatch):
    monkeypatch.setattr(chunks, "HEAD_BYTES", 3001)
    monkeypatch.setattr(chunks, "CHUNK_BYTES", 777)
    minutes = [*range(60, 180), *range(120, 240)]  # Oslo went from 03:00 back to 02:00
    text = tensions("Time", [f"2025-10-26 {m // 60:02d}:{m % 60:02d}:00" for m in minutes])
    assert read(text, zone="Europe/Oslo")[0] == [1_761_433_200 - T0 + 60 * i for i in range(240)]


def test_a_repeated_hour_with_no_zone_is_asked_about(read):
    with pytest.raises(Doubt, match=r"comes twice.*--zone"):
        read(CASES / "repeated_hour.csv")


def test_fast_rows_with_whole_second_stamps_keep_their_rate(read, monkeypatch):
    monkeypatch.setattr(chunks, "HEAD_BYTES", 1001)
    monkeypatch.setattr(chunks, "CHUNK_BYTES", 333)
    times_s, values = read(tensions("Time", [T0 + i // 10 for i in range(300)]))
    assert times_s == approx(np.arange(300) / 10) and values == list(range(2500, 2800))


@pytest.mark.parametrize(
    ("heading", "entries", "options"),
    [
        ("Quality", [192, 0, 216], {}),
        ("StatusCode", [0, "0x80000000", 0], {}),
        ("AXIAL_TENSION.Quality", ["Good", "Uncertain", "Good"], {}),
        ("Tension quality", ["Good", "Bad", "Good"], {}),
        ("OPCQuality", [192, 24, 192], {}),
        ("RIG_1_AXIAL_TENSION Status", ["Good", "Bad", "Good"], {}),
        ("AXIAL_TENSION (Quality)", ["Good", "Bad", "Good"], {}),
        ("Qualidade", ["Boa", "Ruim", "Boa"], {}),
        ("Status", ["NORMAL", "FAULT", "ALARM"], {"good": "normal,alarm"}),
        ("QC", [1, 4, 1], {"good": "1"}),
    ],
)
def test_a_bad_quality_makes_a_value_missing(read, heading, entries, options):
    text = f"Time,AXIAL_TENSION,{heading}\n" + "".join(f"{T0 + i},{i},{q}\n" for i, q in enumerate(entries))
    assert read(text, **options)[1] == approx([0, NAN, 2], nan_ok=True)
    if options:
        with pytest.raises(Doubt, match="--good"):
            read(text)


def test_a_long_table_has_other_tags_units_and_names(read):
    rows = [
        "TagName;DateTime;Value;Unit;Quality",
        "\\\\PI\\RIG_1_AXIAL_TENSION;14/03/2026 00:00:00,5;100,0;tf;192",
        "XV-101;14/03/2026 00:00:00,5;Open;;192",
        "RIG_2_AXIAL_TENSION;14/03/2026 00:00:00,5;7,5;kN;192",
        "ZT-7;14/03/2026 00:00:00,5;1,5;deg;192",
    ]
    assert read("\n".join(rows) + "\n") == ([0.5], approx([980.665]))
    assert read("\n".join(rows) + "\n", "IMU_ROLL", mapping={"ZT-7": "IMU_ROLL"}) == ([0.5], [1.5])


def test_lvm_segments_each_have_their_own_time(read):
    def segment(clock, values):
        header = f"Channels\t1\nDate\t2026/03/14\nTime\t{clock}\nX0\t0,0\nDelta_X\t0,1\n***End_of_Header***\n"
        return header + "X_Value\tAXIAL_TENSION\tComment\n" + "".join(f"\t{value}\n" for value in values)

    head = "LabVIEW Measurement\nDecimal_Separator\t,\nX_Columns\tNo\n***End_of_Header***\n\n"
    text = head + segment("00:00:00,5", ["2,980", "2,990"]) + "\n" + segment("03:00:00", ["3,000"])
    assert read(text) == ([0.5, 0.6, 10_800], [2.98, 2.99, 3])


def test_tdms_waveforms_and_channels_of_times(read, tmp_path):
    start = np.datetime64("2026-03-14T00:00:00.25")
    waveform = {"wf_start_time": start, "wf_increment": 0.1, "unit_string": "N"}
    with TdmsWriter(path := tmp_path / "a.tdms") as writer:
        for values in ([1e6, 2e6], [3e6]):
            writer.write_segment([ChannelObject("Fast", "AXIAL_TENSION", np.array(values), waveform)])
        times = ChannelObject("Slow", "Time", start + np.array([0, 7], "timedelta64[s]"))
        writer.write_segment([times, ChannelObject("Slow", "IMU_ROLL", np.array([1, 2], np.float32))])
    assert read(path) == ([0.25, 0.35, 0.45], [1000, 2000, 3000])
    assert read(path, "IMU_ROLL") == ([0.25, 7.25], [1, 2])
    path.write_bytes(path.read_bytes()[:28] + b"\xff" * 400)
    with pytest.raises(Refusal, match=r"a\.tdms"):
        read(path)


def test_parquet_times_keep_their_zone_and_fraction(read, tmp_path):
    times = pl.Series([START, START + timedelta(seconds=0.1)]).cast(pl.Datetime("ns"))
    local = times.dt.replace_time_zone("UTC").dt.convert_time_zone("America/Sao_Paulo")
    pl.DataFrame({"when": local, "AXIAL_TENSION": [2500, None]}).write_parquet(path := tmp_path / "a.parquet")
    assert read(path) == ([0, 0.1], approx([2500, NAN], nan_ok=True))
    path.write_bytes(path.read_bytes()[:-20])
    with pytest.raises(Refusal, match="not a readable Parquet file"):
        read(path)


@pytest.mark.parametrize("suffix", [".parquet", ".csv", ".xlsx"])
@pytest.mark.parametrize("kind", ["full_rate", "quality"])
def test_an_export_of_several_risers_imports_again(admin, office, tmp_path, suffix, kind):
    for each in (admin, office):
        configuration.save(each, demo_site())
    for number in (1, 2):
        (path := tmp_path / "in.csv").write_text(tensions("Time", [T0 + number + i / 10 for i in range(30)]))
        imports.import_files(admin, [path], number)
    out = tmp_path / f"out{suffix}"
    history.export_risers(admin, out, [1, 2], options=ExportOptions(**{kind: True}))
    report = imports.import_files(office, [out], 2)
    assert (report.rejected, report.kept_fast) == (0, 30 if kind == "full_rate" else 0)
    assert stored(office, 2).seconds.tolist() == [T0 + 2, T0 + 3, T0 + 4]
    assert stored(office, 2)["AXIAL_TENSION"].tolist() == [2509, 2519, 2529]


@pytest.mark.parametrize("as_dates", [True, False])
def test_a_1904_workbook_with_a_formula_that_has_no_result(read, tmp_path, as_dates):
    with xlsxwriter.Workbook(path := tmp_path / "mac.xlsx", {"date_1904": True}) as book:
        sheet = book.add_worksheet()
        form = book.add_format({"num_format": "yyyy-mm-dd hh:mm:ss" if as_dates else "General"})
        sheet.write_row(0, 0, ["Time", "AXIAL_TENSION"])
        for second, value in enumerate([2500, "=B2+1", 2502]):
            sheet.write_datetime(1 + second, 0, START + timedelta(seconds=second), form)
            sheet.write(1 + second, 1, value)
    assert read(path) == ([0, 1, 2], approx([2500, NAN, 2502], nan_ok=True))


def test_a_far_off_cell_is_refused_before_the_sheet_is_read(read, tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "stray.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Time", "AXIAL_TENSION"])
        sheet.write("AX1000000", 1)
    for reader in (read, read_load_cases, read_gratings):
        with pytest.raises(Refusal, match="a stray cell lies far out"):
            reader(path)


def test_every_table_asks_about_thousands_between_semicolons(read, tmp_path):
    (path := tmp_path / "gratings.csv").write_text(f"{GRATING_HEADER}\nL1;1.530;1.529;1.531;1;1;1;1\n")
    for attempt in (
        lambda: read(f"Time;AXIAL_TENSION\n{T0};2.980\n"),
        lambda: read_load_cases(CASES / "design_thousands.csv"),
        lambda: read_gratings(path),
    ):
        with pytest.raises(Refusal, match="decimal mark or a thousands separator"):
            attempt()


@pytest.mark.parametrize("code", ["-7999", "6999", "-99999", "9.9e37", "NAN", "INF"])
def test_a_loggers_code_is_missing_whatever_the_unit(read, code):
    assert read(f"Time,AXIAL_TENSION [N]\n{T0},{code}\n")[1] == approx([NAN], nan_ok=True)


def test_elapsed_seconds_at_1024_hz_are_not_a_spreadsheets_days(read):
    with pytest.raises(Doubt, match="--start"):
        read(tensions("Time", [f"{43_200 + i / 1024:.6f}" for i in range(5)]))


@pytest.mark.parametrize("rate_hz", [2, 10])
@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("header", ["Time,Note,AXIAL_TENSION", "Time,Tag,Value"])
def test_rows_that_share_a_second_keep_their_order_in_time(read, header, order, rate_hz):
    rows = [f"{T0 + i // rate_hz},AXIAL_TENSION,{i}\n" for i in range(40)]
    found = sorted(zip(*read(header + "\n" + "".join(rows[::order])), strict=True))
    assert found == [(i / rate_hz, i) for i in range(40)]


def test_rows_written_twice_are_no_faster_readings(read):
    text = "Time,AXIAL_TENSION\n" + "".join(f"{T0 + i // 4},{i // 4}\n" for i in range(40))
    assert set(read(text)[0]) == set(range(10))


def test_joined_files_with_their_columns_in_another_order_are_refused(read):
    text = f"Time,Pull,Bend\n{T0},2500,40\nTime,Bend,Pull\n{T0 + 1},40,2500\n"
    with pytest.raises(Refusal, match="row 3: a second, different header"):
        read(text, mapping={"Pull": "AXIAL_TENSION"})


def test_grouping_that_cannot_be_a_decimal_mark_needs_no_question(read):
    text = f'Time,AXIAL_TENSION\n{T0},"3,100.5"\n{T0 + 1},"3,900"\n{T0 + 2},1 500\n'
    assert read(text)[1] == [3100.5, 3900, 1500]


def test_an_empty_lvm_row_takes_its_step_of_time(read):
    header = "LabVIEW Measurement\nX_Columns\tNo\nDate\t2026/03/14\nTime\t00:00:00\nDelta_X\t0.5\n"
    assert read(header + "X_Value\tAXIAL_TENSION\tComment\n\t1\n\t\n\t3\n") == ([0, 1], [1, 3])


def test_tdms_bursts_each_have_their_own_start_and_a_quality_channel_counts(read, tmp_path):
    with TdmsWriter(path := tmp_path / "a.tdms") as writer:
        for hours, quality in ((0, 192), (0, 0), (3, 192)):
            start = np.datetime64("2026-03-14T00:00:00.000") + np.timedelta64(hours, "h")
            waveform = {"wf_start_time": start, "wf_increment": 500.0, "wf_xunit_string": "ms"}
            tension = ChannelObject("Riser", "AXIAL_TENSION", np.array([1.0, 2.0]), waveform)
            writer.write_segment([tension, ChannelObject("Riser", "Quality", np.array([192, quality]))])
    assert read(path) == ([0, 0.5, 1, 1.5, 10_800, 10_800.5], approx([1, 2, 1, NAN, 1, 2], nan_ok=True))


def test_parquet_units_may_stand_in_its_metadata(read, tmp_path):
    frame = pl.DataFrame({"time": [START], "AXIAL_TENSION": [100.0]})
    frame.write_parquet(path := tmp_path / "a.parquet", metadata={"units": '{"AXIAL_TENSION": "tf"}'})
    assert read(path) == ([0], approx([980.665]))


def test_a_new_format_needs_only_its_entry_in_the_registry(session, tmp_path, monkeypatch):
    def read_binary(job):
        seconds, tension_kn = np.frombuffer(job.path.read_bytes()[4:]).reshape(2, -1)
        yield Readings((seconds * 10**6).astype(np.int64), {"AXIAL_TENSION": tension_kn})

    own = Format("acme", "table", "an ACME file", lambda job: job.magic.startswith(b"ACME"), read_binary)
    monkeypatch.setattr(detect, "FORMATS", (own, *detect.FORMATS))
    (path := tmp_path / "a.bin").write_bytes(b"ACME" + np.array([T0, T0 + 2, 2500.0, 2501]).tobytes())
    (report,) = imports.import_files(session, [path], 1).files
    assert (report.format, report.rate_hz) == ("acme", 0.5)
    assert stored(session)["AXIAL_TENSION"].tolist() == [2500, 2501]


def test_a_second_of_nothing_but_codes_is_stored_named_and_undone(session, run, tmp_path):
    header, row = (line.split(",") for line in (REFERENCE / "raw.csv").read_text().splitlines()[:2])
    rows = [["time", *header[4:]], [str(T0), *row[4:]], [str(T0 + 1), *["-7999"] * 20]]
    (tmp_path / "a.csv").write_text("".join(",".join(cells) + "\n" for cells in rows))
    (finding,) = run("import @a.csv --riser 1 --json")["screened"]
    assert (finding["reason"], finding["first_utc"]) == ("impossible", "2026-03-14T00:00:01Z")
    assert why_missing(stored(session)["MAIN_WAVELENGTH_L1"][1]) is Missing.LOGGER_CODE
    assert run("import @a.csv --riser 1 --json")["seconds"] == 0
    run("imports undo 2")
    run("imports undo 1")
    assert not len(stored(session))


def test_a_move_of_history_is_listed_as_one(session, run, tmp_path):
    (tmp_path / "a.csv").write_text(tensions("Time", [T0, T0 + 1]))
    run("import @a.csv --riser 1")
    run("history move --riser 1 --from 2026-03-14 --to 2026-03-15 --by -3600")
    assert "history moved by -3600 s" in run("imports list")
    assert [each["moved_by_s"] for each in run("imports list --json")] == [0, -3600]
