"""History's data to a file, and its picture to a file, the clipboard or paper."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QBuffer, QRectF, QSizeF, Qt
from PySide6.QtGui import QGuiApplication, QPageLayout, QPainter, QPixmap
from PySide6.QtWidgets import QDialog, QMenu, QPushButton, QWidget

from app.host.apart import apart
from app.usecases import history
from riser.errors import Progress, Refusal
from riser.words import joined, say, tr
from ui.desktop.desk import Desk
from ui.desktop.widgets.basics import button, caption, row
from ui.desktop.widgets.dialogs import TABLES, choose_target
from ui.desktop.widgets.pickers import by_riser
from ui.desktop.widgets.task import Task
from ui.desktop.widgets.trends import Trends

if TYPE_CHECKING:
    from PySide6.QtPrintSupport import QPrinter

DATA_FILES = {**TABLES, ".xls": say("Excel 2003 workbooks"), ".parquet": say("Parquet files")}
_PICTURES = {".png": say("PNG pictures")}


class Output(QWidget):
    def __init__(self, desk: Desk, trends: Trends, task: Task, picture: Callable[[], QPixmap]) -> None:
        super().__init__()
        self._session = desk.session
        self._trends = trends
        self._task = task
        self._picture = picture
        export = button(
            say("Export data…"), lambda: choose_target(self, "history", DATA_FILES, self.export_data)
        )
        pictures = QPushButton(caption(say("Picture ▾")))
        self.menu = QMenu(pictures)
        self.menu.addAction(tr("Copy"), self.copy_picture)
        self.menu.addAction(tr("Print…"), self._ask_printer)
        self.menu.addAction(
            tr("Save picture…"), lambda: choose_target(self, "history", _PICTURES, self.save_picture)
        )
        pictures.setMenu(self.menu)
        self.setLayout(row(export, pictures))

    def export_data(self, path: Path) -> None:
        """A file for each riser shown."""
        risers = by_riser(self._trends.traces)
        start_s, end_s = self._trends.interval_s
        paths = {n: path.with_stem(f"{path.stem}-riser-{n}") if len(risers) > 1 else path for n in risers}

        def work(progress: Progress) -> list[str]:
            if taken := [each.name for each in paths.values() if each != path and each.exists()]:
                raise Refusal(say("{} already exists. Choose another name.", taken[0]))
            lines = []
            for number, names in risers.items():
                export = apart(history.export, self._session, paths[number], number, start_s, end_s, names)
                rows = export(progress)
                lines.append(say("Wrote {} {row|rows} to {}.", rows, paths[number]))
            return lines

        self._task.start(
            say("Exporting"), work, lambda lines: joined(" ", lines) or say("Tick variables on the left.")
        )

    def save_picture(self, path: Path) -> None:
        buffer = QBuffer()
        self._picture().save(buffer, "PNG")
        png = bytes(buffer.data().data())
        self._task.start(
            say("Saving"),
            lambda _: history.save_picture(self._session, path, png),
            lambda _: say("Wrote {}.", path),
        )

    def copy_picture(self) -> None:
        QGuiApplication.clipboard().setPixmap(self._picture())
        self._task.notice.set(say("The picture is on the clipboard."))

    def _ask_printer(self) -> None:
        from PySide6.QtPrintSupport import QPrintDialog, QPrinter

        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPageOrientation(QPageLayout.Orientation.Landscape)
        dialog = QPrintDialog(printer, self)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.finished.connect(lambda accepted: self.print_picture(printer) if accepted else None)
        QDialog.open(dialog)

    def print_picture(self, printer: "QPrinter") -> None:
        picture = self._picture()
        painter = QPainter()
        if not painter.begin(printer):
            self._task.notice.set(
                say("The printer did not take it. Check the printer, or save the picture."), "error"
            )
            return
        size = QSizeF(picture.size()).scaled(
            QSizeF(painter.viewport().size()), Qt.AspectRatioMode.KeepAspectRatio
        )
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.drawPixmap(QRectF(0, 0, size.width(), size.height()), picture, QRectF(picture.rect()))
        painter.end()
