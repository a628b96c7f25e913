"""`rrms demo --office`: the demo's vessel, and an office on a throwaway PostgreSQL server."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

from riser.errors import Refusal
from riser.words import say
from ui.cli.shared import interruption

if TYPE_CHECKING:
    from app.access import Session
    from app.office.places import Server

_HEADLESS_S = 15


@contextmanager
def office_session() -> Iterator[tuple[Session, str, Server]]:
    """Yield a session of an office that has merged the demo vessel's campaign, its password, and a reader."""
    from app.office.trial_server import trial_server
    from app.station import Station
    from app.usecases import accounts, archive, online
    from ui.cli.demo import demo_session

    with (
        trial_server() as (server, reader),
        tempfile.TemporaryDirectory(prefix="rrms-demo-seat-", ignore_cleanup_errors=True) as folder,
    ):
        os.environ["RRMS_SEAT_FOLDER"] = folder  # here, so that it reaches the processes of long jobs too
        campaign = Path(folder) / "vessel.rrms-campaign"
        with demo_session() as (vessel, password, _):
            online.stop(vessel)
            archive.export_campaign(vessel, campaign, [riser.number for riser in vessel.station.site.riser])
        with Station(server, create=True) as station:
            session, _ = accounts.set_up(station, "demo", password)
            archive.merge_campaign(session, campaign)
            yield session, password, reader


def run_office(seconds: float | None) -> None:
    from ui.desktop import display

    with office_session() as (session, password, reader):
        click.echo(f"SIMULATED data, in PostgreSQL: {session.station.place}")
        click.echo(f"To log in again after locking: demo, password {password}")
        # This role reads simulated data for as long as the demo runs. The seats' password is never shown.
        click.echo(f"To read the views: psql {reader}, password {dict(reader.secrets)['password']}")
        try:
            display.require_qt(window=True)
        except Refusal as refusal:
            click.echo(f"{refusal} Printing instead.")
            _print_fleet(session, seconds or _HEADLESS_S)
            return
        from ui.desktop.application import run

        run(session.station, session, say("Demo account: demo, password {}", password), seconds)


def _print_fleet(session: Session, seconds: float) -> None:
    from app.reports.fleet import COLUMNS
    from app.usecases import ledger

    for entry in ledger.fleet(session):
        click.echo("; ".join(f"{column.title}: {column.text(entry)}" for column in COLUMNS))
    click.echo(f"The server stays up for {seconds:g} s.")
    interruption().wait(seconds)
