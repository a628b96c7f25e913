"""The load case matrices of PPC-006 and PZ9-004, as resources/design holds them."""

import tomllib
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

import resources
from riser.errors import Refusal
from riser.model import Model
from riser.words import say

POSITIONS = ("near", "far", "cross", "transverse")
TableName = int | Literal["fatigue"]
FIRST_TABLE = 3  # in both documents, the one whose results choose the derived cases


class Row(Model):
    """A row of a matrix. In a derived row, what is None is as in the case that it comes from."""

    id: str
    table: TableName
    position: str
    condition: Literal["normal", "extreme", "abnormal", "temporary", "fatigue"]
    environment: Literal["collinear", "crossed", "swell", "laying", "transfer"] | None = None
    select: Literal["top", "curvature", "tension"] | None = None  # by which result its origin is chosen
    wave_return_years: int | None = None
    current_return_years: int | None = None
    wave_height_m: float | None = None  # of a regular wave whose period is found by screening
    wave_off_bow_deg: float | None = None
    offset: str | None = None  # a key of the unit's offset_m
    swell_offset: str | None = None  # in its place, where the origin is a swell case
    offset_shares: tuple[float, ...] = ()  # of the depth: the first, and the one to fall back on
    swell_offset_shares: tuple[float, ...] = ()
    contents: Literal["operating", "empty", "breached", "seawater"] = "operating"
    top_angles_deg: tuple[float, ...] = ()  # while laying
    buoyancy_lost: bool = False
    heeled: bool = False
    draft: Literal["worst", "same", "lightest"] = "worst"
    own_sea_after_swell: bool = False  # its return periods hold even where the origin is a swell case
    not_after_swell: bool = False
    turret_only: bool = False

    @property
    def family(self) -> str:
        """Such as GA."""
        return self.id.rpartition("-")[0]

    @property
    def only_verifies(self) -> bool:
        """A temporary mooring's case, which must not size the riser (PPC-006 5.3; PZ9-004 4.1.2)."""
        return bool(self.offset_shares)


@dataclass(frozen=True)
class LocalCase:
    """Where a local analysis takes its loads from."""

    id: str
    family: str
    region: str  # "top", or "lower" for the touchdown zone, the sag and the hog
    extreme: str
    only_in_compression: bool


@cache
def _document(standard: str) -> dict[str, Any]:
    return tomllib.loads(resources.read_text(f"design/{standard.lower()}.toml"))


def table_numbers(standard: str) -> list[int]:
    return sorted({group["table"] for group in _document(standard)["rows"]})


def rows_of(standard: str, table: int) -> list[Row]:
    """A group in the file stands for a row at each position, numbered on from `first`."""
    document = _document(standard)
    if table not in table_numbers(standard):
        known = ", ".join(map(str, table_numbers(standard)))
        raise Refusal(
            say("{} has no load cases in Table {}. Its matrices are Tables {}.", standard, table, known)
        )
    rows = []
    for group in document["rows"]:
        if group["table"] == table:
            own = dict(group)
            family = own.pop("family")
            first = own.pop("first")
            each = own.pop("each", [{"position": position} for position in POSITIONS])
            for number, differing in enumerate(each, start=first):
                name = f"{family}-{number:0{document['digits']}}"
                rows.append(Row.model_validate({"id": name, "position": "neutral"} | own | differing))
    return rows


def local_cases(standard: str) -> list[LocalCase]:
    cases = []
    for name, source in _document(standard)["local"].items():
        family, region, extreme, *condition = source.split()
        cases.append(LocalCase(name, family, region, extreme, bool(condition)))
    return cases


def tension_rao_cases() -> list[tuple[float, float]]:
    """Period in s and amplitude in m (PPC-006 Table 33)."""
    return sorted(
        (float(period_s), float(column["amplitude_m"]))
        for column in _document("PPC-006")["tension_rao"]
        for period_s in range(column["from_s"], column["to_s"] + 1)
    )
