"""What a policy costs over a system's life, with the dates of the payments."""

from collections.abc import Collection

import numpy as np

from ...engines.costs import MONITORING, MONITORS, WHOLE_SYSTEM, Category, CostLine, Costs
from ...engines.dating import Schedule
from ...model.fault_tree.inputs import FaultTree
from ...model.wording import counted
from ..appraisal.course import Course, UnseenFailure
from .outcomes import Outcome
from .prices import false_alarms_a_year

FALSE_ALARMS = Category("false_alarms", "False alarms")


def tree_costs(outcome: Outcome) -> Costs:
    """For one system, from a dated run. The investment is included."""
    from ...engines.fault_tree.dated import lines_of

    assert outcome.book is not None, "the run must be dated"
    tree, lives = outcome.plan.tree, outcome.totals.count
    monitors = _monitor_lines(tree, outcome.monitors)
    return Costs(
        economics=tree.economics,
        years=tree.years,
        mean=outcome.mean_cost + outcome.investment,
        samples=lives,
        totals=np.concatenate(outcome.kept_costs) + outcome.investment,
        lines=(*lines_of(tree, outcome.book / lives), *monitors),
        outlay=float(sum(line.amounts[0] for line in monitors if line.category is MONITORS)),
    )


def _monitor_lines(tree: FaultTree, monitors: Collection[str]) -> list[CostLine]:
    monitored, schedule = set(monitors), Schedule(tree.economics, tree.years)
    lines: list[CostLine] = []
    for part in (each for each in tree.components if each.name in monitored):
        lines += schedule.evenly(part.name, FALSE_ALARMS, false_alarms_a_year(part))
        lines += schedule.first_day(part.name, MONITORS, part.monitor_cost)
        lines += schedule.yearly(part.name, MONITORING, part.monitor_yearly_cost)
    if monitored:
        lines += schedule.first_day(WHOLE_SYSTEM, MONITORS, tree.shared_cost)
    return lines


def course_of(name: str, outcome: Outcome, added: bool = False) -> Course:
    """Of a dated run."""
    remark = counted(len(outcome.monitors), "monitor") if outcome.monitors else "no monitor"
    if not outcome.is_affordable:
        remark += ", over the budget"
    return Course(
        name,
        tree_costs(outcome),
        remark=remark,
        added=added,
        allowed=outcome.is_affordable,
        unseen=UnseenFailure(outcome.unseen_failure, outcome.unseen_failure),
        upkeep=(frozenset(outcome.monitors), dict(outcome.policy.replace_at)),
    )
