"""Choosing a riser, an interval, tags or a port."""

import html
import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QTreeWidget, QTreeWidgetItem, QWidget

from riser import habits, tags
from riser.config import Riser
from riser.times import parse_time, readable, refuse_if_empty, year_first
from riser.words import local, say, tr
from ui.desktop.desk import Desk
from ui.desktop.widgets.basics import Choice, Label, row
from ui.desktop.widgets.forms import TextField

TAG_GROUPS = {
    say("Top angles"): tags.ANGLES[::-1],
    say("Loads"): tuple(tags.LOADS[i] for i in (4, 5, 6, 3, 0, 1, 2)),
    say("IMU and gyro"): tags.ATTITUDE,
    say("Temperatures"): tags.TEMPERATURES,
    say("Strains"): tags.LONG_STRAINS + tags.HOOP_STRAINS,
    say("Supplies"): tuple(tag for pair in tags.SUPPLY_READINGS.values() for tag in pair),
    say("Wavelengths"): tuple(tag for loop in tags.WAVELENGTHS.values() for tag in loop),
}
_SPANS = {
    600: say("Last 10 minutes"),
    3600: say("Last hour"),
    6 * 3600: say("Last 6 hours"),
    12 * 3600: say("Last 12 hours"),
    86_400: say("Last day"),
    7 * 86_400: say("Last week"),
    30 * 86_400: say("Last 30 days"),
    365 * 86_400: say("Last year"),
}
LAST_VISIT = -math.inf  # as a preset, it leaves both ends open, and its user picks the visit
Trace = tuple[int, str]  # a riser's number, and a tag's name


def by_riser(traces: Sequence[Trace]) -> dict[int, list[str]]:
    return {number: [name for n, name in traces if n == number] for number, _ in traces}


class RiserChoice(Choice):
    """Follows the riser last chosen on any screen."""

    def __init__(self, desk: Desk, retired_too: bool = False) -> None:
        super().__init__()
        self._desk = desk
        self._retired_too = retired_too
        self.activated.connect(lambda: setattr(desk, "riser", self.get()))
        self.follow()

    def follow(self) -> None:
        site = self._desk.snapshot.site
        risers = sorted(site.riser, key=lambda r: r.number) if self._retired_too else site.in_service
        self.offer({riser.number: riser.title for riser in risers})
        self.put(self._desk.riser)

    @property
    def riser(self) -> Riser | None:
        number = self.get()
        return None if number is None else self._desk.snapshot.site.find(number)


class DateField(TextField):
    """It shows a date in the reader's order, and gives it year first."""

    def __init__(self) -> None:
        super().__init__(say("yyyy-mm-dd"), width=100)

    def get(self) -> Any:
        return year_first(self.text().strip()) or None

    def put(self, value: Any) -> None:
        super().put(habits.dated(value or ""))


class TimeField(TextField):
    def __init__(self) -> None:
        super().__init__(say("yyyy-mm-dd hh:mm"), width=150)

    def put(self, value: Any) -> None:
        super().put(habits.dated(value or ""))

    def time_s(self) -> float | None:
        return parse_time(self.text()) if self.text().strip() else None

    @staticmethod
    def interval_s(start: str | None, end: str | None) -> tuple[float, float]:
        """An end that is left empty is infinite."""
        start_s = parse_time(start) if start and start.strip() else -math.inf
        end_s = parse_time(end) if end and end.strip() else math.inf
        refuse_if_empty(start_s, end_s)
        return start_s, end_s


class IntervalPicker(QWidget):
    changed = Signal()

    def __init__(self, desk: Desk, preset: float = math.inf) -> None:
        super().__init__()
        self._desk = desk
        visit = {LAST_VISIT: say("Last visit")} if preset == LAST_VISIT else {}
        self.preset = Choice({**visit, **_SPANS, math.inf: say("All history"), None: say("From … to")})
        self.preset.put(preset)
        self.start = TimeField()
        self.end = TimeField()
        self.setLayout(
            row(self.preset, self.start, Label(say("to")), self.end, Label("UTC", tone="dim"), gap=6)
        )
        self.preset.activated.connect(lambda: self._choose_preset())
        for field in (self.start, self.end):
            field.textEdited.connect(lambda: self.preset.put(None))
            field.returnPressed.connect(self.changed)

    def get(self) -> tuple[float, float]:
        """An end that is left open is infinite."""
        if span_s := self.preset.get():
            return self._desk.snapshot.now_s // 1 - abs(span_s), math.inf
        return TimeField.interval_s(self.start.text(), self.end.text())

    def _choose_preset(self) -> None:
        if self.preset.get():
            self.show_times(*self.get())
        self.changed.emit()

    def put(self, start_s: float, end_s: float) -> None:
        self.preset.put(None)
        self.show_times(start_s, end_s)

    def show_times(self, *times_s: float) -> None:
        for field, time_s in zip((self.start, self.end), times_s, strict=True):
            if not field.hasFocus():
                field.put(readable(time_s) if math.isfinite(time_s) else "")


class TagTree(QTreeWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setHeaderHidden(True)
        self.setIndentation(14)
        self._items: dict[Trace, QTreeWidgetItem] = {}
        self._offered: object = None
        self._settled = QTimer(self, singleShot=True, interval=0)  # ticking a group changes many at once
        self._settled.timeout.connect(self.changed)
        self.itemChanged.connect(lambda: self._settled.start())

    def offer(self, risers: Mapping[int, tuple[str, Sequence[str]]]) -> None:
        """By riser: its title, and the tags that it has."""
        if self._offered == risers:
            return
        chosen = self.get()
        self._offered = risers
        self._items = {}
        self.clear()
        for number, (title, names) in risers.items():
            top = QTreeWidgetItem(self, [local(title)])
            top.setExpanded(len(risers) == 1)
            for group, members in TAG_GROUPS.items():
                if present := [tag for tag in members if tag.name in names]:
                    parent = QTreeWidgetItem(top, [local(group)])
                    parent.setFlags(parent.flags() | Qt.ItemFlag.ItemIsAutoTristate)
                    self._items |= {
                        (number, tag.name): QTreeWidgetItem(parent, [local(tag.label)]) for tag in present
                    }
        self.put(chosen, reveal=False)

    def get(self) -> list[Trace]:
        return [trace for trace, item in self._items.items() if item.checkState(0) == Qt.CheckState.Checked]

    def put(self, traces: Iterable[Trace], reveal: bool = True) -> None:
        wanted = set(traces)
        for trace, item in self._items.items():
            item.setCheckState(0, Qt.CheckState.Checked if trace in wanted else Qt.CheckState.Unchecked)
            if reveal and trace in wanted:
                self.scrollToItem(item)


class SourceField(QComboBox):
    """The serial ports present, or an address typed in."""

    _last_offered: Mapping[str, str] = {}  # for a field that is made later, as in a table's new row

    def __init__(self, width: int = 240) -> None:
        super().__init__(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        if width:
            self.setFixedWidth(width)
        self.setCompleter(None)  # type: ignore[arg-type]  # COM1 must not complete to COM10
        if editor := self.lineEdit():
            editor.setPlaceholderText(tr("COM3, tcp://host:port or udp://…") if width else "COM3")
        self.offer(self._last_offered)

    def offer(self, ports: Mapping[str, str]) -> None:
        SourceField._last_offered = ports
        typed = self.currentText()
        self.clear()
        for index, (port, description) in enumerate(ports.items()):
            self.addItem(port)
            self.setItemData(index, f"<p>{html.escape(description)}</p>", Qt.ItemDataRole.ToolTipRole)
        self.put(typed)

    def get(self) -> Any:
        return self.currentText().strip() or None

    def put(self, value: Any) -> None:
        self.setEditText(value or "")

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()
