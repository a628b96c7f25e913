"""A tag's range limit."""

from itertools import pairwise
from typing import Literal, Self

from pydantic import (
    Field,
    field_validator,
    model_validator,
)

from riser import tags
from riser.errors import Refusal
from riser.model import Model, Number, Text, Whole
from riser.words import message_of, say

Level = Literal["LL", "L", "H", "HH"]
LEVELS: tuple[Level, ...] = ("LL", "L", "H", "HH")


class RangeLimit(Model):
    tag: str
    ll: Number | None = None
    l: Number | None = None  # noqa: E741
    h: Number | None = None
    hh: Number | None = None
    hysteresis: Number = Field(0.0, ge=0)
    on_delay_s: Whole = Field(0, ge=0, le=3600)
    disabled: tuple[Level, ...] = ()
    advice: Text = ""

    @field_validator("tag")
    @classmethod
    def _known_tag(cls, text: str) -> str:
        number, _ = tags.split_tag(text)  # whether it is this riser's is for the riser to check
        try:
            tags.tag_of(0 if number is None else number, text)
        except Refusal as refusal:
            raise ValueError(message_of(refusal)) from None
        return text.strip().upper()

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        rising = self.rising_thresholds
        if not rising:
            raise ValueError(say("needs at least one of ll, l, h and hh"))
        for (low, low_value), (high, high_value) in pairwise(rising.items()):
            if low_value >= high_value:
                raise ValueError(say("{} must be below {}", low.lower(), high.lower()))
        lows = [value for level, value in rising.items() if level[0] == "L"]
        highs = [value for level, value in rising.items() if level[0] == "H"]
        if lows and highs and self.hysteresis >= min(highs) - max(lows):
            raise ValueError(say("hysteresis must be less than the gap between the low and the high limit"))
        return self

    @property
    def tag_name(self) -> str:
        return tags.split_tag(self.tag)[1]

    @property
    def thresholds(self) -> dict[Level, float]:
        given = zip(LEVELS, (self.ll, self.l, self.h, self.hh), strict=True)
        return {level: value for level, value in given if value is not None}

    @property
    def rising_thresholds(self) -> dict[Level, float]:
        """Directions count on round the circle from the lowest level: 350, 10 becomes 350, 370."""
        given = self.thresholds
        if not given or not tags.TAGS[self.tag_name].circular:
            return given
        first = next(iter(given.values()))
        return {level: first + (value - first) % 360 for level, value in given.items()}
