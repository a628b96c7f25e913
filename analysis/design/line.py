"""A riser as the solver sees it: its sections from the top down, and the water that it hangs in."""

import math
from typing import Self

from pydantic import Field, model_validator

from analysis.catenary import GRAVITY
from riser.model import Model, Number, Text, Whole, refuse_repeats
from riser.words import say

GRAVITY_M_S2 = GRAVITY
SEAWATER_KG_M3 = 1025.0


class Section(Model):
    name: Text = ""
    length_m: Number = Field(ge=1, le=50_000)
    diameter_m: Number = Field(ge=0.01, le=5)  # for buoyancy and drag
    mass_kg_m: Number = Field(gt=0)  # in air, with its contents
    ea_kn: Number = Field(gt=0)
    ei_knm2: Number = Field(ge=0)
    drag: Number = Field(1.2, ge=0, le=5)
    added_mass: Number = Field(1.0, ge=0, le=5)
    axial_drag: Number = Field(0.0, ge=0, le=5)  # on the wetted surface
    axial_added_mass: Number = Field(0.0, ge=0, le=5)
    bore_m: Number | None = Field(None, gt=0)
    annulus_kg_m: Number = Field(0.0, ge=0)  # the water let in by a breached sheath
    modules: Whole | None = Field(None, ge=1, le=1000)  # of buoyancy
    mpa_per_kn: Number | None = Field(None, gt=0, le=100)  # stress from tension
    mpa_m: Number | None = Field(None, ge=0, le=1e6)  # stress from a curvature of 1/m
    allowable_tension_kn: Number | None = Field(None, gt=0)
    allowable_compression_kn: Number | None = Field(None, ge=0)
    min_bend_radius_m: Number | None = Field(None, gt=0)

    @model_validator(mode="after")
    def _in_one_system_of_units(self) -> Self:
        """Each bound is far outside any pipe or cable, and far inside a slip of a thousand."""
        density = self.mass_kg_m / self.area_m2
        if not 100 <= density <= 12_000:
            raise ValueError(
                say("mass_kg_m and diameter_m give a density of {:.3g} kg/m³. Check their units", density)
            )
        if not 200 <= self.sound_m_s <= 13_000:
            raise ValueError(
                say(
                    "ea_kn and mass_kg_m give an axial wave speed of {:.3g} m/s. Check their units",
                    self.sound_m_s,
                )
            )
        if math.sqrt(self.ei_knm2 / self.ea_kn) > self.diameter_m / 2:
            raise ValueError(
                say("ei_knm2 is more than any pipe of this ea_kn and diameter_m has. Check its unit")
            )
        if self.bore_m is not None and self.bore_m >= self.diameter_m:
            raise ValueError(say("bore_m must be less than diameter_m"))
        return self

    @property
    def area_m2(self) -> float:
        return math.pi / 4 * self.diameter_m**2

    @property
    def wet_kg_m(self) -> float:
        """Negative where it floats."""
        return self.mass_kg_m - SEAWATER_KG_M3 * self.area_m2

    @property
    def floats(self) -> bool:
        return self.wet_kg_m <= 0

    @property
    def sound_m_s(self) -> float:
        return math.sqrt(1000 * self.ea_kn / self.mass_kg_m)


class Line(Model):
    depth_m: Number = Field(ge=10, le=6000)
    hang_off_depth_m: Number = Field(ge=-60)  # negative above the water
    top_angle_deg: Number = Field(ge=0.5, le=60)  # from the vertical, at rest; it fixes the far end
    section: tuple[Section, ...] = Field(max_length=60)
    seabed_kn_m3: Number = Field(100.0, ge=5, le=10_000)
    seabed_friction: Number = Field(0.0, ge=0, le=2)
    stiffener_ei_knm2: Number | None = Field(None, gt=0)  # of pipe and bend stiffener together
    flex_joint_knm_deg: Number | None = Field(None, gt=0)

    @model_validator(mode="after")
    def _hangs(self) -> Self:
        if not self.section:  # not as min_length, which would also blame a list whose one section is wrong
            raise ValueError(say("the model needs {}", "[[section]]"))
        if self.hang_off_depth_m >= self.depth_m - 5:
            raise ValueError(say("hang_off_depth_m must be well above the seabed"))
        if self.stiffener_ei_knm2 and self.flex_joint_knm_deg:
            raise ValueError(say("give stiffener_ei_knm2 or flex_joint_knm_deg, not both"))
        refuse_repeats(say("section: name"), (section.name for section in self.section if section.name))
        return self

    @property
    def section_names(self) -> list[str]:
        return [each.name or say("Section {}", number) for number, each in enumerate(self.section, start=1)]

    @property
    def length_m(self) -> float:
        return sum(section.length_m for section in self.section)

    @property
    def is_lazy_wave(self) -> bool:
        return any(section.floats for section in self.section)

    def mechanics(self) -> "Line":
        """Without what only judges or names a result, so that changing it runs nothing again."""
        idle = {"allowable_tension_kn": None, "allowable_compression_kn": None, "min_bend_radius_m": None}
        sections = tuple(section.model_copy(update=idle | {"name": ""}) for section in self.section)
        own = {key: getattr(self, key) for key in Line.model_fields}
        own["section"] = sections
        return Line.model_construct(**own)
