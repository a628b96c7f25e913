"""Micron Optics sm125."""

import struct
from collections.abc import Collection

from acquisition.interrogators.base import Sweep, by_channel, checked_length, checked_serial
from acquisition.links.transport import Conversation, ProtocolError
from acquisition.sentences.nmea import printable
from riser.makes import Make
from riser.words import say

_HEADER = struct.Struct("<8xI4H12x")  # sweep counter, peaks per channel


class Sm125:
    make = Make("sm125", "Micron Optics sm125", port=50000, channels=4)

    def greet(self, talk: Conversation) -> None:
        """It sweeps from power-on."""

    def sweep(self, talk: Conversation, channels: Collection[int]) -> Sweep:
        content = _ask(talk, b"#GET_PEAKS_AND_LEVELS")
        if len(content) < _HEADER.size:
            raise ProtocolError(say("bad frame"), printable(content))
        counter, *counts = _HEADER.unpack_from(content)
        if len(content) != _HEADER.size + 6 * sum(counts):  # 4 bytes of wavelength and 2 of level
            raise ProtocolError(say("bad frame"), say("the peak counts do not fit its length"))
        scaled = struct.unpack_from(f"<{sum(counts)}i", content, _HEADER.size)
        return Sweep(counter, by_channel(counts, [value / 10_000 for value in scaled]))

    def serial_number(self, talk: Conversation) -> str:
        return checked_serial(_ask(talk, b"#GET_SN"))


def _ask(talk: Conversation, command: bytes) -> bytes:
    talk.send(command + b"\n")
    digits = talk.take(10)
    if not digits.isdigit():
        raise ProtocolError(say("absurd length"), printable(digits))
    return talk.take(checked_length(int(digits)))
