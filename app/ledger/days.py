"""A hot spot's pieces become its damage on one UTC day."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

import numpy as np
from numpy.typing import NDArray

from analysis import pieces, transfer
from analysis.pieces import OpenEnd, Piece
from app.ledger.counting import Span, flags_of, spans_in, standing
from app.ledger.spots import Source, Spot
from riser.records import Exclusion
from storage import ledger
from storage.ledger import StoredPiece
from storage.pages import HOUR_S

Days = NDArray[np.void]  # of `day_type`
LARGEST = 3  # cycles that a day remembers, each from another hour


def day_type(source: Source) -> np.dtype[Any]:
    points = source.points
    doubts = [(name, "<f4") for name in ("stretches", "evicted_s", "rescaled_s", "misfit_s", "damaged_hours")]
    largest = [("largest_mpa", "<f4", (LARGEST, points)), ("largest_after_s", "<f4", (LARGEST, points))]
    return np.dtype(
        [("start_s", "<i8"), ("covered_s", "<f8"), ("damage", "<f8", (points,)), *doubts, *largest]
    )


@dataclass
class Chosen:
    """The pieces that count, with what a reader should know of them."""

    pieces: list[Piece] = field(default_factory=list)
    evicted_s: float = 0.0
    rescaled_s: float = 0.0  # counted with another transfer table
    misfit_s: float = 0.0  # counted with other exclusions than today's
    damaged_hours: int = 0


def choose(stored: Sequence[StoredPiece], source: Source, excluded: Sequence[Exclusion]) -> Chosen:
    chosen = Chosen()
    name = source.name
    for start_s, group in groupby(stored, lambda piece: piece.start_s):
        own = [piece for piece in group if source.is_kin(piece.source)]
        live = next((piece for piece in own if not piece.kept and piece.source == name and piece.whole), None)
        if live and live.data:
            chosen.pieces.append(pieces.decode(live.data))
        if any(piece.kept for piece in own):
            if not live and not all(piece.whole for piece in own):
                chosen.damaged_hours += 1
            spans = spans_in(excluded, start_s, start_s + HOUR_S)
            for kept in standing(own, source, ledger.seconds_in(live.present) if live else None):
                _add_kept(chosen, kept, source, spans)
    chosen.pieces.sort(key=lambda piece: piece.first.second)
    return chosen


def _add_kept(chosen: Chosen, kept: StoredPiece, source: Source, spans: Sequence[Span]) -> None:
    """Without its samples it cannot be cut: an exclusion takes all of it, or none."""
    about = json.loads(kept.about)
    now = flags_of(spans, kept.start_s)
    then = flags_of(about["excluded"], kept.start_s)
    if not (ledger.seconds_in(kept.counted) & ~now).any():
        return
    piece = pieces.decode(kept.data)
    if kept.source != source.name:
        factor = transfer.rescaling(piece.spectrum, about["table"], source.table)
        if factor is None:
            return
        piece = piece.scaled(factor)
        chosen.rescaled_s += piece.covered_s
    chosen.misfit_s += int(((now != then) & ledger.seconds_in(kept.present)).sum())
    chosen.evicted_s += piece.covered_s
    chosen.pieces.append(piece)


def day_of(start_s: int, chosen: Chosen, spot: Spot, before: OpenEnd | None) -> tuple[Days, OpenEnd | None]:
    """Its damage is what it adds to the count, were the record to end with it. Return its open end too."""
    day = np.zeros(1, day_type(spot.source))
    points = spot.source.points
    day["start_s"] = start_s
    for name in ("evicted_s", "rescaled_s", "misfit_s", "damaged_hours"):
        day[name] = getattr(chosen, name)
    if not chosen.pieces:
        return day, None
    if before and not before.edge.leads_to(chosen.pieces[0].first):
        before = None
    joined = pieces.join(chosen.pieces, before)
    damage = joined.cycles.damage(spot.damage_of_each, points)
    damage += joined.end.halves().damage(spot.damage_of_each, points)
    if before:
        damage -= before.halves().damage(spot.damage_of_each, points)
    day["damage"] = damage.clip(0)
    day["covered_s"] = joined.covered_s
    day["stretches"] = joined.stretches
    ranges_mpa = np.array([piece.largest_mpa for piece in chosen.pieces])
    times_s = np.array([piece.largest_s for piece in chosen.pieces]) - start_s
    order = np.argsort(-ranges_mpa, axis=0, kind="stable")[:LARGEST]
    day["largest_mpa"][0, : len(order)] = np.take_along_axis(ranges_mpa, order, axis=0)
    day["largest_after_s"][0, : len(order)] = np.take_along_axis(times_s, order, axis=0)
    return day, joined.end
