"""rrms export: history as a table."""

from pathlib import Path
from typing import Any

import click

from riser.times import iso
from ui.cli.shared import FILE, RISER, logged_in, progress_bar, with_account, with_interval


@click.command()
@click.argument("out", type=FILE)
@click.option(
    "--riser", "numbers", type=RISER, multiple=True, required=True, metavar="N", help="May be repeated."
)
@with_interval
@click.option("--tags", metavar="A,B", help="Tags, with or without RIG_n_. Default: all.")
@click.option(
    "--quality",
    is_flag=True,
    help="Add each row's source, clock, calibration, reasons for gaps and screening.",
)
@click.option(
    "--step", "step_s", type=click.IntRange(2, 86_400), metavar="SECONDS", help="Min, mean and max by step."
)
@click.option(
    "--brazilian", is_flag=True, help="CSV with semicolons and decimal commas, for Brazilian Excel."
)
@click.option("--displaced", is_flag=True, help="The samples set aside when a clock was set back, instead.")
@click.option("--full-rate", is_flag=True, help="Every reading kept, where they came faster than 1 Hz.")
@with_account
def export(
    out: Path, numbers: tuple[int, ...], start_s: float, end_s: float, tags: str | None, **options: Any
) -> None:
    """Write risers' history to OUT: .csv, .parquet, .xlsx, or .xls for Excel 2003."""
    from app.history.export_rows import ExportOptions
    from app.usecases import history

    names = [name for name in tags.split(",") if name.strip()] if tags else None
    with logged_in() as session, progress_bar("Exporting") as progress:
        count = history.export_risers(
            session, out, numbers, start_s, end_s, names, ExportOptions(**options), progress
        )
        spans = {} if count or options["displaced"] else history.spans(session)
    click.echo(f"Wrote {count} rows to {out}. The riser and its calibration are in {out.name}.about.txt.")
    for number, span in spans.items():
        if number in numbers:
            click.echo(f"Riser {number} has data from {iso(span[0])} to {iso(span[1])}.", err=True)
