"""The set of monitors that adds most to the best replacement ages, within a budget."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import combinations
from typing import TYPE_CHECKING

from ...model.fault_tree.inputs import FaultTree
from ...model.findings import worded
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Column, Figure, Marker, Plot, Result, Series, Table
from ...model.solution import MAX_SEED
from ...model.units import MONEY
from ...model.wording import counted, money
from .care import best_tree_care, policy_of, with_ages_to_suit
from .lifetime import benefit_figures
from .outcomes import (
    FEW_FAILURES,
    FRESH,
    Outcome,
    budget_limit,
    candidates,
    lifetime_plan,
    run_policies,
)
from .prices import Prices, tree_of
from .remarks import RUN_ON, lifetime_notes, lifetime_warnings, run_data
from .rival import Rival, ages_in_words, ages_table, faced_with
from .verdict import benefit_text, loses, pays

if TYPE_CHECKING:
    from ...engines.fault_tree.plan import Plan

Monitors = frozenset[str]
_EVERY_SET_UP_TO = 6  # monitors
_MOST_ROUNDS = 12
_MOST_HELD_BACK = 6  # changes of a proposal, each of which is also tried without
_CURVE_POINTS = 20
_MOST_STATES = 1000
_MOST_NAMED = 8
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


class _Search:
    """Every set is tried on the same lives, and only once.

    Components without a monitor have their best ages, and a net benefit is against those alone.
    """

    def __init__(self, plan: "Plan", progress: Progress) -> None:
        self.plan, self.progress = plan, progress.part(0.05, 1)
        self.care = best_tree_care(plan, progress.part(0, 0.05))
        prices = Prices(plan.tree)
        self.room, self.costs = budget_limit(plan.tree) - prices.shared, prices.monitors
        self.tried: dict[Monitors, Outcome] = {}
        self.exhaustive = self.settled = False

    @property
    def best(self) -> Monitors:
        allowed = (key for key, each in self.tried.items() if each.is_affordable)
        return max(allowed, key=lambda key: (self.tried[key].net.mean, -len(key)))

    def attempt(self, sets: Iterable[Iterable[str]], start: float, end: float) -> None:
        new = [key for key in dict.fromkeys(map(frozenset, sets)) if key and key not in self.tried]
        if new or not self.tried:
            ordered = [sorted(key, key=self.plan.index.__getitem__) for key in new]
            policies = [policy_of(each, self.care.intervals) for each in ((), *ordered)]
            lives, part = range(self.plan.tree.samples), self.progress.part(start, end)
            for each in run_policies(self.plan, policies, lives, part):
                self.tried.setdefault(frozenset(each.monitors), each)

    def gain(self, name: str, beside: Monitors) -> float:
        """What this monitor adds to the others in a set, less its own cost."""
        with_it, without = self.tried[beside | {name}], self.tried[beside - {name}]
        return with_it.avoidance.mean - without.avoidance.mean - self.costs[name]

    def run(self, names: list[str]) -> None:
        self.attempt([[name] for name in names], 0, 0.4)
        self.attempt((each.monitors for each in self.plan.tree.strategies), 0.4, 0.4)
        affordable = [name for name in names if self.costs[name] <= self.room]
        self.attempt(self._curve(names), 0.4, 0.5)
        if len(affordable) <= _EVERY_SET_UP_TO:
            sizes = range(2, len(affordable) + 1)
            self.attempt((each for n in sizes for each in combinations(affordable, n)), 0.5, 0.97)
            self.exhaustive = self.settled = True
            return
        promising = [
            name
            for name in affordable
            if self.tried[frozenset([name])].avoidance_as_sampled.interval[1] > self.costs[name] / 2
        ]
        current: Monitors = frozenset()
        start = 0.5
        for _ in range(_MOST_ROUNDS):
            end = start + (0.97 - start) / 2 * bool(current)
            promising += sorted(current.difference(promising))
            self.attempt((current ^ {name} for name in promising), start, end)
            self.attempt(self._proposals(promising, current), end, end)
            if self.best == current:
                self.attempt(self._exchanges(promising, current), end, end)
            if self.best == current:
                self.settled = True
                break
            current, start = self.best, end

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
        found = [knapsack(gains, self.costs, self.room)]
        changed = sorted(found[0] ^ current, key=lambda name: (-abs(gains[name]), name))
        for name in changed[:_MOST_HELD_BACK]:
            self.progress.check()
            kept = math.fsum(map(abs, gains.values())) if name in current else 0.0
            found.append(knapsack(gains | {name: kept}, self.costs, self.room))
        return found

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


def better_set(tree: FaultTree, progress: Progress) -> tuple[tuple[str, ...], int]:
    """A set within the budget that surely beats every strategy that is, and the lives a trial.

    If no strategy is within it, the best set is given even if it does not pay. The search is a
    quick one, on other random numbers than the tree's own.
    """
    names = candidates(tree)
    plan = lifetime_plan(replace(tree, seed=(tree.seed + 1) % (MAX_SEED + 1)), progress)
    lives = min(max(_QUICK_BLOCKS * plan.block_size // len(names), _FEWEST_LIVES), tree.samples)
    plan.tree = replace(plan.tree, samples=lives)
    search = _Search(plan, progress)
    search.run(names)
    fitting = [each for each in search.tried.values() if each.monitors and each.is_affordable]
    if not fitting:
        return (), lives
    best = max(fitting, key=lambda each: each.net.mean)
    entered = [search.tried[frozenset(each.monitors)] for each in tree.strategies]
    if own := [each for each in entered if each.is_affordable]:
        held = max(own, key=lambda each: each.net.mean)
        policies = [held.policy, best.policy]
        _, moved = run_policies(plan, policies, range(FRESH, FRESH + lives), progress.part(1, 1))
        if best.net.mean <= 0 or moved.avoidance.interval[0] <= best.investment - held.investment:
            return (), lives
    return best.monitors, lives


def _none_pays(search: _Search, confirmed: Outcome, within: str) -> tuple[str, bool]:
    said = f"No set of monitors{within} was found to pay"
    if ages := confirmed.policy.replace_at:
        said += f" against replacing {ages_in_words(ages)}, which saves {money(confirmed.net.mean)}"
    if all(loses(x) for x in search.tried.values() if x.monitors and x.is_affordable):
        return f"{said}.", True
    return f"{said}, but some are too close to call. {RUN_ON}", False


def _verdict(search: _Search, confirmed: Outcome, rival: Rival) -> tuple[str, bool]:
    """The sentence, and whether it is conclusive."""
    budget = search.plan.tree.budget
    within = "" if budget is None else f" within {money(budget)}"
    if not (names := confirmed.monitors):
        return _none_pays(search, confirmed, within)
    named = ", ".join(f"“{name}”" for name in names[:_MOST_NAMED])
    if len(names) > _MOST_NAMED:
        named += f" and the {len(names) - _MOST_NAMED:,} more in the table"
    text = f"The best set found{within} has {counted(len(names), 'monitor')}, on {named}."
    if ages := confirmed.policy.replace_at:
        text += (
            f" With it, replace {ages_in_words(ages)}. On fresh samples that has a net benefit of "
            f"{money(confirmed.net.mean)} on {money(confirmed.investment)}."
        )
    else:
        text += f" On fresh samples it {benefit_text(confirmed)}"
    if loses(confirmed):
        return f"{text} So it does not pay: the search was misled by chance. {RUN_ON}", False
    if not pays(confirmed):
        return f"{text} That is too close to call. {RUN_ON}", False
    if ages and rival.ages and not rival.may_win:
        text += f" The monitors add {money(rival.saving.mean)} to what fixed ages save alone."
    else:
        text += rival.sentence
    said = [text, *worded(rival.telling_limits)]
    if not search.settled:
        said.append("The search was still gaining when it reached its last round.")
    return " ".join(said), not rival.may_win


def best_set(project: Project, progress: Progress, few: int = FEW_FAILURES) -> Result:
    """Search on the ordinary samples, and report the winner's figures from fresh ones."""
    tree = tree_of(project)
    names = candidates(tree)
    plan = lifetime_plan(tree, progress, few)
    search = _Search(plan, progress.part(0, 0.95))
    search.run(names)
    chosen, failing = search.tried[search.best], policy_of((), {})
    policy = with_ages_to_suit(plan, chosen.policy, progress.part(0.95, 0.97))
    fresh, rest = range(FRESH, FRESH + tree.samples), progress.part(0.97, 0.98)
    baseline, confirmed = run_policies(plan, [failing, policy], fresh, rest)
    rival = faced_with(search.care, confirmed, progress.part(0.98, 0.99), FRESH)
    from_ages = 0.0
    if search.care.intervals:
        (today,) = run_policies(plan, [failing], range(tree.samples), progress.part(0.99, 1))
        from_ages = today.mean_cost - search.tried[Monitors()].mean_cost
    progress.check()
    verdict, conclusive = _verdict(search, confirmed, rival)
    method = (
        "Every set that the budget allows was tried."
        if search.exhaustive
        else "The search starts from each monitor's own value, and changes the set until that no "
        "longer helps. It need not find the very best set."
    )
    selection = Figure(
        "search_net_benefit",
        "Net benefit on the search's own samples",
        from_ages + chosen.net.mean,
        MONEY,
        decimals=0,
    )
    table = Table(
        "Monitors of the best set",
        (
            Column("Component"),
            Column("Investment", MONEY, 0),
            Column("Net benefit alone", MONEY, 0),
        ),
        tuple(
            (name, search.costs[name], search.gain(name, frozenset()) if name in names else None)
            for name in chosen.monitors
        ),
    )
    tables = [table] if chosen.monitors else []
    if chosen.monitors and policy.replace_at:
        title = "Replacement at fixed ages, beside the monitors"
        tables.append(
            ages_table(title, policy.replace_at, "The net benefit includes their saving.")
        )
    if search.care.intervals:
        method += " Every set was tried with the best ages for the components that it leaves out."
    return Result(
        "Best set of monitors",
        verdict,
        (*benefit_figures(confirmed), selection),
        (_plot(search, confirmed, from_ages),),
        (*tables, *rival.tables()),
        tuple(lifetime_warnings(project, baseline)),
        (
            f"{len(search.tried) - 1:,} sets were simulated. {method} Picking the best of many "
            "flatters it, so its figures come from lives that the search never saw.",
            *lifetime_notes(baseline),
            *worded(rival.search_limits),
        ),
        {
            **run_data(baseline),
            "conclusive": conclusive,
            **(rival.data() if chosen.monitors or rival.ages else {}),
            "budget": tree.budget,
            "monitors": chosen.monitors,
            "replacement_ages": dict(policy.replace_at),
            "sets_tried": len(search.tried) - 1,
        },
    )


def _plot(search: _Search, confirmed: Outcome, from_ages: float) -> Plot:
    """`from_ages` is what the best ages save with no monitor."""
    tree = search.plan.tree
    points = sorted((each.investment, from_ages + each.net.mean) for each in search.tried.values())
    frontier = points[:1]
    for point in points:
        if point[1] > frontier[-1][1]:
            frontier.append(point)
    frontier.append((points[-1][0], frontier[-1][1]))
    series = [
        Series("Sets tried", [x for x, _ in points], [y for _, y in points], "points"),
        Series("Best found", [x for x, _ in frontier], [y for _, y in frontier], "step"),
    ]
    if own := [search.tried[frozenset(each.monitors)] for each in tree.strategies]:
        x, y = [each.investment for each in own], [from_ages + each.net.mean for each in own]
        labels = tuple(each.name for each in tree.strategies)
        series.append(Series("Your strategies", x, y, "points", labels=labels))
    low, high = confirmed.net.interval
    series.append(
        Series(
            "Winner, on fresh samples",
            [confirmed.investment],
            [confirmed.net.mean],
            "points",
            [low],
            [high],
        )
    )
    return Plot(
        "Net benefit against investment",
        f"Investment ({MONEY})",
        f"Net benefit ({MONEY})",
        tuple(series),
        () if tree.budget is None else (Marker("Budget", x=tree.budget * tree.economics.at_start),),
    )
