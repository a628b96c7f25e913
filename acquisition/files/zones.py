"""The time zone that a table states, outside its time cells."""

import re
from collections.abc import Sequence

from acquisition.files.columns import key_of
from acquisition.files.reading import Doubt
from acquisition.files.times import GPS, TAI, fixed_offset_s
from riser.words import say

_OFFSET = r"(?:UTC|GMT)\s*[+−-]\s*[0-9]{1,2}(?::?[0-9]{2})?"
_BARE_OFFSET = r"(?<![0-9])[+−-][0-9]{1,2}:[0-9]{2}|(?<=[\s(\[])[+−-][0-9]{1,4}\b"
_NAMED = (
    r"\b(?!GMT|TEXT|TEST|UNIT|LAST|GPST|[DTU]T\b)[A-Z]{1,3}T\b"
    r"|\b(?:AMERICA|EUROPE|AFRICA|ASIA|AUSTRALIA|ATLANTIC)/"
)
_LOCAL_IN_TITLE = (
    r"LOCAL_TIME|TIMES?_(?:ARE_|IN_)?LOCAL|HORA(?:RIO)?S?_(?:LOCA|DE_BRASILIA)|(?:^|_)BRS?T(?:_|$)"
)
_GPS_TIME = r"(?:^|_)GPS(?:T|TIME)?(?:_|$)"
_GPS_IN_TITLE = r"(?:^|_)(?:GPST|GPS_TIME|TIME_(?:SYSTEM|SCALE)_GPS)(?:_|$)"
_OWN_ZONE = r"[0-9]:[0-9.,]+ ?(?:Z|UTC|GMT|[+−-][0-9:]+)$|^[0-9]{9}"


def stated_zone(beside: str, titles: Sequence[str], first_time: str, name: str) -> str:
    """`beside` is what the time's heading, its unit and a zone column say. "" means UTC."""
    text = beside.upper()
    offsets = re.findall(f"{_OFFSET}|{_BARE_OFFSET}", text)
    seconds = {fixed_offset_s(offset) for offset in offsets}
    if len(seconds) == 1 and None not in seconds:
        return str(offsets[0])
    if re.search(_GPS_TIME, key_of(text)) and not re.search("UTC|GMT", text) and not offsets:
        return GPS
    if TAI in key_of(text).split("_"):
        return TAI
    if offsets or re.search(_NAMED, text) or {"LOCAL", "BRT", "BRASILIA"} & set(key_of(text).split("_")):
        raise _doubt(name, beside)
    if not re.search("UTC|GMT", text) and not re.search(_OWN_ZONE, first_time.upper()):
        _ask_about_titles(titles, name)
    return ""


def _ask_about_titles(titles: Sequence[str], name: str) -> None:
    """A title may be about something else, such as when the file was made, so its zone is not just taken."""
    for title in titles:
        shifted = any(fixed_offset_s(offset) != 0 for offset in re.findall(_OFFSET, title.upper()))
        if re.search(_GPS_IN_TITLE, key_of(title)) and "UTC" not in title.upper():
            raise Doubt(
                say(
                    "{}: its times may be GPS time ({}). Give their zone (--zone GPS or UTC).",
                    name,
                    title[:80],
                ),
                "zone",
            )
        if shifted or re.search(_LOCAL_IN_TITLE, key_of(title)):
            raise _doubt(name, title)


def _doubt(name: str, sign: str) -> Doubt:
    return Doubt(
        say("{}: its times may be local ({}). Give their zone (--zone -03:00).", name, sign.strip()[:80]),
        "zone",
    )
