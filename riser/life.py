"""What a riser's fatigue life is judged by: its design basis and its hot spots."""

from datetime import UTC, date, datetime
from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, field_validator, model_validator

from riser import tags
from riser.errors import Refusal
from riser.model import Model, Number, refuse_repeats
from riser.words import message_of, say

Period = Annotated[Number, Field(gt=0, le=86_400)]
Gain = Annotated[Number, Field(ge=0)]
TransferTable = tuple[tuple[Period, Gain], ...]  # period in s, and MPa for each unit of the tag


class FatigueBasis(Model):
    installed: date = Field(ge=date(1970, 1, 1))
    design_life_years: Number = Field(gt=0, le=200)
    dff: Number = Field(10.0, ge=1, le=100)  # design fatigue factor
    visit_every_days: Number | None = Field(None, ge=1, le=3660)

    @property
    def installed_s(self) -> float:
        return datetime.combine(self.installed, datetime.min.time(), UTC).timestamp()


class HotSpot(Model):
    """At the gauges or, with a tag and a transfer table, anywhere else."""

    name: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=60)]
    curve: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=100)] = "D"
    environment: Literal["air", "cp", "free"] = "cp"
    scf: Number = Field(1.0, gt=0, le=100)
    thickness_mm: Number | None = Field(None, gt=0, le=500)
    tag: str | None = None
    transfer: TransferTable | None = Field(None, min_length=1, max_length=500)

    @field_validator("tag")
    @classmethod
    def _known_tag(cls, text: str | None) -> str | None:
        if text is None:
            return None
        riser, _ = tags.split_tag(text)
        try:
            return tags.tag_of(0 if riser is None else riser, text).name
        except Refusal as refusal:
            raise ValueError(message_of(refusal)) from None

    @field_validator("transfer")
    @classmethod
    def _by_period(cls, table: TransferTable | None) -> TransferTable | None:
        if table is None:
            return None
        refuse_repeats(say("period"), (f"{period_s:g}" for period_s, _ in table))
        return tuple(sorted(table))

    @model_validator(mode="after")
    def _tag_goes_with_transfer(self) -> Self:
        if (self.tag is None) != (self.transfer is None):
            raise ValueError(say("needs both tag and transfer, or neither"))
        return self

    @property
    def inferred(self) -> bool:
        return self.transfer is not None
