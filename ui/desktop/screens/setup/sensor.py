"""The IMU's tab and the gyro's."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QWidget

from acquisition.links.link import Traffic
from acquisition.sentences.masks import NEEDS, presets
from acquisition.sentences.nmea import Sentence, parse_line
from app.site.site_checks import Problem
from app.usecases import trials
from riser.config import Device, Sensor
from riser.errors import Refusal
from riser.words import say
from ui.desktop.desk import Desk
from ui.desktop.screens.setup.mask_editor import MaskEditor
from ui.desktop.screens.setup.part import CHECKSUMS, RiserPart, checked, link_fields
from ui.desktop.widgets.basics import STRETCH, Choice, Notice, button, column, hint, row
from ui.desktop.widgets.forms import Document, Form, NumberField, TextField
from ui.desktop.worker import Latest


class Listener(QWidget):
    """A button that keeps listening to the link that a form names, and says what arrives."""

    heard = Signal(list)

    def __init__(self, desk: Desk, form: Form) -> None:
        super().__init__()
        self._desk = desk
        self._form = form
        self.notice = Notice()
        self._latest = Latest(desk.worker, self, self._fail)
        self.listen = button(say("Listen"), self._ask)
        self.listen.setCheckable(True)
        self.setLayout(column(row(self.listen, STRETCH), self.notice, gap=4))

    def hideEvent(self, event: QHideEvent) -> None:
        self.listen.setChecked(False)  # or it would hold the port against acquisition

    def _ask(self) -> None:
        if self.listen.isChecked():
            entered = {key: value for key, value in self._form.get().items() if key in Device.model_fields}
            try:
                link = checked(Device, entered).link
            except Refusal as refusal:
                self._fail(refusal)
            else:
                self._latest.ask(partial(trials.listen, self._desk.session, link, 1.2), self._hear)

    def _hear(self, lines: list[Traffic]) -> None:
        good = [line.text for line in lines if isinstance(parse_line(line.text.encode()), Sentence)]
        if good:
            self.notice.set(say("Connected: {} {sentence|sentences} arrived.", len(good)))
        elif lines:
            self.notice.set(say("Bytes arrive, but no sentence. Check the speed and the framing."), "error")
        else:
            self.notice.set(
                say("The link is open, but nothing arrives. Check the sensor's power and its cable."), "error"
            )
        self.heard.emit(good)
        self._ask()

    def _fail(self, refusal: Refusal) -> None:
        self.listen.setChecked(False)
        self.notice.fail(refusal)


class SensorPart(RiserPart):
    def __init__(self, desk: Desk, key: str) -> None:
        super().__init__(desk)
        self._key = key
        mask = TextField()
        offered = {
            name: name
            for name, preset in presets().items()
            if all(need in preset["mask"] for need in NEEDS[key])
        }
        self.preset = Choice({None: say("Choose a preset")} | offered)
        self.preset.activated.connect(lambda: mask.put(self.preset.get() or mask.get()))
        mask.textChanged.connect(self.preset.put)
        self.form = Form(
            *link_fields(),
            ("preset", say("Preset"), self.preset),
            ("mask", say("Mask"), mask),
            ("checksum", say("Checksums"), Choice(CHECKSUMS)),
            ("frozen_s", say("Frozen after"), NumberField(Sensor.model_fields["frozen_s"].default), "s"),
        )
        self.listener = Listener(desk, self.form)
        self.editor = MaskEditor(mask, NEEDS[key])
        self.listener.heard.connect(self.editor.see)
        signs = hint(
            say(
                "Signs are marine: roll is positive port up, pitch positive bow up, "
                "and heading clockwise from true north."
            )
        )
        self.setLayout(
            row((column(self.form, self.listener, signs, STRETCH), 4), (self.editor, 5), margin=12, gap=16)
        )

    def put(self, riser: Document) -> None:
        self.form.put(riser.get(self._key))
        self.preset.put(self.form.get().get("mask"))
        self.editor.forget()
        self.listener.notice.set("")

    def store(self, riser: Document) -> None:
        riser[self._key] = {key: value for key, value in self.form.get().items() if key != "preset"}

    def show_problems(self, problems: Sequence[Problem]) -> list[Problem]:
        return self.form.show_problems(problems, (self._key,))
