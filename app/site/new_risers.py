"""The documents of new risers: from the devices found, from another riser, or from a sheet's row."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from acquisition.links.discovery import Found
from acquisition.sentences.masks import expand
from acquisition.tables import calibration_table
from acquisition.tables.fleet_sheet import RiserRow
from app.site.site_file import document_of
from riser.config import Riser
from riser.errors import Refusal
from riser.sources import Source
from riser.words import say

Document = dict[str, Any]
CARBON_STEEL = {
    "youngs_modulus_gpa": 207.0,
    "poisson": 0.3,
    "thermal_expansion_per_c": 1.17e-5,
    "reference_temperature_c": 20.0,
}


def link_of(source: Source) -> Document:
    return {"source": str(source)} | ({"baud": source.baud} if source.kind == "serial" else {})


def sensor_of(found: Found, role: str) -> Document:
    return link_of(found.source) | {"mask": found.masks[role][0]}


def channels_of(found: Found, gratings: Sequence[Mapping[str, Any]], taken: Sequence[int] = ()) -> list[int]:
    """The first two of an interrogator's channels whose peaks lie in this calibration's windows."""

    def fits(peaks_nm: Sequence[float]) -> bool:
        windows = [grating["window_nm"] for grating in gratings]
        inside = sum(any(low <= nm <= high for low, high in windows) for nm in peaks_nm)
        return 2 * inside > len(peaks_nm)

    return [channel for channel, peaks in found.peaks_nm.items() if channel not in taken and fits(peaks)][:2]


def copy_of(riser: Riser) -> Document:
    """Its clamp has a turn of its own, and its gauges their own faults."""
    document: Document = document_of(riser) | {"name": "", "retired": False}
    document.pop("misalignment_deg", None)
    for limit in document["limit"]:
        limit["tag"] = limit["tag"].removeprefix(f"RIG_{riser.number}_")
    if riser.fbg:
        document["fbg"]["disabled_pairs"] = []
    return document


def from_row(row: RiserRow, known: Mapping[int, Riser], folder: Path) -> Document:
    """A calibration file is looked for beside the sheet, in `folder`."""
    cells = dict(row.cells)
    document: Document = {}
    if "like" in cells:
        like = cells.pop("like")
        if like not in known:
            raise Refusal(say("{}: there is no riser {} to copy. Put it on an earlier row.", row.where, like))
        document = copy_of(known[like])
        del document["number"], document["azimuth_deg"]
    for key, value in cells.items():
        *tables, name = key.split(".")
        table = document
        for each in tables:
            table = table.setdefault(each, {})
        table[name] = _value(name, value, folder, row.where)
    if "pipe" in document:
        document["pipe"] = CARBON_STEEL | document["pipe"]
    return document


def _value(name: str, cell: Any, folder: Path, where: str) -> Any:
    if name == "channels":  # a spreadsheet may have made 1.2 of "1,2"
        return [int(part) if part.isdecimal() else part for part in re.split(r"[\s,;.]+", cell) if part]
    if name == "protocol":
        return cell.lower()
    if name != "gratings":
        return cell
    try:
        return calibration_table.read_gratings(folder / cell)
    except Refusal as refusal:
        raise Refusal(say("{}: {}", where, refusal)) from None


def sensors_of(riser: Riser) -> set[object]:
    """Two risers that share any of these cannot both be read."""
    channels = {(riser.fbg.link, channel) for channel in riser.fbg.branches.values()} if riser.fbg else set()
    return {
        ("imu", riser.imu.link, expand(riser.imu.mask)),
        ("gyro", riser.gyro.link, expand(riser.gyro.mask)),
        *channels,
    }
