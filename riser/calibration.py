"""Wavelengths to temperatures and strains, failing over to the redundant loop grating by grating."""

from collections.abc import Callable, Iterable

import numpy as np
from numpy.polynomial.polynomial import polyval

from riser import tags
from riser.config import Fbg, Grating, Pipe
from riser.samples import Block, Floats, Missing, explained, mean_of_present
from riser.screening.marks import trusted


def grating_temperature_c(wavelength_nm: Floats, grating: Grating) -> Floats:
    assert grating.polynomial_c is not None
    return np.asarray(polyval(wavelength_nm - grating.zero_nm, grating.polynomial_c))


def grating_strain_ue(wavelength_nm: Floats, grating: Grating, warming_c: Floats) -> Floats:
    """Remove the grating's own thermal response only: Annex B step 3 removes the steel's."""
    assert grating.gauge_factor is not None and grating.thermal_ue_per_c is not None
    shift = (wavelength_nm - grating.zero_nm) / grating.zero_nm
    return 1e6 * shift / grating.gauge_factor - grating.thermal_ue_per_c * warming_c


def within(values: Floats, bounds: tuple[float, float]) -> Floats:
    outside = (values < bounds[0]) | (values > bounds[1])
    return np.where(outside, Missing.OUT_OF_RANGE.nan, values) if np.count_nonzero(outside) else values


def checked_temperature_c(wavelength_nm: Floats, grating: Grating, fbg: Fbg) -> Floats:
    plausible_c = within(grating_temperature_c(wavelength_nm, grating), fbg.temperature_range_c)
    return explained(plausible_c, wavelength_nm)


def pipe_temperature_c(values: Block) -> Floats:
    return mean_of_present(trusted(values).matrix(tag.name for tag in tags.TEMPERATURES))


def _served(
    raw: Block, fbg: Fbg, names: Iterable[str], convert: Callable[[Floats, Grating], Floats]
) -> tuple[dict[str, Floats], Floats]:
    """Return the calibrated tags, and a bit for each grating that the redundant loop served."""

    def converted(loop: str, name: str) -> Floats:
        grating = fbg.loops[loop][name]
        return convert(within(raw[tags.wavelength_tag(loop, name)], grating.window_nm), grating)

    columns = {}
    redundant_bits = np.zeros(len(raw))
    for name in names:
        values = converted("MAIN", name)
        if fbg.redundant and np.isnan(values).any():
            spare = converted("REDT", name)
            serves = np.isnan(values) & ~np.isnan(spare)
            values = np.where(serves, spare, values)
            redundant_bits[serves] += 1 << tags.GRATINGS.index(name)
        columns[tags.calibrated_tag(name)] = values
    return columns, redundant_bits


def temperatures_c(raw: Block, fbg: Fbg) -> tuple[dict[str, Floats], Floats]:
    names = (f"T{i}" for i in tags.THERMOMETERS)
    return _served(raw, fbg, names, lambda nm, grating: checked_temperature_c(nm, grating, fbg))


def calibrated_strains_ue(
    raw: Block, fbg: Fbg, pipe: Pipe, temperature_c: Floats
) -> tuple[dict[str, Floats], Floats]:
    warming_c = temperature_c - pipe.reference_temperature_c
    warming_c[np.isnan(warming_c)] = Missing.NO_TEMPERATURE.nan
    names = [name for name in tags.GRATINGS if name[0] != "T"]
    enabled = [name for name in names if int(name[1]) not in fbg.disabled_pairs]
    columns, bits = _served(
        raw,
        fbg,
        enabled,
        lambda nm, grating: explained(grating_strain_ue(nm, grating, warming_c), nm, warming_c),
    )
    disabled = np.full(len(raw), Missing.DISABLED.nan)
    return {tag: columns.get(tag, disabled) for tag in map(tags.calibrated_tag, names)}, bits
