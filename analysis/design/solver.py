"""MoorDyn, holding one line whose top is moved from outside.

MoorDyn keeps the interpreter lock, writes to standard output and may crash, and `opened` changes the working
folder: use this in a process of its own.
"""

import contextlib
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import moordyn
import numpy as np

from analysis.design.line import GRAVITY_M_S2, SEAWATER_KG_M3, Line
from analysis.design.mesh import COUPLING_S, seabed_damping
from analysis.design.statics import Piece
from riser.errors import Refusal
from riser.samples import Floats
from riser.words import say

_AXIAL_DAMPING = 0.8  # of critical, for one segment: under 1% at wave periods
_SLIDING_M_S = 0.05  # friction reaches its full value at this speed


class Unstable(Refusal):
    """The integration ran away. Its numbers mean nothing."""


class Solver:
    def __init__(self, system: object, pieces: Sequence[Piece]) -> None:
        self.system = system
        # MoorDyn lists every piece's nodes, both ends included, and then its points and rods.
        starts = np.cumsum([0, *(piece.segments + 1 for piece in pieces)])
        self._listed = np.delete(np.arange(starts[-1]), starts[1:-1])
        self._node_of = np.zeros(len(moordyn.ExternalWaveKinGetCoordinates(system)), dtype=int)
        self._node_of[: starts[-1]] = np.searchsorted(self._listed, np.arange(starts[-1]), side="right") - 1

    def nodes_m(self) -> Floats:
        return np.asarray(np.array(moordyn.ExternalWaveKinGetCoordinates(self.system))[self._listed])

    def set_water(self, velocity_m_s: Floats, acceleration_m_s2: Floats, time_s: float) -> None:
        """At each node, until it is set again."""
        moordyn.ExternalWaveKinSet(
            self.system,
            velocity_m_s[self._node_of].tolist(),
            acceleration_m_s2[self._node_of].tolist(),
            time_s,
        )

    def follow(self, path_m: Floats, time_s: float) -> Floats:
        """Move the top through these points, a coupling step apart. Return the last pull on it, in N."""
        # With the chord's velocity, each step ends exactly where the next begins.
        velocities = (np.diff(path_m, axis=0) / COUPLING_S).tolist()
        try:
            for position, velocity in zip(path_m.tolist(), velocities, strict=False):
                force_n = moordyn.Step(self.system, position, velocity, time_s, COUPLING_S)
                time_s += COUPLING_S
        except RuntimeError:
            raise Unstable(say("The run was unstable, so it has no result.")) from None
        return np.array(force_n)


@contextlib.contextmanager
def opened(
    line: Line, pieces: Sequence[Piece], nodes_m: Floats, step_s: float, anchored: bool = True
) -> Iterator[Solver]:
    """The line starts still, at `nodes_m`."""
    # By a relative name, since MoorDyn cannot open a path with accents on Windows.
    with tempfile.TemporaryDirectory(prefix="rrms-") as folder, contextlib.chdir(folder):
        Path("line.txt").write_text(_input_file(line, pieces, nodes_m, step_s, anchored), encoding="ascii")
        system = moordyn.Create("./line.txt")
        try:
            moordyn.SetVerbosity(system, moordyn.LEVEL_NONE)
            moordyn.Init_NoIC(system, nodes_m[0].tolist(), [0.0] * 3)
            moordyn.ExternalWaveKinInit(system)
            _place(system, pieces, nodes_m)
            yield Solver(system, pieces)
        finally:
            moordyn.Close(system)


def _place(system: object, pieces: Sequence[Piece], nodes_m: Floats) -> None:
    """Replace MoorDyn's first guess, which knows no current and fails on buoyancy.

    Its state begins with two times and a count. Each rod, point and line follows: rows, columns, and values.
    """
    words = np.frombuffer(moordyn.Serialize(system), dtype="<u8").copy()
    tables = []
    at = 3
    for _ in range(int(words[2])):
        rows = int(words[at])
        columns = int(words[at + 1])
        tables.append(words[at + 2 : at + 2 + rows * columns].view("<f8").reshape(rows, columns))
        at += 2 + rows * columns
    first = 0
    for piece, table in zip(pieces, tables[-len(pieces) :], strict=True):
        if table.shape != (piece.segments - 1, 6):
            raise Refusal(say("This release of MoorDyn is not one that RRMS can drive. Install 2.7."))
        table[:, :3] = nodes_m[first + 1 : first + piece.segments]
        first += piece.segments
    moordyn.Deserialize(system, words.tobytes())


def _input_file(line: Line, pieces: Sequence[Piece], nodes_m: Floats, step_s: float, anchored: bool) -> str:
    points: list[list[object]] = [[1, "Coupled", *nodes_m[0], 0, 0, 0, 0]]
    points.append([2, "Fixed" if anchored else "Free", *nodes_m[-1], 0, 0, 0, 0])
    types: list[list[object]] = []
    rods: list[list[object]] = []
    lines: list[list[object]] = []
    upper_end = "1"
    node = 0
    for number, piece in enumerate(pieces, start=1):
        section = piece.section
        node += piece.segments
        if number == len(pieces):
            lower_end = next_end = "2"
        elif section.ei_knm2 and pieces[number].section.ei_knm2:
            # A rod of no length hands on the bending moment, which a point would not.
            rods.append([len(rods) + 1, "joint", "Free", *nodes_m[node], *nodes_m[node], 0, "-"])
            lower_end = f"R{len(rods)}A"
            next_end = f"R{len(rods)}B"
        else:
            points.append([len(points) + 1, "Free", *nodes_m[node], 0, 0, 0, 0])
            lower_end = next_end = str(len(points))
        stiffness = [1000 * section.ea_kn, -_AXIAL_DAMPING, 1000 * section.ei_knm2]
        water = [section.drag, section.added_mass, section.axial_drag, section.axial_added_mass]
        types.append([f"type{number}", section.diameter_m, section.mass_kg_m, *stiffness, *water])
        lines.append([number, f"type{number}", upper_end, lower_end, piece.length_m, piece.segments, "-"])
        upper_end = next_end
    node_weight_n = GRAVITY_M_S2 * line.section[-1].wet_kg_m * min(piece.segment_m for piece in pieces)
    options = {
        "writeLog": 0,
        "dtM": step_s * (1 + 1e-9),  # so that rounding leaves no sliver of a step
        "g": GRAVITY_M_S2,
        "rho": SEAWATER_KG_M3,
        "WtrDpth": line.depth_m,
        "kBot": 1000 * line.seabed_kn_m3,
        "cBot": seabed_damping(line),
        "FrictionCoefficient": line.seabed_friction,
        "FricDamp": node_weight_n / _SLIDING_M_S,
        "WaveKin": 1,
        "disableOutput": 1,
        "disableOutTime": 1,
    }
    text = ["MoorDyn input file"]
    joint: list[object] = ["joint", 0.01, 0.1, 0, 0, 0, 0]  # with no diameter, MoorDyn divides by zero
    tables = {"LINE TYPES": types, "ROD TYPES": [joint], "RODS": rods, "POINTS": points, "LINES": lines}
    for title, rows in tables.items():
        text += [f"---- {title} ----", "names", "units", *(" ".join(map(str, row)) for row in rows)]
    text += ["---- OPTIONS ----", *(f"{value} {key}" for key, value in options.items()), "--------", ""]
    return "\n".join(text)
