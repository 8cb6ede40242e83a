"""The life of a part that has several: whichever ends first."""

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .distributions import TABLE_LEVELS, Distribution, Floats, Uncertain, draw, nominal

_LEVELS = TABLE_LEVELS[::2]
_JUST_BELOW = 1 - 1e-12


@dataclass(frozen=True)
class EarliestLife(Distribution, general=False):
    """Of independent lives, for means, ranges and charts. Its quantiles come from a table."""

    kind = "earliest"
    lives: tuple[Uncertain, ...] = field(default=())

    def scaled(self, factor: float) -> Distribution:
        return EarliestLife(
            tuple(
                x.scaled(factor) if isinstance(x, Distribution) else x * factor for x in self.lives
            )
        )

    @property
    def nominal(self) -> float:
        return min(map(nominal, self.lives))

    @cached_property
    def expectation(self) -> float:
        ages, failed = self._table
        return float(ages[0] + np.trapezoid(1 - failed, ages))

    def ppf(self, u: ArrayLike) -> Floats:
        ages, failed = self._table
        return np.asarray(np.interp(np.asarray(u, dtype=np.float64), failed, ages))

    def cdf(self, x: ArrayLike) -> Floats:
        return np.asarray(1 - math.prod(_lasting(life, x) for life in self.lives))

    def pdf(self, x: ArrayLike) -> Floats:
        lasting = [_lasting(life, x) for life in self.lives]
        density = np.zeros(np.shape(x))
        for place, life in enumerate(self.lives):
            if isinstance(life, Distribution):
                others = math.prod(lasting[:place] + lasting[place + 1 :])
                density += life.pdf(x) / (1 - life.share_below_zero) * others
        return np.where(np.asarray(x) >= 0, density, 0.0)

    @cached_property
    def _table(self) -> tuple[Floats, Floats]:
        """Ages, close together wherever any of the lives ends, and the share failed by each."""
        each = [draw(life, _LEVELS) for life in self.lives]
        ages = np.unique(np.concatenate([*each, [own[0] * _JUST_BELOW for own in each]]))
        ages = ages[ages <= min(own[-1] for own in each)]
        return ages, self.cdf(ages)

    def __str__(self) -> str:
        return f"the earliest of {', '.join(map(str, self.lives))}"


def _lasting(life: Uncertain, ages: ArrayLike) -> Floats:
    if isinstance(life, Distribution):
        return np.minimum((1 - life.cdf(ages)) / (1 - life.share_below_zero), 1.0)
    return np.asarray(np.asarray(ages) < life, dtype=np.float64)
