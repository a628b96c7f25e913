"""A riser's top in an irregular sea. Plausible and self-consistent; not a hydrodynamic model."""

from dataclasses import dataclass

import numpy as np

from riser.samples import Floats

_PEAK_PERIOD_S = 10.5
_COMPONENTS = 160
_FLEX_JOINT_KNM_PER_DEG = 22.0
_GRAVITY = 9.81


@dataclass(frozen=True)
class Truth:
    top_pitch_deg: Floats
    top_roll_deg: Floats
    top_yaw_deg: Floats
    effective_tension_kn: Floats
    moment_knm: Floats
    direction_deg: Floats
    pressure_mpa: Floats
    temperature_c: Floats


class Sea:
    """A function of UTC alone, so that made-up history joins live data without a seam."""

    def __init__(self, seed: int = 0) -> None:
        random = np.random.default_rng(seed)
        # Uneven spacing keeps the sum of components from repeating.
        relative = np.linspace(0.6, 2.2, _COMPONENTS) + random.uniform(-0.005, 0.005, _COMPONENTS)
        width = np.where(relative < 1, 0.07, 0.09)
        jonswap = (
            relative**-5
            * np.exp(-1.25 * relative**-4)
            * 3.3 ** np.exp(-((relative - 1) ** 2) / (2 * width**2))
        )
        self._omega = relative * 2 * np.pi / _PEAK_PERIOD_S
        self._amplitude = np.sqrt(2 * jonswap / jonswap.sum())  # for a standard deviation of 1
        self._phase = random.uniform(0, 2 * np.pi, _COMPONENTS)
        self._spread = random.uniform(-1.5, 1.5, _COMPONENTS)

    def truth(self, number: int, utc_s: Floats) -> Truth:
        """Every riser feels the same waves, each at its own place on the hull."""
        place = (number - 1) % 5
        angle = utc_s[:, None] * self._omega + self._phase + 0.7 * place

        def slow(period_s: float) -> Floats:
            return np.sin(2 * np.pi * utc_s / period_s + place)

        pitch_deg = 0.55 * np.sin(angle) @ self._amplitude + 0.3 * slow(190) + 0.2 * slow(7300)
        roll_deg = 0.4 * np.sin(angle + 1.2 + self._spread) @ self._amplitude + 0.2 * slow(240)
        heave_acceleration = -0.6 * np.cos(angle) @ (self._amplitude * self._omega**2)
        hang_off_deg = 12 - 1.5 * place
        # A catenary's top tension is its wet weight over its height, divided by 1 − sin(top angle).
        static_kn = (1850 - 120 * place) / (1 - np.sin(np.radians(hang_off_deg - 0.3 * slow(190))))
        # From the joint's unloaded direction.
        bend_x = pitch_deg + 1.1
        bend_y = roll_deg + 0.6
        return Truth(
            top_pitch_deg=pitch_deg - hang_off_deg,
            top_roll_deg=roll_deg,
            top_yaw_deg=0.25 * slow(310) + 0.05 * np.cos(angle) @ self._amplitude,
            effective_tension_kn=static_kn * (1 + 2.2 * heave_acceleration / _GRAVITY),
            moment_knm=_FLEX_JOINT_KNM_PER_DEG * np.hypot(bend_x, bend_y),
            direction_deg=np.degrees(np.arctan2(bend_y, bend_x)),
            pressure_mpa=18 + 2 * place + 0.4 * slow(900) + 0.15 * slow(47),
            temperature_c=42 - 9 * place + 1.5 * slow(5400),
        )
