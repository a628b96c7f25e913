"""TSS1, a motion sensor's fixed-width line, said as a sentence so that a mask can read it."""

import re

ADDRESS = "TSS1"
# Accelerations, then heave in cm, a status letter, and roll and pitch in hundredths of a degree.
_LINE = re.compile(
    rb":[0-9A-Fa-f]{6} ([ -][0-9]{4})([A-Za-z?])([ -][0-9]{4}) ([ -][0-9]{4})(?=[ \t\"]*(?:[\r\n]|\Z))"
)


def as_sentences(data: bytes) -> bytes:
    """Rewrite each whole TSS1 line as `$TSS1,heave,status,roll,pitch`. Logger prefixes stay."""
    return _LINE.sub(_sentence, data)


def sentence_in(line: bytes) -> bytes | None:
    match = _LINE.search(line)
    return _sentence(match) if match else None


def _sentence(match: re.Match[bytes]) -> bytes:
    return b",".join([b"$" + ADDRESS.encode(), *(field.strip() for field in match.groups())])
