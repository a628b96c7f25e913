"""Results judged: the cases that govern, allowable loads, convergence, and loads for local analysis."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from analysis.design.cases import Case
from analysis.design.matrices import LocalCase, Row
from analysis.design.results import Loads, Result, severity
from riser.words import joined, say

TENSION_TOLERANCE = 0.02  # of the highest tension
ANGLE_TOLERANCE_DEG = 0.2
RADIUS_TOLERANCE = 0.1


@dataclass(frozen=True)
class Run:
    case: Case
    result: Result


@dataclass(frozen=True)
class Failure:
    """A case that has no result."""

    case: Case
    reason: str


@dataclass(frozen=True)
class Check:
    criterion: str  # tension, compression or radius
    section: str
    case: str
    value: float | None  # None for a compression that the solver cannot give
    allowed: float | None
    usage: float | None  # above 1 it fails; None where nothing can be said

    @property
    def met(self) -> bool | None:
        if self.value is None:
            return False if self.allowed == 0 else None
        return None if self.usage is None else self.usage <= 1


@dataclass(frozen=True)
class Convergence:
    """What changed when every segment, and the step, was halved."""

    case: str
    tension_change: float
    angle_change_deg: float
    radius_change: float

    @property
    def at_the_top(self) -> bool:
        return self.tension_change <= TENSION_TOLERANCE and self.angle_change_deg <= ANGLE_TOLERANCE_DEG

    @property
    def throughout(self) -> bool:
        return self.at_the_top and self.radius_change <= RADIUS_TOLERANCE


def loads_of(run: Run, region: str, extreme: str) -> Loads:
    return run.result.lower(extreme) if region == "lower" else run.result.peaks[f"{region}.{extreme}"]


def governing(runs: Sequence[Run], region: str, extreme: str) -> Run:
    return min(runs, key=lambda run: severity(loads_of(run, region, extreme), extreme))


def worst_of(runs: Sequence[Run], extremes: Sequence[tuple[str, str]]) -> list[Run]:
    """The run that governs each region's extreme, each run once."""
    found = [governing(runs, *extreme) for extreme in extremes] if runs else []
    return list({run.case.name: run for run in found}.values())


def origins_of(row: Row, first_runs: Sequence[Run]) -> list[Case]:
    """The cases that a derived row comes from. Top tension and top angle may each name one."""
    extremes = {
        "top": [("top", "tension_max"), ("top", "deflection_max")],
        "curvature": [("lower", "radius_min")],
        "tension": [("lower", "tension_min")],
        None: [],
    }[row.select]
    own = [run for run in first_runs if run.case.row.position == row.position]
    return [run.case for run in worst_of(own, extremes)]


def checks_of(run: Run) -> list[Check]:
    checks = []
    line = run.case.line
    sections = zip(line.section_names, line.section, run.result.sections, strict=True)
    for number, (name, section, loads) in enumerate(sections, start=1):
        radius_m = loads.radius_min_m
        top_radius_m = run.result.peaks["top.radius_min"].radius_m
        if number == 1 and top_radius_m is not None:
            radius_m = min(radius_m, top_radius_m)
        tension_kn = section.allowable_tension_kn
        least_m = section.min_bend_radius_m
        tension_usage = loads.tension_max_kn / tension_kn if tension_kn else None
        compression_kn = 0.0 if loads.tension_min_kn > 0 else None
        checks += [
            Check("tension", name, run.case.name, loads.tension_max_kn, tension_kn, tension_usage),
            Check(
                "compression",
                name,
                run.case.name,
                compression_kn,
                section.allowable_compression_kn,
                compression_kn,
            ),
            Check("radius", name, run.case.name, radius_m, least_m, least_m / radius_m if least_m else None),
        ]
    return checks


def governing_checks(runs: Sequence[Run]) -> list[Check]:
    """The worst of each criterion in each section."""
    groups: dict[tuple[str, str], list[Check]] = {}
    for run in runs:
        for check in checks_of(run):
            groups.setdefault((check.section, check.criterion), []).append(check)
    return [max(checks, key=_badness) for checks in groups.values()]


def _badness(check: Check) -> float:
    """Among checks of one criterion. A compression that the solver cannot give is the worst."""
    if check.value is None:
        return math.inf
    return -check.value if check.criterion == "radius" else check.value


def meets_criteria(run: Run) -> bool:
    return not (run.result.slack or sag_touches(run) or exceeds_allowable(run))


def exceeds_allowable(run: Run) -> bool:
    """The bend radius of a line that goes slack means nothing, so it is not counted."""
    judged = ("tension", "compression") if run.result.slack else ("tension", "radius")
    return any(check.criterion in judged and check.met is False for check in checks_of(run))


def sag_touches(run: Run) -> bool:
    """With only some of its modules fitted, in a transfer, it is expected to."""
    lowest = run.result.peaks.get("sag.height_min")
    return lowest is not None and lowest.height_m <= 0.01 and run.case.row.environment != "transfer"


def doubts_of(run: Run) -> str:
    doubts = []
    if exceeds_allowable(run):
        doubts.append(say("beyond an allowable load"))
    if run.result.slack:
        doubts.append(say("goes slack"))
    if sag_touches(run):
        doubts.append(say("the sag touches the seabed"))
    if not run.result.settled:
        doubts.append(say("did not settle"))
    return joined("; ", doubts)


def convergence_of(name: str, coarse: Result, fine: Result) -> Convergence:
    def change(extreme: str) -> float:
        key = f"top.{extreme}"
        return abs(severity(fine.peaks[key], extreme) - severity(coarse.peaks[key], extreme))

    tension_kn = fine.peaks["top.tension_max"].tension_kn
    return Convergence(
        name,
        max(change("tension_max"), change("tension_min")) / tension_kn,
        max(change("angle_max"), change("angle_min")),
        abs(coarse.radius_min_m / fine.radius_min_m - 1),
    )


def local_loads(cases: Sequence[LocalCase], runs: Sequence[Run]) -> list[tuple[LocalCase, Run, Loads]]:
    """For each local case whose global cases were run."""
    found = []
    for local in cases:
        own = [run for run in runs if run.case.row.family == local.family]
        if own:
            run = governing(own, local.region, local.extreme)
            loads = loads_of(run, local.region, local.extreme)
            if loads.tension_kn <= 0 or not local.only_in_compression:
                found.append((local, run, loads))
    return found
