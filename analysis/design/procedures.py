"""From a sea and RAOs to the harmonics of a run, in the unit's axes (PPC-006 Annex A)."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from analysis.design.vessel import Transfer, maxima
from analysis.design.waves import OMEGAS, Harmonic, jonswap
from riser.angles import phasor
from riser.samples import Floats
from riser.sea import Complexes, Sea

Procedure = Literal["maximum-response", "equivalent-harmonic", "design-wave", "irregular"]
_COMPONENTS = 200  # both documents ask for 100 or more


@dataclass(frozen=True)
class Wave:
    """The surface of each harmonic is that at the RAOs' origin."""

    harmonics: tuple[Harmonic, ...]
    height_m: float | None = None  # of a regular wave
    period_s: float | None = None
    duration_s: float | None = None  # of an irregular sea


def regular(transfer: Transfer, height_m: float, period_s: float) -> Wave:
    return _one(period_s, _response(transfer, period_s) * height_m / 2, height_m)


def maximum_response(transfer: Transfer, sea: Sea) -> Wave:
    found = maxima(transfer, sea)
    phases = np.angle(_response(transfer, found.period_s))
    return _one(found.period_s, found.motion * phasor(phases), found.wave_height_m)


def equivalent_harmonic(transfer: Transfer, sea: Sea) -> Wave:
    """The top moves, and no wave acts on the line."""
    found = maxima(transfer, sea)
    phases = np.angle(_response(transfer, found.vertical_tz_s))
    return _one(found.vertical_tz_s, found.motion * phasor(phases), 0.0)


def design_waves(transfer: Transfer, sea: Sea) -> list[Wave]:
    """For the largest translation and the larger of roll and pitch: the waves that give their maxima."""
    found = maxima(transfer, sea)
    gains = transfer.gains.T
    waves = []
    for motion in (int(np.argmax(found.motion[:3])), 3 + int(np.argmax(found.motion[3:5]))):
        for order, wanted in ((0, found.motion[motion]), (2, found.acceleration[motion])):
            if wanted > 0:
                reached = gains[:, motion] * OMEGAS**order * found.wave_height_m / 2 / wanted
                period_s, shortfall = _period_that_reaches(reached, sea.tp_s)
                waves.append(regular(transfer, found.wave_height_m * shortfall, period_s))
    return list(dict.fromkeys(waves))


def _period_that_reaches(reached: Floats, tp_s: float) -> tuple[float, float]:
    """The period nearest Tp where `reached` is 1. With none, the nearest miss and the factor it lacks."""
    periods_s = 2 * np.pi / OMEGAS
    likely = (periods_s > tp_s / 2) & (periods_s < 2 * tp_s)
    crossings = np.flatnonzero((np.diff(np.sign(reached - 1)) != 0) & likely[1:])
    if len(crossings):
        index = crossings[np.argmin(np.abs(periods_s[crossings] - tp_s))]
    else:
        index = np.flatnonzero(likely)[np.argmin(np.abs(reached[likely] - 1))]
    return float(periods_s[index]), float(1 / reached[index])


def irregular(transfer: Transfer, sea: Sea, duration_s: float, seed: int) -> Wave:
    """Each component lies at a random place in its band, so the record never repeats."""
    random = np.random.default_rng(seed)
    edges = 2 * math.pi / sea.tp_s * np.geomspace(0.55, 4, _COMPONENTS + 1)
    omegas = random.uniform(edges[:-1], edges[1:])
    variances = jonswap(omegas, sea.hs_m, sea.tp_s, sea.gamma) * np.diff(edges)
    amplitudes_m = np.sqrt(2 * variances / variances.sum()) * sea.hs_m / 4
    waves_m = amplitudes_m * np.exp(2j * np.pi * random.random(_COMPONENTS))
    motions = transfer.at(omegas) * waves_m[:, None]
    parts = zip(omegas.tolist(), map(tuple, motions.tolist()), waves_m.tolist(), strict=True)
    return Wave(tuple(Harmonic(*part) for part in parts), duration_s=duration_s)


def _response(transfer: Transfer, period_s: float) -> Complexes:
    return np.asarray(transfer.at(np.array([2 * math.pi / period_s]))[0])


def _one(period_s: float, motion: Complexes, height_m: float) -> Wave:
    harmonic = Harmonic(2 * math.pi / period_s, tuple(motion.tolist()), complex(height_m / 2))
    return Wave((harmonic,), height_m, period_s)
