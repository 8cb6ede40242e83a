"""What monitors cost over the system's life, as present values."""

import math
from collections.abc import Collection
from dataclasses import replace

from ...engines.discounting import ROUNDING, Discounting
from ...model.fault_tree.inputs import Component, FaultTree
from ...model.project import Project
from ..catalog import SECTIONS

_RUNAWAY = 500


def tree_of(project: Project) -> FaultTree:
    """The tree as it is run: complete, and with the economics that apply as its own."""
    SECTIONS["fault-tree"].require(project)
    assert project.fault_tree is not None
    tree = project.fault_tree.within(project.economics)
    tree.economics.refuse_runaway(tree.years, ("fault_tree", "missions"))
    return tree


def tree_for_one_mission(project: Project) -> FaultTree:
    """As `tree_of`, but what the unreliability does not need may still be blank."""
    if tree := project.fault_tree:
        length = tree.mission_length if tree.unreliability_time is None else 1.0
        project = replace(
            project,
            fault_tree=replace(
                tree,
                missions=1,
                mission_length=length,
                use_project_escalation=False,
                escalation_rate=0.0,
            ),
        )
    return tree_of(project)


def unpriced(tree: FaultTree) -> FaultTree:
    """Without what the simulation does not read."""
    parts = (replace(each, monitor_cost=0.0, monitor_yearly_cost=0.0) for each in tree.components)
    return replace(tree, components=tuple(parts), shared_cost=0.0, budget=None)


def false_alarms_a_year(part: Component) -> float:
    """What its monitor's false alarms cost in a year, at today's prices."""
    each = part.preventive_cost if part.false_alarm_cost is None else part.false_alarm_cost
    return part.false_alarms * each


class MonitorPrices:
    """Yearly costs fall at each year's start, and false alarms evenly through the life."""

    def __init__(self, tree: FaultTree) -> None:
        money, at_start = Discounting(tree.economics), tree.economics.at_start
        self.shared = tree.shared_cost * at_start
        decay = money.decay()
        paid_yearly = spread_evenly = years = tree.years
        if not decay * years > -_RUNAWAY:  # the missions are not entered yet, or a run is refused
            paid_yearly = spread_evenly = 0.0
        elif decay:
            whole = math.floor(years * (1 + ROUNDING))
            paid_yearly = math.expm1(-decay * whole) / math.expm1(-decay)
            paid_yearly += (years - whole) * math.exp(-decay * whole)
            spread_evenly = money.evenly(years)
        self.monitors: dict[str, float] = {}
        self.alarms: dict[str, float] = {}
        for part in tree.components:
            monitor = part.monitor_cost + part.monitor_yearly_cost * paid_yearly
            self.monitors[part.name] = monitor * at_start
            self.alarms[part.name] = false_alarms_a_year(part) * spread_evenly * at_start

    def investment(self, monitors: Collection[str]) -> float:
        """With the shared investment, if there is any monitor."""
        own = [self.monitors[name] for name in set(monitors)]
        return math.fsum([*own, self.shared]) if own else 0.0

    def false_alarms(self, monitors: Collection[str]) -> float:
        return math.fsum(self.alarms[name] for name in set(monitors))
