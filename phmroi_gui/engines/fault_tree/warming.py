"""Compiling the fault-tree kernels before they are asked for. Importing this is quick."""

from ...model.distributions import Exponential
from ...model.fault_tree.inputs import Component, FaultTree, Gate
from ...model.fault_tree.structure import Structure
from ...model.progress import Progress
from ..compiling import warm_kernel


def warm() -> None:
    """Start loading or compiling the kernels, and return at once."""
    warm_kernel("fault tree, all", _run_no_lives)


def _run_no_lives() -> None:
    """The plain kernel comes first, since a run with rare failures needs it as well."""
    from . import diagram, rules
    from .plan import Policy, TreePlan
    from .simulate import simulate

    top = Gate(name="Top", kind="or", inputs=("Unit",))
    unit = Component(name="Unit", life=Exponential(1))
    structure = Structure(FaultTree(top="Top", gates=(top,), components=(unit,)))
    plan, progress = TreePlan(structure), Progress()
    list(simulate(plan, [Policy()], range(0), progress))
    plan.guide = diagram.build(rules.necessary(structure), progress)
    list(simulate(plan, [Policy()], range(0), progress))
