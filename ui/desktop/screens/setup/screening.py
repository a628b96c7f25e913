"""The thresholds by which false gauge readings are left out."""

from collections.abc import Sequence

from app.site.site_checks import Problem
from riser.screening.settings import Screening
from riser.words import say
from ui.desktop.desk import Desk
from ui.desktop.screens.setup.part import RiserPart
from ui.desktop.widgets.basics import STRETCH, column, hint
from ui.desktop.widgets.forms import Document, Form, NumberField, TickField

_THRESHOLDS = (
    ("outvote_ue", say("A gauge is outvoted beyond"), say("µε from what the others say")),
    ("outvote_c", say("A thermometer is outvoted beyond"), say("°C from what the others say")),
    ("scatter_factor", say("And only beyond"), say("times the others' own scatter")),
    ("frozen_s", say("A gauge is frozen after"), say("s of one value")),
    ("frozen_ue", say("If the other gauges moved"), "µε"),
    ("frozen_c", say("Or the other thermometers"), "°C"),
    ("max_strain_ue", say("A strain is impossible beyond"), "µε"),
    ("yield_mpa", say("Yield stress"), say("MPa; beyond it, readings stay and raise a limit")),
    ("lasting_s", say("Raise a limit after"), say("s of screening")),
)


class ScreeningPart(RiserPart):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        defaults = Screening()
        self.form = Form(
            ("enabled", "", TickField(say("Leave false readings out of the results"))),
            *((key, label, NumberField(getattr(defaults, key)), unit) for key, label, unit in _THRESHOLDS),
        )
        advice = hint(
            say(
                "Each reading is judged by its neighbours at the same instant, and is stored as it came. "
                "A change here applies to new data; reprocess to apply it to history."
            )
        )
        self.setLayout(column(advice, self.form, STRETCH, margin=12, gap=12))

    def put(self, riser: Document) -> None:
        self.form.put({"enabled": True} | riser.get("screening", {}))

    def store(self, riser: Document) -> None:
        riser["screening"] = self.form.get()

    def show_problems(self, problems: Sequence[Problem]) -> list[Problem]:
        return self.form.show_problems(problems, ("screening",))
