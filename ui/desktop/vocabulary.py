"""Stored keys, as words for an operator."""

from limits.checks import level_words
from limits.wording import action_words as action_words
from riser.config import Site
from riser.events import SEVERITIES, LimitEvent, LimitState
from riser.words import joined, say
from ui.desktop.theme import SHAPES

NO_RISER = say("No riser is in service yet. A privileged user adds one under Setup.")
ROLE_WORDS: dict[str, str] = {"common": say("common"), "privileged": say("privileged")}
EVENT_WORDS: dict[str, str] = {
    "raised": say("raised"),
    "cleared": say("cleared"),
    "acknowledged": say("acknowledged"),
    "notice": say("notice"),
    "disabled": say("disabled"),
    "enabled": say("enabled"),
    "shelved": say("shelved"),
    "unshelved": say("unshelved"),
}
BATTERY_WORDS = {
    "idle": say("idle"),
    "charging": say("charging"),
    "full": say("full"),
    "discharging": say("discharging"),
}


def riser_title(site: Site, number: int) -> str:
    """History may hold a riser that the configuration does not."""
    riser = site.find(number)
    return riser.title if riser else say("Riser {}", number)


def riser_name(site: Site, number: int) -> str:
    """Shorter than its title, for a plot's key."""
    riser = site.find(number)
    return riser.name if riser else str(number)


def severity_words(severity: str) -> str:
    return joined(" ", [SHAPES[severity], SEVERITIES[severity]])


def limit_words(limit: LimitState | LimitEvent) -> str:
    return joined(", ", [level_words(limit.level), say("imported") if limit.imported else ""])


def riser_options(site: Site, every: str) -> dict[int | None, str]:
    """For a list that starts with all of them, in these words."""
    return {None: every, **{riser.number: riser.title for riser in site.riser}}


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
