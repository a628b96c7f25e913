"""Any tags of any risers, from a year down to a second (6.10.13)."""

import math
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QWidget

from app.usecases import logbook
from app.usecases.plots import View
from riser.errors import Refusal
from riser.times import length_words, parse_time, readable
from riser.words import joined, say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.history.details import Catalogue, Details, catalogue_of, details_of
from ui.desktop.screens.history.exclusions import ExclusionsPanel
from ui.desktop.screens.history.figures import Figures
from ui.desktop.screens.history.output import Output
from ui.desktop.screens.history.pictures import SpectrogramPicture, XyPicture
from ui.desktop.screens.history.views import SavedViews
from ui.desktop.snapshot import Snapshot
from ui.desktop.vocabulary import riser_name, riser_title
from ui.desktop.widgets.basics import STRETCH, Choice, OneLine, boxed, button, card, column, hint, row, toggle
from ui.desktop.widgets.coverage import Coverage
from ui.desktop.widgets.dialogs import ask_form
from ui.desktop.widgets.forms import Document, Form, TextField
from ui.desktop.widgets.pickers import IntervalPicker, TagTree, TimeField, Trace, by_riser
from ui.desktop.widgets.task import Task
from ui.desktop.widgets.trends import Trends
from ui.desktop.widgets.visits import VisitBar
from ui.desktop.worker import Latest

_MOST_TRACES = 16
_HOUR_S = 3600
_KINDS = {"trends": say("Against time"), "xy": say("X-Y plot"), "spectrogram": say("Spectrogram")}


def show_in_history(desk: Desk, traces: Sequence[Trace], start_s: float, end_s: float) -> None:
    screen = desk.show("history")
    assert isinstance(screen, HistoryScreen)
    screen.look_at(traces, start_s, end_s)


class HistoryScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._site = desk.snapshot.site
        self._spans: dict[int, tuple[int, int]] = {}  # of each riser's data
        self._wanted: Sequence[Trace] | None = None  # to tick, once the tree is filled
        self._details = Details()
        self._pointed_s = math.nan
        self._followed_s = 0.0
        self._make_parts()
        self._latest = Latest(desk.worker, self, self.task.notice.fail)
        self._lay_out()
        self._connect()
        self._arrange()

    def _make_parts(self) -> None:
        desk = self.desk
        self.task = Task(desk.worker)
        self.tree = TagTree()
        self.views = SavedViews(desk, self.task.notice, self._present_view)
        self.interval = IntervalPicker(desk, _HOUR_S)
        self.visits = VisitBar(desk, self.task.notice.fail, self._go_to)
        self.kind = Choice(_KINDS)
        self.trends = Trends(desk, movable=True)
        self.pictures = {
            "xy": XyPicture(desk, self.trends),
            "spectrogram": SpectrogramPicture(desk, self.trends),
        }
        self.coverage = Coverage()
        self.cursor_text = OneLine()
        self.figures = Figures(self.trends)
        self.exclusions = ExclusionsPanel(desk, self.task.notice)
        self.output = Output(desk, self.trends, self.task, self.picture)
        self._measuring = toggle(say("Two cursors"), self._toggle_cursors)
        self._excluding = toggle(say("Exclusions"), self._arrange)
        self._advice = hint("")
        self._advice.setAlignment(Qt.AlignmentFlag.AlignCenter)

    def _lay_out(self) -> None:
        plots = [(each, 1) for each in (self.trends, *self.pictures.values())]
        self._card = card("", self._advice, *plots, self.coverage, self.cursor_text)
        note = button(say("Add a note…"), self._ask_note)
        left = boxed(column(self.views, self.tree, gap=6))
        left.setFixedWidth(232)
        right = column(
            row(self.interval, STRETCH, self.output),
            row(self.kind, self._measuring, self._excluding, note, STRETCH),
            self.visits,
            self.task,
            (self._card, 1),
            self.figures,
            self.exclusions,
            gap=5,
        )
        self.setLayout(row(left, (right, 1), margin=10))

    def _connect(self) -> None:
        self.tree.changed.connect(self._choose_traces)
        self.views.chosen.connect(self._open_view)
        self.interval.changed.connect(self._choose_interval)
        self.kind.activated.connect(lambda: self._choose_kind())
        self.trends.moved.connect(lambda: self.interval.put(*self.trends.interval_s))
        self.trends.drawn.connect(self._load_details)
        self.trends.pointed.connect(self._point)
        self.trends.cursors.moved.connect(self._show_figures)
        self.trends.marked.connect(lambda *times_s: self.exclusions.ask(self._numbers, *times_s))
        self.exclusions.changed.connect(self._load_details)
        self.exclusions.chosen.connect(self._go_to)

    def opened(self) -> None:
        self._site = self.desk.snapshot.site
        self.desk.worker.run(self, partial(catalogue_of, self.desk), self._offer, self.task.notice.fail)
        self.views.load()

    def look_at(self, traces: Sequence[Trace], start_s: float, end_s: float) -> None:
        """For another screen, which has just opened this one."""
        self._wanted = traces
        self.visits.start_at_last = False
        self.kind.put("trends")
        self._arrange()
        self.interval.put(start_s, end_s)

    def tick(self, snapshot: Snapshot) -> None:
        if snapshot.site is not self._site:
            self.opened()
        span_s = self.interval.preset.get()
        # The other pictures read every sample, so they follow the clock less closely.
        steps = 1000 if self.kind.get() == "trends" else 100
        if span_s and math.isfinite(span_s) and abs(snapshot.now_s - self._followed_s) >= span_s / steps:
            self._choose_interval()

    def export_data(self, path: Path) -> None:
        self.output.export_data(path)

    def save_picture(self, path: Path) -> None:
        self.output.save_picture(path)

    def picture(self) -> QPixmap:
        """The plots, with their risers and interval written under them."""
        titles = [riser_title(self._site, number) for number in self._numbers]
        self.cursor_text.set(joined(" · ", [*titles, self._interval_words()]))
        picture = self._card.grab()
        self._show_figures()
        return picture

    def _interval_words(self) -> str:
        spare = any((stamps.high > 0).any() for stamps in self._details.redundant.values())
        interval = say("{} to {} UTC", *map(readable, self.trends.interval_s))
        return joined(" · ", [interval, say("redundant loop in use") if spare else ""])

    @property
    def _numbers(self) -> list[int]:
        return list(by_riser(self.trends.traces))

    def _offer(self, catalogue: Catalogue) -> None:
        risers, self._spans = catalogue
        self.tree.offer(risers)
        if self._wanted is not None:
            self.tree.put(self._wanted)
        elif risers and not self.tree.get():
            last_chosen = self.desk.riser
            self._start_with(last_chosen if last_chosen in self._spans else next(iter(self._spans or risers)))
        self._wanted = None
        self._choose_traces()

    def _start_with(self, number: int) -> None:
        self.tree.put([(number, "TOP_ANGLE"), (number, "AXIAL_TENSION")])
        if number in self._spans and self._spans[number][1] < self.desk.snapshot.now_s - _HOUR_S:
            self.interval.preset.put(math.inf)
            self.visits.start_at_last = True  # all of a history of dives would look blank

    def _choose_traces(self) -> None:
        traces = self.tree.get()
        too_many = len(traces) > _MOST_TRACES
        self.task.notice.set(say("Only the first {} variables are drawn.", _MOST_TRACES) if too_many else "")
        if self._spans:
            self._advice.set(say("Tick variables on the left."), "dim")
        else:
            self._advice.set(say("History is empty. Start online mode, or import data."), "dim")
        self._advice.setVisible(not traces or not self._spans)
        self.trends.set_traces(traces[:_MOST_TRACES])
        self.visits.follow(next(iter(self._numbers), None))
        self._choose_interval()

    def _choose_interval(self) -> None:
        try:
            start_s, end_s = self.interval.get()
        except Refusal as refusal:
            self.task.notice.fail(refusal)
            return
        self._followed_s = self.desk.snapshot.now_s // 1
        self.trends.set_interval(*self._closed(start_s, end_s))
        self.interval.show_times(*self.trends.interval_s)
        if picture := self.pictures.get(self.kind.get()):
            picture.refresh()

    def _closed(self, start_s: float, end_s: float) -> tuple[float, float]:
        """An open start is the first sample. An open end is now or, for all history, its last sample."""
        now_s = self.desk.snapshot.now_s // 1
        ends_s = [float(second) for number in self._numbers for second in self._spans.get(number, ())]
        first_s = min(ends_s, default=now_s - _HOUR_S)
        last_s = max(ends_s, default=now_s) + 1
        if self.desk.snapshot.live is not None and last_s > now_s - _HOUR_S:
            last_s = max(last_s, now_s)
        if math.isinf(end_s):
            end_s = now_s if -math.inf < start_s < now_s else last_s
        if math.isinf(start_s):
            start_s = first_s
        return start_s, max(end_s, start_s + 2)

    def _go_to(self, start_s: float, end_s: float) -> None:
        self.interval.put(start_s, end_s)
        self._choose_interval()

    def _choose_kind(self) -> None:
        self._arrange()
        self._choose_interval()

    def _arrange(self) -> None:
        """Show the parts that belong to the chosen picture."""
        against_time = self.kind.get() == "trends"
        excluding = against_time and self._excluding.isChecked()
        shown: dict[QWidget, bool] = {
            self.trends: against_time,
            self.coverage: against_time,
            self.figures: against_time and not excluding,
            self.exclusions: excluding,
        }
        for kind, picture in self.pictures.items():
            shown[picture] = kind == self.kind.get()
        for part in sorted(shown, key=shown.__getitem__):  # hiding first, or the window would grow for both
            part.setVisible(shown[part])
        self._measuring.setEnabled(against_time)
        self._excluding.setEnabled(against_time)
        self.trends.set_marking(excluding)

    def _toggle_cursors(self) -> None:
        self.trends.cursors.turn(self._measuring.isChecked(), self.trends.interval_s)

    def _present_view(self) -> View:
        span_s = self.interval.preset.get()
        kind = self.kind.get()
        picture = self.pictures.get(kind)
        first = picture.chosen if picture else []
        traces = dict.fromkeys([*first, *self.trends.traces])
        if span_s == math.inf:  # a view keeps all history as 0
            span_s = 0
        return View("", tuple(traces), kind, span_s, self.trends.interval_s)

    def _open_view(self, view: View) -> None:
        self.kind.put(view.kind)
        self._arrange()
        self.interval.put(*view.interval_s)
        if view.span_s is not None:
            self.interval.preset.put(view.span_s or math.inf)
        self.tree.put(view.traces)
        self._choose_traces()
        if picture := self.pictures.get(view.kind):
            picture.choose(view.traces)

    def _ask_note(self) -> None:
        """At the first cursor, or else where the pointer last was."""
        cursors_s = self.trends.cursors.times_s
        time_s = cursors_s[0] if cursors_s else self._pointed_s
        if math.isnan(time_s):
            time_s = min(self.trends.interval_s[1], self.desk.snapshot.now_s)
        risers = {number: self._site[number].title for number in self._numbers if self._site.find(number)}
        form = Form(
            ("text", say("Note"), TextField(say("What happened"), width=380)),
            ("time", "UTC", TimeField()),
            ("riser", say("Riser"), Choice({**risers, None: say("The whole site")})),
        )
        form.put({"time": readable(time_s), "riser": next(iter(risers), None)})

        def add(typed: Document) -> object:
            return logbook.add(
                self.session, typed.get("text", ""), typed.get("riser"), parse_time(typed.get("time", ""))
            )

        ask_form(self, self.desk.worker, say("Add a note"), form, add, lambda _: self._load_details())

    def _load_details(self) -> None:
        interval_s = self.trends.interval_s
        fetch = partial(details_of, self.session, self.trends.traces, interval_s)
        self._latest.ask(fetch, partial(self._show_details, interval_s))

    def _show_details(self, interval_s: tuple[float, float], details: Details) -> None:
        self._details = details
        names = {number: riser_name(self._site, number) for number in details.origins}
        in_view = [e for e in details.exclusions if e.start_s < interval_s[1] and e.end_s > interval_s[0]]
        origins = {names[number]: each for number, each in details.origins.items()}
        self.coverage.put(interval_s, origins, details.events, details.notes)
        self.coverage.put_doubts(
            {names[number]: each for number, each in details.screened.items()},
            {name: [(e.start_s, e.end_s) for e in in_view if e.riser == n] for n, name in names.items()},
        )
        self.trends.shade([(each.start_s, each.end_s) for each in in_view])
        self.exclusions.put(details.exclusions)
        self._point(self._pointed_s)

    def _point(self, time_s: float) -> None:
        start_s, end_s = self.trends.interval_s
        self._pointed_s = time_s if start_s <= time_s <= end_s else math.nan
        self._show_figures()

    def _show_figures(self) -> None:
        start_s, end_s = self.trends.interval_s
        step_s = max((envelope.step_s for envelope in self.trends.envelopes.values()), default=1)
        cursors_s = self.trends.cursors.times_s
        time_s = self._pointed_s
        if self.kind.get() != "trends":
            self.cursor_text.set(self._interval_words(), "dim")
        elif cursors_s:
            self.cursor_text.set(_between_words(*cursors_s, step_s))
        elif math.isnan(time_s):
            self.cursor_text.set(say("Drag to pan and scroll to zoom. Times are UTC."), "dim")
        else:
            time_s = round(time_s) if step_s == 1 else time_s // step_s * step_s
            span = say("lowest and highest of {} s", step_s) if step_s > 1 else ""
            remarks = self._details.remarks_at(time_s, (end_s - start_s) / 150)
            self.cursor_text.set(joined(" · ", [say("{} UTC", readable(time_s)), span, *remarks]))
        self.figures.show_at(self._details, time_s, cursors_s)


def _between_words(a_s: float, b_s: float, step_s: int) -> str:
    apart = joined("", ["−" if b_s < a_s else "", length_words(abs(b_s - a_s))])
    times = say("A {} · B {} UTC · B − A: {}", readable(a_s), readable(b_s), apart)
    return joined(" · ", [times, say("means of {} s", step_s) if step_s > 1 else ""])
