"""History's X-Y plot and spectrogram. Both are images, which draw as fast from a week as from a minute."""

from collections.abc import Sequence
from functools import partial

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QLinearGradient, QPainter
from PySide6.QtWidgets import QWidget

from app.usecases import plots
from app.usecases.plots import Pairs, Raster
from riser import tags
from riser.errors import Refusal
from riser.samples import Floats
from riser.words import figure, joined, message_of, say
from ui.desktop.desk import Desk
from ui.desktop.widgets.basics import STRETCH, Choice, Label, OneLine, column, row
from ui.desktop.widgets.painting import LEFT, RIGHT, Drawn, write
from ui.desktop.widgets.pickers import Trace
from ui.desktop.widgets.plot import PlotView
from ui.desktop.widgets.trends import Trends
from ui.desktop.worker import Latest

# Lightness rises all along it, so that it reads in grey too, and its start shows on either theme.
_COLOURS = pg.ColorMap([0, 0.35, 0.7, 1], ["#3B4C9E", "#21918C", "#7AD151", "#FDE725"])
_DECADES = 5  # of a spectrogram's colours


class _ColourKey(Drawn):
    def __init__(self) -> None:
        super().__init__()
        self.setFixedSize(330, 18)
        self.low = self.high = ""

    def draw(self, painter: QPainter, exposed: QRectF) -> None:
        if not self.high:
            return
        bar = QRectF(66, 4, 110, 10)
        gradient = QLinearGradient(bar.topLeft(), bar.topRight())
        gradient.setStops(_COLOURS.getGradient().stops())
        painter.fillRect(bar, gradient)
        write(painter, QRectF(0, 0, 60, 18), self.low, RIGHT, "dim", 11)
        write(painter, QRectF(182, 0, 148, 18), self.high, LEFT, "dim", 11)


class _Picture(QWidget):
    def __init__(self, desk: Desk, trends: Trends, *parts: QWidget, times: bool) -> None:
        super().__init__()
        self._desk = desk
        self._trends = trends
        self._latest = Latest(desk.worker, self, self._refused)
        self.plot = PlotView(times)
        self.plot.key.hide()
        self.image = pg.ImageItem(lut=_COLOURS.getLookupTable())
        self.plot.item.addItem(self.image)
        self.about = OneLine()
        self._key = _ColourKey()
        self.setLayout(column(row(*parts, STRETCH, self._key), (self.plot, 1), self.about, gap=4))
        self._choices = [part for part in parts if isinstance(part, Choice)]
        for choice in self._choices:
            choice.activated.connect(lambda: self.refresh())

    @property
    def chosen(self) -> list[Trace]:
        return [choice.get() for choice in self._choices if choice.get()]

    def choose(self, traces: Sequence[Trace]) -> None:
        for choice, trace in zip(self._choices, traces, strict=False):
            choice.put(trace)
        self.refresh()

    def refresh(self) -> None:
        """Follow the variables and the interval of the trends."""
        raise NotImplementedError

    def _names(self) -> dict[Trace, str]:
        return {trace: self._trends.name_of(trace) for trace in self._trends.traces}

    def _title(self, trace: Trace) -> str:
        return say("{}, {}", self._trends.name_of(trace), tags.shown(trace[1]).unit)

    def _draw(self, cells: Floats, levels: Sequence[float], x: Sequence[float], y: Sequence[float]) -> None:
        """The colours follow the logarithm."""
        self.image.setImage(np.log10(np.clip(cells, levels[0], levels[1])), levels=np.log10(levels))
        self.image.setRect(QRectF(x[0], y[0], x[1] - x[0], y[1] - y[0]))
        self.plot.item.setRange(xRange=x, yRange=y, padding=0.01)
        self._key.update()

    def _clear(self, why: str, tone: str) -> None:
        self.image.clear()
        self._key.high = ""
        self._key.update()
        self.about.set(why, tone)

    def _refused(self, refusal: Refusal) -> None:
        self._clear(message_of(refusal), "error")


class XyPicture(_Picture):
    def __init__(self, desk: Desk, trends: Trends) -> None:
        self.across = Choice()
        self.up = Choice()
        super().__init__(desk, trends, Label("X"), self.across, Label("Y"), self.up, times=False)

    def refresh(self) -> None:
        names = self._names()
        self.across.offer(names)
        self.up.offer(names)
        if len(names) < 2:
            self._clear(say("Tick two variables on the left."), "dim")
            return
        if self.up.get() == self.across.get():
            self.up.put(next(trace for trace in names if trace != self.across.get()))
        x = self.across.get()
        y = self.up.get()
        work = partial(plots.pairs, self._desk.session, x, y, *self._trends.interval_s)
        self._latest.ask(work, partial(self._show, x, y))

    def _show(self, x: Trace, y: Trace, pairs: Pairs) -> None:
        counts = pairs.counts
        most = max(2.0, float(np.nanmax(counts.cells)))
        self.plot.label_axes(self._title(x), self._title(y))
        self._key.low = "1 s"
        self._key.high = f"{most:.0f} s"
        x_range = [end * tags.shown(x[1]).scale for end in counts.x_range]
        y_range = [end * tags.shown(y[1]).scale for end in counts.y_range]
        self._draw(counts.cells, (1, most), x_range, y_range)
        correlation = "" if pairs.correlation is None else say("Correlation {:.2f}.", pairs.correlation)
        self.about.set(
            joined(" ", [say("{} {second has|seconds have} both variables.", pairs.seconds), correlation]),
            "dim",
        )


class SpectrogramPicture(_Picture):
    def __init__(self, desk: Desk, trends: Trends) -> None:
        self.variable = Choice()
        super().__init__(desk, trends, self.variable, times=True)

    def refresh(self) -> None:
        self.variable.offer(self._names())
        trace = self.variable.get()
        if trace is None:
            self._clear(say("Tick variables on the left."), "dim")
            return
        work = partial(plots.spectrogram, self._desk.session, trace, *self._trends.interval_s)
        self._latest.ask(work, partial(self._show, trace))

    def _show(self, trace: Trace, raster: Raster) -> None:
        shown = tags.shown(trace[1])
        density = raster.cells * shown.scale**2
        highest = float(np.nanmax(density))
        if not highest > 0:
            self._clear(say("This variable does not change in the interval."), "dim")
            return
        lowest = highest / 10**_DECADES
        self.plot.label_axes("", say("Frequency, Hz"))
        self._key.low = figure(lowest, ".1e")
        self._key.high = say("{:.1e} ({})²/Hz", highest, shown.unit)
        self._draw(density, (lowest, highest), raster.x_range, raster.y_range)
        self.about.set(say("Spectral density of {}. Gaps in the data stay blank.", self._title(trace)), "dim")
