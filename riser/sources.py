"""Where a sensor's bytes come from."""

import re
from dataclasses import dataclass
from typing import Literal

from riser.words import say


@dataclass(frozen=True)
class Source:
    kind: Literal["serial", "tcp", "udp"]
    address: str  # a host or a serial port
    port: int = 0
    baud: int = 0
    framing: str = ""  # data bits, parity, stop bits: 8N1

    def __str__(self) -> str:
        if self.kind == "serial":
            return self.address
        host = f"[{self.address}]" if ":" in self.address else self.address
        return f"{self.kind}://{host}:{self.port}"


def parse_source(text: str, baud: int = 9600, framing: str = "8N1") -> Source:
    if match := re.fullmatch(r"(tcp|udp)://(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+)):([0-9]+)/?", text.lower()):
        if not 1 <= int(match[4]) <= 65535:
            raise ValueError(say("port {} is not between 1 and 65535", match[4]))
        return Source("tcp" if match[1] == "tcp" else "udp", match[2] or match[3], int(match[4]))
    if match := re.fullmatch(r"(?:\\\\\.\\)?(COM[0-9]+)", text.upper()):
        return Source("serial", match[1], baud=baud, framing=framing)
    if text.startswith("/"):
        return Source("serial", text, baud=baud, framing=framing)
    raise ValueError(
        say("'{}' is not a serial port (COM3, /dev/ttyUSB0), tcp://host:port or udp://host:port", text)
    )
