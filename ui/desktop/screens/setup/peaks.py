"""Live peaks, drawn against the gratings' windows."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from riser.words import say
from ui.desktop import theme
from ui.desktop.widgets.painting import CENTRE, LEFT, Drawn, around, pen, write


class PeakView(Drawn):
    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(84)
        self.windows: Mapping[str, tuple[float, float]] = {}
        self.branches: Sequence[Sequence[float]] = ()  # the peaks of A, and of B

    def draw(self, painter: QPainter, exposed: QRectF) -> None:
        ends = [nm for group in (*self.windows.values(), *self.branches) for nm in group]
        if not ends:
            write(
                painter,
                QRectF(self.rect()),
                say("The peaks appear here against their windows."),
                CENTRE,
                "dim",
            )
            return
        low = min(ends) - 1
        high = max(ends) + 1

        def x_of(nm: float) -> float:
            return 16 + (nm - low) / (high - low) * (self.width() - 34)

        for name, (start, end) in self.windows.items():
            counts = [sum(start <= nm <= end for nm in peaks) for peaks in self.branches]
            wrong = bool(counts) and 1 not in counts
            box = QRectF(x_of(start), 16, x_of(end) - x_of(start), 50)
            painter.fillRect(box, theme.colour("grid"))
            write(
                painter,
                around(QPointF(box.center().x(), 8), 50),
                (theme.SHAPES["high"] if wrong else "") + name,
                CENTRE,
                "high" if wrong else "dim",
                11,
                bold=wrong,
            )
        for index, peaks in enumerate(self.branches):
            top = 19 + 24 * index
            write(painter, QRectF(0, top, 14, 20), "AB"[index], LEFT, "dim", 11)
            painter.setPen(pen("accent", 1.5))
            for nm in peaks:
                painter.drawLine(QPointF(x_of(nm), top), QPointF(x_of(nm), top + 20))
        for step in range(7):
            nm = round(low + (high - low) * (step + 0.3) / 6.6)
            write(painter, around(QPointF(x_of(nm), 75), 70), f"{nm} nm", CENTRE, "dim", 11)
