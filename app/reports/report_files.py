"""A report as a file."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, BinaryIO

from riser import habits
from riser.errors import Refusal
from riser.report import SIMULATED, Plot, Report, Table, Value, finite, verdict_table
from riser.report_units import in_readers_units
from riser.words import local, say, tr
from storage.files import replacing
from storage.workbooks import workbook


def write(report: Report, path: Path) -> None:
    if path.suffix.lower() not in (".pdf", ".xlsx"):
        raise Refusal(say("Cannot write {}: name the file .pdf or .xlsx.", path.name))
    report = in_readers_units(report)
    with replacing(path) as scratch, scratch.open("wb") as file:
        if path.suffix.lower() == ".xlsx":
            _workbook(report, file)
        else:
            from app.reports.report_pdf import write_pdf

            write_pdf(report, file)


def _workbook(report: Report, file: BinaryIO) -> None:
    """A sheet for each section, with charts drawn from the numbers on a last sheet."""
    with workbook(file, in_memory=True) as book:
        bold = book.add_format({"bold": True})
        flagged = book.add_format({"bold": True, "font_color": "#B3261E"})
        sheets = [book.add_worksheet(_sheet_name(section.title)) for section in report.sections]
        numbers = book.add_worksheet(tr("Plot data"))
        column = 0
        if report.simulated:
            numbers.set_header("&C" + local(SIMULATED))
        for sheet, section in zip(sheets, report.sections, strict=True):
            sheet.set_column(0, 0, 46)
            sheet.set_column(1, 8, 20)
            _row(sheet, 0, [section.title], bold)
            if report.simulated:
                _row(sheet, 1, [SIMULATED], flagged)
                sheet.set_header("&C" + local(SIMULATED))
            r = 2
            opening = [verdict_table(report.verdict)] if report.verdict and sheet is sheets[0] else []
            for item in (*opening, report.heading, *section.items):
                if isinstance(item, Table):
                    if item.header:
                        _row(sheet, r, item.header, bold)
                        r += 1
                    for i, cells in enumerate(item.rows):
                        _row(sheet, r + i, cells, flagged if i in item.flagged else None)
                    r += len(item.rows) + 1
                elif isinstance(item, Plot):
                    sheet.insert_chart(r, 0, _chart(book, item, numbers, column), {"x_scale": 1.6})
                    r += 16
                    column += 2 * len(item.series)
                else:
                    _row(sheet, r, [item], None)
                    r += 1


def _sheet_name(title: str) -> str:
    """A title may hold a user's text, and Excel forbids some characters."""
    return re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", local(title))[:31].strip("' ")


def _row(sheet: Any, r: int, cells: Sequence[Value], style: Any, first: int = 0) -> None:
    for c, cell in enumerate(cells, start=first):
        if isinstance(cell, str):
            sheet.write_string(r, c, local(cell), style)
        elif finite(cell) is not None:
            sheet.write_number(r, c, cell, style)


def _chart(book: Any, plot: Plot, numbers: Any, column: int) -> Any:
    bars = plot.series[0].style == "bars"
    chart = book.add_chart({"type": "column"} if bars else {"type": "scatter", "subtype": "straight"})
    date = ("dd/mm/yyyy" if habits.in_use().brazilian else "yyyy-mm-dd") + " hh:mm:ss"
    for series in plot.series:
        x = series.x if plot.x_label else series.x / 86_400 + 25_569
        numbers.set_column(column, column + 1, 20)
        _row(numbers, 0, [plot.title, series.name], None, column)
        _row(numbers, 1, [plot.x_label or "UTC", plot.y_label], None, column)
        style = None if plot.x_label else book.add_format({"num_format": date})
        for r, (x_value, y_value) in enumerate(zip(x.tolist(), series.y.tolist(), strict=True), start=2):
            _row(numbers, r, [x_value], style, column)
            _row(numbers, r, [y_value], None, column + 1)
        chart.add_series(
            {
                "name": local(series.name or plot.title),
                "categories": [numbers.name, 2, column, len(x) + 1, column],
                "values": [numbers.name, 2, column + 1, len(x) + 1, column + 1],
                "line": {"width": 1, "dash_type": "dash" if series.style == "dashed" else "solid"},
            }
            | ({"marker": {"type": "circle"}} if series.style == "points" else {})
        )
        column += 2
    chart.set_title({"name": local(plot.title), "name_font": {"size": 11}})
    chart.set_x_axis(
        {"name": local(plot.x_label) or "UTC", "label_position": "low"}
        | ({} if plot.x_label else {"num_format": date})
    )
    chart.set_y_axis({"name": local(plot.y_label)})
    chart.set_legend({"none": len(plot.series) == 1})
    return chart
