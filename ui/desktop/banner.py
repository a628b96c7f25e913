"""Above every screen: the live limit that matters most now, and all that is not calling for attention."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QFrame

from app.usecases import limits
from limits.board import Entry
from riser.events import LimitState
from riser.times import readable
from riser.words import joined, message_of, say
from ui.desktop import theme
from ui.desktop.desk import Desk
from ui.desktop.screens.limits import LimitsScreen
from ui.desktop.screens.limits.actions import ask_to_shelve
from ui.desktop.snapshot import Snapshot
from ui.desktop.vocabulary import severity_words
from ui.desktop.widgets.basics import FewLines, Label, OneLine, button, caption, row, set_tone
from ui.desktop.widgets.dialogs import tell

_DAY_S = 86_400


def _open_limits(desk: Desk, page: str) -> None:
    screen = desk.show("limits")
    assert isinstance(screen, LimitsScreen)
    if screen.isVisible():  # which it is not behind the lock
        screen.show_page(page)


class Banner(QFrame):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.setObjectName("banner")
        self._desk = desk
        self._entry: Entry | None = None
        self.read_only = False
        self.kind = Label(kind="heading")
        self.message = FewLines()
        self.acknowledge = button(say("Acknowledge"), self._acknowledge)
        self.shelve = button(say("Shelve…"), self._shelve)
        self.silence = button(say("Silence"), lambda: self._run(partial(limits.silence, desk.session)))
        self.count = button("", partial(_open_limits, desk, "active"), "counts")
        layout = row(
            self.kind, (self.message, 1), self.acknowledge, self.shelve, self.silence, self.count, gap=6
        )
        layout.setContentsMargins(14, 3, 10, 3)
        self.setLayout(layout)

    @property
    def shown(self) -> LimitState | None:
        """The limit that awaits acknowledgment here."""
        return self._entry.head if self._entry else None

    def put(self, snapshot: Snapshot) -> None:
        board = snapshot.board
        first = board.entries[0] if board.entries else None
        self._entry = first if first and not first.head.acknowledged else None
        self.kind.set(_kind(first, snapshot.now_s) if first else "")
        if first:
            self.message.set(first.head.message)
        else:
            self.message.set(say("No live limit calls for attention."), "dim")
        set_tone(self, self.shown.severity if self.shown else "")
        answerable = self.shown is not None and not self.read_only
        self.acknowledge.setVisible(answerable)
        self.shelve.setVisible(answerable and first is not None and first.head.in_condition)
        self.silence.setVisible(not self.read_only and limits.horn_is_due(self._desk.session.station))
        counts = [
            say("{} in condition", board.in_condition),
            say("{} returned, not acknowledged", board.returned),
        ]
        self.count.setText(caption(joined("\n", counts)))

    def _acknowledge(self) -> None:
        if self._entry:
            self._run(partial(limits.acknowledge, self._desk.session, self._entry.ids))

    def _shelve(self) -> None:
        if self._entry:
            ask_to_shelve(self, self._desk, self._entry.ids)

    def _run(self, work: Callable[[], object]) -> None:
        self._desk.worker.run(self, work, lambda _: None, lambda refusal: tell(self, message_of(refusal)))


def _kind(entry: Entry, now_s: float) -> str:
    head = entry.head
    raised = readable(entry.head.raised_s)
    standing = ""
    if head.acknowledged:
        standing = say("acknowledged")
    elif not head.in_condition and head.severity != "low":
        standing = say("returned")
    flood = say("{} {limit|limits}", len(entry.limits)) if entry.is_flood else ""
    when = raised[11:] if now_s // _DAY_S == head.raised_s // _DAY_S else raised[:10]
    return joined(
        "\n", [joined(" · ", [severity_words(head.severity), flood]), joined(" · ", [when, standing])]
    )


class Reminders(QFrame):
    """Shelved and disabled limits, and past events to review. It takes no room while there are none."""

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.setObjectName("reminders")
        self.unwatched = button("", partial(_open_limits, desk, "unwatched"), "flat")
        self.names = OneLine()
        self.past = button("", partial(_open_limits, desk, "past"), "flat")
        layout = row(self.unwatched, (self.names, 1), self.past)
        layout.setContentsMargins(8, 0, 10, 0)
        self.setLayout(layout)

    def put(self, snapshot: Snapshot) -> None:
        shelves = snapshot.shelves
        disabled = snapshot.disabled
        past = snapshot.board.past
        counts = [
            say("{} {limit|limits} shelved", len(shelves)) if shelves else "",
            say("{} {limit|limits} disabled", len(disabled)) if disabled else "",
        ]
        self.unwatched.setText(caption(joined(" ", [theme.UNWATCHED, joined(", ", counts)])))
        self.unwatched.setVisible(bool(shelves or disabled))
        names = [
            say("{} until {} UTC: {}", each.id, readable(each.until_s)[:16], each.reason) for each in shelves
        ]
        self.names.set(joined(" · ", [*names, *(switch.id for switch in disabled)]), "dim")
        self.past.setText(caption(say("Past events of {} {limit|limits} to review", past)))
        self.past.setVisible(past > 0)
        self.setVisible(bool(shelves or disabled or past))
