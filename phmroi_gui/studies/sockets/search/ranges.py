"""Where to look for the best interval, prognostic distance, safety margin or coincident time."""

import math
from dataclasses import dataclass

import numpy as np

from ....model.approaches import APPROACHES
from ....model.coverage import whole_life
from ....model.distributions import Floats, draw, mean_of, nominal, offset
from ....model.numbers import significant
from ....model.own_service import own_system
from ....model.project import Project
from ....model.sockets import Lru

COINCIDENT = "coincident_time"
SETTING_OF = {key: each.setting for key, each in APPROACHES.items() if each.setting}
_TRIALS = 4000
_LEVELS = (0, 0.003, 0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98, 0.997, 1)
_EVEN_POINTS = 15
_FURTHER = tuple(0.75**power for power in range(1, 25))


@dataclass(frozen=True)
class SearchRange:
    """Values in the order in which to try them: from the least maintenance to the most."""

    core: tuple[float, ...]
    further: tuple[float, ...]  # beyond the core, for as long as the cost does not rise
    resolution: float
    horizon: float = 0.0
    life: float | None = None  # a value plans an age of life - value; None if it is the age

    @property
    def bounds(self) -> tuple[float, float]:
        return min(self.core + self.further), max(self.core + self.further)

    def rounded(self, value: float) -> float:
        return significant(round(value / self.resolution) * self.resolution, 12)

    def teeth(self, near: float, count: int) -> list[float]:
        """Values near this one at which the last planned action has just left the horizon."""
        age = near if self.life is None else self.life - near
        if not (self.horizon and 0 < age < math.inf):
            return []
        middle = round(self.horizon / age)
        ages = (self.horizon / k for k in range(max(middle - count, 1), middle + count + 1))
        if self.life is None:
            steps = [math.floor(each / self.resolution + 1e-9) + 1 for each in ages]
        else:
            steps = [math.ceil((self.life - each) / self.resolution - 1e-9) - 1 for each in ages]
        low, high = self.bounds
        return [x for each in steps if low <= (x := self.rounded(each * self.resolution)) <= high]


def setting_range(
    project: Project, lru: Lru, low: float | None = None, high: float | None = None
) -> SearchRange:
    """For the setting of the LRU's approach. `low` and `high` are the user's own limits."""
    horizon = own_system(project.main_system, lru).horizon
    lives, stress, errors = _trial_lives(project, lru)
    wear = np.minimum(np.maximum(lives + stress, 0), horizon)
    life = max(float(wear.mean()), horizon * 1e-9)
    # `catches` is the value at which each trial life's failure is just forestalled.
    if lru.approach == "inspection":
        return _inspection_range(lru, horizon, life, low, high)
    if not lru.has_phm:
        catches, aim = wear, None
        first, last = np.quantile(catches, (0, 0.999))
        least = max(first - max((last - first) / 2, 0.15 * life), life / 16)
        most = min(max(last, 1.1 * life), horizon)
    else:
        aim, catches = life, errors
        if lru.approach == "lru-independent" and nominal(whole_life(lru)) < math.inf:
            aim = nominal(whole_life(lru))
            catches = aim - lives + errors
        least, most = 0.0, min(max(2 * float(catches.max()), 0.02 * life), 0.95 * max(aim, life))
    least, most = _limited(float(least), float(most), low, high)
    resolution = _resolution(min(most - least, life))
    values = [*np.linspace(least, most, _EVEN_POINTS), *np.quantile(catches, _LEVELS)]
    if not project.solution.monte_carlo:  # the cost steps there, and the best is just short of it
        values += [catches[0] - resolution, catches[0] + resolution]
    if aim is None:
        further = [] if low is not None else [least * each for each in _FURTHER]
    else:
        further = [] if high is not None else [aim - (aim - most) * each for each in _FURTHER]
        further = [each for each in further if each > most]
    return _ordered(values, further, least, most, resolution, horizon, aim)


def _inspection_range(
    lru: Lru, horizon: float, life: float, low: float | None, high: float | None
) -> SearchRange:
    """In equal ratios, from a small part of the warning time to where inspecting is pointless."""
    warning = min(mean_of(lru.warning_time), life) or life / 10
    least, most = _limited(min(warning / 20, horizon / 4), min(20 * warning, horizon), low, high)
    least = max(least, most * 1e-5)
    further = [] if low is not None else [least * each for each in _FURTHER[:12]]
    values = list(np.geomspace(least, most, 2 * _EVEN_POINTS))
    return _ordered(
        values, further, least, most, _resolution(min(most - least, 2 * warning)), horizon, None
    )


def coincident_range(project: Project, low: float | None, high: float | None) -> SearchRange:
    """From 0 to the longest life, by when every socket joins every action."""
    longest = 0.0
    for lru in project.lrus:
        lives, stress, _ = _trial_lives(project, lru)
        limit = (
            lru.maintenance_interval if lru.approach in ("fixed-interval", "block") else math.inf
        )
        ages = np.minimum(lives + stress, min(limit, own_system(project.main_system, lru).horizon))
        longest = max(longest, 1.05 * float(ages.max()))
    least, most = _limited(0.0, longest or 1.0, low, high)
    span = most - least
    values = [*np.linspace(least, most, 9), *(least + span * 0.6**power for power in range(1, 15))]
    return _ordered(values, [], least, most, _resolution(span / 10), 0.0, 0.0)


def _trial_lives(project: Project, lru: Lru) -> tuple[Floats, Floats, Floats]:
    """Lives, stress offsets and forecast errors that span their distributions evenly."""
    if not project.solution.monte_carlo:
        return np.array([nominal(whole_life(lru))]), np.zeros(1), np.zeros(1)
    random, true = np.random.default_rng(0), 1 - lru.false_alarm_fraction
    life, stress, error = ((random.permutation(_TRIALS) + 0.5) / _TRIALS for _ in range(3))
    return (
        draw(whole_life(lru), life),
        offset(lru.environmental_stress, stress),
        offset(lru.sustainment_distribution, np.minimum(1 - error * true, 1 - 1e-12)),
    )


def _limited(
    least: float, most: float, low: float | None, high: float | None
) -> tuple[float, float]:
    if low is not None:
        least, most = low, most if most > low else 2 * low
    if high is not None:
        least, most = least if least < high else high / 2, high
    return least, most


def _resolution(span: float) -> float:
    return 10.0 ** math.floor(math.log10(max(span, 1e-9) / 500))


def _ordered(
    values: list[float],
    further: list[float],
    least: float,
    most: float,
    resolution: float,
    horizon: float,
    life: float | None,
) -> SearchRange:
    rounded = SearchRange((), (), resolution).rounded
    inward = math.ceil(least / resolution - 1e-9), math.floor(most / resolution + 1e-9)
    first, last = (rounded(steps * resolution) for steps in inward)
    inside = {x for each in values if first <= (x := rounded(each)) <= last}
    core = sorted({first, last} | inside, reverse=life is None)
    beyond = dict.fromkeys(x for each in further if (x := rounded(each)) > 0 and x not in core)
    if life is None:  # an interval of 0 is no interval
        core = [each for each in core if each > 0]
    return SearchRange(tuple(core or [most]), tuple(beyond), resolution, horizon, life)
