"""What the station keeps besides samples, as plain data."""

from dataclasses import dataclass
from typing import Literal

Role = Literal["common", "privileged"]
ROLES: tuple[Role, ...] = ("common", "privileged")


@dataclass(frozen=True)
class Account:
    name: str
    role: Role
    enabled: bool = True


@dataclass(frozen=True)
class ConfigVersion:
    version: int
    time_s: float
    user: str
    adopted: bool = False  # came with a campaign file


@dataclass(frozen=True)
class AuditEntry:
    time_s: float
    user: str
    action: str
    subject: str = ""
    before: str = ""
    after: str = ""


@dataclass(frozen=True)
class BufferState:
    capacity_bytes: int  # zero for no limit
    used_bytes: int
    file_bytes: int
    bytes_per_day: float  # with every riser in service connected
    oldest_s: int | None

    @property
    def days(self) -> float | None:
        return (
            self.capacity_bytes / self.bytes_per_day if self.bytes_per_day and self.capacity_bytes else None
        )


@dataclass(frozen=True)
class Battery:
    time_s: float
    charge_percent: float
    volts: float
    temperature_c: float
    state: str  # idle, charging, full or discharging


@dataclass(frozen=True)
class Exclusion:
    """An interval that analyses skip: start ≤ t < end."""

    id: int
    riser: int
    start_s: int
    end_s: int
    reason: str
    user: str
    time_s: float
    removed_by: str = ""
