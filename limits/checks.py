"""The catalogue of housekeeping limits that a site has."""

from functools import cache, lru_cache

from limits.housekeeping import Check
from riser import tags
from riser.config import Riser, Site
from riser.sources import Source
from riser.words import say

_KEPT = 16_384  # checks. A full riser asks for some eighty, each second

# A timeout has already counted its three samples, and three more must pass before the next one.
GPS = Check("GPS", "timeout", say("GPS time"), raise_after=1, clear_after=1)
DISK = Check("DISK", "low", say("Disk"), "medium", raise_after=1)
STORAGE = Check("STORAGE", "failing", say("Storage"), raise_after=1)
SOFTWARE = Check("SOFTWARE", "fault", say("Processing"), raise_after=1)

BATTERY_LOW = Check("TID", "battery_low", say("TID battery"), "medium", 1, 1)
BATTERY_HOT = Check("TID", "battery_hot", say("TID battery"), "high", 1, 1)
OPC_UA = Check("OPCUA", "failing", say("OPC UA server"), "high", 1, 1)

_LEVELS = {
    "timeout": say("timeout"),
    "frozen": say("frozen"),
    "faulty": say("faulty"),
    "lost": say("lost"),
    "broken": say("broken"),
    "out_of_range": say("out of range"),
    "too_few_pairs": say("too few pairs"),
    "no_temperature": say("no temperature"),
    "screened": say("screened"),
    "past_yield": say("past yield"),
    "damaged": say("damaged"),
    "shared": say("shared sensors"),
    "other_sdu": say("another SDU"),
    "other_heading": say("another SDU's heading"),
    "low": say("low space"),
    "failing": say("failing"),
    "fault": say("fault"),
    "battery_low": say("low charge"),
    "battery_hot": say("hot"),
    "mode": say("mode"),
    "step": say("time step"),
    "rollover": say("week rollover"),
    "overlap": say("overlap"),
    "ageing": say("ageing too fast"),
}
_UNITS = {
    "IMU": "IMU",
    "GYRO": say("gyro"),
    "INTERROGATOR": say("interrogator"),
    "SWITCH": say("optical switch"),
} | {f"{name}_SUPPLY": say("{} supply", label) for name, label in tags.SUPPLIES.items()}


def units(riser: Riser) -> dict[str, Source]:
    """Each unit of a riser that can time out, with the link that reaches it."""
    found = {"IMU": riser.imu.link, "GYRO": riser.gyro.link}
    if riser.fbg:
        found["INTERROGATOR"] = riser.fbg.link
        if riser.fbg.switch:
            found["SWITCH"] = riser.fbg.switch.link
    return found | {f"{supply.name}_SUPPLY": supply.link for supply in riser.supply}


def level_words(level: str) -> str:
    return _LEVELS.get(level, level)


def unit_label(unit: str) -> str:
    return _UNITS[unit]


def _of(riser: Riser, name: str, level: str, what: str, **options: int) -> Check:
    return _made(riser.number, riser.name, name, level, what, **options)


@lru_cache(maxsize=_KEPT)
def _made(number: int, riser: str, name: str, level: str, what: str, **options: int) -> Check:
    known = Riser.model_construct(number=number, name=riser)
    return Check(tags.full_tag(number, name), level, say("{}, {}", known.title, what), "high", **options)


def timeout(riser: Riser, unit: str) -> Check:
    return _of(riser, unit, "timeout", _UNITS[unit], raise_after=1, clear_after=1)


def link_timeout(source: Source) -> Check:
    return Check(f"LINK_{source}", "timeout", say("Link {}", source), raise_after=1, clear_after=1)


def frozen(riser: Riser, unit: str) -> Check:
    return _of(riser, unit, "frozen", _UNITS[unit], raise_after=1)


def grating(riser: Riser, loop: str, name: str) -> Check:
    return _of(riser, tags.wavelength_tag(loop, name), "faulty", _grating_words(loop, name))


@cache
def _grating_words(loop: str, name: str) -> str:
    return say("grating {}, {} loop", name, tags.LOOPS[loop])


def loop(riser: Riser, key: str, level: str) -> Check:
    return _of(riser, f"{key}_LOOP", level, say("{} loop", tags.LOOPS[key]))


def no_result(riser: Riser, level: str) -> Check:
    return _of(riser, "STRAIN", level, say("stress calculation"))


def past_yield(riser: Riser) -> Check:
    return _of(riser, "STRAIN", "past_yield", say("stress calculation"), raise_after=1)


def screened(riser: Riser, gauge: str) -> Check:
    return _screened(riser.number, riser.name, gauge, riser.screening.lasting_s)


@lru_cache(maxsize=_KEPT)
def _screened(number: int, riser: str, gauge: str, lasting_s: int) -> Check:
    known = Riser.model_construct(number=number, name=riser)
    subject = say("{}, {}", known.title, tags.TAGS[gauge].label)
    return Check(tags.full_tag(number, gauge), "screened", subject, "medium", lasting_s, lasting_s)


def supply(riser: Riser, name: str) -> Check:
    return _of(riser, f"{name}_SUPPLY", "out_of_range", _UNITS[f"{name}_SUPPLY"])


def shared_sensor(riser: Riser) -> Check:
    return Check(tags.full_tag(riser.number, "SDU"), "shared", riser.title, "medium", 1, 1)


def other_sdu(riser: Riser) -> Check:
    return Check(tags.full_tag(riser.number, "SDU"), "other_sdu", riser.title, "high", 1, 1)


def other_heading(riser: Riser) -> Check:
    return Check(tags.full_tag(riser.number, "SDU"), "other_heading", riser.title, "high")


def behind_links(site: Site, risers: list[Riser]) -> dict[Source, list[tuple[Riser, str] | None]]:
    """The (riser, unit) pairs behind each link; None stands for the GPS."""
    links: dict[Source, list[tuple[Riser, str] | None]] = {site.gps.link: [None]} if site.gps else {}
    for riser in risers:
        for unit, source in units(riser).items():
            links.setdefault(source, []).append((riser, unit))
    return links


def ageing(riser: Riser) -> Check:
    """Judged by the ledger, whether or not the riser is connected."""
    subject = say("{}, {}", riser.title, say("fatigue"))
    return Check(tags.full_tag(riser.number, "FATIGUE"), "ageing", subject, "medium", 1, 1)


def catalogue(site: Site, risers: list[Riser]) -> dict[str, Check]:
    checks = [GPS, DISK, STORAGE, SOFTWARE, BATTERY_LOW, BATTERY_HOT, OPC_UA]
    checks += [link_timeout(s) for s, behind in behind_links(site, risers).items() if len(behind) > 1]
    for riser in risers:
        checks += [timeout(riser, unit) for unit in units(riser)]
        checks += [frozen(riser, "IMU"), frozen(riser, "GYRO"), shared_sensor(riser)]
        checks += [other_sdu(riser), other_heading(riser)]
        checks += [supply(riser, monitor.name) for monitor in riser.supply]
        if riser.fatigue:
            checks += [ageing(riser)]
        if riser.pipe:
            checks += [past_yield(riser), *(screened(riser, gauge) for gauge in tags.GAUGES)]
        if riser.fbg:
            checks += [frozen(riser, "INTERROGATOR")]
            checks += [no_result(riser, "too_few_pairs"), no_result(riser, "no_temperature")]
            for key in riser.fbg.loops:
                checks += [loop(riser, key, "lost"), loop(riser, key, "broken")]
                checks += [grating(riser, key, name) for name in tags.GRATINGS]
    return {check.id: check for check in checks}
