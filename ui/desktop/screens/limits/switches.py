"""What is shelved or disabled, and the list of every limit, from which any can be."""

from collections.abc import Sequence
from functools import partial

from app.usecases import configuration, limits
from limits.changes import LimitSwitch, switches
from riser.config import Site
from riser.events import SEVERITIES, Shelf
from riser.times import readable
from riser.words import local, say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.limits.actions import ask_to_shelve
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.basics import Notice, button, column, hint, row
from ui.desktop.widgets.forms import TextField
from ui.desktop.widgets.table import ListTable
from ui.desktop.worker import Latest


class UnwatchedPage(Screen):
    def __init__(self, desk: Desk, notice: Notice) -> None:
        super().__init__(desk)
        self._notice = notice
        self.table = ListTable(
            (say("State"), say("Limit"), say("Now"), say("Until, UTC"), say("User"), say("Reason")),
            say("No limit is shelved or disabled."),
            wrap=True,
        )
        advice = hint(
            say("A shelved limit is still judged and logged. A disabled one is not, and never expires.")
        )
        restore = button(say("Put back on watch"), self._restore, "primary")
        self.setLayout(column(self.table, row((advice, 1), restore), margin=10))

    def tick(self, snapshot: Snapshot) -> None:
        lasting = {state.id for state in snapshot.limits if state.in_condition}
        rows = [
            (
                say("shelved"),
                shelf.id,
                say("in condition") if shelf.id in lasting else say("normal"),
                readable(shelf.until_s),
                shelf.user,
                shelf.reason,
            )
            for shelf in snapshot.shelves
        ]
        rows += [(say("disabled"), switch.id, "–", "–", "", switch.subject) for switch in snapshot.disabled]
        keys: list[Shelf | LimitSwitch] = [*snapshot.shelves, *snapshot.disabled]
        self.table.put(rows, ["medium" if each.id in lasting else "" for each in keys], keys)

    def _restore(self) -> None:
        chosen = self.table.chosen()
        self._notice.set("" if chosen else say("Select a limit first."))

        def work() -> None:
            for each in chosen:
                if isinstance(each, LimitSwitch):
                    configuration.set_limit_enabled(self.session, each.id, enabled=True)
                else:
                    limits.unshelve(self.session, [each.id])

        self.desk.worker.run(self, work, lambda _: None, self._notice.fail)


class SwitchesPage(Screen):
    def __init__(self, desk: Desk, notice: Notice) -> None:
        super().__init__(desk)
        self._notice = notice
        self._latest = Latest(desk.worker, self, notice.fail)
        self._listed: object = None
        self.table = ListTable((say("State"), say("Severity"), say("Limit"), say("What it watches")))
        self.search = TextField(say("Search"))
        self.search.textChanged.connect(lambda: self.tick(desk.snapshot))
        buttons = [
            button(text, partial(self._switch, on), enabled=self.session.privileged)
            for text, on in ((say("Enable"), True), (say("Disable"), False))
        ]
        advice = hint(say("A privileged user switches limits here, and sets their thresholds under Setup."))
        top = row(self.search, (advice, 1), button(say("Shelve…"), self._shelve), *buttons)
        self.setLayout(column(top, self.table, margin=10))

    def tick(self, snapshot: Snapshot) -> None:
        shelved = {shelf.id for shelf in snapshot.shelves}
        wanted = id(snapshot.site), shelved, self.search.text()
        if wanted != self._listed:  # a fleet has thousands, which are found off the Qt thread
            self._listed = wanted
            self._latest.ask(
                partial(_matching, snapshot.site, self.search.text()), partial(self._list, shelved)
            )

    def _list(self, shelved: set[str], found: Sequence[LimitSwitch]) -> None:
        rows = []
        tones = []
        for switch in sorted(found, key=lambda each: each.enabled and each.id not in shelved):
            if not switch.enabled:
                standing = say("disabled")
            elif switch.id in shelved:
                standing = say("shelved")
            else:
                standing = say("enabled")
            rows.append((standing, SEVERITIES[switch.severity], switch.id, switch.subject))
            on_watch = switch.enabled and switch.id not in shelved
            tones.append("" if on_watch else "medium")
        self.table.put(rows, tones, [cells[2] for cells in rows])

    def _chosen(self) -> list[str]:
        self._notice.set("" if self.table.chosen() else say("Select a limit first."))
        return self.table.chosen()

    def _shelve(self) -> None:
        if ids := self._chosen():
            ask_to_shelve(self, self.desk, ids)

    def _switch(self, enabled: bool) -> None:
        ids = self._chosen()

        def work() -> None:
            for key in ids:
                configuration.set_limit_enabled(self.session, key, enabled)

        self.desk.worker.run(self, work, lambda _: None, self._notice.fail)


def _matching(site: Site, text: str) -> list[LimitSwitch]:
    wanted = text.casefold()
    return [
        s
        for s in switches(site, site.riser)
        if not wanted or wanted in f"{s.id} {local(s.subject)}".casefold()
    ]
