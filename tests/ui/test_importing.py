"""Loggers' files give the same right result from the command and from the wizard."""

import json
import threading
from dataclasses import dataclass, field

import numpy as np
import pytest
from click.testing import CliRunner
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from pytest import approx

from app.usecases import imports
from riser.times import parse_time, readable
from tests.desktop import choose, fill_in, go, press, texts, wait
from tests.harness import PASSWORD, REFERENCE, T0, active, stored, write_csv
from ui.cli.main import rrms as group

CASES = REFERENCE.parent / "cases"
FIVE = {second: 2500 + second for second in range(5)}
THIRD_MISSING = {second: value for second, value in FIVE.items() if second != 2}


@dataclass(frozen=True)
class Case:
    values: dict  # by second after `first`
    tag: str = "AXIAL_TENSION"
    first: str = "2026-03-14T00:00:00"
    options: dict = field(default_factory=dict)
    column: str = ""  # to be mapped to the tag
    unit: str = ""


ZONE = {"zone": "-03:00"}
FILES = {
    "elapsed.csv": Case(FIVE, options={"start": "2026-03-13T12:00:00Z"}),
    "epoch_1904.csv": Case(FIVE),
    "gps_time.csv": Case(FIVE),
    "repeated_hour.csv": Case(
        {1800 * i: 2500 + i for i in range(6)},
        first="2019-02-17T00:30",
        options={"zone": "America/Sao_Paulo"},
    ),
    "historian.csv": Case(THIRD_MISSING),
    "quality_column.csv": Case(THIRD_MISSING),
    "campbell.dat": Case({0: 700, 1: 701, 3: 703, 4: 704}, "LONG_STRAIN_2", column="Strain(2)"),
    "gps_outage.log": Case({second: second / 10 for second in range(28)}, "IMU_ROLL"),
    "cold_start.log": Case({i: 3.5 + i / 10 for i in range(45)}, "IMU_ROLL", "2026-03-14T00:00:35"),
    "lvm_short.lvm": Case(
        {0: 0.000680572}, "AXIAL_TENSION", "2013-02-19T12:51:40", ZONE, "Excitation (Trigger)"
    ),
    "lvm_multi_time_column.lvm": Case(
        {0: 0.467541}, "IMU_ROLL", "2016-08-23T13:45:47", ZONE, "Acceleration", "deg"
    ),
    "lvm_with_comments.lvm": Case(
        {0: 5.310735, 1: 5.407757, 2: 5.363078, 3: 5.373609, 8: 5.619287, 9: 5.407475},
        "TEMPERATURE_1",
        "2020-08-07T12:47:02",
        ZONE,
        "Temperatura (°C)",
    ),
    "lvm_with_empty_fields.lvm": Case({0: 7.254639}, "IMU_PITCH", "2016-08-11T18:37:48", ZONE, "Dev0/Ai2"),
}


def path_of(name, request):
    return (request.getfixturevalue("field_data") if name.startswith("lvm_") else CASES) / name


def assert_stored(session, case):
    found = stored(session).where(~np.isnan(stored(session)[case.tag]))
    seconds = (found.seconds - parse_time(case.first)).tolist()
    assert dict(zip(seconds, found[case.tag].tolist(), strict=True)) == approx(case.values)


@pytest.mark.parametrize("name", FILES)
def test_from_the_command(session, request, monkeypatch, name):
    monkeypatch.setattr("ui.cli.shared.interruption", threading.Event)
    case = FILES[name]
    flags = [f"--{key}={value}" for key, value in case.options.items()]
    if case.column:
        flags.append(f"--map={case.column}={case.tag}" + (f" [{case.unit}]" if case.unit else ""))
    result = CliRunner().invoke(
        group,
        ["import", str(path_of(name, request)), "--riser=1", "--json", *flags],
        env={"RRMS_USER": "chief", "RRMS_PASSWORD": PASSWORD},
    )
    assert result.exit_code == 0, result.output
    assert json.loads(result.stdout)["first_utc"].startswith(case.first)
    assert_stored(session, case)


def answer_questions(screen, case):
    wait(lambda: screen.go.isEnabled() or screen.trouble.isVisible())
    if case.column:
        index = [row["name"] for row in screen.columns.get()].index(case.column)
        choose(screen.columns.cellWidget(index, 1), case.tag)
        if case.unit:
            wait(lambda: "cannot be converted" in screen.trouble.text())
            screen.columns.cell(index, "unit").setText(case.unit)
    for key, value in case.options.items():
        fill_in(screen.options, **{key: value})
        QTest.keyClick(screen.options.editors[key], Qt.Key.Key_Return)


@pytest.mark.parametrize("kind", ["cases", "lvm"])
def test_from_the_wizard(session, open_window, request, monkeypatch, kind):
    monkeypatch.setattr("ui.desktop.screens.imports.apart", in_this_process)
    screen = go(open_window(session.station, session), "import")
    for name in (name for name in FILES if name.startswith("lvm_") == (kind == "lvm")):
        case = FILES[name]
        screen.take([path_of(name, request)])
        answer_questions(screen, case)
        wait(lambda case=case: screen.span.text().startswith(f"From {readable(parse_time(case.first))} to"))
        press(screen, "Import")
        wait(screen.report.isVisible)
        assert_stored(session, case)
        imports.undo(session, imports.reports(session)[-1].id)


def test_fast_and_slow_files_from_the_wizard(session, open_window, run, monkeypatch):
    monkeypatch.setattr("ui.desktop.screens.imports.apart", in_this_process)
    screen = go(open_window(session.station, session), "import")

    def take(name, rate):
        screen.take([CASES / name])
        wait(lambda: rate in screen.span.text())
        press(screen, "Import")
        wait(screen.report.isVisible)

    for name, rate, damage in (
        ("vibration_10hz.csv", "10 Hz", 4.501e-8),
        ("every_2_s.csv", "every 2 s", 2.446e-8),
    ):
        take(name, rate)
        report = run("fatigue --riser 1 --curve D --environment cp --json")
        assert report["damage"] == approx(damage, rel=0.02)
        imports.undo(session, imports.reports(session)[-1].id)
    take("overload_10hz.csv", "10 Hz")
    assert "RIG_1_AXIAL_TENSION:HH:imported" in active(session)


def in_this_process(use_case, *arguments):
    """For speed: a process takes a second or two to start."""
    return lambda progress: use_case(*arguments, progress=progress)


def test_a_long_files_preview_goes_on_to_its_end(session, open_window, tmp_path, monkeypatch):
    monkeypatch.setattr("ui.desktop.screens.imports._QUICK_BYTES", 0)
    screen = go(open_window(session.station, session), "import")
    screen.take([write_csv(tmp_path / "a.csv", T0, 2, AXIAL_TENSION=np.full(20_000, 2500.0))])
    wait(lambda: "From 2026-03-14 00:00:00 to 2026-03-14 11:06:38 UTC." in texts(screen))
    assert "a reading every 2 s" in screen.span.text() and screen.go.isEnabled()
    screen.take([CASES / "vibration_10hz.csv"])
    wait(lambda: "Rate: 10 Hz." in screen.span.text())
    assert screen.rows.rows[1][0] == "2026-03-14 00:00:00.100"
