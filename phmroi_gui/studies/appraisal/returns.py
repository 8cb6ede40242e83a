"""What finance asks of one course: its money against today's."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from statistics import NormalDist
from typing import TypeVar

import numpy as np

from ...engines.costs import Category
from ...engines.statistics import Z95, Estimate, Interval
from ...model.distributions import Floats
from .cash import Flows, Period
from .cost_draws import CostDraws
from .course import Course
from .outcomes import Outcomes

Key = TypeVar("Key")


@dataclass(frozen=True, eq=False)
class Returns:
    """Amounts are `scale` times the courses' own. One that the inputs do not give is None."""

    course: Course
    today: Course
    period: Period | None
    scale: float = 1.0
    draws: CostDraws | None = None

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

    @cached_property
    def drawn_npvs(self) -> Floats | None:
        """Its NPV in each draw from the doubts, if it was costed in any."""
        if self.draws is None or self.course not in self.draws.totals:
            return None
        return self.scale * self.draws.npvs(self.course, self.today)

    @property
    def _doubt(self) -> NormalDist | None:
        """About the NPV of a closed form."""
        if self.npv is None or not self.course.doubt:
            return None
        return NormalDist(self.npv, self.course.doubt * self.scale / Z95)

    @property
    def npv_range(self) -> Interval | None:
        """The 90% range that the doubts about the inputs allow, if any are known."""
        if self.drawn_npvs is not None:
            low, high = np.percentile(self.drawn_npvs, (5, 95)).tolist()
            return low, high
        doubt = self._doubt
        return (doubt.inv_cdf(0.05), doubt.inv_cdf(0.95)) if doubt else None

    @property
    def chance_of_paying(self) -> float:
        """On average: over the doubts, and without luck."""
        if self.drawn_npvs is not None:
            return float((self.drawn_npvs > 0).mean())
        return 1 - self._doubt.cdf(0.0) if self._doubt else float((self.npv or 0.0) > 0)

    @cached_property
    def outcomes(self) -> Outcomes | None:
        """None for today's own course, and where nothing shows the luck."""
        if self.npv is None or self.course is self.today:
            return None
        if self.draws and self.draws.events and self.drawn_npvs is not None:
            own, todays = self.draws.events[self.course], self.draws.events[self.today]
            return Outcomes.of_drawn_events(own, todays, self.drawn_npvs)
        if (sampled := self._sampled_outcomes(self.npv)) is not None:
            return sampled.with_events(self.course, self.today)
        return Outcomes.of_events(self.course, self.today, self.npv) if self.today.events else None

    def _sampled_outcomes(self, npv: float) -> Outcomes | None:
        own, todays = self.course.known_costs.totals, self.today.known_costs.totals
        if (shared := min(len(own), len(todays))) < 2:
            return None
        if self.draws:
            own, todays = self.draws.totals[self.course], self.draws.totals[self.today]
            return Outcomes.of_draws(todays, todays - own, self.scale)
        real, real_today = self.course.known_costs.real_totals, self.today.known_costs.real_totals
        if real is not None and real_today is not None:
            return Outcomes.of_real_samples(real_today, real_today - real, self.scale)
        own, todays = own[:shared], todays[:shared]
        return Outcomes.of_samples(todays, todays - own, npv, self.scale)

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
