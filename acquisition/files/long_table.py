"""A historian's table, with a row for each value: tag, time, value, and perhaps quality and unit."""

import re
from dataclasses import replace

import numpy as np
import polars as pl
from numpy.typing import NDArray

from acquisition.files.batches import Batch
from acquisition.files.columns import heading, split_unit
from acquisition.files.formats import Job
from acquisition.files.layout import MAX_COLUMNS, Layout, Long, scale_of, two_columns, value_columns
from acquisition.files.reading import NO_TIME, FileReport, Micros, Readings
from acquisition.files.times import TimeReader, refuse_coarse_times
from acquisition.files.values import Column, ValueReader
from riser.samples import Flags, Floats

_AFTER_A_PATH = re.compile(r"(?i)[\\/.:=](RIG_[0-9]+_[^\\/:=]+)$")  # a server's name, or an OPC UA NodeId


class LongReader:
    """Tags are met as the rows come, and are matched as a wide table's headings would be."""

    def __init__(self, job: Job, layout: Layout, long: Long, values: ValueReader) -> None:
        self._job = job
        self._long = long
        self._values = values
        self._usual_unit = split_unit(layout.header[long.value])[1]
        self._names: list[str] = []  # of every tag met
        self._taken: dict[str, str] = {}  # by our tag: its name in the file

    def read(self, batch: Batch, times_us: Micros, bad: Flags | None, clock: TimeReader) -> Readings:
        """Values of one instant come together in a row."""
        timed = times_us != NO_TIME
        instants_us, places = np.unique(times_us, return_inverse=True)
        newest_first = np.count_nonzero(np.diff(places) < 0) > np.count_nonzero(np.diff(places) > 0)
        found = []
        for name, unit, own in self._groups(batch):
            if column := self._column(name, unit):
                if newest_first:
                    own = own[::-1]
                refuse_coarse_times(clock, times_us[own], self._job.report)
                cells = batch.cells[self._long.value].gather(own)
                values = self._values.read(
                    column, cells, batch.rows[own], timed[own], None if bad is None else bad[own]
                )
                found.append((column.tag, places[own], values))
        return _wide(instants_us, found).timed()

    def finish(self) -> None:
        """Where no tag was the riser's, raise the doubt that says why."""
        if self._names and not self._taken:
            headings = [heading(name, self._job.options.mapping) for name in self._names]
            report = FileReport(self._job.report.name)
            value_columns(headings, [""] * len(headings), self._job.riser, self._job.options, report)

    def _groups(self, batch: Batch) -> list[tuple[str, str, Micros]]:
        """Each tag and unit, with the places of its rows in the batch."""
        names = batch.cells[self._long.tag]
        units = names.clear(len(names)) if self._long.unit is None else batch.cells[self._long.unit]
        frame = pl.DataFrame({"name": names, "unit": units}).cast(pl.String).fill_null("")
        groups = frame.with_row_index().group_by("name", "unit", maintain_order=True).agg("index")
        return [
            (name.strip(), unit.strip(), own.to_numpy().astype(np.int64))
            for name, unit, own in zip(groups["name"], groups["unit"], groups["index"], strict=True)
        ]

    def _column(self, name: str, unit: str) -> Column | None:
        job = self._job
        found = heading(name, job.options.mapping)
        if not found.meaning and not found.mapped and (tag := _AFTER_A_PATH.search(name)):
            found = replace(heading(tag[1], {}), text=name)
        if name and name not in job.report.columns and len(self._names) < MAX_COLUMNS:
            self._names.append(name)
            job.report.columns[name] = ""
        own = found.riser in (None, job.options.from_riser or job.riser.number)
        if not own or found.meaning not in job.riser.tag_names:
            return None
        first = self._taken.setdefault(found.meaning, name)
        if first.upper() != name.upper():
            raise two_columns(job.report.name, found.meaning, name)
        job.report.columns[name] = found.meaning
        return Column(name, found.meaning, *scale_of(found, unit or self._usual_unit, job.report))


def _wide(instants_us: Micros, found: list[tuple[str, NDArray[np.intp], Floats]]) -> Readings:
    """`found` is tags, each with its values and their instants' places.

    An instant has as many rows as its busiest tag has values, as when fast readings have whole seconds.
    """
    heights = np.ones(len(instants_us), np.intp)
    for _, places, _ in found:
        heights = np.maximum(heights, np.bincount(places, minlength=len(heights)))
    tops = np.cumsum(heights) - heights
    columns: dict[str, Floats] = {}
    for tag, places, values in found:
        order = np.argsort(places, kind="stable")
        places = places[order]
        values = values[order]
        rows = tops[places] + np.arange(len(places)) - np.searchsorted(places, places)
        wide = columns.setdefault(tag, np.full(heights.sum(), np.nan))
        wide[rows] = np.where(np.isnan(values) & ~np.isnan(wide[rows]), wide[rows], values)
    return Readings(np.repeat(instants_us, heights), columns)
