"""History as CSV (6.10.25)."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from riser import tags
from riser.samples import Block, TimeSource, why_missing
from storage.files import replacing

QUALITY_COLUMNS = ("time_source", "config_version", "redundant_gratings", "missing")


def write_csv(path: Path, riser: int, names: Sequence[str], blocks: Iterable[Block], quality: bool) -> int:
    """Return the number of rows."""
    import polars as pl

    header = ["time_utc", *(f"{tags.full_tag(riser, name)} [{tags.TAGS[name].unit}]" for name in names)]
    count = 0
    with replacing(path) as scratch, scratch.open("wb") as file:
        file.write((",".join([*header, *(QUALITY_COLUMNS if quality else ())]) + "\n").encode())
        for block in blocks:
            columns: dict[str, Any] = {"time": (block.seconds * 1000).astype("datetime64[ms]")}
            columns |= {name: np.ascontiguousarray(block[name]) for name in names}
            columns |= _quality(block, names) if quality else {}
            pl.DataFrame(columns, nan_to_null=True).write_csv(
                file, include_header=False, float_precision=7, datetime_format="%Y-%m-%dT%H:%M:%SZ"
            )
            count += len(block)
    return count


def _quality(block: Block, names: Sequence[str]) -> dict[str, list[Any]]:
    values = block.matrix(names)
    missing: list[list[str]] = [[] for _ in range(len(block))]
    for row, column in np.argwhere(np.isnan(values)).tolist():
        if reason := why_missing(values[row, column]):  # plain "no data" goes without saying
            missing[row].append(f"{names[column]}={reason.name.lower()}")
    cells = (
        [TimeSource(int(code)).name.lower() for code in block[tags.TIME_SOURCE]],
        [int(version) for version in block[tags.CONFIG_VERSION]],
        [" ".join(tags.redundant_gratings(bits)) or None for bits in block[tags.REDUNDANT_GRATINGS]],
        [" ".join(entries) or None for entries in missing],
    )
    return dict(zip(QUALITY_COLUMNS, cells, strict=True))
