"""What one course of action costs: the form in which every engine answers."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from ..model.distributions import Floats
from ..model.economics import Economics

Spending: TypeAlias = Literal["investment", "commitment", "consequence"]
"""An investment buys or runs a monitor. A commitment, such as stock or inspections, is also spent
whether or not anything fails. A consequence follows from failures and from planned work."""

WHOLE_SYSTEM = ""


@dataclass(frozen=True)
class Category:
    """A kind of cost. JSON names it by its key."""

    key: str
    label: str
    spending: Spending = "consequence"


MONITORS = Category("monitors", "Buying the monitors", "investment")
MONITORING = Category("monitoring", "Running the monitoring", "investment")


@dataclass(frozen=True, eq=False)
class CostLine:
    """The mean payments of one category for one part. They are escalated, and not discounted."""

    part: str  # its name, or WHOLE_SYSTEM
    category: Category
    years: Floats  # when each is paid, from the start, to the month or finer
    amounts: Floats

    def present_value(self, economics: Economics) -> float:
        growth = np.log1p(economics.rate) * (economics.base_year - self.years)
        return float((self.amounts * np.exp(growth)).sum())


@dataclass(frozen=True, eq=False)
class Costs:
    """Of one system or fleet, as its engine simulates it, under one course of action.

    The lines' present values add up to `mean`. Runs from one seed pair up sample by sample.
    """

    economics: Economics
    years: float  # of service that are counted
    mean: float  # the present value, over all samples
    samples: int
    totals: Floats  # each sample's present value; of a very long run, the first samples' only
    lines: tuple[CostLine, ...]
    outlay: float = 0.0  # paid on the first day, before any yearly cost, in that day's money
    # What samples would really cost, where `totals` hold only the chance of a rare failure.
    real_totals: Floats | None = None

    def by_category(self) -> dict[Category, float]:
        """Present values."""
        values: dict[Category, float] = {}
        for line in self.lines:
            value = line.present_value(self.economics)
            values[line.category] = values.get(line.category, 0.0) + value
        return values

    def by_part(self) -> dict[str, float]:
        """Present values."""
        values: dict[str, float] = {}
        for line in self.lines:
            values[line.part] = values.get(line.part, 0.0) + line.present_value(self.economics)
        return values

    def dated(self) -> tuple[Floats, Floats]:
        """The dates in order, and what all lines together pay at each."""
        by_dates: dict[bytes, Floats] = {}  # many lines have the same dates
        for line in self.lines:
            key = np.asarray(line.years, dtype=float).tobytes()
            by_dates[key] = by_dates.get(key, 0.0) + line.amounts
        years, places = np.unique(np.frombuffer(b"".join(by_dates)), return_inverse=True)
        amounts = np.concatenate([np.zeros(0), *by_dates.values()])
        return years, np.bincount(places, amounts, years.size).astype(float)

    def spent_as(self, *kinds: Spending) -> float:
        """The present value of these kinds of spending."""
        values = self.by_category().items()
        return sum(value for category, value in values if category.spending in kinds)
