"""A Modbus RTU bus of DC supply monitors (6.10.6)."""

import struct

from acquisition.links.inbox import Inbox, Reading
from acquisition.links.link import PolledLink, describe, reason_of
from acquisition.links.transport import Conversation, ProtocolError
from riser import tags
from riser.config import Supply
from riser.sources import Source
from riser.times import Clock
from riser.words import say


def read_supply(talk: Conversation, supply: Supply) -> tuple[float, float]:
    """Return volts and amps. pymodbus frames; our own transport gives the echo handling and the console."""
    from pymodbus.framer import FramerRTU
    from pymodbus.pdu import DecodePDU

    framer = FramerRTU(DecodePDU(is_server=False))
    first = min(supply.voltage_register, supply.current_register)
    count = abs(supply.voltage_register - supply.current_register) + 1
    talk.send(framer.encode(struct.pack(">BHH", supply.function, first, count), supply.unit, 0))
    talk.skip_echo()
    head = talk.take(3)
    refused = head[1] == supply.function | 0x80
    if not refused and head[1:] != bytes([supply.function, 2 * count]):
        raise ProtocolError(say("bad frame"), head.hex(" "))
    frame = head + talk.take(2 if refused else 2 * count + 2)
    if not FramerRTU.check_CRC(frame[:-2], int.from_bytes(frame[-2:])):
        raise ProtocolError(say("wrong checksum"))
    if head[0] != supply.unit:
        raise ProtocolError(say("bad frame"), say("unit {} answered for unit {}", head[0], supply.unit))
    if refused:
        raise ProtocolError(say("command refused"), say("Modbus exception {}", head[2]))
    registers = struct.unpack(f">{count}H", frame[3:-2])
    return (
        registers[supply.voltage_register - first] * supply.volts_per_count,
        registers[supply.current_register - first] * supply.amps_per_count,
    )


class SupplyLink(PolledLink):
    phase_s = 0.1
    reply_timeout_s = 0.25

    def __init__(self, source: Source, clock: Clock, inbox: Inbox) -> None:
        super().__init__(source, clock)
        self._inbox = inbox
        self._supplies: list[tuple[int, Supply]] = []
        self._unanswered = 0

    def assign(self, supplies: list[tuple[int, Supply]]) -> None:
        self._supplies = supplies

    def _poll(self, talk: Conversation) -> None:
        self._unanswered += 1
        for number, supply in self._supplies:
            unit = f"{supply.name}_SUPPLY"
            try:
                values = dict(zip(tags.supply_tags(supply.name), read_supply(talk, supply), strict=True))
            except (TimeoutError, ProtocolError) as error:
                # One mute monitor must not cost the others on its bus their readings.
                self._note_exchange(talk, reason_of(error))
                self._inbox.put(Reading(number, unit, problem=describe(error)))
            else:
                self._unanswered = 0
                self._note_exchange(talk)
                self._inbox.put(Reading(number, unit, values))
            self._stopping.wait(0.005)  # RTU frames are told apart by 3.5 characters of silence
        if self._unanswered >= 10:
            self._unanswered = 0
            raise TimeoutError(say("no monitor answers"))
