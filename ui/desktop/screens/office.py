"""The Storage screen's card for the office: files for trips, the watched folder, and moving a station."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QWidget

from app.host.apart import apart
from app.office.places import Server
from app.usecases import office
from riser.words import say, tr
from ui.desktop.desk import Desk
from ui.desktop.place import reached, server_form
from ui.desktop.widgets.basics import STRETCH, button, card, column, hint, row
from ui.desktop.widgets.dialogs import ask_form, choose_target
from ui.desktop.widgets.task import Task


class OfficeCard(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._session = desk.session
        self.task = Task(desk.worker)
        self.watching = Task(desk.worker)
        kinds = {".rrms-campaign": say("RRMS campaign files")}
        buttons = [
            button(
                say("Write a file for the next trip…"), lambda: choose_target(self, "trip", kinds, self.trip)
            ),
            button(say("Watch a folder…"), self._choose_folder),
        ]
        if not desk.session.station.database.server:
            buttons.append(
                button(say("Move to a server…"), self._choose_server, enabled=desk.session.privileged)
            )
        advice = hint(
            say(
                "A trip's file takes the configuration and the ledger of the risers in service to a vessel. "
                "Campaign files that arrive in a watched folder are merged until you cancel."
            )
        )
        self.setLayout(column(card(say("Office"), advice, row(*buttons, STRETCH), self.task, self.watching)))

    def trip(self, path: Path) -> None:
        numbers = [riser.number for riser in self._session.station.site.in_service]
        work = apart(office.write_trip, self._session, path, numbers)
        self.task.start(say("Exporting"), work, lambda _: say("Wrote {}.", path))

    def watch(self, folder: Path) -> None:
        work = apart(office.watch_folder, self._session, folder)
        self.watching.start(say("Watching {}", folder), work, lambda _: None)

    def move_to(self, server: Server) -> None:
        self.task.start(
            say("Copying"),
            partial(office.move_station, self._session, server),
            lambda moved: say(
                "Copied and verified {} rows. To work there, log out and choose {} in the log-in window.",
                moved.rows,
                server,
            ),
        )

    def _choose_folder(self) -> None:
        dialog = QFileDialog(self, tr("Watch a folder…"))
        dialog.setFileMode(QFileDialog.FileMode.Directory)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.fileSelected.connect(lambda name: self.watch(Path(name)))
        dialog.open()

    def _choose_server(self) -> None:
        ask_form(self, self._desk.worker, say("Move to a server…"), server_form(""), reached, self.move_to)
