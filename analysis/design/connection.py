"""Whether a vertical connection is feasible, and with which slings (PZ9-001, 7 and 8)."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from analysis.design.connection_model import Connection
from analysis.design.lift import Lift, Moment, Rigging
from analysis.design.rod import beyond_locking
from riser.errors import Progress, Refusal, unwatched
from riser.samples import Floats
from riser.words import say

HEIGHT_CHANGES_M = (0.52, -0.52)
LEAST_CLEARANCE_M = 0.5
_START_M = 10.0  # above its landed height
_D1_M = (3.0, 5.0, 7.0, 9.0, 12.0, 15.0, 19.0, 24.0, 30.0, 38.0)
_D2_M = (2.0, 3.5, 6.0, 8.5)
_SLINGS_M = (2.0, 3.5, 5.0)
_MOST_TRIED_IN_FULL = 3
_SCREENING_STEPS = 40  # in the period of the heave


@dataclass(frozen=True)
class Stage:
    """A row of Table 2."""

    name: str  # approach or heave-up
    height_change_m: float
    curvature: float  # the greatest in 1/m, outside any restrictor
    restrictor_moment_knm: float | None
    usage: float  # above 1 a criterion is broken


@dataclass(frozen=True)
class Outcome:
    rigging: Rigging
    stages: list[Stage]
    clearance_m: float  # the least between the module and the first sling, at the lower height
    dredge_length_m: float  # from the flange, as far as the clearance falls short
    crane_kn: float  # at the nominal height, like the shapes
    landed_m: Floats  # the nodes, and then the hook
    heaved_m: Floats
    slack_m: Floats
    slung: tuple[int, ...]

    @property
    def usage(self) -> float:
        return max(stage.usage for stage in self.stages)

    @property
    def dredge_depth_m(self) -> float:
        return max(0.0, LEAST_CLEARANCE_M - self.clearance_m)

    @property
    def feasible(self) -> bool:
        """After whatever dredging it needs."""
        return self.usage <= 1


def curvature_limit(connection: Connection) -> float:
    return 1 / (2 * connection.pipe.min_bend_radius_m)


def search(connection: Connection, progress: Progress = unwatched) -> tuple[Outcome, int]:
    """The best configuration found, and how many were screened.

    Each is landed and heaved on a coarse mesh. The best go through the whole operation, until one passes.
    """
    riggings = _riggings(connection)
    merits = {}
    for number, rigging in enumerate(riggings):
        progress(0.6 * number / len(riggings))
        try:
            merits[rigging] = _screened(connection, rigging)
        except Refusal:
            continue
    outcomes = []
    for number, rigging in enumerate(sorted(merits, key=merits.__getitem__)[:_MOST_TRIED_IN_FULL]):
        progress(0.6 + 0.4 * number / _MOST_TRIED_IN_FULL)
        try:
            outcomes.append(evaluate(connection, rigging))
        except Refusal:
            continue
        if outcomes[-1].feasible:
            break
    if not outcomes:
        raise Refusal(
            say(
                "The connection is not feasible: none of {} configurations brings the module to the "
                "vertical. Check its weight, lifting point and centre of gravity.",
                len(riggings),
            )
        )
    return min(outcomes, key=lambda each: _merit(each.usage, each.clearance_m)), len(riggings)


def _riggings(connection: Connection) -> list[Rigging]:
    given = (connection.d1_m, connection.d2_m, connection.sling_m)
    choices = [
        usual if own is None else (own,) for own, usual in zip(given, (_D1_M, _D2_M, _SLINGS_M), strict=True)
    ]
    restricted_m = connection.restrictor.length_m if connection.restrictor else 0.0
    riggings = [
        Rigging(d1_m, d2_m, sling_m)
        for d1_m, d2_m, sling_m in product(*choices)
        if d2_m < 1.9 * sling_m and d1_m > restricted_m + 0.1
    ]
    if not riggings:
        raise Refusal(say("The slings must reach across d2, and the first must lie beyond the restrictor."))
    return riggings


def _merit(usage: float, clearance_m: float) -> tuple[float, float, float]:
    """Lowest for the best: within the limits first, then with least dredging, then with most margin."""
    return max(1.0, usage), round(max(0.0, LEAST_CLEARANCE_M - clearance_m), 1), usage


def _screened(connection: Connection, rigging: Rigging) -> tuple[float, float, float]:
    lift = Lift(connection, rigging, coarseness=2.5)
    height_m = connection.module.flange_height_m
    landed = lift.upright(height_m + min(HEIGHT_CHANGES_M))
    moments = [landed, lift.upright(height_m + _START_M), *lift.heaved(landed, _SCREENING_STEPS)]
    stage = _stage(lift, "screening", 0.0, moments)
    return _merit(stage.usage, float(_clearances_m(lift, landed)[:, 1].min()))


def evaluate(connection: Connection, rigging: Rigging, coarseness: float = 1.0) -> Outcome:
    lift = Lift(connection, rigging, coarseness)
    height_m = connection.module.flange_height_m
    start_m = height_m + _START_M
    lowering = [lift.hanging(start_m), lift.upright(start_m), lift.upright(height_m + _START_M / 2)]
    approaches = []
    heaves = []
    clearances = []
    for change_m in HEIGHT_CHANGES_M:
        landed = lift.upright(height_m + change_m)
        heaved = lift.heaved(landed)
        approaches.append(_stage(lift, "approach", change_m, [*lowering, landed]))
        heaves.append(_stage(lift, "heave-up", change_m, [*heaved, *lift.paid_out(landed)]))
        clearances.append(_clearances_m(lift, landed))
    clearance = np.vstack(clearances)
    nominal = lift.upright(height_m)
    return Outcome(
        rigging=rigging,
        stages=[*approaches, *heaves],
        clearance_m=float(clearance[:, 1].min()),
        dredge_length_m=float(clearance[clearance[:, 1] < LEAST_CLEARANCE_M, 0].max(initial=0)),
        crane_kn=float(nominal.loading.force_kn[-1, 1]),
        landed_m=lift.points_m(nominal),
        heaved_m=lift.points_m(max(lift.heaved(nominal), key=lambda moment: moment.pose.hook_m[1])),
        slack_m=lift.points_m(lift.paid_out(nominal)[-1]),
        slung=lift.slung,
    )


def _clearances_m(lift: Lift, moment: Moment) -> Floats:
    """A row a node up to the first sling: its distance from the flange, and its underside's height."""
    return lift.points_m(moment)[: lift.slung[0] + 1] - [0, lift.connection.pipe.diameter_m / 2]


def _stage(lift: Lift, name: str, height_change_m: float, moments: Sequence[Moment]) -> Stage:
    """Inside a restrictor the pipe is judged by the restrictor's moment, and by its own least radius."""
    connection = lift.connection
    curvatures = np.abs([moment.pose.curvature(lift.rod) for moment in moments]).max(axis=0)
    curvature = float(curvatures[~lift.restricted].max())
    usage = curvature / curvature_limit(connection)
    moment_knm = None
    if connection.restrictor:
        moment_knm = float((lift.rod.locked_ei_knm2 * beyond_locking(lift.rod, curvatures)).max())
        inside = float(curvatures[lift.restricted].max()) * connection.pipe.min_bend_radius_m
        usage = max(usage, inside, moment_knm / connection.restrictor.allowable_moment_knm)
    return Stage(name, height_change_m, curvature, moment_knm, usage)
