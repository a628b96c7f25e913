"""Drive the real window as a user would: by what its buttons say."""

import time

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QDialog,
    QFileDialog,
    QFrame,
    QLabel,
    QLineEdit,
    QWidget,
)

from riser.words import tr
from ui.desktop.widgets.basics import Choice
from ui.desktop.workspace import SCREENS


def wait(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while True:
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if result := condition():
            return result
        assert time.monotonic() < deadline, (
            f"it did not happen; the window says {texts(*QApplication.topLevelWidgets())}"
        )
        time.sleep(0.002)


def settle(window):
    """Until no work is in hand, and the window has seen the station as it is now."""
    for _ in range(2):
        wait(lambda: not window.worker.pending)
        if hasattr(window.page, "desk"):
            window.page.refresh()  # sooner than its timer would
    wait(lambda: not window.worker.pending)


def visible(parent):
    """Every widget in sight, without a walk through the screens that are not."""
    for child in parent.children():
        if isinstance(child, QWidget) and child.isVisible():
            yield child
            yield from visible(child)


def texts(*widgets):
    labels = (label for each in widgets for label in visible(each) if isinstance(label, QLabel))
    return " | ".join(label.text() for label in labels if label.text())


def dialog():
    return wait(
        lambda: next(
            (w for w in QApplication.topLevelWidgets() if isinstance(w, QDialog) and w.isVisible()), None
        )
    )


def press(parent, text):
    def find():
        buttons = (each for each in visible(parent) if isinstance(each, QAbstractButton))
        return next((each for each in buttons if each.text().strip() == tr(text) and each.isEnabled()), None)

    wait(find).click()


def answer(text):
    press(dialog(), text)


def pick(*paths):
    chooser = dialog()
    assert isinstance(chooser, QFileDialog)
    chooser.setDirectory(str(paths[0].parent))
    chooser.findChild(QLineEdit, "fileNameEdit").setText(
        " ".join(f'"{p.name}"' for p in paths) if len(paths) > 1 else paths[0].name
    )
    chooser.accept()


def choose(choice, value):
    choice.put(value)
    assert choice.get() == value
    choice.activated.emit(choice.currentIndex())


def fill_in(form, **values):
    for key, value in values.items():
        editor = form.editors[key]
        assert editor.isVisible() and editor.isEnabled(), key
        if isinstance(editor, Choice):
            choose(editor, value)
        elif isinstance(value, bool):
            editor.setChecked(value)
        else:
            editor.put(None)
            QTest.keyClicks(editor, str(value))


def click_row(table, index):
    wait(lambda: len(table.rows) > index)
    cell = table.model().index(index, 0)
    table.scrollTo(cell)
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=table.visualRect(cell).center())


def go(window, key):
    window.page.findChild(QFrame, "rail").findChildren(QAbstractButton)[list(SCREENS).index(key)].click()
    settle(window)
    return window.page.screens[key]


def menu(parent, text):
    next(action for action in parent.findChildren(QAction) if action.text() == tr(text)).trigger()
