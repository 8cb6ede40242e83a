"""A fault tree as static logic, around the independent parts in which order matters."""

import math
from collections import deque
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace

from ...model.fault_tree.inputs import SPARES, FaultTree
from ...model.fault_tree.structure import Structure

_MOST_STEPS = 3_000_000  # in looking for independent parts; after them the rest stays whole


@dataclass(frozen=True)
class Rule:
    """True when `need` of the inputs are. With a need of 0 it always is."""

    need: int
    inputs: tuple[str, ...] = ()


@dataclass
class Logic:
    """A name is true if it is an event that has happened, or if its rule says so."""

    top: str
    events: set[str] = field(default_factory=set)
    rules: dict[str, Rule] = field(default_factory=dict)

    def inputs(self, name: str) -> tuple[str, ...]:
        return self.rules[name].inputs if name in self.rules else ()


def _as_static(structure: Structure) -> Logic:
    """With a priority AND or a spare gate as an AND, and a dependent failing with its trigger."""
    tree = structure.tree
    logic = Logic(tree.top)
    for gate in structure.order:
        logic.rules[gate.name] = Rule(structure.need(gate), tuple(structure.inputs[gate.name]))
    for trigger, name in structure.dependencies:
        logic.rules[name] = Rule(1, (*logic.inputs(name), trigger))
    logic.events = {part.name for part in tree.components}
    return logic


def necessary(structure: Structure) -> Logic:
    """What must hold for the system to fail, in whatever order. It may not be enough."""
    logic = _as_static(structure)
    claimants: dict[str, list[str]] = {}
    spare_gates = [gate.name for gate in structure.spare_gates]
    for gate in spare_gates:
        for name in structure.inputs[gate]:
            claimants.setdefault(name, []).append(gate)
    for gate in spare_gates:
        inputs = list(structure.inputs[gate])
        for place, name in enumerate(inputs[1:], 1):
            primaries = [structure.inputs[other][0] for other in claimants[name] if other != gate]
            if primaries:  # it need not have failed: another gate may be using it
                inputs[place] = f"{gate}\n{name}"  # no user's name holds a line break
                logic.rules[inputs[place]] = Rule(int(name not in primaries), (name, *primaries))
        logic.rules[gate] = replace(logic.rules[gate], inputs=tuple(inputs))
    return logic


def reach(starts: Iterable[str], links: dict[str, list[str]]) -> set[str]:
    reached = set(starts)
    waiting = list(reached)
    while waiting:
        fresh = set(links.get(waiting.pop(), ())) - reached
        reached |= fresh
        waiting += fresh
    return reached


class _Splitter:
    """Finds the parts of a tree in which the order of failures matters."""

    def __init__(self, structure: Structure) -> None:
        self.structure, self.top = structure, structure.tree.top
        self.parents: dict[str, list[str]] = {}
        for gate, inputs in structure.inputs.items():
            for name in inputs:
                self.parents.setdefault(name, []).append(gate)
        self.under_top = reach([self.top], structure.inputs)
        self._steps = 0

    def ordered(self) -> set[str]:
        """The nodes that static logic cannot describe: those in or under a dynamic gate."""
        gates, inputs = self.structure.tree.gates, self.structure.inputs
        in_order = reach((g.name for g in gates if g.kind in ("pand", "seq", *SPARES)), inputs)
        dependencies = {gate.name for gate in gates if gate.kind == "fdep"}
        while touched := dependencies & reach(in_order, self.parents):
            dependencies -= touched
            in_order |= reach(touched, inputs)
        return in_order

    def own_nodes(self, head: str) -> set[str] | None:
        """All that a node rests on, if the rest of the tree meets that only through the node."""
        inputs = self.structure.inputs
        above = {name for name in self.parents.get(head, ()) if name in self.under_top}
        outside = above | {self.top} if head != self.top else set()
        own, waiting = {head}, deque([head])
        while waiting:
            name = waiting.popleft()
            near = {*inputs.get(name, ()), *self.parents.get(name, ())}
            self._steps += len(near)
            near -= above if name == head else own
            if not outside.isdisjoint(near) or (outside and self._steps > _MOST_STEPS):
                return None
            own |= near
            waiting += sorted(near)
        return own


def _subtree(structure: Structure, head: str, nodes: Collection[str]) -> FaultTree:
    tree = structure.tree
    gates = []
    for gate in (each for each in tree.gates if each.name in nodes):
        inputs = tuple(structure.inputs[gate.name])  # a listed FDEP or SEQ may belong elsewhere
        if len(inputs) < (gate.k or 1):  # it can never fail, and keeps that meaning only so
            return replace(tree, top=head, strategies=())
        gates.append(replace(gate, inputs=inputs))
    parts = tuple(part for part in tree.components if part.name in nodes)
    return replace(tree, top=head, gates=tuple(gates), components=parts, strategies=())


def split(structure: Structure) -> tuple[Logic, dict[str, FaultTree]]:
    """The static logic, and the dynamic modules that stand in it as single events."""
    splitter, logic = _Splitter(structure), _as_static(structure)
    ordered = splitter.ordered()
    heads: dict[str, set[str]] = {}
    entangled: set[str] = set()  # neither static nor independent: a gate above must take it in
    names = [part.name for part in structure.tree.components]
    for name in (*names, *(gate.name for gate in structure.order)):
        dynamic = name in ordered or not entangled.isdisjoint(structure.inputs.get(name, ()))
        if dynamic and name in splitter.under_top:
            if nodes := splitter.own_nodes(name):
                heads[name] = nodes
            else:
                entangled.add(name)
    for name in heads:
        logic.rules.pop(name, None)
    used = reach([logic.top], {name: list(rule.inputs) for name, rule in logic.rules.items()})
    modules = {name: _subtree(structure, name, heads[name]) for name in heads if name in used}
    logic.events = (logic.events & used) | modules.keys()
    for part in structure.tree.components:  # such as house events, which are in no cut set
        if part.life == math.inf and part.probability in (0, 1) and part.name not in modules:
            logic.events.discard(part.name)
            if part.probability:
                logic.rules[part.name] = Rule(0)
    return logic, modules
