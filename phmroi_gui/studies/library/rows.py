"""The rows that an LRU needs in a workspace: a component a socket, and one for its monitor."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...model.fault_tree import edits
from ...model.fault_tree.inputs import Component, FaultTree, Gate, Strategy
from ...model.naming import free_names, unused_name
from ...model.repair_scenarios import Monitoring, RepairScenarios
from ...model.requirements import Requirements, Tool
from ...model.sources import Source
from .equipment import DerivedLru

STRATEGY = "Library monitors"
Revision = tuple[DerivedLru, DerivedLru]  # an LRU as it was last derived, and as it is now


def following(section: Any, revisions: Mapping[str, Revision]) -> Any:
    """With the rows that these LRUs, by identity, now need or no longer need."""
    for identity, (before, now) in revisions.items():
        if isinstance(section, FaultTree):
            if before.sockets != now.sockets:
                section = _resized(section, identity, before, now)
            if now.monitor.sees.caught and not before.monitor.sees.caught:
                section = with_monitors(section, [x.name for x in sockets_of(section, identity)])
        elif isinstance(section, Requirements | RepairScenarios) and not before.has_monitor:
            section = with_monitor_row(section, now)
    return section


def sockets_of(tree: FaultTree, identity: str) -> list[Component]:
    return [each for each in tree.components if each.source and each.source.lru == identity]


def socket_names(each: DerivedLru, count: int, taken: set[str]) -> list[str]:
    """For the last `count` sockets of an LRU."""
    if count == each.sockets == 1 and each.name not in taken:
        return [each.name]
    numbered = free_names(each.name[:990], taken, first=each.sockets - count + 1)
    return [next(numbered) for _ in range(count)]


def with_monitors(tree: FaultTree, names: Sequence[str]) -> FaultTree:
    """With these components in the strategy of the library's monitors."""
    if not names:
        return tree
    old = next((each for each in tree.strategies if each.name == STRATEGY), None)
    if old is None:
        return replace(
            tree, strategies=(*tree.strategies, Strategy(name=STRATEGY, monitors=(*names,)))
        )
    new = replace(old, monitors=tuple(dict.fromkeys((*old.monitors, *names))))
    return replace(tree, strategies=tuple(new if x is old else x for x in tree.strategies))


def with_monitor_row(section: Any, each: DerivedLru) -> Any:
    """For Requirements or Repair Scenarios whose subject has a monitor that they do not list."""
    name, kind = (
        ("tools", Tool) if isinstance(section, Requirements) else ("monitoring", Monitoring)
    )
    rows = getattr(section, name)
    if not (each.has_monitor and section.source) or any(row.source for row in rows):
        return section
    title = unused_name(each.option or f"{each.name[:990]} monitor", {row.name for row in rows})
    source = Source(lru=section.source.lru, option=section.source.option)
    return replace(section, **{name: (*rows, kind(name=title, source=source))})


def _resized(tree: FaultTree, identity: str, before: DerivedLru, now: DerivedLru) -> FaultTree:
    """Only where that takes no guess and loses nothing. Otherwise a warning gives both counts."""
    sockets = sockets_of(tree, identity)
    gate = _series_gate(tree, sockets)
    if gate is None or len(sockets) != before.sockets:
        return tree
    first, surplus = sockets[0], sockets[now.sockets :]
    if surplus:
        gone = {each.name for each in surplus}
        if not all(
            _is_like(tree, each, first) and re.search(r" \d+$", each.name) for each in surplus
        ):
            return tree
        return edits.with_components(tree, tuple(x for x in tree.components if x.name not in gone))
    names = socket_names(now, now.sockets - len(sockets), edits.node_names(tree))
    longer = replace(gate, inputs=(*gate.inputs, *names))
    return replace(
        tree,
        gates=tuple(longer if each is gate else each for each in tree.gates),
        components=(*tree.components, *(replace(first, name=name) for name in names)),
        strategies=tuple(
            replace(x, monitors=(*x.monitors, *names)) if first.name in x.monitors else x
            for x in tree.strategies
        ),
    )


def _series_gate(tree: FaultTree, sockets: Sequence[Component]) -> Gate | None:
    """The OR gate that has all of them, if no other gate has any."""
    names = {each.name for each in sockets}
    gates = [gate for gate in tree.gates if not names.isdisjoint(gate.inputs)]
    if len(gates) == 1 and gates[0].kind == "or" and names.issubset(gates[0].inputs):
        return gates[0]
    return None


def _is_like(tree: FaultTree, one: Component, other: Component) -> bool:
    watched_alike = all(
        (one.name in x.monitors) == (other.name in x.monitors) for x in tree.strategies
    )
    return watched_alike and replace(one, name=other.name) == other
