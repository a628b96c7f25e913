"""A column of cells as numbers, each within what its sensor can give."""

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np
import polars as pl

from acquisition.decoder import RANGE_DEG
from acquisition.files.reading import Doubt
from acquisition.sheets import decimal_marks
from acquisition.workbook import Cell
from riser import tags
from riser.config import Riser
from riser.samples import Flags, Floats
from riser.words import say

BLANKS = ("", "nan", "-nan", "n/a", "#n/a", "#n/d", "n/d", "na", "n.a.", "null", "none", "-", "--", "—", "–")
_GROUPED = r"[+−-]?[0-9]+([.,][0-9]{3})+"
MARKERS = (-999, -999.25, -999.9, -9999, -9999.9, -99999, 9999, 9999.9, 99999)
BOUNDS = {
    "nm": (1200, 1700),
    "deg": (-360, 360),
    "µε": (-9998, 9998),
}  # loggers write ±9999 for "no reading"


def settle_mark(cells: Sequence[Cell], delimiter: str, name: str) -> str:
    """Return the decimal mark, or "" while no cell has one."""
    if marks := Counter(decimal_marks(cells)).most_common():
        return marks[0][0]
    unclear = [cell for cell in cells if isinstance(cell, str) and re.fullmatch(_GROUPED, cell)]
    if not unclear:
        return ""
    if delimiter != ";" and not any("," in cell for cell in unclear):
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
    # "1.234" among decimal commas is more likely a slip than a thousand, unless the user vouches for the
    # mark.
    grouped = rf"[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+{fraction}{'?' * mark_is_stated}"
    valid = text.str.contains(rf"^[+-]?(?:[0-9]+{fraction}?|[{mark}][0-9]+|{grouped})(?:[eE][+-]?[0-9]+)?$")
    values = (
        text.str.replace_all(group, "").str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
    )
    blank = text.str.to_lowercase().is_in(BLANKS)
    return np.where(valid.to_numpy(), values.to_numpy(), np.nan), (~valid & ~blank).to_numpy()


def not_a_number(tag: str, cell: str) -> str:
    if re.fullmatch(_GROUPED, cell):
        return say(
            "{}: '{}' is read as thousands only if the decimal mark is chosen (--decimal)", tag, cell[:40]
        )
    return say("{}: '{}' is not a number", tag, cell[:40])


def plausible(name: str, riser: Riser) -> tuple[float, float]:
    if name in ("IMU_ROLL", "IMU_PITCH", "GYRO_HEADING"):
        return RANGE_DEG[name.rpartition("_")[2].lower()]
    if tags.TAGS[name].unit == "°C":
        return riser.fbg.temperature_range_c if riser.fbg else (-20, 150)
    return BOUNDS.get(tags.TAGS[name].unit, (-1e6, 1e6))
