"""The pipe's cross-section: eight gauge pairs coloured by stress, and the direction of bending."""

import math

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFontMetrics, QMouseEvent, QPainter

from riser import tags
from riser.calibration import pipe_temperature_c
from riser.config import Riser
from riser.samples import Block, Row
from riser.screening import marks
from riser.stress import gauge_stresses_mpa
from riser.words import joined, local, say
from ui.desktop import theme
from ui.desktop.widgets.painting import CENTRE, LEFT, RIGHT, Picture, around, badge, pen, write

_PAD_PX = 13
_LOWEST = np.array([207, 224, 240])  # red, green, blue
_HIGHEST = np.array([20, 64, 107])


class PipeSection(Picture):
    clicked = Signal(int)  # a pair

    def __init__(self) -> None:
        super().__init__(delay_ms=90)
        self.setMinimumSize(220, 170)
        self.setMouseTracking(True)
        self._riser: Riser | None = None
        self._values: Row = {}
        self.faults: dict[str, marks.Fault] = {}  # by the screened gauge
        self.stresses_mpa = [math.nan] * len(tags.PAIRS)

    def put(self, riser: Riser, values: Row) -> None:
        self._riser = riser
        self._values = values
        self.faults = dict(marks.faults_in(values.get(tags.SCREENED, 0)))
        self.setToolTip(local(marks.described(values.get(tags.SCREENED, 0))))
        if riser.pipe:
            block = marks.trusted(Block.of_rows({0: values}))
            along = block.matrix(tag.name for tag in tags.LONG_STRAINS)
            hoop = block.matrix(tag.name for tag in tags.HOOP_STRAINS)
            longitudinal_mpa, _ = gauge_stresses_mpa(along, hoop, pipe_temperature_c(block), riser.pipe)
            self.stresses_mpa = longitudinal_mpa[0].tolist()
        self.update_soon()

    @property
    def _radius(self) -> float:
        return min(self.width() / 2 - 54, self.height() / 2 - 32)

    def place(self, angle_deg: float, radius: float | None = None) -> QPointF:
        radius = self._radius if radius is None else radius
        angle = math.radians(angle_deg)
        return QPointF(
            self.width() / 2 + radius * math.cos(angle), self.height() / 2 - radius * math.sin(angle)
        )

    def _pair_at(self, event: QMouseEvent) -> int | None:
        pairs = tags.PAIRS if self._riser and self._riser.fbg else ()
        for pair in pairs:
            away = self.place(45 * (pair - 1)) - event.position()
            if away.manhattanLength() < 1.6 * _PAD_PX:
                return pair
        return None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.setCursor(
            Qt.CursorShape.PointingHandCursor if self._pair_at(event) else Qt.CursorShape.ArrowCursor
        )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if pair := self._pair_at(event):
            self.clicked.emit(pair)

    def draw(self, painter: QPainter, exposed: QRectF) -> None:
        centre = self.place(0, 0)
        if not (self._riser and self._riser.fbg):
            write(painter, QRectF(self.rect()), say("This riser has no strain gauges."), CENTRE, "dim")
            return
        painter.setPen(pen("line", 15))
        painter.setBrush(theme.colour("field"))
        painter.drawEllipse(centre, self._radius, self._radius)
        known = [stress for stress in self.stresses_mpa if not math.isnan(stress)] or [0]
        # At least 20 MPa from end to end, so that noise is not painted as bending.
        middle = (min(known) + max(known)) / 2
        spread = max(20, max(known) - min(known))
        for pair, stress in zip(tags.PAIRS, self.stresses_mpa, strict=True):
            self._draw_pair(
                painter,
                pair,
                stress,
                0.5 + (stress - middle) / spread,
                pair in self._riser.fbg.disabled_pairs,
            )
        direction = self._values.get("BENDING_DIR", math.nan)
        if not math.isnan(direction):
            reach = self._radius - _PAD_PX - 6
            painter.setPen(pen("text", 2))
            painter.setBrush(theme.colour("text"))
            painter.drawLine(centre, self.place(direction, reach - 6))
            barb_deg = math.degrees(4.5 / (reach - 10))
            painter.drawPolygon(
                [
                    self.place(direction, reach),
                    self.place(direction + barb_deg, reach - 10),
                    self.place(direction - barb_deg, reach - 10),
                ]
            )
            painter.drawEllipse(centre, 2, 2)
        write(painter, QRectF(0, self.height() - 14, 80, 14), "MPa", LEFT, "dim", 11)
        if doubts := self.doubts:
            foot = QRectF(30, self.height() - 14, self.width() - 30, 14)
            write(painter, foot, joined(" ", [theme.SHAPES["medium"], doubts]), RIGHT, "medium", 11)

    @property
    def redundant_pairs(self) -> set[int]:
        gratings = tags.redundant_gratings(self._values.get(tags.REDUNDANT_GRATINGS, 0))
        return {int(name[1:]) for name in gratings if not name.startswith("T")}

    @property
    def doubts(self) -> str:
        """What the eight pads cannot say."""
        if self._values.get(tags.UNCHECKED, 0) > 0:
            return say("unchecked")
        thermometers = [
            f"T{number}" for number, tag in enumerate(tags.TEMPERATURES, start=1) if tag.name in self.faults
        ]
        return say("{} screened", ", ".join(thermometers)) if thermometers else ""

    def label_of(self, pair: int) -> str:
        stress_mpa = self.stresses_mpa[pair - 1]
        if self._riser and self._riser.fbg and pair in self._riser.fbg.disabled_pairs:
            return say("off")
        for gauges in (tags.LONG_STRAINS, tags.HOOP_STRAINS):
            if fault := self.faults.get(gauges[pair - 1].name):
                return fault.words
        if math.isnan(stress_mpa):
            return say("fault") if self._values else ""
        return f"{stress_mpa:.0f}"

    def _draw_pair(
        self, painter: QPainter, pair: int, stress_mpa: float, share: float, disabled: bool
    ) -> None:
        angle_deg = 45 * (pair - 1)
        missing = math.isnan(stress_mpa)
        faulty = missing and not disabled and bool(self._values)
        painter.setPen(pen("high" if faulty else "edge", 2 if faulty else 1, dashed=disabled))
        mixed = _LOWEST + (0 if missing else share) * (_HIGHEST - _LOWEST)
        painter.setBrush(theme.colour("panel") if missing else QColor(*mixed.astype(int).tolist()))
        painter.drawEllipse(self.place(angle_deg), _PAD_PX, _PAD_PX)
        painter.setFont(theme.font(12, bold=True))
        painter.setPen(theme.colour("dim") if missing else QColor("white" if share > 0.5 else "#14181C"))
        painter.drawText(around(self.place(angle_deg), 20), CENTRE, str(pair))
        if pair in self.redundant_pairs:
            inside = self.place(angle_deg, self._radius - _PAD_PX - 6)
            badge(painter, inside.x() + 7, inside.y(), theme.REDUNDANT)
        text = self.label_of(pair)
        outside = self.place(
            angle_deg, self._radius + _PAD_PX + 10 + 10 * abs(math.cos(math.radians(angle_deg)))
        )
        ink = "dim" if missing else "text"
        if faulty:
            ink = "high"
        write(painter, self._label_box(outside, text), text, CENTRE, ink, 12, bold=faulty)

    def _label_box(self, centre: QPointF, text: str) -> QRectF:
        """A word is wider than a number, so it leans outwards, as far as the widget allows."""
        width = QFontMetrics(theme.font(12, bold=True)).horizontalAdvance(local(text)) + 4
        side = (centre.x() - self.width() / 2) / (self._radius + 2 * _PAD_PX)
        box = around(centre, width).translated(side * max(0, width - 30) / 2, 0)
        box.moveLeft(min(max(box.left(), 0), self.width() - width))
        return box
