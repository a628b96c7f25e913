"""RAOs gathered one value at a time, and checked to fill a grid of headings and frequencies."""

import math

import numpy as np

from riser.errors import Refusal
from riser.sea import MOTIONS, Raos
from riser.words import say


class Grid:
    def __init__(self, file: str) -> None:
        self._file = file
        self._values: dict[tuple[float, float, int], complex] = {}

    def put(self, where: str, heading_deg: float, omega: float, motion: int, value: complex) -> None:
        """The limits of no and of infinite frequency, which some programs list, are left out."""
        if not 0 < omega < math.inf:
            return
        known = self._values.setdefault((round(heading_deg % 360, 4), round(omega, 7), motion), value)
        # 0 and 360 are often both listed, and then agree.
        if abs(known - value) > 0.01 * abs(known) + 1e-5:
            raise Refusal(
                say("{}: {}.", where, say("this heading and period were given before, with other values"))
            )

    def raos(self, conventions: list[str]) -> Raos:
        headings_deg, omegas, motions = (sorted({key[i] for key in self._values}) for i in range(3))
        if len(omegas) < 3:
            raise Refusal(say("{} holds no RAOs for three periods or more.", self._file))
        values = np.zeros((len(headings_deg), len(omegas), 6), dtype=complex)
        for h, heading_deg in enumerate(headings_deg):
            for w, omega in enumerate(omegas):
                for motion in map(int, motions):
                    if (heading_deg, omega, motion) not in self._values:
                        lacking = (MOTIONS[motion], heading_deg, 2 * math.pi / omega)
                        raise Refusal(
                            say("{} lacks {} at heading {:g} and period {:.4g} s.", self._file, *lacking)
                        )
                    values[h, w, motion] = self._values[heading_deg, omega, motion]
        if np.abs(values[..., 3:]).max() > 1:
            raise Refusal(
                say("{} has rotations of over a radian for a metre of wave. Check their unit.", self._file)
            )
        if absent := [name for motion, name in enumerate(MOTIONS) if motion not in motions]:
            conventions = [*conventions, say("Not in the file, and taken as zero: {}.", ", ".join(absent))]
        return Raos(np.array(omegas), np.array(headings_deg), values, tuple(conventions))


def omega_of(value: float, unit: str) -> float:
    """In rad/s, from a period in "s", or a frequency in "Hz" or "rad/s"."""
    if unit == "s":
        return 2 * math.pi / value if value else math.inf
    return 2 * math.pi * value if unit == "Hz" else value


def numbers_in(line: str, where: str, count: int) -> list[float]:
    try:
        numbers = [float(word) for word in line.replace("−", "-").split()]
    except ValueError:
        numbers = []
    if len(numbers) != count or any(map(math.isnan, numbers)) or any(map(math.isinf, numbers[1:])):
        raise Refusal(say("{}: {}.", where, say("{} numbers with decimal points were expected", count)))
    return numbers
