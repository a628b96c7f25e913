"""The live limits, with each flood folded under its cause."""

from collections.abc import Sequence
from functools import partial

from app.usecases import limits
from limits.board import Entry
from limits.checks import level_words
from limits.wording import peak_words
from riser.events import LimitState
from riser.times import length_words, readable
from riser.words import joined, say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.limits.actions import ask_to_shelve, show_trend
from ui.desktop.snapshot import Snapshot
from ui.desktop.vocabulary import severity_words
from ui.desktop.widgets.basics import Notice, button, column, row, tick_box
from ui.desktop.widgets.forms import TextField
from ui.desktop.widgets.table import ListTable


class ActiveTable(ListTable):
    def __init__(self) -> None:
        header = (
            say("Severity"),
            say("Raised, UTC"),
            say("Limit"),
            say("State"),
            say("Peak"),
            say("Duration"),
        )
        super().__init__((*header, say("Message")), say("No live limit calls for attention."), wrap=True)
        self.entries: dict[tuple[str, ...], Entry] = {}  # by their limits' ids

    def show_limits(self, snapshot: Snapshot, unfolded: bool = False) -> None:
        self.entries = {}
        rows = []
        for entry in snapshot.board.entries:
            self.entries[tuple(entry.ids)] = entry
            rows.append(_cells(entry, snapshot.now_s))
            if unfolded and entry.is_flood:
                for state in entry.limits:
                    member = Entry(state, (state,))
                    self.entries[(state.id,)] = member
                    _mark, *cells = _cells(member, snapshot.now_s)
                    rows.append(("   ↳", *cells))
        tones = ["" if each.head.acknowledged else each.head.severity for each in self.entries.values()]
        self.put(rows, tones, list(self.entries))

    def chosen_entries(self) -> list[Entry]:
        return [self.entries[key] for key in self.chosen()]


def _cells(entry: Entry, now_s: float) -> tuple[str, ...]:
    head = entry.head
    duration_s = head.duration_s(now_s)
    answer = joined(": ", [head.acknowledged_by, head.comment])
    return (
        severity_words(head.severity),
        readable(head.raised_s),
        say("{} {limit|limits}", len(entry.limits)) if entry.is_flood else level_words(head.level),
        _standing(head),
        peak_words(head),
        "" if duration_s is None else length_words(duration_s),
        joined(" ", [head.message, say("Acknowledged by {}", answer) if answer else ""]),
    )


def _standing(state: LimitState) -> str:
    if state.severity == "low":
        return say("notice")
    if state.acknowledged:
        return say("acknowledged")
    return say("in condition") if state.in_condition else say("returned")


class ActivePage(Screen):
    def __init__(self, desk: Desk, notice: Notice) -> None:
        super().__init__(desk)
        self._notice = notice
        self.table = ActiveTable()
        self.table.doubleClicked.connect(self._show_trend)
        self.unfold = tick_box(say("Unfold floods"))
        self.unfold.toggled.connect(lambda: self.tick(desk.snapshot))
        self.comment = TextField(say("Comment, kept with the acknowledgment"), width=0)
        self.comment.setMaxLength(limits.MAX_COMMENT)
        buttons = (
            button(
                say("Acknowledge selected"), lambda: self._acknowledge(self.table.chosen_entries()), "primary"
            ),
            button(say("Acknowledge all"), lambda: self._acknowledge(list(self.table.entries.values()))),
            button(say("Shelve…"), self._shelve),
            button(say("Show trend"), self._show_trend),
        )
        self.setLayout(column(self.unfold, self.table, row((self.comment, 1), *buttons), margin=10))

    def tick(self, snapshot: Snapshot) -> None:
        self.unfold.setVisible(any(entry.is_flood for entry in snapshot.board.entries))
        self.table.show_limits(snapshot, self.unfold.isChecked())

    def _ids(self, entries: Sequence[Entry]) -> list[str]:
        self._notice.set("" if entries else say("Select a limit first."))
        return list(dict.fromkeys(key for entry in entries for key in entry.ids))

    def _acknowledge(self, entries: Sequence[Entry]) -> None:
        """Only those on the screen: one raised this instant has not been seen."""
        if ids := self._ids(entries):
            work = partial(limits.acknowledge, self.session, ids, self.comment.text())
            self.desk.worker.run(self, work, lambda _: self.comment.clear(), self._notice.fail)

    def _shelve(self) -> None:
        if ids := self._ids(self.table.chosen_entries()):
            ask_to_shelve(self, self.desk, ids)

    def _show_trend(self) -> None:
        show_trend(self.desk, [entry.head for entry in self.table.chosen_entries()], self._notice)
