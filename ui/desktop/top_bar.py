"""What shows on every screen: mode, time, links, and the worst limit that awaits acknowledgment."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QFrame, QWidget

from app.usecases import limits
from riser.events import LimitState
from riser.samples import TimeSource
from riser.times import readable
from riser.words import joined, message_of, say
from ui.desktop import theme
from ui.desktop.desk import Desk
from ui.desktop.snapshot import Snapshot
from ui.desktop.vocabulary import severity_words
from ui.desktop.widgets.basics import Label, OneLine, button, caption, row, set_tone
from ui.desktop.widgets.dialogs import tell

_CLOCKS = {
    TimeSource.GPS: "GPS",
    TimeSource.HOLDOVER: say("GPS lost, held"),
    TimeSource.COMPUTER: say("computer clock"),
}


class TopBar(QFrame):
    def __init__(self, toggle_online: Callable[[], None], *trailing: QWidget) -> None:
        super().__init__()
        self.setObjectName("top")
        self.mode, self.time, self.clock, self.links = (
            Label(kind="heading"),
            Label(kind="heading"),
            Label(),
            OneLine(),
        )
        self.toggle = button("", toggle_online)
        self.time.setMinimumWidth(self.fontMetrics().horizontalAdvance("0000-00-00 00:00:00 UTC") + 12)
        self.setLayout(
            layout := row(self.mode, self.toggle, self.time, self.clock, (self.links, 1), *trailing, gap=14)
        )
        layout.setContentsMargins(14, 5, 10, 5)

    def put(self, snapshot: Snapshot) -> None:
        live, alert = snapshot.live, theme.SHAPES["high"]
        if live is None:
            self.mode.set(say("Not acquiring"), "medium" if snapshot.site.in_service else "dim")
        elif live.second is None:
            self.mode.set(say("Waiting for GPS"), "dim")
        else:
            self.mode.set(*((say("Online"), "") if snapshot.fresh else (say("{} Stalled", alert), "high")))
        self.toggle.setText(caption(say("Stop") if live else say("Start online mode")))
        self.toggle.setEnabled(bool(live or snapshot.site.in_service))
        self.time.set(f"{readable(snapshot.now_s)} UTC")
        source = live.time_source if live else TimeSource.COMPUTER
        wrong = live is not None and live.second is not None and source is not TimeSource.GPS
        self.clock.set(joined(" ", [alert * wrong, _CLOCKS[source]]), "high" if wrong else "dim")
        total, down = (len(live.links), sum(not link.health.ok for link in live.links)) if live else (0, 0)
        self.links.set(
            *(
                (say("{} {} of {} links down", alert, down, total), "high")
                if down
                else (say("Links: {} OK", total) if total else "", "dim")
            )
        )


class Banner(QFrame):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.setObjectName("banner")
        self._desk = desk
        self.shown: LimitState | None = None
        self.kind, self.message, self.count = (
            Label(kind="heading"),
            OneLine(),
            button("", lambda: desk.show("limits")),
        )
        self.acknowledge, self.silence = (
            button(say("Acknowledge"), self._acknowledge),
            button(say("Silence"), self._silence),
        )
        self.setLayout(
            layout := row(self.kind, (self.message, 1), self.acknowledge, self.silence, self.count)
        )
        layout.setContentsMargins(14, 5, 10, 5)

    def put(self, snapshot: Snapshot) -> None:
        waiting = [state for state in snapshot.limits if not state.acknowledged]
        self.shown = worst = waiting[0] if waiting else None
        if worst:
            returned = say("returned") if not worst.in_condition and worst.severity != "low" else ""
            self.kind.set(
                joined(
                    " · ",
                    [
                        severity_words(worst.severity),
                        say("imported") if worst.imported else "",
                        returned,
                        readable(worst.raised_s)[11:],
                    ],
                )
            )
            self.message.set(worst.message)
        else:
            self.kind.set("")
            self.message.set(
                say("Every active limit is acknowledged.") if snapshot.limits else say("No limit is active."),
                "dim",
            )
        set_tone(self, worst.severity if worst else "")
        self.acknowledge.setVisible(worst is not None)
        self.silence.setVisible(limits.horn_is_due(self._desk.session.station))
        self.count.setText(caption(say("{} new, {} active", len(waiting), len(snapshot.limits))))

    def _acknowledge(self) -> None:
        if self.shown:
            self._run(partial(limits.acknowledge, self._desk.session, [self.shown.id]))

    def _silence(self) -> None:
        self._run(partial(limits.silence, self._desk.session))

    def _run(self, work: Callable[[], object]) -> None:
        self._desk.worker.run(self, work, lambda _: None, lambda refusal: tell(self, message_of(refusal)))
