"""The intervals that are set aside from the analyses: History lists, adds and removes them."""

import math
from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from app.usecases import exclusions
from riser.records import Exclusion
from riser.times import readable
from riser.words import say
from ui.desktop.desk import Desk
from ui.desktop.vocabulary import riser_title
from ui.desktop.widgets.basics import Choice, Notice, button, column, hint, row
from ui.desktop.widgets.dialogs import ask_form, confirm
from ui.desktop.widgets.forms import Document, Form, TextField
from ui.desktop.widgets.pickers import TimeField
from ui.desktop.widgets.table import ListTable


class ExclusionsPanel(QWidget):
    changed = Signal()
    chosen = Signal(float, float)  # the user asks to see this interval

    def __init__(self, desk: Desk, notice: Notice) -> None:
        super().__init__()
        self._desk = desk
        self._notice = notice
        self.table = ListTable(
            (say("Riser"), say("From, UTC"), say("To, UTC"), say("User"), say("Reason")),
            say("No interval of these risers is excluded."),
        )
        self.table.setSelectionMode(ListTable.SelectionMode.SingleSelection)
        self.table.setFixedHeight(105)
        self.table.doubleClicked.connect(self._show_chosen)
        advice = hint(
            say(
                "Drag across a plot to set an interval aside. Analyses skip it; plots and exports keep it. "
                "Double-click a row to see it."
            )
        )
        remove = button(say("Count it again…"), self._remove, enabled=desk.session.privileged)
        self.setLayout(column(row((advice, 1), remove), self.table, gap=4))

    def put(self, standing: Sequence[Exclusion]) -> None:
        site = self._desk.snapshot.site
        rows = [
            (
                riser_title(site, each.riser),
                readable(each.start_s),
                readable(each.end_s),
                each.user,
                each.reason,
            )
            for each in standing
        ]
        self.table.put(rows, keys=standing)

    def ask(self, numbers: Sequence[int], start_s: float, end_s: float) -> None:
        """Ask for the reason, with the marked times there to be corrected."""
        session = self._desk.session
        if not session.privileged:
            refusal = say("Only a privileged account may do this, and {} is a common one.", session.user)
            self._notice.set(refusal, "error")
            return
        site = self._desk.snapshot.site
        form = Form(
            ("riser", say("Riser"), Choice({number: riser_title(site, number) for number in numbers})),
            ("from", say("From, UTC"), TimeField()),
            ("to", say("To, UTC"), TimeField()),
            ("reason", say("Reason"), TextField(say("ROV contact, a pressure test…"), width=320)),
        )
        form.put(
            {"riser": numbers[0], "from": readable(math.floor(start_s)), "to": readable(math.ceil(end_s))}
        )

        def add(typed: Document) -> Exclusion:
            interval_s = TimeField.interval_s(typed.get("from"), typed.get("to"))
            return exclusions.add(session, typed["riser"], *interval_s, typed.get("reason", ""))

        ask_form(self.window(), self._desk.worker, say("Exclude an interval"), form, add, self._done)
        form.editors["reason"].setFocus()

    def _done(self, _: Exclusion) -> None:
        self._notice.set("")
        self.changed.emit()

    def _show_chosen(self) -> None:
        for each in self.table.chosen():
            margin_s = each.end_s - each.start_s
            self.chosen.emit(each.start_s - margin_s, each.end_s + margin_s)

    def _remove(self) -> None:
        if not self.table.chosen():
            self._notice.set(say("Select an exclusion first."))
            return
        chosen = self.table.chosen()[0]
        work = partial(exclusions.remove, self._desk.session, chosen.id)
        confirm(
            self,
            say("Let the analyses count this interval again? It was excluded for: {}", chosen.reason),
            say("Count it again"),
            lambda: self._desk.worker.run(self, work, self._done, self._notice.fail),
        )
