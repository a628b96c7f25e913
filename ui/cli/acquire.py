"""acquire and opcua: online mode and the OPC UA server, without a window."""

from __future__ import annotations

import math
import time
from collections.abc import Collection
from typing import TYPE_CHECKING

import click

from riser.errors import Refusal
from riser.times import iso
from ui.cli.shared import interruption, logged_in, plain, say_all, with_account

if TYPE_CHECKING:
    from app.access import Session
    from riser.events import LimitState
    from riser.samples import Row

_SHOWN = ("TOP_PITCH", "TOP_ROLL", "TOP_ANGLE", "AXIAL_TENSION", "BENDING_MOMENT")


@click.command()
@click.option(
    "--seconds", type=click.FloatRange(0, min_open=True), metavar="N", help="Default: until Ctrl+C."
)
@click.option(
    "--riser", "only", type=int, multiple=True, metavar="N", help="Only this riser. May be repeated."
)
@click.option("--quiet", is_flag=True, help="Print limits, but not each second's values.")
@click.option("--opcua", metavar="URL", help="Serve OPC UA here, such as opc.tcp://127.0.0.1:4840.")
@with_account
def acquire(seconds: float | None, only: tuple[int, ...], quiet: bool, opcua: str | None) -> None:
    """Run online mode without a window."""
    from app.usecases import configuration, limits, online

    with logged_in() as session:
        site = configuration.current(session)
        if not site.in_service:
            raise Refusal("No riser is configured. Run 'rrms config import FILE.toml' first.")
        idle = [riser.title for riser in site.in_service if riser.number in session.station.disconnected]
        if idle and not only:
            click.echo(
                plain(f"Not read, since marked as disconnected: {', '.join(idle)}. --riser N reads one.")
            )
        say_all(
            f"Shelved until {iso(each.until_s)}: {each.id} ({each.reason})"
            for each in limits.shelved(session)
        )
        say_all(f"Disabled: {each.id}" for each in limits.disabled(session))
        told = {(state.id, state.raised_s) for state in _unshelved(session)}
        online.start(session, only or None, opcua)
        watch(session, seconds or math.inf, quiet, told)
        online.stop(session)


@click.command()
@click.option("--url", metavar="URL", help="Such as opc.tcp://127.0.0.1:4840. Default: the configured one.")
@click.option(
    "--seconds", type=click.FloatRange(0, min_open=True), metavar="N", help="Default: until Ctrl+C."
)
@with_account
def opcua(url: str | None, seconds: float | None) -> None:
    """Serve history and limits over OPC UA, without acquiring."""
    from app.usecases import online

    interrupted = interruption()
    deadline_s = time.monotonic() + (seconds or math.inf)
    with logged_in() as session, online.serve_history(session, url) as gateway:
        told = ""
        while not interrupted.wait(0.5) and time.monotonic() < deadline_s:
            online.refresh(session.station)
            if gateway.trouble:
                raise Refusal(f"OPC UA: {gateway.trouble}")
            state = f"Serving {gateway.serving}." if gateway.serving else "Waiting to serve."
            if state != told:
                click.echo(state)
                told = state


def watch(
    session: Session, seconds: float, quiet: bool = False, told: Collection[tuple[str, float]] = ()
) -> None:
    """Print live values and newly raised limits until the time is up or the user interrupts."""
    from app.usecases import configuration, online

    interrupted = interruption()
    deadline_s = time.monotonic() + seconds
    shown = None
    while not interrupted.wait(0.1) and time.monotonic() < deadline_s:
        live = online.live(session)
        if live is None or live.second is None or live.second == shown:
            continue
        shown = live.second
        if not quiet:
            site = configuration.current(session)
            for number, riser in live.risers.items():
                known = site.find(number)
                name = known.name if known else str(number)
                click.echo(
                    plain(f"{iso(shown)} {live.time_source.name}  {name}  {_values_words(riser.values)}")
                )
        states = _unshelved(session)
        for state in states:
            if (state.id, state.raised_s) not in told:
                click.echo(plain(f"{iso(state.raised_s)} LIMIT {state.severity}: {state.message}"))
        told = {(state.id, state.raised_s) for state in states}


def _values_words(values: Row) -> str:
    from riser.tags import REDUNDANT_GRATINGS, TAGS, redundant_gratings

    words = []
    for name in _SHOWN:
        if name in values:
            tag = TAGS[name]
            figure = "--" if math.isnan(values[name]) else tag.with_unit(values[name])
            words.append(f"{tag.label.lower()} {figure}")
    if spare := redundant_gratings(values.get(REDUNDANT_GRATINGS, 0)):
        words.append(f"with {' '.join(spare)} from the redundant loop")
    return ", ".join(words)


def _unshelved(session: Session) -> list[LimitState]:
    from app.usecases import limits

    shelved = {shelf.id for shelf in limits.shelved(session)}
    return [state for state in limits.active(session) if state.id not in shelved]
