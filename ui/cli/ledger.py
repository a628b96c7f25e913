"""ledger, visits, fleet, transfer and stress."""

from __future__ import annotations

import json
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from riser.errors import Progress, Refusal
from riser.times import parse_time
from riser.words import local
from ui.cli.analysis import all_option, run_report, scope_of, with_output
from ui.cli.shared import (
    FILE,
    RISER,
    json_option,
    logged_in,
    progress_bar,
    riser_option,
    say_all,
    show,
    with_account,
    with_interval,
)

if TYPE_CHECKING:
    from app.access import Session
    from app.usecases.analysis import Scope
    from riser.report import Report


@click.command()
@riser_option
@click.option("--at", metavar="TIME", help="Count only the data before this time. Default: now.")
@click.option("--histogram", type=FILE, help="Also write the stress ranges, as .csv or .xlsx.")
@with_output
def ledger(at: str | None, histogram: Path | None, **options: Any) -> None:
    """Fatigue life used and left at each hot spot, from all the data there has been."""
    from app.usecases import ledger as ledgers

    at_s = None if at is None else parse_time(at)

    def build(session: Session, scope: Scope, progress: Progress) -> Report:
        report = ledgers.ledger(session, scope.riser, at_s, progress)
        if histogram:
            rows = ledgers.export_histogram(session, scope.riser, histogram, at_s)
            click.echo(f"Wrote {rows} rows to {histogram}.", err=True)
        return report

    run_report(build, **options)


@click.command()
@riser_option
@click.option("--compare", nargs=2, type=int, metavar="A B", help="Two visits, by their numbers in the list.")
@with_output
def visits(compare: tuple[int, int] | None, **options: Any) -> None:
    """List the runs of data more than 6 hours apart, or compare two."""
    from app.usecases import ledger as ledgers
    from riser.report import SIMULATED

    if compare:
        first, second = compare

        def build(session: Session, scope: Scope, progress: Progress) -> Report:
            return ledgers.compare_visits(session, scope.riser, first, second, progress)

        run_report(build, **options)
        return
    if options["out"]:
        raise Refusal("--out writes a comparison. Add --compare A B.")
    with logged_in() as session, progress_bar("Working") as progress:
        found = ledgers.visits(session, options["number"], progress)
    rows = [{"visit": place} | each.data() for place, each in enumerate(found, start=1)]
    figures = ("mean_angle_deg", "mean_effective_tension_kn", "natural_period_s", "damage_per_year")
    if not options["as_json"]:
        if any(each.simulated for each in found):
            say_all([SIMULATED])
        rows = [
            row | {key: "–" if row[key] is None else f"{row[key]:.4g}" for key in figures} for row in rows
        ]
        rows = [row | {"basis": row["basis"] or "–"} for row in rows]
    show(
        rows,
        options["as_json"],
        ("visit", "from_utc", "to_utc", *figures, "basis"),
        "This riser has no data yet.",
    )


@click.command()
@click.option("--out", type=FILE, help="Also write the table, as .xlsx or .csv.")
@json_option
@with_account
def fleet(out: Path | None, as_json: bool) -> None:
    """One row for each riser in service: visits, sensors, angle, limits, and life used and left."""
    from app.reports.fleet import COLUMNS
    from app.usecases import ledger as ledgers
    from riser.report import SIMULATED

    with logged_in() as session, progress_bar("Working") as progress:
        entries = ledgers.fleet(session, progress)
        if out:
            ledgers.export_fleet(session, entries, out)
    if as_json:
        click.echo(json.dumps([entry.data() for entry in entries], indent=2, allow_nan=False))
    else:
        if any(entry.simulated for entry in entries):
            say_all([SIMULATED])
        rows = [{column.title: local(column.text(entry)) for column in COLUMNS} for entry in entries]
        show(rows, as_json, [column.title for column in COLUMNS], "No riser is in service yet.")
    if out:
        click.echo(f"Wrote {out}.", err=as_json)


@click.group()
def transfer() -> None:
    """Transfer tables, which infer a hot spot's stress from a measured tag."""


@transfer.command()
@click.option("--tag", metavar="TAG", help="Default: TOP_PITCH or TOP_ROLL, whichever fits better.")
@click.option(
    "--apply-to",
    "sisters",
    type=RISER,
    multiple=True,
    metavar="N",
    help="Give it to this riser (privileged).",
)
@click.option("--name", default="Top, inferred", show_default=True, help="Of the hot spot that gets it.")
@riser_option
@with_interval
@with_output
def fit(tag: str | None, sisters: tuple[int, ...], name: str, **options: Any) -> None:
    """Fit a table from a full riser's own angles and gauges, and try it on data left out."""
    from app.usecases import ledger as ledgers

    def build(session: Session, scope: Scope, progress: Progress) -> Report:
        titles = {number: session.station.site[number].title for number in sisters}
        report = ledgers.fit_transfer(session, scope, tag, progress)
        for number, title in titles.items():
            ledgers.set_transfer(session, number, name, report.data["tag"], report.data["transfer"])
            say_all([f"{title} has the table at '{name}'. Check that hot spot's curve and SCF."], err=True)
        return report

    run_report(build, **options)


@transfer.command("import")
@click.argument("file", type=FILE)
@riser_option
@click.option("--name", required=True, help="Of the hot spot, which is added if it is new.")
@click.option("--tag", required=True, metavar="TAG", help="The measured tag, such as TOP_PITCH.")
@with_account
def import_table(file: Path, number: int, name: str, tag: str) -> None:
    """Read periods and gains from CSV or Excel (privileged)."""
    from app.usecases import ledger as ledgers

    with logged_in() as session:
        table = ledgers.read_transfer_table(session, file)
        ledgers.set_transfer(session, number, name, tag, table)
    say_all([f"'{name}' has {len(table)} points, from {table[0][0]:.3g} to {table[-1][0]:.3g} s."])


@click.command()
@click.argument("out", type=FILE)
@click.option("--hot-spot", metavar="NAME", help="Default: the first at the gauges.")
@riser_option
@with_interval
@all_option
@with_account
def stress(out: Path, hot_spot: str | None, **scope: Any) -> None:
    """Write a hot spot's stress against time: .csv, or .txt for an OrcaFlex time history."""
    from app.usecases import analysis

    with logged_in() as session, progress_bar("Exporting") as progress:
        lines = analysis.export_stress(session, scope_of(**scope), out, hot_spot, progress)
    say_all(lines)


COMMANDS = (ledger, visits, fleet, transfer, stress)
