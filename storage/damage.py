"""Checksums, and the note of which hours have failed theirs."""

import struct
import zlib
from collections.abc import Mapping

from sqlalchemy import Connection

from riser.times import iso
from riser.words import say

Damage = set[tuple[int, int]]  # the riser, and the hour's first second
OPTION = "rrms_damage"
_ENTRY = struct.Struct("<III")  # a part's start, end and checksum


class BadChecksum(Exception):
    """Caught inside storage, which reads on and notes the hour."""


def note(connection: Connection, riser: int, start_s: int) -> None:
    connection.get_execution_options().get(OPTION, set()).add((riser, start_s))


def forget(connection: Connection, riser: int, start_s: int) -> None:
    """The hour has been written afresh."""
    connection.get_execution_options().get(OPTION, set()).discard((riser, start_s))


def words(riser: int, start_s: int) -> str:
    return say(
        "Riser {}: the stored hour from {} is damaged. What fails its checksum is left out as missing. "
        "Import that hour again, or merge a backup.",
        riser,
        iso(start_s),
    )


def checksum(label: str, *parts: bytes) -> int:
    """The label says what the bytes are, so that whole bytes in the wrong place fail too."""
    crc = zlib.crc32(label.encode())
    for part in parts:
        crc = zlib.crc32(part, crc)
    return crc


def joined_parts(parts: Mapping[str, bytes]) -> bytes:
    """Parts by their labels, behind a directory that lets each be found and checked alone."""
    entries = []
    start = _ENTRY.size * len(parts)
    for label, part in parts.items():
        entries.append(_ENTRY.pack(start, start + len(part), checksum(label, part)))
        start += len(part)
    return b"".join([*entries, *parts.values()])


def checked_part(blob: object, index: int, label: str) -> bytes:
    if not isinstance(blob, bytes) or len(blob) < _ENTRY.size * (index + 1):
        raise BadChecksum
    start, end, expected = _ENTRY.unpack_from(blob, _ENTRY.size * index)
    part = blob[start:end]
    if checksum(label, part) != expected:
        raise BadChecksum
    return part
