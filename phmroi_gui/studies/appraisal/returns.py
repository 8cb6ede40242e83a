"""What finance asks of one course: its money against today's."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np

from ...engines.costs import Category
from ...engines.statistics import Estimate, Interval
from ...model.distributions import Floats
from .cash import Flows, Period
from .course import Course

Key = TypeVar("Key")


@dataclass(frozen=True, eq=False)
class Returns:
    """Amounts are `scale` times the courses' own. One that the inputs do not give is None."""

    course: Course
    today: Course
    period: Period | None
    scale: float = 1.0

    @property
    def name(self) -> str:
        return self.course.name

    @cached_property
    def saving(self) -> Estimate | None:
        """With the margin of sampling alone."""
        if self.course.costs is None or self.today.costs is None:
            return None
        saving = self.course.saving_on(self.today)
        return Estimate(saving.mean * self.scale, saving.margin * self.scale)

    @property
    def npv(self) -> float | None:
        return self.saving.mean if self.saving else None

    @property
    def npv_interval(self) -> Interval | None:
        if self.saving is None or self.course.known_costs.samples < 2:
            return None
        return self.saving.interval

    @property
    def npv_in_doubt(self) -> Interval | None:
        """The 95% range that the doubts about the inputs allow, if any are known."""
        if self.npv is None or not self.course.doubt:
            return None
        return Estimate(self.npv, self.course.doubt * self.scale).interval

    @property
    def outlay(self) -> float | None:
        """On the first day, above today's."""
        if self.course.costs is None or self.today.costs is None:
            return None
        return (self.course.costs.outlay - self.today.costs.outlay) * self.scale

    @property
    def investment(self) -> float:
        """In monitoring, above today's; 0 if there is none."""
        if self.saving is None:
            return 0.0
        more = self.course.investment - self.today.investment
        return more * self.scale if more > 1e-9 * abs(self.course.investment) else 0.0

    @property
    def roi(self) -> float | None:
        return self.npv / self.investment if self.npv is not None and self.investment else None

    @cached_property
    def flows(self) -> Flows | None:
        if not (self.period and self.npv):
            return None
        return Flows.saved_by(self.course.known_costs, self.today.known_costs, self.scale)

    @cached_property
    def irr(self) -> float | None:
        return self.flows.irr() if self.flows else None

    @property
    def payback_year(self) -> int | None:
        return self.flows.payback_year(self.period) if self.flows and self.period else None

    @property
    def payback_month(self) -> int | None:
        return self.flows.payback_month(self.period) if self.flows and self.period else None

    @property
    def undiscounted(self) -> Floats:
        """The saving in each year."""
        return self.flows.by_year(self.period) if self.flows and self.period else self._nothing()

    @property
    def discounted(self) -> Floats:
        """Likewise. They add up to the NPV."""
        return self.flows.discounted(self.period) if self.flows and self.period else self._nothing()

    def by_category(self) -> dict[Category, float]:
        """Savings that add up to the NPV."""
        own, todays = self.course.known_costs, self.today.known_costs
        return self._saved(own.by_category(), todays.by_category())

    def by_part(self) -> dict[str, float]:
        """Likewise."""
        return self._saved(self.course.known_costs.by_part(), self.today.known_costs.by_part())

    def _saved(self, own: Mapping[Key, float], todays: Mapping[Key, float]) -> dict[Key, float]:
        keys = {**todays, **own}
        return {key: (todays.get(key, 0.0) - own.get(key, 0.0)) * self.scale for key in keys}

    def _nothing(self) -> Floats:
        return np.zeros(self.period.count if self.period else 0)
