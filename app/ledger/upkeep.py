"""Keep the ledger equal to a count from scratch.

Nothing has to tell it of a change: each hour and each day carries a stamp of what it was made from, and those
whose stamps no longer fit are made again. Every step is a short transaction, so it can stop anywhere.
"""

import logging
import math
import time
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import groupby

import numpy as np
from sqlalchemy import Connection

from analysis import pieces
from analysis.life import Life
from app.ledger.counting import Counter, HourCount, spans_in
from app.ledger.days import Days, choose, day_of, day_type
from app.ledger.spots import Spot, digest
from app.site.calibrations import Calibrations, calibrations_of
from app.station import Station
from limits import checks, housekeeping
from limits.housekeeping import Finding
from riser.config import Riser
from riser.errors import Progress, Refusal, unwatched
from riser.life import FatigueBasis
from riser.words import say
from storage import buffer, exclusions, ledger
from storage.ledger import DAY_S, Mark, StoredPiece
from storage.pages import HOUR_S

log = logging.getLogger(__name__)

BRIEFLY_S = 2.0  # for a change that somebody is waiting on; whoever next reads the ledger finishes it
_TURN_S = 0.15  # of holding the database, before live samples get theirs
Ahead = Mapping[tuple[int, str], HourCount]  # counts made beforehand, by their hour's start and stamp
_NONE_AHEAD: Ahead = {}


class DamagedDays(Exception):
    """They can be made again from their pieces."""

    def __init__(self, starts: list[int]) -> None:
        self.starts = starts


class _Outdated(Exception):
    """Another process or seat has changed the configuration or the exclusions since the count began."""


def counter_of(station: Station, number: int, calibrations: Calibrations | None = None) -> Counter:
    with station.database.read() as connection:
        excluded = exclusions.standing(connection, number)
    return Counter(calibrations or calibrations_of(station, number), excluded)


def refresh(
    station: Station,
    number: int,
    progress: Progress = unwatched,
    until_s: float = math.inf,
    live_too: bool = True,
    ahead: Ahead = _NONE_AHEAD,
) -> Counter | None:
    """Return what it was counted with, or None if the monotonic time `until_s` came first.

    Without `live_too`, new samples of the hour being written are no reason to start.
    """
    counter = counter_of(station, number)
    with station.database.read() as connection:
        wanted = _mark(connection, counter)
        known = ledger.mark(connection, number)
    if known is None or known.pages != wanted.pages or (live_too and known != wanted):
        try:
            for share in _steps(station, counter, wanted, ahead):
                progress(share)
                if time.monotonic() > until_s:
                    return None
        except _Outdated:
            return refresh(station, number, progress, until_s, live_too, ahead)
    _watch(station, counter.riser)
    return counter


def after_change(
    station: Station,
    numbers: Collection[int] | None = None,
    within_s: float = math.inf,
    live_too: bool = True,
    ahead: Ahead = _NONE_AHEAD,
) -> bool:
    """Return whether it is done. The change itself stands anyway, so a refusal is only logged.

    A stamp names a page, and no two risers share one, so `ahead` serves them all.
    """
    until_s = time.monotonic() + within_s
    try:
        own = [riser.number for riser in station.site.riser if numbers is None or riser.number in numbers]
        return all(refresh(station, number, unwatched, until_s, live_too, ahead) for number in own)
    except Refusal as refusal:
        log.warning("The ledger was not brought up to date: %s", refusal)
        return True


def trim(station: Station) -> bool:
    """`storage.buffer.trim`, with each hour counted before it goes."""

    def count(connection: Connection, number: int, start_s: int) -> None:
        if station.latest_site(connection)[0].find(number):
            counter = counter_of(station, number)
            _count_hours(connection, counter, [start_s], math.inf)
            if not all(p.whole or p.kept for p in ledger.pieces(connection, number, start_s, start_s + 1)):
                _count_again(connection, counter, [start_s])

    return buffer.trim(station.database, count)


def days_of(connection: Connection, number: int, spot: Spot) -> Days:
    stored = ledger.days(connection, number, spot.name)
    if damaged := [start_s for start_s, data in stored.items() if data is None]:
        raise DamagedDays(damaged)
    return np.frombuffer(b"".join(data or b"" for data in stored.values()), day_type(spot.source))


def life_of(days: Days, basis: FatigueBasis | None, at_s: float) -> tuple[Life, int]:
    """At the point of the circumference that has most damage, which is returned too."""
    days = days[days["covered_s"] > 0]
    point = int(days["damage"].sum(axis=0).argmax())
    stretches = float(days["stretches"].sum(dtype=float))
    return Life(basis, at_s, days["start_s"], days["damage"][:, point], days["covered_s"], stretches), point


def _mark(connection: Connection, counter: Counter) -> Mark:
    samples = ledger.history_mark(connection, counter.riser.number)
    rest = digest(
        [(spot.name, spot.stamp) for spot in counter.spots],
        counter.riser.fatigue,
        [(each.start_s, each.end_s) for each in counter.excluded],
        ledger.undone_imports(connection),
    )
    return Mark(f"{samples.pages} {rest}", samples.tail)


@contextmanager
def _turn(station: Station, counter: Counter) -> Iterator[Connection]:
    """An outdated count must write nothing, or a newer one could add its hours up as its own."""
    number = counter.riser.number
    with station.database.write() as connection:
        riser = station.latest_site(connection)[0].find(number)
        if riser != counter.riser or exclusions.standing(connection, number) != list(counter.excluded):
            raise _Outdated
        yield connection


def _steps(station: Station, counter: Counter, mark: Mark, ahead: Ahead) -> Iterator[float]:
    """Yield the share done, between transactions."""
    number = counter.riser.number
    with _turn(station, counter) as connection:
        ledger.drop_undone(connection, number)
        stale = list(_stale(connection, counter, -math.inf, math.inf))
    done = 0
    while done < len(stale):
        with _turn(station, counter) as connection:
            done += _count_hours(connection, counter, stale[done:], time.monotonic() + _TURN_S, ahead)
        yield 0.8 * done / len(stale)
    while True:
        with _turn(station, counter) as connection:
            share = _add_up(connection, counter, time.monotonic() + _TURN_S)
            if share is None and _put_totals(connection, counter, station.now()):
                ledger.set_mark(connection, number, mark)
                return
            ledger.set_mark(connection, number, None)
        yield 0.8 if share is None else 0.8 + 0.2 * share


def _stale(connection: Connection, counter: Counter, start_s: float, end_s: float) -> dict[int, str | None]:
    """In order, each with the stamp that it should have; None where its samples have gone."""
    number = counter.riser.number
    versions = ledger.hour_versions(connection, number, start_s, end_s)
    wanted = {hour_s: counter.stamp(hour_s, version) for hour_s, version in versions.items()}
    known = ledger.hour_stamps(connection, number, start_s, end_s)
    return {s: wanted.get(s) for s in sorted(wanted.keys() | known.keys()) if wanted.get(s) != known.get(s)}


def _count_hours(
    connection: Connection,
    counter: Counter,
    starts: Sequence[int],
    until_s: float,
    ahead: Ahead = _NONE_AHEAD,
) -> int:
    """Return how many of them are done. Another process may have done some meanwhile."""
    number = counter.riser.number
    done = 0
    for _, group in groupby(starts, lambda start_s: start_s // DAY_S):
        day = list(group)
        stale = _stale(connection, counter, day[0], day[-1] + HOUR_S)
        stored = ledger.pieces(connection, number, day[0], day[-1] + HOUR_S) if stale else []
        stamps: dict[int, tuple[str, int]] = {}
        new: list[StoredPiece] = []
        changed = []
        for start_s in day:
            done += 1
            if start_s in stale:
                changed.append(start_s)
            if stamp := stale.get(start_s):
                kept = [piece for piece in stored if piece.start_s == start_s and piece.kept]
                count = None if kept else ahead.get((start_s, stamp))
                count = count or counter.count(connection, start_s, kept)
                stamps[start_s] = stamp, count.owner
                new += count.pieces
            if time.monotonic() > until_s:
                break
        if changed:
            ledger.forget_hours(connection, number, changed)
            ledger.add_hours(connection, number, stamps, new)
        if time.monotonic() > until_s:
            break
    return done


def _count_again(connection: Connection, counter: Counter, starts: Sequence[int]) -> None:
    ledger.forget_hours(connection, counter.riser.number, starts)
    _count_hours(connection, counter, starts, math.inf)


def _add_up(connection: Connection, counter: Counter, until_s: float) -> float | None:
    """Make the days that are missing or stale. Return the share done, or None once all are."""
    number = counter.riser.number
    starts = ledger.days_with_pieces(connection, number)
    for index, spot in enumerate(counter.spots):
        known = ledger.day_stamps(connection, number, spot.name)
        method = spot.stamp
        ends = {start_s: end_stamp for start_s, (_, end_stamp) in known.items()}
        for done, start_s in enumerate(starts, start=1):
            spans = spans_in(counter.excluded, start_s, start_s + DAY_S)
            stamp = f"{method} {ends.get(start_s - DAY_S, 0)} {digest(spans) if spans else ''}"
            if start_s in known and known[start_s][0] == stamp:
                continue
            stored = ledger.pieces(connection, number, start_s, start_s + DAY_S)
            if damaged := sorted({piece.start_s for piece in stored if not (piece.whole or piece.kept)}):
                _count_again(connection, counter, damaged)
                return 0.0
            before = ledger.open_end(connection, number, spot.name, start_s - DAY_S)
            chosen = choose(stored, spot.source, counter.excluded)
            day, end = day_of(start_s, chosen, spot, pieces.decode_end(before) if before else None)
            open_end = pieces.encode_end(end) if end else b""
            ends[start_s] = ledger.put_day(
                connection, number, spot.name, start_s, stamp, day.tobytes(), open_end
            )
            if time.monotonic() > until_s:
                return (index + done / len(starts)) / len(counter.spots)
    return None


def _put_totals(connection: Connection, counter: Counter, now_s: float) -> bool:
    """Return False if days turned out to be damaged, and must be made again."""
    number = counter.riser.number
    basis = counter.riser.fatigue
    totals = []
    for spot in counter.spots:
        try:
            life, _ = life_of(days_of(connection, number, spot), basis, now_s)
        except DamagedDays as damaged:
            ledger.forget_days(connection, number, damaged.starts)
            return False
        totals.append(
            {
                "hot_spot": spot.name,
                "basis": spot.basis,
                "measured_damage": life.measured,
                "covered_s": life.covered_s,
                "installed_s": basis and basis.installed_s,
                "design_life_years": basis and basis.design_life_years,
                "dff": basis and basis.dff,
                "verdict": life.verdict,
            }
        )
    ledger.put_totals(connection, number, totals)
    return True


def _watch(station: Station, riser: Riser) -> None:
    """Raise or clear the limit on life being used faster than designed."""
    check = checks.ageing(riser)
    with station.database.read() as connection:
        verdicts = ledger.verdicts(connection, riser.number)
    fast = [name for name, verdict in verdicts.items() if verdict in ("too fast", "used up")]
    trouble = ""
    if fast and not riser.retired:
        trouble = say("life is being used faster than designed at {}. Open its ledger.", ", ".join(fast))
    state = station.limits.get(check.id)
    disabled = station.site.housekeeping.disabled
    if bool(trouble) != bool(state and state.in_condition) and check.id not in disabled:
        found = [Finding(check, trouble)]
        station.sync(lambda _, states: housekeeping.evaluate(found, station.now(), states, {}, disabled)[0])
