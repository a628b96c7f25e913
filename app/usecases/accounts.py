"""Log-in, accounts and the audit trail."""

import contextlib
from dataclasses import replace
from pathlib import Path

from sqlalchemy import Connection

from app.access import Session, before_login, common, privileged
from app.login import passwords
from app.station import Station
from riser.errors import Refusal
from riser.records import Account, AuditEntry, Role
from riser.times import iso
from riser.words import say
from storage import accounts, records
from storage.database import StorageError
from storage.files import write_table

_RECOVERY = "recovery_code_hash"
_RECOVERY_TRIES = "\0recovery"  # no account can have this name


@before_login
def needs_setup(station: Station) -> bool:
    with station.database.read() as connection:
        return not accounts.all_accounts(connection)


@before_login
def set_up(station: Station, name: str, password: str) -> tuple[Session, str]:
    """Make the first privileged account. Return its session and the one-time recovery code."""
    session = Session(station, Account(_checked_name(name), "privileged"))
    hashed = passwords.hash_password(password)
    with station.database.write() as connection:
        if accounts.all_accounts(connection):
            raise Refusal(say("{} is already set up.", station.place))
        accounts.add(connection, session.account, hashed)
        session.audit(connection, say("account added"), session.user, after="privileged")
        return session, _renew_code(connection)


@before_login
def log_in(station: Station, name: str, password: str) -> Session:
    name = name[:100].encode(errors="replace").decode()
    with station.database.read() as connection:
        account = accounts.find(connection, name)
        hashed = accounts.password_hash(connection, name)
    if not passwords.attempt(station, name, hashed, password) or account is None:
        if account:  # an unknown name may be a password typed in the wrong box
            _note(Session(station, account), say("log-in failed"))
        raise Refusal(say("Wrong user name or password."))
    if not account.enabled:
        raise Refusal(say("The account {} is disabled. Ask a privileged user to enable it.", account.name))
    session = Session(station, account)
    _note(session, say("logged in"))
    return session


@before_login
def recover(station: Station, name: str, code: str, new_password: str) -> tuple[Session, str]:
    """Set a privileged account's password with the recovery code. Return the code that replaces it."""
    hashed = passwords.hash_password(new_password)
    with station.database.read() as connection:
        code_hash = records.get_setting(connection, _RECOVERY)
    if not passwords.attempt(station, _RECOVERY_TRIES, code_hash, passwords.plain_code(code)):
        raise Refusal(say("That is not this installation's recovery code."))
    with station.database.write() as connection:
        account = accounts.find(connection, name)
        if not account or account.role != "privileged":
            names = [a.name for a in accounts.all_accounts(connection) if a.role == "privileged"]
            raise Refusal(say("'{}' is not a privileged account. These are: {}.", name, ", ".join(names)))
        accounts.change(connection, name, password_hash=hashed, enabled=True)
        accounts.forget_failures(connection, name)
        session = Session(station, replace(account, enabled=True))
        session.audit(connection, say("password recovered"), account.name)
        return session, _renew_code(connection)


@common
def log_out(session: Session) -> None:
    """Acquisition and the horn go on."""
    session.ended = True
    _note(session, say("logged out"))


@common
def change_password(session: Session, old_password: str, new_password: str) -> None:
    with session.station.database.read() as connection:
        hashed = accounts.password_hash(connection, session.user)
    if not passwords.attempt(session.station, session.user, hashed, old_password):
        raise Refusal(say("The current password is wrong."))
    _set_password(session, session.user, new_password, say("password changed"))


@privileged
def reset_password(session: Session, name: str, new_password: str) -> None:
    _set_password(session, name, new_password, say("password reset"))


@privileged
def renew_recovery_code(session: Session) -> str:
    with session.station.database.write() as connection:
        session.audit(connection, say("recovery code renewed"))
        return _renew_code(connection)


@privileged
def list_accounts(session: Session) -> list[Account]:
    with session.station.database.read() as connection:
        return accounts.all_accounts(connection)


@privileged
def add_account(session: Session, name: str, role: Role, password: str) -> None:
    account = Account(_checked_name(name), role)
    hashed = passwords.hash_password(password)
    with session.station.database.write() as connection:
        if taken := accounts.find(connection, name):
            raise Refusal(say("There is already an account named {}.", taken.name))
        accounts.add(connection, account, hashed)
        accounts.forget_failures(connection, name)
        session.audit(connection, say("account added"), account.name, after=role)


@privileged
def change_account(
    session: Session, name: str, role: Role | None = None, enabled: bool | None = None
) -> None:
    """Accounts are disabled, never deleted, so that the logs' names keep their meaning."""
    with session.station.database.write() as connection:
        old = _existing(connection, name)
        new = Account(old.name, role or old.role, old.enabled if enabled is None else enabled)
        accounts.change(connection, name, role=new.role, enabled=new.enabled)
        if not any(a.enabled and a.role == "privileged" for a in accounts.all_accounts(connection)):
            raise Refusal(say("{} is the last privileged account. Add another one first.", old.name))
        if new != old:
            before, after = (f"{a.role}, {'enabled' if a.enabled else 'disabled'}" for a in (old, new))
            session.audit(connection, say("account changed"), old.name, before, after)


@common
def audit_trail(session: Session, newest: int | None = None) -> list[AuditEntry]:
    with session.station.database.read() as connection:
        return records.audit_trail(connection, newest)


@common
def export_audit_trail(session: Session, path: Path) -> int:
    rows = [
        [iso(entry.time_s), entry.user, entry.action, entry.subject, entry.before, entry.after]
        for entry in audit_trail(session)
    ]
    write_table(path, ["time_utc", "user", "action", "subject", "before", "after"], rows)
    return len(rows)


def _checked_name(name: str) -> str:
    name = name.strip()
    if not 1 <= len(name) <= 40 or not name.isprintable():
        raise Refusal(say("A user name needs 1 to 40 printable characters."))
    return name


def _existing(connection: Connection, name: str) -> Account:
    if account := accounts.find(connection, name):
        return account
    raise Refusal(say("There is no account named '{}'.", name))


def _set_password(session: Session, name: str, password: str, action: str) -> None:
    hashed = passwords.hash_password(password)
    with session.station.database.write() as connection:
        session.audit(connection, action, _existing(connection, name).name)
        accounts.change(connection, name, password_hash=hashed)
        accounts.forget_failures(connection, name)


def _renew_code(connection: Connection) -> str:
    code = passwords.new_recovery_code()
    records.put_setting(connection, _RECOVERY, passwords.hash_password(passwords.plain_code(code)))
    return code


def _note(session: Session, action: str) -> None:
    """A full disk must not keep the operator from the screens."""
    with contextlib.suppress(StorageError), session.station.database.write() as connection:
        session.audit(connection, action)
