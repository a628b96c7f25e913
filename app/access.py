"""Who may do what (6.10.14, 6.10.15). Every use case carries one of the rules below."""

import functools
from collections.abc import Callable
from dataclasses import dataclass
from typing import Concatenate, ParamSpec, TypeVar

from sqlalchemy import Connection

from app.station import Station
from riser.errors import Refusal
from riser.records import Account, AuditEntry, Role
from riser.words import say
from storage import accounts, records
from storage.database import StorageError

P = ParamSpec("P")
T = TypeVar("T")
RULES: dict[str, Role | None] = {}  # by the use case's full name; None needs no log-in


class NotAllowed(Refusal):
    pass


@dataclass
class Session:
    station: Station
    account: Account
    ended: bool = False

    @property
    def user(self) -> str:
        return self.account.name

    @property
    def privileged(self) -> bool:
        return self.account.role == "privileged"

    def audit(
        self, connection: Connection, action: str, subject: str = "", before: str = "", after: str = ""
    ) -> None:
        records.add_audit(
            connection, [AuditEntry(self.station.now(), self.user, action, subject, before, after)]
        )


def _check(session: Session, role: Role) -> None:
    # Read afresh, so that disabling or demoting an account takes effect at once.
    try:
        found = session.station.database.look_up(lambda connection: accounts.find(connection, session.user))
        session.account = found or Account(session.user, "common", enabled=False)
    except StorageError:
        if role == "privileged":
            raise  # but a failing disk must not blind the operator
    if session.ended or not session.account.enabled:
        raise NotAllowed(say("This session has ended. Log in again."))
    if role == "privileged" and not session.privileged:
        raise NotAllowed(say("Only a privileged account may do this, and {} is a common one.", session.user))


def _rule(
    role: Role,
) -> Callable[[Callable[Concatenate[Session, P], T]], Callable[Concatenate[Session, P], T]]:
    def decorate(use_case: Callable[Concatenate[Session, P], T]) -> Callable[Concatenate[Session, P], T]:
        @functools.wraps(use_case)
        def guarded(session: Session, /, *args: P.args, **kwargs: P.kwargs) -> T:
            _check(session, role)
            return use_case(session, *args, **kwargs)

        RULES[f"{use_case.__module__}.{use_case.__name__}"] = role
        return guarded

    return decorate


def common(use_case: Callable[Concatenate[Session, P], T]) -> Callable[Concatenate[Session, P], T]:
    return _rule("common")(use_case)


def privileged(use_case: Callable[Concatenate[Session, P], T]) -> Callable[Concatenate[Session, P], T]:
    return _rule("privileged")(use_case)


def before_login(use_case: Callable[P, T]) -> Callable[P, T]:
    RULES[f"{use_case.__module__}.{use_case.__name__}"] = None
    return use_case
