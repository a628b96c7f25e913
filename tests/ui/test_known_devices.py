"""The screens ask before a dump goes into another riser."""

from app.usecases import configuration, identities
from simulator.simulation import Simulation
from tests.app.test_identities import sisters
from tests.desktop import answer, choose, click_row, dialog, go, press, settle, wait
from tests.harness import stored


def test_the_tid_screen_and_the_wizard_ask_and_a_device_is_reassigned(admin, clock, open_window):
    configuration.save(admin, sisters())
    identities.assign(admin, "SIM-TID-1", 1, "TID")
    window = open_window(admin.station, admin)
    with Simulation(sisters(), clock=clock) as simulation:
        screen = go(window, "tid")
        screen.source.put(simulation.add_memory("TID")[1])
        screen.computer_clock.setChecked(True)
        press(screen, "Connect")
        wait(lambda: screen.state)
        choose(screen.riser, 2)
        press(screen, "Download and import")
        assert "belonged to Riser 1 (PO-01), not to Riser 2 (PO-02)" in dialog().text()
        answer("Cancel")
    settle(window)
    assert not len(stored(admin, 2))

    wizard = go(window, "import")
    wizard.take(list((admin.station.folder / "dumps").glob("*.nmea")))
    press(wizard, "Import")
    answer("Import")
    wait(lambda: len(stored(admin, 2)) == 600, 120)

    press(go(window, "tid"), "Known devices…")
    click_row(dialog().table, 0)
    choose(dialog().riser, 2)
    answer("Assign")
    wait(lambda: dialog().table.rows[0][2] == "Riser 2 (PO-02)")
