"""The everyday screens, worked as an operator works them."""

import gc
import sys
import time
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication, QLabel
from pytest import approx

from app.live import Live, RiserLive
from app.site.site_file import document_of
from app.usecases import archive, configuration, history, imports
from riser.config import Site
from riser.samples import Block
from riser.times import parse_time
from simulator.simulation import demo_site
from tests.desktop import (
    answer,
    choose,
    click_row,
    dialog,
    fill_in,
    go,
    menu,
    pick,
    press,
    settle,
    texts,
    wait,
)
from tests.harness import (
    PASSWORD,
    REFERENCE,
    T0,
    at_sea,
    edit_riser,
    fill,
    read_csv,
    stored,
    watching,
    write_csv,
)
from tests.streams import replayed_cruise
from ui.desktop import application, preset
from ui.desktop.rescue import RescueDialog
from ui.desktop.screens.overview import OverviewScreen
from ui.desktop.selfcheck import pixels_of_first_curve
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.forms import Form, typed_number
from ui.desktop.widgets.report_view import SeriesView
from ui.desktop.workspace import SCREENS


def test_the_cruise_shows_on_the_dashboard(admin, field_data, open_window):
    with replayed_cruise(admin, field_data, seconds=60) as run:
        window = open_window(admin.station, admin)
        stored(admin)
        screen, expected = go(window, "riser"), read_csv(field_data / "nbp1406.expected.csv")
        second = run.engine.live.second
        assert screen.values.values["TOP_ANGLE"] == approx(
            expected.between(second, second + 1)["TOP_ANGLE"][0], abs=0.001
        )
        assert (
            window.page.top.time.text().startswith("2014-08-01 00:00:5")
            and window.page.top.clock.text() == "GPS"
        )
        assert pixels_of_first_curve(screen.trends) > 20


def test_a_stalled_sampler_shows_no_old_value_as_live(admin, open_window, clock):
    with watching(admin) as watch:
        window = open_window(admin.station, admin)
        screen = go(window, "riser")
        assert screen.values.values["AXIAL_TENSION"] > 0
        with admin.station.lock:  # the sampler cannot run
            clock.elapsed_s += 5
            wait(lambda: "Stalled" in window.page.top.mode.text())
            assert not screen.values.values
        watch.run(1)


def test_switching_risers_a_thousand_times_leaks_nothing(admin, open_window):
    with watching(admin, demo_site()):
        window = open_window(admin.station, admin)
        screen, counts = go(window, "riser"), []
        for switch in range(1, 1001):
            choose(screen.choice, 1 + switch % 3)
            if switch % 20 == 0:  # drawing is most of the cost, and makes no item
                wait(lambda: True)
            if switch in (100, 1000):
                settle(window)
                gc.collect()
                counts.append(
                    (
                        len(QApplication.allWidgets()),
                        sum(len(pane.view.scene().items()) for pane in screen.trends.panes),
                        len(gc.get_objects()),
                    )
                )
    assert counts[0][:2] == counts[1][:2] and counts[1][2] - counts[0][2] < 500


def test_zooming_from_a_month_to_seconds_keeps_a_spike_beside_a_gap_in_the_picture(session, open_window):
    spike_s = T0 - 15 * 86_400
    seconds = np.concatenate([spike_s + np.arange(-7200, 1), spike_s + np.arange(20_000, 23_000)])
    history.store_raw(
        session, 1, Block(seconds, {"BENDING_MOMENT": np.where(seconds == spike_s, 900.0, 20.0)})
    )
    window = open_window(session.station, session)
    screen = go(window, "history")
    screen.look_at([(1, "BENDING_MOMENT")], spike_s - 15 * 86_400, spike_s + 15 * 86_400)
    screen.opened()
    settle(window)
    pane, steps = screen.trends.panes[0], []
    while not steps or screen.trends.interval_s[1] - screen.trends.interval_s[0] > 300:
        x, y = pane.curves[0][0].getData()
        assert (
            np.nanmax(y) == 900
            and np.isnan(y[x > spike_s + 3600 * (len(steps) < 2) + 1800][:1]).all()
            and pane.item.viewRange()[1][1] >= 900
        )
        steps.append(screen.trends.envelopes[1, "BENDING_MOMENT"].step_s)
        place = QPointF(pane.view.mapFromScene(pane.item.vb.mapViewToScene(QPointF(spike_s, 400))))
        QApplication.sendEvent(
            pane.view.viewport(),
            QWheelEvent(
                place,
                place,
                QPoint(),
                QPoint(0, 900),
                Qt.MouseButton.NoButton,
                Qt.KeyboardModifier.NoModifier,
                Qt.ScrollPhase.NoScrollPhase,
                False,
            ),
        )
        settle(window)
        assert len(steps) < 20
    assert (
        steps[0] == 3600
        and screen.trends.envelopes[1, "BENDING_MOMENT"].step_s == 1
        and screen.figures.rows[0][4] == "900.0"
    )


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="needs tzset")
def test_in_sao_paulo_the_skipped_hour_stays_put_on_axis_cursor_log_and_export(
    session, open_window, tmp_path, request
):
    with pytest.MonkeyPatch.context() as patch:
        request.addfinalizer(time.tzset)
        patch.setenv("TZ", "<-03>3<-02>,M11.1.0/0,M2.3.0/0")  # São Paulo's rule in 2018
        time.tzset()
        start_s = parse_time("2018-11-03T23:30:00Z")
        path = write_csv(tmp_path / "a.csv", start_s, 1800, AXIAL_TENSION=[3000, 3000, 4600, 3000])
        path.write_text(path.read_text().replace("Z", ""))
        imports.import_files(session, [path], 1)
        window = open_window(session.station, session)
        listed = go(window, "limits")
        listed.tabs.setCurrentWidget(log := listed.log)
        click_row(log.table, 1)
        assert log.table.rows[1][0] == "2018-11-04 00:30:00"
        press(log, "Show trend")
        settle(window)
        screen = window.page.screens["history"]
        screen.trends.pointed.emit(start_s + 3600)
        assert (
            screen.cursor_text.text().startswith("2018-11-04 00:30:00 UTC")
            and screen.figures.rows[0][1] == "4600"
        )
        axis = screen.trends.panes[0].item.getAxis("bottom")
        ticks = {tick for _, values in axis.tickValues(start_s, start_s + 5400, 900) for tick in values}
        assert start_s + 1800 in ticks and axis.tickStrings([start_s + 1800, start_s + 3600], 1, 1800) == [
            "2018-11-04",
            "00:30",
        ]
        press(screen, "Export data…")
        pick(tmp_path / "out.csv")
        wait(lambda: "Wrote" in texts(screen))
        assert (tmp_path / "out.csv").read_text().splitlines()[1:] == [
            "2018-11-04T00:30:00Z,4600.0000000",
            "2018-11-04T01:00:00Z,3000.0000000",  # the view holds the whole of the condition
        ]
        menu(screen, "Save picture…")
        pick(tmp_path / "out.png")
        settle(window)
        assert (tmp_path / "out.png").read_bytes()[:4] == b"\x89PNG"


@pytest.mark.parametrize("account", ["admin", "operator"])
@pytest.mark.parametrize("site", [False, True], ids=["empty", "configured"])
def test_every_screen_opens_fits_and_shows_names_as_plain_text(request, admin, open_window, account, site):
    if site:
        configuration.save(admin, demo_site())
        edit_riser(admin, name="<img src=x><b>" + "W" * 46, function="&amp; " * 30)
    window = open_window(admin.station, request.getfixturevalue(account))
    window.resize(1366, 690)  # a notebook's screen, less the title and task bars
    for key in SCREENS:
        go(window, key)
        assert window.size().toTuple() == (1366, 690), key
    ours = [label for label in window.findChildren(QLabel) if label.text()]
    assert ours and {label.textFormat() for label in ours} == {Qt.TextFormat.PlainText}


def test_forms_keep_every_setting_that_they_do_not_change(admin, open_window):
    configuration.save(admin, demo_site())
    edit_riser(
        admin,
        fbg=document_of(demo_site()[1].fbg)
        | {"switch": {"source": "COM12", "settle_s": 0.1}, "disabled_pairs": [2, 7]},
        limit=[{"tag": "TOP_YAW", "l": -3.0, "h": 3.0, "disabled": ["L"], "on_delay_s": 4, "advice": "Ask."}],
    )
    window = open_window(admin.station, admin)
    screen = go(window, "setup")
    for index in range(4):
        click_row(screen.list, index)
        press(screen, "Save")
        wait(lambda: "Saved." in texts(screen))
    assert admin.station.version == 2


def test_copy_retire_and_unsaved_changes(session, open_window):
    window = open_window(session.station, session)
    screen = go(window, "setup")
    press(screen, "Copy it")
    wait(lambda: screen.form.previous is None)
    fill_in(screen.form.general.form, name="PO-02")
    click_row(screen.list, 0)
    answer("Cancel")
    press(screen, "Save")
    wait(lambda: "not plugged in" in texts(screen))
    copy = session.station.site[2]
    assert (copy.fbg, copy.misalignment_deg, session.station.disconnected) == (
        session.station.site[1].fbg,
        None,
        {2},
    )
    press(screen, "Retire it…")
    answer("Retire")
    wait(lambda: session.station.site[2].retired)


def test_zeroing_and_switching_a_limit_from_the_screens(admin, open_window):
    with watching(admin):
        window, mean_nm = open_window(admin.station, admin), stored(admin)["MAIN_WAVELENGTH_L1"].mean()
        form = go(window, "setup").form
        form.tabs.setCurrentWidget(form.loops[0])
        press(form, "Zero…")
        fill_in(dialog().findChild(Form), temperature_c="20,0")
        answer("OK")
        wait(lambda: "20 of 20 zeros" in texts(form))
        press(form, "Save")
        wait(lambda: admin.station.site[1].fbg.main["L1"].zero_nm == approx(mean_nm, abs=1e-6))
        screen = go(window, "limits")
        screen.tabs.setCurrentWidget(screen.switches)
        screen.switches.search.setText("IMU:timeout")
        wait(lambda: len(screen.switches.table.rows) == 1)
        click_row(screen.switches.table, 0)
        press(screen, "Disable")
        wait(lambda: admin.station.site.housekeeping.disabled == ("RIG_1_IMU:timeout",))
        go(window, "riser")
        assert "1 limit disabled" in window.page.reminders.unwatched.text()
        assert "RIG_1_IMU:timeout" in texts(window.page.reminders)


def test_storage_and_undo_from_the_screens(session, open_window, tmp_path):
    fill(session, T0 - 50 * 3600, 50)
    imports.import_files(session, [REFERENCE / "raw.csv"], 1)
    window = open_window(session.station, session)
    screen = go(window, "storage")
    press(screen, "Back up…")
    pick(backup := tmp_path / "a.rrms-backup")
    wait(lambda: "Wrote and checked" in texts(screen))
    fill_in(screen.capacity, gb="0,01")
    go(window, "storage")  # a refresh keeps what was typed
    press(screen, "Apply")
    answer("Discard them")
    wait(lambda: "The capacity is 0.01 GB" in texts(screen))
    choose(screen.interval.preset, float("inf"))
    press(screen, "Reprocess…")
    answer("Reprocess")
    wait(lambda: f"Reprocessed {len(stored(session))} seconds" in texts(screen))
    past = go(window, "import")
    past.tabs.setCurrentIndex(1)
    click_row(past.past.table, 0)
    press(past, "Undo this import…")
    answer("Undo")
    wait(lambda: "was undone" in texts(past))
    assert stored(session).seconds[-1] == T0 - 1 and len(stored(session)) < 40 * 3600
    press(go(window, "storage"), "Restore…")
    pick(backup)
    answer("Restore")
    wait(lambda: "Log in" in texts(window))
    assert len(stored(session)) == 50 * 3600 + 60


def test_a_damaged_database_can_be_restored_from_a_dialog(session, open_window, tmp_path):
    archive.back_up(session, tmp_path / "backup")
    (folder := tmp_path / "broken").mkdir()
    (folder / "rrms.sqlite").write_bytes(b"ruined" * 1000)
    (rescue := RescueDialog(folder, "It is damaged.")).show()
    fill_in(rescue.form, name="chief", password=PASSWORD)
    rescue.restore(tmp_path / "backup")
    wait(rescue.result)
    assert not archive.is_lost(folder)


def test_a_site_file_beside_the_program_is_offered_at_first_start(station, open_window, monkeypatch):
    monkeypatch.setattr(preset, "preset_path", lambda: REFERENCE / "site.toml")
    window = open_window(station)
    fill_in(window.page.form, name="chief", password=PASSWORD, again=PASSWORD)
    press(window, "Create account")
    press(window, "I have written it down")
    answer("Load it")
    wait(lambda: "PO-01" in texts(window))


def test_every_analysis_shows_plots_and_design_limits_can_be_accepted(admin, open_window):
    at_sea(admin, 600)
    window = open_window(admin.station, admin)
    screen = go(window, "analysis")
    for index in range(screen.kinds.count()):
        screen.kinds.setCurrentIndex(index)
        press(screen, "Compute")
        wait(lambda: screen.view.report)
        assert screen.view.findChildren(SeriesView), screen.kind
    fill_in(screen.catenary, height_m="2400,3", top_angle_deg=12, wet_weight_kg_m=168)
    press(screen, "Compute")
    wait(lambda: "1419.36" in texts(screen))
    form = go(window, "setup").form
    form.tabs.setCurrentWidget(form.design)
    press(form, "Propose limits…")
    answer("Accept")
    wait(lambda: admin.station.site[1].limit_of("EFFECTIVE_TENSION").h == 2990)


def test_with_no_console_an_error_reaches_the_log_and_a_dialog(open_window, monkeypatch, caplog):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    application.report_error(KeyError, KeyError("lost"), None)
    assert "KeyError('lost')" in dialog().text() and "lost" in caplog.text


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("12,5", 12.5),
        ("−1.5e-3", -0.0015),
        (" 7 ", 7),
        ("", None),
        ("1.234,5", "1.234,5"),
        ("nan", "nan"),
        ("1,500", "1,500"),
        ("4.750", "4.750"),
        ("7,031", 7.031),
        ("0,250", 0.25),
    ],
)
def test_typed_numbers(text, number):
    assert typed_number(text) == number


def test_an_edited_limit_never_passes_for_a_saved_one(session, open_window):
    window = open_window(session.station, session)
    form, before = go(window, "setup").form, session.station.site
    form.tabs.setCurrentWidget(form.limits)
    form.limits.grid.cell(0, "l").setText("1,500")
    session.station.clock.elapsed_s += 1
    wait(lambda: "Some changes have not been saved." in texts(form))
    press(form, "Save")
    wait(lambda: "type 1500 or 1.5" in texts(form))
    assert session.station.site == before


@pytest.mark.parametrize("index", [0, 1], ids=["riser", "site"])
def test_saved_is_not_shown_while_a_save_is_under_way(session, open_window, index):
    screen = go(open_window(session.station, session), "setup")
    click_row(screen.list, index)
    press(screen, "Save")
    wait(lambda: "Saved." in texts(screen))
    press(screen, "Save")
    assert "Saved." not in texts(screen)


def test_every_card_of_a_large_fleet_gets_the_newest_values(admin, open_window):
    def snapshot(angle_deg):
        risers = {n: RiserLive({"TOP_ANGLE": angle_deg + n}, {}, {}, {}) for n in numbers}
        return Snapshot(admin.station.site, T0, replace(Live(), second=T0, risers=risers), fresh=True)

    numbers = range(1, 21)
    plain = document_of(demo_site()[3]) | {"limit": []}
    risers = [plain | {"number": n, "name": f"R-{n}"} for n in numbers]
    configuration.save(admin, Site.model_validate({"riser": risers}))
    overview = OverviewScreen(open_window(admin.station, admin).page.desk)
    overview.tick(snapshot(100))
    overview.tick(snapshot(0))
    wait(lambda: [card.values.values.get("TOP_ANGLE") for card in overview.cards] == list(numbers))
