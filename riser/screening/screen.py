"""Screen one kind of gauge: first what is impossible, then what is frozen, then what is outvoted."""

from dataclasses import dataclass

import numpy as np

from riser import tags
from riser.config import Riser
from riser.samples import Block, Flags, Floats, Missing, reasons
from riser.screening.frozen import Recent, Rule, Series, frozen
from riser.screening.marks import GAUGES, Fault
from riser.screening.vote import LEVEL, PLANE, vote

# Other codes lie beyond any strain. These could pass for an overload.
LOGGER_CODES_UE = (6999, 7999, 9999)
PLAUSIBLE_C = (-20.0, 150.0)
LONG = GAUGES[:8]
HOOP = GAUGES[8:16]
THERMOMETERS = GAUGES[16:]


@dataclass(frozen=True)
class Screened:
    values: Floats  # a column a gauge, missing where a reading is not to be used
    faults: Floats  # this kind's share of the stamp SCREENED
    silent: Floats  # and of SILENT_GAUGES
    unchecked: Flags


def without_codes(block: Block) -> Block:
    """A logger's code is no reading at all, so nothing is lost with it."""
    columns = {}
    for tag in block.columns.keys() & {*LONG, *HOOP}:
        sizes = np.abs(block[tag])
        if (sizes >= LOGGER_CODES_UE[0]).any():
            columns[tag] = np.where(np.isin(sizes, LOGGER_CODES_UE), Missing.LOGGER_CODE.nan, block[tag])
    return block.with_columns(columns)


def screen(
    block: Block, gauges: tuple[str, ...], riser: Riser, times_s: Floats, recent: Recent | None = None
) -> Screened:
    """`gauges` is LONG, HOOP or THERMOMETERS."""
    values = np.array([block[gauge] for gauge in gauges]).T
    if riser.fbg and gauges is not THERMOMETERS:
        values[:, [pair - 1 for pair in riser.fbg.disabled_pairs]] = Missing.DISABLED.nan
    places = GAUGES.index(gauges[0]) + np.arange(len(gauges))
    stamp = np.zeros(len(block))
    silent = np.zeros(len(block))

    def drop(cells: Flags, fault: Fault) -> None:
        if cells.any():
            values[cells] = fault.missing.nan
            stamp[:] += cells @ (fault * 4.0**places)

    low, high = _bounds(gauges, riser)
    impossible = (values < low) | (values > high)
    missing = np.isnan(values)
    if missing.any():
        why = reasons(values)
        impossible |= (why == Missing.OUT_OF_RANGE) | (why == Missing.LOGGER_CODE)
        excused = impossible | (why == Missing.DISABLED) | (why == Missing.NO_TEMPERATURE)
        silent = (missing & ~excused) @ 2.0**places
    drop(impossible, Fault.IMPOSSIBLE)
    if not riser.screening.enabled:
        return Screened(values, stamp, silent, np.ones(len(block), bool))
    rule = _rule(gauges, riser)
    series = Series(times_s, _sources(block, gauges), values)
    drop(recent.frozen(gauges[0], series, rule) if recent else frozen(series, rule), Fault.FROZEN)
    outvoted, unchecked = vote(values, rule.jury, rule.outvote_floor, rule.outvote_factor)
    drop(outvoted, Fault.OUTVOTED)
    return Screened(values, stamp, silent, unchecked)


def _bounds(gauges: tuple[str, ...], riser: Riser) -> tuple[float, float]:
    if gauges is THERMOMETERS:
        return riser.fbg.temperature_range_c if riser.fbg else PLAUSIBLE_C
    return -riser.screening.max_strain_ue, riser.screening.max_strain_ue


def _rule(gauges: tuple[str, ...], riser: Riser) -> Rule:
    own = riser.screening
    if gauges is THERMOMETERS:
        return Rule(LEVEL, own.frozen_s, own.frozen_c, own.outvote_c, own.scatter_factor)
    return Rule(PLANE, own.frozen_s, own.frozen_ue, own.outvote_ue, own.scatter_factor)


def _sources(block: Block, gauges: tuple[str, ...]) -> Floats:
    """What each gauge was read as: the wavelength on the loop that served it, or else its own value."""
    spare_bits = np.fmax(block[tags.REDUNDANT_GRATINGS], 0).astype(np.int64)
    any_spare = spare_bits.any()
    sources = []
    for gauge in gauges:
        index = GAUGES.index(gauge)
        source = block.columns.get(tags.wavelength_tag("MAIN", tags.GRATINGS[index]), block[gauge])
        if any_spare:
            spare_nm = block[tags.wavelength_tag("REDT", tags.GRATINGS[index])]
            source = np.where(spare_bits >> index & 1, spare_nm, source)
        sources.append(source)
    matrix = np.array(sources).T
    return np.where(np.isnan(matrix), block.matrix(gauges), matrix) if np.isnan(matrix).any() else matrix
