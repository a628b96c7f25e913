"""The stamps that say what screening did to a sample. The readings themselves stay as they came."""

from collections.abc import Iterator
from dataclasses import replace
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from riser import tags
from riser.samples import Block, Flags, Floats, Missing
from riser.words import joined, say

GAUGES = tags.GAUGES


class Fault(IntEnum):
    """Stored in `SCREENED`, two bits for each of `GAUGES`."""

    OUTVOTED = 1
    FROZEN = 2
    IMPOSSIBLE = 3

    @property
    def missing(self) -> Missing:
        return (Missing.OUTVOTED, Missing.FROZEN, Missing.OUT_OF_RANGE)[self - 1]

    @property
    def words(self) -> str:
        return (say("outvoted"), say("frozen"), say("impossible"))[self - 1]


def faults(stamps: Floats, gauge: str) -> NDArray[np.int64]:
    """Each sample's `Fault` for this gauge, or 0."""
    return np.nan_to_num(stamps).astype(np.int64) >> 2 * GAUGES.index(gauge) & 3


def is_silent(stamps: Floats, gauge: str) -> Flags:
    return np.asarray(np.nan_to_num(stamps).astype(np.int64) >> GAUGES.index(gauge) & 1, bool)


def faults_in(stamp: float) -> Iterator[tuple[str, Fault]]:
    for index, gauge in enumerate(GAUGES if stamp > 0 else ()):
        if code := int(stamp) >> 2 * index & 3:
            yield gauge, Fault(code)


def described(stamp: float) -> str:
    return joined(", ", [say("{}: {}", tags.TAGS[g].label, fault.words) for g, fault in faults_in(stamp)])


def trusted(block: Block) -> Block:
    """The block as the calculation saw it: each screened reading is missing, with its reason."""
    block = replace(block, fast={chain: trusted(rows) for chain, rows in block.fast.items()})
    stamps = block[tags.SCREENED]
    if not (stamps > 0).any():
        return block
    reasons = np.array([0.0, *(fault.missing.nan for fault in Fault)])
    columns = {}
    for gauge in block.columns.keys() & GAUGES:
        codes = faults(stamps, gauge)
        columns[gauge] = np.where(codes, reasons[codes], block[gauge])
    return block.with_columns(columns)
