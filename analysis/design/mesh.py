"""The segments and the time step of a dynamic run. MoorDyn chooses neither, and fails in silence."""

import math
from collections.abc import Sequence
from itertools import groupby

import numpy as np

from analysis.design.line import Line, Section
from analysis.design.statics import Piece, Shape
from riser.samples import Floats

COUPLING_S = 0.01  # how often the top's motion is passed on
_SEGMENTS_PER_RADIUS = 20
_COARSEST_M = 50.0


def curvature_vectors(nodes_m: Floats) -> Floats:
    """In 1/m, at each node; zero at the two ends. Nodes run along the last axis but one."""
    chords = np.diff(nodes_m, axis=-2)
    lengths = np.linalg.norm(chords, axis=-1, keepdims=True)
    curvature = np.zeros_like(nodes_m)
    curvature[..., 1:-1, :] = (
        2 * np.diff(chords / lengths, axis=-2) / (lengths[..., 1:, :] + lengths[..., :-1, :])
    )
    return curvature


def graded_pieces(line: Line, shape: Shape, segment_m: float | None, refinement: float = 1) -> list[Piece]:
    """Short segments where `shape` bends and wherever that bend may travel, and longer ones elsewhere."""
    radii_m = 1 / np.maximum(np.linalg.norm(curvature_vectors(shape.nodes_m), axis=1), 1e-9)
    tightest_m = float(radii_m.min())
    finest_m = segment_m or float(np.clip(tightest_m / _SEGMENTS_PER_RADIUS, 1.5, 10))
    coarsest_m = max(finest_m, min(line.depth_m / 30, _COARSEST_M))
    # Each doubling of the radius doubles the segment, but only beyond the reach of the tighter bend.
    reach_m = max(40.0, 0.2 * tightest_m)
    levels = np.floor(np.log2(radii_m / tightest_m) + 0.3)
    distances_m = np.abs(shape.arc_m[:, None] - shape.arc_m)
    levels = (levels + np.floor(np.log2(1 + distances_m / reach_m))).min(axis=1)
    sizes_m = np.minimum(finest_m * 2**levels, coarsest_m)

    pieces = []
    start_m = 0.0
    for section in line.section:
        cells = max(1, round(section.length_m / finest_m))
        cell_m = section.length_m / cells
        middles_m = start_m + cell_m * (np.arange(cells) + 0.5)
        wanted_m = sizes_m[np.searchsorted(shape.arc_m, middles_m).clip(max=len(sizes_m) - 1)]
        for length_m, size_m in _stretches(wanted_m.tolist(), cell_m):
            segments = max(2, round(length_m / size_m))
            pieces.append(Piece(section, length_m, max(2, round(refinement * segments))))
        start_m += section.length_m
    return pieces


def _stretches(sizes_m: list[float], cell_m: float) -> list[tuple[float, float]]:
    """Length and segment size of each run of equal cells. One too short for two segments joins the last."""
    runs: list[tuple[float, float]] = []
    for size_m, cells in groupby(sizes_m):
        length_m = cell_m * len(list(cells))
        if runs and (length_m < 2 * size_m or runs[-1][0] < 2 * runs[-1][1]):
            before_m, before_size_m = runs.pop()
            runs.append((before_m + length_m, min(before_size_m, size_m)))
        else:
            runs.append((length_m, size_m))
    return runs


def seabed_damping(line: Line) -> float:
    """In Pa·s/m: half of critical for the section that lies there."""
    section = line.section[-1]
    return math.sqrt(1000 * line.seabed_kn_m3 * section.mass_kg_m / section.diameter_m)


def time_step_s(line: Line, pieces: Sequence[Piece], tension_kn: float) -> float:
    """A whole fraction of the coupling step."""
    longest_s = min(_stable_step_s(line, piece.section, piece.segment_m, tension_kn) for piece in pieces)
    return COUPLING_S / math.ceil(COUPLING_S / longest_s)


def _stable_step_s(line: Line, section: Section, segment_m: float, tension_kn: float) -> float:
    axial_s = 0.6 * segment_m / section.sound_m_s
    seabed_s = 0.5 / math.sqrt(1000 * line.seabed_kn_m3 * section.diameter_m / section.mass_kg_m)
    # Nothing damps the fastest sideways mode, and the integrator feeds it at ω⁴·step³/8 a second.
    stiffness_kn = 4 * section.ei_knm2 / segment_m**2 + tension_kn
    omega = 2 / segment_m * math.sqrt(1000 * stiffness_kn / section.mass_kg_m)
    sideways_s = float((8 * 0.02 / omega**4) ** (1 / 3))
    return min(axial_s, seabed_s, sideways_s)
