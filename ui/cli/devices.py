"""devices: which riser each TID, RDCT and interrogator belongs to."""

import click

from riser.errors import Refusal
from riser.times import iso
from ui.cli.shared import RISER, json_option, logged_in, say_all, show, with_account

confirm_riser_option = click.option(
    "--confirm-riser", is_flag=True, help="Import a device's dump although it seems to be another riser's."
)


@click.group()
def devices() -> None:
    """List and change which riser each TID, RDCT and interrogator belongs to."""


@devices.command("list")
@json_option
@with_account
def list_devices(as_json: bool) -> None:
    """List the devices met so far."""
    from app.usecases import identities

    with logged_in() as session:
        known = identities.known(session)
    nobody = None if as_json else "-"
    rows = [
        {
            "kind": entry.kind,
            "serial": entry.serial,
            "riser": entry.riser or nobody,
            "since_utc": iso(entry.since_s),
            "user": entry.user,
        }
        for entry in known
    ]
    show(rows, as_json, ("kind", "serial", "riser", "since_utc", "user"), "No device has been met yet.")


@devices.command()
@click.argument("serial")
@click.option("--riser", "number", type=RISER, metavar="N", help="The riser that it belongs to from now on.")
@click.option("--no-riser", is_flag=True, help="It belongs to none, like a spare.")
@click.option("--kind", type=click.Choice(["TID", "RDCT", "interrogator"]), help="For one not met yet.")
@with_account
def assign(serial: str, number: int | None, no_riser: bool, kind: str | None) -> None:
    """Give a device to a riser (privileged)."""
    from app.usecases import identities

    if no_riser == (number is not None):
        raise Refusal("Give either --riser N or --no-riser.")
    with logged_in() as session:
        identities.assign(session, serial, number, kind)
        owner = session.station.site[number].title if number else "no riser"
    say_all([f"{serial} belongs to {owner}."])
