"""Wavelengths to temperatures and strains, failing over to the redundant loop grating by grating."""

from collections.abc import Callable

import numpy as np
from numpy.polynomial.polynomial import polyval

from riser import tags
from riser.config import Fbg, Grating, Pipe
from riser.samples import Block, Floats, Missing, explained, mean_of_present


def grating_temperature_c(wavelength_nm: Floats, grating: Grating) -> Floats:
    assert grating.polynomial_c is not None
    return np.asarray(polyval(wavelength_nm - grating.zero_nm, grating.polynomial_c))


def grating_strain_ue(wavelength_nm: Floats, grating: Grating, warming_c: Floats) -> Floats:
    """Remove the grating's own thermal response only: Annex B step 3 removes the steel's."""
    assert grating.gauge_factor is not None and grating.thermal_ue_per_c is not None
    shift = (wavelength_nm - grating.zero_nm) / grating.zero_nm
    return 1e6 * shift / grating.gauge_factor - grating.thermal_ue_per_c * warming_c


def within(values: Floats, bounds: tuple[float, float]) -> Floats:
    return np.where((values < bounds[0]) | (values > bounds[1]), Missing.OUT_OF_RANGE.nan, values)


def checked_temperature_c(wavelength_nm: Floats, grating: Grating, fbg: Fbg) -> Floats:
    plausible_c = within(grating_temperature_c(wavelength_nm, grating), fbg.temperature_range_c)
    return explained(plausible_c, wavelength_nm)


def pipe_temperature_c(values: Block) -> Floats:
    return mean_of_present(values.matrix(tag.name for tag in tags.TEMPERATURES))


def calibrate(raw: Block, fbg: Fbg, pipe: Pipe) -> dict[str, Floats]:
    """Return temperatures, strains, and which gratings the redundant loop served."""
    columns: dict[str, Floats] = {}
    redundant_bits = np.zeros(len(raw))

    def serve(name: str, convert: Callable[[Floats, Grating], Floats]) -> None:
        main, *spare = (
            convert(within(raw[tags.wavelength_tag(key, name)], loop[name].window_nm), loop[name])
            for key, loop in fbg.loops.items()
        )
        for values in spare:
            serves = np.isnan(main) & ~np.isnan(values)
            main = np.where(serves, values, main)
            redundant_bits[serves] += 1 << tags.GRATINGS.index(name)
        columns[tags.calibrated_tag(name)] = main

    for i in tags.THERMOMETERS:
        serve(f"T{i}", lambda nm, grating: checked_temperature_c(nm, grating, fbg))
    warming_c = pipe_temperature_c(Block(raw.seconds, columns)) - pipe.reference_temperature_c
    warming_c[np.isnan(warming_c)] = Missing.NO_TEMPERATURE.nan
    for pair in tags.PAIRS:
        for name in (f"L{pair}", f"H{pair}"):
            if pair in fbg.disabled_pairs:
                columns[tags.calibrated_tag(name)] = np.full(len(raw), Missing.DISABLED.nan)
            else:
                serve(name, lambda nm, g: explained(grating_strain_ue(nm, g, warming_c), nm, warming_c))
    return columns | {tags.REDUNDANT_GRATINGS: redundant_bits}
