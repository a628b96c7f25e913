"""S-N curves. The DNV figures are those of DNVGL-RP-C203, April 2016, as public libraries tabulate them."""

import math
from dataclasses import dataclass

import numpy as np

from riser.errors import Refusal
from riser.samples import Floats
from riser.words import say

EDITION = "DNVGL-RP-C203 (2016-04)"
ENVIRONMENTS = {"air": say("in air"), "cp": say("with cathodic protection"), "free": say("in free corrosion")}
REFERENCE_THICKNESS_MM = 25.0

# m; log a in air, with protection, and at slope 5; k; log a and k in free corrosion
DNV = {
    "B1": (4, 15.117, 14.917, 17.146, 0, 12.436, 0),
    "B2": (4, 14.885, 14.685, 16.856, 0, 12.262, 0),
    "C": (3, 12.592, 12.192, 16.320, 0.05, 12.115, 0.15),
    "C1": (3, 12.449, 12.049, 16.081, 0.10, 11.972, 0.15),
    "C2": (3, 12.301, 11.901, 15.835, 0.15, 11.824, 0.15),
    "D": (3, 12.164, 11.764, 15.606, 0.20, 11.687, 0.20),
    "E": (3, 12.010, 11.610, 15.350, 0.20, 11.533, 0.20),
    "F": (3, 11.855, 11.455, 15.091, 0.25, 11.378, 0.25),
    "F1": (3, 11.699, 11.299, 14.832, 0.25, 11.222, 0.25),
    "F3": (3, 11.546, 11.146, 14.576, 0.25, 11.068, 0.25),
    "G": (3, 11.398, 10.998, 14.330, 0.25, 10.921, 0.25),
    "W1": (3, 11.261, 10.861, 14.101, 0.25, 10.784, 0.25),
    "W2": (3, 11.107, 10.707, 13.845, 0.25, 10.630, 0.25),
    "W3": (3, 10.970, 10.570, 13.617, 0.25, 10.493, 0.25),
}


@dataclass(frozen=True)
class Curve:
    """log N = log a − m·log S, with a second slope beyond `knee_cycles`."""

    name: str
    m: float
    log_a: float
    k: float = 0.0  # the thickness exponent
    m2: float | None = None
    log_a2: float | None = None
    knee_cycles: float = math.inf

    def damage(self, ranges_mpa: Floats, thickness_mm: float) -> float:
        """Miner's sum for one full cycle of each range."""
        return float(self.damage_of_each(ranges_mpa, thickness_mm).sum())

    def damage_of_each(self, ranges_mpa: Floats, thickness_mm: float) -> Floats:
        stress = ranges_mpa * (max(thickness_mm, REFERENCE_THICKNESS_MM) / REFERENCE_THICKNESS_MM) ** self.k
        each: Floats = _power(stress, self.m) / 10**self.log_a
        if self.m2 is not None and self.log_a2 is not None:
            each = np.where(each < 1 / self.knee_cycles, _power(stress, self.m2) / 10**self.log_a2, each)
        return each


def _power(values: Floats, exponent: float) -> Floats:
    """The usual slopes are whole numbers, and multiplying is several times quicker than a power."""
    if exponent not in (3, 4, 5):
        return np.asarray(values**exponent)
    result = values * values
    for _ in range(int(exponent) - 2):
        result *= values
    return result


def named_curve(name: str, environment: str) -> Curve:
    """A DNV class, or a project's own as M,LOG_A[,K[,M2,KNEE_CYCLES]]."""
    if "," not in name:
        return dnv_curve(name, environment)
    try:
        return own_curve(*map(float, name.split(",")))
    except (ValueError, TypeError):
        raise Refusal(say("The curve '{}' is not M,LOG_A[,K[,M2,KNEE_CYCLES]].", name)) from None


def dnv_curve(name: str, environment: str) -> Curve:
    if name.upper() not in DNV or environment not in ENVIRONMENTS:
        raise Refusal(
            say("The curve must be one of {}, and the environment air, cp or free.", ", ".join(DNV))
        )
    m, air, protected, flat, k, free, free_k = DNV[name.upper()]
    title = say("{} {}, {}", name.upper(), ENVIRONMENTS[environment], EDITION)
    if environment == "free":
        return Curve(title, 3, free, free_k)
    if environment == "air":
        return Curve(title, m, air, k, m2=5, log_a2=flat, knee_cycles=1e7)
    return Curve(title, m, protected, k, m2=5, log_a2=flat, knee_cycles=1e6)


def own_curve(
    m: float, log_a: float, k: float = 0.0, m2: float | None = None, knee_cycles: float | None = None
) -> Curve:
    """A second slope meets the first at the knee."""
    if not (1 <= m <= 20 and 5 <= log_a <= 50 and 0 <= k <= 1):
        raise Refusal(
            say("A curve needs m from 1 to 20, log a from 5 to 50 (stress in MPa) and k from 0 to 1.")
        )
    title = say("own curve: m {:g}, log a {:g}, k {:g}", m, log_a, k)
    if m2 is None and knee_cycles is None:
        return Curve(title, m, log_a, k)
    if m2 is None or knee_cycles is None or not (m <= m2 <= 30 and 1e3 <= knee_cycles <= 1e12):
        raise Refusal(
            say("A second slope needs both m2, from m to 30, and its knee, from 1e3 to 1e12 cycles.")
        )
    log_a2 = math.log10(knee_cycles) + m2 * (log_a - math.log10(knee_cycles)) / m
    return Curve(
        say("{}; m {:g} beyond {:g} cycles", title, m2, knee_cycles), m, log_a, k, m2, log_a2, knee_cycles
    )
