"""Two cursors that the user drags along plots which share a time axis."""

from functools import partial
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QObject, Qt, Signal

from ui.desktop import theme
from ui.desktop.widgets.plot import PlotView

_NAMES = "AB"


class Cursors(QObject):
    moved = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.times_s: tuple[float, float] | None = None  # whole seconds; None while they are off
        self.lines: list[list[Any]] = []  # A and B of each plot

    def add_to(self, plot: PlotView) -> None:
        pair = [pg.InfiniteLine(movable=True, label=name, labelOpts={"position": 0.9}) for name in _NAMES]
        for index, line in enumerate(pair):
            line.setCursor(Qt.CursorShape.SizeHorCursor)
            line.sigDragged.connect(partial(self._dragged, index))
            plot.item.addItem(line, ignoreBounds=True)
        self.lines.append(pair)
        self._place()

    def turn(self, on: bool, interval_s: tuple[float, float]) -> None:
        start_s, end_s = interval_s
        third_s = (end_s - start_s) / 3
        self.put((round(start_s + third_s), round(end_s - third_s)) if on else None)

    def keep_within(self, interval_s: tuple[float, float]) -> None:
        """Once both are out of sight, they could not be dragged back."""
        if self.times_s and not any(interval_s[0] <= each <= interval_s[1] for each in self.times_s):
            self.turn(on=True, interval_s=interval_s)

    def put(self, times_s: tuple[float, float] | None) -> None:
        self.times_s = times_s
        self._place()
        self.moved.emit()

    def _dragged(self, index: int, line: Any) -> None:
        if self.times_s:
            time_s = round(line.value())
            self.put((time_s, self.times_s[1]) if index == 0 else (self.times_s[0], time_s))

    def _place(self) -> None:
        for pair in self.lines:
            for index, line in enumerate(pair):
                line.setVisible(self.times_s is not None)
                if self.times_s:
                    line.setValue(self.times_s[index])
                    line.setPen(pg.mkPen(theme.colour("faint"), width=2))
                    line.setHoverPen(pg.mkPen(theme.colour("accent"), width=3))
                    line.label.setColor(theme.colour("accent"))
                    line.label.setFont(theme.font(12, bold=True))
