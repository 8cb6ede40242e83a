"""Minimal cut sets: counted without listing them, and the likeliest listed."""

import heapq
from dataclasses import dataclass
from itertools import count

from ...model.distributions import Floats
from ...model.progress import Progress
from .diagram import FALSE, TRUE, Check, Diagram, TooHard, stoppable

MOST_NODES = 3_000_000  # in the diagram of the sets
_Family = list[tuple[int, int, int]]
"""Sets of events. Nodes 0 and 1 are no set and the empty set. Each other one has a level, the
earlier node for the sets with that level's event, and the earlier node for those without it."""


@dataclass(frozen=True)
class CutSets:
    """How many minimal cut sets a tree has, and the likeliest of them."""

    count: int
    likeliest: list[tuple[float, tuple[str, ...]]]  # each set's chance, and its events


def minimal_cut_sets(diagram: Diagram, chances: Floats, most: int, progress: Progress) -> CutSets:
    """Raises TooHard."""

    def work(check: Check) -> CutSets:
        family, root = _family(diagram, check)
        sizes = [0, 1]
        for _, high, low in family[2:]:
            sizes.append(sizes[high] + sizes[low])
        listed = [
            (chance, tuple(diagram.events[level] for level in levels))
            for chance, levels in _likeliest(family, root, chances.tolist(), most)
        ]
        return CutSets(sizes[root], listed)

    return stoppable(work, progress)


def _family(diagram: Diagram, check: Check) -> tuple[_Family, int]:
    """At each node, the sets that need its event are those of the high branch, less the low's."""
    from oxidd.zbdd import ZBDDFunction, ZBDDManager

    capacity = min(2**16 + 64 * len(diagram.level), 2**24)
    manager = ZBDDManager(capacity, min(capacity, 2**21), 1)
    manager.add_vars(len(diagram.events))
    sets = [manager.empty(), manager.base()]
    for level, nodes in diagram.layers():
        event = manager.singleton(level)
        for high, low in zip(
            diagram.high[nodes].tolist(), diagram.low[nodes].tolist(), strict=True
        ):
            check()
            sets.append(event.make_node(sets[high] - sets[low], sets[low]))
    family: _Family = [(-1, FALSE, FALSE), (-1, TRUE, TRUE)]
    numbers: dict[ZBDDFunction, int] = {sets[FALSE]: FALSE, sets[TRUE]: TRUE}
    path = [sets[diagram.root]]
    while path:
        check()
        if len(family) > MOST_NODES:
            raise TooHard
        node = path.pop()
        if node in numbers or not (children := node.cofactors()):
            continue
        if waiting := [each for each in children if each not in numbers]:
            path += [node, *waiting]
        else:
            numbers[node] = len(family)
            family.append((node.node_level() or 0, numbers[children[0]], numbers[children[1]]))
    return family, numbers[sets[diagram.root]]


def _likeliest(
    family: _Family, root: int, chances: list[float], most: int
) -> list[tuple[float, tuple[int, ...]]]:
    """Follow the best branch down to a set, and keep each branch not taken for later."""
    best = [-1.0, 1.0]
    for level, high, low in family[2:]:
        best.append(max(chances[level] * best[high], best[low]))
    likeliest: list[tuple[float, tuple[int, ...]]] = []
    ticket = count()
    later: list[tuple[float, int, int, float, tuple[int, ...]]] = [(0, next(ticket), root, 1, ())]
    while later and len(likeliest) < most and root != FALSE:
        _, _, node, chance, levels = heapq.heappop(later)
        while node != TRUE:
            level, high, low = family[node]
            taken, other = (high, chance * chances[level], (*levels, level)), (low, chance, levels)
            if best[low] > chances[level] * best[high]:
                taken, other = other, taken
            if other[0] != FALSE:
                heapq.heappush(later, (-other[1] * best[other[0]], next(ticket), *other))
            node, chance, levels = taken
        likeliest.append((chance, levels))
    return likeliest
