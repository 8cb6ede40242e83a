"""Warnings about what a workspace takes from the LRU library."""

from collections import Counter
from collections.abc import Iterator

from ...model.errors import quoted
from ...model.project import Project
from ...model.wording import counted
from .rule import rule


@rule("fault-tree")
def _a_component_for_each_socket(project: Project) -> Iterator[str]:
    components = project.fault_tree.components if project.fault_tree else ()
    for identity, count in Counter(x.source.lru for x in components if x.source).items():
        if (lru := project.lru_with(identity)) and lru.quantity != count:
            yield (
                f"The LRU {quoted(lru.name)} has a Quantity of {lru.quantity:,}, but the tree has "
                f"{counted(count, 'component')} for it, and counts only those. Delete any that "
                "are too many, or add the others with From LRU Library."
            )
