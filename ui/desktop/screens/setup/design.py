"""The riser as designed, its design report's results, and the limits that those propose."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from app.site.site_checks import Problem
from app.usecases import analysis
from riser import tags
from riser.config import RangeLimit
from riser.errors import Refusal
from riser.report import shown
from riser.words import joined, say
from ui.desktop.desk import Desk
from ui.desktop.screens.setup.part import FieldSpec, RiserPart
from ui.desktop.widgets.basics import STRETCH, Label, Notice, button, column, hint, row, tick_box
from ui.desktop.widgets.dialogs import choose_file, confirm
from ui.desktop.widgets.forms import Document, Form, NumberField
from ui.desktop.widgets.table import ListTable
from ui.desktop.worker import T

_CONDITIONS = {"normal": say("normal"), "extreme": say("extreme"), "abnormal": say("abnormal")}
_RESULTS = {
    "tension_min_kn": say("Min kN"),
    "tension_max_kn": say("Max kN"),
    "angle_min_deg": say("Min deg"),
    "angle_max_deg": say("Max deg"),
    "moment_max_knm": "kN·m",
}


def catenary_fields() -> list[FieldSpec]:
    wave = say("lazy wave")
    return [
        ("height_m", say("Hang-off height"), NumberField(), "m"),
        ("top_angle_deg", say("Top angle"), NumberField(), say("deg")),
        ("wet_weight_kg_m", say("Wet weight"), NumberField(), "kg/m"),
        ("buoyant_weight_kg_m", say("Buoyant section's weight"), NumberField(wave), "kg/m"),
        ("upper_length_m", say("Upper length"), NumberField(wave), "m"),
        ("buoyant_length_m", say("Buoyant length"), NumberField(wave), "m"),
        ("slope_deg", say("Seabed slope"), NumberField(0), say("deg")),
    ]


class DesignPart(RiserPart):
    def __init__(self, desk: Desk, saved_number: Callable[[], int]) -> None:
        """`saved_number` refuses while the form has unsaved changes, since these buttons save at once."""
        super().__init__(desk)
        self._saved_number = saved_number
        self._cases = list[Document]()
        self.present = tick_box(say("This riser has design data"))
        self.notice = Notice()
        self.form = Form(
            *catenary_fields(),
            ("box_length_m", say("Target box length"), NumberField(), "m"),
            ("box_width_m", say("Target box width"), NumberField(), "m"),
            ("gauge_arc_m", say("Gauges below the hang-off"), NumberField(0), "m"),
        )
        self.present.toggled.connect(self.form.setEnabled)
        self.cases = ListTable(
            (say("Load case"), say("Condition"), *_RESULTS.values()),
            say("Import the design report's riser-top results, from CSV or Excel."),
            wide=0,
        )
        signs = hint(
            say(
                "The height is above the touchdown point. A section that floats has a negative weight. "
                "The slope is positive where the seabed rises away from the platform."
            )
        )
        buttons = row(
            button(say("Import…"), lambda: choose_file(self, self.import_cases)),
            button(say("Propose limits…"), self._propose),
            STRETCH,
        )
        results = column(
            Label(say("Riser-top results by load case"), "heading"), (self.cases, 1), self.notice, buttons
        )
        self.setLayout(
            row((column(self.present, self.form, signs, STRETCH), 2), (results, 3), margin=12, gap=16)
        )

    def put(self, riser: Document) -> None:
        self._cases = riser.get("load_case", [])
        self.present.setChecked("design" in riser)
        self.form.setEnabled("design" in riser)
        self.form.put(riser.get("design"))
        self.cases.put(
            [
                (case["name"], _CONDITIONS[case["condition"]], *(shown(case.get(key)) for key in _RESULTS))
                for case in self._cases
            ]
        )

    def store(self, riser: Document) -> None:
        riser["load_case"] = self._cases
        if self.present.isChecked():
            riser["design"] = self.form.get()

    def show_problems(self, problems: Sequence[Problem]) -> list[Problem]:
        return self.form.show_problems(problems, ("design",))

    def _run(self, use_case: Callable[..., T], done: Callable[[T], object], *arguments: object) -> None:
        try:
            self.desk.worker.run(
                self,
                partial(use_case, self.desk.session, self._saved_number(), *arguments),
                done,
                self.notice.fail,
            )
        except Refusal as refusal:
            self.notice.fail(refusal)

    def import_cases(self, path: Path) -> None:
        self._run(analysis.import_load_cases, lambda notes: self.notice.set(joined(" ", notes[:4])), path)

    def _propose(self) -> None:
        def ask(limits: list[RangeLimit]) -> None:
            lines = [_levels_words(each) for each in limits]
            question = say(
                "L and H come from normal operation, LL and HH from the other cases. "
                "They replace these variables' present limits."
            )
            accept = partial(
                self._run,
                analysis.accept_limits,
                lambda _: self.notice.set(say("The limits are in use.")),
                limits,
            )
            confirm(self, joined("\n", [question, " ", *lines]), say("Accept"), accept)

        self._run(analysis.propose_limits, ask)


def _levels_words(limit: RangeLimit) -> str:
    tag = tags.TAGS[limit.tag]
    levels = ", ".join(f"{level} {value:g}" for level, value in limit.thresholds.items())
    return say("{}: {}", tag.label, f"{levels} {tag.unit}")
