"""An interval of time as a condition on a column of whole seconds."""

import math

from sqlalchemy import BigInteger, ColumnElement, literal

_FAR_S = 2**62


def within(column: ColumnElement[int], start_s: float, end_s: float) -> ColumnElement[bool]:
    """start ≤ column < end, in whole numbers: compared with a float, PostgreSQL would not use its index."""
    first, end = (literal(math.ceil(min(max(s, -_FAR_S), _FAR_S)), BigInteger) for s in (start_s, end_s))
    return (column >= first) & (column < end)
