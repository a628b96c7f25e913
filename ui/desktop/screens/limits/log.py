"""The limit log, and the events of imported data that await review."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from app.usecases import limits
from limits.checks import level_words
from limits.wording import duration_words, peak_words
from riser.errors import Refusal
from riser.events import SEVERITIES, LimitEvent, LogFilter
from riser.times import readable
from riser.words import joined, message_of, say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.limits.actions import show_trend
from ui.desktop.snapshot import Snapshot
from ui.desktop.vocabulary import EVENT_WORDS, limit_words, riser_options, severity_words
from ui.desktop.widgets.basics import Choice, Notice, button, column, hint, row
from ui.desktop.widgets.dialogs import TABLES, choose_target
from ui.desktop.widgets.forms import TextField
from ui.desktop.widgets.pickers import IntervalPicker
from ui.desktop.widgets.table import ListTable
from ui.desktop.worker import Latest

_LISTED = 300


class LogPage(Screen):
    def __init__(self, desk: Desk, notice: Notice) -> None:
        super().__init__(desk)
        self._notice = notice
        self._latest = Latest(desk.worker, self, notice.fail)
        self._logged: object = None
        header = (
            "UTC",
            say("Severity"),
            say("Event"),
            say("Limit"),
            say("Peak"),
            say("Duration"),
            say("Message"),
        )
        self.table = ListTable(header, say("No event matches."), wrap=True)
        self.table.doubleClicked.connect(self._show_trend)
        self.interval = IntervalPicker(desk)
        self.riser = Choice()
        self.severity = Choice({"": say("Any severity"), **SEVERITIES})
        self.text = TextField(say("Search"), width=0)
        self._more = hint("")
        for signal in (
            self.interval.changed,
            self.riser.activated,
            self.severity.activated,
            self.text.textChanged,
        ):
            signal.connect(lambda *_: self._load())
        export = button(say("Export…"), lambda: choose_target(self, "limit-log", TABLES, self._export))
        filters = row(self.interval, self.riser, self.severity, (self.text, 1))
        footer = row((self._more, 1), button(say("Show trend"), self._show_trend), export)
        self.setLayout(column(filters, self.table, footer, margin=10))

    def opened(self) -> None:
        self._logged = None

    def tick(self, snapshot: Snapshot) -> None:
        self.riser.offer(riser_options(snapshot.site, say("Any riser")))
        # A moment after a change as well, since the recorder writes it a little later.
        moment = snapshot.limits, snapshot.shelves, snapshot.now_s // 3
        if self._logged != moment:
            self._logged = moment
            self._load()

    def _filter(self, newest: int | None) -> LogFilter:
        return LogFilter(
            *self.interval.get(), self.riser.get(), self.severity.get(), self.text.text().strip(), newest
        )

    def _load(self) -> None:
        try:
            self._latest.ask(partial(limits.log, self.session, self._filter(_LISTED)), self._list)
        except Refusal as refusal:
            self._more.set(message_of(refusal), "error")

    def _list(self, events: list[LimitEvent]) -> None:
        events = events[::-1]
        rows = [
            (
                readable(e.time_s),
                severity_words(e.severity),
                EVENT_WORDS[e.event],
                limit_words(e),
                peak_words(e),
                duration_words(e),
                _story(e),
            )
            for e in events
        ]
        self.table.put(rows, [e.severity if e.event == "raised" else "" for e in events], events)
        cut = len(events) == _LISTED
        self._more.set(say("The newest {} are shown; an export has them all.", _LISTED) if cut else "", "dim")

    def _export(self, path: Path) -> None:
        def done(count: int) -> None:
            self._notice.set(say("Wrote {} {row|rows} to {}.", count, path))

        try:
            work = partial(limits.export_log, self.session, path, self._filter(None))
        except Refusal as refusal:
            self._notice.fail(refusal)
        else:
            self.desk.worker.run(self, work, done, self._notice.fail)

    def _show_trend(self) -> None:
        show_trend(self.desk, self.table.chosen(), self._notice)


def _story(event: LimitEvent) -> str:
    if event.event == "acknowledged":
        return joined(
            " ", [event.message, say("Acknowledged by {}", joined(": ", [event.user, event.comment]))]
        )
    return joined(" ", [event.message, say("Reason: {}", event.comment) if event.comment else ""])


class PastPage(Screen):
    def __init__(self, desk: Desk, notice: Notice) -> None:
        super().__init__(desk)
        self._notice = notice
        self._latest = Latest(desk.worker, self, notice.fail)
        self._listed: object = None
        self._waiting: list[str] = []  # the ids of the limits whose events are on the screen
        header = (
            say("Severity"),
            say("Raised, UTC"),
            say("Limit"),
            say("Peak"),
            say("Duration"),
            say("Message"),
        )
        self.table = ListTable(header, say("No past event awaits review."), wrap=True)
        self.table.doubleClicked.connect(self._show_trend)
        self._advice = hint("")
        self.comment = TextField(say("Comment, kept with the acknowledgment"), width=0)
        self.comment.setMaxLength(limits.MAX_COMMENT)
        buttons = (
            button(
                say("Mark as reviewed"), lambda: self._review([e.id for e in self.table.chosen()]), "primary"
            ),
            button(say("Mark all as reviewed"), lambda: self._review(self._waiting)),
            button(say("Show trend"), self._show_trend),
        )
        self.setLayout(column(self._advice, self.table, row((self.comment, 1), *buttons), margin=10))

    def opened(self) -> None:
        self._listed = None

    def tick(self, snapshot: Snapshot) -> None:
        states = [state for state in snapshot.limits if state.imported and not state.acknowledged]
        if states != self._listed:
            self._listed = states
            ids = [state.id for state in states]
            self._latest.ask(partial(limits.past, self.session, _LISTED), partial(self._list, ids))

    def _list(self, ids: list[str], events: list[LimitEvent]) -> None:
        self._waiting = ids
        rows = [
            (
                severity_words(e.severity),
                readable(e.time_s),
                level_words(e.level),
                peak_words(e),
                duration_words(e),
                e.message,
            )
            for e in events
        ]
        self.table.put(rows, keys=events)
        advice = say(
            "These were found in imported data. Marking one as reviewed marks every event of its limit."
        )
        more = (
            say("The newest {} are shown; the log has them all.", _LISTED) if len(events) == _LISTED else ""
        )
        self._advice.set(joined(" ", [advice, more]), "dim")

    def _review(self, ids: Sequence[str]) -> None:
        self._notice.set("" if ids else say("Select a limit first."))
        if ids:
            work = partial(limits.acknowledge, self.session, set(ids), self.comment.text())
            self.desk.worker.run(self, work, lambda _: self.comment.clear(), self._notice.fail)

    def _show_trend(self) -> None:
        show_trend(self.desk, self.table.chosen(), self._notice)
