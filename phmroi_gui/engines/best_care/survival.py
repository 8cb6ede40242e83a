"""A part's life as tables that can be read at many ages at once."""

import numpy as np

from ...model.distributions import TABLE_LEVELS, Distribution, Floats, draw, mean_of, offset
from .parts import ServicePeriod, Upkeep

_LEVELS = TABLE_LEVELS[::8]
_EVEN_AGES = 129
_STRESSES = 32
_INITIAL_AGES = 256
_ROUNDING = 1e-9
_LEAST_SURVIVAL = 1e-300


def even_levels(count: int) -> Floats:
    """Probabilities that each stand for an equal share."""
    return (np.arange(count) + 0.5) / count


class Survival:
    """Of a new part, up to the greatest age that the period can bring."""

    def __init__(self, upkeep: Upkeep, period: ServicePeriod) -> None:
        self.initial_ages = np.array([mean_of(upkeep.initial_age)])
        if isinstance(upkeep.initial_age, Distribution):
            self.initial_ages = draw(upkeep.initial_age, even_levels(_INITIAL_AGES))
        self.oldest = period.hours + float(self.initial_ages.max())
        self.ages, lasting = _wear(upkeep, self.oldest)
        self.wears_out = _wears_out(self.ages, lasting)
        self._lasting = lasting * np.exp(-upkeep.random_failure_rate * self.ages)
        self._in_use = _running_sum(np.diff(self.ages) * _between(self._lasting))
        discounts = np.exp(-period.decay * np.minimum(_between(self.ages), period.hours))
        self._failed = _running_sum(-np.diff(self._lasting) * discounts)
        self._hazard = -np.log(np.maximum(self._lasting, _LEAST_SURVIVAL))
        self._repairs = _running_sum(np.diff(self._hazard) * discounts)

    @property
    def typical_life(self) -> float:
        """The mean life, with none counted as longer than the period can show."""
        return float(self._in_use[-1])

    def beyond(self, ages: Floats) -> Floats:
        """The chance of lasting longer."""
        return np.interp(ages, self.ages, self._lasting)

    def in_use(self, ages: Floats) -> Floats:
        """The mean time in use of a part that is taken out at this age, if it lasts."""
        return np.interp(ages, self.ages, self._in_use)

    def failed(self, ages: Floats) -> Floats:
        """The value, when it is fitted, of 1 that is paid if it fails by this age."""
        return np.interp(ages, self.ages, self._failed)

    def repairs(self, ages: Floats) -> Floats:
        """Likewise of 1 for each failure, where a repair leaves it as old as it was."""
        return np.interp(ages, self.ages, self._repairs)

    def first_beyond(self, hours: Floats) -> Floats:
        """The chance that the first part lasts these further hours: the last axis is its age."""
        now = np.maximum(self.beyond(self.initial_ages), _LEAST_SURVIVAL)
        return self.beyond(self.initial_ages + hours) / now

    def quantiles(self, shares: Floats) -> Floats:
        """The ages just before these shares have failed."""
        return np.interp(shares, 1 - self._lasting, self.ages)


def _wear(upkeep: Upkeep, oldest: float) -> tuple[Floats, Floats]:
    """Ages from 0, close together where failures are, and the chance of not wearing out by each."""
    lives = np.minimum(draw(upkeep.life, _LEVELS), 1e3 * oldest)
    ages = [np.linspace(0, oldest, _EVEN_AGES), lives, lives[:1] * (1 - _ROUNDING)]
    if upkeep.random_failure_rate:
        ages.append(-np.log1p(-_LEVELS[::2]) / upkeep.random_failure_rate)
    stresses = np.zeros(1)
    if isinstance(upkeep.stress, Distribution):
        stresses = offset(upkeep.stress, even_levels(_STRESSES))
        ages.append(lives + offset(upkeep.stress, _LEVELS))
    table = np.unique(np.clip(np.concatenate(ages), 0, oldest))
    unstressed = table - stresses[:, None]
    if isinstance(upkeep.life, Distribution):
        lost = upkeep.life.share_below_zero
        lasting = np.minimum((1 - upkeep.life.cdf(unstressed)) / (1 - lost), 1.0).mean(axis=0)
    else:
        lasting = (unstressed < upkeep.life).mean(axis=0)
    lasting[0] = 1.0
    return table, lasting


def _wears_out(ages: Floats, lasting: Floats) -> bool:
    """False if the mean hazard never rises: a used part is then as good as a new one, or better."""
    telling = (lasting < 1 - 1e-7) & (lasting > 1e-7)
    if np.count_nonzero(telling) < 2:
        return bool(lasting[-1] <= 1e-7)
    mean_hazard = -np.log(lasting[telling]) / ages[telling]
    return bool((mean_hazard > 1.001 * np.minimum.accumulate(mean_hazard)).any())


def _between(values: Floats) -> Floats:
    return (values[1:] + values[:-1]) / 2


def _running_sum(steps: Floats) -> Floats:
    return np.concatenate([[0.0], np.cumsum(steps)])
