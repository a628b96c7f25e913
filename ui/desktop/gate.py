"""First start, log-in and recovery. Nothing of the station shows here."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from importlib.metadata import version

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QPushButton, QWidget

from app.access import Session
from app.station import Station
from app.usecases import accounts
from riser.errors import Refusal
from riser.words import joined, say
from ui.desktop import theme
from ui.desktop.language import LANGUAGES
from ui.desktop.place import NEXT_PLACE, PlaceDialog
from ui.desktop.widgets.basics import STRETCH, Label, Notice, Part, boxed, button, column, hint, row
from ui.desktop.widgets.dialogs import tell
from ui.desktop.widgets.forms import Document, Form, TextField
from ui.desktop.worker import T, Worker

KEEP_THE_CODE = say(
    "Write it down, and keep it away from this computer. It resets a privileged password, works once, "
    "and is not shown again."
)


def password_fields() -> list[tuple[str, str, TextField]]:
    return [
        ("password", say("New password"), TextField(say("8 characters or more"), secret=True)),
        ("again", say("Repeat it"), TextField(secret=True)),
    ]


def repeated_password(entered: Document) -> str:
    if entered.get("password") != entered.get("again"):
        raise Refusal(say("The two passwords differ. Type them again."))
    return str(entered.get("password", ""))


class Gate(QWidget):
    entered = Signal(object, bool)  # the session, and whether this is the first start
    language_chosen = Signal(str)

    def __init__(self, station: Station, worker: Worker, note: str = "") -> None:
        super().__init__()
        self.setObjectName("page")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self._station = station
        self._worker = worker
        self._note = note
        self._holder = row()
        self._card = QWidget()
        self.state = Label()
        where = say("Office: {}", station.place) if station.database.server else say("Data on this computer")
        self._change = button(say("Change…"), self.choose_place, "flat")
        if note:
            self._change.hide()  # the demo stays where it is
        about = Label(joined(" · ", [f"RRMS {version('rrms')}", where]), tone="dim")
        languages = [
            button(name, partial(self.language_chosen.emit, code), "flat") for code, name in LANGUAGES.items()
        ]
        self.setLayout(
            column(
                STRETCH,
                row(STRETCH, self._holder, STRETCH),
                row(STRETCH, self.state, STRETCH),
                STRETCH,
                row(about, self._change, STRETCH, *languages),
                margin=14,
            )
        )
        self._first = False
        with suppress(Refusal):  # a server that is away says so at the log-in
            self._first = accounts.needs_setup(station)
        if self._first:
            self._show_first_start()
        else:
            self._show_login()

    def choose_place(self) -> None:
        def leave() -> None:
            self.window().setProperty(NEXT_PLACE, dialog.chosen)
            self.window().close()

        if self._station.acquisition:  # or anyone at a locked screen could stop it
            tell(self, say("Online mode is running. Log in and stop it first."))
            return
        dialog = PlaceDialog(self, self._worker, self._station.place)
        dialog.accepted.connect(leave)
        dialog.open()

    def _show_first_start(self) -> None:
        def set_up(entered: Document) -> tuple[Session, str]:
            return accounts.set_up(self._station, entered.get("name", ""), repeated_password(entered))

        form = Form(("name", say("User name"), TextField()), *password_fields())
        self._ask(
            say("First start"),
            say("Create the first privileged account. There is no default password."),
            form,
            say("Create account"),
            set_up,
            self._show_code,
        )

    def _show_login(self) -> None:
        def log_in(entered: Document) -> Session:
            return accounts.log_in(self._station, entered.get("name", ""), entered.get("password", ""))

        form = Form(
            ("name", say("User name"), TextField()), ("password", say("Password"), TextField(secret=True))
        )
        forgotten = button(say("Forgotten password"), self._show_recovery, "flat")
        self._ask(
            say("Log in"),
            self._note,
            form,
            say("Log in"),
            log_in,
            lambda session: self.entered.emit(session, False),
            forgotten,
        )

    def _show_recovery(self) -> None:
        def recover(entered: Document) -> tuple[Session, str]:
            return accounts.recover(
                self._station, entered.get("name", ""), entered.get("code", ""), repeated_password(entered)
            )

        form = Form(
            ("name", say("Privileged user"), TextField()),
            ("code", say("Recovery code"), TextField()),
            *password_fields(),
        )
        advice = say(
            "A privileged user can reset any password, under Accounts. Failing that, "
            "use the recovery code from the first start."
        )
        self._ask(
            say("Forgotten password"),
            advice,
            form,
            say("Reset password"),
            recover,
            self._show_code,
            button(say("Back"), self._show_login, "flat"),
        )

    def _show_code(self, made: tuple[Session, str]) -> None:
        session, code = made
        self.code = Label(code, "code")
        self.code.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        go_on = button(
            say("I have written it down"), lambda: self.entered.emit(session, self._first), "primary"
        )
        self._show(say("Your recovery code"), self.code, hint(KEEP_THE_CODE), row(STRETCH, go_on))
        go_on.setFocus()

    def _ask(
        self,
        title: str,
        advice: str,
        form: Form,
        verb: str,
        work: Callable[[Document], T],
        done: Callable[[T], object],
        *others: QPushButton,
    ) -> None:
        def refused(refusal: Refusal) -> None:
            go.setEnabled(True)
            self.notice.fail(refusal)

        def submit() -> None:
            go.setEnabled(False)
            self._worker.run(form, partial(work, form.get()), done, refused)

        self.form = form
        self.notice = Notice()
        go = button(verb, submit, "primary")
        *leading, last = form.editors.values()
        for editor in leading:
            editor.returnPressed.connect(self.focusNextChild)
        last.returnPressed.connect(go.click)
        above = [hint(advice)] if advice else []
        self._show(title, *above, form, self.notice, row(*others, STRETCH, go))
        leading[0].setFocus()

    def _show(self, title: str, *parts: Part) -> None:
        logo = Label()
        logo.setPixmap(theme.logo(44))
        self._card.deleteLater()
        self._card.hide()
        heading = row(
            logo,
            column(Label(title, "title"), Label(say("Rigid riser monitoring"), tone="dim"), gap=0),
            STRETCH,
            gap=12,
        )
        self._card = boxed(column(heading, *parts, margin=24, gap=14), "card")
        self._card.setFixedWidth(460)
        self._holder.addWidget(self._card)
