"""The value now of money that is paid later."""

import math
from dataclasses import dataclass

import numpy as np

from ..model.distributions import Floats
from ..model.economics import Economics

ROUNDING = 1e-10  # 200 intervals of 700.8 h must reach 140,160 h, whatever their float sum is


@dataclass(frozen=True)
class Discounting:
    """A cost at t years is multiplied by (1 + rate) ^ -t, and by (1 + escalation) ^ t.

    That is its value at the start. The economics' `at_start` takes it on to the base year.
    """

    economics: Economics
    hours_per_year: float = 1.0

    @property
    def per_year(self) -> float:
        return math.log1p(self.economics.rate) - math.log1p(self.economics.escalation)

    def decay(self, hours: float = 1.0) -> float:
        """Over this time a cost shrinks by the factor exp(-decay)."""
        return self.per_year * hours / self.hours_per_year

    def evenly(self, hours: float) -> float:
        """The value of 1 an hour, paid evenly through these hours."""
        decay = self.decay(hours)
        return hours * (-math.expm1(-decay) / decay if decay else 1.0)

    def yearly(self, years: float, at_start: float = 1.0) -> Floats:
        """The value of 1 at the start of each year, with a last part year pro rata."""
        starts = np.arange(math.ceil(years * (1 - ROUNDING)))
        shrunk = at_start * np.exp(-self.per_year * starts)
        return np.asarray(shrunk * np.minimum(years - starts, 1))
