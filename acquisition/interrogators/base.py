"""What an interrogator's driver must offer, and the checks that drivers share."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Protocol

from acquisition.links.transport import Conversation, ProtocolError
from acquisition.sentences.nmea import printable
from riser.makes import Make
from riser.words import say

MAX_REPLY_BYTES = 1 << 17  # 16 channels of 1,000 peaks


@dataclass(frozen=True)
class Sweep:
    counter: int | None  # None where the instrument has none
    peaks_nm: dict[int, tuple[float, ...]]  # by channel, from 1


class Interrogator(Protocol):
    make: Make

    def greet(self, talk: Conversation) -> None:
        """Make a newly connected instrument ready to sweep, or raise OSError."""

    def sweep(self, talk: Conversation, channels: Collection[int]) -> Sweep:
        """Return the latest peaks of these channels at least."""

    def serial_number(self, talk: Conversation) -> str:
        """Raise OSError where the instrument does not tell it."""


def checked_serial(reply: bytes) -> str:
    """An error's text, or a reply to something else, must not pass for an identity."""
    text = reply.strip(b" \r\n\0")
    if not re.fullmatch(rb"[A-Za-z0-9._-]+( [0-9]+)*", text) or len(text) > 40:
        raise ProtocolError(say("bad frame"), printable(reply))
    return text.decode()


def checked_length(length: int) -> int:
    if length > MAX_REPLY_BYTES:
        raise ProtocolError(say("absurd length"), say("{} bytes", length))
    return length


def by_channel(counts: Sequence[int], peaks_nm: Sequence[float]) -> dict[int, tuple[float, ...]]:
    bounds = pairwise(accumulate(counts, initial=0))
    return {channel: tuple(peaks_nm[start:end]) for channel, (start, end) in enumerate(bounds, start=1)}
