"""The fault-tree studies. They import the kernel, and with it numba, only when they run."""

from ...model.economics import OWN_ESCALATION
from ...model.paths import Leaf
from ...model.project import Project
from ..analysis import Analysis
from ..escalation import is_worth_varying
from .business_case import business_case
from .lifetime import evaluate, lifetime, outputs, rivals
from .ranking import ranking
from .search import best_set
from .sure import run_until_sure
from .unreliability import unreliability

__all__ = ["ANALYSIS", "best_set", "lifetime", "ranking", "run_until_sure", "unreliability"]
_OF_A_MONITOR = (
    "preventive_cost",
    "monitor_cost",
    "monitor_yearly_cost",
    "detection",
    "false_alarms",
    "false_alarm_cost",
)


def _matters(project: Project, leaf: Leaf) -> bool:
    tree, name = project.fault_tree, leaf.spec.name
    if tree is None or name in ("samples", "seed") or leaf.path[1] in ("gates", "strategies"):
        return False
    if name in _OF_A_MONITOR:
        component = tree.components[int(leaf.path[2])].name
        return any(component in strategy.monitors for strategy in tree.strategies)
    if name == "discount_rate":
        return not tree.use_project_rate
    if name in OWN_ESCALATION:
        return is_worth_varying(tree, name)
    if name == "hours_per_year":
        yearly = any(part.monitor_yearly_cost or part.false_alarms for part in tree.components)
        economics = project.economics.overridden_by(tree)
        return yearly or economics.rate != economics.escalation
    return True


ANALYSIS = Analysis(
    scope=("fault_tree",),
    studies=("fault_tree", "studies"),
    headline=lifetime,
    business_case=business_case,
    outputs=outputs,
    evaluate=evaluate,
    matters=_matters,
    rivals=rivals,
)
