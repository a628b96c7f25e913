"""A strip under the history's plots: where data exists, where it came from, and where limits were raised."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.reports.record import ORIGINS
from riser.envelope import Envelope
from riser.events import LimitEvent
from riser.words import say
from ui.desktop import theme
from ui.desktop.widgets.painting import CENTRE, LEFT, RIGHT, Drawn, around, write

_LEFT_PX, _ROW_PX = 59, 13
_SOURCES = {**{int(origin): word for origin, word in ORIGINS.items()}, 0: say("mixed")}


class Coverage(Drawn):
    def __init__(self) -> None:
        super().__init__()
        self.interval_s = (0.0, 1.0)
        self.origins: Mapping[str, Envelope] = {}  # by the riser's name
        self.events: Sequence[LimitEvent] = ()
        self.setFixedHeight(3 * _ROW_PX + 6)

    def put(
        self, interval_s: tuple[float, float], origins: Mapping[str, Envelope], events: Sequence[LimitEvent]
    ) -> None:
        self.interval_s, self.origins, self.events = interval_s, origins, events
        self.setFixedHeight((2 + max(1, len(origins))) * _ROW_PX + 6)
        self.update()

    def _x(self, time_s: float) -> float:
        share = (time_s - self.interval_s[0]) / (self.interval_s[1] - self.interval_s[0])
        return _LEFT_PX + min(1, max(0, share)) * (self.width() - _LEFT_PX - 1)

    def draw(self, painter: QPainter, exposed: QRectF) -> None:
        write(painter, QRectF(0, 0, _LEFT_PX - 5, _ROW_PX), say("Limits"), RIGHT, "dim", 11)
        for x, severity in sorted(
            {(round(self._x(e.time_s)), e.severity) for e in self.events}, key=lambda each: each[1] == "high"
        ):
            write(painter, around(QPointF(x, _ROW_PX / 2), 16), theme.SHAPES[severity], CENTRE, severity, 11)
        for line, (name, envelope) in enumerate(self.origins.items(), start=1):
            top = line * _ROW_PX + 2
            write(painter, QRectF(0, top - 2, _LEFT_PX - 5, _ROW_PX), name, RIGHT, "dim", 11)
            painter.fillRect(QRectF(_LEFT_PX, top, self.width() - _LEFT_PX - 1, 9), theme.colour("grid"))
            pure = (envelope.low == envelope.high) & np.isin(envelope.low, list(_SOURCES))
            codes = np.where(np.isnan(envelope.low), -1, np.where(pure, envelope.low, 0)).astype(int)
            for first, end in pairwise([*np.flatnonzero(np.diff(codes, prepend=-2)).tolist(), len(codes)]):
                if codes[first] >= 0:
                    left, right = (
                        self._x(envelope.start_s + step * envelope.step_s) for step in (first, end)
                    )
                    painter.fillRect(
                        QRectF(left, top, max(1.5, right - left), 9),
                        theme.curve_colour(list(_SOURCES).index(codes[first])),
                    )
        left, top = float(_LEFT_PX), self.height() - _ROW_PX
        for index, word in enumerate(_SOURCES.values()):
            painter.fillRect(QRectF(left, top + 2, 9, 9), theme.curve_colour(index))
            left += 26 + write(painter, QRectF(left + 13, top, 100, _ROW_PX), word, LEFT, "dim", 11)
