"""From a riser's design to its limits: load cases, vessel motion, dynamics and the vertical connection."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from acquisition.design.raos import RaoOptions, read_raos
from analysis.design import connection as connections
from analysis.design.matrices import TableName, rows_of
from analysis.design.statics import Vector
from app.access import Session, common, privileged
from app.design import adoption, files, prediction
from app.design.case_tables import case_record, input_section
from app.design.connection_report import connection_report
from app.design.heading import report_of
from app.design.motion_report import motion_report
from app.design.prediction import Weather
from app.design.runner import Runner
from app.design.study import Study, carry_out, direct_cases
from app.design.study_report import study_report
from app.design.tension_rao import Motion, motions_of, tension_rao_report
from app.reports.interval import interval_of
from app.usecases import configuration
from app.usecases.analysis import Scope
from riser.config import Riser
from riser.errors import Progress, Refusal, part_of, unwatched
from riser.report import Report, Section
from riser.sea import Sea
from riser.words import say
from storage.files import write_table


@dataclass(frozen=True)
class Request:
    model: Path
    riser: int | None = None  # whose azimuth replaces the model's
    tables: Sequence[TableName] = ()  # in place of the model's
    processes: int | None = None  # one for each core


@dataclass(frozen=True)
class Analysed:
    study: Study
    report: Report


@common
def example(session: Session, name: str = "riser.toml") -> Path:
    """A model shipped with RRMS."""
    return files.example_folder() / name


@common
def copy_example(session: Session, folder: Path) -> list[Path]:
    return files.copy_example(folder)


@common
def matrix(session: Session, standard: str, table: int) -> list[dict[str, Any]]:
    """In a derived row, what is None is as in the case that it comes from."""
    return [row.model_dump(mode="json") for row in rows_of(standard, table)]


@common
def cases(session: Session, request: Request, progress: Progress = unwatched) -> Report:
    """Those that can be listed before any is run."""
    basis = files.read_basis(request.model, _azimuth_deg(session, request))
    found = direct_cases(basis, request.tables or basis.model.analysis.tables, progress)
    section = input_section(found)
    later = say(
        "The derived cases are chosen from these cases' results, so they come with the global analysis."
    )
    sections = [Section(section.title, [later, *section.items])]
    data = {"cases": [case_record(case) for case in found]}
    return report_of(session, section.title, [(say("Model"), basis.model.name)], sections, data)


@common
def export_cases(session: Session, records: Sequence[dict[str, Any]], path: Path) -> None:
    """As .xlsx or .csv, a row a case, for another solver."""
    if not records:
        raise Refusal(say("There are no cases to export."))
    keys = [key for key, value in records[0].items() if not isinstance(value, dict)]

    def cell(value: Any) -> str | float | None:
        if isinstance(value, bool):
            return str(value).lower()
        return " ".join(map(str, value)) if isinstance(value, list) else value

    write_table(path, keys, [[cell(record[key]) for key in keys] for record in records])


@common
def motion(
    session: Session,
    path: Path,
    point_m: Vector,
    heading_deg: float,
    sea: Sea,
    options: RaoOptions | None = None,
) -> Report:
    _check_sea(sea)
    _check(say("Wave heading"), heading_deg, -360, 360)
    for value in point_m:
        _check(say("Point, m"), value, -500, 500)
    return motion_report(
        session, path.name, read_raos(path, options or RaoOptions()), point_m, heading_deg, sea
    )


@common
def tension_rao(
    session: Session,
    request: Request,
    only: Motion | None = None,
    intermediate: bool = False,
    progress: Progress = unwatched,
) -> Report:
    if only:
        period_s, amplitude_m = only
        _check(say("Period, s"), period_s, 2, 60)
        _check(say("Amplitude, m"), amplitude_m, 0.01, 20)
    model = files.read_model(request.model)
    with Runner(session.station.folder, request.processes) as runner:
        motions = [only] if only else motions_of(intermediate)
        return tension_rao_report(session, model, motions, runner, progress)


@common
def analyse(session: Session, request: Request, progress: Progress = unwatched) -> Analysed:
    basis = files.read_basis(request.model, _azimuth_deg(session, request))
    with Runner(session.station.folder, request.processes) as runner:
        study = carry_out(basis, request.tables or basis.model.analysis.tables, runner, progress)
    return Analysed(study, study_report(session, study, _riser(session, request)))


@privileged
def may_accept(session: Session) -> None:
    """To be asked before a long analysis whose results are then to be accepted."""


@privileged
def accept(session: Session, number: int, study: Study) -> None:
    """In one change, the results become the riser's design envelope, limits and hot spots."""
    riser = session.station.site[number]
    configuration.save_riser(session, adoption.adopted(study, riser), riser)


@common
def connection(session: Session, path: Path, progress: Progress = unwatched) -> Report:
    described = files.read_connection(path)
    outcome, screened = connections.search(described, progress)
    return connection_report(session, described, outcome, screened)


@common
def compare(
    session: Session, model: Path, scope: Scope, weather: Weather, progress: Progress = unwatched
) -> Report:
    _check_sea(weather.sea)
    _check(say("Waves from"), weather.from_deg, 0, 360)
    if weather.bow_deg is not None:
        _check(say("Bow heading"), weather.bow_deg, 0, 360)
    interval = interval_of(session, scope.riser, scope.start_s, scope.end_s, part_of(progress, 0, 0.1))
    basis = files.read_basis(model, interval.riser.azimuth_deg)
    measured = prediction.measured_in(interval)
    with Runner(session.station.folder) as runner:
        predicted = prediction.predicted_for(basis, interval, weather, runner, part_of(progress, 0.1, 1))
    section = prediction.prediction_section(basis, weather, measured, predicted)
    return interval.report(section.title, [section], verdict=prediction.verdict_of(section))


def _riser(session: Session, request: Request) -> Riser | None:
    return None if request.riser is None else session.station.site[request.riser]


def _azimuth_deg(session: Session, request: Request) -> float | None:
    riser = _riser(session, request)
    return riser.azimuth_deg if riser else None


def _check_sea(sea: Sea) -> None:
    _check("Hs", sea.hs_m, 0.01, 25)
    _check("Tp", sea.tp_s, 2, 30)
    _check(say("Gamma"), sea.gamma, 1, 10)


def _check(name: str, value: float, low: float, high: float) -> None:
    if not (math.isfinite(value) and low <= value <= high):
        raise Refusal(say("{}: {:g} is outside {:g} to {:g}.", name, value, low, high))
