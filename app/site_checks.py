"""Check a configuration whole, and name the key and the reason of each fault."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from acquisition.masks import NEEDS, compile_mask
from limits.checks import catalogue
from riser.config import Riser, Site
from riser.errors import Refusal
from riser.sources import Source

Location = tuple[str | int, ...]
_WORDS = {
    "missing": "is required",
    "extra_forbidden": "is not a known key",
    "float_type": "must be a number",
    "int_type": "must be a whole number",
    "string_type": "must be text",
    "tuple_type": "must be a list",
    "model_type": "must be a table",
    "string_too_short": "must not be empty",
    "string_pattern_mismatch": "is not in the right form",
}


@dataclass(frozen=True)
class Problem:
    location: Location
    reason: str


class BadConfiguration(Refusal):
    def __init__(self, problems: list[Problem], document: Any) -> None:
        lines = [f"  {key_name(p.location, document)}: {p.reason}" for p in problems[:30]]
        more = [f"  and {len(problems) - 30} more"] if len(problems) > 30 else []
        super().__init__("\n".join(["The configuration was refused, and nothing changed:", *lines, *more]))
        self.problems = problems


def checked_site(document: Any) -> Site:
    try:
        site = Site.model_validate(document)
    except ValidationError as error:
        raise BadConfiguration(problems_of(error), document) from None
    if problems := [*_mask_problems(site), *_link_problems(site), *_housekeeping_problems(site)]:
        raise BadConfiguration(problems, document)
    return site


def problems_of(error: ValidationError) -> list[Problem]:
    details = error.errors()
    # A list that lost a faulty item is then also "too short", which only confuses.
    inner = {detail["loc"][:-1] for detail in details}
    return [
        Problem(d["loc"], _reason(d)) for d in details if d["type"] != "too_short" or d["loc"] not in inner
    ]


def _reason(detail: ErrorDetails) -> str:
    if detail["input"] is None:
        return "is required"
    reason = _WORDS.get(detail["type"]) or detail["msg"].removeprefix("Value error, ")
    reason = reason.replace("Input should", "must").replace("Tuple should", "must")
    plain = detail["type"] not in ("value_error", "extra_forbidden") and isinstance(
        detail["input"], str | int | float
    )
    return f"{reason}, not {detail['input']!r}"[:300] if plain and detail["input"] != "" else reason


def item_name(item: Any) -> str | None:
    """What an item of a list is known by: a riser's number, a grating's name, a limit's tag."""
    names = (item.get(key) for key in ("number", "tag", "name")) if isinstance(item, dict) else ()
    return next((str(name) for name in names if name is not None), None)


def key_name(location: Location, document: Any) -> str:
    """Such as riser[1].fbg.main.gratings[L3].zero_nm."""
    text, node = "", document
    for step in location:
        if isinstance(step, int):
            node = node[step] if isinstance(node, list | tuple) and step < len(node) else None
            text += f"[{item_name(node) or f'item {step + 1}'}]"
        else:
            node = node.get(step) if isinstance(node, dict) else None
            text += f".{step}"
    return text.lstrip(".") or "file"


def _mask_problems(site: Site) -> Iterator[Problem]:
    for index, riser in enumerate(site.riser):
        for key, needs in NEEDS.items():
            try:
                compile_mask(getattr(riser, key).mask, needs)
            except Refusal as refusal:
                yield Problem(("riser", index, key, "mask"), str(refusal))


def _uses(riser: Riser) -> Iterator[tuple[Location, Source, str]]:
    yield ("imu", "source"), riser.imu.link, "NMEA"
    yield ("gyro", "source"), riser.gyro.link, "NMEA"
    if riser.fbg:
        yield ("fbg", "host"), riser.fbg.link, f"a {riser.fbg.protocol} interrogator"
        if riser.fbg.switch:
            yield ("fbg", "switch", "source"), riser.fbg.switch.link, "an optical switch"
    for index, supply in enumerate(riser.supply):
        yield ("supply", index, "source"), supply.link, "Modbus"


def _link_problems(site: Site) -> Iterator[Problem]:
    gps = {str(site.gps.link): site.gps.link} if site.gps else {}
    carries = dict.fromkeys(gps, "NMEA")
    for index, riser in enumerate(site.riser):
        # Risers take turns on the RDCT's ports, so only one riser's own speeds must agree.
        settings = dict(gps)
        for location, source, use in () if riser.retired else _uses(riser):
            other = settings.setdefault(str(source), source)
            reason = ""
            if carries.setdefault(str(source), use) != use:
                reason = f"{source} already carries {carries[str(source)]}"
            elif other != source:
                reason = f"{source} is also set to {other.baud} baud {other.framing}; a port has one speed"
            elif source.kind == "udp" and use != "NMEA":
                reason = "must be a serial port or tcp://host:port, since it is asked and answers"
            if reason:
                yield Problem(("riser", index, *location), reason)


def _housekeeping_problems(site: Site) -> Iterator[Problem]:
    known = catalogue(site, list(site.riser))
    for key in site.housekeeping.disabled:
        if key not in known:
            yield Problem(("housekeeping", "disabled"), f"'{key}' is not a housekeeping limit of this site")
