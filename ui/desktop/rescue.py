"""Open the station. Offer a backup for a damaged database, and another try for a server that refuses."""

from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QDialog

from app.office.places import Place, Server
from app.station import Station
from app.usecases import archive
from riser.errors import Refusal
from riser.words import message_of, say
from ui.desktop.place import PlaceDialog
from ui.desktop.widgets.basics import STRETCH, Label, button, column, hint, row
from ui.desktop.widgets.dialogs import choose_file
from ui.desktop.widgets.forms import Form, TextField
from ui.desktop.widgets.task import Task
from ui.desktop.worker import Worker


class RescueDialog(QDialog):
    def __init__(self, folder: Path, trouble: str) -> None:
        super().__init__()
        self.setMinimumWidth(520)
        self._folder = folder
        self.worker = Worker(self)
        self.form = Form(
            ("name", say("Privileged user"), TextField()),
            ("password", say("Password"), TextField(secret=True)),
        )
        self.task = Task(self.worker)
        advice = say(
            "To restore a backup, give a privileged account that it holds. "
            "The damaged file is kept beside it."
        )
        buttons = row(
            STRETCH,
            button(say("Restore a backup…"), lambda: choose_file(self, self.restore), "primary"),
            button(say("Close RRMS"), self.reject),
        )
        self.setLayout(
            column(
                Label(trouble, tone="error", wrap=True),
                hint(advice),
                self.form,
                self.task,
                buttons,
                margin=16,
                gap=12,
            )
        )
        self.finished.connect(self.worker.close)

    def restore(self, path: Path) -> None:
        name, password = (self.form.get().get(key, "") for key in ("name", "password"))
        self.task.start(
            say("Restoring"),
            lambda _: archive.restore_lost(self._folder, path, name, password),
            lambda _: self.accept(),
        )


def rescue(folder: Place) -> Station | None:
    try:
        return Station(folder, create=True)
    except Refusal as refusal:
        if isinstance(folder, Server):
            chosen = _ask_for_a_place(folder, message_of(refusal))
            return rescue(chosen) if chosen else None
        if not getattr(refusal, "damaged", False):
            raise
        return rescue(folder) if RescueDialog(folder, message_of(refusal)).exec() else None


def _ask_for_a_place(server: Server, trouble: str) -> Place | None:
    owner = QObject()
    worker = Worker(owner)
    dialog = PlaceDialog(None, worker, server, trouble)
    accepted = dialog.exec()
    worker.close()
    return dialog.chosen if accepted else None
