"""What a riser's sensors read, given the truth: the annexes run backwards."""

import numpy as np
from numpy.polynomial.polynomial import polyval

from riser import tags
from riser.config import Grating, Pipe, Riser
from riser.samples import Floats
from riser.stress import strains_ue
from simulator.sea import Truth


def _rotation(axis: int, angle_deg: Floats) -> Floats:
    i = (axis + 1) % 3
    j = (axis + 2) % 3
    matrix = np.tile(np.eye(3), (len(angle_deg), 1, 1))
    matrix[:, i, i] = matrix[:, j, j] = np.cos(np.radians(angle_deg))
    matrix[:, j, i] = np.sin(np.radians(angle_deg))
    matrix[:, i, j] = -matrix[:, j, i]
    return matrix


def attitude_deg(
    top_roll_deg: Floats, top_pitch_deg: Floats, psi_deg: Floats, azimuth_deg: float
) -> tuple[Floats, Floats, Floats]:
    """Return marine roll, pitch and heading."""
    imu_to_riser = _rotation(0, top_roll_deg) @ _rotation(1, top_pitch_deg) @ _rotation(2, psi_deg)
    flip = np.diag([1.0, -1.0, -1.0])  # between forward-left-up and forward-right-down
    to_ned = _rotation(2, np.full(len(psi_deg), azimuth_deg)) @ flip @ imu_to_riser @ flip
    return (
        np.degrees(np.arctan2(to_ned[:, 2, 1], to_ned[:, 2, 2])),
        np.degrees(-np.arcsin(to_ned[:, 2, 0])),
        np.degrees(np.arctan2(to_ned[:, 1, 0], to_ned[:, 0, 0])) % 360,
    )


def readings(riser: Riser, truth: Truth, noise: np.random.Generator | None = None) -> dict[str, Floats]:
    """Return the raw tags."""
    psi_deg = (25.0 if riser.misalignment_deg is None else riser.misalignment_deg) + truth.top_yaw_deg
    attitude = attitude_deg(truth.top_roll_deg, truth.top_pitch_deg, psi_deg, riser.azimuth_deg)
    raw = {tag.name: values for tag, values in zip(tags.ATTITUDE, attitude, strict=True)}
    if riser.fbg and riser.pipe:
        raw |= _wavelengths_nm(riser, riser.pipe, truth)
    if noise:
        raw = {t: v + noise.normal(0, 0.0005 if "WAVELENGTH" in t else 0.01, len(v)) for t, v in raw.items()}
        raw["GYRO_HEADING"] %= 360
    for supply in riser.supply:
        voltage, current = tags.supply_tags(supply.name)
        amps = {"IMU": 0.18, "GYRO": 0.55}.get(supply.name, 1.3) + 0.01 * np.sin(truth.top_roll_deg * 9)
        raw |= {voltage: 24.3 - 0.35 * amps, current: amps}
    return raw


def _wavelengths_nm(riser: Riser, pipe: Pipe, truth: Truth) -> dict[str, Floats]:
    assert riser.fbg is not None
    wall_tension_kn = truth.effective_tension_kn + truth.pressure_mpa * np.pi / 4 * pipe.bore_mm**2 / 1000
    long_ue, hoop_ue = strains_ue(
        wall_tension_kn, truth.moment_knm, truth.direction_deg, truth.pressure_mpa, truth.temperature_c, pipe
    )

    def wavelength_nm(grating: Grating) -> Floats:
        if grating.polynomial_c:
            return grating.zero_nm + _shift_nm(grating.polynomial_c, truth.temperature_c)
        assert grating.gauge_factor is not None and grating.thermal_ue_per_c is not None
        strain_ue = (long_ue if grating.name[0] == "L" else hoop_ue)[:, int(grating.name[1]) - 1]
        thermal_ue = grating.thermal_ue_per_c * (truth.temperature_c - pipe.reference_temperature_c)
        return grating.zero_nm * (1 + grating.gauge_factor * (strain_ue + thermal_ue) * 1e-6)

    loops = riser.fbg.loops.items()
    return {tags.wavelength_tag(key, g.name): wavelength_nm(g) for key, loop in loops for g in loop.gratings}


def _shift_nm(polynomial: tuple[float, ...], temperature_c: Floats) -> Floats:
    shift_nm = np.zeros(len(temperature_c))
    slope = [power * c for power, c in enumerate(polynomial)][1:]
    for _ in range(2 * len(slope) - 1):  # Newton's method; one step solves a straight line
        shift_nm = shift_nm - (polyval(shift_nm, polynomial) - temperature_c) / polyval(shift_nm, slope)
    return shift_nm
