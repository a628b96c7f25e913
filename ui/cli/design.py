"""rrms design: load cases, vessel motion, global analysis, tension RAOs and the vertical connection."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from riser.errors import Progress, Refusal
from ui.cli.analysis import with_output
from ui.cli.printing import print_report, use_language
from ui.cli.shared import (
    FILE,
    RISER,
    F,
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
    from riser.report import Report

_MATRIX_COLUMNS = (
    "id",
    "position",
    "condition",
    "wave_return_years",
    "current_return_years",
    "offset",
    "select",
)
_CASE_COLUMNS = (
    "case",
    "position",
    "offset_m",
    "wave_from",
    "draft",
    "hs_m",
    "tp_s",
    "wave_height_m",
    "wave_period_s",
)


def _tables(_: click.Context, __: click.Parameter, texts: tuple[str, ...]) -> list[Any]:
    words = [word.strip().lower() for text in texts for word in text.split(",")]
    if wrong := [word for word in words if not (word.isdecimal() or word == "fatigue")]:
        raise Refusal(f"--table: '{wrong[0]}' is neither a table's number nor 'fatigue'.")
    return [int(word) if word.isdecimal() else word for word in words]


_table_option = click.option(
    "--table",
    "tables",
    multiple=True,
    callback=_tables,
    metavar="N",
    help="Or 'fatigue'. Default: the model's.",
)
_azimuth_option = click.option(
    "--riser", "number", type=RISER, metavar="N", help="Take this riser's azimuth."
)
_processes_option = click.option(
    "--processes", type=click.IntRange(1, 60), help="Default: one for each core."
)


def _with_sea(command: F) -> F:
    hs = click.option("--hs", type=float, required=True, metavar="M", help="Significant wave height.")
    tp = click.option("--tp", type=float, required=True, metavar="S", help="Peak period.")
    gamma = click.option("--gamma", type=float, required=True, metavar="G", help="JONSWAP's peak factor.")
    return hs(tp(gamma(command)))


def _report(
    build: Callable[[Session, Progress], Report],
    as_json: bool,
    out: Path | None,
    language: str,
    then: Callable[[Session], None] | None = None,
) -> None:
    """The tables that have a row for each case go only to the file and to JSON."""
    from app.design.heading import DETAIL
    from app.usecases import analysis

    if out and (out.suffix.lower() not in (".pdf", ".xlsx") or not out.parent.is_dir()):
        raise Refusal(f"Cannot write {out}: name a .pdf or .xlsx file, in a folder that exists.")
    use_language(language)
    with logged_in() as session:
        with progress_bar("Working") as progress:
            report = build(session, progress)
        brief = [section for section in report.sections if DETAIL not in section.data]
        print_report(replace(report, sections=brief), as_json=as_json)
        if out:
            analysis.save_report(session, report, out)
            click.echo(f"Wrote {out}.", err=as_json)
        if then:
            then(session)


def _model(session: Session, path: Path | None, example: bool, name: str = "riser.toml") -> Path:
    from app.usecases import design

    if (path and example) or not (path or example):
        raise Refusal("Name a model file, or give --example.")
    return path or design.example(session, name)


@click.group()
def design() -> None:
    """Design analyses, from a riser's model to its limits."""


@design.command()
@click.argument("folder", type=FILE)
@with_account
def example(folder: Path) -> None:
    """Copy the example's models, RAOs and metocean table into FOLDER, to start from."""
    from app.usecases import design

    with logged_in() as session:
        say_all(f"Wrote {path}." for path in design.copy_example(session, folder))


@design.command()
@click.argument("model", type=FILE, required=False)
@click.option(
    "--standard", type=click.Choice(["PPC-006", "PZ9-004"], case_sensitive=False), help="Without a model."
)
@_table_option
@_azimuth_option
@click.option("--out", type=FILE, help="Also write them, as .xlsx or .csv.")
@json_option
@with_account
def cases(
    model: Path | None,
    standard: str | None,
    tables: list[Any],
    number: int | None,
    out: Path | None,
    as_json: bool,
) -> None:
    """A standard's load case matrix or, with a MODEL, the cases that it expands to."""
    from app.usecases import design

    if (model is None) == (standard is None):
        raise Refusal("Give either --standard or a model file, which names its own.")
    with logged_in() as session:
        if model:
            records = design.cases(session, design.Request(model, number, tables)).data["cases"]
        elif "fatigue" in tables:
            raise Refusal("Fatigue cases come from a model's metocean table. Name the model file.")
        else:
            records = [row for table in tables or [3] for row in design.matrix(session, str(standard), table)]
        if out:
            design.export_cases(session, records, out)
    listed = [{key: "–" if value is None else value for key, value in record.items()} for record in records]
    show(
        records if as_json else listed, as_json, _CASE_COLUMNS if model else _MATRIX_COLUMNS, "None applies."
    )
    if out:
        click.echo(f"Wrote {out}.", err=as_json)


@design.command()
@click.argument("rao_file", type=FILE)
@click.option("--at", "point", required=True, metavar="X,Y,Z", help="Forward, to port and up, in m.")
@click.option(
    "--heading", type=float, required=True, metavar="DEG", help="0 is a following sea, 180 a head sea."
)
@_with_sea
@click.option("--draught", metavar="NAME", help="An OrcaFlex draught or a sheet, where there are several.")
@click.option("--phase", type=click.Choice(["lead", "lag"]), help="Of a table. Default: lead.")
@click.option(
    "--heading-zero", type=click.Choice(["following", "head"]), default="following", help="Of a table."
)
@with_output
def motion(
    rao_file: Path, point: str, heading: float, hs: float, tp: float, gamma: float, **options: Any
) -> None:
    """Three-hour most probable maxima at a point of the unit, and the regular waves that stand for them."""
    from acquisition.design.raos import RaoOptions
    from app.usecases import design
    from riser.sea import Sea

    try:
        x, y, z = map(float, point.split(","))
    except ValueError:
        raise Refusal(f"--at: '{point}' is not three numbers, such as 30,24,0.") from None
    reading = RaoOptions(*(options.pop(key) for key in ("draught", "phase", "heading_zero")))
    sea = Sea(hs, tp, gamma)
    _report(lambda session, _: design.motion(session, rao_file, (x, y, z), heading, sea, reading), **options)


@design.command("tension-rao")
@click.argument("model", type=FILE)
@click.option("--period", type=float, metavar="S", help="With --amplitude: only this case.")
@click.option("--amplitude", type=float, metavar="M")
@click.option("--intermediate", is_flag=True, help="Add amplitudes of 2, 4, 6, 8 and 9 m.")
@_processes_option
@with_output
def tension_rao(
    model: Path,
    period: float | None,
    amplitude: float | None,
    intermediate: bool,
    processes: int | None,
    **output: Any,
) -> None:
    """Tension amplitudes for vertical motions of the top (PPC-006 Tables 33 and 34)."""
    from app.usecases import design

    if (period is None) != (amplitude is None):
        raise Refusal("Give --period and --amplitude together, or neither.")
    only = None if period is None or amplitude is None else (period, amplitude)
    request = design.Request(model, processes=processes)
    _report(
        lambda session, progress: design.tension_rao(session, request, only, intermediate, progress), **output
    )


@design.command()
@click.argument("model", type=FILE, required=False)
@click.option("--example", is_flag=True, help="The steel catenary riser shipped with RRMS.")
@_table_option
@_azimuth_option
@click.option(
    "--accept", is_flag=True, help="Make the results its envelope, limits and hot spots (privileged)."
)
@click.option("--cases-out", type=FILE, help="Write the cases run, derived ones too, as .xlsx or .csv.")
@_processes_option
@with_output
def run(
    model: Path | None,
    example: bool,
    tables: list[Any],
    number: int | None,
    accept: bool,
    cases_out: Path | None,
    processes: int | None,
    **output: Any,
) -> None:
    """The global analysis. Results are kept, so after Ctrl+C or a change only the rest is run."""
    from app.usecases import design

    if accept and number is None:
        raise Refusal("--accept needs --riser.")
    analysed: list[design.Analysed] = []

    def build(session: Session, progress: Progress) -> Report:
        if accept:
            design.may_accept(session)
        request = design.Request(_model(session, model, example), number, tables, processes)
        analysed.append(design.analyse(session, request, progress))
        return analysed[0].report

    def finish(session: Session) -> None:
        study = analysed[0].study
        report = analysed[0].report
        if cases_out:
            design.export_cases(session, report.data["cases"], cases_out)
        if accept and number is not None:
            design.accept(session, number, study)
            click.echo(f"The results are in use for riser {number}.", err=True)
        elif study.failures:
            raise Refusal(f"{len(study.failures)} of the cases have no result. The report says why.")

    _report(build, then=finish, **output)


@design.command()
@click.argument("model", type=FILE, required=False)
@click.option("--example", is_flag=True, help="The connection shipped with RRMS.")
@with_output
def connection(model: Path | None, example: bool, **output: Any) -> None:
    """Whether a vertical connection is feasible, and with which slings (PZ9-001)."""
    from app.usecases import design

    def build(session: Session, progress: Progress) -> Report:
        return design.connection(session, _model(session, model, example, "connection.toml"), progress)

    _report(build, **output)


@design.command()
@click.argument("model", type=FILE)
@riser_option
@with_interval
@_with_sea
@click.option("--waves-from", type=float, required=True, metavar="DEG", help="Clockwise from north.")
@click.option("--draft", metavar="NAME", help="Default: the model's first.")
@click.option(
    "--bow", type=float, metavar="DEG", help="Default: the model's heading or, on a turret, into the waves."
)
@with_output
def compare(model: Path, number: int, start_s: float, end_s: float, **options: Any) -> None:
    """Measured tension and angles against the model's prediction for that interval's sea."""
    from app.design.prediction import Weather
    from app.usecases import design
    from app.usecases.analysis import Scope
    from riser.sea import Sea

    sea = Sea(*(options.pop(key) for key in ("hs", "tp", "gamma")))
    weather = Weather(sea, *(options.pop(key) for key in ("waves_from", "draft", "bow")))
    scope = Scope(number, start_s, end_s)
    _report(lambda session, progress: design.compare(session, model, scope, weather, progress), **options)
