"""One riser: every monitored variable, its pictures, its links and its trends."""

from collections.abc import Callable
from functools import partial

from app.usecases import configuration, online
from riser.config import Riser
from riser.words import joined, say
from ui.desktop.desk import Desk, Screen
from ui.desktop.screens.overview import no_risers, redundant_words, standing
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.basics import (
    Choice,
    Label,
    Notice,
    OneLine,
    boxed,
    card,
    column,
    row,
    scrolled,
    tick_box,
)
from ui.desktop.widgets.bullseye import Bullseye
from ui.desktop.widgets.chain import Chain
from ui.desktop.widgets.dialogs import confirm
from ui.desktop.widgets.pickers import TAG_GROUPS, RiserChoice
from ui.desktop.widgets.section import PipeSection
from ui.desktop.widgets.trends import Trends
from ui.desktop.widgets.values import ValueList

_MOST_TRENDS = 3


class RiserScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._riser: Riser | None = None
        self._trended = ["TOP_ANGLE", "AXIAL_TENSION"]
        self.choice = RiserChoice(desk)
        self._about = OneLine()
        self.state = Label()
        self.notice = Notice()
        self.redundant = Label()
        self.connected = tick_box(say("RDCT plugged into this riser"))
        self.values = ValueList()
        self.bullseye = Bullseye()
        self.section = PipeSection()
        self.chain = Chain()
        self.trends = Trends(desk)
        self._span = Choice(
            {120: say("2 minutes"), 600: say("10 minutes"), 3600: say("1 hour"), 6 * 3600: say("6 hours")}
        )
        pictures = row(
            (card(say("Top attitude"), (self.bullseye, 1)), 1),
            (card(say("Longitudinal stress and bending"), (self.section, 1)), 1),
            (card(say("Links"), (self.chain, 1)), 1),
        )
        title = row(
            Label(say("Trends"), "heading"),
            (OneLine(say("Click a value to add or remove it. Times are UTC."), tone="dim"), 1),
            self._span,
        )
        values = boxed(column(scrolled(self.values), margin=6), "card")
        values.setFixedWidth(318)
        body = row(values, (column((pictures, 9), (card("", title, (self.trends, 1)), 11)), 1))
        self._content = boxed(
            column(
                row(self.choice, (self._about, 1), self.redundant, self.state, self.connected, gap=14),
                self.notice,
                (body, 1),
                margin=10,
            )
        )
        self._empty = no_risers(desk)
        self.setLayout(column(self._content, self._empty))
        for choice in (self.choice, self._span):
            choice.activated.connect(lambda: self.tick(desk.snapshot))
        self.values.clicked.connect(self._toggle_trend)
        self.section.clicked.connect(self._toggle_pair)
        self.connected.clicked.connect(self._toggle_connected)

    def tick(self, snapshot: Snapshot) -> None:
        self.choice.follow()
        riser = self.choice.riser
        self._content.setVisible(riser is not None)
        self._empty.setVisible(riser is None)
        if riser is None:
            return
        if riser != self._riser:
            self._arrange(riser)
        self.state.set(*standing(snapshot, riser))
        self.redundant.set(redundant_words(snapshot, riser), "low")
        self.connected.setChecked(riser.number not in snapshot.disconnected)
        self.values.put(snapshot, riser.number)
        self.bullseye.put(snapshot, riser)
        self.section.put(riser, snapshot.values(riser.number))
        self.chain.put(snapshot, riser)
        end_s = snapshot.now_s // 1
        self.trends.set_interval(end_s - self._span.get(), end_s)

    def _arrange(self, riser: Riser) -> None:
        self._riser = riser
        present = riser.tag_names
        groups = {
            title: [tag.name for tag in members if tag.name in present]
            for title, members in TAG_GROUPS.items()
        }
        self.values.arrange(
            riser, [line for title, names in groups.items() if names for line in (title, *names)]
        )
        trended = [name for name in self._trended if name in present] or ["TOP_ANGLE"]
        self.values.marked = trended
        self.trends.set_traces([(riser.number, name) for name in trended])
        self._about.set(joined(" · ", [riser.function, riser.position]), "dim")
        self.notice.set("")

    def _toggle_trend(self, name: str) -> None:
        others = [each for each in self.values.marked if each != name]
        self._trended = others if name in self.values.marked else [*others, name][-_MOST_TRENDS:]
        self._riser = None
        self.tick(self.desk.snapshot)

    def _toggle_pair(self, pair: int) -> None:
        riser = self._riser
        assert riser and riser.fbg
        if not self.session.privileged:
            self.notice.set(
                say("Only a privileged account may do this, and {} is a common one.", self.session.user),
                "error",
            )
            return
        enable = pair in riser.fbg.disabled_pairs
        question = (
            say("Use strain pair {} of {} again?", pair, riser.title)
            if enable
            else say("Leave strain pair {} of {} out of the calculation?", pair, riser.title)
        )
        work = partial(configuration.set_pair_enabled, self.session, riser.number, pair, enable)
        confirm(self, question, say("Enable") if enable else say("Disable"), lambda: self._run(work))

    def _toggle_connected(self, connected: bool) -> None:
        assert self._riser
        work = partial(online.set_connected, self.session, self._riser.number, connected)
        if connected:
            self._run(work)
        else:
            confirm(
                self,
                say("{} will not be recorded or checked until it is connected again.", self._riser.title),
                say("Disconnect"),
                lambda: self._run(work),
            )

    def _run(self, work: Callable[[], object]) -> None:
        self.desk.worker.run(self, work, lambda _: None, self.notice.fail)
