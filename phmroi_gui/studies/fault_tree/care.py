"""The best replacement age of components, with no monitors: the tree's side of `best_care`."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ...engines.best_care import BestCare, PartInCare, ServicePeriod, Upkeep, best_care
from ...engines.discounting import Discounting
from ...model.care import Cares
from ...model.distributions import Floats
from ...model.fault_tree.inputs import Component, FaultTree
from ...model.progress import Progress
from .outcomes import FRESH

if TYPE_CHECKING:
    from ...engines.fault_tree.plan import Plan, Policy

_BLAME = (0.1, 1.0, 0.01)
"""The shares of a system failure's cost that are tried for a unit that has a back-up."""
_SEARCH_LIVES = 2 * FRESH  # the first of the sample numbers that only this search uses
_BLOCKS = 40  # of the engine's, in the whole search: about a second
_RUNS_A_PART = 20
_LIVES = 200, 4000  # the fewest and the most in one run


def policy_of(cares: Cares) -> "Policy":
    from ...engines.fault_tree.plan import Policy

    return Policy(replace_at={name: x.setting for name, x in cares.items() if x.setting})


def best_tree_care(plan: "Plan", names: Collection[str], progress: Progress) -> BestCare:
    """For these components, with the others run to failure. Ages are whole numbers of missions."""
    tree, critical = plan.tree, set(plan.structure.critical())
    components = [tree.components[plan.index[name]] for name in names]
    parts = [_in_care(tree, each, each.name in critical) for each in components]
    decay = Discounting(tree.economics, tree.hours_per_year).decay()
    period = ServicePeriod(tree.missions * tree.mission_length, decay, mission=tree.mission_length)
    affordable = _BLOCKS * plan.block_size // (_RUNS_A_PART * max(len(parts), 1))
    costing = _TreeCosting(plan, min(max(affordable, _LIVES[0]), _LIVES[1]))
    return best_care(parts, period, costing, progress)


@dataclass(frozen=True)
class _TreeCosting:
    """The tree's engine, on lives of the search's own."""

    plan: "Plan"
    lives: int

    def costs(self, cares: Cares, progress: Progress) -> Floats:
        from ...engines.fault_tree.simulate import simulate

        samples = range(_SEARCH_LIVES, _SEARCH_LIVES + self.lives)
        blocks = simulate(self.plan, [policy_of(cares)], samples, progress, counted=False)
        return np.concatenate([block.costs for block in blocks])

    def effort(self, cares: Cares) -> float:
        return self.lives / (_BLOCKS * self.plan.block_size)


def _in_care(tree: FaultTree, component: Component, is_critical: bool) -> PartInCare:
    if component.life == math.inf:
        return PartInCare(component.name, ())
    outage = tree.restoration_time or tree.mission_length / 2
    system = tree.failure_cost + tree.hourly_value * outage
    degraded = tree.degraded_share * tree.hourly_value * tree.mission_length / 2
    harms = [system] if is_critical else [degraded + blame * system for blame in _BLAME]
    upkeeps = (
        Upkeep(
            component.life,
            component.preventive_cost,
            component.corrective_cost + harm,
            minimal_repair=component.repair_limit > 0,
        )
        for harm in harms
    )
    return PartInCare(component.name, tuple(upkeeps))
