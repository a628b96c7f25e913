"""The office's commands: office move and password, and campaign trip and watch."""

from __future__ import annotations

import math
import time
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

import click

from riser.errors import Cancelled, Refusal
from riser.times import iso
from ui.cli.shared import (
    FILE,
    RISER,
    ask,
    data_folder,
    interruption,
    logged_in,
    progress_bar,
    say_all,
    with_account,
)

if TYPE_CHECKING:
    from app.imports.watched_folder import Outcome


@click.group()
def office() -> None:
    """The office's PostgreSQL database."""


@office.command()
@click.argument("url")
@with_account
def move(url: str) -> None:
    """Copy this SQLite station into the empty database at URL, and verify every row."""
    from app.office import places
    from app.usecases import office

    server = places.server_of(url)
    with logged_in() as session, progress_bar("Moving") as progress:
        moved = office.move_station(session, server, progress)
    click.echo(f"Copied {moved.rows} rows to {server}. Each was read back, and is equal.")
    click.echo(f"Its accounts are this station's. {session.station.folder} is as it was: stop using it.")


@office.command()
@click.option("--forget", is_flag=True, help="Remove it from the keyring.")
@with_account
def password(forget: bool) -> None:
    """Keep the database's password, from PGPASSWORD or a prompt, in the system's keyring."""
    from app.login import saved_secrets
    from app.office import places
    from app.usecases import office

    server = data_folder()
    if not isinstance(server, places.Server):
        raise Refusal(f"{server} is a folder, and has no password. Name the server in RRMS_DATA.")
    if forget:
        click.echo("Removed." if saved_secrets.forget_database_password(server) else "None was kept.")
        return
    office.reach(server.with_password(ask(f"The password of {server}", "PGPASSWORD")), keep_password=True)
    click.echo(f"The keyring now holds the password of {server}.")


@click.command()
@click.argument("file", type=FILE)
@click.option(
    "--riser",
    "numbers",
    type=RISER,
    multiple=True,
    metavar="N",
    help="May be repeated. Default: all in service.",
)
@with_account
def trip(file: Path, numbers: tuple[int, ...]) -> None:
    """Write the configuration and the fatigue ledger to FILE, for a vessel's next trip."""
    from app.usecases import office

    with logged_in() as session, progress_bar("Writing") as progress:
        chosen = numbers or [riser.number for riser in session.station.site.in_service]
        office.write_trip(session, file, chosen, progress)
    click.echo(f"Wrote {file}. On board: rrms campaign merge {file.name} --take-configuration")


@click.command()
@click.argument("folder", type=FILE)
@click.option(
    "--seconds", type=click.FloatRange(0), default=math.inf, metavar="N", help="Stop after N seconds."
)
@click.option("--once", is_flag=True, help="Take in what is there now, and fail if any of it was not merged.")
@with_account
def watch(folder: Path, seconds: float, once: bool) -> None:
    """Merge the campaign files that arrive in FOLDER, until Ctrl+C."""
    from app.imports.watched_folder import MERGED
    from app.usecases import office

    stop = interruption()
    states = {}

    def tell(outcome: Outcome) -> None:
        states[outcome.name] = outcome.state
        say_all([f"{iso(int(time.time()))} {outcome.name}, {outcome.state}: {outcome.words}"])

    def progress(_: float) -> None:
        if stop.is_set():
            raise Cancelled("Cancelled.")

    with logged_in() as session, suppress(Cancelled):
        office.watch_folder(session, folder, None if once else seconds, tell, progress)
    left = [name for name, state in states.items() if state != MERGED]
    if once and left:
        raise Refusal(f"Not merged: {', '.join(left)}.")
