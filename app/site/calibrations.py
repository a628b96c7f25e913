"""The calibration that was in force for each of a riser's seconds."""

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

import numpy as np
from sqlalchemy import Connection

from app.station import Station
from riser.config import Riser
from riser.records import ConfigVersion
from riser.samples import Floats, Seconds
from riser.timeline import Period, calibration_of, with_calibration
from storage import periods, records

Aspect = Callable[[Riser], Hashable]  # one of riser.timeline's calibration_of, gauges_of and mounting_of


@dataclass(frozen=True)
class Change:
    """The saving of a calibration that differed from the one before it."""

    saved: ConfigVersion
    version_before: int


class Calibrations:
    def __init__(
        self,
        riser: Riser,
        version: int,
        earlier: Sequence[Period] = (),
        load: Callable[[int], Riser | None] = lambda _: None,
    ) -> None:
        self.riser = riser
        self.version = version
        self.earlier = earlier
        self._load = load
        self._loaded: dict[int, Riser | None] = {}
        self._numbers: dict[Hashable, int] = {}
        self._kinds: dict[tuple[Aspect, float], int] = {}

    def __getstate__(self) -> dict[str, object]:
        """A copy in another process has the dated calibrations. Asked for another, it raises KeyError."""
        known = {period.version: self._then(period.version) for period in self.earlier} | self._loaded
        return vars(self) | {"_load": known.__getitem__}

    def versions_at(self, seconds: Seconds) -> Floats:
        versions = np.array([*(period.version for period in self.earlier), self.version], float)
        return versions[np.searchsorted([period.until_s for period in self.earlier], seconds, side="right")]

    def riser_of(self, version: float) -> Riser:
        """Today's riser with that version's calibration, or as it is if the version does not have it."""
        then = None if math.isnan(version) or version == self.version else self._then(int(version))
        return with_calibration(self.riser, then) if then else self.riser

    def _then(self, version: int) -> Riser | None:
        if version not in self._loaded:
            self._loaded[version] = self._load(version)
        return self._loaded[version]

    def kinds(self, aspect: Aspect, versions: Floats) -> Floats:
        """Number these versions' calibrations, so that those alike in this aspect share a number."""
        firsts = np.flatnonzero(np.diff(np.nan_to_num(versions), prepend=-1))
        distinct, where = np.unique(np.nan_to_num(versions[firsts]), return_inverse=True)
        numbers = np.array([self._kind(aspect, version) for version in distinct.tolist()], float)
        return np.repeat(numbers[where], np.diff(firsts, append=len(versions)))

    def _kind(self, aspect: Aspect, version: float) -> int:
        if (aspect, version) not in self._kinds:
            calibration = aspect(self.riser_of(version))
            self._kinds[aspect, version] = self._numbers.setdefault(calibration, len(self._numbers))
        return self._kinds[aspect, version]


def calibrations_of(station: Station, number: int) -> Calibrations:
    def load(version: int) -> Riser | None:
        with station.database.read() as connection:
            return records.riser_in(connection, version, number)

    with station.database.read() as connection:
        site, version = station.latest_site(connection)
        return Calibrations(site[number], version, periods.read(connection, number), load)


def last_change(
    connection: Connection, number: int, version: int, aspect: Aspect = calibration_of
) -> Change | None:
    """The change that brought in this version's calibration. None if the riser never had another."""
    own = [v for v in records.config_versions(connection) if v.version <= version and not v.adopted]
    newer: tuple[ConfigVersion, Riser] | None = None
    for saved in reversed(own):
        riser = records.riser_in(connection, saved.version, number)
        if riser is None:
            continue
        if newer and aspect(riser) != aspect(newer[1]):
            return Change(newer[0], saved.version)
        newer = saved, riser
    return None
