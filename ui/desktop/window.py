"""The one window. Acquisition and the horn belong to it, so they outlast any log-in."""

import sys
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QWidget

from app.access import Session
from app.station import Station
from app.usecases import limits, online
from riser import habits
from riser.words import joined, say, tr
from ui.desktop import language, preferences, theme
from ui.desktop.gate import Gate
from ui.desktop.preset import offer_preset
from ui.desktop.widgets.basics import Label, Notice, boxed, column, scrolled
from ui.desktop.widgets.dialogs import confirm
from ui.desktop.worker import Latest, Worker
from ui.desktop.workspace import Workspace

_LEAST_ROOM = QSize(1280, 650)  # that every screen fits: 1920×1080 at 150%, less the task bar


def _within(content: QWidget, room: QSize) -> QWidget:
    """On a smaller display, such as 1366×768 at 150%, it scrolls, so that no button lies out of reach."""
    needed = room.expandedTo(_LEAST_ROOM)
    if needed == room or QApplication.platformName() == "offscreen":
        return content
    content.setFixedSize(needed)
    return scrolled(content)


def sound_horn() -> None:
    if sys.platform == "win32":
        import winsound

        winsound.PlaySound("SystemHand", winsound.SND_ALIAS | winsound.SND_ASYNC)
    else:
        QApplication.beep()


class Window(QMainWindow):
    def __init__(self, station: Station, session: Session | None = None, simulated: str = "") -> None:
        """`simulated` is the demo's hint for logging in again."""
        super().__init__()
        self.station = station
        self.worker = Worker(self)
        self._simulated = simulated
        self.preferences = preferences.load(station.folder)
        self.horn_blasts = 0
        self.may_close = bool(simulated)
        self.page: QWidget = QWidget()
        self._stripe = Label()
        self._stripe.setObjectName("simulated")
        self._stripe.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.trouble = Notice()  # of the office's server: what the screens show may be old
        self.trouble.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._frame = column(self._stripe, self.trouble, gap=0)
        self.setCentralWidget(_within(boxed(self._frame), self.screen().availableSize()))
        self._stripe.setVisible(bool(simulated))
        self._dress()
        # A failing database shows on the screens that need it.
        self._refresh = Latest(self.worker, self, lambda _: None)
        self._timer = QTimer(self, interval=1000)
        self._timer.timeout.connect(self._keep_watch)
        self._timer.start()
        self.resize(1366, 768)
        if session:
            self._enter(session)
        else:
            self._show_gate()

    def _dress(self) -> None:
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        language.use(self.preferences.language or language.system_language())
        habits.use(replace(habits.in_use(), tonnes=self.preferences.tonnes, zone=self.preferences.zone))
        theme.apply(application, self.preferences.night)
        self.setWindowTitle(tr("RRMS – Rigid riser monitoring"))
        self._stripe.set(say("SIMULATED – these values come from the simulator, not from a riser"))

    def _put(self, page: QWidget) -> None:
        self.setProperty("locked", False)
        self.page.hide()
        self.page.deleteLater()
        self.page = page
        self._frame.addWidget(page, 1)

    def _show_gate(self) -> None:
        gate = Gate(self.station, self.worker, self._simulated)
        self._put(gate)
        gate.entered.connect(self._enter)
        gate.language_chosen.connect(self.choose_language)
        gate.form.editors["name"].setFocus()

    def _enter(self, session: Session, first_start: bool = False) -> Workspace:
        workspace = Workspace(session, self.worker, self.preferences)
        self._put(workspace)
        workspace.ended.connect(self._show_gate)
        workspace.night_toggled.connect(self.toggle_night)
        workspace.language_chosen.connect(self.choose_language)
        workspace.preference_chosen.connect(self.choose)
        if first_start:
            offer_preset(workspace, workspace.desk)
        return workspace

    def toggle_night(self) -> None:
        self.preferences.night = not self.preferences.night
        self.preferences.save(self.station.folder)
        self._dress()

    def choose_language(self, code: str) -> None:
        self.choose("language", "pt" if code == "pt" else "en")

    def choose(self, preference: str, value: object) -> None:
        """The screens are made again, in the new language, units or time."""
        page = self.page

        def change() -> None:
            setattr(self.preferences, preference, value)
            self.preferences.save(self.station.folder)
            self._dress()
            if isinstance(page, Workspace):
                self._enter(page.desk.session).open(page.current)
            else:
                self._show_gate()

        if isinstance(page, Workspace) and page.loose_ends:
            confirm(self, page.loose_ends, say("Change it anyway"), change)
        else:
            change()

    def _keep_watch(self) -> None:
        self._refresh.ask(partial(online.refresh, self.station), lambda _: None)
        self.trouble.set(self.station.trouble if self.station.database.server else "", "error")
        due = limits.horn_is_due(self.station)
        if due:
            self.horn_blasts += 1
            sound_horn()
        if not isinstance(self.page, Gate):
            return
        if due:
            self.page.state.set(
                say("{} A limit awaits acknowledgment. Log in.", theme.SHAPES["high"]), "high"
            )
        else:
            self.page.state.set(say("Online mode is running.") if self.station.acquisition else "", "dim")

    def closeEvent(self, event: QCloseEvent) -> None:
        stopping = (
            say("Online mode is running. Closing stops the recording and the limits.")
            if self.station.acquisition
            else ""
        )
        question = joined(" ", [stopping, self.page.loose_ends if isinstance(self.page, Workspace) else ""])
        if question and not self.may_close:
            event.ignore()
            confirm(self, question, say("Close RRMS"), self.close_now)
        else:
            self._timer.stop()
            self.worker.close()

    def close_now(self) -> None:
        self.may_close = True
        QTimer.singleShot(0, self, self.close)
