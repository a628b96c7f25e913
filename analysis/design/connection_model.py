"""The file of a vertical connection (PZ9-001). Places are from the flange: towards the pipe, and up."""

import math
from typing import Self

from pydantic import Field, model_validator

from analysis.design.line import GRAVITY_M_S2, Section
from riser.model import Model, Number, Text
from riser.words import say


class Pipe(Section):
    """Full of seawater, with the bending stiffness of a flooded annulus after slip."""

    length_m: Number = 1.0  # not used: as much is modelled as can leave the seabed
    ei_knm2: Number = Field(gt=0)
    min_bend_radius_m: Number = Field(ge=0.2, le=50)  # for installation

    @model_validator(mode="after")
    def _sinks(self) -> Self:
        if self.floats:
            raise ValueError(say("it floats. mass_kg_m is its mass in air, with its contents"))
        return self

    @property
    def wet_kn_m(self) -> float:
        return self.wet_kg_m * GRAVITY_M_S2 / 1000

    @property
    def bending_length_m(self) -> float:
        """Over which its weight bends it."""
        return float((self.ei_knm2 / self.wet_kn_m) ** (1 / 3))


class Module(Model):
    """The vertical connection module, the MCV."""

    wet_weight_kn: Number = Field(gt=0, le=1000)
    flange_height_m: Number = Field(ge=0.8, le=15)  # nominal, above the seabed
    flange_angle_deg: Number = Field(ge=0, le=90)  # of the pipe as it leaves, from straight down
    lifting_point_m: tuple[Number, Number]
    centre_of_gravity_m: tuple[Number, Number]

    @model_validator(mode="after")
    def _hangs_upright(self) -> Self:
        if max(map(abs, (*self.lifting_point_m, *self.centre_of_gravity_m))) > 15:
            raise ValueError(say("lifting_point_m and centre_of_gravity_m must be in metres from the flange"))
        if self.lifting_point_m[1] <= self.centre_of_gravity_m[1]:
            raise ValueError(say("the lifting point must be above the centre of gravity"))
        return self


class Connector(Model):
    """With its adapter, taken as rigid."""

    length_m: Number = Field(ge=0.1, le=6)
    wet_weight_kn: Number = Field(ge=0, le=200)


class Restrictor(Model):
    length_m: Number = Field(ge=0.3, le=15)
    wet_weight_kn: Number = Field(ge=0, le=200)
    locking_radius_m: Number = Field(ge=0.3, le=50)
    locked_ei_knm2: Number = Field(gt=0, le=1e6)
    allowable_moment_knm: Number = Field(gt=0)

    @property
    def coverage_deg(self) -> float:
        return math.degrees(self.length_m / self.locking_radius_m)


class Connection(Model):
    name: Text = ""
    depth_m: Number = Field(ge=30, le=4000)
    seabed_kn_m3: Number = Field(100.0, ge=5, le=10_000)
    bottom_tension_kn: Number = Field(0.0, ge=0, le=100)
    pipe: Pipe
    module: Module
    connector: Connector
    restrictor: Restrictor | None = None
    # Each is searched for unless it is given.
    d1_m: Number | None = Field(None, ge=3, le=40)
    d2_m: Number | None = Field(None, ge=0.5, le=9.9)
    sling_m: Number | None = Field(None, ge=2, le=5)
