"""Displacement RAOs in the marked-up text that OrcaFlex imports."""

import cmath
import math
import re
from collections.abc import Iterator

from acquisition.design.rao_grid import Grid, numbers_in, omega_of
from riser.errors import Refusal
from riser.sea import Raos
from riser.words import say

MARKER = re.compile(r"orcaflex\s+(displacement\s+)?rao\s+start", re.IGNORECASE)
_AXES = ("X", "Y", "Z", "RX", "RY", "RZ")
_FREQUENCIES = {"WP": "s", "WFH": "Hz", "WFR": "rad/s"}
# The choices that RRMS can read. The first of each is OrcaFlex's default.
_SIGNS = {
    "SurgePositive": ("forward", "aft"),
    "SwayPositive": ("port", "starboard"),
    "HeavePositive": ("up", "down"),
    "RollPositiveStarboard": ("down", "up"),
    "PitchPositiveBow": ("down", "up"),
    "YawPositiveBow": ("port", "starboard"),
}
_CHOICES = _SIGNS | {
    "RAOResponseUnits": ("degrees", "radians"),
    "RAOWaveUnit": ("amplitude",),
    "RAOPhaseConvention": ("lags", "leads"),
    "RAOPhaseUnitsConvention": ("degrees", "radians"),
    "RAOPhaseRelativeToConvention": ("crest", "trough"),
    "DirectionsConvention": ("anticlockwise",),
    "LengthUnits": ("m",),
}


def read_orcaflex(text: str, file: str, draught: str | None) -> Raos:
    stated = _conventions(text, file)
    chosen = {key: choices[0] for key, choices in _CHOICES.items()} | stated
    grids = _grids(text, file, chosen)
    if draught is None and len(grids) == 1:
        draught = next(iter(grids))
    if draught not in grids:
        raise Refusal(say("Choose one of the draughts in {}: {}.", file, ", ".join(grids) or "–"))
    listed = ", ".join(f"{key} = {value}" for key, value in chosen.items())
    read = say("OrcaFlex text, with its defaults for what the file does not state: {}.", listed)
    return grids[draught].raos([read])


def _marked_lines(text: str) -> Iterator[tuple[int, str]]:
    """The filled lines between a displacement RAO's start and end markers, with their numbers."""
    inside = False
    for number, line in enumerate(text.split("\n"), start=1):
        if "ORCAFLEX" in line.upper() and re.search(r"\b(start|end)\b", line, re.IGNORECASE):
            inside = bool(MARKER.search(line))
        elif inside and line.strip():
            yield number, line


def _grids(text: str, file: str, chosen: dict[str, str]) -> dict[str, Grid]:
    """By draught."""
    grids: dict[str, Grid] = {}
    name = ""
    heading_deg = None
    header: list[str] = []
    for number, line in _marked_lines(text):
        where = say("{}, row {}", file, number)
        words = line.upper().split()
        if words[0] in ("DRAUGHT", "DRAFT"):
            name = " ".join(line.split()[1:]).strip('"')
        elif words[0] == "DIRECTION":
            heading_deg = numbers_in(" ".join(words[1:]), where, 1)[0]
        elif set(words) & _FREQUENCIES.keys():
            header = words
        elif heading_deg is None or not header:
            raise Refusal(
                say("{}: {}.", where, say("a Direction line and a header must come before the numbers"))
            )
        else:
            row = dict(zip(header, numbers_in(line, where, len(header)), strict=True))
            omega = next(omega_of(row[key], unit) for key, unit in _FREQUENCIES.items() if key in row)
            for motion, axis in enumerate(_AXES):
                if f"{axis}A" in row and f"{axis}P" in row:
                    value = _value(row[f"{axis}A"], row[f"{axis}P"], motion, chosen)
                    grids.setdefault(name, Grid(file)).put(where, heading_deg, omega, motion, value)
    return grids


def _conventions(text: str, file: str) -> dict[str, str]:
    stated = {}
    for key, choices in _CHOICES.items():
        if found := re.search(rf"^\s*{key}\s*[=:]\s*(.*?)\s*$", text, re.IGNORECASE | re.MULTILINE):
            stated[key] = found[1].strip('"').lower()
            if stated[key] not in choices:
                raise Refusal(say("{}: {} must be one of {}.", file, key, ", ".join(choices)))
    return stated


def _value(amplitude: float, phase: float, motion: int, chosen: dict[str, str]) -> complex:
    if motion >= 3 and chosen["RAOResponseUnits"] == "degrees":
        amplitude = math.radians(amplitude)
    if chosen["RAOPhaseUnitsConvention"] == "degrees":
        phase = math.radians(phase)
    if chosen["RAOPhaseConvention"] == "lags":
        phase = -phase
    if chosen["RAOPhaseRelativeToConvention"] == "trough":
        phase += math.pi
    key = list(_SIGNS)[motion]
    return cmath.rect(amplitude if chosen[key] == _SIGNS[key][0] else -amplitude, phase)
