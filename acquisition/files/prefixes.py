"""The time in a logger's prefix, whatever else stands there: brackets, a port's name, a counter."""

import re
from collections.abc import Iterator
from contextlib import suppress

import numpy as np
import polars as pl

from acquisition.files.formats import Job
from acquisition.files.lines import IS_GPS, sentences_in
from acquisition.files.reading import NO_TIME, Doubt, FileReport
from acquisition.files.stream_clock import StreamClock
from acquisition.files.times import DATE_ORDERS, TimeReader
from acquisition.files.written_times import times_within
from acquisition.files.zones import stated_zone
from riser.words import say

_COUNT = r"(?:^|[^0-9.])([1-4][0-9]{9}(?:[0-9]{3}){0,3}(?:[.,][0-9]+)?)(?:$|[^0-9])"
# Not any three letters, as in a heading: a prefix may name its sensor, such as HDT.
_ZONE_NAME = r"\b(?:GPST|LOCAL|LT|BRS?T|[CEW]ES?T|BST|[ECMPA][SD]T|WAT|SGT|AWST)\b"
_SAMPLE_LINES = 300


def prefix_times(prefixes: pl.Series) -> pl.Series:
    """As text; null where a prefix holds none."""
    text = prefixes.str.strip_chars(' ,;\t"[]')
    if text.str.contains("^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9:.]+Z?$").all():
        return text
    if (text == "").all():
        return text.clear(len(text))
    return times_within(text).fill_null(text.str.extract(_COUNT))


def prefix_clock(job: Job, frame: pl.DataFrame) -> TimeReader:
    """`frame` is the first sentences that have times in their prefixes."""

    def ahead() -> Iterator[pl.Series]:
        for chunk in job.chunks():
            yield prefix_times(sentences_in(chunk, FileReport(job.report.name))["prefix"]).drop_nulls()

    named = re.search(_ZONE_NAME, frame["prefix"][0].upper())
    zone = stated_zone(named[0], [], "", job.report.name) if named and not job.options.zone else ""
    gps = frame.head(100 * _SAMPLE_LINES).filter(IS_GPS).head(_SAMPLE_LINES)
    try:
        clock = TimeReader.of(ahead, job.options, job.report.name, zone=zone)
    except Doubt:
        # The GPS sentences in the stream may know the date.
        leads_s = {order: _lead_s(job, gps, TimeReader(order)) for order in DATE_ORDERS}
        order = next((order for order, lead_s in leads_s.items() if abs(lead_s) < 15 * 3600), None)
        if order is None:
            raise
        clock = TimeReader.of(ahead, job.options, job.report.name, order, zone)
    lead_s = _lead_s(job, gps, TimeReader(clock.date_order, clock.zone))
    if 5 < abs(lead_s) < 366 * 86_400:
        job.report.note(
            say(
                "The prefixes were used, but they are {:+.0f} s from the log's GPS time. Check their zone.",
                lead_s,
            )
        )
    return clock


def _lead_s(job: Job, gps: pl.DataFrame, clock: TimeReader) -> float:
    """How far these sentences' prefixes are ahead of the times that they state; NaN if that is not known."""
    if not len(gps):
        return np.nan
    known_us = StreamClock(job.computer_s).times_us(
        gps.select("row", "body").iter_rows(), gps["row"].to_numpy()
    )
    with suppress(Doubt):
        stated_us = clock.read(prefix_times(gps["prefix"]))
        both = (known_us != NO_TIME) & (stated_us != NO_TIME)
        if both.any():
            return float(np.median(stated_us[both] - known_us[both])) / 1e6
    return np.nan
