"""The cases that govern: by family, for a temporary mooring, and for local analysis."""

from collections.abc import Sequence

from analysis.design import judging
from analysis.design.cases import Case
from analysis.design.judging import Run
from analysis.design.matrices import local_cases
from app.design.case_tables import EXTREMES, REGIONS, radius_of, tension_of
from app.design.heading import DETAIL
from app.design.study import Study
from riser.report import Section, Table, Value, rounded, significant
from riser.words import say


def _by_family(runs: Sequence[Run]) -> dict[str, list[Run]]:
    families: dict[str, list[Run]] = {}
    for run in runs:
        families.setdefault(run.case.row.family, []).append(run)
    return families


def governing_section(runs: Sequence[Run]) -> Section:
    rows: list[list[Value]] = []
    for own in _by_family(runs).values():
        for key in dict.fromkeys(key for run in own for key in run.result.peaks):
            region, extreme = key.split(".")
            if extreme in EXTREMES:
                run = judging.governing([run for run in own if key in run.result.peaks], region, extreme)
                at = run.result.peaks[key]
                top = [rounded(at.angle_deg, 2), rounded(at.shear_kn, 1), rounded(at.moment_knm, 1)]
                place = [run.case.name, REGIONS[region], EXTREMES[extreme]]
                rows.append([*place, tension_of(at), radius_of(at), *top, rounded(at.height_m, 1)])
    header = (
        *(say("Case"), say("Region"), say("Extreme"), say("Tension, kN"), say("Bend radius, m")),
        *(say("Angle, deg"), say("Shear, kN"), say("Moment, kN·m"), say("Height, m")),
    )
    source = say("PZ9-004 Tables 18 and 19: each extreme, with the loads at the same place and instant.")
    return Section(say("Governing loads"), [source, Table(header, rows)], {DETAIL: True})


def temporary_mooring_section(study: Study) -> Section:
    """PPC-006 Tables 35 and 39, a row for each family and offset."""

    def group_of(case: Case) -> tuple[str, float]:
        return case.row.family, round(100 * case.setting.offset_m / case.line.depth_m, 1)

    lacking = [group_of(each.case) for each in study.failures if each.case.row.only_verifies]
    groups: dict[tuple[str, float], list[Run]] = {group: [] for group in lacking}
    for run in study.runs:
        if run.case.row.only_verifies:
            groups.setdefault(group_of(run.case), []).append(run)
    rows: list[list[Value]] = []
    unmet = []
    for group, own in sorted(groups.items()):
        result = say("met")
        if not all(map(judging.meets_criteria, own)):
            result = say("not met")
        elif group in lacking:
            result = say("a case has no result")
        if result != say("met"):
            unmet.append(len(rows))
        rows.append([*group, *_mooring_loads(own), result])
    header = (
        *(say("Cases"), say("Offset, % of depth"), say("Max kN"), say("At a connection, kN")),
        *(say("Min radius, m"), say("Suspended, m"), say("Shear, kN"), say("Moment, kN·m"), say("Result")),
    )
    note = say("These cases only verify the design, and do not count in the verdict.")
    return Section(say("Temporary mooring"), [Table(header, rows, unmet), note] if rows else [])


def _mooring_loads(runs: Sequence[Run]) -> list[Value]:
    if not runs:
        return [None] * 6
    results = [run.result for run in runs]
    moments_knm = [result.peaks["top.radius_min"].moment_knm for result in results]
    shears_kn = [result.peaks["top.shear_max"].shear_kn for result in results]
    return [
        round(max(result.peaks["top.tension_max"].tension_kn for result in results), 1),
        round(max(section.end_max_kn for result in results for section in result.sections), 1),
        significant(min(result.radius_min_m for result in results)),
        round(max(result.suspended_max_m for result in results)),
        rounded(_greatest(shears_kn), 1),
        rounded(_greatest(moments_knm), 1),
    ]


def _greatest(values: Sequence[float | None]) -> float | None:
    return max((value for value in values if value is not None), default=None)


def local_section(study: Study) -> Section:
    found = judging.local_loads(local_cases(study.basis.model.analysis.standard), study.runs)
    rows = [
        (local.id, REGIONS[local.region], run.case.name, round(at.arc_m), tension_of(at), radius_of(at))
        for local, run, at in found
    ]
    header = (
        *(say("Local case"), say("Region"), say("Case")),
        *(say("From the top, m"), say("Tension, kN"), say("Bend radius, m")),
    )
    left = say("The analysis of the cross-section under these loads is left to the manufacturer.")
    return Section(say("Loads for local analysis"), [Table(header, rows), left] if rows else [])
