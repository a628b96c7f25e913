"""A strip under the plots: where data came from, what was screened or excluded, limits raised, and notes."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QPainter

from app.reports.record import ORIGINS
from riser.envelope import Envelope
from riser.events import LimitEvent
from riser.logbook import Note
from riser.words import say
from ui.desktop import theme
from ui.desktop.widgets.painting import CENTRE, LEFT, RIGHT, Drawn, around, write

_LEFT_PX = 59
_ROW_PX = 13
_SOURCES = {**{int(origin): word for origin, word in ORIGINS.items()}, 0: say("mixed")}


class Coverage(Drawn):
    def __init__(self) -> None:
        super().__init__()
        self.interval_s = (0.0, 1.0)
        self.origins: Mapping[str, Envelope] = {}  # by the riser's name
        self.events: Sequence[LimitEvent] = ()
        self.notes: Sequence[Note] = ()
        self.screened: Mapping[str, Envelope] = {}
        self.excluded: Mapping[str, Sequence[tuple[float, float]]] = {}
        self.setFixedHeight(3 * _ROW_PX + 6)

    def put(
        self,
        interval_s: tuple[float, float],
        origins: Mapping[str, Envelope],
        events: Sequence[LimitEvent],
        notes: Sequence[Note] = (),
    ) -> None:
        self.interval_s = interval_s
        self.origins = origins
        self.events = events
        self.notes = notes
        lines = 2 + max(1, len(origins)) + (1 if notes else 0)
        self.setFixedHeight(lines * _ROW_PX + 6)
        self.update()

    def put_doubts(
        self, screened: Mapping[str, Envelope], excluded: Mapping[str, Sequence[tuple[float, float]]]
    ) -> None:
        """Both by the riser's name."""
        self.screened = {name: stamps for name, stamps in screened.items() if (stamps.high > 0).any()}
        self.excluded = {name: intervals for name, intervals in excluded.items() if intervals}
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
        for line, name in enumerate(self.origins, start=1):
            self._draw_riser(painter, name, line * _ROW_PX + 2)
        if self.notes:
            self._draw_notes(painter, (1 + max(1, len(self.origins))) * _ROW_PX + 1)
        self._draw_key(painter)

    def _draw_notes(self, painter: QPainter, top: int) -> None:
        """Each has the room up to the next. The pointer brings out the whole of it."""
        write(painter, QRectF(0, top, _LEFT_PX - 3, _ROW_PX), say("Notes"), RIGHT, "dim", 11)
        by_pixel = {round(self._x(note.time_s)): note for note in self.notes}
        for x, end in pairwise([*by_pixel, self.width()]):
            painter.fillRect(QRectF(x - 1, top, 3, _ROW_PX - 1), theme.colour("accent"))
            if end - x > 30:
                write(
                    painter,
                    QRectF(x + 5, top, end - x - 8, _ROW_PX),
                    by_pixel[x].text[:200],
                    LEFT,
                    "text",
                    11,
                )

    def _draw_riser(self, painter: QPainter, name: str, top: int) -> None:
        write(painter, QRectF(0, top - 2, _LEFT_PX - 5, _ROW_PX), name, RIGHT, "dim", 11)
        painter.fillRect(QRectF(_LEFT_PX, top, self.width() - _LEFT_PX - 1, 9), theme.colour("grid"))
        origins = self.origins[name]
        pure = (origins.low == origins.high) & np.isin(origins.low, list(_SOURCES))
        codes = np.where(np.isnan(origins.low), -1, np.where(pure, origins.low, 0)).astype(int)
        for code, interval_s in _runs(origins, codes):
            if code >= 0:
                painter.fillRect(self._bar(interval_s, top), theme.curve_colour(list(_SOURCES).index(code)))
        if stamps := self.screened.get(name):
            for screened, interval_s in _runs(stamps, (stamps.high > 0).astype(int)):
                if screened:
                    painter.fillRect(
                        self._bar(interval_s, top).adjusted(0, 4, 0, 2), theme.colour("medium_fill")
                    )
        for interval_s in self.excluded.get(name, ()):
            _hatch(painter, self._bar(interval_s, top))

    def _bar(self, interval_s: tuple[float, float], top: int) -> QRectF:
        left, right = map(self._x, interval_s)
        return QRectF(left, top, max(1.5, right - left), 9)

    def _draw_key(self, painter: QPainter) -> None:
        """Screening and exclusion are explained only where the strip shows some."""
        left = float(_LEFT_PX)
        top = self.height() - _ROW_PX
        colours = {word: theme.curve_colour(index) for index, word in enumerate(_SOURCES.values())}
        if self.screened:
            colours[say("readings screened")] = theme.colour("medium_fill")
        for word, colour in colours.items():
            painter.fillRect(QRectF(left, top + 2, 9, 9), colour)
            left += 26 + write(painter, QRectF(left + 13, top, 160, _ROW_PX), word, LEFT, "dim", 11)
        if self.excluded:
            _hatch(painter, QRectF(left, top + 2, 9, 9))
            write(painter, QRectF(left + 13, top, 160, _ROW_PX), say("excluded"), LEFT, "dim", 11)


def _runs(envelope: Envelope, codes: NDArray[np.int64]) -> Iterator[tuple[int, tuple[float, float]]]:
    """Each run of steps that share a code: the code, and its interval."""
    edges = [*np.flatnonzero(np.diff(codes, prepend=-2)).tolist(), len(codes)]
    for first, end in pairwise(edges):
        start_s = envelope.start_s + first * envelope.step_s
        yield int(codes[first]), (start_s, envelope.start_s + end * envelope.step_s)


def _hatch(painter: QPainter, box: QRectF) -> None:
    painter.fillRect(box, theme.colour("panel"))
    painter.fillRect(box, QBrush(theme.colour("text"), Qt.BrushStyle.BDiagPattern))
