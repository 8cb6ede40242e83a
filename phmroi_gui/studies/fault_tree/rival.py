"""The obvious rival of a set of monitors: replacing the same components at a fixed age."""

from dataclasses import dataclass
from typing import Any

from ...engines.statistics import Estimate
from ...model.errors import Cancelled
from ...model.findings import Finding, worded
from ...model.progress import Progress
from ...model.results import Column, Table
from ...model.units import HOURS
from ...model.wording import money
from .care import best_tree_care, policy_of
from .outcomes import Outcome, run_policies


@dataclass(frozen=True)
class Rival:
    """The cheapest way found to do without monitors."""

    ages: dict[str, float]  # none: running to failure
    cost: float
    saving: Estimate  # of the monitors against it, after their investment
    outcome: Outcome | None = None  # of the ages
    search_limits: tuple[Finding, ...] = ()

    @property
    def wins(self) -> bool:
        return bool(self.ages) and self.saving.mean < 0

    @property
    def sentence(self) -> str:
        if not self.ages:
            return ""
        what = "these components at fixed ages"
        if len(self.ages) == 1:
            ((name, age),) = self.ages.items()
            what = f"“{name}” every {age:,g} hours of use"
        gap = money(abs(self.saving.mean))
        low, high = self.saving.interval
        if high < 0:
            return f" But replacing {what}, with no monitor, is {gap} cheaper."
        if low <= 0:
            return f" But replacing {what}, with no monitor, may be as cheap."
        return f" It also beats replacing {what}, by {gap}."

    def data(self) -> dict[str, Any]:
        best = {
            "approach": "age-replacement" if self.ages else "unscheduled",
            "value": self.ages or None,
            "mean_life_cycle_cost": self.cost,
        }
        return {
            "best_without_phm": best,
            "saving_against_best": self.saving.mean,
            "saving_against_best_interval": self.saving.interval,
        }

    def tables(self) -> tuple[Table, ...]:
        cost = f"Each action is at its preventive cost. The life-cycle cost is {money(self.cost)}."
        table = Table(
            "Replacement at fixed ages, with no monitors",
            (Column("Component"), Column("Replace at", HOURS, 0)),
            tuple(self.ages.items()),
            note=" ".join((cost, *worded(self.search_limits))),
        )
        return (table,) if self.ages else ()


def rival_of(chosen: Outcome, progress: Progress, first_sample: int = 0) -> Rival | None:
    """None if the run was stopped."""
    assert chosen.baseline is not None
    samples = range(first_sample, first_sample + chosen.totals.count)
    try:
        best = best_tree_care(chosen.plan, chosen.monitors, progress.part(0, 0.7))
        failing = Rival({}, chosen.baseline.cost[0], chosen.net, None, best.findings)
        if not best.intervals:
            return failing
        policies, rest = [chosen.policy, policy_of(best.cares)], progress.part(0.7, 1)
        _, aged = run_policies(chosen.plan, policies, samples, rest, counted=True, dated=True)
    except Cancelled:
        return None
    if aged.cost[0] >= failing.cost:
        return failing
    saving = Estimate(-aged.avoidance.mean - chosen.investment, aged.avoidance.margin)
    return Rival(best.intervals, aged.cost[0], saving, aged, best.findings)
