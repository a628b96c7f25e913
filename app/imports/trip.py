"""A campaign file on its way out: the office's configuration, for the vessel to put in use."""

from collections.abc import Mapping
from typing import Any

from sqlalchemy import Connection

from app.site import site_file
from app.site.site_file import document_of
from riser.config import Riser, Site
from riser.errors import Refusal
from riser.times import iso
from riser.words import joined, say
from storage import periods
from storage.database import Database

Document = dict[str, Any]
_LINK_KEYS = ("source", "baud", "framing", "host", "port")
_MOST_SHOWN = 8


def with_own_links(theirs: Document, ours: Document) -> Document:
    """Which port a sensor is plugged into is the vessel's to know."""
    merged = {key: value for key, value in theirs.items() if key not in _LINK_KEYS}
    for key, value in merged.items():
        if isinstance(value, dict) and isinstance(ours.get(key), dict):
            merged[key] = with_own_links(value, ours[key])
    if "supply" in merged:
        own = {supply["name"]: supply for supply in ours.get("supply", ())}
        merged["supply"] = [with_own_links(each, own.get(each["name"], each)) for each in merged["supply"]]
    return merged | {key: ours[key] for key in _LINK_KEYS if key in ours}


def notes(site: Site, offered: Mapping[int, Document], taken: bool) -> list[str]:
    """For the merge's report: how each known riser differs in the file."""
    found = []
    for riser in site.riser:
        keys = _differing_keys(offered[riser.number], riser) if riser.number in offered else ""
        if keys and taken:
            found.append(say("{} now has the file's configuration. What changed: {}.", riser.title, keys))
        elif keys:
            found.append(
                say(
                    "The file's configuration of {} differs in {}. To put it in use, merge it again and "
                    "take its configuration (--take-configuration).",
                    riser.title,
                    keys,
                )
            )
    return found


def _differing_keys(theirs: Document, ours: Riser) -> str:
    """Empty where taking it would change nothing."""
    own = document_of(ours)
    keys = [key for key, _, _ in site_file.differences(own, with_own_links(theirs, own))]
    shown = keys[:_MOST_SHOWN]
    if len(keys) > _MOST_SHOWN:
        shown.append(say("and {} more", len(keys) - _MOST_SHOWN))
    return joined(", ", shown) if shown else ""


def refuse_to_lose_dates(connection: Connection, campaign: Database, numbers: Mapping[int, int]) -> None:
    """A re-zero made on board, of which the office has not heard, must not be overwritten."""
    for there, here in numbers.items():
        with campaign.read() as source:
            theirs = {period.until_s for period in periods.read(source, there)}
        if lacking := {period.until_s for period in periods.read(connection, here)} - theirs:
            raise Refusal(
                say(
                    "Here the calibration of riser {} changes at {}, and in the file it does not. Nothing "
                    "changed. Date that change where the file was made, and write it again.",
                    here,
                    ", ".join(map(iso, sorted(lacking))),
                )
            )
