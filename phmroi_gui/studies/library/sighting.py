"""Which mode ends each of many evenly spread lives, and when the LRU's techniques alarm."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import count

import numpy as np
from numpy.typing import NDArray

from ...model.coverage import SeenMode, modes_seen
from ...model.distributions import Floats, draw, mean_of, offset
from ...model.modes import EquipmentClass
from ...model.sockets import Lru
from ...model.techniques import Technique

POINTS = 40_000
WEAR, STRESS, RANDOM, WARNING, LEAD = 2, 3, 5, 7, 11  # a prime for each independent draw


@cache
def levels(prime: int) -> Floats:
    """Evenly spread probabilities, which no seed and no release of a library can change."""
    return np.asarray(np.arange(1, POINTS + 1) * math.sqrt(prime) % 1.0, np.float64)


def _further_levels() -> Iterator[Floats]:
    for number in count(LEAD + 2, 2):
        if all(number % factor for factor in range(3, math.isqrt(number) + 1, 2)):
            yield levels(number)


@dataclass(frozen=True)
class InService:
    """An LRU, with all outside it that its lives follow from."""

    lru: Lru
    hours_per_year: float  # its own
    notice: float = 0.0
    classes: tuple[EquipmentClass, ...] = ()
    techniques: tuple[Technique, ...] = ()  # those that it uses

    @property
    def modes(self) -> tuple[SeenMode, ...]:
        return modes_seen(self.lru, self.classes, self.techniques)

    @property
    def random_mean(self) -> float:
        """The running hours between random failures."""
        rate = self.lru.random_failure_percent_per_year / 100
        return self.hours_per_year / rate if rate else math.inf


@dataclass(frozen=True, eq=False)
class TriedLives:
    """Ages, with one entry for each life."""

    stress: Floats
    wear: Floats  # the earliest of its modes
    failure: Floats  # the earlier of that and a random failure
    alarm: Floats  # the earliest of its techniques'; INF if none comes
    extra_cost: Floats  # the mean, for the mode that ends the life
    extra_time: Floats


@lru_cache(maxsize=4)
def tried_lives(unit: InService) -> TriedLives:
    lru, modes, further = unit.lru, unit.modes, _further_levels()
    stress = offset(lru.environmental_stress, levels(STRESS))
    own = draw(lru.time_to_failure, levels(WEAR))
    shares = np.cumsum([each.mode.share or 0.0 for each in modes])
    by_share = np.searchsorted(shares, next(further), side="right")
    ages = np.empty((len(modes), POINTS))
    for place, (mode, _) in enumerate(modes):
        if mode.time_to_failure is None:
            ages[place] = np.where(by_share == place, own, np.inf)
        else:
            ages[place] = draw(mode.time_to_failure, next(further))
    ages = np.maximum(ages + stress, 0.0)
    wear, ending = ages.min(axis=0), ages.argmin(axis=0)
    random = -unit.random_mean * np.log(levels(RANDOM))
    extras = np.array([(mean_of(x.mode.extra_cost), mean_of(x.mode.extra_time)) for x in modes])
    cost, time = extras[ending].T * (wear <= random)
    alarm = _alarms(unit, ages, further)
    return TriedLives(stress, wear, np.minimum(wear, random), alarm, cost, time)


def _alarms(unit: InService, ages: NDArray[np.float64], further: Iterator[Floats]) -> Floats:
    """A life begins at any time between two rounds, as it does in the long run."""
    alarm = np.full(POINTS, np.inf)
    first_rounds = {each.name: next(further) for each in unit.techniques}
    for age, (_, sights) in zip(ages, unit.modes, strict=True):
        showing, warning = next(further), next(further)
        for technique in (each for each in unit.techniques if each.name in sights):
            sight = sights[technique.name]
            seen = np.maximum(age - draw(sight.warning_time, warning), 0.0)
            if technique.rounds_per_year:
                gap = unit.hours_per_year / technique.rounds_per_year
                first = first_rounds[technique.name]
                rounds = np.ceil(seen / gap - first) + _misses(technique, next(further))
                seen = (first + rounds) * gap
            comes = (showing < sight.coverage) & (seen <= age)
            alarm = np.where(comes, np.minimum(alarm, seen), alarm)
    return alarm


def _misses(technique: Technique, luck: Floats) -> Floats | float:
    """How many rounds in a row overlook a defect that shows."""
    chance = technique.round_detection
    if not 1e-12 < chance < 1:
        return 0.0 if chance == 1 else math.inf
    return np.floor(np.log1p(-luck) / math.log1p(-chance))
