"""The binary decision diagram of static logic, built by OxiDD within limits of size."""

import os
import threading
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, TypeVar

import numpy as np
from numpy.typing import NDArray

from ...model.errors import Cancelled
from ...model.progress import Progress
from .rules import Logic

if TYPE_CHECKING:
    from oxidd.bdd import BDDFunction, BDDManager

T = TypeVar("T")
Check = Callable[[], None]
FALSE, TRUE = 0, 1
CAPACITIES = (2**15, 2**18, 2**21, 2**23)  # nodes held at once; each order is tried in each
_ONE_ORDER_FROM = 2**23  # but at this size, which is slow, only the order that got furthest
MOST_NODES = 3_000_000  # in a finished diagram
_STACK_BYTES = 2**26  # the library recurses once for each event


class TooHard(Exception):
    """The work passed its limit of size or effort."""


@dataclass(frozen=True, eq=False)
class Diagram:
    """Node n asks about events[level[n]], and leads to high[n] if that happened, or else low[n].

    Nodes 0 and 1 are the answers false and true. The rest follow, from the lowest level up.
    """

    events: tuple[str, ...]
    level: NDArray[np.int64]
    high: NDArray[np.int64]
    low: NDArray[np.int64]
    root: int

    def layers(self) -> list[tuple[int, slice]]:
        """Each level that has nodes, and where they are, from the lowest up."""
        starts = (np.flatnonzero(np.diff(self.level)) + 1).tolist()
        ends = [*starts[1:], len(self.level)]
        return [(int(self.level[a]), slice(a, b)) for a, b in zip(starts, ends, strict=False)]


def stoppable(work: Callable[[Check], T], progress: Progress) -> T:
    """Do work on a thread of its own, so that it can be stopped in the middle of a long step.

    The thread then ends at its next call of the check that it is given. Raises TooHard.
    """
    given_up = threading.Event()
    result: Future[T] = Future()

    def check() -> None:
        if given_up.is_set():
            raise Cancelled

    def run() -> None:
        try:
            result.set_result(work(check))
        except MemoryError:
            result.set_exception(TooHard())
        except BaseException as error:
            result.set_exception(error)

    usual = threading.stack_size(_STACK_BYTES)
    try:
        threading.Thread(target=run, name="decision-diagram", daemon=True).start()
    finally:
        threading.stack_size(usual)
    try:
        while not wait([result], 0.03).done:
            progress.check()
    finally:
        given_up.set()
    return result.result()


def build(logic: Logic, progress: Progress, most_nodes: int = MOST_NODES) -> Diagram:
    """Raises TooHard. The size hangs on the order of the events, so a few orders are tried."""

    def work(check: Check) -> Diagram:
        orders = list(dict.fromkeys(_orders(logic)))
        steps: Counter[int] = Counter()  # that each order has taken, by its place

        def count_step(place: int) -> None:
            check()
            steps[place] += 1

        for capacity in (each for each in CAPACITIES if each <= 16 * most_nodes):
            tried = list(enumerate(orders))
            if capacity >= _ONE_ORDER_FROM:
                tried = [max(tried, key=lambda each: steps[each[0]])]
            for place, order in tried:
                try:
                    root = _function(logic, order, capacity, partial(count_step, place))
                except MemoryError:
                    continue
                if root.node_count() <= most_nodes:
                    return _as_arrays(root, [name for name in order if name in logic.events], check)
        raise TooHard

    return stoppable(work, progress)


def _walk(logic: Logic, key: Callable[[str], float]) -> tuple[str, ...]:
    """All that the top rests on, each after its inputs, which are taken in the order of `key`."""
    order, seen = [], {logic.top}
    path = [(logic.top, iter(sorted(logic.inputs(logic.top), key=key)))]
    while path:
        name = next((each for each in path[-1][1] if each not in seen), None)
        if name is None:
            order.append(path.pop()[0])
        else:
            seen.add(name)
            path.append((name, iter(sorted(logic.inputs(name), key=key))))
    return tuple(order)


def _orders(logic: Logic) -> Iterator[tuple[str, ...]]:
    as_listed = _walk(logic, lambda name: 0)
    size: dict[str, float] = {}
    for name in as_listed:
        size[name] = sum(size.get(each, 1.0) for each in logic.inputs(name)) or 1.0
    uses = Counter(each for name in as_listed for each in logic.inputs(name))
    yield as_listed
    yield _walk(logic, lambda name: -size[name])
    yield _walk(logic, lambda name: -uses[name])
    yield _walk(logic, lambda name: size[name])


def _or_both(either: "BDDFunction", one: "BDDFunction", other: "BDDFunction") -> "BDDFunction":
    """Raises MemoryError only if the nodes in use do not fit.

    The library frees unused ones on a thread of its own, whose pace must not decide that.
    """
    try:
        return either | (one & other)
    except MemoryError:
        either.manager.gc()
        return either | (one & other)


def _at_least(
    need: int, inputs: list["BDDFunction"], manager: "BDDManager", check: Check
) -> "BDDFunction":
    """reached[n] says that n or more of the inputs so far are true."""
    reached = [manager.true()] + [manager.false()] * need
    lowest_first = sorted(inputs, key=lambda each: -(each.node_level() or 0))
    for done, each in enumerate(lowest_first, 1):
        check()
        still_useful = max(need - (len(inputs) - done), 1)
        for count in range(min(done, need), still_useful - 1, -1):
            reached[count] = _or_both(reached[count], each, reached[count - 1])
        if still_useful > 1:
            reached[still_useful - 1] = manager.false()  # frees it
    return reached[need]


def _function(logic: Logic, order: tuple[str, ...], capacity: int, check: Check) -> "BDDFunction":
    """Raises MemoryError. Dependencies that form a loop are followed until nothing changes."""
    from oxidd.bdd import BDDManager

    os.environ.setdefault("OXIDD_STACK_SIZE", str(_STACK_BYTES))  # or each manager reserves 1 GiB
    manager = BDDManager(capacity, min(capacity, 2**21), 1)
    events = [name for name in order if name in logic.events]
    manager.add_vars(len(events))
    own = {name: manager.var(place) for place, name in enumerate(events)}
    place = {name: at for at, name in enumerate(order)}
    last_user = {each: name for name in order for each in logic.inputs(name)}
    loops = any(place[each] >= place[name] for name in order for each in logic.inputs(name))
    never = manager.false()
    known = dict(own)
    while True:
        before = dict(known) if loops else {}
        for name in (each for each in order if each in logic.rules):
            rule = logic.rules[name]
            inputs = [known.get(each, never) for each in rule.inputs]
            value = _at_least(rule.need, inputs, manager, check)
            known[name] = _or_both(own.get(name, never), value, manager.true())
            for each in rule.inputs:
                if last_user[each] == name and not loops:
                    known.pop(each, None)
        if not loops or known == before:
            return known.get(logic.top, never)


def _as_arrays(root: "BDDFunction", events: list[str], check: Check) -> Diagram:
    nodes = [root.manager.false(), root.manager.true()]
    numbers = {node: number for number, node in enumerate(nodes)}

    def number_of(node: "BDDFunction") -> int:
        number = numbers.setdefault(node, len(nodes))
        if number == len(nodes):
            nodes.append(node)
        return number

    first = number_of(root)
    level, high, low = [], [], []
    for number, node in enumerate(nodes):  # which grows meanwhile
        if number % 4096 == 0:
            check()
        if children := node.cofactors():
            level.append(node.node_level())
            high.append(number_of(children[0]))
            low.append(number_of(children[1]))
        else:
            level.append(len(events))
            high.append(number)
            low.append(number)
    levels = np.array(level, np.int64)
    order = np.argsort(-levels, kind="stable")
    renumbered = np.argsort(order)
    highs, lows = renumbered[np.array(high)[order]], renumbered[np.array(low)[order]]
    return Diagram(tuple(events), levels[order], highs, lows, int(renumbered[first]))
