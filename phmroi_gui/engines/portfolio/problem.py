"""What there is to choose from, and what was chosen."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...model.distributions import Floats

Indices = NDArray[np.intp]
NEVER = 99  # as the year in which a set-up is needed or bought
_ROUNDING = 1e-9


@dataclass(frozen=True, eq=False)
class Portfolio:
    """Choices, listed group after group. Each of a group's equal assets takes one of its choices.

    A set-up is bought once, in one year, and serves every choice that needs it from then on.
    Years count from 0.
    """

    sizes: Indices  # how many assets each group has
    groups: Indices  # of each choice, in order and with none left out
    worth: Floats  # of each choice, for one asset, before set-ups
    spend: Floats  # by choice and budget year
    needs: Indices  # by choice and set-up: the year by which it must be bought, or NEVER
    setup_costs: Floats  # present values, by set-up and the year in which it is bought
    setup_spend: Floats  # by set-up, the year in which it is bought, and budget year

    @classmethod
    def without_setups(
        cls, sizes: Indices, groups: Indices, worth: Floats, spend: Floats
    ) -> "Portfolio":
        needs, years = np.zeros((len(groups), 0), dtype=np.intp), spend.shape[1]
        return cls(sizes, groups, worth, spend, needs, np.zeros((0, 1)), np.zeros((0, 1, years)))

    @cached_property
    def firsts(self) -> Indices:
        """Each group's first choice."""
        return np.flatnonzero(np.diff(self.groups, prepend=-1))

    def only(self, choices: Indices) -> "Portfolio":
        """With these choices, in order, and the groups that have any of them."""
        groups = self.groups[choices]
        starts = np.diff(groups, prepend=-1) > 0
        return replace(
            self,
            sizes=self.sizes[groups[starts]],
            groups=np.cumsum(starts) - 1,
            worth=self.worth[choices],
            spend=self.spend[choices],
            needs=self.needs[choices],
        )

    def best_by(self, values: Floats) -> Indices:
        """Each group's choice of greatest value; of equals, the first."""
        tops = np.flatnonzero(values == np.maximum.reduceat(values, self.firsts)[self.groups])
        if len(tops) == len(self.sizes):
            return tops
        return tops[np.diff(self.groups[tops], prepend=-1) > 0]

    def needed_by(self, taken: Indices) -> Indices:
        """The year by which these choices need each set-up."""
        return np.asarray(self.needs[taken > 0].min(axis=0, initial=NEVER))

    def worth_of(self, taken: Indices, bought: Indices) -> float:
        setups = np.flatnonzero(bought < NEVER)
        return float((self.worth * taken).sum() - self.setup_costs[setups, bought[setups]].sum())

    def spend_of(self, taken: Indices, bought: Indices) -> Floats:
        setups = np.flatnonzero(bought < NEVER)
        on_setups = self.setup_spend[setups, bought[setups]].sum(axis=0)
        return np.asarray((self.spend * taken[:, None]).sum(axis=0) + on_setups)


@dataclass(frozen=True, eq=False)
class Selection:
    """The best that was met, and a bound that nothing within the budgets can beat."""

    taken: Indices  # how many assets take each choice
    bought: Indices  # the year of each set-up, or NEVER
    worth: float  # after set-ups
    bound: float

    @property
    def gap(self) -> float:
        """How much more the very best could be worth."""
        return max(self.bound - self.worth, 0.0)


def is_within(spend: Floats, budgets: Floats) -> bool:
    return bool((spend <= budgets + _ROUNDING * np.abs(budgets)).all())
