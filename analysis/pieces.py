"""Rainflow counts that need no samples any more, and that join. See docs/ledger.md.

A piece holds the cycles that closed inside it, and the residues at its two ends. It knows no curve or SCF.
All the points round the circumference are counted at once, as one series with a NaN after each run.
"""

import struct
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from analysis.pace import GAP, SLOWEST_S
from analysis.rainflow import closed_cycles, closing_rows, rows_left
from riser.samples import Floats

Singles = NDArray[np.float32]
Wholes = NDArray[np.intp]
SEALED = 0  # in place of a calibration: nothing joins this end
_BINS_A_DECADE = 60
_COARSE = 6  # bins taken together, where ranges are under a tenth of the largest
_DECADES = 3  # below the largest range; all that is smaller shares a bin
_MOST_PASSES = 40
_END = np.array([np.nan], np.float32)
_EDGE = struct.Struct("<qqdd")
_HEADER = struct.Struct("<" + "qqdd" * 2 + "dIIIII")  # stored: never change it


@dataclass(frozen=True)
class Edge:
    """The first or the last reading of a piece."""

    second: int
    calibration: int
    step_s: float  # the usual one nearby
    covers_s: float

    @property
    def fields(self) -> tuple[int, int, float, float]:
        return self.second, self.calibration, self.step_s, self.covers_s

    def leads_to(self, other: "Edge") -> bool:
        apart_s = other.second - self.second
        usual_s = max(self.step_s, other.step_s)
        same = self.calibration == other.calibration != SEALED
        return same and 0 < apart_s <= min(SLOWEST_S, GAP * usual_s)


@dataclass(frozen=True)
class Ranges:
    """Cycles, each at one of the points round the circumference."""

    points: Wholes
    ranges_mpa: Singles
    halves: Wholes  # a full cycle is two

    def damage(self, of_one_cycle: Callable[[Floats], Floats], points: int) -> Floats:
        each = of_one_cycle(self.ranges_mpa.astype(float)) * self.halves / 2
        return np.bincount(self.points, each, points).astype(float)


@dataclass(frozen=True)
class Piece:
    first: Edge
    last: Edge
    covered_s: float
    stretches: int
    closed: Ranges
    residues: Singles  # by point: the first stretch's and, if there are several, the last one's
    largest_mpa: Singles  # by point
    largest_s: Floats  # when
    spectrum: Singles  # of the tag that an inferred stress came from

    @property
    def points(self) -> int:
        return len(self.largest_mpa)

    def scaled(self, factor: float) -> "Piece":
        """Its mean no longer matches its neighbours', so it joins none."""
        return replace(
            self,
            first=replace(self.first, calibration=SEALED),
            last=replace(self.last, calibration=SEALED),
            closed=replace(self.closed, ranges_mpa=self.closed.ranges_mpa * np.float32(factor)),
            residues=self.residues * np.float32(factor),
            largest_mpa=self.largest_mpa * np.float32(factor),
        )


@dataclass(frozen=True)
class OpenEnd:
    """A stretch that later data may continue."""

    edge: Edge
    residues: Singles  # a run for each point

    def halves(self) -> Ranges:
        return _halves(self.residues, _runs_of(self.residues))


@dataclass(frozen=True)
class Joined:
    cycles: Ranges  # all that ended
    covered_s: float
    stretches: int
    end: OpenEnd


def count(
    stress_mpa: Singles, times_s: Floats, starts: Wholes, edges: tuple[Edge, Edge], covered_s: float
) -> Piece:
    """`stress_mpa` has a row for each point. `starts` are the columns that begin a stretch, 0 first."""
    stretches = len(starts)
    parts = np.split(stress_mpa, starts[1:], axis=1)
    ends = np.full((len(stress_mpa), 1), np.nan, np.float32)
    series = np.hstack([each for part in parts for each in (part, ends)]).ravel()
    full, residues = _close(series)
    runs = _runs_of(residues)
    inner = (runs % stretches != 0) & (runs % stretches != stretches - 1)
    cycles = _together([full, _halves(residues[inner], runs[inner])])
    closed = _binned(replace(cycles, points=cycles.points // stretches))
    largest_mpa, rows = _largest(stress_mpa, starts)
    return Piece(*edges, covered_s, stretches, closed, residues[~inner], largest_mpa, times_s[rows], _END[:0])


def join(pieces: Sequence[Piece], before: OpenEnd | None = None) -> Joined:
    """Pieces in order of time. `before` is taken up into the result, whether or not they continue it."""
    parts: list[Singles] = []
    labels: list[Wholes] = []  # for each value, its point and its stretch
    most = 2 * len(pieces) + 1
    stretch = 0
    stretches = 0
    covered_s = 0.0
    last = before.edge if before else None
    if before:
        parts.append(before.residues)
        labels.append(_runs_of(before.residues) * most)
    for piece in pieces:
        covered_s += piece.covered_s
        stretches += piece.stretches
        if last and last.leads_to(piece.first):
            covered_s += piece.first.second - last.second - piece.first.covers_s
            stretches -= 1
        else:
            stretch += 1
        ends = min(2, piece.stretches)
        point, end = np.divmod(_runs_of(piece.residues), ends)
        parts.append(piece.residues)
        labels.append(point * most + stretch + end)
        stretch += ends - 1
        last = piece.last
    series, names = _by_label(np.concatenate(parts), np.concatenate(labels))
    full, residues = _close(series)
    runs = _runs_of(residues)
    still_open = names[runs] % most == stretch
    seams = _together([full, _halves(residues[~still_open], runs[~still_open])])
    seams = replace(seams, points=names[seams.points] // most)
    cycles = _together([seams, *(piece.closed for piece in pieces)])
    return Joined(cycles, covered_s, stretches, OpenEnd(pieces[-1].last, residues[still_open]))


def _by_label(values: Singles, labels: Wholes) -> tuple[Singles, Wholes]:
    """Make one run of each label's values. Return the series, and its runs' labels."""
    present = np.flatnonzero(~np.isnan(values))
    order = present[np.argsort(labels[present], kind="stable")]
    ends = np.flatnonzero(np.diff(labels[order], append=-1))
    return np.insert(values[order], ends + 1, np.nan), labels[order[ends]]


def _runs_of(series: Singles) -> Wholes:
    """The NaN that ends a run belongs to it."""
    ends = np.flatnonzero(np.isnan(series))
    return np.repeat(np.arange(len(ends)), np.diff(ends, prepend=-1))


def _close(series: Singles) -> tuple[Ranges, Singles]:
    """The full cycles by run, and the residues. No comparison with a NaN holds, so no cycle crosses one."""
    steps = series[1:] - series[:-1]
    if not steps.all():
        series = series[np.concatenate([[True], steps != 0])]
        steps = series[1:] - series[:-1]
    passing = steps[1:] * steps[:-1] > 0
    turns = series.compress(np.concatenate([[True], ~passing, [True]]))
    runs = _runs_of(turns)
    ranges = [_END[:0]]
    points = [runs[:0]]
    while len(closing := closing_rows(turns)):
        if len(ranges) > _MOST_PASSES:  # a spiral gives up one cycle a pass
            found = [closed_cycles(run[:-1].astype(float)) for run in _split(turns)]
            ranges += [closed.astype(np.float32) for closed, _ in found]
            points += [np.full(len(closed), run) for run, (closed, _) in enumerate(found)]
            turns = np.concatenate([part for _, left in found for part in (left, _END)], dtype=np.float32)
            break
        ranges.append(np.abs(turns[closing + 1] - turns[closing]))
        points.append(runs[closing])
        left = rows_left(len(turns), closing)
        turns = turns[left]
        runs = runs[left]
    closed_mpa = np.concatenate(ranges)
    return Ranges(np.concatenate(points), closed_mpa, np.full(len(closed_mpa), 2)), turns


def _split(series: Singles) -> list[Singles]:
    return np.split(series, np.flatnonzero(np.isnan(series))[:-1] + 1)


def _halves(residues: Singles, runs: Wholes) -> Ranges:
    ranges = np.abs(np.diff(residues))
    rows = np.flatnonzero(ranges > 0)
    return Ranges(runs[rows], ranges[rows], np.ones(len(rows), np.intp))


def _together(parts: Sequence[Ranges]) -> Ranges:
    return Ranges(
        np.concatenate([part.points for part in parts]),
        np.concatenate([part.ranges_mpa for part in parts]),
        np.concatenate([part.halves for part in parts]),
    )


def _binned(cycles: Ranges) -> Ranges:
    """Each bin keeps the fourth-power mean of its ranges, which serves slopes from 3 to 5 within 0.1%."""
    if not len(cycles.points):
        return cycles
    bins = np.floor(np.log10(cycles.ranges_mpa) * _BINS_A_DECADE).astype(np.intp)
    top = int(bins.max()) // _COARSE * _COARSE
    lowest = top - _DECADES * _BINS_A_DECADE
    places = np.arange(top + _COARSE - lowest)
    shared = np.where(places + lowest < top - _BINS_A_DECADE, places // _COARSE * _COARSE, places)
    cells = cycles.points * len(places) + shared[np.maximum(bins - lowest, 0)]
    halves = np.bincount(cells, cycles.halves)
    powers = np.bincount(cells, np.square(np.square(cycles.ranges_mpa, dtype=float)) * cycles.halves)
    used = np.flatnonzero(halves)
    means_mpa = np.sqrt(np.sqrt(powers[used] / halves[used])).astype(np.float32)
    return Ranges(used // len(places), means_mpa, halves[used].astype(np.intp))


def _largest(stress_mpa: Singles, starts: Wholes) -> tuple[Singles, Wholes]:
    """Each point's largest range, and the column of its end that lies further from the mean."""
    if len(starts) == 1:
        points = np.arange(len(stress_mpa))
        highest, lowest = stress_mpa.argmax(axis=1), stress_mpa.argmin(axis=1)
        high_mpa, low_mpa = stress_mpa[points, highest], stress_mpa[points, lowest]
        high_is_further = high_mpa + low_mpa >= 2 * stress_mpa.mean(axis=1)
        return high_mpa - low_mpa, np.where(high_is_further, highest, lowest)
    ranges = np.maximum.reduceat(stress_mpa, starts, axis=1) - np.minimum.reduceat(stress_mpa, starts, axis=1)
    best = ranges.argmax(axis=1)
    bounds = [*starts.tolist(), stress_mpa.shape[1]]
    columns = np.zeros(len(stress_mpa), np.intp)
    for stretch in set(best.tolist()):
        own = stress_mpa[best == stretch, bounds[stretch] : bounds[stretch + 1]]
        columns[best == stretch] = bounds[stretch] + np.abs(own - own.mean(axis=1)[:, None]).argmax(axis=1)
    return ranges.max(axis=1), columns


def encode(piece: Piece) -> bytes:
    closed = piece.closed
    sizes = (piece.points, len(closed.points), len(piece.residues), len(piece.spectrum))
    header = _HEADER.pack(*piece.first.fields, *piece.last.fields, piece.covered_s, piece.stretches, *sizes)
    arrays = (
        (np.bincount(closed.points, minlength=piece.points), "<u4"),
        (closed.ranges_mpa, "<f4"),
        (piece.residues, "<f4"),
        (piece.largest_mpa, "<f4"),
        (piece.largest_s, "<f8"),
        (piece.spectrum, "<f4"),
        (closed.halves, np.min_scalar_type(int(closed.halves.max(initial=0))).newbyteorder("<")),
    )
    return header + b"".join(np.asarray(array, kind).tobytes() for array, kind in arrays)


def decode(data: bytes) -> Piece:
    fields = _HEADER.unpack_from(data)
    covered_s, stretches, points, bins, residues, bands = fields[8:]
    offset = _HEADER.size

    def take(kind: str, length: int) -> NDArray[np.generic]:
        nonlocal offset
        array = np.frombuffer(data, kind, length, offset)
        offset += array.nbytes
        return array

    def singles(length: int) -> Singles:
        return take("<f4", length).astype(np.float32, copy=False)

    owners = np.repeat(np.arange(points), take("<u4", points).astype(np.intp))
    ranges_mpa = singles(bins)
    ends = singles(residues)
    largest_mpa = singles(points)
    largest_s = take("<f8", points).astype(float)
    spectrum = singles(bands)
    halves = take(f"<u{(len(data) - offset) // bins if bins else 1}", bins).astype(np.intp)
    edges = Edge(*fields[:4]), Edge(*fields[4:8])
    closed = Ranges(owners, ranges_mpa, halves)
    return Piece(*edges, covered_s, stretches, closed, ends, largest_mpa, largest_s, spectrum)


def encode_end(end: OpenEnd) -> bytes:
    return _EDGE.pack(*end.edge.fields) + end.residues.astype("<f4").tobytes()


def decode_end(data: bytes) -> OpenEnd:
    return OpenEnd(Edge(*_EDGE.unpack_from(data)), np.frombuffer(data, "<f4", offset=_EDGE.size))
