"""Cost and time per operating hour with a tool, set against their targets."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from statistics import NormalDist
from typing import Literal, TypeAlias

from ...model.requirements import Requirements, Tool
from ..event_tree import Fork, Quantity, catches, happens, total
from ..monitor_value import failure_probability, false_alarm_probability
from . import outcomes

Basis: TypeAlias = Literal["exact_data", "paper", "exact"]
"""No variance at all; the paper's sum of variances; or the exact variance."""
BASES: tuple[Basis, ...] = ("exact_data", "paper", "exact")
Performance: TypeAlias = Mapping[str, Quantity]
"""A tool's error probabilities, by Tool's field names. A kind that it lacks is left out."""
FALSE_ALARM = "false_alarm"
STAGES = {  # in the order in which they meet a failure: its outcome if caught, and the two labels
    "long_term_miss": ("long_term", "Early warning", "No early warning"),
    "short_term_miss": ("short_term", "Late warning", "No late warning"),
    "false_negative": ("diagnosed", "Diagnosed", "Not diagnosed"),
}
ZERO = Quantity(0.0)
_ROUNDING = 1e-13


def performance(inputs: Requirements, tool: Tool) -> Performance:
    means = {name: getattr(tool, name) for name in STAGES}
    means[FALSE_ALARM] = false_alarm_probability(inputs, tool)
    return {
        name: outcomes.stated(tool, name, mean) for name, mean in means.items() if mean is not None
    }


def failure_of(inputs: Requirements) -> Quantity:
    return outcomes.stated(inputs, "failure_probability", failure_probability(inputs))


def tree(failure: Quantity, tool: Performance) -> Fork[str]:
    """The six outcomes. A kind of monitoring that the tool lacks misses everything."""
    failed: Fork[str] | str = "missed"
    for name, (outcome, caught, missed) in reversed(STAGES.items()):
        failed = catches(tool.get(name, Quantity(1.0)), (caught, outcome), (missed, failed))
    alarm = tool.get(FALSE_ALARM, ZERO)
    healthy = catches(alarm, ("No alarm", outcomes.HEALTHY), ("False alarm", "false_alarm"))
    return happens(failure, ("Failure", failed), ("No failure", healthy))


def saving(failure: Quantity, tool: Performance, values: Mapping[str, Quantity]) -> Quantity:
    """What a tool saves in an hour over having none, with its exact variance.

    Every catch avoids the same uncertain cost of a missed failure, so that is added once.
    """
    forks, missed = tree(failure, tool), values["missed"]
    caught = [outcome for outcome, _, _ in STAGES.values()]
    gains = {name: Quantity(missed.mean) - values[name] for name in caught}
    gains |= {"missed": ZERO, outcomes.HEALTHY: ZERO, FALSE_ALARM: ZERO - values[FALSE_ALARM]}
    catches_an_hour = total(forks, {name: Quantity(float(name in caught)) for name in values})
    return total(forks, gains) + Quantity(0.0, catches_an_hour.mean_square * missed.variance)


@dataclass(frozen=True)
class MaintenanceTarget:
    """Cost or time: what each outcome takes, and what the total must stay within."""

    name: str
    failure: Quantity
    values: Mapping[str, Quantity]
    reduction: float
    confidence: float

    @property
    def today(self) -> Quantity:
        """Per operating hour with no tool, when every failure is missed."""
        return self.failure * self.values["missed"]

    @property
    def level(self) -> float:
        return (1 - self.reduction) * self.failure.mean * self.values["missed"].mean

    @property
    def z(self) -> float:
        """How many standard deviations the mean must lie below the target."""
        return NormalDist().inv_cdf(self.confidence)

    def per_hour(self, tool: Performance, basis: Basis) -> Quantity:
        exact = total(tree(self.failure, tool), self.values)
        if basis == "exact":
            return exact
        return Quantity(exact.mean, self._paper_variance(tool) if basis == "paper" else 0.0)

    def room(self, mean: float) -> float:
        """How far a mean is below the target. One that only rounding sets apart is on it."""
        return 0.0 if math.isclose(mean, self.level, rel_tol=_ROUNDING) else self.level - mean

    def is_met(self, total: Quantity) -> bool:
        return self.room(total.mean) >= self.z * total.sd

    def score(self, total: Quantity) -> float:
        """The room in standard deviations."""
        room = self.room(total.mean)
        if total.variance == 0:
            return math.inf if room >= 0 else -math.inf
        return room / total.sd

    def reached(self, total: Quantity) -> float:
        """The probability that a Gaussian total is at or below the target."""
        return math.erfc(-self.score(total) / math.sqrt(2)) / 2

    def _paper_variance(self, tool: Performance) -> float:
        """The best outcome, plus the step up that each miss brings, as independent terms."""
        terms = tool.get(FALSE_ALARM, ZERO) * self.failure.complement * self.values["false_alarm"]
        reach, before = self.failure, ZERO
        for name, (outcome, _, _) in STAGES.items():
            if name in tool:
                terms += reach * (self.values[outcome] - before)
                reach, before = reach * tool[name], self.values[outcome]
        return (terms + reach * (self.values["missed"] - before)).variance


def targets(inputs: Requirements) -> tuple[MaintenanceTarget, MaintenanceTarget]:
    """The cost target and the time target."""
    failure = failure_of(inputs)
    costs, times = outcomes.costs(inputs), outcomes.times(inputs)
    return (
        MaintenanceTarget("cost", failure, costs, inputs.cost_reduction, inputs.cost_confidence),
        MaintenanceTarget("time", failure, times, inputs.time_reduction, inputs.time_confidence),
    )
