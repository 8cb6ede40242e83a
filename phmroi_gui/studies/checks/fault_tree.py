"""The rules of the fault tree."""

import math
from collections.abc import Iterator

from ...engines.fault_tree.rules import reach
from ...model.distributions import Distribution, mean_of
from ...model.fault_tree.inputs import NO_OUTPUT, SPARES, Component, FaultTree
from ...model.findings import advised
from ...model.numbers import readable
from ...model.project import Project
from ...model.wording import amount, listed, money, percent
from .lives import implausible_life
from .rule import rule, rule_about

_KEY = "fault-tree"
_LONG_MISSION = 500  # hours
_tree_rule = rule_about(_KEY, lambda project: (project.fault_tree,) if project.fault_tree else None)


def _monitorable(tree: FaultTree) -> list[Component]:
    return [part for part in tree.components if part.detection and part.life != math.inf]


@_tree_rule
def plain_number_as_life(tree: FaultTree) -> Iterator[str]:
    fixed = [p for p in tree.components if isinstance(p.life, float) and p.life < math.inf]
    if fixed:
        hours = mean_of(fixed[0].life)
        yield advised(
            f"A plain number is a fixed life: {listed(part.name for part in fixed)}. With "
            f"{amount(hours)}, a unit fails at exactly {amount(hours)} hours and never sooner, so "
            "like units that back each other up fail together.",
            f"If you mean an MTBF, enter exponential({hours:.12g}).",
        )


@_tree_rule
def implausible_lives(tree: FaultTree) -> Iterator[str]:
    for part in (each for each in tree.components if isinstance(each.life, Distribution)):
        yield from implausible_life(f"Component '{part.name}'", part.life)


@_tree_rule
def other_top_gates(tree: FaultTree) -> Iterator[str]:
    used = {tree.top, *(name for gate in tree.gates for name in gate.inputs)}
    if tops := [g.name for g in tree.gates if g.name not in used and g.kind not in NO_OUTPUT]:
        yield advised(
            f"The top event is {listed([tree.top])}, and it does not rest on {listed(tops)}.",
            "To analyse another gate, use Make Top (--set top=NAME).",
        )


def _waiting(tree: FaultTree) -> set[str]:
    """All that lies under the spares of spare gates."""
    spares = (name for gate in tree.gates if gate.kind in SPARES for name in gate.inputs[1:])
    return reach(spares, {gate.name: list(gate.inputs) for gate in tree.gates})


@_tree_rule
def never_called(tree: FaultTree) -> Iterator[str]:
    names = [part.name for part in tree.components if part.start_failure]
    waiting = _waiting(tree) if names else set()
    if idle := [name for name in names if name not in waiting]:
        yield advised(
            f"A chance of failing to start has no effect on {listed(idle)}: no spare gate calls on "
            "it.",
            "Put it under a spare gate, or use Failed at Start for a chance in every mission.",
        )


def shape_and_life_warnings(tree: FaultTree) -> list[str]:
    """The rules that bear on the unreliability, which has no costs and takes any unit of time."""
    checks = plain_number_as_life, other_top_gates, never_called
    warnings = [said for check in checks for said in check(tree)]
    return warnings + list(implausible_lives(tree))[:3]


@_tree_rule
def spare_failed_at_every_start(tree: FaultTree) -> Iterator[str]:
    parts = [part for part in tree.components if part.probability]
    waiting = _waiting(tree) if parts else set()
    for part in (each for each in parts if each.name in waiting):
        times = part.probability * tree.missions
        yield advised(
            f"The spare '{part.name}' starts out failed in about {readable(times)} missions, "
            f"needed or not, for {money(times * part.corrective_cost)} of repairs.",
            f"If it fails only when called on, enter {part.probability:g} as Fails to Start "
            "instead.",
        )


@_tree_rule
def life_shorter_than_mission(tree: FaultTree) -> Iterator[str]:
    if tree.missions == 1:
        return
    if short := [part.name for part in tree.components if mean_of(part.life) < tree.mission_length]:
        yield advised(
            f"The mean life of {listed(short)} is less than one mission of "
            f"{amount(tree.mission_length)} hours, and nothing is repaired during a mission.",
            "Check that lives are in hours, or shorten the mission to the time between visits.",
        )


@_tree_rule
def outage_set_by_mission_length(tree: FaultTree) -> Iterator[str]:
    if not tree.restoration_time and tree.hourly_value and tree.mission_length >= _LONG_MISSION:
        hours = tree.mission_length / 2
        yield advised(
            f"A system failure loses the rest of its mission: about {readable(hours)} hours, or "
            f"{money(hours * tree.hourly_value)}.",
            "If the system is put right sooner, enter a Restoration Time.",
        )


@rule(_KEY)
def discount_rates_differ(project: Project) -> Iterator[str]:
    if not (tree := project.fault_tree):
        return
    own, shared = tree.discount_rate, project.solution.discount_rate
    if tree.use_project_rate and own and own != shared:
        yield advised(
            f"The tree's own discount rate of {percent(own)} is not used: the project's "
            f"{percent(shared)} is.",
            "Untick Use the Project's Discount Rate (use-project-rate), or set the tree's own to "
            "0.",
        )
    elif not tree.use_project_rate and shared and own != shared:
        worth = [(1 + rate) ** -(min(tree.years, 500) / 2) for rate in (own, shared)]
        yield advised(
            f"The tree is discounted at its own {percent(own)} a year, not at the project's "
            f"{percent(shared)}, so a saving in mid-life counts for {worth[0]:.0%} of itself, not "
            f"{worth[1]:.0%}.",
            "Tick Use the Project's Discount Rate (use-project-rate), unless that is meant.",
        )


@_tree_rule
def free_monitors(tree: FaultTree) -> Iterator[str]:
    parts = _monitorable(tree)
    free = [part.name for part in parts if not (part.monitor_cost or part.monitor_yearly_cost)]
    if free and not tree.shared_cost:
        yield advised(
            f"The monitor on {listed(free)} costs nothing, so it cannot but pay.",
            "Enter its Monitor Cost.",
        )


@_tree_rule
def free_preventive_actions(tree: FaultTree) -> Iterator[str]:
    for part in _monitorable(tree):
        if part.corrective_cost and not part.preventive_cost:
            yield advised(
                f"Repairing '{part.name}' costs {money(part.corrective_cost)} after a failure but "
                "nothing after an alarm, which flatters its monitor.",
                "Enter its Preventive Cost.",
            )


@_tree_rule
def free_system_failure(tree: FaultTree) -> Iterator[str]:
    if not tree.failure_stake and any(part.corrective_cost for part in tree.components):
        yield advised(
            "A system failure costs nothing beyond its repairs, so monitors get no credit for "
            "preventing one.",
            "Enter a System Failure Cost or a Value of Operation.",
        )
