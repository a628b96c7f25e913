"""Each optical loop's own results, and how far two loops disagree."""

import math
from dataclasses import dataclass

import numpy as np

from riser import tags
from riser.calibration import calibrated_strains_ue, temperatures_c
from riser.config import Fbg, Pipe
from riser.samples import Block, Floats, mean_of_present
from riser.stress import loads


@dataclass(frozen=True)
class Difference:
    """Of the redundant loop from the main one, in one tag."""

    mean: float
    level: float  # the main loop's mean
    swing: float  # the main loop's standard deviation
    gain: float  # of the swings: 1 where they agree, and negative where they oppose
    change_per_s: float  # the main loop's, as RMS: how far two readings of one second may differ


def alone(raw: Block, fbg: Fbg, pipe: Pipe, key: str) -> Block:
    """Temperatures, strains and loads from one loop, with no failover or screening to hide a fault."""
    own = fbg.model_copy(update={"main": fbg.loops[key], "redundant": None})
    as_main = {tags.wavelength_tag("MAIN", g): raw[tags.wavelength_tag(key, g)] for g in tags.GRATINGS}
    wavelengths = Block(raw.seconds, as_main)
    temperatures, _ = temperatures_c(wavelengths, own)
    pipe_c = mean_of_present(np.column_stack(list(temperatures.values())))
    strains, _ = calibrated_strains_ue(wavelengths, own, pipe, pipe_c)
    block = Block(raw.seconds, temperatures | strains)
    long_ue = block.matrix(tag.name for tag in tags.LONG_STRAINS)
    hoop_ue = block.matrix(tag.name for tag in tags.HOOP_STRAINS)
    return block.with_columns(loads(long_ue, hoop_ue, pipe_c, pipe))


def difference(main: Floats, redundant: Floats) -> Difference | None:
    """Over the seconds in which both were read. None if there are none."""
    both = ~np.isnan(main + redundant)
    if not both.any():
        return None
    first, second = main[both], redundant[both]
    swing = float(first.std())
    together = float(np.mean((first - first.mean()) * (second - second.mean())))
    # The ratio of the spreads, unlike a regression, is not pulled down by the main loop's noise.
    gain = math.copysign(float(second.std()) / swing, together) if swing else 1.0
    steps = np.diff(main)
    steps = steps[~np.isnan(steps)]
    change_per_s = math.sqrt(np.mean(steps**2)) if len(steps) else 0.0
    return Difference(float(np.mean(second - first)), float(first.mean()), swing, gain, change_per_s)
