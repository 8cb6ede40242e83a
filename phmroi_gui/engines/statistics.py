"""Means, covariances and 95% intervals of samples that arrive in blocks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..model.distributions import Floats

Z95 = 1.959963984540054
UNSEEN_EVENTS = 3.7  # the upper end of the 95% interval of a Poisson count of 0
ROUNDING = 1e-12  # means that differ by less than this share are the same
Interval = tuple[float, float]


def critical_value(count: int) -> float:
    """Student's two-sided 95% point for a mean of `count` >= 2 samples."""
    if count > 200:  # the series is good to 1e-6 here, and saves importing scipy
        z, n = Z95, count - 1
        return z + (z**3 + z) / (4 * n) + (5 * z**5 + 16 * z**3 + 3 * z) / (96 * n * n)
    from scipy.special import stdtrit

    return float(stdtrit(count - 1, 0.975))


@dataclass(frozen=True, eq=False)
class Moments:
    """Of a few variables together. Adding two gives the moments of both blocks."""

    count: int
    means: Floats
    products: Floats  # sums of products about the means

    @classmethod
    def of(cls, *variables: NDArray[np.number]) -> "Moments":
        rows = np.array(variables, dtype=np.float64)
        first = rows[:, 0].copy()  # taken off first, so that a constant has no scatter at all
        rows -= first[:, None]
        shift = rows.mean(axis=1)
        rows -= shift[:, None]
        # einsum, because a BLAS product's rounding depends on its thread count.
        return cls(rows.shape[1], first + shift, np.einsum("in,jn->ij", rows, rows))

    def __add__(self, other: "Moments") -> "Moments":
        count, gap = self.count + other.count, other.means - self.means
        between = np.outer(gap, gap) * (self.count * other.count / count)
        means = self.means + gap * (other.count / count)
        return Moments(count, means, self.products + other.products + between)

    def mean(self, weights: Sequence[float] = (1,)) -> float:
        """Of the weighted sum of the variables."""
        return float((self.means * weights).sum())

    def sd(self, weights: Sequence[float] | Floats = (1,)) -> float:
        squares = float((self.products * np.outer(weights, weights)).sum())
        return math.sqrt(max(squares, 0.0) / max(self.count - 1, 1))

    def interval(self, weights: Sequence[float] = (1,)) -> Interval | None:
        """For the mean; None with one sample."""
        return self._around(self.mean(weights), self.sd(weights))

    def ratio(
        self, top: Sequence[float], bottom: Sequence[float]
    ) -> tuple[float | None, Interval | None]:
        """A ratio of means and its delta-method interval; None unless the bottom is above 0."""
        below = self.mean(bottom)
        if below <= 0 or not math.isfinite(value := self.mean(top) / below):
            return None, None
        scale = max(abs(value), 1.0)  # keeps the squares finite when the bottom is tiny
        spread = self.sd((np.array(top) - value * np.array(bottom)) / scale) * scale / below
        return value, self._around(value, spread)

    def _around(self, value: float, sd: float) -> Interval | None:
        if self.count < 2:
            return None
        half = critical_value(self.count) * sd / math.sqrt(self.count)
        return value - half, value + half


@dataclass(frozen=True)
class Estimate:
    """A mean, and half the width of its 95% interval."""

    mean: float
    margin: float

    @classmethod
    def of(cls, samples: Floats) -> "Estimate":
        moments = Moments.of(samples)
        low, high = moments.interval() or (0.0, 0.0)
        return cls(moments.mean(), (high - low) / 2)

    @property
    def interval(self) -> Interval:
        return self.mean - self.margin, self.mean + self.margin


class ColumnMeans:
    """Of any number of columns, gathered block by block. It keeps no covariances."""

    def __init__(self) -> None:
        self.count = 0
        self.mean: Any = 0.0
        self._spread: Any = 0.0

    def add(self, rows: Floats) -> None:
        mean = rows.mean(axis=0)
        self.merge(len(rows), mean, ((rows - mean) ** 2).sum(axis=0))

    def merge(self, count: int, mean: Floats, spread: Floats) -> None:
        shift, total = mean - self.mean, self.count + count
        self._spread = self._spread + spread + shift**2 * (self.count * count / total)
        self.mean, self.count = self.mean + shift * (count / total), total

    @property
    def margin(self) -> Any:
        variance = np.maximum(self._spread, 0) / (self.count - 1)
        return critical_value(self.count) * np.sqrt(variance / self.count)

    def estimate(self, column: int) -> Estimate:
        return Estimate(float(self.mean[column]), float(self.margin[column]))


def excess(costs: Floats, other: Floats) -> Estimate:
    """How much more `costs` is than `other`, sample for sample.

    An event too rare to have been drawn has no part in the interval, yet up to 3 in n samples
    could have it. So the margin is at least that share of the costs' own scatter.
    """
    gap = Estimate.of(costs - other)
    floor = max(3 * float(other.std()) / len(other), ROUNDING * abs(float(other.mean())))
    return Estimate(gap.mean, max(gap.margin, floor))


def beats(costs: Floats, other: Floats) -> bool:
    gap = excess(other, costs)
    return gap.mean > gap.margin


def allowing_for_unseen(seen: Estimate, stake: float, count: int) -> Estimate:
    """A mean of `count` samples, widened for costly events that are too rare to have been seen.

    `stake` is what one such event is worth, known from the inputs and not from the samples. Some
    3.7 more of them than were drawn would be no surprise. Beside a margin that already rests on
    many of them that is a trifle, and is left out.
    """
    unseen = UNSEEN_EVENTS * stake / count
    return Estimate(seen.mean, seen.margin + unseen) if unseen > seen.margin / 5 else seen


def count_interval(seen: Estimate, count: int) -> Interval:
    """For the mean number of events in a sample. With few in all, it is Poisson's exact one."""
    low, high = seen.interval
    if (events := round(seen.mean * count, 6)) >= 100:
        return max(low, 0.0), high
    least = _gamma_quantile(events, 0.025) / count if events > 0 else 0.0
    return max(min(low, least), 0.0), max(high, _gamma_quantile(events + 1, 0.975) / count)


@lru_cache(maxsize=256)
def _gamma_quantile(shape: float, level: float) -> float:
    """For a shape up to about 100. Importing scipy's would hold up the first result."""
    powers = shape + np.arange(300)
    factorials = np.array([math.lgamma(each + 1) for each in powers])
    low, high = 0.0, 2 * shape + 10
    for _ in range(50):
        x = (low + high) / 2
        below = float(np.exp(powers * math.log(x) - x - factorials).sum())
        low, high = (x, high) if below < level else (low, x)
    return x


def is_conclusive(interval: Interval | None, even: float = 0.0) -> bool:
    """Whether an interval lies wholly on one side of breaking even."""
    return interval is not None and not interval[0] <= even <= interval[1]
