import tomllib
from datetime import datetime
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from python_calamine import CalamineWorkbook

from app.history.export_rows import ExportOptions
from app.usecases import configuration, history, imports
from riser.errors import Cancelled, Refusal
from riser.samples import Block
from storage.export import write_rows
from tests.harness import REFERENCE, T0, assert_matches, read_csv, stored


def sheets(path):
    book = CalamineWorkbook.from_path(path)
    return [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]


def ramp(session, seconds, tag="AXIAL_TENSION"):
    history.store_raw(session, 1, Block(T0 + np.arange(seconds), {tag: np.arange(seconds, dtype=float)}))


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("a.csv", {}),
        ("a.csv", {"brazilian": True}),
        ("a.csv", {"quality": True}),
        ("a.xlsx", {"quality": True}),
        ("a.xls", {}),
    ],
)
@pytest.mark.parametrize("source", ["raw", "strains"])
def test_an_export_imported_into_a_new_folder_reproduces_it(session, office, tmp_path, source, name, options):
    imports.import_files(session, [REFERENCE / f"{source}.csv"], 1)
    history.export(session, tmp_path / name, 1, options=ExportOptions(**options))
    configuration.save(office, session.station.site)
    assert imports.import_files(office, [tmp_path / name], 1).rejected == 0
    assert_matches(stored(office), stored(session))
    assert imports.import_files(session, [tmp_path / name], 1).conflicts == 0


def test_the_default_csv_and_what_lies_beside_it(session, tmp_path):
    imports.import_files(session, [REFERENCE / "raw.csv"], 1)
    history.export(session, tmp_path / "a.csv", 1, names=["rig_1_main_wavelength_l1", "IMU_ROLL"])
    assert (tmp_path / "a.csv").read_bytes().splitlines()[:2] == [
        b"time_utc,RIG_1_MAIN_WAVELENGTH_L1 [nm],RIG_1_IMU_ROLL [deg]",
        b"2026-03-14T00:00:00Z,1468.6457730,4.3673827",
    ]
    about = tomllib.loads((tmp_path / "a.csv.about.txt").read_text("utf-8"))
    assert (about["riser_name"], about["units"]["RIG_1_IMU_ROLL"]) == ("PO-01", "deg")
    assert about["configuration"][0]["riser"]["fbg"]["main"]["gratings"][0]["gauge_factor"] == 0.796


def test_the_first_and_last_rows_obey_the_bounds(session, tmp_path):
    ramp(session, 10 * 3600)
    assert history.export(session, tmp_path / "a.csv", 1, T0 + 8 * 3600, T0 + 9 * 3600) == 3600
    assert read_csv(tmp_path / "a.csv")["AXIAL_TENSION"][[0, -1]].tolist() == [28_800, 32_399]


def test_a_day_for_excel_2003_has_every_value_once(session, tmp_path):
    ramp(session, 86_400)
    history.export(session, tmp_path / "a.xls", 1, names=["AXIAL_TENSION"])
    assert (tmp_path / "a.xls").read_bytes()[:4] == b"\xd0\xcf\x11\xe0"
    first, second = sheets(tmp_path / "a.xls")
    assert len(first) == 65_536 and first[0] == second[0] == ["time_utc", "RIG_1_AXIAL_TENSION [kN]"]
    assert [row[1] for row in first[1:] + second[1:]] == list(range(86_400))
    assert second[-1][0] == datetime.fromisoformat("2026-03-14T23:59:59")


def test_excel_2003_sheets_end_at_256_columns(tmp_path):
    with (path := tmp_path / "a.xls").open("wb") as file:
        write_rows(
            file,
            path,
            ["time", *map(str, range(300))],
            [(np.array([T0]), list(np.arange(300.0)[:, None]))],
            False,
        )
    first, second = sheets(path)
    assert len(first[1]) == 256 and first[1][1:] + second[1][1:] == list(range(300))


@pytest.mark.parametrize("step", [7, 600, 7200])
def test_statistics_by_step(session, tmp_path, step):
    ramp(session, 10_000)
    history.export(
        session, tmp_path / "a.csv", 1, names=["AXIAL_TENSION"], options=ExportOptions(step_s=step)
    )
    found = read_csv(tmp_path / "a.csv")
    groups = [
        range(max(0, s - T0), min(10_000, s - T0 + step)) for s in range(T0 // step * step, T0 + 10_000, step)
    ]
    assert found.matrix(f"AXIAL_TENSION_{s}" for s in ("MIN", "MEAN", "MAX")) == approx(
        np.array([[g[0], np.mean(g), g[-1]] for g in groups])
    )


def test_headings_are_averaged_round_the_circle(session, tmp_path):
    history.store_raw(session, 1, Block(T0 + np.arange(2), {"GYRO_HEADING": np.array([359.0, 3])}))
    history.export(session, tmp_path / "a.csv", 1, names=["GYRO_HEADING"], options=ExportOptions(step_s=60))
    assert list(read_csv(tmp_path / "a.csv").row(0).values()) == approx([359, 1, 3])


def test_an_export_appears_whole_or_not_at_all(session, tmp_path, monkeypatch):
    ramp(session, 8000)
    (out := tmp_path / "out").mkdir()
    (out / "a.csv").write_text("the old one")

    def cancel(done):
        if done:
            raise Cancelled

    def held_by_excel(*_):
        raise PermissionError

    with pytest.raises(Cancelled):
        history.export(session, out / "a.csv", 1, progress=cancel)
    monkeypatch.setattr(
        Path, "replace", held_by_excel
    )  # only Windows refuses; the installer's check does it for real
    with pytest.raises(Refusal, match=r"a\.csv: it is read-only, or open in a program such as Excel"):
        history.export(session, out / "a.csv", 1)
    assert [(path.name, path.read_text()) for path in out.iterdir()] == [("a.csv", "the old one")]


def test_a_csv_rounds_to_seven_decimals_whatever_a_numbers_size(tmp_path):
    expected = {2.3: "2.3000000", -0.12345678: "-0.1234568", 1549.99999996: "1550.0000000", np.nan: ""}
    for cells in (expected, expected | {2.0**110: f"{2**110}.0000000"}):
        rows = (T0 + np.arange(len(cells)), [np.array(list(cells))])
        with (tmp_path / "a.csv").open("wb") as file:
            write_rows(file, tmp_path / "a.csv", ["time_utc", "x"], [rows], brazilian=False)
        lines = (tmp_path / "a.csv").read_text().splitlines()
        assert [line.split(",")[1] for line in lines[1:]] == list(cells.values())
