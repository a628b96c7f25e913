"""A report on the screen."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLayout, QScrollArea, QSizePolicy

from riser.report import SIMULATED, Plot, Report, Table, Verdict, shown
from riser.report_units import in_readers_units
from riser.words import joined, say
from ui.desktop import theme
from ui.desktop.widgets.basics import STRETCH, Label, Part, boxed, column, hint
from ui.desktop.widgets.plot import PlotView, curve_pen


class SeriesView(PlotView):
    def __init__(self, plot: Plot, height: int = 205) -> None:
        self._plot = plot
        super().__init__(not plot.x_label, plot.x_label or "UTC", plot.y_label)
        self.setMinimumHeight(height)
        self.view.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.key.names = {index: series.name for index, series in enumerate(plot.series) if series.name}
        self.key.setVisible(bool(self.key.names))
        self.restyle()

    def restyle(self) -> None:
        self.item.clear()
        for index, series in enumerate(self._plot.series):
            ink = theme.curve_colour(index)
            if series.style == "bars":
                self.item.addItem(
                    pg.BarGraphItem(
                        x=series.x,
                        height=np.nan_to_num(series.y),
                        width=0.7 * np.diff(series.x).min(),
                        brush=ink,
                        pen=ink,
                    )
                )
            elif series.style == "points":
                self.item.addItem(pg.ScatterPlotItem(series.x, series.y, size=8, brush=ink, pen=None))
            else:
                self.item.addItem(
                    pg.PlotCurveItem(
                        series.x,
                        series.y,
                        pen=curve_pen(index, series.style == "dashed"),
                        connect="finite",
                        antialias=len(series.x) < 600,
                    )
                )


class ReportView(QScrollArea):
    def __init__(self, advice: str) -> None:
        super().__init__(widgetResizable=True)
        self.report: Report | None = None
        self.advise(advice)

    def advise(self, text: str) -> None:
        self.report = None
        label = hint(text)
        label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setWidget(boxed(column(label, margin=20)))

    def put(self, report: Report) -> None:
        self.report = report
        self.outdated = Label(
            say("The data or the settings have changed since this report was made."), tone="medium", wrap=True
        )
        self.outdated.hide()
        parts: list[Part] = [self.outdated]
        if report.simulated:
            parts.append(Label(SIMULATED, "heading", "medium"))
        if report.verdict:
            parts += _verdict(report.verdict)
        for section in in_readers_units(report).sections:
            parts.append(Label(section.title, "title"))
            for plots, items in groupby(section.items, key=lambda item: isinstance(item, Plot)):
                if plots:
                    parts.append(_plots(list(items)))
                else:
                    parts += [_text(item) for item in items if not isinstance(item, Plot)]
        self.setWidget(boxed(column(*parts, _table(report.heading), STRETCH, margin=8, gap=10)))


def _verdict(verdict: Verdict) -> list[Part]:
    tone = "high" if verdict.tone == "bad" else ""
    headline = joined(" ", [theme.SHAPES.get(tone, ""), verdict.headline])
    parts: list[Part] = [Label(headline, "title", tone, wrap=True)]
    parts.append(column(*(Label(reason, wrap=True) for reason in verdict.reasons), gap=3))
    if verdict.open_items:
        items = (
            Label(say("{}. {}", i, item), wrap=True) for i, item in enumerate(verdict.open_items, start=1)
        )
        parts.append(column(Label(say("Open items"), "heading"), *items, gap=3))
    return parts


def _text(item: Table | str) -> Part:
    return _table(item) if isinstance(item, Table) else hint(item)


def _plots(items: Sequence[Table | Plot | str]) -> QLayout:
    grid = QGridLayout()
    for index, plot in enumerate(item for item in items if isinstance(item, Plot)):
        grid.addLayout(column(Label(plot.title, "heading"), SeriesView(plot), gap=2), *divmod(index, 2))
    return grid


def _table(table: Table) -> QLayout:
    grid = QGridLayout()
    grid.setHorizontalSpacing(18)
    grid.setVerticalSpacing(4)
    for c, text in enumerate(table.header):
        grid.addWidget(
            Label(text, tone="dim", wrap=len(table.header) > 4), 0, c, Qt.AlignmentFlag.AlignBottom
        )
    for r, cells in enumerate(table.rows):
        for c, cell in enumerate(cells):
            tone = "high" if r in table.flagged else ""
            if c == 0 and not table.header:  # a fact's name
                tone = "dim"
            last = c == len(cells) - 1
            grid.addWidget(Label(shown(cell), tone=tone, wrap=last), r + 1, c, Qt.AlignmentFlag.AlignTop)
            grid.setColumnStretch(c, 1 if last else 0)
    return grid
