"""Parquet: a table whose columns have types of their own."""

import json
from collections.abc import Iterator
from contextlib import suppress

import numpy as np
import polars as pl

from acquisition.files.batches import Batch
from acquisition.files.formats import Format, Job
from acquisition.files.layout import Layout, layout_of
from acquisition.files.reading import FileReport, Readings
from acquisition.files.table import SAMPLE_ROWS, decimal_mark_of, table_readings
from acquisition.tables.workbook import Cell
from riser.errors import Refusal
from riser.words import say

_BATCH_CELLS = 4_000_000


def _read(job: Job) -> Iterator[Readings]:
    try:
        yield from _readings(job)
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException) as error:
        cause = str(error).partition("\n")[0]
        raise Refusal(say("{} is not a readable Parquet file: {}.", job.report.name, cause)) from None


def _readings(job: Job) -> Iterator[Readings]:
    scan = pl.scan_parquet(job.path.absolute(), glob=False, hive_partitioning=False)
    names = [
        name for name, kind in scan.collect_schema().items() if not kind.is_nested() and kind != pl.Binary
    ]
    if not any(names):
        raise Refusal(say("{} is empty.", job.report.name))
    scan = scan.select(pl.selectors.by_name(names))
    height = scan.select(pl.len()).collect().item()
    sample = scan.head(SAMPLE_ROWS).collect()
    rows: list[list[Cell]] = [
        [*names],
        _stated_units(job, names),
        *map(list, zip(*map(_as_cells, sample), strict=True)),
    ]
    layout = layout_of(rows, 0, job.riser, job.options, job.report, has_units=True)
    used = list(dict.fromkeys([*layout.texts, *layout.numbers]))
    step = _BATCH_CELLS // len(used)

    def batches(_: FileReport) -> Iterator[Batch]:
        for first in range(0, height, step):
            frame = scan.select(pl.nth(used)).slice(first, step).collect()
            cells = {i: _plain(column, i, layout) for i, column in zip(used, frame, strict=True)}
            yield Batch(first + 1 + np.arange(len(frame)), cells, (first + len(frame)) / height)

    yield from table_readings(job, batches, layout, decimal_mark_of(job, rows, layout, ","))


def _stated_units(job: Job, names: list[str]) -> list[Cell]:
    """From the key `units` of its metadata, as RRMS writes it. A row of blanks would be skipped."""
    units = {}
    with job.path.open("rb") as file, suppress(ValueError, TypeError):
        units = dict(json.loads(pl.read_parquet_metadata(file).get("units", "{}")))
    return [str(units.get(name) or "-") for name in names]


def _as_cells(column: pl.Series) -> list[Cell]:
    if column.dtype.is_numeric():
        return ["" if value is None else value for value in column.cast(pl.Float64)]
    if column.dtype == pl.Duration:
        return _as_cells(column.dt.total_microseconds())
    return column.cast(pl.String).fill_null("").to_list()


def _plain(column: pl.Series, index: int, layout: Layout) -> pl.Series:
    """Text, numbers or instants."""
    if index in layout.numbers and column.dtype.is_numeric():
        return column.cast(pl.Float64).fill_nan(None)  # a NaN's own bits would be read as a reason
    if column.dtype == pl.Duration:
        return column.dt.total_microseconds() / 1e6
    if index in layout.times and (column.dtype == pl.Datetime or column.dtype.is_numeric()):
        return column
    if column.dtype == pl.Time:
        return column.dt.to_string("%H:%M:%S%.6f")
    return column.cast(pl.String)


FORMAT = Format("parquet", "table", say("a Parquet table"), lambda job: job.magic.startswith(b"PAR1"), _read)
