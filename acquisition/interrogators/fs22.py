"""HBK FiberSensing FS22."""

import re
from collections.abc import Collection

from acquisition.interrogators.base import MAX_REPLY_BYTES, Sweep, checked_serial
from acquisition.links.transport import Conversation, ProtocolError
from acquisition.sentences.nmea import printable
from riser.makes import Make
from riser.words import say

_READY = "1"
_ACQUIRING = "2"
_WARMING_UP = "5"
_LEFT_RUNNING = ("3", "4")  # by another program, in modes that do not answer polls


class Fs22:
    make = Make("fs22", "HBK FS22", port=3500)

    def greet(self, talk: Conversation) -> None:
        state = _ask(talk, ":STAT?")
        if state in _LEFT_RUNNING:
            _ask(talk, ":ACQU:STOP")
            state = _READY
        if state == _READY:
            _ask(talk, ":ACQU:STAR")
        elif state != _ACQUIRING:
            raise ProtocolError(
                say("not ready"), say("warming up") if state == _WARMING_UP else say("state {}", state)
            )

    def sweep(self, talk: Conversation, channels: Collection[int]) -> Sweep:
        return Sweep(None, {c: _peaks_nm(_ask(talk, f":ACQU:WAVE:CHAN:{c - 1}?")) for c in sorted(channels)})

    def serial_number(self, talk: Conversation) -> str:
        """The reply gives the maker, the model, the channels, the instrument's number and a date."""
        parts = _ask(talk, ":IDEN?").split(":")
        return checked_serial(parts[3].encode() if len(parts) > 3 else b"")


def _ask(talk: Conversation, command: str) -> str:
    talk.send(command.encode() + b"\r\n")
    reply = talk.take_through(b"\n", MAX_REPLY_BYTES).strip()
    if not reply.startswith(b":ACK"):
        raise ProtocolError(say("command refused"), printable(reply))
    return reply[5:].decode("ascii", "replace").strip()


def _peaks_nm(text: str) -> tuple[float, ...]:
    fields = [field.strip() for field in text.split(",") if field.strip()]
    if not all(re.fullmatch(r"-?[0-9]+(\.[0-9]*)?", field) for field in fields):
        raise ProtocolError(say("bad number"), text[:80])
    return tuple(nm for nm in map(float, fields) if nm > 0)  # it sends a missing peak as zero or less
