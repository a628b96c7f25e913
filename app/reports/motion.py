"""Spectra and extreme-value statistics of an interval's motions and loads."""

import math
from collections.abc import Iterator, Mapping, Sequence

from analysis.motion import WINDOWS_S, Motion, OwnRateSpectrum
from analysis.pace import EPOCH
from app.reports.interval import Interval
from riser import tags
from riser.fast import at_own_rate
from riser.report import Plot, Section, Series, Table, Value, rounded, significant
from riser.screening.marks import trusted
from riser.words import joined, say

_TILTS = ("TOP_PITCH", "TOP_ROLL")
_NOTABLE_SHARE = 0.02  # of the data, left out


def _spectra(interval: Interval, names: Sequence[str]) -> dict[str, OwnRateSpectrum]:
    spectra = {name: OwnRateSpectrum(tags.TAGS[name].circular) for name in names}
    for block in interval.blocks([*spectra, tags.SCREENED], fast=True):
        usable = trusted(block)
        for name, spectrum in spectra.items():
            rows = at_own_rate(interval.with_epochs(usable, name), [name, EPOCH])
            spectrum.feed(rows.seconds, rows[name], rows[EPOCH])
    return spectra


def motion_section(interval: Interval, names: Sequence[str]) -> Section:
    spectra = _spectra(interval, [*names, *_TILTS])
    results = {name: spectrum.result() for name, spectrum in spectra.items()}
    pitch, roll = (results[name] for name in _TILTS)
    combined_deg = None
    if pitch and roll:
        combined_deg = math.hypot(pitch.most_probable_maximum, roll.most_probable_maximum)
    header = (
        say("Variable"),
        say("Result"),
        say("Significant amplitude"),
        "Tz, s",
        say("3-hour most probable maximum"),
        say("Data"),
    )
    plots = [
        Plot(
            say("Spectrum: {}", tags.TAGS[name].label),
            say("Frequency, Hz"),
            f"({tags.TAGS[name].unit})²/Hz",
            [_curve(found)],
        )
        for name, found in results.items()
        if found and found.tz_s and name in names
    ]
    assumptions = [
        say(
            "Amplitudes are about the mean, from Welch's spectrum over unbroken stretches of {} s or more.",
            WINDOWS_S[0],
        ),
        say(
            "The maximum assumes a steady sea and a narrow-banded Gaussian response. "
            "Sensor noise shortens Tz."
        ),
    ]
    data = {
        "tags": {name: _data(found, spectra[name], interval) for name, found in results.items()},
        "angular_motion_deg": combined_deg,
        "assumptions": assumptions,
        "warnings": list(_warnings(spectra)),
    }
    table = Table(header, [_row(name, found, spectra[name], interval) for name, found in results.items()])
    combined = Table((), [(say("Combined angular motion, deg"), significant(combined_deg))])
    return Section(say("Motion"), [table, combined, *plots, *assumptions], data)


def _warnings(spectra: Mapping[str, OwnRateSpectrum]) -> Iterator[str]:
    by_percent: dict[int, list[str]] = {}
    for name, spectrum in spectra.items():
        if spectrum.left_out > _NOTABLE_SHARE:
            by_percent.setdefault(round(100 * spectrum.left_out), []).append(tags.TAGS[name].label)
    for percent, labels in by_percent.items():
        yield say(
            "{}: the motion figures leave out {}% of the data, which gaps break into stretches under {} s.",
            joined(", ", labels),
            percent,
            WINDOWS_S[0],
        )


def _curve(found: Motion) -> Series:
    """Up to 0.5 Hz, and beyond only as far as there is motion to see."""
    lively = found.density > 1e-3 * found.density.max()
    shown = found.frequency_hz <= max(0.5, 1.2 * found.frequency_hz[lively][-1])
    return Series("", found.frequency_hz[shown], found.density[shown])


def _status(found: Motion | None, spectrum: OwnRateSpectrum) -> str:
    if found is None:
        return say("no stretch is long enough") if spectrum.samples else say("no data")
    return "OK" if found.tz_s else say("no cycles")


def _row(name: str, found: Motion | None, spectrum: OwnRateSpectrum, interval: Interval) -> list[Value]:
    figures: list[Value] = [None, None, None]
    if found:
        figures = [
            significant(found.significant_amplitude),
            rounded(found.tz_s, 1),
            significant(found.most_probable_maximum),
        ]
    label = say("{}, {}", tags.TAGS[name].label, tags.TAGS[name].unit)
    return [label, _status(found, spectrum), *figures, interval.covered(found.covered_s if found else 0)]


def _data(found: Motion | None, spectrum: OwnRateSpectrum, interval: Interval) -> dict[str, object]:
    keys = ("significant_amplitude", "tz_s", "most_probable_maximum", "window_s")
    data = {
        "status": _status(found, spectrum).lower(),
        "coverage": found.covered_s / interval.seconds if found else 0.0,
    }
    curve = None
    if found:
        curve = {"frequency_hz": found.frequency_hz.tolist(), "density": found.density.tolist()}
    return data | {key: getattr(found, key, None) for key in keys} | {"spectrum": curve}
