"""Check a configuration whole, and name the key and the reason of each fault."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from acquisition.sentences.masks import NEEDS, compile_mask
from analysis.sn_curves import named_curve
from limits.checks import catalogue
from riser.config import Riser, Site
from riser.errors import Refusal
from riser.sources import Source
from riser.words import joined, message_of, say

Location = tuple[str | int, ...]
_MOST_LISTED = 30
_WORDS = {
    "greater_than": say("must be above {}"),
    "greater_than_equal": say("must be at least {}"),
    "less_than": say("must be below {}"),
    "less_than_equal": say("must be at most {}"),
    "literal_error": say("must be one of {}"),
    "finite_number": say("must be a number"),
    "bool_type": say("must be true or false"),
    "too_short": say("has too few items"),
    "too_long": say("has too many items"),
    "string_too_long": say("may have {} characters at most"),
    "extra_forbidden": say("is not a known key"),
    "float_type": say("must be a number"),
    "int_type": say("must be a whole number"),
    "string_type": say("must be text"),
    "tuple_type": say("must be a list"),
    "model_type": say("must be a table"),
    "string_too_short": say("must not be empty"),
    "string_pattern_mismatch": say("is not in the right form"),
}


@dataclass(frozen=True)
class Problem:
    location: Location
    reason: str


class BadConfiguration(Refusal):
    def __init__(self, problems: list[Problem], document: Any) -> None:
        super().__init__(
            say("The configuration was refused, and nothing changed:\n{}", listed(problems, document))
        )
        self.problems = problems


def checked_site(document: Any) -> Site:
    try:
        site = Site.model_validate(document)
    except ValidationError as error:
        raise BadConfiguration(problems_of(error), document) from None
    problems = [
        *_mask_problems(site),
        *_link_problems(site),
        *_housekeeping_problems(site),
        *_curve_problems(site),
    ]
    if problems:
        raise BadConfiguration(problems, document)
    return site


def problems_of(error: ValidationError) -> list[Problem]:
    details = error.errors()
    # A list that lost a faulty item is then also "too short", which only confuses.
    inner = {detail["loc"][:-1] for detail in details}
    return [
        Problem(d["loc"], _reason(d)) for d in details if d["type"] != "too_short" or d["loc"] not in inner
    ]


def listed(problems: list[Problem], document: Any) -> str:
    lines = []
    for problem in problems[:_MOST_LISTED]:
        line = joined(": ", [key_name(problem.location, document), problem.reason])
        lines.append(joined("", ["  ", line]))
    if len(problems) > _MOST_LISTED:
        lines.append(say("  and {} more", len(problems) - _MOST_LISTED))
    return joined("\n", lines)


def _reason(detail: ErrorDetails) -> str:
    given = detail["input"]
    bounds = list(detail.get("ctx", {}).values())
    if given is None or detail["type"] == "missing":
        return say("is required")
    if detail["type"] == "value_error":
        return message_of(bounds[0])
    if detail["type"] in ("float_type", "int_type") and (doubt := thousands_doubt(str(given))):
        return doubt
    known = _WORDS.get(detail["type"])
    reason = say(known, *bounds) if known else detail["msg"]
    plain = detail["type"] != "extra_forbidden" and isinstance(given, str | int | float) and given != ""
    return say("{}, not {}", reason, repr(given)[:100]) if plain else reason


def thousands_doubt(typed: str) -> str:
    """Where 1,500 or 4.750 may be meant as thousands. As decimals they need no last zero."""
    if match := re.fullmatch(r"([+−-]?[1-9][0-9]{0,2})[.,]([0-9]{2}0)", typed.strip()):
        decimal = f"{match[1]}.{match[2]}".rstrip("0").rstrip(".")
        return say("'{}' can be read two ways: type {} or {}", match[0], match[1] + match[2], decimal)
    return ""


def item_name(item: Any) -> str | None:
    """What an item of a list is known by: a riser's number, a grating's name, a limit's tag."""
    names = (item.get(key) for key in ("number", "tag", "name")) if isinstance(item, dict) else ()
    return next((str(name) for name in names if name is not None), None)


def key_name(location: Location, document: Any) -> str:
    """Such as riser[1].fbg.main.gratings[L3].zero_nm."""
    text = ""
    node = document
    for step in location:
        if isinstance(step, int):
            node = node[step] if isinstance(node, list | tuple) and step < len(node) else None
            name = item_name(node) or f"item {step + 1}"
            text += f"[{name}]"
        else:
            node = node.get(step) if isinstance(node, dict) else None
            text += f".{step}"
    return text.lstrip(".")


def _mask_problems(site: Site) -> Iterator[Problem]:
    for index, riser in enumerate(site.riser):
        for key, needs in NEEDS.items():
            try:
                compile_mask(getattr(riser, key).mask, needs)
            except Refusal as refusal:
                yield Problem(("riser", index, key, "mask"), message_of(refusal))


def _uses(riser: Riser) -> Iterator[tuple[Location, Source, str]]:
    yield ("imu", "source"), riser.imu.link, "NMEA"
    yield ("gyro", "source"), riser.gyro.link, "NMEA"
    if riser.fbg:
        yield ("fbg", "host"), riser.fbg.link, say("a {} interrogator", riser.fbg.protocol)
        if riser.fbg.switch:
            yield ("fbg", "switch", "source"), riser.fbg.switch.link, say("an optical switch")
    for index, supply in enumerate(riser.supply):
        yield ("supply", index, "source"), supply.link, "Modbus"


def _link_problems(site: Site) -> Iterator[Problem]:
    gps = {str(site.gps.link): site.gps.link} if site.gps else {}
    carries = dict.fromkeys(gps, "NMEA")
    for index, riser in enumerate(site.riser):
        if riser.retired:
            continue
        # Risers take turns on the RDCT's ports, so only one riser's own speeds must agree.
        settings = dict(gps)
        for location, source, use in _uses(riser):
            other = settings.setdefault(str(source), source)
            reason = ""
            if carries.setdefault(str(source), use) != use:
                reason = say("{} already carries {}", source, carries[str(source)])
            elif other != source:
                reason = say(
                    "{} is also set to {} baud {}; a port has one speed", source, other.baud, other.framing
                )
            elif source.kind == "udp" and use != "NMEA":
                reason = say("must be a serial port or tcp://host:port, since it is asked and answers")
            if reason:
                yield Problem(("riser", index, *location), reason)


def _curve_problems(site: Site) -> Iterator[Problem]:
    for index, riser in enumerate(site.riser):
        for place, spot in enumerate(riser.hot_spot):
            try:
                named_curve(spot.curve, spot.environment)
            except Refusal as refusal:
                yield Problem(("riser", index, "hot_spot", place, "curve"), message_of(refusal))


def _housekeeping_problems(site: Site) -> Iterator[Problem]:
    known = catalogue(site, list(site.riser))
    for key in site.housekeeping.disabled:
        if key not in known:
            yield Problem(
                ("housekeeping", "disabled"), say("'{}' is not a housekeeping limit of this site", key)
            )
