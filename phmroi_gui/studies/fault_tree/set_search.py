"""The search for the set of monitors that adds most to the best replacement ages."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import combinations
from typing import TYPE_CHECKING

from ...model.fault_tree.inputs import FaultTree
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.solution import MAX_SEED
from ...model.wording import money
from .care import best_tree_care, policy_of
from .findings import SearchStillGaining
from .outcomes import FRESH, budget_limit, candidates, lifetime_plan, run_policies
from .prices import MonitorPrices
from .screening import ByModules, TriedPolicy, WholeTree, screening_for

if TYPE_CHECKING:
    from ...engines.fault_tree.plan import TreePlan

Monitors = frozenset[str]
_EVERY_SET_UP_TO = 6  # monitors
_MOST_ROUNDS = 12
_MOST_HELD_BACK = 6  # changes of a proposal, each of which is also tried without
_CURVE_POINTS = 20
_MOST_STATES = 1000
_FINALISTS = 3  # of a search by modules, which are run on the whole tree
_MOST_EXCHANGED = 6  # monitors of the best set so far, those with the least return first
_QUICK_BLOCKS = 40  # of the engine's, for each candidate's share of a quick search
_FEWEST_LIVES = 200


def knapsack(gains: Mapping[str, float], costs: Mapping[str, float], room: float) -> Monitors:
    """The names with the greatest sum of gains whose costs fit in `room`."""
    useful = [name for name, gain in gains.items() if gain > 0]
    if sum(costs[name] for name in useful) <= room:
        return frozenset(useful)
    states = [(0.0, 0.0, 0)]  # cost, gain and members as bits; each dearer and better than the last
    for place, name in enumerate(useful):
        more = [(c + costs[name], g + gains[name], bits | 1 << place) for c, g, bits in states]
        ordered = sorted(states + [each for each in more if each[0] <= room])
        states = ordered[:1]
        for each in ordered:
            if each[1] > states[-1][1]:
                states.append(each)
        if len(states) > _MOST_STATES:
            states = states[:1] + states[len(states) % 2 + 1 :: 2]
    return frozenset(name for place, name in enumerate(useful) if states[-1][2] >> place & 1)


def _merit(tried: TriedPolicy) -> tuple[float, int]:
    return tried.net, -len(tried.policy.monitors)


class SetSearch:
    """Making one runs it. Every set is tried on the same lives, and only once.

    Components without a monitor have their best ages, and a net benefit is against those alone.
    """

    def __init__(self, plan: "TreePlan", samples: range, progress: Progress) -> None:
        self.plan, self.progress, names = plan, progress.part(0.1, 0.8), candidates(plan.tree)
        self.care = best_tree_care(plan, progress.part(0, 0.1))
        prices = MonitorPrices(plan.tree)
        self.room, self.costs = budget_limit(plan.tree) - prices.shared, prices.monitors
        self.tried: dict[Monitors, TriedPolicy] = {}
        self.exhaustive, self.limits = False, tuple[Finding, ...]()
        self._screening = screening_for(plan, samples, 2 * len(names), progress)
        self.is_by_modules = isinstance(self._screening, ByModules)
        self._run(names)
        fitting = (each for key, each in self.tried.items() if key and each.is_affordable)
        finalists = sorted(fitting, key=_merit, reverse=True)[:_FINALISTS]
        if self.is_by_modules and finalists:
            policies = [each.policy for each in (self.tried[Monitors()], *finalists)]
            finalists = WholeTree(plan, samples).tried(policies, progress.part(0.8, 1))[1:]
        self.best_purchase = max(finalists, key=_merit, default=None)
        """Within the budget, whether or not it pays. Its figures are the whole tree's."""

    @property
    def _leader(self) -> Monitors:
        allowed = (key for key, each in self.tried.items() if each.is_affordable)
        return max(allowed, key=lambda key: _merit(self.tried[key]))

    def _attempt(self, sets: Iterable[Iterable[str]], start: float, end: float) -> None:
        new = [key for key in dict.fromkeys(map(frozenset, sets)) if key and key not in self.tried]
        if new or not self.tried:
            ordered = [sorted(key, key=self.plan.index.__getitem__) for key in new]
            policies = [policy_of(each, self.care.intervals) for each in ((), *ordered)]
            for each in self._screening.tried(policies, self.progress.part(start, end)):
                self.tried.setdefault(frozenset(each.policy.monitors), each)

    def gain(self, name: str, beside: Monitors) -> float:
        """What this monitor adds to the others in a set, less its own cost."""
        with_it, without = self.tried[beside | {name}], self.tried[beside - {name}]
        return with_it.avoided.mean - without.avoided.mean - self.costs[name]

    def _run(self, names: list[str]) -> None:
        self._attempt([[name] for name in names], 0, 0.4)
        self._attempt((each.monitors for each in self.plan.tree.strategies), 0.4, 0.4)
        affordable = [name for name in names if self.costs[name] <= self.room]
        self._attempt(self._curve(names), 0.4, 0.5)
        if len(affordable) <= _EVERY_SET_UP_TO:
            sizes = range(2, len(affordable) + 1)
            self._attempt((each for n in sizes for each in combinations(affordable, n)), 0.5, 1)
            self.exhaustive = True
            return
        most = {name: self.tried[frozenset([name])].avoided.interval[1] for name in affordable}
        self._climb([name for name in affordable if most[name] > self.costs[name] / 2])

    def _climb(self, promising: list[str]) -> None:
        current: Monitors = frozenset()
        start = 0.5
        for _ in range(_MOST_ROUNDS):
            end = (start + 1) / 2 if current else start
            promising += sorted(current.difference(promising))
            self._attempt((current ^ {name} for name in promising), start, end)
            self._attempt(self._proposals(promising, current), end, end)
            if self._leader == current:
                self._attempt(self._exchanges(promising, current), end, end)
            if self._leader == current:
                return
            current, start = self._leader, end
        self.limits = (SearchStillGaining(_MOST_ROUNDS),)

    def _curve(self, names: list[str]) -> list[list[str]]:
        """Ever larger sets, taking the best return first, for the plot and as starting points."""
        gains = {name: self.gain(name, frozenset()) for name in names}
        order = sorted(names, key=lambda name: -gains[name] / max(self.costs[name], 1e-300))
        paying = sum(gain > 0 for gain in gains.values())
        reach = min(len(order), paying + max(paying // 2, 2))
        steps = range(1, _CURVE_POINTS + 1)  # closest at the start, where each monitor adds most
        sizes = {max(min(n, reach), math.ceil(reach * (n / _CURVE_POINTS) ** 2)) for n in steps}
        return [order[:size] for size in sorted(sizes)]

    def _proposals(self, names: list[str], current: Monitors) -> list[Monitors]:
        """The best set if the gains beside `current` added up, and smaller steps towards it."""
        gains = {name: self.gain(name, current) for name in names}
        proposals = [knapsack(gains, self.costs, self.room)]
        changed = sorted(proposals[0] ^ current, key=lambda name: (-abs(gains[name]), name))
        for name in changed[:_MOST_HELD_BACK]:
            self.progress.check()
            kept = math.fsum(map(abs, gains.values())) if name in current else 0.0
            proposals.append(knapsack(gains | {name: kept}, self.costs, self.room))
        return proposals

    def _exchanges(self, names: list[str], current: Monitors) -> list[Monitors]:
        """Each weak monitor given up for the best that its money buys.

        Beside it those may have seemed worth little, so their gains alone are tried too.
        """
        outside = [name for name in names if name not in current]
        views = [{x: self.gain(x, beside) for x in outside} for beside in (current, Monitors())]
        spare = self.room - sum(self.costs[name] for name in current)
        returns = {x: self.gain(x, current) / max(self.costs[x], 1e-300) for x in sorted(current)}
        return [
            current - {name} | knapsack(gains, self.costs, spare + self.costs[name])
            for name in sorted(returns, key=returns.__getitem__)[:_MOST_EXCHANGED]
            for gains in views
        ]


@dataclass(frozen=True)
class QuickSearch(Finding):
    """What a brief's own search for a set of monitors came to."""

    monitors: tuple[str, ...]  # none unless they are better than the strategies
    lives: int
    budget: float | None
    limits: tuple[Finding, ...]

    def in_words(self) -> str:
        within = "" if self.budget is None else f" within the budget of {money(self.budget)}"
        said = f"Sets of monitors{within} were searched, on {self.lives:,} simulated lives each."
        return said if self.monitors else f"{said} None was surely better than the options here."


def better_set(tree: FaultTree, progress: Progress) -> QuickSearch:
    """A set within the budget that surely beats every strategy that is.

    If no strategy is within it, the best set is given even if it does not pay. The search is a
    quick one, on other random numbers than the tree's own.
    """
    names = candidates(tree)
    plan = lifetime_plan(replace(tree, seed=(tree.seed + 1) % (MAX_SEED + 1)), progress)
    lives = min(max(_QUICK_BLOCKS * plan.block_size // len(names), _FEWEST_LIVES), tree.samples)
    search = SetSearch(plan, range(lives), progress)
    nothing = QuickSearch((), lives, tree.budget, search.limits)
    if (best := search.best_purchase) is None:
        return nothing
    entered = [search.tried[frozenset(each.monitors)] for each in tree.strategies]
    if own := [each for each in entered if each.is_affordable]:
        held = max(own, key=lambda each: each.net)
        policies = [held.policy, best.policy]
        _, moved = run_policies(plan, policies, range(FRESH, FRESH + lives), progress.part(1, 1))
        if best.net <= 0 or moved.avoidance.interval[0] <= best.investment - held.investment:
            return nothing
    return replace(nothing, monitors=tuple(best.policy.monitors))
