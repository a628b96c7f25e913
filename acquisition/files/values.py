"""A column's cells as a tag's values. Each that cannot be used is missing for a reason, and is reported."""

from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from acquisition.files.formats import Job
from acquisition.files.numbers import logger_codes, not_a_number, plausible, to_numbers
from acquisition.files.reading import Doubt
from riser import tags
from riser.samples import Flags, Floats, Missing
from riser.words import say


@dataclass(frozen=True)
class Column:
    heading: str
    tag: str
    scale: float
    offset: float


class ValueReader:
    """Of one table."""

    def __init__(self, job: Job, mark: str = ".", sheet: str = "") -> None:
        self._job = job
        self._mark = mark
        self._sheet = sheet
        self._has_values: dict[str, bool] = {}

    def read(
        self,
        column: Column,
        cells: pl.Series,
        rows: NDArray[np.int64],
        timed: Flags,
        bad: Flags | None = None,
    ) -> Floats:
        """`timed` says which rows have a time, and `bad` which the file itself marks as of bad quality."""
        tag = column.tag
        unit = tags.TAGS[column.tag].unit
        written, unreadable = to_numbers(cells, self._mark, bool(self._job.options.decimal))
        coded = logger_codes(written, in_microstrain=unit == "µε" and column.scale == 1)
        values = written
        if (column.scale, column.offset) != (1, 0):
            with np.errstate(over="ignore"):
                values = written * column.scale + column.offset
        if unit == "nm" and (values == 0).any():
            values = np.where(values == 0, Missing.NO_PEAK.nan, values)  # as interrogators log a missing peak
        low, high = plausible(tag, self._job.riser)
        outside = (values < low) | (values > high)

        def reason(i: int) -> str:
            if bad is not None and bad[i]:
                return say("{}: its quality is not good", tag)
            if unreadable[i]:
                return not_a_number(tag, str(cells[i]))
            if coded[i] and not (unit == "deg" and outside[i]):
                return say("{}: {} is a logger's mark for no reading", tag, f"{written[i]:g}")
            return say("{}: {:g} is outside {}", tag, values[i], f"{low:g} … {high:g} {unit}")

        invalid = unreadable if bad is None else unreadable | bad
        wrong = np.flatnonzero((invalid | outside | coded) & timed)
        if len(wrong):
            self._job.report.reject_all(len(wrong), ((rows[i], reason(int(i))) for i in wrong), self._sheet)
            values = np.where(outside, Missing.OUT_OF_RANGE.nan, values)
            values = np.where(coded, Missing.LOGGER_CODE.nan, values)
            values = np.where(invalid, Missing.INVALID.nan, values)
        if unit == "µε" and column.scale == 1:
            self._refuse_plain_strain(column, values)
        self._has_values[tag] = self._has_values.get(tag, False) or not np.isnan(values).all()
        if tag == "GYRO_HEADING":
            return np.where((values < 0) | (values == 360), values % 360, values)
        return values

    def note_empty_columns(self) -> None:
        if empty := [tag for tag, any_value in self._has_values.items() if not any_value]:
            self._job.report.note(say("These columns hold no value: {}.", ", ".join(empty)))

    def _refuse_plain_strain(self, column: Column, values: Floats) -> None:
        sizes = np.abs(values)
        sizes = sizes[sizes < 999]  # a logger's code says nothing of the unit
        if len(sizes) > max(2, len(values) / 2) and 0 < sizes.max() < 0.01:
            raise Doubt(
                say(
                    "{}: {} stays below 0.01, so it looks like strain rather than µε. "
                    'State its unit (--map "{}={} [strain]").',
                    self._job.report.name,
                    column.tag,
                    column.heading,
                    column.tag,
                ),
                "mapping",
            )
