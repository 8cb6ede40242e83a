"""The strategies against the baseline, over the system's life."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ...engines.statistics import Estimate, Interval
from ...model.fault_tree.inputs import FaultTree
from ...model.findings import worded
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure, Result
from ...model.units import HOURS, MONEY
from ...model.wording import listed, money_decimals, one
from ..analysis import Output
from ..appraisal.returns import Returns
from ..appraisal.risk import with_risk
from ..checks.fitted_lives import doubt_left_out
from ..monitor_value import noun_of
from . import breakdown
from .outcomes import FEW_FAILURES, Outcome, compare, lifetime_plan
from .prices import tree_of
from .remarks import lifetime_notes, lifetime_warnings, run_data
from .rival import rival_of
from .strategies import Strategies
from .verdict import verdict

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
    found: Estimate | tuple[float, Interval] | None,
    unit: str = "",
    **how: Any,
) -> Figure:
    if found is None:
        return Figure(key, label, None, unit, **how)
    mean, interval = (found.mean, found.interval) if isinstance(found, Estimate) else found
    how.setdefault("decimals", money_decimals(mean) if unit == MONEY else None)
    return Figure(key, label, mean, unit, interval, **how)


def benefit_figures(outcome: Outcome) -> list[Figure]:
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


def _own_figures(outcome: Outcome) -> list[Figure]:
    return [
        _figure("mean_life_cycle_cost", "Life-cycle cost, before investment", outcome.cost, MONEY),
        _figure("system_failures", "System failures", outcome.failures),
        _figure("lost_hours", "Lost time", outcome.lost_hours, HOURS),
        _figure("degraded_hours", "Degraded time", outcome.degraded_hours, HOURS),
    ]


def _best(outcomes: list[Outcome]) -> int:
    """As `Strategies.best`, by its place, for the studies whose runs are not dated; else 0."""
    places = range(1, len(outcomes))
    return max(places, key=lambda x: (outcomes[x].is_affordable, outcomes[x].net.mean), default=0)


def _figures(outcomes: list[Outcome], best: int) -> list[Figure]:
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
    found = {each.key: each for each in _figures(outcomes, _best(outcomes))}
    if best := _best(outcomes):
        name = tree.strategies[best - 1].name
        found |= {x.key: replace(found[x.key], stands_for=name) for x in _OUTPUTS if x.key in found}
        found[_WHICH] = Figure(_WHICH, name, best, decimals=0)
    for place, outcome in enumerate(outcomes[1:], 1):
        for each in (*benefit_figures(outcome), *_own_figures(outcome)):
            found[f"{each.key}_{place}"] = each
    return found


def rivals(project: Project, output: str, progress: Progress) -> Iterator[str]:
    """For a study of a strategy's return: that fixed ages or a mix beat it, as entered."""
    tree = tree_of(project)
    sets = [strategy.monitors for strategy in tree.strategies]
    outcomes = compare(lifetime_plan(tree, progress), sets, progress)
    number = output.rpartition("_")[2]
    place = int(number) if number.isdecimal() else _best(outcomes)
    if place and (rival := rival_of(outcomes[place], progress)) and (rival.wins or rival.mix):
        better = f" {rival.mix.sentence}" if rival.mix else rival.sentence
        yield f"“{tree.strategies[place - 1].name}” is measured against running to failure.{better}"


def lifetime(project: Project, progress: Progress, few: int = FEW_FAILURES) -> Result:
    """`few` system failures in a trial run call for importance sampling."""
    strategies = run_strategies(project, progress, few)
    purchase = strategies.purchase
    returns = Returns(purchase, strategies.ranking.today, None) if purchase else None
    result, caveats = lifetime_result(project, strategies), doubt_left_out("fault_tree", project)
    return with_risk(result, returns, one(noun_of(project)), caveats)


def run_strategies(project: Project, progress: Progress, few: int = FEW_FAILURES) -> Strategies:
    """Stopped, it gives the lives so far, and no rival."""
    tree = tree_of(project)
    plan = lifetime_plan(tree, progress, few)
    sets, part = [strategy.monitors for strategy in tree.strategies], progress.part(0, 0.6)
    outcomes = compare(plan, sets, part, counted=True, keep_partial=True, dated=True)
    unchallenged = Strategies(outcomes, None)
    if unchallenged.best is None:
        return unchallenged
    progress.preview(lambda: lifetime_result(project, unchallenged))
    best, *others = (unchallenged.outcomes[each] for each in unchallenged.contenders)
    rival = rival_of(best, progress.part(0.6, 1), [each.monitors for each in others])
    return Strategies(outcomes, rival)


def lifetime_result(project: Project, strategies: Strategies) -> Result:
    entered, best, rival = strategies.entered, strategies.best, strategies.rival
    names, outcomes = [each.name for each in entered], [strategies.outcomes[x] for x in entered]
    plan, place = outcomes[0].plan, entered.index(best) if best else 0
    summaries = [_summary(*each) for each in zip(names, outcomes, strict=True)]
    return Result(
        "Monitoring strategies",
        verdict(strategies),
        tuple(_figures(outcomes, place)),
        breakdown.charts(plan, names, outcomes),
        (*breakdown.tables(plan, names, outcomes, place), *(rival.tables() if rival else ())),
        (*lifetime_warnings(project, outcomes[0]), *_blind_monitors(plan.tree)),
        (*lifetime_notes(outcomes[0]), *worded(rival.search_limits if rival else ())),
        {
            **run_data(outcomes[0]),
            "conclusive": strategies.conclusive,
            "overturned": strategies.is_overturned,
            "budget": plan.tree.budget,
            "best_strategy": best.name if best else None,
            **(rival.data() if rival else {}),
            "best_mix": rival.mix.data() if rival and rival.mix else None,
            "baseline": summaries[0],
            "strategies": summaries[1:],
        },
        partial=outcomes[0].totals.count < plan.tree.samples or bool(best and not rival),
    )


def _blind_monitors(tree: FaultTree) -> list[str]:
    watched = {name for strategy in tree.strategies for name in strategy.monitors}
    parts = [each for each in tree.components if each.name in watched]
    found = []
    if blind := [each.name for each in parts if each.detection == 0]:
        found.append(
            f"A monitor with a detection probability of 0 never alarms: {listed(blind)}. Enter "
            "one, or take the monitor out of the strategy."
        )
    if sudden := [each.name for each in parts if each.probability]:
        found.append(f"No monitor foresees being failed at the start: {listed(sudden)}.")
    return found


def _summary(name: str, outcome: Outcome) -> dict[str, Any]:
    """One strategy for JSON."""
    plan = outcome.plan
    found: dict[str, Any] = {"name": name, "monitors": outcome.monitors}
    for each in (*benefit_figures(outcome), *_own_figures(outcome)):
        found[each.key] = each.value
        if each.interval:
            found[f"{each.key}_interval"] = each.interval
    found["within_budget"] = outcome.is_affordable
    found["cost_breakdown"] = breakdown.costs(outcome)
    parts = [each.name for each in plan.tree.components]
    for key, labels, where in (
        ("corrective_actions", parts, plan.corrective),
        ("preventive_actions", parts, plan.preventive),
        ("failures_by_module", [each.name for each in plan.structure.modules], plan.modules),
        ("failures_by_subsystem", plan.structure.subsystems, plan.subsystems),
    ):
        found[key] = dict(zip(labels, outcome.counts.mean[where].tolist(), strict=True))
    return found
