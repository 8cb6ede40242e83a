"""Running the contenders on common random numbers, and finding the one to take."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ....engines.sockets.case import Case
from ....engines.sockets.ledger import INVESTMENT
from ....engines.sockets.tally import Tally
from ....engines.statistics import ROUNDING, Estimate, is_conclusive
from ....model.distributions import mean_of
from ....model.progress import Progress
from ....model.results import Figure
from ...business_case.cash import Flows
from ..figures import cost_figures
from ..sampling import KEPT_SAMPLES, case_of, tally_of
from ..sureness import Stake, stakes_of
from .contenders import Contender


@dataclass(frozen=True, eq=False)
class Outcome:
    """One contender's samples. Amounts are means for one system, discounted."""

    contender: Contender
    case: Case
    tally: Tally

    @classmethod
    def of(cls, contender: Contender, progress: Progress) -> "Outcome":
        case = case_of(contender.project)
        return cls(contender, case, tally_of(case, progress, False, KEPT_SAMPLES, dated=True))

    @property
    def name(self) -> str:
        return self.contender.name

    @property
    def cost(self) -> float:
        return self.tally.sums.cost.mean()

    @cached_property
    def breakdown(self) -> dict[str, float]:
        return {key: total / self.tally.samples for key, total in self.tally.sums.totals.items()}

    @property
    def investment(self) -> float:
        return sum(self.breakdown[key] for key in INVESTMENT)

    @property
    def commitment(self) -> float:
        """What is spent whether or not anything fails."""
        return self.investment + self.breakdown["first_lrus"] + self.breakdown["inspections"]

    @property
    def outlay(self) -> float:
        """What is paid on the first day, before any yearly cost, in that day's money."""
        once = sum(self.breakdown[x] for x in ("first_lrus", "phm_non_recurring", "phm_sockets"))
        fitted = sum(x.quantity * mean_of(x.phm_cost) for x in self.case.lrus if x.has_phm)
        return once / self.case.clock.at_start + fitted

    @cached_property
    def figures(self) -> dict[str, Figure]:
        return {each.key: each for each in cost_figures(self.case, self.tally.sums)}

    @cached_property
    def flows(self) -> Flows:
        return Flows.of_costs(self.case, self.tally.sums)

    @cached_property
    def _stake(self) -> Stake:
        return stakes_of(self.case, self.tally.sums).cost

    def is_same(self, other: "Outcome") -> bool:
        """Whether the two never plan differently, as an interval past the horizon does not."""
        if abs(self.cost - other.cost) > ROUNDING * abs(self.cost):
            return False
        gaps = self.tally.subset("cost") - other.tally.subset("cost")
        return bool(abs(gaps).max() <= 1e3 * ROUNDING * abs(self.cost))

    def saving_on(self, other: "Outcome") -> Estimate:
        """How much less this costs, with the margin of the differences sample by sample."""
        if self.is_same(other):
            return Estimate(0.0, 0.0)
        gaps, samples = other.tally.subset("cost") - self.tally.subset("cost"), self.tally.samples
        margin = Estimate.of(gaps).margin * math.sqrt(len(gaps) / samples)
        found = Estimate(other.cost - self.cost, margin)
        if _but_for_fixed_prices(self.case) == _but_for_fixed_prices(other.case):
            return found  # a failure that was never drawn would cost both the same
        return max(self._stake, other._stake).allowed_for(found, samples)


def _but_for_fixed_prices(case: Case) -> Case:
    """Without what PHM costs whether or not anything fails."""
    system = replace(case.system, socket_cost=0.0, annual_infrastructure_cost=0.0)
    lrus = tuple(replace(lru, non_recurring_cost=0.0) for lru in case.lrus)
    return replace(case, system=system, lrus=lrus)


@dataclass(frozen=True, eq=False)
class Standings:
    today: Outcome
    ranked: list[Outcome]  # cheapest first
    chosen: Outcome
    tied: list[Outcome]  # the others that cannot be told from the cheapest

    @classmethod
    def of(cls, outcomes: Sequence[Outcome]) -> "Standings":
        """Among leaders that are within noise, the one that commits least money is chosen."""
        ranked, today = sorted(outcomes, key=lambda each: each.cost), outcomes[0]
        leaders = [x for x in outcomes if not is_conclusive(ranked[0].saving_on(x).interval)]
        chosen = min(
            leaders,
            key=lambda x: (round(x.commitment, 6), x is not today, x.contender.added, x.cost),
        )
        return cls(
            today, ranked, chosen, [x for x in ranked if x in leaders and not x.is_same(chosen)]
        )

    @property
    def runner_up(self) -> Outcome | None:
        """The cheapest that is really another course, under the user's name if it has one."""
        others = [each for each in self.ranked if not each.is_same(self.chosen)]
        alike = [each for each in others if each.is_same(others[0])]
        return min(alike, key=lambda each: each.contender.added, default=None)

    @property
    def featured(self) -> Outcome | None:
        """The chosen one. If that is today's, the interest is in why the nearest other is not."""
        others = (each for each in (self.chosen, *self.ranked) if not each.is_same(self.today))
        return next(others, None)

    @property
    def conclusive(self) -> bool:
        return (
            self.today.case.solution.monte_carlo and self.today.tally.samples > 1 and not self.tied
        )
