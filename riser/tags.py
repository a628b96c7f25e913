"""Every tag's name, label and unit."""

import re
from dataclasses import dataclass
from functools import lru_cache

from riser import habits
from riser.errors import Refusal
from riser.words import figure, say

_DEG = say("deg")
PAIRS = range(1, 9)
THERMOMETERS = range(1, 5)
GRATINGS = (*(f"L{i}" for i in PAIRS), *(f"H{i}" for i in PAIRS), *(f"T{i}" for i in THERMOMETERS))
LOOPS = {"MAIN": say("main"), "REDT": say("redundant")}
SUPPLIES = {"IMU": "IMU", "GYRO": say("Gyro"), "STR": say("Strain unit"), "RDCT": "RDCT"}


@dataclass(frozen=True)
class Tag:
    name: str
    label: str
    unit: str
    decimals: int  # on screens; files carry more
    circular: bool = False

    def text(self, value: float) -> str:
        return figure(value, f"z.{self.decimals}f")

    def with_unit(self, value: float) -> str:
        return say("{} {}", self.text(value), self.unit)


@dataclass(frozen=True)
class Shown:
    """A tag in the unit that the reader asked for. Its methods take values in the tag's own unit."""

    unit: str
    scale: float
    decimals: int

    def text(self, value: float) -> str:
        return figure(value * self.scale, f"z.{self.decimals}f")

    def with_unit(self, value: float) -> str:
        return say("{} {}", self.text(value), self.unit)


def shown(name: str) -> Shown:
    tag = TAGS[name]
    if habits.in_use().tonnes and tag.unit in habits.TONNE_UNITS:
        return Shown(habits.TONNE_UNITS[tag.unit], 1 / habits.KN_PER_TF, tag.decimals + 1)
    return Shown(tag.unit, 1.0, tag.decimals)


def wavelength_tag(loop: str, grating: str) -> str:
    return f"{loop}_WAVELENGTH_{grating}"


def calibrated_tag(grating: str) -> str:
    return {"L": "LONG_STRAIN_", "H": "HOOP_STRAIN_", "T": "TEMPERATURE_"}[grating[0]] + grating[1:]


def supply_tags(supply: str) -> tuple[str, str]:
    return f"{supply}_SUPPLY_VOLTAGE", f"{supply}_SUPPLY_CURRENT"


GAUGES = tuple(calibrated_tag(grating) for grating in GRATINGS)
ATTITUDE = (
    Tag("IMU_ROLL", say("IMU roll"), _DEG, 2),
    Tag("IMU_PITCH", say("IMU pitch"), _DEG, 2),
    Tag("GYRO_HEADING", say("Gyro heading"), _DEG, 1, circular=True),
)
ANGLES = (
    Tag("MISALIGNMENT", say("Misalignment"), _DEG, 1, circular=True),
    Tag("TOP_YAW", say("Top yaw"), _DEG, 1, circular=True),
    Tag("TOP_PITCH", say("Top pitch"), _DEG, 2),
    Tag("TOP_ROLL", say("Top roll"), _DEG, 2),
    Tag("TOP_ANGLE", say("Top angle"), _DEG, 2),
)
WAVELENGTHS = {
    loop: tuple(Tag(wavelength_tag(loop, g), say("Wavelength {}, {}", g, word), "nm", 4) for g in GRATINGS)
    for loop, word in LOOPS.items()
}
LONG_STRAINS = tuple(Tag(f"LONG_STRAIN_{i}", say("Longitudinal strain {}", i), "µε", 1) for i in PAIRS)
HOOP_STRAINS = tuple(Tag(f"HOOP_STRAIN_{i}", say("Hoop strain {}", i), "µε", 1) for i in PAIRS)
TEMPERATURES = tuple(Tag(f"TEMPERATURE_{i}", say("Temperature {}", i), "°C", 1) for i in THERMOMETERS)
LOADS = (
    Tag("AXIAL_STRESS", say("Axial stress"), "MPa", 1),
    Tag("MAX_BENDING_STRESS", say("Bending stress"), "MPa", 1),
    Tag("HOOP_STRESS", say("Hoop stress"), "MPa", 1),
    Tag("BENDING_DIR", say("Bending direction"), _DEG, 0, circular=True),
    Tag("AXIAL_TENSION", say("Axial tension"), "kN", 0),
    Tag("EFFECTIVE_TENSION", say("Effective tension"), "kN", 0),
    Tag("BENDING_MOMENT", say("Bending moment"), "kN·m", 1),
)
SUPPLY_READINGS = {
    name: (
        Tag(supply_tags(name)[0], say("{} supply voltage", label), "V", 2),
        Tag(supply_tags(name)[1], say("{} supply current", label), "A", 2),
    )
    for name, label in SUPPLIES.items()
}

TAGS = {
    tag.name: tag
    for group in (
        ATTITUDE,
        *WAVELENGTHS.values(),
        ANGLES,
        LONG_STRAINS,
        HOOP_STRAINS,
        TEMPERATURES,
        LOADS,
        *SUPPLY_READINGS.values(),
    )
    for tag in group
}

# Stored beside the tags, to say where each sample came from.
TIME_SOURCE = "TIME_SOURCE"
CONFIG_VERSION = "CONFIG_VERSION"
ANGLES_VERSION = "ANGLES_VERSION"  # an import can add one sensor's readings under a later version
ORIGIN = "ORIGIN"  # riser.samples.Origin
IMPORT = "IMPORT"  # the last import that changed the sample
REDUNDANT_GRATINGS = "REDUNDANT_GRATINGS"  # bit i: GRATINGS[i] was served by the redundant loop
SCREENED = "SCREENED"  # the readings that were left out of the results, and why: riser.screening.marks
SILENT_GAUGES = "SILENT_GAUGES"  # bit i: GRATINGS[i] gave no reading, while others did
UNCHECKED = "UNCHECKED"  # 1 where too few gauges agreed to vote on the others
SCREENING_STAMPS = (SCREENED, SILENT_GAUGES, UNCHECKED)
STAMPS = (TIME_SOURCE, CONFIG_VERSION, ANGLES_VERSION, ORIGIN, IMPORT, REDUNDANT_GRATINGS, *SCREENING_STAMPS)


def full_tag(riser: int, name: str) -> str:
    return f"RIG_{riser}_{name}"


@lru_cache(maxsize=4096)
def split_tag(text: str) -> tuple[int | None, str]:
    """Return the riser's number, where the text has one, and the rest in capitals."""
    text = text.strip().upper()
    match = re.fullmatch(r"RIG_([0-9]{1,9})_(.+)", text)
    return (int(match[1]), match[2]) if match else (None, text)


def tag_of(riser: int, text: str) -> Tag:
    """Look up a tag as a user typed it."""
    number, name = split_tag(text)
    if number not in (None, riser):
        raise Refusal(say("{} belongs to riser {}, not to riser {}.", text, number, riser))
    if name not in TAGS:
        from difflib import get_close_matches

        near = get_close_matches(name, TAGS, n=1)
        raise Refusal(
            say("There is no tag '{}'. Did you mean {}?", text, near[0])
            if near
            else say("There is no tag '{}'.", text)
        )
    return TAGS[name]


def redundant_gratings(bits: float) -> list[str]:
    return [g for i, g in enumerate(GRATINGS) if bits > 0 and int(bits) >> i & 1]


def served_by_redundant(bits: float) -> set[str]:
    """The tags that rest on the redundant loop: its gratings' own, and every load."""
    gratings = redundant_gratings(bits)
    return {*map(calibrated_tag, gratings), *(tag.name for tag in LOADS)} if gratings else set()
