"""Find text that does not fit, by measuring the widgets that show it."""

from unittest.mock import patch

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QStyle,
    QStyleOptionComboBox,
    QTabBar,
    QToolButton,
)

from riser.words import local
from tests.desktop import visible
from ui.desktop.widgets import painting
from ui.desktop.widgets.basics import OneLine
from ui.desktop.widgets.table import ListTable


def clipped(window, size):
    """The texts that are cut short, and the window's size if they have pushed it beyond `size`."""
    found = [] if window.size().toTuple() == size else [f"the window is {window.size().toTuple()}"]
    widgets = list(visible(window))
    found += [text for widget in widgets for text in _cut_in(widget)]
    return found + _cut_in_drawings([widget for widget in widgets if isinstance(widget, painting.Drawn)])


def _width(widget, text):
    return widget.fontMetrics().size(0, text).width()


def _cut_in(widget):
    if isinstance(widget, OneLine):
        return [widget.text()] if widget.fitted().count("…") > widget.text().count("…") else []
    if isinstance(widget, QLabel):
        if widget.wordWrap():
            fits = widget.heightForWidth(widget.width()) <= widget.height() + 1
        else:
            fits = _width(widget, widget.text()) <= widget.width() + 1
        return [] if fits or not widget.text() else [widget.text()]
    if isinstance(widget, QAbstractButton) and not isinstance(widget, QToolButton) and widget.text():
        return [] if widget.sizeHint().width() <= widget.width() + 1 else [widget.text()]
    if isinstance(widget, QLineEdit) and not widget.text():  # what was typed scrolls
        return (
            []
            if _width(widget, widget.placeholderText()) <= widget.width() - 8
            else [widget.placeholderText()]
        )
    if isinstance(widget, QComboBox) and not widget.isEditable():
        return [] if _width(widget, widget.currentText()) <= _room_in(widget) else [widget.currentText()]
    if isinstance(widget, QTabBar):
        return [] if widget.sizeHint().width() <= widget.width() + 1 else [f"tabs from {widget.tabText(0)}"]
    if isinstance(widget, QHeaderView) and widget.orientation() == Qt.Orientation.Horizontal:
        titles = {
            i: widget.model().headerData(i, Qt.Orientation.Horizontal) or "" for i in range(widget.count())
        }
        return [title for i, title in titles.items() if _width(widget, title) > widget.sectionSize(i) - 8]
    if isinstance(widget, ListTable):
        cells = ((r, c, local(text)) for r, row in enumerate(widget.rows[:12]) for c, text in enumerate(row))
        return [text for r, c, text in cells if not _fits_cell(widget, r, c, text)]
    return []


def _room_in(choice):
    option = QStyleOptionComboBox()
    choice.initStyleOption(option)
    field = QStyle.ComplexControl.CC_ComboBox, option, QStyle.SubControl.SC_ComboBoxEditField, choice
    return choice.style().subControlRect(*field).width()


def _fits_cell(table, row, column, text):
    room = table.columnWidth(column) - 7
    if not table.wordWrap():
        return _width(table, text) <= room
    bounds = table.fontMetrics().boundingRect(0, 0, room, 0, Qt.TextFlag.TextWordWrap, text)
    return bounds.width() <= room and bounds.height() <= table.rowHeight(row)


def _cut_in_drawings(drawings):
    cut = []
    fitted = painting._fitted

    def watched(text, *room):
        result = fitted(text, *room)
        if result[0] != text:
            cut.append(text)
        return result

    with patch.object(painting, "_fitted", watched):
        for drawing in drawings:
            drawing.grab()
    return cut
