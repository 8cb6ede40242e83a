"""One component that is renewed whenever it fails, or at a fixed age."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..model.distributions import (
    TABLE_LEVELS,
    Distribution,
    Floats,
    Uncertain,
    draw,
    mean_of,
    quantile_table,
)

_LIVES = 4000
_STEPS = 400
_SETTLED_AFTER = 20  # mean lives, by when new parts fail as often as those of mixed ages
_WORTHWHILE = 0.99  # a fixed age that saves less than 1% is running to failure by another name


@dataclass(frozen=True)
class FixedAge:
    age: float
    cost_per_hour: float


@lru_cache(maxsize=8)
def _lives(life: Distribution) -> Floats:
    """Equally likely lives, in rising order."""
    return draw(life, (np.arange(_LIVES) + 0.5) / _LIVES)


def cost_rates(life: Uncertain, ages: Floats, planned: float, failed: float) -> Floats:
    """The long-run cost an hour of replacing at each of these ages above 0.

    That is (planned cost x share surviving + failure cost x share failed) / mean time in use.
    """
    lives, levels = np.r_[0, quantile_table(life)], np.r_[0, TABLE_LEVELS]
    surviving = 1 - (levels[1:] + levels[:-1]) / 2  # between one life and the next
    in_use = np.interp(ages, lives, np.r_[0, np.cumsum(np.diff(lives) * surviving)])
    return (planned + (failed - planned) * np.interp(ages, lives, levels)) / in_use


def best_fixed_age(life: Uncertain | None, planned: float, failed: float) -> FixedAge | None:
    """The age at which replacement costs least in the long run, if any beats running to failure.

    A plain number is an MTBF: a constant failure rate, against which no age helps.
    """
    if not isinstance(life, Distribution) or not 0 < planned < failed:
        return None
    lives = _lives(life)
    ages = np.nextafter(lives[lives > 0], 0)  # just in time for each
    rates = cost_rates(life, ages, planned, failed)
    best = int(np.argmin(rates))
    if rates[best] >= _WORTHWHILE * failed / mean_of(life):
        return None
    return FixedAge(float(ages[best]), float(rates[best]))


def failures_from_new(life: Distribution, hours: float) -> float:
    """The renewal function, on a grid that suits up to some twenty mean lives."""
    step = hours / _STEPS
    edges = (np.arange(_STEPS + 1) + 0.5) * step
    chances = np.diff(np.searchsorted(_lives(life), edges) / _LIVES, prepend=0.0)
    survives_step = max(1 - chances[0], 1 / _LIVES)
    renewals = np.zeros(_STEPS + 1)  # expected in each step, with the first fitting as one
    renewals[0] = 1 / survives_step
    for now in range(1, _STEPS + 1):
        renewals[now] = chances[now:0:-1] @ renewals[:now] / survives_step
    return float(renewals.sum() - 1 - renewals[-1] / 2)


def new_against_mixed(life: Uncertain, hours: float, share: float) -> tuple[float, float] | None:
    """The failures of a new part, and of one of mixed ages, if they differ by over this share."""
    steady = hours / mean_of(life)
    if not (isinstance(life, Distribution) and 0.01 < steady < _SETTLED_AFTER):
        return None
    new = failures_from_new(life, hours)
    return (new, steady) if abs(new - steady) > share * steady else None
