"""How far cost rates could differ on other units like these."""

import math
from collections.abc import Sequence

import numpy as np

from ...model.distributions import Floats
from ...model.predictions import Pricing
from ..best_care.survival import even_levels
from ..statistics import Interval
from .policies import PricedSetting, cost_rate

DRAWS = 2000
_MOST_BUNDLES = 400
_UNSEEN = 0.5  # of a unit, as in Jeffreys' interval for a share
_SEED = 1
_SHARES = 100
_FEWEST_POOLED = 4  # of fewer, moving each towards their mean is no surer (Stein)


class Resampler:
    """Gives the units random weights (the Bayesian bootstrap), the same for every policy.

    Weights alone never make a miss where the file has none. So each policy also gets a unit that
    it misses, weighing on average a half, and any misses that it expects beyond those seen.
    """

    def __init__(self, lives: Floats, pricing: Pricing) -> None:
        self._pricing, self._count = pricing, len(lives)
        random = np.random.default_rng(_SEED)
        # Many units are weighed in bundles, which gives the same scatter for less work.
        bundles = min(self._count, _MOST_BUNDLES)
        self._bundle = random.permutation(self._count) % bundles
        self._weights = random.exponential(size=(DRAWS, bundles))
        self._units = self._totals(np.ones(self._count))

    def _totals(self, values: Floats) -> Floats:
        totals: Floats = np.einsum("db,b->d", self._weights, np.bincount(self._bundle, values))
        return totals

    def _rates(self, policy: PricedSetting, unseen: Floats | float) -> Floats:
        missed = self._totals(policy.outcome.missed.astype(float))
        time_in_use = self._totals(policy.outcome.time_in_use) / self._units
        return cost_rate(self._pricing, (missed + unseen) / (self._units + unseen), time_in_use)

    def _unseen(self, policy: PricedSetting, stream: int) -> Floats:
        expected = max(policy.miss_chance * self._count - float(policy.outcome.missed.sum()), 0.0)
        return np.random.default_rng([_SEED, stream]).gamma(_UNSEEN + expected, size=DRAWS)

    def interval(self, policy: PricedSetting) -> Interval:
        """Of the cost rate. Its low end is for the case that there are no unseen misses."""
        least, most = self._rates(policy, 0.0), self._rates(policy, self._unseen(policy, 0))
        return _holding(policy.rate, least, most)

    def saving(self, policy: PricedSetting, rival: PricedSetting) -> Interval:
        """Of the rival's rate less the policy's, on the same units."""
        if not math.isfinite(policy.rate):
            return -math.inf, -math.inf
        own = self._rates(policy, self._unseen(policy, 0))
        savings = self._rates(rival, self._unseen(rival, 1)) - own
        return _holding(rival.rate - policy.rate, savings, savings)

    def luck_of_the_best(self, policies: Sequence[PricedSetting]) -> float:
        """By how much the lowest of these rates is likely to flatter its policy.

        On other units another might have come first: that gives the mean rate of the one that
        does, less the lowest. But no resampling shows that a policy which missed nothing was lucky,
        and the others' misses do. Both measure the same luck, so the larger is taken.
        """
        usable = [each for each in policies if math.isfinite(each.rate)]
        if len(usable) < 2:
            return 0.0
        drawn = [self._rates(x, self._unseen(x, 2 + place)) for place, x in enumerate(usable)]
        rates = np.array([each.rate for each in usable])
        resampled = float((rates[np.argmin(drawn, axis=0)] - rates.min()).mean())
        return max(resampled, self._luck_in_misses(usable[int(rates.argmin())], usable))

    def _luck_in_misses(self, best: PricedSetting, policies: Sequence[PricedSetting]) -> float:
        """A policy that runs to failure says nothing of the others' misses."""
        missed = np.array([x.outcome.missed.sum() for x in policies if x.setting is not None])
        if len(missed) < _FEWEST_POOLED or len(np.unique(missed)) < 2:
            return 0.0
        fewer = (missed.mean() - best.outcome.missed.sum()) / self._count
        dearer = self._pricing.failure_cost - self._pricing.planned_cost
        lucky = _share_by_chance(missed, self._count) * fewer
        return float(lucky * dearer / best.outcome.time_in_use.mean())


def _share_by_chance(missed: Floats, units: int) -> float:
    """How much of the scatter in several policies' counts of misses is luck, from 0 to 1.

    Their true chances of a miss follow a beta distribution. Each share is as likely as any other
    beforehand, and is weighed by how well it explains the counts.
    """
    from scipy.special import betaln

    shares, mean = even_levels(_SHARES), float(missed.mean()) / units
    strengths = (units * shares / (1 - shares))[:, None]
    misses, catches = strengths * mean, strengths * (1 - mean)
    fits = (betaln(misses + missed, catches + units - missed) - betaln(misses, catches)).sum(axis=1)
    return float(np.average(shares, weights=np.exp(fits - fits.max())))


def _holding(estimate: float, for_low: Floats, for_high: Floats) -> Interval:
    """The middle 95%, stretched if need be to hold the estimate."""
    low = float(np.quantile(for_low, 0.025, method="nearest"))
    high = float(np.quantile(for_high, 0.975, method="nearest"))
    return min(low, estimate), max(high, estimate)
