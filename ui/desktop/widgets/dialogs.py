"""Questions. None blocks: the answer comes through a callback."""

import re
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox, QWidget

from riser.words import local, say, tr
from ui.desktop.widgets.basics import STRETCH, Notice, button, caption, column, hint, row
from ui.desktop.widgets.forms import Document, Form
from ui.desktop.worker import T, Worker

TABLES = {".csv": say("CSV files"), ".xlsx": say("Excel workbooks")}


def message_box(parent: QWidget | None, text: str) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.NoIcon, "RRMS", local(text), parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box


def tell(parent: QWidget, text: str) -> None:
    _open(message_box(parent, text))


def confirm(parent: QWidget, question: str, yes: str, action: Callable[[], object]) -> None:
    box = message_box(parent, question)
    box.addButton(caption(yes), QMessageBox.ButtonRole.AcceptRole).clicked.connect(lambda: action())
    box.setDefaultButton(box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    _open(box)


def _open(dialog: QDialog) -> None:
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    parent = dialog.parentWidget()
    if parent and not parent.isVisible() and parent.window().property("locked"):
        # Work that ends behind a locked window must not put its question to whoever passes.
        QTimer.singleShot(300, dialog, partial(_open, dialog))
    else:
        dialog.open()


def choose_files(parent: QWidget, action: Callable[[list[Path]], object], many: bool = False) -> None:
    dialog = QFileDialog(parent, tr("Open"))
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles if many else QFileDialog.FileMode.ExistingFile)
    dialog.filesSelected.connect(lambda names: action([Path(name) for name in names]))
    _open(dialog)


def choose_file(parent: QWidget, action: Callable[[Path], object]) -> None:
    choose_files(parent, lambda paths: action(paths[0]))


def choose_target(
    parent: QWidget, stem: str, kinds: Mapping[str, str], action: Callable[[Path], object]
) -> None:
    """`kinds` names each suffix; the first is the default."""
    filters = {f"{local(name)} (*{suffix})": suffix[1:] for suffix, name in kinds.items()}
    dialog = QFileDialog(parent, tr("Save as"))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(filters))
    dialog.setDefaultSuffix(next(iter(filters.values())))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    dialog.selectFile(re.sub(r"[^\w-]+", "_", stem))
    dialog.fileSelected.connect(lambda name: action(Path(name)))
    _open(dialog)


def ask_form(
    parent: QWidget,
    worker: Worker,
    title: str,
    form: Form,
    work: Callable[[Document], T],
    done: Callable[[T], object],
    advice: str = "",
) -> None:
    """It stays open, with the reason, while `work` refuses."""
    dialog = QDialog(parent)
    notice = Notice()
    dialog.setWindowTitle(local(title))

    def finish(result: T) -> None:
        dialog.accept()
        done(result)

    ok = button(
        say("OK"), lambda: worker.run(dialog, partial(work, form.get()), finish, notice.fail), "primary"
    )
    above = [hint(advice)] if advice else []
    dialog.setLayout(
        column(*above, form, notice, row(STRETCH, ok, button(say("Cancel"), dialog.reject)), margin=14)
    )
    ok.setDefault(True)
    _open(dialog)
