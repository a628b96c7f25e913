"""The time of a dump's readings: their logger's prefix if they have one, or else the stream's GPS."""

from collections.abc import Iterator

import numpy as np
import polars as pl

from acquisition.files.formats import Job
from acquisition.files.lines import IS_GPS
from acquisition.files.prefixes import prefix_clock, prefix_times
from acquisition.files.reading import NO_TIME, Doubt, Micros, Readings
from acquisition.files.span import note_rollover
from acquisition.files.stream_clock import StreamClock
from acquisition.files.stream_dating import Dated, Rows, StreamDater, Ticks
from acquisition.files.times import TimeReader, note_times
from acquisition.sentences.gps import ROLLOVER_S
from riser.samples import Flags, Floats, reasons
from riser.times import readable
from riser.words import say

Found = tuple[pl.DataFrame, dict[str, Floats]]  # the lines that gave readings, and those readings
Tags = tuple[str, ...]


class DumpTimes:
    def __init__(self, job: Job) -> None:
        self._job = job
        self._report = job.report
        self._clock: TimeReader | None = None
        self._stream = StreamClock(job.computer_s)
        self._daters: dict[Tags, StreamDater] = {}
        self._counted = 0

    def dated(self, frame: pl.DataFrame, found: list[Found]) -> Iterator[Readings]:
        """`frame` is a chunk's sentences, and `found` what each sensor made of them."""
        if not found and not self._daters and self._clock is None and (frame["prefix"] != "").all():
            return  # no doubt about its prefixes should hide that nothing in it is for the masks
        prefixed, times_us = self._by_prefix(frame)
        waiting: dict[Tags, tuple[Rows, Floats]] = {}
        for lines, columns in found:
            rows = lines["row"].to_numpy()
            places = np.searchsorted(frame["row"].to_numpy(), rows)
            own = prefixed[places]
            if own.any():
                self._reject_prefixes(lines.filter(own & (times_us[places] == NO_TIME)))
                yield Readings(times_us[places][own], {tag: v[own] for tag, v in columns.items()}).timed()
            if not own.all():
                waiting |= _by_sentence(rows[~own], {tag: v[~own] for tag, v in columns.items()})
        if prefixed.all() and not self._daters:
            self._stream.last_s = np.nan  # it is not followed here, so it must not be relied on later
            return
        gps = frame.filter(IS_GPS)
        ticks = self._stream.ticks(zip(gps["row"].to_list(), gps["body"].to_list(), strict=True))
        yield from self._by_stream(waiting, ticks, last=False)

    def finish(self) -> Iterator[Readings]:
        yield from self._by_stream({}, self._stream.ticks([]), last=True)
        report = self._report
        if self._stream.rollovers:
            note_rollover(self._stream.rollovers, report)
        if self._counted:
            report.note(
                say(
                    "Where GPS was silent, {} {reading was|readings were} dated by {its|their} steady rate.",
                    self._counted,
                )
            )
        if report.undated or self._counted:
            report.note(
                say("{} {reading|readings} could not be dated, and {was|were} left out.", report.undated)
            )
        note_times(self._clock or TimeReader(), report)

    def _by_prefix(self, frame: pl.DataFrame) -> tuple[Flags, Micros]:
        """Which lines have a prefix, and its time. Prefixes that never hold a date are no prefixes."""
        texts = prefix_times(frame["prefix"])
        has_time = texts.is_not_null().to_numpy()
        times_us = np.full(len(frame), NO_TIME)
        if not has_time.any():
            return has_time, times_us
        self._clock = self._clock or prefix_clock(self._job, frame.filter(has_time))
        times_us[has_time] = self._clock.read(texts.drop_nulls())
        return has_time | frame["prefix"].str.contains("[0-9]:[0-9]|[0-9]{10}").to_numpy(), times_us

    def _reject_prefixes(self, lines: pl.DataFrame) -> None:
        clock = self._clock or TimeReader()
        listed = (
            (row, clock.why_not(prefix.strip())) for row, prefix in lines.select("row", "prefix").iter_rows()
        )
        self._report.reject_all(len(lines), listed)
        self._report.undated += len(lines)

    def _by_stream(
        self, waiting: dict[Tags, tuple[Rows, Floats]], ticks: Ticks, *, last: bool
    ) -> Iterator[Readings]:
        for names in waiting:
            self._daters.setdefault(names, StreamDater(len(names)))
        undated: dict[int, bool] = {}  # by row, since one sentence may serve two sensors
        for names, dater in self._daters.items():
            rows, table = waiting.get(names, (np.empty(0, np.int64), np.empty((0, len(names)))))
            dated = dater.feed(rows, table, ticks, last=last)
            self._counted += dated.counted
            self._ask_about_rollover(dated)
            lost = (dated.times_us == NO_TIME) & ~np.isnan(dated.table).all(axis=1)
            undated |= dict(zip(dated.rows[lost].tolist(), dated.has_gps[lost].tolist(), strict=True))
            if len(dated.rows):
                yield Readings(dated.times_us, dict(zip(names, dated.table.T, strict=True))).timed()
        why = {
            True: say("GPS was silent, so its second is not known"),
            False: say("no trusted GPS time precedes it"),
        }
        self._report.reject_all(len(undated), ((row, why[undated[row]]) for row in sorted(undated)))
        self._report.undated += len(undated)

    def _ask_about_rollover(self, dated: Dated) -> None:
        """A log is often imported long after it was made, so the computer's date cannot settle this."""
        known_us = dated.times_us[dated.times_us != NO_TIME]
        if self._job.options.odd_dates or not len(known_us):
            return
        first_s = int(known_us.min()) // 1_000_000
        if missed := max(0, int((self._job.computer_s - first_s) // ROLLOVER_S)):
            raise Doubt(
                say(
                    "{}: its GPS says {}, which after a week rollover would be {}. "
                    "Say what to do with such dates (--odd-dates rollover or keep).",
                    self._report.name,
                    readable(first_s)[:10],
                    readable(first_s + missed * ROLLOVER_S)[:10],
                ),
                "odd_dates",
            )


def _by_sentence(rows: Rows, columns: dict[str, Floats]) -> dict[Tags, tuple[Rows, Floats]]:
    """Roll and pitch may come in separate sentences, each at a rate of its own."""
    table = np.column_stack(list(columns.values()))
    held = np.column_stack([~np.isnan(values) | (reasons(values) != 0) for values in columns.values()])
    if held.all():
        return {tuple(columns): (rows, table)}
    found = {}
    for pattern in np.unique(held, axis=0):
        own = (held == pattern).all(axis=1)
        names = tuple(name for name, is_held in zip(columns, pattern, strict=True) if is_held)
        found[names] = rows[own], table[own][:, pattern]
    return found
