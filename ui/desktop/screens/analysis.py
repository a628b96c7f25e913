"""Touchdown point, fatigue, motion, design envelope, the integrity report and the catenary calculator."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QTabBar

from analysis.fatigue import Method
from analysis.sn_curves import DNV, ENVIRONMENTS, dnv_curve, own_curve
from app.host.apart import apart
from app.site.site_file import document_of
from app.usecases import analysis
from app.usecases.analysis import Scope
from riser import tags
from riser.errors import Progress, Refusal
from riser.life import HotSpot
from riser.report import Report
from riser.words import joined, say
from ui.desktop.desk import Desk
from ui.desktop.screens.reporting import ReportScreen
from ui.desktop.screens.setup.design import catenary_fields
from ui.desktop.snapshot import Snapshot
from ui.desktop.vocabulary import NO_RISER
from ui.desktop.widgets.basics import (
    STRETCH,
    Choice,
    button,
    caption,
    card,
    column,
    row,
)
from ui.desktop.widgets.dialogs import choose_target
from ui.desktop.widgets.forms import Form, NumberField, align
from ui.desktop.widgets.pickers import LAST_VISIT, IntervalPicker, RiserChoice

_SERIES = {".csv": say("CSV files"), ".txt": say("OrcaFlex time histories")}
KINDS = {
    "touchdown": say("Touchdown point"),
    "fatigue": say("Fatigue"),
    "motion": say("Motion"),
    "envelope": say("Design envelope"),
    "integrity": say("Integrity report"),
    "catenary": say("Catenary calculator"),
}


class AnalysisScreen(ReportScreen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, say("Check the choices, then press Compute."))
        self.kinds = QTabBar(expanding=False, drawBase=False)
        self.riser = RiserChoice(desk, retired_too=True)
        self.interval = IntervalPicker(desk, LAST_VISIT)
        for title in KINDS.values():
            self.kinds.addTab(caption(title))
        curves = Choice({name: f"DNV {name}" for name in DNV} | {"": say("Own curve")})
        self.spot = Form(("hot_spot", say("Hot spot"), Choice()))
        self.spot.editors["hot_spot"].activated.connect(lambda: self._take_hot_spot())
        self._series = button(
            say("Export stress…"), lambda: choose_target(self, "stress", _SERIES, self.export_stress)
        )
        self.method = Form(
            ("curve", say("S-N curve"), curves),
            ("environment", say("Environment"), Choice(ENVIRONMENTS)),
            ("scf", say("Stress concentration"), NumberField(1, 70)),
            ("thickness_mm", say("Thickness"), NumberField(say("the wall"), 70), "mm"),
            ("dff", say("Design factor"), NumberField(1, 70)),
        )
        self.method.put({"curve": "D", "environment": "cp"})
        self.own = Form(
            ("m", "m", NumberField(width=70)),
            ("log_a", "log a", NumberField(width=70)),
            ("k", "k", NumberField(0, 70)),
            ("m2", say("Second slope"), NumberField(width=70)),
            ("knee_cycles", say("Knee"), NumberField(width=70), say("cycles")),
        )
        self.tag = Form(("tag", say("Variable"), Choice()))
        self.surveyed = Form(("surveyed_m", say("Surveyed distance"), NumberField(say("optional"), 70), "m"))
        self.catenary = Form(*catenary_fields(), ("offset_m", say("Vessel offset"), NumberField(0), "m"))
        self._forms = {
            self.spot: ("fatigue", "integrity"),
            self.method: ("fatigue", "integrity"),
            self.own: ("fatigue", "integrity"),
            self.tag: ("motion",),
            self.surveyed: ("touchdown",),
            self.catenary: ("catenary",),
        }
        self._settings = card(say("Settings"), *self._forms, STRETCH, self._series)
        top = row(self.riser, self.interval, STRETCH, button(say("Compute"), self.run, "primary"), self.save)
        self.setLayout(
            column(
                self.kinds,
                top,
                self.task,
                (row(self._settings, (card("", self.view), 1)), 1),
                margin=10,
                gap=6,
            )
        )
        for signal in (self.kinds.currentChanged, self.riser.activated):
            signal.connect(lambda *_: self._arrange())
        curves.activated.connect(self._show_settings)
        self._shown: int | None = None
        self._defaults: object = None  # the settings that the method was last filled from
        self._arrange()

    @property
    def kind(self) -> str:
        return list(KINDS)[self.kinds.currentIndex()]

    def tick(self, snapshot: Snapshot) -> None:
        self.riser.follow()
        if self.riser.get() != self._shown:
            self._arrange()
        self._offer_hot_spots()

    def _offer_hot_spots(self) -> None:
        riser = self.riser.riser
        if riser is None:
            return
        defaults = riser.number, riser.fatigue, riser.hot_spot
        if defaults != self._defaults:
            self._defaults = defaults
            spots = sorted(riser.hot_spot, key=lambda spot: spot.inferred)
            names: dict[str | None, str] = {spot.name: spot.name for spot in spots}
            self.spot.editors["hot_spot"].offer(names or {None: say("Gauges")})
            self._take_hot_spot()

    def _hot_spot(self) -> HotSpot | None:
        riser = self.riser.riser
        name = self.spot.get().get("hot_spot")
        return next((spot for spot in riser.hot_spot if spot.name == name), None) if riser else None

    def _take_hot_spot(self) -> None:
        riser = self.riser.riser
        spot = self._hot_spot()
        chosen = document_of(spot) if spot else {"curve": "D", "environment": "cp"}
        if "," in chosen["curve"]:  # its own constants, not a DNV class
            constants = map(float, chosen["curve"].split(","))
            self.own.put(dict(zip(self.own.editors, constants, strict=False)))
            curve = ""
        else:
            curve = chosen["curve"].upper()
        dff = riser.fatigue.dff if riser and riser.fatigue else None
        self.method.put(chosen | {"curve": curve, "dff": dff})
        self._show_settings()

    def export_stress(self, path: Path) -> None:
        try:
            work = apart(
                analysis.export_stress, self.session, self._scope(), path, self.spot.get().get("hot_spot")
            )
            self.task.start(say("Exporting"), work, lambda lines: joined(" ", lines))
        except Refusal as refusal:
            self.task.notice.fail(refusal)

    def _scope(self) -> Scope:
        if self.riser.get() is None:
            raise Refusal(NO_RISER)
        return Scope(self.riser.get(), *self.interval.get(), self.interval.preset.get() == LAST_VISIT)

    def _arrange(self) -> None:
        riser = self.riser.riser
        self._shown = self.riser.get()
        names = riser.tag_names if riser else ()
        labels: dict[str | None, str] = {name: tags.TAGS[name].label for name in names}
        self.tag.editors["tag"].offer({None: say("Angles and loads"), **labels})
        if riser and riser.design:
            self.catenary.put(document_of(riser.design))
        self.interval.setEnabled(self.kind != "catenary")
        self.task.notice.set("")
        self._show_settings()
        self.clear()

    def _show_settings(self) -> None:
        dnv = bool(self.method.get()["curve"])
        for form, kinds in self._forms.items():
            form.setVisible(self.kind in kinds and not (form is self.own and dnv))
        align([form for form in self._forms if not form.isHidden()])
        self.method.editors["environment"].setEnabled(dnv)
        self._series.setVisible(self.kind == "fatigue")
        self._settings.setVisible(self.kind != "envelope")

    def run(self) -> None:
        try:
            self.compute(say("Computing"), self._work())
        except Refusal as refusal:
            self.task.notice.fail(refusal)

    def _work(self) -> Callable[[Progress], Report]:
        session = self.session
        if self.kind == "catenary":
            design = self.catenary.numbers()
            offset_m = design.pop("offset_m", 0)
            return lambda _: analysis.catenary(session, design, offset_m)
        scope = self._scope()
        if self.kind == "envelope":
            return apart(analysis.extremes, session, scope)
        if self.kind == "touchdown":
            return apart(analysis.touchdown, session, scope, self.surveyed.numbers().get("surveyed_m"))
        if self.kind == "motion":
            return apart(analysis.motion, session, scope, list(self.tag.get().values()))
        use_case = analysis.fatigue if self.kind == "fatigue" else analysis.integrity
        return apart(use_case, session, scope, self._method())

    def _method(self) -> Method:
        chosen = self.method.numbers()
        name = chosen.pop("curve")
        environment = chosen.pop("environment")
        if name:
            curve = dnv_curve(name, environment)
        else:  # a constant that is left empty is refused as zero
            constants = {"m": 0, "log_a": 0} | self.own.numbers()
            curve = own_curve(**constants)
        return Method(curve, hot_spot=self._hot_spot(), **chosen)
