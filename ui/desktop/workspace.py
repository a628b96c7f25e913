"""What a logged-in user sees: the rail, the bars and one screen at a time."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSize, QTimer, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QMenu, QPushButton, QStackedWidget, QWidget

from app.access import NotAllowed, Session
from app.usecases import accounts, online
from riser.errors import Refusal
from riser.words import joined, message_of, say, tr
from ui.desktop import theme
from ui.desktop.desk import Desk, Screen
from ui.desktop.language import LANGUAGES
from ui.desktop.preferences import Preferences
from ui.desktop.screens.accounts import AccountsScreen, change_own_password
from ui.desktop.screens.analysis import AnalysisScreen
from ui.desktop.screens.commission import CommissionScreen
from ui.desktop.screens.design import DesignScreen
from ui.desktop.screens.export import ExportScreen
from ui.desktop.screens.fleet import FleetScreen
from ui.desktop.screens.help import HelpScreen
from ui.desktop.screens.history import HistoryScreen
from ui.desktop.screens.imports import ImportScreen
from ui.desktop.screens.limits import LimitsScreen
from ui.desktop.screens.overview import OverviewScreen
from ui.desktop.screens.riser import RiserScreen
from ui.desktop.screens.setup.screen import SetupScreen
from ui.desktop.screens.storage import StorageScreen
from ui.desktop.screens.system import SystemScreen
from ui.desktop.screens.tid import TidScreen
from ui.desktop.snapshot import Feed, Snapshot
from ui.desktop.top_bar import Banner, TopBar
from ui.desktop.vocabulary import ROLE_WORDS
from ui.desktop.widgets.basics import STRETCH, Label, boxed, button, caption, column, row
from ui.desktop.widgets.dialogs import confirm, tell
from ui.desktop.widgets.task import Task
from ui.desktop.worker import Latest, Worker

SCREENS: dict[str, tuple[str, Callable[[Desk], Screen]]] = {
    "overview": (say("Overview"), OverviewScreen),
    "riser": (say("Riser"), RiserScreen),
    "limits": (say("Limits"), LimitsScreen),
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

    def __init__(self, session: Session, worker: Worker, preferences: Preferences) -> None:
        super().__init__()
        self._feed, self._preferences = Feed(session), preferences
        self.desk = Desk(session, worker, Snapshot(session.station.site, session.station.now()), self.open)
        self._latest, self._may_start = Latest(worker, self, self._lost), preferences.acquire
        self.screens: dict[str, Screen] = {}
        self._pages, self._buttons = QStackedWidget(), dict[str, QPushButton]()
        night, lock = (
            button(say("Day / night"), self.night_toggled.emit, "flat"),
            button(say("Lock"), self.lock),
        )
        self.top, self.banner = (
            TopBar(self._toggle_online, night, self._user_button(), lock),
            Banner(self.desk),
        )
        self.setLayout(row(self._rail(), (column(self.top, self.banner, (self._pages, 1), gap=0), 1), gap=0))
        QShortcut(QKeySequence("F1"), self).activated.connect(lambda: self.open("help"))
        self._shown: object = None
        self._last_change = session.station.last_change
        self._timer = QTimer(self, interval=150)
        self._timer.timeout.connect(lambda: self._latest.ask(self._feed.take, self._tick))
        self._timer.start()
        self.open("riser").grab()  # plots are slow to make and first draw: better now than during the watch
        self.open("overview")
        self._tick(self.desk.snapshot)

    def open(self, key: str) -> Screen:
        if key not in self.screens:
            self.screens[key] = SCREENS[key][1](self.desk)
            self._pages.addWidget(self.screens[key])
        self._pages.setCurrentWidget(screen := self.screens[key])
        self._buttons[key].setChecked(True)
        screen.opened()
        screen.tick(self.desk.snapshot)
        return screen

    @property
    def current(self) -> str:
        return next(key for key, screen in self.screens.items() if screen is self._pages.currentWidget())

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
        def leave() -> None:
            self._timer.stop()
            self.desk.worker.run(
                self,
                partial(accounts.log_out, self.desk.session),
                lambda _: self.ended.emit(),
                lambda _: self.ended.emit(),
            )

        if self.loose_ends:
            confirm(self, self.loose_ends, say("Lock anyway"), leave)
        else:
            leave()

    def _tick(self, snapshot: Snapshot) -> None:
        self.desk.snapshot = snapshot
        self.banner.put(snapshot)
        self.top.put(snapshot)
        # Online, a screen is drawn when the sampler has finished its second, not while it works on it.
        moment = (
            snapshot.live.second if snapshot.live and snapshot.fresh else int(snapshot.now_s),
            snapshot.live is None,
            snapshot.limits,
            id(snapshot.site),
            snapshot.disconnected,
            snapshot.fresh,
        )
        if moment != self._shown:
            self._shown = moment
            self.screens[self.current].tick(snapshot)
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
            self._preferences.acquire, self._may_start = acquire, False
            self._preferences.save(self.desk.session.station.folder)
            self._run(online.start if acquire else online.stop)

        if self.desk.snapshot.live:
            confirm(
                self,
                say("Stop online mode? Nothing will be recorded or checked against limits."),
                say("Stop"),
                lambda: choose(False),
            )
        else:
            choose(True)

    def _run(self, use_case: Callable[[Session], None]) -> None:
        self.desk.worker.run(
            self,
            partial(use_case, self.desk.session),
            lambda _: None,
            lambda refusal: tell(self, message_of(refusal)),
        )

    def _user_button(self) -> QPushButton:
        account = self.desk.session.account
        made = QPushButton(caption(say("{}, {}", account.name, ROLE_WORDS[account.role])))
        made.setProperty("kind", "flat")
        made.setMenu(menu := QMenu(made))
        menu.addAction(tr("Change my password…"), lambda: change_own_password(self, self.desk))
        menu.addAction(tr("Change user"), self.lock)
        menu.addSeparator()
        for code, name in LANGUAGES.items():
            menu.addAction(name, partial(self.language_chosen.emit, code))
        return made

    def _rail(self) -> QWidget:
        logo = Label()
        logo.setPixmap(theme.logo(96))
        logo.setScaledContents(True)
        logo.setFixedSize(26, 26)
        layout = column(row(logo, Label("RRMS", "title"), STRETCH, margin=12), gap=0)
        for key, (title, _) in SCREENS.items():
            self._buttons[key] = made = button(joined("", ["  ", title]), partial(self.open, key))
            made.setIcon(theme.icon(key))
            made.setIconSize(QSize(18, 18))
            made.setCheckable(True)
            made.setAutoExclusive(True)
            if key in _GROUP_STARTS:
                layout.addStretch(20 if key == "help" else 1)
            layout.addWidget(made)
        rail = boxed(layout, "rail")
        rail.setFixedWidth(152)
        return rail
