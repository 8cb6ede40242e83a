"""Costing many policies for a search: on the whole tree, or module by module where that is long.

Modules that fail the system each by itself meet only in that a failure stops them all, and that
an hour is degraded only once. So each is simulated alone, once for each way of caring for it, and
one run of the whole tree corrects their sum for those two. What a search picks so is costed again
on the whole tree.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ...engines.statistics import Estimate, allowing_for_unseen
from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.fault_tree.inputs import FaultTree, Gate
from ...model.fault_tree.structure import Structure
from ...model.naming import unused_name
from ...model.progress import Progress
from .outcomes import PolicyRun, budget_limit, plan_like, run_policies
from .prices import MonitorPrices

if TYPE_CHECKING:
    from ...engines.fault_tree.plan import Policy, TreePlan

MOST_WHOLE_WORK = 5e6
"""In `TreePlan.effort`. A search that would be more than this goes by modules, if it can."""
_MOST_LIVES = 2000  # of a module, each of whose costs is kept
_PILOT_LIVES = 100
_ModuleCare = tuple[int, frozenset[str], frozenset[tuple[str, float]]]


@dataclass(frozen=True, eq=False)
class TriedPolicy:
    """What a policy avoids against the first that was tried."""

    policy: "Policy"
    investment: float
    avoided: Estimate
    is_affordable: bool

    @property
    def net(self) -> float:
        return self.avoided.mean - self.investment


class WholeTree:
    """Costs policies on these lives of the tree as it is."""

    def __init__(self, plan: "TreePlan", samples: range) -> None:
        self.plan, self.samples = plan, samples

    def tried(self, policies: Sequence["Policy"], progress: Progress) -> list[TriedPolicy]:
        runs = run_policies(self.plan, policies, self.samples, progress)
        return [TriedPolicy(x.policy, x.investment, x.avoidance, x.is_affordable) for x in runs]


class ByModules:
    """Costs policies as a sum over the modules, of which each has one of these plans."""

    def __init__(self, plan: "TreePlan", modules: Sequence["TreePlan"], samples: range) -> None:
        self.plan, self._plans, self.samples = plan, modules, samples[:_MOST_LIVES]
        self._prices = MonitorPrices(plan.tree)
        self._costs: dict[_ModuleCare, Floats] = {}
        self._pilot: PolicyRun | None = None

    def tried(self, policies: Sequence["Policy"], progress: Progress) -> list[TriedPolicy]:
        cares = [self._by_module(each) for each in policies]
        if self._pilot is None:
            lives = self.samples[:_PILOT_LIVES]
            (self._pilot,) = run_policies(self.plan, policies[:1], lives, progress.part(0, 0))
        new = (care for each in cares for care in each if care not in self._costs)
        self._simulate(list(dict.fromkeys(new)), weights_in(self._pilot), progress)
        limit, tried = budget_limit(self.plan.tree), []
        first_alarms = self._prices.false_alarms(policies[0].monitors)
        for policy, own in zip(policies, cares, strict=True):
            avoided = np.full(len(self.samples), first_alarms)
            avoided -= self._prices.false_alarms(policy.monitors)
            for before, after in zip(cares[0], own, strict=True):
                if before != after:
                    avoided += self._costs[before] - self._costs[after]
            investment = self._prices.investment(policy.monitors)
            unseen = replace(self._pilot, policy=policy).unseen_failure
            mean = allowing_for_unseen(Estimate.of(avoided), unseen, len(avoided))
            tried.append(TriedPolicy(policy, investment, mean, investment <= limit))
        return tried

    def _by_module(self, policy: "Policy") -> list[_ModuleCare]:
        monitors, ages = frozenset(policy.monitors), policy.replace_at
        return [
            (
                place,
                monitors.intersection(module.components),
                frozenset((name, ages[name]) for name in module.components if name in ages),
            )
            for place, module in enumerate(self.plan.structure.modules)
        ]

    def _simulate(self, cares: Sequence[_ModuleCare], weights: Floats, progress: Progress) -> None:
        from ...engines.fault_tree.plan import Policy
        from ...engines.fault_tree.simulate import simulate_each

        runs = [(self._plans[at], Policy(monitors, dict(ages))) for at, monitors, ages in cares]
        totals = simulate_each(runs, self.samples, progress)
        for care, each in zip(cares, totals, strict=True):
            self._costs[care] = (each * weights).sum(axis=1)


def screening_for(
    plan: "TreePlan", samples: range, policies: int, progress: Progress
) -> WholeTree | ByModules:
    """For a search that will try about so many policies."""
    if modules := modules_apart(plan, len(samples) * policies, progress):
        return ByModules(plan, modules, samples)
    return WholeTree(plan, samples)


def modules_apart(plan: "TreePlan", lives: int, progress: Progress) -> list["TreePlan"]:
    """Empty if the tree does not come apart, or so many lives of the whole of it are quick."""
    modules = plan.structure.modules
    is_split = len(modules) > 1 and sum(len(x.components) for x in modules) == len(plan.units)
    if not is_split or plan.effort * lives <= MOST_WHOLE_WORK:
        return []
    try:
        trees = [module_alone(plan.tree, plan.structure, place) for place in range(len(modules))]
        return [plan_like(plan, each, progress) for each in trees]
    except InputError:  # a gate of one has a meaning only in the whole
        return []


def module_alone(tree: FaultTree, structure: Structure, place: int) -> FaultTree:
    """`structure` is of a tree with the same gates."""
    module = structure.modules[place]
    gates = [
        replace(gate, inputs=tuple(structure.inputs[gate.name]))
        for gate in tree.gates
        if structure.module_of.get(gate.name) == place
    ]
    names = {*module.components, *(each.name for each in gates)}
    top = unused_name("Top", names)
    return replace(
        tree,
        top=top,
        gates=(Gate(name=top, kind="or", inputs=module.heads), *gates),
        components=tuple(each for each in tree.components if each.name in names),
        strategies=(),
    )


def weights_in(whole: PolicyRun) -> Floats:
    """What each of a module's totals adds to the cost of this run of the whole tree.

    While the system is down nothing else costs anything, and an hour is degraded only once.
    """
    from ...engines.fault_tree import mission

    hours = whole.plan.missions * whole.plan.length
    running = max(hours - whole.lost_hours[0], 1e-9 * hours)
    weights = np.zeros(mission.TOTALS)
    weights[mission.FAILURE_COST :] = 1
    weights[mission.DEGRADED_COST] = max(1 - whole.degraded_hours[0] / running, 0.0)
    weights[mission.LOST_HOURS] = -(whole.mean_cost - whole.false_alarm_cost) / hours
    return weights * running / hours
