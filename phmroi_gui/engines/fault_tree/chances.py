"""Exact probabilities from a decision diagram. Nothing small is found by subtraction."""

import math
from dataclasses import dataclass

import numpy as np

from ...model.distributions import Distribution, Floats
from ...model.fault_tree.inputs import Component
from .diagram import TRUE, Diagram


@dataclass(frozen=True)
class Importance:
    """How the system's chance of failing hangs on one event."""

    chance: float  # the event's own
    system: float
    if_failed: float
    if_sound: float
    birnbaum: float  # if_failed less if_sound
    gain: float  # system less if_sound

    @property
    def fussell_vesely(self) -> float | None:
        """The share of the system's chance that would go if the event could not happen."""
        return min(self.gain / self.system, 1.0) if self.system else None

    @property
    def achievement(self) -> float | None:
        return _ratio(self.if_failed, self.system)

    @property
    def reduction(self) -> float | None:
        return _ratio(self.system, self.if_sound)


def _ratio(top: float, bottom: float) -> float | None:
    if bottom:
        return top / bottom
    return math.inf if top else None


def component_chance(part: Component, times: Floats) -> Floats:
    """That a new unit in use has failed by each time."""
    if isinstance(part.life, Distribution):
        lost = part.life.share_below_zero
        worn = np.clip((part.life.cdf(times) - lost) / (1 - lost), 0, 1)
    else:
        worn = (times >= part.life).astype(float)
    return part.probability + (1 - part.probability) * worn


def _from_each_node(diagram: Diagram, chances: Floats) -> Floats:
    values = np.zeros((len(diagram.level), *chances.shape[1:]))
    values[TRUE] = 1
    for level, nodes in diagram.layers():
        high, low = values[diagram.high[nodes]], values[diagram.low[nodes]]
        values[nodes] = chances[level] * high + (1 - chances[level]) * low
    return values


def top_chance(diagram: Diagram, chances: Floats) -> Floats:
    """`chances` has a row for each of the diagram's events, and any number of columns."""
    width = max(2**22 // len(diagram.level), 1)  # columns at once, to bound the memory
    parts = [
        _from_each_node(diagram, chances[:, start : start + width])[diagram.root].copy()
        for start in range(0, chances.shape[1], width)
    ]
    return np.concatenate(parts)


def importances(diagram: Diagram, chances: Floats) -> dict[str, Importance]:
    """For every event, in one pass down the diagram."""
    below = _from_each_node(diagram, chances)
    system = float(below[diagram.root])
    reach = np.zeros(len(below))
    reach[diagram.root] = 1
    entering = np.zeros(len(chances) + 1)  # system failure, by the level that its path asks next
    entering[diagram.level[diagram.root]] = system
    by_name = {
        name: Importance(float(chance), system, system, system, 0.0, 0.0)
        for name, chance in zip(diagram.events, chances, strict=True)
    }
    for level, nodes in reversed(diagram.layers()):
        chance, here = float(chances[level]), reach[nodes].copy()
        high, low = diagram.high[nodes], diagram.low[nodes]
        passing = float(entering[level + 1 :].sum())
        birnbaum = float((here * (below[high] - below[low])).sum())
        by_name[diagram.events[level]] = Importance(
            chance,
            system,
            passing + float((here * below[high]).sum()),
            passing + float((here * below[low]).sum()),
            birnbaum,
            chance * birnbaum,
        )
        for children, share in ((high, chance), (low, 1 - chance)):
            np.add.at(reach, children, share * here)
            np.add.at(entering, diagram.level[children], share * here * below[children])
    return by_name
