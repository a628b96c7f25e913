from pathlib import Path
from typing import Any

import click

from riser.times import iso
from ui.cli.shared import FILE, logged_in, progress_bar, riser_option, with_account, with_interval


@click.command()
@click.argument("out", type=FILE)
@riser_option
@with_interval
@click.option("--tags", metavar="A,B", help="Tags, with or without RIG_n_. Default: all.")
@click.option(
    "--quality", is_flag=True, help="Add each row's source, clock, calibration and reasons for gaps."
)
@click.option(
    "--step", "step_s", type=click.IntRange(2, 86_400), metavar="SECONDS", help="Min, mean and max by step."
)
@click.option(
    "--brazilian", is_flag=True, help="CSV with semicolons and decimal commas, for Brazilian Excel."
)
@click.option("--displaced", is_flag=True, help="The samples set aside when a clock was set back, instead.")
@with_account
def export(out: Path, number: int, start_s: float, end_s: float, tags: str | None, **options: Any) -> None:
    """Write a riser's history to OUT: .csv, .xlsx, or .xls for Excel 2003."""
    from app.export_rows import ExportOptions
    from app.usecases import history

    names = [name for name in tags.split(",") if name.strip()] if tags else None
    with logged_in() as session, progress_bar("Exporting") as progress:
        count = history.export(
            session, out, number, start_s, end_s, names, ExportOptions(**options), progress
        )
        span = None if count or options["displaced"] else history.spans(session).get(number)
    click.echo(f"Wrote {count} rows to {out}. The riser and its calibration are in {out.name}.about.txt.")
    if span:
        click.echo(f"Riser {number} has data from {iso(span[0])} to {iso(span[1])}.", err=True)
