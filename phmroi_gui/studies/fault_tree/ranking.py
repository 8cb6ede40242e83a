"""What each monitor is worth on its own."""

import dataclasses

import numpy as np

from ...engines.fault_tree.chances import Importance
from ...engines.fault_tree.diagram import TooHard
from ...model.errors import Cancelled
from ...model.fault_tree.structure import Structure
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Bars, BarSet, Cell, Column, Figure, Result, Table
from ...model.units import MONEY
from ...model.wording import counted, money
from .breakdown import BENEFIT_COLUMNS, MARGIN_NOTE, benefit_cells
from .importance import IMPORTANCE_COLUMNS, IMPORTANCE_NOTE, importance_cells, importance_data
from .outcomes import FEW_FAILURES, Outcome, candidates, compare, lifetime_plan
from .prices import Prices, tree_of
from .remarks import RUN_ON, lifetime_notes, lifetime_warnings, run_data
from .rival import Rival, rival_on_its_own_components
from .solution import EFFORT, solve
from .verdict import loses, pays

_MOST_BARS = 20


def _importance(structure: Structure, progress: Progress) -> dict[str, Importance]:
    """In one mission of a new system. The ranking stands without it."""
    try:
        time = np.array([structure.tree.mission_length])
        return solve(structure, time, progress, EFFORT // 10).importance
    except (TooHard, Cancelled):
        return {}


def _verdict(
    alone: list[Outcome], paying: int, unsure: int, shared_cost: float, rival: Rival | None
) -> str:
    first = alone[0]
    low, high = first.net.interval
    text = (
        f"{paying:,} of {counted(len(alone), 'monitor')} clearly "
        f"{'pays on its' if paying == 1 else 'pay on their'} own. The best is on "
        f"“{first.monitors[0]}”: a net benefit of {money(first.net.mean)}, 95% interval "
        f"{money(low)} to {money(high)}."
    )
    if paying and shared_cost:
        text += f" That is before the shared investment of {money(shared_cost)}."
    if rival and (paying or rival.wins):
        text += rival.sentence
    if unsure:
        text += f" {unsure:,} {'is' if unsure == 1 else 'are'} too close to call. {RUN_ON}"
    return text


def _row(outcome: Outcome, importance: dict[str, Importance]) -> tuple[Cell, ...]:
    name = outcome.monitors[0]
    measures = importance_cells(importance[name]) if name in importance else (None,) * 4
    return name, *benefit_cells(outcome), *measures


def ranking(project: Project, progress: Progress, few: int = FEW_FAILURES) -> Result:
    """Each monitor alone against the baseline, without the shared investment."""
    tree = tree_of(project)
    sets = [(name,) for name in candidates(tree)]
    plan = lifetime_plan(dataclasses.replace(tree, shared_cost=0.0), progress, few)
    baseline, *alone = compare(plan, sets, progress.part(0, 0.85), keep_partial=True)
    alone.sort(key=lambda each: -each.net.mean)
    samples, first = baseline.totals.count, alone[0]
    with_shared = dataclasses.replace(first, investment=first.investment + Prices(tree).shared)
    rival = rival_on_its_own_components(with_shared, progress.part(0.85, 0.9))
    importance = _importance(plan.structure, progress.part(0.9, 1))
    paying = sum(map(pays, alone))
    unsure = len(alone) - paying - sum(map(loses, alone))
    shown = alone[:_MOST_BARS]
    lows, highs = zip(*(each.net.interval for each in shown), strict=True)
    chart = Bars(
        "Net benefit of each monitor alone",
        "Component",
        f"Net benefit ({MONEY})",
        tuple(each.monitors[0] for each in shown),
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
    method = (
        "Each monitor is added alone, without the shared investment; only against replacement at "
        "a fixed age is that counted. Benefits do not add up: monitors on units that back each "
        "other up prevent some of the same failures. Components with a detection probability of 0 "
        "are left out."
    )
    rows = [
        {
            "component": each.monitors[0],
            "investment": each.investment,
            "cost_avoidance": each.avoidance.mean,
            "net_benefit": each.net.mean,
            "net_benefit_interval": each.net.interval,
            "roi": each.roi.mean if each.roi else None,
            "importance": importance_data(importance.get(each.monitors[0])),
        }
        for each in alone
    ]
    counts = (
        ("paying", "Monitors that clearly pay", paying),
        ("unsure", "Too close to call", unsure),
        ("losing", "Do not pay", len(alone) - paying - unsure),
    )
    return Result(
        "Monitor ranking",
        _verdict(alone, paying, unsure, tree.shared_cost, rival),
        tuple(Figure(*each, decimals=0, headline=True) for each in counts),
        (chart,),
        (table, *(rival.tables() if rival else ())),
        tuple(lifetime_warnings(project, baseline)),
        (method, *lifetime_notes(baseline)),
        {
            **run_data(baseline),
            "conclusive": unsure == 0,
            "net_benefit": first.net.mean,
            "net_benefit_interval": first.net.interval,
            **(rival.data() if rival else {}),
            "ranking": rows,
        },
        partial=samples < tree.samples or progress.cancelled,
    )
