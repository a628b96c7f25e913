"""The record of past imports, each with its report, and their undoing."""

from functools import partial

from PySide6.QtWidgets import QFrame

from app.host.apart import apart
from app.imports.report import ImportReport
from app.usecases import imports
from riser.times import readable
from riser.words import say
from ui.desktop.desk import Desk
from ui.desktop.widgets.basics import STRETCH, button, column, row
from ui.desktop.widgets.dialogs import confirm
from ui.desktop.widgets.import_report import ReportText
from ui.desktop.widgets.table import ListTable
from ui.desktop.widgets.task import Task


class PastImports(QFrame):
    def __init__(self, desk: Desk, task: Task) -> None:
        super().__init__()
        self._worker = desk.worker
        self._session = desk.session
        self._task = task
        self._reports: list[ImportReport] = []
        header = (
            "#",
            "UTC",
            say("User"),
            say("Riser"),
            say("Files"),
            say("Stored"),
            say("Rejected"),
            say("Undone by"),
        )
        self.table = ListTable(header, say("Nothing has been imported."), wide=4)
        self._report = ReportText()
        self.table.setSelectionMode(ListTable.SelectionMode.SingleSelection)
        self.table.clicked.connect(lambda index: self._report.put(self._reports[index.row()]))
        undo = button(say("Undo this import…"), self._undo, enabled=self._session.privileged)
        self.setLayout(column((self.table, 1), (self._report, 1), row(STRETCH, undo), margin=10))

    def load(self) -> None:
        self._worker.run(self, partial(imports.reports, self._session), self._list, self._task.notice.fail)

    def _list(self, reports: list[ImportReport]) -> None:
        self._reports = reports[::-1]
        rows = [
            (
                str(r.id),
                readable(r.time_s),
                r.user,
                ", ".join(map(str, r.risers)),
                say("moved by {:+d} s", r.moved_by_s) if r.moved_by_s else ", ".join(f.name for f in r.files),
                str(r.stored),
                str(r.rejected),
                r.undone_by,
            )
            for r in self._reports
        ]
        self.table.put(rows, ["dim" if r.undone_by else "" for r in self._reports], self._reports)

    def _undo(self) -> None:
        def undo(number: int) -> None:
            def done(_: None) -> str:
                self.load()
                return say("Import {} was undone by {}.", number, self._session.user)

            self._task.start(say("Undoing"), apart(imports.undo, self._session, number), done)

        self._task.notice.set("" if self.table.chosen() else say("Select an import first."))
        for report in self.table.chosen():
            confirm(
                self,
                say("Remove what import {} stored, and put back what it replaced?", report.id),
                say("Undo"),
                partial(undo, report.id),
            )
