"""The fleet in one table and, behind it, each riser's ledger, visits and transfer tables."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QModelIndex, Qt

from app.reports.fleet import COLUMNS, Entry
from app.usecases import ledger
from riser.report import SIMULATED
from riser.times import readable
from riser.words import joined, say
from ui.desktop import theme
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.ledger import LedgerPage
from ui.desktop.screens.transfer import TransferPage
from ui.desktop.screens.visits import VisitsPage
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.basics import Label, button, column, hint, row, tabs
from ui.desktop.widgets.dialogs import choose_target
from ui.desktop.widgets.table import ListTable
from ui.desktop.widgets.task import Task

_FILES = {".xlsx": say("Excel workbooks"), ".csv": say("CSV files")}
_FATIGUE = 1  # the column that it is first sorted by, worst on top
_REFRESH_S = 60


class FleetPage(Screen):
    def __init__(self, desk: Desk, open_ledger: Callable[[], object]) -> None:
        super().__init__(desk)
        self._open_ledger = open_ledger
        self._entries: list[Entry] = []
        self._loaded_s = 0.0
        self.task = Task(desk.worker)
        self._about = Label(tone="dim")
        self._simulated = Label()
        self.table = ListTable([each.title for each in COLUMNS], say("No riser is in service yet"))
        header = self.table.horizontalHeader()
        header.setSortIndicator(_FATIGUE, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.sortIndicatorChanged.connect(lambda *_: self._show())
        self.table.clicked.connect(self._open)
        self.table.activated.connect(self._open)
        export = button(say("Export table…"), lambda: choose_target(self, "fleet", _FILES, self.export))
        top = row((hint(say("Click a riser for its ledger, or a heading to sort.")), 1), export)
        meaning = hint(
            say(
                "Life is that of the riser's worst hot spot, extrapolated from the time with data. "
                "Angle and sensors are those at the end of the last visit."
            )
        )
        bottom = row((meaning, 1), self._about)
        self.setLayout(column(top, self._simulated, self.task, (self.table, 1), bottom, margin=10, gap=6))

    def opened(self) -> None:
        if not self.task.busy:
            self._loaded_s = self.desk.snapshot.now_s
            self.task.start(say("Counting"), partial(ledger.fleet, self.session), self._take)

    def tick(self, snapshot: Snapshot) -> None:
        if snapshot.now_s - self._loaded_s > _REFRESH_S:
            self.opened()

    def _take(self, entries: list[Entry]) -> None:
        self._entries = entries
        self._simulated.set(SIMULATED, "medium")
        self._simulated.setVisible(any(entry.simulated for entry in entries))
        self._about.set(say("As of {} UTC", readable(entries[0].now_s)[:16]) if entries else "", "dim")
        self._show()

    def _sorted(self) -> list[Entry]:
        """Those without a value come last, either way."""
        header = self.table.horizontalHeader()
        order = COLUMNS[header.sortIndicatorSection()].order
        known = [entry for entry in self._entries if order(entry) is not None]
        falling = header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
        known.sort(key=order, reverse=falling)
        return known + [entry for entry in self._entries if order(entry) is None]

    def _show(self) -> None:
        entries = self._sorted()
        rows = [[each.text(entry) for each in COLUMNS] for entry in entries]
        for cells, entry in zip(rows, entries, strict=True):
            cells[0] = joined(" ", [cells[0], theme.SHAPES.get(entry.tone, "")])
        tones = [[each.tone(entry) for each in COLUMNS] for entry in entries]
        self.table.put(rows, tones, [entry.riser.number for entry in entries])

    def _open(self, index: QModelIndex) -> None:
        self.desk.riser = self._sorted()[index.row()].riser.number
        self._open_ledger()

    def export(self, path: Path) -> None:
        entries = self._sorted()
        self.task.start(
            say("Saving"),
            lambda _: ledger.export_fleet(self.session, entries, path),
            lambda _: say("Wrote {}.", path),
        )


class FleetScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.visits = VisitsPage(desk)
        self.transfer = TransferPage(desk)
        self.ledger = LedgerPage(desk, lambda: self.tabs.setCurrentWidget(self.visits))
        self.fleet = FleetPage(desk, lambda: self.tabs.setCurrentWidget(self.ledger))
        self._pages: dict[str, Screen] = {
            say("Fleet"): self.fleet,
            say("Fatigue ledger"): self.ledger,
            say("Visits"): self.visits,
            say("Transfer table"): self.transfer,
        }
        self.tabs = tabs(self._pages)
        self.tabs.currentChanged.connect(lambda: self.opened())
        self.setLayout(column(self.tabs, margin=10))

    @property
    def _page(self) -> Screen:
        return list(self._pages.values())[self.tabs.currentIndex()]

    def opened(self) -> None:
        self._page.opened()

    def tick(self, snapshot: Snapshot) -> None:
        self._page.tick(snapshot)
