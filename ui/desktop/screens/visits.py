"""A riser's visits, and two of them side by side."""

from functools import partial

from app.reports.visits import Findings, telling_pair
from app.usecases import ledger
from riser import habits
from riser.times import readable
from riser.words import figure, say
from ui.desktop.desk import Desk
from ui.desktop.screens.history import HistoryScreen
from ui.desktop.screens.reporting import ReportScreen
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.basics import button, column, hint, row
from ui.desktop.widgets.pickers import RiserChoice
from ui.desktop.widgets.table import ListTable
from ui.desktop.widgets.visits import length_text

_MOST_ROWS = 9


def _header() -> list[str]:
    tonnes = habits.in_use().tonnes
    return [
        say("Visit"),
        say("From, UTC"),
        say("Duration"),
        say("Mean top angle, deg"),
        say("Mean effective tension, tf") if tonnes else say("Mean effective tension, kN"),
        say("Natural period, s"),
        say("Damage a year"),
        say("Hot spot"),
    ]


def _tension(kilonewtons: float | None) -> str:
    if kilonewtons is not None and habits.in_use().tonnes:
        return figure(kilonewtons / habits.KN_PER_TF, ".1f")
    return _figure(kilonewtons, ".0f")


def _figure(value: float | None, form: str) -> str:
    return "–" if value is None else figure(value, form)


def _cells(place: int, found: Findings) -> list[str]:
    worst = found.worst or "–"
    return [
        str(place),
        readable(found.visit.start_s)[:16],
        length_text(found.visit),
        _figure(found.angle_deg, ".2f"),
        _tension(found.tension_kn),
        _figure(found.period_s, ".1f"),
        _figure(found.worst_rate, ".3g"),
        say("{}, inferred", worst) if worst in found.inferred else worst,
    ]


class VisitsPage(ReportScreen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, say("Select two visits, and press Compare."))
        self.riser = RiserChoice(desk, retired_too=True)
        self.table = ListTable(_header(), say("This riser has no data yet."))
        self.table.setSelectionMode(ListTable.SelectionMode.MultiSelection)
        self._found: list[Findings] = []
        self._asked: int | None = None
        top = row(
            self.riser,
            (hint(say("Runs of data more than 6 hours apart.")), 1),
            button(say("See it in History"), self._see),
            button(say("Compare"), self.compare, "primary"),
            self.save,
        )
        self.setLayout(column(top, self.table, self.task, (self.view, 1), margin=10, gap=6))
        self.riser.activated.connect(lambda: self.opened())

    def opened(self) -> None:
        self.riser.follow()
        if not self.task.busy and (number := self.riser.get()) is not None:
            self._asked = number
            self._take([])
            self.task.start(say("Computing"), partial(ledger.visits, self.session, number), self._take)

    def tick(self, snapshot: Snapshot) -> None:
        self.riser.follow()
        if self.riser.get() != self._asked:
            self.opened()

    def _take(self, found: list[Findings]) -> None:
        self._found = found
        self.clear()
        places = range(len(found), 0, -1)
        self.table.put([_cells(place, found[place - 1]) for place in places], keys=list(places))
        self.table.setFixedHeight(32 + 25 * min(_MOST_ROWS, max(2, len(found))))
        if len(found) > 1:
            self.table.choose(telling_pair(found))
            self.compare()

    def compare(self) -> None:
        chosen = sorted(self.table.chosen())
        if len(chosen) != 2 or self._asked is None:
            self.task.notice.set(say("Select two visits, and press Compare."), "error")
            return
        self.compute(say("Computing"), partial(ledger.compare_visits, self.session, self._asked, *chosen))

    def _see(self) -> None:
        """The latest of those selected."""
        if self._found and self._asked is not None:
            visit = self._found[max(self.table.chosen(), default=len(self._found)) - 1].visit
            screen = self.desk.show("history")
            assert isinstance(screen, HistoryScreen)
            traces = [(self._asked, "TOP_ANGLE"), (self._asked, "AXIAL_TENSION")]
            screen.look_at(traces, visit.start_s, visit.end_s)
