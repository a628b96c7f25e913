"""A link that carries NMEA sentences for any number of sensors, and perhaps the GPS."""

from dataclasses import dataclass
from functools import cached_property

from acquisition.decoder import Decoder
from acquisition.gps import GpsClock, is_time_sentence, read_fix
from acquisition.inbox import Inbox, Reading
from acquisition.link import Link
from acquisition.masks import NEEDS
from acquisition.nmea import CutLineGuard, Dropped, Framer, Sentence
from acquisition.transport import Transport
from riser.config import Checksum
from riser.sources import Source
from riser.times import Clock
from riser.words import say

RAW_TAGS = {"roll": "IMU_ROLL", "pitch": "IMU_PITCH", "heading": "GYRO_HEADING"}
_PAUSE_ENDS_LINE_S = 0.7
_SILENCE_RECONNECTS_S = 15.0  # a peer that lost power never closes its end


@dataclass(frozen=True)
class Listener:
    riser: int
    unit: str  # IMU or GYRO
    mask: str
    checksum: Checksum

    @cached_property
    def decoder(self) -> Decoder:
        return Decoder(self.mask, NEEDS[self.unit.lower()])


class NmeaLink(Link):
    def __init__(self, source: Source, clock: Clock, inbox: Inbox, gps: GpsClock) -> None:
        super().__init__(source, clock)
        self._inbox, self._gps = inbox, gps
        self._guard = CutLineGuard()
        self._listeners: tuple[Listener, ...] = ()
        self._gps_checksum: Checksum | None = None

    def assign(self, listeners: list[Listener], gps_checksum: Checksum | None) -> None:
        """Change who reads this link, without reconnecting. Unchanged listeners keep what they learnt."""
        kept = {listener: listener for listener in self._listeners}
        self._listeners = tuple(kept.get(listener, listener) for listener in listeners)
        self._gps_checksum = gps_checksum

    def _serve(self, transport: Transport) -> None:
        framer = Framer()
        last_bytes_s = self._clock.monotonic()
        try:
            while not self._stopping.is_set():
                data = transport.read()
                quiet_s = self._clock.monotonic() - last_bytes_s
                if quiet_s > _PAUSE_ENDS_LINE_S:
                    self._handle(framer.flush())
                if data:
                    last_bytes_s = self._clock.monotonic()
                    self._heard()
                    self._handle(framer.feed(data))
                elif quiet_s > _SILENCE_RECONNECTS_S:
                    raise TimeoutError(say("open, but silent"))
        finally:
            self._handle(framer.flush())

    def _handle(self, lines: list[Sentence | Dropped]) -> None:
        for line in lines:
            self._note(line.text, line.reason if isinstance(line, Dropped) else self._deliver(line))

    def _deliver(self, sentence: Sentence) -> str:
        """Return why the sentence was dropped, if it was."""
        self._guard.see(sentence)
        remark = ""
        if self._gps_checksum and is_time_sentence(sentence):
            remark = self._guard.objection(sentence, self._gps_checksum) or ""
            if not remark and (fix := read_fix(sentence)):
                self._gps.observe(fix)
            else:
                remark = remark or say("no valid time")
        for listener in self._listeners:
            if not listener.decoder.matches(sentence):
                continue
            if objection := self._guard.objection(sentence, listener.checksum):
                problem = say("sentences look cut, or lack the checksum that the checksum policy asks for")
                self._inbox.put(Reading(listener.riser, listener.unit, problem=problem))
                remark = objection
                continue
            decoded = listener.decoder.decode(sentence)
            values = {RAW_TAGS[quantity]: value for quantity, value in decoded.values.items()}
            self._inbox.put(Reading(listener.riser, listener.unit, values, decoded.detail))
            remark = remark or decoded.reason
        return remark
