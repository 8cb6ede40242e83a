"""The Plan job and its result."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...model.errors import InputError
from ...model.findings import Finding
from ...model.plan import PlanRule
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure, Result
from ...model.units import MONEY
from ...model.wording import in_round_numbers, joined
from ..appraisal import risk, savings
from ..appraisal.appraisal import Appraisal
from ..appraisal.exhibits import cash_flow_plot
from ..appraisal.headline import basis_note, headline
from ..appraisal.returns import Returns
from ..catalog import SECTIONS
from . import cautions, exhibits
from .alternatives import BudgetPoint, frontier, rule_costs, usual_ways
from .assets import AssetPlan, asset_plans
from .choosing import Assignment, Chooser
from .costing import CostedChoices, cost_choices
from .verdict import PLAN, appraised

_COSTING_SHARE = 0.85
_GAP_TO_TELL = 0.005  # of the plan's worth; a smaller one is only in the notes


@dataclass(frozen=True, eq=False, kw_only=True)
class Plan(Result):
    """What to do with each asset. `costed` lets another budget be solved without costing again."""

    title: str = "Plan"
    costed: CostedChoices
    chosen: Assignment
    appraisal: Appraisal
    assets: tuple[AssetPlan, ...]
    spend: tuple[float, ...]  # in each budget year

    @property
    def bought(self) -> tuple[AssetPlan, ...]:
        """The assets to act on."""
        return tuple(each for each in self.assets if each.start_year)


def plan(project: Project, progress: Progress, costed: CostedChoices | None = None) -> Plan:
    """Choose the care of every LRU. An earlier costing is used if it fits."""
    SECTIONS["main"].require_present(project)
    if costed is None or not costed.fits(project):
        costed = cost_choices(project, progress.part(0, _COSTING_SHARE))
        progress = progress.part(_COSTING_SHARE, 1)
    progress, setup = progress.part(0, 1, "Choosing"), project.plan
    chooser = Chooser(costed, setup.rules, costed.table.years)
    if (chosen := chooser.best(setup.budgets, progress)) is None:
        raise _over_budget(setup.budgets)
    points = frontier(costed, setup.rules, progress)
    of_rules = dict(rule_costs(costed, setup, chosen, progress))
    assets = asset_plans(costed, chosen, chooser.demands)
    review = exhibits.tasks_to_review(costed.project, assets)
    findings = [
        *_about_the_choice(project, chosen, assets, points, of_rules),
        *([cautions.TasksKept(len(review.rows))] if review.rows else []),
        *([cautions.RequirementNotMet(tuple(sorted(chooser.unmet)))] if chooser.unmet else []),
        *cautions.about_the_setup(project),
        *costed.findings,
    ]
    appraisal = appraised(costed, chosen, assets, findings, chooser.has_requirements)
    returns = appraisal.returns_of(appraisal.ranking.courses[-1])
    spend, npv = tuple(chosen.spend(costed).tolist()), returns.npv or 0.0
    if len(setup.budgets) == 1 and setup.budgets[0] < points[-1].budget:
        others = (each for each in points if each.budget != setup.budgets[0])
        points = tuple(sorted((*others, BudgetPoint(setup.budgets[0], npv))))
    tables = (
        exhibits.buying_list(costed, chosen, assets),
        review,
        exhibits.left_out(assets),
        exhibits.by_year(returns),
        exhibits.other_ways(costed, {PLAN: chosen, **usual_ways(costed, setup.budgets)}),
        exhibits.unseen(costed),
        exhibits.rules_table(project, of_rules),
    )
    charts = (
        exhibits.frontier_plot(points, spend, npv),
        cash_flow_plot(appraisal),
        savings.bars_by_category(appraisal),
        risk.outcomes_plot(returns, appraisal.whole),
    )
    return Plan(
        verdict=headline(appraisal),
        support=appraisal.told_as("support"),
        figures=tuple(_figures(returns, spend, assets)),
        charts=tuple(filter(None, charts)),
        tables=tuple(each for each in tables if each.rows),
        warnings=(*appraisal.told_as("warning"), *costed.warnings),
        notes=(basis_note(appraisal), *_method_notes(costed, chosen)),
        data={
            "spend": spend,
            "budgets": setup.budgets,
            "assets": [_record(each) for each in assets],
            "frontier": [each._asdict() for each in points],
            **risk.risk_data(returns),
            "conclusive": appraisal.conclusive,
            "npv_range": returns.npv_range,
            "payback_month": returns.payback_month,
            "gap": chosen.gap,
            "rules_cost": list(of_rules.values())[-1] if of_rules else None,
            "samples": costed.fresh.samples,
            "seed": project.solution.seed,
        },
        costed=costed,
        chosen=chosen,
        appraisal=appraisal,
        assets=assets,
        spend=spend,
    )


def _over_budget(budgets: Sequence[float]) -> InputError:
    amounts = joined([in_round_numbers(each) for each in budgets])
    return InputError(
        f"What the rules require cannot be bought with {amounts}, set-ups included. Raise the "
        "budget, or remove a rule.",
        ("plan", "budgets"),
    )


def _about_the_choice(
    project: Project,
    chosen: Assignment,
    assets: Sequence[AssetPlan],
    points: Sequence[BudgetPoint],
    of_rules: Mapping[PlanRule | None, float],
) -> Iterator[Finding]:
    setup, acts = project.plan, any(each.start_year for each in assets)
    paying = [each for each in points if each.npv > 0 and each.budget > 0]
    if not acts and paying and setup.budgets:
        enough = next((x for x in paying if x.budget > setup.budgets[0]), paying[-1])
        step = 10.0 ** (math.floor(math.log10(enough.budget)) - 2)  # as the verdict rounds it
        rounded_up = step * math.ceil(round(enough.budget / step, 6))
        yield cautions.BudgetTooSmall(setup.budgets, rounded_up, enough.npv)
    elif not acts:
        yield cautions.NothingPays(len(assets), bool(project.techniques), bool(setup.rules))
    if paying and setup.budgets:
        yield cautions.MoreMoney(*points[-1])
    if of_rules and (cost := list(of_rules.values())[-1]) > chosen.gap:
        yield cautions.RulesCost(cost)
    if chosen.gap > max(_GAP_TO_TELL * abs(chosen.worth), 0.01):
        share = chosen.gap / chosen.worth if chosen.worth > 0 else 0.0
        yield cautions.SearchStoppedShort(chosen.gap, share)


def _figures(
    returns: Returns, spend: Sequence[float], assets: Sequence[AssetPlan]
) -> Iterator[Figure]:
    acted_on = sum(bool(each.start_year) for each in assets)
    npv = Figure("npv", "NPV", returns.npv, MONEY, returns.npv_interval, 0, True)
    yield replace(npv, doubt_range=returns.npv_range)
    yield Figure("first_year_spend", "Spend in the first year", spend[0], MONEY, None, 0, True)
    yield Figure("assets_acted_on", "Assets to act on", acted_on, "", None, 0, True)
    yield Figure("outlay", "Outlay on the first day", returns.outlay, MONEY, None, 0)
    yield from filter(None, [risk.chance_figure(returns)])


def _method_notes(costed: CostedChoices, chosen: Assignment) -> Iterator[str]:
    if costed.rates is not None:
        yield (
            "Failure counts are pooled by class, so that an asset is not picked for its bad luck. "
            "The range allows for the doubt in those rates."
        )
    if costed.coverages:
        yield "The range allows for the doubt in the coverage of each technique that has evidence."
    yield (
        "A budget covers that year's installs and set-ups, and a full year of subscriptions and "
        "rounds for all that has started. False alarms and later years are outside it."
    )
    within = f", to within {in_round_numbers(chosen.gap)} of the best" if chosen.gap >= 1 else ""
    yield (
        f"The plan was chosen on one set of samples{within}, and judged on "
        f"{costed.fresh.samples:,} fresh ones for each asset."
    )


def _record(asset: AssetPlan) -> dict[str, Any]:
    has_interval = asset.care.approach in ("fixed-interval", "block", "inspection")
    return {
        "name": asset.name,
        "techniques": asset.care.techniques,
        "added": asset.added,
        "approach": asset.care.approach,
        "interval": asset.care.setting if has_interval else None,
        "start_year": asset.start_year,
        "npv": asset.npv,
        "outlay": asset.outlay,
        "yearly_cost": asset.yearly_cost,
        "payback_months": asset.payback_months,
        "mode": asset.mode or None,
        "why_not": asset.why_not or None,
    }
