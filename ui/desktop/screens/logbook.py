"""The logbook, and the report of a shift or a dive."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from app.reports.shift import note_standing
from app.usecases import logbook
from riser.errors import Refusal
from riser.logbook import Note
from riser.times import parse_time, readable
from riser.words import say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.history import show_in_history
from ui.desktop.screens.reporting import ReportScreen
from ui.desktop.snapshot import Snapshot
from ui.desktop.vocabulary import riser_options, riser_title
from ui.desktop.widgets.basics import (
    STRETCH,
    Choice,
    Label,
    Notice,
    button,
    column,
    hint,
    row,
    tabs,
    tick_box,
)
from ui.desktop.widgets.forms import TextField
from ui.desktop.widgets.pickers import IntervalPicker, TimeField
from ui.desktop.widgets.table import ListTable
from ui.desktop.worker import Latest

_LISTED = 300
_REFRESH_S = 10  # for notes from another seat


class NotesPage(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.notice = Notice()
        self._latest = Latest(desk.worker, self, self.notice.fail)
        self._loaded_s = 0.0
        self.text = TextField(say("What happened"), width=0)
        self.text.setMaxLength(logbook.MAX_NOTE)
        self.riser = Choice()
        self.time = TimeField()
        self.follow_up = tick_box(say("Open item, to follow up"))
        self._write = button(say("Add the note"), self._add, "primary")
        self.text.returnPressed.connect(self._write.click)
        self.table = ListTable(
            ("UTC", say("Riser"), say("User"), say("State"), say("Note")),
            say("The logbook is empty. Write its first note above."),
            wrap=True,
        )
        self.table.doubleClicked.connect(self._show_trend)
        about = row(
            self.riser,
            self.time,
            Label(say("UTC, if it was not just now"), tone="dim"),
            self.follow_up,
            STRETCH,
        )
        actions = row(
            (hint(say("A note cannot be changed. To correct one, write another.")), 1),
            button(say("Close the open item"), self._close),
            button(say("Show trend"), self._show_trend),
        )
        self.setLayout(
            column(row((self.text, 1), self._write), about, self.notice, self.table, actions, margin=10)
        )

    @property
    def unsaved(self) -> bool:
        return bool(self.text.text().strip())

    def opened(self) -> None:
        self._loaded_s = self.desk.snapshot.now_s
        self._latest.ask(partial(logbook.listed, self.session), self._list)

    def tick(self, snapshot: Snapshot) -> None:
        self.riser.offer(riser_options(snapshot.site, say("The whole site")))
        if abs(snapshot.now_s - self._loaded_s) > _REFRESH_S:
            self.opened()

    def _list(self, notes: Sequence[Note]) -> None:
        """The newest, and every open item however old."""
        site = self.desk.snapshot.site
        shown = [
            n for i, n in enumerate(reversed(notes)) if i < _LISTED or (n.follow_up and n.closed_s is None)
        ]
        rows = [
            (
                readable(n.time_s),
                riser_title(site, n.riser) if n.riser else "",
                n.user,
                note_standing(n),
                n.text,
            )
            for n in shown
        ]
        self.table.put(rows, ["medium" if n.follow_up and n.closed_s is None else "" for n in shown], shown)

    def _add(self) -> None:
        text = self.text.text()
        number = self.riser.get()
        typed = self.time.text()
        follow_up = self.follow_up.isChecked()

        def write() -> Note:
            return logbook.add(
                self.session, text, number, parse_time(typed) if typed.strip() else None, follow_up
            )

        def written(_: object) -> None:
            self.text.clear()
            self.time.clear()
            self.follow_up.setChecked(False)

        self._run(write, written)

    def _close(self) -> None:
        if not self.table.chosen():
            self.notice.set(say("Select a note first."))
            return
        self._run(partial(logbook.close, self.session, self.table.chosen()[0].id), lambda _: None)

    def _run(self, work: Callable[[], object], done: Callable[[object], None]) -> None:
        def succeeded(result: object) -> None:
            self._write.setEnabled(True)
            self.notice.set("")
            done(result)
            self.opened()

        def refused(refusal: Refusal) -> None:
            self._write.setEnabled(True)
            self.notice.fail(refusal)

        self._write.setEnabled(False)  # or a second Enter would write the note twice
        self.desk.worker.run(self, work, succeeded, refused)

    def _show_trend(self) -> None:
        if not self.table.chosen():
            self.notice.set(say("Select a note first."))
            return
        note = self.table.chosen()[0]
        if note.riser:
            numbers = [note.riser]
        else:  # a note on the whole site is shown on the first riser
            numbers = [riser.number for riser in self.desk.snapshot.site.in_service[:1]]
        traces = [(number, name) for number in numbers for name in ("TOP_ANGLE", "AXIAL_TENSION")]
        show_in_history(self.desk, traces, note.time_s - 300, note.time_s + 300)


class ShiftPage(ReportScreen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(
            desk, say("Choose the interval, then press Compute. For a dive, choose its riser too.")
        )
        self.riser = Choice()
        self.interval = IntervalPicker(desk, logbook.SHIFT_S)
        top = row(
            self.riser, self.interval, STRETCH, button(say("Compute"), self._make, "primary"), self.save
        )
        self.setLayout(column(top, self.task, (self.view, 1), margin=10, gap=6))
        self.riser.activated.connect(lambda: self.clear())
        self.interval.changed.connect(self.clear)

    def tick(self, snapshot: Snapshot) -> None:
        self.riser.offer(riser_options(snapshot.site, say("Shift, every riser")))

    def _make(self) -> None:
        try:
            start_s, end_s = self.interval.get()
        except Refusal as refusal:
            self.task.notice.fail(refusal)
            return
        number = self.riser.get()
        self.compute(say("Computing"), lambda _: logbook.report(self.session, max(0, start_s), end_s, number))


class LogbookScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.notes = NotesPage(desk)
        self.shift = ShiftPage(desk)
        pages: dict[str, QWidget] = {say("Notes"): self.notes, say("Shift or dive report"): self.shift}
        self.tabs = tabs(pages)
        self.setLayout(column(self.tabs, margin=10))

    @property
    def unsaved(self) -> bool:
        return self.notes.unsaved

    def opened(self) -> None:
        self.notes.opened()

    def tick(self, snapshot: Snapshot) -> None:
        self.notes.tick(snapshot)
        self.shift.tick(snapshot)
