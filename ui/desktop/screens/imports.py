"""The import wizard: choose files, check what was detected, read the report."""

import math
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QStackedWidget, QWidget

from acquisition.files.columns import TIME, split_unit
from acquisition.files.reading import ReadOptions
from app.apart import apart
from app.imports.report import ImportReport, rejection_lines
from app.usecases import imports
from app.usecases.imports import Preview
from riser import tags
from riser.errors import Progress, Refusal, unwatched
from riser.times import readable
from riser.words import joined, message_of, say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.known_devices import check_riser
from ui.desktop.screens.past_imports import PastImports
from ui.desktop.snapshot import Snapshot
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
from ui.desktop.widgets.forms import Form, NumberField, TextField
from ui.desktop.widgets.grid import Grid, GridColumn
from ui.desktop.widgets.import_report import FILE_KINDS, ReportText, without_flag
from ui.desktop.widgets.pickers import RiserChoice
from ui.desktop.widgets.table import ListTable
from ui.desktop.widgets.task import Task
from ui.desktop.worker import Latest

_PREVIEW_ROWS, _MAPPED_COLUMNS, _SMALL_BYTES = 12, 150, 300_000


class ImportScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.setAcceptDrops(True)
        self._paths: list[Path] = []
        self._mapping: dict[str, str] = {}
        self.task, self.report, self.steps = Task(desk.worker), ReportText(), QStackedWidget()
        self.past = PastImports(desk, self.task)
        self._latest = Latest(desk.worker, self, self.task.notice.fail)
        choose = button(say("Choose files…"), lambda: choose_files(self, self.take, many=True), "primary")
        advice = say(
            "NMEA dumps, ENLIGHT peak files, and tables as CSV, TSV, XLS or XLSX. "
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
        self.riser, self.file, self.trouble, self.detected = (
            RiserChoice(self.desk, retired_too=True),
            Choice(),
            Notice(),
            hint(""),
        )
        told = say("As the file shows")
        self.options = Form(
            ("riser", say("Into"), self.riser),
            ("file", say("Preview of"), self.file),
            (
                "date_order",
                say("Dates"),
                Choice(
                    {None: told, "dmy": say("Day first"), "mdy": say("Month first"), "ymd": say("Year first")}
                ),
            ),
            (
                "decimal",
                say("Decimal mark"),
                Choice({None: told, "point": say("Point"), "comma": say("Comma")}),
            ),
            ("zone", say("Time zone"), TextField("UTC", width=160), say("such as -03:00")),
            ("from_riser", say("Take the columns of riser"), NumberField(say("its own"))),
            ("sheet", say("Sheet"), TextField(say("all of them"), width=160)),
        )
        for editor in self.options.editors.values():
            (editor.activated if isinstance(editor, Choice) else editor.editingFinished).connect(
                lambda *_: self._preview()
            )
        self.columns = Grid([GridColumn("name", say("Column"), text=True)])
        self._mapper = column(self.columns)
        self.rows = ListTable(("UTC",), say("Nothing can be read yet."))
        self.keep, self.replace = (
            tick_box(say("Keep these column names")),
            tick_box(say("Replace values that history holds")),
        )
        self.replace.setEnabled(self.session.privileged)
        self.go = button(say("Import"), self._import, "primary")
        buttons = row(
            self.keep,
            self.replace,
            STRETCH,
            button(say("Back"), lambda: self.steps.setCurrentIndex(0)),
            self.go,
        )
        top = row((column(self.options, self.detected, STRETCH), 2), (self._mapper, 3))
        return boxed(
            column(
                Label(say("Step 2 of 3: check what was detected"), "heading"),
                self.trouble,
                (top, 5),
                (self.rows, 3),
                buttons,
            )
        )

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
        self._paths, self._mapping = list(paths), {}
        self.options.put({"riser": self.riser.get()})
        self.file.offer({path: path.name for path in paths})
        self.replace.setChecked(False)
        self.tabs.setCurrentIndex(0)
        self.steps.setCurrentIndex(1)
        self._preview()

    def _options(self) -> ReadOptions:
        chosen = self.options.get()
        other = chosen.get("from_riser")
        return ReadOptions(
            **{key: chosen.get(key, "") for key in ("date_order", "decimal", "zone", "sheet")},
            from_riser=other if isinstance(other, int) else None,
            mapping=dict(self._mapping),
        )

    def _preview(self) -> None:
        self.go.setEnabled(False)
        self.task.notice.set("")
        if self.riser.get() is None:
            self.trouble.set(
                say("A privileged user adds one under Setup, or loads a site file there."), "error"
            )
        elif self._paths:
            self.detected.set(say("Reading…"), "dim")
            self._latest.ask(
                partial(self._read_start, self.file.get(), self.riser.get(), self._options()),
                self._show_preview,
            )

    def _read_start(self, path: Path, number: int, options: ReadOptions) -> Preview:
        if path.is_file() and path.stat().st_size > _SMALL_BYTES:  # a workbook is read whole
            return apart(imports.preview, self.session, path, number, options)(unwatched)
        return imports.preview(self.session, path, number, options)

    def _show_preview(self, preview: Preview) -> None:
        report, readings = preview.report, preview.readings
        self.trouble.set(without_flag(preview.trouble), "error")
        self.go.setEnabled(not preview.trouble and not self._latest.busy)
        kind = (
            [say("{} is {}.", report.name, FILE_KINDS[report.kind])]
            if not preview.trouble or report.columns
            else []
        )
        self.detected.set(joined(" ", [*kind, *report.notes, *rejection_lines(report, 1)]), "dim")
        self._show_columns(report.columns)
        names = list(readings.columns) if readings else []
        cells = (
            [
                (
                    readable(time_us / 1e6),
                    *("" if math.isnan(v := readings.columns[n][i]) else tags.TAGS[n].text(v) for n in names),
                )
                for i, time_us in enumerate(readings.times_us[:_PREVIEW_ROWS].tolist())
            ]
            if readings
            else []
        )
        self.rows.put(
            cells,
            header=["UTC", *(say("{}, {}", tags.TAGS[name].label, tags.TAGS[name].unit) for name in names)],
        )

    def _show_columns(self, columns: dict[str, str]) -> None:
        riser, shown = self.riser.riser, list(columns)[:_MAPPED_COLUMNS]
        meanings = {"": say("not used"), TIME: say("date and time")} | {
            n: tags.TAGS[n].label for n in (riser.tag_names if riser else ())
        }
        grid = Grid(
            [
                GridColumn("name", say("Column in the file"), text=True, width=280),
                GridColumn("meaning", say("Taken as"), choices=meanings, width=215),
                GridColumn("unit", say("Its unit, if not stated"), text=True),
            ]
        )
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
            self._mapping[shown[index]] = cells["meaning"] + (
                f" [{cells['unit']}]" if cells["meaning"] and "unit" in cells else ""
            )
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
        use_case = imports.import_replacing if self.replace.isChecked() else imports.import_files
        session, paths, number, options, keep = (
            self.session,
            self._paths,
            self.riser.get(),
            self._options(),
            self.keep.isChecked(),
        )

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
