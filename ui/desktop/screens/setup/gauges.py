"""The pipe, the interrogator and the optical switch."""

from collections.abc import Callable, Sequence
from functools import partial

from app.site.site_checks import Problem
from app.usecases import trials
from riser.config import Fbg, Switch
from riser.errors import Refusal
from riser.makes import makes
from riser.words import say
from ui.desktop.desk import Desk
from ui.desktop.screens.setup.part import RiserPart, checked, link_fields
from ui.desktop.widgets.basics import (
    STRETCH,
    Choice,
    Notice,
    boxed,
    button,
    column,
    row,
    scrolled,
    tick_box,
)
from ui.desktop.widgets.forms import Document, Form, NumberField, NumbersField, TextField, align

_PROTOCOLS = {name: make.title for name, make in makes().items()}


class GaugesPart(RiserPart):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.has_pipe = tick_box(say("Pipe, for stresses and loads"))
        self.has_fbg = tick_box(say("FBG strain gauges (full SDU)"))
        self.has_switch = tick_box(say("Optical switch"))
        self.notice = Notice()
        self.pipe = Form(
            ("outer_diameter_mm", say("Outer diameter"), NumberField(), "mm"),
            ("wall_mm", say("Wall"), NumberField(), "mm"),
            ("youngs_modulus_gpa", say("Young's modulus"), NumberField(), "GPa"),
            ("poisson", say("Poisson's ratio"), NumberField()),
            (
                "thermal_expansion_per_c",
                say("Thermal expansion"),
                NumberField(),
                say("per °C, such as 1.17e-5"),
            ),
            ("reference_temperature_c", say("Reference temperature"), NumberField(), "°C"),
        )
        self.fbg = Form(
            ("protocol", say("Interrogator"), Choice(_PROTOCOLS)),
            ("host", say("IP address"), TextField(width=170)),
            ("port", say("Port"), NumberField(say("its usual one"))),
            ("poll_hz", say("Polls a second"), NumberField(1), say("up to 50")),
            ("disabled_pairs", say("Disabled pairs"), NumbersField()),
            ("branch_tolerance_nm", say("Branches agree within"), NumberField(0.5), "nm"),
            ("temperature_range_c", say("Plausible temperatures"), NumbersField("-20; 150"), "°C"),
            ("frozen_s", say("Frozen after"), NumberField(60), "s"),
        )
        usual = {key: field.default for key, field in Switch.model_fields.items()}
        texts = {
            "select": say("Command to move"),
            "accepted": say("Its answer"),
            "query": say("Position query"),
            "answer": say("Its answer"),
        }
        self.switch = Form(
            *link_fields(),
            ("positions", say("Positions"), NumbersField("1; 2; 3; 4"), say("main A, B; redundant A, B")),
            *((key, text, TextField(usual[key])) for key, text in texts.items()),
            ("settle_s", say("Settling time"), NumberField(usual["settle_s"]), "s"),
            ("survey_s", say("Check idle branches every"), NumberField(usual["survey_s"]), "s"),
        )
        align([self.fbg, self.pipe])
        self._fbg_box = boxed(
            column(self.fbg, row(button(say("Test the interrogator"), self._test), STRETCH))
        )
        self._switch_box = boxed(
            column(self.switch, row(button(say("Test the switch"), self._test_switch), STRETCH))
        )
        left = column(self.has_fbg, self._fbg_box, self.has_pipe, self.pipe, STRETCH)
        self.setLayout(
            column(
                scrolled(row((left, 1), (column(self.has_switch, self._switch_box, STRETCH), 1))),
                self.notice,
                margin=12,
            )
        )
        for box in (self.has_pipe, self.has_fbg, self.has_switch):
            box.toggled.connect(self._enable)

    def _enable(self) -> None:
        full = self.has_fbg.isChecked()
        self.has_pipe.setChecked(full or self.has_pipe.isChecked())
        for widget, enabled in (
            (self.has_pipe, not full),
            (self.pipe, self.has_pipe.isChecked()),
            (self._fbg_box, full),
            (self.has_switch, full),
        ):
            widget.setEnabled(enabled)
        self._switch_box.setVisible(full and self.has_switch.isChecked())

    def put(self, riser: Document) -> None:
        fbg = riser.get("fbg")
        for box, form, table in (
            (self.has_fbg, self.fbg, fbg),
            (self.has_pipe, self.pipe, riser.get("pipe")),
            (self.has_switch, self.switch, fbg and fbg.get("switch")),
        ):
            box.setChecked(bool(table))
            form.put(table)
        self.notice.set("")
        self._enable()

    def store(self, riser: Document) -> None:
        if self.has_pipe.isChecked():
            riser["pipe"] = self.pipe.get()
        if self.has_fbg.isChecked():
            riser["fbg"] = self.fbg.get()
            if self.has_switch.isChecked():
                riser["fbg"]["switch"] = self.switch.get()

    def show_problems(self, problems: Sequence[Problem]) -> list[Problem]:
        for form, place in ((self.pipe, ("pipe",)), (self.fbg, ("fbg",)), (self.switch, ("fbg", "switch"))):
            problems = form.show_problems(problems, place)
        return list(problems)

    def sweep(self, channels: Sequence[int]) -> Callable[[], dict[int, tuple[float, ...]]]:
        """The work of asking the interrogator on the form for its peaks."""
        entered = self.fbg.get()
        if not isinstance(entered.get("port", 0), int) or "host" not in entered:
            raise Refusal(say("Enter the interrogator's IP address and port first."))
        return partial(
            trials.try_interrogator,
            self.desk.session,
            entered["protocol"],
            Fbg.model_construct(**entered).link,
            channels,
        )

    def _test(self) -> None:
        def show(peaks: dict[int, tuple[float, ...]]) -> None:
            self.notice.set(
                say(
                    "It answers. Peaks on channels 1 to 4: {}.",
                    ", ".join(str(len(found)) for found in peaks.values()),
                )
            )

        try:
            self.desk.worker.run(self, self.sweep([1, 2, 3, 4]), show, self.notice.fail)
        except Refusal as refusal:
            self.notice.fail(refusal)

    def _test_switch(self) -> None:
        entered = self.switch.get()
        self.desk.worker.run(
            self,
            lambda: trials.try_switch(self.desk.session, checked(Switch, entered)),
            lambda at: self.notice.set(say("It answers, from position {}.", at)),
            self.notice.fail,
        )
