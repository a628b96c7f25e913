"""Rainflow damage at the gauges, over one interval."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from analysis.fatigue import (
    FEWEST_READINGS_PER_CYCLE,
    NEEDS,
    PIECE_S,
    RANGE_EDGES_MPA,
    Channel,
    Fatigue,
    Method,
    Resolution,
)
from analysis.pace import Pace
from analysis.sn_curves import REFERENCE_THICKNESS_MM
from app.ledger.counting import Stress, needs_of, stress_of
from app.ledger.spots import Source
from app.reports.interval import Interval
from riser import tags
from riser.errors import Refusal
from riser.life import HotSpot
from riser.report import Plot, Section, Series, Table, Value, finite, rounded, significant
from riser.samples import Block, overlay
from riser.screening.marks import trusted
from riser.times import iso
from riser.words import say
from storage.pages import HOUR_S

LINEAR = say(
    "Inferred stress is a measured tag filtered with a transfer table. It is a linear model, "
    "and only as good as that table."
)


def fatigue_section(interval: Interval, method: Method) -> Section:
    if method.hot_spot and method.hot_spot.inferred:
        return _inferred_section(interval, method, method.hot_spot)
    if (pipe := interval.riser.pipe) is None:
        raise Refusal(say("{} has no strain gauges.", interval.riser.title))
    fatigue = Fatigue(method, pipe.wall_mm, pipe.youngs_modulus_gpa)
    for block in _pieces(interval):
        # A short interval goes in smaller parts, so that its damage can be seen to grow.
        parts = max(1, min(60, 100 * len(block) // interval.seconds))
        fatigue.feed(interval.with_epochs(trusted(block), "AXIAL_STRESS"), parts)
    index = fatigue.finish()
    worst, angle_deg = fatigue.points[index], float(fatigue.angles_deg[index])
    assumptions = [
        say(
            "Rainflow counting by ASTM E1049 at {} angles, never across a gap, and Miner's sum.",
            method.angles,
        ),
        say(
            "Life is the time with data over the damage: it assumes that these conditions last, "
            "and holds at the gauges only."
        ),
        say("Readings are counted at the rate sampled. What vibrates faster than half of it is not seen."),
    ]
    warnings = list(_warnings(fatigue, worst))
    trouble = say("unreliable: too many gaps") if worst.broken_up else "" if worst.cycles else worst.status
    covered_s = min(interval.seconds, round(worst.covered_s))
    facts = [
        *[(say("Result"), trouble)] * bool(trouble),
        *([(say("Hot spot"), method.hot_spot.name)] if method.hot_spot else []),
        (say("Damage at the worst point"), significant(worst.damage) if worst.samples else None),
        (say("Worst point, deg from pair 1"), angle_deg if worst.cycles else None),
        (say("Projected life, years"), significant(worst.life_years)),
        (
            say("Life over the design factor {:g}, years", method.dff),
            significant(worst.life_years / method.dff),
        ),
        (say("Largest range, MPa"), rounded(worst.largest_mpa, 1)),
        (say("Data"), interval.covered(covered_s)),
        (say("Readings a second"), significant(_rate_hz(worst))),
        (
            say("S-N curve"),
            say("{}; SCF {:g}; thickness {:g} mm", method.curve.name, method.scf, fatigue.thickness_mm),
        ),
    ]
    gauges = Table(
        (
            say("Gauge"),
            say("Data"),
            say("Cycles"),
            say("Largest range, MPa"),
            say("Damage, from E × strain"),
        ),
        [
            (
                f"L{i}",
                g.status,
                g.cycles,
                rounded(g.largest_mpa, 1),
                significant(g.damage) if g.samples else None,
            )
            for i, g in enumerate(fatigue.gauges, start=1)
        ],
        [i for i, gauge in enumerate(fatigue.gauges) if not gauge.cycles],
    )
    data = _summary(worst, method, interval) | {
        "worst_angle_deg": angle_deg,
        "hot_spot": method.hot_spot and method.hot_spot.name,
        "basis": "measured",
        "thickness_mm": fatigue.thickness_mm,
        "by_angle": [
            {"angle_deg": a} | _channel(p)
            for a, p in zip(fatigue.angles_deg.tolist(), fatigue.points, strict=True)
        ],
        "gauges": [{"gauge": i} | _channel(g) for i, g in enumerate(fatigue.gauges, start=1)],
        "assumptions": assumptions,
        "warnings": [*warnings, *interval.quality().warnings],
    }
    plots = _plots(fatigue, index) if worst.cycles else []
    return Section(
        say("Fatigue"),
        [Table((), facts, [0] * bool(trouble)), *plots, gauges, *assumptions],
        data,
    )


def _summary(worst: Channel, method: Method, interval: Interval) -> dict[str, object]:
    return _channel(worst) | {
        "factored_damage": worst.damage * method.dff if worst.samples else None,
        "factored_life_years": finite(worst.life_years / method.dff),
        "coverage": min(interval.seconds, round(worst.covered_s)) / interval.seconds,
        "covered_s": round(worst.covered_s),
        "rate_hz": _rate_hz(worst),
        "largest_cycles": [
            {"time_utc": iso(each.time_s), "range_mpa": each.range_mpa, "damage": each.damage}
            for each in worst.excursions
        ],
        "curve": method.curve.name,
        "scf": method.scf,
        "dff": method.dff,
        "histogram": [
            {"from_mpa": float(e), "cycles": float(n)}
            for e, n in zip(RANGE_EDGES_MPA, worst.histogram, strict=True)
            if n
        ],
    }


def _inferred_section(interval: Interval, method: Method, spot: HotSpot) -> Section:
    pipe, source = interval.riser.pipe, Source(spot.tag or "", spot.transfer or ())
    thickness_mm = method.thickness_mm or (pipe.wall_mm if pipe else REFERENCE_THICKNESS_MM)
    channel, resolution = Channel(method.curve, thickness_mm), Resolution()
    for stress in stresses(interval, source):
        stress_mpa = np.insert(method.scf * stress.mpa[0].astype(float), stress.starts, np.nan)
        times_s = np.insert(stress.times_s, stress.starts, stress.times_s[stress.starts])
        channel.feed(stress_mpa, times_s, np.insert(stress.covers_s, stress.starts, 0))
        resolution.feed(stress_mpa)
    channel.feed(np.array([np.nan]))
    facts: list[tuple[str, Value]] = [
        (say("Hot spot"), spot.name),
        (say("Stress"), say("inferred from {}", source.tag)),
        (say("Damage, inferred"), significant(channel.damage) if channel.samples else None),
        (say("Projected life, years"), significant(channel.life_years)),
        (
            say("Life over the design factor {:g}, years", method.dff),
            significant(channel.life_years / method.dff),
        ),
        (say("Largest range, MPa"), rounded(channel.largest_mpa, 1)),
        (say("Data"), interval.covered(min(interval.seconds, round(channel.covered_s)))),
        (
            say("S-N curve"),
            say("{}; SCF {:g}; thickness {:g} mm", method.curve.name, method.scf, thickness_mm),
        ),
    ]
    warnings = list(_doubts(channel, resolution))
    data = _summary(channel, method, interval) | {
        "hot_spot": spot.name,
        "basis": "inferred",
        "thickness_mm": thickness_mm,
        "assumptions": [LINEAR],
        "warnings": [*warnings, *interval.quality().warnings],
    }
    plots = [_ranges_plot(channel)] if channel.cycles else []
    return Section(say("Fatigue"), [Table((), facts), *plots, LINEAR], data)


def stresses(interval: Interval, source: Source) -> Iterator[Stress]:
    """An hour at a time, as the ledger has it. One that continues the last does not start a stretch."""
    pace, needs = Pace(), needs_of(source)
    for block in interval.blocks([*needs, tags.SCREENED], fast=True):
        block = interval.with_epochs(trusted(block), needs[0])
        if stress := stress_of(block, source, pace):
            yield stress


def _pieces(interval: Interval) -> Iterator[Block]:
    """Several hours of samples at a time, but only one of fast readings."""

    def piece_of(hour: Block) -> tuple[int, int]:
        length_s = HOUR_S if hour.fast else PIECE_S
        return length_s, int(hour.seconds[0] // length_s)

    for _, hours in groupby(interval.blocks([*NEEDS, tags.SCREENED], fast=True), piece_of):
        yield overlay(list(hours))


def _rate_hz(channel: Channel) -> float | None:
    return channel.samples / channel.covered_s if channel.covered_s else None


def _warnings(fatigue: Fatigue, worst: Channel) -> Iterator[str]:
    for number, gauge in enumerate(fatigue.gauges, start=1):
        if gauge.samples and not gauge.cycles and any(other.cycles for other in fatigue.gauges):
            yield say(
                "Gauge {} shows no cycles while others do. If it is stuck, disable its pair and reprocess.",
                number,
            )
    yield from _doubts(worst, fatigue.resolution)


def _doubts(worst: Channel, resolution: Resolution) -> Iterator[str]:
    if worst.broken_up:
        yield say(
            "Gaps break the data into {} stretches, of {:.0f} s on average. Cycles across them are lost, "
            "so the true life may be much shorter.",
            worst.stretches,
            worst.covered_s / worst.stretches,
        )
    for each in worst.dominant:
        yield say(
            "One cycle of {:.0f} MPa, at {}, holds {:.0%} of the damage. If it was no true load, exclude it.",
            each.range_mpa,
            iso(each.time_s),
            each.damage / worst.damage,
        )
    if (readings := resolution.readings_per_cycle) < FEWEST_READINGS_PER_CYCLE:
        yield say(
            "The sampling rate, {:.2g} Hz, is too low: with about {:.0f} readings a cycle it clips peaks, "
            "so damage is underestimated.",
            _rate_hz(worst),
            readings,
        )


def _channel(channel: Channel) -> dict[str, object]:
    damage = channel.damage if channel.samples else None
    return {
        "status": channel.status.lower(),
        "damage": damage,
        "life_years": finite(channel.life_years),
        "cycles": channel.cycles,
        "broken_up": channel.broken_up,
    }


def _ranges_plot(worst: Channel) -> Plot:
    last = int(np.flatnonzero(worst.histogram)[-1]) + 2
    edges, cycles = RANGE_EDGES_MPA[:last], worst.histogram[:last]
    steps = Series("", np.repeat(edges, 2), np.concatenate([[0], np.repeat(cycles[:-1], 2), [0]]))
    return Plot(say("Stress ranges at the worst point"), say("Range, MPa"), say("Cycles"), [steps])


def _plots(fatigue: Fatigue, index: int) -> list[Plot]:
    damages = np.array([point.damage for point in fatigue.points])
    times_s, growth = np.array([(second, each[index]) for second, each in fatigue.trace]).T
    return [
        _ranges_plot(fatigue.points[index]),
        Plot(
            say("Damage by angle"),
            say("Angle from pair 1, deg"),
            say("Damage"),
            [Series("", fatigue.angles_deg, damages, "bars")],
        ),
        Plot(say("Damage accumulating"), "", say("Damage"), [Series("", times_s, growth)]),
    ]
