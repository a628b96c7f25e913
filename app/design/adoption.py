"""What a study gives a monitored riser: its design envelope, its limits, and the ledger's hot spots."""

import math
from typing import Any

from analysis.design import judging
from analysis.design.hot_spots import Spot, Transfer
from analysis.design.judging import Run
from analysis.design.line import GRAVITY_M_S2, Line
from analysis.design_envelope import proposed_limits
from app.design.study import Study
from app.site.site_file import document_of, merged_limits
from riser.config import LoadCase, RangeLimit, Riser
from riser.errors import Refusal
from riser.life import HotSpot
from riser.words import joined, say

_IN_SERVICE = ("normal", "extreme", "abnormal")
_SPOT_NAMES = {"top": "Top (model)", "wave": "Sag and hog (model)", "tdp": "Touchdown (model)"}
_MOST_ANGLE_APART_DEG = 2.0
_MOST_HEIGHT_APART = 0.05


def runs_in_service(study: Study) -> list[Run]:
    return [run for run in study.runs if run.case.row.condition in _IN_SERVICE]


def weight_above_gauges_kn(line: Line, riser: Riser | None) -> float:
    """The gauges read this much less than the tension at the hang-off."""
    arc_m = riser.design.gauge_arc_m if riser and riser.design else 0.0
    drop_m = arc_m * math.cos(math.radians(line.top_angle_deg))
    return line.section[0].wet_kg_m * GRAVITY_M_S2 * drop_m / 1000


def load_cases(study: Study, riser: Riser | None) -> list[LoadCase]:
    """Rounded outwards, so that no limit lies inside what was computed."""
    less_kn = weight_above_gauges_kn(study.basis.model, riser)
    cases = []
    for run in runs_in_service(study):
        peaks = run.result.peaks
        moment_knm = peaks["top.radius_min"].moment_knm if run.case.line.flex_joint_knm_deg else None
        lowest_deg = peaks["top.angle_min"].angle_deg
        highest_deg = peaks["top.angle_max"].angle_deg
        assert lowest_deg is not None and highest_deg is not None  # loads at the top have an angle
        document = {
            "name": run.case.name,
            "condition": run.case.row.condition,
            "tension_min_kn": float(math.floor(peaks["top.tension_min"].tension_kn - less_kn)),
            "tension_max_kn": float(math.ceil(peaks["top.tension_max"].tension_kn - less_kn)),
            "angle_min_deg": math.floor(100 * lowest_deg) / 100,
            "angle_max_deg": min(90.0, math.ceil(100 * highest_deg) / 100),
            "moment_max_knm": None if moment_knm is None else math.ceil(10 * moment_knm) / 10,
        }
        cases.append(LoadCase.model_validate(document))
    return cases


def limits_of(study: Study, riser: Riser | None) -> list[RangeLimit]:
    limits = proposed_limits(load_cases(study, riser))
    return [limit for limit in limits if riser is None or limit.tag in riser.tag_names]


def best_transfer(spot: Spot, riser: Riser | None) -> Transfer | None:
    """Of the tags that the riser has, the one whose worst miss in a sea left out is least."""

    def miss(transfer: Transfer) -> float:
        return max((abs(math.log(max(ratio, 1e-9))) for ratio in transfer.spread or ()), default=0.0)

    usable = [each for each in spot.transfers if riser is None or each.tag in riser.tag_names]
    return min(usable, key=miss, default=None)


def hot_spots_of(study: Study, riser: Riser) -> list[HotSpot]:
    """An inferred one only if its damage did not change with the mesh."""
    fatigue = study.basis.model.fatigue.model_dump(exclude={"segment_m"})
    spots = []
    for spot in study.spots:
        name = _SPOT_NAMES[spot.region]
        transfer = best_transfer(spot, riser)
        if is_gauged(spot, riser):
            spots.append(HotSpot(name=name, **fatigue))
        elif spot.converged and transfer:
            spots.append(HotSpot(name=name, tag=transfer.tag, transfer=transfer.table, **fatigue))
    return spots


def is_gauged(spot: Spot, riser: Riser | None) -> bool:
    """Where the stress is measured, no table need stand for it."""
    return spot.region == "top" and riser is not None and "AXIAL_STRESS" in riser.tag_names


def obstacles(study: Study, riser: Riser | None) -> list[str]:
    """Why the results must not become a riser's limits."""
    found = []
    runs = runs_in_service(study)
    if lacking := [each.case.name for each in study.failures if each.case.row.condition != "temporary"]:
        found.append(say("Some cases have no result: {}.", joined(", ", lacking[:8])))
    if not runs and not any(spot.converged for spot in study.spots):
        found.append(say("There is no operating case, and no hot spot that converged."))
    names = {run.case.name for run in runs}
    if any(each.case in names and not each.at_the_top for each in study.convergence):
        found.append(say("The results at the top change with the mesh. Give a smaller segment_m."))
    if any(judging.exceeds_allowable(run) for run in runs):
        found.append(say("A load is beyond the allowable one."))
    if riser:
        found += _mismatches(study, riser)
    return found


def _mismatches(study: Study, riser: Riser) -> list[str]:
    model = study.basis.model
    design = riser.design
    if study.basis.azimuth_deg != riser.azimuth_deg:
        return [say("The analysis was made for another azimuth than that of {}.", riser.title)]
    if design is None:
        return []
    height_m = model.depth_m - model.hang_off_depth_m
    if (
        abs(model.top_angle_deg - design.top_angle_deg) <= _MOST_ANGLE_APART_DEG
        and abs(height_m / design.height_m - 1) <= _MOST_HEIGHT_APART
    ):
        return []
    return [
        say(
            "The model hangs {:g} m at {:g}°, but {} is set up with {:g} m at {:g}°.",
            height_m,
            model.top_angle_deg,
            riser.title,
            design.height_m,
            design.top_angle_deg,
        )
    ]


def adopted(study: Study, riser: Riser) -> dict[str, Any]:
    """The riser's configuration with these results. Its own hot spots, on-delays and advice stay."""
    if reasons := obstacles(study, riser):
        raise Refusal(joined(" ", [say("The results were not accepted."), *reasons]))
    document = document_of(riser)
    if cases := load_cases(study, riser):
        document["load_case"] = [document_of(case) for case in cases]
        document["limit"] = merged_limits(riser, limits_of(study, riser))
    if spots := hot_spots_of(study, riser):
        own = [spot for spot in riser.hot_spot if spot.name not in _SPOT_NAMES.values()]
        document["hot_spot"] = [document_of(spot) for spot in (*own, *spots)]
    return document
