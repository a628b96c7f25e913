"""What each visit found, and two of them side by side."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from analysis.fatigue import YEAR_S
from analysis.motion import Motion, OwnRateSpectrum
from analysis.pace import EPOCH
from analysis.touchdown import mean_direction_deg
from app import provenance
from app.ledger import reading
from app.ledger.reading import Account
from app.reports.interval import Interval
from app.visits import Visit
from riser import tags
from riser.fast import at_own_rate
from riser.report import Plot, Report, Section, Series, Table, Value, Verdict, finite, rounded, significant
from riser.samples import Block, Floats
from riser.times import iso, readable
from riser.words import say
from storage.ledger import DAY_S

SAMPLED_HOURS = 48  # a longer visit's means and period come from this many, evenly spread
MEANS = ("TOP_ANGLE", "TOP_PITCH", "TOP_ROLL", "EFFECTIVE_TENSION")
_TILTS = ("TOP_PITCH", "TOP_ROLL")
_LONGEST_PERIOD_S = 40  # slower than this is the platform's drift
_SUMMED_DAYS = 3  # a longer visit's damage comes from whole days of the ledger
_NOTABLE = {"angle": 0.5, "tension": 0.05, "period": 0.2, "damage": 2.0}  # degrees, shares, and a factor
_OVERLAID_S = 600


@dataclass(frozen=True)
class Findings:
    visit: Visit
    angle_deg: float | None
    tension_kn: float | None
    period_s: float | None  # at the peak of the top's motion
    rates: dict[str, float | None]  # damage a year, by hot spot
    motion: Motion | None
    inferred: frozenset[str]

    @property
    def worst(self) -> str | None:
        known = {name: rate for name, rate in self.rates.items() if rate is not None}
        return max(known, key=known.__getitem__, default=None)

    def data(self) -> dict[str, object]:
        return {
            "from_utc": iso(self.visit.start_s),
            "to_utc": iso(self.visit.end_s),
            "duration_s": self.visit.end_s - self.visit.start_s,
            "mean_angle_deg": self.angle_deg,
            "mean_effective_tension_kn": self.tension_kn,
            "natural_period_s": self.period_s,
            "damage_per_year": self.rates.get(self.worst or ""),
            "hot_spot": self.worst,
            "basis": self.worst and ("inferred" if self.worst in self.inferred else "measured"),
            "damage_per_year_by_hot_spot": self.rates,
        }


def mean_angle_deg(means: dict[str, float]) -> float | None:
    """That of the mean attitude, as in the touchdown check."""
    if math.isnan(means["TOP_PITCH"] + means["TOP_ROLL"]):
        return finite(means["TOP_ANGLE"])
    return mean_direction_deg(means["TOP_PITCH"], means["TOP_ROLL"])[0]


def means_in(blocks: Sequence[Block]) -> dict[str, float]:
    columns = {name: np.concatenate([[], *(block[name] for block in blocks)]) for name in MEANS}
    return {n: float(np.nanmean(v)) if np.isfinite(v).any() else math.nan for n, v in columns.items()}


def findings_of(interval: Interval, visit: Visit, accounts: Sequence[Account]) -> Findings:
    """`interval` is the visit's."""
    hours = visit.hours[:: -(-len(visit.hours) // SAMPLED_HOURS)]
    spectra = {name: OwnRateSpectrum() for name in _TILTS}
    samples = []
    for block in interval.blocks(MEANS, fast=True, hours=hours):
        samples.append(Block(block.seconds, block.columns))
        for name, spectrum in spectra.items():
            rows = at_own_rate(interval.with_epochs(block, name), [name, EPOCH])
            spectrum.feed(rows.seconds, rows[name], rows[EPOCH])
    motions = [found for spectrum in spectra.values() if (found := spectrum.result()) and found.tz_s]
    motion = max(motions, key=lambda each: _waves(each)[1].max(initial=0), default=None)
    means = means_in(samples)
    return Findings(
        visit,
        mean_angle_deg(means),
        finite(means["EFFECTIVE_TENSION"]),
        _peak_period_s(motion) if motion else None,
        {account.spot.name: _rate(interval, visit, account) for account in accounts},
        motion,
        frozenset(account.spot.name for account in accounts if account.spot.config.inferred),
    )


def _waves(motion: Motion) -> tuple[Floats, Floats]:
    quick = motion.frequency_hz >= 1 / _LONGEST_PERIOD_S
    return motion.frequency_hz[quick], motion.density[quick]


def _peak_period_s(motion: Motion) -> float | None:
    """Weighted by the density's fourth power, which is steadier than the highest line of a short record."""
    frequency_hz, density = _waves(motion)
    if not density.any():
        return None
    peak_hz = frequency_hz[density.argmax()]
    weights = np.where(np.abs(frequency_hz / peak_hz - 1) < 0.25, density / density.max(), 0) ** 4
    return float(weights.sum() / (weights @ frequency_hz))


def _rate(interval: Interval, visit: Visit, account: Account) -> float | None:
    spot, station = account.spot, interval.session.station
    if visit.end_s - visit.start_s > _SUMMED_DAYS * DAY_S:
        starts_s = account.days["start_s"]
        days = account.days[(starts_s > visit.start_s - DAY_S) & (starts_s < visit.end_s)]
        damage, covered_s = days["damage"].sum(axis=0), float(days["covered_s"].sum())
    else:
        damage, covered_s = np.zeros(spot.source.points), 0.0
        number = interval.riser.number
        for ranges, seconds in reading.cycles(station, number, spot, visit.start_s, visit.end_s):
            damage += ranges.damage(spot.damage_of_each, spot.source.points)
            covered_s += seconds
    return float(damage.max()) / covered_s * YEAR_S if covered_s else None


def telling_pair(found: Sequence[Findings]) -> list[int]:
    """The numbers of the most harmful visit and of a usual one; if none stands out, of the last two."""
    ranked = sorted((each.rates[each.worst], place) for place, each in enumerate(found, 1) if each.worst)
    if len(ranked) > 1:
        (usual_rate, usual), (worst_rate, worst) = ranked[(len(ranked) - 1) // 2], ranked[-1]
        if (worst_rate or 0) > _NOTABLE["damage"] * (usual_rate or 0):
            return [usual, worst]
    return [len(found) - 1, len(found)]


def rate_label(name: str, inferred: bool) -> str:
    return say("Damage a year, {}, inferred", name) if inferred else say("Damage a year, {}", name)


def comparison(intervals: Sequence[Interval], first: Findings, second: Findings) -> Report:
    figures = [
        (say("Mean top angle, deg"), first.angle_deg, second.angle_deg, 2),
        (say("Mean effective tension, kN"), first.tension_kn, second.tension_kn, 0),
        (say("Natural period, s"), first.period_s, second.period_s, 1),
    ]
    rows: list[list[Value]] = [
        [label, rounded(a, n), rounded(b, n), None if a is None or b is None else f"{b - a:+z.{n}f}"]
        for label, a, b, n in figures
    ]
    for name, before in first.rates.items():
        after = second.rates[name]
        change = f"× {after / before:.3g}" if before and after is not None else None
        rows.append(
            [rate_label(name, name in first.inferred), significant(before), significant(after), change]
        )
    names = [readable(each.visit.start_s)[:16] for each in (first, second)]
    changes = list(_changes(first, second))
    verdict = (
        Verdict(say("The riser differs between the two visits"), "doubtful", changes)
        if changes
        else Verdict(say("No notable change between the two visits"), "good")
    )
    caution = say(
        "The natural period is where the top's pitch or roll peaks. It follows the waves unless the riser "
        "vibrates by itself, and so does the damage."
    )
    plots = [*_spectra(names, first, second), *_overlays(names, intervals)]
    data = {"visits": [first.data(), second.data()], "riser": intervals[0].riser.number}
    section = Section(say("Two visits"), [Table(("", *names, say("Change")), rows), *plots, caution], data)
    riser, station = intervals[0].riser, intervals[0].session.station
    report = Report(section.title, Table((), [(say("Riser"), riser.title)]), [section], data, verdict)
    return provenance.signed(station, report, [riser.number])


def _changes(a: Findings, b: Findings) -> Iterator[str]:
    if (
        a.angle_deg is not None
        and b.angle_deg is not None
        and abs(b.angle_deg - a.angle_deg) > _NOTABLE["angle"]
    ):
        yield say("The mean top angle went from {:.2f}° to {:.2f}°.", a.angle_deg, b.angle_deg)
    if a.tension_kn and b.tension_kn and abs(b.tension_kn / a.tension_kn - 1) > _NOTABLE["tension"]:
        yield say("The mean tension went from {:.0f} to {:.0f} kN.", a.tension_kn, b.tension_kn)
    if a.period_s and b.period_s and abs(b.period_s / a.period_s - 1) > _NOTABLE["period"]:
        yield say("The natural period went from {:.1f} to {:.1f} s.", a.period_s, b.period_s)
    for name, before in a.rates.items():
        after = b.rates[name]
        if before and after and max(after / before, before / after) > _NOTABLE["damage"]:
            yield say("{}: {:.3g} times as much.", rate_label(name, name in a.inferred), after / before)


def _spectra(names: Sequence[str], *visits: Findings) -> list[Plot]:
    series = [
        Series(name, *_waves(each.motion))
        for name, each in zip(names, visits, strict=True)
        if each.motion and len(_waves(each.motion)[0])
    ]
    return (
        [Plot(say("Spectrum of the top's motion"), say("Frequency, Hz"), "deg²/Hz", series)] if series else []
    )


def _overlays(names: Sequence[str], intervals: Sequence[Interval]) -> Iterator[Plot]:
    """Each visit's first ten minutes, on one axis."""
    shown = ("TOP_ANGLE", "EFFECTIVE_TENSION", "BENDING_MOMENT")
    firsts = [
        list(replace(each, end_s=min(each.end_s, each.start_s + _OVERLAID_S)).blocks(shown))
        for each in intervals
    ]
    for tag in shown:
        series = []
        for name, interval, blocks in zip(names, intervals, firsts, strict=True):
            values = np.concatenate([[], *(block[tag] for block in blocks)])
            if np.isfinite(values).any():
                seconds = np.concatenate([block.seconds for block in blocks]) - interval.start_s
                series.append(Series(name, seconds.astype(float), values))
        if series:
            yield Plot(tags.TAGS[tag].label, say("Seconds into the visit"), tags.TAGS[tag].unit, series)
