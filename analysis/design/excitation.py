"""The draft and the waves of a load case, chosen by motion analysis, and put into the riser's axes."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from analysis.design import procedures
from analysis.design.environment import Directions
from analysis.design.model import Analysis, Draft
from analysis.design.procedures import Wave
from analysis.design.vessel import Transfer, maxima, transfer_to
from analysis.design.waves import Harmonic, wave_numbers
from riser.angles import phasor
from riser.samples import Floats
from riser.sea import Raos, Sea

Fleet = Mapping[Draft, Raos]
_SCREENED_PERIODS_S = np.arange(6, 15.1, 0.25)


@dataclass(frozen=True)
class Excitation:
    draft: Draft
    sea: Sea | None  # None for a regular wave of a given height
    wave: Wave


def transfer_of(fleet: Fleet, draft: Draft, directions: Directions) -> Transfer:
    return transfer_to(fleet[draft], draft.hang_off_m, directions.rao_heading_deg)


def worst_seas(
    fleet: Fleet, choices: Sequence[tuple[Draft, Sea]], directions: Directions
) -> list[tuple[Draft, Sea]]:
    """That of the highest vertical acceleration and that of the highest angular motion (PPC-006 4.3.2)."""
    transfers = {draft: transfer_of(fleet, draft, directions) for draft in {draft for draft, _ in choices}}
    found = {(draft, sea): maxima(transfers[draft], sea) for draft, sea in choices}
    by_acceleration = max(found, key=lambda choice: found[choice].acceleration[2])
    by_angle = max(found, key=lambda choice: found[choice].angular_rad)
    return list(dict.fromkeys([by_acceleration, by_angle]))


def by_procedure(
    fleet: Fleet, draft: Draft, sea: Sea, directions: Directions, analysis: Analysis
) -> list[Excitation]:
    transfer = transfer_of(fleet, draft, directions)
    if analysis.procedure == "irregular":
        seeds = range(1, analysis.seeds + 1)
        waves = [procedures.irregular(transfer, sea, 60 * analysis.minutes, seed) for seed in seeds]
    elif analysis.procedure == "design-wave":
        waves = procedures.design_waves(transfer, sea)
    elif analysis.procedure == "equivalent-harmonic":
        waves = [procedures.equivalent_harmonic(transfer, sea)]
    else:
        waves = [procedures.maximum_response(transfer, sea)]
    return [Excitation(draft, sea, wave) for wave in waves]


def screened(
    fleet: Fleet, drafts: Sequence[Draft], height_m: float, directions: Directions
) -> list[Excitation]:
    """The draft and the period, from 6 to 15 s, of the highest vertical acceleration and angular motion."""
    tried = []
    for draft in drafts:
        transfer = transfer_of(fleet, draft, directions)
        waves = [
            procedures.regular(transfer, height_m, period_s) for period_s in _SCREENED_PERIODS_S.tolist()
        ]
        tried += [Excitation(draft, None, wave) for wave in waves]

    def acceleration(each: Excitation) -> float:
        harmonic = each.wave.harmonics[0]
        return abs(harmonic.motion[2]) * harmonic.omega**2

    def angle(each: Excitation) -> float:
        return math.hypot(*map(abs, each.wave.harmonics[0].motion[3:5]))

    return list(dict.fromkeys([max(tried, key=acceleration), max(tried, key=angle)]))


def to_riser_axes(bow_deg: float, azimuth_deg: float) -> Floats:
    """The matrix that takes a vector there from the unit's axes."""
    angle = math.radians(azimuth_deg - bow_deg)
    return np.array(
        [[math.cos(angle), -math.sin(angle), 0], [math.sin(angle), math.cos(angle), 0], [0, 0, 1]]
    )


def harmonics_at_the_riser(
    excitation: Excitation, directions: Directions, azimuth_deg: float, depth_m: float
) -> tuple[Harmonic, ...]:
    harmonics = excitation.wave.harmonics
    turn = to_riser_axes(directions.bow_deg, azimuth_deg)
    heading = math.radians(directions.rao_heading_deg)
    x, y, _ = excitation.draft.hang_off_m
    numbers = wave_numbers(np.array([harmonic.omega for harmonic in harmonics]), depth_m)
    delays = phasor(-numbers * (x * math.cos(heading) + y * math.sin(heading)))
    turned = []
    for harmonic, delay in zip(harmonics, delays.tolist(), strict=True):
        motion = np.concatenate([turn @ harmonic.motion[:3], turn @ harmonic.motion[3:]])
        turned.append(Harmonic(harmonic.omega, tuple(motion.tolist()), harmonic.wave_m * delay))
    return tuple(turned)
