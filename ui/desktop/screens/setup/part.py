"""One tab of the riser's form."""

from collections.abc import Sequence
from typing import TypeVar

from pydantic import BaseModel, ValidationError
from PySide6.QtWidgets import QWidget

from app.site.site_checks import Problem, listed, problems_of
from riser.errors import Refusal
from riser.words import say
from ui.desktop.desk import Desk
from ui.desktop.widgets.basics import Choice
from ui.desktop.widgets.forms import Document, Editor, NumberField
from ui.desktop.widgets.pickers import SourceField

M = TypeVar("M", bound=BaseModel)
FRAMINGS = {
    each: each
    for each in ("8N1", "8N2", "8E1", "8E2", "8O1", "8O2", "7E1", "7E2", "7O1", "7O2", "7N1", "7N2")
}
CHECKSUMS = {
    "auto": say("Required if the feed sends them"),
    "required": say("Always required"),
    "optional": say("Optional"),
}
FieldSpec = tuple[str, str, Editor] | tuple[str, str, Editor, str]


class RiserPart(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.desk = desk

    def put(self, riser: Document) -> None:
        raise NotImplementedError

    def store(self, riser: Document) -> None:
        """Write this tab's keys into the document, after the tabs before it have."""
        raise NotImplementedError

    def show_problems(self, problems: Sequence[Problem]) -> list[Problem]:
        """Show those that are this tab's, and return the others."""
        raise NotImplementedError


def link_fields() -> list[FieldSpec]:
    return [
        ("source", say("Port or address"), SourceField()),
        ("baud", say("Speed"), NumberField(9600), "baud"),
        ("framing", say("Framing"), Choice(FRAMINGS)),
    ]


def checked(model: type[M], document: Document) -> M:
    try:
        return model.model_validate(document)
    except ValidationError as error:
        raise Refusal(listed(problems_of(error), document)) from None


def under(problems: Sequence[Problem], *location: str | int) -> tuple[list[Problem], list[Problem]]:
    """Those at or below this location, and the others."""
    own = [problem for problem in problems if problem.location[: len(location)] == location]
    return own, [problem for problem in problems if problem not in own]


def cell_of(problem: Problem, depth: int = 1) -> tuple[int | None, str]:
    """The row and the column that a problem names, in a table `depth` keys below the riser.

    A problem of the whole table has no row, and one of a whole row has no column.
    """
    steps = iter(problem.location[depth:])
    index = next(steps, None)
    key = next(steps, "")
    return (index if isinstance(index, int) else None), str(key)
