"""The site's configuration. docs/configuration.md describes each key."""

import math
import re
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import (
    Field,
    StrictBool,
    StringConstraints,
    ValidationInfo,
    field_validator,
    model_validator,
)

from riser import tags
from riser.errors import Refusal
from riser.life import FatigueBasis, HotSpot
from riser.model import Interval as Interval
from riser.model import Model as Model
from riser.model import Number as Number
from riser.model import Text as Text
from riser.model import Whole as Whole
from riser.model import refuse_repeats
from riser.screening.settings import Screening
from riser.sources import Source, parse_source
from riser.words import message_of, say

Level = Literal["LL", "L", "H", "HH"]
LEVELS: tuple[Level, ...] = ("LL", "L", "H", "HH")
Checksum = Literal["auto", "required", "optional"]


Framing = Annotated[str, StringConstraints(pattern="^[78][NEO][12]$")]


class Device(Model):
    source: Text
    baud: Whole = Field(9600, ge=300, le=4_000_000)
    framing: Framing = "8N1"

    @field_validator("source")
    @classmethod
    def _known_form(cls, text: str) -> str:
        parse_source(text)
        return text

    @property
    def link(self) -> Source:
        return parse_source(self.source, self.baud, self.framing)


class Gps(Device):
    checksum: Checksum = "auto"
    timeout_s: Whole = Field(3, ge=3, le=600)


class Sensor(Device):
    mask: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=1000)]
    checksum: Checksum = "auto"
    frozen_s: Whole = Field(300, ge=3)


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
            needed = thermometer == (key == "polynomial_c")
            if needed == (getattr(self, key) is None):
                raise ValueError(
                    say("{} needs {}", self.name, key) if needed else say("{} takes no {}", self.name, key)
                )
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


class Switch(Device):
    """The optical switch. `positions` are for main A, main B, redundant A and redundant B."""

    positions: tuple[Annotated[Whole, Field(ge=0, le=99)], ...] = (1, 2, 3, 4)
    select: str = "<AD01_S_{position}>"
    accepted: str = Field("<AD01_OK>", min_length=1)
    query: str = Field("<AD01_T_CHN?>", min_length=1)
    answer: str = "<AD01_{position}>"
    settle_s: Number = Field(0.02, ge=0, le=0.5)
    survey_s: Whole = Field(60, ge=1, le=86400)

    @field_validator("select", "answer")
    @classmethod
    def _names_the_position(cls, text: str) -> str:
        if "{position}" not in text:
            raise ValueError(say("must hold {position}"))
        return text


class Fbg(Model):
    protocol: Literal["hyperion", "sm125", "fs22"] = "hyperion"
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
        if self.protocol == "sm125" and max(self.branches.values()) > 4:
            raise ValueError(say("channels: an sm125 has channels 1 to 4"))
        return self

    @property
    def link(self) -> Source:
        usual_port = {"hyperion": 51971, "sm125": 50000, "fs22": 3500}[self.protocol]
        return Source("tcp", self.host.lower(), self.port or usual_port)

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


class Supply(Device):
    """A DC monitor on Modbus RTU."""

    name: Literal["IMU", "GYRO", "STR", "RDCT"]
    framing: Framing = "8N2"
    unit: Whole = Field(1, ge=1, le=247)
    function: Literal[3, 4] = 4
    voltage_register: Whole = Field(0, ge=0, le=65535)
    current_register: Whole = Field(1, ge=0, le=65535)
    volts_per_count: Number = Field(0.01, gt=0)
    amps_per_count: Number = Field(0.01, gt=0)
    range_v: Interval = (21.6, 26.4)
    max_a: Number = Field(2.5, gt=0)

    @model_validator(mode="after")
    def _one_request(self) -> Self:
        if not 0 < abs(self.voltage_register - self.current_register) < 100:
            raise ValueError(say("voltage_register and current_register must differ, by less than 100"))
        return self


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
        try:
            tags.tag_of(tags.split_tag(text)[0] or 0, text)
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
        if (
            len({v is None for v in (self.buoyant_weight_kg_m, self.upper_length_m, self.buoyant_length_m)})
            > 1
        ):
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


class Riser(Model):
    number: Whole = Field(ge=1, le=999_999)
    name: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=60)]
    function: Text = ""
    position: Text = ""
    retired: StrictBool = False
    azimuth_deg: Number = Field(ge=0, le=360)
    misalignment_deg: Number | None = Field(None, ge=-360, le=360)
    imu: Sensor
    gyro: Sensor
    pipe: Pipe | None = None
    fbg: Fbg | None = None
    supply: tuple[Supply, ...] = ()
    limit: tuple[RangeLimit, ...] = ()
    design: Design | None = None
    load_case: tuple[LoadCase, ...] = ()
    screening: Screening = Screening()
    fatigue: FatigueBasis | None = None
    hot_spot: tuple[HotSpot, ...] = ()

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.fbg and not self.pipe:
            raise ValueError(say("fbg needs pipe as well"))
        refuse_repeats(say("supply: name"), (supply.name for supply in self.supply))
        refuse_repeats(say("supply: unit"), (say("{} on {}", s.unit, s.link) for s in self.supply))
        refuse_repeats(say("limit: tag"), (limit.tag_name for limit in self.limit))
        for limit in self.limit:
            if tags.split_tag(limit.tag)[0] not in (None, self.number):
                raise ValueError(say("limit: tag {} belongs to another riser", limit.tag))
            if limit.tag_name not in self.tag_names:
                raise ValueError(say("limit: this riser has no sensor for tag {}", limit.tag))
        return self

    @model_validator(mode="after")
    def _hot_spots_have_a_source(self) -> Self:
        refuse_repeats(say("hot_spot: name"), (spot.name for spot in self.hot_spot))
        for spot in self.hot_spot:
            if spot.tag is None and self.pipe is None:
                raise ValueError(
                    say("hot_spot: {} needs a tag and a transfer, since this riser has no gauges", spot.name)
                )
            if spot.tag is not None and spot.tag not in self.tag_names:
                raise ValueError(say("hot_spot: this riser has no sensor for tag {}", spot.tag))
        return self

    @property
    def title(self) -> str:
        return say("Riser {} ({})", self.number, self.name)

    @property
    def tag_names(self) -> list[str]:
        """The tags that this riser's sensors give, in the order of an export."""
        present = [*tags.ATTITUDE, *tags.ANGLES]
        if self.pipe:
            present += [*tags.LONG_STRAINS, *tags.HOOP_STRAINS, *tags.TEMPERATURES, *tags.LOADS]
        for loop in self.fbg.loops if self.fbg else ():
            present += tags.WAVELENGTHS[loop]
        for supply in self.supply:
            present += tags.SUPPLY_READINGS[supply.name]
        names = {tag.name for tag in present}
        return [name for name in tags.TAGS if name in names]

    def limit_of(self, tag: str) -> RangeLimit | None:
        return next((limit for limit in self.limit if limit.tag_name == tag), None)


class Housekeeping(Model):
    disabled: tuple[Text, ...] = ()  # limit ids, such as RIG_1_IMU:timeout
    disk_low_gb: Number = Field(default=2.0, gt=0)


class OpcUa(Model):
    enabled: StrictBool = False
    url: Annotated[
        str, StringConstraints(pattern=r"^opc\.tcp://[A-Za-z0-9._-]+:[0-9]{1,5}(/[A-Za-z0-9._/-]*)?$")
    ] = "opc.tcp://127.0.0.1:4840"

    @field_validator("url")
    @classmethod
    def _has_a_port(cls, url: str) -> str:
        parse_source("tcp://" + url.split("/")[2])
        return url

    @property
    def on_loopback(self) -> bool:
        return bool(re.match(r"opc\.tcp://(localhost|127(\.[0-9]{1,3}){3}):", self.url))


class Site(Model):
    gps: Gps | None = None
    housekeeping: Housekeeping = Housekeeping()
    opcua: OpcUa = OpcUa()
    riser: tuple[Riser, ...] = ()

    @field_validator("riser")
    @classmethod
    def _numbered_once(cls, risers: tuple[Riser, ...]) -> tuple[Riser, ...]:
        refuse_repeats("number", (riser.number for riser in risers))
        return risers

    @property
    def in_service(self) -> list[Riser]:
        return sorted((riser for riser in self.riser if not riser.retired), key=lambda r: r.number)

    def find(self, number: int) -> Riser | None:
        return next((riser for riser in self.riser if riser.number == number), None)

    def __getitem__(self, number: int) -> Riser:
        if riser := self.find(number):
            return riser
        known = ", ".join(str(riser.number) for riser in self.riser) or "none"
        raise Refusal(say("There is no riser {}. Configured risers: {}.", number, known))
