"""Blocks of samples, and why a value is missing."""

import math
import struct
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum, IntFlag
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from riser.words import say

Floats = NDArray[np.float64]
Seconds = NDArray[np.int64]
Flags = NDArray[np.bool_]
Row = dict[str, float]

US = 1_000_000  # microseconds in a second
_QUIET_NAN = 0x7FF8_0000_0000_0000


class Missing(IntEnum):
    """The reason travels in the NaN's low byte, so a tag is one array in memory and on disk.

    Copying keeps those bits; arithmetic need not, so results get theirs from `explained`.
    The numbers are stored: never change one.
    """

    NO_DATA = 0
    DISABLED = 1
    OUT_OF_RANGE = 2
    AMBIGUOUS = 3
    NO_PEAK = 4
    INVALID = 5
    FROZEN = 6
    TOO_FEW_PAIRS = 7
    NO_TEMPERATURE = 8
    LOGGER_CODE = 9
    OUTVOTED = 10
    DAMAGED = 11

    @cached_property
    def nan(self) -> float:
        return float(struct.unpack("<d", struct.pack("<Q", _QUIET_NAN | self))[0])

    @property
    def words(self) -> str:
        return _REASONS[self]


_REASONS = (
    say("no data"),
    say("disabled"),
    say("out of range"),
    say("ambiguous"),
    say("no peak"),
    say("invalid"),
    say("frozen"),
    say("too few pairs"),
    say("no temperature"),
    say("logger's code"),
    say("outvoted"),
    say("damaged"),
)


class Origin(IntFlag):
    """The modes that gave a sample its readings. Stored."""

    ONLINE = 1
    BATCH = 2
    MANUAL = 4


class TimeSource(IntEnum):
    """What stamped a sample, best first. Stored."""

    GPS = 0
    HOLDOVER = 1
    COMPUTER = 2
    FILE = 3


def why_missing(value: float) -> Missing | None:
    return Missing(struct.pack("<d", value)[0]) if math.isnan(value) else None


def reasons(values: Floats) -> NDArray[np.uint8]:
    """Each missing value's `Missing` number, and 0 for the others."""
    return np.where(np.isnan(values), np.ascontiguousarray(values).view(np.uint64), 0).astype(np.uint8)


def explained(result: Floats, *inputs: Floats) -> Floats:
    """Where an input is missing, make the result missing for the first such input's reason."""
    for values in reversed(inputs):
        missing = np.isnan(values)
        if np.count_nonzero(missing):
            result = np.where(missing, values, result)
    return result


def mean_of_present(columns: Floats) -> Floats:
    """Return each row's mean over its values that are present; NaN for a row with none."""
    present = ~np.isnan(columns)
    if columns.size and present.all():
        return np.asarray(columns.sum(axis=1) / columns.shape[1])
    count = np.count_nonzero(present, axis=1)
    mean: Floats = np.nansum(columns, axis=1) / np.where(count, count, np.nan)
    return mean


@dataclass(frozen=True)
class Block:
    """Ascending UTC seconds of one riser, with one column a tag (named without `RIG_n_`)."""

    seconds: Seconds
    columns: Mapping[str, Floats]
    fast: Mapping[str, "Block"] = field(default_factory=dict)  # see riser.fast

    def __len__(self) -> int:
        return len(self.seconds)

    def __getitem__(self, tag: str) -> Floats:
        column = self.columns.get(tag)
        return np.full(len(self), np.nan) if column is None else column

    def matrix(self, tags: Iterable[str]) -> Floats:
        return np.column_stack([self[tag] for tag in tags])

    def has_any(self, tags: Iterable[str]) -> Flags:
        found = np.zeros(len(self), bool)
        for tag in self.columns.keys() & tags:
            found |= ~np.isnan(self.columns[tag])
            if found.all():
                break
        return found

    def row(self, index: int) -> Row:
        return {tag: float(column[index]) for tag, column in self.columns.items()}

    def between(self, start: float, end: float) -> "Block":
        first, last = np.searchsorted(self.seconds, [start, end])
        return self.where(slice(first, last))

    def where(self, rows: slice | NDArray[np.bool_] | NDArray[np.intp]) -> "Block":
        seconds = self.seconds[rows]
        columns = {tag: column[rows] for tag, column in self.columns.items()}
        if len(seconds) == len(self):
            return Block(seconds, columns, self.fast)
        fast = {chain: own.where(np.isin(own.seconds // US, seconds)) for chain, own in self.fast.items()}
        return Block(seconds, columns, {chain: own for chain, own in fast.items() if len(own)})

    def only(self, tags: Collection[str]) -> "Block":
        """Every row, with those of these columns that it has."""
        columns = {tag: column for tag, column in self.columns.items() if tag in tags}
        return Block(self.seconds, columns, {chain: rows.only(tags) for chain, rows in self.fast.items()})

    def with_columns(self, columns: Mapping[str, Floats]) -> "Block":
        """The same, with these columns added or replaced."""
        return Block(self.seconds, {**self.columns, **columns}, self.fast)

    def on(self, seconds: Seconds) -> "Block":
        """Spread over these seconds, which hold all of its own."""
        if len(seconds) == len(self):
            return self
        rows = np.searchsorted(seconds, self.seconds)
        columns = {}
        for tag, column in self.columns.items():
            columns[tag] = np.full(len(seconds), np.nan)
            columns[tag][rows] = column
        return Block(seconds, columns, self.fast)

    @staticmethod
    def of_rows(rows: Mapping[int, Row]) -> "Block":
        seconds = sorted(rows)
        tags = dict.fromkeys(tag for row in rows.values() for tag in row)
        columns = {tag: np.array([rows[s].get(tag, np.nan) for s in seconds]) for tag in tags}
        return Block(np.array(seconds, dtype=np.int64), columns)


EMPTY = Block(np.empty(0, np.int64), {})


def overlay(blocks: Sequence[Block]) -> Block:
    """Join blocks. Where they share a second, the later block's row replaces the earlier one whole."""
    if len(blocks) == 1:
        return blocks[0]
    if _in_a_row(blocks):
        names = dict.fromkeys(tag for block in blocks for tag in block.columns)
        joined = {tag: np.concatenate([block[tag] for block in blocks], dtype=float) for tag in names}
        return Block(np.concatenate([block.seconds for block in blocks]), joined, _overlaid_fast(blocks))
    seconds = np.unique(np.concatenate([np.empty(0, np.int64), *(b.seconds for b in blocks)]))
    columns = {tag: np.full(len(seconds), np.nan) for b in blocks for tag in b.columns}
    for block in blocks:
        rows = np.searchsorted(seconds, block.seconds)
        for tag, column in columns.items():
            column[rows] = block[tag]
    return Block(seconds, columns, _overlaid_fast(blocks))


def _in_a_row(blocks: Sequence[Block]) -> bool:
    """Whether each begins after the one before it has ended, as stored hours do."""
    if not blocks or not all(blocks):
        return False
    return all(earlier.seconds[-1] < later.seconds[0] for earlier, later in pairwise(blocks))


def _overlaid_fast(blocks: Sequence[Block]) -> dict[str, Block]:
    parts: dict[str, list[Block]] = {}
    for index, block in enumerate(blocks):
        for chain, rows in block.fast.items():
            later = np.concatenate([np.empty(0, np.int64), *(b.seconds for b in blocks[index + 1 :])])
            if kept := rows.where(~np.isin(rows.seconds // US, later)):
                parts.setdefault(chain, []).append(kept)
    return {chain: overlay(own) for chain, own in parts.items()}
