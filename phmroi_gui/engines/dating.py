"""The short periods that the engines book dated costs in, and the cost lines that come of them."""

import math
from dataclasses import dataclass

import numpy as np

from ..model.distributions import Floats
from ..model.economics import Economics
from .costs import Category, CostLine
from .discounting import ROUNDING, Discounting

MONTHS = 12
_USUAL_YEARS = 20  # a shorter service is booked in parts of months, to have as many periods
_MOST_PERIODS = 12_000  # months in 1,000 years, which only a fault tree's missions can pass


@dataclass(frozen=True)
class Calendar:
    """The years of service in equal periods, of which the last may be cut short."""

    years: float
    per_year: float

    @classmethod
    def monthly(cls, years: float) -> "Calendar":
        """In months, or in whole parts of them."""
        parts = max(int(min(_USUAL_YEARS / years, 1e10)), 1)
        return cls(years, min(MONTHS * parts, _MOST_PERIODS / years))

    @property
    def periods(self) -> int:
        return max(math.ceil(self.years * self.per_year * (1 - ROUNDING)), 1)

    def middles(self) -> Floats:
        starts, ends = self.edges()
        return (starts + ends) / 2

    def mean_dates(self, present: Floats, present_times_years: Floats) -> Floats:
        """When in each period its payments fall, on average. No date leaves its own period."""
        starts, ends = self.edges()
        dates = np.divide(present_times_years, present, out=self.middles(), where=present != 0)
        return np.clip(dates, starts, ends - 1e-9 * (ends - starts))

    def edges(self) -> tuple[Floats, Floats]:
        """When each period starts, and when it ends."""
        edges = np.arange(self.periods + 1) / self.per_year
        return edges[:-1], np.minimum(edges[1:], self.years)


class Dates:
    """The years at which many lines are paid. They share the one array, to save memory."""

    def __init__(self, years: Floats, economics: Economics) -> None:
        self._years = years
        growth = math.log1p(economics.rate) * (years - economics.base_year)
        self._undiscounting = np.exp(np.minimum(growth, 700.0))  # past that, nothing is left

    def lines(self, part: str, category: Category, present: Floats) -> list[CostLine]:
        """The line with these present values at the first dates; none if nothing is paid."""
        paid = np.flatnonzero(present)
        if not paid.size:
            return []
        kept = paid if 2 * paid.size < present.size else slice(present.size)
        amounts = present[kept] * self._undiscounting[kept]
        return [CostLine(part, category, self._years[kept], amounts)]


class Schedule:
    """Lines for what is paid whatever happens. Prices are those of today."""

    def __init__(self, economics: Economics, years: float) -> None:
        calendar, money = Calendar.monthly(years), Discounting(economics)
        self.by_period = Dates(calendar.middles(), economics)
        starts, ends = calendar.edges()
        within = np.full(starts.size, money.evenly(1 / calendar.per_year))
        within[-1] = money.evenly(float(ends[-1] - starts[-1]))
        self._evenly = economics.at_start * np.exp(-money.per_year * starts) * within
        count = math.ceil(years * (1 - ROUNDING))
        step = math.ceil(count / _MOST_PERIODS)  # past 12,000 years, several are paid together
        year_starts = np.arange(0, count, step, dtype=float)
        whole, part = np.divmod(np.minimum(years - year_starts, step), 1)
        if decay := money.per_year:
            whole, part = (
                np.expm1(-decay * whole) / math.expm1(-decay),
                part * np.exp(-decay * whole),
            )
        self._year_starts = year_starts
        self._yearly = (whole + part) * (1 + economics.escalation) ** year_starts

    def first_day(self, part: str, category: Category, price: float) -> list[CostLine]:
        return [CostLine(part, category, np.zeros(1), np.array([price], float))] if price else []

    def yearly(self, part: str, category: Category, price: float) -> list[CostLine]:
        """At the start of each year, with a last part year pro rata."""
        return [CostLine(part, category, self._year_starts, price * self._yearly)] if price else []

    def evenly(self, part: str, category: Category, a_year: float) -> list[CostLine]:
        return self.by_period.lines(part, category, a_year * self._evenly)
