"""Requests and replies, each one checksummed NMEA-style sentence."""

import base64
import itertools
import re
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce
from operator import xor

from acquisition.links.transport import Conversation, ProtocolError
from acquisition.sentences.nmea import MAX_LINE_BYTES, Framer, Sentence
from riser.errors import Refusal
from riser.records import Battery
from riser.words import say

BLOCK_BYTES = 512
SETTINGS = ("riser", "imu_baud", "imu_mask", "gyro_baud", "gyro_mask", "brightness")
_TRIES = 3


@dataclass(frozen=True)
class Identity:
    kind: str  # TID or RDCT
    serial: str
    firmware: str


@dataclass(frozen=True)
class Status:
    clock_s: float
    clock_set_s: float | None
    used_bytes: int
    capacity_bytes: int
    battery: Battery | None  # an RDCT has none


class Memory:
    def __init__(self, talk: Conversation) -> None:
        self._talk = talk
        self._numbers = itertools.cycle(range(1, 100))

    def identity(self) -> Identity:
        version, kind, serial, firmware = self._ask("ID", 4)
        if version != "1":
            raise Refusal(
                say(
                    "The device speaks version {} of the memory protocol, and this release version 1.",
                    version,
                )
            )
        if not re.fullmatch("[A-Za-z0-9_-]{1,32}", serial) or kind not in ("TID", "RDCT"):
            raise ProtocolError(say("bad frame"), f"{kind} {serial}")
        return Identity(kind, serial, firmware)

    def status(self) -> Status:
        clock, was_set, used, capacity, charge, millivolts, tenths_c, state = self._ask("STA", 8)
        clock_s = _whole(clock) / 1000
        battery = None
        if charge:
            battery = Battery(
                clock_s, _whole(charge), _whole(millivolts) / 1000, _whole(tenths_c) / 10, state
            )
        return Status(
            clock_s, _whole(was_set) / 1000 if was_set else None, _whole(used), _whole(capacity), battery
        )

    def set_charging(self, on: bool) -> None:
        self._ask("CHG", 0, int(on))

    def set_clock(self, utc_s: float) -> None:
        self._ask("CLK", 0, round(utc_s * 1000), tries=1)  # a repeat would set a stale time

    def settings(self) -> dict[str, str]:
        return {key: _decoded(self._ask("GET", 1, key)[0]).decode(errors="replace") for key in SETTINGS}

    def write_settings(self, settings: Mapping[str, str]) -> None:
        for key, value in settings.items():
            self._ask("SET", 0, key, base64.b64encode(value.encode()).decode())

    def read(self, offset: int, length: int) -> bytes:
        for _ in range(_TRIES):
            text, crc = self._ask("RD", 2, offset, length)
            data = _decoded(text)
            if len(data) == length and f"{zlib.crc32(data):08X}" == crc.upper():
                return data
        raise ProtocolError(say("wrong checksum"))

    def crc32(self, length: int) -> int:
        """Of the memory's first bytes."""
        return _whole(self._ask("CRC", 1, length)[0], 16)

    def erase(self, length: int, crc32: int) -> None:
        """The device refuses unless this is exactly what it holds."""
        self._ask("ERA", 0, length, f"{crc32:08X}", tries=1)

    def _ask(self, command: str, fields: int, *arguments: object, tries: int = _TRIES) -> tuple[str, ...]:
        try:
            return self._exchange(command, fields, arguments)
        except (TimeoutError, ProtocolError):
            if tries == 1:
                raise
        return self._ask(command, fields, *arguments, tries=tries - 1)

    def _exchange(self, command: str, fields: int, arguments: tuple[object, ...]) -> tuple[str, ...]:
        key = (str(next(self._numbers)), command)
        body = ",".join(["PRRMQ", *key, *map(str, arguments)])
        self._talk.send(f"${body}*{reduce(xor, body.encode()):02X}\r\n".encode())
        while True:  # past an echo, a late reply and any live sentences
            for line in Framer().feed(self._talk.take_through(b"\n", 4 * MAX_LINE_BYTES)):
                if not isinstance(line, Sentence) or not line.checksummed or line.fields[1:3] != key:
                    continue
                if line.fields[0] == "PRRME":
                    raise Refusal(say("The device refused {}: {}.", command, " ".join(line.fields[3:])))
                if line.fields[0] == "PRRMR" and len(line.fields) >= 3 + fields:
                    return line.fields[3 : 3 + fields]


def _whole(text: str, base: int = 10) -> int:
    try:
        return int(text, base)
    except ValueError:
        raise ProtocolError(say("bad number"), text) from None


def _decoded(text: str) -> bytes:
    try:
        return base64.b64decode(text)
    except ValueError:
        return b""
