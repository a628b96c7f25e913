"""A riser, and the site that holds the risers."""

import re
from typing import Annotated, Self

from pydantic import (
    Field,
    StrictBool,
    StringConstraints,
    field_validator,
    model_validator,
)

from riser import tags
from riser.config.design import Design, LoadCase
from riser.config.gauges import Fbg, Pipe
from riser.config.limits import RangeLimit
from riser.config.links import Gps, Sensor, Supply
from riser.errors import Refusal
from riser.life import FatigueBasis, HotSpot
from riser.model import Model, Number, Text, Whole, refuse_repeats
from riser.screening.settings import Screening
from riser.sources import parse_source
from riser.words import say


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
        if self.fbg:
            present += [tag for loop in self.fbg.loops for tag in tags.WAVELENGTHS[loop]]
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
