"""Devices on a port: the GPS, NMEA sensors, the optical switch and supply monitors."""

from typing import Annotated, Literal, Self

from pydantic import (
    Field,
    StringConstraints,
    field_validator,
    model_validator,
)

from riser.model import Interval, Model, Number, Text, Whole
from riser.sources import Source, parse_source
from riser.words import say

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
