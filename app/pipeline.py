"""Raw block in, every tag out. One row online or many thousands: the same functions."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from riser import tags
from riser.angles import top_angles_deg
from riser.calibration import calibrated_strains_ue, pipe_temperature_c, temperatures_c
from riser.config import Pipe, Riser
from riser.samples import Block, Flags, Floats, Missing, reasons
from riser.stress import loads


def _names(*groups: Iterable[tags.Tag]) -> tuple[str, ...]:
    return tuple(tag.name for group in groups for tag in group)


@dataclass(frozen=True, eq=False)
class Stage:
    """A step of the calculation. A table may give its outputs instead of its inputs."""

    inputs: tuple[str, ...]  # all that lies upstream
    outputs: tuple[str, ...]


_WAVELENGTHS = _names(*tags.WAVELENGTHS.values())
_LONG, _HOOP = _names(tags.LONG_STRAINS), _names(tags.HOOP_STRAINS)
ANGLES = Stage(_names(tags.ATTITUDE), _names(tags.ANGLES))
TEMPERATURES = Stage(tuple(name for name in _WAVELENGTHS if name[-2] == "T"), _names(tags.TEMPERATURES))
STRAINS = Stage(tuple(name for name in _WAVELENGTHS if name[-2] != "T"), _LONG + _HOOP)
LOADS = Stage(_WAVELENGTHS + TEMPERATURES.outputs + STRAINS.outputs, _names(tags.LOADS))
STAGES = (ANGLES, TEMPERATURES, STRAINS, LOADS)


def fed_rows(block: Block) -> dict[Stage, Flags]:
    """The rows in which each stage has inputs. In the others, outputs that are present were given."""
    fed = {stage: block.has_any(stage.inputs) for stage in (TEMPERATURES, STRAINS)}
    warm = fed[TEMPERATURES] | block.has_any(TEMPERATURES.outputs)
    fed[LOADS] = fed[STRAINS] | (block.has_any(_LONG) & block.has_any(_HOOP) & warm)
    return fed | {ANGLES: block.has_any(["IMU_ROLL"]) & block.has_any(["IMU_PITCH"])}


def process(raw: Block, riser: Riser) -> Block:
    """Each row may start at any stage.

    Results already in a row are computed afresh where it has their inputs.
    """
    columns, fed = dict(raw.columns), fed_rows(raw)

    def settle(stage: Stage, computed: dict[str, Floats]) -> Block:
        for tag, values in computed.items():
            given = columns.get(tag)
            columns[tag] = values if given is None else np.where(fed[stage] | np.isnan(given), values, given)
        return Block(raw.seconds, columns)

    if columns.keys() & ANGLES.inputs:
        attitude = raw["IMU_ROLL"], raw["IMU_PITCH"], raw["GYRO_HEADING"]
        settle(ANGLES, top_angles_deg(*attitude, riser.azimuth_deg, riser.misalignment_deg))
    if riser.pipe and riser.fbg and columns.keys() & _WAVELENGTHS:
        temperatures, spare_thermometers = temperatures_c(raw, riser.fbg)
        pipe_c = pipe_temperature_c(settle(TEMPERATURES, temperatures))
        strains, spare_gauges = calibrated_strains_ue(raw, riser.fbg, riser.pipe, pipe_c)
        settle(STRAINS, strains)
        columns[tags.REDUNDANT_GRATINGS] = spare_thermometers + spare_gauges
    if riser.pipe and columns.keys() & LOADS.inputs:
        settle(LOADS, _loads(raw, Block(raw.seconds, columns), riser, riser.pipe))
    return Block(raw.seconds, columns)


def _loads(raw: Block, known: Block, riser: Riser, pipe: Pipe) -> dict[str, Floats]:
    long_ue, hoop_ue = known.matrix(_LONG), known.matrix(_HOOP)
    for pair in riser.fbg.disabled_pairs if riser.fbg else ():
        long_ue[:, pair - 1] = Missing.DISABLED.nan
    results = loads(long_ue, hoop_ue, pipe_temperature_c(known), pipe)
    if len(failed := np.flatnonzero(np.isnan(results["AXIAL_STRESS"]))):
        # Where nothing was read at all, the reason is that, not its consequences.
        inputs = raw.where(failed)
        silent = failed[~inputs.has_any(LOADS.inputs) & ~reasons(inputs.matrix(_WAVELENGTHS)).any(axis=1)]
        for values in results.values():
            values[silent] = np.nan
    return results
