"""Which of a riser's calibrations is in force when."""

import math
from functools import partial

from PySide6.QtWidgets import QWidget

from app.site.eras import Era
from app.site.site_file import document_of
from app.usecases import configuration
from riser.errors import Refusal
from riser.times import parse_time, readable
from riser.words import joined, say
from ui.desktop.desk import Desk
from ui.desktop.widgets.basics import Label, Notice, OneLine, button, column, row
from ui.desktop.widgets.dialogs import ask_form
from ui.desktop.widgets.forms import Document, Form
from ui.desktop.widgets.pickers import TimeField
from ui.desktop.widgets.table import ListTable


class Timeline(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._number: int | None = None
        self.notice = Notice()
        self.table = ListTable(
            (say("From, UTC"), say("To, UTC"), say("Version"), say("Dated by"), say("What changed")),
            say("Save the riser first."),
        )
        self._date = button(say("Date the last change…"), self._ask_date)
        about = OneLine(say("Each sample is computed with the one in force at its own time."), tone="dim")
        title = row(Label(say("Calibrations"), "heading"), (about, 1), self._date)
        self.setLayout(column(title, (self.table, 1), self.notice, gap=4))

    def load(self, number: int | None) -> None:
        """None for a riser that is not saved yet."""
        self._number = number
        self._date.setEnabled(number is not None)
        self.notice.set("")
        self.table.put([])
        if number is not None:
            work = partial(configuration.timeline, self._desk.session, number)
            self._desk.worker.run(self, work, partial(self._show, number), self.notice.fail)

    def _show(self, number: int, eras: list[Era]) -> None:
        if number == self._number:
            self.table.put([_cells(era) for era in reversed(eras)])

    def _ask_date(self) -> None:
        session = self._desk.session
        number = self._number
        assert number is not None

        def date(typed: Document) -> list[str]:
            riser = session.station.site[number]
            version = session.station.version
            from_s = parse_time(typed.get("from", ""))
            configuration.save_riser(session, document_of(riser), riser, from_s=from_s)
            if session.station.version == version:
                raise Refusal(
                    say(
                        "There is no change of calibration that this date would apply to. "
                        "Change the calibration first."
                    )
                )
            return configuration.dating_advice(session)

        def done(advice: list[str]) -> None:
            self.load(number)
            self.notice.set(joined(" ", advice))

        form = Form(("from", say("In force from"), TimeField(), "UTC"))
        ask_form(self, self._desk.worker, say("Date the last change"), form, date, done)


def _cells(era: Era) -> tuple[str, ...]:
    start = readable(era.from_s) if math.isfinite(era.from_s) else say("the beginning")
    end = readable(era.until_s) if math.isfinite(era.until_s) else say("today")
    return start, end, str(era.version), era.dated_by, era.summary
