"""The import wizard: choose files, check what was detected, read the report."""

import math
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QStackedWidget, QWidget

from acquisition.files.columns import QUALITY, TAG, TIME, VALUE, split_unit
from acquisition.files.detect import TITLES
from acquisition.files.reading import Micros, Readings, ReadOptions
from acquisition.files.span import span_words
from app.host.apart import apart
from app.imports.report import ImportReport, rejection_lines
from app.usecases import imports
from app.usecases.imports import Preview
from riser import tags
from riser.errors import Cancelled, Progress, Refusal
from riser.samples import US
from riser.times import readable
from riser.words import joined, message_of, say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.known_devices import check_riser
from ui.desktop.screens.past_imports import PastImports
from ui.desktop.snapshot import Snapshot
from ui.desktop.vocabulary import NO_RISER
from ui.desktop.widgets.basics import (
    STRETCH,
    Choice,
    Label,
    Notice,
    boxed,
    button,
    column,
    empty_state,
    hint,
    row,
    tabs,
    tick_box,
)
from ui.desktop.widgets.dialogs import choose_files
from ui.desktop.widgets.forms import Form
from ui.desktop.widgets.grid import Grid, GridColumn
from ui.desktop.widgets.import_report import ReportText, without_flag
from ui.desktop.widgets.pickers import RiserChoice
from ui.desktop.widgets.read_options import read_options, time_fields, value_fields
from ui.desktop.widgets.table import ListTable
from ui.desktop.widgets.task import Task
from ui.desktop.worker import Latest

_PREVIEW_ROWS = 12
_MAPPED_COLUMNS = 150
_SMALL_BYTES = 300_000
_QUICK_BYTES = 20_000_000  # to read whole while the user waits
_ROLES = {
    "": say("not used"),
    TIME: say("date and time"),
    QUALITY: say("quality"),
    TAG: say("each row's tag"),
    VALUE: say("each row's value"),
}


def _size(path: Path) -> int:
    return path.stat().st_size if path.is_file() else 0


def _time_texts(times_us: Micros) -> list[str]:
    """With milliseconds, where any has them."""
    if not (times_us % US).any():
        return [readable(time_us // US) for time_us in times_us.tolist()]
    return [f"{readable(time_us // US)}.{time_us % US // 1000:03d}" for time_us in times_us.tolist()]


class ImportScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.setAcceptDrops(True)
        self._paths: list[Path] = []
        self._mapping: dict[str, str] = {}
        self._asked = 0  # counts previews, so that an outdated one stops
        self.task = Task(desk.worker)
        self.report = ReportText()
        self.steps = QStackedWidget()
        self.past = PastImports(desk, self.task)
        self._latest = Latest(desk.worker, self, self.task.notice.fail)
        choose = button(say("Choose files…"), lambda: choose_files(self, self.take, many=True), "primary")
        advice = say(
            "NMEA dumps, ENLIGHT peak files, Campbell and LabVIEW files, "
            "and tables as CSV, TSV, XLS, XLSX or Parquet. "
            "Nothing is stored until you have checked what was detected."
        )
        again = button(say("Import other files"), lambda: self.steps.setCurrentIndex(0))
        done = column(
            Label(say("Step 3 of 3: the report"), "heading"),
            self.report,
            row(STRETCH, button(say("Open History"), lambda: desk.show("history")), again),
        )
        for page in (empty_state(say("Drop files here"), advice, choose), self._check_page(), boxed(done)):
            self.steps.addWidget(page)
        self.tabs = tabs(
            {say("New import"): boxed(column(self.steps, margin=10)), say("Past imports"): self.past}
        )
        self.tabs.currentChanged.connect(self.opened)
        self.setLayout(column(self.tabs, self.task, margin=10, gap=4))

    def _check_page(self) -> QWidget:
        self.riser = RiserChoice(self.desk, retired_too=True)
        self.file = Choice()
        self.trouble = Notice()
        self.detected = hint("")
        self.span = Label(kind="heading", wrap=True)
        self.source = Form(("riser", say("Into"), self.riser), ("file", say("Preview of"), self.file))
        self.options = Form(*time_fields())
        self.values = Form(*value_fields())
        for editor in (self.riser, self.file, *self._editors.values()):
            changed = editor.activated if isinstance(editor, Choice) else editor.editingFinished
            changed.connect(lambda *_: self._preview())
        self.columns = Grid([GridColumn("name", say("Column"), text=True)])
        self._mapper = column(self.columns)
        self.rows = ListTable(("UTC",), say("Nothing can be read yet."))
        self.keep = tick_box(say("Keep these column names"))
        self.replace = tick_box(say("Replace values that history holds"))
        self.replace.setEnabled(self.session.privileged)
        self.go = button(say("Import"), self._import, "primary")
        buttons = row(
            self.keep,
            self.replace,
            STRETCH,
            button(say("Back"), lambda: self.steps.setCurrentIndex(0)),
            self.go,
        )
        forms = row(
            *((column(form, STRETCH), 1) for form in (self.source, self.options, self.values)), gap=16
        )
        return boxed(
            column(
                Label(say("Step 2 of 3: check what was detected"), "heading"),
                self.trouble,
                forms,
                self.span,
                self.detected,
                (row((self._mapper, 6), (self.rows, 5)), 1),
                buttons,
            )
        )

    @property
    def _editors(self) -> dict[str, Any]:
        return self.options.editors | self.values.editors

    def opened(self) -> None:
        self.past.load()

    def tick(self, snapshot: Snapshot) -> None:
        self.riser.follow()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(event.mimeData().hasUrls() and not self.task.busy)

    def dropEvent(self, event: QDropEvent) -> None:
        if paths := [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]:
            self.take(paths)

    def take(self, paths: Sequence[Path]) -> None:
        self._paths = list(paths)
        self._mapping = {}
        self.trouble.set("")
        self._show_columns({})
        self._show_rows(None)
        self.options.put(None)
        self.values.put(None)
        self.file.offer({path: path.name for path in paths})
        self.replace.setChecked(False)
        self.tabs.setCurrentIndex(0)
        self.steps.setCurrentIndex(1)
        self._preview()

    def _options(self) -> ReadOptions:
        return read_options(self.options.get() | self.values.get(), self._mapping)

    def _preview(self) -> None:
        self.go.setEnabled(False)
        self.task.notice.set("")
        self.span.set("")
        self._asked += 1
        if self.riser.get() is None:
            self.trouble.set(NO_RISER, "error")
        elif self._paths:
            self.detected.set(say("Reading…"), "dim")
            self._ask(whole=_size(self.file.get()) <= _QUICK_BYTES)

    def _ask(self, whole: bool) -> None:
        """A long file's start is shown first, and can be imported while the rest is still being read."""
        use_case = imports.preview_whole if whole else imports.preview
        path = self.file.get()
        asked = self._asked
        arguments = (self.session, path, self.riser.get(), self._options())

        def progress(_: float) -> None:
            if asked != self._asked or self.desk.worker.closing.is_set():
                raise Cancelled(say("Cancelled."))

        def work() -> Preview | None:
            with suppress(Cancelled):
                if _size(path) > _SMALL_BYTES:
                    return apart(use_case, *arguments)(progress)
                return use_case(*arguments)
            return None

        def done(preview: Preview | None) -> None:
            if preview is None or asked != self._asked:
                return
            self._show_preview(preview)
            if whole:
                self.span.set("" if preview.trouble else span_words(preview.report))
            elif not preview.trouble:
                self.span.set(say("Reading on, for the first and last times…"), "dim")
                self._ask(whole=True)

        self._latest.ask(work, done)

    def _show_preview(self, preview: Preview) -> None:
        report = preview.report
        readings = preview.readings
        self.trouble.set(without_flag(preview.trouble), "error")
        if preview.option in self._editors:
            self._editors[preview.option].setFocus()
        self.go.setEnabled(not preview.trouble)
        told = [*report.notes, *rejection_lines(report, 1)]
        if report.format and (not preview.trouble or report.columns):
            told.insert(0, say("{} is {}.", report.name, TITLES[report.format]))
        self.detected.set(joined(" ", told), "dim")
        self._show_columns(report.columns)
        self._show_rows(readings)

    def _show_rows(self, readings: Readings | None) -> None:
        names = list(readings.columns) if readings else []
        cells = []
        if readings:
            for index, time in enumerate(_time_texts(readings.times_us[:_PREVIEW_ROWS])):
                values = ((tags.TAGS[name], readings.columns[name][index]) for name in names)
                cells.append((time, *("" if math.isnan(value) else tag.text(value) for tag, value in values)))
        self.rows.put(
            cells,
            header=["UTC", *(say("{}, {}", tags.TAGS[name].label, tags.TAGS[name].unit) for name in names)],
        )

    def _show_columns(self, columns: dict[str, str]) -> None:
        riser = self.riser.riser
        shown = list(columns)[:_MAPPED_COLUMNS]
        names = riser.tag_names if riser else ()
        meanings = _ROLES | {name: tags.TAGS[name].label for name in names}
        grid = Grid(
            [
                GridColumn("name", say("Column in the file"), text=True, width=250),
                GridColumn("meaning", say("Taken as"), choices=meanings, width=205),
                GridColumn("unit", say("State its unit"), text=True),
            ]
        )
        grid.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # long names tend to differ at their ends
        grid.setWordWrap(False)
        grid.put(
            [
                {
                    "name": name,
                    "meaning": split_unit(self._mapping.get(name, columns[name]))[0],
                    "unit": split_unit(self._mapping.get(name, ""))[1],
                }
                for name in shown
            ]
        )

        def remap(index: int) -> None:
            cells = grid.get()[index]
            meaning = cells["meaning"]
            if meaning and "unit" in cells:
                meaning += f" [{cells['unit']}]"
            self._mapping[shown[index]] = meaning
            self._preview()

        for index, name in enumerate(shown):
            grid.cell(index, "name").setFlags(Qt.ItemFlag.ItemIsEnabled)
            choice = grid.cellWidget(index, 1)
            assert isinstance(choice, Choice), name
            choice.activated.connect(lambda _, index=index: remap(index))
        grid.cellChanged.connect(lambda index, _: remap(index))
        top = self.columns.verticalScrollBar().value()
        self._mapper.replaceWidget(self.columns, grid)
        self.columns.hide()
        self.columns.deleteLater()
        self.columns = grid
        grid.setVisible(bool(columns))
        grid.updateGeometries()
        grid.verticalScrollBar().setValue(top)

    def _import(self) -> None:
        self._asked += 1  # a preview that is still reading would only slow the import
        use_case = imports.import_replacing if self.replace.isChecked() else imports.import_files
        session = self.session
        paths = self._paths
        number = self.riser.get()
        options = self._options()
        keep = self.keep.isChecked()

        def work(progress: Progress) -> ImportReport:
            if keep:
                imports.keep_mapping(session, imports.kept_mapping(session) | dict(options.mapping))
            return apart(use_case, session, paths, number, options)(progress)

        def done(report: ImportReport) -> None:
            self.report.put(report)
            self.steps.setCurrentIndex(2)

        def failed(refusal: Refusal) -> None:
            self.task.notice.set(
                joined(" ", [without_flag(message_of(refusal)), say("History is unchanged.")]), "error"
            )

        start = partial(self.task.start, say("Importing"), work, done, failed)
        check_riser(self, self.desk, self.task, paths, number, start)
