"""exclude add, list and remove."""

import click

from riser.times import iso
from ui.cli.shared import RISER, json_option, logged_in, riser_option, show, with_account, with_interval

_any_riser = click.option("--riser", "number", type=RISER, metavar="N", help="Only this riser's.")


@click.group()
def exclude() -> None:
    """Set intervals aside from the analyses. Exports and plots keep them."""


@exclude.command()
@riser_option
@with_interval
@click.option("--reason", required=True, metavar="TEXT", help="Such as 'ROV contact'. Reports list it.")
@with_account
def add(number: int, start_s: float, end_s: float, reason: str) -> None:
    """Exclude an interval (privileged)."""
    from app.usecases import exclusions, history

    with logged_in() as session:
        added = exclusions.add(session, number, start_s, end_s, reason)
        first_s, last_s = history.spans(session).get(number, (0, -1))
    click.echo(f"Excluded {iso(added.start_s)} to {iso(added.end_s)}. This is exclusion {added.id}.")
    if added.end_s <= first_s or added.start_s > last_s:
        click.echo(f"Riser {number} has no data there yet. Check the times.", err=True)


@exclude.command("list")
@_any_riser
@click.option("--all", "removed_too", is_flag=True, help="Also those that were removed.")
@json_option
@with_account
def list_exclusions(number: int | None, removed_too: bool, as_json: bool) -> None:
    """List the excluded intervals."""
    from app.reports.quality import exclusion_data
    from app.usecases import exclusions

    with logged_in() as session:
        rows = [exclusion_data(each) for each in exclusions.listed(session, number, removed_too)]
    columns = ["id", "riser", "from_utc", "to_utc", "user", "reason"]
    show(rows, as_json, [*columns, "removed_by"] if removed_too else columns, "No interval is excluded.")


@exclude.command()
@click.argument("exclusion_id", metavar="ID", type=click.IntRange(1, 2**31))
@_any_riser
@with_account
def remove(exclusion_id: int, number: int | None) -> None:
    """Let analyses use an interval again (privileged)."""
    from app.usecases import exclusions

    with logged_in() as session:
        removed = exclusions.remove(session, exclusion_id, number)
    click.echo(f"Analyses use {iso(removed.start_s)} to {iso(removed.end_s)} of riser {removed.riser} again.")
