"""Read roll, pitch and heading out of sentences, by a mask."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from acquisition.sentences.masks import Template, Validity, Value, compile_mask, presets
from acquisition.sentences.nmea import Sentence
from riser.errors import Refusal
from riser.samples import Missing, Row
from riser.words import say

# float() would also take "nan", "1e5" and "1_0".
_DECIMAL = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)")
# For a mask that scales, as of radians.
_SCIENTIFIC = re.compile(_DECIMAL.pattern + "(?:[Ee][+-]?[0-9]{1,3})?")
RANGE_DEG = {"roll": (-90, 90), "pitch": (-90, 90), "heading": (-180, 360)}


class _Unreadable(Exception):
    def __init__(self, reason: str, detail: str, missing: Missing = Missing.INVALID) -> None:
        self.reason = reason
        self.detail = detail
        self.missing = missing


@dataclass
class Decoded:
    """What one sentence gave. A value that it held but that cannot be used is a NaN."""

    values: Row = field(default_factory=dict)
    reason: str = ""  # a short category to count by
    detail: str = ""


class Decoder:
    """Keeps the validity last reported, since it may come in a sentence of its own."""

    def __init__(self, mask: str, needs: tuple[str, ...]) -> None:
        self._templates = compile_mask(mask, needs)
        self._needs = needs
        self.objections: frozenset[tuple[int, int, str]] = frozenset()  # template, field, quantity

    @property
    def addresses(self) -> list[str]:
        return [template.address for template in self._templates]

    def matches(self, sentence: Sentence) -> bool:
        return any(template.matches(sentence.fields) for template in self._templates)

    def decode(self, sentence: Sentence) -> Decoded:
        decoded = Decoded()
        fields = tuple(map(str.strip, sentence.fields)) if " " in sentence.text else sentence.fields
        for number, template in enumerate(self._templates):
            if template.matches(sentence.fields):
                for flag in template.validities:
                    self._heed(number, flag, _at(fields, flag.index))
                self._read(template, fields, decoded)
        return decoded

    def _heed(self, number: int, flag: Validity, text: str) -> None:
        for quantity in flag.quantities:
            own = {(number, flag.index, quantity)}
            self.objections = self.objections - own if flag.accepts(text, quantity) else self.objections | own

    def _read(self, template: Template, fields: tuple[str, ...], decoded: Decoded) -> None:
        held = [v for v in template.values if v.quantity in self._needs and _index(v, fields) is not None]
        try:
            decoded.values |= {value.quantity: self._degrees(value, template, fields) for value in held}
        except _Unreadable as fault:
            # One bad field discredits its neighbours: a wrong scale puts only some out of range.
            decoded.values |= {value.quantity: fault.missing.nan for value in held}
            decoded.reason = fault.reason
            decoded.detail = fault.detail

    def _degrees(self, value: Value, template: Template, fields: tuple[str, ...]) -> float:
        name = value.quantity
        index = _index(value, fields)
        assert index is not None
        text = _at(fields, index)
        if self.objections and any(name == quantity for _, _, quantity in self.objections):
            raise _Unreadable(say("flagged invalid"), say("the sensor flags its {} as invalid", name))
        if not text:
            raise _Unreadable(say("empty field"), say("the {} field is empty", name))
        form = _DECIMAL if abs(value.scale) == 1 else _SCIENTIFIC
        if not form.fullmatch(text):
            raise _Unreadable(say("bad number"), say("{} '{}' is not a number", name, text))
        if value.xdr_names and fields[index + 1] != "D" and abs(value.scale) == 1:
            raise _Unreadable(
                say("wrong unit"), say("{} is in '{}' and the mask has no scale", name, fields[index + 1])
            )
        number = float(text)
        if sign := template.signs.get(name):
            letter = _at(fields, sign.index)
            if letter not in (sign.positive, sign.negative) or number < 0:
                raise _Unreadable(say("bad sign"), say("{} '{},{}' has no clear sign", name, text, letter))
            if letter != sign.positive:
                number = -number
        degrees = number * value.scale + value.offset_deg
        # A heading is checked as sent, since its sign and offset only turn it round the circle.
        checked = number * abs(value.scale) if name == "heading" else degrees
        low, high = RANGE_DEG[name]
        if not low <= checked <= high:
            detail = say("{} {:g} is outside {} to {} deg", name, checked, low, high)
            raise _Unreadable(say("out of range"), detail, Missing.OUT_OF_RANGE)
        return degrees % 360 if name == "heading" else degrees


def _at(fields: tuple[str, ...], index: int) -> str:
    return fields[index] if index < len(fields) else ""


def _index(value: Value, fields: tuple[str, ...]) -> int | None:
    if not value.xdr_names:
        return value.index
    # Search by name, not in steps of four: real instruments put stray fields between groups.
    names = (i for i in range(4, len(fields)) if fields[i].upper() in value.xdr_names)
    return next((i - 2 for i in names if fields[i - 3] == "A"), None)


def suggest_presets(sentences: Iterable[Sentence], needs: tuple[str, ...]) -> list[str]:
    """Name the presets that find every needed field in these sentences."""
    seen = list(sentences)
    fitting = []
    for name in presets():
        try:
            decoder = Decoder(name, needs)
        except Refusal:
            continue  # a gyro's preset, asked for roll and pitch
        if {quantity for sentence in seen for quantity in decoder.decode(sentence).values} == set(needs):
            fitting.append(name)
    return fitting
