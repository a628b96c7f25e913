"""Read users' files in whichever encoding Windows saved them."""

import codecs
from pathlib import Path

from riser.errors import Refusal


def read_bytes(path: Path, max_mb: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read((max_mb << 20) + 1)
    except OSError as error:
        raise Refusal(f"Cannot read {path}: {error.strerror or error}.") from None
    if len(data) > max_mb << 20:
        raise Refusal(f"{path.name} is larger than {max_mb} MB, so it is not the file wanted here.")
    return data


def decode_text(data: bytes, name: str) -> str:
    """Return the text with plain line ends. What is not Unicode is taken for Windows-1252."""
    encodings = ["utf-8-sig", "cp1252"]
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif data[:200].count(0) > len(data[:200]) // 3:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    for encoding in encodings:
        try:
            text = data.decode(encoding).rstrip("\x1a\0")
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    raise Refusal(f"{name} is not a text file.")
