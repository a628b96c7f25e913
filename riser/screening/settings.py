"""The thresholds of screening. docs/calculations.md says why each has its default."""

from pydantic import Field, StrictBool

from riser.model import Model, Number, Whole


class Screening(Model):
    enabled: StrictBool = True
    outvote_ue: Number = Field(default=150.0, gt=0)
    outvote_c: Number = Field(default=4.0, gt=0)
    scatter_factor: Number = Field(default=6.0, ge=2)
    frozen_s: Whole = Field(default=10, ge=3, le=100)
    frozen_ue: Number = Field(default=10.0, gt=0)
    frozen_c: Number = Field(default=1.0, gt=0)
    max_strain_ue: Number = Field(default=20_000.0, ge=1000)
    yield_mpa: Number = Field(default=450.0, gt=0)
    lasting_s: Whole = Field(default=10, ge=1, le=3600)
