"""Statics of steel catenary and lazy wave risers, after Huang, Hu and Yin (2018). See docs/calculations.md.

Forces are in kilograms of wet weight. x runs from the nominal hang-off towards the touchdown point.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from riser.config import Design
from riser.errors import Refusal
from riser.samples import Floats
from riser.words import say

GRAVITY = 9.80665
Section = tuple[float, float]  # wet weight in kg/m, and length


@dataclass(frozen=True)
class Shape:
    horizontal_kg: float  # the same in every section
    top_vertical_kg: float
    sections: tuple[Section, ...]
    offset_m: float = 0.0

    def at(self, arc_m: float) -> tuple[float, float, float]:
        """Return x, depth and tension in kN, this far along the riser."""
        x = self.offset_m
        depth = 0.0
        h = self.horizontal_kg
        v = self.top_vertical_kg
        for weight, length in self.sections:
            step = min(length, arc_m)
            below = v - weight * step
            depth += step * (v + below) / (math.hypot(h, v) + math.hypot(h, below))
            if weight:
                x += h / weight * (math.asinh(v / h) - math.asinh(below / h))
            else:
                x += step * h / math.hypot(h, v)
            v = below
            arc_m = arc_m - step
        return x, depth, math.hypot(h, v) * GRAVITY / 1000

    @property
    def suspended_length_m(self) -> float:
        return sum(length for _, length in self.sections)

    @property
    def tdp_distance_m(self) -> float:
        return self.at(math.inf)[0]

    @property
    def top_angle_deg(self) -> float:
        return math.degrees(math.atan2(self.horizontal_kg, self.top_vertical_kg))

    @property
    def top_tension_kn(self) -> float:
        return self.at(0)[2]

    def profile(self) -> tuple[Floats, Floats]:
        points = np.array([self.at(arc) for arc in np.linspace(0, self.suspended_length_m, 200).tolist()])
        return points[:, 0], points[:, 1]


def root(function: Callable[[float], float], low: float, high: float, steps: int = 60) -> float | None:
    """By bisection. None unless the function changes sign between the two."""
    at_low = function(low)
    at_high = function(high)
    if not at_low * at_high <= 0:
        return None
    for _ in range(steps):
        middle = (low + high) / 2
        if function(middle) * at_low > 0:
            low = middle
        else:
            high = middle
    return (low + high) / 2


def _lazy_wave_sections(design: Design) -> list[Section]:
    """The upper and the buoyant one. A free-hanging riser has neither."""
    if design.buoyant_weight_kg_m is None or not design.upper_length_m or not design.buoyant_length_m:
        return []
    return [
        (design.wet_weight_kg_m, design.upper_length_m),
        (design.buoyant_weight_kg_m, design.buoyant_length_m),
    ]


def _hung(design: Design, horizontal_kg: float, vertical_kg: float, offset_m: float = 0.0) -> Shape:
    """The riser from its top down to where it has the seabed's slope."""
    sections = _lazy_wave_sections(design)
    left_kg = vertical_kg - sum(weight * length for weight, length in sections)
    lower_m = (left_kg + horizontal_kg * math.tan(math.radians(design.slope_deg))) / design.wet_weight_kg_m
    return Shape(horizontal_kg, vertical_kg, (*sections, (design.wet_weight_kg_m, max(0, lower_m))), offset_m)


def _least_vertical_kg(design: Design) -> float:
    """Less than this, and the buoyant section would end on the seabed."""
    return max(0.0, sum(weight * length for weight, length in _lazy_wave_sections(design)))


def solve(design: Design, offset_m: float = 0.0) -> Shape:
    """`offset_m` moves the hang-off towards the touchdown point, with total length and far end fixed."""
    tangent = math.tan(math.radians(design.top_angle_deg))
    slope = math.tan(math.radians(design.slope_deg))
    if slope * tangent <= -1 or slope * tangent >= 1:
        raise Refusal(say("No riser hangs so: the seabed is steeper than the riser's top."))
    least_kg = _least_vertical_kg(design) / (1 + slope * tangent) + 1e-6
    vertical_kg = root(
        lambda v: _hung(design, v * tangent, v).at(math.inf)[1] - design.height_m, least_kg, 1e12
    )
    if vertical_kg is None:
        raise Refusal(
            say(
                "No riser hangs so: its upper and buoyant sections reach the seabed. Shorten them, "
                "or add buoyancy."
            )
        )
    shape = _hung(design, vertical_kg * tangent, vertical_kg)
    if offset_m:
        shape = _moved(design, shape, offset_m)
    x, depth = shape.profile()
    if (depth[:-1] > depth[-1] - (x[:-1] - x[-1]) * slope + 0.01).any():
        raise Refusal(say("No riser hangs so: its sag bend would lie below the seabed."))
    if depth.min() < -0.01:
        raise Refusal(say("No riser hangs so: its buoyant section would rise above the hang-off."))
    return shape


def _moved(design: Design, nominal: Shape, offset_m: float) -> Shape:
    slope = math.radians(design.slope_deg)

    def on_seabed(horizontal_kg: float) -> Shape | None:
        def above_m(vertical_kg: float) -> float:
            x, depth, _ = _hung(design, horizontal_kg, vertical_kg, offset_m).at(math.inf)
            return design.height_m - (x - nominal.tdp_distance_m) * math.tan(slope) - depth

        vertical_kg = root(
            above_m, max(0, _least_vertical_kg(design) - horizontal_kg * math.tan(slope)), 1e12
        )
        return None if vertical_kg is None else _hung(design, horizontal_kg, vertical_kg, offset_m)

    def spare_m(log_horizontal: float) -> float:
        """What hangs, less what the move lifted off the seabed."""
        shape = on_seabed(math.exp(log_horizontal))
        if shape is None:
            return math.inf
        lifted_m = (shape.tdp_distance_m - nominal.tdp_distance_m) / math.cos(slope)
        return shape.suspended_length_m - nominal.suspended_length_m - lifted_m

    centre = math.log(nominal.horizontal_kg)
    found = root(spare_m, centre - 12, centre) if offset_m > 0 else root(spare_m, centre, centre + 8)
    shape = None
    if found is not None and abs(spare_m(found)) <= 0.01:
        shape = on_seabed(math.exp(found))
    if shape is None:
        raise Refusal(
            say("No riser hangs so: an offset of {:g} m leaves it slack, or pulls it taut.", offset_m)
        )
    return shape
