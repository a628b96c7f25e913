"""What a table's headings mean: which tag, in which unit."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from riser import labels, tags
from riser.errors import Refusal
from riser.words import say

TIME = "time"
QUALITY, TAG, VALUE = "quality", "tag", "value"  # the last two in a table that has a row for each value
ROLES = (TIME, QUALITY, TAG, VALUE)
_TIME_WORDS = {
    "TIME",
    "DATE",
    "DATETIME",
    "TIMESTAMP",
    "UTC",
    "EPOCH",
    "DATA",
    "HORA",
    "HORARIO",
    "DATAHORA",
    "TEMPO",
}
_TIME_EXTRAS = {
    "GPS",
    "GMT",
    "LOCAL",
    "BRT",
    "UNIX",
    "STAMP",
    "AND",
    "E",
    "S",
    "MS",
    "ISO",
    "EXCEL",
    "SERIAL",
}
_LBF_KN = 4.4482216152605e-3

# For each of our units, the others that a file may state: ours = theirs × scale + offset.
_SPELLINGS: dict[str, dict[str, float | tuple[float, float]]] = {
    "deg": {
        "deg degs degree degrees ° graus grau": 1.0,
        "rad radian radians": 180 / math.pi,
        "mrad": 0.18 / math.pi,
    },
    "nm": {"nm": 1.0, "pm": 1e-3, "um": 1e3},
    "µε": {
        "uε ue ustrain microstrain microstrains um/m ueps microε": 1.0,
        "strain ε m/m mm/mm": 1e6,
        "mε mm/m millistrain": 1e3,
        "%": 1e4,
    },
    "°C": {
        "°c c degc degreesc celsius": 1.0,
        "°f f degf fahrenheit": (5 / 9, -160 / 9),
        "k kelvin": (1.0, -273.15),
    },
    "MPa": {
        "mpa n/mm2": 1.0,
        "pa pascal pascals": 1e-6,
        "kpa": 1e-3,
        "gpa": 1e3,
        "psi": 6.894757293168e-3,
        "ksi": 6.894757293168,
    },
    "kN": {
        "kn kilonewton kilonewtons": 1.0,
        "n newton newtons": 1e-3,
        "mn": 1e3,
        "tf": 9.80665,
        "kgf": 9.80665e-3,
        "lbf pounds": _LBF_KN,
        "kip kips": 1e3 * _LBF_KN,
    },
    "kN·m": {"knm": 1.0, "nm": 1e-3, "mnm": 1e3, "tfm": 9.80665},
    "V": {"v volt volts": 1.0, "mv": 1e-3},
    "A": {"a amp amps amperes": 1.0, "ma": 1e-3},
}
_UNITS: dict[str, dict[str, tuple[float, float]]] = {
    unit: {
        spelling: factor if isinstance(factor, tuple) else (factor, 0.0)
        for spellings, factor in table.items()
        for spelling in spellings.split()
    }
    for unit, table in _SPELLINGS.items()
}


@dataclass(frozen=True)
class Heading:
    text: str
    meaning: str = ""  # a tag's name, one of ROLES, or nothing
    riser: int | None = None
    unit: str = ""
    mapped: bool = False  # by the user
    unit_is_chosen: bool = False  # by the user, whatever the file says

    @property
    def is_tag(self) -> bool:
        return self.meaning in tags.TAGS


@lru_cache(maxsize=4096)
def key_of(text: str) -> str:
    """A heading with its case, accents and punctuation set aside."""
    bare = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return re.sub(r"[\W_]+", "_", bare).strip("_").upper()


def split_unit(text: str) -> tuple[str, str]:
    match = re.fullmatch(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]", text.strip(), re.DOTALL)
    if not match or match[2].strip().isdigit():  # "Strain(1)" is a logger's array
        return text.strip(), ""
    return match[1], match[2].strip()


def heading(text: str, mapping: Mapping[str, str]) -> Heading:
    name, unit = split_unit(text)
    by_key = {key_of(column): target for column, target in mapping.items()}
    target = by_key.get(key_of(text), by_key.get(key_of(name)))
    if target is not None:
        return _mapped_heading(text, target)
    if key_of(unit) in ("QUALITY", "QUALIDADE", "STATUS"):  # about the tag, and not its value
        return Heading(text)
    riser, key = tags.split_tag(key_of(name))
    if key in tags.TAGS:
        return Heading(text, key, riser, unit)
    if labelled := _labelled(name, unit):
        return Heading(text, labelled[0], None, labelled[1])
    stem, _, suffix = key.rpartition("_")
    if stem in tags.TAGS and not unit and suffix.lower() in _UNITS[tags.TAGS[stem].unit]:
        return Heading(text, stem, riser, suffix)
    if stem in tags.TAGS and suffix in ("VALUE", "PV"):  # a historian's, beside .Quality
        return Heading(text, stem, riser, unit)
    words = {word for word in key.split("_") if not word.isdigit()}
    is_time = words & _TIME_WORDS and words <= _TIME_WORDS | _TIME_EXTRAS
    return Heading(text, TIME if is_time else "", riser, unit)


def _mapped_heading(text: str, target: str) -> Heading:
    """`target` is what the user says that the column holds, perhaps with its unit."""
    name, unit = split_unit(text)
    meaning, stated = split_unit(target)
    meaning = meaning.lower() if meaning.lower() in ROLES else tags.split_tag(meaning)[1]
    words = re.split(r"[\s_]+", name)
    # "Hoop strain" names the quantity, not its unit.
    if not unit and len(words) > 1 and words[-1].lower() != "strain" and is_unit_of(meaning, words[-1]):
        unit = words[-1]
    return Heading(text, meaning, None, stated or unit, mapped=True, unit_is_chosen=bool(stated))


def _labelled(name: str, unit: str) -> tuple[str, str] | None:
    """The tag and unit of a heading that RRMS itself would show, such as "Tração axial, tf"."""
    by_key = _tags_by_label()
    if key_of(name) in by_key:
        return by_key[key_of(name)], unit
    label, _, stated = name.rpartition(",")
    if not unit and key_of(label) in by_key and is_unit(stated):
        return by_key[key_of(label)], stated.strip()
    return None


@lru_cache(maxsize=1)
def _tags_by_label() -> dict[str, str]:
    return {key_of(label): name for label, name in labels.tags_by_label().items()}


def check_mapping(mapping: Mapping[str, str]) -> None:
    for target in mapping.values():
        name, _ = split_unit(target)
        if name and name.lower() not in ROLES:
            riser, _ = tags.split_tag(name)
            tags.tag_of(0 if riser is None else riser, name)  # which refuses an unknown one


def is_unit_of(tag: str, text: str) -> bool:
    return tag in tags.TAGS and _spelt(text) in _UNITS[tags.TAGS[tag].unit]


def is_unit(text: str) -> bool:
    return any(_spelt(text) in spellings for spellings in _UNITS.values())


@lru_cache(maxsize=1024)
def _spelt(stated: str) -> str:
    spelt = unicodedata.normalize(
        "NFKC", stated.replace("º", "°").replace("Â", "").replace("Îµ", "ε")
    ).lower()
    return re.sub(r"[\s·⋅.*_\[\]()-]", "", spelt.replace("μ", "u").replace("u?", "uε"))  # cp1252 has no ε


def conversion(ours: str, stated: str, where: str) -> tuple[float, float]:
    """Return the scale and offset from a stated unit to ours."""
    if not (spelt := _spelt(stated)):
        return 1.0, 0.0
    if spelt not in _UNITS[ours]:
        raise Refusal(say("{} is in '{}', which cannot be converted to {}.", where, stated, ours))
    return _UNITS[ours][spelt]
