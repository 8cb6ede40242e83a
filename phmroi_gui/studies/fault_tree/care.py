"""The best replacement age of components that have no monitor: the tree's side of `best_care`."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ...engines.best_care import BestCare, PartInCare, ServicePeriod, Upkeep, best_care
from ...engines.discounting import Discounting
from ...model.care import Cares
from ...model.distributions import Exponential, Floats, Uncertain
from ...model.fault_tree.inputs import Component, FaultTree
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.wording import listed
from .outcomes import FRESH, run_policies
from .screening import TriedPolicy, screening_for

if TYPE_CHECKING:
    from ...engines.fault_tree.plan import Policy, TreePlan

_BLAME = (0.1, 1.0, 0.01)
"""The shares of a system failure's cost that are tried for a unit that has a back-up."""
_SEARCH_LIVES = 2 * FRESH  # the first of the sample numbers that only this search uses
_BLOCKS = 40  # of the engine's, in the whole search: about a second
_RUNS_A_PART = 20
_LIVES = 200, 4000  # the fewest and the most in one run


@dataclass(frozen=True)
class NoPreventiveCost(Finding):
    """Replacing these components early would seem to be free."""

    components: tuple[str, ...]

    def in_words(self) -> str:
        return (
            f"No replacement age was tried for {listed(self.components)}, for want of a "
            "Preventive Cost."
        )


def policy_of(monitors: Collection[str], ages: Mapping[str, float]) -> "Policy":
    """A component that has a monitor is not replaced for its age."""
    from ...engines.fault_tree.plan import Policy

    monitored = set(monitors)
    return Policy(tuple(monitors), {x: age for x, age in ages.items() if x not in monitored})


def best_tree_care(
    plan: "TreePlan",
    progress: Progress,
    only: Collection[str] | None = None,
    monitors: Collection[str] = (),
) -> BestCare:
    """For every component that may wear out, or `only` these. Ages are whole numbers of missions.

    Those with `monitors` keep them, and the rest are run to failure.
    """
    tree, critical = plan.tree, set(plan.structure.critical())
    lives = {
        each.name: [variant.tree.components[place].life for variant in plan.variants or [plan]]
        for place, each in enumerate(tree.components)
        if each.name not in monitors
    }
    wearing = [each for each in tree.components if any(map(_may_wear, lives.get(each.name, ())))]
    if only is not None:
        wearing = [each for each in wearing if each.name in only]
    unpriced = tuple(x.name for x in wearing if not (x.preventive_cost or x.detection))
    priced = (each for each in wearing if each.name not in unpriced)
    parts = [_in_care(tree, x, x.name in critical).over(lives[x.name]) for x in priced]
    decay = Discounting(tree.economics, tree.hours_per_year).decay()
    period = ServicePeriod(tree.missions * tree.mission_length, decay, mission=tree.mission_length)
    costing = _TreeCosting(plan, _search_lives(plan, _RUNS_A_PART * len(parts)), tuple(monitors))
    care = best_care(parts, period, costing, progress)
    return replace(care, left_out=(NoPreventiveCost(unpriced),)) if unpriced else care


def best_mix(
    plan: "TreePlan", sets: Sequence[Collection[str]], ages: Mapping[str, float], progress: Progress
) -> "Policy | None":
    """The best of these sets with ages for the rest, less each monitor that an age does without.

    A set within the budget goes before any that is over it. None if the best is over it.
    """
    runs = len(sets) + len(sets[0])
    samples = _search_lives(plan, runs)
    screening = screening_for(plan, samples, runs, progress)

    def tried(monitors: Iterable[Collection[str]], start: float, end: float) -> list[TriedPolicy]:
        policies = [policy_of(each, ages) for each in ((), *monitors)]
        return screening.tried(policies, progress.part(start, end))[1:]

    leader = max(tried(sets, 0, 0.2), key=lambda each: (each.is_affordable, each.net))

    def less(names: Collection[str]) -> list[str]:
        return [each for each in leader.policy.monitors if each not in names]

    doubtful = [name for name in leader.policy.monitors if name in ages]
    without = tried((less([name]) for name in doubtful), 0.2, 0.5)
    needless = [name for name, x in zip(doubtful, without, strict=True) if x.net > leader.net]
    if len(needless) > 1:
        without += tried([less(needless)], 0.5, 0.6)
    best = max([leader, *without], key=lambda each: (each.is_affordable, each.net))
    if not best.is_affordable:
        return None
    return with_ages_to_suit(plan, best.policy, progress.part(0.6, 1))


def with_ages_to_suit(plan: "TreePlan", policy: "Policy", progress: Progress) -> "Policy":
    """A monitor on a unit makes early replacement of its back-up worth less."""
    critical = set(plan.structure.critical())
    if critical.issuperset(policy.monitors) or critical.issuperset(policy.replace_at):
        return policy
    care = best_tree_care(plan, progress.part(0, 0.8), policy.replace_at, policy.monitors)
    policies = [policy, *(policy_of(policy.monitors, ages) for ages in (care.intervals, {}))]
    runs = run_policies(plan, policies, _search_lives(plan, 10), progress.part(0.8, 1))
    return min(runs, key=lambda each: each.total).policy


def _search_lives(plan: "TreePlan", runs: int) -> range:
    """Those of each run, where a search makes about so many."""
    lives = min(max(_BLOCKS * plan.block_size // max(runs, 1), _LIVES[0]), _LIVES[1])
    return range(_SEARCH_LIVES, _SEARCH_LIVES + lives)


def _may_wear(life: Uncertain) -> bool:
    return life != math.inf and not isinstance(life, Exponential)


@dataclass(frozen=True)
class _TreeCosting:
    """The tree's engine, on lives of the search's own."""

    plan: "TreePlan"
    samples: range
    monitors: tuple[str, ...]

    def costs(self, cares: Cares, progress: Progress) -> Floats:
        from ...engines.fault_tree.simulate import simulate

        policy = policy_of(self.monitors, BestCare(cares).intervals)
        plans = self.plan.variants or [self.plan]
        share = math.ceil(len(self.samples) / len(plans))
        costs = []
        for place, plan in enumerate(plans):
            samples = self.samples[place * share :][:share]
            part = progress.part(place / len(plans), (place + 1) / len(plans))
            costs += [x.costs for x in simulate(plan, [policy], samples, part, counted=False)]
        return np.concatenate(costs)

    def effort(self, cares: Cares) -> float:
        return len(self.samples) / (_BLOCKS * self.plan.block_size)


def _in_care(tree: FaultTree, component: Component, is_critical: bool) -> PartInCare:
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
