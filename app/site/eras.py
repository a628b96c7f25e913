"""A riser's calibrations through time, for people to read."""

import math
from collections import Counter
from dataclasses import dataclass

from app.site.calibrations import calibrations_of
from app.site.site_file import differences, document_of
from app.station import Station
from riser.config import Riser
from riser.timeline import with_calibration
from storage import records

_DATED = ("azimuth_deg", "misalignment_deg", "pipe.", "fbg.disabled_pairs", "fbg.temperature_range_c")


@dataclass(frozen=True)
class Era:
    from_s: float  # infinite for the first
    until_s: float  # and for the last
    version: int
    dated_by: str  # who gave it its start
    changes: list[str]  # the keys in which it differs from the one before

    @property
    def summary(self) -> str:
        """Such as `zero_nm (16), wall_mm`."""
        counts = Counter(key.rpartition(".")[2] for key in self.changes)
        return ", ".join(name if count == 1 else f"{name} ({count})" for name, count in counts.items())


def eras_of(station: Station, number: int) -> list[Era]:
    calibrations = calibrations_of(station, number)
    with station.database.read() as connection:
        users = {saved.version: saved.user for saved in records.config_versions(connection)}
    ends = [(p.until_s, p.version, p.dated_by) for p in calibrations.earlier]
    eras: list[Era] = []
    from_s = -math.inf
    user = ""
    for until_s, version, dated_by in (*ends, (math.inf, calibrations.version, 0)):
        riser = calibrations.riser_of(version)
        changes = _changed_keys(calibrations.riser_of(eras[-1].version), riser) if eras else []
        eras.append(Era(from_s, until_s, version, user, changes))
        from_s = until_s
        user = users.get(dated_by, "")
    return eras


def _changed_keys(before: Riser, after: Riser) -> list[str]:
    documents = document_of(before), document_of(with_calibration(before, after))
    keys = [key for key, _, _ in differences(*documents)]
    return [key for key in keys if _is_dated(key)]


def _is_dated(key: str) -> bool:
    return key.startswith(_DATED) or ".gratings" in key or key in ("pipe", "fbg", "fbg.redundant")
