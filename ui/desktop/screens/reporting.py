"""What the analysis and commissioning screens share: a report, and saving it."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent

from app.usecases import analysis
from riser.errors import Progress
from riser.report import Report
from riser.words import local, say
from ui.desktop.desk import Desk, Screen
from ui.desktop.widgets.basics import button
from ui.desktop.widgets.dialogs import choose_target
from ui.desktop.widgets.report_view import ReportView
from ui.desktop.widgets.task import Task
from ui.desktop.worker import Latest

_CHECK_MS = 3000
_FILES = {".pdf": say("PDF documents"), ".xlsx": say("Excel workbooks")}


class ReportScreen(Screen):
    def __init__(self, desk: Desk, advice: str) -> None:
        super().__init__(desk)
        self._advice = advice
        self.task = Task(desk.worker)
        self.view = ReportView(advice)
        self.save = button(say("Save report…"), lambda: choose_target(self, self._stem(), _FILES, self._save))
        self.save.setEnabled(False)
        self._latest = Latest(desk.worker, self, lambda _: None)
        self._watch = QTimer(self, interval=_CHECK_MS)
        self._watch.timeout.connect(self.check_report)
        self._watch.start()

    def showEvent(self, event: QShowEvent) -> None:
        self.check_report()

    def check_report(self) -> None:
        """Say so on the report if its data has changed."""
        report = self.view.report

        def show(changed: bool) -> None:
            if self.view.report is report:
                self.view.outdated.setVisible(changed)

        if report and report.basis and self.isVisible():
            self._latest.ask(partial(analysis.has_changed, self.session, report.basis), show)

    def computed(self, report: Report) -> None:
        """It has just been put on the screen."""

    def clear(self) -> None:
        """A report must not stay beside settings that it was not made with."""
        self.view.advise(self._advice)
        self.save.setEnabled(False)

    def compute(self, title: str, work: Callable[[Progress], Report]) -> None:
        def done(report: Report) -> None:
            self.view.put(report)
            self.save.setEnabled(True)
            self.computed(report)

        self.clear()
        self.task.start(title, work, done)

    def _stem(self) -> str:
        report = self.view.report
        return f"{local(report.title)}-{report.data.get('riser', '')}".strip("-") if report else ""

    def _save(self, path: Path) -> None:
        if report := self.view.report:
            self.task.start(
                say("Saving"),
                lambda _: analysis.save_report(self.session, report, path),
                lambda _: say("Wrote {}.", path),
            )
