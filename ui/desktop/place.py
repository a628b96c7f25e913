"""Choose between this computer's data folder and the office's server."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QDialog, QWidget

from app.office import places
from app.office.places import Place, Server
from app.usecases import office
from riser.errors import Refusal
from riser.words import local, say
from ui.desktop.widgets.basics import STRETCH, Label, Notice, button, column, hint, row
from ui.desktop.widgets.forms import Document, Form, TextField, TickField
from ui.desktop.worker import Worker

NEXT_PLACE = "next_place"  # a property of a window that is closing so that RRMS may open another place


class PlaceDialog(QDialog):
    """It is accepted once the server has answered. `chosen` is then where to go."""

    def __init__(self, parent: QWidget | None, worker: Worker, now: Place, trouble: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(local(say("Where the data is")))
        self.setFixedWidth(600)
        self._worker = worker
        self._now = now
        self.chosen: Place = now
        self.form = server_form(str(now) if isinstance(now, Server) else "")
        self.notice = Notice()
        self._connect = button(say("Connect"), self.connect_to_server, "primary")
        self._connect.setDefault(True)
        advice = hint(
            say(
                "The office's seats share one PostgreSQL database. Its administrator gives the address and "
                "the password, which is not that of your RRMS account."
            )
        )
        buttons = row(
            button(say("Use this computer's folder"), self.use_folder),
            STRETCH,
            self._connect,
            button(say("Cancel"), self.reject),
        )
        title = Label(say("Where the data is"), "heading")
        self.setLayout(column(title, advice, self.form, self.notice, buttons, margin=16, gap=12))
        self.notice.set(trouble, "error")

    def connect_to_server(self) -> None:
        self._go(partial(reached, self.form.get()))

    def use_folder(self) -> None:
        if isinstance(self._now, Server):
            self._go(places.default_folder)
        else:
            self.reject()

    def _go(self, find: Callable[[], Place]) -> None:
        def work() -> Place:
            place = find()
            places.make_usual(place)
            return place

        def done(place: Place) -> None:
            self.chosen = place
            self.accept()

        def refused(refusal: Refusal) -> None:
            self._connect.setEnabled(True)
            self.notice.fail(refusal)

        self._connect.setEnabled(False)
        self._worker.run(self, work, done, refused)


def server_form(url: str) -> Form:
    form = Form(
        ("url", say("Server"), TextField("postgresql://rrms@server:5432/rrms", width=400)),
        ("password", say("Database password"), TextField(secret=True)),
        ("keep", "", TickField(say("Keep it in this computer's keyring"))),
    )
    form.put({"url": url})
    return form


def reached(entered: Document) -> Server:
    server = places.server_of(entered.get("url", "").strip())
    if "password" in entered:
        server = server.with_password(entered["password"])
    office.reach(server, keep_password=entered["keep"])
    return server
