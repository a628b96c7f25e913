"""init, login, logout, users and audit."""

from dataclasses import asdict
from pathlib import Path

import click

from riser.errors import Refusal
from riser.records import ROLES, Role
from riser.times import iso
from ui.cli.shared import (
    FILE,
    ask,
    data_folder,
    json_option,
    logged_in,
    named_user,
    open_station,
    show,
    with_account,
)


def _user() -> str:
    return named_user() or ask("A user name", "RRMS_USER", secret=False)


def _new_password() -> str:
    return ask("A new password", "RRMS_NEW_PASSWORD", twice=True)


def _show_code(code: str) -> None:
    click.echo(f"Recovery code: {code}")
    click.echo(
        "Keep it on paper, away from this computer. It resets a privileged password, and is not shown again."
    )


@click.command()
@with_account
def init() -> None:
    """Create the data folder, or the tables in an empty database, and the first privileged account."""
    from app.usecases import accounts

    with open_station(create=True) as station:
        if not accounts.needs_setup(station):
            raise Refusal(f"{station.place} is already set up. Nothing changed.")
        session, code = accounts.set_up(station, _user(), ask("A password", "RRMS_PASSWORD", twice=True))
    click.echo(f"Set up {station.place}, with the privileged account {session.user}.")
    _show_code(code)


@click.command()
@with_account
def login() -> None:
    """Keep the command line's log-in in the system's keyring."""
    from app.login import saved_secrets
    from app.usecases import accounts

    with open_station() as station:
        user = _user()
        password = ask(f"The password of {user}", "RRMS_PASSWORD")
        session = accounts.log_in(station, user, password)
    saved_secrets.save(station.folder, session.user, password)
    click.echo(f"Commands now run as {session.user}, until 'rrms logout'.")


@click.command()
@with_account
def logout() -> None:
    """Remove the saved log-in from the keyring."""
    from app.login import saved_secrets
    from app.office import places

    click.echo(
        "Logged out." if saved_secrets.forget(places.folder_of(data_folder())) else "No log-in was saved."
    )


@click.group()
def users() -> None:
    """Manage accounts."""


@users.command("list")
@json_option
@with_account
def list_users(as_json: bool) -> None:
    """List the accounts."""
    from app.usecases import accounts

    with logged_in() as session:
        show([asdict(a) for a in accounts.list_accounts(session)], as_json, ("name", "role", "enabled"), "")


@users.command()
@click.argument("name")
@click.option("--role", type=click.Choice(ROLES), default="common", show_default=True)
@with_account
def add(name: str, role: Role) -> None:
    """Add an account. Its password comes from RRMS_NEW_PASSWORD or a prompt."""
    from app.usecases import accounts

    with logged_in() as session:
        accounts.list_accounts(session)  # refuse a common user before asking for a password
        accounts.add_account(session, name, role, _new_password())
    click.echo(f"Added the {role} account {name}.")


@users.command("set")
@click.argument("name")
@click.option("--role", type=click.Choice(ROLES))
@click.option("--enable/--disable", "enabled", default=None)
@with_account
def set_user(name: str, role: Role | None, enabled: bool | None) -> None:
    """Change an account's role, or disable or enable it."""
    from app.usecases import accounts

    if role is None and enabled is None:
        raise click.UsageError("Give --role, --enable or --disable.")
    with logged_in() as session:
        accounts.change_account(session, name, role, enabled)
    click.echo(f"Changed {name}.")


@users.command()
@click.argument("name", required=False)
@with_account
def password(name: str | None) -> None:
    """Change your own password or, if privileged, reset NAME's."""
    from app.usecases import accounts

    with logged_in() as session:
        if name:
            accounts.reset_password(session, name, _new_password())
        else:
            accounts.change_password(session, ask("The current password", "RRMS_PASSWORD"), _new_password())
    click.echo("The password was changed.")


@users.command()
@click.argument("name")
@with_account
def recover(name: str) -> None:
    """Reset a privileged account's password with the recovery code (RRMS_RECOVERY_CODE or a prompt)."""
    from app.usecases import accounts

    with open_station() as station:
        _, code = accounts.recover(
            station, name, ask("The recovery code", "RRMS_RECOVERY_CODE"), _new_password()
        )
    click.echo("The password was reset, and the old recovery code is spent.")
    _show_code(code)


@click.command()
@json_option
@click.option("--out", type=FILE, help="Write a .csv or .xlsx file instead.")
@with_account
def audit(as_json: bool, out: Path | None) -> None:
    """Show who changed what, oldest first."""
    from app.usecases import accounts

    with logged_in() as session:
        if out:
            click.echo(f"Wrote {accounts.export_audit_trail(session, out)} entries to {out}.", err=as_json)
            return
        rows = [asdict(entry) for entry in accounts.audit_trail(session)]
    rows = [{"time_utc": iso(row.pop("time_s")), **row} for row in rows]
    show(
        rows,
        as_json,
        ("time_utc", "user", "action", "subject", "before", "after"),
        "The audit trail is empty.",
    )


COMMANDS = (init, login, logout, users, audit)
