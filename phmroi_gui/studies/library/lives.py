"""An LRU's life as one distribution, and what its monitor makes of it in the long run."""

import math
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from ...model.distributions import (
    Custom,
    Distribution,
    Exponential,
    Floats,
    Uncertain,
    draw,
    mean_of,
    nominal,
    offset,
)
from ...model.numbers import significant
from ...model.sockets import Lru
from ...model.units import HOURS_PER_YEAR

_POINTS = 40_000
_SLICES = 200
_WEAR, _STRESS, _RANDOM, _WARNING, _LEAD = 2, 3, 5, 7, 11  # a prime for each independent draw


@dataclass(frozen=True)
class Foresight:
    """What a monitor achieves, by the rules of the socket model."""

    wear_share: float = 0.0  # of the failures; the others are random
    caught: float = 0.0  # the share of lives that end in a planned change
    hours_lost: float = 0.0  # the mean life that such a change throws away
    cycle: float = math.inf  # the mean operating hours from one change of either kind to the next


@cache
def _levels(prime: int) -> Floats:
    """Evenly spread probabilities, which no seed and no release of a library can change."""
    return np.asarray(np.arange(1, _POINTS + 1) * math.sqrt(prime) % 1.0, np.float64)


def _random_mean(lru: Lru, hours_per_year: float) -> float:
    rate = lru.random_failure_percent_per_year / 100
    return hours_per_year / rate if rate else math.inf


def _lives(lru: Lru, hours_per_year: float) -> tuple[Floats, Floats, Floats]:
    """The stress offsets, the wear-out lives, and the ages at failure."""
    stress = offset(lru.environmental_stress, _levels(_STRESS))
    wear = np.maximum(draw(lru.time_to_failure, _levels(_WEAR)) + stress, 0.0)
    random = -_random_mean(lru, hours_per_year) * np.log(_levels(_RANDOM))
    return stress, wear, np.minimum(wear, random)


@lru_cache(maxsize=2048)
def whole_life(lru: Lru, hours_per_year: float) -> Uncertain:
    """The age at failure from any cause: wear under stress, or a random failure."""
    life, random_mean = lru.time_to_failure, _random_mean(lru, hours_per_year)
    is_stressed = isinstance(lru.environmental_stress, Distribution)
    if life == math.inf:
        return Exponential(significant(random_mean)) if random_mean < math.inf else life
    if not is_stressed and random_mean == math.inf:
        return life
    if not is_stressed and isinstance(life, Exponential) and life.location == 0:
        return Exponential(significant(1 / (1 / life.mean + 1 / random_mean)))
    ages = np.sort(_lives(lru, hours_per_year)[2])
    quantiles = np.quantile(ages, np.linspace(0, 1, _SLICES + 1))
    # A straight line to the longest life would overweight the tail, so that slice keeps its mean.
    quantiles[-1] = max(2 * ages[-_POINTS // _SLICES :].mean() - quantiles[-2], quantiles[-2])
    return Custom(tuple(map(significant, quantiles)))


@lru_cache(maxsize=2048)
def foresight(lru: Lru, hours_per_year: float) -> Foresight:
    """For an LRU whose approach is one of PHM."""
    mean_life = mean_of(whole_life(lru, hours_per_year))
    if lru.time_to_failure == math.inf:
        return Foresight(0.0, 0.0, 0.0, mean_life)
    stress, wear, failure = _lives(lru, hours_per_year)
    planned = np.maximum(_planned_ages(lru, hours_per_year, stress, wear), 0.0)
    in_time = planned < failure
    caught = significant(lru.detection_probability * float(in_time.mean()), 4)
    lost = significant(float((failure - planned)[in_time].mean()), 4) if caught else 0.0
    cycle = max(mean_life - caught * lost, mean_life / _POINTS)
    return Foresight(significant(float((wear <= failure).mean()), 4), caught, lost, cycle)


def _planned_ages(lru: Lru, hours_per_year: float, stress: Floats, wear: Floats) -> Floats:
    if lru.approach == "condition":
        alarm = np.maximum(wear - draw(lru.warning_time, _levels(_WARNING)), 0.0)
        return alarm + draw(lru.lead_time, _levels(_LEAD)) * hours_per_year / HOURS_PER_YEAR
    false = lru.false_alarm_fraction
    error = offset(lru.sustainment_distribution, false + (1 - false) * _levels(_WARNING))
    if lru.approach == "precursor":
        return wear - lru.prognostic_distance + error
    return nominal(lru.time_to_failure) + stress - lru.safety_margin + error
