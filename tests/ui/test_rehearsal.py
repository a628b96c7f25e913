"""A new user's whole walk, by the screens alone: from an empty folder to the campaign at the office."""

import time

import numpy as np
import pypdf
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton
from pytest import approx
from python_calamine import CalamineWorkbook

from app.site.site_file import document_of
from app.usecases import limits, logbook, trials
from riser.samples import Missing, why_missing
from simulator.faults import Fault
from simulator.sea import Sea
from simulator.simulation import Simulation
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
from tests.harness import PASSWORD, Watch, active, assert_matches, edited, reference_site, stored
from ui.desktop.selfcheck import pixels_of_first_curve
from ui.desktop.widgets.forms import Form

HH = "RIG_1_AXIAL_TENSION:HH"


def with_a_redundant_loop(site):
    gauges = site["riser"][0]["fbg"]
    gauges["redundant"] = gauges["main"] | {"channels": [3, 4]}


def log_in(window, name):
    wait(lambda: hasattr(window.page, "form"))
    fill_in(window.page.form, name=name, password=PASSWORD)
    press(window, "Log in")
    wait(lambda: hasattr(window.page, "desk"))
    return window.page.desk.session


def first_start(window):
    fill_in(window.page.form, name="chief", password=PASSWORD, again=PASSWORD + "x")
    press(window, "Create account")
    wait(lambda: "The two passwords differ." in texts(window))
    fill_in(window.page.form, again=PASSWORD)
    press(window, "Create account")
    press(window, "I have written it down")
    wait(lambda: "No riser is in service yet" in texts(window))
    return window.page.desk.session


def add_a_full_riser(window, site, folder):
    setup, riser = go(window, "setup"), site[1]
    click_row(setup.list, 0)
    fill_in(setup.site.forms["gps"], source=site.gps.source)
    press(setup, "Save")
    wait(lambda: "Saved." in texts(setup))
    press(setup, "Add a riser")
    form = setup.form
    wait(form.isVisible)
    fill_in(form.general.form, name="PO-01", azimuth_deg="400")
    for part, sensor, mask in ((form.imu, riser.imu, "PRDID"), (form.gyro, riser.gyro, "HDT")):
        form.tabs.setCurrentWidget(part)
        fill_in(part.form, source=sensor.source, preset=mask)
    form.tabs.setCurrentWidget(form.gauges)
    press(form, "FBG strain gauges (full SDU)")
    fill_in(form.gauges.fbg, host="127.0.0.1", port=riser.fbg.port)
    fill_in(
        form.gauges.pipe,
        **{key: str(value).replace(".", ",") for key, value in document_of(riser.pipe).items()},
    )
    press(form, "Test the interrogator")
    wait(lambda: "Peaks on channels 1 to 4: 20, 20, 20, 20." in texts(form))
    form.tabs.setCurrentWidget(loop := form.loops[0])
    fill_in(loop.form, channels="1; 2")
    trials.write_calibration(setup.session, folder / "supplier.xlsx", document_of(riser.fbg.main)["gratings"])
    press(loop, "Import…")
    pick(folder / "supplier.xlsx")
    press(loop, "Read peaks")
    wait(lambda: len(loop.peaks.windows) == 20 and [len(peaks) for peaks in loop.peaks.branches] == [20, 20])
    form.tabs.setCurrentWidget(spare := form.loops[1])
    press(spare, "This riser has a redundant loop")
    fill_in(spare.form, channels="3; 4")
    spare.import_file(folder / "supplier.xlsx")
    wait(lambda: len(spare.peaks.windows) == 20)
    form.tabs.setCurrentWidget(form.limits)
    for index, (tag, high) in enumerate((("AXIAL_TENSION", "4500,0"), ("TOP_ANGLE", "20"))):
        press(form, "Add a row")
        choose(form.limits.grid.cellWidget(index, 0), tag)
        form.limits.grid.cell(index, "hh").setText(high)
    press(form, "Save")
    wait(lambda: "must be at most 360" in texts(form.general))
    fill_in(form.general.form, azimuth_deg="200,0")
    press(form, "Save")
    wait(lambda: "Saved." in texts(form))
    saved = window.station.site[1]
    assert (saved.pipe, saved.fbg, saved.azimuth_deg) == (riser.pipe, riser.fbg, 200)


def fix_the_wrong_mask(window, watch):
    system = go(window, "system")
    assert "nothing matches the mask PRDID. Arriving: $PSXN" in system.units.rows[0][-1]
    system.tabs.setCurrentIndex(1)
    click_row(system.links, 1)
    wait(lambda: "$PSXN,23," in system.console.toPlainText())
    form = go(window, "setup").form
    form.tabs.setCurrentWidget(form.imu)
    press(form, "Listen")
    # The clock stands still meanwhile, so that the later steps meet the same sea on any machine.
    wait(lambda: watch.simulation.send(gps=False) and form.imu.editor.sentences.rows)
    assert (
        "None of these sentences matches" in texts(form)
        and form.imu.editor.suggestion.text() == "Use the preset PSXN23"
    )
    click_row(form.imu.editor.sentences, 1)
    for field, choice in ((1, 2), (2, 2), (1, 0)):  # a slip first: pitch on the roll's field
        form.imu.editor.field_buttons[field].menu().actions()[choice].trigger()
    assert (
        form.imu.form.get()["mask"] == "$PSXN,23,{roll},{pitch}" and "roll" in form.imu.editor.decoded.text()
    )
    press(form, "Save")
    wait(lambda: "Saved." in texts(form))
    live, screen = watch.run(2), go(window, "riser")
    truth = Sea().truth(1, np.array([live.second + 0.25]))
    assert screen.values.values["TOP_PITCH"] == approx(truth.top_pitch_deg[0], abs=0.05)
    assert screen.values.values["EFFECTIVE_TENSION"] == approx(truth.effective_tension_kn[0], rel=0.1)


def commission(window, watch, folder):
    watch.run(64)
    stored(watch.session)
    screen = go(window, "commission")
    choose(screen.duration, 60)
    press(screen, "Use the samples just recorded")
    wait(lambda: "FAILED, with 1 open item" in texts(screen))
    watch.run(1)
    press(screen, "Store the misalignment")
    answer("Store")
    wait(lambda: "PASSED" in texts(screen))
    assert window.station.site[1].misalignment_deg == approx(-18, abs=0.3)
    press(screen, "Save report…")
    pick(folder / "commissioning.pdf")
    wait(lambda: "Wrote" in texts(screen))
    assert "PASSED" in pypdf.PdfReader(folder / "commissioning.pdf").pages[0].extract_text()


def stand_a_watch(window, watch):
    press(go(window, "limits"), "Acknowledge all")
    banner, screen = window.page.banner, go(window, "riser")
    for fault, words, part in (
        (Fault("silence", 1, "IMU"), "IMU: no valid sample", "IMU"),
        (Fault("fibre-break", 1, "L4"), "between L4 and L5", "main loop"),
    ):
        watch.faults[:] = [fault]
        watch.run(4)
        wait(lambda: words in banner.message.text())
        settle(window)
        assert [name for name, health in screen.chain.leaves.items() if not health.ok] == [part]
        press(banner, "Acknowledge")
        wait(lambda: banner.shown is None)
    QTest.mouseClick(screen.section, Qt.MouseButton.LeftButton, pos=screen.section.place(90).toPoint())
    answer("Disable")
    settle(window)
    assert why_missing(watch.run(1).risers[1].values["LONG_STRAIN_3"]) is Missing.DISABLED


def fail_over_and_lock(window, watch):
    watch.faults[:] = [Fault("loop-lost", 1, "MAIN")]
    watch.run(4)
    screen = go(window, "riser")
    assert "AXIAL_TENSION" in screen.values.redundant and "TOP_ANGLE" not in screen.values.redundant
    assert screen.values.values["AXIAL_TENSION"] > 2000 and "redundant loop serves" in texts(screen)
    assert screen.section.redundant_pairs == {1, 2, 4, 5, 6, 7, 8}
    notes = go(window, "logbook").notes
    QTest.keyClicks(notes.text, "Main loop dark; <b>jumper</b> to be changed")
    press(notes, "Open item, to follow up")

    press(window, "Lock")
    locked = window.page.locked
    live = watch.run(1)
    wait(lambda: locked.overview.cards[0].values.values == live.risers[1].values)
    assert "no grating answers" in locked.limits.rows[0][-1] and not notes.isVisible()
    QTest.keyClick(window, Qt.Key.Key_F1)
    window.page.banner.count.click()
    assert buttons_to_press(window) == {"Unlock", "Log out", "Day / night", window.page.banner.count.text()}
    QTest.keyClicks(locked.password, "wrong")
    press(locked, "Unlock")
    wait(lambda: "Wrong user name or password." in texts(locked))
    QTest.keyClicks(locked.password, PASSWORD)
    press(locked, "Unlock")

    press(notes, "Add the note")  # the same screen, with what was typed
    wait(lambda: notes.table.rows)
    assert notes.table.rows[0][2:] == ("chief", "open item", "Main loop dark; <b>jumper</b> to be changed")
    stored(watch.session)
    click_row(notes.table, 0)
    press(notes, "Show trend")
    settle(window)
    history = window.page.screens["history"]
    history.trends.pointed.emit(logbook.listed(watch.session)[0].time_s - 1)
    assert all(words in history.cursor_text.text() for words in ("jumper", "From the redundant loop"))
    assert (
        history.coverage.notes and history.trends.panes[1].key.tint and not history.trends.panes[0].key.tint
    )
    watch.faults.clear()
    watch.run(4)
    press(go(window, "limits"), "Acknowledge all")
    wait(lambda: window.page.banner.shown is None)


def buttons_to_press(window):
    return {
        each.text() for each in window.findChildren(QAbstractButton) if each.isVisible() and each.isEnabled()
    }


def shelve_until_it_expires(window, watch):
    screen, banner = go(window, "limits"), window.page.banner
    row = next(index for index, cells in enumerate(screen.active.table.rows) if cells[2] == "HH")
    click_row(screen.active.table, row)
    press(screen, "Shelve…")
    answer("OK")
    wait(lambda: "Give the reason" in texts(dialog()))
    fill_in(dialog().findChild(Form), reason="Pull test", seconds=900)
    answer("OK")
    wait(lambda: "Pull test" in texts(window.page.reminders))
    assert "0 in condition" in banner.count.text()
    assert "shelved, in condition" in texts(go(window, "overview"))
    # The same limit, for a time that the test can wait out.
    limits.shelve(watch.session, [HH], "Pull test", 3)
    watch.run(4)
    wait(lambda: banner.shown and banner.shown.id == HH)
    assert not window.page.reminders.isVisible() and limits.horn_is_due(window.station)


def write_the_shift_report(window, folder):
    screen = go(window, "logbook")
    screen.tabs.setCurrentWidget(screen.shift)
    press(screen, "Compute")
    press(screen, "Save report…")
    pick(folder / "shift.pdf")
    wait(lambda: "Wrote" in texts(screen))
    text = " ".join(
        " ".join(page.extract_text() for page in pypdf.PdfReader(folder / "shift.pdf").pages).split()
    )
    expected = ("<b>jumper</b>", "Pull test", "unshelved", "redundant loop", "device memory downloaded")
    expected += (
        "misalignment_deg",
        "In condition, unacknowledged",
        "disabled strain pairs: 3",
        "Taken over by",
    )
    assert [words for words in expected if words not in text] == []


def hand_over_during_an_overload(window, watch):
    press(go(window, "accounts"), "Add…")
    fill_in(dialog().findChild(Form), name="<b>watch</b>", password=PASSWORD, again=PASSWORD)
    answer("OK")
    settle(window)
    menu(window, "Log out")
    wait(lambda: hasattr(window.page, "form"))
    watch.faults[:], blasts = [Fault("overload", 1)], window.horn_blasts
    watch.run(3)
    wait(lambda: window.horn_blasts > blasts and "A limit awaits acknowledgment" in texts(window))
    assert "PO-01" not in texts(window)
    watch.session = log_in(window, "<b>watch</b>")
    screen = go(window, "limits")
    click_row(screen.active.table, 0)
    QTest.keyClicks(screen.active.comment, "<i>Seen</i>")
    press(screen, "Acknowledge selected")
    wait(lambda: active(watch.session)[HH].acknowledged)
    assert (active(watch.session)[HH].acknowledged_by, active(watch.session)[HH].comment) == (
        "<b>watch</b>",
        "<i>Seen</i>",
    )
    stored(watch.session)
    press(screen, "Show trend")
    settle(window)
    assert np.nanmax(window.page.screens["history"].trends.envelopes[1, "AXIAL_TENSION"].high) > 4500
    assert not go(window, "setup").form.general.isEnabled()


def download_a_tid(window, watch):
    screen = go(window, "tid")
    screen.source.put(watch.simulation.add_memory("TID")[1])
    press(screen, "Connect")
    gained_s = 150e-6 * (18_600 + 7200 + watch.clock.elapsed_s)  # its drift, since its clock was set
    wait(lambda: f"Clock error: {gained_s:+.2f} s" in texts(screen) and "Not ready" in texts(screen))
    press(screen, "Download and import")
    wait(lambda: "in 600 seconds" in screen.report.toPlainText())


def import_a_brazilian_spreadsheet(window, folder):
    rows = [f"{day:02d}/03/2026 0{hour}:00:00;{3000 + day},5" for day in range(1, 13) for hour in range(3)]
    (path := folder / "medição.csv").write_text("\r\n".join(["Data/Hora;Tração (kN)", *rows, ""]), "cp1252")
    screen, dropped = go(window, "import"), QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(str(path))])
    screen.dropEvent(
        QDropEvent(
            QPointF(),
            Qt.DropAction.CopyAction,
            dropped,
            Qt.MouseButton.LeftButton,
            Qt.KeyboardModifier.NoModifier,
        )
    )
    wait(lambda: "Say which column is which." in texts(screen))
    choose(screen.columns.cellWidget(1, 1), "AXIAL_TENSION")
    wait(lambda: "the order of day and month" in texts(screen))
    assert not screen.go.isEnabled()
    fill_in(screen.options, date_order="dmy")
    wait(lambda: screen.rows.rows and screen.rows.rows[0] == ("2026-03-01 00:00:00", "3002"))
    press(screen, "Keep these column names")
    press(screen, "Import")
    wait(lambda: "Stored: 36 values" in screen.report.toPlainText())


def plot_a_month_and_export(window, folder):
    screen = go(window, "history")
    choose(screen.interval.preset, 30 * 86_400)
    settle(window)
    assert (
        screen.figures.rows[0][-1] == str(len(stored(screen.session)) - 600)
        and pixels_of_first_curve(screen.trends) > 50
    )
    screen = go(window, "export")
    fill_in(screen.form, format=(".xls", False))
    press(screen, "Export…")
    pick(folder / "office.xls")
    wait(lambda: "Wrote" in texts(screen))
    assert len(
        CalamineWorkbook.from_path(folder / "office.xls").get_sheet_by_index(0).to_python()
    ) == 1 + len(stored(screen.session))
    screen = go(window, "analysis")
    screen.kinds.setCurrentIndex(4)
    press(screen, "Compute")
    press(screen, "Save report…")
    pick(folder / "integrity.pdf")
    wait(lambda: "Wrote" in texts(screen))
    assert len(pypdf.PdfReader(folder / "integrity.pdf").pages) > 1


def test_the_rehearsal(open_window, station, office, tmp_path):
    window = open_window(station, acquire=True)
    session = first_start(window)
    with Simulation(edited(reference_site(), with_a_redundant_loop), clock=station.clock) as simulation:
        add_a_full_riser(window, simulation.site, tmp_path)
        wait(lambda: station.acquisition)
        watch = Watch(session, simulation, configure=False)
        fix_the_wrong_mask(window, watch)
        commission(window, watch, tmp_path)
        stand_a_watch(window, watch)
        fail_over_and_lock(window, watch)
        hand_over_during_an_overload(window, watch)
        shelve_until_it_expires(window, watch)
        download_a_tid(window, watch)
        write_the_shift_report(window, tmp_path)
        assert not window.close()
        answer("Cancel")
        press(window.page.top, "Stop")
        answer("Stop")
        wait(lambda: not station.acquisition)
    import_a_brazilian_spreadsheet(window, tmp_path)
    plot_a_month_and_export(window, tmp_path)
    press(go(window, "storage"), "Write a campaign file…")
    pick(campaign := tmp_path / "vessel.rrms-campaign")
    wait(lambda: "Wrote" in texts(window))
    ashore = open_window(office.station)
    log_in(ashore, "engineer")
    press(go(ashore, "storage"), "Merge a campaign file…")
    pick(campaign)
    wait(lambda: "limit events were added" in texts(ashore))
    assert_matches(stored(office), stored(watch.session), 0)
    assert logbook.listed(office) == logbook.listed(watch.session) != []


def test_a_full_riser_gives_live_values_within_twelve_clicks_and_eight_fields(open_window, station, tmp_path):
    window, clicks, fields = open_window(station, acquire=True), [], []

    def click(text):
        clicks.append(text)
        press(window, text)

    def type_in(form, **values):
        fields.extend(values)
        fill_in(form, **values)

    type_in(window.page.form, name="chief", password=PASSWORD, again=PASSWORD)
    click("Create account")
    click("I have written it down")
    click("Open Setup")
    quick = window.page.screens["setup"].quick
    with Simulation(reference_site(), clock=station.clock) as simulation:
        riser = simulation.site[1]
        fields.append("places")
        QTest.keyClicks(quick.places, " ".join(port.source for port in simulation.ports.values()))
        click("Find devices")
        wait(lambda: simulation.send() and not time.sleep(0.1) and quick.table.rows)
        type_in(quick.general, name="PO-01", azimuth_deg=200)
        type_in(quick.pipe, outer_diameter_mm="273,05", wall_mm=25)
        session = window.page.desk.session
        trials.write_calibration(session, tmp_path / "supplier.csv", document_of(riser.fbg.main)["gratings"])
        click("Main loop's calibration…")
        clicks += ["the file", "Open"]
        pick(tmp_path / "supplier.csv")
        wait(quick.main.channels.get)
        click("Save and start")
        wait(lambda: window.page.current == "riser")
        live = Watch(session, simulation, configure=False).run(1)
        settle(window)
        truth = Sea().truth(1, np.array([live.second + 0.25]))
        shown = window.page.screens["riser"].values.values
        assert shown["TOP_PITCH"] == approx(truth.top_pitch_deg[0], abs=0.05)
        assert shown["EFFECTIVE_TENSION"] == approx(truth.effective_tension_kn[0], rel=0.1)
        assert (station.site[1].fbg, station.site[1].pipe, station.site.gps) == (
            riser.fbg,
            riser.pipe,
            simulation.site.gps,
        )
        station.acquisition.stop()
    assert (len(clicks), len(fields)) == (8, 8)
