"""The report of a global analysis: the verdict first, then what governs, and last every case."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

import numpy as np

from analysis.design import judging, vessel
from analysis.design.hot_spots import damage_along
from analysis.design.judging import Check, Run
from analysis.design.matrices import local_cases
from analysis.design.statics import at_rest
from app.access import Session
from app.design import adoption
from app.design.case_tables import (
    EXTREMES,
    REGIONS,
    case_record,
    input_section,
    output_sections,
    radius_of,
    tension_of,
)
from app.design.heading import DETAIL, report_of
from app.design.study import Study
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
    model, runs = study.basis.model, study.runs
    sections = [_summary(study)]
    if runs:
        sections += [_envelopes(study), _limits(study, riser)]
    if study.spots:
        sections.append(_fatigue(study, riser))
    sections.append(_basis(study))
    if runs:
        sections += [_governing(runs), _temporary_mooring(runs), _local(study)]
        sections += [input_section([run.case for run in runs]), *output_sections(runs)]
    about: list[tuple[str, Value]] = [(say("Model"), model.name), (say("Standard"), model.analysis.standard)]
    if riser:
        about.append((say("Riser"), riser.title))
    filled = [section for section in sections if section.items]
    return report_of(session, say("Global analysis"), about, filled, _data(study, riser))


def criteria_met(study: Study) -> bool | None:
    """None where that cannot be said: a case has no result, the mesh matters, or nothing is allowable."""
    checks = judging.governing_checks(study.runs)
    if any(check.met is False for check in checks):
        return False
    judged = [check for check in checks if check.criterion != "compression" and check.met]
    if study.failures or not judged or not all(each.throughout for each in study.convergence):
        return None
    return True


def _data(study: Study, riser: Riser | None) -> dict[str, Any]:
    return {
        "riser": riser.number if riser else "",
        "criteria_met": criteria_met(study),
        "computed": study.computed,
        "reused": study.reused,
        "checks": [asdict(check) | {"met": check.met} for check in judging.governing_checks(study.runs)],
        "convergence": [asdict(each) | {"converged": each.throughout} for each in study.convergence],
        "failures": [{"case": each.case.name, "reason": each.reason} for each in study.failures],
        "cases": [
            case_record(run.case) | run.result.model_dump(include={"peaks", "slack", "settled"})
            for run in study.runs
        ],
        "limits": [limit.model_dump(exclude_none=True) for limit in adoption.limits_of(study, riser)],
        "obstacles": adoption.obstacles(study, riser),
        "hot_spots": [asdict(spot) for spot in study.spots],
    }


def _summary(study: Study) -> Section:
    met = criteria_met(study)
    verdict = {
        True: say("Every allowable load that was given is met."),
        False: say("The criteria are not met."),
        None: say("No verdict: see the cases without a result, the convergence and the allowable loads."),
    }[met]
    counts = say(
        "{} with a result, {} without. Runs: {} made now, {} kept from before.",
        len(study.runs) + len(study.seas),
        len(study.failures),
        study.computed,
        study.reused,
    )
    facts = [(say("Result"), verdict), (say("Cases"), counts)]
    if not study.runs and not study.failures:
        return Section(say("Summary"), [Table((), facts[1:])])
    checks = judging.governing_checks(study.runs)
    header = (say("Section"), say("Criterion"), say("Worst"), say("Allowed"), say("Case"), say("Result"))
    failing = [index for index, check in enumerate(checks) if check.met is False]
    items: list[Table | str] = [
        Table((), facts, [] if met else [0]),
        Table(header, [_check_row(check) for check in checks], failing),
    ]
    if any(run.result.slack for run in study.runs):
        items.append(
            say(
                "Where the line goes slack it is in compression, which this solver cannot carry. "
                "Those cases need another solver: their bend radii are not to be relied on."
            )
        )
    if unsettled := [run.case.name for run in study.runs if not run.result.settled]:
        items.append(
            say("These did not settle, and give their extremes over 12 periods: {}.", ", ".join(unsettled))
        )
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


def _fatigue(study: Study, riser: Riser | None) -> Section:
    fatigue = study.basis.model.fatigue
    damage = damage_along(study.seas).max(axis=1)
    arc_m = np.array(study.seas[0].result.arc_m[: len(damage)])
    rows: list[list[Value]] = []
    gains: list[Plot] = []
    for spot in study.spots:
        life_years = significant(1 / spot.damage_a_year) if spot.damage_a_year else None
        rows.append([REGIONS[spot.region], round(spot.arc_m), life_years, None, None, None])
        if transfer := adoption.best_transfer(spot, riser):
            tag, ratios = tags.TAGS[transfer.tag], list(transfer.held_out.values())
            spread = say("{:.2f} to {:.2f}", min(ratios), max(ratios)) if ratios else say("needs two seas")
            rows[-1][3:] = [tag.label, rounded(transfer.year_ratio, 2), spread]
            series = Series("", *np.array(transfer.table).T)
            title = say("Transfer table: {}", REGIONS[spot.region])
            gains.append(Plot(title, say("Period, s"), f"MPa/{tag.unit}", [series]))
    header = (
        say("Hot spot"),
        say("From the top, m"),
        say("Life, years"),
        say("Inferred from"),
        say("Table over simulation, year"),
        say("Sea by sea"),
    )
    method = say(
        "Curve {} ({}), SCF {:g}, with no design factor. Waves only: no slow drift, current or vortex "
        "shedding. The last two columns are the table's damage over the simulation's, "
        "in seas that it was not made from.",
        fatigue.curve,
        fatigue.environment,
        fatigue.scf,
    )
    along = Plot(say("Damage in a year"), say("From the top, m"), "", [Series("", arc_m, damage)])
    return Section(say("Fatigue"), [Table(header, rows), method, along, *gains])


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


def _by_family(runs: Sequence[Run]) -> dict[str, list[Run]]:
    families: dict[str, list[Run]] = {}
    for run in runs:
        families.setdefault(run.case.row.family, []).append(run)
    return families


def _governing(runs: Sequence[Run]) -> Section:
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


def _temporary_mooring(runs: Sequence[Run]) -> Section:
    groups: dict[tuple[str, float], list[Run]] = {}
    for run in runs:
        if run.case.row.offset_shares:
            share = run.case.setting.offset_m / run.case.line.depth_m
            groups.setdefault((run.case.row.family, round(100 * share, 1)), []).append(run)
    rows: list[list[Value]] = []
    unmet = []
    for (family, per_cent), own in groups.items():
        met = all(map(judging.meets_criteria, own))
        if not met:
            unmet.append(len(rows))
        rows.append(
            [
                family,
                per_cent,
                round(max(run.result.peaks["top.tension_max"].tension_kn for run in own), 1),
                significant(min(run.result.radius_min_m for run in own)),
                round(max(run.result.suspended_max_m for run in own)),
                say("met") if met else say("not met"),
            ]
        )
    header = (
        *(say("Cases"), say("Offset, % of depth"), say("Max kN")),
        *(say("Min radius, m"), say("Suspended, m"), say("Result")),
    )
    return Section(say("Temporary mooring"), [Table(header, rows, unmet)] if rows else [])


def _local(study: Study) -> Section:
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
