"""Copy a device's memory to a file, going on from wherever an earlier try stopped."""

import os
import zlib
from pathlib import Path

from acquisition.memory.client import BLOCK_BYTES, Memory
from riser.errors import Progress, Refusal
from riser.words import say


def crc32_of(path: Path) -> int:
    crc = 0
    with path.open("rb") as file:
        while data := file.read(1 << 20):
            crc = zlib.crc32(data, crc)
    return crc


def download(memory: Memory, part: Path, length: int, progress: Progress) -> None:
    held = part.stat().st_size if part.exists() else 0
    if held and (held > length or memory.crc32(held) != crc32_of(part)):
        # The memory was erased since. What we have of it may be the only copy.
        part.replace(part.with_name(f"{part.stem}-{crc32_of(part):08x}.incomplete"))
        held = 0
    with part.open("ab") as file:
        for offset in range(held, length, BLOCK_BYTES):
            progress(offset / length)
            file.write(memory.read(offset, min(BLOCK_BYTES, length - offset)))
        file.flush()
        os.fsync(file.fileno())
    if memory.crc32(length) != crc32_of(part):
        raise Refusal(say("The download does not match the device's checksum. Download it again."))
