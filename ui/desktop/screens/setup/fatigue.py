"""A riser's design life and its hot spots."""

import re
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from analysis.sn_curves import ENVIRONMENTS
from app.site.site_checks import Problem
from app.usecases import ledger
from riser import tags
from riser.words import joined, say
from ui.desktop.desk import Desk
from ui.desktop.screens.setup.part import RiserPart, cell_of, under
from ui.desktop.widgets.basics import STRETCH, Label, Notice, button, column, hint, row
from ui.desktop.widgets.dialogs import choose_file
from ui.desktop.widgets.forms import Document, Form, NumberField, number_text, typed_number
from ui.desktop.widgets.grid import Grid, GridColumn
from ui.desktop.widgets.pickers import DateField

_NEW = {"curve": "D", "environment": "cp", "scf": 1}


def _text_of(table: Sequence[Sequence[float]]) -> str:
    return "; ".join(f"{number_text(period_s)}: {number_text(gain)}" for period_s, gain in table)


def _table_of(text: str) -> list[list[object]]:
    pairs = (re.split(r"[:\s]+", pair.strip()) for pair in text.split(";") if pair.strip())
    return [[typed_number(cell) for cell in pair] for pair in pairs]


class FatiguePart(RiserPart):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.form = Form(
            ("installed", say("Installed on"), DateField()),
            ("design_life_years", say("Design life"), NumberField(), say("years")),
            ("dff", say("Design fatigue factor"), NumberField(10)),
            ("visit_every_days", say("A visit is due every"), NumberField(182), say("days")),
        )
        usual = (*reversed(tags.ANGLES), *tags.LOADS)
        sources = {None: say("the gauges")} | {tag.name: tag.label for tag in (*usual, *tags.TAGS.values())}
        self.grid = Grid(
            [
                GridColumn("name", say("Hot spot"), text=True, width=130),
                GridColumn("curve", say("S-N curve"), text=True),
                GridColumn("environment", say("Environment"), choices=ENVIRONMENTS, width=190),
                GridColumn("scf", "SCF", width=50),
                GridColumn("thickness_mm", say("Thickness, mm")),
                GridColumn("tag", say("Stress from"), choices=sources, width=150),
                GridColumn("transfer", say("Transfer table"), text=True),
            ]
        )
        self.notice = Notice()
        advice = say(
            "The curve is a DNV class, or m,log a,k,m2,knee. Away from the gauges, choose a variable and "
            "give a table of period in s and MPa for each of its units, such as 6: 30; 16: 10."
        )
        buttons = row(
            button(say("Add a row"), lambda: self.grid.add(_NEW)),
            button(say("Remove the row"), self.grid.remove_current),
            button(say("Import the row's table…"), lambda: choose_file(self, self.import_table)),
            STRETCH,
        )
        heading = Label(say("Hot spots"), "heading")
        self.setLayout(
            column(self.form, heading, hint(advice), (self.grid, 1), self.notice, buttons, margin=12)
        )

    def put(self, riser: Document) -> None:
        basis = riser.get("fatigue")
        self.form.put(basis and basis | {"installed": str(basis["installed"])})
        spots = riser.get("hot_spot", ())
        self.grid.put([spot | {"transfer": _text_of(spot.get("transfer") or ())} for spot in spots])

    def store(self, riser: Document) -> None:
        riser["fatigue"] = self.form.get() or None
        riser["hot_spot"] = self.grid.get()
        for spot in riser["hot_spot"]:
            if "transfer" in spot:
                spot["transfer"] = _table_of(spot["transfer"])

    def import_table(self, path: Path) -> None:
        def take(table: list[list[float]]) -> None:
            if self.grid.currentRow() < 0:
                self.grid.add(_NEW | {"name": path.stem, "tag": "TOP_PITCH"})
                self.grid.setCurrentCell(self.grid.rowCount() - 1, 0)
            self.grid.cell(self.grid.currentRow(), "transfer").setText(_text_of(table))
            self.notice.set(say("Read {} periods. Check the variable, and save.", len(table)))

        work = partial(ledger.read_transfer_table, self.desk.session, path)
        self.desk.worker.run(self, work, take, self.notice.fail)

    def show_problems(self, problems: Sequence[Problem]) -> list[Problem]:
        own, others = under(self.form.show_problems(problems, ("fatigue",)), "hot_spot")
        titles = {each.key: each.title for each in self.grid.columns}
        cells = []
        lines = []
        for problem in own:
            index, key = cell_of(problem)
            place = ""
            if index is not None:
                cells.append((index, key))
                place = say("Row {}", index + 1)
            lines.append(joined(": ", [place, titles.get(key, ""), problem.reason]))
        self.grid.mark(cells)
        self.notice.set(joined("\n", lines[:4]), "error")
        return others
