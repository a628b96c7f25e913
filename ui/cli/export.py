import math
from pathlib import Path

import click

from riser.times import iso
from ui.cli.shared import FILE, logged_in, time_option, with_account


@click.command()
@click.argument("out", type=FILE)
@click.option("--riser", "number", type=click.IntRange(1, 999_999), required=True, metavar="N")
@time_option("--from", "start_s", "First time to include, such as 2026-03-14T08:00:00Z. UTC unless it says.")
@time_option("--to", "end_s", "First time to leave out.")
@click.option("--tags", metavar="A,B", help="Tags, with or without RIG_n_. Default: all.")
@click.option(
    "--quality", is_flag=True, help="Add each row's clock, calibration, loops and reasons for gaps."
)
@click.option("--displaced", is_flag=True, help="The samples set aside when a clock was set back, instead.")
@with_account
def export(
    out: Path,
    number: int,
    start_s: float | None,
    end_s: float | None,
    tags: str | None,
    quality: bool,
    displaced: bool,
) -> None:
    """Write a riser's history to OUT, a .csv file."""
    from app.usecases import history

    names = [name for name in tags.split(",") if name.strip()] if tags else None
    interval = (-math.inf if start_s is None else start_s, math.inf if end_s is None else end_s)
    with logged_in() as session:
        count = history.export(session, out, number, *interval, names, quality, displaced)
        span = None if count or displaced else history.spans(session).get(number)
    click.echo(f"Wrote {count} rows to {out}.")
    if span:
        click.echo(f"Riser {number} has data from {iso(span[0])} to {iso(span[1])}.", err=True)
