"""The checks of a commissioning run (7.4), on the samples that it recorded."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from analysis.catenary import solve
from analysis.loop_agreement import Difference, alone, difference
from analysis.sensor_checks import circular_mean_deg, fit_residuals_mpa, noise
from app.online.engine import running
from app.reports.interval import Interval
from limits import checks, ranges
from riser import tags
from riser.angles import wrap_deg
from riser.config import Riser
from riser.errors import Refusal
from riser.report import Plot, Section, Series, Table, finite
from riser.samples import Block, TimeSource, mean_of_present, overlay
from riser.words import joined, say

LONGEST_S = 6 * 3600
SHORTEST_S = 30
ALIVE_SHARE = 0.95
NOISE = {"IMU_ROLL": 0.05, "IMU_PITCH": 0.05, "GYRO_HEADING": 0.5} | {
    t.name: 10.0 for t in (*tags.LONG_STRAINS, *tags.HOOP_STRAINS)
}
MAX_RESIDUAL_MPA = 5.0
MAX_TEMPERATURE_SPREAD_C = 3.0
MAX_SPREAD_DEG = 2.0
MAX_STORED_ERROR_DEG = 1.0
MAX_ANGLE_ERROR_DEG = 2.0
MAX_TENSION_ERROR = 0.15
MAX_APART = {"µε": 20.0, "°C": 1.0}  # between the two loops' means
MAX_GAIN_ERROR = 0.03
MAX_TENSION_APART = 0.02
LEAST_SWING_UE = 10.0  # a smaller one tells nothing of a gauge's gain
LEAST_TENSION_APART_KN = 20.0
_JUST_ENDED_S = 60
_MOST_NAMED = 3


@dataclass(frozen=True)
class Verdict:
    name: str
    passed: bool
    detail: str


def commissioning_section(interval: Interval) -> Section:
    if not SHORTEST_S <= interval.seconds <= LONGEST_S:
        raise Refusal(
            say("A commissioning run takes from {} s to {} h of data.", SHORTEST_S, LONGEST_S // 3600)
        )
    riser = interval.riser
    block = overlay(list(interval.blocks([*riser.tag_names, tags.TIME_SOURCE])))
    beta_deg, spread_deg = circular_mean_deg(block["MISALIGNMENT"])
    sensors = {
        "IMU": ["IMU_ROLL", "IMU_PITCH"],
        say("Gyro"): ["GYRO_HEADING"],
        say("Strain gauges"): _strains_in(block),
    }
    verdicts = [
        *_links(interval),
        *_alive(interval, block),
        *_noise(block, sensors),
        _top_angle(riser, block),
        *_gauges(riser, block),
        *_loops(interval, block),
        *_misalignment(riser, beta_deg, spread_deg),
        _limits(riser),
    ]
    failed = [verdict for verdict in verdicts if not verdict.passed]
    summary = [
        (say("Result"), say("FAILED, with {} open {item|items}", len(failed)) if failed else say("PASSED")),
        (say("Misalignment β, deg"), None if math.isnan(beta_deg) else f"{beta_deg:.2f} ± {spread_deg:.2f}"),
        (say("Data"), interval.covered(len(block))),
    ]
    table = Table(
        (say("Check"), say("Result"), say("Found")),
        [(v.name, say("pass") if v.passed else say("FAIL"), v.detail) for v in verdicts],
        [i for i, verdict in enumerate(verdicts) if not verdict.passed],
    )
    assumptions = [
        say(
            "β assumes that the riser lies along its configured azimuth, {:g}°. "
            "Its spread is one standard deviation.",
            riser.azimuth_deg,
        ),
        say("The pass marks are this program's own, not the specification's."),
    ]
    data = {
        "passed": not failed,
        "checks": [vars(verdict) for verdict in verdicts],
        "open_items": [v.name for v in failed],
        "misalignment_deg": finite(beta_deg),
        "misalignment_spread_deg": finite(spread_deg),
        "coverage": len(block) / interval.seconds,
        "assumptions": assumptions,
    }
    return Section(
        say("Commissioning"),
        [Table((), summary, [0] if failed else []), table, *_plots(riser, block), *assumptions],
        data,
    )


def _links(interval: Interval) -> Iterator[Verdict]:
    """How they stand now tells of the run only if it has just ended."""
    online = running(interval.session.station)
    if online is None:
        return
    live = online.live.risers.get(interval.riser.number)
    second = online.live.second
    long_ago = second is not None and second - interval.end_s >= _JUST_ENDED_S
    if live is None or long_ago:
        return
    for unit, source in checks.units(interval.riser).items():
        health = live.units[unit]
        yield Verdict(
            say("Link: {}", checks.unit_label(unit)),
            health.ok,
            joined(". ", [say("{}: {}", source, health.word), health.detail]),
        )


def _alive(interval: Interval, block: Block) -> Iterator[Verdict]:
    riser = interval.riser
    groups = {"IMU": ["IMU_ROLL", "IMU_PITCH"], say("Gyro"): ["GYRO_HEADING"]}
    groups |= {checks.unit_label(f"{s.name}_SUPPLY"): list(tags.supply_tags(s.name)) for s in riser.supply}
    loops = riser.fbg.loops if riser.fbg else {}
    for key in loops:
        groups[say("{} loop", tags.LOOPS[key])] = [tag.name for tag in tags.WAVELENGTHS[key]]
    for name, own in groups.items():
        # Behind a switch, the idle loop is read only now and then.
        idle = bool(riser.fbg and riser.fbg.switch and own[0].startswith("REDT"))
        shares = {tag: np.count_nonzero(~np.isnan(block[tag])) / interval.seconds for tag in own}
        least_share = 0 if idle else ALIVE_SHARE
        weak = [tag for tag, share in shares.items() if share == 0 or share < least_share]
        detail = say("data in {:.0%} of the seconds", min(shares.values()))
        yield Verdict(
            say("Alive: {}", name), not weak, say("{}: {}", _short(weak), detail) if weak else detail
        )
    on_gps = np.isin(block[tags.TIME_SOURCE], (TimeSource.GPS, TimeSource.FILE)).sum() / max(1, len(block))
    yield Verdict(
        say("GPS time"),
        bool(on_gps >= ALIVE_SHARE),
        say("{:.0%} of the samples have GPS time, or a file's", on_gps),
    )


def _short(names: list[str]) -> str:
    return ", ".join(name.rpartition("WAVELENGTH_")[2] for name in names)


def _strains_in(block: Block) -> list[str]:
    return [name for name in NOISE if "STRAIN" in name and block.has_any([name]).any()]


def _noise(block: Block, groups: Mapping[str, list[str]]) -> Iterator[Verdict]:
    for name, own in groups.items():
        if not own:
            continue
        found = {tag: noise(block, tag) for tag in own}
        mark = NOISE[own[0]]
        worst = max(own, key=lambda tag: math.inf if math.isnan(found[tag]) else found[tag])
        detail = say("{:.2g} {} on {}; at most {:g} passes", found[worst], tags.TAGS[worst].unit, worst, mark)
        if still := [tag for tag in own if found[tag] == 0]:
            detail = say("{}: the value never changes", _short(still))
        yield Verdict(
            say("Noise: {}", name),
            not still and found[worst] <= mark,
            say("no data") if math.isnan(found[worst]) else detail,
        )


def _mean(block: Block, tag: str) -> float:
    return float(mean_of_present(block[tag][None, :])[0])


def _top_angle(riser: Riser, block: Block) -> Verdict:
    design = riser.design
    angle_deg = _mean(block, "TOP_ANGLE")
    pitch_deg = _mean(block, "TOP_PITCH")
    if design:
        plausible = abs(angle_deg - design.top_angle_deg) <= MAX_ANGLE_ERROR_DEG
        expected = say("within {:g}° of the design's {:g}°", MAX_ANGLE_ERROR_DEG, design.top_angle_deg)
    else:
        plausible = angle_deg < 30
        expected = say("below 30°")
    passed = plausible and pitch_deg < 0
    detail = say(
        "mean {:.2f}°, pitch {:.2f}°; it should be {}, with negative pitch", angle_deg, pitch_deg, expected
    )
    return Verdict(
        say("Plausible: {}", tags.TAGS["TOP_ANGLE"].label),
        passed,
        say("no data") if math.isnan(pitch_deg) else detail,
    )


def _gauges(riser: Riser, block: Block) -> Iterator[Verdict]:
    if not riser.pipe:
        return
    design = riser.design
    tension_kn = _mean(block, "EFFECTIVE_TENSION")
    design_kn = solve(design).at(design.gauge_arc_m)[2] if design else None
    if design_kn:
        passed = abs(tension_kn / design_kn - 1) <= MAX_TENSION_ERROR
        expected = say("within {:.0%} of the design's {:.0f} kN", MAX_TENSION_ERROR, design_kn)
    else:
        passed = tension_kn > 0
        expected = say("above zero")
    detail = say("mean {:.0f} kN; it should be {}", tension_kn, expected)
    yield Verdict(
        say("Plausible: {}", tags.TAGS["EFFECTIVE_TENSION"].label),
        passed,
        say("no data") if math.isnan(tension_kn) else detail,
    )
    means_c = [_mean(block, tag.name) for tag in tags.TEMPERATURES]
    means_c = [mean_c for mean_c in means_c if not math.isnan(mean_c)]
    detail = (
        say(
            "{:.1f} to {:.1f} °C; they should agree within {:g} °C",
            min(means_c),
            max(means_c),
            MAX_TEMPERATURE_SPREAD_C,
        )
        if means_c
        else say("no data")
    )
    yield Verdict(
        say("Plausible: {}", say("Temperatures")),
        bool(means_c) and max(means_c) - min(means_c) <= MAX_TEMPERATURE_SPREAD_C,
        detail,
    )
    yield from _fit(riser, block)


def _loops(interval: Interval, block: Block) -> Iterator[Verdict]:
    """The results in history come from the main loop while it is well, so they say nothing of the other."""
    calibrations = interval.calibrations
    riser = calibrations.riser_of(float(calibrations.versions_at(np.array([interval.end_s - 1]))[0]))
    if not (riser.fbg and riser.pipe and riser.fbg.redundant):
        return
    if len(block):  # so that neighbouring rows are neighbouring seconds
        block = block.on(np.arange(block.seconds[0], block.seconds[-1] + 1))
    results = {key: alone(block, riser.fbg, riser.pipe, key) for key in riser.fbg.loops}
    for key, own in results.items():
        verdicts = list(_gauges(riser, own))
        if not riser.fbg.switch:  # behind one, a loop may be read too seldom to show its noise
            verdicts += _noise(own, {say("Strain gauges"): _strains_in(own)})
        found = [say("{}: {}.", each.name, each.detail) for each in verdicts if not each.passed]
        detail = say("tension, temperatures and plane fit all pass")
        if found:
            detail = joined(" ", [*found, say("Check this loop's calibration.")])
        yield Verdict(say("On its own: {} loop", tags.LOOPS[key]), not found, detail)
    names = [*map(tags.calibrated_tag, tags.GRATINGS), "AXIAL_TENSION"]
    compared = {name: difference(results["MAIN"][name], results["REDT"][name]) for name in names}
    yield _agreement({name: each for name, each in compared.items() if each}, riser.fbg.switch is not None)


def _agreement(differences: Mapping[str, Difference], in_turn: bool) -> Verdict:
    """`in_turn`: a switch reads the loops at different moments, between which the riser moves."""
    name = say("Redundant loop against the main one")
    if not differences:
        detail = say("no second has a reading of both loops. Measure for longer.")
        return Verdict(name, passed=False, detail=detail)
    worded = [_disagreement(tag, each, in_turn) for tag, each in differences.items()]
    found = [words for words in worded if words]
    if not found:
        marks = say("every grating agrees within {:g} µε or {:g} °C", MAX_APART["µε"], MAX_APART["°C"])
        detail = joined(", ", [marks, say("beyond the riser's motion") if in_turn else ""])
        return Verdict(name, passed=True, detail=detail)
    named = found[:_MOST_NAMED]
    if len(found) > _MOST_NAMED:
        named.append(say("and {} more", len(found) - _MOST_NAMED))
    advice = say("Check both calibrations, then zero both loops under the same load.")
    return Verdict(name, passed=False, detail=say("{}. {}", joined("; ", named), advice))


def _disagreement(name: str, found: Difference, in_turn: bool) -> str:
    tag = tags.TAGS[name]
    mark = MAX_APART.get(tag.unit) or max(LEAST_TENSION_APART_KN, MAX_TENSION_APART * abs(found.level))
    apart = found.beyond_motion if in_turn else found.mean
    if abs(apart) > mark:
        shown = tags.shown(name)
        return say("{} differs by {} (at most {} passes)", tag.label, *map(shown.with_unit, (apart, mark)))
    swings = tag.unit == "µε" and found.swing >= LEAST_SWING_UE and not in_turn
    if swings and abs(found.gain - 1) > MAX_GAIN_ERROR:
        return say("{} swings {:.0%} as far as on the main loop", tag.label, found.gain)
    return ""


def _fit(riser: Riser, block: Block) -> Iterator[Verdict]:
    if riser.pipe:
        residuals = fit_residuals_mpa(block, riser.pipe)
        worst = int(np.argmax(np.nan_to_num(residuals, nan=-1)))
        detail = say(
            "pair {} lies furthest from the plane, by {:.1f} MPa; at most {:g} passes",
            worst + 1,
            residuals[worst],
            MAX_RESIDUAL_MPA,
        )
        few = say("it takes four healthy pairs to check the fit")
        yield Verdict(
            say("Plane fit"),
            bool(residuals[worst] <= MAX_RESIDUAL_MPA),
            few if np.isnan(residuals).all() else detail,
        )


def _misalignment(riser: Riser, beta_deg: float, spread_deg: float) -> Iterator[Verdict]:
    detail = say(
        "{:.2f}° with a spread of {:.2f}°; at most {:g}° passes", beta_deg, spread_deg, MAX_SPREAD_DEG
    )
    yield Verdict(
        say("Misalignment measured"),
        spread_deg <= MAX_SPREAD_DEG,
        say("no data") if math.isnan(beta_deg) else detail,
    )
    stored_deg = riser.misalignment_deg
    if stored_deg is None:
        detail = say("none is stored yet; a privileged user stores it")
        yield Verdict(say("Misalignment stored"), passed=False, detail=detail)
    else:
        apart_deg = abs(float(wrap_deg(np.array([stored_deg - beta_deg]))[0]))
        detail = say(
            "{:g}° is stored; it should be within {:g}° of the measured one", stored_deg, MAX_STORED_ERROR_DEG
        )
        yield Verdict(say("Misalignment stored"), apart_deg <= MAX_STORED_ERROR_DEG, detail)


def _limits(riser: Riser) -> Verdict:
    watched = {limit.tag_name for limit, _ in ranges.watched(riser).values()}
    needed = [{"TOP_ANGLE", "TOP_PITCH"}]  # a limit on either of a pair will do
    if riser.pipe:
        needed.append({"AXIAL_TENSION", "EFFECTIVE_TENSION"})
    lacking = [" / ".join(sorted(names)) for names in needed if not names & watched]
    detail = say("no enabled limit on {}", ", ".join(lacking)) if lacking else ", ".join(sorted(watched))
    return Verdict(say("Limits preset"), not lacking, detail)


def _plots(riser: Riser, block: Block) -> Iterator[Plot]:
    for name in ("TOP_PITCH", "TOP_ROLL", "MISALIGNMENT", "EFFECTIVE_TENSION", "BENDING_MOMENT"):
        if block.has_any([name]).any():
            spread = block.on(np.arange(block.seconds[0], block.seconds[-1] + 1))
            yield Plot(
                tags.TAGS[name].label,
                "",
                tags.TAGS[name].unit,
                [Series("", spread.seconds.astype(float), spread[name])],
            )
    if not riser.pipe:
        return
    residuals = fit_residuals_mpa(block, riser.pipe)
    if not np.isnan(residuals).all():
        yield Plot(
            say("Residuals of the plane fit"),
            say("Pair"),
            "MPa",
            [Series("", np.array(tags.PAIRS, float), residuals, "bars")],
        )
