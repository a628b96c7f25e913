"""A pyqtgraph plot in the theme's colours, with time in UTC."""

import html
from functools import partial
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QRectF, Qt, QTimer
from PySide6.QtGui import QFontMetrics, QPainter
from PySide6.QtWidgets import QWidget

from riser import habits
from riser.times import to_datetime
from riser.words import local
from ui.desktop import theme
from ui.desktop.widgets.basics import column
from ui.desktop.widgets.painting import LEFT, RIGHT, Drawn, write

_KEY_LEFT_PX = 62
_KEY_LINE_PX = 17


class UtcAxis(pg.DateAxisItem):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__("bottom", utcOffset=0)

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        """In figures, which read the same in any language. Midnight shows its date."""
        form = "%H:%M:%S" if spacing < 60 else "%H:%M"
        dated = habits.date_form("%Y-%m-%d" if spacing < 28 * 86_400 else "%Y-%m")
        return [
            "" if v % 1 or abs(v) > 6e10 else to_datetime(v).strftime(form if v % 86_400 else dated)
            for v in values
        ]


class NumberAxis(pg.AxisItem):  # type: ignore[misc]
    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [habits.decimal(text) for text in super().tickStrings(values, scale, spacing)]


def curve_pen(index: int, dashed: bool = False) -> Any:
    # Wider pens are many times slower to draw.
    return pg.mkPen(
        theme.curve_colour(index), width=1, style=Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
    )


class Key(Drawn):
    """The names of a plot's curves, on as many lines as they need."""

    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(_KEY_LINE_PX)
        self.unit = ""
        self.names: dict[int, str] = {}  # by the curve's colour
        self.tint = ""  # what a tinted stretch of the plot means, where there is one

    def draw(self, painter: QPainter, exposed: QRectF) -> None:
        write(painter, QRectF(0, 0, 52, _KEY_LINE_PX), self.unit, RIGHT, "dim", 12)
        entries = [(theme.curve_colour(index), 3, name) for index, name in self.names.items()]
        if self.tint:
            entries.append((theme.tint("low"), 11, self.tint))
        left = _KEY_LEFT_PX
        top = 0
        for colour, thickness, name in entries:
            width = 16 + QFontMetrics(theme.font(12)).horizontalAdvance(local(name)) + 14
            if left > _KEY_LEFT_PX and left + width > self.width():
                left = _KEY_LEFT_PX
                top = top + _KEY_LINE_PX
            painter.fillRect(QRectF(left, top + (_KEY_LINE_PX - thickness) / 2, 12, thickness), colour)
            write(
                painter,
                QRectF(left + 16, top, self.width() - left - 16, _KEY_LINE_PX),
                name,
                LEFT,
                "text",
                12,
            )
            left += width
        if self.height() != top + _KEY_LINE_PX:
            QTimer.singleShot(0, self, partial(self.setFixedHeight, top + _KEY_LINE_PX))


class PlotView(QWidget):
    def __init__(self, times: bool = True, x_label: str = "", y_label: str = "") -> None:
        super().__init__()
        axes = {"bottom": UtcAxis() if times else NumberAxis("bottom"), "left": NumberAxis("left")}
        self.view = pg.PlotWidget(axisItems=axes, enableMenu=False)
        self.item = self.view.getPlotItem()
        self.item.hideButtons()
        self.item.setMouseEnabled(False, False)
        self.item.showGrid(True, True, 0.12)
        for axis in axes.values():
            axis.setTickFont(theme.font(11))
            axis.setStyle(maxTickLevel=1)
            axis.enableAutoSIPrefix(False)
        self.label_axes(x_label, y_label)
        self.key = Key()
        self.setLayout(column(self.key, self.view, gap=0))
        self.setMinimumHeight(70)
        self._paint_ground()

    def label_axes(self, x_label: str, y_label: str) -> None:
        self.item.getAxis("left").setWidth(66 if y_label else 58)
        for side, text in (("bottom", x_label), ("left", y_label)):
            if text:
                self.item.getAxis(side).setLabel(html.escape(local(text)))

    def restyle(self) -> None:
        """Give the items the colours of the theme now in use."""

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.StyleChange and self.layout():
            self._paint_ground()
            self.restyle()

    def _paint_ground(self) -> None:
        self.view.setBackground(theme.colour("panel"))
        for side in ("left", "bottom"):
            self.item.getAxis(side).setPen(theme.colour("faint"))
            self.item.getAxis(side).setTextPen(theme.colour("dim"))
