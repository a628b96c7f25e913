"""Intervals on a plot: shaded ones, and one that the user marks by dragging."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QBrush, QMouseEvent

from ui.desktop import theme
from ui.desktop.widgets.plot import PlotView

_LEAST_DRAG_PX = 4


class Marking(QObject):
    """While `active`, or with Shift held, a drag marks an interval instead of panning."""

    marked = Signal(float, float)

    def __init__(self, plot: PlotView) -> None:
        super().__init__(plot)
        self._plot = plot
        self.active = False
        self._shades: list[Any] = []
        self._tints: list[Any] = []
        self._dragged = self._band()
        self._press: tuple[float, float] | None = None  # its pixel, and its time
        plot.view.viewport().installEventFilter(self)

    def shade(self, intervals_s: Sequence[tuple[float, float]]) -> None:
        self._lay(self._shades, intervals_s, QBrush(theme.colour("faint"), Qt.BrushStyle.BDiagPattern))

    def tint(self, intervals_s: Sequence[tuple[float, float]]) -> None:
        self._lay(self._tints, intervals_s, QBrush(theme.tint("low")))

    def _lay(self, bands: list[Any], intervals_s: Sequence[tuple[float, float]], brush: QBrush) -> None:
        while len(bands) < len(intervals_s):
            bands.append(self._band())
        for band, interval_s in zip_longest(bands, intervals_s):
            band.setVisible(interval_s is not None)
            if interval_s:
                band.setBrush(brush)
                band.setRegion(interval_s)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QMouseEvent):
            return False
        if event.type() == QEvent.Type.MouseButtonPress:
            return self._begin(event)
        if self._press is None:
            return False
        from_px, from_s = self._press
        interval_s = sorted((from_s, self._time_at(event)))
        self._dragged.setRegion(interval_s)
        if event.type() == QEvent.Type.MouseButtonRelease:
            self._press = None
            self._dragged.hide()
            if abs(event.position().x() - from_px) >= _LEAST_DRAG_PX:
                self.marked.emit(*interval_s)
        return True

    def _begin(self, event: QMouseEvent) -> bool:
        shifted = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if event.button() != Qt.MouseButton.LeftButton or not (self.active or shifted):
            return False
        time_s = self._time_at(event)
        self._press = event.position().x(), time_s
        self._dragged.setBrush(theme.tint("accent"))
        self._dragged.setRegion((time_s, time_s))
        self._dragged.show()
        return True

    def _time_at(self, event: QMouseEvent) -> float:
        place = self._plot.view.mapToScene(event.position().toPoint())
        first_s, last_s = self._plot.item.viewRange()[0]
        return float(min(max(self._plot.item.vb.mapSceneToView(place).x(), first_s), last_s))

    def _band(self) -> Any:
        band = pg.LinearRegionItem(movable=False, pen=pg.mkPen(None))
        band.setZValue(-10)
        band.hide()
        self._plot.item.addItem(band, ignoreBounds=True)
        return band
