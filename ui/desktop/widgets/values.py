"""Live values, each with its name, its unit and where it sits between its limits."""

import math
from collections.abc import Collection, Sequence

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Signal
from PySide6.QtGui import QMouseEvent, QPainter

from limits.checks import level_words
from limits.ranges import SEVERITY, unwrapped
from riser import tags
from riser.config import RangeLimit, Riser
from riser.events import LimitState
from riser.samples import Row, why_missing
from riser.words import joined
from ui.desktop import theme
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.painting import LEFT, RIGHT, Drawn, badge, pen, write

_HEADING_PX = 26
_PLAIN_PX = 25
_BAR_PX = 43


class ValueList(Drawn):
    clicked = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumWidth(250)
        self._lines: list[tuple[QRectF, str]] = []
        self._limits: dict[str, RangeLimit] = {}
        self._states: dict[str, LimitState] = {}
        self._unwatched: dict[str, str] = {}
        self.values: Row = {}
        self.redundant: set[str] = set()
        self.marked: Collection[str] = ()

    def arrange(self, riser: Riser, lines: Sequence[str]) -> None:
        """Each line is a tag's name, or else a heading."""
        self._limits = {limit.tag_name: limit for limit in riser.limit}
        self._lines = []
        top = 0
        for line in lines:
            if line not in tags.TAGS:
                height = _HEADING_PX
            elif line in self._limits:
                height = _BAR_PX
            else:
                height = _PLAIN_PX
            self._lines.append((QRectF(0, top, 0, height), line))
            top += height
        self.setMinimumHeight(top)

    def put(self, snapshot: Snapshot, number: int) -> None:
        self.values = snapshot.values(number)
        lasting = sorted(
            (s for s in snapshot.limits_of(number) if s.in_condition), key=lambda s: s.severity == "high"
        )
        self._states = {tags.split_tag(state.tag)[1]: state for state in lasting}
        self._unwatched = snapshot.unwatched_of(number)
        self.redundant = tags.served_by_redundant(self.values.get(tags.REDUNDANT_GRATINGS, 0))
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        for box, line in self._lines:
            if box.top() <= event.position().y() < box.bottom() and line in tags.TAGS:
                self.clicked.emit(line)

    def draw(self, painter: QPainter, exposed: QRectF) -> None:
        for place, line in self._lines:
            box = QRectF(0, place.top(), self.width(), place.height())
            if box.intersects(exposed) and line in tags.TAGS:
                self._draw_value(painter, box, tags.TAGS[line])
            elif box.intersects(exposed):
                write(painter, box.adjusted(6, 4, 0, 0), line, LEFT, "dim", 12, bold=True)

    def _draw_value(self, painter: QPainter, box: QRectF, tag: tags.Tag) -> None:
        if tag.name in self.marked:
            painter.fillRect(QRectF(0, box.top() + 3, 3, box.height() - 6), theme.colour("accent"))
        value = self.values.get(tag.name, math.nan)
        state = self._states.get(tag.name)
        shown = tags.shown(tag.name)
        line = QRectF(8, box.top(), box.width() - 52, _PLAIN_PX)
        write(painter, QRectF(line.right() + 5, line.top(), 39, line.height()), shown.unit, LEFT, "dim", 12)
        reason = why_missing(value)
        if reason is not None:
            used = write(painter, line, reason.words if self.values else "– – –", RIGHT, "faint")
        else:
            used = write(
                painter, line, shown.text(value), RIGHT, state.severity if state else "text", 16, bold=True
            )
        if tag.name in self.redundant and reason is None:
            used += 6 + badge(painter, line.right() - used - 6, line.center().y(), theme.REDUNDANT)
        if tag.name in self._unwatched and not state:
            flag = joined(" ", [theme.UNWATCHED, self._unwatched[tag.name]])
            used += 8 + write(painter, line.adjusted(0, 0, -used - 8, 0), flag, RIGHT, "low", 12, bold=True)
        if state:
            flag = joined(" ", [theme.SHAPES[state.severity], level_words(state.level)])
            used += 8 + write(
                painter, line.adjusted(0, 0, -used - 8, 0), flag, RIGHT, state.severity, 12, bold=True
            )
        write(
            painter, line.adjusted(0, 0, -used - 6, 0), tag.label, LEFT, "text" if reason is None else "dim"
        )
        if limit := self._limits.get(tag.name):
            _draw_bar(
                painter,
                QRectF(8, line.bottom() + 3, box.width() - 20, 6),
                limit,
                value,
                state.severity if state else "accent",
            )


def _draw_bar(painter: QPainter, bar: QRectF, limit: RangeLimit, value: float, ink: str) -> None:
    levels = limit.rising_thresholds
    lows = [threshold for level, threshold in levels.items() if level.startswith("L")]
    highs = [threshold for level, threshold in levels.items() if level.startswith("H")]
    # With limits on one side only, the other end of the scale is zero, or as near as makes sense.
    low = min(levels.values())
    high = max(levels.values())
    if not lows:
        low = 0 if low > 0 else 2 * low - 1
    if not highs:
        high += 6 * abs(high) + 1

    def x_of(amount: float) -> float:
        return bar.left() + bar.width() * min(1, max(0, 0.07 + 0.86 * (amount - low) / (high - low)))

    painter.fillRect(bar, theme.colour("grid"))
    left = x_of(max(lows, default=-math.inf))
    right = x_of(min(highs, default=math.inf))
    painter.fillRect(QRectF(left, bar.top(), right - left, bar.height()), theme.colour("selected"))
    for level, threshold in levels.items():
        painter.setPen(
            pen("line" if level in limit.disabled else "dim", 2 if SEVERITY[level] == "high" else 1)
        )
        painter.drawLine(QPointF(x_of(threshold), bar.top() - 1), QPointF(x_of(threshold), bar.bottom() + 1))
    if not math.isnan(value):
        painter.setPen(pen("panel", 1.5))
        painter.setBrush(theme.colour(ink))
        on_scale = float(unwrapped(np.array([value]), limit)[0])
        painter.drawEllipse(QPointF(x_of(on_scale), bar.center().y()), 5.5, 5.5)
