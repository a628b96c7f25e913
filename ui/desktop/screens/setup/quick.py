"""From nothing to live values on one page: find the devices, name the riser, and save."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QSizePolicy, QWidget

from acquisition.links.discovery import Found
from app.site import new_risers
from app.site.site_checks import BadConfiguration
from app.usecases import configuration, first_setup, online, trials
from app.usecases.first_setup import Added
from riser.errors import Refusal
from riser.words import joined, message_of, say
from ui.desktop.desk import Desk
from ui.desktop.widgets.basics import (
    STRETCH,
    Choice,
    Notice,
    OneLine,
    boxed,
    button,
    card,
    column,
    hint,
    row,
    scrolled,
)
from ui.desktop.widgets.dialogs import TABLES, choose_file, choose_target
from ui.desktop.widgets.forms import Document, Form, NumberField, NumbersField, TextField, align
from ui.desktop.widgets.table import ListTable
from ui.desktop.widgets.task import Task


class _Loop(QWidget):
    """A loop's calibration file, and the channels whose peaks fit it."""

    read = Signal()

    def __init__(self, desk: Desk, title: str, notice: Notice) -> None:
        super().__init__()
        self._desk = desk
        self._notice = notice
        self.gratings: list[Document] = []
        self.channels = NumbersField(say("channels"))
        self._file = OneLine()
        self.setLayout(
            row(button(title, lambda: choose_file(self, self._read)), self.channels, (self._file, 1))
        )

    def clear(self) -> None:
        self.gratings = []
        self.channels.put(None)
        self._file.set("")

    def document(self) -> Document:
        return {"channels": self.channels.get(), "gratings": self.gratings}

    def _read(self, path: Path) -> None:
        def take(gratings: list[Document]) -> None:
            self.gratings = gratings
            self._file.set(path.name, "dim")
            self.read.emit()

        work = partial(trials.read_calibration, self._desk.session, path)
        self._desk.worker.run(self, work, take, self._notice.fail)


class QuickPage(QWidget):
    added = Signal(object)  # an Added

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._found: list[Found] = []
        self.task = Task(desk.worker)
        self.notice = self.task.notice
        self.places = TextField(say("COM3, host:4001-4004, or the interrogator's address"), width=0)
        self.ports = Choice({None: say("Add a serial port…")})
        self.table = ListTable(
            (say("Port or address"), say("What is there")), say("Only what you name is tried."), wrap=True
        )
        self.roles = Form(
            ("gps", say("GPS time"), Choice()),
            ("imu", "IMU", Choice()),
            ("gyro", say("Gyro"), Choice()),
            ("fbg", say("Interrogator"), Choice()),
        )
        self.general = Form(
            ("name", say("Name"), TextField(width=150)),
            ("azimuth_deg", say("Azimuth"), NumberField(), say("deg, towards the touchdown point")),
        )
        self.pipe = Form(
            ("outer_diameter_mm", say("Outer diameter"), NumberField(), "mm"),
            ("wall_mm", say("Wall"), NumberField(), "mm"),
            ("reference_temperature_c", say("Reference temperature"), NumberField(), "°C"),
        )
        self.main = _Loop(desk, say("Main loop's calibration…"), self.notice)
        self.redundant = _Loop(desk, say("Redundant loop's, if any…"), self.notice)
        self._lay_out()
        self.places.returnPressed.connect(self._find)
        self.ports.activated.connect(lambda: self._add_port())
        self.roles.editors["fbg"].activated.connect(lambda: self._match_channels())
        self.main.read.connect(self._match_channels)
        self.redundant.read.connect(self._match_channels)
        self.clear()

    def _lay_out(self) -> None:
        steel = hint(
            say(
                "The pipe is taken as carbon steel: {:g} GPa, Poisson's ratio {:g}, {:g} per °C. "
                "Change that, and set limits, on the riser's own tabs.",
                new_risers.CARBON_STEEL["youngs_modulus_gpa"],
                new_risers.CARBON_STEEL["poisson"],
                new_risers.CARBON_STEEL["thermal_expansion_per_c"],
            )
        )
        align([self.general, self.pipe])
        self._gauges = boxed(column(self.pipe, self.main, self.redundant, steel, gap=5))
        search = row((self.places, 1), self.ports, button(say("Find devices"), self._find, "primary"))
        self.table.setMinimumHeight(100)
        self.table.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        steps = column(
            (card(say("1. Name the ports and addresses"), search, (self.table, 1)), 1),
            row(
                (card(say("2. Check what each one is"), self.roles, STRETCH), 1),
                (card(say("3. Describe the riser"), self.general, self._gauges, STRETCH), 1),
            ),
            gap=6,
        )
        actions = row(
            button(say("Load a fleet's spreadsheet…"), lambda: choose_file(self, self.import_fleet)),
            button(
                say("Save a blank one…"),
                lambda: choose_target(self, "fleet", TABLES, self._write_blank),
                "flat",
            ),
            STRETCH,
            button(say("Save and start"), self._save, "primary"),
        )
        self.setLayout(column((scrolled(steps), 1), self.task, actions, gap=6))

    @property
    def unsaved(self) -> bool:
        return bool(self.general.get())

    def clear(self) -> None:
        self.general.put(None)
        self.general.show_problems([])
        self.pipe.show_problems([])
        self.pipe.put(new_risers.CARBON_STEEL)
        self.main.clear()
        self.redundant.clear()
        self._offer([])

    def offer_ports(self, ports: Mapping[str, str]) -> None:
        named = {port: joined("  ", [port, about]) for port, about in ports.items()}
        self.ports.offer({None: say("Add a serial port…") if ports else say("No serial port here"), **named})

    def _add_port(self) -> None:
        if port := self.ports.get():
            self.places.setText(f"{self.places.text()} {port}".strip())
            self.ports.put(None)

    def _find(self) -> None:
        session = self._desk.session
        places = self.places.text()
        self.task.start(say("Listening"), lambda _: first_setup.find_devices(session, places), self._offer)

    def _offer(self, found: Sequence[Found]) -> None:
        self._found = list(found)
        rows = [(joined(", ", [str(each.source), each.source.baud or ""]), each.words) for each in found]
        self.table.put(rows, ["medium" if each.trouble else "" for each in found])
        places = list(enumerate(found))
        gyros_first = sorted(places, key=lambda each: not each[1].is_gyro)
        options: dict[str, dict[int | None, str]] = {
            "gps": {i: str(each.source) for i, each in places if each.gps},
            "imu": {i: _with_mask(each, "imu") for i, each in places if each.masks.get("imu")},
            "gyro": {i: _with_mask(each, "gyro") for i, each in gyros_first if each.masks.get("gyro")},
            "fbg": {i: f"{each.source}, {each.protocol}" for i, each in places if each.protocol},
        }
        gps = self._desk.session.station.site.gps
        if gps:  # the site keeps the one that it has
            options["gps"] = {}
        for role, choice in self.roles.editors.items():
            nothing = str(gps.link) if gps and role == "gps" else say("none")
            choice.offer(options[role] | {None: nothing})
            choice.setCurrentIndex(0)
        self._match_channels()

    def _chosen(self, role: str) -> Found | None:
        index = self.roles.editors[role].get()
        return None if index is None else self._found[index]

    def _match_channels(self) -> None:
        interrogator = self._chosen("fbg")
        self._gauges.setEnabled(interrogator is not None)
        if interrogator is None:
            return
        taken: list[int] = []
        self.notice.set("")
        for loop in (each for each in (self.main, self.redundant) if each.gratings):
            channels = new_risers.channels_of(interrogator, loop.gratings, taken)
            loop.channels.put(channels)
            taken += channels
            if not channels:
                doubt = say("No channel's peaks fit this calibration. Check the file, or type the channels.")
                self.notice.set(doubt, "error")

    def _document(self) -> Document:
        imu, gyro, interrogator = map(self._chosen, ("imu", "gyro", "fbg"))
        if not (imu and gyro):
            raise Refusal(say("A riser needs an IMU and a gyro. Find them first, or use Add a riser."))
        riser = self.general.get() | {
            "imu": new_risers.sensor_of(imu, "imu"),
            "gyro": new_risers.sensor_of(gyro, "gyro"),
        }
        if interrogator is None:
            return riser
        if not self.main.gratings:
            raise Refusal(say("Open the main loop's calibration, or choose no interrogator."))
        address = {"host": interrogator.source.address, "port": interrogator.source.port}
        riser["pipe"] = new_risers.CARBON_STEEL | self.pipe.get()
        riser["fbg"] = {"protocol": interrogator.protocol, **address, "main": self.main.document()}
        if self.redundant.gratings:
            riser["fbg"]["redundant"] = self.redundant.document()
        return riser

    def _save(self) -> None:
        try:
            riser = self._document()
        except Refusal as refusal:
            self.notice.fail(refusal)
            return
        session = self._desk.session
        gps = self._chosen("gps")

        def work(_: object) -> Added:
            numbered = riser | {"number": configuration.free_number(session)}
            return first_setup.add_risers(
                session, [numbered], new_risers.link_of(gps.source) if gps else None
            )

        self.task.start(say("Saving"), work, self._saved, self._refused)

    def _saved(self, added: Added) -> None:
        self.clear()
        self.added.emit(added)
        if not added.idle:
            start = partial(online.start, self._desk.session)
            self._desk.worker.run(self, start, lambda _: self._desk.show("riser"), self.notice.fail)

    def _refused(self, refusal: Refusal) -> None:
        problems = refusal.problems if isinstance(refusal, BadConfiguration) else []
        place = ("riser", len(self._desk.session.station.site.riser))
        others = self.pipe.show_problems(self.general.show_problems(problems, place), (*place, "pipe"))
        beside_fields = problems and not others
        self.notice.set(
            say("Not saved. Mend the marked fields.") if beside_fields else message_of(refusal), "error"
        )

    def import_fleet(self, path: Path) -> None:
        session = self._desk.session
        self.task.start(say("Importing"), lambda _: first_setup.import_fleet(session, path), self._imported)

    def _imported(self, added: Added) -> None:
        self.added.emit(added)

    def _write_blank(self, path: Path) -> None:
        session = self._desk.session
        self.task.start(
            say("Saving"),
            lambda _: first_setup.write_blank_fleet(session, path),
            lambda _: say("Wrote {}.", path),
        )


def _with_mask(found: Found, role: str) -> str:
    return f"{found.source}, {found.masks[role][0]}"
