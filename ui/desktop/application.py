"""Start the desktop, and make sure that no error goes unseen."""

import gc
import logging
import signal
import sys
import time
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import Qt, QTimer, qInstallMessageHandler
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication, QMessageBox

from app.access import Session
from app.host.logs import as_refusal, log_to
from app.office import places
from app.office.places import Place
from app.opcua.gateway import standing_by
from app.station import Station
from riser.errors import Refusal
from riser.words import message_of, say
from ui.desktop import language, preferences, theme
from ui.desktop.place import NEXT_PLACE
from ui.desktop.rescue import rescue
from ui.desktop.widgets.dialogs import message_box
from ui.desktop.window import Window
from ui.desktop.workspace import Workspace

_error_box: list[QMessageBox] = []


def make_application() -> QApplication:
    application = QApplication.instance() or QApplication(["RRMS"])
    assert isinstance(application, QApplication)
    if not application.styleSheet():
        application.setStyle("Fusion")
    application.setFont(theme.font())
    application.setWindowIcon(QIcon(theme.logo(128)))
    return application


def report_error(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    """A windowed program has no console, so an error goes to the log file and to a dialog."""
    if not isinstance(error, Exception):
        return
    message = message_of(as_refusal(error))
    logging.getLogger(__name__).error("%s", message)
    # One at a time: an error in a timer would otherwise bury the screen.
    if not any(box.isVisible() for box in _error_box):
        _error_box[:] = [message_box(None, message)]
        _error_box[0].setWindowFlag(Qt.WindowType.WindowStaysOnTopHint)
        _error_box[0].setModal(False)
        _error_box[0].show()


def report_fatal_error(error: Exception) -> None:
    make_application()
    report_error(type(error), error, error.__traceback__)
    _error_box[0].exec()


def open_folder(folder: Place) -> None:
    """Or the office's server; and after it, any other place that is chosen in the log-in window."""
    application = make_application()
    chosen = preferences.load(places.folder_of(folder))
    language.use(chosen.language or language.system_language())
    theme.apply(application, chosen.night)
    log_to(places.folder_of(folder))
    sys.excepthook = report_error
    place: Place | None = folder
    logged = {places.folder_of(folder)}
    while place and (station := rescue(place)):
        if station.folder not in logged:
            logged.add(station.folder)
            log_to(station.folder)
        with station, standing_by(station):
            place = run(station)


def run(
    station: Station, session: Session | None = None, simulated: str = "", seconds: float | None = None
) -> Place | None:
    """Return where to go next, if the window closed for that."""
    application = make_application()
    sys.excepthook = report_error
    sys.setswitchinterval(0.0003)  # drawing lets go of Python at every Qt call, and must get it back soon
    if station.database.server:  # a seat has no sensors, and starts online mode only when asked
        preferences.load(station.folder).model_copy(update={"acquire": False}).save(station.folder)
    window = Window(station, session, simulated)
    room = application.primaryScreen().availableSize()
    if room.width() <= 1400 or room.height() <= 800:
        window.showMaximized()
    else:
        window.show()
    gc.freeze()  # what is loaded by now stays, and need not slow every collection
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: window.close_now())
    if seconds:
        QTimer.singleShot(int(1000 * seconds), window, window.close_now)
    application.exec()
    window.worker.close()
    place: Place | None = window.property(NEXT_PLACE)
    return place


def save_dashboard(session: Session, path: Path) -> None:
    """A picture of the first riser's screen, with no display."""
    # The off-screen platform warns of every window feature it lacks, which is no news for the console.
    qInstallMessageHandler(lambda _kind, _context, text: logging.getLogger(__name__).debug("Qt: %s", text))
    application = make_application()
    window = Window(session.station, session, " ")
    window.show()
    assert isinstance(window.page, Workspace)
    window.page.open("riser")
    for _ in range(100):
        application.processEvents()
        time.sleep(0.015)
    saved = window.grab().save(str(path))
    window.close()
    if not saved:
        raise Refusal(say("Cannot write {}. Check that its folder exists and may be written to.", path))
