"""From costed choices, rules and budgets to one row for each asset."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...engines.portfolio import Portfolio, best_selection
from ...engines.portfolio.problem import NEVER, Indices
from ...engines.sockets.case import Flags
from ...model.distributions import Floats
from ...model.errors import InputError, quoted
from ...model.plan import PlanRule
from ...model.progress import Progress
from .costing import CostedChoices
from .kinds import MOST_TECHNIQUES
from .prices import SETUP
from .rules import FREE, Demands, RuleBook


@dataclass(frozen=True, eq=False)
class Assignment:
    """A row for each asset, in the costing's order. Money is the fleet's."""

    rows: Indices
    setups: Indices  # the year from 0 in which each technique is set up, or NEVER
    worth: float = 0.0  # on the samples that it was chosen by
    gap: float = 0.0  # how much more the very best could be worth on those

    def npv(self, costed: CostedChoices) -> float:
        """On the fresh samples."""
        bought = np.flatnonzero(self.setups < NEVER)
        setups = costed.prices.present[bought, self.setups[bought], SETUP].sum()
        return float(costed.scale * costed.fresh_worth[self.rows].sum() - setups)

    def spend(self, costed: CostedChoices) -> Floats:
        """In each budget year."""
        bought = np.flatnonzero(self.setups < NEVER)
        setups = costed.prices.spend[bought, self.setups[bought], SETUP].sum(axis=0)
        return np.asarray(costed.scale * costed.spend[self.rows].sum(axis=0) + setups)


class Chooser:
    """Equal assets under equal rules are a group, whose best rows go to the first by name."""

    def __init__(self, costed: CostedChoices, rules: Sequence[PlanRule], years: int) -> None:
        self.costed, self._years = costed, years
        book, lrus, table = RuleBook(costed.project, rules), costed.project.lrus, costed.table
        self.demands = [book.demands_on(lrus[place]) for place in costed.order.tolist()]
        groups: dict[tuple[int, Demands], list[int]] = {}
        for asset, key in enumerate(zip(costed.asset_kinds.tolist(), self.demands, strict=True)):
            groups.setdefault(key, []).append(asset)
        self._assets = np.concatenate(list(groups.values()))
        self.unmet: list[str] = []  # assets on which what is required would see nothing
        self.has_requirements = False
        rows, places = table.rows_of(np.array([kind for kind, _ in groups]))
        is_open = (table.start[rows] == 0) | (table.added[rows].any(axis=1))
        is_open &= table.start[rows] < years
        estimates = costed.estimates
        pays = (estimates.worth[rows] > estimates.error[rows]) | (table.care[rows] == 0)
        ends = np.searchsorted(places, np.arange(len(groups) + 1))
        for group, ((_, demands), assets) in enumerate(groups.items()):
            if demands != FREE:
                own = slice(ends[group], ends[group + 1])
                allowed = self._allowed(rows[own], demands, assets)
                is_open[own] &= allowed
                pays[own] |= not allowed[0]
        self._rows = rows[is_open & pays]
        sizes = np.array([len(each) for each in groups.values()])
        self._portfolio = self._portfolio_of(sizes, places[is_open & pays])

    def _allowed(self, rows: Indices, demands: Demands, assets: list[int]) -> Flags:
        costed = self.costed
        names = [lru.name for lru in map(costed.project.lrus.__getitem__, costed.order[assets])]
        techniques, added = [x.name for x in costed.project.techniques], costed.table.added[rows]
        required = np.isin(techniques, list(demands.required))
        possible = added.any(axis=0)
        allowed: Flags = added[:, required & possible].all(axis=1)
        allowed &= ~added[:, np.isin(techniques, list(demands.forbidden))].any(axis=1)
        if not allowed.any():
            raise InputError(
                f"The rules require more than {MOST_TECHNIQUES} techniques on {quoted(names[0])}. "
                "Remove a rule.",
                ("plan", "rules"),
            )
        with_one = allowed & added.any(axis=1)
        if (required & ~possible).any() or (demands.needs_one and not with_one.any()):
            self.unmet += names
        if demands.needs_one and with_one.any():
            allowed = with_one
        self.has_requirements |= not allowed[0]
        return allowed

    def _portfolio_of(self, sizes: Indices, groups: Indices) -> Portfolio:
        costed, rows, years = self.costed, self._rows, self._years
        table, prices = costed.table, costed.prices
        return Portfolio(
            sizes,
            groups,
            costed.scale * costed.estimates.worth[rows],
            costed.scale * costed.spend[rows, :years],
            np.where(table.added[rows], table.start[rows, None], NEVER),
            prices.present[:, :years, SETUP],
            prices.spend[:, :years, SETUP, :years],
        )

    def best(self, budgets: Sequence[float], progress: Progress) -> Assignment | None:
        """None if the budgets cannot pay for what is required."""
        portfolio = self._portfolio
        selection = best_selection(portfolio, budgets[: self._years], progress.check)
        if selection is None:
            return None
        best_first = np.lexsort((-portfolio.worth, portfolio.groups))
        rows = np.empty(len(self._assets), dtype=np.intp)
        rows[self._assets] = np.repeat(self._rows[best_first], selection.taken[best_first])
        is_free = ~self.costed.prices.present[:, 0, SETUP].astype(bool)
        setups = np.where(is_free, portfolio.needed_by(selection.taken), selection.bought)
        return Assignment(rows, setups, selection.worth, selection.gap)
