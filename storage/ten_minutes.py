"""Each tag's statistics by ten minutes, kept beside a page on the server: SQL cannot unpack samples.

They are those of an export by step: the extremes include fast readings, and directions go round the circle.
"""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import Column, Connection, Integer, MetaData, Table, delete

from riser import fast, tags
from riser.angles import wrap_deg
from riser.samples import US, Block, Floats, Seconds
from storage.engines import on_server

STEP_S = 600
TABLE = Table("statistic", MetaData(), Column("page", Integer))  # storage.engines.views has all its columns
_SERVER_EPOCH_S = 946_684_800  # 2000-01-01, from which PostgreSQL counts
_FIGURES = ("min", "max", "mean", "std")
_FIXED = {"time_utc": ">i8", **dict.fromkeys(_FIGURES, ">f8"), "page": ">i4", "count": ">i4"}
# In COPY's binary format, a row is its number of fields and then each field behind its size.
_ROW = np.dtype(
    [
        ("fields", ">i2"),
        *(part for name, kind in _FIXED.items() for part in ((f"{name} size", ">i4"), (name, kind))),
        ("tag size", ">i4"),
    ]
)


@dataclass(frozen=True)
class Steps:
    """The arrays are by tag and step."""

    tags: list[str]
    starts_s: Seconds
    counts: NDArray[np.integer]
    figures: dict[str, Floats]


def steps_of(riser: int, block: Block) -> Steps:
    """The block is not empty."""
    names = [name for name in block.columns if name in tags.TAGS]
    starts_s, firsts, lengths = np.unique(
        block.seconds // STEP_S * STEP_S, return_index=True, return_counts=True
    )
    values = np.array([block[name] for name in names], float).reshape(len(names), len(block))
    missing = np.isnan(values)
    gappy = missing.any()  # seldom, and the sums are much quicker without
    counts = np.tile(lengths, (len(names), 1))
    if gappy:
        counts -= np.add.reduceat(missing, firsts, axis=1)

    def mean(rows: Floats, which: slice | list[int] = slice(None)) -> Floats:
        sums = np.add.reduceat(np.where(missing[which], 0, rows) if gappy else rows, firsts, axis=1)
        return np.asarray(sums / np.maximum(counts[which], 1))

    turning = [i for i, name in enumerate(names) if tags.TAGS[name].circular]
    radians = np.radians(values[turning])
    centres = np.degrees(np.arctan2(mean(np.sin(radians), turning), mean(np.cos(radians), turning)))
    values[turning] = wrap_deg(values[turning] - np.repeat(centres, lengths, axis=1))
    figures = {
        "min": np.fmin.reduceat(values, firsts, axis=1),
        "max": np.fmax.reduceat(values, firsts, axis=1),
        "mean": mean(values),
    }
    values -= np.repeat(figures["mean"], lengths, axis=1)
    figures["std"] = np.sqrt(mean(np.square(values, out=values)))
    for i, centre in zip(turning, centres, strict=True):
        for key in ("min", "max", "mean"):
            turned = figures[key][i] + centre
            figures[key][i] = np.round(turned, 9) % 360 if names[i] == "GYRO_HEADING" else wrap_deg(turned)
    for i, name in enumerate(names):
        if i not in turning and fast.chain_of(name) in block.fast:
            low, high = fast.extremes(block, name)
            figures["min"][i] = np.fmin.reduceat(low, firsts)
            figures["max"][i] = np.fmax.reduceat(high, firsts)
    return Steps([tags.full_tag(riser, name) for name in names], starts_s, counts, figures)


def write(connection: Connection, steps_by_page: dict[int, Steps]) -> None:
    from storage.engines.postgres import copy_in

    if rows := b"".join(_copy_rows(page, steps) for page, steps in steps_by_page.items()):
        copy_in(connection, TABLE, rows)


def remove(connection: Connection, pages: Collection[int]) -> None:
    if on_server(connection):
        connection.execute(delete(TABLE).where(TABLE.c.page.in_(pages)))


def _copy_rows(page: int, steps: Steps) -> bytes:
    rows = np.empty(steps.counts.shape, _ROW)
    rows["fields"] = len(_FIXED) + 1
    for name, kind in _FIXED.items():
        rows[f"{name} size"] = np.dtype(kind).itemsize
    rows["time_utc"] = (steps.starts_s - _SERVER_EPOCH_S) * US
    rows["page"] = page
    rows["count"] = steps.counts
    for name in _FIGURES:
        rows[name] = steps.figures[name]
    names = [tag.encode() for tag in steps.tags]
    rows["tag size"] = np.array([len(name) for name in names]).reshape(-1, 1)
    fixed: list[list[bytes]] = rows.view(f"V{_ROW.itemsize}").tolist()
    return b"".join(fixed[tag][step] + names[tag] for tag, step in np.argwhere(steps.counts).tolist())
