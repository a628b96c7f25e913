"""What each visit found, and two of them side by side."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from analysis.fatigue import YEAR_S
from analysis.motion import Motion, OwnRateSpectrum
from analysis.pace import EPOCH
from analysis.touchdown import mean_direction_deg
from app.history import provenance
from app.history.visits import Visit
from app.ledger import reading
from app.ledger.reading import Account
from app.reports.interval import Interval, made_by
from riser import tags
from riser.fast import at_own_rate
from riser.report import (
    Basis,
    Plot,
    Report,
    Section,
    Series,
    Table,
    Value,
    Verdict,
    finite,
    rounded,
    significant,
)
from riser.samples import Block, Floats
from riser.times import iso, readable
from riser.words import say
from storage.ledger import DAY_S

SAMPLED_HOURS = 48  # a longer visit's means and period come from this many, evenly spread
MEANS = ("TOP_ANGLE", "TOP_PITCH", "TOP_ROLL", "EFFECTIVE_TENSION")
_TILTS = ("TOP_PITCH", "TOP_ROLL")
_LONGEST_PERIOD_S = 40  # slower than this is the platform's drift
_SUMMED_DAYS = 3  # a longer visit's damage comes from whole days of the ledger
_NOTABLE_DEG = 0.5
_NOTABLE_TENSION = 0.05  # of the first visit's
_NOTABLE_PERIOD = 0.2  # likewise
_NOTABLE_DAMAGE = 2.0  # as a factor
_OVERLAID_S = 600


@dataclass(frozen=True)
class Findings:
    visit: Visit
    angle_deg: float | None
    tension_kn: float | None
    period_s: float | None  # at the peak of the top's motion
    rates: dict[str, float | None]  # damage a year, by hot spot
    motion: Motion | None
    inferred: frozenset[str]  # the names of those hot spots
    simulated: bool

    @property
    def worst(self) -> str | None:
        known = {name: rate for name, rate in self.rates.items() if rate is not None}
        return max(known, key=known.__getitem__, default=None)

    @property
    def worst_rate(self) -> float | None:
        return self.rates[self.worst] if self.worst else None

    @property
    def basis(self) -> str | None:
        if self.worst is None:
            return None
        return "inferred" if self.worst in self.inferred else "measured"

    def data(self) -> dict[str, object]:
        return {
            "from_utc": iso(self.visit.start_s),
            "to_utc": iso(self.visit.end_s),
            "duration_s": self.visit.end_s - self.visit.start_s,
            "mean_angle_deg": self.angle_deg,
            "mean_effective_tension_kn": self.tension_kn,
            "natural_period_s": self.period_s,
            "damage_per_year": self.worst_rate,
            "hot_spot": self.worst,
            "basis": self.basis,
            "damage_per_year_by_hot_spot": self.rates,
            "simulated": self.simulated,
        }


def mean_angle_deg(means: dict[str, float]) -> float | None:
    """That of the mean attitude, as in the touchdown check."""
    if math.isnan(means["TOP_PITCH"] + means["TOP_ROLL"]):
        return finite(means["TOP_ANGLE"])
    return mean_direction_deg(means["TOP_PITCH"], means["TOP_ROLL"])[0]


def means_in(blocks: Sequence[Block]) -> dict[str, float]:
    columns = {name: np.concatenate([[], *(block[name] for block in blocks)]) for name in MEANS}
    return {n: float(np.nanmean(v)) if np.isfinite(v).any() else math.nan for n, v in columns.items()}


def evenly(hours: Sequence[int], most: int) -> Sequence[int]:
    return hours[:: max(1, math.ceil(len(hours) / most))]


def findings_of(interval: Interval, visit: Visit, accounts: Sequence[Account]) -> Findings:
    """`interval` is the visit's."""
    hours = evenly(visit.hours, SAMPLED_HOURS)
    spectra = {name: OwnRateSpectrum() for name in _TILTS}
    samples = []
    for block in interval.blocks(MEANS, fast=True, hours=hours):
        samples.append(Block(block.seconds, block.columns))
        for name, spectrum in spectra.items():
            rows = at_own_rate(interval.with_epochs(block, name), [name, EPOCH])
            spectrum.feed(rows.seconds, rows[name], rows[EPOCH])
    results = (spectrum.result() for spectrum in spectra.values())
    motions = [each for each in results if each and each.tz_s]
    motion = max(motions, key=lambda each: _waves(each)[1].max(initial=0), default=None)
    means = means_in(samples)
    with interval.session.station.database.read() as connection:
        simulated = interval.riser.number in provenance.simulated(connection)
    return Findings(
        visit,
        angle_deg=mean_angle_deg(means),
        tension_kn=finite(means["EFFECTIVE_TENSION"]),
        period_s=_peak_period_s(motion) if motion else None,
        rates={account.spot.name: _rate(interval, visit, account) for account in accounts},
        motion=motion,
        inferred=frozenset(account.spot.name for account in accounts if account.spot.config.inferred),
        simulated=simulated,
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
    spot = account.spot
    station = interval.session.station
    if visit.end_s - visit.start_s > _SUMMED_DAYS * DAY_S:
        starts_s = account.days["start_s"]
        days = account.days[(starts_s > visit.start_s - DAY_S) & (starts_s < visit.end_s)]
        damage = days["damage"].sum(axis=0)
        covered_s = float(days["covered_s"].sum())
    else:
        damage = np.zeros(spot.source.points)
        covered_s = 0.0
        number = interval.riser.number
        for ranges, seconds in reading.cycles(station, number, spot, visit.start_s, visit.end_s):
            damage += ranges.damage(spot.damage_of_each, spot.source.points)
            covered_s += seconds
    return float(damage.max()) / covered_s * YEAR_S if covered_s else None


def telling_pair(found: Sequence[Findings]) -> list[int]:
    """The numbers of the most harmful visit and of a usual one; if none stands out, of the last two."""
    rates = {place: each.worst_rate for place, each in enumerate(found, 1) if each.worst_rate is not None}
    ranked = sorted(rates, key=rates.__getitem__)
    if len(ranked) > 1:
        usual = ranked[(len(ranked) - 1) // 2]
        worst = ranked[-1]
        if rates[worst] > _NOTABLE_DAMAGE * rates[usual]:
            return [usual, worst]
    return [len(found) - 1, len(found)]


def rate_label(name: str, inferred: bool) -> str:
    return say("Damage a year, {}, inferred", name) if inferred else say("Damage a year, {}", name)


def comparison(intervals: Sequence[Interval], first: Findings, second: Findings, basis: Basis) -> Report:
    rows = [
        _change_row(say("Mean top angle, deg"), first.angle_deg, second.angle_deg, decimals=2),
        _change_row(say("Mean effective tension, kN"), first.tension_kn, second.tension_kn, decimals=0),
        _change_row(say("Natural period, s"), first.period_s, second.period_s, decimals=1),
    ]
    for name, before in first.rates.items():
        after = second.rates[name]
        change = f"× {after / before:.3g}" if before and after is not None else None
        rows.append(
            [rate_label(name, name in first.inferred), significant(before), significant(after), change]
        )
    names = [readable(each.visit.start_s)[:16] for each in (first, second)]
    changes = list(_changes(first, second))
    verdict = Verdict(say("No notable change between the two visits"), "good")
    if changes:
        headline = say("The riser differs between the two visits")
        verdict = Verdict(headline, "doubtful", changes, list(_leads(first, second)))
    caution = say(
        "The natural period is where the top's pitch or roll peaks. It follows the waves unless the riser "
        "vibrates by itself, and so does the damage."
    )
    plots = [*_spectra(names, first, second), *_overlays(names, intervals)]
    data = {"visits": [first.data(), second.data()], "riser": intervals[0].riser.number}
    section = Section(say("Two visits"), [Table(("", *names, say("Change")), rows), *plots, caution], data)
    session = intervals[0].session
    riser = intervals[0].riser
    heading = Table((), [(say("Riser"), riser.title), made_by(session)])
    report = Report(section.title, heading, [section], data, verdict, basis=basis)
    return provenance.signed(session.station, report, [riser.number])


def _change_row(label: str, before: float | None, after: float | None, decimals: int) -> list[Value]:
    change = None if before is None or after is None else f"{after - before:+z.{decimals}f}"
    return [label, rounded(before, decimals), rounded(after, decimals), change]


def _differ(before: float | None, after: float | None, by: float) -> bool:
    """By more than this part of the first."""
    return bool(before and after and abs(after / before - 1) > by)


def _times_apart(before: float | None, after: float | None) -> float:
    return max(after / before, before / after) if before and after else 1.0


def _has_turned(a: Findings, b: Findings) -> bool:
    if a.angle_deg is None or b.angle_deg is None:
        return False
    return abs(b.angle_deg - a.angle_deg) > _NOTABLE_DEG


def _changes(a: Findings, b: Findings) -> Iterator[str]:
    if _has_turned(a, b):
        yield say("The mean top angle went from {:.2f}° to {:.2f}°.", a.angle_deg, b.angle_deg)
    if _differ(a.tension_kn, b.tension_kn, _NOTABLE_TENSION):
        yield say("The mean tension went from {:.0f} to {:.0f} kN.", a.tension_kn, b.tension_kn)
    if _differ(a.period_s, b.period_s, _NOTABLE_PERIOD):
        yield say("The natural period went from {:.1f} to {:.1f} s.", a.period_s, b.period_s)
    for name, before in a.rates.items():
        after = b.rates[name]
        if before and after and _times_apart(before, after) > _NOTABLE_DAMAGE:
            yield say("{}: {:.3g} times as much.", rate_label(name, name in a.inferred), after / before)


def _leads(a: Findings, b: Findings) -> Iterator[str]:
    """Where to look for the cause."""
    if _times_apart(a.worst_rate, b.worst_rate) > _NOTABLE_DAMAGE:
        if _differ(a.period_s, b.period_s, _NOTABLE_PERIOD):
            yield say(
                "The damage changed with the period. If the waves did not have that period, "
                "a current may be making the riser vibrate."
            )
        elif a.period_s and b.period_s:
            yield say(
                "The period, {:.1f} and then {:.1f} s, moved by under {:.0%}: too little to point to "
                "vibration. Compare the sea states of the two visits.",
                a.period_s,
                b.period_s,
                _NOTABLE_PERIOD,
            )
    if _has_turned(a, b) or _differ(a.tension_kn, b.tension_kn, _NOTABLE_TENSION):
        yield say("Check the platform's position, the riser's contents and buoyancy, and the calibration.")


def _spectra(names: Sequence[str], *visits: Findings) -> list[Plot]:
    series = [
        Series(name, *_waves(each.motion))
        for name, each in zip(names, visits, strict=True)
        if each.motion and len(_waves(each.motion)[0])
    ]
    if not series:
        return []
    return [Plot(say("Spectrum of the top's motion"), say("Frequency, Hz"), "deg²/Hz", series)]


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
