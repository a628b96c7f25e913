"""devices: what is on a port, and which riser each TID, RDCT and interrogator belongs to."""

import click

from riser.errors import Refusal
from riser.times import iso
from ui.cli.shared import RISER, json_option, logged_in, say_all, show, with_account

confirm_riser_option = click.option(
    "--confirm-riser", is_flag=True, help="Import a device's dump although it seems to be another riser's."
)


@click.group()
def devices() -> None:
    """Find devices, and list or change which riser each TID, RDCT and interrogator belongs to."""


@devices.command()
@click.argument("places", nargs=-1, metavar="[PLACE]...")
@json_option
@with_account
def find(places: tuple[str, ...], as_json: bool) -> None:
    """Say what is at each PLACE, and which mask fits it (privileged). With none, list the serial ports.

    A PLACE is a serial port, HOST:PORT, HOST:FIRST-LAST, udp://HOST:PORT, or an interrogator's HOST.
    """
    from app.usecases import first_setup, trials

    with logged_in() as session:
        if not places:
            ports = [{"source": port, "description": about} for port, about in trials.ports(session).items()]
            show(ports, as_json, ("source", "description"), "This computer has no serial port.")
            return
        found = first_setup.find_devices(session, " ".join(places))
    rows = [
        {
            "source": str(each.source),
            "baud": each.source.baud or (None if as_json else "-"),
            "found": each.words,
            "gps": each.gps,
            "imu_masks": each.masks.get("imu", []),
            "gyro_masks": each.masks.get("gyro", []),
            "protocol": each.protocol or None,
            "sentences": each.sentences,
        }
        for each in found
    ]
    show(rows, as_json, ("source", "baud", "found"), "")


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
