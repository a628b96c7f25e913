from pathlib import Path

import click

from riser.times import iso
from ui.cli.shared import FILE, json_option, logged_in, show, with_account


@click.group()
def config() -> None:
    """Import and export the configuration."""


@config.command("import")
@click.argument("file", type=FILE)
@with_account
def import_file(file: Path) -> None:
    """Check FILE whole, then make it the configuration, or change nothing."""
    from app.usecases import configuration

    with logged_in() as session:
        old = configuration.current(session)
        site = configuration.import_file(session, file)
        if site == old:
            click.echo("The configuration is already as in that file.")
            return
        click.echo(
            f"Configuration version {session.station.version} is in use, with {len(site.riser)} riser(s)."
        )
    for riser in old.riser:
        if not site.find(riser.number):
            click.echo(f"{riser.title} is not in the file, so it is no longer acquired. Its history stays.")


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
