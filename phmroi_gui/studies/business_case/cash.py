"""When the money flows, and what follows from that: cash flow by year, payback and IRR."""

import math
from dataclasses import dataclass

import numpy as np

from ...engines.sockets.case import Case, Indices
from ...engines.sockets.tally import Sums
from ...model.distributions import Floats

_LOWEST_RATE, _HIGHEST_RATE = -0.9, 1e4


@dataclass(frozen=True, eq=False)
class Flows:
    """Mean amounts for one system, escalated and not discounted. Savings are positive."""

    years: Floats  # when each flows, from the start
    amounts: Floats
    year_numbers: Indices  # the year that each belongs to, from 0

    @classmethod
    def of_costs(cls, case: Case, sums: Sums) -> "Flows":
        """From a dated run: one amount a period, at the mean time of its costs."""
        clock, periods = case.clock, np.arange(case.clock.periods)
        starts = periods / clock.per_year
        with np.errstate(divide="ignore", invalid="ignore"):
            years = np.nan_to_num(sums.flow_times / sums.flow) / clock.hours_per_year
        years = np.clip(years, starts, clock.period_ends)
        growth = math.log1p(case.solution.discount_rate)
        amounts = -sums.flow / sums.cost.count / clock.at_start * np.exp(growth * years)
        return cls(years, amounts, periods // clock.per_year)

    def __sub__(self, other: "Flows") -> "Flows":
        return Flows(
            np.concatenate([self.years, other.years]),
            np.concatenate([self.amounts, -other.amounts]),
            np.concatenate([self.year_numbers, other.year_numbers]),
        )

    def by_year(self, rate: float = 0.0, base_year: float = 0.0) -> Floats:
        present = self.amounts * np.exp(math.log1p(rate) * (base_year - self.years))
        sums = np.bincount(self.year_numbers, present)
        # What cancels between two options leaves rounding, which is no saving.
        return np.where(
            np.abs(sums) > 1e-12 * np.bincount(self.year_numbers, np.abs(present)), sums, 0.0
        )

    def irr(self) -> float | None:
        """The one rate at which the present value is 0. A rate above 0 is looked for first.

        Where the saving comes first and the cost later, that rate is interest paid, not a return.
        """
        for low, high in ((0.0, _HIGHEST_RATE), (_LOWEST_RATE, 0.0)):
            growths = np.linspace(math.log1p(low), math.log1p(high), 800)
            signs = np.array([self._sign(each) for each in growths])
            growths, signs = growths[signs != 0], signs[signs != 0]
            if len(turns := np.flatnonzero(np.diff(signs))) > 1:
                return None
            if len(turns) == 1:
                rate = math.expm1(self._root(growths[turns[0]], growths[turns[0] + 1]))
                return rate if signs[0] > 0 else None
        return None

    def _sign(self, growth: float) -> int:
        exponents = -growth * self.years
        present = self.amounts * np.exp(exponents - exponents.max())
        total = float(present.sum())
        return 0 if abs(total) <= 1e-11 * float(np.abs(present).sum()) else 1 if total > 0 else -1

    def _root(self, low: float, high: float) -> float:
        side = self._sign(low)
        for _ in range(40):
            middle = (low + high) / 2
            low, high = (middle, high) if self._sign(middle) == side else (low, middle)
        return float(low + high) / 2


def payback_year(saving: Floats) -> int | None:
    """The first year at whose end the saving is above 0 and stays so."""
    behind = [year for year, value in enumerate(saving, 1) if value <= 0]
    if not behind:
        return 1
    return None if behind[-1] == len(saving) else behind[-1] + 1
