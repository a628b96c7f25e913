"""A hot spot's stress ranges and stress history, as files for riser analysts."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from analysis.fatigue import RANGE_EDGES_MPA, YEAR_S
from app.history import provenance
from app.ledger import reading
from app.ledger.counting import Stress
from app.ledger.reading import Account
from app.ledger.spots import Spot
from app.reports.fatigue import stresses
from app.reports.interval import Interval
from app.station import Station
from riser.errors import Refusal
from riser.report import Value
from riser.samples import Floats
from riser.times import iso
from riser.words import say
from storage.files import replacing, write_table

_HISTOGRAM = [
    "hot_spot",
    "basis",
    "angle_deg",
    "from_mpa",
    "to_mpa",
    "equivalent_range_mpa",
    "cycles",
    "cycles_per_year",
    "damage",
    "simulated",
]


@dataclass(frozen=True)
class _Stretch:
    first_s: float
    last_s: float
    readings: int

    @property
    def step_s(self) -> float:
        return round((self.last_s - self.first_s) / (self.readings - 1), 4)


def write_histogram(station: Station, number: int, accounts: list[Account], at_s: float, path: Path) -> int:
    """Over the whole ledger, at each hot spot's worst point, with its SCF. Return the number of rows."""
    with station.database.read() as connection:
        simulated = "yes" if number in provenance.simulated(connection) else "no"
    rows = [[*row, simulated] for each in accounts for row in _histogram(station, number, each, at_s)]
    if not rows:
        raise Refusal(say("The ledger has no cycles to write."))
    write_table(path, _HISTOGRAM, rows)
    return len(rows)


def _histogram(station: Station, number: int, account: Account, at_s: float) -> Iterator[list[Value]]:
    spot = account.spot
    sums = np.zeros((3, len(RANGE_EDGES_MPA)))  # cycles, their ranges' fourth powers, and damage
    covered_s = 0.0
    for found, seconds in reading.cycles(station, number, spot, end_s=at_s):
        own = found.points == account.point
        cycles = found.halves[own] / 2
        ranges_mpa = found.ranges_mpa[own].astype(float)
        local_mpa = spot.method.scf * ranges_mpa
        bins = np.searchsorted(RANGE_EDGES_MPA, local_mpa, side="right") - 1
        for row, weights in zip(sums, (1, local_mpa**4, spot.damage_of_each(ranges_mpa)), strict=True):
            row += np.bincount(bins, cycles * weights, len(row))
        covered_s += seconds
    angle_deg = None if spot.config.inferred else account.point * 360 / spot.source.points
    edges = [*(float(f"{edge:.4g}") for edge in RANGE_EDGES_MPA), None]
    for index, (count, powers, damage) in enumerate(sums.T.tolist()):
        if count:
            figures = [(powers / count) ** 0.25, count, count * YEAR_S / covered_s, damage]
            yield [spot.name, spot.basis, angle_deg, edges[index], edges[index + 1], *figures]


def write_series(interval: Interval, spot: Spot, path: Path) -> list[str]:
    """With the SCF, at the rate sampled. At the gauges there is a column for each of 16 angles."""
    if path.suffix.lower() not in (".csv", ".txt"):
        raise Refusal(say("Cannot write {}: name the file .csv, or .txt for OrcaFlex.", path.name))
    with interval.session.station.database.read() as connection:
        simulated = "_SIMULATED" if interval.riser.number in provenance.simulated(connection) else ""
    points = spot.source.points
    kinds = ["inferred"] if spot.config.inferred else [f"{360 * i / points:g}deg" for i in range(points)]
    names = [f"stress_{kind}{simulated}" for kind in kinds]
    if path.suffix.lower() == ".csv":
        header = ",".join(["time_utc", *(f"{name} [MPa]" for name in names)])
        lines = _dated_lines(interval, spot)
        notes: list[str] = []
    else:
        header = "\t".join(["Time(s)", *(f"{name}(MPa)" for name in names)])
        stretch, notes = _longest_stretch(interval, spot)
        lines = _even_lines(interval, spot, stretch)
    rows = 0
    with replacing(path) as scratch, scratch.open("w", encoding="ascii") as file:
        file.write(header + "\n")
        for line in lines:
            file.write(line)
            rows += 1
        if not rows:
            raise Refusal(say("The interval has no stress at {}.", spot.label))
    return [say("Wrote {} {row|rows} to {}.", rows, path), *notes]


def _cells(stress_mpa: Floats, separator: str) -> Iterator[str]:
    form = separator.join(["%.4f"] * len(stress_mpa)) + "\n"
    return (form % tuple(row) for row in stress_mpa.T.tolist())


def _local_mpa(stress: Stress, spot: Spot) -> Floats:
    return np.multiply(spot.method.scf, stress.mpa, dtype=np.float64)


def _dated_lines(interval: Interval, spot: Spot) -> Iterator[str]:
    for stress in stresses(interval, spot.source):
        real = stress.covers_s > 0  # the others only bridge a screened sample
        times = np.datetime_as_string(np.rint(stress.times_s[real] * 1000).astype("datetime64[ms]"))
        for time, cells in zip(times.tolist(), _cells(_local_mpa(stress, spot)[:, real], ","), strict=True):
            yield f"{time}Z,{cells}"


def _longest_stretch(interval: Interval, spot: Spot) -> tuple[_Stretch, list[str]]:
    """With notes on it. A time history cannot say that it has a gap."""
    found: list[_Stretch] = []
    for stress in stresses(interval, spot.source):
        continued, *new = np.split(stress.times_s, stress.starts)
        if len(continued):
            found[-1] = _Stretch(found[-1].first_s, continued[-1], found[-1].readings + len(continued))
        found += [_Stretch(part[0], part[-1], len(part)) for part in new]
    longest = max(found, key=lambda each: each.last_s - each.first_s, default=None)
    if longest is None or longest.readings < 2:
        raise Refusal(say("The interval has no stress at {}.", spot.label))
    notes = [say("Its time 0 is {}.", iso(longest.first_s))]
    if len(found) > 1:
        notes.append(
            say("It is the longest of {} unbroken stretches. The CSV form has them all.", len(found))
        )
    return longest, notes


def _even_lines(interval: Interval, spot: Spot, stretch: _Stretch) -> Iterator[str]:
    first_s = stretch.first_s
    after_s = np.arange(0, stretch.last_s - first_s + stretch.step_s / 2, stretch.step_s)
    own = replace(interval, start_s=math.floor(first_s), end_s=math.floor(stretch.last_s) + 1)
    times_s = np.empty(0)
    values = np.empty((spot.source.points, 0))
    for stress in stresses(own, spot.source):
        times_s = np.concatenate([times_s[-1:], stress.times_s - first_s])
        values = np.hstack([values[:, -1:], _local_mpa(stress, spot)])
        due_s, after_s = np.split(after_s, [int(np.searchsorted(after_s, times_s[-1] + 1e-4))])
        even = np.array([np.interp(due_s, times_s, row) for row in values])
        for time_s, cells in zip(due_s.tolist(), _cells(even, "\t"), strict=True):
            yield f"{time_s:.4f}\t{cells}"
