"""A file's readings, set aside on disk by the hour, so that any order and size needs little memory."""

import io
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import IO

import numpy as np

from acquisition.files.reading import Readings
from app import sampling
from riser.fast import MAX_RATE_HZ
from riser.samples import US, Block
from storage.pages import HOUR_S

_FINEST_US = US // MAX_RATE_HZ


@dataclass(frozen=True)
class _Piece:
    offset: int
    rows: int
    tags: tuple[str, ...]


class SharedFile(io.BufferedRandom):
    """Sent to another process, it opens there too."""

    def __init__(self, path: Path, mode: str = "w+") -> None:
        super().__init__(io.FileIO(path, mode))

    def __reduce__(self) -> tuple[type["SharedFile"], tuple[Path, str]]:
        self.flush()
        return SharedFile, (Path(self.name), "r+")


class Spool:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._pieces: dict[int, list[_Piece]] = defaultdict(list)
        self.span_s: tuple[int, int] | None = None
        self.reduced: dict[int, int] = {}  # by hour: readings that a later one in their second displaced
        self.unkept: dict[int, set[str]] = {}  # by hour: the tags whose faster readings are in no fast row
        self.thinned = False  # it came faster than MAX_RATE_HZ

    @property
    def hours(self) -> set[int]:
        return set(self._pieces)

    def add(self, readings: Readings) -> None:
        if not len(readings.times_us):
            return
        rows = self._thinned(sampling.in_order([Block(readings.times_us, readings.columns)]))
        ends_s = [int(rows.seconds[0] // US), int(rows.seconds[-1] // US), *(self.span_s or ())]
        self.span_s = min(ends_s), max(ends_s)
        hours = rows.seconds // (HOUR_S * US)
        edges = [0, *(np.flatnonzero(np.diff(hours)) + 1).tolist(), len(hours)]
        for first, end in pairwise(edges):
            piece = _Piece(self._file.seek(0, 2), end - first, tuple(rows.columns))
            self._pieces[int(hours[first]) * HOUR_S].append(piece)
            for values in (rows.seconds, *rows.columns.values()):
                self._file.write(np.ascontiguousarray(values[first:end]).data)

    def _thinned(self, rows: Block) -> Block:
        steps_us = np.diff(rows.seconds)
        # Mostly: a logger's clock jitters, and sentences that arrive together are not a rate.
        if 4 * np.count_nonzero((steps_us > 0) & (steps_us < 0.9 * _FINEST_US)) <= 3 * len(steps_us):
            return rows
        slots = sampling.last_valid(rows, _FINEST_US)
        self.thinned |= _count(slots) < _count(rows)
        return Block(slots.seconds * _FINEST_US, slots.columns)

    def block(self, start_s: int) -> Block:
        """The hour's samples: each second's last valid readings, with the faster ones beside them."""
        rows = sampling.in_order([self._read(piece) for piece in self._pieces.get(start_s, ())])
        samples = sampling.sampled(rows)
        surplus = {}
        if len(samples) < len(rows):
            surplus = {tag: _count(rows, tag) - _count(samples, tag) for tag in rows.columns}
        kept = {tag for chain in samples.fast.values() for tag in chain.columns}
        self.reduced[start_s] = sum(surplus.values())
        self.unkept[start_s] = {tag for tag, count in surplus.items() if count and tag not in kept}
        return samples

    def _read(self, piece: _Piece) -> Block:
        self._file.seek(piece.offset)
        data = self._file.read(8 * piece.rows * (len(piece.tags) + 1))
        table = np.frombuffer(data).reshape(-1, piece.rows)
        return Block(table[0].view(np.int64), dict(zip(piece.tags, table[1:], strict=True)))


def _count(block: Block, *tags: str) -> int:
    """Of the values present."""
    return sum(int(np.count_nonzero(~np.isnan(block[tag]))) for tag in tags or block.columns)
