"""What the ledger says of a riser, at a time."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from sqlalchemy import Connection

from analysis import pieces
from analysis.life import Life
from analysis.pieces import OpenEnd, Ranges
from app.ledger import upkeep
from app.ledger.counting import Counter
from app.ledger.days import Days, choose, day_of
from app.ledger.spots import Spot
from app.station import Station
from riser.errors import Progress, unwatched
from storage import exclusions, ledger
from storage.ledger import DAY_S
from storage.pages import hour_of


@dataclass(frozen=True)
class Cycle:
    time_s: float
    range_mpa: float  # with the SCF
    damage: float  # of one full cycle


@dataclass(frozen=True)
class Account:
    spot: Spot
    life: Life
    point: int  # the one of the circumference with most damage
    days: Days

    def total_of(self, name: str) -> float:
        return float(self.days[name].sum(dtype=float))

    def largest_cycles(self, count: int) -> list[Cycle]:
        """No two from the same hour."""
        ranges_mpa = self.days["largest_mpa"][:, :, self.point].astype(float).ravel()
        times_s = (self.days["start_s"][:, None] + self.days["largest_after_s"][:, :, self.point]).ravel()
        rows = np.argsort(-ranges_mpa, kind="stable")[:count]
        rows = rows[ranges_mpa[rows] > 0]
        columns = (
            times_s[rows],
            ranges_mpa[rows] * self.spot.method.scf,
            self.spot.damage_of_each(ranges_mpa[rows]),
        )
        return [Cycle(*row) for row in np.column_stack(columns).tolist()]


def current(station: Station, number: int, progress: Progress = unwatched, live_too: bool = True) -> Counter:
    counter = upkeep.refresh(station, number, progress, live_too=live_too)
    assert counter is not None  # it was given all the time that it needs
    return counter


def accounts(
    station: Station, number: int, at_s: float, progress: Progress = unwatched, live_too: bool = True
) -> list[Account]:
    """One for each hot spot, from the data before `at_s`."""
    while True:
        counter = current(station, number, progress, live_too=live_too)
        try:
            with station.database.read() as connection:
                if ledger.mark(connection, number):  # else another process has just begun to change it
                    return [_account(connection, counter, spot, at_s) for spot in counter.spots]
        except upkeep.DamagedDays as damaged:
            with station.database.write() as connection:
                ledger.forget_days(connection, number, damaged.starts)


def _account(connection: Connection, counter: Counter, spot: Spot, at_s: float) -> Account:
    days = upkeep.days_of(connection, counter.riser.number, spot)
    day_s = int(at_s // DAY_S * DAY_S)
    cut = day_s in days["start_s"]
    days = days[days["start_s"] < day_s]
    if cut:
        days = np.concatenate([days, _part_of_a_day(connection, counter, spot, day_s, at_s)])
    life, point = upkeep.life_of(days, counter.riser.fatigue, at_s)
    return Account(spot, life, point, days)


def _part_of_a_day(connection: Connection, counter: Counter, spot: Spot, day_s: int, at_s: float) -> Days:
    """An evicted hour cannot be cut, and counts once it has ended."""
    number = counter.riser.number
    hour_s = hour_of(at_s)
    stored = ledger.pieces(connection, number, day_s, hour_s + 1)
    chosen = choose(stored, spot.source, counter.excluded)
    if any(piece.last.second >= at_s for piece in chosen.pieces):
        kept = [piece for piece in stored if piece.start_s == hour_s and piece.kept and piece.whole]
        kept = [piece for piece in kept if pieces.decode(piece.data).last.second < at_s]
        part, _ = counter.count(connection, hour_s, kept, at_s)
        earlier = [piece for piece in stored if piece.start_s < hour_s]
        chosen = choose([*earlier, *kept, *part], spot.source, counter.excluded)
    before = ledger.open_end(connection, number, spot.name, day_s - DAY_S)
    day, _ = day_of(day_s, chosen, spot, pieces.decode_end(before) if before else None)
    return day


def cycles(
    station: Station, number: int, spot: Spot, start_s: float = -math.inf, end_s: float = math.inf
) -> Iterator[tuple[Ranges, float]]:
    """The cycles of the hours that touch this interval, a day at a time, with the seconds that they cover."""
    end: OpenEnd | None = None
    with station.database.read() as connection:
        starts = ledger.days_with_pieces(connection, number, start_s - DAY_S, end_s + DAY_S)
        excluded = exclusions.standing(connection, number)
    for day_s in (each for each in starts if start_s - DAY_S < each < end_s):
        first_s = hour_of(max(day_s, start_s))
        last_s = math.ceil(min(day_s + DAY_S, end_s))
        with station.database.read() as connection:
            chosen = choose(ledger.pieces(connection, number, first_s, last_s), spot.source, excluded)
        if chosen.pieces:
            joined = pieces.join(chosen.pieces, end)
            end = joined.end
            yield joined.cycles, joined.covered_s
    if end:
        yield end.halves(), 0.0
