"""Every format's times, once read: whether a campaign could have them, their span and their rate."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from acquisition.files.formats import Job
from acquisition.files.reading import Doubt, FileReport, Readings
from acquisition.sentences.gps import DAY_S, ROLLOVER_S
from riser.times import readable
from riser.words import joined, say

ODD_DATES = ("keep", "skip", "rollover")
_US = 1_000_000
_EARLIEST_S = 978_307_200  # 2001: clocks that were never set start in 1970, 1980, 1990 or 2000
_MOST_AHEAD_S = 2 * 365 * DAY_S  # the computer's clock may be wrong too. A wrong epoch adds 4 years or more
_LATEST_S = 7_258_118_400  # 2200
_RATE_ROWS = 2000


def believable(parts: Iterable[Readings], job: Job) -> Iterator[Readings]:
    """Dates that no campaign could have are asked about, and then kept, left out or moved."""
    choice = job.options.odd_dates
    skipped = 0
    for part in parts:
        if choice == "rollover":
            part = _rolled_over(part, job)
        seconds = part.times_us // _US
        if choice == "keep":
            odd = (seconds < 0) | (seconds >= _LATEST_S)
        else:
            odd = (seconds < _EARLIEST_S) | (seconds > job.computer_s + _MOST_AHEAD_S)
        if odd.any() and not choice:
            raise Doubt(
                say(
                    "{} has readings dated {}, which no campaign could have. Say what to do with such dates "
                    "(--odd-dates keep or skip), or what the file's times count from (--epoch).",
                    job.report.name,
                    np.datetime_as_string(np.datetime64(int(seconds[odd][0]), "s"), "D"),
                ),
                "odd_dates",
            )
        if odd.any():
            skipped += int(odd.sum())
            part = Readings(part.times_us[~odd], {tag: values[~odd] for tag, values in part.columns.items()})
        yield part
    if skipped:
        job.report.rejected += skipped
        job.report.note(say("Left out for a date that no campaign could have: {} {row|rows}.", skipped))


def _rolled_over(part: Readings, job: Job) -> Readings:
    """To the latest date, by steps of 1024 weeks, that is not in the future."""
    missed = np.maximum((int(job.computer_s) + DAY_S - part.times_us // _US) // ROLLOVER_S, 0)
    if missed.any():
        note_rollover(int(missed.max()), job.report)
    return replace(part, times_us=part.times_us + missed * ROLLOVER_S * _US)


def note_rollover(missed: int, report: FileReport) -> None:
    report.note(say("The GPS date is {} weeks early (week rollover) and was corrected.", 1024 * missed))


def measured(parts: Iterable[Readings], report: FileReport) -> Iterator[Readings]:
    """Pass the readings on, and put their span and the fastest column's rate in the report."""
    # By a part's first tag: how many steps told its rate, and the rate.
    best: dict[str, tuple[int, float]] = {}
    for part in parts:
        if len(part.times_us) and part.columns:
            first_us = int(part.times_us.min())
            last_us = int(part.times_us.max())
            report.first_us = first_us if report.first_us is None else min(first_us, report.first_us)
            report.last_us = last_us if report.last_us is None else max(last_us, report.last_us)
            tag = next(iter(part.columns))
            best[tag] = max(best.get(tag, (0, 0.0)), _rate_hz(part), key=lambda found: found[0])
            report.rate_hz = max(rate_hz for _, rate_hz in best.values()) or None
        yield part


def _rate_hz(part: Readings) -> tuple[int, float]:
    valid = (~np.isnan(values[:_RATE_ROWS]) for values in part.columns.values())
    steps_us = np.diff(np.unique(part.times_us[:_RATE_ROWS][max(valid, key=np.count_nonzero)]))
    if not len(steps_us):
        return 0, 0.0
    # The mean evens out times that were rounded, and gaps are no part of it.
    usual_us = steps_us[steps_us <= 1.5 * np.sort(steps_us)[(len(steps_us) - 1) // 2]]
    return len(steps_us), float(f"{_US / usual_us.mean():.4g}")


def span_words(report: FileReport) -> str:
    """The first and last times and the rate, or "" where the report has none."""
    if report.first_us is None or report.last_us is None:
        return ""
    span = say("From {} to {} UTC.", readable(report.first_us // _US), readable(report.last_us // _US))
    if not report.rate_hz:
        return span
    if report.rate_hz >= 0.9995:
        return joined(" ", [span, say("Rate: {:g} Hz.", float(f"{report.rate_hz:.3g}"))])
    return joined(" ", [span, say("Rate: a reading every {:g} s.", float(f"{1 / report.rate_hz:.3g}"))])
