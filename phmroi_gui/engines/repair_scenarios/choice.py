"""Which pair to choose once the monitors' prices count, and what each returns."""

import dataclasses
import math
from functools import cached_property

from ...model.progress import Progress
from ...model.repair_scenarios import Monitoring, RepairScenarios, Route
from ..age_terms import AgeTerms
from ..best_care.long_run import LongRunAge
from ..event_tree import Quantity
from ..monitor_value import Payoff, Service, doubted, failure_probability, payoff
from .cases import PLANNED
from .pairs import ROUNDING, Pair, all_pairs, cheapest, crossed, quickest

NO_MONITORING = Monitoring(name="No monitoring")


def corrected(inputs: RepairScenarios) -> RepairScenarios:
    return dataclasses.replace(inputs, costing="corrected")


def age_terms(inputs: RepairScenarios, unmonitored: Pair) -> AgeTerms | None:
    """By this pair's route. None where only a failure probability is known."""
    if inputs.time_to_failure is None:
        return None
    planned = unmonitored.cases[PLANNED].cost - inputs.long_term_life_lost
    return AgeTerms(inputs.time_to_failure, planned, unmonitored.cost / failure_probability(inputs))


class Choice:
    """Every pair, set against the best that can be done without buying a monitor."""

    def __init__(self, inputs: RepairScenarios, served: Service | None, progress: Progress) -> None:
        self.inputs, self.served = inputs, served
        self.pairs = all_pairs(inputs, progress)
        self.cheapest, self.quickest = cheapest(self.pairs), quickest(self.pairs)
        self.unmonitored = crossed(inputs, (NO_MONITORING,))
        # The user's own rows come first, so that a tie goes to the name that they gave.
        owned = [each for each in self.pairs if _is_free(each.monitoring)]
        self.baseline = cheapest([*owned, *self.unmonitored])

    @cached_property
    def priced(self) -> list[Pair]:
        """The pairs whose monitoring has to be bought, at a known price."""
        return [
            each for each in self.pairs if self.served and self.served.investment(each.monitoring)
        ]

    @cached_property
    def best_monitored(self) -> Pair | None:
        """By net benefit if any monitor has a price, and otherwise by cost."""
        if self.priced:
            return max(self.priced, key=self._net_benefit)
        others = [each for each in self.pairs if not _is_free(each.monitoring)]
        return cheapest(others) if others else None

    @cached_property
    def best(self) -> Pair:
        if not self.priced or self.best_monitored is None:
            return self.cheapest
        return self.best_monitored if self._net_benefit(self.best_monitored) > 0 else self.baseline

    def _net_benefit(self, one: Pair) -> float:
        returns = self.payoff(one)
        return (returns and returns.net_benefit) or 0.0

    def saving(self, one: Pair) -> Quantity:
        """An hour, against the baseline. Both share the doubts in failure rate and in costs."""
        base, failures = self.baseline, failure_probability(self.inputs)
        mean = 0.0 if math.isclose(base.cost, one.cost, rel_tol=ROUNDING) else base.cost - one.cost
        on_failures = base.cost_of_failures - one.cost_of_failures
        # An hour with a failure has no false alarm.
        on_alarms = (mean - on_failures) * failures / (1 - failures) if failures < 1 else 0.0
        by_rate = doubted(on_failures - on_alarms, self.inputs.failure_probability_doubt)
        return Quantity(mean, by_rate.variance) * doubted(1.0, self.inputs.cost_doubt)

    def payoff(self, one: Pair) -> Payoff | None:
        return payoff(self.served, one.monitoring, self.saving(one)) if self.served else None

    @cached_property
    def fixed_age(self) -> tuple[Route, LongRunAge] | None:
        """The route and age at which replacement with no monitor beats the baseline by most."""
        terms = ((each.route, age_terms(self.inputs, each)) for each in self.unmonitored)
        ages = [(route, best) for route, each in terms if each and (best := each.best())]
        better = [each for each in ages if each[1].cost_per_hour < self.baseline.cost]
        return min(better, key=lambda each: each[1].cost_per_hour, default=None)

    def fixed_age_doubt(self, rival: LongRunAge) -> float:
        """The standard deviation of its saving an hour, which goes with failures and with costs."""
        saving = doubted(
            self.baseline.cost - rival.cost_per_hour, self.inputs.failure_probability_doubt
        )
        return (saving * doubted(1.0, self.inputs.cost_doubt)).sd

    @property
    def fixed_age_saving(self) -> float:
        """Over the service, against the baseline; 0 if there is no such rival."""
        if not self.fixed_age or not self.served:
            return 0.0
        return (self.baseline.cost - self.fixed_age[1].cost_per_hour) * self.served.present_hours


def _is_free(option: Monitoring) -> bool:
    """No monitoring at all, or one that is entered as costing nothing."""
    if option.is_priced:
        return not (option.price or option.setup_cost or option.yearly_cost)
    return option.catches_nothing
