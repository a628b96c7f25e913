"""The table under History's plots: each variable at the pointer, or at two cursors and between them."""

import math

from app.history.statistics import Statistics
from riser import tags
from riser.envelope import Envelope
from riser.words import joined, say
from ui.desktop.screens.history.details import Details
from ui.desktop.widgets.pickers import Trace
from ui.desktop.widgets.table import ListTable
from ui.desktop.widgets.trends import Trends

_STATISTICS = (say("Lowest"), say("Mean"), say("Highest"), say("Seconds with data"))
_ROWS_IN_VIEW = 4


class Figures(ListTable):
    def __init__(self, trends: Trends) -> None:
        super().__init__((say("Variable"), say("At the cursor"), *_STATISTICS), wide=0)
        self._trends = trends

    def show_at(self, details: Details, pointed_s: float, cursors_s: tuple[float, float] | None) -> None:
        traces = self._trends.traces
        rows = []
        for trace in traces:
            envelope = self._trends.envelopes.get(trace)
            if cursors_s:
                at = _between(trace, envelope, *cursors_s)
            else:
                at = [_span_at(trace, envelope, pointed_s)]
            name = say("{}, {}", self._trends.name_of(trace), tags.shown(trace[1]).unit)
            rows.append((name, *at, *_statistics(trace, details.statistics.get(trace))))
        moments = ("A", "B", "B − A") if cursors_s else (say("At the cursor"),)
        self.put(rows, header=(say("Variable"), *moments, *_STATISTICS))
        self.setFixedHeight(30 + 25 * min(_ROWS_IN_VIEW, max(1, len(traces))))


def _text(trace: Trace, value: float) -> str:
    return "–" if math.isnan(value) else tags.shown(trace[1]).text(value)


def _step_at(envelope: Envelope | None, time_s: float) -> list[float] | None:
    """Its min, max, sum and count."""
    if envelope is None or math.isnan(time_s):
        return None
    step = int((time_s - envelope.start_s) // envelope.step_s)
    return list(envelope.table[step]) if 0 <= step < len(envelope.table) else None


def _span_at(trace: Trace, envelope: Envelope | None, time_s: float) -> str:
    step = _step_at(envelope, time_s)
    return joined(" … ", dict.fromkeys(_text(trace, value) for value in step[:2])) if step else ""


def _mean_at(trace: Trace, envelope: Envelope | None, time_s: float) -> float:
    low, high, total, count = _step_at(envelope, time_s) or (0, 0, 0, 0)
    across_north = tags.TAGS[trace[1]].circular and high - low > 180
    return math.nan if across_north or not count else total / count


def _between(trace: Trace, envelope: Envelope | None, a_s: float, b_s: float) -> list[str]:
    at_a = _mean_at(trace, envelope, a_s)
    at_b = _mean_at(trace, envelope, b_s)
    change = at_b - at_a
    if tags.TAGS[trace[1]].circular:
        change = (change + 180) % 360 - 180
    return [_text(trace, value) for value in (at_a, at_b, change)]


def _statistics(trace: Trace, found: Statistics | None) -> list[str]:
    if found is None:
        return [""] * len(_STATISTICS)
    return [*(_text(trace, value) for value in (found.low, found.mean, found.high)), str(found.count)]
