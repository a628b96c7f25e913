"""Fatigue damage along the line in one irregular run, and the spectra that transfer tables are made from."""

import numpy as np

from analysis.design.dynamics import Counting, History
from analysis.design.statics import Piece, per_segment
from analysis.rainflow import count
from riser.model import Model
from riser.samples import Floats

PERIODS_S = (3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0, 11.0, 12.5, 14.0, 16.0, 20.0, 25.0)  # of the bands
YEAR_S = 365.25 * 86_400
_ROUND_THE_PIPE = np.radians(np.arange(0, 360, 45))


class Wear(Model):
    damage_a_year: list[list[float]]  # by node and point round the pipe, if this sea never stopped
    stress_bands: list[list[list[float]]]  # the same points' variance by band, in MPa², before any SCF
    tag_bands: dict[str, list[float]]


def damage_a_year(stress_mpa: Floats, step_s: float, counting: Counting) -> float:
    full, half = count(stress_mpa * counting.scf)
    curve = counting.curve
    thickness_mm = counting.thickness_mm
    damage = curve.damage(full, thickness_mm) + curve.damage(half, thickness_mm) / 2
    return damage * YEAR_S / (len(stress_mpa) * step_s)


def band_variances(series: Floats, step_s: float) -> Floats:
    """Of each column. A frequency is shared between the two nearest bands, as a table's gain is."""
    taper = np.hanning(len(series))[:, None]
    power = np.abs(np.fft.rfft((series - series.mean(axis=0)) * taper, axis=0)[1:]) ** 2
    periods_s = 1 / np.fft.rfftfreq(len(series), step_s)[1:]
    shares = np.array([np.interp(periods_s, PERIODS_S, band) for band in np.eye(len(PERIODS_S))])
    return np.asarray((shares @ power).T * 2 / (len(series) * (taper**2).sum()))


def _stress_factors(pieces: list[Piece]) -> tuple[Floats, Floats]:
    """By segment, the MPa for a kN of tension and for a curvature of 1/m."""
    axial = []
    bending = []
    for piece in pieces:
        section = piece.section
        assert section.mpa_per_kn is not None and section.mpa_m is not None  # see `fatigue_cases`
        axial.append(section.mpa_per_kn)
        bending.append(section.mpa_m)
    return per_segment(pieces, axial), per_segment(pieces, bending)


def wear_of(
    history: History, tension_kn: Floats, bends: Floats, tags: dict[str, Floats], counting: Counting
) -> Wear:
    """`tension_kn` and the curvature vectors `bends` run by sample and node."""
    axial, bending = _stress_factors(history.pieces)
    damages = []
    bands = []
    for node in range(len(axial)):
        chord = history.nodes_m[:, node + 1] - history.nodes_m[:, max(0, node - 1)]
        upwards = np.cross(chord, [0.0, 1.0, 0.0])
        upwards /= np.linalg.norm(upwards, axis=1, keepdims=True)
        in_plane = (bends[:, node] * upwards).sum(axis=1)
        sideways = bends[:, node, 1]
        curvature = np.outer(in_plane, np.cos(_ROUND_THE_PIPE)) + np.outer(sideways, np.sin(_ROUND_THE_PIPE))
        stress_mpa = axial[node] * tension_kn[:, node, None] - bending[node] * curvature
        damages.append([damage_a_year(point, history.sample_s, counting) for point in stress_mpa.T])
        bands.append(band_variances(stress_mpa, history.sample_s).tolist())
    tag_bands = {
        tag: band_variances(values[:, None], history.sample_s)[0].tolist() for tag, values in tags.items()
    }
    return Wear(damage_a_year=damages, stress_bands=bands, tag_bands=tag_bands)
