"""The riser as designed, and its design report's results."""

from typing import Annotated, Literal, Self

from pydantic import (
    Field,
    StringConstraints,
    model_validator,
)

from riser.model import Model, Number
from riser.words import say


class Design(Model):
    """The riser as designed: a steel catenary or, with the three buoyancy keys, a lazy wave."""

    height_m: Number = Field(gt=0, le=6000)  # of the hang-off above the touchdown point
    top_angle_deg: Number = Field(gt=0, lt=90)
    wet_weight_kg_m: Number = Field(gt=0)
    buoyant_weight_kg_m: Number | None = None
    upper_length_m: Number | None = Field(None, gt=0)
    buoyant_length_m: Number | None = Field(None, gt=0)
    slope_deg: Number = Field(0.0, ge=-30, le=30)
    box_length_m: Number | None = Field(None, gt=0)  # the touchdown target, centred on the design point
    box_width_m: Number | None = Field(None, gt=0)
    gauge_arc_m: Number = Field(0.0, ge=0)  # along the riser, from the hang-off to the strain gauges

    @model_validator(mode="after")
    def _whole(self) -> Self:
        buoyancy = (self.buoyant_weight_kg_m, self.upper_length_m, self.buoyant_length_m)
        if 0 < buoyancy.count(None) < len(buoyancy):
            raise ValueError(
                say("a lazy wave needs all of the buoyant weight, the upper length and the buoyant length")
            )
        return self


class LoadCase(Model):
    """A design report's riser-top results. Tensions are effective tensions."""

    name: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
    condition: Literal["normal", "extreme", "abnormal"]
    tension_min_kn: Number | None = None
    tension_max_kn: Number | None = None
    angle_min_deg: Number | None = Field(None, ge=0, le=90)  # from the vertical
    angle_max_deg: Number | None = Field(None, ge=0, le=90)
    moment_max_knm: Number | None = Field(None, ge=0)

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        for low, high in (
            (self.tension_min_kn, self.tension_max_kn),
            (self.angle_min_deg, self.angle_max_deg),
        ):
            if low is not None and high is not None and low > high:
                raise ValueError(say("a minimum is above its maximum"))
        return self
