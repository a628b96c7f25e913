"""rrms tid: a Top Inclination Display, or an RDCT's memory."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

import click

from riser.errors import Refusal
from riser.sources import Source, parse_source
from riser.times import iso
from ui.cli.devices import confirm_riser_option
from ui.cli.imports import show_report
from ui.cli.shared import RISER, F, json_option, logged_in, progress_bar, say_all, show, with_account

if TYPE_CHECKING:
    from app.access import Session

_clock_option = click.option("--computer-clock", is_flag=True, help="Take the computer's clock for GPS time.")


def _with_device(command: F) -> F:
    source = click.option("--source", metavar="COM3|tcp://…", help="Default: the one last used.")
    baud = click.option("--baud", type=click.IntRange(300, 4_000_000), default=115_200, show_default=True)
    return source(baud(with_account(command)))


@contextmanager
def _device(source: str | None, baud: int) -> Iterator[tuple[Session, Source]]:
    from app.usecases import memory

    with logged_in() as session:
        try:
            found = parse_source(source, baud) if source else memory.last_source(session)
        except ValueError as error:
            raise Refusal(f"--source: {error}.") from None
        if found is None:
            raise Refusal("Say where the device is, with --source COM3 or --source tcp://host:port.")
        yield session, found


def _show_facts(facts: dict[str, Any], as_json: bool) -> None:
    if as_json:
        click.echo(json.dumps(facts, indent=2))
    else:
        say_all(f"{key:18}{'-' if value is None else value}" for key, value in facts.items())


@click.group()
def tid() -> None:
    """Work with a Top Inclination Display, or an RDCT's memory."""


@tid.command()
@_clock_option
@json_option
@_with_device
def status(computer_clock: bool, as_json: bool, **where: Any) -> None:
    """Show its identity, clock error, memory and battery."""
    from app.usecases import memory

    with _device(**where) as (session, source):
        state = memory.look(session, source, computer_clock)
    error_s = None if state.clock_error_s is None else round(state.clock_error_s, 3)
    facts = asdict(state.identity) | {"clock_utc": iso(state.status.clock_s), "clock_error_s": error_s}
    facts |= {"used_bytes": state.status.used_bytes, "capacity_bytes": state.status.capacity_bytes}
    if state.status.battery:
        facts |= asdict(state.status.battery)
        del facts["time_s"]
        facts["hours_left"] = state.hours_left
    _show_facts(facts, as_json)


@tid.command()
@json_option
@_with_device
def battery(as_json: bool, **where: Any) -> None:
    """List the battery's readings so far."""
    from app.usecases import memory

    with _device(**where) as (session, source):
        state = memory.look(session, source, computer_clock=True)
        readings = memory.battery_history(session, state.identity.serial)
    rows = [{"time_utc": iso(row.pop("time_s")), **row} for row in map(asdict, readings)]
    show(
        rows, as_json, ("time_utc", "charge_percent", "volts", "temperature_c", "state"), "It has no battery."
    )


@tid.command()
@click.argument("action", type=click.Choice(["start", "stop"]))
@_with_device
def charge(action: str, **where: Any) -> None:
    """Start or stop charging."""
    from app.usecases import memory

    with _device(**where) as (session, source):
        memory.set_charging(session, source, on=action == "start")
    click.echo("Charging." if action == "start" else "Not charging.")


@tid.command()
@click.argument("settings", nargs=-1, metavar="[KEY=VALUE]...")
@click.option(
    "--riser", "number", type=RISER, metavar="N", help="Write this riser's number, speeds and masks."
)
@json_option
@_with_device
def config(settings: tuple[str, ...], number: int | None, as_json: bool, **where: Any) -> None:
    """Show its settings. Any that are given are written and read back first."""
    from app.equipment.predive import settings_for
    from app.usecases import configuration, memory

    with _device(**where) as (session, source):
        wanted = settings_for(configuration.current(session)[number]) if number else {}
        for text in settings:
            key, _, value = text.partition("=")
            wanted[key] = value
        if wanted:
            memory.write_settings(session, source, wanted)
        _show_facts(dict(memory.look(session, source, computer_clock=True).settings), as_json)


@tid.command()
@_clock_option
@_with_device
def clock(computer_clock: bool, **where: Any) -> None:
    """Set its clock from GPS."""
    from app.usecases import memory

    with _device(**where) as (session, source):
        error_s = memory.set_clock(session, source, computer_clock)
    click.echo(f"The clock is set, to within {abs(error_s):.2f} s.")


@tid.command()
@click.option("--riser", "number", type=RISER, metavar="N", help="Default: the one that it is set for.")
@_clock_option
@json_option
@_with_device
def check(number: int | None, computer_clock: bool, as_json: bool, **where: Any) -> None:
    """The pre-dive check. It exits with 1 unless the device is ready."""
    from app.equipment.predive import objections
    from app.usecases import configuration, memory

    with _device(**where) as (session, source):
        state = memory.look(session, source, computer_clock)
        reasons = list(objections(state, configuration.current(session), number))
    if as_json:
        _show_facts({"ready": not reasons, "reasons": reasons}, as_json)
    else:
        say_all(reasons or ["Ready to dive."])
    if reasons:
        raise Refusal("It is not ready to dive.")


@tid.command()
@click.option("--riser", "number", type=RISER, metavar="N", help="Default: the one that it is set for.")
@click.option("--no-import", is_flag=True, help="Only keep the dump.")
@confirm_riser_option
@_clock_option
@json_option
@_with_device
def download(
    number: int | None,
    no_import: bool,
    confirm_riser: bool,
    computer_clock: bool,
    as_json: bool,
    **where: Any,
) -> None:
    """Download its memory into the data folder, and import it."""
    from app.usecases import identities, imports, memory

    with _device(**where) as (session, source):
        with progress_bar("Downloading") as progress:
            got = memory.download(session, source, computer_clock, progress)
        click.echo(f"Kept {got.note.length} bytes as {got.path}.", err=as_json)
        if no_import:
            return
        number = number or got.note.riser_number or got.note.belonged_to
        if not number:
            raise Refusal(
                "The device is not set for a riser. Import the dump with 'rrms import FILE --riser N'."
            )
        if confirm_riser:
            identities.confirm(session, [got.path], number)
        with progress_bar("Importing") as progress:
            report = imports.import_files(session, [got.path], number, None, progress)
    show_report(report, as_json)


@tid.command()
@_with_device
def erase(**where: Any) -> None:
    """Erase its memory, once all of it has been downloaded and imported."""
    from app.usecases import memory

    with _device(**where) as (session, source):
        memory.erase(session, source)
    click.echo("The memory was erased. Its dump stays in the data folder.")
