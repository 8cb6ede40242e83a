"""Every monitoring option with every repair route, per operating hour."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...model.errors import InputError
from ...model.progress import Progress
from ...model.repair_scenarios import Monitoring, RepairScenarios, Route
from ..event_tree import probabilities
from .cases import COST_ITEMS, NO_FAILURE, VEHICLE_LOST, CaseCost, cases, tree

ROUNDING = 1e-12
"""Figures closer than this, relative to their size, are tied."""


@dataclass(frozen=True)
class Pair:
    """One monitoring option with one repair route."""

    monitoring: Monitoring
    route: Route
    chances: dict[int, float]  # of each case, per operating hour
    cases: dict[int, CaseCost]
    cost: float
    downtime: float

    @property
    def name(self) -> str:
        return f"{self.monitoring.name} with {self.route.name}"

    @property
    def vehicle_loss(self) -> float:
        return math.fsum(self.chances[number] for number in VEHICLE_LOST)

    @property
    def cost_of_failures(self) -> float:
        """The part of the cost that rises and falls with the failure rate."""
        alarms = math.fsum(self.chances[n] * self.cases[n].cost for n in NO_FAILURE)
        return self.cost - alarms

    def cost_items(self) -> dict[str, float]:
        return {
            item: math.fsum(
                chance * self.cases[number].items.get(item, 0.0)
                for number, chance in self.chances.items()
            )
            for item in COST_ITEMS
        }


def pair_of(
    inputs: RepairScenarios, monitoring: Monitoring, route: Route, route_cases: dict[int, CaseCost]
) -> Pair:
    chances = probabilities(tree(inputs, monitoring, route))
    cost = math.fsum(chance * route_cases[number].cost for number, chance in chances.items())
    downtime = math.fsum(
        chance * route_cases[number].downtime for number, chance in chances.items()
    )
    return Pair(monitoring, route, chances, route_cases, cost, downtime)


def all_pairs(inputs: RepairScenarios, progress: Progress) -> list[Pair]:
    """By monitoring option, and then by route."""
    if not inputs.monitoring:
        raise InputError("There is no monitoring option to compare. Add at least one.")
    if not inputs.routes:
        raise InputError("There is no repair route to compare. Add at least one.")
    progress.check()
    return list(crossed(inputs, inputs.monitoring))


@lru_cache(maxsize=4)  # the overview, the detail and the checks all ask, under both costings
def crossed(inputs: RepairScenarios, options: tuple[Monitoring, ...]) -> tuple[Pair, ...]:
    """These options with every route."""
    routes = [(route, cases(inputs, route)) for route in inputs.routes]
    return tuple(pair_of(inputs, option, *each) for option in options for each in routes)


def _least(pairs: Sequence[Pair], figure: Callable[[Pair], float]) -> list[Pair]:
    least = min(map(figure, pairs))
    return [each for each in pairs if math.isclose(figure(each), least, rel_tol=ROUNDING)]


def cheapest(pairs: Sequence[Pair]) -> Pair:
    """Of those that tie, the one with the least downtime."""
    return min(_least(pairs, lambda each: each.cost), key=lambda each: each.downtime)


def quickest(pairs: Sequence[Pair]) -> Pair:
    """Of those that tie on downtime, the cheapest."""
    return min(_least(pairs, lambda each: each.downtime), key=lambda each: each.cost)


def unbeaten(pairs: Sequence[Pair]) -> list[bool]:
    """For each pair, whether no other is better on cost or downtime and no worse on the other."""
    figures = np.array([(each.cost, each.downtime) for each in pairs])
    return [
        not np.any(
            np.all(figures <= own * (1 + ROUNDING), axis=1)
            & np.any(figures < own * (1 - ROUNDING), axis=1)
        )
        for own in figures
    ]
