"""The elastic catenary of a line of several sections, with offset and current.

It is shot from the top on the solver's own segments, so a dynamic run starts in equilibrium. Bending is
left to that run. Axes: x from the hang-off towards the touchdown point, z up from the surface, y = z × x.
"""

import bisect
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from analysis.design.line import GRAVITY_M_S2, SEAWATER_KG_M3, Line, Section
from riser.errors import Refusal
from riser.samples import Floats
from riser.words import say

Vector = tuple[float, float, float]
Current = tuple[Vector, ...]  # by rising depth: depth in m, and speed along x and along y in m/s
_MAX_STRAIN = 0.05
_SUNK_M = 0.5


@dataclass(frozen=True)
class Piece:
    """A stretch of one section, in equal segments."""

    section: Section
    length_m: float
    segments: int

    @property
    def segment_m(self) -> float:
        return self.length_m / self.segments


@dataclass(frozen=True)
class Shape:
    nodes_m: Floats  # a row a node
    arc_m: Floats  # unstretched, from the top
    top_force_n: Vector  # the line's pull on the hang-off
    touchdown: int | None  # the first node on the seabed, below the last buoyancy
    sag_height_m: float | None = None  # the z of a sag that lies flat

    @property
    def top_tension_kn(self) -> float:
        return math.hypot(*self.top_force_n) / 1000


def even_pieces(line: Line, segments: int) -> list[Piece]:
    return [
        Piece(section, section.length_m, math.ceil(segments * section.length_m / line.length_m))
        for section in line.section
    ]


def per_segment(pieces: Sequence[Piece], values: Sequence[float]) -> Floats:
    """From a value for each piece."""
    return np.repeat(np.asarray(values, dtype=float), [piece.segments for piece in pieces])


def flow_at(current: Current, depth_m: float) -> tuple[float, float]:
    """The end values hold beyond the profile (PPC-006 4.3.1, note 4)."""
    if not current or depth_m < 0:
        return 0.0, 0.0
    index = bisect.bisect(current, (depth_m,))
    if index in (0, len(current)):
        return current[min(index, len(current) - 1)][1:]
    above = current[index - 1]
    below = current[index]
    share = (depth_m - above[0]) / (below[0] - above[0])
    return above[1] + share * (below[1] - above[1]), above[2] + share * (below[2] - above[2])


@lru_cache(maxsize=16)
def at_rest(line: Line) -> Shape:
    """With its top angle, and no offset or current. The last node is the anchor."""
    if line.section[-1].floats or sum(s.wet_kg_m * s.length_m for s in line.section) <= 0:
        raise Refusal(say("The line floats. mass_kg_m is its mass in air, with its contents."))
    pieces = even_pieces(line, 1000)
    top = (0.0, 0.0, -line.hang_off_depth_m)
    angle = math.radians(line.top_angle_deg)

    def pulled(tension_n: float) -> Shape:
        return _shoot(pieces, top, (tension_n * math.sin(angle), 0.0, -tension_n * math.cos(angle)), ())

    low_n = 0.0
    high_n = GRAVITY_M_S2 * sum(s.mass_kg_m * s.length_m for s in line.section) / math.cos(angle)
    for _ in range(32):
        middle_n = (low_n + high_n) / 2
        if pulled(middle_n).nodes_m[-1, 2] > -line.depth_m:
            low_n = middle_n
        else:
            high_n = middle_n
    return _checked(line, pulled(high_n))


def displaced(line: Line, pieces: Sequence[Piece], top_m: Vector, current: Current, start: Shape) -> Shape:
    """With the far end where `start` has it. The move from there takes as many steps as it needs."""
    anchor_m = np.array([*start.nodes_m[-1, :2], -line.depth_m])
    if np.linalg.norm(anchor_m - top_m) >= line.length_m:
        raise Refusal(_too_short(line))
    for steps in (1, 4, 24):
        shape: Shape | None = start
        for share in np.linspace(0, 1, steps + 1)[1:].tolist():
            x, y, z = (start.nodes_m[0] + share * (top_m - start.nodes_m[0])).tolist()
            flow = tuple((depth, share * along, share * across) for depth, along, across in current)
            if shape is not None:
                shape = _reach(pieces, (x, y, z), anchor_m, flow, shape.top_force_n)
        if shape is not None and shape.nodes_m[:, 2].min() < -line.depth_m - _SUNK_M:
            shape = _with_its_sag_aground(pieces, top_m, anchor_m, current, shape)
        if shape is not None:
            return _checked(line, shape)
    raise Refusal(say("The line has no equilibrium here: it goes slack on the seabed, or floats."))


def _reach(
    pieces: Sequence[Piece], top_m: Vector, anchor_m: Floats, current: Current, guess_n: Vector
) -> Shape | None:
    """Find the top force that brings the far end to the anchor."""

    def shot(force_n: Floats) -> tuple[Shape, Floats]:
        x, y, z = force_n.tolist()
        shape = _shoot(pieces, top_m, (x, y, z), current)
        return shape, shape.nodes_m[-1] - anchor_m

    return _newton(shot, np.array(guess_n))


def _with_its_sag_aground(
    pieces: Sequence[Piece], top_m: Vector, anchor_m: Floats, current: Current, sunk: Shape
) -> Shape | None:
    """The buoyancy then lifts an arch off the seabed. Where that arch begins is one more unknown."""
    uplift_kg = -sum(piece.section.wet_kg_m * piece.length_m for piece in pieces if piece.section.floats)
    first_float = next((index for index, piece in enumerate(pieces) if piece.section.floats), 0)
    if first_float == 0:
        return None
    wet_kg_m = pieces[first_float - 1].section.wet_kg_m
    lift_off_m = sum(piece.length_m for piece in pieces[:first_float]) - uplift_kg / wet_kg_m / 2
    weight_n_m = GRAVITY_M_S2 * wet_kg_m  # which makes that length a force, like the other unknowns

    def shot(unknowns_n: Floats) -> tuple[Shape, Floats]:
        x, y, z, lift_off_n = unknowns_n.tolist()
        shape = _shoot(pieces, top_m, (x, y, z), current, lift_off_n / weight_n_m)
        sag_m = shape.nodes_m[-1, 2] if shape.sag_height_m is None else shape.sag_height_m
        return shape, np.append(shape.nodes_m[-1] - anchor_m, sag_m - anchor_m[2])

    x, y, z = sunk.top_force_n
    sunk_m = anchor_m[2] - sunk.nodes_m[:, 2].min()
    return _newton(shot, np.array([x, y, z + weight_n_m * sunk_m, lift_off_m * weight_n_m]))


def _newton(shot: Callable[[Floats], tuple[Shape, Floats]], unknowns_n: Floats) -> Shape | None:
    """`shot` gives a shape and how far it misses. None if no step brings it nearer."""
    shape, miss_m = shot(unknowns_n)
    for _ in range(40):
        if np.linalg.norm(miss_m) < 1e-4:
            return shape
        nudge_n = 1e-7 * float(np.linalg.norm(unknowns_n))
        slopes = np.column_stack(
            [(shot(unknowns_n + nudge_n * axis)[1] - miss_m) / nudge_n for axis in np.eye(len(unknowns_n))]
        )
        step_n = np.linalg.lstsq(slopes, -miss_m)[0]
        for _ in range(12):
            tried, tried_miss_m = shot(unknowns_n + step_n)
            if np.linalg.norm(tried_miss_m) < np.linalg.norm(miss_m):
                break
            step_n /= 2
        else:
            return None
        unknowns_n = unknowns_n + step_n
        shape = tried
        miss_m = tried_miss_m
    return None


def _shoot(
    pieces: Sequence[Piece], top_m: Vector, force_n: Vector, current: Current, lift_off_m: float = 0.0
) -> Shape:
    """Below the last buoyancy, the line lies flat from where it has no weight left to hand on.

    So does the sag, as far as `lift_off_m` along the line.
    """
    x, y, z = top_m
    fx, fy, fz = force_n
    nodes = [top_m]
    arcs = [0.0]
    touchdown = None
    sag_height_m = None
    last_float = max((i for i, piece in enumerate(pieces) if piece.section.floats), default=-1)
    for index, piece in enumerate(pieces):
        section = piece.section
        length_m = piece.segment_m
        dry_n = GRAVITY_M_S2 * section.mass_kg_m * length_m / 2
        wet_n = GRAVITY_M_S2 * section.wet_kg_m * length_m / 2
        drag = SEAWATER_KG_M3 * section.drag * section.diameter_m * length_m / 4
        ea_n = 1000 * section.ea_kn
        for _ in range(piece.segments):
            # Half of a segment's load acts at each of its ends.
            load_x = 0.0
            load_y = 0.0
            load_z = wet_n
            dry = min(1.0, z / length_m) if z > 0 else 0.0
            load_z += dry * (dry_n - wet_n)
            if current:
                flow = flow_at(current, max(0.0, length_m / 2 - z))
                load_x, load_y, lift = _drag(flow, (fx, fy, fz), (dry - 1) * drag)
                load_z += lift
            fx = fx + load_x
            fy = fy + load_y
            fz = fz + load_z
            if fz >= 0 and arcs[-1] < lift_off_m:
                if sag_height_m is None:
                    sag_height_m = z
                lifted_n = 2 * wet_n * max(0.0, arcs[-1] + length_m - lift_off_m) / length_m
                fz = min(fz, lifted_n)
            if touchdown is None and fz >= 0 and index > last_float:
                touchdown = len(nodes) - 1
            if touchdown is not None:
                fz = load_z = 0.0
            stretch = length_m * (1 / (math.hypot(fx, fy, fz) or 1e-9) + 1 / ea_n)
            x = x + fx * stretch
            y = y + fy * stretch
            z = z + fz * stretch
            fx = fx + load_x
            fy = fy + load_y
            fz = fz + load_z
            nodes.append((x, y, z))
            arcs.append(arcs[-1] + length_m)
    return Shape(np.array(nodes), np.array(arcs), force_n, touchdown, sag_height_m)


def _drag(flow: tuple[float, float], along: Vector, factor: float) -> Vector:
    """`factor` times speed times velocity, of the flow across the line."""
    x, y, z = along
    share = (flow[0] * x + flow[1] * y) / (x * x + y * y + z * z or 1e-9)
    across_x = flow[0] - share * x
    across_y = flow[1] - share * y
    across_z = -share * z
    scale = factor * math.hypot(across_x, across_y, across_z)
    return scale * across_x, scale * across_y, scale * across_z


def _checked(line: Line, shape: Shape) -> Shape:
    heights_m = shape.nodes_m[:, 2]
    if shape.touchdown is None or heights_m[-1] > 0.5 - line.depth_m:
        raise Refusal(_too_short(line))
    # With far too much buoyancy, the only pull that takes the line down drives its end through the seabed.
    if heights_m[1:].max() > max(0, heights_m[0]) or heights_m[-1] < -line.depth_m - _SUNK_M:
        raise Refusal(say("The line floats: its buoyant section reaches the surface."))
    if heights_m.min() < -line.depth_m - _SUNK_M:
        raise Refusal(say("The sag bend lies on the seabed. Move the buoyancy up the line, or add to it."))
    strain = shape.top_tension_kn / line.section[0].ea_kn
    if strain > _MAX_STRAIN:
        raise Refusal(say("The line would stretch by {:.0%} at the top. Check the unit of ea_kn.", strain))
    return shape


def _too_short(line: Line) -> str:
    return say(
        "The line is too short: {:g} m leave none of it lying on the seabed at a depth of {:g} m.",
        line.length_m,
        line.depth_m,
    )
