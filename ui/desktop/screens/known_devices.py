"""Which riser each device belongs to, and the question asked about a dump that seems to be another's."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from app.equipment.identities import KINDS, Known, title_of
from app.usecases import identities
from riser.times import readable
from riser.words import joined, say, tr
from ui.desktop.desk import Desk
from ui.desktop.widgets.basics import STRETCH, Choice, Label, Notice, button, column, hint, row
from ui.desktop.widgets.dialogs import confirm
from ui.desktop.widgets.table import ListTable
from ui.desktop.widgets.task import Task


def check_riser(
    parent: QWidget, desk: Desk, task: Task, paths: Sequence[Path], number: int, go_on: Callable[[], None]
) -> None:
    """Call `go_on` at once if nothing speaks against importing these files, else once the user confirms."""
    session = desk.session

    def confirmed() -> None:
        task.start(say("Checking"), lambda _: identities.confirm(session, paths, number), lambda _: go_on())

    def ask(doubts: str) -> None:
        if not doubts:
            go_on()
            return
        question = say("Import into {} all the same?", title_of(desk.snapshot.site, number))
        confirm(parent, joined("\n\n", [doubts, question]), say("Import"), confirmed)

    task.start(say("Checking"), lambda _: identities.doubts(session, paths, number), ask)


class KnownDevices(QDialog):
    def __init__(self, parent: QWidget, desk: Desk) -> None:
        super().__init__(parent)
        self._desk = desk
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Known devices"))
        self.table = ListTable(
            (say("Device"), say("Serial number"), say("Belongs to"), say("Since, UTC"), say("User")),
            say("No device has been met yet."),
        )
        self.table.setSelectionMode(ListTable.SelectionMode.SingleSelection)
        risers = {riser.number: riser.title for riser in desk.snapshot.site.in_service}
        self.riser = Choice({**risers, None: say("No riser")})
        self.notice = Notice()
        self.riser.put(desk.riser)
        advice = say(
            "A TID or an RDCT belongs to the riser that it was last set for, and an interrogator to the "
            "riser whose SDU holds it. RRMS asks before it stores their readings for another."
        )
        buttons = row(
            Label(say("Belongs to")),
            self.riser,
            button(say("Assign"), self._assign, enabled=desk.session.privileged),
            STRETCH,
            button(say("Close"), self.accept),
        )
        self.setLayout(column(hint(advice), (self.table, 1), self.notice, buttons, margin=14))
        self.resize(760, 400)
        desk.worker.run(self, partial(identities.known, desk.session), self._show, self.notice.fail)

    def _show(self, known: list[Known]) -> None:
        site = self._desk.snapshot.site
        rows = [
            (
                KINDS[entry.kind],
                entry.serial,
                title_of(site, entry.riser) if entry.riser else say("No riser"),
                readable(entry.since_s),
                entry.user,
            )
            for entry in known
        ]
        self.table.put(rows, keys=known)
        self.notice.set("")

    def _assign(self) -> None:
        chosen = self.table.chosen()
        number = self.riser.get()
        session = self._desk.session
        if not chosen:
            self.notice.set(say("Choose a device in the list first."), "error")
            return

        def work() -> list[Known]:
            identities.assign(session, chosen[0].serial, number, chosen[0].kind)
            return identities.known(session)

        self._desk.worker.run(self, work, self._show, self.notice.fail)
