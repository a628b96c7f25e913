"""The `rrms` command: its groups, and how an error reaches the user."""

import io
import logging
import os
import sys

import click

from app.host import tuning
from riser.errors import Refusal
from ui.cli import (
    accounts,
    acquire,
    analysis,
    archive,
    config,
    demo,
    design,
    devices,
    exclude,
    export,
    imports,
    ledger,
    limits,
    logbook,
    simulate,
    support,
    tid,
)
from ui.cli.habits import accept_decimal_commas
from ui.cli.shared import check_password_ahead, data_folder, with_account


@click.group(invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="rrms", prog_name="rrms")
@with_account
@click.pass_context
def rrms(context: click.Context) -> None:
    """Rigid riser monitoring. With no command, open the desktop application."""
    if context.invoked_subcommand is None:
        from ui.desktop.display import require_qt

        require_qt(window=True)
        from ui.desktop.application import open_folder

        open_folder(data_folder())
    else:
        check_password_ahead()


for _module in (accounts, analysis, archive, imports, ledger, support):
    for _command in _module.COMMANDS:
        rrms.add_command(_command)
for _command in (
    acquire.acquire,
    acquire.opcua,
    config.config,
    demo.demo,
    design.design,
    devices.devices,
    exclude.exclude,
    export.export,
    limits.limits,
    logbook.logbook,
    simulate.simulate,
    tid.tid,
):
    rrms.add_command(_command)


accept_decimal_commas(rrms)


def main() -> None:
    tuning.for_a_command()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # µε has no place in a legacy console's code page
    try:
        rrms(prog_name="rrms")
    except Exception as error:
        if sys.stderr is None:  # the windowed program
            from ui.desktop.application import report_fatal_error

            report_fatal_error(error)
            sys.exit(1)
        if isinstance(error, Refusal | OSError):
            sys.exit(f"Error: {error}")
        if os.environ.get("RRMS_DEBUG"):
            raise
        if logging.getLogger().handlers:
            logging.exception("Unexpected error")
        sys.exit(f"Error: RRMS met a fault of its own ({error!r}). Set RRMS_DEBUG=1 to see where.")
