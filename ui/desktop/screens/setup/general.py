"""A riser's first tab: what it is called, where it hangs, and its timeline."""

from collections.abc import Sequence

from app.site.site_checks import Problem
from riser.words import say
from ui.desktop.desk import Desk
from ui.desktop.screens.setup.part import RiserPart
from ui.desktop.screens.setup.timeline import Timeline
from ui.desktop.widgets.basics import column, hint
from ui.desktop.widgets.forms import Document, Form, NumberField, TextField


class GeneralPart(RiserPart):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.form = Form(
            ("number", say("Number"), NumberField(), say("the n in its tags, RIG_n_")),
            ("name", say("Name"), TextField()),
            ("function", say("Function"), TextField()),
            ("position", say("Position"), TextField()),
            (
                "azimuth_deg",
                say("Azimuth"),
                NumberField(),
                say("deg from true north, from the hang-off towards the touchdown point"),
            ),
            (
                "misalignment_deg",
                say("Misalignment β"),
                NumberField(),
                say("deg; leave it empty until commissioning measures it"),
            ),
        )
        advice = hint(
            say(
                "A riser with a standard SDU needs this tab, the IMU and the gyro. "
                "One with a full SDU also needs its strain gauges and their calibration."
            )
        )
        self.timeline = Timeline(desk)
        self.setLayout(column(advice, self.form, (self.timeline, 1), margin=12, gap=12))

    def put(self, riser: Document) -> None:
        self.form.put(riser)

    def store(self, riser: Document) -> None:
        riser |= self.form.get()

    def show_problems(self, problems: Sequence[Problem]) -> list[Problem]:
        return self.form.show_problems(problems)
