"""A model file: the line, its unit, and what to analyse. docs/design.md describes each key."""

from typing import Literal, Self

from pydantic import Field, StrictBool, model_validator

from analysis.design.line import Line, Section
from analysis.design.procedures import Procedure
from riser.model import Model, Number, Text, Whole, refuse_repeats
from riser.words import say

Standard = Literal["PPC-006", "PZ9-004"]


class Draft(Model):
    name: Text = Field(min_length=1)
    raos: str = Field(min_length=1)  # a file, named from the model's folder
    hang_off_m: tuple[Number, Number, Number]  # from the RAOs' origin: forward, to port and up
    hang_off_depth_m: Number | None = Field(None, ge=-60, le=200)  # at this draft
    roll_period_s: Number | None = Field(None, ge=4, le=60)
    draught: str | None = None
    phase: Literal["lead", "lag"] | None = None
    heading_zero: Literal["following", "head"] = "following"


class Offsets(Model):
    """By the mooring's state and the return period in years, without errors of position."""

    intact_100: Number = Field(ge=0)
    intact_1: Number = Field(ge=0)
    damaged_100: Number | None = Field(None, ge=0)
    damaged_1: Number | None = Field(None, ge=0)
    error: Number | None = Field(None, ge=0)


class Unit(Model):
    mooring: Literal["turret", "spread"]
    hull: Literal["ship", "semisubmersible"] = "ship"
    heading_deg: Number | None = Field(None, ge=0, le=360)
    heel_deg: Number | None = Field(None, gt=0, le=30)  # with a flooded compartment
    offset_m: Offsets
    draft: tuple[Draft, ...] = Field(min_length=1, max_length=10)

    @model_validator(mode="after")
    def _complete(self) -> Self:
        refuse_repeats(say("draft: name"), (draft.name for draft in self.draft))
        if self.mooring == "spread" and self.heading_deg is None:
            raise ValueError(say("{} needs {}", 'mooring = "spread"', "heading_deg"))
        return self

    def bow_deg(self, weather_from_deg: float) -> float:
        """On a turret it heads into the weather."""
        if self.mooring == "turret":
            return weather_from_deg
        assert self.heading_deg is not None  # a spread mooring has one
        return self.heading_deg


class Installation(Model):
    """The laying vessel."""

    draft: tuple[Draft, ...] = Field(min_length=1, max_length=10)
    winch: Section | None = None  # the wire that holds the line for its transfer to the unit


class Analysis(Model):
    standard: Standard = "PPC-006"
    tables: tuple[Whole | Literal["fatigue"], ...] = Field(default=(3,), min_length=1)
    procedure: Procedure = "maximum-response"
    segment_m: Number | None = Field(default=None, ge=0.5, le=100)
    irregular_check: StrictBool = False  # run the governing cases again, in irregular seas
    seeds: Whole = Field(default=5, ge=1, le=50)
    minutes: Number = Field(default=30.0, ge=2, le=180)  # of each irregular run
    swell_hs_m: Number = Field(default=4.5, gt=0, le=15)  # the most that GA-17 to GA-20 take
    buoyancy_loss: Number = Field(default=0.1, gt=0, lt=1)  # of the net uplift, over the service life


class Fatigue(Model):
    curve: Text = "D"
    environment: Literal["air", "cp", "free"] = "cp"
    scf: Number = Field(default=1.0, gt=0, le=100)
    thickness_mm: Number = Field(default=25.0, gt=0, le=500)
    # Its own, since a mesh that is good enough for extremes can miss most of the damage at touchdown.
    segment_m: Number | None = Field(default=None, ge=0.5, le=100)


class RiserModel(Line):
    name: Text = ""
    azimuth_deg: Number | None = Field(None, ge=0, le=360)
    contents_kg_m3: Number | None = Field(None, ge=0, le=3000)
    metocean: str | None = None  # a file, named from the model's folder
    unit: Unit | None = None
    installation: Installation | None = None
    analysis: Analysis = Analysis()
    fatigue: Fatigue = Fatigue()
