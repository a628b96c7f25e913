"""Judge a riser's loops and gratings from what each branch last showed (6.5.19, 6.10.22)."""

import math
from collections.abc import Iterator

import numpy as np

from acquisition.links.fbg_link import Peaks
from app.live import Health
from app.online.stillness import Stillness
from limits import checks, gauges
from limits.housekeeping import Finding
from riser import tags
from riser.calibration import checked_temperature_c
from riser.config import Fbg, Grating, Riser
from riser.peaks import assign_peaks, find_break, merge_branches
from riser.samples import Missing, Row, why_missing
from riser.screening.marks import GAUGES, Fault, faults_in
from riser.stress import MIN_PAIRS
from riser.words import say


def fbg_findings(
    riser: Riser, fbg: Fbg, peaks: Peaks, row: Row, stillness: Stillness
) -> tuple[list[Finding], dict[str, Health]]:
    raw = [tag.name for key in fbg.loops for tag in tags.WAVELENGTHS[key]]
    still = {t for t in raw if stillness.samples((riser.number, t), row.get(t, math.nan)) >= fbg.frozen_s}
    present = {tag for tag in raw if not math.isnan(row.get(tag, math.nan))}
    if present and present <= still:
        trouble = say("no wavelength has changed for {} s. Restart the interrogator.", fbg.frozen_s)
        return [Finding(checks.frozen(riser, "INTERROGATOR"), trouble)], {}
    findings = [Finding(checks.frozen(riser, "INTERROGATOR")), *_result_findings(riser, row)]
    findings += _screening_findings(riser, row)
    loops = {}
    for key in fbg.loops:
        branches = [assign_peaks(peaks[key, end], fbg.loops[key]) for end in "AB" if (key, end) in peaks]
        if branches:
            found = list(_loop_findings(riser, fbg, key, branches, row, still))
            loops[key] = _loop_health(found)
            findings += found
    return findings, loops


def _loop_health(findings: list[Finding]) -> Health:
    troubled = [finding for finding in findings if finding.trouble]
    if not troubled:
        return Health(ok=True, word="OK")
    first = troubled[0]
    faulty = [each.check.tag.rpartition("_")[2] for each in troubled if each.check.level == "faulty"]
    if len(faulty) < len(troubled):
        return Health(ok=False, word=checks.level_words(first.check.level), detail=first.trouble)
    detail = say("gratings {}: {}", ", ".join(faulty), first.trouble)
    return Health(ok=False, word=say("faulty"), detail=detail)


def _screening_findings(riser: Riser, row: Row) -> Iterator[Finding]:
    """A grating that is frozen, or outside its window or range, has a limit of its own."""
    faults = dict(faults_in(row.get(tags.SCREENED, 0.0)))
    for gauge in GAUGES:
        left_out = faults.get(gauge) in (Fault.OUTVOTED, Fault.IMPOSSIBLE) and not math.isnan(row[gauge])
        yield Finding(checks.screened(riser, gauge), gauges.SCREENED if left_out else "")
    peak_mpa = abs(row["AXIAL_STRESS"]) + row["MAX_BENDING_STRESS"]
    if not math.isnan(peak_mpa):
        beyond = peak_mpa > riser.screening.yield_mpa
        yield Finding(checks.past_yield(riser), gauges.past_yield_words(riser) if beyond else "")


def _result_findings(riser: Riser, row: Row) -> Iterator[Finding]:
    reason = why_missing(row["AXIAL_TENSION"])
    trouble = say("no temperature sensor is healthy, so there are no stresses or loads. Check T1 to T4.")
    yield Finding(
        checks.no_result(riser, "no_temperature"), trouble if reason is Missing.NO_TEMPERATURE else ""
    )
    if reason is not Missing.NO_TEMPERATURE:
        used = row | {gauge: math.nan for gauge, _ in faults_in(row.get(tags.SCREENED, 0.0))}
        pairs = sum(not math.isnan(used[f"LONG_STRAIN_{i}"] + used[f"HOOP_STRAIN_{i}"]) for i in tags.PAIRS)
        trouble = say(
            "{} of 8 strain pairs are healthy and {} are needed, so there are no stresses or loads. "
            "Check the faulty gratings, or enable more pairs.",
            pairs,
            MIN_PAIRS,
        )
        yield Finding(checks.no_result(riser, "too_few_pairs"), trouble if reason else "")


def _loop_findings(
    riser: Riser, fbg: Fbg, key: str, branches: list[Row], row: Row, still: set[str]
) -> Iterator[Finding]:
    loop = fbg.loops[key]
    # Behind a switch the branches were seen at different times, so their values need not agree.
    seen = merge_branches(branches, math.inf)
    if all(why_missing(nm) is Missing.NO_PEAK for nm in seen.values()):
        channels = ", ".join(map(str, dict.fromkeys(loop.channels)))
        trouble = say(
            "no grating answers on channel {}. Check the optical jumper and its connectors.", channels
        )
        yield Finding(checks.loop(riser, key, "lost"), trouble)
        return
    yield Finding(checks.loop(riser, key, "lost"))
    ends = find_break(*branches) if len(branches) == 2 else None
    dark = list(seen)[ends[0] + 1 : ends[1]] if ends else []
    yield Finding(checks.loop(riser, key, "broken"), _break_words(list(seen), ends, dark) if ends else "")
    for grating in loop.gratings:
        tag = tags.wavelength_tag(key, grating.name)
        if grating.name[0] != "T" and int(grating.name[1]) in fbg.disabled_pairs:
            yield Finding(checks.grating(riser, key, grating.name))
        elif grating.name not in dark:  # the break already names those
            disputed = why_missing(row.get(tag, 0.0)) is Missing.AMBIGUOUS
            trouble = _fault(fbg, grating, row[tag] if disputed else seen[grating.name], tag in still)
            yield Finding(checks.grating(riser, key, grating.name), trouble)


def _break_words(names: list[str], ends: tuple[int, int], dark: list[str]) -> str:
    places = [say("the connector of branch A"), *names, say("the connector of branch B")]
    effect = (
        say("{} cannot be read on this loop", ", ".join(dark)) if dark else say("Every grating is still read")
    )
    return say(
        "the fibre is broken between {} and {}. {}. Inspect the fibre there.",
        places[ends[0] + 1],
        places[ends[1] + 1],
        effect,
    )


def _fault(fbg: Fbg, grating: Grating, wavelength_nm: float, frozen: bool) -> str:
    if reason := why_missing(wavelength_nm):
        window = say("its window, {:g} to {:g} nm", *grating.window_nm)
        if reason is Missing.AMBIGUOUS:
            return say(
                "ambiguous: several peaks lie in {}. Check the live peaks and the peak detection.", window
            )
        return say("missing: no peak lies in {}. Check the live peaks against the windows.", window)
    if grating.polynomial_c and np.isnan(checked_temperature_c(np.array([wavelength_nm]), grating, fbg)[0]):
        bounds = say("{:g} to {:g} °C", *fbg.temperature_range_c)
        return say(
            "out of range: {:.4f} nm means a temperature outside {}. Check its calibration.",
            wavelength_nm,
            bounds,
        )
    if frozen:
        return say(
            "frozen at {:.4f} nm for {} s. It is left out of the results while its neighbours move. "
            "Disable its pair if it stays so.",
            wavelength_nm,
            fbg.frozen_s,
        )
    return ""
