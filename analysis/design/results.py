"""What is kept of a run: envelopes along the line, and each extreme with the loads that go with it."""

import math
from dataclasses import dataclass

import numpy as np

from analysis.design.dynamics import History, Job, simulate
from analysis.design.line import Line
from analysis.design.mesh import curvature_vectors
from analysis.design.statics import at_rest, per_segment
from analysis.design.stress import Wear, wear_of
from riser.errors import Progress, Refusal, unwatched
from riser.model import Model
from riser.samples import Flags, Floats
from riser.words import say

LOWER_REGIONS = ("tdp", "sag", "hog")
_BEYOND_TOUCHDOWN_M = 50.0  # of the line on the seabed, this much belongs to the touchdown zone
_UNITS = {"tension": "kn", "shear": "kn", "moment": "knm", "angle": "deg", "deflection": "deg"}  # else m
_STRAIGHT_M = 1e6  # the radius given for no curvature


class Loads(Model):
    """At one place and one instant."""

    arc_m: float
    tension_kn: float  # effective
    radius_m: float | None  # at the top, known only with a bend stiffener
    height_m: float  # above the seabed
    angle_deg: float | None = None  # from the vertical; this and the rest only at the top
    deflection_deg: float | None = None  # from the top joint's neutral axis
    shear_kn: float | None = None
    moment_knm: float | None = None


class SectionLoads(Model):
    tension_min_kn: float
    tension_max_kn: float
    radius_min_m: float
    end_min_kn: float  # at its lower end fitting
    end_max_kn: float
    end_static_kn: float


class Result(Model):
    peaks: dict[str, Loads]  # by region and extreme, such as "top.tension_max"
    sections: list[SectionLoads]
    static_tension_kn: float
    suspended_max_m: float
    slack: bool  # somewhere the tension reached zero; the solver carries no compression
    settled: bool
    segment_m: float  # the shortest
    step_s: float
    arc_m: list[float]
    static_x_m: list[float]
    static_z_m: list[float]
    tension_min_kn: list[float]
    tension_max_kn: list[float]
    curvature_max: list[float]
    tags: dict[str, list[float]]  # of an irregular run: what RRMS would measure, each second
    wear: Wear | None = None

    def lower(self, extreme: str) -> Loads:
        """The governing one of the touchdown zone, the sag and the hog."""
        keys = [f"{region}.{extreme}" for region in LOWER_REGIONS]
        found = [self.peaks[key] for key in keys if key in self.peaks]
        return min(found, key=lambda loads: severity(loads, extreme))

    @property
    def radius_min_m(self) -> float:
        return min(section.radius_min_m for section in self.sections)


def severity(loads: Loads, extreme: str) -> float:
    """Lowest for the loads that govern."""
    quantity, end = extreme.split("_")
    if quantity == "radius" and loads.radius_m is None:
        return severity(loads, "deflection_max")
    value: float | None = getattr(loads, f"{quantity}_{_UNITS.get(quantity, 'm')}")
    if value is None:  # known only at the top
        return 0.0
    return -value if end == "max" else value


@dataclass(frozen=True)
class _Top:
    tension_kn: Floats
    angle_deg: Floats
    deflection_rad: Floats
    moment_knm: Floats | None
    bending: Floats  # the unit vector towards which the line leaves the neutral axis


def analyse(job: Job, progress: Progress = unwatched) -> Result:
    history = simulate(job, progress)
    nodes_m = history.nodes_m
    arc_m = history.static.arc_m
    heights_m = nodes_m[..., 2] + job.line.depth_m
    if heights_m[:, -2].max() > 0.05:
        raise Refusal(say("The line is too short: it lifts off the seabed as far as its far end."))
    top = _top(job, history)
    segments_kn = np.maximum(history.tension_kn, 0)
    between_kn = (segments_kn[:, 1:] + segments_kn[:, :-1]) / 2
    # Where either neighbour is slack, so is the node.
    between_kn[np.minimum(segments_kn[:, 1:], segments_kn[:, :-1]) == 0] = 0
    tension_kn = np.column_stack([top.tension_kn, between_kn, segments_kn[:, -1]])
    bends = curvature_vectors(nodes_m)
    curvature = np.maximum(np.linalg.norm(bends, axis=-1), 1 / _STRAIGHT_M)
    grounded = heights_m <= 0.01
    measured = _measured(history, top) if job.duration_s else {}
    if top.moment_knm is not None and job.line.section[0].ei_knm2:
        stiffness = job.line.stiffener_ei_knm2 or job.line.section[0].ei_knm2
        bends[:, 0] = top.bending * (top.moment_knm / stiffness)[:, None]
    peaks = _top_peaks(job.line, top, heights_m[:, 0])
    peaks |= _line_peaks(history, tension_kn, curvature, heights_m)
    return Result(
        peaks=peaks,
        sections=_sections(job.line, history, tension_kn, curvature),
        static_tension_kn=history.static.top_tension_kn,
        suspended_max_m=arc_m[grounded.argmax(axis=1).max()],
        slack=bool(history.tension_kn.min() <= 0),
        settled=history.settled,
        segment_m=min(piece.segment_m for piece in history.pieces),
        step_s=history.step_s,
        arc_m=arc_m.tolist(),
        static_x_m=history.static.nodes_m[:, 0].tolist(),
        static_z_m=history.static.nodes_m[:, 2].tolist(),
        tension_min_kn=tension_kn.min(axis=0).tolist(),
        tension_max_kn=tension_kn.max(axis=0).tolist(),
        curvature_max=curvature.max(axis=0).tolist(),
        tags={
            tag: values[:: round(1 / history.sample_s)].round(5).tolist() for tag, values in measured.items()
        },
        wear=wear_of(history, tension_kn, bends, measured, job.counting) if job.counting else None,
    )


def _top(job: Job, history: History) -> _Top:
    """The top is pinned. A stiffener's or flexible joint's moment follows from the angle that results."""
    tension_n = np.linalg.norm(history.top_force_n, axis=1)
    along = history.top_force_n / tension_n[:, None]
    rest = np.array(at_rest(job.laid).top_force_n)
    neutral = _rotated(rest / np.linalg.norm(rest), history.rotation_rad)
    cosine = (along * neutral).sum(axis=1)
    aside = along - cosine[:, None] * neutral
    sine = np.linalg.norm(aside, axis=1)
    deflection_rad = np.arctan2(sine, cosine)
    moment_knm = None
    if job.line.flex_joint_knm_deg:
        moment_knm = job.line.flex_joint_knm_deg * np.degrees(deflection_rad)
    elif job.line.stiffener_ei_knm2:
        # The elastica of a long, uniform beam that is clamped and pulled aside.
        moment_knm = 2 * np.sqrt(job.line.stiffener_ei_knm2 * tension_n / 1000) * np.sin(deflection_rad / 2)
    angle_deg = np.degrees(np.arccos(-along[:, 2].clip(-1, 1)))
    bending = aside / np.maximum(sine, 1e-12)[:, None]
    return _Top(tension_n / 1000, angle_deg, deflection_rad, moment_knm, bending)


def _rotated(vector: Floats, rotations_rad: Floats) -> Floats:
    """By Rodrigues' formula, once for each row of rotation vectors."""
    angles = np.linalg.norm(rotations_rad, axis=1, keepdims=True)
    axes = rotations_rad / np.maximum(angles, 1e-12)
    along_axes = axes * (axes @ vector)[:, None]
    return np.asarray(
        along_axes + (vector - along_axes) * np.cos(angles) + np.cross(axes, vector) * np.sin(angles)
    )


def _measured(history: History, top: _Top) -> dict[str, Floats]:
    x, y, z = history.top_force_n.T
    return {
        "EFFECTIVE_TENSION": top.tension_kn,
        "TOP_ANGLE": top.angle_deg,
        "TOP_PITCH": np.degrees(np.arctan2(-x, np.hypot(y, z))),
        "TOP_ROLL": np.degrees(np.arctan2(y, -z)),
    }


def _top_peaks(line: Line, top: _Top, heights_m: Floats) -> dict[str, Loads]:
    shear_kn = top.tension_kn * np.sin(top.deflection_rad)

    def at(sample: np.intp) -> Loads:
        moment_knm = None if top.moment_knm is None else float(top.moment_knm[sample])
        radius_m = line.stiffener_ei_knm2 / moment_knm if line.stiffener_ei_knm2 and moment_knm else None
        return Loads(
            arc_m=0,
            tension_kn=top.tension_kn[sample],
            radius_m=radius_m,
            height_m=heights_m[sample],
            angle_deg=top.angle_deg[sample],
            deflection_deg=math.degrees(top.deflection_rad[sample]),
            shear_kn=shear_kn[sample],
            moment_knm=moment_knm,
        )

    # With no joint's stiffness, the pseudo-curvature of PPC-006 4.3.2 stands for the moment.
    bending = top.tension_kn * (1 - np.cos(top.deflection_rad)) if top.moment_knm is None else top.moment_knm
    return {
        "top.tension_max": at(top.tension_kn.argmax()),
        "top.tension_min": at(top.tension_kn.argmin()),
        "top.angle_max": at(top.angle_deg.argmax()),
        "top.angle_min": at(top.angle_deg.argmin()),
        "top.deflection_max": at(top.deflection_rad.argmax()),
        "top.shear_max": at(shear_kn.argmax()),
        "top.radius_min": at(bending.argmax()),
    }


def _line_peaks(
    history: History, tension_kn: Floats, curvature: Floats, heights_m: Floats
) -> dict[str, Loads]:
    arc_m = history.static.arc_m

    def at(sample: int | np.intp, node: int | np.intp) -> Loads:
        return Loads(
            arc_m=arc_m[node],
            tension_kn=tension_kn[sample, node],
            radius_m=1 / curvature[sample, node],
            height_m=max(0.0, heights_m[sample, node]),
        )

    def highest(values: Floats, where: Flags) -> Loads:
        return at(*np.unravel_index(np.where(where, values, -np.inf).argmax(), values.shape))

    peaks = {}
    for name, (whole, core) in _regions(history, heights_m).items():
        peaks[f"{name}.tension_max"] = highest(tension_kn, core)
        # Of several slack places, the most curved.
        peaks[f"{name}.tension_min"] = highest(1e-6 * curvature - tension_kn, whole)
        peaks[f"{name}.radius_min"] = highest(curvature, whole)
        if name != "tdp":
            peaks[f"{name}.height_max"] = highest(heights_m, core)
            peaks[f"{name}.height_min"] = highest(-heights_m, core)
    slack_in_a_region = any(loads.tension_kn <= 0 for loads in peaks.values())
    if tension_kn.min() <= 0 and not slack_in_a_region:
        # Compression anywhere stands for the touchdown zone's least tension (PPC-006 4.3.1, note 5).
        peaks["tdp.tension_min"] = highest(curvature, tension_kn <= 0)
    peaks["anchor.tension_max"] = at(tension_kn[:, -1].argmax(), -1)
    peaks["anchor.tension_min"] = at(tension_kn[:, -1].argmin(), -1)
    return peaks


def _regions(history: History, heights_m: Floats) -> dict[str, tuple[Flags, Flags]]:
    """Each region's nodes and, by sample, its core: on the seabed, lowest in the sag, highest in the hog."""
    arc_m = history.static.arc_m
    floating = np.flatnonzero(per_segment(history.pieces, [piece.section.floats for piece in history.pieces]))

    def touchdown_zone(from_m: float) -> tuple[Flags, Flags]:
        grounded = (heights_m <= 0.01) & (arc_m >= from_m)
        near = arc_m <= arc_m[grounded.argmax(axis=1).max()] + _BEYOND_TOUCHDOWN_M
        return (arc_m >= from_m) & near, grounded & near

    if not len(floating):
        return {"tdp": touchdown_zone(float(arc_m[history.static.touchdown]) / 2)}
    start_m = arc_m[floating[0]]
    end_m = arc_m[floating[-1] + 1]
    sag = (arc_m >= start_m / 2) & (arc_m <= start_m)
    hog = (arc_m >= start_m) & (arc_m <= end_m)
    lowest_m = heights_m[:, sag].min(axis=1, keepdims=True)
    highest_m = heights_m[:, hog].max(axis=1, keepdims=True)
    return {
        "tdp": touchdown_zone(end_m),
        "sag": (sag, sag & (heights_m == lowest_m)),
        "hog": (hog, hog & (heights_m == highest_m)),
    }


def _sections(line: Line, history: History, tension_kn: Floats, curvature: Floats) -> list[SectionLoads]:
    arc_m = history.static.arc_m
    ends = [int(np.abs(arc_m - end_m).argmin()) for end_m in np.cumsum([s.length_m for s in line.section])]
    middles_m = (arc_m[1:] + arc_m[:-1]) / 2
    found = []
    for first, last in zip([0, *ends], ends, strict=False):
        own = slice(first, last + 1)
        # At a node, from the segments on either side, which may differ in length.
        end_kn = np.array([np.interp(arc_m[last], middles_m, row) for row in history.tension_kn]).clip(min=0)
        found.append(
            SectionLoads(
                tension_min_kn=tension_kn[:, own].min(),
                tension_max_kn=tension_kn[:, own].max(),
                radius_min_m=1 / curvature[:, own].max(),
                end_min_kn=end_kn.min(),
                end_max_kn=end_kn.max(),
                end_static_kn=np.interp(arc_m[last], middles_m, history.static_tension_kn),
            )
        )
    return found
