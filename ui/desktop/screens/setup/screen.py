"""Setup: the list of risers and site pages, beside the form of the one chosen."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QStackedWidget

from app.site import new_risers
from app.usecases import configuration, trials
from app.usecases.first_setup import Added
from riser.words import joined, say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.setup.quick import QuickPage
from ui.desktop.screens.setup.riser_form import RiserForm
from ui.desktop.screens.setup.site_pages import SitePage, VersionsPage
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.basics import Notice, boxed, button, caption, column, empty_state, row
from ui.desktop.widgets.dialogs import confirm
from ui.desktop.widgets.forms import Document
from ui.desktop.widgets.pickers import SourceField
from ui.desktop.widgets.table import ListTable

_NEW = "new"
_QUICK = "quick"
_SITE = "site"
_VERSIONS = "versions"


class SetupScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._key: int | str | None = None
        self.list = ListTable((say("Setup"),))
        self.form = RiserForm(desk)
        self.site = SitePage(desk)
        self.versions = VersionsPage(desk)
        self.quick = QuickPage(desk)
        self.quick.added.connect(self._show_added)
        self.list.setSelectionMode(ListTable.SelectionMode.SingleSelection)
        self.list.setShowGrid(False)
        self.list.horizontalHeader().hide()
        self.list.clicked.connect(self._choose)
        self.form.saved.connect(self.show_page)
        self.form.discarded.connect(
            lambda: self.show_page(None if self._key == _NEW else self._key, reload=True)
        )
        add = button(say("Add a riser"), lambda: self._leave(self._add), enabled=self.session.privileged)
        self._copy = button(say("Copy it"), lambda: self._leave(self._add_copy))
        self._retire = button("", lambda: self._leave(self._toggle_retired))
        self._empty = empty_state(
            say("No riser is configured yet"),
            say("Press Add a riser, or load a site file under Versions and site files."),
        )
        self._pages = QStackedWidget()
        for page in (self._empty, self.form, self.site, self.versions, self.quick):
            self._pages.addWidget(page)
        quick = button(
            say("Quick set-up"),
            lambda: self._leave(partial(self.show_page, _QUICK)),
            enabled=self.session.privileged,
        )
        side = boxed(column(self.list, quick, add, self._copy, self._retire, gap=5))
        side.setFixedWidth(176)
        self.setLayout(row(side, (self._pages, 1), margin=10))
        first_time = self.session.privileged and not self.session.station.site.riser
        self.show_page(_QUICK if first_time else desk.riser)

    @property
    def unsaved(self) -> bool:
        return bool(getattr(self._pages.currentWidget(), "unsaved", False))

    def opened(self) -> None:
        def offer(ports: dict[str, str]) -> None:
            for field in self.findChildren(SourceField):
                field.offer(ports)
            self.quick.offer_ports(ports)

        self.desk.worker.run(self, partial(trials.ports, self.session), offer, self.form.notice.fail)
        if self._key != self.desk.riser and not isinstance(self._key, str) and not self.unsaved:
            self.show_page(self.desk.riser)

    def tick(self, snapshot: Snapshot) -> None:
        site = self.session.station.site
        entries: dict[int | str, str] = {
            r.number: joined("  ", [r.number, r.name, say("retired") if r.retired else ""])
            for r in sorted(site.riser, key=lambda r: r.number)
        }
        if self._key == _NEW:
            entries[_NEW] = say("New riser")
        entries[_SITE] = say("GPS and OPC UA")
        entries[_VERSIONS] = say("Versions and site files")
        self.list.put([(text,) for text in entries.values()], keys=list(entries))
        self.list.choose([self._key])
        riser = site.find(self._key) if isinstance(self._key, int) else None
        self._retire.setText(
            caption(say("Return it to service") if riser and riser.retired else say("Retire it…"))
        )
        for each in (self._copy, self._retire):
            each.setEnabled(self.session.privileged and riser is not None)
        if riser:
            self.form.tick(snapshot)
        for page in (self.form, self.site):
            if page is self._pages.currentWidget():
                self._flag_changes(page.notice)

    def _flag_changes(self, notice: Notice) -> None:
        """An edited limit must not pass for one in use."""
        unsaved = self.unsaved
        if unsaved and notice.property("tone") != "error":
            notice.set(say("Some changes have not been saved."), "medium")
        elif not unsaved and notice.property("tone") == "medium":
            notice.set("")

    def show_page(self, key: int | str | None, reload: bool = False) -> None:
        site = self.session.station.site
        if not isinstance(key, str):
            asked = None if key is None else site.find(key)
            riser = asked or next(iter(site.riser), None)
            key = riser.number if riser else None
            self.desk.riser = key
            if riser and (reload or self.form.previous != riser or self.form.unsaved):
                self.form.edit(riser)
        elif key == _SITE:
            self.site.load()
        elif key == _VERSIONS:
            self.versions.load()
        pages = {None: self._empty, _SITE: self.site, _VERSIONS: self.versions, _QUICK: self.quick}
        self._key = key
        self._pages.setCurrentWidget(self.form if isinstance(key, int) else pages.get(key, self.form))
        self.tick(self.desk.snapshot)

    def _show_added(self, added: Added) -> None:
        self.show_page(added.risers[0].number)
        self.form.notice.set(joined(" ", added.words))

    def _choose(self) -> None:
        for key in self.list.chosen():
            if key != self._key:
                self._leave(partial(self.show_page, key))

    def _leave(self, action: Callable[[], object]) -> None:
        if self.unsaved:
            confirm(self, say("Some changes have not been saved."), say("Discard changes"), action)
        else:
            action()

    def _begin(self, document: Document, connected: bool) -> None:
        def begin(number: int) -> None:
            self.form.begin(document | {"number": number}, connected)
            self.show_page(_NEW)

        self.desk.worker.run(
            self, partial(configuration.free_number, self.session), begin, self.form.notice.fail
        )

    def _add(self) -> None:
        self._begin({}, connected=True)

    def _add_copy(self) -> None:
        """It must not read the original's sensors meanwhile."""
        assert self.form.previous
        self._begin(new_risers.copy_of(self.form.previous), connected=False)

    def _toggle_retired(self) -> None:
        riser = self.form.previous
        assert riser
        work = partial(configuration.set_retired, self.session, riser.number, not riser.retired)
        run = partial(
            self.desk.worker.run, self, work, lambda _: self.show_page(riser.number), self.form.notice.fail
        )
        if riser.retired:
            run()
        else:
            confirm(
                self,
                say("{} will no longer be acquired. Its history stays.", riser.title),
                say("Retire"),
                run,
            )
