"""rrms demo: simulated risers, in a throwaway data folder."""

from __future__ import annotations

import secrets
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

from riser.errors import Refusal
from riser.sources import parse_source
from riser.words import say
from ui.cli.acquire import watch
from ui.cli.shared import FILE

if TYPE_CHECKING:
    from app.access import Session
    from simulator.simulation import Simulation

_HISTORY_S = 4 * 3600
_HEADLESS_S = 15


@contextmanager
def demo_session() -> Iterator[tuple[Session, str, Simulation]]:
    """Yield a session that is acquiring from the simulator into a throwaway folder, with its password."""
    from app.equipment import identities
    from app.history import provenance
    from app.ledger import upkeep
    from app.station import Station
    from app.usecases import accounts, configuration, history, memory, online
    from simulator import past
    from simulator.faults import Fault
    from simulator.simulation import Simulation, demo_site

    with (
        tempfile.TemporaryDirectory(prefix="rrms-demo-data-", ignore_cleanup_errors=True) as folder,
        Simulation(demo_site()) as simulation,
        Station(Path(folder), create=True) as station,
    ):
        password = secrets.token_hex(4)
        session, _ = accounts.set_up(station, "demo", password)
        configuration.save(session, past.with_fatigue(simulation.site, time.time()))
        with station.database.write() as connection:
            provenance.mark_simulated(connection, [riser.number for riser in station.site.riser])
        for riser in station.site.riser:
            for dive in past.dives(riser, time.time()):
                history.store_raw(session, riser.number, dive)
        start_s = int(time.time()) - _HISTORY_S
        for _pass in range(3):  # each fills the moments that the one before took
            end_s = int(time.time())
            if end_s > start_s:
                for riser in simulation.site.riser:
                    history.store_raw(session, riser.number, simulation.history(riser, start_s, end_s))
            start_s = end_s
            upkeep.after_change(station)
        simulation.faults.append(Fault("overload", 1, start_s=simulation.elapsed_s() + 6, duration_s=35))
        simulation.start()
        # So that the TID screen offers it, and the fleet table has its battery.
        tid = memory.look(session, parse_source(simulation.add_memory("TID")[1]), computer_clock=True)
        with station.database.write() as connection:
            known = identities.Known("TID", tid.identity.serial, 1, station.now(), session.user)
            identities.assign(connection, station.site, known)
        online.start(session)
        yield session, password, simulation


@click.command()
@click.option(
    "--seconds", type=click.FloatRange(0, min_open=True), metavar="N", help="Close after N seconds."
)
@click.option(
    "--out", type=FILE, help="With no display, the folder for the CSV and PNG. Default: a new temporary one."
)
@click.option("--office", is_flag=True, help="Be a seat of the office, on a throwaway PostgreSQL server.")
def demo(seconds: float | None, out: Path | None, office: bool) -> None:
    """Run against simulated risers, in a throwaway data folder."""
    from ui.desktop import display

    if office:
        from ui.cli.demo_office import run_office

        run_office(seconds)
        return
    try:
        display.require_qt(window=True)
    except Refusal as refusal:
        click.echo(f"{refusal} Printing instead.")
        _headless(seconds or _HEADLESS_S, out)
        return
    from ui.desktop.application import run

    with demo_session() as (session, password, _):
        click.echo(f"SIMULATED data. To log in again after locking: demo, password {password}")
        run(session.station, session, say("Demo account: demo, password {}", password), seconds)


def _headless(seconds: float, out: Path | None) -> None:
    from app.usecases import history
    from ui.desktop import display

    out = out or Path(tempfile.mkdtemp(prefix="rrms-demo-"))
    out.mkdir(parents=True, exist_ok=True)
    with demo_session() as (session, *_):
        click.echo("SIMULATED data: three risers, two years of visits, and an overload on PO-01 shortly.")
        watch(session, seconds)
        rows = history.export(session, out / "riser-1.csv", 1, time.time() - 86_400)
        click.echo(f"CSV, {rows} rows: {out / 'riser-1.csv'}")
        try:
            display.require_qt(window=False)
        except Refusal as refusal:
            click.echo(f"No picture of the dashboard. {refusal}")
            return
        from ui.desktop.application import save_dashboard

        save_dashboard(session, out / "dashboard.png")
        click.echo(f"Dashboard: {out / 'dashboard.png'}")
