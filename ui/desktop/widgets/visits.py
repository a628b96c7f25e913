"""Above History's plots: a riser's visits, to jump to."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from app.history.visits import Visit
from app.usecases import ledger
from riser.times import readable
from riser.words import say
from ui.desktop.desk import Desk
from ui.desktop.widgets.basics import STRETCH, Choice, Label, button, row
from ui.desktop.worker import Failed, Latest


def length_text(visit: Visit) -> str:
    hours = (visit.end_s - visit.start_s) / 3600
    if hours < 1:
        return f"{max(1, hours * 60):.0f} min"
    return f"{hours:.1f} h" if hours < 48 else f"{hours / 24:.0f} d"


class VisitBar(QWidget):
    """It takes no room while the riser's data is all one visit."""

    def __init__(self, desk: Desk, failed: Failed, go_to: Callable[[float, float], object]) -> None:
        super().__init__()
        self._desk = desk
        self._go_to = go_to
        self._latest = Latest(desk.worker, self, failed)
        self._number: int | None = None
        self.start_at_last = False  # once, when the visits are known
        self.choice = Choice()
        self._count = Label(tone="dim")
        compare = button(say("Compare visits"), self._compare)
        self.setLayout(row(self.choice, compare, self._count, STRETCH))
        self.choice.activated.connect(lambda: self._jump())
        self.hide()

    def follow(self, number: int | None) -> None:
        self._number = number
        if number is None:
            self.hide()
        else:
            self._latest.ask(partial(ledger.visit_times, self._desk.session, number), self._offer)

    def _offer(self, visits: list[Visit]) -> None:
        names = {
            (visit.start_s, visit.end_s): say(
                "Visit {}: {} UTC, {}", place, readable(visit.start_s)[:16], length_text(visit)
            )
            for place, visit in reversed(list(enumerate(visits, start=1)))
        }
        self.choice.offer({None: say("Go to a visit…"), **names})
        self._count.set(say("The data comes in {} visits.", len(visits)), "dim")
        self.setVisible(len(visits) > 1 and self._number is not None)
        if self.start_at_last and len(visits) > 1:
            self.choice.setCurrentIndex(1)
            self._jump()
        self.start_at_last = False

    def _jump(self) -> None:
        if interval_s := self.choice.get():
            self._go_to(*interval_s)

    def _compare(self) -> None:
        from ui.desktop.screens.fleet import FleetScreen

        self._desk.riser = self._number
        screen = self._desk.show("fleet")
        assert isinstance(screen, FleetScreen)
        screen.tabs.setCurrentWidget(screen.visits)
