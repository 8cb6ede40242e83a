"""The set of monitors with the greatest net benefit that a budget allows."""

import math
from collections.abc import Iterable, Mapping
from itertools import combinations
from typing import TYPE_CHECKING

from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Column, Figure, Marker, Plot, Result, Series, Table
from ...model.units import MONEY
from ...model.wording import counted, money
from .lifetime import benefit_figures
from .outcomes import FEW_FAILURES, FRESH, Outcome, budget_limit, candidates, compare, lifetime_plan
from .prices import Prices, tree_of
from .remarks import RUN_ON, lifetime_notes, lifetime_warnings, run_data
from .rival import Rival, rival_of
from .verdict import benefit_text, loses, pays

if TYPE_CHECKING:
    from ...engines.fault_tree.plan import Plan

Monitors = frozenset[str]
_EVERY_SET_UP_TO = 6  # monitors
_MOST_ROUNDS = 6
_CURVE_POINTS = 20
_MOST_STATES = 1000
_MOST_NAMED = 8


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
    """Every set is tried on the same lives, and only once."""

    def __init__(self, plan: "Plan", progress: Progress) -> None:
        self.plan, self.progress = plan, progress
        prices = Prices(plan.tree)
        self.room, self.costs = budget_limit(plan.tree) - prices.shared, prices.monitors
        self.tried: dict[Monitors, Outcome] = {}
        self.exhaustive = False

    @property
    def best(self) -> Monitors:
        allowed = (key for key, each in self.tried.items() if each.is_affordable)
        return max(allowed, key=lambda key: (self.tried[key].net.mean, -len(key)))

    def attempt(self, sets: Iterable[Iterable[str]], start: float, end: float) -> None:
        new = [key for key in dict.fromkeys(map(frozenset, sets)) if key and key not in self.tried]
        if new or not self.tried:
            ordered = [sorted(key, key=self.plan.index.__getitem__) for key in new]
            for each in compare(self.plan, ordered, self.progress.part(start, end)):
                self.tried.setdefault(frozenset(each.monitors), each)

    def gain(self, name: str, beside: Monitors) -> float:
        """What this monitor adds to the others in a set, less its own cost."""
        with_it, without = self.tried[beside | {name}], self.tried[beside - {name}]
        return with_it.avoidance.mean - without.avoidance.mean - self.costs[name]

    def run(self, names: list[str]) -> None:
        self.attempt([[name] for name in names], 0, 0.4)
        affordable = [name for name in names if self.costs[name] <= self.room]
        self.attempt(self._curve(names), 0.4, 0.5)
        if len(affordable) <= _EVERY_SET_UP_TO:
            sizes = range(2, len(affordable) + 1)
            self.attempt((each for n in sizes for each in combinations(affordable, n)), 0.5, 0.97)
            self.exhaustive = True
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
            self.attempt((current ^ {name} for name in promising), start, end)
            self.attempt(self._proposals(promising, current), end, end)
            if self.best == current:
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
        for name in changed[:_MOST_ROUNDS]:
            self.progress.check()
            kept = math.fsum(map(abs, gains.values())) if name in current else 0.0
            found.append(knapsack(gains | {name: kept}, self.costs, self.room))
        return found


def _verdict(search: _Search, confirmed: Outcome, rival: Rival | None) -> tuple[str, bool]:
    """The sentence, and whether it is conclusive."""
    budget = search.plan.tree.budget
    within = "" if budget is None else f" within {money(budget)}"
    if not (names := confirmed.monitors):
        if all(loses(each) for each in search.tried.values() if each.is_affordable):
            return f"No set of monitors{within} was found to pay.", True
        return (
            f"No set of monitors{within} was found to pay, but some are too close to "
            f"call. {RUN_ON}",
            False,
        )
    named = ", ".join(f"“{name}”" for name in names[:_MOST_NAMED])
    if len(names) > _MOST_NAMED:
        named += f" and the {len(names) - _MOST_NAMED:,} more in the table"
    text = (
        f"The best set found{within} has {counted(len(names), 'monitor')}, on {named}. On fresh "
        f"samples it {benefit_text(confirmed)}"
    )
    if loses(confirmed):
        return f"{text} So it does not pay: the search was misled by chance. {RUN_ON}", False
    if not pays(confirmed):
        return f"{text} That is too close to call. {RUN_ON}", False
    return text + (rival.sentence if rival else ""), True


def best_set(project: Project, progress: Progress, few: int = FEW_FAILURES) -> Result:
    """Search on the ordinary samples, and report the winner's figures from fresh ones."""
    tree = tree_of(project)
    names = candidates(tree)
    plan = lifetime_plan(tree, progress, few)
    search = _Search(plan, progress)
    search.run(names)
    search.attempt((each.monitors for each in tree.strategies), 0.97, 0.98)
    chosen = search.tried[search.best]
    baseline, confirmed = compare(
        plan, [chosen.monitors], progress.part(0.98, 0.99), first_sample=FRESH
    )
    rival = rival_of(confirmed, progress.part(0.99, 1), FRESH) if chosen.monitors else None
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
        chosen.net.mean,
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
    return Result(
        "Best set of monitors",
        verdict,
        (*benefit_figures(confirmed), selection),
        (_plot(search, confirmed),),
        (table, *rival.tables()) if rival else (),
        tuple(lifetime_warnings(project, baseline)),
        (
            f"{len(search.tried) - 1:,} sets were simulated. {method} Picking the best of many "
            "flatters it, so its figures come from lives that the search never saw.",
            *lifetime_notes(baseline),
        ),
        {
            **run_data(baseline),
            "conclusive": conclusive,
            **(rival.data() if rival else {}),
            "budget": tree.budget,
            "monitors": chosen.monitors,
            "sets_tried": len(search.tried) - 1,
        },
    )


def _plot(search: _Search, confirmed: Outcome) -> Plot:
    tree = search.plan.tree
    points = sorted((each.investment, each.net.mean) for each in search.tried.values())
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
        x, y = [each.investment for each in own], [each.net.mean for each in own]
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
