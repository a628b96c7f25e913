"""The tabs that are lists: supply monitors and range limits."""

from collections.abc import Sequence

from PySide6.QtWidgets import QPushButton

from app.site.site_checks import Problem
from app.usecases import trials
from riser import tags
from riser.config import LEVELS, Supply
from riser.words import joined, say
from ui.desktop.desk import Desk
from ui.desktop.screens.setup.part import FRAMINGS, RiserPart, cell_of, checked, under
from ui.desktop.widgets.basics import STRETCH, Notice, button, column, hint, row
from ui.desktop.widgets.forms import Document
from ui.desktop.widgets.grid import Grid, GridColumn
from ui.desktop.widgets.pickers import TAG_GROUPS


class _ListPart(RiserPart):
    def __init__(
        self,
        desk: Desk,
        key: str,
        columns: Sequence[GridColumn],
        advice: str,
        blank: Document,
        *more: QPushButton,
    ) -> None:
        super().__init__(desk)
        self._key = key
        self.grid = Grid(columns)
        self.notice = Notice()
        buttons = row(
            button(say("Add a row"), lambda: self.grid.add(blank)),
            button(say("Remove the row"), self.grid.remove_current),
            *more,
            STRETCH,
        )
        self.setLayout(column(hint(advice), (self.grid, 1), self.notice, buttons, margin=12))

    def show_problems(self, problems: Sequence[Problem]) -> list[Problem]:
        own, others = under(problems, self._key)
        places = [cell_of(problem) for problem in own]
        self.grid.mark([(index, key) for index, key in places if index is not None])
        titles = {column.key: column.title for column in self.grid.columns}
        lines = []
        for (index, key), problem in zip(places[:4], own, strict=False):
            place = "" if index is None else say("Row {}", index + 1)
            lines.append(joined(": ", [place, titles.get(key, key), problem.reason]))
        self.notice.set(joined("\n", lines), "error")
        return others


class SuppliesPart(_ListPart):
    def __init__(self, desk: Desk) -> None:
        columns = [
            GridColumn("name", say("Supply"), choices=tags.SUPPLIES, width=122),
            GridColumn("source", say("Port or address"), port=True, width=165),
            GridColumn("baud", "Baud", width=56),
            GridColumn("framing", say("Framing"), choices=FRAMINGS),
            GridColumn("unit", say("Address"), width=40),
            GridColumn("function", say("Function"), width=40),
            GridColumn("voltage_register", say("V reg."), width=40),
            GridColumn("current_register", say("A reg."), width=40),
            GridColumn("volts_per_count", say("V a count"), width=40),
            GridColumn("amps_per_count", say("A a count"), width=40),
            GridColumn("low_v", say("Min V"), width=40),
            GridColumn("high_v", say("Max V"), width=40),
            GridColumn("max_a", say("Max A"), width=40),
        ]
        usual = self._cells(
            {key: field.default for key, field in Supply.model_fields.items() if not field.is_required()}
        )
        advice = say("DC monitors on Modbus RTU. Several may share one bus, each with its own address.")
        super().__init__(
            desk, "supply", columns, advice, usual, button(say("Test the row"), lambda: self._test())
        )

    @staticmethod
    def _cells(supply: Document) -> Document:
        return supply | dict(zip(("low_v", "high_v"), supply["range_v"], strict=True))

    def _supplies(self) -> list[Document]:
        rows = self.grid.get()
        for cells in rows:
            cells["range_v"] = [cells.pop("low_v", None), cells.pop("high_v", None)]
        return rows

    def put(self, riser: Document) -> None:
        self.grid.put([self._cells(supply) for supply in riser.get("supply", ())])

    def store(self, riser: Document) -> None:
        riser["supply"] = self._supplies()

    def _test(self) -> None:
        supplies = self._supplies()
        if not supplies:
            return
        entered = supplies[max(0, self.grid.currentRow())]  # the first, while none is selected
        self.desk.worker.run(
            self,
            lambda: trials.try_supply(self.desk.session, checked(Supply, entered)),
            lambda read: self.notice.set(say("It answers: {:.2f} V, {:.2f} A.", *read)),
            self.notice.fail,
        )


class LimitsPart(_ListPart):
    def __init__(self, desk: Desk) -> None:
        names = {
            tag.name: say("{}, {}", tag.label, tag.unit) for group in TAG_GROUPS.values() for tag in group
        }
        columns = [
            GridColumn("tag", say("Variable"), choices=names, width=220),
            *(GridColumn(level.lower(), level, switched=True, width=82) for level in LEVELS),
            GridColumn("hysteresis", say("Hysteresis")),
            GridColumn("on_delay_s", say("On-delay, s")),
            GridColumn("advice", say("What to check"), text=True),
        ]
        advice = say(
            "Leave a level empty to do without it, or untick it to disable it. "
            "A level returns once the value is back inside by more than the hysteresis."
        )
        super().__init__(desk, "limit", columns, advice, {})

    def put(self, riser: Document) -> None:
        rows = []
        for limit in riser.get("limit", ()):
            _, name = tags.split_tag(limit["tag"])
            rows.append(limit | {"tag": name, "off": [level.lower() for level in limit["disabled"]]})
        self.grid.put(rows)

    def store(self, riser: Document) -> None:
        riser["limit"] = self.grid.get()
        for cells in riser["limit"]:
            cells["disabled"] = [level.upper() for level in cells.pop("off", ())]
