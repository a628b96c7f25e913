"""Each optical loop's own results, and how far two loops disagree."""

import math
from dataclasses import dataclass

import numpy as np

from riser import tags
from riser.calibration import calibrated_strains_ue, temperatures_c
from riser.config import Fbg, Pipe
from riser.samples import Block, Flags, Floats, mean_of_present
from riser.stress import loads


@dataclass(frozen=True)
class Difference:
    """Of the redundant loop from the main one, in one tag."""

    mean: float
    level: float  # the main loop's mean
    swing: float  # the main loop's standard deviation
    gain: float  # of the swings: 1 where they agree, and negative where they oppose
    beyond_motion: float  # the least that is certain, if the two were read up to a second apart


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
    first = main[both]
    second = redundant[both]
    swing = float(first.std())
    together = float(np.mean((first - first.mean()) * (second - second.mean())))
    # The ratio of the spreads, unlike a regression, is not pulled down by the main loop's noise.
    gain = math.copysign(float(second.std()) / swing, together) if swing else 1.0
    beyond_motion = _beyond_motion(main, redundant, both)
    return Difference(float(np.mean(second - first)), float(first.mean()), swing, gain, beyond_motion)


def _beyond_motion(main: Floats, redundant: Floats, both: Flags) -> float:
    """A true reading lies within what the main loop read in the seconds around it."""
    around = np.array([np.append(np.nan, main[:-1]), main, np.append(main[1:], np.nan)])
    whole = both & ~np.isnan(around).any(axis=0)
    if not whole.any():
        return 0.0
    above = float(np.max(redundant[whole] - around[:, whole].max(axis=0)))
    below = float(np.min(redundant[whole] - around[:, whole].min(axis=0)))
    return max(above, 0.0) + min(below, 0.0)
