"""Measured extremes against a design report's riser-top results, and limits proposed from those."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from riser import fast, tags
from riser.config import LoadCase, RangeLimit
from riser.samples import Block, Row
from riser.words import say

TAGS = ("EFFECTIVE_TENSION", "TOP_ANGLE", "BENDING_MOMENT")


@dataclass(frozen=True)
class Extreme:
    key: str  # in a load case
    tag: str
    highest: bool

    @property
    def label(self) -> str:
        return say("{}, {}", tags.TAGS[self.tag].label, say("highest") if self.highest else say("lowest"))

    def of(self, cases: Sequence[LoadCase], normal: bool | None = None) -> tuple[float, str] | None:
        """The governing value and its case: among normal cases, among the others, or among all."""
        found = [
            (getattr(case, self.key), case.name)
            for case in cases
            if getattr(case, self.key) is not None and normal in (None, case.condition == "normal")
        ]
        return max(found, default=None) if self.highest else min(found, default=None)

    def is_beyond(self, value: float, other: float) -> bool:
        return value > other if self.highest else value < other


EXTREMES = (
    Extreme("tension_max_kn", "EFFECTIVE_TENSION", highest=True),
    Extreme("tension_min_kn", "EFFECTIVE_TENSION", highest=False),
    Extreme("angle_max_deg", "TOP_ANGLE", highest=True),
    Extreme("angle_min_deg", "TOP_ANGLE", highest=False),
    Extreme("moment_max_knm", "BENDING_MOMENT", highest=True),
)


def proposed_limits(cases: Sequence[LoadCase]) -> list[RangeLimit]:
    """L and H from normal operation; LL and HH from the other cases, where those go further."""
    levels: dict[str, dict[str, float]] = {tag: {} for tag in TAGS}
    for extreme in EXTREMES:
        normal = extreme.of(cases, normal=True)
        other = extreme.of(cases, normal=False)
        first, second = ("h", "hh") if extreme.highest else ("l", "ll")
        if normal:
            levels[extreme.tag][first] = normal[0]
        if other and (not normal or extreme.is_beyond(other[0], normal[0])):
            levels[extreme.tag][second] = other[0]
    limits = []
    for tag, own in levels.items():
        if own:
            gap = own.get("h", own.get("hh", 0)) - own.get("l", own.get("ll", 0))
            limits.append(
                RangeLimit.model_validate({"tag": tag, "hysteresis": float(f"{abs(gap) / 50:.2g}"), **own})
            )
    return limits


def keep_extremes(found: dict[Extreme, tuple[int, Row]], block: Block) -> None:
    """Update each extreme's second, with the loads at that same second."""
    for extreme in EXTREMES:
        low, high = fast.extremes(block, extreme.tag)
        values = high if extreme.highest else low
        if np.isnan(values).all():
            continue
        row = int(np.nanargmax(values) if extreme.highest else np.nanargmin(values))
        if extreme not in found or extreme.is_beyond(values[row], found[extreme][1][extreme.tag]):
            loads = {tag: float(block[tag][row]) for tag in TAGS}
            found[extreme] = int(block.seconds[row]), loads | {extreme.tag: float(values[row])}
