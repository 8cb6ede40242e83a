"""Warnings about what a workspace takes from the LRU library."""

from collections import Counter
from collections.abc import Iterator

from ...model.errors import quoted
from ...model.findings import advised
from ...model.own_service import idle_units, running_units
from ...model.project import Project
from ...model.sockets import Lru
from ...model.wording import counted
from .rule import rule


def _how_many(lru: Lru) -> str:
    if idle_units(lru):
        return f"{running_units(lru):,} running, besides its idle standby"
    return f"a Quantity of {lru.quantity:,}"


@rule("fault-tree")
def _a_component_for_each_socket(project: Project) -> Iterator[str]:
    components = project.fault_tree.components if project.fault_tree else ()
    for identity, count in Counter(x.source.lru for x in components if x.source).items():
        if (lru := project.lru_with(identity)) and running_units(lru) != count:
            yield advised(
                f"The LRU {quoted(lru.name)} has {_how_many(lru)}, but the tree has "
                f"{counted(count, 'component')} for it, and counts only those.",
                "Delete any that are too many, or add the others with From LRU Library.",
            )
