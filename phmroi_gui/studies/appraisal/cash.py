"""When the money flows, and what follows from that: cash flow by year, payback and IRR."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...engines.costs import Costs
from ...engines.discounting import ROUNDING
from ...model.distributions import Floats
from ...model.numbers import significant
from ...model.wording import amount, counted

MONTHS = 12
_LOWEST_RATE, _HIGHEST_RATE = -0.9, 1e4
_DATE_ROUNDING = 1e-12  # of a year or a month


@dataclass(frozen=True)
class Period:
    """The years that money is counted over, and how it is discounted."""

    years: float
    rate: float
    base_year: float = 0.0

    @property
    def count(self) -> int:
        """Of years, of which the last may be a part."""
        return max(math.ceil(self.years * (1 - ROUNDING)), 1)

    @property
    def in_words(self) -> str:
        rounded = significant(self.years, 3)
        return counted(1, "year") if rounded == 1 else f"{amount(rounded)} years"


@dataclass(frozen=True, eq=False)
class Flows:
    """Mean amounts, escalated and not discounted. Savings are positive."""

    years: Floats  # when each flows, from the start
    amounts: Floats

    @classmethod
    def saved_by(cls, costs: Costs, instead_of: Costs, scale: float = 1.0) -> "Flows":
        (own_years, own), (their_years, theirs) = costs.dated(), instead_of.dated()
        return cls(np.r_[own_years, their_years], scale * np.r_[-own, theirs])

    def by_year(self, period: Period) -> Floats:
        """Not discounted."""
        return _net(self._steps(1, period.count), self.amounts, period.count)

    def discounted(self, period: Period) -> Floats:
        """By year."""
        return _net(self._steps(1, period.count), self._present(period), period.count)

    def payback_year(self, period: Period) -> int | None:
        return payback_step(self.discounted(period).cumsum())

    def payback_month(self, period: Period) -> int | None:
        """Counted from 1. A yearly cost may put it after the end of the payback year."""
        count = period.count * MONTHS
        monthly = _net(self._steps(MONTHS, count), self._present(period), count)
        return payback_step(monthly.cumsum())

    def at_month_ends(self, period: Period) -> Floats:
        """A row for each year: what flows on its first day, and at the end of each of its months.

        Each amount is shared between the two dates on either side of its own, so that the year's
        sum and the present value at the period's rate are both kept exactly.
        """
        year = self._steps(1, period.count)
        within = ((self.years - year) * MONTHS).clip(0, MONTHS)
        before = np.minimum(within.astype(np.intp), MONTHS - 1)
        later = within - before
        if growth := math.log1p(period.rate) / MONTHS:
            later = np.expm1(-growth * later) / math.expm1(-growth)
        dates = year * (MONTHS + 1) + before
        shares = np.r_[self.amounts * (1 - later), self.amounts * later]
        sums = _net(np.r_[dates, dates + 1], shares, period.count * (MONTHS + 1))
        return sums.reshape(period.count, MONTHS + 1)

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

    def _steps(self, per_year: int, count: int) -> NDArray[np.intp]:
        """The year or month of each amount, from 0. The very end belongs to the last."""
        return (self.years * per_year + _DATE_ROUNDING).astype(np.intp).clip(0, count - 1)

    def _present(self, period: Period) -> Floats:
        return self.amounts * np.exp(math.log1p(period.rate) * (period.base_year - self.years))

    def _sign(self, growth: float) -> int:
        exponents = -growth * self.years
        present = self.amounts * np.exp(exponents - exponents.max())
        total = float(present.sum())
        if abs(total) <= 1e-11 * float(np.abs(present).sum()):
            return 0
        return 1 if total > 0 else -1

    def _root(self, low: float, high: float) -> float:
        side = self._sign(low)
        for _ in range(40):
            middle = (low + high) / 2
            low, high = (middle, high) if self._sign(middle) == side else (low, middle)
        return float(low + high) / 2


def _net(steps: NDArray[np.intp], amounts: Floats, count: int) -> Floats:
    """Sums by step. What cancels between two courses leaves rounding, which is no saving."""
    sums, sizes = (np.bincount(steps, each, count) for each in (amounts, np.abs(amounts)))
    return np.where(np.abs(sums) > 1e-12 * sizes, sums, 0.0)


def payback_step(saved_so_far: Floats) -> int | None:
    """The first year or month, from 1, at whose end the saving is above 0 and stays so."""
    behind = np.flatnonzero(saved_so_far <= 0)
    if not len(behind):
        return 1
    last = int(behind[-1]) + 1
    return None if last == len(saved_so_far) else last + 1
