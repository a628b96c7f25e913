"""A global analysis from end to end: the first cases, those chosen from them, the checks, and fatigue."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from analysis.design import judging
from analysis.design.cases import Basis, Case, applies, expand, fallen_back, fatigue_cases, in_irregular_seas
from analysis.design.hot_spots import SeaRun, Spot, hot_spots, mesh_ratios_of
from analysis.design.judging import Convergence, Failure, Run
from analysis.design.matrices import FIRST_TABLE, Row, TableName, rows_of
from analysis.design.results import Result
from app.design.runner import Runner
from riser.errors import Progress, Refusal, part_of, unwatched
from riser.words import say

_FOR_CONVERGENCE = [("top", "tension_max"), ("lower", "radius_min")]
# PPC-006 Annex A and PZ9-004 B.1: compression, top tension, bend radius and the bend stiffener.
_FOR_IRREGULAR_SEAS = [("lower", "tension_min"), *_FOR_CONVERGENCE, ("top", "radius_min")]
_MESH_CHECK_S = 120.0  # of the most damaging sea


@dataclass
class Study:
    basis: Basis
    runs: list[Run] = field(default_factory=list)  # without the fatigue cases
    failures: list[Failure] = field(default_factory=list)
    convergence: list[Convergence] = field(default_factory=list)
    seas: list[SeaRun] = field(default_factory=list)
    spots: list[Spot] = field(default_factory=list)
    computed: int = 0
    reused: int = 0

    @property
    def design_runs(self) -> list[Run]:
        return [run for run in self.runs if not run.case.row.only_verifies]

    @property
    def design_failures(self) -> list[Failure]:
        return [failure for failure in self.failures if not failure.case.row.only_verifies]


def rows_wanted(basis: Basis, tables: Sequence[TableName]) -> list[Row]:
    """With the first table wherever another is derived from it."""
    standard = basis.model.analysis.standard
    numbers = sorted({table for table in tables if table != "fatigue"})
    rows = [row for number in numbers for row in rows_of(standard, number) if applies(basis, row)]
    if FIRST_TABLE not in numbers and any(row.select for row in rows):
        rows = [*rows_of(standard, FIRST_TABLE), *rows]
    return rows


def expanded(basis: Basis, row: Row, origins: Sequence[Case] = ()) -> list[Case]:
    try:
        return expand(basis, row, origins)
    except Refusal as refusal:
        raise _about(row.id, refusal) from None


def _about(subject: str, refusal: Refusal) -> Refusal:
    if str(refusal).endswith("."):
        return Refusal(say("{}: {}", subject, refusal))
    return Refusal(say("{}: {}.", subject, refusal))


def direct_cases(basis: Basis, tables: Sequence[TableName], progress: Progress = unwatched) -> list[Case]:
    """Those that need no result. What a derived row lacks is refused now, and not after an hour."""
    rows = rows_wanted(basis, tables)
    cases: list[Case] = []
    for row in rows:
        progress(0.0)
        if row.select is None:
            cases += expanded(basis, row)
    for row in rows:
        if row.select is not None:
            expanded(basis, row, cases[:1])
    if "fatigue" in tables:
        try:
            cases += fatigue_cases(basis)
        except Refusal as refusal:
            raise _about(say("Fatigue"), refusal) from None
    if not cases:
        raise Refusal(say("No load case of these tables applies to this riser."))
    return cases


def carry_out(basis: Basis, tables: Sequence[TableName], runner: Runner, progress: Progress) -> Study:
    study = Study(basis)

    def run(cases: Sequence[Case], start: float, end: float) -> list[Run]:
        runs = []
        outcomes = runner.run([case.job for case in cases], part_of(progress, start, end))
        for case, outcome in zip(cases, outcomes, strict=True):
            if isinstance(outcome, Result):
                runs.append(Run(case, outcome))
            else:
                study.failures.append(Failure(case, outcome))
        return runs

    direct = direct_cases(basis, tables, progress)
    first = run(direct, 0, 0.7)
    study.runs = [each for each in first if each.case.row.table != "fatigue"]
    study.runs += run(_derived_cases(basis, tables, study.runs), 0.7, 0.8)
    study.runs += run(_fallbacks(study), 0.8, 0.83)
    study.runs += run(_irregular_checks(study), 0.83, 0.88)

    governing = _to_refine(study)
    seas = [each for each in first if each.case.row.table == "fatigue"]
    # A year that lacks one of its seas would understate the damage, so it gives none.
    if any(failure.case.row.table == "fatigue" for failure in study.failures):
        seas = []
    short = _short_sea(seas)
    # In one batch, so that every core has work.
    cases = [*(_refined(each.case) for each in governing), *short, *map(_refined, short)]
    checks = {each.case.name: each.result for each in run(cases, 0.88, 1)}
    for each in governing:
        if fine := checks.get(_refined(each.case).name):
            study.convergence.append(judging.convergence_of(each.case.name, each.result, fine))
    if short:
        _add_fatigue(study, seas, checks.get(short[0].name), checks.get(_refined(short[0]).name))
    study.computed = runner.computed
    study.reused = runner.reused
    return study


def _refined(case: Case) -> Case:
    name = say("{}, with half the segment", case.name)
    return replace(case, name=name, job=replace(case.job, refinement=2))


def _to_refine(study: Study) -> list[Run]:
    """Operation and installation each have their own, so that one's check does not stand for the other."""
    # An irregular check has the mesh of the regular case that it repeats, and costs far more.
    procedure = study.basis.model.analysis.procedure
    runs = [run for run in study.design_runs if procedure == "irregular" or not run.case.job.duration_s]
    in_service = [run for run in runs if run.case.row.condition != "temporary"]
    temporary = [run for run in runs if run.case.row.condition == "temporary"]
    return [*judging.worst_of(in_service, _FOR_CONVERGENCE), *judging.worst_of(temporary, _FOR_CONVERGENCE)]


def _short_sea(seas: Sequence[Run]) -> list[Case]:
    """The start of the most damaging one, or nothing."""

    def damage(run: Run) -> float:
        return run.case.share * max(map(max, run.result.wear.damage_a_year)) if run.result.wear else 0.0

    if not seas:
        return []
    case = max(seas, key=damage).case
    return [replace(case, job=replace(case.job, duration_s=_MESH_CHECK_S))]


def _derived_cases(basis: Basis, tables: Sequence[TableName], runs: Sequence[Run]) -> list[Case]:
    first = [run for run in runs if run.case.row.table == FIRST_TABLE]
    return [
        case
        for row in rows_wanted(basis, tables)
        if row.select is not None
        for case in expanded(basis, row, judging.origins_of(row, first))
    ]


def _fallbacks(study: Study) -> list[Case]:
    unmet = [run.case for run in study.runs if not judging.meets_criteria(run)]
    unmet += [failure.case for failure in study.failures]
    return [fallen_back(study.basis, case) for case in unmet if case.fallback_offset_m is not None]


def _irregular_checks(study: Study) -> list[Case]:
    analysis = study.basis.model.analysis
    if not analysis.irregular_check or analysis.procedure == "irregular":
        return []
    in_a_sea = [run for run in study.design_runs if run.case.setting.excitation.sea]
    worst = judging.worst_of(in_a_sea, _FOR_IRREGULAR_SEAS)
    return [case for run in worst for case in in_irregular_seas(study.basis, run.case)]


def _add_fatigue(study: Study, runs: Sequence[Run], coarse: Result | None, fine: Result | None) -> None:
    model = study.basis.model
    study.seas = [SeaRun(r.case.name, r.case.share, r.result, r.result.wear) for r in runs if r.result.wear]
    ratios = mesh_ratios_of(model, coarse, fine) if coarse and fine else {}
    if counting := runs[0].case.job.counting:
        study.spots = hot_spots(model, study.seas, counting, ratios)
