"""An hour's samples become a piece for each source of stress."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from sqlalchemy import Connection

from analysis import pieces, transfer
from analysis.pace import EPOCH, HELD, SLOWEST_S, Pace, bridged
from analysis.pieces import SEALED, Edge, Piece, Singles, Wholes
from app.ledger.spots import POINTS, Source, digest, spots_of
from app.site.calibrations import Calibrations
from riser import tags
from riser.fast import ANGLES, at_own_rate, chain_of
from riser.records import Exclusion
from riser.samples import US, Block, Flags, Floats
from riser.screening.marks import trusted
from riser.timeline import gauges_of, mounting_of
from storage import history, ledger
from storage.ledger import StoredPiece
from storage.pages import HOUR_S

Span = tuple[int, int]
_STRESSES = ("AXIAL_STRESS", "MAX_BENDING_STRESS", "BENDING_DIR")
_STAMPS = (tags.CONFIG_VERSION, tags.ANGLES_VERSION, tags.IMPORT, tags.SCREENED)
_PHI = np.arange(POINTS) * 2 * np.pi / POINTS
_COS, _SIN = (f(_PHI).astype(np.float32)[:, None] for f in (np.cos, np.sin))
_NEIGHBOURS = 8
_EXACT = 2**52  # a float holds every whole number up to twice this


@dataclass(frozen=True)
class Stress:
    """Before any SCF, at the readings' own rate."""

    times_s: Floats
    mpa: Singles  # a row for each point round the circumference
    starts: Wholes  # the readings that begin a stretch
    covers_s: Floats
    readings: Floats  # of the source's first tag


class HourCount(NamedTuple):
    pieces: list[StoredPiece]
    owner: int  # the import that brought all of the hour's samples, or 0


def spans_in(excluded: Sequence[Exclusion], start_s: int, end_s: int) -> list[Span]:
    """The excluded parts of an interval."""
    touching = (each for each in excluded if each.start_s < end_s and each.end_s > start_s)
    return sorted({(max(each.start_s, start_s), min(each.end_s, end_s)) for each in touching})


def flags_of(spans: Sequence[Span], start_s: int) -> Flags:
    """For each second of an hour, whether it lies in one of its spans."""
    flags = np.zeros(HOUR_S, bool)
    for first_s, end_s in spans:
        flags[first_s - start_s : end_s - start_s] = True
    return flags


def needs_of(source: Source) -> tuple[str, ...]:
    return (source.tag,) if source.tag else _STRESSES


def stress_of(block: Block, source: Source, pace: Pace) -> Stress | None:
    """Of at most an hour, with its EPOCH and SCREENED columns."""
    rows = at_own_rate(bridged(block, needs_of(source)), [*needs_of(source), EPOCH, HELD])
    if not source.tag:
        incomplete = np.isnan(rows["MAX_BENDING_STRESS"] + rows["BENDING_DIR"])
        if incomplete.any():
            rows = rows.where(~incomplete)
    if not len(rows):
        return None
    breaks, covers_s = pace.feed(rows.seconds, rows[EPOCH])
    covers_s[rows[HELD] > 0] = 0
    times_s = rows.seconds / US
    starts = np.flatnonzero(breaks)
    readings = rows[needs_of(source)[0]]
    if source.tag:
        circular = tags.TAGS[source.tag].circular
        parts = [
            transfer.stress_of_stretch(readings[first:end], times_s[first:end], source.table, circular)
            for first, end in pairwise(sorted({0, *starts.tolist(), len(rows)}))
        ]
        mpa = np.concatenate(parts).astype(np.float32)[None]
    else:
        bending = rows["MAX_BENDING_STRESS"]
        direction = np.radians(rows["BENDING_DIR"])
        # Not a matrix product: that may round differently from one column to the next, and invent cycles.
        along, across = (np.asarray(bending * f(direction), np.float32) for f in (np.cos, np.sin))
        mpa = np.multiply(_COS, along, dtype=np.float32)
        mpa += _SIN * across
        mpa += readings.astype(np.float32)
    return Stress(times_s, mpa, starts, covers_s, readings)


def standing(stored: Sequence[StoredPiece], source: Source, present: Flags | None) -> list[StoredPiece]:
    """Of an hour's kept pieces, those that count beside the seconds that have samples. No two share a second.

    The choice does not depend on the order in which they came.
    """
    kin = [piece for piece in stored if piece.kept and piece.whole and source.is_kin(piece.source)]
    if not kin:
        return []
    seconds = {piece.kept: ledger.seconds_in(piece.counted) for piece in kin}
    kin.sort(key=lambda piece: (-int(seconds[piece.kept].sum()), piece.source != source.name, piece.kept))
    chosen = []
    taken = np.zeros(HOUR_S, bool)
    for piece in kin:
        own = seconds[piece.kept]
        all_here_again = present is not None and not (own & ~present).any()
        if not all_here_again and not (own & taken).any():
            chosen.append(piece)
            taken |= own
    return chosen


class Counter:
    """Counts one riser's hours, with its configuration and exclusions as they were when it was made."""

    def __init__(self, calibrations: Calibrations, excluded: Sequence[Exclusion]) -> None:
        self.riser = calibrations.riser
        self.excluded = excluded
        self.spots = spots_of(self.riser)
        # The gauges are counted with or without a hot spot there, so that one can be added years later.
        self.sources = list(dict.fromkeys([Source(), *(spot.source for spot in self.spots)]))
        self._calibrations = calibrations
        self._tags = [*{tag for source in self.sources for tag in needs_of(source)}, *_STAMPS]
        self._stamp = digest(sorted(source.name for source in self.sources))
        self._identities: dict[tuple[bool, float], int] = {}

    def stamp(self, start_s: int, version: str) -> str:
        """All that an hour's count depends on, but for its kept pieces, which drop it when they change."""
        spans = spans_in(self.excluded, start_s, start_s + HOUR_S)
        return f"{version} {self._stamp} {digest(spans) if spans else ''}"

    def count(
        self, connection: Connection, start_s: int, stored: Sequence[StoredPiece], end_s: float | None = None
    ) -> HourCount:
        until_s = start_s + HOUR_S if end_s is None else end_s
        block = history.read(connection, self.riser.number, start_s, until_s, self._tags, fast=True)
        return self.count_block(block, start_s, stored)

    def count_block(self, block: Block, start_s: int, stored: Sequence[StoredPiece] = ()) -> HourCount:
        """Of an hour's samples. Among the pieces `stored` for it, only the kept ones matter."""
        block = trusted(block.only(self._tags))
        made = (self._piece(block, start_s, source, stored) for source in self.sources)
        imports = block[tags.IMPORT]
        alike = len(block) and (imports == imports[0]).all()
        return HourCount([piece for piece in made if piece], int(imports[0]) if alike else 0)

    def _piece(
        self, block: Block, start_s: int, source: Source, stored: Sequence[StoredPiece]
    ) -> StoredPiece | None:
        present = np.zeros(HOUR_S, bool)
        present[block.seconds[block.has_any(needs_of(source)[:1])] - start_s] = True
        if not present.any():
            return None
        spans = spans_in(self.excluded, start_s, start_s + HOUR_S)
        free = ~flags_of(spans, start_s)
        for kept in standing(stored, source, present):
            free &= ~ledger.seconds_in(kept.counted)
        counted = present & free
        rows = free[block.seconds - start_s]
        piece = None
        if counted.any():
            piece = self._counted(block if rows.all() else block.where(rows), source, spans)
        about = json.dumps({"table": source.table, "excluded": spans})
        seconds = ledger.packed_seconds(present), ledger.packed_seconds(counted)
        return StoredPiece(start_s, source.name, about, *seconds, pieces.encode(piece) if piece else b"")

    def _counted(self, block: Block, source: Source, spans: Sequence[Span]) -> Piece | None:
        calibrations = self._calibrations_in(block, source)
        passed = np.searchsorted([first_s for first_s, _ in spans], block.seconds, side="right")
        epochs = (calibrations % _EXACT + passed).astype(float)
        stress = stress_of(block.with_columns({EPOCH: epochs}), source, Pace())
        if stress is None:
            return None
        present = block.has_any(needs_of(source)[:1])
        seconds, calibrations, passed = (each[present] for each in (block.seconds, calibrations, passed))
        first_covers_s = float(stress.covers_s[: np.searchsorted(stress.times_s, seconds[0] + 1)].sum())
        opens = SEALED if passed[0] else int(calibrations[0])
        closes = SEALED if passed[-1] < len(spans) else int(calibrations[-1])
        edges = (
            Edge(int(seconds[0]), opens, _usual_step_s(seconds[: _NEIGHBOURS + 1]), first_covers_s),
            Edge(int(seconds[-1]), closes, _usual_step_s(seconds[-_NEIGHBOURS - 1 :]), 0.0),
        )
        piece = pieces.count(stress.mpa, stress.times_s, stress.starts, edges, float(stress.covers_s.sum()))
        if not source.tag:
            return piece
        step_s = piece.covered_s / len(stress.readings)
        return replace(piece, spectrum=transfer.band_powers(stress.readings, step_s))

    def _calibrations_in(self, block: Block, source: Source) -> Wholes:
        """For each second, a number for its calibration that is the same in every data folder."""
        angle = chain_of(source.tag) == ANGLES
        stamp = tags.ANGLES_VERSION if angle else tags.CONFIG_VERSION
        versions = np.fmax(block[stamp], 0)  # 0 where there is none
        first = float(versions[0])
        if (versions == first).all():
            return np.full(len(versions), self._identity(first, angle=angle))
        distinct, where = np.unique(versions, return_inverse=True)
        return np.array([self._identity(version, angle=angle) for version in distinct.tolist()])[where]

    def _identity(self, version: float, *, angle: bool) -> int:
        if (angle, version) not in self._identities:
            then = self._calibrations.riser_of(version)
            calibration = _ordered(mounting_of(then) if angle else gauges_of(then)) if version else None
            self._identities[angle, version] = int(digest(calibration), 16) + 1
        return self._identities[angle, version]


def _usual_step_s(seconds: Wholes) -> float:
    steps_s = sorted(later - earlier for earlier, later in pairwise(seconds.tolist()))
    usual_s = steps_s[(len(steps_s) - 1) // 2] if steps_s else 1
    return float(usual_s if usual_s <= SLOWEST_S else 1)


def _ordered(value: object) -> object:
    """Sets are put in order, since theirs differs from one process to the next."""
    if isinstance(value, frozenset):
        return sorted(map(repr, value))
    return [_ordered(each) for each in value] if isinstance(value, tuple) else value
