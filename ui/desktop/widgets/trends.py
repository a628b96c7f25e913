"""Tags against time: a plot for each unit, all on one time axis."""

import math
from collections.abc import Mapping, Sequence
from itertools import count, zip_longest
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtWidgets import QWidget

from app.usecases import history
from limits.ranges import SEVERITY
from riser import tags
from riser.config import Level, RangeLimit
from riser.envelope import Envelope
from riser.samples import Floats
from riser.words import joined, say
from ui.desktop import theme
from ui.desktop.desk import Desk
from ui.desktop.vocabulary import riser_name
from ui.desktop.widgets.basics import Notice, column
from ui.desktop.widgets.cursors import Cursors
from ui.desktop.widgets.marking import Marking
from ui.desktop.widgets.pickers import Trace, by_riser
from ui.desktop.widgets.plot import PlotView, curve_pen
from ui.desktop.worker import Latest

_NARROWEST_S = 2
_WIDEST_S = 100 * 365 * 86_400
_MOST_TINTS = 20
_OF_GRATINGS = tags.served_by_redundant((1 << len(tags.GRATINGS)) - 1)


def served_intervals(stamps: Envelope) -> list[tuple[float, float]]:
    """When the redundant loop served any grating. Too many stretches to draw are given as one."""
    edges = np.flatnonzero(np.diff(stamps.high > 0, prepend=False, append=False))
    times_s = (stamps.start_s + stamps.step_s * edges).tolist()
    if len(times_s) > 2 * _MOST_TINTS:
        return [(times_s[0], times_s[-1])]
    return list(zip(times_s[::2], times_s[1::2], strict=True))


def outline(envelope: Envelope) -> tuple[Floats, Floats, Floats]:
    """The line through each step's low and high, and which of its points stand alone between gaps."""
    x = envelope.seconds.astype(float)
    y = envelope.low
    present = np.pad(~np.isnan(y), 1)
    alone = present[1:-1] & ~present[:-2] & ~present[2:]
    if envelope.readings:
        return *envelope.readings, np.full(len(envelope.readings[0]), np.nan)
    if envelope.step_s == 1 and np.array_equal(envelope.low, envelope.high, equal_nan=True):
        return x, y, np.where(alone, y, np.nan)
    y = envelope.table[:, :2].ravel()
    return np.repeat(x + envelope.step_s / 2, 2), y, np.where(np.repeat(alone, 2), y, np.nan)


class _Pane(PlotView):
    """Its curves and lines are made once and reused."""

    def __init__(self) -> None:
        self.curves: list[tuple[Any, Any]] = []
        self.lines: list[Any] = []
        self._styles: list[int] = []
        self._scale = 1.0  # from the tags' unit to the one shown
        self._limits: list[tuple[Level, float]] = []
        super().__init__()
        self.marking = Marking(self)
        self.cursor_line = pg.InfiniteLine(angle=90)
        self.item.addItem(self.cursor_line, ignoreBounds=True)
        self.item.setLimits(xMin=0, xMax=8e9, minXRange=_NARROWEST_S, maxXRange=_WIDEST_S)

    def assign(self, unit: str, scale: float, names: dict[int, str], limits: Sequence[RangeLimit]) -> None:
        self.key.unit = unit
        self.key.names = names
        self._styles = list(names)
        self._scale = scale
        self._limits = []
        for limit in limits:
            for level, threshold in limit.thresholds.items():
                if level not in limit.disabled and (level, threshold) not in self._limits:
                    self._limits.append((level, threshold))
        while len(self.curves) < len(names):
            self.curves.append((pg.PlotCurveItem(connect="finite"), pg.ScatterPlotItem(size=4, pen=None)))
            for item in self.curves[-1]:
                self.item.addItem(item)
        while len(self.lines) < len(self._limits):
            self.lines.append(pg.InfiniteLine(angle=0, label=" ", labelOpts={"anchors": [(0, 0.5)] * 2}))
            self.item.addItem(self.lines[-1], ignoreBounds=True)
        for index in range(len(self.curves)):
            self.plot(index, None)
        self.show_redundant([])
        self.restyle()

    def plot(self, index: int, envelope: Envelope | None) -> None:
        if envelope and not np.isnan(envelope.low).all():
            x, y, alone = outline(envelope)
        else:
            x = y = alone = np.empty(0)
        curve, dots = self.curves[index]
        curve.setData(x, y * self._scale, connect="finite", antialias=len(x) < 400)
        dotted = ~np.isnan(alone)
        dots.setData(x[dotted], alone[dotted] * self._scale)

    def show_redundant(self, intervals_s: Sequence[tuple[float, float]]) -> None:
        self.marking.tint(intervals_s)
        tint = say("redundant loop in use") if intervals_s else ""
        if tint != self.key.tint:
            self.key.tint = tint
            self.key.update()

    def restyle(self) -> None:
        for (curve, dots), style in zip(self.curves, self._styles, strict=False):
            curve.setPen(curve_pen(style))
            dots.setBrush(theme.curve_colour(style))
        for line, limit in zip_longest(self.lines, self._limits):
            line.setVisible(limit is not None)
            if limit:
                ink = theme.colour(SEVERITY[limit[0]])
                line.setPen(pg.mkPen(ink, style=Qt.PenStyle.DashLine))
                line.setValue(limit[1] * self._scale)
                line.label.setFormat(limit[0])
                line.label.setColor(ink)
                line.label.setFont(theme.font(11, bold=True))
                line.label.fill = pg.mkBrush(theme.colour("panel"))
                line.label.setPosition(0.04 if len(limit[0]) == 1 else 0.003)
        self.update()


class Trends(QWidget):
    moved = Signal()  # by the user
    pointed = Signal(float)  # the time under the pointer
    drawn = Signal()
    marked = Signal(float, float)  # an interval that the user dragged across

    def __init__(self, desk: Desk, movable: bool = False) -> None:
        super().__init__()
        self._desk = desk
        self._movable = movable
        self.notice = Notice()
        self._latest = Latest(desk.worker, self, self.notice.fail)
        self._stack = column(self.notice, gap=0)
        self.setLayout(self._stack)
        self.panes: list[_Pane] = []
        self._marking = False
        self.cursors = Cursors(self)
        self.traces: list[Trace] = []
        self.colours: dict[Trace, int] = {}
        self._places: dict[Trace, tuple[_Pane, int]] = {}
        self.envelopes: dict[Trace, Envelope] = {}
        self.interval_s = (desk.snapshot.now_s - 600, desk.snapshot.now_s)

    def set_traces(self, traces: Sequence[Trace]) -> None:
        self.traces = list(traces)
        self._places = {}
        self.envelopes = {}
        self._give_colours()
        scales = {shown.unit: shown.scale for shown in (tags.shown(name) for _, name in traces)}
        units = list(scales)
        while len(self.panes) < len(units):
            self._add_pane()
        for pane, unit in zip_longest(self.panes, units):
            own = {self.colours[trace]: trace for trace in traces if tags.shown(trace[1]).unit == unit}
            risers = [(self._desk.snapshot.site.find(number), name) for number, name in own.values()]
            found = [riser.limit_of(name) for riser, name in risers if riser]
            limits = [limit for limit in found if limit]
            # Lines of several tags on one plot could not be told apart.
            pane.assign(
                unit or "",
                scales.get(unit, 1.0),
                {i: self.name_of(trace) for i, trace in own.items()},
                limits if len(own) == 1 else [],
            )
            lowest = bool(units) and unit == units[-1]
            pane.item.getAxis("bottom").setStyle(showValues=lowest)
            pane.setVisible(unit is not None)
            self._places |= {trace: (pane, place) for place, trace in enumerate(own.values())}
        self.set_interval(*self.interval_s)

    def _give_colours(self) -> None:
        """A curve keeps its colour while others come and go, and no two share one."""
        self.colours = {trace: index for trace, index in self.colours.items() if trace in self.traces}
        for trace in self.traces:
            if trace not in self.colours:
                self.colours[trace] = next(index for index in count() if index not in self.colours.values())

    def name_of(self, trace: Trace) -> str:
        number, name = trace
        label = tags.TAGS[name].label
        if len({each for each, _ in self.traces}) <= 1:
            return label
        return joined(" ", [riser_name(self._desk.snapshot.site, number), label])

    def set_interval(self, start_s: float, end_s: float) -> None:
        self.interval_s = start_s, end_s
        if self._movable:  # a live plot moves with its new data instead, and so is drawn once a second
            self._show_interval()
        session = self._desk.session
        traces = self.traces
        points = max(300, self.width() - 60)

        self.cursors.keep_within(self.interval_s)

        def fetch() -> dict[Trace, Envelope]:
            found: dict[Trace, Envelope] = {}
            for number, names in by_riser(traces).items():
                stamps = [tags.REDUNDANT_GRATINGS] if _OF_GRATINGS.intersection(names) else []
                own = history.trend(session, number, [*names, *stamps], start_s, end_s + 1, points)
                found |= {(number, name): envelope for name, envelope in own.items()}
            return found

        self._latest.ask(fetch, self._draw)

    def _show_interval(self) -> None:
        for pane in self.panes:
            pane.item.setXRange(*self.interval_s, padding=0)

    def set_marking(self, marking: bool) -> None:
        """Whether a drag marks an interval, or pans."""
        self._marking = marking
        for pane in self.panes:
            pane.marking.active = marking
            pane.view.setCursor(Qt.CursorShape.IBeamCursor if marking else Qt.CursorShape.ArrowCursor)

    def shade(self, intervals_s: Sequence[tuple[float, float]]) -> None:
        for pane in self.panes:
            pane.marking.shade(intervals_s)

    def _draw(self, envelopes: Mapping[Trace, Envelope]) -> None:
        self.notice.set("")
        if not self._movable:
            self._show_interval()
        self.envelopes = {trace: envelope for trace, envelope in envelopes.items() if trace in self._places}
        for trace, envelope in self.envelopes.items():
            pane, place = self._places[trace]
            pane.plot(place, envelope)
        for pane in self.panes:
            numbers = {
                n for (n, name), (own, _) in self._places.items() if own is pane and name in _OF_GRATINGS
            }
            stamps = [envelopes.get((number, tags.REDUNDANT_GRATINGS)) for number in numbers]
            pane.show_redundant([span for each in stamps if each for span in served_intervals(each)])
        self.drawn.emit()

    def _add_pane(self) -> None:
        pane = _Pane()
        self.panes.append(pane)
        self._stack.addWidget(pane, 1)
        pane.cursor_line.setVisible(self._movable)
        if self._movable:
            pane.cursor_line.setPen(pg.mkPen("#888888"))
            pane.item.setMouseEnabled(True, False)
            self.cursors.add_to(pane)
            pane.marking.marked.connect(self.marked)
            self.set_marking(self._marking)
            pane.item.vb.sigRangeChangedManually.connect(lambda: self._dragged(pane))
            pane.view.scene().sigMouseMoved.connect(lambda place: self._point(pane, place))

    def _dragged(self, pane: _Pane) -> None:
        self.set_interval(*pane.item.viewRange()[0])
        self.moved.emit()

    def _point(self, pane: _Pane, place: QPointF) -> None:
        time_s = pane.item.vb.mapSceneToView(place).x()
        if math.isfinite(time_s):
            for each in self.panes:
                each.cursor_line.setValue(time_s)
            self.pointed.emit(min(max(time_s, self.interval_s[0]), self.interval_s[1]))
