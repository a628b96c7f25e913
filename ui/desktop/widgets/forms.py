"""Forms that edit plain documents, with each error beside its field."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, Protocol

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QSizePolicy, QWidget

from app.site.site_checks import Problem, thousands_doubt
from riser import habits
from riser.errors import Refusal
from riser.words import joined, local, say
from ui.desktop.widgets.basics import STRETCH, Label, Notice, caption, column, row

Document = dict[str, Any]


class Editor(Protocol):
    def get(self) -> Any:
        """None where nothing was entered."""

    def put(self, value: Any) -> None: ...


def typed_number(text: str) -> int | float | str | None:
    """A decimal comma is as good as a point. What is no number stays text, for validation to name."""
    if thousands_doubt(text):
        return text.strip()
    plain = text.strip().replace("−", "-").replace(",", ".")
    if re.fullmatch("[+-]?[0-9]{1,15}", plain):
        return int(plain)
    if re.fullmatch(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,2})?", plain):
        return float(plain)
    return text.strip() or None


def number_text(value: object) -> str:
    """With every digit. What is no number stays as it was typed."""
    if isinstance(value, str):
        return value
    return "" if value is None else habits.decimal(str(value).removesuffix(".0"))


class TextField(QLineEdit):
    def __init__(self, example: str = "", secret: bool = False, width: int = 240) -> None:
        super().__init__(placeholderText=local(example))
        self.setEchoMode(QLineEdit.EchoMode.Password if secret else QLineEdit.EchoMode.Normal)
        if width:
            self.setFixedWidth(width)

    def get(self) -> Any:
        return self.text() or None

    def put(self, value: Any) -> None:
        self.setText(value or "")
        self.setCursorPosition(0)


class NumberField(TextField):
    def __init__(self, default: object = None, width: int = 100) -> None:
        super().__init__(default if isinstance(default, str) else number_text(default), width=width)

    def get(self) -> Any:
        return typed_number(self.text())

    def put(self, value: Any) -> None:
        super().put(number_text(value))


class NumbersField(TextField):
    """Several numbers, apart by spaces or semicolons."""

    def __init__(self, example: str = "") -> None:
        super().__init__(example, width=100)

    def get(self) -> Any:
        return [typed_number(part) for part in re.split(r",\s+|[;\s]+", self.text().strip()) if part] or None

    def put(self, value: Any) -> None:
        super().put("; ".join(map(number_text, value or ())))


class TickField(QCheckBox):
    def __init__(self, text: str) -> None:
        super().__init__(caption(text))

    def get(self) -> Any:
        return self.isChecked()

    def put(self, value: Any) -> None:
        self.setChecked(bool(value))


class Form(QWidget):
    def __init__(self, *fields: tuple[str, str, Editor] | tuple[str, str, Editor, str]) -> None:
        """Each field is its key, label, editor and perhaps a unit."""
        super().__init__()
        self.editors: dict[str, Any] = {}
        self._labels: dict[str, str] = {}
        self._errors: dict[str, Notice] = {}
        self.captions: list[Label] = []
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(5)
        grid.setColumnStretch(1, 1)
        for index, (key, text, editor, *unit) in enumerate(fields):
            assert isinstance(editor, QWidget)
            self.editors[key] = editor
            self._labels[key] = text
            self._errors[key] = Notice()
            editor.setAccessibleName(local(text))
            if isinstance(editor, QLineEdit):
                editor.textEdited.connect(self._errors[key].hide)
            label = Label(text)
            self.captions.append(label)
            label.setMinimumHeight(editor.sizeHint().height())
            grid.addWidget(label, index, 0, Qt.AlignmentFlag.AlignTop)
            grid.addLayout(
                column(
                    row(editor, *(Label(u, tone="dim") for u in unit), STRETCH, gap=6),
                    self._errors[key],
                    gap=1,
                ),
                index,
                1,
            )
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)

    def get(self) -> Document:
        entered = {key: editor.get() for key, editor in self.editors.items()}
        return {key: value for key, value in entered.items() if value is not None}

    def put(self, document: Mapping[str, Any] | None) -> None:
        for key, editor in self.editors.items():
            editor.put((document or {}).get(key))

    def numbers(self) -> Document:
        """For forms that no configuration check stands behind."""
        for key, editor in self.editors.items():
            if isinstance(editor, NumberField) and isinstance(editor.get(), str):
                label = self._labels[key]
                doubt = thousands_doubt(editor.text())
                if doubt:
                    raise Refusal(joined(": ", [label, doubt]))
                raise Refusal(say("{}: '{}' is not a number", label, editor.text()))
        return self.get()

    def show_problems(self, problems: Sequence[Problem], under: tuple[str | int, ...] = ()) -> list[Problem]:
        """Show those at keys of this form, which edits the table at `under`. Return the others."""
        shown = []
        for key, error in self._errors.items():
            own = [p for p in problems if p.location[: len(under) + 1] == (*under, key)]
            error.set(joined("; ", dict.fromkeys(problem.reason for problem in own)), "error")
            shown += own
        return [problem for problem in problems if problem not in shown]


def align(forms: Sequence[Form]) -> None:
    """Forms that stand one above another read as one when their fields start at the same place."""
    captions = [label for form in forms for label in form.captions]
    width = max((label.fontMetrics().horizontalAdvance(label.text()) for label in captions), default=0)
    for label in captions:
        label.setMinimumWidth(width + 2)
