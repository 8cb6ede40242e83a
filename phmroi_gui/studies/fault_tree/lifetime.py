"""The strategies against the baseline, over the system's life."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ...engines.statistics import Estimate, Interval
from ...model.errors import Cancelled
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure, Result
from ...model.units import HOURS, MONEY
from ...model.wording import money_decimals
from ..analysis import Output
from ..appraisal.appraisal import Appraisal
from . import breakdown
from .comparison import TreeComparison
from .costs import advice_for
from .doubt import plan_in_doubt
from .findings import (
    BeatenByARival,
    BestIsUnaffordable,
    BlindMonitors,
    NoAffordableStrategy,
    NoStrategyEntered,
    OtherMonitorsMayPay,
    UnforeseenStarts,
)
from .outcomes import FEW_FAILURES, PolicyRun, can_alarm, compare, lifetime_plan
from .prices import tree_of
from .rival import rivals_of

_OUTPUTS = (
    Output("roi", "ROI", "", "high"),
    Output("net_benefit", "Net benefit", MONEY, "high"),
    Output("cost_avoidance", "Cost avoidance", MONEY, "high"),
    Output("mean_life_cycle_cost", "Life-cycle cost", MONEY, "low"),
    Output("system_failures", "System failures", "", "low"),
)
_BASELINE_COST = Output("mean_baseline_cost", "Life-cycle cost with no monitors", MONEY, "low")
_WHICH = "best_strategy_number"


def _figure(
    key: str,
    label: str,
    estimate: Estimate | tuple[float, Interval] | None,
    unit: str = "",
    **how: Any,
) -> Figure:
    if estimate is None:
        return Figure(key, label, None, unit, **how)
    mean, interval = (
        (estimate.mean, estimate.interval) if isinstance(estimate, Estimate) else estimate
    )
    how.setdefault("decimals", money_decimals(mean) if unit == MONEY else None)
    return Figure(key, label, mean, unit, interval, **how)


def benefit_figures(outcome: PolicyRun) -> list[Figure]:
    """The business case of one set of monitors."""
    roi, spent = outcome.roi, outcome.investment
    ratio = roi and Estimate(roi.mean + 1, roi.margin)
    return [
        _figure("roi", "ROI", roi, decimals=2, headline=True),
        _figure("net_benefit", "Net benefit", outcome.net, MONEY, headline=True),
        Figure(
            "investment", "Investment", spent, MONEY, decimals=money_decimals(spent), headline=True
        ),
        _figure("cost_avoidance", "Cost avoidance", outcome.avoidance, MONEY),
        _figure("benefit_cost_ratio", "Benefit-cost ratio", ratio, decimals=2),
    ]


def _own_figures(outcome: PolicyRun) -> list[Figure]:
    return [
        _figure("mean_life_cycle_cost", "Life-cycle cost, before investment", outcome.cost, MONEY),
        _figure("system_failures", "System failures", outcome.failures),
        _figure("lost_hours", "Lost time", outcome.lost_hours, HOURS),
        _figure("degraded_hours", "Degraded time", outcome.degraded_hours, HOURS),
    ]


def _best(outcomes: list[PolicyRun]) -> int:
    """As `TreeComparison.best`, by its place, for the studies whose runs are not dated; else 0."""
    places = range(1, len(outcomes))
    return max(places, key=lambda x: (outcomes[x].is_affordable, outcomes[x].net.mean), default=0)


def _figures(outcomes: list[PolicyRun], best: int) -> list[Figure]:
    baseline = _figure(
        _BASELINE_COST.key, _BASELINE_COST.label, outcomes[0].cost, MONEY, headline=best == 0
    )
    own = _own_figures(outcomes[best])
    return [*benefit_figures(outcomes[best]), baseline, *own] if best else [baseline, *own[1:]]


def outputs(project: Project) -> tuple[Output, ...]:
    """The best strategy's figures, which strategy that is, and then each strategy's own."""
    strategies = project.fault_tree.strategies if project.fault_tree else ()
    if not strategies:
        return _BASELINE_COST, _OUTPUTS[-1]
    if len(strategies) == 1:
        return (*_OUTPUTS, _BASELINE_COST)
    roi, *rest = (replace(each, label=f"{each.label} of the best strategy") for each in _OUTPUTS)
    legend = ", ".join(f"{place} {each.name}" for place, each in enumerate(strategies[:4], 1))
    which = Output(_WHICH, f"Best strategy: {legend}{', …' if len(strategies) > 4 else ''}")
    each = [
        Output(f"{o.key}_{place}", f"{o.label} of {strategy.name}", o.unit, o.best)
        for place, strategy in enumerate(strategies, 1)
        for o in _OUTPUTS
    ]
    return (roi, which, *rest, *each, _BASELINE_COST)


def evaluate(project: Project, progress: Progress) -> Mapping[str, Figure]:
    tree = tree_of(project)
    sets = [strategy.monitors for strategy in tree.strategies]
    outcomes = compare(lifetime_plan(tree, progress), sets, progress)
    figures = {each.key: each for each in _figures(outcomes, _best(outcomes))}
    if best := _best(outcomes):
        name = tree.strategies[best - 1].name
        figures |= {
            x.key: replace(figures[x.key], stands_for=name) for x in _OUTPUTS if x.key in figures
        }
        figures[_WHICH] = Figure(_WHICH, name, best, decimals=0)
    for place, outcome in enumerate(outcomes[1:], 1):
        for each in (*benefit_figures(outcome), *_own_figures(outcome)):
            figures[f"{each.key}_{place}"] = each
    return figures


def rivals(project: Project, output: str, progress: Progress) -> Iterator[str]:
    """For a study of a strategy's return: that fixed ages or a mix beat it, as entered."""
    tree = tree_of(project)
    sets = [strategy.monitors for strategy in tree.strategies]
    baseline, *runs = compare(lifetime_plan(tree, progress), sets, progress, dated=True)
    number = output.rpartition("_")[2]
    place = int(number) if number.isdecimal() else _best([baseline, *runs])
    if not place:
        return
    name, run = tree.strategies[place - 1].name, runs[place - 1]
    others = rivals_of(baseline, [run], progress)
    if (rival := others.mix or others.ages) and rival.total < run.total:
        yield BeatenByARival(name, advice_for(rival), run.total - rival.total).in_words()


def lifetime(project: Project, progress: Progress, few: int = FEW_FAILURES) -> Result:
    """`few` system failures in a trial run call for importance sampling."""
    return _as_entered(run_strategies(project, progress, few))


def run_strategies(project: Project, progress: Progress, few: int = FEW_FAILURES) -> TreeComparison:
    """Stopped, it gives the lives so far, and no rival."""
    tree = tree_of(project)
    plan, doubts = plan_in_doubt(project, tree, progress, few)
    sets, part = [strategy.monitors for strategy in tree.strategies], progress.part(0, 0.4)
    baseline, *runs = compare(plan, sets, part, counted=True, keep_partial=True, dated=True)
    named = {strategy.name: run for strategy, run in zip(tree.strategies, runs, strict=True)}
    unchallenged = TreeComparison(project, baseline, named, None)
    if not named:
        return unchallenged
    progress.preview(lambda: _as_entered(unchallenged))
    contenders = [unchallenged.runs[each] for each in unchallenged.contenders]
    try:
        others = rivals_of(baseline, contenders, progress.part(0.4, 0.8))
        comparison = TreeComparison(project, baseline, named, others)
        return comparison.in_doubt(doubts, progress.part(0.8, 1))
    except Cancelled:
        return unchallenged


def _as_entered(comparison: TreeComparison) -> Result:
    """No other set of monitors has been searched for."""
    ranking, best, budget = comparison.ranking, comparison.best, comparison.tree.budget
    findings = list(about_the_monitors(comparison))
    if best is None:
        findings.append(NoStrategyEntered(ranking.today.cost))
    elif best.allowed or best.cost >= ranking.today.cost:
        findings += (*over_the_budget(comparison), *_untried_monitors(comparison))
    elif budget is not None:
        findings.append(NoAffordableStrategy(budget))
    return lifetime_result(comparison, comparison.appraisal(findings))


def _untried_monitors(comparison: TreeComparison) -> Iterator[Finding]:
    tree = comparison.tree
    tried = {name for each in tree.strategies for name in each.monitors}
    untried = sum(can_alarm(each) and each.name not in tried for each in tree.components)
    if untried and not comparison.runs[comparison.ranking.chosen].monitors:
        yield OtherMonitorsMayPay(untried)


def over_the_budget(comparison: TreeComparison) -> Iterator[Finding]:
    first, budget = comparison.ranking.cheapest_first[0], comparison.tree.budget
    if budget is not None and not first.allowed:
        yield BestIsUnaffordable(first.name, comparison.ranking.today.cost - first.cost, budget)


def about_the_monitors(comparison: TreeComparison) -> Iterator[Finding]:
    watched = {name for each in comparison.tree.strategies for name in each.monitors}
    parts = [each for each in comparison.tree.components if each.name in watched]
    if blind := tuple(each.name for each in parts if each.detection == 0):
        yield BlindMonitors(blind)
    if sudden := tuple(each.name for each in parts if each.probability):
        yield UnforeseenStarts(sudden)


def lifetime_result(comparison: TreeComparison, appraisal: Appraisal) -> Result:
    entered, best = [comparison.ranking.today, *comparison.sets], comparison.best
    names, runs = [each.name for each in entered], [comparison.runs[each] for each in entered]
    plan, place = comparison.baseline.plan, entered.index(best) if best else 0
    summaries = [_summary(*each) for each in zip(names, runs, strict=True)]
    costs = breakdown.cost_bars([x.name for x in comparison.runs], list(comparison.runs.values()))
    exhibits = Result(
        "Monitoring strategies",
        "",
        comparison.figures(appraisal, best, _figures(runs, place)),
        (costs, *breakdown.count_charts(plan, names, runs)),
        breakdown.tables(plan, names, runs, place),
        data={
            "overturned": comparison.is_overturned,
            "budget": plan.tree.budget,
            "best_strategy": best.name if best else None,
            "best_mix": _mix_summary(comparison),
            "baseline": summaries[0],
            "strategies": summaries[1:],
        },
    )
    return comparison.told(appraisal, exhibits)


def _mix_summary(comparison: TreeComparison) -> dict[str, Any] | None:
    """For JSON."""
    if (mix := comparison.mix) is None:
        return None
    run = comparison.runs[mix]
    return {
        "monitors": run.monitors,
        "replacement_ages": dict(run.policy.replace_at),
        "investment": run.investment,
        "net_benefit": comparison.ranking.today.cost - mix.cost,
        **comparison.against_the_rival(mix),
    }


def _summary(name: str, outcome: PolicyRun) -> dict[str, Any]:
    """One strategy for JSON."""
    plan = outcome.plan
    summary: dict[str, Any] = {"name": name, "monitors": outcome.monitors}
    for each in (*benefit_figures(outcome), *_own_figures(outcome)):
        summary[each.key] = each.value
        if each.interval:
            summary[f"{each.key}_interval"] = each.interval
    summary["within_budget"] = outcome.is_affordable
    summary["cost_breakdown"] = breakdown.costs(outcome)
    parts = [each.name for each in plan.tree.components]
    for key, labels, where in (
        ("corrective_actions", parts, plan.corrective),
        ("preventive_actions", parts, plan.preventive),
        ("failures_by_module", [each.name for each in plan.structure.modules], plan.modules),
        ("failures_by_subsystem", plan.structure.subsystems, plan.subsystems),
    ):
        summary[key] = dict(zip(labels, outcome.counts.mean[where].tolist(), strict=True))
    return summary
