"""Live limits, past events, what is shelved or disabled, the log, and the switch of every limit."""

from riser.words import say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.limits.active import ActivePage
from ui.desktop.screens.limits.log import LogPage, PastPage
from ui.desktop.screens.limits.switches import SwitchesPage, UnwatchedPage
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.basics import Notice, column, tabs


class LimitsScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.notice = Notice()
        self.active = ActivePage(desk, self.notice)
        self.past = PastPage(desk, self.notice)
        self.unwatched = UnwatchedPage(desk, self.notice)
        self.log = LogPage(desk, self.notice)
        self.switches = SwitchesPage(desk, self.notice)
        self.tabs = tabs(
            {
                say("Active"): self.active,
                say("Past events"): self.past,
                say("Shelved and disabled"): self.unwatched,
                say("Log"): self.log,
                say("Every limit"): self.switches,
            }
        )
        self.tabs.currentChanged.connect(lambda: self._turn())
        self.setLayout(column(self.tabs, self.notice, margin=10))

    def show_page(self, name: str) -> None:
        self.tabs.setCurrentWidget(
            {"active": self.active, "past": self.past, "unwatched": self.unwatched}[name]
        )

    @property
    def _page(self) -> Screen:
        page = self.tabs.currentWidget()
        assert isinstance(page, Screen)
        return page

    def opened(self) -> None:
        self._page.opened()

    def tick(self, snapshot: Snapshot) -> None:
        self._page.tick(snapshot)

    def _turn(self) -> None:
        self.notice.set("")
        self.opened()
        self.tick(self.desk.snapshot)
