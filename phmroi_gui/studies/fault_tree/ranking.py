"""What each monitor is worth on its own."""

import copy
import dataclasses
from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from ...engines.fault_tree.chances import Importance
from ...engines.fault_tree.diagram import TooHard
from ...model.errors import Cancelled
from ...model.fault_tree.structure import Structure
from ...model.findings import Finding, worded
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Bars, BarSet, Cell, Column, Figure, Result, Table
from ...model.units import MONEY
from ...model.wording import listed
from ..appraisal.ranking import Judgement
from .alone import MonitorAlone, MonitorsAlone, each_alone
from .breakdown import BENEFIT_COLUMNS, MARGIN_NOTE, benefit_cells
from .care import best_tree_care
from .comparison import TreeComparison, tree_warnings
from .costs import name_for
from .doubt import plan_in_doubt
from .findings import (
    MonitorsThatPay,
    RankingStopped,
    SharedInvestment,
    UnsureAsScreened,
    about_the_baseline,
)
from .importance import IMPORTANCE_COLUMNS, IMPORTANCE_NOTE, importance_cells, importance_data
from .notes import lifetime_notes, run_data
from .outcomes import FEW_FAILURES, candidates, compare
from .prices import tree_of
from .rival import aged_rival
from .solution import EFFORT, solve

if TYPE_CHECKING:
    from ...engines.fault_tree.plan import TreePlan

_MOST_BARS = 20
_METHOD = (
    "Each monitor is added alone. The table and its chart leave out the shared investment, and the "
    "verdict counts it. Benefits do not add up: monitors on units that back each other up prevent "
    "some of the same failures. Components with a detection probability of 0 are left out."
)


def _importance(structure: Structure, progress: Progress) -> dict[str, Importance]:
    """In one mission of a new system. The ranking stands without it."""
    try:
        time = np.array([structure.tree.mission_length])
        return solve(structure, time, progress, EFFORT // 10).importance
    except (TooHard, Cancelled):
        return {}


def _first_against_its_rival(
    project: Project, plan: "TreePlan", first: str, progress: Progress
) -> TreeComparison:
    """With the shared investment and no budget. The rest of the tree is run to failure."""
    plan = copy.copy(plan)
    plan.tree = dataclasses.replace(tree_of(project), budget=None)
    baseline, monitored = compare(plan, [[first]], progress.part(0, 0.5), dated=True)
    care = best_tree_care(plan, progress.part(0.5, 0.8), only=[first])
    rivals = aged_rival(care, baseline, progress.part(0.8, 1))
    sets = {name_for(monitored): monitored}
    return TreeComparison(project, baseline, sets, rivals, advised=True)


def _row(monitor: MonitorAlone, importance: dict[str, Importance]) -> tuple[Cell, ...]:
    name = monitor.component
    measures = importance_cells(importance[name]) if name in importance else (None,) * 4
    return name, *benefit_cells(monitor.investment, monitor.avoidance), *measures


def ranking(project: Project, progress: Progress, few: int = FEW_FAILURES) -> Result:
    """Each monitor alone against the baseline, without the shared investment."""
    tree = tree_of(project)
    names = candidates(tree)
    plan, doubts = plan_in_doubt(project, dataclasses.replace(tree, shared_cost=0.0), progress, few)
    monitors = each_alone(plan, names, progress.part(0, 0.8))
    exhibits = _exhibits(monitors, _importance(plan.structure, progress.part(0.8, 0.85)))
    paying = sum(each.judgement is Judgement.PAYS for each in monitors.ranked)
    first, baseline = monitors.ranked[0].component, monitors.baseline
    try:
        comparison = _first_against_its_rival(project, plan, first, progress.part(0.85, 0.95))
        comparison.in_doubt(doubts, progress.part(0.95, 1))
    except Cancelled:
        return dataclasses.replace(
            exhibits,
            verdict=RankingStopped(paying, len(names)).in_words(),
            warnings=(*tree_warnings(project, baseline), *worded(about_the_baseline(baseline))),
            notes=(*exhibits.notes, *lifetime_notes(baseline)),
            data={**run_data(baseline), "conclusive": False, **exhibits.data},
            partial=True,
        )
    unsure = [each for each in monitors.ranked if each.judgement is Judgement.TOO_CLOSE]
    screened = sum(each.is_screened for each in unsure)
    findings: list[Finding] = [MonitorsThatPay(paying, len(unsure) - screened, len(names), first)]
    if screened:
        findings.append(UnsureAsScreened(screened, len(names) - len(monitors.screened_only)))
    if paying > 1 and tree.shared_cost and comparison.ranking.chosen is not comparison.best:
        findings.append(SharedInvestment(tree.shared_cost))
    appraisal = comparison.appraisal(findings)
    of_all = {
        "conclusive": appraisal.conclusive and not unsure,
        "noise_settled": not appraisal.more_samples_could_help and len(unsure) == screened,
    }
    return comparison.told(
        appraisal, dataclasses.replace(exhibits, data={**exhibits.data, **of_all})
    )


def _screening_notes(monitors: MonitorsAlone) -> Iterator[str]:
    if screened := monitors.screened_only:
        yield (
            f"The whole tree was run for {len(monitors.ranked) - len(screened)} monitors: the "
            "best, and those nearest to breaking even. The others were run on their own module "
            f"only, and their intervals are wider by {monitors.allowance:.0%} of what they "
            f"avoid: {listed(screened, 40)}."
        )


def _exhibits(monitors: MonitorsAlone, importance: dict[str, Importance]) -> Result:
    alone = monitors.ranked
    judged = Counter(each.judgement for each in alone)
    shown = alone[:_MOST_BARS]
    lows, highs = zip(*(each.net.interval for each in shown), strict=True)
    chart = Bars(
        "Net benefit of each monitor alone",
        "Component",
        f"Net benefit ({MONEY})",
        tuple(each.component for each in shown),
        (BarSet("Net benefit", [each.net.mean for each in shown], lows, highs),),
        horizontal=True,
        note=f"The best {len(shown)} of {len(alone):,}. Whiskers are 95% intervals.",
    )
    table = Table(
        "Monitors by net benefit",
        (Column("Component"), *BENEFIT_COLUMNS, *IMPORTANCE_COLUMNS),
        tuple(_row(each, importance) for each in alone),
        note=f"{MARGIN_NOTE} Importance is for the first mission of a new system, so it "
        f"understates parts that wear. {IMPORTANCE_NOTE}",
    )
    counts = (
        ("paying", "Monitors that clearly pay", judged[Judgement.PAYS]),
        ("unsure", "Too close to call", judged[Judgement.TOO_CLOSE]),
        ("losing", "Do not pay", judged[Judgement.DOES_NOT_PAY]),
    )
    return Result(
        "Monitor ranking",
        "",
        tuple(Figure(*each, decimals=0, headline=True) for each in counts),
        (chart,),
        (table,),
        notes=(_METHOD, *_screening_notes(monitors)),
        data={
            "net_benefit": alone[0].net.mean,
            "net_benefit_interval": alone[0].net.interval,
            "ranking": [_record(each, importance) for each in alone],
        },
    )


def _record(monitor: MonitorAlone, importance: dict[str, Importance]) -> dict[str, Any]:
    """For JSON."""
    return {
        "component": monitor.component,
        "investment": monitor.investment,
        "cost_avoidance": monitor.avoidance.mean,
        "net_benefit": monitor.net.mean,
        "net_benefit_interval": monitor.net.interval,
        "roi": monitor.net.mean / monitor.investment if monitor.investment else None,
        "screened_only": monitor.is_screened,
        "importance": importance_data(importance.get(monitor.component)),
    }
