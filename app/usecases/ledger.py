"""The fatigue ledger, visits, transfer tables and the fleet."""

from collections.abc import Sequence
from pathlib import Path

from app.access import Session, common, privileged
from app.history import visits as found_visits
from app.history.visits import Visit
from app.ledger import reading, upkeep
from app.reports import fleet as fleets
from app.reports import fleet_survey
from app.reports.fleet import Entry
from app.reports.interval import Interval, basis_of, interval_of
from app.reports.ledger import ledger_report
from app.reports.stress_files import write_histogram
from app.reports.transfer import fit_report
from app.reports.visits import Findings, comparison, findings_of
from app.site.site_file import document_of
from app.usecases import configuration
from app.usecases.analysis import Scope
from riser import tags
from riser.errors import Progress, Refusal, unwatched
from riser.report import Report
from riser.words import local, say
from storage.files import write_table

_LATEST_S = 253_402_214_400  # the last day of the year 9999


@common
def ledger(
    session: Session, number: int, at_s: float | None = None, progress: Progress = unwatched
) -> Report:
    """From the data before `at_s`, which is now by default."""
    riser = session.station.site[number]
    at_s = _time(session, at_s)
    basis = basis_of(session, number)
    return ledger_report(
        session, riser, reading.accounts(session.station, number, at_s, progress), at_s, basis
    )


@common
def export_histogram(
    session: Session, number: int, path: Path, at_s: float | None = None, progress: Progress = unwatched
) -> int:
    """Each hot spot's stress ranges over the whole ledger, as .csv or .xlsx. Return the number of rows."""
    at_s = _time(session, at_s)
    return write_histogram(
        session.station, number, reading.accounts(session.station, number, at_s, progress), at_s, path
    )


@common
def fleet(session: Session, progress: Progress = unwatched) -> list[Entry]:
    return fleet_survey.entries(session, progress)


@common
def export_fleet(session: Session, entries: Sequence[Entry], path: Path) -> None:
    """As .xlsx or .csv, in this order and in the language in use."""
    header, rows = fleets.sheet(list(entries))
    cells = [[local(cell) if isinstance(cell, str) else cell for cell in row] for row in rows]
    write_table(path, [local(title) for title in header], cells)


@common
def visit_times(session: Session, number: int) -> list[Visit]:
    """Oldest first."""
    with session.station.database.read() as connection:
        return found_visits.visits_of(connection, number)


@common
def visits(session: Session, number: int, progress: Progress = unwatched) -> list[Findings]:
    """Oldest first, with what each found."""
    accounts = reading.accounts(session.station, number, _LATEST_S)
    times = visit_times(session, number)
    findings = []
    for done, visit in enumerate(times):
        progress(done / len(times))
        findings.append(findings_of(_interval(session, number, visit), visit, accounts))
    return findings


@common
def compare_visits(
    session: Session, number: int, first: int, second: int, progress: Progress = unwatched
) -> Report:
    """Visits are numbered from 1, oldest first."""
    accounts = reading.accounts(session.station, number, _LATEST_S, progress)
    times = visit_times(session, number)
    if first == second or not all(1 <= place <= len(times) for place in (first, second)):
        title = session.station.site[number].title
        raise Refusal(say("Choose two different visits. {} has {}.", title, len(times)))
    chosen = [times[first - 1], times[second - 1]]
    basis = basis_of(
        session, number, min(each.start_s for each in chosen), max(each.end_s for each in chosen)
    )
    intervals = [_interval(session, number, visit) for visit in chosen]
    findings = [findings_of(*pair, accounts) for pair in zip(intervals, chosen, strict=True)]
    return comparison(intervals, findings[0], findings[1], basis)


@common
def fit_transfer(
    session: Session, scope: Scope, tag: str | None = None, progress: Progress = unwatched
) -> Report:
    """Refuses a fit that the data does not support."""
    name = tags.tag_of(scope.riser, tag).name if tag else None
    return fit_report(interval_of(session, scope.riser, scope.start_s, scope.end_s, progress), name)


@common
def read_transfer_table(session: Session, path: Path) -> list[list[float]]:
    from acquisition.tables.transfer_table import (
        read_transfer,  # it brings polars, which the ledger does not need
    )

    return read_transfer(path)


@privileged
def set_transfer(
    session: Session, number: int, name: str, tag: str, table: Sequence[Sequence[float]]
) -> None:
    """Give the riser's inferred hot spot of this name the table, or add one."""
    riser = session.station.site[number]
    name = name.strip()
    if any(spot.name == name and not spot.inferred for spot in riser.hot_spot):
        raise Refusal(say("{} is measured at the gauges. Give the inferred hot spot another name.", name))
    spots = {spot.name: document_of(spot) for spot in riser.hot_spot}
    spots[name] = spots.get(name, {"name": name}) | {"tag": tag, "transfer": [list(row) for row in table]}
    configuration.save_riser(session, document_of(riser) | {"hot_spot": list(spots.values())}, riser)
    upkeep.after_change(session.station, [number])


def _time(session: Session, at_s: float | None) -> float:
    return session.station.now() if at_s is None else at_s


def _interval(session: Session, number: int, visit: Visit) -> Interval:
    return Interval(session, session.station.site[number], visit.start_s, visit.end_s)
