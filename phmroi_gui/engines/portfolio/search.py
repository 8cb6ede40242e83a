"""The best selection from a portfolio of any size. Its limits are on work, never on the clock."""

import heapq
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...model.distributions import Floats
from .prices import net_worth, priced
from .problem import NEVER, Indices, Portfolio, Selection
from .programme import solved

WHOLE = 250  # choices; a larger portfolio is narrowed first
_CLOSEST = 60, 240, 960  # how many choices are left open to the programme, tried in turn
_TOLERANCE = 1e-4  # of the worth, for a portfolio that is narrowed
_GOOD_ENOUGH = 1e-3  # no more choices are opened for less than this
_MOST_LEAVES = 8
_BRANCHING_WORK = 2e7  # branches x choices x budget years squared
_BRANCHES = 260, 1000  # the fewest and the most that this allows


def best_selection(
    portfolio: Portfolio, budgets: Sequence[float], check: Callable[[], None] = lambda: None
) -> Selection | None:
    """None if nothing fits the budgets. With none there is no limit. `check` raises Cancelled."""
    limits = np.array(budgets, dtype=float)
    portfolio = replace(
        portfolio,
        spend=portfolio.spend[:, : len(limits)],
        setup_spend=portfolio.setup_spend[:, :, : len(limits)],
    )
    if len(portfolio.worth) <= WHOLE:
        return solved(portfolio, limits, 0.0)
    return _SetupSearch(portfolio, limits, check).best()


@dataclass(frozen=True, order=True)
class _SetUpYears:
    """The years of the first few set-ups. The others count as free, so its bound holds for all."""

    rank: float  # minus its bound, for a heap
    years: tuple[int, ...]
    prices: Floats = field(compare=False)


class _SetupSearch:
    """Branch and bound over the set-ups' years, with the most promising branch first."""

    def __init__(self, portfolio: Portfolio, budgets: Floats, check: Callable[[], None]) -> None:
        self.portfolio, self.budgets, self.check = portfolio, budgets, check
        priced_setups = np.flatnonzero(
            (portfolio.setup_costs.any(axis=1) | portfolio.setup_spend.any(axis=(1, 2)))
            & (portfolio.needs < NEVER).any(axis=0)
        )
        self.order = priced_setups[
            np.argsort(-portfolio.setup_costs[priced_setups, 0], kind="stable")
        ]
        work = len(portfolio.worth) * max(len(budgets), 1) ** 2
        self.branches_left = int(np.clip(_BRANCHING_WORK / work, *_BRANCHES))
        self.selection: Selection | None = None
        tops = portfolio.worth[portfolio.best_by(portfolio.worth)]
        self.scale = float((np.abs(tops) * portfolio.sizes).sum())

    def best(self) -> Selection | None:
        waiting = self._branches([()], np.zeros(len(self.budgets)))
        bound, leaves = -math.inf, 0
        while waiting and not self._is_done(-waiting[0].rank, leaves):
            branch: _SetUpYears | None = heapq.heappop(waiting)
            while branch and len(branch.years) < len(self.order):
                branch = self._split(branch, waiting)
            if branch:
                bound, leaves = max(bound, self._settle(branch)), leaves + 1
        if self.selection is None:
            return None
        bounds = bound, self.selection.worth, *(-each.rank for each in waiting)
        return replace(self.selection, bound=max(bounds))

    def _is_done(self, bound: float, leaves: int) -> bool:
        if self.selection is None:
            return False
        is_beaten = bound <= self.selection.worth + _TOLERANCE * abs(self.selection.worth)
        return is_beaten or self.branches_left <= 0 or leaves >= _MOST_LEAVES

    def _split(self, branch: _SetUpYears, waiting: list[_SetUpYears]) -> _SetUpYears | None:
        """Its children wait their turn. The best is followed at once where a selection is due."""
        years = (*range(self.portfolio.setup_costs.shape[1]), NEVER)
        children = self._branches([(*branch.years, year) for year in years], branch.prices)
        followed = None
        is_due = self.selection is None or self.branches_left <= 0
        if children and (is_due or not waiting or children[0] < waiting[0]):
            followed = children.pop(0)
        for child in children:
            heapq.heappush(waiting, child)
        return followed

    def _branches(
        self, years_of_each: Sequence[tuple[int, ...]], guess: Floats
    ) -> list[_SetUpYears]:
        """Those that could beat the best so far, with the most promising first."""
        branches = []
        for years in years_of_each:
            self.check()
            self.branches_left -= 1
            choices, left, cost = self._given(years)
            if len((rest := self.portfolio.only(choices)).sizes) < len(self.portfolio.sizes):
                continue
            floor = self.selection.worth + cost if self.selection else -math.inf
            if answer := priced(rest, left, guess, floor, 0.1 * _TOLERANCE * self.scale):
                branches.append(_SetUpYears(cost - answer.bound, years, answer.prices))
        return sorted(branches)

    def _given(self, years: tuple[int, ...]) -> tuple[Indices, Floats, float]:
        """The choices that these set-ups allow, the budgets that they leave, and their cost."""
        portfolio, setups = self.portfolio, self.order[: len(years)]
        bought = np.full(len(portfolio.setup_costs), NEVER)
        bought[setups] = years
        allowed = (portfolio.needs[:, setups] >= bought[setups]).all(axis=1)
        nothing = np.zeros(len(portfolio.worth), dtype=np.intp)
        left = self.budgets - portfolio.spend_of(nothing, bought)
        return np.flatnonzero(allowed), left, -portfolio.worth_of(nothing, bought)

    def _settle(self, leaf: _SetUpYears) -> float:
        """Choose under these set-ups, keep that if it is the best so far, and return a bound."""
        choices, left, cost = self._given(leaf.years)
        rest, bound = self.portfolio.only(choices), cost - leaf.rank
        for closest in (*_CLOSEST, len(choices)):
            self.check()
            chosen = _among_closest(rest, left, leaf.prices, bound, closest)
            if chosen:
                self._keep(choices, chosen.taken, leaf.years)
                if chosen.gap <= _GOOD_ENOUGH * abs(chosen.worth - cost) or closest >= _CLOSEST[-1]:
                    return chosen.bound - cost
            elif closest >= len(choices):
                break
        return -math.inf

    def _keep(self, choices: Indices, counts: Indices, years: tuple[int, ...]) -> None:
        taken = np.zeros(len(self.portfolio.worth), dtype=np.intp)
        taken[choices] = counts
        bought = self.portfolio.needed_by(taken)
        bought[self.order] = np.where(bought[self.order] < NEVER, years, NEVER)
        worth = self.portfolio.worth_of(taken, bought)
        if self.selection is None or worth > self.selection.worth:
            self.selection = Selection(taken, bought, worth, math.inf)


def _among_closest(
    portfolio: Portfolio, budgets: Floats, prices: Floats, bound: float, closest: int
) -> Selection | None:
    """Each group keeps its best choice at these prices, unless the programme takes a close one.

    A choice that falls short of its group's best by some amount can only be in a selection that
    falls short of the bound by as much.
    """
    values = net_worth(portfolio, prices)
    tops = portfolio.best_by(values)
    shortfalls = values[tops][portfolio.groups] - values
    shortfalls[tops] = -1.0
    others = np.argsort(shortfalls, kind="stable")[len(tops) :]
    taken = np.zeros(len(values), dtype=np.intp)
    taken[tops] = portfolio.sizes
    opened = np.union1d(others[:closest], tops[portfolio.groups[others[:closest]]])
    opened = opened if opened.size else tops
    taken[opened] = 0
    bare = Portfolio.without_setups(
        portfolio.sizes, portfolio.groups, portfolio.worth, portfolio.spend
    )
    no_setups = np.zeros(0, dtype=np.intp)
    left, settled = budgets - bare.spend_of(taken, no_setups), bare.worth_of(taken, no_setups)
    if (core := solved(bare.only(opened), left, _TOLERANCE * abs(bound))) is None:
        return None
    taken[opened] = core.taken
    beyond = bound - shortfalls[others[closest:]].min(initial=math.inf)
    ceiling = min(bound, max(settled + core.bound, beyond))
    return Selection(taken, no_setups, settled + core.worth, ceiling)
