"""The settings that belong to no one riser, and the configuration's versions."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from app.site.dating import Dating
from app.site.site_checks import BadConfiguration
from app.site.site_file import document_of
from app.usecases import configuration, support
from riser.errors import Refusal
from riser.records import ConfigVersion
from riser.times import readable
from riser.words import joined, message_of, say
from ui.desktop.desk import Desk
from ui.desktop.screens.setup.part import CHECKSUMS, link_fields
from ui.desktop.screens.setup.sensor import Listener
from ui.desktop.widgets.basics import STRETCH, Choice, Label, Notice, button, card, column, hint, row
from ui.desktop.widgets.dialogs import TABLES, choose_file, choose_target, confirm
from ui.desktop.widgets.forms import Document, Form, NumberField, TextField, TickField
from ui.desktop.widgets.pickers import TimeField
from ui.desktop.widgets.table import ListTable
from ui.desktop.worker import T

_TOML = {".toml": say("Site files")}


class SitePage(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self.notice = Notice()
        self.forms = {
            "gps": Form(
                *link_fields(),
                ("checksum", say("Checksums"), Choice(CHECKSUMS)),
                ("timeout_s", say("Lost after"), NumberField(3), "s"),
            ),
            "opcua": Form(
                ("enabled", "", TickField(say("Serve OPC UA while acquiring"))),
                ("url", say("Endpoint"), TextField()),
            ),
            "housekeeping": Form(("disk_low_gb", say("Disk is low below"), NumberField(2), "GB")),
        }
        gps = card(
            say("GPS time"),
            hint(say("The vessel's feed of ZDA or RMC sentences. Leave the port empty if there is none.")),
            self.forms["gps"],
            Listener(desk, self.forms["gps"]),
            STRETCH,
        )
        io_list = button(
            say("Save the OPC I/O list…"), lambda: choose_target(self, "opc-io-list", TABLES, self._save_list)
        )
        opc = card(
            "OPC UA",
            self.forms["opcua"],
            hint(
                say(
                    "Read-only; clients log in with an RRMS account. An address other than 127.0.0.1 "
                    "opens it to other computers, signed and encrypted only."
                )
            ),
            row(io_list, STRETCH),
        )
        save = button(say("Save"), self._save, "primary")
        for each in (gps, *self.forms.values(), save):
            each.setEnabled(desk.session.privileged)
        self.setLayout(
            column(
                (
                    row(
                        (gps, 1),
                        (column(opc, (card(say("Disk"), self.forms["housekeeping"], STRETCH), 1)), 1),
                    ),
                    1,
                ),
                row((column(self.notice), 1), save),
                gap=6,
            )
        )
        self.load()

    def load(self) -> None:
        self._previous = self._desk.session.station.site
        site = document_of(self._previous)
        for key, form in self.forms.items():
            form.put(site.get(key))
            form.show_problems([])
        self._loaded = self._entered()

    @property
    def unsaved(self) -> bool:
        return self._entered() != self._loaded

    def _entered(self) -> dict[str, Document]:
        return {key: form.get() for key, form in self.forms.items()}

    def _save(self) -> None:
        session = self._desk.session
        entered = self._entered()
        self.notice.set("")

        def work() -> None:
            site = document_of(configuration.current(session))
            sections = entered | {
                "gps": entered["gps"] if "source" in entered["gps"] else None,
                "housekeeping": site["housekeeping"] | entered["housekeeping"],
            }
            configuration.save_sections(session, sections, self._previous)

        def done(_: None) -> None:
            self.load()
            self.notice.set(say("Saved. Configuration version {} is in use.", session.station.version))

        self._desk.worker.run(self, work, done, self._refused)

    def _refused(self, refusal: Refusal) -> None:
        problems = refusal.problems if isinstance(refusal, BadConfiguration) else []
        count = len(problems)
        for key, form in self.forms.items():
            problems = form.show_problems(problems, (key,))
        beside_fields = count and not problems
        words = say("Not saved. Mend the marked fields.") if beside_fields else message_of(refusal)
        self.notice.set(words, "error")

    def _save_list(self, path: Path) -> None:
        self._desk.worker.run(
            self,
            partial(support.write_io_list, self._desk.session, path),
            lambda count: self.notice.set(say("Wrote {} {row|rows} to {}.", count, path)),
            self.notice.fail,
        )


class VersionsPage(QWidget):
    unsaved = False

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self.notice = Notice()
        self.versions = ListTable(
            (say("Version"), "UTC", say("User"), say("Note")), say("No configuration has been saved yet.")
        )
        self.versions.setSelectionMode(ListTable.SelectionMode.SingleSelection)
        load = button(
            say("Load a site file…"),
            lambda: choose_file(self, self.import_file),
            enabled=desk.session.privileged,
        )
        self.since = TimeField()
        dating = (
            Label(say("with its calibrations in force from")),
            self.since,
            Label(say("UTC, if given"), tone="dim"),
        )
        save = button(
            say("Save the selected version…"), lambda: choose_target(self, "site", _TOML, self._export)
        )
        advice = hint(
            say(
                "Every version is kept, and each sample names the one that made it. The audit trail, "
                "under Accounts, lists each change."
            )
        )
        self.setLayout(
            column(
                card(
                    say("Versions and site files"),
                    advice,
                    self.versions,
                    self.notice,
                    row(load, *dating, STRETCH, save),
                )
            )
        )

    def load(self) -> None:
        self._run(partial(configuration.versions, self._desk.session), self._list)

    def _run(self, work: Callable[[], T], done: Callable[[T], object]) -> None:
        self._desk.worker.run(self, work, done, self.notice.fail)

    def _list(self, versions: list[ConfigVersion]) -> None:
        in_use = self._desk.session.station.version
        rows = [(str(v.version), readable(v.time_s), v.user, _standing(v, in_use)) for v in versions]
        self.versions.put(rows[::-1], keys=[v.version for v in versions[::-1]])
        self.versions.choose([in_use])

    def import_file(self, path: Path) -> None:
        session = self._desk.session
        try:
            from_s = self.since.time_s()
        except Refusal as refusal:
            self.notice.fail(refusal)
            return

        def work() -> list[str]:
            configuration.import_file(session, path, None if from_s is None else Dating(from_s))
            return [] if from_s is None else configuration.dating_advice(session)

        def done(advice: list[str]) -> None:
            self.load()
            self.since.put(None)
            saved = say("Saved. Configuration version {} is in use.", session.station.version)
            self.notice.set(joined(" ", [saved, *advice]))

        question = say(
            "Replace the whole configuration by {}? History stays, and so does the present version.",
            path.name,
        )
        confirm(
            self,
            question,
            say("Load it"),
            lambda: self._run(work, done),
        )

    def _export(self, path: Path) -> None:
        self._run(
            partial(configuration.export_file, self._desk.session, path, *self.versions.chosen()),
            lambda _: self.notice.set(say("Wrote {}.", path)),
        )


def _standing(version: ConfigVersion, in_use: int | None) -> str:
    if version.version == in_use:
        return say("in use")
    return say("from a campaign file") if version.adopted else ""
