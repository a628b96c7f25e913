"""Any tags of any risers, from a year down to a second (6.10.13)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from PySide6.QtCore import QBuffer, Qt

from app.apart import apart
from app.statistics import Statistics
from app.usecases import exclusions, history, limits
from riser import tags
from riser.envelope import Envelope
from riser.errors import Progress, Refusal
from riser.events import LimitEvent, LogFilter
from riser.records import Exclusion
from riser.screening import marks
from riser.times import readable
from riser.words import joined, say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.exclusions import ExclusionsPanel
from ui.desktop.snapshot import Snapshot
from ui.desktop.vocabulary import riser_title
from ui.desktop.widgets.basics import STRETCH, OneLine, button, card, column, hint, row
from ui.desktop.widgets.coverage import Coverage
from ui.desktop.widgets.dialogs import TABLES, choose_target
from ui.desktop.widgets.pickers import IntervalPicker, TagTree, Trace, by_riser
from ui.desktop.widgets.table import ListTable
from ui.desktop.widgets.task import Task
from ui.desktop.widgets.trends import Trends
from ui.desktop.widgets.visits import VisitBar
from ui.desktop.worker import Latest

DATA_FILES = {**TABLES, ".xls": say("Excel 2003 workbooks"), ".parquet": say("Parquet files")}
_MOST_TRACES, _MOST_EVENTS = 16, 500
Catalogue = tuple[dict[int, tuple[str, list[str]]], dict[int, tuple[int, int]]]


def catalogue_of(desk: Desk) -> Catalogue:
    """Each riser's title and tags, configured or only in history, and the spans of those that have data."""
    site, spans = desk.snapshot.site, history.spans(desk.session)
    numbers = sorted({*spans, *(riser.number for riser in site.riser)})
    return {n: (riser_title(site, n), history.available_tags(desk.session, n)) for n in numbers}, spans


@dataclass
class Details:
    """What is shown around the curves. Envelopes are by the riser's number."""

    statistics: dict[Trace, Statistics] = field(default_factory=dict)
    origins: dict[int, Envelope] = field(default_factory=dict)
    screened: dict[int, Envelope] = field(default_factory=dict)
    events: list[LimitEvent] = field(default_factory=list)
    exclusions: list[Exclusion] = field(default_factory=list)


def details_of(desk: Desk, traces: Sequence[Trace], interval_s: tuple[float, float]) -> Details:
    session, details = desk.session, Details()
    for number, names in by_riser(traces).items():
        figures = history.statistics(session, number, names, *interval_s)
        details.statistics |= {(number, name): each for name, each in figures.items()}
        stamps = history.trend(session, number, [tags.ORIGIN, tags.SCREENED], *interval_s)
        details.origins[number] = stamps[tags.ORIGIN]
        details.screened[number] = stamps[tags.SCREENED]
        log = limits.log(session, LogFilter(*interval_s, number, newest=_MOST_EVENTS))
        details.events += [event for event in log if event.event == "raised"]
        details.exclusions += exclusions.listed(session, number)
    return details


class HistoryScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.tree, self.interval, self.trends, self.coverage = (
            TagTree(),
            IntervalPicker(desk, 3600),
            Trends(desk, movable=True),
            Coverage(),
        )
        self.task, self.cursor_text, self._advice = Task(desk.worker), OneLine(), hint("")
        self._advice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.figures = ListTable(
            (
                say("Variable"),
                say("At the cursor"),
                say("Lowest"),
                say("Mean"),
                say("Highest"),
                say("Seconds with data"),
            ),
            wide=0,
        )
        self._latest = Latest(desk.worker, self, self.task.notice.fail)
        self._details = Details()
        self.exclusions = ExclusionsPanel(desk, self.task.notice)
        self._excluding = button(say("Exclusions"), self._toggle_exclusions)
        self._excluding.setCheckable(True)
        self.visits = VisitBar(desk, self.task.notice.fail, self._go_to)
        self._spans: dict[int, tuple[int, int]] = {}
        self._wanted: Sequence[Trace] | None = None
        self._pointed_s, self._followed_s = math.nan, 0.0
        self._site = desk.snapshot.site
        self.tree.setFixedWidth(220)
        self._picture = card("", self._advice, (self.trends, 1), self.coverage, self.cursor_text)
        exports = (
            button(say("Export data…"), lambda: choose_target(self, "history", DATA_FILES, self.export_data)),
            button(
                say("Save picture…"),
                lambda: choose_target(self, "history", {".png": say("PNG pictures")}, self.save_picture),
            ),
        )
        right = column(
            row(self.interval, STRETCH, self._excluding, *exports),
            self.visits,
            self.task,
            (self._picture, 1),
            self.figures,
            self.exclusions,
            gap=6,
        )
        self.setLayout(row(self.tree, (right, 1), margin=10))
        self.tree.changed.connect(self._choose_traces)
        self.interval.changed.connect(self._choose_interval)
        self.trends.moved.connect(lambda: self.interval.put(*self.trends.interval_s))
        self.trends.drawn.connect(self._load_details)
        self.trends.pointed.connect(self._point)
        self.trends.marked.connect(self._exclude)
        self.exclusions.changed.connect(self._load_details)
        self.exclusions.chosen.connect(self._go_to)
        self.exclusions.hide()

    def opened(self) -> None:
        self._site = self.desk.snapshot.site
        self.desk.worker.run(self, partial(catalogue_of, self.desk), self._offer, self.task.notice.fail)

    def look_at(self, traces: Sequence[Trace], start_s: float, end_s: float) -> None:
        self._wanted = traces
        self.interval.put(start_s, end_s)

    def tick(self, snapshot: Snapshot) -> None:
        if snapshot.site is not self._site:
            self.opened()
        span_s = self.interval.preset.get()
        if span_s and math.isfinite(span_s) and abs(snapshot.now_s - self._followed_s) >= span_s / 1000:
            self._choose_interval()

    def _offer(self, catalogue: Catalogue) -> None:
        risers, self._spans = catalogue
        self.tree.offer(risers)
        if self._wanted is None and not self.tree.get() and risers:
            number = self.desk.riser if self.desk.riser in self._spans else next(iter(self._spans or risers))
            self._wanted = [(number or 0, "TOP_ANGLE"), (number or 0, "AXIAL_TENSION")]
            if self._spans and self._spans[number or 0][1] < self.desk.snapshot.now_s - 3600:
                self.interval.preset.put(math.inf)
                self.visits.start_at_last = True  # all of a history of dives would look blank
        if self._wanted is not None:
            self.tree.put(self._wanted)
        self._wanted = None
        self._choose_traces()

    def _choose_traces(self) -> None:
        traces = self.tree.get()
        self.task.notice.set(
            say("Only the first {} variables are drawn.", _MOST_TRACES) if len(traces) > _MOST_TRACES else ""
        )
        self._advice.set(
            say("Tick variables on the left.")
            if self._spans
            else say("History is empty. Start online mode, or import data."),
            "dim",
        )
        self._advice.setVisible(not traces or not self._spans)
        self.figures.setFixedHeight(30 + 25 * min(4, max(1, len(traces))))
        self.trends.set_traces(traces[:_MOST_TRACES])
        self.visits.follow(next(iter(by_riser(traces)), None))
        self._choose_interval()

    def _choose_interval(self) -> None:
        try:
            start_s, end_s = self.interval.get()
        except Refusal as refusal:
            self.task.notice.fail(refusal)
            return
        self._followed_s = now_s = self.desk.snapshot.now_s // 1
        ends_s = [float(s) for number, _ in self.trends.traces for s in self._spans.get(number, ())] or [
            now_s - 3600,
            now_s,
        ]
        live = self.desk.snapshot.live is not None and max(ends_s) > now_s - 3600
        if math.isinf(end_s):
            end_s = (
                now_s if math.isfinite(start_s) and start_s < now_s else max(max(ends_s) + 1, now_s * live)
            )
        start_s = start_s if math.isfinite(start_s) else min(ends_s)
        self.trends.set_interval(start_s, max(end_s, start_s + 2))
        self.interval.show_times(*self.trends.interval_s)

    def _go_to(self, start_s: float, end_s: float) -> None:
        self.interval.put(start_s, end_s)
        self._choose_interval()

    def _toggle_exclusions(self) -> None:
        excluding = self._excluding.isChecked()
        self.figures.setVisible(not excluding)
        self.exclusions.setVisible(excluding)
        self.trends.set_marking(excluding)

    def _exclude(self, start_s: float, end_s: float) -> None:
        self.exclusions.ask(list(by_riser(self.trends.traces)), start_s, end_s)

    def _load_details(self) -> None:
        interval_s = self.trends.interval_s
        fetch = partial(details_of, self.desk, self.trends.traces, interval_s)
        self._latest.ask(fetch, partial(self._show_details, interval_s))

    def _show_details(self, interval_s: tuple[float, float], details: Details) -> None:
        self._details = details
        site = self.desk.snapshot.site
        names = {n: riser.name if (riser := site.find(n)) else str(n) for n in details.origins}
        in_view = [e for e in details.exclusions if e.start_s < interval_s[1] and e.end_s > interval_s[0]]
        self.coverage.put(interval_s, {names[n]: each for n, each in details.origins.items()}, details.events)
        self.coverage.put_doubts(
            {names[n]: each for n, each in details.screened.items()},
            {name: [(e.start_s, e.end_s) for e in in_view if e.riser == n] for n, name in names.items()},
        )
        self.trends.shade([(each.start_s, each.end_s) for each in in_view])
        self.exclusions.put(details.exclusions)
        self._point(self._pointed_s)

    def _doubts_at(self, time_s: float) -> list[str]:
        doubts: list[str] = [
            say("Excluded: {}", each.reason)
            for each in self._details.exclusions
            if each.start_s <= time_s < each.end_s
        ]
        for stamps in self._details.screened.values():
            step = int((time_s - stamps.start_s) // stamps.step_s)
            if 0 <= step < len(stamps.table) and stamps.high[step] > 0:
                doubts.append(say("Screened: {}", marks.described(stamps.high[step])))
        return doubts

    def _point(self, time_s: float) -> None:
        start_s, end_s = self.trends.interval_s
        self._pointed_s = time_s = time_s if start_s <= time_s <= end_s else math.nan
        step_s = max((envelope.step_s for envelope in self.trends.envelopes.values()), default=1)
        if math.isnan(time_s):
            self.cursor_text.set(say("Drag to pan and scroll to zoom. Times are UTC."), "dim")
        else:
            time_s = round(time_s) if step_s == 1 else time_s // step_s * step_s
            near = [e for e in self.coverage.events if abs(e.time_s - time_s) <= (end_s - start_s) / 150]
            span = say("lowest and highest of {} s", step_s) if step_s > 1 else ""
            self.cursor_text.set(
                joined(
                    " · ",
                    [
                        f"{readable(time_s)} UTC",
                        span,
                        *self._doubts_at(time_s),
                        *(event.message for event in near[:1]),
                    ],
                )
            )
        self.figures.put([self._figures(trace, time_s) for trace in self.trends.traces])

    def _figures(self, trace: Trace, time_s: float) -> tuple[str, ...]:
        tag, found, envelope = (
            tags.TAGS[trace[1]],
            self._details.statistics.get(trace),
            self.trends.envelopes.get(trace),
        )

        def text(value: float) -> str:
            return "–" if math.isnan(value) else tag.text(value)

        pointed = ""
        if envelope and 0 <= (step := (time_s - envelope.start_s) // envelope.step_s) < len(envelope.table):
            pointed = " … ".join(dict.fromkeys(map(text, envelope.table[int(step), :2].tolist())))
        figures = (*map(text, (found.low, found.mean, found.high)), str(found.count)) if found else ("",) * 4
        return say("{}, {}", self.trends.name_of(trace), tag.unit), pointed, *figures

    def export_data(self, path: Path) -> None:
        """A file for each riser shown."""
        traces, (start_s, end_s) = self.trends.traces, self.trends.interval_s
        risers = by_riser(traces)
        paths = {n: path.with_stem(f"{path.stem}-riser-{n}") if len(risers) > 1 else path for n in risers}

        def work(progress: Progress) -> list[str]:
            if taken := [each.name for each in paths.values() if each != path and each.exists()]:
                raise Refusal(say("{} already exists. Choose another name.", taken[0]))
            counts = {
                n: apart(history.export, self.session, paths[n], n, start_s, end_s, own)(progress)
                for n, own in risers.items()
            }
            return [say("Wrote {} rows to {}.", count, paths[n]) for n, count in counts.items()]

        self.task.start(
            say("Exporting"), work, lambda lines: joined(" ", lines) or say("Tick variables on the left.")
        )

    def save_picture(self, path: Path) -> None:
        shown = self.cursor_text.text()
        titles = {n: riser.title for n, _ in self.trends.traces if (riser := self.desk.snapshot.site.find(n))}
        self.cursor_text.set(
            joined(" · ", [*titles.values(), say("{} to {}", *map(readable, self.trends.interval_s)), "UTC"])
        )
        buffer = QBuffer()
        self._picture.grab().save(buffer, "PNG")
        self.cursor_text.set(shown)
        picture = bytes(buffer.data().data())
        self.task.start(
            say("Saving"),
            lambda _: history.save_picture(self.session, path, picture),
            lambda _: say("Wrote {}.", path),
        )
