"""Top pitch against top roll, with the last minute's trail."""

import math
from collections.abc import Callable
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QPen

from riser.config import Riser
from riser.words import say
from ui.desktop import theme
from ui.desktop.snapshot import Snapshot, Trail
from ui.desktop.widgets.painting import CENTRE, LEFT, RIGHT, Picture, around, pen, write


class Bullseye(Picture):
    """Centred on the designed hang, or on the vertical where there is no design."""

    def __init__(self) -> None:
        super().__init__(delay_ms=60)
        self.setMinimumSize(190, 170)
        self._riser: Riser | None = None
        self._trail: Trail = []
        self._tone = "accent"

    def put(self, snapshot: Snapshot, riser: Riser) -> None:
        self._riser = riser
        self._trail = snapshot.trails.get(riser.number, []) if snapshot.riser(riser.number) else []
        lasting = {
            s.severity for s in snapshot.limits_of(riser.number) if s.in_condition and "_TOP_" in s.tag
        }
        if "high" in lasting:
            self._tone = "high"
        elif lasting:
            self._tone = "medium"
        else:
            self._tone = "accent"
        self.update_soon()

    def draw(self, painter: QPainter, exposed: QRectF) -> None:
        if self._riser is None:
            return
        centre = QPointF(self.width() / 2, self.height() / 2)
        radius = min(self.width() / 2 - 32, self.height() / 2 - 18)
        nominal_deg = -self._riser.design.top_angle_deg if self._riser.design else 0.0
        offsets_deg = [math.hypot(roll, pitch - nominal_deg) for roll, pitch in self._trail]
        reach_deg = max((each for each in offsets_deg if not math.isnan(each)), default=0)
        ring_deg = next((step for step in (2, 5, 10, 30) if 3 * step > 1.05 * reach_deg), 60)
        scale = radius / (3 * ring_deg)

        def at(roll_deg: float, pitch_deg: float) -> QPointF:
            return centre + QPointF(roll_deg, nominal_deg - pitch_deg) * scale

        painter.setPen(pen("line"))
        painter.setBrush(theme.colour("field"))
        for ring in (3, 2, 1):
            painter.drawEllipse(centre, radius * ring / 3, radius * ring / 3)
        painter.drawLine(centre - QPointF(radius, 0), centre + QPointF(radius, 0))
        painter.drawLine(centre - QPointF(0, radius), centre + QPointF(0, radius))
        edge = 3 * ring_deg
        write(
            painter,
            around(centre - QPointF(0, radius + 9), 140),
            say("pitch {:+.4g}°", nominal_deg + edge),
            CENTRE,
            "dim",
            11,
        )
        write(
            painter,
            around(centre + QPointF(0, radius + 9), 140),
            say("{:+.4g}°", nominal_deg - edge),
            CENTRE,
            "dim",
            11,
        )
        write(painter, QRectF(centre.x() + radius + 3, centre.y() - 15, 40, 14), say("roll"), LEFT, "dim", 11)
        write(painter, QRectF(centre.x() + radius + 3, centre.y() - 1, 40, 14), f"+{edge}°", LEFT, "dim", 11)
        write(
            painter, QRectF(centre.x() - radius - 43, centre.y() - 7, 40, 14), f"-{edge}°", RIGHT, "dim", 11
        )
        self._draw_limits(painter, self._riser, at, centre, radius)
        for age, (start, end) in enumerate(pairwise(self._trail), start=1):
            if not math.isnan(sum(start) + sum(end)):
                ink = theme.colour("accent")
                ink.setAlphaF(0.08 + 0.6 * age / len(self._trail))
                painter.setPen(QPen(ink, 1.2))
                painter.drawLine(at(*start), at(*end))
        if self._trail and not math.isnan(sum(self._trail[-1])):
            painter.setPen(pen("field", 1.5))
            painter.setBrush(theme.colour(self._tone))
            painter.drawEllipse(at(*self._trail[-1]), 5.5, 5.5)
        else:
            write(painter, around(centre - QPointF(0, 12), 140), say("no data"), CENTRE, "dim", bold=True)

    def _draw_limits(
        self,
        painter: QPainter,
        riser: Riser,
        at: Callable[[float, float], QPointF],
        centre: QPointF,
        radius: float,
    ) -> None:
        face = QPainterPath()
        face.addEllipse(centre, radius, radius)
        painter.save()
        painter.setClipPath(face)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(pen("faint", dashed=True))
        for limit in riser.limit:
            for level, deg in limit.thresholds.items():
                if level not in ("L", "H") or level in limit.disabled:
                    continue
                if limit.tag_name == "TOP_ROLL":
                    painter.drawLine(at(deg, -90), at(deg, 90))
                elif limit.tag_name == "TOP_PITCH":
                    painter.drawLine(at(-90, deg), at(90, deg))
                elif limit.tag_name == "TOP_ANGLE" and not riser.limit_of("TOP_PITCH"):
                    painter.drawEllipse(QRectF(at(-deg, deg), at(deg, -deg)))
        painter.restore()
