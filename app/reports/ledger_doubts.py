"""What a reader should know before trusting a hot spot's figures in the ledger."""

from collections.abc import Iterator

from analysis.life import LEAST_DAYS, LEAST_HOURS
from app.ledger.reading import Account
from app.reports.fatigue import what_is_needed
from riser.times import iso
from riser.words import joined, say

SEASONS = (say("Dec–Feb"), say("Mar–May"), say("Jun–Aug"), say("Sep–Nov"))
_LARGE_SHARE = 0.25


def doubts_of(account: Account) -> list[str]:
    return [*_about_the_basis(account), *_about_the_count(account), *_about_evicted_hours(account)]


def _about_the_basis(account: Account) -> Iterator[str]:
    life = account.life
    if not life.covered_s:
        yield what_is_needed(account.spot.config.tag)
    if life.basis is None:
        yield say("Enter the installation date and the design life under Setup, Fatigue.")
    if account.spot.assumed:
        yield say("No hot spot is set, so curve D with cathodic protection and an SCF of 1 are assumed.")
    if life.verdict == "too little data":
        yield say("A verdict needs {} hours of data, from {} days or more.", LEAST_HOURS, LEAST_DAYS)
    unseen = [season for season, seconds in zip(SEASONS, life.seasons_s, strict=True) if not seconds]
    if life.covered_s and unseen:
        yield say("No data from {}. The extrapolation knows nothing of those seasons.", joined(", ", unseen))
    if life.basis and len(life.days_s) and life.days_s[0] < life.basis.installed_s:
        yield say(
            "Some data is older than the installation date. It is counted; check the date and the clock."
        )


def _about_the_count(account: Account) -> Iterator[str]:
    life = account.life
    if life.broken_up:
        yield say(
            "Gaps break the data into short stretches. Cycles across them are lost, "
            "so damage is underestimated."
        )
    for cycle in account.largest_cycles(1):
        if cycle.damage > _LARGE_SHARE * life.measured:
            yield say(
                "One cycle of {:.0f} MPa, at {}, holds much of the damage. "
                "If it was no true load, exclude it.",
                cycle.range_mpa,
                iso(cycle.time_s),
            )


def _about_evicted_hours(account: Account) -> Iterator[str]:
    if seconds := account.total_of("rescaled_s"):
        yield say(
            "{:.1f} h were evicted under another transfer table, and are rescaled by their spectra.",
            seconds / 3600,
        )
    if seconds := account.total_of("misfit_s"):
        yield say(
            "For {:.0f} s of evicted data, exclusions have changed since it was counted. "
            "Exclude whole hours, or import that data again.",
            seconds,
        )
    if hours := account.total_of("damaged_hours"):
        yield say("The counts of {:.0f} evicted hours are damaged, and left out. Merge a backup.", hours)
