"""What a locked window shows: the values and the live limits, with nothing to press but the way back in."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from app.usecases import accounts
from riser.errors import Refusal
from riser.words import say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.limits.active import ActiveTable
from ui.desktop.screens.overview import OverviewScreen
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.basics import Label, Notice, button, card, column, row
from ui.desktop.widgets.forms import TextField


class LockedScreen(Screen):
    def __init__(self, desk: Desk, unlocked: Callable[[], object], log_out: Callable[[], object]) -> None:
        super().__init__(desk)
        self._unlocked = unlocked
        self.password = TextField(say("Password"), secret=True, width=180)
        self.notice = Notice()
        self._unlock = button(say("Unlock"), self._try, "primary")
        self.password.returnPressed.connect(self._unlock.click)
        self.overview = OverviewScreen(replace(desk, show=lambda _: self), pictures=False)
        self.limits = ActiveTable()
        self.limits.setFixedHeight(135)
        who = Label(
            say("Locked by {}. Values and limits are read-only.", self.session.user), "heading", wrap=True
        )
        way_in = card(
            "", row((who, 1), self.password, self._unlock, button(say("Log out"), log_out)), self.notice
        )
        self.setLayout(column(way_in, (self.overview, 1), self.limits, margin=10, gap=0))

    def opened(self) -> None:
        self.notice.set("")
        self.password.setFocus()

    def tick(self, snapshot: Snapshot) -> None:
        self.overview.desk.snapshot = snapshot
        self.overview.tick(snapshot)
        self.limits.show_limits(snapshot)

    def _try(self) -> None:
        check = partial(accounts.log_in, self.session.station, self.session.user, self.password.text())
        self.password.clear()
        self._unlock.setEnabled(False)
        self.desk.worker.run(self, check, lambda _: self._accepted(), self._refused)

    def _accepted(self) -> None:
        self._unlock.setEnabled(True)
        self._unlocked()

    def _refused(self, refusal: Refusal) -> None:
        self._unlock.setEnabled(True)
        self.notice.fail(refusal)
