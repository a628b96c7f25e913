"""The button with the user's name: their password, log-out, language, units and local time."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtWidgets import QMenu, QPushButton

from riser import habits
from riser.words import local, say, tr
from ui.desktop import language
from ui.desktop.desk import Desk
from ui.desktop.preferences import Preferences
from ui.desktop.screens.accounts import change_own_password
from ui.desktop.vocabulary import ROLE_WORDS
from ui.desktop.widgets.basics import caption

_UNITS = {False: say("Loads in kN and kN·m"), True: say("Loads in tf and tf·m")}
_ZONES = {
    "": say("UTC only"),
    "-03:00": say("UTC, and Brasília time"),
    habits.COMPUTERS_ZONE: say("UTC, and this computer's local time"),
}


def user_button(
    desk: Desk, chosen: Preferences, log_out: Callable[[], object], choose: Callable[[str, object], object]
) -> QPushButton:
    """`choose` is given a preference's name and its new value."""
    account = desk.session.account
    made = QPushButton(caption(say("{}, {}", account.name, ROLE_WORDS[account.role])))
    made.setProperty("kind", "flat")
    menu = QMenu(made)
    made.setMenu(menu)
    menu.addAction(tr("Change my password…"), lambda: change_own_password(made, desk))
    menu.addAction(tr("Log out"), log_out)

    def offer(name: str, options: Mapping[str, str] | Mapping[bool, str], current: object) -> None:
        menu.addSeparator()
        for value, words in options.items():
            action = menu.addAction(local(words), partial(choose, name, value))
            action.setCheckable(True)
            menu.aboutToShow.connect(partial(action.setChecked, value == current))  # a change may be declined

    offer("language", language.LANGUAGES, chosen.language or language.system_language())
    offer("tonnes", _UNITS, chosen.tonnes)
    offer("zone", _ZONES, chosen.zone)
    return made
