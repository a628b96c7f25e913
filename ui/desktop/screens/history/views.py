"""Saved views: variables, an interval and a kind of picture, under a name."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from app.usecases import plots
from app.usecases.plots import View
from riser.words import say
from ui.desktop.desk import Desk
from ui.desktop.widgets.basics import Choice, Notice, button, column, row
from ui.desktop.widgets.dialogs import ask_form, confirm
from ui.desktop.widgets.forms import Document, Form, TextField


class SavedViews(QWidget):
    chosen = Signal(object)  # a View

    def __init__(self, desk: Desk, notice: Notice, present: Callable[[], View]) -> None:
        """`present` gives what the screen shows now."""
        super().__init__()
        self._desk = desk
        self._notice = notice
        self._present = present
        self._views: dict[str, View] = {}
        self.choice = Choice()
        self.choice.activated.connect(lambda: self._choose())
        self._remove = button(say("Remove"), self._ask_to_remove, enabled=False)
        self.setLayout(
            column(self.choice, row(button(say("Save view…"), self._ask_name), self._remove, gap=4), gap=4)
        )

    def load(self, name: str | None = None) -> None:
        work = partial(plots.views, self._desk.session)
        self._desk.worker.run(self, work, partial(self._offer, name), self._notice.fail)

    def _offer(self, name: str | None, views: list[View]) -> None:
        self._views = {view.name: view for view in views}
        self.choice.offer({None: say("Saved views…"), **{each: each for each in self._views}})
        self.choice.put(name or self.choice.get())
        self._remove.setEnabled(self.choice.get() is not None)

    def _choose(self) -> None:
        self._remove.setEnabled(self.choice.get() is not None)
        if view := self._views.get(self.choice.get()):
            self.chosen.emit(view)

    def _ask_name(self) -> None:
        form = Form(("name", say("Name"), TextField()))
        form.put({"name": self.choice.get()})
        unnamed = self._present()

        def save(typed: Document) -> str:
            name = str(typed.get("name", "")).strip()
            plots.save_view(self._desk.session, replace(unnamed, name=name))
            return name

        advice = say("Every user sees it. It replaces a view of the same name.")
        ask_form(self, self._desk.worker, say("Save view"), form, save, self.load, advice)

    def _ask_to_remove(self) -> None:
        name = self.choice.get()
        work = partial(plots.remove_view, self._desk.session, name)
        confirm(
            self,
            say("Remove the view {}?", name),
            say("Remove"),
            lambda: self._desk.worker.run(self, work, lambda _: self.load(), self._notice.fail),
        )
