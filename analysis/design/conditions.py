"""The line as a load case has it: empty or flooded, short of buoyancy, being laid, or on a winch."""

import math

from analysis.design.line import SEAWATER_KG_M3, Line, Section
from analysis.design.matrices import Row
from analysis.design.model import RiserModel
from riser.errors import Refusal
from riser.words import say

_MODULES_A_STEP = 5
_WINCH_END_DEPTH_M = 200.0  # PZ9-004 4.2.2, Design Case F


def with_sections(line: Line, sections: list[Section]) -> Line:
    return line.model_copy(update={"section": tuple(sections)})


def in_condition(model: RiserModel, row: Row) -> Line:
    """Each section is named, since a later step may split it or put a wire above it."""
    sections = []
    for name, section in zip(model.section_names, model.section, strict=True):
        mass_kg_m = section.mass_kg_m + _contents_change_kg_m(model, section, row)
        if row.buoyancy_lost and section.floats:
            mass_kg_m -= model.analysis.buoyancy_loss * section.wet_kg_m
        sections.append(section.model_copy(update={"name": name, "mass_kg_m": mass_kg_m}))
    return with_sections(model, sections)


def _contents_change_kg_m(model: RiserModel, section: Section, row: Row) -> float:
    if row.contents == "operating":
        return 0.0
    if section.bore_m is None or model.contents_kg_m3 is None:
        raise Refusal(say("the model needs contents_kg_m3, and bore_m in every section"))
    density = SEAWATER_KG_M3 if row.contents == "seawater" else 0.0
    change_kg_m = math.pi / 4 * section.bore_m**2 * (density - model.contents_kg_m3)
    if section.mass_kg_m + change_kg_m <= 0:
        raise Refusal(say("the contents weigh more than mass_kg_m, which must include them"))
    return change_kg_m + (section.annulus_kg_m if row.contents == "breached" else 0.0)


def with_modules(model: RiserModel, line: Line, modules: float) -> Line:
    """Only this many are fitted, from the bottom up. The rest is like the bare section below."""
    sections: list[Section] = []
    bare = line.section[-1]
    for designed, section in zip(reversed(model.section), reversed(line.section), strict=True):
        if not designed.floats:
            bare = section
            sections.append(section)
            continue
        designed_modules = 1 if designed.modules is None else designed.modules
        fitted = min(modules, designed_modules)
        modules -= fitted
        fitted_m = section.length_m * fitted / designed_modules
        for kind, length_m in ((section, fitted_m), (bare, section.length_m - fitted_m)):
            if length_m > 1e-6:
                sections.append(kind.model_copy(update={"length_m": length_m}))
    return with_sections(line, sections[::-1])


def module_steps(model: RiserModel) -> list[int]:
    total = 0
    for section in model.section:
        if not section.floats:
            continue
        if section.modules is None:
            raise Refusal(say("the model needs the number of modules in each buoyant section"))
        total += section.modules
    return [*range(0, total, _MODULES_A_STEP), total]


def on_the_winch(model: RiserModel, line: Line, exit_depth_m: float) -> Line:
    if model.installation is None or model.installation.winch is None:
        raise Refusal(say("the model needs {}", "[installation.winch]"))
    length_m = _WINCH_END_DEPTH_M - exit_depth_m
    if length_m < 1 or model.depth_m < _WINCH_END_DEPTH_M + 50:
        raise Refusal(say("a transfer at a depth of 200 m needs water of 250 m or more"))
    wire = model.installation.winch.model_copy(update={"name": say("Winch wire"), "length_m": length_m})
    return with_sections(line, [wire, *line.section])


def pinned(line: Line) -> Line:
    """On a laying vessel there is no stiffener or flexible joint."""
    return line.model_copy(update={"stiffener_ei_knm2": None, "flex_joint_knm_deg": None})
