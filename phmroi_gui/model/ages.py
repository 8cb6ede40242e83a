"""What an Initial Age may be, besides a number or a distribution."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .distributions import Distribution, Floats
from .errors import InputError
from .fields import numbers
from .numbers import exact
from .units import OPERATING_HOURS

MAX_AGES = 100_000


@dataclass(frozen=True)
class MixedAges(Distribution, general=False):
    """The ages that years of today's care leave.

    They follow from the LRU, so this has no quantiles: it is worked out before a run.
    """

    kind = "mixed"

    @property
    def expectation(self) -> float:
        return 0.0

    @cached_property
    def share_below_zero(self) -> float:
        return 0.0

    def __str__(self) -> str:
        return self.kind


@dataclass(frozen=True)
class ListedAges(Distribution, general=False):
    """The real ages of the LRUs that are in service. Each is as likely as any other."""

    kind = "ages"
    ages: tuple[float, ...] = numbers(
        "Ages", OPERATING_HOURS, "The age of each LRU in service.", content=True, aside=True
    )

    def check(self) -> None:
        if not 0 < len(self.ages) <= MAX_AGES:
            raise InputError(
                f"Ages lists {len(self.ages):,} ages. Give from 1 to {MAX_AGES:,}.", ("ages",)
            )

    def scaled(self, factor: float) -> Distribution:
        return ListedAges(tuple(each * factor for each in self.ages))

    @property
    def expectation(self) -> float:
        return float(np.mean(self.ages))

    def ppf(self, u: ArrayLike) -> Floats:
        places = (np.asarray(u) * len(self.ages)).astype(np.intp)
        return np.asarray(np.sort(self.ages).take(places, mode="clip"), dtype=np.float64)

    def cdf(self, x: ArrayLike) -> Floats:
        counts = np.searchsorted(np.sort(self.ages), np.asarray(x, dtype=np.float64), side="right")
        return np.asarray(counts / len(self.ages), dtype=np.float64)

    def pdf(self, x: ArrayLike) -> Floats:
        return np.zeros(np.shape(x))

    def __str__(self) -> str:
        return f"{self.kind}({', '.join(map(exact, self.ages))})"
