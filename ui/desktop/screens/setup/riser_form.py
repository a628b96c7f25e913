"""Every setting of one riser. Nothing takes effect until it is saved, whole."""

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QCheckBox, QLineEdit, QTableWidget, QWidget

from app.site.site_checks import BadConfiguration, Problem
from app.site.site_file import document_of
from app.usecases import configuration
from riser.config import Riser, Site
from riser.errors import Refusal
from riser.words import joined, say
from ui.desktop import theme
from ui.desktop.desk import Desk
from ui.desktop.screens.setup.calibration import LoopPart
from ui.desktop.screens.setup.design import DesignPart
from ui.desktop.screens.setup.fatigue import FatiguePart
from ui.desktop.screens.setup.gauges import GaugesPart
from ui.desktop.screens.setup.general import GeneralPart
from ui.desktop.screens.setup.lists import LimitsPart, SuppliesPart
from ui.desktop.screens.setup.part import RiserPart
from ui.desktop.screens.setup.screening import ScreeningPart
from ui.desktop.screens.setup.sensor import SensorPart
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.basics import Label, Notice, boxed, button, caption, column, hint, row, tabs
from ui.desktop.widgets.forms import Document
from ui.desktop.widgets.pickers import TimeField

_DATED = ("azimuth_deg", "misalignment_deg", "pipe")
_DATED_OF_FBG = ("main", "redundant", "disabled_pairs", "temperature_range_c")


def _calibration(riser: Document) -> list[object]:
    """The settings that can be given a date."""
    gauges = riser.get("fbg") or {}
    return [*map(riser.get, _DATED), *map(gauges.get, _DATED_OF_FBG)]


class RiserForm(QWidget):
    saved = Signal(int)
    discarded = Signal()

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._connected = True
        self.previous: Riser | None = None
        self._loaded: Document = {}
        self.general = GeneralPart(desk)
        self.imu = SensorPart(desk, "imu")
        self.gyro = SensorPart(desk, "gyro")
        self.gauges = GaugesPart(desk)
        self.loops = [LoopPart(desk, key, self.gauges) for key in ("MAIN", "REDT")]
        self.limits = LimitsPart(desk)
        self.design = DesignPart(desk, self._saved_number)
        self.screening = ScreeningPart(desk)
        self.fatigue = FatiguePart(desk)
        self._parts: dict[str, RiserPart] = {
            say("General"): self.general,
            "IMU": self.imu,
            say("Gyro"): self.gyro,
            say("Strain gauges"): self.gauges,
            say("Main loop"): self.loops[0],
            say("Redundant loop"): self.loops[1],
            say("Screening"): self.screening,
            say("Supplies"): SuppliesPart(desk),
            say("Limits"): self.limits,
            say("Design"): self.design,
            say("Fatigue"): self.fatigue,
        }
        self.tabs = tabs(self._parts)
        self.notice = Notice()
        self.gauges.has_fbg.toggled.connect(self._enable_loops)
        buttons = (
            button(say("Discard changes"), self.discarded.emit),
            button(say("Save"), self.save, "primary"),
        )
        for each in (*self._parts.values(), *buttons):
            each.setEnabled(desk.session.privileged)
        self.since = TimeField()
        advice = hint(say("The calibration changes. Give the time, and earlier samples keep the old one."))
        self._dating = boxed(
            row((advice, 1), Label(say("In force from")), self.since, Label("UTC", tone="dim"))
        )
        self.setLayout(column((self.tabs, 1), self._dating, row((column(self.notice), 1), *buttons), gap=6))
        self._dating.hide()
        self._watch_edits()

    def _watch_edits(self) -> None:
        """The date is offered with the edit itself, since Save may follow before the next second."""
        edited = QTimer(self, singleShot=True, interval=0)
        edited.timeout.connect(lambda: self._dating.setVisible(self._calibration_changed))
        signals = [field.textChanged for field in self.findChildren(QLineEdit)]
        signals += [box.toggled for box in self.findChildren(QCheckBox)]
        signals += [grid.cellChanged for grid in self.findChildren(QTableWidget)]
        for signal in signals:
            signal.connect(lambda *_: edited.start())

    def edit(self, riser: Riser) -> None:
        self._load(document_of(riser), riser)
        self._loaded = self.document()
        self._dating.hide()

    def begin(self, document: Document, connected: bool) -> None:
        """A riser that is not in the configuration yet."""
        self._load(document, None)
        self._loaded = {}
        self._connected = connected
        self.tabs.setCurrentIndex(0)

    @property
    def unsaved(self) -> bool:
        return self.document() != self._loaded

    @property
    def _calibration_changed(self) -> bool:
        return self.previous is not None and _calibration(self.document()) != _calibration(self._loaded)

    def document(self) -> Document:
        riser: Document = {"retired": bool(self.previous and self.previous.retired)}
        for part in self._parts.values():
            part.store(riser)
        return riser

    def tick(self, snapshot: Snapshot) -> None:
        for loop in self.loops:
            loop.tick(snapshot)
        now = self.previous and self._desk.session.station.site.find(self.previous.number)
        if now and now != self.previous and not self.unsaved:
            self.edit(now)

    def save(self) -> None:
        self.setFocus()  # ends the editing of a cell
        for sensor in (self.imu, self.gyro):
            sensor.listener.listen.setChecked(False)
        document = self.document()
        self.notice.set("")  # the last outcome must not pass for this one's

        try:
            from_s = self.since.time_s() if self._calibration_changed else None
        except Refusal as refusal:
            self.notice.fail(refusal)
            return
        session = self._desk.session
        previous = self.previous
        connected = self._connected

        def work() -> tuple[Site, list[str]]:
            site = configuration.save_riser(session, document, previous, connected, from_s)
            return site, configuration.dating_advice(session) if from_s is not None else []

        def done(outcome: tuple[Site, list[str]]) -> None:
            site, advice = outcome
            self.edit(site[document["number"]])
            if not connected:
                advice.append(
                    say("It is marked as not plugged in; tick that on the Riser screen when the RDCT is.")
                )
            saved = say("Saved. Configuration version {} is in use.", session.station.version)
            self.notice.set(joined(" ", [saved, *advice]))
            self._connected = True
            self.saved.emit(document["number"])

        self._desk.worker.run(self, work, done, self._refused)

    def _load(self, document: Document, previous: Riser | None) -> None:
        self.previous = previous
        for part in self._parts.values():
            part.put(document)
        self.since.put(None)
        self.general.timeline.load(previous.number if previous else None)
        self.general.form.editors["number"].setEnabled(previous is None)
        self._enable_loops()
        self._show_problems([])
        self.notice.set(
            "" if self._desk.session.privileged else say("Only a privileged user can change these settings.")
        )

    def _enable_loops(self) -> None:
        for part in (*self.loops, self.screening):
            self.tabs.setTabEnabled(self.tabs.indexOf(part), self.gauges.has_fbg.isChecked())
            part.setEnabled(self.gauges.has_fbg.isChecked() and self._desk.session.privileged)

    def _saved_number(self) -> int:
        if self.previous is None or self.unsaved:
            raise Refusal(say("Save the riser first."))
        return self.previous.number

    def _refused(self, refusal: Refusal) -> None:
        if not isinstance(refusal, BadConfiguration):
            self.notice.fail(refusal)
            return
        risers = self._desk.session.station.site.riser
        index = risers.index(self.previous) if self.previous in risers else len(risers)
        own = [
            Problem(p.location[2:], p.reason) if p.location[:2] == ("riser", index) else p
            for p in refusal.problems
        ]
        others = self._show_problems(own)
        marked = (
            say("Not saved. Mend the fields on the tabs marked {}.", theme.SHAPES["high"])
            if len(others) < len(own)
            else say("Not saved.")
        )
        unplaced = [joined(": ", [".".join(map(str, p.location)), p.reason]) for p in others[:3]]
        self.notice.set(joined(" ", [marked, *unplaced]), "error")

    def _show_problems(self, problems: list[Problem]) -> list[Problem]:
        faulty = []
        for index, (title, part) in enumerate(self._parts.items()):
            before = len(problems)
            problems = part.show_problems(problems)
            mark = ""
            if len(problems) < before:  # this part has taken some as its own
                faulty.append(index)
                mark = theme.SHAPES["high"]
            self.tabs.setTabText(index, caption(joined(" ", [mark, title])))
        if faulty and self.tabs.currentIndex() not in faulty:
            self.tabs.setCurrentIndex(faulty[0])
        return problems
