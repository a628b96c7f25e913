"""A pyqtgraph plot in the theme's colours, with time in UTC."""

import html
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QRectF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QWidget

from riser.times import to_datetime
from riser.words import local
from ui.desktop import theme
from ui.desktop.widgets.basics import column
from ui.desktop.widgets.painting import LEFT, RIGHT, Drawn, write


class UtcAxis(pg.DateAxisItem):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__("bottom", utcOffset=0)

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        """In figures, which read the same in any language. Midnight shows its date."""
        form = "%H:%M:%S" if spacing < 60 else "%H:%M"
        dated = "%Y-%m-%d" if spacing < 28 * 86_400 else "%Y-%m"
        return [
            "" if v % 1 or abs(v) > 6e10 else to_datetime(v).strftime(form if v % 86_400 else dated)
            for v in values
        ]


def curve_pen(index: int, dashed: bool = False) -> Any:
    # Wider pens are many times slower to draw.
    return pg.mkPen(
        theme.curve_colour(index), width=1, style=Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
    )


class Key(Drawn):
    """The names of a plot's curves."""

    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(17)
        self.unit, self.names = "", dict[int, str]()

    def draw(self, painter: QPainter, exposed: QRectF) -> None:
        write(painter, QRectF(0, 0, 52, 17), self.unit, RIGHT, "dim", 12)
        left = 62.0
        for index, name in self.names.items():
            painter.fillRect(QRectF(left, 7, 12, 3), theme.curve_colour(index))
            left += 30 + write(
                painter, QRectF(left + 16, 0, max(0, self.width() - left - 16), 17), name, LEFT, "text", 12
            )


class PlotView(QWidget):
    def __init__(self, times: bool = True, x_label: str = "", y_label: str = "") -> None:
        super().__init__()
        self.view = pg.PlotWidget(axisItems={"bottom": UtcAxis()} if times else None, enableMenu=False)
        self.item = self.view.getPlotItem()
        self.item.hideButtons()
        self.item.setMouseEnabled(False, False)
        self.item.showGrid(True, True, 0.12)
        self.item.getAxis("left").setWidth(66 if y_label else 58)
        for side, text in (("bottom", x_label), ("left", y_label)):
            axis = self.item.getAxis(side)
            axis.setTickFont(theme.font(11))
            axis.setStyle(maxTickLevel=1)
            axis.enableAutoSIPrefix(False)
            if text:
                axis.setLabel(html.escape(local(text)))
        self.key = Key()
        self.setLayout(column(self.key, self.view, gap=0))
        self.setMinimumHeight(70)
        self._paint_ground()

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
