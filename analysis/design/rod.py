"""A pipe in one vertical plane that bends but does not stretch, clamped at one end and lifted by two slings.

MoorDyn's segments carry no compression, and the hump of a vertical connection stands on it. Here the
unknowns are each segment's angle and the hook's place, and Newton's method finds the least energy.
Units are m and kN. "Points" are the nodes, and then the hook.
"""

from dataclasses import dataclass, replace

import numpy as np

from riser.errors import Refusal
from riser.samples import Floats
from riser.words import say

_SLING_KN_M = 2000.0
_LARGEST_TURN_RAD = 0.3  # in one iteration, so that the pipe does not jump into a loop


@dataclass(frozen=True)
class Rod:
    lengths_m: Floats  # of the segments; the first is held by the clamp
    joints_m: Floats  # the length that bends at each joint between two
    ei_knm2: float
    locked_ei_knm2: Floats  # by joint: what a restrictor adds beyond its locking curvature
    locking_curvature: float = 0.0


@dataclass(frozen=True)
class Loading:
    clamp_m: tuple[float, float]
    clamp_rad: float  # from the horizontal, upwards
    force_kn: Floats  # on each point, when it is at the origin
    springs_kn_m: Floats  # 2 × 2 for each point: how that force falls as it moves
    soil_kn_m: Floats  # by point
    soil_level_m: float = 0.0
    slung: tuple[int, ...] = ()  # the nodes that hang from the hook
    sling_m: float = 0.0
    viscous_knm2: float = 0.0  # resists a change from `viscous_from`, a curvature by joint
    viscous_from: Floats | float = 0.0


@dataclass(frozen=True)
class Pose:
    angles_rad: Floats
    hook_m: Floats

    def points_m(self, rod: Rod, clamp_m: tuple[float, float]) -> Floats:
        chords = rod.lengths_m[:, None] * np.column_stack([np.cos(self.angles_rad), np.sin(self.angles_rad)])
        return np.vstack([clamp_m, clamp_m + np.cumsum(chords, axis=0), self.hook_m])

    def moved(self, step: Floats) -> "Pose":
        """By a change in every angle but the first, and then in the hook's x and z."""
        return Pose(self.angles_rad + np.concatenate([[0], step[:-2]]), self.hook_m + step[-2:])

    def curvature(self, rod: Rod) -> Floats:
        return np.diff(self.angles_rad) / rod.joints_m


def beyond_locking(rod: Rod, curvature: Floats) -> Floats:
    return np.asarray(np.sign(curvature) * np.maximum(np.abs(curvature) - rod.locking_curvature, 0))


def outer_forces_kn(loading: Loading, points_m: Floats) -> Floats:
    """On each point, from everything but the pipe, the clamp and the slings."""
    forces = loading.force_kn - np.einsum("pij,pj->pi", loading.springs_kn_m, points_m)
    forces[:, 1] += loading.soil_kn_m * np.maximum(loading.soil_level_m - points_m[:, 1], 0)
    return np.asarray(forces)


def settle(rod: Rod, loading: Loading, start: Pose) -> Pose:
    """The stable equilibrium that `start` leads to."""
    pose = replace(start, angles_rad=np.concatenate([[loading.clamp_rad], start.angles_rad[1:]]))
    energy = _energy(rod, loading, pose)
    for _ in range(400):
        gradient, hessian = _slopes(rod, loading, pose)
        step = _descent(gradient, hessian)
        if -gradient @ step < 1e-9:
            return pose.moved(step)
        step *= min(1.0, _LARGEST_TURN_RAD / np.abs(step[:-2]).max(initial=1e-12))
        for _ in range(40):
            tried = pose.moved(step)
            tried_energy = _energy(rod, loading, tried)
            if tried_energy <= energy + 1e-12 * abs(energy):
                break
            step /= 2
        pose = tried
        energy = tried_energy
    raise Refusal(say("The pipe found no equilibrium in this configuration."))


def _descent(gradient: Floats, hessian: Floats) -> Floats:
    """Newton's step, stiffened where the pipe would buckle, so that it always leads downhill."""
    shift = 1e-6
    while True:
        shifted = hessian + shift * np.eye(len(gradient))
        try:
            np.linalg.cholesky(shifted)
        except np.linalg.LinAlgError:
            shift = max(0.05, 4 * shift)
        else:
            return np.asarray(-np.linalg.solve(shifted, gradient))


def _energy(rod: Rod, loading: Loading, pose: Pose) -> float:
    points_m = pose.points_m(rod, loading.clamp_m)
    curvature = pose.curvature(rod)
    bending = (
        rod.ei_knm2 * curvature**2
        + rod.locked_ei_knm2 * beyond_locking(rod, curvature) ** 2
        + loading.viscous_knm2 * (curvature - loading.viscous_from) ** 2
    )
    sunk_m = np.maximum(loading.soil_level_m - points_m[:, 1], 0)
    spans_m = np.linalg.norm(points_m[list(loading.slung)] - pose.hook_m, axis=1)
    stored = (
        bending @ rod.joints_m
        + loading.soil_kn_m @ sunk_m**2
        + _SLING_KN_M * (np.maximum(spans_m - loading.sling_m, 0) ** 2).sum()
        + np.einsum("pi,pij,pj->", points_m, loading.springs_kn_m, points_m)
    )
    return float(stored / 2 - (loading.force_kn * points_m).sum())


def _slopes(rod: Rod, loading: Loading, pose: Pose) -> tuple[Floats, Floats]:
    """The energy's gradient and Hessian, by every angle but the first, and then the hook's x and z."""
    points_m = pose.points_m(rod, loading.clamp_m)
    segments = len(rod.lengths_m)
    chords = np.diff(points_m[:-1], axis=0)
    # How each point moves with each unknown: a segment that turns carries every node beyond it.
    moves = np.zeros((segments + 2, 2, segments + 2))
    beyond = np.tri(segments + 1, segments, -1)
    moves[:-1, 0, :-2] = -beyond * chords[:, 1]
    moves[:-1, 1, :-2] = beyond * chords[:, 0]
    moves[-1, :, -2:] = np.eye(2)

    forces = outer_forces_kn(loading, points_m)
    springs = loading.springs_kn_m.copy()
    springs[:, 1, 1] += np.where(points_m[:, 1] < loading.soil_level_m, loading.soil_kn_m, 0.0)
    flat = moves.reshape(-1, segments + 2)
    hessian = flat.T @ (springs @ moves).reshape(flat.shape)
    for node in loading.slung:
        span = pose.hook_m - points_m[node]
        span_m = float(np.linalg.norm(span))
        if span_m > loading.sling_m:
            tension_kn = _SLING_KN_M * (span_m - loading.sling_m)
            along = span / span_m
            forces[node] += tension_kn * along
            forces[-1] -= tension_kn * along
            lengthwise = np.outer(along, along)
            stiffness = _SLING_KN_M * lengthwise + tension_kn / span_m * (np.eye(2) - lengthwise)
            parting = moves[-1] - moves[node]
            hessian += parting.T @ stiffness @ parting
    gradient = -flat.T @ forces.ravel()
    carried_kn = np.cumsum(forces[-2:0:-1], axis=0)[::-1]  # by each segment, from the nodes beyond it
    own = np.arange(segments)
    hessian[own, own] += (carried_kn * chords).sum(axis=1)

    curvature = pose.curvature(rod)
    locked = beyond_locking(rod, curvature)
    moments = (
        rod.ei_knm2 * curvature
        + rod.locked_ei_knm2 * locked
        + loading.viscous_knm2 * (curvature - loading.viscous_from)
    )
    restrictor_knm2 = np.where(locked != 0, rod.locked_ei_knm2, 0.0)
    rates = (rod.ei_knm2 + loading.viscous_knm2 + restrictor_knm2) / rod.joints_m
    before = own[:-1]
    after = own[1:]
    gradient[before] -= moments
    gradient[after] += moments
    hessian[before, before] += rates
    hessian[after, after] += rates
    hessian[before, after] -= rates
    hessian[after, before] -= rates
    return gradient[1:], hessian[1:, 1:]
