"""Read users' files in whichever encoding Windows saved them."""

import codecs
import re
from pathlib import Path

from riser.errors import Refusal
from riser.words import say


def read_bytes(path: Path, max_mb: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read((max_mb << 20) + 1)
    except OSError as error:
        raise Refusal(say("Cannot read {}: {}.", path, error.strerror or error)) from None
    if len(data) > max_mb << 20:
        raise Refusal(say("{} is larger than {} MB, so it is not the file wanted here.", path.name, max_mb))
    return data


def decode_text(data: bytes, name: str) -> str:
    """Return the text with plain line ends. What is not Unicode is taken for Windows-1252."""
    wide = wide_encoding(data)
    encodings = [wide] if wide else ["utf-8-sig", "cp1252"]
    for encoding in encodings:
        try:
            text = data.decode(encoding).rstrip("\x1a\0")
        except UnicodeDecodeError as error:
            if encoding == "utf-8-sig" and re.search(rb"\xc3[\x80-\xbf]", data):  # it has UTF-8's accents too
                line = data.count(b"\n", 0, error.start) + 1
                raise Refusal(
                    say("{}, row {}: {}.", name, line, say("two encodings are mixed. Save it as UTF-8"))
                ) from None
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    raise Refusal(say("{} is not a text file.", name))


def wide_encoding(head: bytes) -> str | None:
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    even = head[:200:2]
    odd = head[1:200:2]
    if (even.count(0) > len(even) // 2) != (odd.count(0) > len(odd) // 2):
        return "utf-16-be" if even.count(0) > odd.count(0) else "utf-16-le"
    return None
