"""Change a mask one field at a time, as the mask editor does."""

import re

from acquisition.sentences.masks import expand
from acquisition.sentences.nmea import Sentence, kind_of

_SCALES = {"TSS1": "*0.01", "PSXN,10": "*57.29577951"}  # of sentences that are not in degrees


def _split(mask: str, sentence: Sentence) -> tuple[list[str], list[str]]:
    """The fields of the mask's template for this sentence, or of a blank one; and its other templates."""
    address, *layout = kind_of(sentence).split(",")
    own = ["$" + address, *layout]
    others = []
    templates = [part.strip() for part in re.split("[;\n]", expand(mask)) if part.strip().startswith("$")]
    for template in templates:
        parts = template.split(",")
        same_kind = parts[0] in (own[0], "$--" + address[2:]) and parts[1 : 1 + len(layout)] == layout
        if same_kind and "@" not in template:
            own = parts
        else:
            others.append(template)
    return own + ["{}"] * (len(sentence.fields) - len(own)), others


def placeholders(mask: str, sentence: Sentence) -> list[str]:
    return _split(mask, sentence)[0]


def with_field(mask: str, sentence: Sentence, index: int, placeholder: str) -> str:
    """Each quantity comes from one place, so it leaves wherever it was."""
    own, others = _split(mask, sentence)
    if name := placeholder.strip("{-}"):
        holds = re.compile(rf"\{{(-?|sign ){name}")
        own = ["{}" if holds.match(part) else part for part in own]
        others = [template for template in others if not holds.search(template)]
        placeholder = placeholder.removesuffix("}") + _SCALES.get(kind_of(sentence), "") + "}"
    own[index] = placeholder
    while own[-1] == "{}":
        own.pop()
    return "; ".join([",".join(own), *others])
