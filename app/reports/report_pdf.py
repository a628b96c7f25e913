"""A report as PDF."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, zip_longest
from typing import Any, BinaryIO
from xml.sax.saxutils import escape

import numpy as np
from reportlab import platypus
from reportlab.graphics.shapes import Circle, Drawing, Line, PolyLine, Rect, String
from reportlab.lib import colors
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth

from riser.habits import date_form
from riser.report import SIMULATED, Plot, Report, Series, Table, Verdict, shown
from riser.samples import Floats
from riser.times import to_datetime
from riser.words import figure, local, say

_MARGIN = 45
_PLOT_HEIGHT = 165
_WIDTH = A4[0] - 2 * _MARGIN - 12
_INKS = [colors.HexColor(code) for code in ("#1F5F99", "#B5651D", "#2E7D5B")]
_GRID = colors.HexColor("#D5D9DE")
_BODY = ParagraphStyle("body", fontName="Helvetica", fontSize=8.5, leading=11)
_BOLD = ParagraphStyle("bold", _BODY, fontName="Helvetica-Bold")
_FLAGGED = ParagraphStyle("flagged", _BOLD, textColor=colors.HexColor("#B3261E"))
_TITLE = ParagraphStyle("title", _BOLD, fontSize=18, leading=22, spaceAfter=8)
_HEADING = ParagraphStyle("heading", _BOLD, fontSize=12, leading=15, spaceBefore=12, spaceAfter=4)
_ALARMING = ParagraphStyle("alarming", _HEADING, textColor=_FLAGGED.textColor)
_TIME_STEPS_S = (
    1,
    5,
    10,
    30,
    60,
    120,
    300,
    600,
    1800,
    3600,
    7200,
    21_600,
    43_200,
    *(86_400 * d for d in (1, 2, 7, 14, 30, 91, 365, 3650, 36_500)),
)


def write_pdf(report: Report, file: BinaryIO) -> None:
    story = [_text(report.title, _TITLE), *_verdict(report.verdict), *_table(report.heading)]
    for section in report.sections:
        if len(report.sections) > 1:
            story += [platypus.CondPageBreak(110), _text(section.title, _HEADING)]
        story += _items(section.items)

    def footer(canvas: Any, document: Any) -> None:
        canvas.setFont("Helvetica", 7)
        about = [shown(row[1]) for row in report.heading.rows[:2]]
        canvas.drawString(_MARGIN + 6, 25, " · ".join(["RRMS", local(report.title), *about]))
        canvas.drawRightString(A4[0] - _MARGIN - 6, 25, str(document.page))
        if report.simulated:
            canvas.setFont("Helvetica-Bold", 10)
            canvas.setFillColor(_FLAGGED.textColor)
            canvas.drawCentredString(A4[0] / 2, A4[1] - 30, local(SIMULATED))

    margins = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), _MARGIN)
    platypus.SimpleDocTemplate(file, pagesize=A4, title=local(report.title), author="RRMS", **margins).build(
        story, footer, footer
    )


def _items(items: Sequence[Table | Plot | str]) -> Iterator[Any]:
    for plots, group in groupby(items, key=lambda item: isinstance(item, Plot)):
        if plots:
            yield from _two_abreast([_drawing(item) for item in group if isinstance(item, Plot)])
        else:
            for item in group:
                yield from _table(item) if isinstance(item, Table) else [_text(item, _BODY)]


def _two_abreast(drawings: Sequence[Any]) -> Iterator[Any]:
    for pair in zip_longest(drawings[::2], drawings[1::2], fillvalue=""):
        yield platypus.Table([list(pair)], [_WIDTH / 2] * 2, style=[("LEFTPADDING", (0, 0), (-1, -1), 0)])


def _verdict(verdict: Verdict | None) -> list[Any]:
    if verdict is None:
        return []
    story = [_text(verdict.headline, _ALARMING if verdict.tone == "bad" else _HEADING)]
    story += [_text(reason, _BODY) for reason in verdict.reasons]
    if verdict.open_items:
        story += [platypus.Spacer(0, 6), _text(say("Open items"), _BOLD)]
        story += [_text(say("{}. {}", i, item), _BODY) for i, item in enumerate(verdict.open_items, start=1)]
    return [*story, platypus.Spacer(0, 10)]


def _text(value: Any, style: Any) -> Any:
    return platypus.Paragraph(escape(shown(value)), style)  # a name is never markup


def _table(table: Table) -> list[Any]:
    if not table.rows:
        return []
    cells = [
        [_text(cell, _FLAGGED if i in table.flagged else _BODY) for cell in row]
        for i, row in enumerate(table.rows)
    ]
    weights = np.array(
        [min(60, max(len(shown(cell)) for cell in column)) + 5.0 for column in zip(*table.rows, strict=True)]
    )
    if table.header:
        cells.insert(0, [_text(cell, _BOLD) for cell in table.header])
        weights = np.maximum(
            weights, [max(map(len, local(text).split() or [""])) + 5 for text in table.header]
        )
    style = [
        ("LINEBELOW", (0, 0), (-1, -1), 0.4, _GRID),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("LEFTPADDING", (0, 0), (-1, -1), 0),
    ]
    least = np.array([_longest_word(column) for column in zip(*cells, strict=True)])
    wanted = np.maximum(weights / weights.sum() * _WIDTH - least, 0) + 0.01
    widths = (least + wanted / wanted.sum() * (_WIDTH - least.sum())).tolist()
    if least.sum() > _WIDTH:
        widths = (least / least.sum() * _WIDTH).tolist()
    return [
        platypus.Table(cells, widths, style=style, repeatRows=int(bool(table.header))),
        platypus.Spacer(0, 8),
    ]


def _longest_word(paragraphs: Iterable[Any]) -> float:
    """With the cell's padding. A longer one than a column should be, such as a path, may be broken."""
    return float(min(130, max(each.minWidth() for each in paragraphs)) + 7)


def _scale(values: Floats, times: bool) -> tuple[float, float, list[tuple[float, str]]]:
    """The ends of an axis, and its ticks."""
    low = float(np.nanmin(values))
    high = float(np.nanmax(values))
    pad = 0.04 * (high - low)
    if not pad:
        pad = 1 if times or not low else 0.01 * abs(low)
    low = low - pad
    high = high + pad
    power = 10.0 ** math.floor(math.log10((high - low) / 5))
    steps = _TIME_STEPS_S if times else [power * n for n in (1, 2, 5, 10)]
    most_ticks = 4 if times else 6
    step = next((each for each in steps if (high - low) / each <= most_ticks), high - low)
    ticks = [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]
    if times:
        form = date_form(_time_form(step))
        return low, high, [(tick, to_datetime(tick).strftime(form)) for tick in ticks]
    return low, high, [(tick, figure(tick, ".6g")) for tick in ticks]


def _time_form(step_s: float) -> str:
    if step_s < 60:
        return "%H:%M:%S"
    return "%m-%d %H:%M" if step_s < 86_400 else "%Y-%m-%d"


def _drawing(plot: Plot) -> Any:
    left = 42
    bottom = 26
    right = _WIDTH / 2 - 14
    top = _PLOT_HEIGHT - 28
    bars = [series for series in plot.series if series.style == "bars"]
    reach = [series.x + side * 0.4 * np.diff(series.x).min() for series in bars for side in (-1, 1)]
    every_x = [series.x for series in plot.series] + reach
    every_y = [series.y for series in plot.series]
    if bars:  # they stand on zero
        every_y.append(np.zeros(1))
    x_low, x_high, x_ticks = _scale(np.concatenate(every_x), times=not plot.x_label)
    y_low, y_high, y_ticks = _scale(np.concatenate(every_y), times=False)

    def at(x: Any, y: Any) -> tuple[Any, Any]:
        across = (x - x_low) / (x_high - x_low)
        up = (y - y_low) / (y_high - y_low)
        return left + across * (right - left), bottom + up * (top - bottom)

    def label(
        x: float,
        y: float,
        text: str,
        anchor: str,
        font: str = "Helvetica",
        size: float = 6.5,
        ink: Any = colors.black,
    ) -> None:
        drawing.add(String(x, y, local(text), fontName=font, fontSize=size, textAnchor=anchor, fillColor=ink))

    drawing = Drawing(_WIDTH / 2, _PLOT_HEIGHT)
    for value, text in x_ticks:
        drawing.add(Line(at(value, 0)[0], bottom, at(value, 0)[0], top, strokeColor=_GRID, strokeWidth=0.3))
        label(at(value, 0)[0], bottom - 9, text, "middle")
    for value, text in y_ticks:
        drawing.add(Line(left, at(0, value)[1], right, at(0, value)[1], strokeColor=_GRID, strokeWidth=0.3))
        label(left - 3, at(0, value)[1] - 2, text, "end")
    drawing.add(
        Rect(
            left, bottom, right - left, top - bottom, fillColor=None, strokeColor=colors.grey, strokeWidth=0.4
        )
    )
    label(0, top + 16, plot.title, "start", "Helvetica-Bold", 8.5)
    label(0, top + 5, plot.y_label, "start")
    label((left + right) / 2, bottom - 19, plot.x_label or "UTC", "middle")
    inked = list(zip(plot.series, _INKS, strict=False))
    for series, ink in inked:
        for mark in _marks(series, *at(series.x, series.y), at(0, 0)[1], ink):
            drawing.add(mark)
    key_end = right
    for series, ink in reversed(inked):
        label(key_end, top + 5, series.name, "end", ink=ink)
        key_end -= stringWidth(local(series.name), "Helvetica", 6.5) + 10
    return drawing


def _marks(series: Series, x: Floats, y: Floats, zero: float, ink: Any) -> Iterator[Any]:
    present = np.flatnonzero(~np.isnan(x + y))
    if series.style == "bars":
        width = 0.7 * np.diff(x).min()
        yield from (
            Rect(x[i] - width / 2, zero, width, y[i] - zero, fillColor=ink, strokeColor=None) for i in present
        )
    elif series.style == "points":
        yield from (Circle(x[i], y[i], 2.5, fillColor=ink, strokeColor=None) for i in present)
    elif len(present):
        after_gaps = np.flatnonzero(np.diff(present) > 1) + 1
        for run in np.split(present, after_gaps):
            points = np.column_stack([x[run], y[run]]).ravel().tolist()
            if len(run) == 1:  # a line from the point to itself draws a dot
                points += points
            dashes = [3, 2] if series.style == "dashed" else None
            yield PolyLine(
                points,
                strokeColor=ink,
                strokeWidth=0.6,
                strokeLineCap=1,
                strokeLineJoin=1,
                strokeDashArray=dashes,
            )
