"""A text file of any size and encoding, as pieces of whole UTF-8 lines."""

import codecs
from collections.abc import Generator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from acquisition.tables.text import wide_encoding
from riser.errors import Refusal
from riser.words import say

MAX_LINE_BYTES = 100_000
HEAD_BYTES = 1 << 18
CHUNK_BYTES = 1 << 23


@dataclass(frozen=True)
class Chunk:
    data: bytes  # ends with a line feed
    first_line: int  # from 1
    lines: int
    share: float  # of the file, read so far
    unended: bool = False  # the file stops without ending its last line

    def after(self, lines: int) -> "Chunk":
        data = self.data.split(b"\n", lines)[-1]
        return Chunk(data, self.first_line + lines, self.lines - lines, self.share, self.unended)

    def texts(self) -> list[str]:
        return self.data.decode().split("\n")[:-1]


def text_chunks(path: Path) -> Generator[Chunk, None, None]:
    """The first piece is small, so that telling a file's form is quick."""
    size = max(1, path.stat().st_size)
    line = 1
    carried = b""
    with path.open("rb") as file:
        raw = file.read(HEAD_BYTES)
        wide = wide_encoding(raw)
        decoder = codecs.getincrementaldecoder(wide)("replace") if wide else None
        while raw:
            data = carried + (decoder.decode(raw).encode() if decoder else raw)
            share = file.tell() / size
            raw = file.read(CHUNK_BYTES)
            if raw:
                # A CR at the very end may have its LF in the next piece.
                cut = data.rfind(b"\n") + 1
                cut = max(cut, data.rfind(b"\r", cut, -1) + 1)
            else:
                data = data.rstrip(b"\x1a\0")
                cut = len(data)
            data, carried = _plain(data[:cut], first=line == 1), data[cut:]
            unended = not data.endswith(b"\n")
            if data:
                if unended:
                    data += b"\n"
                lines = int(np.count_nonzero(np.frombuffer(data, np.uint8) == 10))  # faster than count
                yield Chunk(data, line, lines, share, unended)
                line += lines
            if len(carried) > MAX_LINE_BYTES:
                raise endless(path.name, line)


def endless(name: str, line: int) -> Refusal:
    return Refusal(say("{}, row {}: a line may have {} bytes at most.", name, line, MAX_LINE_BYTES))


def _plain(data: bytes, first: bool) -> bytes:
    if b"\r" in data:
        data = data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if data.isascii():
        return data
    if first:
        data = data.removeprefix(codecs.BOM_UTF8)
    try:
        data.decode()
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace").encode()
    return data
