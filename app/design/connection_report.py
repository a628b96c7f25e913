"""The report of a vertical connection (PZ9-001, 8)."""

from dataclasses import asdict, replace

import numpy as np

from analysis.design.connection import LEAST_CLEARANCE_M, Outcome, curvature_limit
from analysis.design.connection_model import Connection
from app.access import Session
from app.design.heading import report_of
from app.site.site_file import document_of
from riser.report import Plot, Report, Section, Series, Table, Value, Verdict, rounded
from riser.samples import Floats
from riser.words import say

_STAGES = {"approach": say("Approach"), "heave-up": say("Heave-up")}
_GAP = [[np.nan, np.nan]]


def connection_report(session: Session, connection: Connection, outcome: Outcome, screened: int) -> Report:
    data = asdict(outcome.rigging) | {
        "feasible": outcome.feasible,
        "usage": outcome.usage,
        "curvature_limit": curvature_limit(connection),
        "stages": [asdict(stage) for stage in outcome.stages],
        "clearance_m": outcome.clearance_m,
        "dredge_depth_m": outcome.dredge_depth_m,
        "dredge_length_m": outcome.dredge_length_m,
        "crane_kn": outcome.crane_kn,
        "configurations": screened,
    }
    drawings = [
        _drawing(say("Landed"), connection, outcome, outcome.landed_m, slung=True),
        _drawing(_STAGES["heave-up"], connection, outcome, outcome.heaved_m, slung=True),
        _drawing(say("Slings slack"), connection, outcome, outcome.slack_m, slung=False),
    ]
    method = say(
        "The pipe bends in one vertical plane, on a flat seabed with no friction, and is held at its far end "
        "during the heave-up. The drawings are for the nominal flange height."
    )
    sections = [
        Section(say("Summary"), [_summary(outcome), _curvatures(connection, outcome)]),
        Section(say("Configuration"), [*drawings, method]),
        Section(say("Basis"), [_premises(connection)]),
    ]
    about = [(say("Model"), connection.name), (say("Standard"), "PZ9-001")]
    report = report_of(session, say("Vertical connection"), about, sections, data)
    return replace(report, verdict=_verdict(outcome, screened))


def _verdict(outcome: Outcome, screened: int) -> Verdict:
    if not outcome.feasible:
        reason = say("The best of {} configurations is shown.", screened)
        return Verdict(say("The connection is not feasible"), "bad", [reason])
    if outcome.dredge_depth_m > 0:
        return Verdict(say("The connection is feasible only after dredging"), "doubtful")
    return Verdict(say("The connection is feasible"), "good")


def _summary(outcome: Outcome) -> Table:
    dredging = say("none needed")
    if outcome.dredge_depth_m > 0:
        dredging = say(
            "{:.2f} m deep, as far as {:.1f} m from the flange",
            outcome.dredge_depth_m,
            outcome.dredge_length_m,
        )
    rows: list[tuple[str, Value]] = [
        (say("d1, from the connector to the first sling, m"), outcome.rigging.d1_m),
        (say("d2, between the slings, m"), outcome.rigging.d2_m),
        (say("L, of each sling, m"), outcome.rigging.sling_m),
        (say("Crane load, kN"), round(outcome.crane_kn, 1)),
        (say("Least clearance, m"), say("{:.2f}, against {:.2f}", outcome.clearance_m, LEAST_CLEARANCE_M)),
        (say("Dredging"), dredging),
    ]
    return Table((), rows)


def _curvatures(connection: Connection, outcome: Outcome) -> Table:
    header = [say("Stage"), say("Flange height, m"), say("Curvature, 1/m"), say("Limit, 1/m")]
    if connection.restrictor:
        header += [say("Restrictor, kN·m"), say("Allowed")]
    rows = []
    for stage in outcome.stages:
        row: list[Value] = [_STAGES[stage.name], f"H {stage.height_change_m:+.2f}"]
        row += [round(stage.curvature, 3), round(curvature_limit(connection), 3)]
        if connection.restrictor:
            row += [rounded(stage.restrictor_moment_knm, 1), connection.restrictor.allowable_moment_knm]
        if stage.usage <= 1:
            row.append(say("{:.0%} used", stage.usage))
        else:
            row.append(say("{:.0%}, beyond it", stage.usage))
        rows.append(row)
    beyond = [index for index, stage in enumerate(outcome.stages) if stage.usage > 1]
    return Table([*header, say("Result")], rows, beyond)


def _drawing(title: str, connection: Connection, outcome: Outcome, points_m: Floats, *, slung: bool) -> Plot:
    """Every drawing has the same frame, about twice as wide as high."""
    top_m = max(outcome.heaved_m[:, 1].max() + 1, outcome.heaved_m[outcome.slung[1], 0] * 0.8)
    right_m = 2 * top_m - 4
    flange = points_m[0]
    hook = points_m[-1]
    lifting = flange + connection.module.lifting_point_m
    module = [
        flange,
        lifting,
        [lifting[0], top_m],
        *_GAP,
        lifting,
        flange + connection.module.centre_of_gravity_m,
        flange,
    ]
    if slung:
        first, second = points_m[list(outcome.slung)]
        module += [*_GAP, first, hook, second, *_GAP, hook, [hook[0], top_m]]
    pipe = points_m[:-1][points_m[:-1, 0] <= right_m]
    series = [
        Series(say("Pipe"), pipe[:, 0], pipe[:, 1]),
        Series(say("Rigging"), *np.array(module).T),
        Series(say("Seabed"), np.array([-4.0, right_m]), np.zeros(2), "dashed"),
    ]
    return Plot(title, say("From the flange, m"), "m", series)


def _premises(connection: Connection) -> Table:
    """By the keys of its file."""
    rows: list[tuple[str, Value]] = []
    for table, values in document_of(connection).items():
        if isinstance(values, dict):
            given = getattr(connection, table).model_fields_set
            rows += [(f"{table}.{key}", str(value)) for key, value in values.items() if key in given]
        elif table != "name":
            rows.append((table, values))
    return Table((), rows)
