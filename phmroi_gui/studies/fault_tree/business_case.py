"""What Fault Tree hands to the brief: its strategies, their rival, and the tree itself."""

from collections.abc import Collection, Iterator

import numpy as np

from ...model import paths
from ...model.fault_tree.inputs import FaultTree, Strategy
from ...model.findings import Finding, worded
from ...model.naming import unused_name
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Column, Table
from ...model.units import MONEY, PERCENT
from ...model.wording import counted, listed, money_decimals, places
from ..appraisal.case import BusinessCase, KeyAssumption, MonitoredTree
from ..appraisal.course import Course
from ..brief.assumptions import about_inputs
from .comparison import TreeComparison
from .findings import AgesToReplaceAt, NothingToMonitor, WhatIsMonitored
from .lifetime import about_the_monitors, lifetime_result, over_the_budget, run_strategies
from .outcomes import can_alarm
from .prices import tree_of
from .set_search import QuickSearch, better_set
from .trials import trials_of

_MOST_MONITORS = 8  # rows
_MOST_AGES = 6  # in a sentence
_MOST_COMPONENTS = 3  # whose inputs are tried


def _with_best_set(project: Project, progress: Progress) -> tuple[Project, QuickSearch | None]:
    """With one more strategy if a search finds a better one."""
    tree = tree_of(project)
    if not any(map(can_alarm, tree.components)):
        return project, None
    search = better_set(tree, progress)
    if not search.monitors:
        return project, search
    name = unused_name("Best set found", {each.name for each in tree.strategies})
    strategies = (*tree.strategies, Strategy(name=name, monitors=search.monitors))
    return paths.replace(project, {("fault_tree", "strategies"): strategies}), search


def business_case(project: Project, progress: Progress) -> BusinessCase:
    project, search = _with_best_set(project, progress.part(0, 0.4))
    comparison = run_strategies(project, progress.part(0.4, 1))
    progress.check()
    tree, limits = comparison.tree, search.limits if search else ()
    appraisal = comparison.appraisal((*_findings(comparison), *limits))
    basis = lifetime_result(comparison, appraisal)
    shown = comparison.ranking.chosen
    if not comparison.runs[shown].monitors:
        shown = comparison.best or shown
    note = "The top box is the failure of the system, and each gate shows what leads to its box."
    if monitors := comparison.runs[shown].monitors:
        note += f" The dark components are monitored under {shown.name}."
    years = (
        f"That is {counted(tree.missions, 'mission')} of {tree.mission_length:,g} hours, at "
        f"{tree.hours_per_year:,g} hours a year."
    )
    return BusinessCase(
        basis=basis,
        figures=basis.figures,
        appraisal=appraisal,
        equipment=f"{tree.top}, of {counted(len(tree.components), 'component')}",
        assumptions=tuple(_assumptions(project, monitors)),
        appendix=tuple(_ages_table(comparison)),
        details=(_monitors_table(tree, comparison, shown),) if monitors else (),
        tree=MonitoredTree("The system's fault tree", tree, monitors, note),
        notes=(years, *worded((*filter(None, [search]), *comparison.rivals.search_limits))),
        trials=trials_of(comparison, list(_repairs(comparison, shown))[:_MOST_COMPONENTS]),
    )


def _findings(comparison: TreeComparison) -> Iterator[Finding]:
    chosen = comparison.ranking.chosen
    policy = comparison.runs[chosen].policy
    if not comparison.sets:
        yield NothingToMonitor()
    yield from over_the_budget(comparison)
    yield from about_the_monitors(comparison)
    if policy.monitors and not chosen.advice:
        yield WhatIsMonitored(tuple(policy.monitors))
    if 1 < len(policy.replace_at) <= _MOST_AGES:
        yield AgesToReplaceAt(policy.replace_at)


def _assumptions(project: Project, monitors: Collection[str]) -> Iterator[KeyAssumption]:
    components = enumerate(tree_of(project).components)
    places = [("fault_tree", "components", x) for x, each in components if each.name in monitors]
    for label, name in (
        ("Mean life of what is monitored", "life"),
        ("Its repair after a failure", "corrective_cost"),
    ):
        yield from about_inputs(label, project, ((*place, name) for place in places))
    yield from about_inputs("Cost of a system failure", project, [("fault_tree", "failure_cost")])
    yield from about_inputs("Value of operation", project, [("fault_tree", "hourly_value")])


def _ages_table(comparison: TreeComparison) -> Iterator[Table]:
    ages = comparison.runs[comparison.ranking.chosen].policy.replace_at
    if len(ages) > _MOST_AGES:
        columns = Column("Component"), Column("Age", "hours", 0)
        yield Table("The ages to replace at", columns, tuple(ages.items()))


def _repairs(comparison: TreeComparison, course: Course) -> dict[str, tuple[float, float]]:
    """Each monitored component's repairs after a failure, without and with its monitor.

    Those with most repairs spared come first.
    """
    today, own = (comparison.runs[each] for each in (comparison.ranking.today, course))
    before, after = (each.counts.mean[own.plan.corrective].tolist() for each in (today, own))
    repairs = {x: (before[own.plan.index[x]], after[own.plan.index[x]]) for x in own.monitors}
    return dict(sorted(repairs.items(), key=lambda each: each[1][1] - each[1][0]))


def _monitors_table(tree: FaultTree, comparison: TreeComparison, best: Course) -> Table:
    named, repairs = {each.name: each for each in tree.components}, _repairs(comparison, best)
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
        np.format_float_positional(comparison.runs[x].failures[0], 3, fractional=False, trim="-")
        for x in (comparison.ranking.today, best)
    )
    note = f"Over the whole period. Failures of the system go from {before} to {after}."
    if rest := [each.name for each in parts[_MOST_MONITORS:]]:
        note += f" Also monitored: {listed(rest, 40)}."
    return Table(f"The monitors of {best.name}", titles, rows, note=note)
