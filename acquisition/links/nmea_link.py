"""A link that carries NMEA sentences for any number of sensors, and perhaps the GPS."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from acquisition.links.inbox import Inbox, Reading
from acquisition.links.link import Link
from acquisition.links.transport import Transport
from acquisition.sentences.decoder import Decoder
from acquisition.sentences.gps import GpsClock, is_made_up, is_time_sentence, read_fix
from acquisition.sentences.masks import NEEDS
from acquisition.sentences.nmea import CutLineGuard, Dropped, Framer, Sentence
from riser.config import Checksum
from riser.sources import Source
from riser.times import Clock
from riser.words import say

RAW_TAGS = {"roll": "IMU_ROLL", "pitch": "IMU_PITCH", "heading": "GYRO_HEADING"}
_PAUSE_ENDS_LINE_S = 0.7
_LONGEST_LAG_S = 2.0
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
        self._inbox = inbox
        self._gps = gps
        self._guard = CutLineGuard()
        self._listeners: tuple[Listener, ...] = ()
        self._gps_checksum: Checksum | None = None
        self._gps_utc_s = -math.inf  # the last time stated on this link
        self._made_up: set[str] = set()  # talkers in manual or simulator mode, whose ZDA does not say so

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
        """A reading goes with the time sentence before it or, at the head of a packet, with the first."""
        readings: list[Reading] = []
        remarks = []
        timed = False
        for line in lines:
            if isinstance(line, Dropped):
                remarks.append(line.reason)
                continue
            self._guard.see(line)
            remark = self._read_sensors(line, readings)
            if self._gps_checksum and is_time_sentence(line):
                remark = self._read_time(line, self._gps_checksum) or remark
                timed = True
            remarks.append(remark)
            if timed:
                self._hand_on(readings)
        self._hand_on(readings)
        for line, remark in zip(lines, remarks, strict=True):
            self._note(line.text, remark)

    def _hand_on(self, readings: list[Reading]) -> None:
        for reading in readings:
            self._inbox.put(replace(reading, not_before_utc_s=self._gps_utc_s))
        readings.clear()

    def _read_time(self, sentence: Sentence, checksum: Checksum) -> str:
        """Return why a time sentence was dropped, if it was."""
        if objection := self._guard.objection(sentence, checksum):
            return objection
        talker = sentence.fields[0][:2]
        kind = sentence.fields[0][2:]
        if is_made_up(sentence):
            self._made_up.add(talker)
        elif kind != "ZDA":
            self._made_up.discard(talker)
        if talker in self._made_up:
            return say("manual or simulator mode")
        fix = read_fix(sentence)
        utc_s = self._gps.observe(fix) if fix else None
        if utc_s is None:
            return say("no valid time")
        # One receiver's sentences may state different seconds. The latest holds, unless time went back.
        lags = 0 < self._gps_utc_s - utc_s < _LONGEST_LAG_S
        if not lags:
            self._gps_utc_s = utc_s
        return ""

    def _read_sensors(self, sentence: Sentence, readings: list[Reading]) -> str:
        """Add what it says to `readings`. Return why it was dropped, if it was."""
        remark = ""
        for listener in self._listeners:
            if not listener.decoder.matches(sentence):
                continue
            if objection := self._guard.objection(sentence, listener.checksum):
                problem = say("sentences look cut, or lack the checksum that the checksum policy asks for")
                readings.append(Reading(listener.riser, listener.unit, problem=problem))
                remark = objection
                continue
            decoded = listener.decoder.decode(sentence)
            values = {RAW_TAGS[quantity]: value for quantity, value in decoded.values.items()}
            readings.append(Reading(listener.riser, listener.unit, values, decoded.detail))
            remark = remark or decoded.reason
        return remark
