"""Edits that keep a fault tree's names in step. Each gives a new tree, or raises InputError."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from itertools import chain
from typing import Any

from ..errors import InputError, quoted
from ..fields import BLANK
from ..naming import free_names
from .inputs import Component, FaultTree, Gate


def free_name(stem: str, taken: Collection[str]) -> str:
    return next(free_names(stem, taken))


def node_names(tree: FaultTree) -> set[str]:
    return {gate.name for gate in tree.gates} | {part.name for part in tree.components}


def new_component(name: str) -> Component:
    return Component(name=name, life=BLANK)


def _rebuilt(
    tree: FaultTree,
    gates: Iterable[Gate],
    components: Iterable[Component],
    moved: Mapping[str, str | None],
) -> FaultTree:
    """The tree with these nodes, and with references renamed or (for None) dropped."""

    def follow(names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(filter(None, (moved.get(name, name) for name in names)))

    if (top := moved.get(tree.top, tree.top)) is None:
        raise InputError(f"{quoted(tree.top)} is the top event. Make another node the top first.")
    gone = moved.keys()
    return replace(
        tree,
        top=top,
        gates=tuple(
            g if gone.isdisjoint(g.inputs) else replace(g, inputs=follow(g.inputs)) for g in gates
        ),
        components=tuple(components),
        strategies=tuple(
            each
            if gone.isdisjoint(each.monitors)
            else replace(each, monitors=follow(each.monitors))
            for each in tree.strategies
        ),
    )


def with_node(tree: FaultTree, name: str, node: Gate | Component) -> FaultTree:
    """Put `node` in the place of the one called `name`."""
    moved = {name: node.name} if node.name != name else {}
    if moved and node.name in node_names(tree):
        raise InputError(f"The name {quoted(node.name)} is in use. Choose another.")
    if isinstance(node, Gate):
        return _rebuilt(
            tree, (node if g.name == name else g for g in tree.gates), tree.components, moved
        )
    return _rebuilt(
        tree, tree.gates, (node if c.name == name else c for c in tree.components), moved
    )


def with_components(tree: FaultTree, components: tuple[Component, ...]) -> FaultTree:
    """The table's rows. A row whose name is new, where a name has gone, counts as renamed."""
    before, after = ({part.name for part in each} for each in (tree.components, components))
    moved: dict[str, str | None] = dict.fromkeys(before - after)
    if moved and len(components) >= len(tree.components):
        for old, new in zip(tree.components, components, strict=False):
            if old.name in moved and new.name not in before:
                moved[old.name] = new.name
    if len(after) < len(components):  # let the list itself say which name is there twice
        return replace(tree, components=components)
    return _rebuilt(tree, tree.gates, components, moved)


def with_input(tree: FaultTree, gate: Gate, node: Gate | Component) -> FaultTree:
    """Add a new node as the gate's last input."""
    longer = replace(gate, inputs=(*gate.inputs, node.name))
    gates = [longer if each.name == gate.name else each for each in tree.gates]
    if isinstance(node, Gate):
        return replace(tree, gates=(*gates, node))
    return replace(tree, gates=tuple(gates), components=(*tree.components, node))


def with_identical_units(tree: FaultTree, gate: Gate, name: str, count: int) -> FaultTree:
    """With `count` copies of a component after it in the gate, each monitored where it is."""
    original = next(each for each in tree.components if each.name == name)
    names = free_names(re.sub(r"\s+\d+$", "", name), node_names(tree), first=2)
    copies = [replace(original, name=next(names)) for _ in range(count)]
    added, after = tuple(each.name for each in copies), gate.inputs.index(name) + 1
    longer = replace(gate, inputs=(*gate.inputs[:after], *added, *gate.inputs[after:]))
    return replace(
        tree,
        gates=tuple(longer if each.name == gate.name else each for each in tree.gates),
        components=(*tree.components, *copies),
        strategies=tuple(
            replace(each, monitors=(*each.monitors, *added)) if name in each.monitors else each
            for each in tree.strategies
        ),
    )


def without(tree: FaultTree, name: str) -> FaultTree:
    """Delete a node, and whatever only it leads to."""
    inputs = {gate.name: gate.inputs for gate in tree.gates}
    uses = Counter(chain([tree.top], *inputs.values()))
    doomed = [name]
    for each in (each for parent in doomed for each in inputs.pop(parent, ())):
        uses[each] -= 1
        if uses[each] == 0:
            doomed.append(each)
    moved = dict.fromkeys(doomed)
    gates = (gate for gate in tree.gates if gate.name not in moved)
    return _rebuilt(tree, gates, (c for c in tree.components if c.name not in moved), moved)


def with_shape(tree: FaultTree, source: FaultTree) -> FaultTree:
    """The gates and lives of `source`. Components of the same name keep their costs."""
    known = {part.name: part for part in tree.components}
    components = []
    for new in source.components:
        old = known.pop(new.name, new)
        galileo = {name: getattr(new, name) for name in ("life", "dormancy", "probability")}
        same = all(getattr(old, name) == value for name, value in galileo.items())
        components.append(old if same else replace(old, **galileo))
    strategies = [
        replace(each, monitors=tuple(name for name in each.monitors if name not in known))
        for each in tree.strategies
    ]
    return replace(
        tree,
        top=source.top,
        gates=source.gates,
        components=tuple(components),
        strategies=tuple(
            new
            for old, new in zip(tree.strategies, strategies, strict=True)
            if new.monitors or not old.monitors
        ),
    )


def empty() -> FaultTree:
    """One gate and one component to build on, with no number entered."""
    part = new_component("Component 1")
    gate = Gate(name="System", kind="or", inputs=(part.name,))
    unknown: Any = BLANK
    return FaultTree(
        top=gate.name,
        gates=(gate,),
        components=(part,),
        mission_length=unknown,
        missions=unknown,
        detection_basis="failure",
        use_project_rate=True,
        use_project_escalation=True,
    )


def blank(tree: FaultTree) -> FaultTree:
    """As `empty`, but with the same missions and system costs."""
    new = empty()
    return replace(tree, top=new.top, gates=new.gates, components=new.components, strategies=())
