"""From an interrogator's unordered peaks to one wavelength a grating."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from riser.config import Loop
from riser.samples import Missing, Row, why_missing


def assign_peaks(peaks_nm: Sequence[float], loop: Loop) -> Row:
    """Give each grating the one peak in its window. A peak's place in the list means nothing."""
    ordered = sorted(peak for peak in peaks_nm if not math.isnan(peak))
    wavelengths_nm = {}
    for grating in loop.gratings:
        low, high = grating.window_nm
        inside = ordered[bisect_left(ordered, low) : bisect_right(ordered, high)]
        missing = Missing.AMBIGUOUS if inside else Missing.NO_PEAK
        wavelengths_nm[grating.name] = inside[0] if len(inside) == 1 else missing.nan
    return wavelengths_nm


def merge_branches(branches: Sequence[Row], tolerance_nm: float) -> Row:
    """Prefer branch A. Two branches that disagree are not looking at the same grating."""
    merged = {}
    for name in branches[0]:
        readings = [branch[name] for branch in branches]
        seen = [nm for nm in readings if not math.isnan(nm)]
        if seen and max(seen) - min(seen) <= tolerance_nm:
            merged[name] = seen[0]
        elif seen or any(why_missing(nm) is Missing.AMBIGUOUS for nm in readings):
            merged[name] = Missing.AMBIGUOUS.nan
        else:
            merged[name] = Missing.NO_PEAK.nan
    return merged


def find_break(branch_a: Row, branch_b: Row) -> tuple[int, int] | None:
    """Return the fibre positions of the last grating that A sees and the first that B sees.

    None while their views overlap, or when both are dark. −1 and the number of gratings stand for
    the connectors. The rows list the gratings in their order along the fibre, from A.
    """
    seen_a, seen_b = (
        [i for i, nm in enumerate(branch.values()) if why_missing(nm) in (None, Missing.AMBIGUOUS)]
        for branch in (branch_a, branch_b)
    )
    last_a = max(seen_a, default=-1)
    first_b = min(seen_b, default=len(branch_b))
    return (last_a, first_b) if (seen_a or seen_b) and last_a < first_b else None
