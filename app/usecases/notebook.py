"""History as a table in memory, for a script or a notebook. See docs/python.md."""

import math
from collections.abc import Sequence

import numpy as np
import polars as pl

from app.access import Session, common
from app.history import export_rows
from app.history.export_rows import ExportOptions
from app.usecases.history import available_tags
from riser import tags
from riser.errors import Refusal
from riser.samples import US
from riser.times import refuse_if_empty
from riser.words import say
from storage import history
from storage.export import Rows


@common
def samples(
    session: Session,
    number: int,
    names: Sequence[str] = (),
    start_s: float = -math.inf,
    end_s: float = math.inf,
    *,
    full_rate: bool = False,
) -> pl.DataFrame:
    """The rows that an export of start ≤ t < end has: `time_utc`, then a column a tag, null where missing."""
    refuse_if_empty(start_s, end_s)
    wanted = _wanted(session, number, [names] if isinstance(names, str) else names)
    options = ExportOptions(full_rate=full_rate)
    blocks = history.blocks(session.station.database, number, start_s, end_s, wanted, fast=full_rate)
    parts = [export_rows.no_rows(wanted, options), *export_rows.rows(blocks, wanted, options)]
    unit_us = 1 if full_rate else US
    return pl.concat([_frame(part, wanted, unit_us) for part in parts], rechunk=True)


def _wanted(session: Session, number: int, texts: Sequence[str]) -> list[str]:
    available = available_tags(session, number)
    names = [tags.tag_of(number, text).name for text in texts]
    for name in names:
        if name not in available:
            raise Refusal(say("Riser {} has no {}.", number, name))
    return list(dict.fromkeys(names)) or available


def _frame(rows: Rows, names: Sequence[str], unit_us: int) -> pl.DataFrame:
    times, columns = rows
    series = [pl.Series("time_utc", times * unit_us).cast(pl.Datetime("us", "UTC"))]
    for name, values in zip(names, columns, strict=True):
        series.append(pl.Series(name, np.asarray(values, np.float64), nan_to_null=True))
    return pl.DataFrame(series)
