"""One riser's fatigue ledger, with the way on to what did the harm."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from app.usecases import ledger
from riser.errors import Refusal
from riser.times import parse_time
from riser.words import say
from ui.desktop.desk import Desk
from ui.desktop.screens.history import HistoryScreen
from ui.desktop.screens.reporting import ReportScreen
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.basics import STRETCH, Label, button, column, row
from ui.desktop.widgets.dialogs import TABLES, choose_target
from ui.desktop.widgets.pickers import RiserChoice, TimeField

_AROUND_S = 90


class LedgerPage(ReportScreen):
    def __init__(self, desk: Desk, open_visits: Callable[[], object]) -> None:
        super().__init__(desk, say("Choose a riser. Its ledger appears here."))
        self.riser = RiserChoice(desk, retired_too=True)
        self.at = TimeField()
        self._asked: int | None = None
        self._cycle = button(say("See the largest cycle"), self._see_cycle)
        histogram = button(
            say("Export histogram…"), lambda: choose_target(self, "stress-ranges", TABLES, self.export)
        )
        top = row(
            self.riser,
            Label(say("Data before, UTC")),
            self.at,
            button(say("Compute"), self.opened),
            STRETCH,
            histogram,
            self.save,
        )
        onward = row(button(say("Find what changed"), open_visits, "primary"), self._cycle, STRETCH)
        self.setLayout(column(top, self.task, (self.view, 1), onward, margin=10, gap=6))
        self.riser.activated.connect(lambda: self.opened())
        self.at.returnPressed.connect(self.opened)

    def opened(self) -> None:
        self.riser.follow()
        if self.task.busy or self.riser.get() is None:
            return
        self._asked = self.riser.get()
        try:
            self.compute(say("Counting"), partial(ledger.ledger, self.session, self._asked, self.at.time_s()))
        except Refusal as refusal:
            self.clear()
            self.task.notice.fail(refusal)

    def tick(self, snapshot: Snapshot) -> None:
        self.riser.follow()
        if self.riser.get() != self._asked:
            self.opened()

    def _see_cycle(self) -> None:
        """At the hot spot that has most damage."""
        data = self.view.report.data if self.view.report else {}
        spots: list[dict[str, Any]] = [each for each in data.get("hot_spots", ()) if each["largest_cycles"]]
        if not spots:
            self.task.notice.set(say("The ledger has no cycles yet."))
            return
        spot = max(spots, key=lambda each: each["damage_per_year"])
        time_s = parse_time(spot["largest_cycles"][0]["time_utc"])
        names = [spot["tag"]] if spot["tag"] else ["BENDING_MOMENT", "AXIAL_TENSION", "TOP_PITCH", "TOP_ROLL"]
        screen = self.desk.show("history")
        assert isinstance(screen, HistoryScreen)
        screen.look_at([(data["riser"], name) for name in names], time_s - _AROUND_S, time_s + _AROUND_S)

    def export(self, path: Path) -> None:
        if report := self.view.report:
            at_s = parse_time(report.data["at_utc"])
            work = partial(ledger.export_histogram, self.session, report.data["riser"], path, at_s)
            self.task.start(
                say("Exporting"), work, lambda rows: say("Wrote {} {row|rows} to {}.", rows, path)
            )
