"""Measured tension and angles against those that the model predicts for a given sea."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from analysis.design.cases import Basis, in_a_sea, job_of
from analysis.design.results import Result
from analysis.motion import Motion, OwnRateSpectrum, Spectrum
from analysis.pace import EPOCH
from app.design.adoption import weight_above_gauges_kn
from app.design.runner import Runner
from app.reports.interval import Interval
from riser import tags
from riser.errors import Progress, Refusal
from riser.fast import at_own_rate
from riser.report import Plot, Section, Series, Table, Value, Verdict, rounded, significant
from riser.screening.marks import trusted
from riser.sea import Sea, compass_point
from riser.words import say

_TAGS = ("EFFECTIVE_TENSION", "TOP_ANGLE", "TOP_PITCH", "TOP_ROLL")
_AGREES = 1.5  # amplitudes within this factor: a short record and a sea known by eye allow no better
_HIGHEST_PLOTTED_HZ = 0.3


@dataclass(frozen=True)
class Weather:
    sea: Sea
    from_deg: float
    draft: str | None = None  # the model's first
    bow_deg: float | None = None  # the model's heading; on a turret, into the waves


@dataclass(frozen=True)
class Statistics:
    mean: float
    motion: Motion


def measured_in(interval: Interval) -> dict[str, Statistics]:
    spectra = {name: OwnRateSpectrum() for name in _TAGS if name in interval.riser.tag_names}
    sums = dict.fromkeys(spectra, 0.0)
    for block in interval.blocks([*spectra, tags.SCREENED], fast=True):
        for name, spectrum in spectra.items():
            rows = at_own_rate(interval.with_epochs(trusted(block), name), [name, EPOCH])
            spectrum.feed(rows.seconds, rows[name], rows[EPOCH])
            sums[name] += float(rows[name].sum())
    found = {
        name: Statistics(sums[name] / spectrum.samples, motion)
        for name, spectrum in spectra.items()
        if (motion := spectrum.result())
    }
    if not found:
        raise Refusal(say("This interval has no stretch of tension or angle long enough to compare."))
    return found


def predicted_for(
    basis: Basis, interval: Interval, weather: Weather, runner: Runner, progress: Progress
) -> dict[str, Statistics]:
    drafts = {draft.name: draft for draft in basis.unit.draft}
    draft = drafts.get(weather.draft or basis.unit.draft[0].name)
    if draft is None:
        raise Refusal(say("Choose one of the draughts in {}: {}.", basis.model.name, ", ".join(drafts)))
    setting = in_a_sea(basis, draft, weather.sea, weather.from_deg, weather.bow_deg)
    (outcome,) = runner.run([job_of(basis, setting, basis.model, basis.model)], progress)
    if not isinstance(outcome, Result):
        raise Refusal(outcome)
    found = {}
    for name, listed in outcome.tags.items():
        values = np.array(listed)
        if name == "EFFECTIVE_TENSION":
            values -= weight_above_gauges_kn(basis.model, interval.riser)
        spectrum = Spectrum()
        spectrum.feed(np.arange(len(values), dtype=np.int64), values)
        if motion := spectrum.result():
            found[name] = Statistics(float(values.mean()), motion)
    return found


def prediction_section(
    basis: Basis, weather: Weather, measured: dict[str, Statistics], predicted: dict[str, Statistics]
) -> Section:
    rows: list[list[Value]] = []
    apart = []
    plots = []
    data: dict[str, Any] = {}
    for name in (name for name in measured if name in predicted):
        tag = tags.TAGS[name]
        seen = measured[name]
        expected = predicted[name]
        seen_size = seen.motion.significant_amplitude
        expected_size = expected.motion.significant_amplitude
        ratio = seen_size / expected_size if expected_size > 1e-4 else None
        if _is_apart(ratio):
            apart.append(len(rows))
        means = [rounded(each.mean, tag.decimals) for each in (seen, expected)]
        sizes = [significant(seen_size), significant(expected_size)]
        rows.append([say("{}, {}", tag.label, tag.unit), *means, *sizes, rounded(ratio, 2)])
        curves = [_curve(say("Measured"), seen.motion), _curve(say("Predicted"), expected.motion)]
        plots.append(Plot(say("Spectrum: {}", tag.label), say("Frequency, Hz"), f"({tag.unit})²/Hz", curves))
        data[name] = {"measured": _record(seen), "predicted": _record(expected), "amplitude_ratio": ratio}
    header = (
        *(say("Variable"), say("Measured mean"), say("Predicted mean")),
        *(say("Measured amplitude"), say("Predicted amplitude"), say("Ratio")),
    )
    sea = weather.sea
    given = say(
        "Hs {:g} m, Tp {:g} s, gamma {:g}, from {}",
        sea.hs_m,
        sea.tp_s,
        sea.gamma,
        compass_point(weather.from_deg),
    )
    method = say(
        "Amplitudes are significant ones; those more than a factor of 1.5 apart are marked. "
        "The prediction is one run of {:g} minutes in long-crested waves, "
        "with no offset, drift or current.",
        basis.model.analysis.minutes,
    )
    facts = Table((), [(say("Model"), basis.model.name), (say("Sea"), given)])
    return Section(
        say("Measured and predicted"), [facts, Table(header, rows, apart), *plots, method], {"tags": data}
    )


def verdict_of(section: Section) -> Verdict:
    reasons = [
        say("{}: {:.2g} times the predicted amplitude.", tags.TAGS[name].label, both["amplitude_ratio"])
        for name, both in section.data["tags"].items()
        if _is_apart(both["amplitude_ratio"])
    ]
    if reasons:
        return Verdict(say("The riser moves otherwise than predicted"), "doubtful", reasons)
    return Verdict(say("The amplitudes agree with the prediction"), "good")


def _is_apart(ratio: float | None) -> bool:
    return ratio is not None and not 1 / _AGREES <= ratio <= _AGREES


def _record(statistics: Statistics) -> dict[str, float | None]:
    keys = ("significant_amplitude", "tz_s", "most_probable_maximum")
    return {"mean": statistics.mean} | {key: getattr(statistics.motion, key) for key in keys}


def _curve(name: str, motion: Motion) -> Series:
    shown = motion.frequency_hz <= _HIGHEST_PLOTTED_HZ
    return Series(name, motion.frequency_hz[shown], motion.density[shown])
