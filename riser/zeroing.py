"""New zero wavelengths from readings taken under a known load and temperature."""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Polynomial

from riser.config import Grating, Loop, Pipe
from riser.errors import Refusal
from riser.samples import Row
from riser.stress import strains_ue
from riser.words import say


@dataclass(frozen=True)
class KnownLoad:
    temperature_c: float
    tension_kn: float = 0.0  # true wall tension
    pressure_mpa: float = 0.0
    moment_knm: float = 0.0
    direction_deg: float = 0.0


def zero_wavelengths_nm(measured_nm: Row, loop: Loop, pipe: Pipe, load: KnownLoad) -> Row:
    """Return, for each grating measured, the zero that makes it read the known load."""
    known = (load.tension_kn, load.moment_knm, load.direction_deg, load.pressure_mpa, load.temperature_c)
    tension, moment, direction, pressure, temperature = (np.array([value]) for value in known)
    long_ue, hoop_ue = strains_ue(tension, moment, direction, pressure, temperature, pipe)
    warming_c = load.temperature_c - pipe.reference_temperature_c
    zeros_nm = {}
    for name, wavelength_nm in measured_nm.items():
        grating = loop[name]
        if grating.gauge_factor is None or grating.thermal_ue_per_c is None:
            zeros_nm[name] = wavelength_nm - _shift_at_nm(grating, load.temperature_c)
        else:
            by_pair_ue = long_ue if name[0] == "L" else hoop_ue
            strain_ue = float(by_pair_ue[0, int(name[1]) - 1])
            apparent_ue = strain_ue + grating.thermal_ue_per_c * warming_c
            zeros_nm[name] = wavelength_nm / (1 + grating.gauge_factor * apparent_ue * 1e-6)
    return zeros_nm


def _shift_at_nm(grating: Grating, temperature_c: float) -> float:
    assert grating.polynomial_c is not None
    roots = np.asarray((Polynomial(grating.polynomial_c) - temperature_c).roots(), complex)
    real = [float(root.real) for root in roots if abs(root.imag) < 1e-9]
    if not real:
        raise Refusal(say("The polynomial of {} never reaches {:g} °C.", grating.name, temperature_c))
    return min(real, key=abs)
