"""What monitors cost over the system's life, in today's money."""

import math
from collections.abc import Collection
from dataclasses import replace

from ...engines.discounting import ROUNDING, Discounting
from ...model.fault_tree.inputs import FaultTree
from ...model.project import Project
from ..catalog import SECTIONS


def tree_of(project: Project) -> FaultTree:
    """The tree as it is run: complete, and with the discount rate that applies as its own."""
    SECTIONS["fault-tree"].require(project)
    assert project.fault_tree is not None
    return with_rate(project.fault_tree, project)


def tree_for_one_mission(project: Project) -> FaultTree:
    """As `tree_of`, but what the unreliability does not need may still be blank."""
    if tree := project.fault_tree:
        length = tree.mission_length if tree.unreliability_time is None else 1.0
        project = replace(project, fault_tree=replace(tree, missions=1, mission_length=length))
    return tree_of(project)


def with_rate(tree: FaultTree, project: Project) -> FaultTree:
    if tree.use_project_rate and tree.discount_rate != project.solution.discount_rate:
        return replace(tree, discount_rate=project.solution.discount_rate)
    return tree


class Prices:
    """Yearly costs fall at each year's start, and false alarms evenly through the life."""

    def __init__(self, tree: FaultTree) -> None:
        self._shared = tree.shared_cost
        decay = Discounting(tree.discount_rate, 1).decay()
        paid_yearly = spread_evenly = years = tree.years
        if math.isnan(years):  # the missions are not entered yet
            paid_yearly = spread_evenly = 0.0
        elif decay:
            whole = math.floor(years * (1 + ROUNDING))
            paid_yearly = math.expm1(-decay * whole) / math.expm1(-decay)
            paid_yearly += (years - whole) * math.exp(-decay * whole)
            spread_evenly = Discounting(tree.discount_rate, 1).evenly(years)
        self.monitors: dict[str, float] = {}
        self.alarms: dict[str, float] = {}
        for part in tree.components:
            self.monitors[part.name] = part.monitor_cost + part.monitor_yearly_cost * paid_yearly
            each = part.preventive_cost if part.false_alarm_cost is None else part.false_alarm_cost
            self.alarms[part.name] = part.false_alarms * each * spread_evenly

    def investment(self, monitors: Collection[str]) -> float:
        """With the shared investment, if there is any monitor."""
        own = [self.monitors[name] for name in set(monitors)]
        return math.fsum([*own, self._shared]) if own else 0.0

    def false_alarms(self, monitors: Collection[str]) -> float:
        return math.fsum(self.alarms[name] for name in set(monitors))
