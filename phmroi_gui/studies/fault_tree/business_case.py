"""What Fault Tree hands to the brief: its strategies, their rival, and the tree itself."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ...model import paths
from ...model.fault_tree.inputs import FaultTree, Strategy
from ...model.findings import Finding, worded
from ...model.naming import unused_name
from ...model.paths import Leaf
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Column, Table
from ...model.units import MONEY, PERCENT
from ...model.wording import counted, in_round_numbers, listed, money, money_decimals, one, places
from ..appraisal.appraisal import Appraisal, Evidence
from ..appraisal.case import BusinessCase, MonitoredTree, SampledTrials
from ..appraisal.course import Course
from ..appraisal.findings import NoCosts
from ..checks.fitted_lives import doubt_left_out
from ..monitor_value import noun_of
from .lifetime import lifetime_result, run_strategies
from .outcomes import budget_limit, can_alarm, lifetime_plan, run_policies
from .prices import Prices, tree_of
from .search import better_set
from .strategies import Strategies
from .verdict import benefit_text

_MOST_MONITORS = 8  # rows
_MOST_COMPONENTS = 3  # whose inputs are tried
_MOST_RIVALS = 3
_WORK_A_TRIAL = 1e7  # missions x components x lives, for all the options together
_FEWEST_LIVES = 100


@dataclass(frozen=True)
class NoStrategy(Finding):
    """There is nothing to compare."""

    place = "opening"

    def in_words(self) -> str:
        return "There is nothing to decide yet: no monitor that could alarm is within the budget."


@dataclass(frozen=True)
class BestIsUnaffordable(Finding):
    """The strategy that would save most cannot be afforded."""

    place = "opening"
    name: str
    net_benefit: float
    budget: float

    def in_words(self) -> str:
        return (
            f"{self.name} would save most, {in_round_numbers(self.net_benefit)} net, but is over "
            f"the budget of {money(self.budget)}. Within the budget:"
        )


@dataclass(frozen=True)
class WhatIsMonitored(Finding):
    """Under the chosen strategy."""

    place = "headline"
    components: tuple[str, ...]

    def in_words(self) -> str:
        return f"The choice is to monitor {listed(self.components, 6)}."


@dataclass(frozen=True)
class AgesToReplaceAt(Finding):
    """Of the rival or the mix, where it is chosen."""

    place = "support"
    ages: Mapping[str, float]
    has_monitors: bool

    def in_words(self) -> str:
        ages = "; ".join(f"{name} {age:,g}" for name, age in self.ages.items())
        said = f"The ages to replace at, in hours: {ages}."
        return said if self.has_monitors else f"Buy no monitors. {said}"


def _with_best_set(project: Project, progress: Progress) -> tuple[Project, tuple[str, ...]]:
    """With one more strategy if the search finds a better one, and a note on that search."""
    tree = tree_of(project)
    if not any(map(can_alarm, tree.components)):
        return project, ()
    monitors, lives = better_set(tree, progress)
    within = "" if tree.budget is None else f" within the budget of {money(tree.budget)}"
    note = f"Sets of monitors{within} were searched, on {lives:,} simulated lives each."
    if not monitors:
        return project, (f"{note} None was surely better than the options here.",)
    name = unused_name("Best set found", {each.name for each in tree.strategies})
    strategies = (*tree.strategies, Strategy(name=name, monitors=monitors))
    return paths.replace(project, {("fault_tree", "strategies"): strategies}), (note,)


def business_case(project: Project, progress: Progress) -> BusinessCase:
    project, searched = _with_best_set(project, progress.part(0, 0.6))
    strategies = run_strategies(project, progress.part(0.6, 1))
    progress.check()
    tree, best, ranking = tree_of(project), strategies.best, strategies.ranking
    evidence = Evidence("sampled", "simulated lives")
    findings = *doubt_left_out("fault_tree", project), *_findings(tree, strategies)
    basis = lifetime_result(project, strategies)
    note = "The top box is the failure of the system, and each gate shows what leads to its box."
    support, details = basis.verdict, []
    monitors: tuple[str, ...] = ()
    if best:
        support = f"“{best.name}” {benefit_text(strategies.outcomes[best])}"
        if strategies.outcomes[ranking.chosen].monitors:
            best = ranking.chosen
        if best.added and strategies.rival and strategies.rival.mix:
            support = strategies.rival.mix.sentence
        note += f" The dark components are monitored under {best.name}."
        if monitors := strategies.outcomes[best].monitors:
            details.append(_monitors_table(tree, strategies, best))
    years = (
        f"That is {counted(tree.missions, 'mission')} of {tree.mission_length:,g} hours, at "
        f"{tree.hours_per_year:,g} hours a year."
    )
    return BusinessCase(
        basis=basis,
        figures=basis.figures,
        appraisal=Appraisal(ranking, one(noun_of(project)), evidence, findings),
        support=(support,),
        details=tuple(details),
        tree=MonitoredTree("The system's fault tree", tree, monitors, note),
        notes=(
            years,
            *searched,
            *worded(strategies.rival.search_limits if strategies.rival else ()),
        ),
        trials=_trials(project, strategies),
    )


def _findings(tree: FaultTree, strategies: Strategies) -> Iterator[Finding]:
    ranking = strategies.ranking
    first, chosen = ranking.cheapest_first[0], strategies.outcomes[ranking.chosen]
    if not strategies.best:
        yield NoStrategy()
    elif not (tree.failure_stake or ranking.today.cost):
        yield NoCosts()
    if tree.budget is not None and not first.allowed:
        yield BestIsUnaffordable(first.name, ranking.today.cost - first.cost, tree.budget)
    if chosen.monitors:
        yield WhatIsMonitored(chosen.monitors)
    if chosen.policy.replace_at:
        yield AgesToReplaceAt(chosen.policy.replace_at, bool(chosen.monitors))
    if chosen.monitors and strategies.rival:
        yield from strategies.rival.telling_limits


def _repairs(strategies: Strategies, course: Course) -> dict[str, tuple[float, float]]:
    """Each monitored component's repairs after a failure, without and with its monitor.

    Those with most repairs spared come first.
    """
    today, own = (strategies.outcomes[each] for each in (strategies.ranking.today, course))
    before, after = (each.counts.mean[own.plan.corrective].tolist() for each in (today, own))
    repairs = {x: (before[own.plan.index[x]], after[own.plan.index[x]]) for x in own.monitors}
    return dict(sorted(repairs.items(), key=lambda each: each[1][1] - each[1][0]))


def _monitors_table(tree: FaultTree, strategies: Strategies, best: Course) -> Table:
    named, repairs = {each.name: each for each in tree.components}, _repairs(strategies, best)
    parts = [named[name] for name in repairs]
    rows = tuple(
        (each.name, each.monitor_cost, 100 * each.detection, *repairs[each.name])
        for each in parts[:_MOST_MONITORS]
    )
    by_failure = all(map(tree.detects_by_failure, parts))
    detection = "Failures foreseen" if by_failure else "Detection at each reading"
    titles = (
        Column("Monitored component"),
        Column("Price", MONEY, money_decimals(max(each.monitor_cost for each in parts))),
        Column(detection, PERCENT, places(100 * each.detection for each in parts)),
        Column("Repairs after failure, today", "", 2),
        Column("With the monitor", "", 2),
    )
    before, after = (
        np.format_float_positional(
            strategies.outcomes[x].failures[0], 3, fractional=False, trim="-"
        )
        for x in (strategies.ranking.today, best)
    )
    note = f"Over the whole period. Failures of the system go from {before} to {after}."
    if rest := [each.name for each in parts[_MOST_MONITORS:]]:
        note += f" Also monitored: {listed(rest, 40)}."
    return Table(f"The monitors of {best.name}", titles, rows, note=note)


def _unpriced(tree: FaultTree) -> FaultTree:
    """Without what the simulation does not read."""
    parts = (replace(each, monitor_cost=0.0, monitor_yearly_cost=0.0) for each in tree.components)
    return replace(tree, components=tuple(parts), shared_cost=0.0, budget=None)


def _over_the_same_years(changed: FaultTree, entered: FaultTree) -> FaultTree:
    """Longer missions are fewer, and more hours a year are more missions."""
    if changed.missions != entered.missions or changed.years == entered.years:
        return changed
    return replace(
        changed, missions=max(round(changed.missions * entered.years / changed.years), 1)
    )


def _trials(project: Project, strategies: Strategies) -> SampledTrials | None:
    ranking, tree = strategies.ranking, tree_of(project)
    if strategies.best is None or not (rivals := ranking.nearest_rivals(_MOST_RIVALS)):
        return None
    policies = {each: strategies.outcomes[each].policy for each in (ranking.chosen, *rivals)}
    work = tree.missions * len(tree.components) * len(policies)
    lives = min(max(int(_WORK_A_TRIAL / work), _FEWEST_LIVES), tree.samples)
    telling = list(_repairs(strategies, strategies.best))[:_MOST_COMPONENTS]
    simulated: dict[FaultTree, dict[Course, float]] = {}

    @cache
    def tree_for(changed: Project) -> FaultTree:
        return _over_the_same_years(tree_of(changed), tree)

    def investment(course: Course, changed: Project) -> float:
        return Prices(tree_for(changed)).investment(policies[course].monitors)

    def cost(course: Course, changed: Project, progress: Progress) -> float:
        if (unpriced := _unpriced(tree_for(changed))) not in simulated:
            plan = lifetime_plan(replace(unpriced, samples=lives), progress)
            outcomes = run_policies(plan, list(policies.values()), range(lives), progress)
            simulated[unpriced] = {x: y.mean_cost for x, y in zip(policies, outcomes, strict=True)}
        return simulated[unpriced][course] + investment(course, changed)

    def over_budget_by(course: Course, changed: Project) -> float:
        return investment(course, changed) - budget_limit(tree_for(changed))

    def is_tried(course: Course, leaf: Leaf) -> bool:
        return leaf.path[1] != "components" or tree.components[int(leaf.path[2])].name in telling

    method = (
        "The years of service were kept as a mission's length or the hours a year moved. The "
        f"values are rough, from {lives:,} simulated lives."
    )
    if telling:
        method = f"The components tried: {listed(telling)}. {method}"
    return SampledTrials(
        projects=dict.fromkeys(policies, project),
        cost=cost,
        is_tried=is_tried,
        method=method,
        is_slow=True,
        over_budget_by=over_budget_by,
    )
