"""logbook add, list, close and report."""

from typing import Any

import click

from riser.times import iso, parse_time
from ui.cli.analysis import run_report, with_output
from ui.cli.shared import RISER, json_option, logged_in, show, with_account, with_interval


@click.group()
def logbook() -> None:
    """Timed notes, and the report of a shift or a dive."""


@logbook.command()
@click.argument("text")
@click.option("--riser", "number", type=RISER, metavar="N", help="Default: the whole site.")
@click.option("--at", metavar="TIME", help="When it happened. Default: now.")
@click.option("--open-item", is_flag=True, help="Reports list it until it is closed.")
@with_account
def add(text: str, number: int | None, at: str | None, open_item: bool) -> None:
    """Write a note. It cannot be changed afterwards."""
    from app.usecases import logbook

    time_s = parse_time(at) if at else None
    with logged_in() as session:
        note = logbook.add(session, text, number, time_s, open_item)
    click.echo(f"This is note {note.id}, at {iso(note.time_s)}.")


@logbook.command("list")
@click.option("--riser", "number", type=RISER, metavar="N", help="Only this riser's, and the whole site's.")
@with_interval
@json_option
@with_account
def list_notes(number: int | None, start_s: float, end_s: float, as_json: bool) -> None:
    """List the notes, oldest first."""
    from app.reports.shift import note_data
    from app.usecases import logbook

    with logged_in() as session:
        rows = [
            note_data(note) for note in logbook.listed(session, start_s, end_s, [number] if number else None)
        ]
    if not as_json:
        rows = [
            row | {"riser": row["riser"] or "-", "open_item": "open" if row["open_item"] else ""}
            for row in rows
        ]
    show(rows, as_json, ("id", "time_utc", "riser", "user", "open_item", "text"), "The logbook has no notes.")


@logbook.command()
@click.argument("note_id", metavar="ID", type=click.IntRange(1, 2**31 - 1))
@with_account
def close(note_id: int) -> None:
    """Say that an open item has been dealt with."""
    from app.usecases import logbook

    with logged_in() as session:
        logbook.close(session, note_id)
    click.echo(f"Note {note_id} is closed.")


@logbook.command()
@click.option(
    "--riser", "number", type=RISER, metavar="N", help="Make it the report of a dive on this riser."
)
@with_interval
@with_output
def report(number: int | None, start_s: float, end_s: float, **output: Any) -> None:
    """Notes, limits, downloads, changes and open items, with lines to sign. Default: the last 12 hours."""
    from app.usecases import logbook

    run_report(lambda session, _, progress: logbook.report(session, start_s, end_s, number), **output)
