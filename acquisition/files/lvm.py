"""LabVIEW's text measurement files: a header, then segments that each have a header and rows.

A reading's time is its channel's Date and Time, plus X.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import polars as pl

from acquisition.files.chunks import Chunk
from acquisition.files.columns import heading
from acquisition.files.counted_times import ELAPSED, EPOCH_1904_S, Count, as_numbers, whole_us
from acquisition.files.formats import Format, Job
from acquisition.files.layout import value_columns
from acquisition.files.numbers import settle_mark
from acquisition.files.reading import NO_TIME, Micros, Readings
from acquisition.files.times import TimeReader, note_times
from acquisition.files.values import Column, ValueReader
from riser.errors import Refusal
from riser.words import say

_FIRST_LINE = re.compile(rb'\s*"?LabVIEW Measurement')
_X = "X_Value"
_SINCE_1904_S = 2.7e9  # an X this large is a date, not an offset
Names = tuple[tuple[str, str], ...]  # each column's name and unit


@dataclass
class _Segment:
    header: dict[str, list[str]]  # by field: a cell for each channel's column, from the second column on
    names: list[str]
    rows_read: int = 0

    def says(self, key: str, column: int) -> str:
        """With a time column for each channel, a field stands over the values or over their times."""
        cells = ["", *self.header.get(key, [])]
        for place in (column, 1):
            if place < len(cells) and cells[place]:
                return cells[place]
        return ""

    @property
    def columns(self) -> Names:
        units = ["", *self.header.get("Y_Unit_Label", []), *[""] * len(self.names)]
        return tuple(zip(self.names, units, strict=False))


@dataclass
class _Rows:
    """Of one chunk, from segments that have the same columns."""

    segments: list[_Segment] = field(default_factory=list)
    owners: list[int] = field(default_factory=list)  # each row's segment, of those above
    places: list[int] = field(default_factory=list)  # each row's place in its segment
    numbers: list[int] = field(default_factory=list)
    lines: list[str] = field(default_factory=list)

    def add(self, segment: _Segment, number: int, line: str) -> None:
        if not self.segments or self.segments[-1] is not segment:
            self.segments.append(segment)
        self.owners.append(len(self.segments) - 1)
        self.places.append(segment.rows_read)
        self.numbers.append(number)
        self.lines.append(line)
        segment.rows_read += 1


class _Reader:
    def __init__(self, job: Job) -> None:
        self._job = job
        stated = re.search(rb"(?m)^Separator([,;\t])", job.head.data)
        self._delimiter = stated[1].decode() if stated else "\t"
        self._header: dict[str, list[str]] = {}  # the file's fields, and over them the latest segment's
        self._segment: _Segment | None = None
        self._columns: Names = ()
        self._special = False
        self._clock = TimeReader(job.options.date_order, job.options.zone, start=job.options.start)
        self._values: ValueReader | None = None
        self._firsts: dict[str, tuple[int, float]] = {}  # by tag: the first segment's time and X0

    def readings(self) -> Iterator[Readings]:
        report = self._job.report
        for chunk in self._job.chunks():
            self._job.progress(chunk.share)
            for columns, rows in self._sorted_out(chunk).items():
                yield from self._read(columns, rows)
        if self._values is None:
            raise Refusal(say("{} ends within its header.", report.name))
        self._values.note_empty_columns()
        note_times(self._clock, report)
        if self._clock.zoneless and not self._clock.zone:
            report.note(say("LabVIEW writes its computer's local time. If that was not UTC, give the zone."))

    def _sorted_out(self, chunk: Chunk) -> dict[Names, _Rows]:
        found: dict[Names, _Rows] = defaultdict(_Rows)
        lines = chunk.texts()
        for number, line in enumerate(lines, start=chunk.first_line):
            if line.startswith("***") and "_Special***" in line:
                self._special = line.startswith("***Start")
            elif self._special:
                continue
            elif not line.strip(f"{self._delimiter} "):
                if self._segment and line.count(self._delimiter) >= max(1, len(self._segment.names) - 2):
                    self._segment.rows_read += 1  # a row of empty cells still takes its step of time
            elif line[0].isalpha() or line[0] in "*#":
                self._take_field(*(cell.strip() for cell in line.split(self._delimiter)))
            elif chunk.unended and number == chunk.first_line + len(lines) - 1 and _is_cut(lines):
                self._job.report.rows_read += 1
                self._job.report.reject(number, say("the file ends in the middle of this row"))
            elif self._segment:
                found[self._columns].add(self._segment, number, line)
        return found

    def _take_field(self, key: str, *cells: str) -> None:
        if key == _X:
            self._segment = _Segment(dict(self._header), [key, *cells])
            self._columns = self._segment.columns
        else:
            self._header[key] = list(cells)

    def _read(self, columns: Names, rows: _Rows) -> Iterator[Readings]:
        job = self._job
        names = [name for name, _ in columns]
        headings = [heading("" if name in (_X, "Comment") else name, job.options.mapping) for name in names]
        job.report.columns |= {h.text: job.report.columns.get(h.text, "") for h in headings if h.text}
        taken = value_columns(headings, [unit for _, unit in columns], job.riser, job.options, job.report)
        split = pl.Series(rows.lines).str.split(self._delimiter)
        cells = {
            i: split.list.get(i, null_on_oob=True) for i in range(len(names)) if i in taken or names[i] == _X
        }
        self._values = self._values or ValueReader(job, self._mark([cells[i] for i in taken]))
        job.report.rows_read += len(rows.lines)
        numbers = np.array(rows.numbers)
        parts: list[Readings] = []
        for index, (tag, scale, offset) in taken.items():
            x_cells = cells[max(i for i in range(index) if names[i] == _X)]
            times_us = self._times_us(rows, index, tag, x_cells)
            filled = (cells[index].fill_null("").str.strip_chars() != "").to_numpy()
            untimed = numbers[filled & (times_us == NO_TIME)]
            job.report.reject_all(len(untimed), ((n, say("{}: its X is not a number", tag)) for n in untimed))
            column = Column(names[index], tag, scale, offset)
            values = self._values.read(column, cells[index], numbers, times_us != NO_TIME)
            alike = next((part for part in parts if np.array_equal(part.times_us, times_us)), None)
            if alike:
                alike.columns[tag] = values
            elif filled.any():
                parts.append(Readings(times_us, {tag: values}))
        yield from (part.timed() for part in parts)

    def _mark(self, columns: list[pl.Series]) -> str:
        chosen = {"point": ".", "comma": ","}.get(self._job.options.decimal)
        stated = self._header.get("Decimal_Separator", [""])[:1]
        if chosen or stated in (["."], [","]):
            return chosen or stated[0]
        sample = [cell or "" for column in columns for cell in column.head(2000)]  # version 1 does not say
        return settle_mark(sample, self._delimiter, self._job.report.name) or "."

    def _times_us(self, rows: _Rows, index: int, tag: str, x_cells: pl.Series) -> Micros:
        def said(key: str) -> pl.Series:
            return pl.Series([segment.says(key, index) for segment in rows.segments])

        if other := set(said("X_Dimension")) - {"", "Time"}:
            raise Refusal(say("{}: its X is {}, not time.", self._job.report.name, other.pop()))
        x0_s = as_numbers(said("X0")).fill_null(0)
        x_s = as_numbers(x_cells)
        if self._header.get("X_Columns", [])[:1] == ["No"]:
            step_s = as_numbers(said("Delta_X"))
            x_s = x0_s.gather(rows.owners) + step_s.gather(rows.owners) * pl.Series(rows.places)
        if (x_s >= _SINCE_1904_S).any():
            return whole_us((x_s + EPOCH_1904_S) * 1e6).fill_null(NO_TIME).to_numpy()
        zeros_us = self._zeros_us(said("Date") + " " + said("Time"), x0_s, tag)
        return (whole_us(x_s * 1e6) + pl.Series(zeros_us[rows.owners])).fill_null(NO_TIME).to_numpy()

    def _zeros_us(self, stamps: pl.Series, x0_s: pl.Series, tag: str) -> Micros:
        """When X was zero, for each segment."""
        if self._job.options.start and stamps.str.contains("^(1903|1904| )").all():  # it had no clock
            self._clock.count = Count(ELAPSED)
            return np.full(len(stamps), self._clock.start_us(stamps[0]))
        stamps_us = self._clock.read(stamps)
        if (stamps_us == NO_TIME).any():
            reason = self._clock.why_not(stamps.filter(stamps_us == NO_TIME)[0])
            raise Refusal(say("{}: {}.", self._job.report.name, reason))
        first_us, first_x0_s = self._firsts.setdefault(tag, (int(stamps_us[0]), x0_s[0]))
        # Where Time and X0 go on together, X still counts from the first segment's Time.
        x0_gain_us = (x0_s.to_numpy() - first_x0_s) * 1e6
        both_go_on = (x0_gain_us > 0) & (np.abs(stamps_us - first_us - x0_gain_us) < x0_gain_us / 2)
        return np.where(both_go_on, first_us, stamps_us)


def _is_cut(lines: list[str]) -> bool:
    """Of a last line with no line end: whether its last number has fewer decimals than the one above."""
    decimals = [re.search(r"[.,]([0-9]*)$|$", line) for line in lines[-2:]]
    lengths = [len(match[1] or "") for match in decimals if match]
    return lengths[-1] < lengths[0]


FORMAT = Format(
    "lvm",
    "table",
    say("a LabVIEW measurement file"),
    lambda job: bool(_FIRST_LINE.match(job.head.data)),
    lambda job: _Reader(job).readings(),
)
