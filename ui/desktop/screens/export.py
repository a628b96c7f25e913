"""History as files for the integrity office (6.10.13, 6.10.25)."""

from functools import partial
from pathlib import Path

from app.history.export_rows import ExportOptions
from app.host.apart import apart
from app.usecases import history
from riser.errors import Refusal
from riser.tags import full_tag
from riser.times import readable
from riser.words import say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.history import DATA_FILES, Catalogue, catalogue_of
from ui.desktop.widgets.basics import STRETCH, Choice, Label, button, card, column, hint, row
from ui.desktop.widgets.dialogs import choose_target
from ui.desktop.widgets.forms import Form, TickField
from ui.desktop.widgets.pickers import IntervalPicker, TagTree, by_riser
from ui.desktop.widgets.task import Task

_FORMATS = {
    (".csv", False): say("CSV"),
    (".csv", True): say("CSV for Brazilian Excel (semicolons, decimal commas)"),
    (".xlsx", False): say("Excel workbook (.xlsx)"),
    (".xls", False): say("Excel 2003 workbook (.xls)"),
    (".parquet", False): say("Parquet, with units"),
}
_FULL_RATE = -1
_SEVERAL = 0  # no riser has this number
_STEPS = {
    0: say("Every second"),
    _FULL_RATE: say("Every reading, at its own rate"),
    10: say("Min, mean and max of each 10 s"),
    60: say("Min, mean and max of each minute"),
    600: say("Min, mean and max of each 10 minutes"),
    3600: say("Min, mean and max of each hour"),
}


class ExportScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._catalogue: Catalogue = ({}, {})
        self.riser = Choice()
        self.tree = TagTree()
        self.task = Task(desk.worker)
        self._span = hint("")
        self.interval = IntervalPicker(desk)
        self.form = Form(
            ("format", say("Format"), Choice(_FORMATS)),
            ("step", say("Rows"), Choice(_STEPS)),
            ("quality", "", TickField(say("Add each row's source, clock, calibration and reasons for gaps"))),
        )
        self.form.editors["step"].activated.connect(
            lambda index: self.form.editors["quality"].setEnabled(not index)
        )
        self.riser.activated.connect(self._choose_riser)
        self._go = button(say("Export…"), self._choose_file, "primary")
        everything = (button(say("All"), self._tick_all), button(say("None"), lambda: self.tree.put([])))
        about = hint(
            say(
                "From the first time up to, but not including, the second. "
                "A text file beside the export names the riser, the units and the calibration."
            )
        )
        settings = column(
            card(say("Riser"), row(self.riser, STRETCH), self._span),
            card(say("Interval"), row(self.interval, STRETCH), about),
            card(say("File"), self.form, row(self._go, STRETCH), self.task),
            STRETCH,
        )
        self.setLayout(
            row(
                (settings, 2),
                (card("", row(Label(say("Variables"), "heading"), STRETCH, *everything), self.tree), 1),
                margin=10,
            )
        )

    def opened(self) -> None:
        self.desk.worker.run(self, partial(catalogue_of, self.desk), self._offer, self.task.notice.fail)

    def _offer(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        risers, _ = catalogue
        options = {number: title for number, (title, _) in risers.items()}
        if len(risers) > 1:
            options[_SEVERAL] = say("Several risers, side by side")
        self.riser.offer(options)
        self.riser.put(self.desk.riser)
        self._choose_riser()

    def _choose_riser(self) -> None:
        risers, spans = self._catalogue
        number = self.riser.get()
        if number == _SEVERAL:
            self.tree.offer({each: risers[each] for each in spans})
            self._go.setEnabled(bool(spans))
            self._span.set(say("Tick each riser's variables on the right."), "dim")
            return
        self.desk.riser = number
        self.tree.offer({number: risers[number]} if number else {})
        if not self.tree.get():
            self._tick_all()
        self._go.setEnabled(number in spans)
        if number in spans:
            self._span.set(say("It has data from {} to {} UTC.", *map(readable, spans[number])), "dim")
        else:
            self._span.set(say("History is empty. Start online mode, or import data."), "dim")

    def _tick_all(self) -> None:
        self.tree.put(
            [(number, name) for number, (_, names) in self._catalogue[0].items() for name in names],
            reveal=False,
        )

    def _choose_file(self) -> None:
        try:
            interval_s = self.interval.get()
            if not self.tree.get():
                raise Refusal(say("Tick at least one variable."))
        except Refusal as refusal:
            self.task.notice.fail(refusal)
            return
        suffix, _ = self.form.get()["format"]
        choose_target(
            self,
            f"riser-{self.riser.get()}" if self.riser.get() else "risers",
            {suffix: DATA_FILES[suffix]},
            partial(self._export, interval_s),
        )

    def _export(self, interval_s: tuple[float, float], path: Path) -> None:
        chosen = self.form.get()
        step_s = chosen["step"]
        options = ExportOptions(
            quality=chosen["quality"] and not step_s,
            step_s=step_s if step_s > 0 else None,
            brazilian=chosen["format"][1],
            full_rate=step_s == _FULL_RATE,
        )
        ticked = self.tree.get()
        numbers = list(by_riser(ticked))
        names = [
            full_tag(n, name) for n in numbers for name in self._catalogue[0][n][1] if (n, name) in ticked
        ]
        work = apart(history.export_risers, self.session, path, numbers, *interval_s, names, options)
        self.task.start(say("Exporting"), work, lambda count: say("Wrote {} {row|rows} to {}.", count, path))
