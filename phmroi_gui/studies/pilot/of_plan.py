"""The prospects of a plan. Its budget is solved again in a few draws, on the same costing."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ...engines.portfolio.problem import NEVER, Indices
from ...model.distributions import Floats
from ...model.progress import Progress
from ...model.project import Project
from ...model.wording import counted, joined
from ..appraisal.learning import worth_of_knowing
from ..coverage_doubt import coverage_label
from ..plan import Plan
from ..plan.choosing import Assignment, Chooser
from ..plan.costing import DRAWS
from ..plan.prices import SETUP
from ..plan.rules import RuleBook
from ..plan.verdict import PLAN
from ..proposal import Proposal
from .prospects import Prospects, Sequels, TechniqueOnTrial, noun_for
from .sites import PilotSite, sites_of

RATES = "Failure rates, from their counts"
MOST_SITES = 100  # LRUs whose faults are counted for a pilot
_QUANTILES = 0.02, 0.12, 0.35, 0.65, 0.88, 0.98  # of a coverage, at which the budget is solved
_WHOLE_DRAWS = 8  # of all the doubts together, likewise


def prospects_of_plan(project: Project, plan: Plan, progress: Progress) -> Prospects:
    costed, appraisal = plan.costed, plan.appraisal
    names = [x.name for x in project.techniques]
    doubted = [x for x in costed.doubted_techniques if costed.table.added[:, names.index(x)].any()]
    if not doubted and costed.rates is None:
        return Prospects(project, appraisal, appraisal.ranking.chosen, 0.0, {}, ())
    solves = len(doubted) * len(_QUANTILES) + 2 * _WHOLE_DRAWS
    plans = _OtherPlans(project, plan, progress.part(0, 0.7), solves)
    by_coverage = {name: plans.by_coverage(name) for name in doubted}
    techniques = tuple(
        _on_trial(plans, name, others, progress.part(0.7, 0.7))
        for name, others in by_coverage.items()
    )
    parts = {coverage_label(each.name): each.worth_of_knowing for each in techniques}
    if costed.rates is not None:
        parts[RATES] = plans.worth_of_knowing([], ())
    whole = max(parts.values())
    if len(parts) > 1:
        known = [each for others in by_coverage.values() for each in others]
        whole = max(whole, plans.worth_of_knowing(known, doubted))
    return Prospects(project, appraisal, appraisal.ranking.chosen, whole, parts, techniques)


class _OtherPlans:
    """The plans that other coverages and rates would call for, within the same budget and rules."""

    def __init__(self, project: Project, plan: Plan, progress: Progress, solves: int) -> None:
        self.project, self.plan, self.costed = project, plan, plan.costed
        self._progress, self._done, self._solves = progress, 0, solves

    def by_coverage(self, name: str) -> list[Assignment]:
        """From the lowest coverage to the highest."""
        assert self.costed.coverages
        in_order = self.costed.coverages.doubts[name].true.argsort()
        return [self._best_in(in_order[int(x * DRAWS)], [name], False) for x in _QUANTILES]

    def worth_of_knowing(self, known: Sequence[Assignment], names: Collection[str]) -> float:
        """The rates and these coverages. A few draws show how much the `known` plans miss."""
        savings = np.array([self.savings(x, names, True) for x in (self.plan.chosen, *known)])
        missed = [
            self.savings(self._best_in(draw, names, True), names, True)[draw]
            - savings[:, draw].max()
            for draw in range(_WHOLE_DRAWS)
        ]
        return worth_of_knowing(savings) + max(float(np.mean(missed)), 0.0)

    def savings(self, assignment: Assignment, names: Collection[str], with_rates: bool) -> Floats:
        """By draw, on the fresh samples."""
        costed = self.costed
        more = costed.drawn_savings(assignment.rows, names, with_rates).sum(axis=0)
        return np.asarray(assignment.npv(costed) + costed.scale * more)

    def _best_in(self, draw: int, names: Collection[str], with_rates: bool) -> Assignment:
        self._progress.report(self._done / self._solves, "Planning for other coverages and rates")
        self._done += 1
        costed, table = self.costed, self.costed.table
        saved = costed.estimates.worth + costed.charges
        if costed.coverages and names:
            changes = costed.coverages.changes(np.arange(len(saved)), names, np.array([draw]))
            saved = saved + (saved - saved[costed.coverages.base]) * changes[:, 0]
        if with_rates and costed.rates is not None:
            of_kinds = np.bincount(costed.asset_kinds, costed.rates[:, draw]) / table.sizes
            saved = saved * (1 + of_kinds[table.kind])
        drawn = replace(costed, estimates=replace(costed.estimates, worth=saved - costed.charges))
        setup = self.project.plan
        best = Chooser(drawn, setup.rules, table.years).best(setup.budgets, self._progress)
        return best or self.plan.chosen


def _on_trial(
    plans: _OtherPlans, name: str, others: Sequence[Assignment], progress: Progress
) -> TechniqueOnTrial:
    """The pilot and what goes ahead meanwhile are both part of one plan, so they fit the budget."""
    costed, chosen = plans.costed, plans.plan.chosen
    table, number = costed.table, [each.name for each in costed.project.techniques].index(name)
    has_it = table.added[:, number]
    hoped_for = next((x for x in (chosen, *others[-3:]) if has_it[x.rows].any()), chosen)
    book = RuleBook(costed.project, plans.project.plan.rules)
    demands = (book.demands_on(costed.project.lrus[place]) for place in costed.order.tolist())
    is_required = np.array([bool(each.required or each.needs_one) for each in demands])
    stays = is_required | ((chosen.rows == hoped_for.rows) & ~has_it[chosen.rows])
    rows = np.where(stays, chosen.rows, table.firsts[costed.asset_kinds])
    needed = np.where(table.added[rows], table.start[rows, None], NEVER).min(axis=0)
    meanwhile = Assignment(rows, needed)
    sequels = _sequels(plans, name, number, [meanwhile, chosen, *others])
    assets = np.flatnonzero(has_it[hoped_for.rows] & (table.start[hoped_for.rows] == 0) & ~stays)
    best_first = assets[np.argsort(-costed.estimates.worth[hoped_for.rows[assets]], kind="stable")]
    places = costed.order[best_first].tolist()
    sites: tuple[PilotSite, ...] = ()
    if worth_of_knowing(sequels.savings):
        sites = _sites(plans.plan, name, best_first[:MOST_SITES], progress)
    assert costed.coverages
    setup = costed.prices.once[number, SETUP], costed.prices.yearly[number, SETUP]
    units = round(costed.scale * sum(costed.project.lrus[place].quantity for place in places))
    return TechniqueOnTrial(
        name,
        costed.coverages.doubts[name],
        sequels,
        sites,
        units,
        noun_for(costed.project, costed.scale, units, len(places)),
        *(setup if needed[number] > 0 else (0.0, 0.0)),
    )


def _sites(plan: Plan, name: str, assets: Indices, progress: Progress) -> tuple[PilotSite, ...]:
    costed, today = plan.costed, Proposal.of_plan(plan).today
    lrus, npvs = list(today.lrus), {}
    for place, number in zip(
        costed.order[assets].tolist(), costed.asset_kinds[assets], strict=True
    ):
        lrus[place] = replace(lrus[place], techniques=(*lrus[place].techniques, name))
        sets = [set(care.techniques) for care in costed.table.kinds[number].cares]
        row = costed.table.firsts[number] + sets.index(set(lrus[place].techniques))
        more = costed.drawn_savings(np.array([row]), [name], with_rates=False).mean()
        npvs[place] = costed.scale * float(costed.fresh_worth[row] + more)
    assert costed.coverages
    proposal = Proposal(name, today, replace(today, lrus=tuple(lrus)))
    return sites_of(proposal, costed.coverages.doubts[name], npvs, progress)


def _sequels(plans: _OtherPlans, name: str, number: int, courses: Sequence[Assignment]) -> Sequels:
    costed, table, first = plans.costed, plans.costed.table, courses[0]
    running = np.zeros((len(courses), table.years, DRAWS))
    outlays = np.zeros((len(courses), table.years))
    fitted = np.zeros((len(courses), len(costed.order)), dtype=bool)
    prices = costed.project.economics.at_start * table.shrinking  # of 1, paid in each year

    def each_saves(rows: Indices) -> Floats:
        more = costed.drawn_savings(rows, [name], with_rates=False)
        return np.asarray(costed.scale * (costed.fresh_worth[rows, None] + more))

    def setups(course: Assignment) -> Floats:
        years = np.arange(table.years) == course.setups[:, None]
        return np.asarray((costed.prices.present[:, :, SETUP] * years).sum(axis=0))

    saved_meanwhile = each_saves(first.rows)
    for place, course in enumerate(courses):
        rows, starts = course.rows, table.start[course.rows]
        is_new = table.added[rows] & ~table.added[first.rows]
        installs = np.einsum(
            "at,tp,ap->a", is_new, costed.prices.once, table.units[table.kind[rows]]
        )
        np.add.at(outlays[place], starts, costed.scale * installs)
        is_set_up = (course.setups < NEVER) & (first.setups == NEVER)
        np.add.at(outlays[place], course.setups[is_set_up], costed.prices.once[is_set_up, SETUP])
        outlays[place] *= prices
        np.add.at(running[place], starts, each_saves(rows) - saved_meanwhile)
        running[place] += (outlays[place] - setups(course) + setups(first))[:, None]
        fitted[place, costed.order] = is_new[:, number]
    savings = np.array([plans.savings(each, [name], False) for each in courses])
    names = [_name(plans, each) for each in courses]
    return Sequels(names, savings, running, outlays, fitted, f"{PLAN}, revised for the result")


def _name(plans: _OtherPlans, course: Assignment) -> str:
    if np.array_equal(course.rows, plans.plan.chosen.rows):
        return PLAN
    added = plans.costed.table.added[course.rows].sum(axis=0).tolist()
    names = (each.name for each in plans.costed.project.techniques)
    counts = zip(names, added, strict=True)
    bought = [f"{name} on {counted(count, 'asset')}" for name, count in counts if count]
    return joined(bought) if bought else "Buy nothing"
