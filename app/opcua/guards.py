"""Who may connect, and what they may ask."""

import time
from dataclasses import dataclass
from typing import Any

from asyncua import ua
from asyncua.crypto.permission_rules import UserRole

from app.access import Session
from app.station import Station
from app.usecases import accounts, configuration
from riser.errors import Refusal

_READING = {
    ua.NodeId(getattr(ua.ObjectIds, f"{name}Request_Encoding_DefaultBinary"))
    for name in (
        "Read",
        "HistoryRead",
        "Browse",
        "BrowseNext",
        "TranslateBrowsePathsToNodeIds",
        "RegisterNodes",
        "UnregisterNodes",
        "CreateSubscription",
        "ModifySubscription",
        "DeleteSubscriptions",
        "TransferSubscriptions",
        "SetPublishingMode",
        "CreateMonitoredItems",
        "ModifyMonitoredItems",
        "DeleteMonitoredItems",
        "SetMonitoringMode",
        "Publish",
        "Republish",
        "CloseSecureChannel",
    )
}


@dataclass
class _User:
    session: Session
    name: str
    role: Any = UserRole.User
    checked_s: float = 0.0


@dataclass(frozen=True)
class Accounts:
    """asyncua's user manager."""

    station: Station
    secure_only: bool

    def get_user(
        self, iserver: Any, username: str | None = None, password: str | None = None, certificate: Any = None
    ) -> _User | None:
        if not username or (self.secure_only and not certificate):
            return None
        try:
            return _User(accounts.log_in(self.station, username, password or ""), username)
        except Refusal:
            return None


@dataclass(frozen=True)
class ReadOnly:
    """asyncua's rule set. With `allowed` false it refuses everything but discovery."""

    allowed: bool = True

    def check_validity(self, user: Any, request: Any, body: Any) -> bool:
        if not (self.allowed and isinstance(user, _User) and request in _READING):
            return False
        if time.monotonic() - user.checked_s > 1:
            try:
                configuration.current(user.session)  # an account that was disabled loses its connection
            except Refusal:
                return False
            user.checked_s = time.monotonic()
        return True
