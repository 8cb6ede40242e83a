"""Sparse failure counts, pooled by class.

The assets that failed most were partly unlucky, and a plan would pick exactly those. So the rates
in a class are taken to have a gamma distribution, with one shape for the plant and a mean for each
class, and each LRU gets the mean of its rate given both its class and its own count.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...engines.best_care.long_run import AgeTable
from ...model.distributions import Distribution, Exponential, Floats, mean_of
from ...model.failure_count import ClassRates, FailureCount
from ...model.numbers import significant
from ...model.project import Project
from ...model.sockets import Lru

# Weak priors, both lognormal. A small plant can show no spread by luck, and a class no failure.
_USUAL_SHAPE, _SHAPE_SPREAD = 2.0, 1.0
_CLASS_SPREAD = 1.5  # of a class's rate about the plant's
_SHAPES = 1e-3, 1e4
_NEWTON_STEPS = 200


@dataclass(frozen=True, eq=False)
class _Counts:
    """A value for each LRU, in an order that follows from the values alone."""

    classes: NDArray[np.intp]
    faults: Floats
    expected: Floats  # at the plant's overall rate

    def class_levels(self, shape: float) -> tuple[Floats, Floats]:
        """The likeliest logarithm of each class's rate over the plant's, and its information."""
        levels = np.zeros(self.classes.max() + 1)
        for _ in range(_NEWTON_STEPS):
            means = self.expected * np.exp(levels)[self.classes]
            weights = shape / (shape + means)
            slope = np.bincount(self.classes, weights * (self.faults - means))
            bend = np.bincount(self.classes, weights**2 * means * (1 + self.faults / shape))
            information = bend + _CLASS_SPREAD**-2
            steps = ((slope - levels / _CLASS_SPREAD**2) / information).clip(-0.5, 0.5)
            levels += steps
            if np.abs(steps).max() < 1e-10:
                break
        return levels, information.astype(float)

    def misfit(self, log_shape: float) -> float:
        """Minus the log of the shape's posterior, with the rates and class means integrated out."""
        from scipy.special import gammaln

        shape = math.exp(log_shape)
        levels, information = self.class_levels(shape)
        ratios = self.expected * np.exp(levels)[self.classes] / shape
        fit = gammaln(shape + self.faults) - gammaln(shape) + self.faults * np.log(ratios)
        fit -= (shape + self.faults) * np.log1p(ratios)
        of_classes = ((levels / _CLASS_SPREAD) ** 2 + np.log(information)).sum()
        of_shape = ((log_shape - math.log(_USUAL_SHAPE)) / _SHAPE_SPREAD) ** 2
        return float((of_classes + of_shape) / 2 - fit.sum())


def class_rates(counts: Sequence[tuple[str, int, float]]) -> dict[str, ClassRates]:
    """From each LRU's class, faults and hours."""
    from scipy.optimize import minimize_scalar

    keys, faults, hours = (np.array(column) for column in zip(*sorted(counts), strict=True))
    names, classes = np.unique(keys, return_inverse=True)
    overall = (faults.sum() + 0.5) / hours.sum()
    data = _Counts(classes, faults.astype(float), overall * hours)
    shape = math.exp(minimize_scalar(data.misfit, bounds=np.log(_SHAPES), method="bounded").x)
    levels, information = data.class_levels(shape)
    # With few failures in the whole plant, its overall rate is no firm prior either.
    errors = np.sqrt(np.maximum(1 / information, 1 / (faults.sum() + 0.5)))
    return {
        str(name): ClassRates(
            shape=significant(shape),
            mtbf=significant(math.exp(-level) / overall),
            error=significant(error),
        )
        for name, level, error in zip(names, levels, errors, strict=True)
    }


def with_counts_pooled(project: Project) -> Project:
    """With the mean life of each LRU that has a count set by pooling, and its shape kept.

    A life that was entered in place of the pooled one stays. Pooling twice changes nothing.
    """
    counts = [
        (lru.class_key, count.faults, count.hours)
        for lru in project.lrus
        if (count := lru.failure_count)
    ]
    if not counts:
        return project
    rates = class_rates(counts)
    lrus = tuple(_pooled(lru, rates.get(lru.class_key)) for lru in project.lrus)
    if all(new is old for new, old in zip(lrus, project.lrus, strict=True)):
        return project
    return project.with_values({"lrus": lrus})


def _pooled(lru: Lru, rates: ClassRates | None) -> Lru:
    count, life = lru.failure_count, lru.time_to_failure
    if count is None or rates is None or count.pooled == rates or life == math.inf:
        return lru
    if count.mean_life and not count.describes(life):
        return lru
    life = _life_with_mtbf(lru, count.mtbf_among(rates))
    count = count.with_values({"pooled": rates, "mean_life": significant(mean_of(life))})
    return lru.with_values({"time_to_failure": life, "failure_count": count})


def _life_with_mtbf(lru: Lru, mtbf: float) -> Distribution:
    """A life with no shape is exponential. One with a shape fails that often under today's task."""
    life = lru.time_to_failure
    if not isinstance(life, Distribution) or isinstance(life, Exponential):
        return Exponential(significant(mtbf))
    factor, interval = mtbf / mean_of(life), lru.maintenance_interval
    if lru.approach in ("fixed-interval", "block") and 0 < interval < math.inf:
        table = AgeTable.of(life, mean_of(life) * np.geomspace(50, 1e-4, 400))
        failures_an_interval = table.ages * table.failure_chances / table.times_in_use
        age = np.interp(interval / mtbf, failures_an_interval[::-1], table.ages[::-1])
        if age < table.ages[0]:
            factor = interval / float(age)
    return life.scaled(factor)


def counted_lrus(lrus: Sequence[Lru]) -> Iterator[tuple[int, FailureCount]]:
    """The place and the count of each LRU whose life is still the pooled one."""
    for place, lru in enumerate(lrus):
        life = lru.time_to_failure
        if (
            lru.failure_count
            and lru.failure_count.describes(life)
            and isinstance(life, Distribution)
        ):
            yield place, lru.failure_count


def drawn_rates(lrus: Sequence[Lru], levels: Callable[[str], Floats]) -> dict[int, Floats]:
    """For each of `counted_lrus`, its failure rate in each draw over its pooled rate.

    `levels` gives uniform numbers for a name. The LRUs of a class share the doubt of its mean.
    """
    if not (counted := list(counted_lrus(lrus))):
        return {}  # before scipy is loaded, which would hold up every first result
    from scipy.special import gammaincinv, ndtri

    of_class: dict[str, Floats] = {}
    ratios = {}
    for place, count in counted:
        rates, key = count.pooled, lrus[place].class_key
        assert rates is not None
        if key not in of_class:
            of_class[key] = ndtri(levels(f"mean rate of class {key}").clip(1e-9, 1 - 1e-9))
        class_mtbf = rates.mtbf * np.exp(-rates.error * of_class[key])
        own = levels(f"rate of {lrus[place].name}").clip(1e-9, 1 - 1e-9)
        drawn = gammaincinv(rates.shape + count.faults, own) / (
            rates.shape * class_mtbf + count.hours
        )
        ratios[place] = np.maximum(drawn / drawn.mean(), 1e-6)
    return ratios
