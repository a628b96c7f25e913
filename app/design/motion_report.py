"""The unit's three-hour maxima at a point, with plots to check the RAOs' conventions by."""

import math

import numpy as np

from analysis.design import procedures, vessel
from analysis.design.statics import Vector
from app.access import Session
from app.design.heading import report_of
from riser.report import Plot, Report, Section, Series, Table, Value, significant
from riser.sea import Raos, Sea
from riser.words import joined, say

_NAMES = (say("Surge"), say("Sway"), say("Heave"), say("Roll"), say("Pitch"), say("Yaw"))
_LONGEST_PLOTTED_S = 35


def motion_report(
    session: Session, file: str, raos: Raos, point_m: Vector, heading_deg: float, sea: Sea
) -> Report:
    transfer = vessel.transfer_to(raos, point_m, heading_deg)
    found = vessel.maxima(transfer, sea)
    doubts = vessel.doubts(raos)
    data = {
        "vertical_max_m": float(found.motion[2]),
        "vertical_acceleration_max_m_s2": float(found.acceleration[2]),
        "roll_max_deg": math.degrees(found.motion[3]),
        "pitch_max_deg": math.degrees(found.motion[4]),
        "period_s": found.period_s,
        "surge_max_m": float(found.motion[0]),
        "sway_max_m": float(found.motion[1]),
        "yaw_max_deg": math.degrees(found.motion[5]),
        "angular_max_deg": math.degrees(found.angular_rad),
        "wave_height_max_m": found.wave_height_m,
        "vertical_tz_s": found.vertical_tz_s,
        "conventions": list(raos.conventions),
        "warnings": doubts,
    }
    facts: list[tuple[str, Value]] = [
        (say("Vertical motion, m"), significant(found.motion[2], 4)),
        (say("Vertical acceleration, m/s²"), significant(found.acceleration[2], 4)),
        (say("{}, deg", _NAMES[3]), significant(math.degrees(found.motion[3]), 4)),
        (say("{}, deg", _NAMES[4]), significant(math.degrees(found.motion[4]), 4)),
        (say("Combined angular motion, deg"), significant(math.degrees(found.angular_rad), 4)),
    ]
    waves = [
        (say("maximum response"), procedures.maximum_response(transfer, sea)),
        (say("equivalent harmonic motion"), procedures.equivalent_harmonic(transfer, sea)),
        *((say("design wave"), wave) for wave in procedures.design_waves(transfer, sea)),
    ]
    regular = Table(
        (say("Wave procedure"), "H, m", "T, s", say("Vertical motion, m")),
        [_wave_row(name, wave) for name, wave in waves],
    )
    read = Table((), [(say("Warning"), doubt) for doubt in doubts], range(len(doubts)))
    sections = [
        Section(say("Three-hour maxima"), [read, Table((), facts), regular]),
        Section(say("The RAOs as read"), [joined(" ", raos.conventions), *_plots(raos, heading_deg)]),
    ]
    about = [
        (say("RAOs"), file),
        (
            say("Sea"),
            say(
                "Hs {:g} m, Tp {:g} s, gamma {:g}, heading {:g}°", sea.hs_m, sea.tp_s, sea.gamma, heading_deg
            ),
        ),
        (say("Point, m"), ", ".join(f"{value:g}" for value in point_m)),
    ]
    return report_of(session, say("Vessel motion"), about, sections, data)


def _wave_row(name: str, wave: procedures.Wave) -> list[Value]:
    height_m = significant(wave.height_m) if wave.height_m else None  # an equivalent motion has no wave
    vertical_m = abs(wave.harmonics[0].motion[2])
    return [name, height_m, significant(wave.period_s, 4), significant(vertical_m)]


def _plots(raos: Raos, heading_deg: float) -> list[Plot]:
    """At the RAOs' own origin, as their source plots them."""
    transfer = vessel.transfer_to(raos, (0, 0, 0), heading_deg)
    periods_s = 2 * np.pi / transfer.omegas
    shown = periods_s <= max(_LONGEST_PLOTTED_S, periods_s[-3])
    sizes = np.hstack([transfer.amplitudes[:, :3], np.degrees(transfer.amplitudes[:, 3:])])
    leads_deg = np.degrees(np.angle(transfer.phasors))
    leads_deg[sizes <= 0.03 * sizes.max(axis=0)] = np.nan  # the phase of next to no motion is noise
    plots = []
    for title, unit, motions in (
        (say("Translations"), "m/m", range(3)),
        (say("Rotations"), "deg/m", range(3, 6)),
    ):
        for name, label, values in ((title, unit, sizes), (say("{}: phase lead", title), "deg", leads_deg)):
            series = [Series(_NAMES[motion], periods_s[shown], values[shown, motion]) for motion in motions]
            plots.append(Plot(name, say("Period, s"), label, series))
    return plots
