"""What else could be done: other budgets, two usual ways of choosing, and no rules."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...engines.portfolio.problem import NEVER
from ...model.care import Care
from ...model.numbers import significant
from ...model.plan import PlanRule, PlanSetup
from ...model.progress import Progress
from ..register import criticality_ranks
from .choosing import Assignment, Chooser
from .costing import CostedChoices
from .prices import SETUP

_SHARES = 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.55, 0.75  # of the spend with no limit
_MOST_RULES_PRICED = 4


class BudgetPoint(NamedTuple):
    """The best plan's NPV under one budget."""

    budget: float
    npv: float


def frontier(
    costed: CostedChoices, rules: tuple[PlanRule, ...], progress: Progress
) -> tuple[BudgetPoint, ...]:
    """With everything started in the first year. At its last point, more money stops paying."""
    if rules not in costed.frontiers:
        chooser = Chooser(costed, rules, 1)
        unlimited = chooser.best((), progress)
        assert unlimited is not None
        most = float(unlimited.spend(costed)[0])
        points = []
        for share in (0.0, *_SHARES) if most else ():
            progress.report(share)
            budget = significant(share * most, 3)
            if chosen := chooser.best((budget,), progress):
                points.append(BudgetPoint(budget, chosen.npv(costed)))
        costed.frontiers[rules] = (*points, BudgetPoint(most, unlimited.npv(costed)))
    known: tuple[BudgetPoint, ...] = costed.frontiers[rules]
    return known


def usual_ways(costed: CostedChoices, budgets: Sequence[float]) -> dict[str, Assignment]:
    """Both use the one sensor that saves most, and ignore the rules."""
    table, fresh = costed.table, costed.fresh
    is_open = (table.start == 0) & (table.added.sum(axis=1) == 1)
    is_open &= table.care < np.array([_with_todays_task(x.cares) for x in table.kinds])[table.kind]
    savings = (costed.estimates.worth + costed.charges) * table.sizes[table.kind] * is_open
    usable = np.flatnonzero(table.added[is_open].any(axis=0)).tolist()
    if not usable:
        return {}
    techniques = costed.project.techniques
    sensor = max(
        usable, key=lambda x: (not techniques[x].rounds_per_year, savings[table.added[:, x]].sum())
    )
    fitted, own = table.firsts.copy(), np.flatnonzero(is_open & table.added[:, sensor])
    fitted[table.kind[own]] = own
    rows, todays = fitted[costed.asset_kinds], table.firsts[costed.asset_kinds]
    setups = np.where(np.arange(len(techniques)) == sensor, 0, NEVER)
    ways = {f"{techniques[sensor].name} on everything": Assignment(rows, setups)}
    if budgets:
        a_failure = fresh.by_mode[todays].sum(axis=1) / np.maximum(fresh.failures[todays], 1e-30)
        order = np.argsort(-a_failure, kind="stable")
        if (ranks := criticality_ranks(costed.project.lrus)) is not None:
            order = np.lexsort((-a_failure, np.array(ranks)[costed.order]))
        spent = np.cumsum(costed.scale * costed.spend[rows[order]], axis=0)
        spent += costed.prices.spend[sensor, 0, SETUP]
        left_out = order[(spent > np.array(budgets[: table.years])).any(axis=1)]
        first = rows.copy()
        first[left_out] = todays[left_out]
        if (first != todays).any():
            ways[f"{techniques[sensor].name} on the most critical first"] = Assignment(
                first, setups
            )
    return ways


def _with_todays_task(cares: Sequence[Care]) -> int:
    """How many have it. They come first."""
    task = cares[0].approach, cares[0].setting
    return sum((each.approach, each.setting) == task for each in cares)


def rule_costs(
    costed: CostedChoices, setup: PlanSetup, chosen: Assignment, progress: Progress
) -> Iterator[tuple[PlanRule | None, float]]:
    """The NPV that is given up: for all rules together (None), and if they are few, for each."""

    def given_up(kept: Sequence[PlanRule]) -> float:
        freer = Chooser(costed, kept, costed.table.years).best(setup.budgets, progress)
        return freer.worth - chosen.worth if freer else 0.0

    rules = setup.rules
    if len(rules) <= _MOST_RULES_PRICED:
        for place, rule in enumerate(rules):
            yield rule, given_up(rules[:place] + rules[place + 1 :])
    if len(rules) > 1:
        yield None, max(given_up(()), 0.0)
