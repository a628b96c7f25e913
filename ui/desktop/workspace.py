"""What a logged-in user sees: the rail, the bars and one screen at a time."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSize, QTimer, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QPushButton, QStackedWidget, QWidget

from app.access import NotAllowed, Session
from app.usecases import accounts, online
from riser.errors import Refusal
from riser.words import joined, message_of, say
from ui.desktop import theme
from ui.desktop.banner import Banner, Reminders
from ui.desktop.desk import Desk, Screen
from ui.desktop.preferences import Preferences
from ui.desktop.screens.accounts import AccountsScreen
from ui.desktop.screens.analysis import AnalysisScreen
from ui.desktop.screens.commission import CommissionScreen
from ui.desktop.screens.design import DesignScreen
from ui.desktop.screens.export import ExportScreen
from ui.desktop.screens.fleet import FleetScreen
from ui.desktop.screens.help import HelpScreen
from ui.desktop.screens.history import HistoryScreen
from ui.desktop.screens.imports import ImportScreen
from ui.desktop.screens.limits import LimitsScreen
from ui.desktop.screens.locked import LockedScreen
from ui.desktop.screens.logbook import LogbookScreen
from ui.desktop.screens.overview import OverviewScreen
from ui.desktop.screens.riser import RiserScreen
from ui.desktop.screens.setup.screen import SetupScreen
from ui.desktop.screens.storage import StorageScreen
from ui.desktop.screens.system import SystemScreen
from ui.desktop.screens.tid import TidScreen
from ui.desktop.snapshot import Feed, Snapshot
from ui.desktop.top_bar import TopBar
from ui.desktop.user_menu import user_button
from ui.desktop.widgets.basics import STRETCH, Label, boxed, button, column, row
from ui.desktop.widgets.dialogs import confirm, tell
from ui.desktop.widgets.task import Task
from ui.desktop.worker import Latest, Worker

SCREENS: dict[str, tuple[str, Callable[[Desk], Screen]]] = {
    "overview": (say("Overview"), OverviewScreen),
    "riser": (say("Riser"), RiserScreen),
    "limits": (say("Limits"), LimitsScreen),
    "logbook": (say("Logbook"), LogbookScreen),
    "system": (say("System"), SystemScreen),
    "fleet": (say("Fleet"), FleetScreen),
    "history": (say("History"), HistoryScreen),
    "analysis": (say("Analysis"), AnalysisScreen),
    "import": (say("Import"), ImportScreen),
    "tid": ("TID", TidScreen),
    "export": (say("Export"), ExportScreen),
    "commission": (say("Commission"), CommissionScreen),
    "design": (say("Design"), DesignScreen),
    "setup": (say("Setup"), SetupScreen),
    "storage": (say("Storage"), StorageScreen),
    "accounts": (say("Accounts"), AccountsScreen),
    "help": (say("Help (F1)"), HelpScreen),
}
_FOLLOWING = ("fleet", "history", "import", "export", "storage")  # read again when any seat changes data
_GROUP_STARTS = ("fleet", "import", "commission", "help")


class Workspace(QWidget):
    ended = Signal()
    night_toggled = Signal()
    language_chosen = Signal(str)
    preference_chosen = Signal(str, object)  # its name, and its new value

    def __init__(self, session: Session, worker: Worker, preferences: Preferences) -> None:
        super().__init__()
        self._feed = Feed(session)
        self._preferences = preferences
        self.desk = Desk(session, worker, Snapshot(session.station.site, session.station.now()), self.open)
        self._latest = Latest(worker, self, self._lost)
        self._may_start = preferences.acquire
        self.screens: dict[str, Screen] = {}
        self._pages = QStackedWidget()
        self._buttons = dict[str, QPushButton]()
        self._current = "overview"
        self.locked: LockedScreen | None = None
        self._user = user_button(self.desk, preferences, self.log_out, self.preference_chosen.emit)
        self._lock = button(say("Lock"), self.lock)
        night = button(say("Day / night"), self.night_toggled.emit, "flat")
        self.top = TopBar(self._toggle_online, night, self._user, self._lock)
        self.banner = Banner(self.desk)
        self.reminders = Reminders(self.desk)
        self._rail = self._make_rail()
        beside_rail = column(self.top, self.banner, self.reminders, (self._pages, 1), gap=0)
        self.setLayout(row(self._rail, (beside_rail, 1), gap=0))
        QShortcut(QKeySequence("F1"), self).activated.connect(lambda: self.open("help"))
        self._shown: object = None
        self._last_change = session.station.last_change
        self._timer = QTimer(self, interval=150)
        self._timer.timeout.connect(self.refresh)
        self._timer.start()
        self.open("riser").grab()  # plots are slow to make and first draw: better now than during the watch
        self.open("overview")
        self._tick(self.desk.snapshot)

    def refresh(self) -> None:
        self._latest.ask(self._feed.take, self._tick)

    def open(self, key: str) -> Screen:
        if key not in self.screens:
            self.screens[key] = SCREENS[key][1](self.desk)
            self._pages.addWidget(self.screens[key])
        screen = self.screens[key]
        if self.locked:
            return screen
        self._current = key
        self._pages.setCurrentWidget(screen)
        self._buttons[key].setChecked(True)
        screen.opened()
        screen.tick(self.desk.snapshot)
        return screen

    @property
    def current(self) -> str:
        """The screen in front, or behind the lock."""
        return self._current

    @property
    def loose_ends(self) -> str:
        """What would be lost with this workspace."""
        unsaved = any(screen.unsaved for screen in self.screens.values())
        busy = any(task.busy for task in self.findChildren(Task))
        return joined(
            " ",
            [
                say("Some changes have not been saved.") if unsaved else "",
                say("Some work is still running.") if busy else "",
            ],
        )

    def lock(self) -> None:
        """Values and limits stay in view. Every screen waits behind, as it was left."""
        self.locked = LockedScreen(self.desk, self.unlock, self.log_out)
        self._pages.addWidget(self.locked)
        self._pages.setCurrentWidget(self.locked)
        self._set_read_only(read_only=True)
        self.locked.opened()
        self.locked.tick(self.desk.snapshot)

    def unlock(self) -> None:
        """Once the password has been checked."""
        locked = self.locked
        self.locked = None
        if locked:
            self._pages.setCurrentWidget(self.screens[self.current])
            self._pages.removeWidget(locked)
            locked.deleteLater()
            self._set_read_only(read_only=False)
            self.screens[self.current].tick(self.desk.snapshot)

    def _set_read_only(self, read_only: bool) -> None:
        self.window().setProperty("locked", read_only)
        for control in (self._user, self._lock, self.top.toggle):
            control.setVisible(not read_only)
        self._rail.setEnabled(not read_only)
        self.banner.read_only = read_only
        self.banner.put(self.desk.snapshot)

    def log_out(self) -> None:
        """Nothing of the station stays in view (6.10.14)."""

        def leave() -> None:
            self._timer.stop()
            self.desk.worker.run(
                self,
                partial(accounts.log_out, self.desk.session),
                lambda _: self.ended.emit(),
                lambda _: self.ended.emit(),
            )

        if self.loose_ends:
            confirm(self, self.loose_ends, say("Log out anyway"), leave)
        else:
            leave()

    def _tick(self, snapshot: Snapshot) -> None:
        self.desk.snapshot = snapshot
        self.banner.put(snapshot)
        self.reminders.put(snapshot)
        self.top.put(snapshot)
        # Online, a screen is drawn when the sampler has finished its second, not while it works on it.
        moment = (
            snapshot.live.second if snapshot.live and snapshot.fresh else int(snapshot.now_s),
            snapshot.live is None,
            snapshot.limits,
            snapshot.shelves,
            id(snapshot.site),
            snapshot.disconnected,
            snapshot.fresh,
        )
        if moment != self._shown:
            self._shown = moment
            (self.locked or self.screens[self.current]).tick(snapshot)
        if self._last_change != self.desk.session.station.last_change:
            self._last_change = self.desk.session.station.last_change
            if self.current in _FOLLOWING:
                self.screens[self.current].opened()
        if self._may_start and any(
            r.number not in self.desk.session.station.disconnected for r in snapshot.site.in_service
        ):
            self._may_start = False
            self._run(online.start)

    def _lost(self, refusal: Refusal) -> None:
        if isinstance(refusal, NotAllowed):
            self._timer.stop()
            self.ended.emit()
        else:
            self._tick(replace(self.desk.snapshot, fresh=False))

    def _toggle_online(self) -> None:
        def choose(acquire: bool) -> None:
            self._preferences.acquire = acquire
            self._may_start = False
            self._preferences.save(self.desk.session.station.folder)
            self._run(online.start if acquire else online.stop)

        if self.desk.snapshot.live:
            confirm(
                self,
                say("Stop online mode? Nothing will be recorded or checked against limits."),
                say("Stop"),
                lambda: choose(acquire=False),
            )
        else:
            choose(acquire=True)

    def _run(self, use_case: Callable[[Session], None]) -> None:
        self.desk.worker.run(
            self,
            partial(use_case, self.desk.session),
            lambda _: None,
            lambda refusal: tell(self, message_of(refusal)),
        )

    def _make_rail(self) -> QWidget:
        logo = Label()
        logo.setPixmap(theme.logo(96))
        logo.setScaledContents(True)
        logo.setFixedSize(26, 26)
        layout = column(row(logo, Label("RRMS", "title"), STRETCH, margin=12), gap=0)
        for key, (title, _) in SCREENS.items():
            made = button(joined("", ["  ", title]), partial(self.open, key))
            self._buttons[key] = made
            made.setIcon(theme.icon(key))
            made.setIconSize(QSize(18, 18))
            made.setCheckable(True)
            made.setAutoExclusive(True)
            if key in _GROUP_STARTS:
                layout.addStretch(20 if key == "help" else 1)
            layout.addWidget(made)
        rail = boxed(layout, "rail")
        rail.setFixedWidth(160)
        return rail
