"""Sets of monitors against the baseline, on common random numbers."""

import math
import sys
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from ...engines.fault_tree import diagram, rules
from ...engines.statistics import (
    ColumnMeans,
    Estimate,
    Interval,
    allowing_for_unseen,
    count_interval,
)
from ...model.distributions import Distribution, Floats
from ...model.errors import Cancelled, InputError
from ...model.fault_tree.inputs import Component, FaultTree
from ...model.fault_tree.structure import Structure
from ...model.progress import Progress
from ..catalog import located
from .prices import MonitorPrices

if TYPE_CHECKING:
    from ...engines.fault_tree.plan import Policy, TreePlan
    from ...engines.fault_tree.simulate import Block

FRESH = 2**40
"""The first of the sample numbers that no ordinary run reaches."""
FEW_FAILURES = 30
"""With fewer system failures than this in a trial run, they are estimated by probes."""
_TRIAL_LIVES = 1000, 10_000  # the fewest and the most
_KEPT_LIVES = 100_000
_GUIDE_NODES = 20_000
_ROUNDING = 1 + 1e-12  # a set that costs exactly the budget is within it
# The columns of PolicyRun.totals: the kernel's, whose last are costs by category, and two more.
_FAILURES, _LOST, _DEGRADED, _PROBE_WEIGHT, _FIRST_CATEGORY = range(5)
_OF_FAILURES = [_FIRST_CATEGORY, _FIRST_CATEGORY + 3]
_COST, _AVOIDED = -2, -1


@dataclass(eq=False)
class PolicyRun:
    """What one policy costs and avoids, over a system's life.

    Its intervals allow for costly events that were too rare to be drawn.
    """

    plan: "TreePlan"
    policy: "Policy"
    investment: float
    false_alarm_cost: float
    first_sample: int
    baseline: "PolicyRun | None" = None  # what `avoidance` is measured from
    totals: ColumnMeans = field(default_factory=ColumnMeans)
    counts: ColumnMeans = field(default_factory=ColumnMeans)  # by the plan's slices
    book: Floats | None = None  # the dated book of all the lives, if the run was dated
    kept_costs: list[Floats] = field(
        default_factory=list
    )  # the first lives' costs, if they are kept
    kept_upkeep: list[Floats] = field(default_factory=list)  # those without the system's failures

    @property
    def monitors(self) -> tuple[str, ...]:
        return tuple(self.policy.monitors)

    @property
    def failures(self) -> tuple[float, Interval]:
        sampled = self.totals.estimate(_FAILURES)
        if self.plan.guide and self.weight:
            return self._at_least_zero(sampled, self.weight)
        return sampled.mean, count_interval(sampled, self.totals.count)

    @property
    def lost_hours(self) -> tuple[float, Interval]:
        tree = self.plan.tree
        outage = tree.restoration_time or tree.mission_length
        return self._at_least_zero(self.totals.estimate(_LOST), self.weight * outage)

    @property
    def degraded_hours(self) -> tuple[float, Interval]:
        return self._at_least_zero(self.totals.estimate(_DEGRADED), self.plan.length)

    @property
    def cost(self) -> tuple[float, Interval]:
        sampled = self.totals.estimate(_COST)
        return self._at_least_zero(sampled, self._stake(self.plan.index))

    @property
    def mean_cost(self) -> float:
        return float(self.totals.mean[_COST])

    @property
    def total(self) -> float:
        """With the investment."""
        return self.mean_cost + self.investment

    @property
    def samples(self) -> range:
        return range(self.first_sample, self.first_sample + self.totals.count)

    @property
    def category_costs(self) -> list[float]:
        return [float(each) for each in self.totals.mean[_FIRST_CATEGORY:_COST]]

    @property
    def avoidance_as_sampled(self) -> Estimate:
        return self.totals.estimate(_AVOIDED)

    @property
    def unseen_failure(self) -> float:
        """What one more failure that the policy acts on could be worth; 0 if none is by chance."""
        parts, index = self.plan.tree.components, self.plan.index
        acted_on = [name for name in self.monitors if parts[index[name]].detection]
        acted_on += self.policy.replace_at
        return self._stake(acted_on) if acted_on and is_random(self.plan.tree) else 0.0

    @property
    def avoidance(self) -> Estimate:
        return allowing_for_unseen(
            self.avoidance_as_sampled, self.unseen_failure, self.totals.count
        )

    @property
    def net(self) -> Estimate:
        avoided = self.avoidance
        return Estimate(avoided.mean - self.investment, avoided.margin)

    @property
    def roi(self) -> Estimate | None:
        if self.investment == 0:
            return None
        net = self.net
        return Estimate(net.mean / self.investment, net.margin / self.investment)

    @property
    def is_affordable(self) -> bool:
        return self.investment <= budget_limit(self.plan.tree)

    def weighted_cost(self, weights: Floats) -> float:
        """From the means of the kernel's totals, and with the false alarms."""
        return float((self.totals.mean[:_COST] * weights).sum()) + self.false_alarm_cost

    @property
    def kept_totals(self) -> Floats:
        return np.concatenate(self.kept_costs) + self.investment

    @property
    def failures_cost(self) -> float:
        """Of the system's failures, with the time that they lose."""
        return float(self.totals.mean[_OF_FAILURES].sum())

    def keep(self, block: "Block", costs: Floats) -> None:
        if (room := _KEPT_LIVES - self.totals.count) > 0:
            self.kept_costs.append(costs[:room])
            if self.plan.guide:
                self.kept_upkeep.append((costs - block.totals[:, _OF_FAILURES].sum(axis=1))[:room])

    def add(self, block: "Block", costs: Floats, baseline: Floats, counted: bool) -> None:
        if block.dated.size:
            self.book = block.dated if self.book is None else self.book + block.dated
        self.totals.add(np.column_stack([block.totals, costs, baseline - costs]))
        if counted:
            mean = block.sums / len(costs)
            self.counts.merge(len(costs), mean, block.squares - mean * block.sums)

    @property
    def weight(self) -> float:
        """How many system failures one that is drawn counts for."""
        if not self.plan.guide:
            return 1.0
        return max(float(each.totals.mean[_PROBE_WEIGHT]) for each in (self, self.baseline or self))

    def _stake(self, names: Collection[str]) -> float:
        """What one more failure could be worth: the system's, or one of these components'."""
        tree, index = self.plan.tree, self.plan.index
        parts = [
            tree.components[index[name]] for name in names if index[name] < len(tree.components)
        ]
        repair = max((max(p.corrective_cost, p.preventive_cost) for p in parts), default=0.0)
        degraded = tree.degraded_share * tree.hourly_value * tree.mission_length
        stake = self.weight * tree.failure_stake + repair + degraded
        return stake * tree.economics.most_worth(tree.years)

    def _widened(self, sampled: Estimate, stake: float) -> Estimate:
        if not is_random(self.plan.tree):
            return sampled
        return allowing_for_unseen(sampled, stake, self.totals.count)

    def _at_least_zero(self, sampled: Estimate, stake: float) -> tuple[float, Interval]:
        low, high = self._widened(sampled, stake).interval
        return sampled.mean, (max(low, 0.0), high)


def is_random(tree: FaultTree) -> bool:
    """False if every simulated life is the same."""
    return any(
        isinstance(part.life, Distribution)
        or any(0 < chance < 1 for chance in (part.detection, part.probability, part.start_failure))
        for part in tree.components
    )


def budget_limit(tree: FaultTree) -> float:
    """As a present value. The budget is in the money of the first day."""
    return math.inf if tree.budget is None else tree.budget * tree.economics.at_start * _ROUNDING


def structure_of(tree: FaultTree) -> Structure:
    with located("fault_tree"):
        return Structure(tree)


def plan_for(
    structure: Structure, progress: Progress, one_mission: float | None = None
) -> "TreePlan":
    """The tree made ready for its lifetime, or for one mission of this length."""
    progress.check()
    if "numba" not in sys.modules:  # importing it takes a moment
        progress.report(0, "Loading the simulator")
    from ...engines.fault_tree.plan import TreePlan

    return TreePlan(structure, one_mission)


def guide_for(structure: Structure, progress: Progress) -> diagram.Diagram | None:
    """What steers probes toward system failure; None if the tree is too large for one."""
    try:
        return diagram.build(rules.necessary(structure), progress, _GUIDE_NODES)
    except diagram.TooHard:
        return None


def lifetime_plan(tree: FaultTree, progress: Progress, few: int = FEW_FAILURES) -> "TreePlan":
    """With a guide, if system failures cost something and a trial run sees fewer than `few`."""
    plan = plan_for(structure_of(tree), progress)
    from ...engines.fault_tree.plan import Policy
    from ...engines.fault_tree.simulate import simulate

    if tree.failure_stake and is_random(tree):
        lives = range(min(max(tree.samples, _TRIAL_LIVES[0]), _TRIAL_LIVES[1]))
        seen = 0.0
        for block in simulate(plan, [Policy()], lives, progress.part(0, 0), counted=False):
            if (seen := seen + block.totals[:, _FAILURES].sum()) >= few:
                return plan
        plan.guide = guide_for(plan.structure, progress)
    return plan


def plan_like(plan: "TreePlan", tree: FaultTree, progress: Progress) -> "TreePlan":
    """For a part or a variant of that plan's tree, with a guide if that has one."""
    like = plan_for(structure_of(tree), progress)
    if plan.guide:
        like.guide = guide_for(like.structure, progress)
    return like


def compare(
    plan: "TreePlan",
    sets: Sequence[Collection[str]],
    progress: Progress,
    *,
    counted: bool = False,
    keep_partial: bool = False,
    dated: bool = False,
) -> list[PolicyRun]:
    """The baseline's outcome, and then each set's. With `counted`, actions are counted too."""
    from ...engines.fault_tree.plan import Policy

    policies = [Policy(tuple(dict.fromkeys(monitors))) for monitors in ((), *sets)]
    return run_policies(
        plan, policies, range(plan.tree.samples), progress, counted, keep_partial, dated
    )


def run_policies(
    plan: "TreePlan",
    policies: Sequence["Policy"],
    samples: range,
    progress: Progress,
    counted: bool = False,
    keep_partial: bool = False,
    dated: bool = False,
    kept: bool = False,
) -> list[PolicyRun]:
    """Each policy's outcome, with what it avoids measured from the first.

    With `dated`, `costs.tree_costs` can turn each into Costs. That, or `kept`, keeps the first
    lives' own costs.
    """
    from ...engines.fault_tree.simulate import simulate

    prices = MonitorPrices(plan.tree)
    outcomes = [
        PolicyRun(
            plan, x, prices.investment(x.monitors), prices.false_alarms(x.monitors), samples.start
        )
        for x in policies
    ]
    for outcome in outcomes[1:]:
        outcome.baseline = outcomes[0]
    batch: list[Block] = []
    try:
        for block in simulate(plan, policies, samples, progress, counted, dated):
            batch.append(block)
            if len(batch) == len(policies):  # so that a stop leaves each with the same lives
                baseline = batch[0].costs + outcomes[0].false_alarm_cost
                for outcome, each in zip(outcomes, batch, strict=True):
                    costs = each.costs + outcome.false_alarm_cost
                    if dated or kept:
                        outcome.keep(each, costs)
                    outcome.add(each, costs, baseline, counted)
                batch = []
    except Cancelled:
        if not keep_partial or outcomes[0].totals.count < 2:
            raise
    return outcomes


def can_alarm(component: Component) -> bool:
    return bool(component.detection) and component.life != math.inf


def candidates(tree: FaultTree) -> list[str]:
    """The components on which a monitor could ever alarm."""
    names = [each.name for each in tree.components if can_alarm(each)]
    if not names:
        raise InputError(
            "No component that can fail has a detection probability above 0, so no monitor could "
            "alarm. Enter one for each component that could be monitored.",
            ("fault_tree", "components", 0, "detection"),
        )
    return names
