"""Many sweeps' peaks to wavelength tags at once, by the rules of riser.peaks."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from acquisition.links.inbox import Branch
from riser import tags
from riser.config import Fbg
from riser.samples import Floats, Missing

Peaks = tuple[NDArray[np.intp], Floats]  # each peak's sweep, and its wavelength in nm


def wavelength_columns(sweeps: int, peaks: Mapping[Branch, Peaks], fbg: Fbg) -> dict[str, Floats]:
    columns = {}
    for key, loop in fbg.loops.items():
        branches = [peaks[key, end] for end in "AB" if (key, end) in peaks]
        if not branches:
            continue
        for grating in loop.gratings:
            merged = np.full(sweeps, Missing.NO_PEAK.nan)
            crowded = np.zeros(sweeps, bool)
            disputed = np.zeros(sweeps, bool)
            for sweep, nm in reversed(branches):  # branch A last, so that it wins
                inside = (nm >= grating.window_nm[0]) & (nm <= grating.window_nm[1])
                counts = np.bincount(sweep[inside], minlength=sweeps)
                seen = np.bincount(sweep[inside], nm[inside], minlength=sweeps)
                disputed |= (counts == 1) & (np.abs(seen - merged) > fbg.branch_tolerance_nm)
                crowded |= counts > 1
                merged = np.where(counts == 1, seen, merged)
            merged[disputed | (crowded & np.isnan(merged))] = Missing.AMBIGUOUS.nan
            columns[tags.wavelength_tag(key, grating.name)] = merged
    return columns
