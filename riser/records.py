"""Accounts, configuration versions and audit entries, as plain data."""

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


@dataclass(frozen=True)
class AuditEntry:
    time_s: float
    user: str
    action: str
    subject: str = ""
    before: str = ""
    after: str = ""
