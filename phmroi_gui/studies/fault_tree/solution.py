"""One mission of a new system: exact where it can be, with each component's importance."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ...engines.fault_tree import chances, diagram, markov, rules
from ...engines.fault_tree.chances import Importance
from ...model.distributions import Floats
from ...model.fault_tree.inputs import FaultTree
from ...model.fault_tree.structure import Structure
from ...model.progress import Progress
from ..pacing import step
from .outcomes import guide_for, is_random, plan_for
from .sampling import MARKOV, SIMULATION, FailureCurve, sampled

PRECISE = 40_000  # failures that give an interval of 1% either way
_FEWEST = 20_000
EFFORT = 10_000_000  # samples times units, for all the modules together
_CHAIN_EFFORT = 3 * markov.MOST_EFFORT
_MOST_OPENED = 60  # components inside dynamic modules whose importance is worked out


@dataclass(frozen=True, eq=False)
class SolvedTree:
    """A tree's chance of having failed at each time, with its bounds and importances."""

    diagram: diagram.Diagram
    chances: Floats  # of the diagram's events, at the last time
    mean: Floats
    low: Floats
    high: Floats
    modules: dict[str, FailureCurve]
    importance: dict[str, Importance]  # of components, and of dynamic modules as wholes


class _Modules:
    """Solves dynamic modules, which share the limits on effort."""

    def __init__(self, effort_each: int) -> None:
        self._effort_each = effort_each
        self.effort: dict[str, int] = {}  # of each Markov chain that was solved
        self._allowance = markov.Allowance(_CHAIN_EFFORT)

    def solve(self, tree: FaultTree, times: Floats, progress: Progress) -> FailureCurve:
        structure = Structure(tree)
        own = markov.Allowance(granted := min(self._allowance.left, markov.MOST_EFFORT))
        try:
            exact = markov.failure_chance(structure, times, own, progress)
        except diagram.TooHard:
            pass
        else:
            self.effort[tree.top] = granted - own.left
            return FailureCurve(MARKOV, exact, exact, exact)
        finally:
            self._allowance.left -= granted - own.left
        plan = plan_for(structure, progress, max(float(times[-1]), 1e-300))
        if not is_random(tree):  # fixed lives: one run tells all
            exact = sampled(plan, times, 1, 1, 1, progress).mean
            return FailureCurve(SIMULATION, exact, exact, exact)
        plan.guide = guide_for(structure, progress)
        size = len(tree.components) + (len(plan.guide.level) // 10 if plan.guide else 0)
        most = max(self._effort_each // size, 1000)
        curve = sampled(plan, times, min(_FEWEST, most), most, PRECISE, progress)
        progress.check()
        return curve


def solve(
    structure: Structure, times: Floats, progress: Progress, effort: int = EFFORT
) -> SolvedTree:
    """Raises TooHard if the static logic is. `effort` limits the sampling of dynamic modules."""
    logic, subtrees = rules.split(structure)
    whole = diagram.build(logic, step(progress.part(0, 0.2), 0, 1, "Building the decision diagram"))
    solver, later = _Modules(effort // max(len(subtrees), 1)), progress.part(0.2, 0.7)
    modules = {
        name: solver.solve(tree, times, step(later, place, len(subtrees)))
        for place, (name, tree) in enumerate(subtrees.items())
    }
    parts = {part.name: part for part in structure.tree.components}
    table = np.zeros((3, len(whole.events), len(times)))
    for row, name in enumerate(whole.events):
        if module := modules.get(name):
            table[:, row] = module.mean, module.low, module.high
        else:
            table[:, row] = chances.component_chance(parts[name], times)
    mean = low = high = _curve(whole, table[0], progress)
    if any(each.samples for each in modules.values()):
        low, high = (_curve(whole, each, progress) for each in table[1:])
    importance = chances.importances(whole, table[0, :, -1])
    opened = _to_open(subtrees, importance, solver.effort)
    solver, last = _Modules(effort // (16 * max(len(opened), 4))), progress.part(0.7, 1)
    for place, (head, index) in enumerate(opened):
        part = step(last, place, len(opened))
        name = subtrees[head].components[index].name
        if name != head:
            ends = _if_failed_and_sound(solver, subtrees[head], index, times[-1:], part)
            own = float(chances.component_chance(parts[name], times[-1:])[0])
            importance[name] = _through(importance[head], own, *ends)
    return SolvedTree(whole, table[0, :, -1], mean, low, high, modules, importance)


def _curve(whole: diagram.Diagram, table: Floats, progress: Progress) -> Floats:
    progress.check()
    if (table == table[:, :1]).all():  # nothing depends on the time
        return np.repeat(chances.top_chance(whole, table[:, :1]), table.shape[1])
    return chances.top_chance(whole, table)


def _to_open(
    subtrees: dict[str, FaultTree], importance: dict[str, Importance], effort: dict[str, int]
) -> list[tuple[str, int]]:
    """The components of the most important modules, as many as there is time for."""
    opened: list[tuple[str, int]] = []
    left = _CHAIN_EFFORT
    for head in sorted(
        subtrees.keys() & importance.keys(), key=lambda name: (-importance[name].gain, name)
    ):
        count = len(subtrees[head].components)
        needed = 2 * count * effort.get(head, 0)
        if len(opened) + count <= _MOST_OPENED and needed <= left:
            opened += [(head, index) for index in range(count)]
            left -= needed
    return opened


def _if_failed_and_sound(
    solver: _Modules, tree: FaultTree, index: int, time: Floats, progress: Progress
) -> tuple[float, float]:
    """A module's chance if one component is failed from the start, and if it never fails."""
    ends = []
    for probability in (1.0, 0.0):
        parts = list(tree.components)
        parts[index] = replace(
            parts[index], life=math.inf, probability=probability, start_failure=0.0
        )
        ends.append(
            float(solver.solve(replace(tree, components=tuple(parts)), time, progress).mean[-1])
        )
    return ends[0], ends[1]


def _through(module: Importance, own: float, failed: float, sound: float) -> Importance:
    """A component's importance, from its module's."""
    return Importance(
        own,
        module.system,
        module.if_sound + failed * module.birnbaum,
        module.if_sound + sound * module.birnbaum,
        (failed - sound) * module.birnbaum,
        (module.chance - sound) * module.birnbaum,
    )
