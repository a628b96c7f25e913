"""The pipe, the gratings on it and their interrogator."""

import math
from itertools import pairwise
from typing import Annotated, Self

from pydantic import (
    Field,
    StringConstraints,
    ValidationInfo,
    field_validator,
    model_validator,
)

from riser import tags
from riser.config.links import Switch
from riser.makes import makes
from riser.model import Interval, Model, Number, Whole, refuse_repeats
from riser.sources import Source
from riser.words import say


class Pipe(Model):
    # The bounds are wide; they are here to catch a value in the wrong unit.
    outer_diameter_mm: Number = Field(ge=25, le=3000)
    wall_mm: Number = Field(ge=2)
    youngs_modulus_gpa: Number = Field(ge=10, le=1000)
    poisson: Number = Field(ge=0, lt=0.5)
    thermal_expansion_per_c: Number = Field(ge=0, le=1e-4)
    reference_temperature_c: Number = Field(ge=-50, le=200)

    @field_validator("wall_mm")
    @classmethod
    def _leaves_a_bore(cls, wall_mm: float, info: ValidationInfo) -> float:
        if 2 * wall_mm >= info.data.get("outer_diameter_mm", math.inf):
            raise ValueError(say("must be less than half the outer diameter"))
        return wall_mm

    @property
    def bore_mm(self) -> float:
        return self.outer_diameter_mm - 2 * self.wall_mm

    @property
    def steel_area_mm2(self) -> float:
        return math.pi * (self.outer_diameter_mm * self.wall_mm - self.wall_mm**2)

    @property
    def section_modulus_mm3(self) -> float:
        inertia_mm4 = math.pi / 64 * (self.outer_diameter_mm**4 - self.bore_mm**4)
        return 2 * inertia_mm4 / self.outer_diameter_mm


class Grating(Model):
    name: str
    zero_nm: Number = Field(ge=1200, le=1700)
    window_nm: Interval
    gauge_factor: Number | None = Field(None, ge=0.1, le=10)
    thermal_ue_per_c: Number | None = Field(None, ge=-100, le=100)
    polynomial_c: tuple[Number, ...] | None = Field(None, min_length=2, max_length=8)

    @field_validator("name")
    @classmethod
    def _known_name(cls, name: str) -> str:
        if name.strip().upper() not in tags.GRATINGS:
            raise ValueError(say("'{}' is not one of L1 to L8, H1 to H8 and T1 to T4", name))
        return name.strip().upper()

    @model_validator(mode="after")
    def _complete(self) -> Self:
        thermometer = self.name.startswith("T")
        for key in ("gauge_factor", "thermal_ue_per_c", "polynomial_c"):
            needed = thermometer if key == "polynomial_c" else not thermometer
            given = getattr(self, key) is not None
            if needed and not given:
                raise ValueError(say("{} needs {}", self.name, key))
            if given and not needed:
                raise ValueError(say("{} takes no {}", self.name, key))
        # The zero may lie just outside the window of a grating that is never unloaded.
        if not self.window_nm[0] - 5 <= self.zero_nm <= self.window_nm[1] + 5:
            raise ValueError(say("zero_nm of {} is more than 5 nm outside its window_nm", self.name))
        return self


class Loop(Model):
    channels: tuple[Annotated[Whole, Field(ge=1, le=16)], ...] = Field(min_length=1, max_length=2)
    gratings: tuple[Grating, ...]  # in their order along the fibre, from branch A

    @field_validator("gratings")
    @classmethod
    def _one_window_each(cls, gratings: tuple[Grating, ...]) -> tuple[Grating, ...]:
        names = [grating.name for grating in gratings]
        refuse_repeats("grating", names)
        if absent := [name for name in tags.GRATINGS if name not in names]:
            raise ValueError(say("lacks {}", ", ".join(absent)))
        for low, high in pairwise(sorted(gratings, key=lambda grating: grating.window_nm)):
            if high.window_nm[0] < low.window_nm[1]:
                raise ValueError(say("window_nm of {} and {} overlap", low.name, high.name))
        return gratings

    def __getitem__(self, name: str) -> Grating:
        return next(grating for grating in self.gratings if grating.name == name)


class Fbg(Model):
    protocol: str = "hyperion"
    host: Annotated[str, StringConstraints(strip_whitespace=True, pattern="^[A-Za-z0-9._:-]+$")]
    port: Whole | None = Field(None, ge=1, le=65535)
    disabled_pairs: tuple[Annotated[Whole, Field(ge=1, le=len(tags.PAIRS))], ...] = ()
    branch_tolerance_nm: Number = Field(0.5, gt=0)
    temperature_range_c: Interval = (-20.0, 150.0)
    frozen_s: Whole = Field(60, ge=3)
    poll_hz: Whole = Field(1, ge=1, le=50)
    main: Loop
    redundant: Loop | None = None
    switch: Switch | None = None

    @field_validator("protocol")
    @classmethod
    def _has_a_driver(cls, name: str) -> str:
        if name not in makes():
            raise ValueError(say("must be one of {}", ", ".join(makes())))
        return name

    @model_validator(mode="after")
    def _each_branch_has_its_own_path(self) -> Self:
        if self.switch is None:
            refuse_repeats(say("channels: channel"), self.branches.values())
        elif len(self.switch.positions) < len(self.branches):
            raise ValueError(
                say("switch.positions needs a position for each of {} branches", len(self.branches))
            )
        else:
            refuse_repeats(say("switch.positions: position"), self.switch.positions)
        if self.switch and self.poll_hz > 1:
            raise ValueError(say("poll_hz must be 1 with an optical switch, which takes most of a second"))
        make = makes()[self.protocol]
        if max(self.branches.values()) > make.channels:
            raise ValueError(say("channels: the {} has channels 1 to {}", make.title, make.channels))
        return self

    @property
    def link(self) -> Source:
        return Source("tcp", self.host.lower(), self.port or makes()[self.protocol].port)

    @property
    def loops(self) -> dict[str, Loop]:
        return {"MAIN": self.main} | ({"REDT": self.redundant} if self.redundant else {})

    @property
    def branches(self) -> dict[tuple[str, str], int]:
        """The interrogator's channel for each (loop, branch), in order of preference."""
        return {
            (key, branch): channel
            for key, loop in self.loops.items()
            for branch, channel in zip("AB", loop.channels, strict=False)
        }
