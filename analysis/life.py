"""From the days that were measured to a hot spot's whole life. See docs/ledger.md."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from analysis.fatigue import YEAR_S, is_broken_up
from riser.life import FatigueBasis
from riser.samples import Floats

Verdict = Literal["no basis", "too little data", "too many gaps", "within design", "too fast", "used up"]
LEAST_HOURS = 6
LEAST_DAYS = 3
PLAIN_PACE = 10  # times the design rate: beyond it, LEAST_HOURS warn even if they come from one day
LEAST_OF_A_DAY_S = 600  # a day with less says too little of its sea to count as one
_SPREAD_PERCENTILES = (10, 90)


@dataclass(frozen=True)
class Life:
    """Rates are damage a year. The days are those with data before `at_s`."""

    basis: FatigueBasis | None
    at_s: float
    days_s: Floats
    damages: Floats
    covers_s: Floats
    stretches: float = 0  # of unbroken data

    @property
    def measured(self) -> float:
        return float(self.damages.sum())

    @property
    def covered_s(self) -> float:
        return float(self.covers_s.sum())

    @property
    def rate(self) -> float | None:
        return self.measured / self.covered_s * YEAR_S if self.covered_s else None

    @property
    def age_years(self) -> float | None:
        return max(0.0, self.at_s - self.basis.installed_s) / YEAR_S if self.basis else None

    @property
    def total(self) -> float | None:
        return None if self.rate is None or self.age_years is None else self.rate * self.age_years

    @property
    def extrapolated(self) -> float | None:
        return None if self.total is None else max(0.0, self.total - self.measured)

    @property
    def observed(self) -> float | None:
        """The share of the time since installation that has data."""
        return min(1.0, self.covered_s / YEAR_S / self.age_years) if self.age_years else None

    @property
    def used(self) -> float | None:
        """The share of the allowed damage, 1/DFF."""
        return self.total * self.basis.dff if self.basis and self.total is not None else None

    @property
    def design_rate(self) -> float | None:
        return 1 / self.basis.dff / self.basis.design_life_years if self.basis else None

    @property
    def pace(self) -> float | None:
        """Above 1, life is being used faster than designed."""
        return self.rate / self.design_rate if self.rate is not None and self.design_rate else None

    @property
    def remaining_years(self) -> float | None:
        """Infinite with no damage, and below zero once the allowance is spent."""
        return None if self.rate is None else self._remaining_at(self.rate)

    def _remaining_at(self, rate: float) -> float | None:
        if self.basis is None or self.age_years is None:
            return None
        if not rate:
            return math.inf
        unseen_years = self.age_years - self.covered_s / YEAR_S
        return (1 / self.basis.dff - self.measured - rate * unseen_years) / rate

    @property
    def daily_rates(self) -> Floats:
        enough = self.covers_s >= LEAST_OF_A_DAY_S
        return self.damages[enough] / self.covers_s[enough] * YEAR_S

    @property
    def rate_spread(self) -> tuple[float, float] | None:
        """A calm and a rough day's. One storm can put the mean beyond them, and then it is the end."""
        if len(self.daily_rates) < 2 or self.rate is None:
            return None
        calm, rough = np.percentile(self.daily_rates, _SPREAD_PERCENTILES).tolist()
        return min(calm, self.rate), max(rough, self.rate)

    @property
    def remaining_spread(self) -> tuple[float, float] | None:
        """Were all the time without data, past and to come, like a rough day; and like a calm one."""
        if self.rate_spread is None:
            return None
        most, least = (self._remaining_at(rate) for rate in self.rate_spread)
        return None if least is None or most is None else (min(least, most), max(least, most))

    @property
    def seasons_s(self) -> list[float]:
        """The time with data in December to February, March to May, and so on."""
        months = self.days_s.astype("datetime64[s]").astype("datetime64[M]").astype(int)
        return [float(each) for each in np.bincount((months + 1) % 12 // 3, self.covers_s, 4)]

    @property
    def verdict(self) -> Verdict:
        if self.basis is None:
            return "no basis"
        if self.measured * self.basis.dff >= 1:
            return "used up"
        if self.used is None or self.pace is None:
            return "too little data"
        if self.covered_s < LEAST_HOURS * 3600 or len(self.daily_rates) < LEAST_DAYS:
            return "too fast" if self._plainly_too_fast(self.basis, self.pace) else "too little data"
        if self.used >= 1:
            return "used up"
        if self.pace > 1:
            return "too fast"
        return "too many gaps" if self.broken_up else "within design"

    @property
    def broken_up(self) -> bool:
        """Gaps only hide damage: such data can warn, but cannot reassure."""
        return is_broken_up(self.covered_s, self.stretches)

    @property
    def judged(self) -> bool:
        """Whether the data can bear a figure for the life used and left."""
        return self.verdict not in ("too little data", "too many gaps")

    def _plainly_too_fast(self, basis: FatigueBasis, pace: float) -> bool:
        """A short record can warn, though it cannot reassure."""
        if self.covered_s >= LEAST_HOURS * 3600 and pace > PLAIN_PACE:
            return True
        # What was measured needs no extrapolation.
        years = max(1, (self.at_s - basis.installed_s) / YEAR_S)
        return self.measured * basis.dff > years / basis.design_life_years
