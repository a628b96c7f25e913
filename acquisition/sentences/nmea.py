"""Cut a byte stream into whole NMEA sentences."""

import re
from collections import Counter, deque
from dataclasses import dataclass
from functools import reduce
from operator import xor

from acquisition.sentences import tss1
from riser.config import Checksum
from riser.words import say

MAX_LINE_BYTES = 1024
_SENTENCE = re.compile(rb"[$!]([A-Z][A-Z0-9]{1,9}(?:,[ -)+-~]*)?)(?:\*([0-9A-Fa-f]{2}))? *")
_BOUNDARY = re.compile(rb"[\r\n]|(?=[$!])")


@dataclass(frozen=True, slots=True)
class Sentence:
    fields: tuple[str, ...]  # field 0 is the address
    checksummed: bool
    text: str

    @property
    def fixed_width(self) -> bool:
        return self.fields[0] == tss1.ADDRESS


@dataclass(frozen=True, slots=True)
class Dropped:
    reason: str
    text: str


def printable(data: bytes) -> str:
    return "".join(chr(b) if 32 <= b < 127 else f"\\x{b:02x}" for b in data[:200])


def parse_line(line: bytes) -> Sentence | Dropped:
    if len(line) > MAX_LINE_BYTES:
        return Dropped(say("endless line"), printable(line))
    match = _SENTENCE.fullmatch(line)
    if not match:
        if rewritten := tss1.sentence_in(line):
            return Sentence(tuple(rewritten[1:].decode().split(",")), checksummed=False, text=printable(line))
        return Dropped(say("garbled line"), printable(line))
    if match[2] and int(match[2], 16) != reduce(xor, match[1]):
        return Dropped(say("wrong checksum"), printable(line))
    return Sentence(tuple(match[1].decode().split(",")), bool(match[2]), line.decode())


class Framer:
    """Feed it bytes in any pieces.

    Whatever precedes a sentence on its line (a logger's prefix) is skipped.
    """

    def __init__(self) -> None:
        self._partial = b""
        self._overflowed = False

    def feed(self, data: bytes) -> list[Sentence | Dropped]:
        buffer = self._partial + data
        found: list[Sentence | Dropped] = []
        start = 0
        for boundary in _BOUNDARY.finditer(buffer):
            piece = buffer[start : boundary.start()]
            start = boundary.end()
            overflowed = self._overflowed
            self._overflowed = False
            if overflowed or not piece.strip():
                continue
            if boundary[0] or len(piece) > MAX_LINE_BYTES:
                found.append(parse_line(piece))
            elif piece[0] in b"$!" or tss1.sentence_in(piece):
                found.append(_unterminated(piece))
        self._partial = b"" if self._overflowed else buffer[start:]
        if len(self._partial) > MAX_LINE_BYTES:
            found.append(parse_line(self._partial))
            self._partial = b""
            self._overflowed = True
        return found

    def flush(self) -> list[Sentence | Dropped]:
        """End the line in hand, so that what comes after a pause cannot be joined to it."""
        piece = self._partial
        self._partial = b""
        self._overflowed = False
        return [_unterminated(piece)] if piece.strip() else []


def _unterminated(piece: bytes) -> Sentence | Dropped:
    """With no line end, only a checksum or a fixed width shows that the sentence is whole."""
    line = parse_line(piece)
    if isinstance(line, Sentence) and not line.checksummed and not line.fixed_width:
        return Dropped(say("cut line"), line.text)
    return line


class CutLineGuard:
    """Judges one link's sentences that have no checksum: `$HEHDT,12` may be the start of 123.4."""

    _MAX_KINDS = 200

    def __init__(self) -> None:
        self._sends_checksums = False
        self._lengths: dict[str, deque[int]] = {}
        self._usual_length = True

    def see(self, sentence: Sentence) -> None:
        """Learn from each sentence, before asking `objection` about it."""
        self._sends_checksums |= sentence.checksummed
        if sentence.checksummed:
            return
        if len(self._lengths) > self._MAX_KINDS:
            self._lengths.clear()
        recent = self._lengths.setdefault(kind_of(sentence), deque(maxlen=9))
        recent.append(len(sentence.fields))
        usual, seen = max(Counter(recent).items(), key=lambda item: (item[1], item[0]))
        self._usual_length = seen > 1 and len(sentence.fields) == usual

    def objection(self, sentence: Sentence, policy: Checksum) -> str | None:
        if sentence.checksummed or (sentence.fixed_width and policy != "required"):
            return None
        if policy == "required" or (policy == "auto" and self._sends_checksums):
            return say("no checksum")
        # An XDR value is followed by its name, so a cut one is never read.
        return None if self._usual_length or sentence.fields[0].endswith("XDR") else say("cut line")


def kind_of(sentence: Sentence) -> str:
    """Some makers put several layouts under one address, told apart by field 1."""
    address = sentence.fields[0]
    return ",".join(sentence.fields[:2]) if address in ("PSXN", "PFEC", "PSAT", "PTNL") else address
