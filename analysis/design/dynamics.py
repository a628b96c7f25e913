"""One dynamic run: from its inputs to the line's history, or to a refusal if it cannot be trusted."""

import hashlib
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version

import numpy as np
from numpy.typing import NDArray

from analysis.design.line import Line
from analysis.design.mesh import COUPLING_S, graded_pieces, time_step_s
from analysis.design.solver import Solver, Unstable, opened
from analysis.design.statics import (
    Current,
    Piece,
    Shape,
    Vector,
    at_rest,
    displaced,
    even_pieces,
    flow_at,
    per_segment,
)
from analysis.design.waves import Harmonic, orbital_velocities
from analysis.sn_curves import Curve
from riser.angles import phasor
from riser.errors import Progress, Refusal, unwatched
from riser.samples import Floats
from riser.words import say

METHOD = 2  # raise it with any change that alters results, so that kept ones are not used
RAMP_PERIODS = 3
IRREGULAR_SAMPLE_S = 0.25
_IRREGULAR_CHUNK_S = 10.0
_IRREGULAR_RAMP_CHUNKS = 5
_MOST_PERIODS = 12  # after the ramp
_SETTLED = 0.01  # of the top tension's range, from one period to the next
_MOST_STEPS_A_SECOND = 200_000


@dataclass(frozen=True)
class Counting:
    """How fatigue damage is counted."""

    curve: Curve
    scf: float
    thickness_mm: float


@dataclass(frozen=True)
class Job:
    """All that a result depends on, in the riser's axes."""

    line: Line
    laid: Line  # the same line as it was laid, which fixes the anchor
    harmonics: tuple[Harmonic, ...]
    duration_s: float | None = None  # of an irregular sea; a regular wave runs until it settles
    wave_towards_deg: float = 0.0
    offset_m: Vector = (0.0, 0.0, 0.0)
    current: Current = ()
    heel_rad: Vector = (0.0, 0.0, 0.0)  # the unit's steady rotation
    segment_m: float | None = None  # the shortest; chosen from the line's shape if None
    refinement: float = 1  # 2 halves every segment, and with them the step
    counting: Counting | None = None

    @property
    def key(self) -> str:
        return hashlib.sha256(f"{METHOD} {_solver_version()} {self!r}".encode()).hexdigest()[:32]

    @property
    def top_m(self) -> Vector:
        x, y, z = self.offset_m
        return x, y, z - self.line.hang_off_depth_m


@dataclass(frozen=True)
class History:
    """After the ramp. Arrays run by sample, then by node or segment."""

    pieces: list[Piece]
    static: Shape
    step_s: float
    sample_s: float
    nodes_m: Floats
    top_force_n: Floats
    rotation_rad: Floats  # of the unit
    tension_kn: Floats  # of each segment; negative where it is slack
    settled: bool

    @property
    def static_tension_kn(self) -> Floats:
        return segment_tensions_kn(self.pieces, self.static.nodes_m)


@cache
def _solver_version() -> str:
    return version("moordyn")


def prepared(job: Job) -> tuple[list[Piece], Shape, float]:
    """The mesh, the static shape on it, and the time step."""
    rough = displaced(job.line, even_pieces(job.line, 200), job.top_m, job.current, at_rest(job.laid))
    pieces = graded_pieces(job.line, rough, job.segment_m, job.refinement)
    static = displaced(job.line, pieces, job.top_m, job.current, rough)
    step_s = time_step_s(job.line, pieces, static.top_tension_kn)
    if 1 / step_s > _MOST_STEPS_A_SECOND:
        raise Refusal(
            say("A section is so short or so stiff that the run would take days. Merge it with the next.")
        )
    return pieces, static, step_s


def simulate(job: Job, progress: Progress = unwatched) -> History:
    """An unstable run is tried once more, with a third of the step."""
    pieces, static, step_s = prepared(job)
    try:
        return integrate(job, pieces, static, step_s, progress)
    except Unstable:
        return integrate(job, pieces, static, step_s / 3, progress)


def integrate(
    job: Job, pieces: list[Piece], static: Shape, step_s: float, progress: Progress = unwatched
) -> History:
    drive = _Drive(job, static)
    ramp_chunks = round(drive.ramp_s / drive.chunk_s)
    kept_chunks = math.ceil(job.duration_s / drive.chunk_s) if job.duration_s else _MOST_PERIODS
    expected_chunks = ramp_chunks + (kept_chunks if job.duration_s else 3)
    nodes: list[Floats] = []
    forces: list[Floats] = []
    settled = job.duration_s is not None
    with opened(job.line, pieces, static.nodes_m, step_s) as solver:
        solver.set_water(drive.flow_m_s, np.zeros_like(drive.flow_m_s), 0.0)
        for chunk in range(ramp_chunks + kept_chunks):
            pulls = []
            shapes = []
            for pull_n in drive.move(solver, chunk):
                if chunk >= ramp_chunks:
                    pulls.append(pull_n)
                    shapes.append(solver.nodes_m())
            progress(min(0.99, (chunk + 1) / expected_chunks))
            if pulls:
                forces.append(np.array(pulls))
                nodes.append(np.array(shapes))
            if job.duration_s is None and len(forces) > 1 and _repeats(forces[-2], forces[-1]):
                settled = True
                break
    end_sample = (ramp_chunks + len(nodes)) * drive.samples
    if settled and job.duration_s is None:
        nodes = nodes[-2:]
        forces = forces[-2:]
    nodes_m = np.concatenate(nodes)
    times_s = drive.sample_s * np.arange(end_sample - len(nodes_m) + 1, end_sample + 1)
    tension_kn = segment_tensions_kn(pieces, nodes_m)
    _refuse_if_unstable(tension_kn - segment_tensions_kn(pieces, static.nodes_m), static.top_tension_kn)
    return History(
        pieces=pieces,
        static=static,
        step_s=step_s,
        sample_s=drive.sample_s,
        nodes_m=nodes_m,
        top_force_n=np.concatenate(forces),
        rotation_rad=drive.rotation_rad(times_s) + job.heel_rad,
        tension_kn=tension_kn,
        settled=settled,
    )


def segment_tensions_kn(pieces: list[Piece], nodes_m: Floats) -> Floats:
    lengths_m = np.linalg.norm(np.diff(nodes_m, axis=-2), axis=-1)
    strains = lengths_m / per_segment(pieces, [piece.segment_m for piece in pieces]) - 1
    return np.asarray(strains * per_segment(pieces, [piece.section.ea_kn for piece in pieces]))


def _repeats(before_n: Floats, after_n: Floats) -> bool:
    """Whether two periods have the same highest and lowest tension, and the same swing."""
    before = np.linalg.norm(before_n, axis=1)
    after = np.linalg.norm(after_n, axis=1)
    allowed_n = _SETTLED * np.ptp(after) + 1e-5 * after.mean()
    tension_change_n = max(abs(after.max() - before.max()), abs(after.min() - before.min()))
    swing_change_n = np.abs(np.ptp(after_n[:, :2], axis=0) - np.ptp(before_n[:, :2], axis=0)).max()
    return bool(tension_change_n <= allowed_n and swing_change_n <= 1e-3 * after.mean())


def _refuse_if_unstable(change_kn: Floats, top_tension_kn: float) -> None:
    """Too long a step sets neighbouring segments against each other, and slack then keeps that finite."""
    zigzag_kn = np.abs(np.diff(np.maximum(change_kn, -top_tension_kn), n=2, axis=1)).max(axis=1)
    # Sound runs stay near 0.002 of the top tension, and near 1 only as a slack line snaps taut.
    lasting = np.median(zigzag_kn) > top_tension_kn
    bursting = zigzag_kn.max() > 5 * top_tension_kn
    if lasting or bursting or not np.isfinite(change_kn).all():
        raise Unstable(say("The run was unstable, so it has no result."))


class _Drive:
    """The top's path and the water's motion, a chunk at a time: one period, or some seconds of a sea."""

    def __init__(self, job: Job, static: Shape) -> None:
        self._omegas = np.array([harmonic.omega for harmonic in job.harmonics])
        self._motion = np.array([harmonic.motion for harmonic in job.harmonics], dtype=complex)
        self._top_m = static.nodes_m[0]
        period_s = 2 * math.pi / self._omegas[0] if job.duration_s is None else None
        wanted_s = min(period_s / 60, IRREGULAR_SAMPLE_S) if period_s else IRREGULAR_SAMPLE_S
        self._couplings = max(1, round(wanted_s / COUPLING_S))
        self.sample_s = self._couplings * COUPLING_S
        self.samples = math.ceil((period_s or _IRREGULAR_CHUNK_S) / self.sample_s - 1e-9)
        self.chunk_s = self.samples * self.sample_s
        self.ramp_s = self.chunk_s * (RAMP_PERIODS if period_s else _IRREGULAR_RAMP_CHUNKS)
        self._turns = phasor(
            np.outer(COUPLING_S * np.arange(self.samples * self._couplings + 1), self._omegas)
        )
        # The water's motion is taken where the line hangs when still.
        self.flow_m_s = np.array([(*flow_at(job.current, -z), 0.0) for z in static.nodes_m[:, 2].tolist()])
        top_x_m, top_y_m, _ = self._top_m
        points_m = static.nodes_m - [top_x_m, top_y_m, 0]
        orbits = orbital_velocities(job.harmonics, job.wave_towards_deg, points_m, job.line.depth_m)
        self._stirred = np.flatnonzero(np.abs(orbits).sum(axis=(0, 2)) > 1e-4)
        self._orbits = orbits[:, self._stirred].reshape(len(self._omegas), -1)

    def move(self, solver: Solver, chunk: int) -> Iterator[Floats]:
        """Yield the pull on the hang-off at the end of each sample."""
        start_s = chunk * self.chunk_s
        turns = self._turns * phasor(self._omegas * start_s)
        ramp = self._ramp(start_s + COUPLING_S * np.arange(len(turns)))[:, None]
        path_m = self._top_m + ramp * _real_sum(turns, self._motion[:, :3])
        middles = (ramp * turns)[self._couplings // 2 :: self._couplings][: self.samples]
        velocity = np.tile(self.flow_m_s, (self.samples, 1, 1))
        acceleration = np.zeros_like(velocity)
        shape = (self.samples, len(self._stirred), 3)
        velocity[:, self._stirred] += _real_sum(middles, self._orbits).reshape(shape)
        acceleration[:, self._stirred] = _real_sum(1j * self._omegas * middles, self._orbits).reshape(shape)
        for sample in range(self.samples):
            time_s = start_s + sample * self.sample_s
            if len(self._stirred):
                solver.set_water(velocity[sample], acceleration[sample], time_s)
            first = sample * self._couplings
            yield solver.follow(path_m[first : first + self._couplings + 1], time_s)

    def rotation_rad(self, times_s: Floats) -> Floats:
        return _real_sum(phasor(np.outer(times_s, self._omegas)), self._motion[:, 3:])

    def _ramp(self, times_s: Floats) -> Floats:
        """With no jump in velocity or acceleration, which would ring along the line."""
        share = np.minimum(times_s / self.ramp_s, 1)
        return np.asarray(share - np.sin(2 * np.pi * share) / (2 * np.pi))


def _real_sum(turns: NDArray[np.complex128], amplitudes: NDArray[np.complex128]) -> Floats:
    """The real part of their matrix product. Wine lacks a function that NumPy's complex product calls."""
    return np.asarray(turns.real @ amplitudes.real - turns.imag @ amplitudes.imag)
