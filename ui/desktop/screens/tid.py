"""The Top Inclination Display, or an RDCT's memory: before a dive and after it."""

from collections.abc import Callable
from dataclasses import astuple
from functools import partial

import numpy as np
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from app.equipment import predive
from app.equipment.predive import DeviceState
from app.host.apart import apart
from app.usecases import imports, memory, trials
from riser.errors import Progress, Refusal
from riser.records import Battery
from riser.report import Plot, Series
from riser.sources import Source, parse_source
from riser.words import joined, message_of, say
from ui.desktop import theme
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.known_devices import KnownDevices, check_riser
from ui.desktop.snapshot import Snapshot
from ui.desktop.vocabulary import BATTERY_WORDS, NO_RISER
from ui.desktop.widgets.basics import (
    STRETCH,
    Choice,
    Label,
    button,
    card,
    column,
    empty_state,
    row,
    scrolled,
    tick_box,
)
from ui.desktop.widgets.dialogs import confirm
from ui.desktop.widgets.forms import Form, TextField
from ui.desktop.widgets.import_report import ReportText, without_flag
from ui.desktop.widgets.pickers import RiserChoice, SourceField
from ui.desktop.widgets.report_view import SeriesView
from ui.desktop.widgets.task import Task

_POLL_MS = 30_000
Look = tuple[DeviceState, list[Battery]]


class TidScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._source: Source | None = None
        self.state: DeviceState | None = None
        self.source = SourceField()
        self.baud = Choice({baud: f"{baud} baud" for baud in (115_200, 57_600, 38_400, 19_200, 9600)})
        self.computer_clock = tick_box(say("Use the computer's clock instead of GPS"))
        self.riser = RiserChoice(desk)
        self.task = Task(desk.worker)
        self.facts = Label(wrap=True)
        self.battery = Label(wrap=True)
        self.verdict = Label(wrap=True)
        self.report = ReportText()
        self._chart = column()
        self.settings = Form(
            ("riser", say("Riser number"), TextField(width=90)),
            ("imu_baud", say("IMU speed"), TextField(width=90), "baud"),
            ("imu_mask", say("IMU mask"), TextField()),
            ("gyro_baud", say("Gyro speed"), TextField(width=90), "baud"),
            ("gyro_mask", say("Gyro mask"), TextField()),
            ("brightness", say("Brightness"), TextField(width=90), "%"),
        )
        self._content = self._cards()
        self._empty = empty_state(
            say("Connect a TID or an RDCT"),
            say("Plug in its surface cable, choose the port above, and press Connect."),
        )
        top = row(
            self.source,
            self.baud,
            button(say("Connect"), self.connect_device, "primary"),
            self.computer_clock,
            STRETCH,
            self.riser,
        )
        known = row(STRETCH, button(say("Known devices…"), lambda: KnownDevices(self, desk).open()))
        self.setLayout(column(top, self.task, (self._content, 1), (self._empty, 1), known, margin=10, gap=6))
        self._content.hide()
        self.riser.activated.connect(self._judge)
        # It goes on behind other screens, so that a charging battery stays watched.
        self._poll = QTimer(self, interval=_POLL_MS)
        self._poll.timeout.connect(self._look_again)
        desk.worker.run(self, partial(memory.last_source, self.session), self._recall, self.task.notice.fail)

    def _cards(self) -> QWidget:
        changing = partial(button, enabled=self.session.privileged)
        charging = [
            changing(text, partial(self._act, memory.set_charging, on))
            for text, on in ((say("Start charging"), True), (say("Stop charging"), False))
        ]
        clock = changing(
            say("Set clock"), lambda: self._act(memory.set_clock, self.computer_clock.isChecked())
        )
        fill = changing(say("Fill in from the riser"), self._fill_in)
        write = changing(
            say("Write and verify"),
            lambda: self._act(memory.write_settings, {k: e.text() for k, e in self.settings.editors.items()}),
        )
        erase = changing(
            say("Erase…"),
            lambda: confirm(
                self,
                say("Erase the device's memory? Its dump stays in the data folder."),
                say("Erase"),
                partial(self._act, memory.erase),
            ),
        )
        self._battery_card = card(say("Battery"), self.battery, (self._chart, 1), row(*charging, STRETCH))
        upper = row(
            (
                column(
                    card(say("Device"), self.facts, row(clock, STRETCH)),
                    (card(say("Pre-dive check"), self.verdict, STRETCH), 1),
                ),
                1,
            ),
            (self._battery_card, 1),
        )
        lower = row(
            (card(say("Settings"), self.settings, STRETCH, row(fill, write, STRETCH)), 1),
            (
                card(
                    say("Memory"),
                    self.report,
                    row(button(say("Download and import"), self._download, "primary"), erase, STRETCH),
                ),
                1,
            ),
        )
        return scrolled(column((upper, 1), (lower, 1)))

    def opened(self) -> None:
        self.desk.worker.run(
            self, partial(trials.ports, self.session), self.source.offer, self.task.notice.fail
        )

    def tick(self, snapshot: Snapshot) -> None:
        self.riser.follow()

    def _recall(self, source: Source | None) -> None:
        if source and not self.source.get():
            self.source.put(str(source))
            self.baud.put(source.baud)

    def connect_device(self) -> None:
        if not self.source.get():
            self.task.notice.set(say("Choose the device's port first."), "error")
            return
        try:
            self._source = parse_source(self.source.get() or "", self.baud.get())
            self.state = None
        except ValueError as error:
            self.task.notice.set(message_of(error), "error")
            return
        self._act(lambda *_: None)

    def _look(self, source: Source, computer_clock: bool) -> Look:
        state = memory.look(self.session, source, computer_clock)
        return state, memory.battery_history(self.session, state.identity.serial)

    def _act(self, use_case: Callable[..., object], *arguments: object) -> None:
        """Do something to the device, then read it again."""
        source = self._source
        computer_clock = self.computer_clock.isChecked()
        assert source

        def work(_: Progress) -> Look:
            use_case(self.session, source, *arguments)
            return self._look(source, computer_clock)

        def done(look: Look) -> str:
            self._show(look)
            return (
                say("The settings were written and read back.") if use_case is memory.write_settings else ""
            )

        self.task.start(say("Talking to the device"), work, done, self._failed)

    def _look_again(self) -> None:
        def lost(refusal: Refusal) -> None:
            self.state = None
            self._failed(refusal)

        if self._source and not self.task.busy:
            look = partial(self._look, self._source, self.computer_clock.isChecked())
            self.task.start(say("Talking to the device"), lambda _: look(), self._show, lost)

    def _failed(self, refusal: Refusal) -> None:
        self.task.notice.set(without_flag(message_of(refusal)), "error")
        if self.state is None:  # what it last said must not pass for its state now
            self._poll.stop()
            self._content.hide()
            self._empty.show()

    def _show(self, look: Look) -> None:
        state, charges = look
        status = state.status
        if self.state is None or self.state.settings != state.settings:
            self.settings.put(state.settings)
        if self.state is None and state.settings["riser"].isdecimal():
            self.desk.riser = int(state.settings["riser"])
            self.riser.follow()
        self.state = state
        clock = (
            say("Clock: not checked, since there is no GPS time.")
            if state.clock_error_s is None
            else say("Clock error: {:+.2f} s.", state.clock_error_s)
        )
        used = say("Memory used: {:.2f} of {:.0f} MB.", status.used_bytes / 1e6, status.capacity_bytes / 1e6)
        self.facts.set(joined("\n", [say("{} {}, firmware {}", *astuple(state.identity)), clock, used]))
        self._battery_card.setVisible(status.battery is not None)
        if battery := status.battery:
            self.battery.set(
                say(
                    "{:g} %, {:.1f} V, {:g} °C, {}. About {:.1f} h left of the {:g} h autonomy.",
                    battery.charge_percent,
                    battery.volts,
                    battery.temperature_c,
                    BATTERY_WORDS.get(battery.state, battery.state),
                    state.hours_left,
                    predive.AUTONOMY_H,
                )
            )
            self._chart_battery(charges[-500:])
        self._judge()
        self._empty.hide()
        self._content.show()
        self._poll.start()

    def _chart_battery(self, readings: list[Battery]) -> None:
        for old in self._battery_card.findChildren(SeriesView):
            self._chart.removeWidget(old)
            old.deleteLater()
        times_s, charges = np.array([(each.time_s, each.charge_percent) for each in readings]).T
        view = SeriesView(Plot("", "", "%", [Series("", times_s, charges, "points")]), 120)
        self._chart.addWidget(view)
        view.item.setRange(
            xRange=(min(times_s[0], times_s[-1] - 3600), times_s[-1]), yRange=(0, 100), padding=0.06
        )

    def _judge(self) -> None:
        if self.state:
            reasons = list(predive.objections(self.state, self.desk.snapshot.site, self.riser.get()))
            if reasons:
                heading = joined(" ", [theme.SHAPES["medium"], say("Not ready:")])
                self.verdict.set(joined("\n", [heading, *reasons]), "medium")
            else:
                self.verdict.set(say("Ready to dive."))

    def _fill_in(self) -> None:
        if self.riser.riser:
            self.settings.put(self.settings.get() | predive.settings_for(self.riser.riser))

    def _download(self) -> None:
        source = self._source
        riser = self.riser.riser
        computer_clock = self.computer_clock.isChecked()
        if not (source and riser and self.state):
            self.task.notice.set(NO_RISER, "error")
            return

        def downloaded(got: memory.Download) -> None:
            work = apart(imports.import_files, self.session, [got.path], riser.number)
            start = partial(self.task.start, say("Importing"), work, self.report.put, self._failed)
            check_riser(self, self.desk, self.task, [got.path], riser.number, start)

        download = partial(memory.download, self.session, source, computer_clock)
        self.task.start(say("Downloading"), download, downloaded, self._failed)
