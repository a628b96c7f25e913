"""A loop's calibration as a table, with its live peaks and its zeroing."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker

from acquisition.tables.calibration_table import COEFFICIENTS, to_grating, to_table
from app.site.site_checks import Problem
from app.usecases import trials
from app.usecases.trials import Zero
from riser import tags
from riser.config import Loop, Pipe
from riser.errors import Refusal
from riser.words import joined, say
from riser.zeroing import KnownLoad
from ui.desktop.desk import Desk
from ui.desktop.screens.setup.gauges import GaugesPart
from ui.desktop.screens.setup.part import RiserPart, cell_of, checked, under
from ui.desktop.screens.setup.peaks import PeakView
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.basics import Notice, boxed, button, column, hint, row, tick_box
from ui.desktop.widgets.dialogs import TABLES, ask_form, choose_file, choose_target
from ui.desktop.widgets.forms import Document, Form, NumberField, NumbersField, number_text
from ui.desktop.widgets.grid import Grid, GridColumn

_TITLES = {
    "zero_nm": say("Zero, nm"),
    "window_low_nm": say("Window from"),
    "window_high_nm": say("Window to"),
    "gauge_factor": say("Gauge factor"),
    "thermal_ue_per_c": "µε/°C",
}
_NOT_SAVED = 0  # no riser has this number, so none of its readings are found
_CELLS = {"window_nm": ("window_low_nm", "window_high_nm"), "polynomial_c": COEFFICIENTS}


class LoopPart(RiserPart):
    def __init__(self, desk: Desk, key: str, gauges: GaugesPart) -> None:
        super().__init__(desk)
        self._key = key
        self._name = {"MAIN": "main", "REDT": "redundant"}[key]
        self._gauges = gauges
        self._number: int | None = None
        self._live = False
        self.present = tick_box(say("This riser has a redundant loop"))
        self.peaks = PeakView()
        self.notice = Notice()
        self.form = Form(("channels", say("Channels of branches A; B"), NumbersField("1; 2")))
        columns = [
            GridColumn(key, title, width=104 if key == "zero_nm" else 84) for key, title in _TITLES.items()
        ]
        self.grid = Grid(
            [
                GridColumn("name", say("Grating"), text=True, width=50),
                *columns,
                *(GridColumn(c, c, width=84 if c < "c4" else 40) for c in COEFFICIENTS),
            ]
        )
        self.grid.cellChanged.connect(lambda: self._draw_windows())
        buttons = (
            button(say("Import…"), lambda: choose_file(self, self.import_file)),
            button(say("Export…"), lambda: choose_target(self, "calibration", TABLES, self._export)),
            button(say("Read peaks"), self._read_peaks),
            button(say("Zero…"), self._ask_load),
        )
        advice = hint(
            say(
                "Rows go in their order along the fibre, from branch A. "
                "µε/°C is the grating's own response, about 7, without the steel's expansion."
            )
        )
        self._body = boxed(
            column(row((self.form, 1), *buttons), self.peaks, (self.grid, 1), self.notice, advice, gap=4)
        )
        self.setLayout(column(self.present, (self._body, 1), margin=12, gap=4))
        self.present.setVisible(key == "REDT")
        self.present.toggled.connect(self._body.setEnabled)

    def put(self, riser: Document) -> None:
        loop = riser.get("fbg", {}).get(self._name)
        self._number = riser.get("number")
        self.present.setChecked(bool(loop) or self._key == "MAIN")
        self._body.setEnabled(self.present.isChecked())
        self.form.put(loop)
        self.peaks.branches = ()
        self.notice.set("")
        self._fill(loop["gratings"] if loop else [{"name": name} for name in tags.GRATINGS])

    def store(self, riser: Document) -> None:
        if "fbg" in riser and self.present.isChecked():
            riser["fbg"][self._name] = self._loop()

    def tick(self, snapshot: Snapshot) -> None:
        live = None if self._number is None else snapshot.riser(self._number)
        peaks_nm = live.peaks_nm if live else {}
        branches = [peaks_nm[self._key, end] for end in "AB" if (self._key, end) in peaks_nm]
        if branches:
            self.peaks.branches = branches
            self._live = True
        elif self._live:
            self.peaks.branches = ()
            self._live = False
        self.peaks.update()

    def show_problems(self, problems: Sequence[Problem]) -> list[Problem]:
        own, others = under(self.form.show_problems(problems, ("fbg", self._name)), "fbg", self._name)
        cells = []
        lines = []
        for problem in own:
            index, key = cell_of(problem, depth=3)
            name = ""
            if index is not None:
                cells += [(index, column) for column in _CELLS.get(key, (key or "name",))]
                name = self.grid.cell(index, "name").text()
            lines.append(joined(": ", [name, key, problem.reason]))
        self.grid.mark(cells)
        shown = lines[:2]
        if len(lines) > len(shown):
            shown.append(say("  and {} more", len(lines) - len(shown)))
        self.notice.set(joined("\n", shown), "error")
        return others

    def import_file(self, path: Path) -> None:
        def fill(gratings: list[Document]) -> None:
            self._fill(gratings)
            self.notice.set(say("Read {}. Press Save to put it in use.", path.name))

        self.desk.worker.run(
            self, partial(trials.read_calibration, self.desk.session, path), fill, self.notice.fail
        )

    def _loop(self) -> Document:
        return self.form.get() | {"gratings": [to_grating(cells) for cells in self.grid.get()]}

    def _fill(self, gratings: Sequence[Document]) -> None:
        header, rows = to_table(gratings)
        with QSignalBlocker(self.grid):
            self.grid.put([dict(zip(header, cells, strict=True)) for cells in rows])
        self._draw_windows()

    def _draw_windows(self) -> None:
        windows = {str(g.get("name")): g["window_nm"] for g in self._loop()["gratings"]}
        self.peaks.windows = {
            name: (w[0], w[1]) for name, w in windows.items() if all(isinstance(nm, int | float) for nm in w)
        }
        self.peaks.update()

    def _export(self, path: Path) -> None:
        work = partial(trials.write_calibration, self.desk.session, path, self._loop()["gratings"])
        self.desk.worker.run(self, work, lambda _: self.notice.set(say("Wrote {}.", path)), self.notice.fail)

    def _read_peaks(self) -> None:
        def show(peaks: dict[int, tuple[float, ...]]) -> None:
            self.peaks.branches = list(peaks.values())
            self.peaks.update()
            self.notice.set("")

        channels = [c for c in self.form.get().get("channels", []) if isinstance(c, int)][:2]
        try:
            if not channels:
                raise Refusal(say("Enter the loop's channels first."))
            self.desk.worker.run(self, self._gauges.sweep(channels), show, self.notice.fail)
        except Refusal as refusal:
            self.notice.fail(refusal)

    def _ask_load(self) -> None:
        form = Form(
            ("temperature_c", say("Pipe temperature"), NumberField(), "°C"),
            ("tension_kn", say("True wall tension"), NumberField(0), "kN"),
            ("pressure_mpa", say("Internal pressure"), NumberField(0), "MPa"),
            ("moment_knm", say("Bending moment"), NumberField(0), "kN·m"),
            ("direction_deg", say("Bending direction"), NumberField(0), say("deg")),
            ("seconds", say("Average the last"), NumberField(60), "s"),
        )
        loop = self._loop()
        pipe = self._gauges.pipe.get()
        number = _NOT_SAVED if self._number is None else self._number

        def propose(entered: Document) -> dict[str, Zero]:
            if "temperature_c" not in entered or any(isinstance(value, str) for value in entered.values()):
                raise Refusal(say("Enter the temperature, and numbers only."))
            seconds = int(min(max(entered.pop("seconds", 60), 1), 3600))
            return trials.propose_zeros(
                self.desk.session,
                number,
                self._key,
                checked(Loop, loop),
                checked(Pipe, pipe),
                KnownLoad(**entered),
                seconds,
            )

        ask_form(self, self.desk.worker, say("The known load, now"), form, propose, self._take_zeros)

    def _take_zeros(self, zeros: dict[str, Zero]) -> None:
        for index, cells in enumerate(self.grid.get()):
            if zero := zeros.get(str(cells.get("name")).upper()):
                self.grid.cell(index, "zero_nm").setText(number_text(round(zero.zero_nm, 7)))
        spread_pm = max(zero.spread_pm for zero in zeros.values())
        self.notice.set(
            say(
                "{} of {} zeros were changed, from readings that varied by up to {:.1f} pm. "
                "Press Save to put them in use.",
                len(zeros),
                len(tags.GRATINGS),
                spread_pm,
            )
        )
