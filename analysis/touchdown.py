"""Where the measured top angle puts the touchdown point, and what would explain a miss."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from analysis.catenary import Shape, root, solve
from riser.config import Design
from riser.errors import Refusal

ANGLE_ACCURACY_DEG = 0.05


@dataclass(frozen=True)
class Touchdown:
    shape: Shape
    along_m: float  # beyond the design point
    across_m: float | None  # to the left, facing the touchdown point; None without pitch and roll
    along_error_m: float
    across_error_m: float

    def verdict(self, design: Design) -> str:
        """inside, outside, uncertain where the error band crosses the edge, or nothing without a box."""
        sides = (
            (self.along_m, self.along_error_m, design.box_length_m),
            (self.across_m, self.across_error_m, design.box_width_m),
        )
        margins = [(size / 2 - abs(miss), error) for miss, error, size in sides if size and miss is not None]
        if any(margin < -error for margin, error in margins):
            return "outside"
        if not margins:
            return ""
        return "inside" if all(margin >= error for margin, error in margins) else "uncertain"


def mean_direction_deg(pitch_deg: float, roll_deg: float) -> tuple[float, float]:
    """Return the angle from the vertical, and how far the riser's plane is turned left of its azimuth."""
    pitch = math.radians(pitch_deg)
    roll = math.radians(roll_deg)
    turn = math.atan2(math.sin(roll) * math.cos(pitch), -math.sin(pitch))
    return math.degrees(math.acos(math.cos(pitch) * math.cos(roll))), math.degrees(turn)


def as_installed(design: Design, top_angle_deg: float, turn_deg: float | None) -> Touchdown:
    shape, low, high = (
        solve(design.model_copy(update={"top_angle_deg": top_angle_deg + sign * ANGLE_ACCURACY_DEG}))
        for sign in (0, -1, 1)
    )
    reach_m = shape.tdp_distance_m
    turn = 0.0 if turn_deg is None else math.radians(turn_deg)
    return Touchdown(
        shape,
        along_m=reach_m * math.cos(turn) - solve(design).tdp_distance_m,
        across_m=None if turn_deg is None else reach_m * math.sin(turn),
        along_error_m=abs(high.tdp_distance_m - low.tdp_distance_m) / 2,
        across_error_m=reach_m * math.radians(ANGLE_ACCURACY_DEG) / math.sin(math.radians(top_angle_deg)),
    )


def explanations(design: Design, tdp_distance_m: float) -> dict[str, tuple[float, Shape] | None]:
    """For each cause alone, the smallest error that moves the touchdown point there, and the riser then."""

    def scaled(key: str) -> Callable[[float], Shape]:
        return lambda percent: solve(
            design.model_copy(update={key: getattr(design, key) * (1 + percent / 100)})
        )

    def sloped(degrees: float) -> Shape:
        return solve(design.model_copy(update={"slope_deg": design.slope_deg + degrees}))

    found = {
        "offset_m": _smallest(lambda metres: solve(design, metres), design.height_m / 8, tdp_distance_m),
        "slope_deg": _smallest(sloped, 10, tdp_distance_m),
        "weight_percent": _smallest(scaled("wet_weight_kg_m"), 30, tdp_distance_m),
    }
    if design.buoyant_weight_kg_m:
        found["buoyancy_percent"] = _smallest(scaled("buoyant_weight_kg_m"), 30, tdp_distance_m)
    return found


def _smallest(
    shape_for: Callable[[float], Shape], reach: float, tdp_distance_m: float
) -> tuple[float, Shape] | None:
    def miss_m(error: float) -> float:
        try:
            return shape_for(error).tdp_distance_m - tdp_distance_m
        except Refusal:
            return math.nan

    if abs(miss_m(0)) < 0.01:
        return 0.0, shape_for(0)
    for near, far in pairwise(np.linspace(0, reach, 6).tolist()):
        for sign in (1, -1):
            error = root(miss_m, sign * near, sign * far, steps=16)
            if error is not None:
                return error, shape_for(error)
    return None
