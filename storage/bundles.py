"""Tags that are read together share a row, since SQLite wastes much of a disk page on each short one.

Which bundle holds a tag, and what it is predicted from, are part of the stored format.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial

import numpy as np

from riser import fast
from riser.samples import Block, Floats, Missing
from storage import packing
from storage.damage import BadChecksum, checked_part, joined_parts
from storage.packing import Wholes

_FAST = "fast "
_THERMOMETERS = tuple(f"TEMPERATURE_{i}" for i in (1, 2, 3, 4))
_PREDICTORS = ("MAIN_WAVELENGTH_", "TEMPERATURE_")
_BY_PREFIX = {
    ("MAIN_", "LONG_STRAIN_", "HOOP_STRAIN_", "TEMPERATURE_"): "gauges",
    ("REDT_",): "redundant",
    ("IMU_ROLL", "IMU_PITCH", "GYRO_HEADING", "MISALIGNMENT", "TOP_"): "angles",
    ("AXIAL_", "MAX_BENDING_", "HOOP_STRESS", "BENDING_", "EFFECTIVE_"): "loads",
}


@cache
def bundle_of(tag: str) -> str:
    return next((name for prefixes, name in _BY_PREFIX.items() if tag.startswith(prefixes)), "other")


def grouped(tags: Iterable[str]) -> dict[str, list[str]]:
    groups: dict[str, list[str]] = {}
    for tag in tags:
        groups.setdefault(bundle_of(tag), []).append(tag)
    return groups


def fast_name(name: str) -> str:
    return _FAST + name


def chain_of(name: str) -> str:
    """The chain whose fast rows this bundle holds."""
    return fast.ANGLES if name == fast_name("angles") else fast.LOADS


def _sources(tag: str, present: Collection[str]) -> list[str]:
    """A strain is all but a linear sum of its wavelength and the temperatures: only the rest is stored."""
    if not tag.startswith(("LONG_STRAIN_", "HOOP_STRAIN_", "TEMPERATURE_")):
        return []
    wavelength = f"MAIN_WAVELENGTH_{tag[0]}{tag[-1]}"
    if wavelength not in present:
        return []
    return [wavelength, *(name for name in _THERMOMETERS if name in present and tag not in _THERMOMETERS)]


def _sources_first(tags: Iterable[str]) -> list[str]:
    return sorted(tags, key=lambda tag: ("_STRAIN_" in tag, tag in _THERMOMETERS))


def _packed(columns: Mapping[str, Floats], start_s: int) -> dict[str, bytes]:
    data: dict[str, bytes] = {}
    bases: dict[str, Floats] = {}
    decimals = dict(zip(columns, packing.likely_decimals(list(columns.values())), strict=True))
    for tag in _sources_first(columns):
        basis = [bases[source] for source in _sources(tag, columns)]
        data[tag], wholes = packing.pack(columns[tag], basis, decimals[tag])
        if tag.startswith(_PREDICTORS):
            bases[tag] = packing.as_basis(wholes)
    return {f"{start_s} {tag}": data[tag] for tag in columns}


def encode(columns: Mapping[str, Floats], start_s: int) -> bytes:
    return joined_parts(_packed(columns, start_s))


def encode_fast(rows: Block, start_s: int) -> bytes:
    """Fast rows name their own tags and times."""
    head = {"tags": ",".join(rows.columns).encode(), f"{start_s} times": packing.pack_wholes(rows.seconds)}
    return joined_parts(head | _packed(rows.columns, start_s))


@dataclass(frozen=True)
class _Unpacker:
    """Unpacks each of a bundle's columns once, and only if it is asked for or predicts one that is."""

    blob: object
    tags: Sequence[str]
    count: int
    first_part: int
    start_s: int
    done: dict[str, tuple[Floats, Wholes]] = field(default_factory=dict)
    bases: dict[str, Floats] = field(default_factory=dict)

    def unpack(self, tag: str) -> tuple[Floats, Wholes]:
        if tag not in self.done:
            data = checked_part(self.blob, self.first_part + self.tags.index(tag), f"{self.start_s} {tag}")
            self.done[tag] = packing.unpack(data, self.count, partial(self._basis, tag))
        return self.done[tag]

    def _basis(self, tag: str) -> list[Floats]:
        sources = _sources(tag, self.tags)
        for source in sources:
            if source not in self.bases:
                self.bases[source] = packing.as_basis(self.unpack(source)[1])
        return [self.bases[source] for source in sources]


class Reader:
    """A column that fails its checksum reads as missing, and sets `damaged`."""

    def __init__(self, start_s: int, wanted: Collection[str] | None) -> None:
        self._start_s = start_s
        self._wanted = wanted
        self.damaged = False

    def columns(self, blob: object, tags: Sequence[str], count: int, first: int = 0) -> dict[str, Floats]:
        unpacker = _Unpacker(blob, tags, count, first, self._start_s)
        found = {}
        for tag in tags:
            if self._wanted is None or tag in self._wanted:
                try:
                    found[tag] = unpacker.unpack(tag)[0]
                except BadChecksum:
                    found[tag] = np.full(count, Missing.DAMAGED.nan)
                    self.damaged = True
        return found

    def fast_rows(self, blob: object) -> Block | None:
        try:
            tags = checked_part(blob, 0, "tags").decode().split(",")
            times_us = packing.unpack_wholes(checked_part(blob, 1, f"{self._start_s} times"))
        except BadChecksum:
            self.damaged = True
            return None
        return Block(times_us, self.columns(blob, tags, len(times_us), first=2))
