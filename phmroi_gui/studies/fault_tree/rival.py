"""The obvious rival of a set of monitors: replacing the same components at a fixed age."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...engines.fault_tree.chances import component_chance
from ...engines.renewal import cost_rates
from ...engines.statistics import Estimate
from ...model.errors import Cancelled
from ...model.fault_tree.inputs import Component, FaultTree
from ...model.progress import Progress
from ...model.results import Column, Table
from ...model.units import HOURS
from ...model.wording import money
from .outcomes import Outcome, run_policies

_BLAME = (1.0, 0.1, 0.01)
"""The shares of a system failure's cost that are tried for a unit that has a back-up."""
_AGES = 400


@dataclass(frozen=True)
class Rival:
    """The cheapest way found to do without monitors."""

    ages: dict[str, float]  # none: running to failure
    cost: float
    saving: Estimate  # of the monitors against it, after their investment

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
        table = Table(
            "Replacement at fixed ages, with no monitors",
            (Column("Component"), Column("Replace at", HOURS, 0)),
            tuple(self.ages.items()),
            note=f"The cheapest of a few such plans, each action at its preventive cost. Its "
            f"life-cycle cost is {money(self.cost)}.",
        )
        return (table,) if self.ages else ()


def _best_age(part: Component, tree: FaultTree, failure_cost: float) -> float | None:
    """The whole number of missions, in hours, with the least cost an hour; None for never."""
    ages = np.unique(np.round(np.geomspace(1, tree.missions, _AGES))) * tree.mission_length
    if part.repair_limit:  # a repair leaves it as old as it was
        failed = component_chance(replace(part, probability=0.0), ages)
        repairs = -np.log(np.maximum(1 - failed, 1e-300))
        rates = (part.preventive_cost + failure_cost * repairs) / ages
    else:
        rates = cost_rates(part.life, ages, part.preventive_cost, failure_cost)
    best = int(np.argmin(rates))
    return float(ages[best]) if rates[best] < 0.99 * rates[-1] else None


def _plans(chosen: Outcome) -> list[dict[str, float]]:
    tree, critical = chosen.plan.tree, set(chosen.plan.structure.critical())
    outage = tree.restoration_time or tree.mission_length / 2
    system = tree.failure_cost + tree.hourly_value * outage
    degraded = tree.degraded_share * tree.hourly_value * tree.mission_length / 2
    parts = [tree.components[chosen.plan.index[name]] for name in chosen.monitors]
    plans: list[dict[str, float]] = []
    for blame in _BLAME:
        ages = {}
        for part in (each for each in parts if each.life != math.inf):
            harm = system if part.name in critical else degraded + blame * system
            if age := _best_age(part, tree, part.corrective_cost + harm):
                ages[part.name] = age
        if ages and ages not in plans:
            plans.append(ages)
    return plans


def rival_of(chosen: Outcome, progress: Progress, first_sample: int = 0) -> Rival | None:
    """None if the run was stopped."""
    from ...engines.fault_tree.plan import Policy

    assert chosen.baseline is not None
    best = Rival({}, chosen.baseline.cost[0], chosen.net)
    if not (plans := _plans(chosen)):
        return best
    policies = [chosen.policy, *(Policy(replace_at=ages) for ages in plans)]
    samples = range(first_sample, first_sample + chosen.totals.count)
    try:
        _, *tried = run_policies(chosen.plan, policies, samples, progress)
    except Cancelled:
        return None
    cheapest = min(tried, key=lambda each: each.cost[0])
    if cheapest.cost[0] >= best.cost:
        return best
    gap = cheapest.avoidance
    saving = Estimate(-gap.mean - chosen.investment, gap.margin)
    return Rival(dict(cheapest.policy.replace_at), cheapest.cost[0], saving)
