"""What the drawn widgets share."""

from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QFontMetrics, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from riser.words import local
from ui.desktop import theme

LEFT, CENTRE, RIGHT = (
    side | Qt.AlignmentFlag.AlignVCenter
    for side in (Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter, Qt.AlignmentFlag.AlignRight)
)


class Drawn(QWidget):
    def draw(self, painter: QPainter, exposed: QRectF) -> None:
        raise NotImplementedError

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.draw(painter, QRectF(event.rect()))


class Picture(Drawn):
    """Redrawn a moment after the figures beside it, so that a click is answered in between."""

    def __init__(self, delay_ms: int) -> None:
        super().__init__()
        self._redraw = QTimer(self, interval=delay_ms, singleShot=True)
        self._redraw.timeout.connect(self.update)

    def update_soon(self) -> None:
        if not self._redraw.isActive():
            self._redraw.start()


def pen(colour: str, width: float = 1, dashed: bool = False) -> QPen:
    return QPen(theme.colour(colour), width, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)


def write(
    painter: QPainter,
    box: QRectF,
    text: str,
    align: Qt.AlignmentFlag = LEFT,
    colour: str = "text",
    pixels: int = 13,
    bold: bool = False,
) -> float:
    """Return the width that it took."""
    painter.setFont(theme.font(pixels, bold))
    painter.setPen(theme.colour(colour))
    fitted, width = _fitted(local(text), int(box.width()), pixels, bold)
    painter.drawText(box, align, fitted)
    return width


@lru_cache(1024)
def _fitted(text: str, room: int, pixels: int, bold: bool) -> tuple[str, int]:
    metrics = QFontMetrics(theme.font(pixels, bold))
    fitted = metrics.elidedText(text, Qt.TextElideMode.ElideRight, room)
    return fitted, metrics.horizontalAdvance(fitted)


def around(centre: QPointF, width: float, height: float = 16) -> QRectF:
    return QRectF(centre.x() - width / 2, centre.y() - height / 2, width, height)


def badge(painter: QPainter, right: float, middle: float, letter: str) -> float:
    """Return the width that it took."""
    box = QRectF(right - 14, middle - 7, 14, 14)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(theme.colour("low"))
    painter.drawRoundedRect(box, 3, 3)
    write(painter, box, letter, CENTRE, "panel", 11, bold=True)
    return box.width()
