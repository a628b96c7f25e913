"""From readings to answers: each analysis of a riser's interval, as a report."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from analysis.design_envelope import proposed_limits
from analysis.fatigue import Method
from app.access import Session, common, privileged
from app.history import provenance, visits
from app.ledger.spots import spot_named
from app.reports import interval as intervals
from app.reports import report_files, verdicts
from app.reports.extremes import extremes_section
from app.reports.fatigue import fatigue_section
from app.reports.interval import Interval
from app.reports.ledger import summary_section
from app.reports.motion import motion_section
from app.reports.record import coverage_section, events_section
from app.reports.stress_files import write_series
from app.reports.touchdown import catenary_section, touchdown_section
from app.site.site_checks import listed, problems_of
from app.site.site_file import document_of, merged_limits
from app.usecases import configuration
from riser import tags
from riser.config import Design, RangeLimit
from riser.errors import Cancelled, Progress, Refusal, part_of, unwatched
from riser.report import Basis, Report, Section, Table
from riser.words import message_of, say
from storage.database import StorageError

_MOTIONS = ("TOP_PITCH", "TOP_ROLL", "EFFECTIVE_TENSION", "BENDING_MOMENT")


@dataclass(frozen=True)
class Scope:
    riser: int
    start_s: float = -math.inf
    end_s: float = math.inf
    last_visit: bool = False  # of those in the interval


@common
def catenary(session: Session, design: dict[str, Any], offset_m: float = 0.0) -> Report:
    """`design` has the keys of a riser's design data."""
    try:
        checked = Design.model_validate(design)
    except ValidationError as error:
        raise Refusal(say("No riser hangs so:\n{}", listed(problems_of(error), design))) from None
    if not abs(offset_m) < 1e5:
        raise Refusal(
            say("No riser hangs so: an offset of {:g} m leaves it slack, or pulls it taut.", offset_m)
        )
    section = catenary_section(checked, offset_m)
    return Report(section.title, Table((), []), [section], section.data)


@common
def touchdown(
    session: Session, scope: Scope, surveyed_m: float | None = None, progress: Progress = unwatched
) -> Report:
    return _single(
        session, scope, progress, "touchdown", lambda interval: touchdown_section(interval, surveyed_m)
    )


@common
def fatigue(session: Session, scope: Scope, method: Method, progress: Progress = unwatched) -> Report:
    return _single(session, scope, progress, "fatigue", lambda interval: fatigue_section(interval, method))


@common
def motion(
    session: Session, scope: Scope, names: Sequence[str] = (), progress: Progress = unwatched
) -> Report:
    wanted = [tags.tag_of(scope.riser, name).name for name in names]
    return _single(
        session,
        scope,
        progress,
        "motion",
        lambda interval: motion_section(interval, wanted or _usual_motions(interval)),
    )


@common
def extremes(session: Session, scope: Scope, progress: Progress = unwatched) -> Report:
    return _single(session, scope, progress, "envelope", extremes_section)


@common
def commissioning(session: Session, scope: Scope, progress: Progress = unwatched) -> Report:
    from app.reports.commissioning import commissioning_section  # it brings all of online mode

    return _single(session, scope, progress, "commissioning", commissioning_section)


@common
def integrity(session: Session, scope: Scope, method: Method, progress: Progress = unwatched) -> Report:
    """Every analysis. One that does not apply to the riser says why."""
    interval = _interval(session, scope, progress)
    parts: list[tuple[str, str, Callable[[Interval], Section]]] = [
        ("coverage", say("Data coverage"), coverage_section),
        ("envelope", say("Design envelope"), extremes_section),
        ("touchdown", say("Touchdown point"), touchdown_section),
        ("fatigue", say("Fatigue"), lambda each: fatigue_section(each, method)),
        ("ledger", say("Fatigue ledger"), summary_section),
        ("motion", say("Motion"), lambda each: motion_section(each, _usual_motions(each))),
        ("limits", say("Limit events"), events_section),
    ]
    sections = {}
    for i, (key, title, build) in enumerate(parts):
        own_progress = part_of(progress, i / len(parts), (i + 1) / len(parts))
        try:
            sections[key] = build(replace(interval, progress=own_progress))
        except (Cancelled, StorageError):
            raise
        except Refusal as refusal:
            sections[key] = Section(title, [message_of(refusal)], {"unavailable": str(refusal)})
    return interval.report(
        say("Integrity report"),
        list(sections.values()),
        {k: s.data for k, s in sections.items()},
        verdicts.overall(interval.riser, sections),
    )


@common
def has_changed(session: Session, basis: Basis) -> bool:
    """Whether a report's samples, exclusions or settings are no longer what it was made from."""
    return provenance.mark_of(session.station, basis.riser, basis.start_s, basis.end_s) != basis.mark


@common
def export_stress(
    session: Session, scope: Scope, path: Path, hot_spot: str | None = None, progress: Progress = unwatched
) -> list[str]:
    """A hot spot's stress against time, as .csv, or .txt for OrcaFlex. Return what was written."""
    interval = _interval(session, scope, progress)
    return write_series(interval, spot_named(interval.riser, hot_spot), path)


@common
def save_report(session: Session, report: Report, path: Path) -> None:
    """As .pdf or .xlsx, in the language in use."""
    report_files.write(report, path)


@privileged
def store_misalignment(session: Session, scope: Scope) -> float:
    """Store β as measured over this interval (Annex A.3), and return it."""
    from app.reports.commissioning import MAX_SPREAD_DEG

    riser = session.station.site[scope.riser]
    data = commissioning(session, scope).data
    if data["misalignment_deg"] is None or data["misalignment_spread_deg"] > MAX_SPREAD_DEG:
        raise Refusal(say("The misalignment was not measured steadily enough to be stored. Check the gyro."))
    beta_deg = round(float(data["misalignment_deg"]), 3)
    configuration.save_riser(session, document_of(riser) | {"misalignment_deg": beta_deg}, riser)
    return beta_deg


@privileged
def import_load_cases(session: Session, number: int, path: Path) -> list[str]:
    """Replace the riser's design results. Return notes on what was read."""
    from acquisition.tables.load_cases import read_load_cases  # it brings polars, which no analysis needs

    riser = session.station.site[number]
    cases, notes = read_load_cases(path)
    riser = configuration.save_riser(session, document_of(riser) | {"load_case": cases}, riser)[number]
    angles = [
        a for case in riser.load_case for a in (case.angle_min_deg, case.angle_max_deg) if a is not None
    ]
    if riser.design and len(angles) > 1 and not min(angles) <= riser.design.top_angle_deg <= max(angles):
        notes.append(
            say("The design's top angle lies outside these angles. Check that they are from the vertical.")
        )
    return [say("Read {} load {case|cases} for {}.", len(cases), riser.title), *notes]


@common
def propose_limits(session: Session, number: int) -> list[RangeLimit]:
    riser = session.station.site[number]
    if not riser.load_case:
        raise Refusal(
            say("No design results have been imported for this riser, so there is nothing to compare with.")
        )
    try:
        return [limit for limit in proposed_limits(riser.load_case) if limit.tag in riser.tag_names]
    except ValidationError as error:
        raise Refusal(
            say("These load cases give no usable limits:\n{}", listed(problems_of(error), {}))
        ) from None


@privileged
def accept_limits(session: Session, number: int, limits: Sequence[RangeLimit]) -> None:
    """Replace these tags' thresholds (7.4.4). Their on-delay and advice stay."""
    riser = session.station.site[number]
    configuration.save_riser(session, document_of(riser) | {"limit": merged_limits(riser, limits)}, riser)


def _single(
    session: Session, scope: Scope, progress: Progress, kind: str, build: Callable[[Interval], Section]
) -> Report:
    interval = _interval(session, scope, progress)
    section = build(interval)
    return interval.report(section.title, [section], None, verdicts.of(kind, interval.riser, section))


def _interval(session: Session, scope: Scope, progress: Progress) -> Interval:
    found = []
    if scope.last_visit:
        with session.station.database.read() as connection:
            found = visits.visits_of(connection, scope.riser, scope.start_s, scope.end_s)
    if len(found) < 2:
        return intervals.interval_of(session, scope.riser, scope.start_s, scope.end_s, progress)
    interval = intervals.interval_of(session, scope.riser, found[-1].start_s, found[-1].end_s, progress)
    interval.basis = intervals.basis_of(session, scope.riser, found[-1].start_s, scope.end_s)
    interval.notes.append(say("This is the last of {} visits. The earlier ones are left out.", len(found)))
    return interval


def _usual_motions(interval: Interval) -> list[str]:
    return [name for name in _MOTIONS if name in interval.riser.tag_names]
