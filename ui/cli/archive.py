"""history, backup and campaign."""

import json
from pathlib import Path

import click

from riser.errors import Refusal
from riser.times import iso
from ui.cli import office
from ui.cli.imports import replace_option, show_report
from ui.cli.shared import (
    FILE,
    RISER,
    ask,
    data_folder,
    json_option,
    logged_in,
    named_user,
    pairs,
    progress_bar,
    riser_option,
    with_account,
    with_interval,
)


@click.group("history")
def buffer() -> None:
    """The circular buffer: its size, its checksums, reprocessing and wrong dates."""


@buffer.command()
@json_option
@with_account
def status(as_json: bool) -> None:
    """Show how full history is, and what it holds."""
    from app.usecases import archive, history

    with logged_in() as session:
        state = archive.buffer_state(session)
        spans = history.spans(session)
    risers = [
        {"riser": number, "first_utc": iso(first), "last_utc": iso(last)}
        for number, (first, last) in spans.items()
    ]
    sizes = {f"{key}_gb": getattr(state, f"{key}_bytes") / 1e9 for key in ("capacity", "used", "file")}
    if as_json:
        others = {"capacity_gb": sizes["capacity_gb"] or None, "days": state.days, "risers": risers}
        click.echo(json.dumps(sizes | others, indent=2))
        return
    days = f": about {state.days:.0f} days of every riser in service" if state.days else ""
    room = f" of {sizes['capacity_gb']:g} GB{days}" if state.capacity_bytes else ". Nothing is evicted"
    click.echo(f"{sizes['used_gb']:.3f} GB used{room}.")
    for riser in risers:
        click.echo("Riser {riser}: {first_utc} to {last_utc}".format(**riser))


@buffer.command()
@click.argument("gb", type=float, required=False)
@click.option("--none", "unlimited", is_flag=True, help="Evict nothing. Only for a server.")
@click.option("--evict", is_flag=True, help="Agree to lose the samples that no longer fit.")
@with_account
def capacity(gb: float | None, unlimited: bool, evict: bool) -> None:
    """Set the capacity of history, in GB."""
    from app.usecases import archive

    if unlimited == (gb is not None):
        raise click.UsageError("Give either GB or --none.")
    with logged_in() as session:
        until_s = None if gb is None or evict else archive.evicted_before_s(session, gb)
        if until_s:
            raise Refusal(
                f"Samples before {iso(until_s)} would be lost. Back them up first, then add --evict."
            )
        archive.set_capacity(session, gb)
    click.echo("Nothing is evicted." if gb is None else f"The capacity is {gb:g} GB.")


@buffer.command()
@riser_option
@with_interval
@with_account
def reprocess(number: int, start_s: float, end_s: float) -> None:
    """Compute results again from the raw values, each with the calibration of its own time."""
    from app.usecases import configuration, history

    with logged_in() as session, progress_bar("Reprocessing") as progress:
        count = history.reprocess(session, number, start_s, end_s, progress)
        dated = len(configuration.timeline(session, number)) > 1
    used = "the calibration of its time" if dated else f"configuration version {session.station.version}"
    click.echo(f"Reprocessed {count} seconds{', each' if dated else ''} with {used}.")


@buffer.command()
@riser_option
@with_interval
@click.option("--by", "by_s", type=int, required=True, metavar="SECONDS", help="Negative for earlier.")
@json_option
@with_account
def move(number: int, start_s: float, end_s: float, by_s: int, as_json: bool) -> None:
    """Correct samples that a wrong clock dated (privileged). 'rrms imports undo' takes it back."""
    from app.usecases import history

    with logged_in() as session, progress_bar("Moving") as progress:
        report = history.move(session, number, start_s, end_s, by_s, progress)
    show_report(report, as_json)


@buffer.command()
@with_account
def check() -> None:
    """Read all of history against its checksums."""
    from app.usecases import history

    with logged_in() as session, progress_bar("Checking") as progress:
        damaged = history.check(session, progress)
    if damaged:
        raise Refusal(f"History is not whole. Damaged hours: {len(damaged)}.")
    click.echo("Every stored hour passes its checksums.")


@click.group()
def backup() -> None:
    """Back up, verify and restore the whole database."""


@backup.command()
@click.argument("file", type=FILE)
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
@with_account
def create(file: Path, force: bool) -> None:
    """Copy everything to FILE, while acquisition goes on."""
    from app.usecases import archive

    if file.exists() and not force:
        raise Refusal(
            f"{file} exists, and may be the only copy of other data. Choose another name, or --force."
        )
    with logged_in() as session, progress_bar("Copying") as progress:
        archive.back_up(session, file, progress)
    click.echo(f"Wrote and checked {file}. Keep {file.name}.sha256 with it.")


@backup.command()
@click.argument("file", type=FILE)
@with_account
def verify(file: Path) -> None:
    """Check a backup or a campaign file."""
    from app.usecases import archive

    with logged_in() as session:
        summed = archive.verify(session, file)
    click.echo(
        f"{file.name} is whole."
        if summed
        else f"{file.name} has a sound structure, but no .sha256 file to check its values by."
    )


@backup.command()
@click.argument("file", type=FILE)
@with_account
def restore(file: Path) -> None:
    """Replace the database by a backup. The one replaced is kept in the data folder."""
    from app.usecases import archive

    if archive.is_lost(data_folder()):
        user = named_user() or ask("A privileged account of the backup", "RRMS_USER", secret=False)
        archive.restore_lost(data_folder(), file, user, ask(f"The password of {user}", "RRMS_PASSWORD"))
    else:
        with logged_in() as session, progress_bar("Restoring") as progress:
            click.echo(f"The database as it was is in {archive.restore(session, file, progress)}.")
    click.echo(f"Restored {file.name}. Its accounts now apply.")


@click.group()
def campaign() -> None:
    """Carry risers' history from one station to another."""


@campaign.command("export")
@click.argument("file", type=FILE)
@click.option(
    "--riser", "numbers", type=RISER, multiple=True, metavar="N", help="May be repeated. Default: all."
)
@click.option("--whole-ledger", is_flag=True, help="Also carry the fatigue ledger of all other times.")
@with_interval
@with_account
def export_campaign(
    file: Path, numbers: tuple[int, ...], whole_ledger: bool, start_s: float, end_s: float
) -> None:
    """Write samples, their configuration and the limit log to FILE."""
    from app.usecases import archive, history

    with logged_in() as session, progress_bar("Writing") as progress:
        count = archive.export_campaign(
            session, file, numbers or list(history.spans(session)), start_s, end_s, progress, whole_ledger
        )
    click.echo(f"Wrote {count} samples to {file}. Keep {file.name}.sha256 with it.")


@campaign.command()
@click.argument("file", type=FILE)
@click.option(
    "--riser", "moved", multiple=True, metavar="THERE=HERE", help="Give one of its risers another number."
)
@replace_option
@click.option(
    "--take-configuration",
    is_flag=True,
    help="Put its risers' configuration in use, but for ports (privileged).",
)
@json_option
@with_account
def merge(file: Path, moved: tuple[str, ...], replace: bool, take_configuration: bool, as_json: bool) -> None:
    """Merge a campaign file, without duplicates."""
    from app.usecases import archive

    numbers = {RISER(there): RISER(here) for there, here in pairs(moved, "THERE=HERE").items()}
    with logged_in() as session, progress_bar("Merging") as progress:
        report = archive.merge_campaign(session, file, numbers, replace, progress, take_configuration)
    show_report(report, as_json)


campaign.add_command(office.trip)
campaign.add_command(office.watch)

COMMANDS = (buffer, backup, campaign, office.office)
