"""The gates: what one component's failure does to the tree, with a way back.

Nodes are numbered components first, then gates with each after its inputs, then SEQ gates. Every
change to a node's state goes into a journal, so that undoing a mission, or a failure that a SEQ
forbids, costs only what that had changed.
"""

from typing import Any

import numpy as np

from ..compiling import kernel_inline, kernel_part
from ..records import record

COMPONENT, THRESHOLD, PAND, SPARE, SEQ = range(5)
# Constants that are passed to kernels are NumPy's, or numba compiles a copy for each value.
_NUMBERS: list[Any] = list(np.arange(6, dtype=np.int64))
ZERO, ONE = _NUMBERS[:2]
FAILED, COUNT, USING, TAKEN, ACTIVE, WAITS = _NUMBERS
"""A node's state.

FAILED  0, or the step at which it failed; failures at one step are ties
COUNT   its failed inputs
USING   a spare gate's input in use, or a SEQ's first sound one, as a place in `links`;
        for other gates, the node that failed first
TAKEN   whether a spare gate has claimed it
ACTIVE  whether it is in use, and not dormant
WAITS   the SEQ gates in which its turn has not come
"""
AGENDA, DEPENDENTS, STARTS = _NUMBERS[:3]
"""The queues: gates to evaluate, triggered dependencies, and the components by the next mission
at whose start they are failed."""

NODE = record(
    "",
    "kind need module subsystem "
    # Where each of its lists starts in `links`; each ends where the next one starts.
    "inputs parents members triggers waiters end",
    ("state", "i8", (6,)),
)
ENTRY = record("key", "item place")
"""queues[q, 1:] is a binary heap whose size is queues[q, 0].item. Item i's place in it, or 0, is
queues[q, i + 1].place."""


@kernel_inline
def first_key(queues: Any, queue: int) -> float:
    return float(queues[queue, 1].key) if queues[queue, 0].item else np.inf


@kernel_part
def enqueue(queues: Any, queue: int, item: int, key: float) -> None:
    """Add an item or move it. An infinite key removes it."""
    size, at = int(queues[queue, 0].item), int(queues[queue, item + 1].place)
    if key == np.inf:
        if at == 0:
            return
        queues[queue, item + 1].place = 0
        item, key = queues[queue, size].item, queues[queue, size].key
        size -= 1
    elif at == 0:
        size += 1
        at = size
    queues[queue, 0].item = size
    if at > size:
        return
    while True:
        other = at // 2
        if other == 0 or queues[queue, other].key <= key:
            other = 2 * at
            if other < size and queues[queue, other + 1].key < queues[queue, other].key:
                other += 1
            if other > size or queues[queue, other].key >= key:
                break
        moved = queues[queue, other].item
        queues[queue, at].item, queues[queue, at].key = moved, queues[queue, other].key
        queues[queue, moved + 1].place = at
        at = other
    queues[queue, at].item, queues[queue, at].key = item, key
    queues[queue, item + 1].place = at


@kernel_part
def dequeue(queues: Any, queue: int) -> int:
    item = int(queues[queue, 1].item)
    enqueue(queues, queue, item, np.inf)
    return item


@kernel_inline
def change(nodes: Any, journal: Any, node: int, field: int, value: int) -> None:
    """Set a node's state. Row 0 of the journal holds the number of its last row."""
    row = journal[0, 0] = journal[0, 0] + 1
    journal[row, 0], journal[row, 1], journal[row, 2] = node, field, nodes[node].state[field]
    nodes[node].state[field] = value


@kernel_part
def undo(nodes: Any, journal: Any, mark: int) -> None:
    """Take back every change after row `mark`."""
    for row in range(journal[0, 0], mark, -1):
        nodes[journal[row, 0]].state[journal[row, 1]] = journal[row, 2]
    journal[0, 0] = mark


@kernel_inline
def _gate_fails(nodes: Any, links: Any, journal: Any, index: int) -> bool:
    """Evaluate a gate whose inputs have changed. A SEQ "fails" if its order is broken."""
    gate = nodes[index]
    if gate.kind == THRESHOLD:
        return True
    if gate.kind == PAND:
        for at in range(gate.inputs + 1, gate.parents):
            if nodes[links[at - 1]].state[FAILED] > nodes[links[at]].state[FAILED]:
                return False
        return True
    at = int(gate.state[USING])
    if nodes[links[at]].state[FAILED]:
        while at < gate.parents and (
            nodes[links[at]].state[FAILED] or (gate.kind == SPARE and nodes[links[at]].state[TAKEN])
        ):
            at += 1
        change(nodes, journal, index, USING, at)
        if gate.kind == SPARE and at < gate.parents:
            change(nodes, journal, links[at], TAKEN, ONE)
    return bool(at == gate.parents if gate.kind == SPARE else at - gate.inputs < gate.state[COUNT])


@kernel_inline
def fail(nodes: Any, links: Any, journal: Any, queues: Any, index: int, step: int) -> bool:
    """Fail a component and the gates that follow, unless that would break a SEQ's order."""
    mark, allowed = journal[0, 0], True
    while index >= 0:
        change(nodes, journal, index, FAILED, step)
        for at in range(nodes[index].parents, nodes[index].members):
            parent = links[at]
            gate = nodes[parent]
            if not gate.state[FAILED]:
                if gate.kind == THRESHOLD and gate.state[COUNT] == 0:
                    change(nodes, journal, parent, USING, index)
                change(nodes, journal, parent, COUNT, gate.state[COUNT] + 1)
                if gate.state[COUNT] >= gate.need:
                    enqueue(queues, AGENDA, parent, float(parent))
        index = -1
        while index < 0 and queues[AGENDA, 0].item:
            parent = dequeue(queues, AGENDA)
            if _gate_fails(nodes, links, journal, parent):
                if nodes[parent].kind == SEQ:
                    allowed = False
                else:
                    index = parent
    if not allowed:
        undo(nodes, journal, mark)
    return allowed
