"""What shows on every screen: the mode, the time and its source, and the links."""

from collections.abc import Callable

from PySide6.QtWidgets import QFrame, QWidget

from riser.samples import TimeSource
from riser.times import readable
from riser.words import joined, say
from ui.desktop import theme
from ui.desktop.banner import Banner as Banner  # where scripts know it from
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.basics import Label, OneLine, button, caption, row

_CLOCKS = {
    TimeSource.GPS: "GPS",
    TimeSource.HOLDOVER: say("GPS lost, held"),
    TimeSource.COMPUTER: say("computer clock"),
}
_ALERT = theme.SHAPES["high"]


class TopBar(QFrame):
    def __init__(self, toggle_online: Callable[[], None], *trailing: QWidget) -> None:
        super().__init__()
        self.setObjectName("top")
        self.mode = Label(kind="heading")
        self.toggle = button("", toggle_online)
        self.time = Label(kind="heading")
        self.clock = Label()
        self.links = OneLine()
        layout = row(self.mode, self.toggle, self.time, self.clock, (self.links, 1), *trailing, gap=12)
        layout.setContentsMargins(14, 4, 10, 4)
        self.setLayout(layout)

    def put(self, snapshot: Snapshot) -> None:
        live = snapshot.live
        self.mode.set(*_mode(snapshot))
        self.toggle.setText(caption(say("Stop") if live else say("Start online mode")))
        self.toggle.setEnabled(bool(live or snapshot.site.in_service))
        self.time.set(say("{} UTC", readable(snapshot.now_s)))
        source = live.time_source if live else TimeSource.COMPUTER
        if live and live.second is not None and source is not TimeSource.GPS:
            self.clock.set(joined(" ", [_ALERT, _CLOCKS[source]]), "high")
        else:
            self.clock.set(_CLOCKS[source], "dim")
        links = live.links if live else ()
        if down := sum(not link.health.ok for link in links):
            self.links.set(say("{} {} of {} {link|links} down", _ALERT, down, len(links)), "high")
        else:
            self.links.set(say("Links: {} OK", len(links)) if links else "", "dim")


def _mode(snapshot: Snapshot) -> tuple[str, str]:
    """Its words, and their tone."""
    if snapshot.live is None:
        return say("Not acquiring"), "medium" if snapshot.site.in_service else "dim"
    if snapshot.live.second is None:
        return say("Waiting for GPS"), "dim"
    if not snapshot.fresh:
        return say("{} Stalled", _ALERT), "high"
    return say("Online"), ""
