"""A riser's ledger as a report: life used and left at each hot spot, and what did the harm."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from analysis.fatigue import YEAR_S
from analysis.life import Life
from app.access import Session
from app.history import provenance
from app.ledger import reading
from app.ledger.reading import Account
from app.reports.fatigue import LINEAR, curve_text, staircase
from app.reports.interval import Interval, made_by
from app.reports.ledger_doubts import SEASONS, doubts_of
from riser.config import Riser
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
    percent_text,
    significant,
)
from riser.times import iso, readable
from riser.words import figure, joined, say

# Worst first.
VERDICTS = {
    "used up": say("allowed life used up"),
    "too fast": say("ageing too fast"),
    "too many gaps": say("too many gaps"),
    "too little data": say("too little data"),
    "no basis": say("no design life"),
    "within design": say("within design"),
}
ALARMING = ("used up", "too fast")
_LISTED = 5
_LONGEST_YEARS = 1000


def worst_of(accounts: Sequence[Account]) -> Account | None:
    def rank(account: Account) -> tuple[bool, int, float]:
        life = account.life
        rate = 0.0 if life.rate is None else life.rate
        return not life.covered_s, list(VERDICTS).index(life.verdict), -rate

    return min(accounts, key=rank, default=None)


def years_text(years: float | None) -> str:
    if years is None:
        return "–"
    if years > _LONGEST_YEARS:
        return f"> {_LONGEST_YEARS}"
    return figure(max(0, years), ".0f" if years >= 100 else ".1f")


def basis_words(account: Account) -> str:
    tag = account.spot.config.tag
    return say("inferred from {}", tag) if tag else say("measured at the gauges")


def ledger_report(
    session: Session, riser: Riser, accounts: Sequence[Account], at_s: float, basis: Basis
) -> Report:
    summary = _summary(riser, accounts)
    heading = [
        (say("Riser"), riser.title),
        (say("Data before, UTC"), readable(at_s)),
        (say("Design basis"), _basis_text(riser)),
        made_by(session),
    ]
    sections = [summary, *(_spot_section(i, account) for i, account in enumerate(accounts, start=1))]
    data = {"riser": riser.number, "name": riser.name, "at_utc": iso(at_s)} | summary.data
    verdict = Verdict(**summary.data["verdict"])
    report = Report(say("Fatigue ledger"), Table((), heading), sections, data, verdict, basis=basis)
    return provenance.signed(session.station, report, [riser.number])


def summary_section(interval: Interval) -> Section:
    """For the integrity report: the whole life, up to the interval's end."""
    station = interval.session.station
    riser = interval.riser
    summary = _summary(riser, reading.accounts(station, riser.number, interval.end_s, interval.progress))
    when = say(
        "Life is as of {} UTC, the interval's end. The ledger by itself gives it as of today.",
        readable(interval.end_s),
    )
    return Section(summary.title, [*summary.items, when], summary.data | {"at_utc": iso(interval.end_s)})


def _basis_text(riser: Riser) -> str:
    basis = riser.fatigue
    if basis is None:
        return say("not set")
    return say(
        "installed {}; {:g} years; design factor {:g}", basis.installed, basis.design_life_years, basis.dff
    )


def _summary(riser: Riser, accounts: Sequence[Account]) -> Section:
    header = (say("Hot spot"), say("Stress"), say("Verdict"), say("Life used"), say("Years left"))
    rows: list[list[Value]] = [
        [
            each.spot.label,
            basis_words(each),
            VERDICTS[each.life.verdict],
            percent_text(each.life.used if each.life.judged else None),
            years_text(each.life.remaining_years if each.life.judged else None),
        ]
        for each in accounts
    ]
    flagged = [i for i, each in enumerate(accounts) if each.life.verdict in ALARMING]
    basis = riser.fatigue
    worst = worst_of(accounts)
    data = {
        "installed": basis and basis.installed.isoformat(),
        "design_life_years": basis and basis.design_life_years,
        "dff": basis and basis.dff,
        "worst_hot_spot": worst.spot.name if worst else None,
        "hot_spots": [spot_data(each) for each in accounts],
        "verdict": vars(_verdict(riser, accounts)),
    }
    return Section(say("Fatigue ledger"), [Table(header, rows, flagged)] if rows else [], data)


def _worst_days(life: Life) -> list[int]:
    return [row for row in np.argsort(-life.damages, kind="stable")[:_LISTED].tolist() if life.damages[row]]


def spot_data(account: Account) -> dict[str, Any]:
    life = account.life
    spot = account.spot
    rates = life.rate_spread
    years = life.remaining_spread
    days = [
        {
            "date": iso(life.days_s[row])[:10],
            "damage": float(life.damages[row]),
            "covered_s": float(life.covers_s[row]),
            "share_of_measured_damage": float(life.damages[row]) / life.measured,
        }
        for row in _worst_days(life)
    ]
    return {
        "name": spot.name,
        "basis": spot.basis,
        "tag": spot.config.tag,
        "verdict": life.verdict,
        "measured_damage": life.measured,
        "extrapolated_damage": life.extrapolated,
        "total_damage": life.total,
        "covered_s": round(life.covered_s, 3),
        "evicted_s": round(account.total_of("evicted_s")),
        "observed_share_of_life": life.observed,
        "life_used": life.used,
        "damage_per_year": life.rate,
        "damage_per_year_spread": rates and list(rates),
        "rate_over_design": life.pace,
        "remaining_life_years": finite(life.remaining_years),
        "remaining_life_spread_years": years and [finite(each) for each in years],
        "days": len(life.days_s),
        "seasons_s": dict(zip(("dec_feb", "mar_may", "jun_aug", "sep_nov"), life.seasons_s, strict=True)),
        "worst_angle_deg": None if spot.config.inferred else account.point * 360 / spot.source.points,
        "curve": spot.method.curve.name,
        "scf": spot.method.scf,
        "thickness_mm": spot.thickness_mm,
        "worst_days": days,
        "largest_cycles": [
            {"time_utc": iso(each.time_s), "range_mpa": each.range_mpa, "damage": each.damage}
            for each in account.largest_cycles(_LISTED)
        ],
        "warnings": doubts_of(account),
    }


def _verdict(riser: Riser, accounts: Sequence[Account]) -> Verdict:
    worst = worst_of(accounts)
    if worst is None:
        advice = say(
            "{} has no strain gauges. Give it a hot spot with a transfer table, under Setup, Fatigue.",
            riser.title,
        )
        return Verdict(say("No verdict: the riser has no hot spot"), "doubtful", [], [advice])
    life = worst.life
    name = worst.spot.label
    by_doubt: dict[str, list[str]] = {}
    for account in accounts:
        for doubt in doubts_of(account):
            by_doubt.setdefault(doubt, []).append(account.spot.label)
    items = [
        doubt if len(names) == len(accounts) else say("{}: {}", joined(", ", names), doubt)
        for doubt, names in by_doubt.items()
    ]
    if riser.pipe and all(account.spot.config.inferred for account in accounts):
        items.append(say("The stress measured at the gauges has no hot spot. Add one under Setup, Fatigue."))
    reasons = list(_reasons(worst))
    if life.verdict == "used up":
        return Verdict(say("The allowed fatigue life is used up at {}", name), "bad", reasons, items)
    if life.verdict == "too fast":
        return Verdict(say("Life is being used faster than designed at {}", name), "bad", reasons, items)
    if life.verdict == "no basis":
        return Verdict(say("No verdict: the riser has no design life"), "doubtful", reasons, items)
    if life.verdict == "too many gaps":
        return Verdict(say("No verdict: the data has too many gaps"), "doubtful", reasons, items)
    if any(account.life.verdict == "too little data" for account in accounts):
        return Verdict(say("No verdict: too little data"), "doubtful", reasons, items)
    return Verdict(say("Life is being used no faster than designed"), "good", reasons, items)


def _reasons(account: Account) -> Iterator[str]:
    life = account.life
    if life.pace is not None and life.judged:
        yield say(
            "{}, {}: damage comes at {:g} times the design rate. Life used: {}. Years left: {}.",
            account.spot.label,
            basis_words(account),
            significant(life.pace, 2),
            percent_text(life.used),
            years_text(life.remaining_years),
        )
    yield say("Hours of data: {:.1f}. Days with data: {}.", life.covered_s / 3600, len(life.days_s))
    rows = _worst_days(life)
    if life.verdict in ALARMING and len(life.days_s) > 1 and rows:
        shares = life.damages[rows] / life.measured
        few = rows[: int(np.searchsorted(shares.cumsum(), 0.75)) + 1]
        yield say(
            "{:.0%} of the measured damage came on {}.",
            float(shares[: len(few)].sum()),
            ", ".join(sorted(iso(life.days_s[row])[:10] for row in few)),
        )


def _spot_section(place: int, account: Account) -> Section:
    life = account.life
    spot = account.spot
    years = life.remaining_spread if life.judged else None
    rates = life.rate_spread
    seen = [say("{} {:.1f} h", name, s / 3600) for name, s in zip(SEASONS, life.seasons_s, strict=True) if s]
    facts: list[tuple[str, Value]] = [
        (say("Stress"), basis_words(account)),
        (say("Damage in the time with data"), significant(life.measured)),
        (say("Damage extrapolated to the rest"), significant(life.extrapolated)),
        (say("Total damage"), significant(life.total)),
        (say("Allowed damage"), significant(1 / life.basis.dff) if life.basis else None),
        (say("Time with data, as part of the life so far"), percent_text(life.observed)),
        (say("Seasons seen"), joined("; ", seen) or None),
        (say("Years left"), years_text(life.remaining_years if life.judged else None)),
        (
            say("Years left, if all is like a rough or a calm day"),
            years and say("{} to {}", *map(years_text, years)),
        ),
        (say("Damage a year, on a calm and on a rough day"), rates and say("{:.2g} to {:.2g}", *rates)),
        (say("S-N curve"), curve_text(spot.method, spot.thickness_mm)),
    ]
    items: list[Table | Plot | str] = [Table((), facts)]
    if life.measured:
        items += [*_plots(life), *_harm_tables(account)]
    items.append(say("A calm and a rough day are the 10th and 90th percentiles of the days with data."))
    if spot.config.inferred:
        items.append(LINEAR)
    return Section(say("{}. {}", place, spot.label), items)


def _harm_tables(account: Account) -> list[Table]:
    life = account.life
    days: list[list[Value]] = [
        [
            iso(life.days_s[row])[:10],
            round(life.covers_s[row] / 3600, 1),
            significant(life.damages[row]),
            percent_text(life.damages[row] / life.measured),
        ]
        for row in _worst_days(life)
    ]
    cycles: list[list[Value]] = [
        [readable(each.time_s), round(each.range_mpa, 1), significant(each.damage)]
        for each in account.largest_cycles(_LISTED)
    ]
    return [
        Table((say("Worst days, UTC"), say("Hours"), say("Damage"), say("Of all measured damage")), days),
        Table((say("Largest cycles, UTC"), say("Range, MPa"), say("Damage of one such cycle")), cycles),
    ]


def _plots(life: Life) -> list[Plot]:
    days_s = life.days_s.astype(float)
    rates = [Series(say("Days with data"), days_s, life.damages / life.covers_s * YEAR_S, "points")]
    growth = [Series(say("Measured"), days_s, life.damages.cumsum(), "points")]
    if len(days_s) > 1:
        growth = [staircase(say("Measured"), days_s, life.damages.cumsum())]
    if life.basis and life.design_rate and life.total is not None and life.age_years:
        ends_s = np.array([life.basis.installed_s, life.at_s])
        rates.append(Series(say("Design"), ends_s, np.full(2, life.design_rate), "dashed"))
        design = Series(say("Design"), ends_s, np.array([0, life.design_rate * life.age_years]), "dashed")
        growth += [design, Series(say("Extrapolated"), ends_s, np.array([0, life.total]))]
    return [
        Plot(say("Damage over the years"), "", say("Damage"), growth),
        Plot(say("Each day's rate"), "", say("Damage a year"), rates),
    ]
