"""Tables as people really save them give the clean file's result, or a message that names the cause."""

import math
import random
import zipfile
from datetime import datetime, timedelta

import numpy as np
import pytest
import xlsxwriter
import xlwt
from pytest import approx

from acquisition.files import chunks
from acquisition.files.reading import Doubt, ReadOptions
from app.usecases import configuration, imports
from riser.errors import Refusal
from riser.samples import Missing, why_missing
from riser.times import parse_time
from tests.harness import REFERENCE, T0, assert_matches, read_csv, stored, write_csv

HEADER, *ROWS = (line.split(",") for line in (REFERENCE / "raw.csv").read_text().splitlines())
EXPECTED = read_csv(REFERENCE / "raw.expected.csv")
START = datetime.fromisoformat("2026-03-14")


def table(time=None, delimiter=",", mark=".", header=HEADER, above=(), below=(), blank="", rows=ROWS):
    body = [
        [
            time(START + timedelta(seconds=ROWS.index(row))) if time else row[0],
            *(cell.replace(".", mark) or blank for cell in row[1:]),
        ]
        for row in rows
    ]
    return "\n".join([*above, *(delimiter.join(row) for row in (header, *below, *body))]) + "\n"


def written(form, hours=0):
    return lambda moment: (moment + timedelta(hours=hours)).strftime(form)


def run(session, tmp_path, content, **options):
    path = tmp_path / "data.txt"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return imports.import_files(session, [path], 1, ReadOptions(**options))


FORMS = {
    "plain": table(),
    "bom, crlf": table().replace("\n", "\r\n").encode("utf-8-sig"),
    "utf-16, tabs": table(delimiter="\t").encode("utf-16"),
    "brazilian excel": table(
        written("%d/%m/%Y %H:%M:%S"), ";", ",", ["Data/Hora", *HEADER[1:]], ["Medição;;"], blank="#N/D"
    ).encode("cp1252"),
    "sep line": table(delimiter=";", above=["sep=;"]),
    "titles, units, empty rows": table(
        above=["Campaign 7, riser 1", "Date,14/03/2026", ""],
        below=[["UTC", *["deg"] * 3, *["nm"] * 20], [""], [""] * 24],
    ),
    "bare lower-case names": table(
        header=[name.removeprefix("RIG_1_").lower() for name in HEADER], blank="NaN"
    ),
    "quoted": "".join('"' + line.replace(",", '","') + '"\n' for line in table(blank="N/A").splitlines()),
    "month first, am": table(written("%m/%d/%Y %I:%M:%S %p")),
    "named month": table(written("%d-%b-%Y %H:%M:%S")),
    "date and time apart": table(written("%d.%m.%Y,%H:%M:%S"), header=["Date", "Time", *HEADER[1:]]),
    "offset": table(written("%Y-%m-%dT%H:%M:%S-03:00", -3)),
    "zone in the heading": table(written("%Y-%m-%d %H:%M:%S", -3), header=["time (UTC-3)", *HEADER[1:]]),
    "excel serial": table(lambda t: f"{46095 + t.second / 86400:.6f}"),
    "epoch": table(lambda t: str(T0 + t.second)),
    "epoch in ms": table(lambda t: str(1000 * (T0 + t.second) + 999)),
    "unsorted": table(rows=random.Random(1).sample(ROWS, len(ROWS))),
    "no last line end": table().rstrip(),
}


@pytest.mark.parametrize("form", FORMS)
def test_text_tables(session, tmp_path, form):
    report = run(session, tmp_path, FORMS[form])
    assert_matches(stored(session), EXPECTED)
    assert (report.rejected, report.files[0].rows_read, report.seconds) == (0, 60, 60)


@pytest.mark.parametrize("form", ["plain", "bom, crlf", "utf-16, tabs", "unsorted"])
def test_the_result_does_not_depend_on_where_the_file_is_cut(session, tmp_path, monkeypatch, form):
    monkeypatch.setattr(chunks, "HEAD_BYTES", 3001)
    monkeypatch.setattr(chunks, "CHUNK_BYTES", 777)
    assert run(session, tmp_path, FORMS[form]).rejected == 0
    assert_matches(stored(session), EXPECTED)


@pytest.mark.parametrize("kind", ["xlsx", "xls"])
def test_workbooks_with_several_sheets(session, tmp_path, kind):
    path = tmp_path / "misnamed.csv"
    book = xlsxwriter.Workbook(path) if kind == "xlsx" else xlwt.Workbook()
    date = (
        book.add_format({"num_format": "dd/mm/yyyy hh:mm"})
        if kind == "xlsx"
        else xlwt.easyxf(num_format_str="dd/mm/yyyy hh:mm")
    )
    add = book.add_worksheet if kind == "xlsx" else book.add_sheet
    add("Notes").write(0, 0, "Read me")
    for first in (0, 30):
        sheet = add(f"From {first}")
        for c, name in enumerate(HEADER, start=1):
            sheet.write(2, c, name)
        for r, row in enumerate(ROWS[first : first + 30]):
            sheet.write(3 + r, 1, START + timedelta(seconds=first + r), date)
            for c, cell in enumerate(row[1:], start=2):
                sheet.write(3 + r, c, "#N/A" if not cell else cell if r == 5 else float(cell))
    book.close() if kind == "xlsx" else book.save(path)
    assert imports.import_files(session, [path], 1).rejected == 0
    assert_matches(stored(session), EXPECTED)


@pytest.mark.parametrize(("pairs", "expected"), [([], "strains"), ([2, 3], "strains.pairs-2-3-disabled")])
def test_a_table_may_start_at_strains(session, pairs, expected):
    for pair in pairs:
        configuration.set_pair_enabled(session, 1, pair, False)
    imports.import_files(session, [REFERENCE / "strains.csv"], 1)
    assert_matches(stored(session), read_csv(REFERENCE / f"{expected}.expected.csv"))


@pytest.mark.parametrize(
    ("text", "flag", "option", "time", "value"),
    [
        (
            "time,IMU_ROLL\n03/04/2026 10:00:00,1.5\n",
            "--date-order",
            {"date_order": "dmy"},
            "2026-04-03T10:00",
            1.5,
        ),
        (
            "time,IMU_ROLL\n03/04/2026 10:00:00,1.5\n",
            "--date-order",
            {"date_order": "mdy"},
            "2026-03-04T10:00",
            1.5,
        ),
        (
            "time,IMU_ROLL\n14/03/26 10:00:00,1.5\n",
            "--date-order",
            {"date_order": "dmy"},
            "2026-03-14T10:00",
            1.5,
        ),
        (
            "time;IMU_ROLL\n2026-03-14 10:00:00;1,234\n",
            "--decimal",
            {"decimal": "comma"},
            "2026-03-14T10:00",
            1.234,
        ),
        (
            "Hora local,IMU_ROLL\n2026-03-14 10:00:00,1\n",
            "--zone",
            {"zone": "America/Sao_Paulo"},
            "2026-03-14T13:00",
            1,
        ),
        *(
            (f"{head},IMU_ROLL\n2026-03-14 10:00:00,1\n", "--zone", {"zone": "+01:00"}, "2026-03-14T09:00", 1)
            for head in ("Time (CET)", "Time [LT]", "All times local\ntime", "Logged in UTC+1\n\ntime")
        ),
        (
            "time,IMU_ROLL,IMU_PITCH,Unit\n2026-03-14 10:00:00,1,2,rad\n",
            '--map "Unit="',
            {"mapping": {"Unit": "", "IMU_ROLL": "IMU_ROLL [rad]"}},
            "2026-03-14T10:00",
            57.29578,
        ),
        (
            "time,RIG_7_IMU_ROLL\n2026-03-14 10:00:00,1\n",
            "--from-riser 7",
            {"from_riser": 7},
            "2026-03-14T10:00",
            1,
        ),
        (
            "when,Balanço\n2026-03-14 10:00:00,0.1\n",
            "--map",
            {"mapping": {"balanco": "imu_roll [rad]"}},
            "2026-03-14T10:00",
            5.729578,
        ),
    ],
)
def test_a_doubt_is_refused_naming_the_flag_that_settles_it(
    session, tmp_path, text, flag, option, time, value
):
    with pytest.raises(Doubt, match=flag) as doubt:
        run(session, tmp_path, text)
    assert doubt.value.option in option and not len(stored(session))
    run(session, tmp_path, text, **option)
    assert (stored(session).seconds[0], stored(session)["IMU_ROLL"][0]) == (parse_time(time), approx(value))


def test_a_later_row_settles_the_date_order_and_a_kept_mapping_is_used(session, tmp_path):
    imports.keep_mapping(session, {"Tilt": "IMU_ROLL"})
    run(session, tmp_path, "time,tilt\n03/04/2026 10:00:00,1\n13/04/2026 10:00:00,2\n")
    assert stored(session).seconds[0] == parse_time("2026-04-03T10:00")


def test_stated_units_are_converted(session, tmp_path):
    run(
        session,
        tmp_path,
        f"time,IMU_ROLL (rad),LONG_STRAIN_1 [strain],TEMPERATURE_1\n,,,°F\n{T0},{math.pi / 6},0.0005,212\n",
    )
    assert stored(session).matrix(["IMU_ROLL", "LONG_STRAIN_1", "TEMPERATURE_1"])[0] == approx([30, 500, 100])


@pytest.mark.parametrize(
    "text",
    [
        "Time (-03:00),AXIAL_TENSION [tf]\n2026-03-14 10:00:00,100",
        "Time [-3],AXIAL_TENSION [tf]\n2026-03-14 10:00:00,100",
        "Date,Time,Zone,AXIAL_TENSION,Unit\n2026-03-14,10:00:00,-03:00,100,tf",
        ",tf\ntime,AXIAL_TENSION\n2026-03-14 13:00:00,100",
        "Local: Bacia de Campos\nRiser,time,Pull tf\nPO-01,2026-03-14 13:00:00,100",
        "Made at 10:05 UTC-3\ntime_utc,AXIAL_TENSION [tf]\n2026-03-14 13:00:00,100",
        "Local time\ntime,AXIAL_TENSION [tf]\n2026-03-14T10:00:00-03:00,100",
    ],
)
def test_a_zone_or_a_unit_counts_wherever_it_is_stated(session, tmp_path, text):
    run(session, tmp_path, text + "\n", mapping={"Pull tf": "AXIAL_TENSION"})
    assert stored(session).seconds.tolist() == [parse_time("2026-03-14T13:00")]
    assert stored(session)["AXIAL_TENSION"] == approx([980.665])


def test_sheets_that_differ_on_the_same_seconds_are_not_mixed(session, tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "risers.xlsx") as book:
        for name, tension_kn in (("PO-01", 2000), ("WI-02", 3000)):
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, ["time", "AXIAL_TENSION"])
            sheet.write_row(1, 0, [T0, tension_kn])
    assert imports.preview(session, path, 1, ReadOptions()).option == "sheet"
    with pytest.raises(Doubt, match="'PO-01' and 'WI-02' differ on AXIAL_TENSION"):
        imports.import_files(session, [path], 1)
    with pytest.raises(Refusal, match="no sheet 'GE-03'"):
        imports.import_files(session, [path], 1, ReadOptions(sheet="GE-03"))
    imports.import_files(session, [path], 1, ReadOptions(sheet="po-01"))
    assert stored(session)["AXIAL_TENSION"].tolist() == [2000]


def test_markers_thousands_and_empty_columns_are_named_in_the_report(session, tmp_path):
    rows = "".join(f"{T0 + i};{cell};\n" for i, cell in enumerate(["2345,6", "-9999", "2.346"]))
    (report,) = run(session, tmp_path, "time;AXIAL_TENSION;TOP_ANGLE\n" + rows).files
    marker, grouped = (reason for _, _, reason in report.rejections)
    assert "-9999 is a logger's mark for no reading" in marker and "--decimal" in grouped
    assert "These columns hold no value: TOP_ANGLE." in report.notes
    assert stored(session)["AXIAL_TENSION"].tolist() == [2345.6]


def test_fast_rows_are_reduced_by_the_sample_rule_and_the_report_says_so(session, tmp_path):
    rows = [(0.9, ""), (0.5, 2), (0.1, 1), (1.0, 3), (1.75, 999)]
    report = run(session, tmp_path, "time,IMU_ROLL\n" + "".join(f"{T0 + t},{v}\n" for t, v in rows))
    assert stored(session)["IMU_ROLL"].tolist() == [2, 3]
    assert any("Faster than 1 Hz" in line for line in report.summary())


def test_bad_rows_are_rejected_with_row_and_reason_and_the_rest_is_stored(session, tmp_path):
    lines = (
        write_csv(tmp_path / "a.csv", IMU_ROLL=np.full(6000, 1.25), IMU_PITCH=np.full(6000, 2.125))
        .read_text()
        .splitlines()
    )
    lines[4999] = "2026-02-30T00:00:00Z,1.25,2.125"
    lines[9] = lines[9].replace("1.25", "1..25")
    lines[10] = lines[10].replace("1.25", "-9999")
    lines[11] = lines[11].replace("1.25", "1,25")
    report = run(session, tmp_path, "\n".join(lines)[:-2])
    assert sorted((row, reason) for _, row, reason in report.files[0].rejections) == [
        (10, "IMU_ROLL: '1..25' is not a number"),
        (11, "IMU_ROLL: -9999 is outside -90 … 90 deg"),
        (12, "it has 4 cells and the header 3"),
        (5000, "'2026-02-30T00:00:00Z' is not a date and time"),
        (6001, "the file ends in the middle of this row"),
    ]
    assert len(stored(session)) == 5997 and set(stored(session)["IMU_PITCH"]) == {2.125}
    assert why_missing(stored(session)["IMU_ROLL"][9]) is Missing.LOGGER_CODE


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "is empty"),
        ("time,IMU_ROLL\n", "no usable value"),
        (random.Random(1).randbytes(5000), "data.txt"),
        (b"PK\x03\x04 cut short", "not a readable workbook"),
        (f"time,IMU_ROLL [furlong]\n{T0},1\n", "'furlong', which cannot be converted to deg"),
        (f"time,Riser,IMU_ROLL\n{T0},A,1\n{T0},B,2\n", "holds several risers"),
        (f"time,IMU_ROLL,imu_roll\n{T0},1,2\n", "two columns for IMU_ROLL"),
        ("time,IMU_ROLL\n14/03/2026 10:00,1\n14/03/2026 10:00,2\n", "do not tell seconds apart"),
        (
            f"time,IMU_ROLL,IMU_PITCH\n{T0},1,2\ntime,IMU_PITCH,IMU_ROLL\n{T0 + 1},2,1\n",
            "row 3: a second, different header",
        ),
        ("time,LONG_STRAIN_1\n" + "".join(f"{T0 + i},0.0004\n" for i in range(5)), "looks like strain"),
        ("time,IMU_ROLL\n" + "1" * 400_000, "row 2: a line may have 100000 bytes"),
        ("time,IMU_ROLL" + ",x" * 2500 + "\n", "2000 at most"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "",
)
def test_refusals(session, tmp_path, content, words):
    with pytest.raises(Refusal, match=words):
        run(session, tmp_path, content)
    assert not imports.reports(session)


def test_oversized_workbooks_are_refused_before_they_are_read(session, tmp_path, monkeypatch):
    with xlsxwriter.Workbook(path := tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "time")
        sheet.write("XFD1048576", 1)
    with pytest.raises(Refusal, match="1048576 rows by 16384 columns"):
        imports.import_files(session, [path], 1)
    monkeypatch.setattr("acquisition.files.table.MAX_UNPACKED_MB", 1)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bytes(2 << 20))
    with pytest.raises(Refusal, match="unpacks to more than 1 MB"):
        imports.import_files(session, [path], 1)


@pytest.mark.parametrize(
    ("culture", "date", "mark"), [("en-US", "3/4/2026", "."), ("pt-BR", "04/03/2026", ",")]
)
def test_enlight_peak_files(session, tmp_path, culture, date, mark):
    lines = ["4", f"Culture: {culture}", "Name: test", "", "Timestamp\t# CH 1\t# CH 2\t# CH 3\t# CH 4"]
    for second, row in enumerate(ROWS):
        peaks = [cell for cell in row[4:] if cell]
        lines.append(
            "\t".join(
                [f"{date} 00:00:{second:02d}.5", "7", str(len(peaks) - 7), "1", "0", *peaks, "1468.000000000"]
            ).replace(".", mark)
        )
    report = run(session, tmp_path, "\r\n".join([*lines, lines[-1][:90]]))
    assert stored(session).seconds[0] == parse_time("2026-03-04")
    assert stored(session)["AXIAL_TENSION"] == approx(EXPECTED["AXIAL_TENSION"], abs=0.001, nan_ok=True)
    assert [row for _, row, _ in report.files[0].rejections] == [66]
