"""What online mode shows of the last second, as plain data for any screen."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from acquisition.links.inbox import Branch
from acquisition.links.link import LinkStatus
from riser.samples import Row, TimeSource
from riser.sources import Source


@dataclass(frozen=True)
class Health:
    ok: bool
    word: str  # OK, timeout, broken
    detail: str = ""
    last_good_s: float | None = None  # UTC
    missed: int = 0  # samples, since acquisition started


@dataclass(frozen=True)
class LinkLive:
    source: Source
    serves: str
    health: Health
    status: LinkStatus | None  # None for a switch's port, which its interrogator's link drives


@dataclass(frozen=True)
class RiserLive:
    values: Row
    units: Mapping[str, Health]  # by unit, as in limits.checks.units
    loops: Mapping[str, Health]
    peaks_nm: Mapping[Branch, tuple[float, ...]]


@dataclass(frozen=True)
class Live:
    second: int | None = None  # None while waiting for the first GPS time
    closed_s: float = 0.0  # monotonic
    time_source: TimeSource = TimeSource.COMPUTER
    risers: Mapping[int, RiserLive] = field(default_factory=dict)
    links: tuple[LinkLive, ...] = ()
    free_disk_gb: float | None = None
    unsaved_samples: int = 0
