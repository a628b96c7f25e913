"""The state of each link, unit and subsea supply, and the raw traffic (6.10.6)."""

import math
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtGui import QFont
from PySide6.QtWidgets import QPlainTextEdit

from acquisition.links.link import Traffic
from app.live import Health, LinkLive
from app.usecases import online, support
from limits import checks
from riser import tags
from riser.config import Riser
from riser.times import readable
from riser.words import joined, local, say, tr
from ui.desktop.desk import Desk, Screen
from ui.desktop.snapshot import Snapshot
from ui.desktop.vocabulary import capitalised
from ui.desktop.widgets.basics import Label, Notice, OneLine, boxed, button, column, row, tabs, tick_box
from ui.desktop.widgets.chain import health_words
from ui.desktop.widgets.dialogs import choose_target
from ui.desktop.widgets.table import ListTable
from ui.desktop.worker import Latest


def _seen(health: Health) -> str:
    return say("never") if health.last_good_s is None else readable(health.last_good_s)


def _traffic_line(traffic: Traffic, offset_s: float) -> str:
    _, _, time_of_day = readable(traffic.monotonic_s + offset_s).partition(" ")
    arrow = ">" if traffic.sent else "<"
    remark = f"   [{local(traffic.remark)}]" if traffic.remark else ""
    return f"{time_of_day} {arrow} {traffic.text}{remark}"


class Console(QPlainTextEdit):
    def __init__(self) -> None:
        super().__init__(readOnly=True, lineWrapMode=QPlainTextEdit.LineWrapMode.NoWrap)
        self.setFont(QFont(["Consolas", "Liberation Mono", "DejaVu Sans Mono", "Courier New"], 9))

    def put(self, lines: Sequence[Traffic], offset_s: float) -> None:
        self.setPlainText("\n".join(_traffic_line(each, offset_s) for each in lines[-100:]))
        self.verticalScrollBar().setValue(self.verticalScrollBar().maximum())


class SystemScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        idle = say("Online mode is not running.")
        self.links = ListTable(
            (
                say("Link"),
                say("Serves"),
                say("State"),
                say("Last seen, UTC"),
                say("Received"),
                say("Reconnections"),
                say("Dropped, and why"),
            ),
            idle,
            wrap=True,
        )
        self.units = ListTable(
            (
                say("Riser"),
                say("Unit"),
                say("State"),
                say("Last good, UTC"),
                say("Missed"),
                say("Reading or cause"),
            ),
            idle,
            wrap=True,
        )
        self.console = Console()
        self.pause = tick_box(say("Pause"))
        self._watched = OneLine()
        self._disk = Label()
        self.notice = Notice()
        self._latest = Latest(desk.worker, self, self.notice.fail)
        self.links.setSelectionMode(ListTable.SelectionMode.SingleSelection)
        self.links.clicked.connect(lambda: self.tick(desk.snapshot))
        traffic = column(
            row(Label(say("Raw traffic"), "heading"), (self._watched, 1), self.pause), self.console
        )
        self.tabs = tabs(
            {
                say("Units and supplies"): boxed(column(self.units, margin=10)),
                say("Links and raw traffic"): boxed(column((self.links, 3), (traffic, 2), margin=10)),
            }
        )
        self.tabs.currentChanged.connect(lambda: self.tick(desk.snapshot))
        bundle = button(
            say("Save a support bundle…"),
            lambda: choose_target(self, "rrms-support", {".zip": say("ZIP archives")}, self._save_bundle),
        )
        self.setLayout(column(self.tabs, row((self._disk, 1), bundle), self.notice, margin=10))

    def tick(self, snapshot: Snapshot) -> None:
        live = snapshot.live
        links = live.links if live else ()
        self.links.put(
            [_link_row(link) for link in links],
            ["" if link.health.ok else "high" for link in links],
            [link.source for link in links],
        )
        units = [each for riser in snapshot.site.in_service for each in _unit_rows(snapshot, riser)]
        self.units.put([cells for cells, _ in units], ["" if ok else "high" for _, ok in units])
        disk = ""
        if live and live.free_disk_gb is not None:
            disk = say(
                "Free disk space: {:.1f} GB. Samples waiting to be written: {}.",
                live.free_disk_gb,
                live.unsaved_samples,
            )
        self._disk.set(disk, "dim")
        if links and not self.links.chosen():
            self.links.choose([links[0].source])
        if self.tabs.currentIndex() == 1 and not self.pause.isChecked():
            for source in self.links.chosen():
                offset_s = self.session.station.now() - self.session.station.clock.monotonic()
                self._watched.set(str(source), "dim")
                self._latest.ask(
                    partial(online.traffic, self.session, source),
                    partial(self.console.put, offset_s=offset_s),
                )

    def _save_bundle(self, path: Path) -> None:
        told = say("Wrote {}. It holds logs and configuration, and no password.", path)
        self.desk.worker.run(
            self,
            partial(support.write_bundle, self.session, path),
            lambda _: self.notice.set(told),
            self.notice.fail,
        )


def _link_row(link: LinkLive) -> tuple[str, ...]:
    status = link.status
    counts = (str(status.received), str(status.reconnects)) if status else ("", "")
    dropped = [say("{}: {}", reason, count) for reason, count in status.dropped.items()] if status else []
    return (
        str(link.source),
        link.serves,
        health_words(link.health),
        _seen(link.health),
        *counts,
        joined("; ", [*dropped, link.health.detail]),
    )


def _unit_rows(snapshot: Snapshot, riser: Riser) -> list[tuple[tuple[str, ...], bool]]:
    live = snapshot.riser(riser.number)
    if live is None:
        return []
    rows: list[tuple[tuple[str, ...], bool]] = []
    for unit, health in live.units.items():
        names = {"IMU": ("IMU_ROLL", "IMU_PITCH"), "GYRO": ("GYRO_HEADING",)}.get(
            unit, tags.supply_tags(unit.removesuffix("_SUPPLY"))
        )
        known = [name for name in names if not math.isnan(live.values.get(name, math.nan))]
        reading = joined(" · ", [tags.TAGS[name].with_unit(live.values[name]) for name in known])
        label = capitalised(local(checks.unit_label(unit)))
        cells = (
            riser.name,
            label,
            health_words(health),
            _seen(health),
            str(health.missed),
            health.detail or reading,
        )
        rows.append((cells, health.ok))
    spare = tags.redundant_gratings(live.values.get(tags.REDUNDANT_GRATINGS, 0))
    for key, health in live.loops.items():
        serving = say("Serving {}.", ", ".join(spare)) if spare and key == "REDT" else ""
        label = capitalised(tr("{} loop", tags.LOOPS[key]))
        cells = riser.name, label, health_words(health), "", "", joined(" ", [serving, health.detail])
        rows.append((cells, health.ok))
    return rows
