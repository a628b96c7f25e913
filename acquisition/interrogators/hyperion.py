"""Luna HYPERION si155 and si255."""

import struct
from collections.abc import Collection

from acquisition.interrogators.base import Sweep, by_channel, checked_length, checked_serial
from acquisition.links.transport import Conversation, ProtocolError
from acquisition.sentences.nmea import printable
from riser.makes import Make
from riser.words import say

_FRAME = struct.Struct("<BBHI")
_PEAKS_HEADER = struct.Struct("<H6xQ8x16H")  # header length, sweep counter, peaks per channel


class Hyperion:
    make = Make("hyperion", "Luna HYPERION", port=51971)

    def greet(self, talk: Conversation) -> None:
        """It sweeps from power-on."""

    def sweep(self, talk: Conversation, channels: Collection[int]) -> Sweep:
        content = _ask(talk, b"#GetPeaks")
        if len(content) < _PEAKS_HEADER.size:
            raise ProtocolError(say("bad frame"), say("the peaks header is cut short"))
        header_length, counter, *counts = _PEAKS_HEADER.unpack_from(content)
        if header_length < _PEAKS_HEADER.size or len(content) != header_length + 8 * sum(counts):
            raise ProtocolError(say("bad frame"), say("the peak counts do not fit its length"))
        peaks_nm = struct.unpack_from(f"<{sum(counts)}d", content, header_length)
        return Sweep(counter, by_channel(counts, peaks_nm))

    def serial_number(self, talk: Conversation) -> str:
        return checked_serial(_ask(talk, b"#GetSerialNumber"))


def _ask(talk: Conversation, command: bytes) -> bytes:
    talk.send(_FRAME.pack(0, 0, len(command), 0) + command)
    status, _, message_length, content_length = _FRAME.unpack(talk.take(_FRAME.size))
    reply = talk.take(checked_length(message_length + content_length))
    if status:
        raise ProtocolError(say("command refused"), printable(reply[:message_length]))
    return reply[message_length:]
