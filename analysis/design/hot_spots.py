"""Where the fatigue cases do most damage, and the transfer tables that let the ledger follow those places."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analysis.design.dynamics import Counting
from analysis.design.line import Line
from analysis.design.results import Result
from analysis.design.stress import PERIODS_S, Wear, damage_a_year
from analysis.transfer import inferred_stress_mpa
from riser.samples import Floats

SOURCE_TAGS = ("EFFECTIVE_TENSION", "TOP_PITCH")
DAMAGE_TOLERANCE = 1.5  # a factor, which is about 10% in stress
_LEAST_SHARE = 0.005  # of the tag's variance: a gain from less would only amplify noise
_MATTERS = 0.05  # of the year's damage
Table = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class SeaRun:
    name: str
    share: float  # of the year
    result: Result
    wear: Wear


@dataclass(frozen=True)
class Transfer:
    tag: str
    table: Table
    # The table's damage over the full simulation's, in each sea, from a table made without that sea.
    held_out: dict[str, float]
    year_ratio: float | None  # the same, over the whole year
    spread: tuple[float, float] | None  # the least and greatest of them, in the seas that matter


@dataclass(frozen=True)
class Spot:
    region: str  # top, wave (the sag and the hog) or tdp
    arc_m: float
    damage_a_year: float
    transfers: list[Transfer]
    mesh_ratio: float | None  # the region's damage with half the segment, over that with the whole

    @property
    def converged(self) -> bool:
        return self.mesh_ratio is not None and 1 / DAMAGE_TOLERANCE <= self.mesh_ratio <= DAMAGE_TOLERANCE


def damage_along(runs: Sequence[SeaRun]) -> Floats:
    """In a year, by node and point round the pipe. The runs share one mesh, having no offset or current."""
    return np.asarray(np.sum([run.share * np.array(run.wear.damage_a_year) for run in runs], axis=0))


def hot_spots(
    line: Line, runs: Sequence[SeaRun], counting: Counting, mesh_ratios: dict[str, float]
) -> list[Spot]:
    damage = damage_along(runs)
    arc_m = runs[0].result.arc_m
    spots = []
    for region, (node, point) in _worst_points(line, runs[0].result, damage).items():
        transfers = [_transfer(runs, node, point, tag, counting) for tag in SOURCE_TAGS]
        usable = [transfer for transfer in transfers if transfer.table]
        spots.append(Spot(region, arc_m[node], float(damage[node, point]), usable, mesh_ratios.get(region)))
    return spots


def mesh_ratios_of(line: Line, coarse: Result, fine: Result) -> dict[str, float]:
    """By region, from the same waves on two meshes."""

    def worst(result: Result) -> dict[str, float]:
        if result.wear is None:
            return {}
        damage = np.array(result.wear.damage_a_year)
        return {region: float(damage[at]) for region, at in _worst_points(line, result, damage).items()}

    before = worst(coarse)
    return {region: after / before[region] for region, after in worst(fine).items() if before.get(region)}


def _worst_points(line: Line, result: Result, damage: Floats) -> dict[str, tuple[int, int]]:
    """The node, and the point round the pipe, of each region's greatest damage."""
    arc_m = np.array(result.arc_m[: len(damage)])
    ends_m = np.cumsum([section.length_m for section in line.section])
    buoyant_ends_m = [end_m for end_m, section in zip(ends_m, line.section, strict=True) if section.floats]
    lower = arc_m >= result.suspended_max_m / 2
    regions = {"top": arc_m == 0, "tdp": lower}
    if buoyant_ends_m:
        regions["tdp"] = arc_m > buoyant_ends_m[-1]
        regions["wave"] = (arc_m > 0) & ~regions["tdp"] & (arc_m >= buoyant_ends_m[0] / 2)
    points = {}
    for region, inside in regions.items():
        node, point = np.unravel_index(np.where(inside[:, None], damage, -1).argmax(), damage.shape)
        points[region] = int(node), int(point)
    return points


def _transfer(runs: Sequence[SeaRun], node: int, point: int, tag: str, counting: Counting) -> Transfer:
    held_out: dict[str, float] = {}
    simulated: dict[str, float] = {}  # in a year
    for run in runs:
        table = _table([other for other in runs if other is not run], node, point, tag)
        full = run.wear.damage_a_year[node][point]
        if table and full > 0:
            stress_mpa = inferred_stress_mpa(np.array(run.result.tags[tag]), 1.0, table)
            held_out[run.name] = damage_a_year(stress_mpa, 1.0, counting) / full
            simulated[run.name] = run.share * full
    table = _table(runs, node, point, tag)
    if not held_out:
        return Transfer(tag, table, held_out, None, None)
    total = sum(simulated.values())
    year_ratio = sum(held_out[name] * damage for name, damage in simulated.items()) / total
    least = min(_MATTERS * total, max(simulated.values()))
    ratios = [held_out[name] for name, damage in simulated.items() if damage >= least]
    return Transfer(tag, table, held_out, year_ratio, (min(ratios), max(ratios)))


def _table(runs: Sequence[SeaRun], node: int, point: int, tag: str) -> Table:
    """In each band, the gain that gives the stress its variance over the year."""
    stress = np.zeros(len(PERIODS_S))
    measured = np.zeros(len(PERIODS_S))
    for run in runs:
        stress += run.share * np.array(run.wear.stress_bands[node][point])
        measured += run.share * np.array(run.wear.tag_bands[tag])
    bands = np.flatnonzero(measured > _LEAST_SHARE * measured.sum())
    return tuple((PERIODS_S[band], float(f"{np.sqrt(stress[band] / measured[band]):.4g}")) for band in bands)
