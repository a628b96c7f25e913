"""Tension RAOs of every end fitting (PPC-006 5.2.1, Tables 33 and 34)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from analysis.design.dynamics import Job
from analysis.design.matrices import tension_rao_cases
from analysis.design.model import RiserModel
from analysis.design.results import Result
from analysis.design.statics import at_rest
from analysis.design.waves import Harmonic
from app.access import Session
from app.design.heading import report_of
from app.design.runner import Outcome, Runner
from riser.errors import Progress, Refusal
from riser.report import Plot, Report, Section, Series, Table, Value, rounded
from riser.words import say

Motion = tuple[float, float]  # period in s and amplitude in m
_SHALLOW_M = 500
_INTERMEDIATE_M = {3: (2,), 5: (4,), 7: (6,), 10: (8, 9)}  # by the amplitude whose periods they take
_LINEAR = 0.1
_CONVERGED = 0.05


@dataclass(frozen=True)
class Sweep:
    """At one offset."""

    name: str
    outcomes: dict[Motion, Outcome]


def motions_of(intermediate: bool) -> list[Motion]:
    motions = tension_rao_cases()
    if intermediate:
        for period_s, above_m in tension_rao_cases():
            motions += [(period_s, float(each_m)) for each_m in _INTERMEDIATE_M.get(int(above_m), ())]
    return sorted(motions)


def tension_rao_report(
    session: Session, model: RiserModel, motions: Sequence[Motion], runner: Runner, progress: Progress
) -> Report:
    offsets_m = _offsets_m(model)
    jobs = [_job(model, motion, offset_m) for offset_m in offsets_m.values() for motion in motions]
    briskest = max(motions, key=lambda motion: motion[1] / motion[0] ** 2)
    # A coarser mesh costs a quarter as much, and errs by more than the one in use.
    *outcomes, coarse = runner.run([*jobs, replace(_job(model, briskest, 0.0), refinement=0.5)], progress)
    if not any(isinstance(outcome, Result) for outcome in outcomes):
        raise Refusal(outcomes[0])
    sweeps = [
        Sweep(name, dict(zip(motions, outcomes[index * len(motions) :], strict=False)))
        for index, name in enumerate(offsets_m)
    ]
    change = _change(sweeps[0].outcomes[briskest], coarse)
    warnings = _warnings(model, sweeps, change)
    notes: list[Table | Plot | str] = [
        Table((), [(say("Warning"), w) for w in warnings], range(len(warnings)))
    ]
    if change is not None:
        period_s, amplitude_m = briskest
        notes.append(
            say(
                "With segments twice as long, {:g} m at {:g} s changes by {:.1%}.",
                amplitude_m,
                period_s,
                change,
            )
        )
    notes.append(
        say("Half the settled range of the tension, in kN, for a vertical motion of the pinned top.")
    )
    for sweep in sweeps:
        notes += _tables(model, sweep)
    data = {
        "mean_tension_kn": at_rest(model.mechanics()).top_tension_kn,
        "cases": _records(sweeps[0]),
        "offset_cases": {str(sweep.name): _records(sweep) for sweep in sweeps[1:]},
        "mesh_change": change,
        "warnings": warnings,
    }
    title = say("Tension RAO")
    return report_of(session, title, [(say("Model"), model.name)], [Section(title, notes)], data)


def _needs_offsets(model: RiserModel) -> bool:
    return model.depth_m < _SHALLOW_M and not model.is_lazy_wave


def _offsets_m(model: RiserModel) -> dict[str, float]:
    offsets_m = {say("no offset"): 0.0}
    if _needs_offsets(model) and model.unit:
        offsets_m[say("near offset")] = model.unit.offset_m.intact_1
        offsets_m[say("far offset")] = -model.unit.offset_m.intact_1
    return offsets_m


def _job(model: RiserModel, motion: Motion, offset_m: float) -> Job:
    period_s, amplitude_m = motion
    line = model.mechanics()
    harmonic = Harmonic(2 * math.pi / period_s, (0j, 0j, complex(amplitude_m), 0j, 0j, 0j))
    return Job(line, line, (harmonic,), offset_m=(offset_m, 0.0, 0.0), segment_m=model.analysis.segment_m)


def _amplitudes_kn(result: Result) -> list[float]:
    """At the top, and then at each section's lower end."""
    top_kn = result.peaks["top.tension_max"].tension_kn - result.peaks["top.tension_min"].tension_kn
    return [top_kn / 2, *((section.end_max_kn - section.end_min_kn) / 2 for section in result.sections)]


def _change(used: Outcome, coarse: Outcome) -> float | None:
    if isinstance(used, Result) and isinstance(coarse, Result):
        return abs(_amplitudes_kn(coarse)[0] / _amplitudes_kn(used)[0] - 1)
    return None


def _records(sweep: Sweep) -> list[dict[str, Any]]:
    records = []
    for (period_s, amplitude_m), outcome in sweep.outcomes.items():
        record: dict[str, Any] = {"period_s": period_s, "amplitude_m": amplitude_m}
        if isinstance(outcome, Result):
            top_kn, *ends_kn = _amplitudes_kn(outcome)
            record |= {"tension_amplitude_kn": top_kn, "end_amplitudes_kn": ends_kn}
            record |= {"slack": outcome.slack, "settled": outcome.settled}
        else:
            record |= {"tension_amplitude_kn": None, "reason": outcome}
        records.append(record)
    return records


def _warnings(model: RiserModel, sweeps: Sequence[Sweep], change: float | None) -> list[str]:
    warnings = []
    for sweep in sweeps:
        for (period_s, amplitude_m), outcome in sweep.outcomes.items():
            if not isinstance(outcome, Result):
                warnings.append(say("{:g} m at {:g} s: {}", amplitude_m, period_s, outcome))
    results = {motion: each for motion, each in sweeps[0].outcomes.items() if isinstance(each, Result)}
    if any(result.slack or not result.settled for result in results.values()):
        warnings.append(say("Where a value has an asterisk, the line goes slack or does not settle."))
    if change is None or change > _CONVERGED:
        warnings.append(say("The results at the top change with the mesh. Give a smaller segment_m."))
    gains = {motion: _amplitudes_kn(result)[0] / motion[1] for motion, result in results.items()}
    bends = any(
        abs(gain / gains.get((period_s, 1.0), gain) - 1) > _LINEAR for (period_s, _), gain in gains.items()
    )
    if bends and not any(amplitude_m == 2 for _, amplitude_m in results):
        warnings.append(
            say("The response is not linear, so PPC-006 asks for the intermediate amplitudes too.")
        )
    if _needs_offsets(model) and model.unit is None:
        warnings.append(say("In less than 500 m, PPC-006 asks for near and far offsets too. Give [unit]."))
    return warnings


def _tables(model: RiserModel, sweep: Sweep) -> list[Table | Plot | str]:
    results = {motion: each for motion, each in sweep.outcomes.items() if isinstance(each, Result)}
    if not results:
        return []
    periods_s, amplitudes_m = (sorted({motion[i] for motion in sweep.outcomes}) for i in (0, 1))
    still = next(iter(results.values()))
    means_kn = [still.static_tension_kn, *(section.end_static_kn for section in still.sections)]
    names = [say("Top"), *(say("Lower end of {}", name) for name in model.section_names)]

    def cell(motion: Motion, fitting: int) -> Value:
        if motion not in results:
            return None
        result = results[motion]
        value = rounded(_amplitudes_kn(result)[fitting], 1)
        return f"{value:g} *" if result.slack or not result.settled else value

    items: list[Table | Plot | str] = []
    header = (say("Period, s"), *(f"{amplitude_m:g} m" for amplitude_m in amplitudes_m))
    for fitting, (name, mean_kn) in enumerate(zip(names, means_kn, strict=True)):
        rows = [[period_s, *(cell((period_s, m), fitting) for m in amplitudes_m)] for period_s in periods_s]
        items += [say("{}, {}: mean tension {:.1f} kN", name, sweep.name, mean_kn), Table(header, rows)]
    series = []
    for amplitude_m in (1.0, 3.0, 7.0):
        if own := [(t, _amplitudes_kn(r)[0] / m) for (t, m), r in results.items() if m == amplitude_m]:
            series.append(Series(f"{amplitude_m:g} m", *np.array(own).T))
    if len(periods_s) > 1 and series:
        items.insert(0, Plot(say("{}, {}", names[0], sweep.name), say("Period, s"), "kN/m", series))
    return items
