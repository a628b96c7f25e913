"""The mask language (6.9.11, 6.10.11): which field of which sentence holds what. See docs/masks.md."""

import re
import tomllib
from dataclasses import dataclass, field
from functools import cache

import resources
from acquisition.sentences import ixblue
from riser.errors import Refusal
from riser.words import say

QUANTITIES = ("roll", "pitch", "heading")
NEEDS = {"imu": ("roll", "pitch"), "gyro": ("heading",)}

_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e-?[0-9]+)?"
_VALUE = re.compile(rf"(-)?(roll|pitch|heading)(?:\*(-?{_NUMBER}))?([+-]{_NUMBER})?(?:@([^/]+(?:/[^/]+)*))?")
_SIGN = re.compile(r"sign (roll|pitch) ?= ?(\w+)/(\w+)")
_VALID = re.compile(r"valid((?: (?:roll|pitch|heading))*) ?= ?([^/]+(?:/[^/]+)*)")


@dataclass(frozen=True)
class Value:
    quantity: str
    index: int
    scale: float = 1.0
    offset_deg: float = 0.0
    xdr_names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Sign:
    index: int
    positive: str
    negative: str


@dataclass(frozen=True)
class Validity:
    quantities: tuple[str, ...]
    index: int
    accepted: tuple[str, ...]  # empty for an iXblue status word

    def accepts(self, text: str, quantity: str) -> bool:
        return text in self.accepted if self.accepted else ixblue.is_valid(text, quantity)


@dataclass
class Template:
    """One sentence of a mask."""

    address: str
    literals: dict[int, str] = field(default_factory=dict)
    values: list[Value] = field(default_factory=list)
    signs: dict[str, Sign] = field(default_factory=dict)
    validities: list[Validity] = field(default_factory=list)

    def matches(self, fields: tuple[str, ...]) -> bool:
        address = fields[0]
        if self.address.startswith("--"):
            address = "--" + address[2:]
        if address != self.address:
            return False
        return all(index < len(fields) and fields[index] == text for index, text in self.literals.items())


@cache
def presets() -> dict[str, dict[str, str]]:
    """Each preset's `mask` and `about`, by name."""
    return tomllib.loads(resources.read_text("masks.toml"))


def expand(mask: str) -> str:
    """Return the template text of a preset's name, or the text itself."""
    name = re.sub("[^A-Z0-9]", "", mask.upper())
    for preset, entry in presets().items():
        if name == re.sub("[^A-Z0-9]", "", preset.upper()) and "{" not in mask:
            return entry["mask"]
    return mask


def compile_mask(mask: str, needs: tuple[str, ...]) -> list[Template]:
    text = expand(mask).strip()
    if not text.startswith("$"):
        raise Refusal(
            say("'{}' is neither a preset ({}) nor a template starting with $", mask, ", ".join(presets()))
        )
    templates = [_template(part.strip()) for part in re.split("[;\n]", text) if part.strip()]
    given = {value.quantity for template in templates for value in template.values}
    if lacking := [quantity for quantity in needs if quantity not in given]:
        raise Refusal(say("the mask has no field for {}", ", ".join(lacking)))
    return templates


def _template(text: str) -> Template:
    address, *parts = re.sub(r"\*(?:[0-9A-Fa-f]{2}|hh)$", "", text).split(",")
    if not re.fullmatch(r"\$(--|[A-Z])[A-Z0-9]+", address.strip().upper()):
        raise Refusal(say("'{}' is not a sentence address such as $HEHDT or $--HDT", address))
    template = Template(address.strip().upper()[1:])
    for index, part in enumerate((part.strip() for part in parts), start=1):
        if part.startswith("{") and part.endswith("}"):
            _add_placeholder(template, index, part[1:-1].strip())
        elif "{" in part or "}" in part:
            raise Refusal(say("field {}, '{}', needs both its braces and nothing outside them", index, part))
        else:
            template.literals[index] = part
    taken = [value.quantity for value in template.values]
    if len(set(taken)) < len(taken):
        raise Refusal(say("{} takes the same quantity from two fields", text))
    if set(template.signs) - set(taken):
        raise Refusal(say("{} has a sign letter for a value that it does not hold", text))
    return template


def _add_placeholder(template: Template, index: int, text: str) -> None:
    if match := _VALUE.fullmatch(text.replace(" ", "")):
        minus, quantity, factor, offset, listed = match.groups()
        scale = float(factor) if factor else 1.0
        if scale == 0:
            raise Refusal(say("field {} has a scale of zero", index))
        offset_deg = float(offset) if offset else 0.0
        names = tuple(listed.upper().split("/")) if listed else ()
        template.values.append(Value(quantity, index, -scale if minus else scale, offset_deg, names))
    elif match := _SIGN.fullmatch(text):
        template.signs[match[1]] = Sign(index, match[2], match[3])
    elif match := _VALID.fullmatch(text):
        quantities = tuple(match[1].split()) or QUANTITIES
        template.validities.append(Validity(quantities, index, tuple(match[2].split("/"))))
    elif text == "ixblue status":
        template.validities.append(Validity(QUANTITIES, index, ()))
    elif text:
        raise Refusal(
            say(
                "field {}, {{{}}}, is not understood. Use {{roll}}, {{pitch}}, {{heading}}, {{}}, "
                "{{-pitch*0.1+2}}, {{sign pitch=M/P}}, {{valid=A}} or {{roll@ROLL/HEEL}}",
                index,
                text,
            )
        )
