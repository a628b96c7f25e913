"""One configuration of a second-end connection, through approach and heave-up (PZ9-001, 6.1 and 6.2)."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from analysis.design.connection_model import Connection
from analysis.design.line import SEAWATER_KG_M3
from analysis.design.rod import Loading, Pose, Rod, outer_forces_kn, settle
from riser.errors import Refusal
from riser.samples import Floats
from riser.words import say

HEAVE_M = 2.5
HEAVE_PERIOD_S = 8.6
_DAMPING_S = 2 * 0.05 * HEAVE_PERIOD_S / (2 * math.pi)  # times the stiffness: 5% at that period
_WIRE_EA_KN, _WIRE_T_M = 5.54e5, 0.0313  # the crane's (Table 1)
_HOOK_T = 0.2
_HELD_KN_M = 1e4
_STEPS_A_PERIOD = 172


@dataclass(frozen=True)
class Rigging:
    d1_m: float  # from the back of the connector to the first sling
    d2_m: float  # between the slings
    sling_m: float


@dataclass(frozen=True)
class Moment:
    """The pipe at one moment of the operation."""

    loading: Loading
    pose: Pose


class Lift:
    def __init__(self, connection: Connection, rigging: Rigging, coarseness: float = 1.0) -> None:
        self.connection = connection
        self.rigging = rigging
        pipe = connection.pipe
        restrictor = connection.restrictor
        pipe_m = self._pipe_arcs_m(coarseness)
        lengths_m = np.concatenate([[connection.connector.length_m], np.diff(pipe_m)])
        # The pipe that belongs to each point: none to the flange or the hook.
        self._own_m = np.zeros(len(lengths_m) + 2)
        self._own_m[1:-2] += lengths_m[1:] / 2
        self._own_m[2:-1] += lengths_m[1:] / 2
        self._weight_kn = pipe.wet_kn_m * self._own_m
        self._weight_kn[:2] += connection.connector.wet_weight_kn / 2
        self.restricted = pipe_m[:-1] < (restrictor.length_m - 1e-6 if restrictor else 0)
        self.slung = tuple(
            1 + int(np.abs(pipe_m - at).argmin()) for at in (rigging.d1_m, rigging.d1_m + rigging.d2_m)
        )
        self.rod = Rod(lengths_m, self._own_m[1:-2], pipe.ei_knm2, np.zeros(len(self.restricted)))
        if restrictor:
            covered_m = self._own_m[1:-2] * self.restricted
            self._weight_kn[1:-2] += restrictor.wet_weight_kn * covered_m / covered_m.sum()
            locked = np.where(self.restricted, restrictor.locked_ei_knm2, 0.0)
            self.rod = replace(
                self.rod, locked_ei_knm2=locked, locking_curvature=1 / restrictor.locking_radius_m
            )

    def _pipe_arcs_m(self, coarseness: float) -> Floats:
        """From the back of the connector, with a node at each sling and at the restrictor's end."""
        connection = self.connection
        rigging = self.rigging
        bending_m = connection.pipe.bending_length_m
        hump_m = rigging.d1_m + rigging.d2_m
        end_m = 2 * hump_m + connection.module.flange_height_m + 20 + 8 * bending_m
        end_m += 4 * connection.bottom_tension_kn / connection.pipe.wet_kn_m
        marks_m = {0.0, rigging.d1_m, hump_m, end_m}
        if connection.restrictor:
            marks_m.add(connection.restrictor.length_m)
        arcs_m = [0.0]
        for start_m, stop_m in pairwise(sorted(marks_m)):
            size_m = coarseness * (bending_m / 8 if stop_m < end_m else max(bending_m / 5, end_m / 120))
            arcs_m += np.linspace(start_m, stop_m, math.ceil((stop_m - start_m) / size_m) + 1)[1:].tolist()
        return np.array(arcs_m)

    def points_m(self, moment: Moment) -> Floats:
        return moment.pose.points_m(self.rod, moment.loading.clamp_m)

    def hanging(self, height_m: float) -> Moment:
        """From the winch alone, at whatever tilt the pipe gives the module."""
        pose = self._laid_out(height_m)

        def moment_at(tilt_rad: float) -> tuple[float, Moment]:
            nonlocal pose
            loading = self._loading(height_m, tilt_rad, 0.0)
            pose = settle(self.rod, loading, pose)
            return -self._turning_knm(Moment(loading, pose), tilt_rad), Moment(loading, pose)

        return _root(moment_at, np.radians(np.arange(-90, 61, 15)).tolist())

    def upright(self, height_m: float) -> Moment:
        """With the crane taking just what brings the module to the vertical."""
        pose = settle(self.rod, self._loading(height_m, 0.0, 0.0), self._laid_out(height_m))
        first, second = pose.points_m(self.rod, (0.0, height_m))[list(self.slung)]
        pose = replace(pose, hook_m=(first + second) / 2 + [0, self.rigging.sling_m])

        def moment_at(crane_kn: float) -> tuple[float, Moment]:
            nonlocal pose
            loading = self._loading(height_m, 0.0, crane_kn)
            pose = settle(self.rod, loading, pose)
            return self._turning_knm(Moment(loading, pose), 0.0), Moment(loading, pose)

        found = _root(moment_at, (np.linspace(0.02, 0.9, 12) * self._weight_kn.sum()).tolist())
        if self.points_m(found)[-3, 1] > found.loading.soil_level_m:
            raise Refusal(say("The crane cannot bring the module to the vertical in this configuration."))
        return found

    def heaved(self, landed: Moment, steps_a_period: int = _STEPS_A_PERIOD) -> list[Moment]:
        """The crane rises and falls for half a period, while the soil holds the pipe's far end."""
        pipe = self.connection.pipe
        loading = landed.loading
        step_s = HEAVE_PERIOD_S / steps_a_period
        lag_s = 2 * step_s / 3  # of the second-order backward difference
        start_m = self.points_m(landed)
        wire_kn_m = _WIRE_EA_KN / self.connection.depth_m
        mass = self._own_m[:, None, None] * pipe.mass_kg_m / 1000 * np.eye(2)
        mass[-1] = np.diag([_HOOK_T, _HOOK_T + _WIRE_T_M * self.connection.depth_m / 3])
        held = np.zeros_like(mass)
        held[-2, 0, 0] = _HELD_KN_M
        held[-1, 1, 1] = wire_kn_m
        moments = [landed, landed]
        places = [start_m, start_m]
        speeds = [np.zeros_like(start_m)] * 2
        for step in range(1, steps_a_period // 2 + 1):
            phase = 2 * math.pi * step / steps_a_period
            added, damping = self._water(places[-1], speeds[-1])
            damping[-1, 1, 1] = _DAMPING_S * wire_kn_m
            inertia = (mass + added) / lag_s**2
            coasting_m = _extrapolated(places)
            force_kn = (
                loading.force_kn
                + _times(held, start_m)
                + _times(inertia, coasting_m + lag_s * _extrapolated(speeds))
                + _times(damping / lag_s, coasting_m)
            )
            crane_m_s = HEAVE_M * 2 * math.pi / HEAVE_PERIOD_S * math.cos(phase)
            force_kn[-1, 1] += wire_kn_m * (HEAVE_M * math.sin(phase) + _DAMPING_S * crane_m_s)
            now = replace(
                loading,
                force_kn=force_kn,
                springs_kn_m=held + inertia + damping / lag_s,
                viscous_knm2=_DAMPING_S * pipe.ei_knm2 / lag_s,
                viscous_from=_extrapolated([moment.pose.curvature(self.rod) for moment in moments[-2:]]),
            )
            moments.append(Moment(now, settle(self.rod, now, moments[-1].pose)))
            places.append(self.points_m(moments[-1]))
            speeds.append((places[-1] - coasting_m) / lag_s)
        return moments[1:]

    def paid_out(self, landed: Moment) -> list[Moment]:
        """Slowly, until the slings are slack. The pipe gives way along the seabed."""
        moments = [landed]
        height_m = landed.loading.clamp_m[1]
        crane_kn = float(landed.loading.force_kn[-1, 1])
        for share in np.linspace(1, 0, 11)[1:].tolist():
            loading = self._loading(height_m, 0.0, share * crane_kn, soil_under_the_hump=True)
            moments.append(Moment(loading, settle(self.rod, loading, moments[-1].pose)))
        return moments

    def _laid_out(self, height_m: float) -> Pose:
        """A first guess: straight down to the seabed at 45°, and on along it."""
        descending = np.cumsum(self.rod.lengths_m) < height_m * math.sqrt(2)
        return Pose(np.where(descending, -math.pi / 4, 0.0), np.zeros(2))

    def _loading(
        self, height_m: float, tilt_rad: float, crane_kn: float, *, soil_under_the_hump: bool = False
    ) -> Loading:
        connection = self.connection
        pipe = self.connection.pipe
        force_kn = np.column_stack([np.zeros_like(self._weight_kn), -self._weight_kn])
        force_kn[-2, 0] = connection.bottom_tension_kn
        soil_kn_m = connection.seabed_kn_m3 * pipe.diameter_m * self._own_m
        if crane_kn:
            force_kn[-1] = -connection.bottom_tension_kn, crane_kn
            if not soil_under_the_hump:
                soil_kn_m[: self.slung[0]] = 0  # so that the pipe shows how deep to dredge
        return Loading(
            clamp_m=(0.0, height_m),
            clamp_rad=math.radians(connection.module.flange_angle_deg - 90) + tilt_rad,
            force_kn=force_kn,
            springs_kn_m=np.zeros((len(force_kn), 2, 2)),
            soil_kn_m=soil_kn_m,
            soil_level_m=pipe.diameter_m / 2,
            slung=self.slung if crane_kn else (),
            sling_m=self.rigging.sling_m,
        )

    def _turning_knm(self, moment: Moment, tilt_rad: float) -> float:
        """About the module's lifting point. Positive lifts the flange."""
        module = self.connection.module
        points_m = self.points_m(moment)
        turn = np.array([[math.cos(tilt_rad), -math.sin(tilt_rad)], [math.sin(tilt_rad), math.cos(tilt_rad)]])
        lifting_m = turn @ module.lifting_point_m
        centre_m = turn @ module.centre_of_gravity_m
        arms_m = points_m - points_m[0] - lifting_m
        forces_kn = outer_forces_kn(moment.loading, points_m)
        from_pipe = (arms_m[:, 0] * forces_kn[:, 1] - arms_m[:, 1] * forces_kn[:, 0]).sum()
        return float(from_pipe - module.wet_weight_kn * (centre_m[0] - lifting_m[0]))

    def _water(self, points_m: Floats, speeds_m_s: Floats) -> tuple[Floats, Floats]:
        """Added mass and drag across the pipe, as 2 × 2 for each point, from the step before."""
        pipe = self.connection.pipe
        tangents = np.vstack([np.gradient(points_m[:-1], axis=0), [1, 0]])
        normals = tangents[:, ::-1] * [-1, 1] / np.linalg.norm(tangents, axis=1, keepdims=True)
        across = (
            self._own_m[:, None, None] * normals[:, :, None] * normals[:, None, :] * SEAWATER_KG_M3 / 1000
        )
        speed = np.abs((speeds_m_s * normals).sum(axis=1))[:, None, None]
        return across * pipe.added_mass * pipe.area_m2, across * speed * pipe.drag * pipe.diameter_m / 2


def _extrapolated(steps: list[Floats]) -> Floats:
    """From the last two."""
    before, last = steps[-2:]
    return (4 * last - before) / 3


def _times(matrices: Floats, vectors: Floats) -> Floats:
    return np.asarray(np.einsum("pij,pj->pi", matrices, vectors))


def _root(function: Callable[[float], tuple[float, Moment]], trials: list[float]) -> Moment:
    """Where the function first rises through zero, by false position (the Illinois form)."""
    low = None
    for trial in trials:
        value, moment = function(trial)
        if value >= 0:
            break
        low = trial, value
    if low is not None and value >= 0:
        kept, kept_value = low
        latest = trial
        for _ in range(30):
            if abs(value) < 0.02:
                return moment
            between = latest - value * (latest - kept) / (value - kept_value)
            between_value, moment = function(between)
            if between_value * value < 0:
                kept = latest
                kept_value = value
            else:
                kept_value /= 2
            latest = between
            value = between_value
    raise Refusal(say("The crane cannot bring the module to the vertical in this configuration."))
