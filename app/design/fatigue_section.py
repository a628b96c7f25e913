"""The fatigue part of a global analysis's report: hot spots, and what their transfer tables lose."""

import numpy as np

from analysis.design.hot_spots import damage_along
from app.design import adoption
from app.design.case_tables import REGIONS
from app.design.study import Study
from riser import tags
from riser.config import Riser
from riser.report import Plot, Section, Series, Table, Value, rounded, significant
from riser.words import say


def fatigue_section(study: Study, riser: Riser | None) -> Section:
    fatigue = study.basis.model.fatigue
    damage = damage_along(study.seas).max(axis=1)
    arc_m = np.array(study.seas[0].result.arc_m[: len(damage)])
    rows: list[list[Value]] = []
    gains: list[Plot] = []
    for spot in study.spots:
        life_years = significant(1 / spot.damage_a_year) if spot.damage_a_year else None
        place: list[Value] = [
            REGIONS[spot.region],
            round(spot.arc_m),
            life_years,
            rounded(spot.mesh_ratio, 2),
        ]
        inferred: list[Value] = [None, None, None]
        if adoption.is_gauged(spot, riser):
            inferred[0] = say("measured by the gauges")
        elif transfer := adoption.best_transfer(spot, riser):
            tag = tags.TAGS[transfer.tag]
            spread = say("{:.2f} to {:.2f}", *transfer.spread) if transfer.spread else say("needs two seas")
            inferred = [tag.label, rounded(transfer.year_ratio, 2), spread]
            series = Series("", *np.array(transfer.table).T)
            title = say("Transfer table: {}", REGIONS[spot.region])
            gains.append(Plot(title, say("Period, s"), f"MPa/{tag.unit}", [series]))
        rows.append([*place, *inferred])
    header = (
        say("Hot spot"),
        say("From the top, m"),
        say("Life, years"),
        say("Half the segment"),
        say("Inferred from"),
        say("Table, in a year"),
        say("Sea by sea"),
    )
    method = say(
        "Curve {} ({}), SCF {:g}, with no design factor. Waves only: no slow drift, current or vortex "
        "shedding. Half the segment is the damage on that finer mesh over the damage here. The last two "
        "columns are the table's damage over the simulation's, in seas that it was not made from; "
        "the range is over those that do 5% of the damage or more.",
        fatigue.curve,
        fatigue.environment,
        fatigue.scf,
    )
    doubted = [index for index, spot in enumerate(study.spots) if not spot.converged]
    along = Plot(say("Damage in a year"), say("From the top, m"), "", [Series("", arc_m, damage)])
    return Section(say("Fatigue"), [Table(header, rows, doubted), method, along, *gains])
