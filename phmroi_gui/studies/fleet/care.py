"""The best replacement age of each part, with no monitoring: the fleet's side of `best_care`."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engines.best_care import BestCare, PartInCare, ServicePeriod, Upkeep, best_care
from ...engines.fleet.prices import discounting
from ...engines.fleet.run import work_of
from ...model.care import Care, Cares
from ...model.distributions import Floats, Uncertain, mean_of
from ...model.fleet import BASELINE, Fleet, Part
from ...model.progress import Progress
from ...model.solution import MAX_SEED
from ..pacing import step
from .figures import cost_of
from .runs import run

_WORK = 3e8  # parts looked at in the whole search: a second or two
_RUNS_A_PART = 20
_REPLICATIONS = 5, 400  # the fewest and the most in one run
PossibleLives = Sequence[Mapping[str, Uncertain]]
"""Each part's life, by its name, in some draws from the evidence."""


def with_cares(fleet: Fleet, cares: Cares) -> Fleet:
    """With each part changed at its own age, or never, in place of the preventive cycle."""
    parts = (replace(x, replacement_age=cares[x.name].setting or math.inf) for x in fleet.parts)
    baseline = replace(fleet.baseline, preventive_cycle=math.inf)
    return replace(fleet, parts=tuple(parts), baseline=baseline)


def monitoring_only(fleet: Fleet, names: Collection[str]) -> Fleet:
    """The other parts are looked after as in this fleet's baseline, with its stock."""

    def unwatched(part: Part) -> Part:
        level, point = fleet.stock_of(part, BASELINE)
        return replace(part, monitored=False, stock_level=level, reorder_point=point)

    return replace(fleet, parts=tuple(x if x.name in names else unwatched(x) for x in fleet.parts))


def best_fleet_care(fleet: Fleet, progress: Progress, lives: PossibleLives = ()) -> BestCare:
    """With the baseline's stock. It does not depend on the replications, or on the parts' order."""
    parts = [_in_care(fleet, x, fleet.stock_of(x, BASELINE)[0] > 0) for x in fleet.parts]
    parts = [part.over(drawn[part.name] for drawn in lives) for part in parts]
    affordable = int(_WORK / (work_of(fleet) * _RUNS_A_PART * len(parts)))
    searched = replace(
        fleet,
        parts=tuple(sorted(fleet.parts, key=lambda part: part.name)),
        samples=min(max(affordable, _REPLICATIONS[0]), _REPLICATIONS[1]),
        seed=(fleet.seed + 1) % (MAX_SEED + 1),
    )
    return best_care(parts, _period(fleet), _FleetCosting(_variants(searched, lives)), progress)


def _variants(fleet: Fleet, lives: PossibleLives) -> tuple[Fleet, ...]:
    """One for each draw, and they share out the replications."""

    def with_lives(drawn: Mapping[str, Uncertain]) -> Fleet:
        parts = tuple(replace(part, life=drawn[part.name]) for part in fleet.parts)
        return replace(fleet, parts=parts, samples=math.ceil(fleet.samples / len(lives)))

    return tuple(map(with_lives, lives)) or (fleet,)


def care_with_ample_stock(fleet: Fleet, progress: Progress) -> BestCare:
    """As calculated, for parts that never wait for a spare."""
    parts = [_in_care(fleet, part, is_stocked=True) for part in fleet.parts]
    return best_care(parts, _period(fleet), None, progress)


@dataclass(frozen=True)
class _FleetCosting:
    """The fleet's engine, on fleets that have the search's seed and replications."""

    fleets: tuple[Fleet, ...]

    def costs(self, cares: Cares, progress: Progress) -> Floats:
        costs = []
        for place, fleet in enumerate(self.fleets):
            part, first = step(progress, place, len(self.fleets)), place * fleet.samples
            runs = run(with_cares(fleet, cares), [BASELINE], part, first=first)
            costs.append(cost_of(runs[BASELINE]))
        return np.concatenate(costs)

    def effort(self, cares: Cares) -> float:
        return sum(work_of(fleet) * fleet.samples for fleet in self.fleets) / _WORK


def _period(fleet: Fleet) -> ServicePeriod:
    """A part is changed after the first shift that ends past its age."""
    shift = fleet.sortie.running_hours
    hours = max((fleet.yearly_running_hours or 0.0) * fleet.years, 1e-9)
    return ServicePeriod(hours, discounting(fleet).decay(fleet.horizon) / hours, delay=shift)


def _in_care(fleet: Fleet, part: Part, is_stocked: bool) -> PartInCare:
    """A failure waits for its spare unless one is in stock; a planned change has ordered ahead."""
    costs, change = fleet.costs, mean_of(fleet.replacement_of(part))
    spare = part.repair_share * mean_of(part.repair_cost) + (1 - part.repair_share) * part.price
    free = mean_of(fleet.sortie.standby) if costs.idle_work_is_free else 0.0
    planned = spare + costs.labour_rate * change + costs.downtime_rate * max(change - free, 0.0)
    work = fleet.change_hours(part) + mean_of(part.failure_time)
    harm = mean_of(part.failure_cost) + costs.aborted_sortie
    failed = spare + harm + (costs.labour_rate + costs.downtime_rate) * work
    entered: tuple[Care, ...] = ()
    if math.isfinite(part.replacement_age):
        entered = (Care("fixed-interval", part.replacement_age),)
    waits = [0.0, costs.downtime_rate * fleet.resupply_hours(part)]
    if not is_stocked:
        waits.reverse()
    upkeeps = (Upkeep(part.life, planned, failed + wait, part.initial_age) for wait in waits)
    return PartInCare(
        part.name, tuple(dict.fromkeys(upkeeps)), entered=entered, quantity=part.quantity
    )
