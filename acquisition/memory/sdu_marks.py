"""What a device's dump shows of the SDUs that it was plugged into."""

import math
import re
from dataclasses import dataclass

from acquisition.sentences.decoder import Decoder
from acquisition.sentences.masks import NEEDS
from acquisition.sentences.nmea import Sentence, parse_line

_MOST_HEADINGS = 1000


@dataclass(frozen=True)
class SduMarks:
    serials: list[str]  # of the interrogators, in the order met
    headings_deg: list[float]  # spread evenly over the dump


def sdu_marks(dump: bytes, gyro_mask: str) -> SduMarks:
    named = _sentences(re.findall(rb"\$PRRMI,[^\r\n]+", dump))
    serials = [sentence.fields[1] for sentence in named if sentence.checksummed and sentence.fields[1]]

    decoder = Decoder(gyro_mask, NEEDS["gyro"])
    addresses = "|".join(address.replace("--", "..", 1) for address in decoder.addresses)
    lines = re.findall(rf"\$(?:{addresses}),[^\r\n]+".encode(), dump)
    step = len(lines) // _MOST_HEADINGS | 1  # odd, so as not to meet only one of two alternating sentences
    headings_deg = []
    for sentence in _sentences(lines[::step]):
        heading_deg = decoder.decode(sentence).values.get("heading", math.nan)
        if not math.isnan(heading_deg):
            headings_deg.append(heading_deg)
    return SduMarks(list(dict.fromkeys(serials)), headings_deg)


def _sentences(lines: list[bytes]) -> list[Sentence]:
    return [parsed for parsed in map(parse_line, lines) if isinstance(parsed, Sentence)]
