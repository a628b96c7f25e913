"""The GPS time scale, which has run without leap seconds since 1980."""

from functools import cache
from importlib.resources import files

import numpy as np

from acquisition.files.reading import Micros

GPS_EPOCH_S = 315_964_800  # 1980-01-06
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


@cache
def _leaps_us() -> Micros:
    """When each leap second began, in GPS time. The list is IANA's, so it follows the tzdata package."""
    ends_s = []
    for line in files("tzdata").joinpath("zoneinfo", "leapseconds").read_text("utf-8").splitlines():
        if line.startswith("Leap"):
            _, year, month, day, *_ = line.split()
            last_day = np.datetime64(f"{year}-{_MONTHS.index(month) + 1:02d}-{int(day):02d}", "s")
            ends_s.append(int(last_day.astype(np.int64)) + 86_400)
    since_s = [end_s for end_s in ends_s if end_s > GPS_EPOCH_S]
    return np.array([(end_s + earlier) * 1_000_000 for earlier, end_s in enumerate(since_s)], np.int64)


def gps_to_utc(gps_us: Micros) -> Micros:
    """A leap second's readings join the second before it."""
    return gps_us - np.searchsorted(_leaps_us(), gps_us, side="right") * 1_000_000
