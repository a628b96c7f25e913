"""What a screen is given, and what it must offer."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from app.access import Session
from ui.desktop.snapshot import Snapshot
from ui.desktop.worker import Worker


@dataclass
class Desk:
    session: Session
    worker: Worker
    snapshot: Snapshot
    show: Callable[[str], "Screen"]  # opens a screen by its key
    riser: int | None = None  # the one last chosen, on any screen


class Screen(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.setObjectName("page")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self.desk = desk
        self.session = desk.session

    def opened(self) -> None:
        """It has just come to the front."""

    def tick(self, snapshot: Snapshot) -> None:
        """Called at least once a second, while it is in front."""

    @property
    def unsaved(self) -> bool:
        return False
