"""A transfer table fitted from a full riser's own angles and gauges."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from analysis import transfer_fit
from analysis.pace import Pace
from analysis.transfer_fit import WINDOW_S, Fit
from app.ledger.counting import Stress, needs_of, stress_of
from app.ledger.spots import POINTS, Source
from app.reports.fatigue import LINEAR
from app.reports.interval import Interval
from app.reports.visits import evenly
from riser import tags
from riser.errors import Cancelled, Refusal
from riser.report import Plot, Report, Section, Series, Table, Value, Verdict, rounded
from riser.samples import Block, Floats
from riser.screening.marks import trusted
from riser.words import say
from storage import history
from storage.database import StorageError

TILTS = ("TOP_PITCH", "TOP_ROLL")
_MOST_HOURS = 48  # evenly spread over a longer interval


@dataclass(frozen=True)
class _Candidate:
    tag: str
    angle_deg: float  # of the point with the largest stress
    fit: Fit


def _best_fit(interval: Interval, names: Sequence[str]) -> _Candidate:
    if interval.riser.pipe is None:
        raise Refusal(say("{} has no strain gauges.", interval.riser.title))
    candidates = []
    refusals = []
    for name in names:
        try:
            candidates.append(_fit(interval, name))
        except (Cancelled, StorageError):
            raise
        except Refusal as refusal:
            refusals.append(refusal)
    if not candidates:
        raise refusals[0]
    best = max(candidates, key=lambda each: (not each.fit.objection, each.fit.coherence))
    if best.fit.objection:
        raise Refusal(say("The data does not support a fit from {}. {}", best.tag, best.fit.objection))
    return best


def fit_report(interval: Interval, tag: str | None) -> Report:
    """By default, from the tilt that fits best."""
    best = _best_fit(interval, [tag] if tag else TILTS)
    fit = best.fit
    periods_s, gains = np.array(fit.table).T
    rows: list[list[Value]] = [
        [*row, rounded(c, 2)] for row, c in zip(fit.table, fit.coherences, strict=True)
    ]
    reasons = [
        say("From {} to the stress at the gauges, {:g}° from pair 1.", best.tag, best.angle_deg),
        say("The coherence is {:.2f}, over {:.0f} minutes.", fit.coherence, fit.fitted_s / 60),
        say(
            "On {:.0f} minutes left out of the fit, the stress range is off by {:+.1%}.",
            fit.tested_s / 60,
            fit.error,
        ),
    ]
    caution = say(
        "It holds at the top of this riser, in these seas. Use it only on a riser of the same design."
    )
    data = {
        "tag": best.tag,
        "angle_deg": best.angle_deg,
        "transfer": [list(row) for row in fit.table],
        "coherences": list(fit.coherences),
        "coherence": fit.coherence,
        "held_out_error": fit.error,
        "fitted_s": fit.fitted_s,
        "held_out_s": fit.tested_s,
        "basis": "inferred",
    }
    items: list[Table | Plot | str] = [
        Plot(say("Gain"), say("Period, s"), say("MPa a unit"), [Series("", periods_s, gains, "points")]),
        Plot(
            say("Coherence"),
            say("Period, s"),
            "",
            [Series("", periods_s, np.array(fit.coherences), "points")],
        ),
        Table((say("Period, s"), say("MPa a unit"), say("Coherence")), rows),
        LINEAR,
    ]
    section = Section(say("Transfer table"), items, data)
    verdict = Verdict(say("The data supports this fit"), "good", reasons, [caution])
    return interval.report(section.title, [section], None, verdict)


def _fit(interval: Interval, tag: str) -> _Candidate:
    with interval.session.station.database.read() as connection:
        hours = history.hours_with_data(connection, interval.riser.number, interval.start_s, interval.end_s)
    sources = Source(tag, ((1.0, 1.0),)), Source()
    needs = [name for source in sources for name in needs_of(source)]
    windows: dict[float, list[Floats]] = {}  # by step: the tag's row, then a row for each point
    for block in interval.blocks([*needs, tags.SCREENED], fast=True, hours=evenly(hours, _MOST_HOURS)):
        readings, stress = (_series(interval, block, source) for source in sources)
        if readings and stress:
            step_s = max(float(f"{np.median(each.covers_s):.2g}") for each in (readings, stress))
            windows.setdefault(step_s, []).extend(_windows(readings, stress, step_s))
    step_s, found = max(windows.items(), key=lambda item: len(item[1]), default=(1.0, []))
    point = int(sum((each[1:].var(axis=1) ** 2 for each in found), np.zeros(POINTS)).argmax())
    inputs = [each[0] for each in found]
    stresses = [each[1 + point] for each in found]
    return _Candidate(tag, point * 360 / POINTS, transfer_fit.fit(inputs, stresses, step_s))


def _series(interval: Interval, block: Block, source: Source) -> Stress | None:
    return stress_of(interval.with_epochs(trusted(block), needs_of(source)[0]), source, Pace())


def _windows(readings: Stress, stress: Stress, step_s: float) -> Sequence[Floats]:
    """Both on one even grid, wherever neither has a gap."""
    length = round(WINDOW_S / step_s)
    found = []
    for first, second in product(_long_stretches(readings), _long_stretches(stress)):
        start_s = max(first[0], second[0])
        shared_s = min(first[-1], second[-1]) - start_s + step_s
        for index in range(int(shared_s // (length * step_s))):
            times_s = start_s + step_s * (index * length + np.arange(length))
            rows = [np.interp(times_s, stress.times_s, row) for row in stress.mpa]
            found.append(np.array([np.interp(times_s, readings.times_s, readings.mpa[0]), *rows]))
    return found


def _long_stretches(series: Stress) -> list[Floats]:
    """The times of each that may hold a window."""
    return [each for each in np.split(series.times_s, series.starts[1:]) if np.ptp(each) >= WINDOW_S / 2]
