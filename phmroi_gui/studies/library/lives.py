"""An LRU's life as one distribution, and what its monitor makes of it in the long run."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...model.approaches import APPROACHES
from ...model.coverage import whole_life
from ...model.distributions import (
    KINDS,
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
from ...model.units import HOURS_PER_YEAR
from .sighting import LEAD, POINTS, WARNING, WEAR, InService, TriedLives, levels, tried_lives

_SLICES = 200


@dataclass(frozen=True)
class ModeExtras:
    """What the modes add to a failure, on average."""

    cost: float = 0.0
    hours: float = 0.0


@dataclass(frozen=True)
class Foresight:
    """What a monitor achieves, by the rules of the socket model."""

    wear_share: float = 0.0  # of the failures; the others are random
    caught: float = 0.0  # the share of lives that end in a planned change
    hours_lost: float = 0.0  # the mean life that such a change throws away
    cycle: float = math.inf  # the mean operating hours from one change of either kind to the next
    missed: ModeExtras = ModeExtras()  # of the failures that still happen


def is_plain(value: Uncertain) -> bool:
    """Whether any workspace's input can hold it."""
    return not isinstance(value, Distribution) or type(value) in KINDS.values()


@lru_cache(maxsize=2048)
def one_life(unit: InService) -> Uncertain:
    """The age at failure from any cause: any mode under stress, or a random failure."""
    life, random_mean = whole_life(unit.lru), unit.random_mean
    is_stressed = isinstance(unit.lru.environmental_stress, Distribution)
    if life == math.inf:
        return Exponential(significant(random_mean)) if random_mean < math.inf else life
    if not is_stressed and random_mean == math.inf:
        return life if is_plain(life) else _tabulated(draw(life, levels(WEAR)))
    if not is_stressed and isinstance(life, Exponential) and life.location == 0:
        return Exponential(significant(1 / (1 / life.mean + 1 / random_mean)))
    return _tabulated(tried_lives(unit).failure)


def plain_age(age: Uncertain) -> Uncertain:
    """A list of real ages becomes a table of their quantiles."""
    return age if is_plain(age) else _tabulated(draw(age, levels(WEAR)))


def _tabulated(values: Floats) -> Custom:
    ages = np.sort(values)
    quantiles = np.quantile(ages, np.linspace(0, 1, _SLICES + 1))
    # A straight line to the longest life would overweight the tail, so that slice keeps its mean.
    quantiles[-1] = max(2 * ages[-POINTS // _SLICES :].mean() - quantiles[-2], quantiles[-2])
    return Custom(tuple(map(significant, quantiles)))


@lru_cache(maxsize=2048)
def mode_extras(unit: InService) -> ModeExtras:
    """Over all its failures, where nothing prevents any."""
    adds = any(each.mode.extra_cost or each.mode.extra_time for each in unit.modes)
    if not adds or whole_life(unit.lru) == math.inf:
        return ModeExtras()
    return _extras(tried_lives(unit), np.ones(POINTS))


def _extras(lives: TriedLives, weights: Floats) -> ModeExtras:
    total = float(weights.sum()) or 1.0
    sums = (float((each * weights).sum()) for each in (lives.extra_cost, lives.extra_time))
    return ModeExtras(*(significant(each / total, 4) for each in sums))


@lru_cache(maxsize=2048)
def foresight(unit: InService) -> Foresight:
    """For an LRU that has techniques, or an approach of PHM, or both."""
    lru, mean_life = unit.lru, mean_of(one_life(unit))
    if whole_life(lru) == math.inf:
        return Foresight(0.0, 0.0, 0.0, mean_life)
    lives = tried_lives(unit)
    wait = np.maximum(draw(lru.lead_time, levels(LEAD)), unit.notice)
    wait = wait * unit.hours_per_year / HOURS_PER_YEAR
    by_techniques = lives.alarm + wait
    cases = [(1.0, by_techniques)]
    if APPROACHES[lru.approach].is_phm:
        by_both = np.minimum(np.maximum(_planned_ages(unit, lives, wait), 0.0), by_techniques)
        cases = [
            (lru.detection_probability, by_both),
            (1 - lru.detection_probability, by_techniques),
        ]
    in_time, ahead = np.zeros((2, POINTS))
    for chance, planned in cases:
        in_time += chance * (planned < lives.failure)
        ahead += chance * np.maximum(lives.failure - planned, 0.0)
    caught = significant(float(in_time.mean()), 4)
    lost = significant(float(ahead.sum() / in_time.sum()), 4) if caught else 0.0
    cycle = max(mean_life - caught * lost, mean_life / POINTS)
    wear_share = significant(float((lives.wear <= lives.failure).mean()), 4)
    return Foresight(wear_share, caught, lost, cycle, _extras(lives, 1 - in_time))


def _planned_ages(unit: InService, lives: TriedLives, wait: Floats) -> Floats:
    """By its own approach of PHM."""
    lru = unit.lru
    if lru.approach == "condition":
        return np.maximum(lives.wear - draw(lru.warning_time, levels(WARNING)), 0.0) + wait
    false = lru.false_alarm_fraction
    error = offset(lru.sustainment_distribution, false + (1 - false) * levels(WARNING))
    if lru.approach == "precursor":
        return lives.wear - lru.prognostic_distance + error
    return nominal(whole_life(lru)) + lives.stress - lru.safety_margin + error
