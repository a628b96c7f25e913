"""The Fleet screen and History's visits, on the demo's two years."""

import re

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from pytest import approx
from python_calamine import CalamineWorkbook

from app.usecases import configuration, exclusions, history, ledger
from riser.words import local
from simulator import past
from simulator.simulation import demo_site
from tests.desktop import choose, click_row, fill_in, go, pick, press, settle, texts, wait
from tests.harness import T0, active, at_sea


@pytest.fixture
def two_years(admin, monkeypatch):
    """The demo's dives, without the hours of today that bring it to enough data for a verdict."""
    monkeypatch.setattr("analysis.life.LEAST_HOURS", 3)
    configuration.save(admin, past.with_fatigue(demo_site(), T0))
    for riser in admin.station.site.riser:
        for dive in past.dives(riser, T0):
            history.store_raw(admin, riser.number, dive)
    return admin


def test_the_fleet_table_leads_to_the_cause_in_three_clicks(two_years, open_window, tmp_path):
    window = open_window(two_years.station, two_years)
    screen = go(window, "fleet")
    table = screen.fleet.table
    assert [row[1] for row in table.rows] == ["ageing too fast", "within design", "within design, inferred"]
    assert list(active(two_years)) == ["RIG_2_FATIGUE:ageing"]
    click_row(table, 0)
    settle(window)
    assert "Life is being used faster than designed at Top joint" in texts(screen.ledger)
    press(screen, "Find what changed")
    wait(lambda: "a current may be making the riser vibrate" in texts(screen.visits))
    assert screen.visits.view.report.data["visits"][1]["natural_period_s"] == approx(6.7, abs=0.2)

    visit = ledger.visit_times(two_years, 2)[-1]
    press(screen, "See it in History")
    settle(window)
    shown = window.page.screens["history"]
    assert shown.trends.interval_s == approx((visit.start_s, visit.end_s), abs=60)

    exclusions.add(two_years, 2, visit.start_s, visit.start_s + 60, "ROV")
    go(window, "fleet").tabs.setCurrentWidget(screen.fleet)
    settle(window)
    header = table.horizontalHeader()
    QTest.mouseClick(header.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(header.sectionSize(0) // 2, 5))
    assert [row[0][0] for row in table.rows] == ["1", "2", "3"]
    press(screen, "Export table…")
    pick(tmp_path / "fleet.xlsx")
    wait((tmp_path / "fleet.xlsx").exists)
    rows = CalamineWorkbook.from_path(tmp_path / "fleet.xlsx").get_sheet_by_index(0).to_python()
    assert [row[0] for row in rows] == ["Riser", 1, 2, 3] and rows[2][2] == "ageing too fast"

    settle(window)  # or it would ask about the export that is still ending
    window.choose_language("pt")
    screen = go(window, "fleet")
    cells = [local(cell) for row in wait(lambda: screen.fleet.table.rows) for cell in row]
    assert [cell for cell in cells if re.search(r"[0-9]\.[0-9]|[0-9]{4}-", cell)] == []


def test_history_opens_on_the_last_visit_and_jumps_to_another(admin, open_window):
    for start_s in (T0 - 90 * 86_400, T0 - 86_400):
        at_sea(admin, 120, start_s=start_s)
    window = open_window(admin.station, admin)
    screen = go(window, "history")
    assert screen.trends.interval_s == approx((T0 - 86_400, T0 - 86_400 + 120), abs=15)
    choose(screen.visits.choice, (T0 - 90 * 86_400, T0 - 90 * 86_400 + 120))
    assert screen.trends.interval_s[0] == approx(T0 - 90 * 86_400, abs=15)
    press(screen, "Compare visits")
    wait(lambda: "the two visits" in texts(window.page.screens["fleet"]))

    page = window.page.screens["fleet"].visits
    assert "have changed" not in texts(page)
    exclusions.add(admin, 1, T0 - 86_400, T0 - 86_390, "ROV")
    page.check_report()
    wait(lambda: "have changed since this report" in texts(page))


def test_setup_keeps_a_design_life_and_an_imported_table(session, open_window, tmp_path):
    (tmp_path / "Touchdown.csv").write_text("Period (s);MPa/deg\n6;30,5\n16;10\n")
    window = open_window(session.station, session)
    form = go(window, "setup").form
    part = form.fatigue
    form.tabs.setCurrentWidget(part)
    fill_in(part.form, installed="2024-06-01", design_life_years=30)
    press(part, "Import the row's table…")
    pick(tmp_path / "Touchdown.csv")
    wait(lambda: "Read 2 periods" in texts(part))
    press(form, "Save")
    riser = wait(lambda: session.station.site[1].fatigue and session.station.site[1])
    assert (str(riser.fatigue.installed), riser.fatigue.dff) == ("2024-06-01", 10)
    assert [(spot.tag, spot.transfer) for spot in riser.hot_spot] == [("TOP_PITCH", ((6, 30.5), (16, 10)))]


def test_setup_takes_and_shows_the_day_of_installation_in_the_readers_order(session, open_window):
    window = open_window(session.station, session)
    window.choose_language("pt")
    form = go(window, "setup").form
    form.tabs.setCurrentWidget(form.fatigue)
    fill_in(form.fatigue.form, installed="1/6/2024", design_life_years=30)
    press(form, "Save")
    basis = wait(lambda: session.station.site[1].fatigue)
    settle(window)
    assert str(basis.installed) == "2024-06-01"
    assert form.fatigue.form.editors["installed"].text() == "01/06/2024"


def test_the_list_of_visits_gives_tension_in_tonnes_to_a_reader_who_asks(admin, open_window):
    at_sea(admin, 120, start_s=T0 - 86_400)
    window = open_window(admin.station, admin)
    window.choose("tonnes", value=True)
    screen = go(window, "fleet")
    screen.tabs.setCurrentWidget(screen.visits)
    table = screen.visits.table
    (cells,) = wait(lambda: table.rows)
    assert table.model().headerData(4, Qt.Orientation.Horizontal) == "Mean effective tension, tf"
    assert float(cells[4]) == approx(ledger.visits(admin, 1)[0].tension_kn / 9.80665, abs=0.05)
