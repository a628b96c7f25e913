"""Rainflow damage over one interval, at the gauges or at a hot spot whose stress is inferred."""

from collections.abc import Iterator, Sequence

import numpy as np

from analysis.fatigue import (
    FEWEST_READINGS_PER_CYCLE,
    NEEDS,
    RANGE_EDGES_MPA,
    Channel,
    Fatigue,
    Method,
    Resolution,
    with_gaps,
)
from analysis.pace import Pace
from analysis.sn_curves import REFERENCE_THICKNESS_MM
from app.ledger.counting import Stress, needs_of, stress_of
from app.ledger.spots import Source
from app.reports.interval import Interval
from riser import tags
from riser.errors import Refusal
from riser.life import HotSpot
from riser.report import Fact, Plot, Section, Series, Table, facts_table, finite, rounded, significant
from riser.samples import Floats
from riser.screening.marks import trusted
from riser.times import iso
from riser.words import say

LINEAR = say(
    "Inferred stress is a measured tag filtered with a transfer table. It is a linear model, "
    "and only as good as that table."
)
_TRACE_POINTS = 100  # over the whole interval, so that its damage can be seen to grow


def fatigue_section(interval: Interval, method: Method) -> Section:
    if method.hot_spot and method.hot_spot.inferred:
        return _inferred_section(interval, method, method.hot_spot)
    return _measured_section(interval, method, _count_at_the_gauges(interval, method))


def curve_text(method: Method, thickness_mm: float) -> str:
    return say("{}; SCF {:g}; thickness {:g} mm", method.curve.name, method.scf, thickness_mm)


def staircase(name: str, times_s: Floats, totals: Floats) -> Series:
    """A total holds until the next is known, so that it is flat where there is no data."""
    return Series(name, np.repeat(times_s, 2)[1:], np.repeat(totals, 2)[:-1])


def what_is_needed(tag: str | None) -> str:
    """For a hot spot with no stress. `tag` is the one that it is inferred from, if any."""
    if tag:
        return say(
            "The stress is inferred from {}, which has no usable readings here. "
            "Import that tag, or choose another under Setup, Fatigue.",
            tag,
        )
    return say(
        "Fatigue at the gauges needs AXIAL_STRESS, MAX_BENDING_STRESS and BENDING_DIR together; "
        "tension and moment do not stand in for them. Import those three, or the strains (LONG_STRAIN_n, "
        "HOOP_STRAIN_n) or wavelengths that give them. Or add a hot spot with a transfer table, "
        "under Setup, Fatigue."
    )


def _count_at_the_gauges(interval: Interval, method: Method) -> Fatigue:
    """On one thread: a second one spends longer waiting for the interpreter lock than it saves."""
    pipe = interval.riser.pipe
    if pipe is None:
        raise Refusal(say("{} has no strain gauges.", interval.riser.title))
    fatigue = Fatigue(method, pipe.wall_mm, pipe.youngs_modulus_gpa)
    for block in interval.pieces([*NEEDS, tags.SCREENED]):
        parts = max(1, _TRACE_POINTS * len(block) // interval.seconds)
        fatigue.feed(interval.with_epochs(trusted(block), "AXIAL_STRESS"), parts)
    return fatigue


def _measured_section(interval: Interval, method: Method, fatigue: Fatigue) -> Section:
    index = fatigue.finish()
    worst = fatigue.points[index]
    angle_deg = float(fatigue.angles_deg[index])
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
    facts = [
        *_opening_facts(worst, method),
        Fact(say("Damage at the worst point"), significant(_damage(worst))),
        Fact(say("Worst point, deg from pair 1"), angle_deg if worst.cycles else None),
        *_life_facts(worst, method, interval, fatigue.thickness_mm),
    ]
    by_angle = zip(fatigue.angles_deg.tolist(), fatigue.points, strict=True)
    data = _summary(worst, method, interval) | {
        "worst_angle_deg": angle_deg,
        "basis": "measured",
        "thickness_mm": fatigue.thickness_mm,
        "by_angle": [{"angle_deg": angle} | _channel(point) for angle, point in by_angle],
        "gauges": [{"gauge": i} | _channel(gauge) for i, gauge in enumerate(fatigue.gauges, start=1)],
        "assumptions": assumptions,
        "warnings": [*_warnings(fatigue, worst), *interval.quality().warnings],
    }
    plots = _plots(fatigue, index) if worst.cycles else []
    items: list[Table | Plot] = [facts_table(facts), *plots, _gauges_table(fatigue.gauges)]
    return Section(say("Fatigue"), [*items, *assumptions], data)


def _inferred_section(interval: Interval, method: Method, spot: HotSpot) -> Section:
    pipe = interval.riser.pipe
    thickness_mm = method.thickness_mm or (pipe.wall_mm if pipe else REFERENCE_THICKNESS_MM)
    channel = Channel(method.curve, thickness_mm)
    resolution = Resolution()
    for stress in stresses(interval, Source.of(spot)):
        stress_mpa = with_gaps(method.scf * stress.mpa[0].astype(float), stress.starts)
        times_s = with_gaps(stress.times_s, stress.starts)
        channel.feed(stress_mpa, times_s, with_gaps(stress.covers_s, stress.starts, 0))
        resolution.feed(stress_mpa)
    channel.feed(np.array([np.nan]))
    facts = [
        *_opening_facts(channel, method),
        Fact(say("Stress"), say("inferred from {}", spot.tag)),
        Fact(say("Damage, inferred"), significant(_damage(channel))),
        *_life_facts(channel, method, interval, thickness_mm),
    ]
    data = _summary(channel, method, interval) | {
        "basis": "inferred",
        "thickness_mm": thickness_mm,
        "assumptions": [LINEAR],
        "warnings": [*_doubts(channel, resolution, spot.tag), *interval.quality().warnings],
    }
    plots = [_ranges_plot(channel)] if channel.cycles else []
    return Section(say("Fatigue"), [facts_table(facts), *plots, LINEAR], data)


def _opening_facts(worst: Channel, method: Method) -> Iterator[Fact]:
    if worst.broken_up:
        yield Fact(say("Result"), say("unreliable: too many gaps"), abnormal=True)
    elif not worst.cycles:
        yield Fact(say("Result"), worst.status, abnormal=True)
    if method.hot_spot:
        yield Fact(say("Hot spot"), method.hot_spot.name)


def _life_facts(worst: Channel, method: Method, interval: Interval, thickness_mm: float) -> list[Fact]:
    factored_years = worst.life_years / method.dff
    return [
        Fact(say("Projected life, years"), significant(worst.life_years)),
        Fact(say("Life over the design factor {:g}, years", method.dff), significant(factored_years)),
        Fact(say("Largest range, MPa"), rounded(worst.largest_mpa, 1)),
        Fact(say("Data"), interval.covered(_covered_s(worst, interval))),
        Fact(say("Readings a second"), significant(_rate_hz(worst))),
        Fact(say("S-N curve"), curve_text(method, thickness_mm)),
    ]


def _gauges_table(gauges: Sequence[Channel]) -> Table:
    header = (
        say("Gauge"),
        say("Data"),
        say("Cycles"),
        say("Largest range, MPa"),
        say("Damage, from E × strain"),
    )
    rows = [
        (f"L{pair}", gauge.status, gauge.cycles, rounded(gauge.largest_mpa, 1), significant(_damage(gauge)))
        for pair, gauge in enumerate(gauges, start=1)
    ]
    return Table(header, rows, [row for row, gauge in enumerate(gauges) if not gauge.cycles])


def _summary(worst: Channel, method: Method, interval: Interval) -> dict[str, object]:
    return _channel(worst) | {
        "factored_damage": worst.damage * method.dff if worst.samples else None,
        "factored_life_years": finite(worst.life_years / method.dff),
        "coverage": _covered_s(worst, interval) / interval.seconds,
        "covered_s": round(worst.covered_s),
        "rate_hz": _rate_hz(worst),
        "largest_cycles": [
            {"time_utc": iso(each.time_s), "range_mpa": each.range_mpa, "damage": each.damage}
            for each in worst.excursions
        ],
        "hot_spot": method.hot_spot.name if method.hot_spot else None,
        "curve": method.curve.name,
        "scf": method.scf,
        "dff": method.dff,
        "histogram": [
            {"from_mpa": float(edge_mpa), "cycles": float(cycles)}
            for edge_mpa, cycles in zip(RANGE_EDGES_MPA, worst.histogram, strict=True)
            if cycles
        ],
    }


def stresses(interval: Interval, source: Source) -> Iterator[Stress]:
    """An hour at a time, as the ledger has it. One that continues the last does not start a stretch."""
    pace = Pace()
    needs = needs_of(source)
    for block in interval.blocks([*needs, tags.SCREENED], fast=True):
        block = interval.with_epochs(trusted(block), needs[0])
        if stress := stress_of(block, source, pace):
            yield stress


def _damage(channel: Channel) -> float | None:
    return channel.damage if channel.samples else None


def _covered_s(channel: Channel, interval: Interval) -> int:
    return min(interval.seconds, round(channel.covered_s))


def _rate_hz(channel: Channel) -> float | None:
    return channel.samples / channel.covered_s if channel.covered_s else None


def _warnings(fatigue: Fatigue, worst: Channel) -> Iterator[str]:
    for number, gauge in enumerate(fatigue.gauges, start=1):
        if gauge.samples and not gauge.cycles and any(other.cycles for other in fatigue.gauges):
            yield say(
                "Gauge {} shows no cycles while others do. If it is stuck, disable its pair and reprocess.",
                number,
            )
    yield from _doubts(worst, fatigue.resolution, tag=None)


def _doubts(worst: Channel, resolution: Resolution, tag: str | None) -> Iterator[str]:
    if not worst.samples:
        yield what_is_needed(tag)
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
    if resolution.readings_per_cycle < FEWEST_READINGS_PER_CYCLE:
        yield say(
            "The sampling rate, {:.2g} Hz, is too low: with about {:.0f} readings a cycle it clips peaks, "
            "so damage is underestimated.",
            _rate_hz(worst),
            resolution.readings_per_cycle,
        )


def _channel(channel: Channel) -> dict[str, object]:
    return {
        "status": channel.status.lower(),
        "damage": _damage(channel),
        "life_years": finite(channel.life_years),
        "cycles": channel.cycles,
        "broken_up": channel.broken_up,
    }


def _ranges_plot(worst: Channel) -> Plot:
    last = int(np.flatnonzero(worst.histogram)[-1]) + 2
    edges = RANGE_EDGES_MPA[:last]
    cycles = worst.histogram[:last]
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
        Plot(say("Damage accumulating"), "", say("Damage"), [staircase("", times_s, growth)]),
    ]
