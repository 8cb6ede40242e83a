"""Replacement at a fixed age, as the event trees cost it: in the long run, by the hour."""

from dataclasses import dataclass

import numpy as np

from ..model.distributions import Distribution, Exponential, Floats, Uncertain
from .best_care.long_run import AgeTable, LongRunAge, best_fixed_age


@dataclass(frozen=True)
class AgeTerms:
    """A life, and what a planned replacement and a failure each cost."""

    life: Uncertain  # a plain number is an MTBF
    planned: float
    failed: float

    def best(self) -> LongRunAge | None:
        return best_fixed_age(self.life, self.planned, self.failed)

    def table(self, ages: Floats) -> AgeTable:
        life = self.life if isinstance(self.life, Distribution) else Exponential(self.life)
        return AgeTable.of(life, ages)

    def at(self, age: float) -> LongRunAge:
        table = self.table(np.array([age]))
        rate = float(table.cost_rates(self.planned, self.failed)[0])
        return LongRunAge(age, rate, float(table.failure_chances[0]), float(table.times_in_use[0]))
