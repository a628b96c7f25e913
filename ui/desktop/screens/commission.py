"""The guided commissioning run of one riser (7.4)."""

import math
import time

from app.usecases import analysis
from app.usecases.analysis import Scope
from riser.errors import Progress
from riser.report import Report
from riser.words import say
from ui.desktop.desk import Desk
from ui.desktop.screens.reporting import ReportScreen
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.basics import STRETCH, Choice, boxed, button, card, column, row
from ui.desktop.widgets.chain import Chain
from ui.desktop.widgets.dialogs import confirm
from ui.desktop.widgets.pickers import RiserChoice

_WRITTEN_S = 2  # after which a sample is in history
_DURATIONS = {
    60: say("1 minute"),
    300: say("5 minutes"),
    600: say("10 minutes"),
    1800: say("30 minutes"),
    3600: say("1 hour"),
}


class CommissionScreen(ReportScreen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, say("Follow the steps on the left. The checks and their plots appear here."))
        self._scope: Scope | None = None
        self.riser = RiserChoice(desk)
        self.chain = Chain()
        self.duration = Choice(_DURATIONS)
        self.duration.put(600)
        self.store = button(say("Store the misalignment"), self._store)
        measure = row(
            self.duration, button(say("Measure now"), lambda: self._measure(wait=True), "primary"), STRETCH
        )
        steps = column(
            (card(say("1. Plug in, and see every link OK"), self.riser, (self.chain, 1)), 1),
            card(
                say("2. Measure, with the ROV clear of the riser"),
                measure,
                row(button(say("Use the samples just recorded"), lambda: self._measure(wait=False)), STRETCH),
            ),
            card(say("3. Store β, as a privileged user"), row(self.store, STRETCH)),
            card(
                say("4. Mend the open items, then keep the report"),
                row(button(say("Open Setup"), lambda: desk.show("setup")), self.save, STRETCH),
            ),
        )
        left = boxed(steps)
        left.setFixedWidth(340)
        self.setLayout(row(left, (column(self.task, (card("", self.view), 1), gap=4), 1), margin=10))
        self.riser.activated.connect(lambda: self.tick(desk.snapshot))

    def tick(self, snapshot: Snapshot) -> None:
        self.riser.follow()
        if riser := self.riser.riser:
            self.chain.put(snapshot, riser)
        if self.view.report and self.view.report.data["riser"] != self.riser.get():
            self.clear()
        report = self.view.report
        measured = report is not None and report.data["misalignment_deg"] is not None
        self.store.setEnabled(self.session.privileged and measured)

    def _measure(self, wait: bool) -> None:
        session = self.session
        number = self.riser.get()
        seconds = self.duration.get()
        if number is None or (wait and not self.desk.snapshot.riser(number)):
            self.task.notice.set(
                say("This riser is not being acquired. Start online mode, and mark it as plugged in."),
                "error",
            )
            return

        def work(progress: Progress) -> Report:
            now_s = math.floor(session.station.now())
            end_s = now_s + 1 + seconds if wait else now_s - _WRITTEN_S
            written_s = end_s + _WRITTEN_S
            while session.station.now() < written_s:
                left_s = written_s - session.station.now()
                progress(min(1, max(0, 1 - left_s / seconds)))
                time.sleep(0.05)
            self._scope = Scope(number, end_s - seconds, end_s)
            return analysis.commissioning(session, self._scope)

        self.compute(say("Measuring"), work)

    def _store(self) -> None:
        scope = self._scope
        report = self.view.report
        assert scope and report

        def work(_: Progress) -> Report:
            analysis.store_misalignment(self.session, scope)
            return analysis.commissioning(self.session, scope)

        question = say(
            "Store {:.2f}° as this riser's misalignment? Its top pitch and roll will follow it from now on.",
            report.data["misalignment_deg"],
        )
        confirm(self, question, say("Store"), lambda: self.compute(say("Saving"), work))
