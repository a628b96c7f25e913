"""An editable table whose rows are plain documents."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QBrush
from PySide6.QtWidgets import QTableWidget, QTableWidgetItem

from riser.words import local
from ui.desktop import theme
from ui.desktop.widgets.basics import Choice
from ui.desktop.widgets.forms import Document, number_text, typed_number
from ui.desktop.widgets.pickers import SourceField


@dataclass(frozen=True)
class GridColumn:
    key: str
    title: str
    text: bool = False  # else a number
    choices: Mapping[Any, str] | None = None
    switched: bool = False  # has a tick box; a row lists the unticked keys under "off"
    width: int = 0
    port: bool = False  # a serial port from the list, or an address


class Grid(QTableWidget):
    def __init__(self, columns: Sequence[GridColumn]) -> None:
        super().__init__(0, len(columns))
        self.columns = columns
        self.setHorizontalHeaderLabels([local(column.title) for column in columns])
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(26)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setDefaultAlignment(
            Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
        )
        self.setEditTriggers(QTableWidget.EditTrigger.AllEditTriggers)
        for index, column in enumerate(columns):
            self.setColumnWidth(
                index, max(column.width or 70, self.horizontalHeader().sectionSizeHint(index) + 6)
            )

    def put(self, rows: Sequence[Mapping[str, Any]]) -> None:
        self.setRowCount(0)
        for cells in rows:
            self.add(cells)

    def add(self, cells: Mapping[str, Any]) -> None:
        r = self.rowCount()
        self.insertRow(r)
        for c, column in enumerate(self.columns):
            value = cells.get(column.key)
            item = QTableWidgetItem()
            self.setItem(r, c, item)
            if column.choices:
                choice = Choice(column.choices)
                self.setCellWidget(r, c, choice)
                choice.put(value)
            elif column.port:
                port = SourceField(width=0)
                self.setCellWidget(r, c, port)
                port.put(value)
            else:
                item.setText((value or "") if column.text else number_text(value))
            if column.switched:
                item.setCheckState(
                    Qt.CheckState.Unchecked if column.key in cells.get("off", ()) else Qt.CheckState.Checked
                )

    def remove_current(self) -> None:
        self.removeRow(self.currentRow())

    def get(self) -> list[Document]:
        return [self._row(r) for r in range(self.rowCount())]

    def cell(self, r: int, key: str) -> QTableWidgetItem:
        item = self.item(r, [column.key for column in self.columns].index(key))
        assert item is not None
        return item

    def mark(self, cells: Sequence[tuple[int, str]]) -> None:
        """Colour these as faulty, and no others."""
        ink = theme.colour("high")
        ink.setAlpha(70)
        with QSignalBlocker(self):  # or each cell would announce an edit
            for r in range(self.rowCount()):
                for column in self.columns:
                    self.cell(r, column.key).setBackground(ink if (r, column.key) in cells else QBrush())

    def _row(self, r: int) -> Document:
        cells: Document = {}
        for c, column in enumerate(self.columns):
            item = self.cell(r, column.key)
            widget = self.cellWidget(r, c)
            if isinstance(widget, Choice | SourceField):
                value = widget.get()
            elif column.text:
                value = item.text().strip() or None
            else:
                value = typed_number(item.text())
            if value is not None:
                cells[column.key] = value
            if column.switched and item.checkState() != Qt.CheckState.Checked:
                cells.setdefault("off", []).append(column.key)
        return cells
