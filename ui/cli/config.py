"""config import, fleet, export, versions and timeline."""

import math
from pathlib import Path

import click

from riser.errors import Refusal
from riser.times import iso, parse_time
from riser.words import say
from ui.cli.shared import FILE, RISER, json_option, logged_in, riser_option, say_all, show, with_account


@click.group()
def config() -> None:
    """Import and export the configuration."""


@config.command("import")
@click.argument("file", type=FILE)
@click.option(
    "--from",
    "from_time",
    metavar="TIME",
    help="Its calibration, pipe and mounting are in force from then on. Earlier samples keep theirs.",
)
@click.option(
    "--riser", "numbers", type=RISER, multiple=True, metavar="N", help="With --from: date only this riser."
)
@with_account
def import_file(file: Path, from_time: str | None, numbers: tuple[int, ...]) -> None:
    """Check FILE whole, then make it the configuration, or change nothing."""
    from app.site.dating import Dating
    from app.usecases import configuration

    if numbers and not from_time:
        raise Refusal("--riser goes with --from.")
    dating = Dating(parse_time(from_time), numbers) if from_time else None
    with logged_in() as session:
        old = configuration.current(session)
        old_version = session.station.version
        site = configuration.import_file(session, file, dating)
        if session.station.version == old_version:
            click.echo("The configuration is already as in that file.")
            return
        risers = say("{} {riser|risers}", len(site.riser))
        click.echo(f"Configuration version {session.station.version} is in use, with {risers}.")
        say_all(configuration.dating_advice(session))
    for riser in old.riser:
        if not site.find(riser.number):
            click.echo(f"{riser.title} is not in the file, so it is no longer acquired. Its history stays.")


@config.command()
@click.argument("file", type=FILE)
@click.option("--blank", is_flag=True, help="Write FILE as a sheet to fill in, .xlsx or .csv.")
@with_account
def fleet(file: Path, blank: bool) -> None:
    """Add a riser for each row of a spreadsheet: all of them, or none (privileged)."""
    from app.usecases import first_setup

    if blank and file.exists():
        raise Refusal(f"{file} already exists, and may be filled in. Choose another name.")
    with logged_in() as session:
        if blank:
            first_setup.write_blank_fleet(session, file)
            click.echo(f"Wrote {file}.")
        else:
            say_all(first_setup.import_fleet(session, file).words)


@config.command("export")
@click.argument("file", type=FILE)
@click.option(
    "--version", type=click.IntRange(1, 2**31), help="An earlier version, from 'rrms config versions'."
)
@with_account
def export_file(file: Path, version: int | None) -> None:
    """Write the configuration to FILE as TOML."""
    from app.usecases import configuration

    with logged_in() as session:
        configuration.export_file(session, file, version)
    click.echo(f"Wrote {file}.")


@config.command()
@json_option
@with_account
def versions(as_json: bool) -> None:
    """List every version that was ever in use."""
    from app.usecases import configuration

    with logged_in() as session:
        rows = [
            {"version": v.version, "time_utc": iso(v.time_s), "user": v.user, "adopted": v.adopted}
            for v in configuration.versions(session)
        ]
    show(rows, as_json, ("version", "time_utc", "user", "adopted"), "No configuration has been saved yet.")


@config.command()
@riser_option
@json_option
@with_account
def timeline(number: int, as_json: bool) -> None:
    """List which calibration is in force when."""
    from app.usecases import configuration

    with logged_in() as session:
        eras = configuration.timeline(session, number)
    no_end = None if as_json else "–"
    rows = [
        {
            "from_utc": iso(era.from_s) if math.isfinite(era.from_s) else no_end,
            "to_utc": iso(era.until_s) if math.isfinite(era.until_s) else no_end,
            "version": era.version,
            "dated_by": era.dated_by,
            "changes": era.changes if as_json else era.summary,
        }
        for era in eras
    ]
    show(rows, as_json, ("from_utc", "to_utc", "version", "dated_by", "changes"), "")
