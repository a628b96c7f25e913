"""A read-only table of plain text."""

import html
from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    Qt,
)
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QTableView

from riser.words import local
from ui.desktop import theme

Index = QModelIndex | QPersistentModelIndex
Tone = str | Sequence[str]  # of a whole row, or of each of its cells
_TOP = QModelIndex()
# Of a column that has no room to spare:
_WRAPPED_PX = 260
_WIDEST_PX = 480


class _Model(QAbstractTableModel):
    def __init__(self, parent: QTableView, header: Sequence[str]) -> None:
        super().__init__(parent)
        self.header = header
        self.rows: Sequence[Sequence[str]] = []
        self.tones: Sequence[Tone] = []

    def rowCount(self, parent: Index = _TOP) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = _TOP) -> int:
        return len(self.header)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        return local(self.header[section]) if role == 0 and orientation == Qt.Orientation.Horizontal else None

    def data(self, index: Index, role: int = 0) -> Any:
        if role == 0:
            return local(self.rows[index.row()][index.column()])[:2000]
        if role == Qt.ItemDataRole.ToolTipRole:
            return f"<p>{html.escape(self.data(index))}</p>" if self.data(index) else None
        if role == Qt.ItemDataRole.ForegroundRole and self.tones:
            of_row = self.tones[index.row()]
            tone = of_row if isinstance(of_row, str) else of_row[index.column()]
            return theme.colour(tone) if tone else None
        return None


class ListTable(QTableView):
    """The column at `wide` takes the room that is left. With `wrap`, rows grow to show all of it."""

    def __init__(self, header: Sequence[str], nothing: str = "", wide: int = -1, wrap: bool = False) -> None:
        super().__init__()
        self._model = _Model(self, header)
        self._nothing = nothing
        self._wide = wide
        self._keys: Sequence[Any] = []
        self.setModel(self._model)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setWordWrap(wrap)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(25)
        self.verticalHeader().setMinimumSectionSize(25)
        self.horizontalHeader().setDefaultAlignment(
            Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
        )
        self.horizontalHeader().setHighlightSections(False)
        self._fit()

    @property
    def rows(self) -> Sequence[Sequence[str]]:
        return self._model.rows

    def put(
        self,
        rows: Sequence[Sequence[str]],
        tones: Sequence[Tone] = (),
        keys: Sequence[Any] = (),
        header: Sequence[str] = (),
    ) -> None:
        """Rows that are still there by their key stay selected."""
        model = self._model
        chosen = self.chosen()
        top = self.verticalScrollBar().value()
        if (rows, tones, keys, header or model.header) == (model.rows, model.tones, self._keys, model.header):
            return
        model.beginResetModel()
        model.rows = rows
        model.tones = tones
        model.header = header or model.header
        self._keys = keys
        model.endResetModel()
        self._fit()
        self.choose(chosen)
        self.verticalScrollBar().setValue(top)

    def chosen(self) -> list[Any]:
        return [self._keys[index.row()] for index in self.selectionModel().selectedRows() if self._keys]

    def choose(self, keys: Sequence[Any]) -> None:
        selection = QItemSelection()
        for place, key in enumerate(self._keys):
            if key in keys:
                index = self._model.index(place, 0)
                selection.select(index, index)
        flags = QItemSelectionModel.SelectionFlag
        self.selectionModel().select(selection, flags.ClearAndSelect | flags.Rows)

    def _fit(self) -> None:
        # Measured here: asking Qt would call back into Python for every role of every cell.
        model = self._model
        metrics = self.fontMetrics()
        if not model.header:
            return
        wide = self._wide % len(model.header)
        needed = [self._needed_px(index) for index in range(len(model.header))]
        widths = [min(_WRAPPED_PX if self.wordWrap() else _WIDEST_PX, each) for each in needed]
        spare = self.viewport().width() - sum(widths) + widths[wide]
        widths[wide] = max(spare, widths[wide])
        for index, width in enumerate(widths):
            self.setColumnWidth(index, width)
        if not self.wordWrap():
            return
        wrapped = [index for index, width in enumerate(widths) if index == wide or needed[index] > width]
        for row, cells in enumerate(model.rows[:300]):
            boxes = (
                metrics.boundingRect(
                    0, 0, widths[index] - 14, 0, Qt.TextFlag.TextWordWrap, local(cells[index])
                )
                for index in wrapped
            )
            self.setRowHeight(row, max(box.height() for box in boxes) + 9)

    def _needed_px(self, column: int) -> int:
        """Letters differ in width, so the few longest texts are measured."""
        texts = {local(self._model.header[column]), *(local(row[column]) for row in self._model.rows[:100])}
        longest = sorted(texts, key=len)[-4:]
        return max(self.fontMetrics().horizontalAdvance(text[:120]) for text in longest) + 18

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._model.rows:
            with QPainter(self.viewport()) as painter:
                painter.setPen(theme.colour("dim"))
                painter.drawText(
                    self.viewport().rect().adjusted(12, 0, -12, 0),
                    Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap,
                    local(self._nothing),
                )
