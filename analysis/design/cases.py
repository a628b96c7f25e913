"""From the rows of a matrix to cases that can be run."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from analysis.design import conditions, procedures
from analysis.design.dynamics import Counting, Job
from analysis.design.environment import (
    Directions,
    along_and_across,
    contour_for,
    current_of,
    directions_of,
    profile_for,
)
from analysis.design.excitation import (
    Excitation,
    Fleet,
    by_procedure,
    harmonics_at_the_riser,
    screened,
    to_riser_axes,
    transfer_of,
    worst_seas,
)
from analysis.design.line import Line
from analysis.design.matrices import Row
from analysis.design.model import Analysis, Draft, RiserModel, Unit
from analysis.design.vessel import roll_period_s
from analysis.sn_curves import dnv_curve
from riser.errors import Refusal
from riser.sea import Contour, Metocean, Profile, Sea
from riser.words import joined, say

_STAND_OFF_M = 50.0  # of the laying vessel from the unit, in a transfer


@dataclass(frozen=True)
class Basis:
    """A model with its files read."""

    model: RiserModel
    unit: Unit
    azimuth_deg: float
    metocean: Metocean
    fleet: Fleet


@dataclass(frozen=True)
class Setting:
    """What surrounds the line in one case."""

    directions: Directions
    excitation: Excitation
    contour: Contour | None = None
    profile: Profile | None = None
    offset_m: float = 0.0


@dataclass(frozen=True)
class Case:
    name: str  # the row's id, with a number where the row stands for several
    row: Row
    setting: Setting
    line: Line  # with its allowable loads
    job: Job
    remark: str = ""
    fallback_offset_m: float | None = None  # to try if the criteria are not met
    share: float = 0.0  # of the year, in a fatigue case


def applies(basis: Basis, row: Row) -> bool:
    if row.turret_only and basis.unit.mooring != "turret":
        return False
    return basis.model.is_lazy_wave or not row.buoyancy_lost


def expand(basis: Basis, row: Row, origins: Sequence[Case] = ()) -> list[Case]:
    """A derived row needs the cases that it comes from."""
    cases: list[Case] = []
    for origin in origins:
        if not (row.not_after_swell and origin.row.environment == "swell"):
            cases += _cases(basis, row, origin.setting.directions, origin)
    if row.select is None:
        for directions in directions_of(row, basis.unit, basis.azimuth_deg):
            cases += _cases(basis, row, directions, None)
    if len(cases) == 1:
        return cases
    return [replace(case, name=f"{row.id}.{number}") for number, case in enumerate(cases, start=1)]


def _cases(basis: Basis, row: Row, directions: Directions, origin: Case | None) -> Iterator[Case]:
    offsets_m = _offsets_m(basis, row, origin)
    fallback_m = offsets_m[1] if len(offsets_m) > 1 else None
    for setting in _settings(basis, row, directions, origin):
        setting = replace(setting, offset_m=offsets_m[0])
        for line, laid, remark in _lines(basis, row, setting.excitation.draft):
            job = job_of(basis, setting, line, laid)
            remark = joined("; ", [say("from {}", origin.name) if origin else "", remark])
            case = Case(row.id, row, setting, line, job, remark, fallback_m)
            if row.heeled:
                yield from _heeled(basis, case)
            else:
                yield case


def _offsets_m(basis: Basis, row: Row, origin: Case | None) -> list[float]:
    after_swell = origin is not None and origin.row.environment == "swell"
    shares = row.swell_offset_shares if after_swell and row.swell_offset_shares else row.offset_shares
    if shares:
        return [share * basis.model.depth_m for share in shares]
    key = row.swell_offset if after_swell and row.swell_offset else row.offset
    if key is None:
        return [origin.setting.offset_m if origin else 0.0]
    given = basis.unit.offset_m
    offset_m = getattr(given, key)
    if offset_m is None:
        if key != "damaged_1":
            raise Refusal(say("the model needs {}", f"unit.offset_m.{key}"))
        offset_m = given.intact_100  # PPC-006 Table 3, note 2
    error_m = 0.015 * basis.model.depth_m + 7.5 if given.error is None else given.error
    return [offset_m + error_m + (_STAND_OFF_M if row.environment == "transfer" else 0.0)]


def _settings(basis: Basis, row: Row, directions: Directions, origin: Case | None) -> list[Setting]:
    swell = row.environment == "swell"
    if origin:
        if row.wave_return_years is None:
            return [origin.setting]
        swell = origin.row.environment == "swell" and not row.own_sea_after_swell
    wave_years = 1 if swell or row.wave_return_years is None else row.wave_return_years
    current_years = 1 if swell or row.current_return_years is None else row.current_return_years
    current_deg = None if row.environment == "laying" else directions.current_deg
    profile = profile_for(basis.metocean, current_years, current_deg)
    drafts = _drafts(basis, row, origin)
    if row.wave_height_m is not None:
        waves = screened(basis.fleet, drafts, row.wave_height_m, directions)
        return [Setting(directions, excitation, None, profile) for excitation in waves]
    contour = contour_for(basis.metocean, wave_years, directions.wave_deg)
    if swell:
        choices = [(draft, _swell(basis, draft, contour)) for draft in drafts]
    else:
        choices = [(draft, sea) for draft in drafts for sea in contour.seas]
    return [
        Setting(directions, excitation, contour, profile)
        for draft, sea in worst_seas(basis.fleet, choices, directions)
        for excitation in by_procedure(basis.fleet, draft, sea, directions, basis.model.analysis)
    ]


def _drafts(basis: Basis, row: Row, origin: Case | None) -> Sequence[Draft]:
    if row.wave_off_bow_deg is not None:
        if basis.model.installation is None:
            raise Refusal(say("the model needs {}", "[[installation.draft]]"))
        return basis.model.installation.draft
    if origin and row.draft == "same":
        return [origin.setting.excitation.draft]
    if row.draft == "lightest":
        depths_m = {draft: _hang_off_depth_m(basis.model, draft) for draft in basis.unit.draft}
        return [draft for draft, depth_m in depths_m.items() if depth_m == min(depths_m.values())]
    return basis.unit.draft


def _hang_off_depth_m(line: Line, draft: Draft) -> float:
    return line.hang_off_depth_m if draft.hang_off_depth_m is None else draft.hang_off_depth_m


def _swell(basis: Basis, draft: Draft, contour: Contour) -> Sea:
    highest = max(contour.seas, key=lambda sea: sea.hs_m)
    period_s = draft.roll_period_s or round(roll_period_s(basis.fleet[draft]), 2)
    return Sea(min(highest.hs_m, basis.model.analysis.swell_hs_m), period_s, highest.gamma)


def _lines(basis: Basis, row: Row, draft: Draft) -> Iterator[tuple[Line, Line, str]]:
    """Each line that the row stands for, the line that fixes its anchor, and a remark."""
    model = basis.model
    line = conditions.in_condition(model, row)
    exit_depth_m = _hang_off_depth_m(model, draft)
    if row.environment == "laying":
        bare = conditions.pinned(conditions.with_modules(model, line, 0))
        for angle_deg in row.top_angles_deg:
            laying = bare.model_copy(update={"top_angle_deg": angle_deg, "hang_off_depth_m": exit_depth_m})
            yield laying, laying, say("laid at {:g}°", angle_deg)
    elif row.environment == "transfer":
        for modules in conditions.module_steps(model):
            hung = conditions.on_the_winch(model, conditions.with_modules(model, line, modules), exit_depth_m)
            yield conditions.pinned(hung), model, say("{} modules", modules)
    else:
        yield line, model, ""


def job_of(basis: Basis, setting: Setting, line: Line, laid: Line) -> Job:
    directions = setting.directions
    draft = setting.excitation.draft
    azimuth_deg = basis.azimuth_deg
    rise_m = line.hang_off_depth_m - _hang_off_depth_m(line, draft)
    return Job(
        line=line.mechanics(),
        laid=laid.mechanics(),
        harmonics=harmonics_at_the_riser(setting.excitation, directions, azimuth_deg, line.depth_m),
        duration_s=setting.excitation.wave.duration_s,
        wave_towards_deg=(azimuth_deg - directions.wave_deg) % 360,
        offset_m=(*along_and_across(setting.offset_m, directions.offset_deg, azimuth_deg), rise_m),
        current=current_of(setting.profile, directions.current_deg, azimuth_deg) if setting.profile else (),
        segment_m=basis.model.analysis.segment_m,
    )


def _heeled(basis: Basis, case: Case) -> Iterator[Case]:
    """To either side: a ship about its length, a semi-submersible about each diagonal."""
    ship = basis.unit.hull == "ship"
    heel_deg = basis.unit.heel_deg or (10.0 if ship else 15.0)
    turn = to_riser_axes(case.setting.directions.bow_deg, basis.azimuth_deg)
    point_m = turn @ case.setting.excitation.draft.hang_off_m
    axes_deg = (0, 180) if ship else (45, 135, 225, 315)
    for axis_deg in axes_deg:
        axis = turn @ [math.cos(math.radians(axis_deg)), math.sin(math.radians(axis_deg)), 0]
        heel_rad = math.radians(heel_deg) * axis
        x, y, z = (case.job.offset_m + np.cross(heel_rad, point_m)).tolist()
        job = replace(case.job, offset_m=(x, y, z), heel_rad=tuple(heel_rad.tolist()))
        remark = joined("; ", [case.remark, say("heeled {:g}° about {:g}°", heel_deg, axis_deg)])
        yield replace(case, job=job, remark=remark)


def fallen_back(basis: Basis, case: Case) -> Case:
    """With the smaller offset of a temporary mooring (PPC-006 5.3; PZ9-004 Table 11, Case II)."""
    assert case.fallback_offset_m is not None
    setting = replace(case.setting, offset_m=case.fallback_offset_m)
    job = job_of(basis, setting, case.line, basis.model)
    return replace(case, name=f"{case.name} II", setting=setting, job=job, fallback_offset_m=None)


def in_irregular_seas(basis: Basis, case: Case) -> list[Case]:
    """The same case by the irregular wave procedure, a case for each seed."""
    chosen = case.setting.excitation
    if chosen.sea is None:
        return []
    analysis: Analysis = basis.model.analysis.model_copy(update={"procedure": "irregular"})
    cases: list[Case] = []
    for excitation in by_procedure(basis.fleet, chosen.draft, chosen.sea, case.setting.directions, analysis):
        setting = replace(case.setting, excitation=excitation)
        drive = job_of(basis, setting, case.line, basis.model)
        job = replace(case.job, harmonics=drive.harmonics, duration_s=drive.duration_s)
        cases.append(replace(case, name=f"{case.name} IWP {len(cases) + 1}", setting=setting, job=job))
    return cases


def in_a_sea(
    basis: Basis, draft: Draft, sea: Sea, from_deg: float, bow_deg: float | None = None, seed: int = 1
) -> Setting:
    """With no offset and no current. Unless told otherwise, a turret-moored unit heads into the waves."""
    if bow_deg is None:
        bow_deg = basis.unit.bow_deg(from_deg)
    directions = Directions(from_deg + 180, from_deg + 180, from_deg + 180, bow_deg)
    transfer = transfer_of(basis.fleet, draft, directions)
    wave = procedures.irregular(transfer, sea, 60 * basis.model.analysis.minutes, seed)
    return Setting(directions, Excitation(draft, sea, wave))


def fatigue_cases(basis: Basis) -> list[Case]:
    """An irregular run for each cell of the scatter diagram, at the first draft."""
    model = basis.model
    if not basis.metocean.scatter:
        raise Refusal(say("the metocean table has no seas with an occurrence"))
    if any(section.mpa_per_kn is None or section.mpa_m is None for section in model.section):
        raise Refusal(say("the model needs mpa_per_kn and mpa_m in every section"))
    curve = dnv_curve(model.fatigue.curve, model.fatigue.environment)
    counting = Counting(curve, model.fatigue.scf, model.fatigue.thickness_mm)
    cases = []
    for number, cell in enumerate(basis.metocean.scatter, start=1):
        row = Row(id=f"FA-{number}", table="fatigue", position="neutral", condition="fatigue")
        setting = in_a_sea(basis, basis.unit.draft[0], cell.sea, cell.direction_deg, seed=number)
        job = replace(
            job_of(basis, setting, model, model), counting=counting, segment_m=model.fatigue.segment_m
        )
        cases.append(
            Case(row.id, row, setting, model, job, say("{:.1%} of the year", cell.share), share=cell.share)
        )
    return cases
