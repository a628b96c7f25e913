"""The chain from the notebook through the RDCT and the SDU to each sensor, with the state of each part."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from app.live import Health
from limits import checks
from riser import tags
from riser.config import Riser
from riser.words import joined, local, say
from ui.desktop import theme
from ui.desktop.snapshot import Snapshot
from ui.desktop.vocabulary import capitalised
from ui.desktop.widgets.painting import CENTRE, LEFT, RIGHT, Picture, pen, write

_UNKNOWN = Health(ok=True, word="–")


def parts_of(snapshot: Snapshot, riser: Riser) -> tuple[dict[str, Health], dict[str, Health]]:
    """The trunk and its leaves, by name.

    The RDCT and the SDU report nothing: they are judged by what gets through.
    """
    live = snapshot.riser(riser.number)
    units = checks.units(riser)
    leaves = {checks.unit_label(unit): live.units.get(unit, _UNKNOWN) if live else _UNKNOWN for unit in units}
    loops = riser.fbg.loops if riser.fbg else {}
    for key in loops:
        leaves[say("{} loop", tags.LOOPS[key])] = live.loops.get(key, _UNKNOWN) if live else _UNKNOWN
    trunk = {
        say("Notebook"): Health(ok=True, word="OK" if snapshot.live else say("stopped")),
        "RDCT": _UNKNOWN,
        "SDU": _UNKNOWN,
    }
    if live and snapshot.live:
        links = [link for link in snapshot.live.links if link.source in units.values()]
        reached = any(link.health.ok for link in links)
        healthy = [health.ok for health in leaves.values() if health is not _UNKNOWN]
        trunk["RDCT"] = Health(reached, "OK" if reached else say("no link"))
        if reached:
            trunk["SDU"] = Health(all(healthy), "OK" if all(healthy) else say("degraded"))
    return trunk, leaves


def health_words(health: Health) -> str:
    return health.word if health.ok else joined(" ", [theme.SHAPES["high"], health.word])


class Chain(Picture):
    def __init__(self) -> None:
        super().__init__(delay_ms=120)
        self.setMinimumSize(250, 170)
        self.trunk: dict[str, Health] = {}
        self.leaves: dict[str, Health] = {}

    def put(self, snapshot: Snapshot, riser: Riser) -> None:
        self.trunk, self.leaves = parts_of(snapshot, riser)
        self.update_soon()

    def draw(self, painter: QPainter, exposed: QRectF) -> None:
        width = (self.width() - 2 - 2 * 16) / 3
        for index, (name, health) in enumerate(self.trunk.items()):
            box = QRectF(1 + index * (width + 16), 1, width, 38)
            painter.setPen(pen("edge" if health.ok else "high", 1 if health.ok else 2))
            painter.setBrush(theme.colour("field"))
            painter.drawRoundedRect(box, 4, 4)
            if index:
                painter.drawLine(QPointF(box.left() - 16, 20), QPointF(box.left(), 20))
            write(painter, box.adjusted(2, 2, -2, -18), name, CENTRE, bold=True)
            write(
                painter,
                box.adjusted(2, 18, -2, -2),
                health_words(health),
                CENTRE,
                "dim" if health.ok else "high",
                11,
            )
        height = min(24, (self.height() - 44) / max(1, len(self.leaves)))
        bus_x = self.width() - 12
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for index, (name, health) in enumerate(self.leaves.items()):
            line = QRectF(2, 44 + index * height, bus_x - 20, height)
            painter.setPen(pen("edge"))
            painter.drawPolyline(
                [
                    QPointF(bus_x, 40),
                    QPointF(bus_x, line.center().y()),
                    QPointF(bus_x - 12, line.center().y()),
                ]
            )
            used = write(
                painter,
                line,
                health_words(health),
                RIGHT,
                "dim" if health.ok else "high",
                12,
                bold=not health.ok,
            )
            write(painter, line.adjusted(0, 0, -used - 6, 0), capitalised(local(name)), LEFT)
