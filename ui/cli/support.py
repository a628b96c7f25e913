"""opc-list, support-bundle and selftest."""

from pathlib import Path

import click

from riser.errors import Refusal
from ui.cli.shared import FILE, logged_in, with_account


@click.command("opc-list")
@click.argument("out", type=FILE)
@with_account
def opc_list(out: Path) -> None:
    """Write the OPC I/O list of all tags to OUT, a .csv or .xlsx file."""
    from app.usecases import support

    with logged_in() as session:
        click.echo(f"Wrote {support.write_io_list(session, out)} points to {out}.")


@click.command("support-bundle")
@click.argument("out", type=FILE)
@with_account
def support_bundle(out: Path) -> None:
    """Write logs and configuration, without secrets or samples, to OUT, a .zip file."""
    from app.usecases import support

    with logged_in() as session:
        support.write_bundle(session, out)
    click.echo(f"Wrote {out}.")


@click.command()
def selftest() -> None:
    """Check this installation, in a throwaway folder."""
    from ui.cli.selftest import run_checks

    if failed := run_checks(click.echo):
        raise Refusal(f"{failed} check(s) failed.")
    click.echo("All checks passed.")


COMMANDS = (opc_list, support_bundle, selftest)
