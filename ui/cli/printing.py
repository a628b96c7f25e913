"""A report in the terminal, as text or as JSON."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import TYPE_CHECKING

import click

from riser.words import local, tr
from ui.cli.shared import plain, say_all

if TYPE_CHECKING:
    from riser.report import Report, Table


def use_language(language: str) -> None:
    if language != "en":
        from ui.desktop.language import use

        use(language)


def print_report(report: Report, *, as_json: bool) -> None:
    from riser.report import SIMULATED
    from riser.report_units import in_readers_units

    if as_json:
        click.echo(json.dumps(report.data, indent=2, allow_nan=False))
        return
    report = in_readers_units(report)
    if report.simulated:
        say_all([local(SIMULATED)])
    if verdict := report.verdict:
        say_all([local(verdict.headline).upper(), *map(local, verdict.reasons)])
        say_all([tr("Open item") + f": {local(item)}" for item in verdict.open_items] + [""])
    _print_items([report.heading])
    for section in report.sections:
        if section.title:
            say_all(["", local(section.title).upper()])
        _print_items(section.items)


def _print_items(items: Iterable[object]) -> None:
    """Plots are only for files and screens."""
    from riser.report import Table

    for item in items:
        if isinstance(item, str):
            say_all([local(item)])
        elif isinstance(item, Table) and item.rows:
            say_all([*_lines_of(item), ""])


def _lines_of(table: Table) -> list[str]:
    from riser.report import shown

    cells = [[plain(shown(cell)) for cell in row] for row in (table.header, *table.rows) if row]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]
