"""A row for each case: what goes into it (PPC-006 Table 13; PZ9-004 Table 15), and what comes out."""

import cmath
import math
from collections.abc import Callable, Sequence
from typing import Any

from analysis.design.cases import Case
from analysis.design.judging import Run, doubts_of, meets_criteria
from analysis.design.results import Loads
from app.design.heading import DETAIL
from riser.report import Section, Table, Value, rounded, significant
from riser.sea import MOTIONS, compass_point
from riser.words import say

REGIONS = {
    "top": say("Top"),
    "sag": say("Sag bend"),
    "hog": say("Hog bend"),
    "tdp": say("Touchdown zone"),
    "anchor": say("Far end"),
    "lower": say("Touchdown, sag or hog"),
    "wave": say("Sag and hog"),
}
EXTREMES = {
    "tension_max": say("Highest tension"),
    "tension_min": say("Lowest tension"),
    "radius_min": say("Tightest bend"),
    "angle_max": say("Highest angle"),
    "angle_min": say("Lowest angle"),
    "shear_max": say("Highest shear"),
    "height_max": say("Highest above the seabed"),
    "height_min": say("Lowest above the seabed"),
}
_STRAIGHT_M = 1e4


def radius_of(loads: Loads) -> Value:
    if loads.radius_m is not None and loads.radius_m > _STRAIGHT_M:
        return say("straight")
    return significant(loads.radius_m)


def tension_of(loads: Loads) -> Value:
    return rounded(loads.tension_kn, 1) if loads.tension_kn > 0 else say("slack")


def case_record(case: Case) -> dict[str, Any]:
    """All that another solver needs. Directions are where a thing goes, clockwise from north."""
    row = case.row
    setting = case.setting
    directions = setting.directions
    excitation = setting.excitation
    profile = setting.profile
    sea = excitation.sea
    wave = excitation.wave
    record: dict[str, Any] = {
        "id": row.id,
        "case": case.name,
        "table": row.table,
        "position": row.position,
        "condition": row.condition,
        "contents": row.contents,
        "buoyancy_lost": row.buoyancy_lost,
        "offset_m": round(setting.offset_m, 2),
        "offset_towards_deg": round(directions.offset_deg % 360, 2),
        "draft": excitation.draft.name,
        "bow_towards_deg": round(directions.bow_deg % 360, 2),
        "wave_return_years": setting.contour.return_years if setting.contour else None,
        "wave_towards_deg": round(directions.wave_deg % 360, 2),
        "wave_from": compass_point(directions.wave_deg + 180),
        "hs_m": sea.hs_m if sea else None,
        "tp_s": sea.tp_s if sea else None,
        "gamma": sea.gamma if sea else None,
        "wave_height_m": rounded(wave.height_m, 3),
        "wave_period_s": rounded(wave.period_s, 3),
        "current_return_years": profile.return_years if profile else None,
        "current_towards_deg": round(directions.current_deg % 360, 2) if profile else None,
        "current_surface_m_s": profile.speeds_m_s[0] if profile else None,
        "current_profile": _profile_text(case),
    }
    for index, (name, value) in enumerate(zip(MOTIONS, wave.harmonics[0].motion, strict=True)):
        if wave.duration_s:  # an irregular sea has no one amplitude
            size = lead_deg = None
        else:
            size = round(abs(value) if index < 3 else math.degrees(abs(value)), 4)
            lead_deg = round(math.degrees(cmath.phase(value)), 1)
        unit = "m" if index < 3 else "deg"
        record[f"{name}_{unit}"] = size
        record[f"{name}_lead_deg"] = lead_deg
    return record | {"remark": case.remark}


def _profile_text(case: Case) -> str:
    """Depth in m, speed in m/s and direction, level by level."""
    profile = case.setting.profile
    surface_deg = case.setting.directions.current_deg
    if profile is None:
        return ""
    levels = zip(profile.depths_m, profile.speeds_m_s, profile.turns_deg, strict=True)
    return "; ".join(f"{depth:g} {speed:g} {(surface_deg + turn) % 360:g}" for depth, speed, turn in levels)


def input_section(cases: Sequence[Case]) -> Section:
    records = [case_record(case) for case in cases]

    def table(columns: dict[str, str]) -> Table:
        rows = [[record["case"], *(record[key] for key in columns)] for record in records]
        return Table((say("Case"), *columns.values()), rows)

    directions = {
        "offset_m": say("Offset, m"),
        "offset_towards_deg": say("Offset to, deg"),
        "wave_towards_deg": say("Waves to, deg"),
        "wave_from": say("Waves from"),
        "wave_return_years": say("Waves, years"),
        "current_towards_deg": say("Current to, deg"),
        "current_surface_m_s": say("Current, m/s"),
        "current_return_years": say("Current, years"),
    }
    waves = {
        "draft": say("Draft"),
        "hs_m": "Hs, m",
        "tp_s": "Tp, s",
        "gamma": say("Gamma"),
        "wave_height_m": "H, m",
        "wave_period_s": "T, s",
        "remark": say("Remark"),
    }
    source = say("PPC-006 Table 13 and PZ9-004 Table 15. Directions are clockwise from north.")
    return Section(say("Load cases"), [source, table(directions), table(waves)], {DETAIL: True})


def output_sections(runs: Sequence[Run]) -> list[Section]:
    sections = [_top_section(runs), _lower_section(runs), _fittings_section(runs)]
    return [Section(section.title, section.items, {DETAIL: True}) for section in sections]


def _table(runs: Sequence[Run], header: Sequence[str], cells: Callable[[Run], Sequence[Value]]) -> Table:
    flagged = [index for index, run in enumerate(runs) if not meets_criteria(run)]
    return Table((say("Case"), *header), [[run.case.name, *cells(run)] for run in runs], flagged)


def _top_section(runs: Sequence[Run]) -> Section:
    def extremes(run: Run) -> list[Value]:
        peaks = run.result.peaks
        bent = peaks["top.radius_min"]
        return [
            rounded(peaks["top.angle_min"].angle_deg, 2),
            rounded(peaks["top.angle_max"].angle_deg, 2),
            tension_of(peaks["top.tension_min"]),
            tension_of(peaks["top.tension_max"]),
            rounded(peaks["top.shear_max"].shear_kn, 1),
            rounded(bent.moment_knm, 1),
            significant(1 / bent.radius_m) if bent.radius_m else None,
            doubts_of(run),
        ]

    def together(run: Run) -> list[Value]:
        pulled, turned, bent = (
            run.result.peaks[f"top.{key}"] for key in ("tension_max", "deflection_max", "radius_min")
        )
        return [
            cell for at in (pulled, turned, bent) for cell in (tension_of(at), rounded(at.deflection_deg, 2))
        ]

    header = (
        say("Min deg"),
        say("Max deg"),
        say("Min kN"),
        say("Max kN"),
        say("Shear, kN"),
        say("Moment, kN·m"),
        say("Curvature, 1/m"),
        say("Remark"),
    )
    pairs = (
        say("Max kN"),
        say("with deg"),
        say("with kN"),
        say("Max deg"),
        say("Tightest bend: kN"),
        say("with deg"),
    )
    return Section(
        say("Results at the top"),
        [
            say("PPC-006 Table 14 and PZ9-004 Table 16. Angles are from the vertical."),
            _table(runs, header, extremes),
            say("For the bend stiffener (PPC-006 4.3.2). These angles are from its neutral axis."),
            _table(runs, pairs, together),
        ],
    )


def _lower_section(runs: Sequence[Run]) -> Section:
    items: list[Table | str] = [say("PPC-006 Tables 15 and 16, and PZ9-004 Table 17.")]
    for region in ("sag", "hog", "tdp"):
        if own := [run for run in runs if f"{region}.radius_min" in run.result.peaks]:
            items += [REGIONS[region], _region_table(own, region)]
    return Section(say("Results near the seabed"), items)


def _region_table(runs: Sequence[Run], region: str) -> Table:
    heights = {} if region == "tdp" else {"min": say("Min height, m"), "max": say("Max height, m")}

    def cells(run: Run) -> list[Value]:
        peaks = run.result.peaks
        high, low, bent = (peaks[f"{region}.{key}"] for key in ("tension_max", "tension_min", "radius_min"))
        loads = [tension_of(high), radius_of(high), tension_of(low), radius_of(low), radius_of(bent)]
        return [
            *loads,
            tension_of(bent),
            *(rounded(peaks[f"{region}.height_{e}"].height_m, 1) for e in heights),
        ]

    header = (say("Max kN"), say("with radius, m"), say("Min kN"), say("with radius, m"))
    return _table(runs, (*header, say("Min radius, m"), say("with kN"), *heights.values()), cells)


def _fittings_section(runs: Sequence[Run]) -> Section:
    rows: list[list[Value]] = [
        [run.case.name, name, rounded(loads.end_min_kn, 1), rounded(loads.end_max_kn, 1)]
        for run in runs
        for name, loads in zip(run.case.line.section_names, run.result.sections, strict=True)
    ]
    header = (say("Case"), say("Lower end of"), say("Min kN"), say("Max kN"))
    return Section(say("Tension at the connections"), [say("PPC-006 Table 17."), Table(header, rows)])
