"""The fault-tree studies. They import the kernel, and with it numba, only when they run."""

from ...model.paths import Leaf
from ...model.project import Project
from ..analysis import Analysis
from .lifetime import evaluate, lifetime, outputs
from .ranking import ranking
from .search import best_set
from .unreliability import unreliability

__all__ = ["ANALYSIS", "best_set", "lifetime", "ranking", "unreliability"]


def _matters(project: Project, leaf: Leaf) -> bool:
    tree, name = project.fault_tree, leaf.spec.name
    if tree is None or name in ("samples", "seed") or leaf.path[1] in ("gates", "strategies"):
        return False
    if name in ("preventive_cost", "monitor_cost", "detection"):
        component = tree.components[int(leaf.path[2])].name
        return any(component in strategy.monitors for strategy in tree.strategies)
    return name != "hours_per_year" or tree.discount_rate > 0


ANALYSIS = Analysis(
    scope=("fault_tree",),
    studies=("fault_tree", "studies"),
    headline=lifetime,
    outputs=outputs,
    evaluate=evaluate,
    matters=_matters,
)
