"""Whether a riser meets its allowable loads, and what a reader should doubt."""

from collections.abc import Iterator

from analysis.design import judging, vessel
from app.design import adoption
from app.design.case_tables import REGIONS
from app.design.study import Study
from riser.config import Riser
from riser.report import Verdict
from riser.words import joined, say

_MOST_NAMED = 8
_FAIR_TABLE = 3.0  # a factor in damage


def criteria_met(study: Study) -> bool | None:
    """None where that cannot be said: a case has no result or goes slack, or nothing is allowable."""
    runs = study.design_runs
    if any(map(judging.exceeds_allowable, runs)):
        return False
    if study.design_failures or any(run.result.slack for run in runs):
        return None
    if not all(each.throughout for each in study.convergence):
        return None
    return True if any(check.allowed and check.usage for check in judging.governing_checks(runs)) else None


def verdict_of(study: Study, riser: Riser | None = None) -> Verdict:
    doubts = [*_doubts(study), *_fatigue_doubts(study, riser)]
    met = criteria_met(study)
    if met is False:
        names = [run.case.name for run in study.design_runs if judging.exceeds_allowable(run)]
        reason = say("Beyond an allowable load: {}.", _some(names))
        return Verdict(say("The criteria are not met"), "bad", [reason], doubts)
    if met:
        return Verdict(say("Every allowable load given is met"), "doubtful" if doubts else "good", [], doubts)
    if not study.design_runs and not doubts:
        return Verdict(say("No verdict: no design case was analysed"), "doubtful")
    return Verdict(
        say("No verdict on the allowable loads"),
        "doubtful",
        [],
        doubts or [say("The model gives no allowable tension or bend radius.")],
    )


def _doubts(study: Study) -> Iterator[str]:
    if study.failures:
        yield say("Some cases have no result: {}.", _some([each.case.name for each in study.failures]))
    if slack := [run.case.name for run in study.runs if run.result.slack]:
        yield say(
            "The line goes slack in {}. It is then in compression, which this solver cannot carry: "
            "take the compression and the bend radius of those cases from another solver.",
            _some(slack),
        )
    if aground := [run.case.name for run in study.runs if judging.sag_touches(run)]:
        yield say("The sag touches the seabed in {}.", _some(aground))
    if unsettled := [run.case.name for run in study.runs if not run.result.settled]:
        yield say("These did not settle, and give their extremes over 12 periods: {}.", _some(unsettled))
    if not all(each.throughout for each in study.convergence):
        yield say("The results change with the mesh. Give a smaller segment_m.")
    for draft, raos in study.basis.fleet.items():
        for doubt in vessel.doubts(raos):
            yield say("{}: {}", draft.name, doubt)


def _fatigue_doubts(study: Study, riser: Riser | None) -> Iterator[str]:
    for spot in study.spots:
        if adoption.is_gauged(spot, riser):
            continue
        transfer = adoption.best_transfer(spot, riser)
        if not spot.converged:
            yield say(
                "{}: the damage changes with the mesh, so the ledger is not given this hot spot. "
                "Give a smaller segment_m under [fatigue].",
                REGIONS[spot.region],
            )
        elif transfer and transfer.spread:
            low, high = transfer.spread
            if low < 1 / _FAIR_TABLE or high > _FAIR_TABLE:
                yield say(
                    "{}: from sea to sea its transfer table gives {:.2g} to {:.2g} times the simulated "
                    "damage. Take the ledger's figure as a trend only.",
                    REGIONS[spot.region],
                    low,
                    high,
                )


def _some(names: list[str]) -> str:
    if len(names) <= _MOST_NAMED:
        return joined(", ", names)
    return say("{} and {} more", joined(", ", names[:_MOST_NAMED]), len(names) - _MOST_NAMED)
