"""catenary, touchdown, fatigue, motion, envelope, commission and report."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from riser.errors import Progress
from ui.cli.habits import with_habits
from ui.cli.printing import print_report, use_language
from ui.cli.shared import (
    FILE,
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
    from app.usecases.analysis import Scope
    from riser.report import Report


def _visits_option(*, every: bool) -> Callable[[F], F]:
    usual = "all history" if every else "the last visit"
    return click.option(
        "--all/--last-visit", "every", default=every, help=f"Without --from and --to. Default: {usual}."
    )


all_option = _visits_option(every=False)


def with_output(command: F) -> F:
    out = click.option("--out", type=FILE, help="Also write the report, as .pdf or .xlsx.")
    language = click.option(
        "--language", type=click.Choice(["en", "pt"]), default="en", help="Of the report. Default: en."
    )
    return out(language(with_habits(json_option(with_account(command)))))


def _with_scope(command: F) -> F:
    return riser_option(with_interval(all_option(with_output(command))))


def _with_summing_scope(command: F) -> F:
    """A sum or an extreme over all visits is right, and scripts rely on getting it."""
    return riser_option(with_interval(_visits_option(every=True)(with_output(command))))


def scope_of(
    number: int = 0, start_s: float = -math.inf, end_s: float = math.inf, every: bool = True
) -> Scope:
    from app.usecases.analysis import Scope

    return Scope(number, start_s, end_s, last_visit=not every and math.isinf(start_s) and math.isinf(end_s))


def _with_method(command: F) -> F:
    for option in reversed(
        (
            click.option(
                "--hot-spot",
                metavar="NAME",
                help="Gives the defaults below. Default: the first at the gauges.",
            ),
            click.option("--curve", help="A DNV class, or your own: M,LOG_A[,K[,M2,KNEE_CYCLES]]. Else D."),
            click.option("--environment", type=click.Choice(["air", "cp", "free"]), help="Else cp."),
            click.option("--scf", type=float, help="Stress concentration factor. Else 1."),
            click.option("--thickness", type=float, metavar="MM", help="Else the pipe's wall."),
            click.option("--dff", type=float, help="Design fatigue factor. Default: the riser's, else 1."),
            click.option(
                "--angles", type=int, default=16, show_default=True, help="Points round the circumference."
            ),
        )
    ):
        command = option(command)
    return command


def _by_method(use_case: Callable[..., Report], options: dict[str, Any]) -> Callable[..., Report]:
    """Takes the method's options out of `options`."""
    from app.ledger.spots import method_of

    name = options.pop("hot_spot")
    given = {key: options.pop(key) for key in ("curve", "environment", "scf", "dff", "angles")}
    given["thickness_mm"] = options.pop("thickness")

    def build(session: Session, scope: Scope, progress: Progress) -> Report:
        return use_case(session, scope, method_of(session.station.site[scope.riser], name, given), progress)

    return build


def run_report(
    build: Callable[..., Report],
    as_json: bool,
    out: Path | None,
    language: str,
    **scope: Any,
) -> None:
    from app.usecases import analysis

    use_language(language)
    with logged_in() as session, progress_bar("Working") as progress:
        report = build(session, scope_of(**scope), progress=progress)
        if out:
            analysis.save_report(session, report, out)
    print_report(report, as_json=as_json)
    if out:
        click.echo(f"Wrote {out}.", err=as_json)


@click.command()
@click.option(
    "--height",
    "height_m",
    type=float,
    required=True,
    metavar="M",
    help="Of the hang-off above the touchdown point.",
)
@click.option(
    "--top-angle", "top_angle_deg", type=float, required=True, metavar="DEG", help="From the vertical."
)
@click.option("--wet-weight", "wet_weight_kg_m", type=float, required=True, metavar="KG_M")
@click.option(
    "--buoyant-weight", "buoyant_weight_kg_m", type=float, metavar="KG_M", help="Negative if it floats."
)
@click.option("--upper-length", "upper_length_m", type=float, metavar="M")
@click.option("--buoyant-length", "buoyant_length_m", type=float, metavar="M")
@click.option("--offset", type=float, default=0.0, metavar="M", help="Towards the touchdown point.")
@click.option(
    "--slope", "slope_deg", type=float, default=0.0, metavar="DEG", help="Rising away from the platform."
)
@with_output
def catenary(offset: float, as_json: bool, out: Path | None, language: str, **design: float | None) -> None:
    """Statics of a steel catenary or lazy wave riser."""
    from app.usecases import analysis

    run_report(
        lambda session, _, progress: analysis.catenary(session, design, offset), as_json, out, language
    )


@click.command()
@click.option(
    "--surveyed", type=click.FloatRange(0, 1e5), metavar="M", help="Explain this touchdown distance instead."
)
@_with_scope
def touchdown(surveyed: float | None, **options: Any) -> None:
    """The as-installed touchdown point, from the mean top angle."""
    from app.usecases import analysis

    run_report(partial(analysis.touchdown, surveyed_m=surveyed), **options)


@click.command()
@_with_method
@_with_summing_scope
def fatigue(**options: Any) -> None:
    """Rainflow and Miner damage round the circumference."""
    from app.usecases import analysis

    build = _by_method(analysis.fatigue, options)
    run_report(build, **options)


@click.command()
@click.option("--tags", default="", metavar="A,B", help="Default: pitch, roll, tension and bending.")
@_with_scope
def motion(tags: str, **options: Any) -> None:
    """Spectrum, significant amplitude, Tz and the 3-hour most probable maximum."""
    from app.usecases import analysis

    run_report(
        partial(analysis.motion, names=[t for t in tags.split(",") if t.strip()]),
        **options,
    )


@click.command()
@_with_method
@_with_scope
def report(**options: Any) -> None:
    """The integrity report: every analysis, with data coverage and limit events."""
    from app.usecases import analysis

    build = _by_method(analysis.integrity, options)
    run_report(build, **options)


@click.command()
@click.option(
    "--seconds",
    type=click.IntRange(30, 21_600),
    default=600,
    show_default=True,
    help="Without --from: the last N stored.",
)
@click.option("--store-misalignment", is_flag=True, help="Store the measured β (privileged).")
@_with_scope
def commission(seconds: int, store_misalignment: bool, **options: Any) -> None:
    """Check a riser's sensors on the samples just acquired, and measure its misalignment."""
    from dataclasses import replace

    from app.usecases import analysis, history

    def build(session: Session, scope: Scope, progress: Progress) -> Report:
        if math.isinf(scope.start_s) and (span := history.spans(session).get(scope.riser)):
            scope = replace(scope, start_s=max(span[0], min(scope.end_s, span[1] + 1) - seconds))
        if store_misalignment:
            analysis.store_misalignment(session, scope)
        return analysis.commissioning(session, scope, progress)

    run_report(build, **options)


@click.group()
def envelope() -> None:
    """A design report's riser-top results, and measurements against them."""


@envelope.command("import")
@click.argument("file", type=FILE)
@riser_option
@with_account
def import_cases(file: Path, number: int) -> None:
    """Read the results by load case, from CSV or Excel."""
    from app.usecases import analysis

    with logged_in() as session:
        say_all(analysis.import_load_cases(session, number, file))


@envelope.command()
@riser_option
@click.option("--accept", is_flag=True, help="Put them in use (privileged).")
@json_option
@with_account
def limits(number: int, accept: bool, as_json: bool) -> None:
    """Propose limits from the load cases."""
    from app.usecases import analysis

    with logged_in() as session:
        proposed = analysis.propose_limits(session, number)
        if accept:
            analysis.accept_limits(session, number, proposed)
    keys = ("tag", "ll", "l", "h", "hh", "hysteresis")
    show([{key: getattr(limit, key) for key in keys} for limit in proposed], as_json, keys, "None applies.")
    click.echo("They are in use." if accept else "Add --accept to put them in use.", err=True)


@envelope.command()
@_with_summing_scope
def summary(**options: Any) -> None:
    """Each measured extreme, with the loads at that second and its share of the design value."""
    from app.usecases import analysis

    run_report(analysis.extremes, **options)


COMMANDS = (catenary, touchdown, fatigue, motion, envelope, commission, report)
