"""The circular buffer, reprocessing, moves, backups and campaign files."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QProgressBar, QPushButton, QWidget

from app.access import Session
from app.host.apart import apart
from app.usecases import archive, history
from riser.errors import Progress, Refusal
from riser.records import BufferState
from riser.times import readable, to_datetime
from riser.words import joined, say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.office import OfficeCard
from ui.desktop.vocabulary import riser_title
from ui.desktop.widgets.basics import (
    STRETCH,
    Label,
    button,
    card,
    column,
    hint,
    row,
    scrolled,
    tick_box,
)
from ui.desktop.widgets.dialogs import choose_file, choose_target, confirm
from ui.desktop.widgets.forms import Form, NumberField
from ui.desktop.widgets.pickers import IntervalPicker, RiserChoice, TimeField
from ui.desktop.widgets.table import ListTable
from ui.desktop.widgets.task import Task
from ui.desktop.worker import T


class StorageScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._capacity_bytes = 0
        self._on_server = bool(desk.session.station.database.server)
        self.task = Task(desk.worker)
        self.office = OfficeCard(desk)
        cards = column(
            row((self._buffer_card(), 1), (self._backup_card(), 1)),
            self._campaign_card(),
            self._reprocess_card(),
            self.office,
            STRETCH,
        )
        self.setLayout(column(self.task, scrolled(cards), margin=10, gap=4))

    def _changing(self, text: str, action: Callable[[], object]) -> QPushButton:
        return button(text, partial(self._guarded, action), enabled=self.session.privileged)

    def _guarded(self, action: Callable[[], object]) -> None:
        try:
            action()
        except Refusal as refusal:
            self.task.notice.fail(refusal)

    def _buffer_card(self) -> QWidget:
        self.fill = QProgressBar(textVisible=False, maximum=1000)
        self.fullness = Label(wrap=True)
        self.capacity = Form(
            ("gb", say("Capacity"), NumberField(say("no limit") if self._on_server else None), "GB")
        )
        advice = hint(
            say(
                "When it is full, the oldest samples go first. The limit log, "
                "the audit trail and the configuration stay."
            )
        )
        return card(
            say("Circular buffer"),
            self.fill,
            self.fullness,
            advice,
            STRETCH,
            row(
                self.capacity,
                self._changing(say("Apply"), self._set_capacity),
                STRETCH,
                button(say("Check all data"), self._check),
            ),
        )

    def _backup_card(self) -> QWidget:
        def back_up() -> None:
            choose_target(
                self,
                f"rrms-{to_datetime(self.desk.snapshot.now_s):%Y%m%d-%H%M}",
                {".rrms-backup": say("RRMS backups")},
                self.back_up,
            )

        buttons = (
            self._changing(say("Back up…"), back_up),
            button(say("Verify…"), lambda: choose_file(self, self.verify)),
            self._changing(say("Restore…"), lambda: choose_file(self, self.restore)),
        )
        if self._on_server:
            buttons[-1].hide()  # a backup goes into an empty database, never under the seats
        place = self.session.station.place
        advice = hint(
            say(
                "A backup holds everything, accounts included, and is taken while acquisition goes on. "
                "Keep it on another disk, with its .sha256 file."
            )
        )
        return card(
            say("Backup"),
            advice,
            hint(say("Office: {}", place) if self._on_server else say("Data folder: {}", place)),
            STRETCH,
            row(*buttons, STRETCH),
        )

    def _campaign_card(self) -> QWidget:
        def export() -> None:
            action = partial(self.export_campaign, self.campaign_interval.get())
            choose_target(self, "campaign", {".rrms-campaign": say("RRMS campaign files")}, action)

        self.campaign_risers = ListTable(
            (say("Riser"), say("From, UTC"), say("To, UTC")),
            say("History is empty. Start online mode, or import data."),
        )
        self.campaign_interval = IntervalPicker(self.desk)
        self.campaign_risers.setSelectionMode(ListTable.SelectionMode.MultiSelection)
        self.campaign_risers.setFixedHeight(110)
        self.replace = tick_box(say("Replace values that history holds"))
        self.take_configuration = tick_box(say("Put its configuration in use"))
        for box in (self.replace, self.take_configuration):
            box.setEnabled(self.session.privileged)
        advice = hint(
            say(
                "It carries the selected risers and dates, with their configuration and limit log, "
                "from the vessel to the office."
            )
        )
        making = row(
            self.campaign_interval,
            button(say("Write a campaign file…"), partial(self._guarded, export)),
            STRETCH,
        )
        return card(
            say("Campaign file"),
            advice,
            self.campaign_risers,
            making,
            row(
                button(say("Merge a campaign file…"), lambda: choose_file(self, self.merge)),
                self.replace,
                self.take_configuration,
                STRETCH,
            ),
        )

    def _reprocess_card(self) -> QWidget:
        self.riser = RiserChoice(self.desk, retired_too=True)
        self.interval = IntervalPicker(self.desk, 3600)
        advice = hint(
            say(
                "Reprocess after a calibration, misalignment or pair selection is corrected. "
                "Move samples that a wrong clock dated; that is undone under Import, Past imports."
            )
        )
        self.true_start = TimeField()
        moving = row(
            Label(say("The first sample of that interval was really taken at")),
            self.true_start,
            Label("UTC", tone="dim"),
            self._changing(say("Move…"), self._move),
            STRETCH,
        )
        return card(
            say("Correct history"),
            advice,
            row(self.riser, self.interval, self._changing(say("Reprocess…"), self._reprocess), STRETCH),
            moving,
        )

    def opened(self) -> None:
        self.riser.follow()
        self.desk.worker.run(
            self,
            lambda: (archive.buffer_state(self.session), history.spans(self.session)),
            self._show,
            self.task.notice.fail,
        )

    def _show(self, found: tuple[BufferState, dict[int, tuple[int, int]]]) -> None:
        state, spans = found
        self.fill.setVisible(state.capacity_bytes > 0)
        self.fill.setValue(min(1000, 1000 * state.used_bytes // max(1, state.capacity_bytes)))
        self.fullness.set(_fullness(state))
        if state.capacity_bytes != self._capacity_bytes:  # a late answer must not undo what is being typed
            self._capacity_bytes = state.capacity_bytes
            self.capacity.put({"gb": state.capacity_bytes / 1e9 or None})
        self.campaign_risers.put(
            [(riser_title(self.desk.snapshot.site, n), *map(readable, span)) for n, span in spans.items()],
            keys=list(spans),
        )
        self.campaign_risers.choose(self.campaign_risers.chosen() or list(spans))

    def _start(self, title: str, work: Callable[[Progress], T], told: Callable[[T], str]) -> None:
        def done(result: T) -> str:
            self.opened()
            return told(result)

        self.task.start(title, work, done)

    def _set_capacity(self) -> None:
        if self._on_server and not self.capacity.numbers():
            self._start(
                say("Saving"),
                lambda _: archive.set_capacity(self.session, None),
                lambda _: say("Nothing is evicted."),
            )
            return
        gb = self.capacity.numbers().get("gb", 0)
        apply = partial(
            self._start,
            say("Saving"),
            lambda _: archive.set_capacity(self.session, gb),
            lambda _: say("The capacity is {:g} GB.", gb),
        )

        def ask(until_s: int | None) -> None:
            if until_s is None:
                apply()
            else:
                confirm(
                    self,
                    say("Samples before {} UTC will be lost for good.", readable(until_s)),
                    say("Discard them"),
                    apply,
                )

        self.desk.worker.run(
            self, partial(archive.evicted_before_s, self.session, gb), ask, self.task.notice.fail
        )

    def back_up(self, path: Path) -> None:
        self._start(
            say("Copying"),
            partial(archive.back_up, self.session, path),
            lambda _: say("Wrote and checked {}.", path),
        )

    def verify(self, path: Path) -> None:
        whole = say("{} is whole.", path.name)
        sound = say("{} has a sound structure, but no .sha256 file to check its values by.", path.name)
        self._start(
            say("Checking"),
            lambda _: archive.verify(self.session, path),
            lambda summed: whole if summed else sound,
        )

    def restore(self, path: Path) -> None:
        question = say(
            "Replace all data and accounts by those of {}? The present database is kept in the data "
            "folder, and you will have to log in again.",
            path.name,
        )
        confirm(
            self,
            question,
            say("Restore"),
            lambda: self.task.start(
                say("Restoring"), partial(archive.restore, self.session, path), lambda _: None
            ),
        )

    def export_campaign(self, interval_s: tuple[float, float], path: Path) -> None:
        work = apart(archive.export_campaign, self.session, path, self.campaign_risers.chosen(), *interval_s)
        self._start(say("Exporting"), work, lambda count: say("Wrote {} {row|rows} to {}.", count, path))

    def merge(self, path: Path) -> None:
        merge = partial(archive.merge_campaign, take_configuration=self.take_configuration.isChecked())
        self._start(
            say("Importing"),
            apart(merge, self.session, path, None, self.replace.isChecked()),
            lambda report: joined(" ", report.summary()),
        )

    def _reprocess(self) -> None:
        if riser := self.riser.riser:
            work = apart(history.reprocess, self.session, riser.number, *self.interval.get())
            question = say(
                "Compute the results of {} in this interval again, "
                "each with the calibration of its own time? The raw values do not change.",
                riser.title,
            )
            confirm(
                self,
                question,
                say("Reprocess"),
                lambda: self._start(
                    say("Computing"), work, lambda count: say("Reprocessed {} {second|seconds}.", count)
                ),
            )

    def _move(self) -> None:
        riser = self.riser.riser
        interval_s = self.interval.get()
        true_s = self.true_start.time_s()
        if riser is None or true_s is None:
            raise Refusal(say("Choose the riser and the interval, and give its first sample's true time."))

        def ask(span: tuple[int, int]) -> None:
            first_s, last_s = span
            by_s = round(true_s - first_s)
            question = say(
                "Move the samples of {} from {} to {} UTC by {:+d} s? They will start at {} UTC.",
                riser.title,
                readable(first_s),
                readable(last_s),
                by_s,
                readable(first_s + by_s),
            )
            work = apart(history.move, self.session, riser.number, first_s, last_s + 1, by_s)
            start = partial(self._start, say("Moving"), work, lambda report: joined(" ", report.summary()))
            confirm(self, question, say("Move"), start)

        find = partial(history.span_within, self.session, riser.number, *interval_s)
        self.desk.worker.run(self, find, ask, self.task.notice.fail)

    def _check(self) -> None:
        self.task.start(say("Checking"), partial(_checked, self.session), lambda text: text)


def _fullness(state: BufferState) -> str:
    if not state.capacity_bytes:
        return joined(" ", [say("{:.2f} GB used.", state.used_bytes / 1e9), say("Nothing is evicted.")])
    days = say("That is about {:.0f} days of every riser in service.", state.days) if state.days else ""
    return joined(
        " ", [say("{:.2f} GB used of {:g} GB.", state.used_bytes / 1e9, state.capacity_bytes / 1e9), days]
    )


def _checked(session: Session, progress: Progress) -> str:
    if damaged := history.check(session, progress):
        first_few = damaged[:3]
        raise Refusal(joined(" ", [*first_few, say("Limits lists each damaged hour.")]))
    return say("Every stored hour matches its checksums.")
