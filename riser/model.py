"""What every table of the configuration is made of."""

from collections import Counter
from collections.abc import Hashable, Iterable
from typing import Annotated

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, StringConstraints

from riser.words import say


def _ascending(pair: tuple[float, float]) -> tuple[float, float]:
    if pair[0] >= pair[1]:
        raise ValueError(say("the first number must be below the second"))
    return pair


def refuse_repeats(what: str, values: Iterable[Hashable]) -> None:
    if repeated := [str(value) for value, count in Counter(values).items() if count > 1]:
        raise ValueError(say("{} {} appears more than once", what, ", ".join(repeated)))


# Strict, so that `true` or "12" is refused instead of becoming a number.
Number = Annotated[float, Field(strict=True)]
Whole = Annotated[int, Field(strict=True)]
Interval = Annotated[tuple[Number, Number], AfterValidator(_ascending)]
Text = Annotated[str, StringConstraints(strip_whitespace=True, max_length=200)]


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)
