"""Active limits, the log, and the switch of every limit."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from app.usecases import configuration, limits
from limits.changes import switches
from riser import tags
from riser.errors import Refusal
from riser.events import SEVERITIES, LimitEvent, LimitState, LogFilter
from riser.times import readable
from riser.words import joined, local, message_of, say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.history import HistoryScreen
from ui.desktop.snapshot import Snapshot
from ui.desktop.vocabulary import EVENT_WORDS, limit_words, severity_words
from ui.desktop.widgets.basics import Choice, Notice, boxed, button, column, hint, row, tabs
from ui.desktop.widgets.dialogs import TABLES, choose_target
from ui.desktop.widgets.forms import TextField
from ui.desktop.widgets.pickers import IntervalPicker
from ui.desktop.widgets.table import ListTable
from ui.desktop.worker import Latest

_LISTED = 300


class LimitsScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.notice = Notice()
        self._latest = Latest(desk.worker, self, self.notice.fail)
        self._logged: object = None
        self.tabs = tabs(
            {
                say("Active"): self._active_page(),
                say("Log"): self._log_page(),
                say("Enable and disable"): self._switch_page(),
            }
        )
        self.tabs.currentChanged.connect(lambda: self.tick(desk.snapshot))
        self.setLayout(column(self.tabs, self.notice, margin=10))

    def _active_page(self) -> QWidget:
        header = (
            say("Severity"),
            say("Raised, UTC"),
            say("Limit"),
            say("State"),
            say("Message"),
            say("Acknowledged by"),
        )
        self.active = ListTable(header, say("No limit is active."), wide=4, wrap=True)
        self.comment = TextField(say("Comment, kept with the acknowledgment"), width=0)
        self.comment.setMaxLength(limits.MAX_COMMENT)
        self.active.doubleClicked.connect(lambda: self._show_trend(self._chosen_states()))
        buttons = (
            button(say("Acknowledge selected"), lambda: self._acknowledge(self._chosen_states()), "primary"),
            button(say("Acknowledge all"), lambda: self._acknowledge(self._states)),
            button(say("Show trend"), lambda: self._show_trend(self._chosen_states())),
        )
        self._states: Sequence[LimitState] = ()
        return boxed(column(self.active, row((self.comment, 1), *buttons), margin=10))

    def _log_page(self) -> QWidget:
        header = (
            "UTC",
            say("Severity"),
            say("Event"),
            say("Limit"),
            say("Message"),
            say("User"),
            say("Comment"),
        )
        self.log = ListTable(header, say("No event matches."), wide=4, wrap=True)
        self.interval, self.riser = IntervalPicker(self.desk), Choice()
        self.severity, self.text = (
            Choice({"": say("Any severity"), **SEVERITIES}),
            TextField(say("Search"), width=0),
        )
        self._more = hint("")
        for signal in (
            self.interval.changed,
            self.riser.activated,
            self.severity.activated,
            self.text.textChanged,
        ):
            signal.connect(lambda *_: self._load_log())
        self.log.doubleClicked.connect(lambda: self._show_trend(self.log.chosen()))
        export = button(say("Export…"), lambda: choose_target(self, "limit-log", TABLES, self._export))
        footer = row(
            (self._more, 1), button(say("Show trend"), lambda: self._show_trend(self.log.chosen())), export
        )
        return boxed(
            column(row(self.interval, self.riser, self.severity, (self.text, 1)), self.log, footer, margin=10)
        )

    def _switch_page(self) -> QWidget:
        self.switches = ListTable((say("State"), say("Severity"), say("Limit"), say("What it watches")))
        self.search = TextField(say("Search"))
        self.search.textChanged.connect(lambda: self.tick(self.desk.snapshot))
        buttons = [
            button(text, partial(self._switch, on), enabled=self.session.privileged)
            for text, on in ((say("Enable"), True), (say("Disable"), False))
        ]
        advice = hint(say("A privileged user switches limits here, and sets their thresholds under Setup."))
        return boxed(column(row(self.search, (advice, 1), *buttons), self.switches, margin=10))

    def opened(self) -> None:
        self._logged = None

    def tick(self, snapshot: Snapshot) -> None:
        self._states = states = snapshot.limits
        rows = [
            (
                severity_words(s.severity),
                readable(s.raised_s),
                limit_words(s),
                say("notice") if s.severity == "low" else s.words,
                s.message,
                joined(": ", [s.acknowledged_by, s.comment]),
            )
            for s in states
        ]
        self.active.put(rows, ["" if s.acknowledged else s.severity for s in states], [s.id for s in states])
        self.riser.offer(
            {None: say("Any riser")} | {riser.number: riser.title for riser in snapshot.site.riser}
        )
        # A moment after a change as well, since the recorder writes it a little later.
        if self.tabs.currentIndex() == 1 and self._logged != (moment := (states, snapshot.now_s // 3)):
            self._logged = moment
            self._load_log()
        if self.tabs.currentIndex() == 2:
            wanted = self.search.text().casefold()
            found = [
                s
                for s in switches(snapshot.site, snapshot.site.riser)
                if wanted in f"{s.id} {local(s.subject)}".casefold()
            ]
            found.sort(key=lambda each: each.enabled)
            listed = [
                (say("enabled") if s.enabled else say("disabled"), SEVERITIES[s.severity], s.id, s.subject)
                for s in found
            ]
            self.switches.put(listed, ["" if s.enabled else "medium" for s in found], [s.id for s in found])

    def _chosen_states(self) -> list[LimitState]:
        return [state for state in self._states if state.id in self.active.chosen()]

    def _acknowledge(self, states: Sequence[LimitState]) -> None:
        """Only those on the screen: one raised this instant has not been seen."""
        self.notice.set("" if states else say("Select a limit first."))
        if not states:
            return
        work = partial(limits.acknowledge, self.session, [state.id for state in states], self.comment.text())
        self.desk.worker.run(self, work, lambda _: self.comment.clear(), self.notice.fail)

    def _filter(self, newest: int | None) -> LogFilter:
        return LogFilter(
            *self.interval.get(), self.riser.get(), self.severity.get(), self.text.text().strip(), newest
        )

    def _load_log(self) -> None:
        try:
            self._latest.ask(partial(limits.log, self.session, self._filter(_LISTED)), self._show_log)
        except Refusal as refusal:
            self._more.set(message_of(refusal), "error")

    def _show_log(self, events: list[LimitEvent]) -> None:
        events = events[::-1]
        rows = [
            (
                readable(e.time_s),
                severity_words(e.severity),
                EVENT_WORDS[e.event],
                limit_words(e),
                e.message,
                e.user,
                e.comment,
            )
            for e in events
        ]
        self.log.put(rows, [e.severity if e.event == "raised" else "" for e in events], events)
        self._more.set(
            say("The newest {} are shown; an export has them all.", _LISTED)
            if len(events) == _LISTED
            else "",
            "dim",
        )

    def _export(self, path: Path) -> None:
        work = partial(limits.export_log, self.session, path, self._filter(None))
        self.desk.worker.run(
            self,
            work,
            lambda count: self.notice.set(say("Wrote {} rows to {}.", count, path)),
            self.notice.fail,
        )

    def _show_trend(self, chosen: Sequence[LimitState | LimitEvent]) -> None:
        number, name = tags.split_tag(chosen[0].tag) if chosen else (None, "")
        related = {"IMU": "IMU_ROLL", "GYRO": "GYRO_HEADING"} | {
            f"{s}_SUPPLY": tags.supply_tags(s)[0] for s in tags.SUPPLIES
        }
        self.notice.set("" if number else say("Select a limit of a riser first."))
        if number:
            screen = self.desk.show("history")
            assert isinstance(screen, HistoryScreen)
            name = (
                name
                if name in tags.TAGS
                else related.get(name, "TOP_ANGLE" if name == "SDU" else "AXIAL_TENSION")
            )
            time_s = chosen[0].raised_s if isinstance(chosen[0], LimitState) else chosen[0].time_s
            screen.look_at([(number, name)], time_s - 240, time_s + 120)

    def _switch(self, enabled: bool) -> None:
        ids = self.switches.chosen()
        self.notice.set("" if ids else say("Select a limit first."))
        self.desk.worker.run(
            self,
            lambda: [configuration.set_limit_enabled(self.session, key, enabled) for key in ids],
            lambda _: None,
            self.notice.fail,
        )
