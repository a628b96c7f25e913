"""What can be done with a limit, from any list or from the banner."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from app.usecases import limits
from riser import tags
from riser.events import LimitEvent, LimitState
from riser.times import length_words
from riser.words import joined, say
from ui.desktop.desk import Desk
from ui.desktop.screens.history import show_in_history
from ui.desktop.widgets.basics import Choice, Notice
from ui.desktop.widgets.dialogs import ask_form
from ui.desktop.widgets.forms import Document, Form, TextField

_LENGTHS_S = (900, 1800, 3600, 2 * 3600, 4 * 3600, 8 * 3600, 12 * 3600, 86_400, 7 * 86_400, 30 * 86_400)
_NAMED = 3
_RELATED = {"IMU": "IMU_ROLL", "GYRO": "GYRO_HEADING", "SDU": "TOP_ANGLE"} | {
    f"{name}_SUPPLY": tags.supply_tags(name)[0] for name in tags.SUPPLIES
}


def ask_to_shelve(parent: QWidget, desk: Desk, ids: Sequence[str]) -> None:
    allowed_s = [each for each in _LENGTHS_S if desk.session.privileged or each <= limits.SHIFT_S]
    form = Form(
        ("reason", say("Reason"), TextField(say("Divers at the SDU, a pressure test…"), width=340)),
        ("seconds", say("Shelve for"), Choice({each: length_words(each) for each in allowed_s})),
    )
    form.put({"seconds": 3600})
    names = list(ids[:_NAMED])
    if len(ids) > _NAMED:
        names.append(say("and {} more", len(ids) - _NAMED))
    named = joined(", ", names)
    advice = say("{}: off the banner and the horn until the time is up, but still judged and logged.", named)

    def shelve(typed: Document) -> object:
        return limits.shelve(desk.session, ids, typed.get("reason", ""), typed["seconds"])

    ask_form(parent, desk.worker, say("Shelve"), form, shelve, lambda _: None, advice)


def show_trend(desk: Desk, chosen: Sequence[LimitState | LimitEvent], notice: Notice) -> None:
    """Open History on the first one's whole condition."""
    number, name = tags.split_tag(chosen[0].tag) if chosen else (None, "")
    notice.set("" if number else say("Select a limit of a riser first."))
    if not number:
        return
    limit = chosen[0]
    riser = desk.snapshot.site.find(number)
    if isinstance(limit, LimitState):
        start_s = limit.raised_s
        duration_s = limit.duration_s(desk.snapshot.now_s)
    else:
        start_s = limit.time_s
        duration_s = limit.duration_s
    lasted_s = 0.0 if duration_s is None else duration_s
    usual = "TOP_ANGLE" if riser and not riser.pipe else "AXIAL_TENSION"
    trace = number, name if name in tags.TAGS else _RELATED.get(name, usual)
    show_in_history(
        desk, [trace], start_s - max(240, lasted_s / 4), start_s + lasted_s + max(120, lasted_s / 4)
    )
