"""A column of cells as numbers, each within what its sensor can give."""

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np
import polars as pl

from acquisition.files.reading import Doubt
from acquisition.sentences.decoder import RANGE_DEG
from acquisition.tables.sheets import decimal_marks
from acquisition.tables.workbook import UNWORKED_FORMULA, Cell
from riser import tags
from riser.config import Riser
from riser.samples import Flags, Floats
from riser.words import say

BLANKS = ("", "nan", "-nan", "n/a", "#n/a", "#n/d", "n/d", "na", "n.a.", "null", "none", "-", "--", "—", "–")
_GROUPED = r"[+−-]?[0-9]+([.,][0-9]{3})+"
_ENOUGH_CELLS = 500  # to tell the decimal mark by, nearly always
_BELOW_100 = r"[+−-]?[0-9]{1,2}[.,][0-9]{3}"
LOAD_UNITS = ("kN", "kN·m", "µε")  # whose values often run to thousands
# What loggers write for "no reading". So is anything past _OVERFLOW, such as 9.9e37.
MARKERS = (
    *(-999, -999.25, -999.9, -999.99, -32768, -32767, 32767),
    *(sign * code for code in (6999, 7999, 9999, 9999.9, 9999.99, 99999, 999999) for sign in (-1, 1)),
)
_OVERFLOW = 1e30
_IN_BOTH_PRECISIONS = np.unique(np.concatenate([MARKERS, np.array(MARKERS, np.float32)]))
# In µε the first are everyday strains. The others are left for the pipeline, which keeps the raw value.
_KEPT_AS_STRAIN = (-999, -999.25, -999.9, -999.99, -6999, 6999, -7999, 7999, -9999, 9999)
BOUNDS = {
    "nm": (1200, 1700),
    "deg": (-360, 360),
    "µε": (-50_000, 50_000),  # far past yield, and past what a bonded gauge survives
}


def settle_mark(cells: Sequence[Cell], delimiter: str, name: str, loads: bool = False) -> str:
    """Return the decimal mark, or "" while no cell has one. This is the one rule for 2.980 against 2,980.

    A cell that can be read only one way decides. Failing that, a point is a decimal mark, except between
    semicolons, and in `loads` that would all be tiny, unless commas separate them. The rest is asked about.
    """
    odd_step = (len(cells) // _ENOUGH_CELLS) | 1  # so as not to meet only one of two columns
    spread = cells[::odd_step]
    if marks := Counter(decimal_marks(spread) or decimal_marks(cells)).most_common():
        return marks[0][0]
    unclear = [cell for cell in cells if isinstance(cell, str) and re.fullmatch(_GROUPED, cell)]
    if not unclear:
        return ""
    tiny_loads = loads and delimiter != "," and all(re.fullmatch(_BELOW_100, cell) for cell in unclear)
    if delimiter != ";" and not tiny_loads and not any("," in cell for cell in unclear):
        return "."
    raise Doubt(
        say(
            "{}: '{}' may hold a decimal mark or a thousands separator. Choose (--decimal point or comma).",
            name,
            unclear[0],
        ),
        "decimal",
    )


def to_numbers(cells: pl.Series, mark: str, mark_is_stated: bool) -> tuple[Floats, Flags]:
    """Return the values, and which cells are neither a number nor blank."""
    if cells.dtype != pl.String:
        return cells.to_numpy(), np.zeros(len(cells), bool)
    text = cells.fill_null("").str.strip_chars(" \t\u00a0\u202f'\"").str.replace("−", "-", literal=True)
    group = rf"[{'.' if mark == ',' else ','}'’\s]"
    fraction = rf"(?:[{mark}][0-9]*)"
    thousands = rf"[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+"
    # A lone "1.234" among numbers that have decimals, or no grouping, is more likely a slip than a thousand.
    whole_and_grouped = not text.str.contains(rf"^[+-]?[0-9]{{4}}|[{mark}][0-9]").any()
    grouping_is_shown = text.str.contains(rf"^[+-]?{thousands}[{mark}][0-9]").any()
    grouped = thousands + fraction + ("?" if mark_is_stated or whole_and_grouped or grouping_is_shown else "")
    grouped += r"|[1-9][0-9]{0,2}(?:['’\s][0-9]{3})+"  # these are nobody's decimal mark
    valid = text.str.contains(rf"^[+-]?(?:[0-9]+{fraction}?|[{mark}][0-9]+|{grouped})(?:[eE][+-]?[0-9]+)?$")
    values = (
        text.str.replace_all(group, "").str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
    )
    blank = text.str.to_lowercase().is_in(BLANKS)
    valid |= text.str.contains("(?i)^[+-]?inf(inity)?$")  # a logger's mark for over range
    return np.where(valid.to_numpy(), values.to_numpy(), np.nan), (~valid & ~blank).to_numpy()


def to_series(cells: Sequence[Cell], mark: str) -> pl.Series:
    """Numbers if they all are, and otherwise text."""
    if all(type(cell) is float or not cell for cell in cells):
        return pl.Series([None if cell == "" else cell for cell in cells], dtype=pl.Float64)
    return pl.Series(
        [c if isinstance(c, str) else repr(c).replace(".", mark or ".") for c in cells], dtype=pl.String
    )


def not_a_number(tag: str, cell: str) -> str:
    if cell == UNWORKED_FORMULA:
        return say("{}: its formula has no stored result. Open the workbook and save it again", tag)
    if re.fullmatch(_GROUPED, cell):
        return say(
            "{}: '{}' is read as thousands only if the decimal mark is chosen (--decimal)", tag, cell[:40]
        )
    return say("{}: '{}' is not a number", tag, cell[:40])


def logger_codes(written: Floats, in_microstrain: bool = False) -> Flags:
    """Which numbers, as the file writes them, stand for no reading."""
    low = np.fmin.reduce(written, initial=np.inf)
    high = np.fmax.reduce(written, initial=-np.inf)
    within_reach = (low <= _IN_BOTH_PRECISIONS) & (high >= _IN_BOTH_PRECISIONS)
    if not within_reach.any() and max(-low, high) < _OVERFLOW:
        return np.zeros(len(written), bool)
    codes = _IN_BOTH_PRECISIONS[
        np.minimum(np.searchsorted(_IN_BOTH_PRECISIONS, written), len(_IN_BOTH_PRECISIONS) - 1)
    ]
    found = (codes == written) | (np.abs(written) >= _OVERFLOW)
    if in_microstrain and found.any():
        found &= ~np.isin(written, _KEPT_AS_STRAIN)
    return np.asarray(found)


def plausible(name: str, riser: Riser) -> tuple[float, float]:
    if name in ("IMU_ROLL", "IMU_PITCH", "GYRO_HEADING"):
        return RANGE_DEG[name.rpartition("_")[2].lower()]
    if tags.TAGS[name].unit == "°C":
        return riser.fbg.temperature_range_c if riser.fbg else (-20, 150)
    return BOUNDS.get(tags.TAGS[name].unit, (-1e6, 1e6))
