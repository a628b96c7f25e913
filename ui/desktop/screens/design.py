"""The Design screen: from a riser's model to its limits, and measurement against prediction."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtWidgets import QFileDialog, QTabBar

from acquisition.design.raos import RaoOptions
from app.design.heading import DETAIL
from app.host.apart import apart
from app.usecases.analysis import Scope
from riser import tags
from riser.errors import Progress, Refusal
from riser.report import Report
from riser.sea import Sea
from riser.words import joined, say, tr
from ui.desktop.desk import Desk
from ui.desktop.screens.reporting import ReportScreen
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.basics import STRETCH, Choice, OneLine, button, caption, card, column, row
from ui.desktop.widgets.dialogs import TABLES, choose_file, choose_target, confirm
from ui.desktop.widgets.forms import Form, NumberField, TextField, TickField, align
from ui.desktop.widgets.pickers import IntervalPicker

if TYPE_CHECKING:
    from app.usecases.design import Analysed

KINDS = {
    "study": say("Global analysis"),
    "cases": say("Load cases"),
    "motion": say("Vessel motion"),
    "rao": say("Tension RAO"),
    "connection": say("Vertical connection"),
    "compare": say("Measured and predicted"),
}
_EXAMPLES = {"model": "riser.toml", "motion": "unit-full.csv", "connection": "connection.toml"}


def _use_cases() -> Any:
    """Imported late, so that the window opens without the solver."""
    from app.usecases import design

    return design


class DesignScreen(ReportScreen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, say("Open a file or take the example, then press Compute."))
        self._paths: dict[str, Path] = {}
        self._analysed: Analysed | None = None
        self._cases: list[dict[str, Any]] = []
        self.kinds = QTabBar(expanding=False, drawBase=False)
        for title in KINDS.values():
            self.kinds.addTab(caption(title))
        self.file = OneLine()
        self.riser = Choice()
        self.interval = IntervalPicker(desk)
        self._make_forms()
        self._settings = card(say("Settings"), *self._forms, STRETCH)
        self.export = button(say("Export cases…"), lambda: choose_target(self, "cases", TABLES, self._export))
        self.accept = button(say("Accept limits…"), self._ask_to_accept)
        files = row(
            button(say("Open…"), lambda: choose_file(self, self.open_file)),
            button(say("Example"), self._take_example),
            (self.file, 1),
            button(say("Copy the example…"), self._choose_folder, "flat"),
        )
        compute = button(say("Compute"), self.run, "primary")
        actions = row(self.riser, self.interval, STRETCH, compute, self.save, self.export, self.accept)
        body = row(self._settings, (card("", self.view), 1))
        self.setLayout(column(self.kinds, files, actions, self.task, (body, 1), margin=10, gap=6))
        for signal in (self.kinds.currentChanged, self.riser.activated):
            signal.connect(lambda *_: self._arrange())
        self._arrange()

    def _make_forms(self) -> None:
        number = partial(NumberField, width=70)
        self.sea = Form(
            ("hs_m", "Hs", number(), "m"), ("tp_s", "Tp", number(), "s"), ("gamma", say("Gamma"), number())
        )
        self.vessel = Form(
            ("heading_deg", say("Wave heading"), number(), say("deg; 180 is a head sea")),
            ("x", say("Forward"), number(0), "m"),
            ("y", say("To port"), number(0), "m"),
            ("z", say("Up"), number(0), "m"),
            ("draught", say("Draft"), TextField(say("optional"), width=130)),
            (
                "phase",
                say("Table's phases"),
                Choice({None: say("as headed"), "lead": say("lead"), "lag": say("lag")}),
            ),
            (
                "zero",
                say("Table's heading 0"),
                Choice({"following": say("following sea"), "head": say("head sea")}),
            ),
        )
        self.weather = Form(
            ("from_deg", say("Waves from"), number(), say("deg")),
            ("draft", say("Draft"), TextField(say("optional"), width=130)),
            ("bow_deg", say("Bow heading"), number(say("optional")), say("deg")),
        )
        self.motion = Form(
            ("period_s", say("Period"), number(say("all")), "s"),
            ("amplitude_m", say("Amplitude"), number(say("all")), "m"),
            ("intermediate", "", TickField(say("Intermediate amplitudes"))),
        )
        self._forms = {
            self.sea: ("motion", "compare"),
            self.vessel: ("motion",),
            self.weather: ("compare",),
            self.motion: ("rao",),
        }

    @property
    def kind(self) -> str:
        return list(KINDS)[self.kinds.currentIndex()]

    @property
    def _file_kind(self) -> str:
        return self.kind if self.kind in _EXAMPLES else "model"

    def tick(self, snapshot: Snapshot) -> None:
        self.riser.offer({r.number: r.title for r in snapshot.site.in_service} | {None: say("No riser")})
        self.kinds.setEnabled(not self.task.busy)
        self.riser.setEnabled(not self.task.busy)

    def clear(self) -> None:
        super().clear()
        self._analysed = None
        self._cases = []
        self.export.setEnabled(False)
        self.accept.setEnabled(False)

    def open_file(self, path: Path) -> None:
        if not self.task.busy:
            self._paths[self._file_kind] = path
            self._arrange()

    def _take_example(self) -> None:
        find = partial(_use_cases().example, self.session, _EXAMPLES[self._file_kind])
        self.desk.worker.run(self, find, self.open_file, self.task.notice.fail)

    def _choose_folder(self) -> None:
        dialog = QFileDialog(self, tr("Copy the example…"))
        dialog.setFileMode(QFileDialog.FileMode.Directory)
        dialog.fileSelected.connect(lambda name: self._copy_example(Path(name)))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _copy_example(self, folder: Path) -> None:
        copy = partial(_use_cases().copy_example, self.session, folder)
        self.task.start(say("Saving"), lambda _: copy(), lambda _: say("Wrote {}.", folder))

    def _arrange(self) -> None:
        path = self._paths.get(self._file_kind)
        self.file.set(path.name if path else say("No file is open"), "" if path else "dim")
        for form, kinds in self._forms.items():
            form.setVisible(self.kind in kinds)
        align([form for form in self._forms if not form.isHidden()])
        self._settings.setVisible(any(self.kind in kinds for kinds in self._forms.values()))
        self.riser.setVisible(self.kind in ("study", "cases", "compare"))
        self.interval.setVisible(self.kind == "compare")
        self.export.setVisible(self.kind in ("study", "cases"))
        self.accept.setVisible(self.kind == "study")
        self.task.notice.set("")
        self.clear()

    def run(self) -> None:
        try:
            work = self._work()
        except Refusal as refusal:
            self.task.notice.fail(refusal)
            return
        if not self.task.busy:
            self.clear()
        self.task.start(say("Computing"), work, self._show)
        self.tick(self.desk.snapshot)

    def _work(self) -> Callable[[Progress], Any]:
        design = _use_cases()
        session = self.session
        path = self._paths.get(self._file_kind)
        if path is None:
            raise Refusal(say("Open a file or take the example, then press Compute."))
        request = design.Request(path, self.riser.get())
        if self.kind == "study":
            return partial(design.analyse, session, request)  # its runs have processes of their own
        if self.kind == "cases":
            return partial(design.cases, session, request)
        if self.kind == "connection":
            return apart(design.connection, session, path)
        if self.kind == "rao":
            given = self.motion.numbers()
            only = None
            if given.keys() & {"period_s", "amplitude_m"}:
                only = tuple(_required(self.motion, "period_s", "amplitude_m"))
            return partial(design.tension_rao, session, request, only, given["intermediate"])
        sea = Sea(*_required(self.sea, "hs_m", "tp_s", "gamma"))
        if self.kind == "motion":
            given = self.vessel.numbers()
            (heading_deg,) = _required(self.vessel, "heading_deg")
            point_m = tuple(given.get(axis, 0) for axis in "xyz")
            reading = RaoOptions(given.get("draught"), given.get("phase"), given["zero"])
            return lambda _: design.motion(session, path, point_m, heading_deg, sea, reading)
        if request.riser is None:
            raise Refusal(say("Choose the riser whose measurements to compare."))
        _required(self.weather, "from_deg")
        weather = design.Weather(sea, **self.weather.numbers())
        return partial(design.compare, session, path, Scope(request.riser, *self.interval.get()), weather)

    def _show(self, outcome: "Report | Analysed") -> None:
        if not isinstance(outcome, Report):
            self._analysed = outcome
        report = outcome if isinstance(outcome, Report) else outcome.report
        self.view.put(replace(report, sections=[each for each in report.sections if DETAIL not in each.data]))
        self.view.report = report  # the file gets every case
        self._cases = report.data.get("cases", [])
        self.save.setEnabled(True)
        self.export.setEnabled(bool(self._cases))
        for_a_riser = self._analysed is not None and bool(report.data["riser"])
        self.accept.setEnabled(for_a_riser and self.session.privileged)
        self.tick(self.desk.snapshot)

    def _export(self, path: Path) -> None:
        write = partial(_use_cases().export_cases, self.session, self._cases, path)
        self.task.start(say("Saving"), lambda _: write(), lambda _: say("Wrote {}.", path))

    def _ask_to_accept(self) -> None:
        if self._analysed is None:
            return
        data = self._analysed.report.data
        if data["obstacles"]:
            self.task.notice.set(
                joined(" ", [say("The results were not accepted."), *data["obstacles"]]), "error"
            )
            return
        lines = []
        for limit in data["limits"]:
            tag = tags.TAGS[limit["tag"]]
            levels = ", ".join(
                f"{key.upper()} {limit[key]:g}" for key in ("ll", "l", "h", "hh") if key in limit
            )
            lines.append(say("{}: {}", tag.label, f"{levels} {tag.unit}"))
        question = say(
            "These results replace the design envelope of riser {}, these variables' limits, "
            "and the hot spots that a model gave it.",
            data["riser"],
        )
        save = partial(_use_cases().accept, self.session, data["riser"], self._analysed.study)

        def accept() -> None:
            self.task.start(say("Saving"), lambda _: save(), lambda _: say("The limits are in use."))

        confirm(self, joined("\n", [question, " ", *lines]), say("Accept"), accept)


def _required(form: Form, *keys: str) -> list[float]:
    given = form.numbers()
    for key in keys:
        if key not in given:
            raise Refusal(joined(": ", [form.editors[key].accessibleName(), say("is required")]))
    return [float(given[key]) for key in keys]
