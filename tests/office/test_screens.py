"""A seat's window."""

from PySide6.QtCore import QTimer

from app.office import places
from app.usecases import imports, limits
from tests.desktop import dialog, fill_in, go, press, texts, wait
from tests.harness import write_csv
from ui.desktop.place import NEXT_PLACE
from ui.desktop.rescue import rescue


def test_the_server_is_chosen_in_the_log_in_window(
    admin, new_vessel, open_window, cluster, a_keyring, monkeypatch
):
    monkeypatch.delenv("PGPASSWORD")
    window = open_window(new_vessel().station)
    press(window, "Change…")
    chooser = dialog()
    fill_in(chooser.form, url=admin.station.place, password="wrong", keep=True)
    press(chooser, "Connect")
    wait(lambda: "authentication failed" in texts(chooser))
    assert places.usual_place() == places.default_folder()
    fill_in(chooser.form, password=cluster.password)
    press(chooser, "Connect")
    wait(lambda: not window.isVisible())
    assert window.property(NEXT_PLACE) == places.usual_place() == admin.station.place
    assert list(a_keyring.entries.values()) == [cluster.password]


def test_a_window_follows_other_seats_and_says_when_the_server_is_away(
    fleet, new_seat, open_window, cluster, tmp_path
):
    window, other = open_window(fleet.station, fleet), new_seat()
    storage = go(window, "storage")
    assert "Nothing is evicted" in texts(storage) and not storage.campaign_risers.rows
    imports.import_files(other, [write_csv(tmp_path / "a.csv", AXIAL_TENSION=[4600.0] * 5)], 1)
    limits.acknowledge(other, list(other.station.limits))
    wait(lambda: storage.campaign_risers.rows)
    wait(lambda: [state.acknowledged_by for state in window.page.desk.snapshot.limits] == ["chief"])
    cluster.stop()
    try:
        wait(lambda: "cannot be reached" in window.trouble.text())
    finally:
        cluster.start()
    wait(lambda: not window.trouble.text())


def test_a_server_that_refuses_at_the_start_says_why_and_offers_the_folder(admin, open_window, monkeypatch):
    monkeypatch.delenv("PGPASSWORD")
    said = []

    def use_the_folder():
        said.append(texts(chooser := dialog()))
        press(chooser, "Use this computer's folder")

    QTimer.singleShot(0, use_the_folder)
    with rescue(places.place_of(str(admin.station.place))) as station:
        assert station.place == places.default_folder() and "no password supplied" in said[0]
