"""Find out what is at the ports and addresses that a user names, and nowhere else."""

import re
import time
from collections.abc import Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field, replace

from acquisition.interrogators import DRIVERS
from acquisition.links.link import describe
from acquisition.links.transport import Conversation, ProtocolError, open_transport
from acquisition.sentences.decoder import suggest_presets
from acquisition.sentences.gps import is_time_sentence
from acquisition.sentences.masks import NEEDS
from acquisition.sentences.nmea import Framer, Sentence, kind_of
from riser.errors import Refusal
from riser.sources import Source, parse_source
from riser.words import joined, message_of, say

BAUDS = (9600, 4800, 19_200, 38_400, 57_600, 115_200)
MOST_PLACES = 32
LISTEN_S = 2.3  # a sensor that sends once a second is heard twice
_ANSWER_S = 0.7
_HEADING_ONLY = ("HDT", "THS")


@dataclass(frozen=True)
class Found:
    """What one place turned out to be."""

    source: Source
    sentences: tuple[str, ...] = ()  # their kinds
    gps: bool = False
    masks: Mapping[str, Sequence[str]] = field(default_factory=dict)  # the presets that fit, for imu and gyro
    protocol: str = ""  # an interrogator's
    peaks_nm: Mapping[int, tuple[float, ...]] = field(default_factory=dict)  # by channel
    trouble: str = ""

    @property
    def is_gyro(self) -> bool:
        """Many an IMU sends a heading too, but the gyro's is the one to take."""
        return any(mask in _HEADING_ONLY for mask in self.masks.get("gyro", ()))

    @property
    def words(self) -> str:
        if self.protocol:
            counts = ", ".join(str(len(peaks)) for peaks in self.peaks_nm.values())
            return say("Interrogator {}. Peaks on each channel: {}.", self.protocol, counts)
        roles = [say("GPS time") if self.gps else ""]
        roles += [say("IMU, mask {}", mask) for mask in self.masks.get("imu", ())[:1]]
        roles += [say("heading, mask {}", mask) for mask in self.masks.get("gyro", ())[:1]]
        if self.sentences and not any(roles):
            return say(
                "No preset fits {}. Write its mask on the riser's IMU or Gyro tab.", ", ".join(self.sentences)
            )
        return self.trouble or joined("; ", roles)


def places_in(text: str) -> list[Source]:
    """Serial ports, addresses, `host:4001-4004`, or a host alone for its interrogator's usual ports."""
    places = [place for word in re.split(r"[\s,;]+", text.strip()) if word for place in _places(word)]
    if not places:
        raise Refusal(say("Name a serial port or an address first, such as COM3 or 127.0.0.1:4001."))
    places = list(dict.fromkeys(places))
    if len(places) > MOST_PLACES:
        raise Refusal(say("That names more than {} ports. Name fewer at a time.", MOST_PLACES))
    return places


def _places(word: str) -> list[Source]:
    network = re.fullmatch(
        r"(?:(tcp|udp)://)?([\w.-]+|\[[0-9a-f:.]+\])(?::([0-9]+)(?:-([0-9]+))?)?", word.lower()
    )
    try:
        if not network or re.fullmatch("com[0-9]+", word.lower()):
            return [parse_source(word)]
        kind, host, first, last = network.groups()
        ports = [driver.make.port for driver in DRIVERS.values()]
        if first:
            ports = list(range(int(first), int(last or first) + 1)[: MOST_PLACES + 1])
        if not ports or host.isdecimal() or (kind == "udp" and not first):
            return [parse_source(word)]  # which says how to write it
        return [parse_source(f"{kind or 'tcp'}://{host}:{port}") for port in ports]
    except ValueError as error:
        raise Refusal(say("{}.", message_of(error))) from None


def probe(source: Source, listen_s: float = LISTEN_S) -> Found:
    """Listen first. Only a TCP port that stays silent is asked whether it is an interrogator."""
    try:
        for baud in BAUDS if source.kind == "serial" else (source.baud,):
            tried = replace(source, baud=baud)
            sentences, any_bytes = _listen(tried, listen_s)
            if sentences:
                return recognised(tried, sentences)
            if not any_bytes:
                return _ask(source) if source.kind == "tcp" else _silent(source)
    except OSError as error:
        return Found(
            source, trouble=say("Cannot open it: {}. Check its name, cable and power.", describe(error))
        )
    return Found(source, trouble=say("Bytes arrive, but no sentence. Check the speed and the framing."))


def recognised(source: Source, sentences: Sequence[Sentence]) -> Found:
    masks = {role: suggest_presets(sentences, needs) for role, needs in NEEDS.items()}
    masks["gyro"].sort(key=lambda mask: mask not in _HEADING_ONLY)
    kinds = tuple(sorted({kind_of(sentence) for sentence in sentences}))
    dated = any(is_time_sentence(each) and not each.fields[0].endswith("GGA") for each in sentences)
    return Found(source, kinds, dated, masks)


def _listen(source: Source, listen_s: float) -> tuple[list[Sentence], bool]:
    """The sentences, and whether anything came at all."""
    framer = Framer()
    sentences = list[Sentence]()
    any_bytes = False
    with closing(open_transport(source)) as transport:
        deadline_s = time.monotonic() + listen_s
        while time.monotonic() < deadline_s:
            data = transport.read()
            any_bytes = any_bytes or bool(data)
            sentences += [line for line in framer.feed(data) if isinstance(line, Sentence)]
    # At the wrong speed, noise now and then looks like a bare address.
    return [sentence for sentence in sentences if len(sentence.fields) > 1], any_bytes


def _ask(source: Source) -> Found:
    for name, driver in sorted(DRIVERS.items(), key=lambda each: each[1].make.port != source.port):
        with suppress(OSError), closing(open_transport(source)) as transport:
            talk = Conversation(transport, _ANSWER_S)
            driver.greet(talk)
            peaks_nm = dict(driver.sweep(talk, [1]).peaks_nm)
            with suppress(ProtocolError):  # at the first channel that it does not have
                for channel in range(len(peaks_nm) + 1, 9):
                    peaks_nm = dict(driver.sweep(talk, [channel]).peaks_nm) | peaks_nm
            lit = max((channel for channel, peaks in peaks_nm.items() if peaks), default=1)
            return Found(source, protocol=name, peaks_nm={c: peaks_nm.get(c, ()) for c in range(1, lit + 1)})
    return _silent(source)


def _silent(source: Source) -> Found:
    return Found(
        source, trouble=say("It opens, but nothing arrives. Check the device's power and its cable.")
    )
