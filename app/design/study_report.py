"""The report of a global analysis: the verdict first, then what governs, and last every case."""

from dataclasses import asdict, replace
from typing import Any

import numpy as np

from analysis.design import judging, vessel
from analysis.design.judging import Check
from analysis.design.statics import at_rest
from app.access import Session
from app.design import adoption
from app.design.case_tables import (
    case_record,
    input_section,
    output_sections,
)
from app.design.fatigue_section import fatigue_section
from app.design.governing_tables import governing_section, local_section, temporary_mooring_section
from app.design.heading import report_of
from app.design.study import Study
from app.design.study_verdict import criteria_met, verdict_of
from riser import tags
from riser.config import Riser
from riser.report import Plot, Report, Section, Series, Table, Value, rounded, significant
from riser.words import joined, say

_CRITERIA = {
    "tension": say("Tension, kN"),
    "compression": say("Compression, kN"),
    "radius": say("Bend radius, m"),
}
_PROCEDURES = {
    "maximum-response": say("maximum response"),
    "equivalent-harmonic": say("equivalent harmonic motion"),
    "design-wave": say("design wave"),
    "irregular": say("irregular waves"),
}


def study_report(session: Session, study: Study, riser: Riser | None) -> Report:
    model = study.basis.model
    runs = study.runs
    sections = [_summary(study)]
    if runs:
        sections += [_envelopes(study), _limits(study, riser)]
    if study.spots:
        sections.append(fatigue_section(study, riser))
    sections.append(_basis(study))
    if runs:
        sections += [temporary_mooring_section(study), local_section(study), governing_section(runs)]
        sections += [input_section([run.case for run in runs]), *output_sections(runs)]
    about: list[tuple[str, Value]] = [(say("Model"), model.name), (say("Standard"), model.analysis.standard)]
    if riser:
        about.append((say("Riser"), riser.title))
    filled = [section for section in sections if section.items]
    report = report_of(session, say("Global analysis"), about, filled, _data(study, riser))
    return replace(report, verdict=verdict_of(study, riser))


def _data(study: Study, riser: Riser | None) -> dict[str, Any]:
    return {
        "riser": riser.number if riser else "",
        "criteria_met": criteria_met(study),
        "computed": study.computed,
        "reused": study.reused,
        "checks": [
            asdict(check) | {"met": check.met} for check in judging.governing_checks(study.design_runs)
        ],
        "convergence": [asdict(each) | {"converged": each.throughout} for each in study.convergence],
        "failures": [{"case": each.case.name, "reason": each.reason} for each in study.failures],
        "cases": [
            case_record(run.case) | run.result.model_dump(include={"peaks", "slack", "settled"})
            for run in study.runs
        ],
        "limits": [limit.model_dump(exclude_none=True) for limit in adoption.limits_of(study, riser)],
        "obstacles": adoption.obstacles(study, riser),
        "hot_spots": [asdict(spot) | {"converged": spot.converged} for spot in study.spots],
    }


def _summary(study: Study) -> Section:
    counts = say(
        "{} with a result, {} without. Runs: {} made now, {} kept from before.",
        len(study.runs) + len(study.seas),
        len(study.failures),
        study.computed,
        study.reused,
    )
    checks = judging.governing_checks(study.design_runs)
    header = (say("Section"), say("Criterion"), say("Worst"), say("Allowed"), say("Case"), say("Result"))
    failing = [index for index, check in enumerate(checks) if check.met is False or check.value is None]
    items: list[Table | str] = [Table((), [(say("Cases"), counts)])]
    if checks:
        items.append(Table(header, [_check_row(check) for check in checks], failing))
    if study.failures:
        rows = [(each.case.name, each.reason) for each in study.failures]
        items.append(Table((say("Case"), say("Why it has no result")), rows, range(len(rows))))
    if study.convergence:
        items.append(_convergence(study))
    return Section(say("Summary"), items)


def _check_row(check: Check) -> list[Value]:
    if check.value is None:
        result = say("goes slack")
    elif check.usage is None:
        result = say("no allowable value given")
    elif check.criterion == "compression":
        result = say("always in tension")
    else:
        result = say("{:.0%} used", check.usage) if check.met else say("{:.0%}, beyond it", check.usage)
    case = None if check.value == 0 else check.case
    return [check.section, _CRITERIA[check.criterion], rounded(check.value, 1), check.allowed, case, result]


def _convergence(study: Study) -> Table:
    header = (
        say("With half the segment"),
        say("Top tension"),
        say("Top angle"),
        say("Min radius, m"),
        say("Result"),
    )
    rows = [
        (
            each.case,
            f"{each.tension_change:.2%}",
            f"{each.angle_change_deg:.2f}°",
            f"{each.radius_change:.1%}",
            say("converged") if each.throughout else say("not converged: give a smaller segment_m"),
        )
        for each in study.convergence
    ]
    return Table(header, rows, [index for index, each in enumerate(study.convergence) if not each.throughout])


def _envelopes(study: Study) -> Section:
    model = study.basis.model
    runs = [run for run in study.runs if run.case.row.environment not in ("laying", "transfer")] or study.runs
    arc_m = np.unique(np.concatenate([run.result.arc_m for run in runs]))
    arc_m = arc_m[np.unique(np.linspace(0, len(arc_m) - 1, 600).astype(int))]

    def along(key: str) -> Any:
        return np.array([np.interp(arc_m, run.result.arc_m, getattr(run.result, key)) for run in runs])

    shapes = [Series(say("At rest"), *at_rest(model.mechanics()).nodes_m[::5, [0, 2]].T)]
    for name, choose in ((say("Nearest"), max), (say("Farthest"), min)):
        result = choose(runs, key=lambda run: run.case.job.offset_m[0]).result
        shapes.append(Series(name, np.array(result.static_x_m), np.array(result.static_z_m), "dashed"))
    from_top = say("From the top, m")
    tensions = [
        Series(say("highest"), arc_m, along("tension_max_kn").max(axis=0)),
        Series(say("lowest"), arc_m, along("tension_min_kn").min(axis=0)),
    ]
    return Section(
        say("Along the line"),
        [
            Plot(say("Effective tension"), from_top, "kN", tensions),
            Plot(say("Curvature"), from_top, "1/m", [Series("", arc_m, along("curvature_max").max(axis=0))]),
            Plot(say("Shape"), say("From the hang-off, m"), "m", shapes),
        ],
    )


def _limits(study: Study, riser: Riser | None) -> Section:
    rows = [
        (say("{}, {}", tags.TAGS[each.tag].label, tags.TAGS[each.tag].unit), each.ll, each.l, each.h, each.hh)
        for each in adoption.limits_of(study, riser)
    ]
    items: list[Table | str] = []
    if rows:
        items += [
            Table((say("Variable"), "LL", "L", "H", "HH"), rows),
            say("L and H come from normal operation, LL and HH from the extreme and abnormal cases."),
        ]
        if reasons := adoption.obstacles(study, riser):
            items.insert(0, Table((), [(say("Not to be accepted"), joined(" ", reasons))], [0]))
    return Section(say("Proposed limits"), items)


def _basis(study: Study) -> Section:
    model = study.basis.model
    facts: list[tuple[str, Value]] = [
        (say("Water depth, m"), model.depth_m),
        (say("Top angle at rest, deg"), model.top_angle_deg),
        (say("Top tension at rest, kN"), round(at_rest(model.mechanics()).top_tension_kn, 1)),
        (say("Azimuth, deg"), study.basis.azimuth_deg),
        (say("Wave procedure"), _PROCEDURES[model.analysis.procedure]),
    ]
    results = [run.result for run in study.runs] or [sea.result for sea in study.seas]
    if results:
        facts.append((say("Shortest segment, m"), significant(min(result.segment_m for result in results))))
        facts.append((say("Shortest time step, s"), significant(min(result.step_s for result in results))))
    header = (say("Section"), say("Length, m"), say("Diameter, m"), "kg/m", "EA, kN", "EI, kN·m²", "Cd", "Ca")
    rows = [
        (name, s.length_m, s.diameter_m, s.mass_kg_m, s.ea_kn, s.ei_knm2, s.drag, s.added_mass)
        for name, s in zip(model.section_names, model.section, strict=True)
    ]
    raos = [
        (say("RAOs: {}", draft.name), joined(" ", [*each.conventions, *vessel.doubts(each)]))
        for draft, each in study.basis.fleet.items()
    ]
    doubted = [index for index, each in enumerate(study.basis.fleet.values()) if vessel.doubts(each)]
    method = say(
        "Solved by MoorDyn, as lumped masses on a flat seabed. The top is pinned: a stiffener's or flexible "
        "joint's moment is estimated from the angle there."
    )
    return Section(say("Basis"), [Table((), facts), Table(header, rows), Table((), raos, doubted), method])
