"""The best age where there is no period to cost, only a cost an hour."""

from dataclasses import dataclass

import numpy as np

from ...model.distributions import (
    TABLE_LEVELS,
    Distribution,
    Floats,
    Uncertain,
    draw,
    mean_of,
    quantile_table,
)
from .survival import even_levels

_AGES = 4000
_WORTHWHILE = 0.01  # a fixed age that saves less than this is running to failure by another name


@dataclass(frozen=True, eq=False)
class AgeTable:
    """What becomes of a part that is taken out at each of some ages, if it lasts."""

    ages: Floats
    failure_chances: Floats
    times_in_use: Floats
    mean_life: float

    @classmethod
    def of(cls, life: Uncertain, ages: Floats) -> "AgeTable":
        lives, levels = np.r_[0, quantile_table(life)], np.r_[0, TABLE_LEVELS]
        surviving = 1 - (levels[1:] + levels[:-1]) / 2  # between one life and the next
        in_use = np.interp(ages, lives, np.r_[0, np.cumsum(np.diff(lives) * surviving)])
        return cls(ages, np.interp(ages, lives, levels), in_use, mean_of(life))

    def cost_rates(self, planned: float, failed: float) -> Floats:
        return (planned + (failed - planned) * self.failure_chances) / self.times_in_use

    def best(self, planned: float, failed: float, worthwhile: float) -> "LongRunAge | None":
        """None unless it saves this share of the cost of running to failure."""
        rates = self.cost_rates(planned, failed)
        best = int(rates.argmin())
        if rates[best] >= (1 - worthwhile) * failed / self.mean_life:
            return None
        age, chance = float(self.ages[best]), float(self.failure_chances[best])
        return LongRunAge(age, float(rates[best]), chance, float(self.times_in_use[best]))


@dataclass(frozen=True)
class LongRunAge:
    """Replacement at an age, in the long run."""

    age: float
    cost_per_hour: float
    failure_chance: float
    time_in_use: float  # of one part, on average


def best_fixed_age(life: Uncertain | None, planned: float, failed: float) -> LongRunAge | None:
    """The age at which replacement costs least in the long run, if any beats running to failure.

    A plain number is an MTBF: a constant failure rate, against which no age helps.
    """
    if not isinstance(life, Distribution) or not 0 < planned < failed:
        return None
    lives = draw(life, even_levels(_AGES))
    ages = np.nextafter(lives[lives > 0], 0)  # just in time for each
    return AgeTable.of(life, ages).best(planned, failed, _WORTHWHILE)
