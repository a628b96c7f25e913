"""Where the touchdown point lies, by the mean top angle; and a catenary from design data alone."""

import math
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from analysis.catenary import Shape, solve
from analysis.touchdown import ANGLE_ACCURACY_DEG, Touchdown, as_installed, explanations, mean_direction_deg
from app.history import visits
from app.reports.interval import Interval
from riser.config import Design
from riser.errors import Refusal
from riser.report import Fact, Plot, Section, Series, Table, Value, facts_table, finite, rounded
from riser.times import iso, readable
from riser.words import say

_ANGLES = ("TOP_ANGLE", "TOP_PITCH")
_VERDICTS = {
    "inside": say("inside"),
    "outside": say("outside"),
    "uncertain": say("on the edge, within the uncertainty"),
    "": say("no box is set"),
}
_CAUSES = {
    "offset_m": say("Vessel offset towards the touchdown point, m"),
    "slope_deg": say("Seabed slope, deg"),
    "weight_percent": say("Wet weight, %"),
    "buoyancy_percent": say("Net buoyancy, %"),
}
_STATICS = say(
    "Statics of an inextensible riser with no bending stiffness, in still water, on a rigid seabed."
)


def shape_data(shape: Shape) -> dict[str, Any]:
    keys = ("suspended_length_m", "tdp_distance_m", "top_tension_kn", "top_angle_deg")
    return {key: getattr(shape, key) for key in keys} | {"tdp_tension_kn": shape.at(math.inf)[2]}


def _shape_table(shapes: dict[str, Shape]) -> Table:
    labels = (
        say("Suspended length, m"),
        say("Touchdown point from the hang-off, m"),
        say("Top tension, kN"),
        say("Top angle, deg"),
        say("Tension at touchdown, kN"),
    )
    columns = [[rounded(value, 2) for value in shape_data(shape).values()] for shape in shapes.values()]
    return Table(("", *shapes), list(zip(labels, *columns, strict=True)))


def _profile_plot(shapes: dict[str, Shape]) -> Plot:
    series = []
    for place, (name, shape) in enumerate(shapes.items(), start=1):
        distances_m, depths_m = shape.profile()
        series.append(Series(name, distances_m, -depths_m, "line" if place == len(shapes) else "dashed"))
    return Plot(say("Profile"), say("Distance from the hang-off, m"), say("Height, m"), series)


def catenary_section(design: Design, offset_m: float) -> Section:
    shape = solve(design, offset_m)
    shapes: dict[str, Shape] = {say("Nominal"): solve(design)}
    if offset_m:
        shapes[say("With the offset")] = shape
    return Section(
        say("Catenary"),
        [_shape_table(shapes), _profile_plot(shapes), _STATICS],
        shape_data(shape) | {"assumptions": [_STATICS]},
    )


def means_of(interval: Interval, names: tuple[str, ...]) -> dict[str, tuple[float, int]]:
    """Each tag's mean, and the number of its samples."""
    totals = np.zeros((len(names), 2))
    for block in interval.blocks(names):
        totals += [(np.nansum(block[name]), np.count_nonzero(~np.isnan(block[name]))) for name in names]
    return {
        name: (total / count if count else math.nan, int(count))
        for name, (total, count) in zip(names, totals.tolist(), strict=True)
    }


def _last_visit(interval: Interval) -> tuple[Interval, list[str]]:
    """The mean of visits months apart is an angle that the riser may never have had."""
    with interval.session.station.database.read() as connection:
        found = visits.visits_of(connection, interval.riser.number, interval.start_s, interval.end_s)
    parts = (replace(interval, start_s=visit.start_s, end_s=visit.end_s) for visit in reversed(found))
    usable = (part for part in parts if any(block.has_any(_ANGLES).any() for block in part.blocks(_ANGLES)))
    last = next(usable, None) if len(found) > 1 else None
    if last is None:
        return interval, []
    note = say(
        "The interval holds {} visits. The touchdown point is that of the last with angles, from {} UTC.",
        len(found),
        readable(last.start_s),
    )
    return last, [note]


@dataclass(frozen=True)
class _Measured:
    touchdown: Touchdown
    samples: int
    tension_kn: float  # NaN without gauges
    catenary_tension_kn: float  # at the gauges

    @property
    def tension_excess_percent(self) -> float | None:
        return finite(100 * (self.tension_kn / self.catenary_tension_kn - 1))


def _measure(interval: Interval, design: Design) -> _Measured:
    means = means_of(interval, ("TOP_ANGLE", "TOP_PITCH", "TOP_ROLL", "EFFECTIVE_TENSION"))
    angle_deg, samples = means["TOP_ANGLE"]
    pitch_deg, pitch_samples = means["TOP_PITCH"]
    turn_deg = None
    if 2 * pitch_samples > samples:
        samples = pitch_samples
        angle_deg, turn_deg = mean_direction_deg(pitch_deg, means["TOP_ROLL"][0])
    if not 2 * ANGLE_ACCURACY_DEG < angle_deg < 89:
        raise Refusal(say("{} has no usable top angle in that interval.", interval.riser.title))
    found = as_installed(design, angle_deg, turn_deg)
    return _Measured(found, samples, means["EFFECTIVE_TENSION"][0], found.shape.at(design.gauge_arc_m)[2])


def _facts(measured: _Measured, verdict: str) -> list[Fact]:
    found = measured.touchdown
    across = None if found.across_m is None else f"{found.across_m:+.1f} ± {found.across_error_m:.1f}"
    excess_percent = rounded(measured.tension_excess_percent, 1)
    return [
        Fact(say("Target box"), _VERDICTS[verdict], abnormal=verdict in ("outside", "uncertain")),
        Fact(say("Beyond the design point, m"), f"{found.along_m:+.1f} ± {found.along_error_m:.1f}"),
        Fact(say("To its left, m"), across),
        Fact(say("Mean effective tension, kN"), rounded(measured.tension_kn, 0)),
        Fact(say("The catenary's at the gauges, kN"), rounded(measured.catenary_tension_kn, 0)),
        Fact(say("Difference, %: the error in all weights that would explain it"), excess_percent),
    ]


def touchdown_section(interval: Interval, surveyed_m: float | None = None) -> Section:
    design = interval.riser.design
    if design is None:
        title = interval.riser.title
        raise Refusal(say("{} has no design data. A privileged user enters it under Setup, Design.", title))
    interval, several = _last_visit(interval)
    measured = _measure(interval, design)
    found = measured.touchdown
    causes = explanations(design, found.shape.tdp_distance_m if surveyed_m is None else surveyed_m)
    verdict = found.verdict(design)
    facts = [*_facts(measured, verdict), Fact(say("Data"), interval.covered(measured.samples))]
    shapes = {say("Design"): solve(design), say("As installed"): found.shape}
    assumptions = [
        _STATICS,
        say(
            "The top angle is that of the mean attitude. The uncertainty is what ±{:g}° gives, "
            "and nothing else.",
            ANGLE_ACCURACY_DEG,
        ),
        say("It assumes the platform at its nominal position, and the riser's weights as designed."),
    ]
    data = {
        "design": shape_data(solve(design)),
        "as_installed": shape_data(found.shape),
        "tdp_distance_m": found.shape.tdp_distance_m,
        "along_m": found.along_m,
        "across_m": found.across_m,
        "uncertainty_m": found.along_error_m,
        "across_uncertainty_m": found.across_error_m,
        "box": verdict or None,
        "measured_effective_tension_kn": finite(measured.tension_kn),
        "catenary_tension_kn": measured.catenary_tension_kn,
        "tension_difference_percent": measured.tension_excess_percent,
        "explanations": {key: each[0] if each else None for key, each in causes.items()},
        "coverage": measured.samples / interval.seconds,
        "assumptions": assumptions,
        "visit": {"from_utc": iso(interval.start_s), "to_utc": iso(interval.end_s)},
        "warnings": several,
    }
    items: list[Table | Plot] = [
        facts_table(facts),
        _profile_plot(shapes),
        _box_plot(design, found),
        _shape_table(shapes),
        _causes_table(causes, surveyed_m),
    ]
    return Section(say("Touchdown point"), [*items, *assumptions], data)


def _causes_table(causes: dict[str, tuple[float, Shape] | None], surveyed_m: float | None) -> Table:
    title = say("One error that would put it there")
    if surveyed_m is not None:
        title = say("One error that would put it at {:g} m", surveyed_m)
    rows: list[list[Value]] = []
    for key, cause in causes.items():
        if cause is None:
            rows.append([_CAUSES[key], say("none can"), None, None])
            continue
        error, shape = cause
        figures = [rounded(error, 2), rounded(shape.top_angle_deg, 2), rounded(shape.top_tension_kn, 0)]
        rows.append([_CAUSES[key], *figures])
    return Table((title, say("Error"), say("Top angle, deg"), say("Top tension, kN")), rows)


def _box_plot(design: Design, found: Touchdown) -> Plot:
    def box(
        name: str, x: float, y: float, half_x: float, half_y: float, style: Literal["line", "dashed"]
    ) -> Series:
        return Series(
            name,
            x + half_x * np.array([-1, 1, 1, -1, -1.0]),
            y + half_y * np.array([-1, -1, 1, 1, -1.0]),
            style,
        )

    across_m = 0.0 if found.across_m is None else found.across_m
    half_length_m = 0.0 if design.box_length_m is None else design.box_length_m / 2
    half_width_m = 0.0 if design.box_width_m is None else design.box_width_m / 2
    series = [
        box(say("Target box"), 0, 0, half_length_m, half_width_m, "dashed"),
        box(say("Uncertainty"), found.along_m, across_m, found.along_error_m, found.across_error_m, "line"),
        Series(say("As installed"), np.array([found.along_m]), np.array([across_m]), "points"),
    ]
    return Plot(
        say("Touchdown point, from above"), say("Beyond the design point, m"), say("To its left, m"), series
    )
