"""Make the manual's pictures from the demo: `python -m tests.screenshots`, on a display of 1366×768 or more.

Given a folder, it saves every screen there instead, in both languages and both themes.
"""

import sys
import tempfile
import time
from itertools import product
from pathlib import Path

from app.history.export_rows import ExportOptions
from app.usecases import history, limits, logbook
from simulator.faults import Fault
from tests.desktop import choose, go, press, settle, wait
from tests.harness import ROOT
from ui.cli.demo import demo_session
from ui.desktop.application import make_application
from ui.desktop.screens.analysis import KINDS
from ui.desktop.screens.design import KINDS as DESIGN_KINDS
from ui.desktop.window import Window

IN_MANUAL = ("riser", "limits-0", "history", "import-check", "tid", "commission", "setup-quick", "setup-1")


def tour(window, table, design_too=False):
    """Open every screen and tab in turn, and yield a name for each."""
    yield from _watching(window)
    yield from _designing(window, design_too)
    yield from _bringing_in(window, table)
    yield from _setting_up(window)


def _watching(window):
    for key in ("overview", "riser", "export", "storage", "help"):
        go(window, key)
        yield key
    window.page.lock()
    yield "locked"
    window.page.unlock()
    screen = go(window, "history")
    press(screen, "Two cursors")
    yield "history"
    for kind in screen.pictures:
        choose(screen.kind, kind)
        yield f"history-{kind}"
    for key in ("limits", "logbook", "system", "fleet", "accounts", "import"):
        tabs = go(window, key).tabs
        for index in reversed(range(tabs.count())):
            tabs.setCurrentIndex(index)
            if (key, index) == ("logbook", 1):
                press(tabs, "Compute")
            yield f"{key}-{index}"


def _designing(window, design_too):
    screen = go(window, "design")
    for index, kind in enumerate(DESIGN_KINDS):
        screen.kinds.setCurrentIndex(index)
        if design_too and kind == "cases":  # the one that takes no solver
            press(screen, "Example")
            settle(window)
            press(screen, "Compute")
        yield f"design-{kind}"


def _bringing_in(window, table):
    screen = go(window, "import")
    screen.take([table])
    yield "import-check"
    press(screen, "Import")
    yield "import-report"
    screen = go(window, "tid")
    yield "tid-empty"
    press(screen, "Connect")
    settle(window)
    press(screen, "Download and import")
    yield "tid"
    screen = go(window, "commission")
    press(screen, "Use the samples just recorded")
    yield "commission"
    screen = go(window, "analysis")
    for index, kind in enumerate(KINDS):
        screen.kinds.setCurrentIndex(index)
        press(screen, "Compute")
        yield f"analysis-{kind}"


def _setting_up(window):
    screen = go(window, "setup")
    for index in range(screen.form.tabs.count()):
        screen.form.tabs.setCurrentIndex(index)
        if index == 1:
            screen.form.imu.editor.see(
                ["$PSXN,20,0,0,0,0*3B", "$PSXN,23,3.141,10.427,217.99,0.00"], choose=True
            )
        yield f"setup-{index}"
    for key in ("site", "versions", "quick"):
        screen.show_page(key)
        yield f"setup-{key}"


def main(folder):
    make_application()
    with demo_session() as (session, _, simulation), tempfile.TemporaryDirectory() as scratch:
        simulation.faults[:] = [
            Fault("overload", 1, start_s=simulation.elapsed_s() + 4),
            Fault("fibre-break", 2, "L4"),
            Fault("dead-grating", 2, "H6"),
            Fault("dead-grating", 1, "L2"),
        ]
        table, start_s = Path(scratch) / "contractor.csv", time.time() - 600
        history.export(session, table, 1, start_s, start_s + 60, None, ExportOptions(brazilian=True))
        limits.shelve(session, ["RIG_2_MAIN_WAVELENGTH_H6:faulty"], "ROV", 3600)
        logbook.add(session, "ROV", 1, time.time() - 1500, follow_up=True)
        window = Window(session.station, session, " ")
        window.show()
        wait(lambda: any(state.level == "HH" for state in limits.active(session)))
        for night, code in product((False, True) if folder else (False,), ("en", "pt")):
            if night != window.preferences.night:
                window.toggle_night()
            window.choose_language(code)
            for name in tour(window, table, design_too=bool(folder)):
                settle(window)
                assert window.size().toTuple() == (1366, 768), f"{name} does not fit"
                if folder or name in IN_MANUAL:
                    suffix = "-night" if night else ""
                    window.grab().save(
                        str((folder or ROOT / "docs" / "images") / f"{name}-{code}{suffix}.png")
                    )
        window.close()


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else None)
