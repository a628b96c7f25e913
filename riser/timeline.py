"""A calibration has a time: which parts of a riser's configuration are dated, and their periods."""

from collections.abc import Hashable
from dataclasses import dataclass

from riser.config import Riser


@dataclass(frozen=True)
class Period:
    """It starts where the one before it ends. After a riser's last period, today's configuration applies."""

    until_s: int
    version: int  # the configuration that holds its calibration
    dated_by: int  # the configuration that was dated at `until_s`


def mounting_of(riser: Riser) -> Hashable:
    """All that the angles depend on."""
    return riser.azimuth_deg, riser.misalignment_deg


def gauges_of(riser: Riser) -> Hashable:
    """All that the loads depend on, but for screening."""
    if riser.fbg is None:
        return riser.pipe
    loops = tuple(frozenset(loop.gratings) for loop in riser.fbg.loops.values())
    return riser.pipe, loops, frozenset(riser.fbg.disabled_pairs), riser.fbg.temperature_range_c


def calibration_of(riser: Riser) -> Hashable:
    return mounting_of(riser), gauges_of(riser)


def with_calibration(riser: Riser, then: Riser) -> Riser:
    """Today's riser, with its limits and screening, as it was calibrated and mounted then."""
    dated = ("azimuth_deg", "misalignment_deg", "pipe", "fbg")
    return riser.model_copy(update={key: getattr(then, key) for key in dated})
