"""The screens that show false readings, and correct history."""

import numpy as np
import polars as pl
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from pytest import approx

from app.pipeline import process
from app.usecases import configuration, exclusions, imports
from riser.samples import Block
from riser.times import readable
from tests.campaigns import strains
from tests.desktop import answer, choose, click_row, dialog, fill_in, go, pick, press, settle, texts, wait
from tests.harness import T0, at_sea, stored, write_csv
from ui.desktop.widgets.forms import Form
from ui.desktop.widgets.section import PipeSection

SPIKE_S = 200


def spiked():
    columns = strains(2500 + 200 * np.sin(np.arange(600) / 2))
    columns["LONG_STRAIN_3"][SPIKE_S] = 3500
    columns["TEMPERATURE_2"][SPIKE_S] = 90
    return columns


@pytest.fixture
def window(session, open_window, tmp_path):
    imports.import_files(session, [write_csv(tmp_path / "a.csv", **spiked())], 1)
    return open_window(session.station, session)


def test_the_pipe_section_names_what_was_screened(session, qapp):
    riser, section = session.station.site[1], PipeSection()
    section.put(riser, process(Block(T0 + np.arange(600), spiked()), riser).row(SPIKE_S))
    assert section.label_of(3) == "outvoted" and section.doubts == "T2 screened"
    assert float(section.label_of(4)) == approx(1000 * (2500 + 200 * np.sin(100)) / 19_482, abs=1)


def test_history_shows_screening_and_a_drag_excludes_an_interval(session, window):
    screen = go(window, "history")
    screen.trends.pointed.emit(T0 + SPIKE_S)
    assert "Longitudinal strain 3: outvoted" in screen.cursor_text.text() and screen.coverage.screened
    press(screen, "Exclusions")
    settle(window)
    pane = screen.trends.panes[1]
    ends = [
        QPoint(pane.view.mapFromScene(pane.item.vb.mapViewToScene(QPoint(T0 + s, 0).toPointF())).x(), 30)
        for s in (100, 160)
    ]
    QTest.mousePress(pane.view.viewport(), Qt.MouseButton.LeftButton, pos=ends[0])
    QTest.mouseRelease(pane.view.viewport(), Qt.MouseButton.LeftButton, pos=ends[1])
    answer("OK")
    wait(lambda: "Give the reason" in texts(dialog()))
    fill_in(dialog().findChild(Form), reason="<b>ROV contact")
    answer("OK")
    click_row(screen.exclusions.table, 0)
    (made,) = exclusions.listed(session)
    assert (made.start_s - T0, made.end_s - T0) == approx((100, 160), abs=2)
    assert screen.exclusions.table.rows[0][-1] == "<b>ROV contact" and screen.coverage.excluded
    press(screen, "Count it again…")
    answer("Count it again")
    wait(lambda: not screen.exclusions.table.rows)
    assert not exclusions.listed(session)


def test_setup_asks_for_a_date_only_when_the_calibration_changes(session, window):
    form = go(window, "setup").form
    fill_in(form.general.form, position="Slot 8")
    settle(window)
    assert not form.since.isVisible()
    fill_in(form.general.form, misalignment_deg=-12)
    wait(form.since.isVisible)
    form.since.put(readable(T0 + 300))
    press(form, "Save")
    wait(lambda: len(form.general.timeline.table.rows) == 2)
    assert form.general.timeline.table.rows[0][::4] == ("2026-03-14 00:05:00", "misalignment_deg")
    assert "until you reprocess" in form.notice.text()
    assert configuration.timeline(session, 1)[0].until_s == T0 + 300
    form.tabs.setCurrentWidget(form.screening)
    fill_in(form.screening.form, outvote_ue=90)
    press(form, "Save")
    wait(lambda: session.station.site[1].screening.outvote_ue == 90)


def test_storage_moves_samples_to_their_true_time_and_checks_all_data(session, window):
    screen = go(window, "storage")
    choose(screen.interval.preset, np.inf)
    screen.true_start.put(readable(T0 - 7200))
    press(screen, "Move…")
    assert "-7200 s" in dialog().text()
    answer("Move")
    wait(lambda: "Moved 600 samples" in screen.task.notice.text())
    assert stored(session).seconds[0] == T0 - 7200
    press(screen, "Check all data")
    wait(lambda: "matches its checksums" in screen.task.notice.text())


def test_several_risers_go_into_one_parquet_file(admin, open_window, tmp_path):
    at_sea(admin, 20)
    screen = go(open_window(admin.station, admin), "export")
    choose(screen.riser, 0)
    screen.tree.put([(1, "AXIAL_TENSION"), (3, "TOP_ANGLE")])
    fill_in(screen.form, format=(".parquet", False))
    press(screen, "Export…")
    pick(tmp_path / "fleet.parquet")
    wait(lambda: "Wrote 20 rows" in screen.task.notice.text())
    table = pl.read_parquet(tmp_path / "fleet.parquet")
    assert table.columns == ["time_utc", "RIG_1_AXIAL_TENSION [kN]", "RIG_3_TOP_ANGLE [deg]"]
    assert table[:, 2].to_list() == approx(stored(admin, 3)["TOP_ANGLE"], abs=1e-6)
